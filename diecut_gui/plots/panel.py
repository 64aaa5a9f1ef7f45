"""One of the four panels: the chosen channels of a result against the shaft angle, on up to two axes."""

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.plots.cursor_view import CursorView
from diecut_gui.plots.items import Curve, corners
from diecut_gui.plots.legend import Entry, Legend
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import decimals_for, fixed
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.arrays import Array, runs
from mechanics.base.text import Text, quantity, tr, unit_symbol
from mechanics.base.units import shown_scale
from mechanics.stages.chain import Press
from mechanics.stages.outputs import PANELS, Axis, Channel

MOST_AXES = 2
_UNSEEN_SHARE = 0.001  # of the axis: about a fifth of a pixel
_LIMIT_SHOWN_WITHIN = 3  # times the largest value; a limit further off would flatten the curves


@dataclass
class Trace:
    key: str
    entry: Entry
    curve: Curve
    ghost: Curve
    values: Array = field(default_factory=lambda: np.zeros(1))
    decimals: int = 0
    is_elastic: bool = False

    def has_values_in(self, result: Result | None) -> bool:
        if result is None or self.key not in result.channels:
            return False
        return not self.is_elastic or bool(result.channels["elastic_valid"][0])

    def text_of(self, value: float) -> str:
        return fixed(value, self.decimals) if self.curve.isVisible() else "–"


@dataclass
class Scale:
    """One vertical axis and the traces on it. Newtons are shown as kilonewtons."""

    axis: Axis
    traces: list[Trace] = field(default_factory=list)
    low: float = 0.0
    high: float = 0.0

    @property
    def unit(self) -> str:
        return "kn" if self.axis.unit == "n" else self.axis.unit

    @property
    def factor(self) -> float:
        return shown_scale(self.unit) / (1000 if self.axis.unit == "n" else 1)

    def cover(self, low: float, high: float) -> None:
        """Keeps its range while the values fill it well, so that a drag moves the curves and not the axis."""
        low, high = min(low, 0.0), max(high, 0.0)
        if self.axis.unit == "mm" and high - low < 0.002 * self.factor:  # a skew of no account must not fill the panel
            low, high = -0.05 * self.factor, 0.05 * self.factor
        elif high - low < 1e-9:
            low, high = 0.0, 1.0
        if not (self.low <= low and high <= self.high and high - low > 0.65 * (self.high - self.low)):
            room = 0.12 * (high - low)
            self.low, self.high = low - (room if low < 0 else room / 4), high + room


@lru_cache(maxsize=1)  # the four panels ask in turn
def _cutting_and_not_valid_deg(result: Result) -> list[list[tuple[float, float]]]:
    step_deg = 360 / result.steps
    masks = (result.channels["process_force_n"] > 0, ~result.channels["valid"])
    return [[((first - 0.5) * step_deg, (last + 0.5) * step_deg) for first, last in runs(mask)] for mask in masks]


