"""One of the four panels: which of its channels are chosen, and which strip shows them."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QPainter, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from diecut_gui import widgets
from diecut_gui.plots.heading import MOST_QUANTITIES, Heading
from diecut_gui.plots.legend import Entry
from diecut_gui.plots.scale import Trace
from diecut_gui.plots.strip import Strip
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.text import tr
from mechanics.stages.chain import Press
from mechanics.stages.outputs import PANELS, Axis, Channel

_THINNEST_STRIP_PX = 100  # on paper; thinner ones stand side by side


class Panel(QWidget):
    """The first strip shows the quantity that the switch names. On paper, every chosen quantity has a strip."""

    channels_chosen = Signal()
    strip_added = Signal(Strip)

    def __init__(self, name: str, colours: Theme, *, for_export: bool = False) -> None:
        super().__init__()
        self.name, self._colours, self._for_export = name, colours, for_export
        self.heading = Heading(str(PANELS[name]), colours)
        self._rows = widgets.column(spacing=0)
        layout = widgets.column(self.heading, spacing=0)
        layout.addLayout(self._rows, 1)
        self.setLayout(layout)
        self._built: list[Strip] = []
        self.strips = [self._add_strip()]  # those in sight
        self.legend, self.plot = self.strips[0].legend, self.strips[0].plot
        self.chosen: list[Channel[Press]] = []  # the first of them names the quantity that is switched to
        self._switched: list[Axis] = []
        self._before_elastic: list[Channel[Press]] = []
        self._result: Result | None = None
        self._baseline: Result | None = None
        self._step = 0
        self.heading.switched.connect(self._switch_to)

    def _add_strip(self) -> Strip:
        strip = Strip(self._colours, for_export=self._for_export)
        strip.plot.reset_wanted.connect(self.reset_zoom)
        strip.plot.view.sigXRangeChanged.connect(self._share_angles)
        if self._built:
            strip.plot.show_angles(self.plot.view.viewRange()[0])
        self._built.append(strip)
        self._rows.addWidget(strip, 1)
        self.strip_added.emit(strip)
        return strip

    @property
    def traces(self) -> list[Trace]:
        return [trace for strip in self.strips for trace in strip.traces]

    def offered(self, result: Result) -> list[Channel[Press]]:
        return [channel for channel in result.record.channels if channel.panel == self.name]

    def choose(self, channels: list[Channel[Press]]) -> None:
        """Switches to the first of these channels. Beyond what the switch holds, the last quantities give way."""
        offered = self.offered(self._result) if self._result else channels
        axes = list(dict.fromkeys(channel.axis for channel in channels))
        switched = [axis for axis in axes if not axis.has_own_strip][:MOST_QUANTITIES]
        apart = [axis for axis in axes if axis.has_own_strip]
        self.chosen = [channel for channel in channels if channel.axis in switched + apart]
        self._switched = [axis for axis in dict.fromkeys(channel.axis for channel in offered) if axis in switched]
        shown = (self._switched if self._for_export else switched[:1]) + apart
        if not self._for_export:
            current = self._switched.index(switched[0]) if switched else 0
            self.heading.offer([str(axis.label) for axis in self._switched], current)
        while len(self._built) < len(shown):
            self._add_strip()
        self.strips = self._built[: max(len(shown), 1)]
        for index, strip in enumerate(self._built):
            strip.choose([each for each in offered if each in self.chosen and each.axis in shown[index : index + 1]])
            strip.setVisible(strip in self.strips)
        self._arrange()

    def _arrange(self) -> None:
        is_row = self._for_export and self.height() < _THINNEST_STRIP_PX * len(self.strips)
        self._rows.setDirection(QBoxLayout.Direction.LeftToRight if is_row else QBoxLayout.Direction.TopToBottom)
        for strip in self.strips:
            strip.plot.number_the_angles(is_row or strip is self.strips[-1])

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._for_export:
            self._arrange()

    def _choose_for_user(self, channels: list[Channel[Press]]) -> None:
        self.choose(channels)
        self._redraw()
        self.channels_chosen.emit()

    def _switch_to(self, index: int) -> None:
        self._choose_for_user(sorted(self.chosen, key=lambda channel: channel.axis != self._switched[index]))

    def toggle(self, channel: Channel[Press]) -> None:
        self._before_elastic = []
        others = [each for each in self.chosen if each != channel]
        if channel in self.chosen:  # the switch stays where it is, while that quantity has a curve left
            self._choose_for_user(sorted(others, key=lambda each: each.axis != self.strips[0].axis))
        else:
            self._choose_for_user([channel, *others])

    @property
    def shows_elastic(self) -> bool:
        return any(channel.is_elastic for channel in self.chosen)

    def lay_elastic_over(self, wanted: bool) -> None:
        """Shows each elastic channel over its rigid twin, or goes back to what was chosen before."""
        if self._result is None:
            return
        channels = rigid = [channel for channel in self.chosen if not channel.is_elastic]
        if wanted:
            offered = {channel.key: channel for channel in self.offered(self._result)}
            elastic = [channel for channel in offered.values() if channel.is_elastic]
            pairs = [each for channel in elastic for each in (offered[channel.rigid_twin], channel)]
            channels = [*pairs, *(channel for channel in rigid if channel not in pairs)]
            stays = any(channel.axis == self.strips[0].axis for channel in pairs)
        else:
            channels, stays = self._before_elastic or rigid, True
        self._before_elastic = rigid if wanted else []
        self._choose_for_user(sorted(channels, key=lambda channel: stays and channel.axis != self.strips[0].axis))

    def show_result(self, result: Result, baseline: Result | None = None, keys: list[str] | None = None) -> None:
        """``keys`` are the channels to start with when the press is another one than before."""
        is_new_press = self._result is None or self._result.design.mechanism != result.design.mechanism
        self._result, self._baseline = result, baseline
        if is_new_press:
            offered = {channel.key: channel for channel in self.offered(result)}
            usual = [channel for channel in offered.values() if channel.shown]
            self._before_elastic = []
            wanted = [offered[key] for key in keys or () if key in offered]
            self.choose(wanted or sorted(usual, key=lambda channel: -channel.rank))
        self._redraw()

    def _redraw(self) -> None:
        if self._result is not None:
            for strip in self.strips:
                notes = [Entry(note, self._colours.muted) for note in self._notes(self._result, strip)]
                strip.show_result(self._result, self._baseline, notes)
                strip.show_step(self._step)

    def _notes(self, result: Result, strip: Strip) -> list[str]:
        notes = []
        if self.name == "wear" and strip.traces:
            known = all(result.is_calibrated(trace.channel.wear_of) for trace in strip.traces)
            basis = tr("calibrated") if known else tr("estimate")
            notes.append(tr("{basis}, after {hours:h}", basis=basis, hours=result.design.limits.life_h))
        elif self.name == "motion" and strip is self.strips[0]:
            notes.append(tr("shaded: the cut"))
        if self._for_export:
            notes.append(tr("values: peaks"))
        return notes

    def _share_angles(self, _view: object, angles_deg: list[float]) -> None:
        self.show_angles(angles_deg)

    def show_angles(self, angles_deg: list[float]) -> None:
        for strip in self._built:
            strip.plot.show_angles(angles_deg)

    def reset_zoom(self) -> None:
        for strip in self.strips:
            strip.reset_zoom()

    def show_step(self, step: int) -> None:
        self._step = step
        for strip in self.strips:
            strip.show_step(step)

    def paint_onto(self, painter: QPainter) -> None:
        """The panel at its present size, in vectors where the painter's device has them."""
        for part in (self, *self.strips):  # a legend knows its rows only once it has its width
            if layout := part.layout():
                layout.invalidate()
                layout.activate()
        painter.save()
        painter.fillRect(self.rect(), QColor(self._colours.paper))
        self.heading.paint_title(painter)
        for strip in self.strips:
            strip.paint_onto(painter)
        painter.restore()