class Panel(QWidget):
    channels_chosen = Signal()

    def __init__(self, name: str, colours: Theme, *, for_export: bool = False) -> None:
        super().__init__()
        self.name, self._colours, self._for_export = name, colours, for_export
        self.legend, self.plot = Legend(colours), CursorView(colours, cached=not for_export)
        self.setLayout(widgets.column(self.legend, self.plot, spacing=0))
        self.scales: list[Scale] = []
        self.traces: list[Trace] = []
        self.chosen: list[Channel[Press]] = []
        self._before_elastic: list[Channel[Press]] = []
        self._result: Result | None = None
        self._baseline: Result | None = None
        self._zoomed, self._step = False, 0
        self.plot.view.sigRangeChangedManually.connect(self._note_zoom)
        self.plot.view.sigYRangeChanged.connect(self._follow_with_right_axis)
        self.plot.reset_wanted.connect(self.reset_zoom)

    def offered(self, result: Result) -> list[Channel[Press]]:
        return [channel for channel in result.record.channels if channel.panel == self.name]

    def choose(self, channels: list[Channel[Press]]) -> None:
        """Shows these channels. Beyond two axes, the earliest ones give way."""
        axes = list(dict.fromkeys(channel.axis for channel in reversed(channels)))[:MOST_AXES]
        self.chosen = [channel for channel in channels if channel.axis in axes]
        self.scales = [Scale(axis) for axis in dict.fromkeys(channel.axis for channel in self.chosen)]
        self.traces = []
        # Pairs come first, so that left and right share a row of the legend and the first pair has the gauges' colours.
        for channel in sorted(self.chosen, key=lambda channel: "{side}" not in channel.key):
            scale = next(scale for scale in self.scales if scale.axis == channel.axis)
            sides = list(channel.sides())
            if self.traces and self.traces[-1].key == channel.rigid_twin.format(side="right") != channel.rigid_twin:
                sides = list(replace(channel, label=Text("Elastic")).sides())  # its whole name would not fit
            for index, (key, label, _) in enumerate(sides):
                colour = self._colours.curves[len(self.traces) % len(self._colours.curves)]
                dashed = index == 1 or key.startswith("loaded")  # so that it shows on top of an equal curve
                unit = unit_symbol(scale.unit) if index == len(sides) - 1 else ""
                entry = Entry(tr("right") if index else str(label), unit, colour, dashed)
                ghost = Curve(theme.translucent(colour, 150), dashed=dashed, thin=True)
                trace = Trace(key, entry, Curve(QColor(colour), dashed=dashed), ghost, is_elastic=channel.is_elastic)
                scale.traces.append(trace)
                self.traces.append(trace)
        self.plot.show_curves([trace.ghost for trace in self.traces] + [trace.curve for trace in self.traces])
        for side, index in (("left", 0), ("right", 1)):
            shown = self.scales[index] if index < len(self.scales) else None
            self.plot.axes[side].setStyle(showValues=shown is not None, tickLength=3 if shown else 0)
            self.plot.axes[side].set_title(f"{shown.axis.label}, {unit_symbol(shown.unit)}" if shown else "")
        self._zoomed = False

    def toggle(self, channel: Channel[Press]) -> None:
        self._before_elastic = []
        self.choose(
            [each for each in self.chosen if each != channel] if channel in self.chosen else [*self.chosen, channel]
        )
        self._redraw()
        self.channels_chosen.emit()

    @property
    def shows_elastic(self) -> bool:
        return any(channel.is_elastic for channel in self.chosen)

    def lay_elastic_over(self, wanted: bool) -> None:
        """Shows each elastic channel over its rigid twin, or goes back to what was shown before."""
        if self._result is None:
            return
        rigid = [channel for channel in self.chosen if not channel.is_elastic]
        if wanted:
            offered = {channel.key: channel for channel in self.offered(self._result)}
            elastic = [channel for channel in offered.values() if channel.is_elastic]
            pairs = [each for channel in elastic for each in (offered[channel.rigid_twin], channel)]
            self.choose([*(channel for channel in rigid if channel not in pairs), *pairs])
        else:
            self.choose(self._before_elastic or rigid)
        self._before_elastic = rigid if wanted else []
        self._redraw()
        self.channels_chosen.emit()

    def show_result(self, result: Result, baseline: Result | None = None, keys: list[str] | None = None) -> None:
        """``keys`` are the channels to start with when the press is another one than before."""
        if self._result is None or self._result.design.mechanism != result.design.mechanism:
            offered = {channel.key: channel for channel in self.offered(result)}
            self._before_elastic = []
            wanted = [offered[key] for key in keys or () if key in offered]
            self.choose(wanted or [channel for channel in offered.values() if channel.shown])
        self._result, self._baseline = result, baseline
        self._redraw()

    def _redraw(self) -> None:
        result, backdrop = self._result, self.plot.backdrop
        if result is None:
            return
        backdrop.limits = []
        off_scale = [note for scale in self.scales if (note := self._draw_scale(scale, result))]
        if self.scales and not self._zoomed:
            wanted = [self.scales[0].low, self.scales[0].high]
            if wanted != self.plot.view.viewRange()[1]:
                self.plot.view.setYRange(*wanted, padding=0)
        self._follow_with_right_axis()
        backdrop.cutting, backdrop.not_valid = _cutting_and_not_valid_deg(result)
        self.legend.describe(
            str(PANELS[self.name]),
            "; ".join(self._remarks(result) + off_scale[:1]),
            [trace.entry for trace in self.traces],
            tr("No elastic curve: {reason}.", reason=fault)
            if self.shows_elastic and (fault := result.elastic_fault)
            else "",
        )
        self.show_step(self._step)
        self.plot.refresh()

    def _remarks(self, result: Result) -> list[str]:
        remarks = [tr("hatched: not valid")] if self.plot.backdrop.not_valid else []
        if self.name == "wear":
            known = all(result.is_calibrated(channel.wear_of) for channel in self.chosen)
            remarks.insert(
                0,
                tr(
                    "{basis}, after {hours:h}",
                    basis=tr("calibrated") if known else tr("estimate"),
                    hours=result.design.limits.life_h,
                ),
            )
        elif self.name == "motion":
            remarks.append(tr("shaded: the cut"))
        if self._for_export:
            remarks.append(tr("values: peaks"))
        return remarks

    def _draw_scale(self, scale: Scale, result: Result) -> str:
        """Returns a note if the axis's limit is too far off to draw."""
        factor, first = scale.factor, self.scales[0]
        ghosts = self._baseline.channels if self._baseline else {}
        series = [(trace.curve, result.channels[trace.key] * factor) for trace in scale.traces]
        for trace, (_, values) in zip(scale.traces, series, strict=True):
            trace.values = values
            trace.curve.setVisible(trace.has_values_in(result))
            trace.ghost.setVisible(trace.has_values_in(self._baseline))
        series += [(trace.ghost, ghosts[trace.key] * factor) for trace in scale.traces if trace.key in ghosts]
        stacked = np.array([values for _, values in series])
        low, high = float(stacked.min()), float(stacked.max())
        decimals = decimals_for(max(high, -low))
        for trace in scale.traces:
            trace.decimals = decimals
        limit = scale.axis.limit(result.design) if scale.axis.limit else math.inf
        is_near = limit * factor <= _LIMIT_SHOWN_WITHIN * high
        if not (self._zoomed and scale.high > scale.low):
            scale.cover(low, max(high, limit * factor) if is_near else high)
        # The right axis's curves are mapped into the left axis's range, so one view box zooms both.
        stretch = (first.high - first.low) / (scale.high - scale.low)
        shift = first.low - scale.low * stretch
        mapped = stacked * stretch + shift
        unseen = -1.0 if self._zoomed or self._for_export else (first.high - first.low) * _UNSEEN_SHARE
        for (curve, _), values, drawn in zip(series, mapped, corners(mapped, unseen), strict=True):
            curve.show_points(result.channels["angle_deg"], values, drawn)
        if scale.axis.limit is None:
            return ""
        caption = tr("limit {value}", value=quantity(limit, scale.axis.unit))
        self.plot.backdrop.limits.append((limit * factor * stretch + shift, caption, scale is not first))
        return "" if limit * factor <= scale.high else caption

    def _follow_with_right_axis(self) -> None:
        if len(self.scales) == MOST_AXES and self.scales[0].high > self.scales[0].low:
            first, second = self.scales
            stretch = (second.high - second.low) / (first.high - first.low)
            wanted = [second.low + (end - first.low) * stretch for end in self.plot.view.viewRange()[1]]
            if wanted != self.plot.axes["right"].range:
                self.plot.axes["right"].setRange(*wanted)

    def _note_zoom(self) -> None:
        if not self._zoomed:
            self._zoomed = True
            self._redraw()  # with every point

    def reset_zoom(self) -> None:
        self._zoomed = False
        self.plot.view.setXRange(0, 360, padding=0)
        self._redraw()

    def show_step(self, step: int) -> None:
        self._step = step
        if self._result is not None:
            self.plot.set_cursor(float(self._result.channels["angle_deg"][step]))
            self.legend.show_values([trace.text_of(trace.values[step]) for trace in self.traces])

    def paint_onto(self, painter: QPainter) -> None:
        """The panel at its present size, in vectors where the painter's device has them."""
        unbounded = self._result is not None and self._result.press.drive.unbounded
        peaks = (trace.values[np.abs(trace.values).argmax()] for trace in self.traces)
        self.legend.show_values(
            ["–" if unbounded else trace.text_of(peak) for peak, trace in zip(peaks, self.traces, strict=True)]
        )
        painter.save()
        self.legend.paint_fixed(painter)
        self.legend.paint_values(painter)
        painter.fillRect(QRectF(self.plot.geometry()), QColor(self._colours.paper))
        self.plot.paint_scene(painter, QRectF(self.plot.geometry()))
        painter.restore()
