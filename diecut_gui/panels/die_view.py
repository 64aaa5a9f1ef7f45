"""The Die view: four answers on top, the plan with its pressure slider, and beside it the plate's shape and the cures."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QMenu, QStackedLayout, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.plan_view import BentPlateView, PlanView
from diecut_gui.panels.die_answers import Answers
from diecut_gui.panels.die_cures import Cures
from diecut_gui.panels.die_placing import Placing, button, note
from diecut_gui.panels.plate_fitting import PlateFitting
from diecut_gui.panels.pressure_slider import PressureSlider
from diecut_gui.state.die_map import DieMap
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from mechanics.base.text import Text, sentences, tr
from mechanics.layout.kept import NEEDS_LAYOUT

_LEAST_SIDE_PX = 290


@dataclass(frozen=True)
class DieCommands:
    """What the view asks of the window."""

    open_layout: Callable[[], object]
    open_example: Callable[[], object]
    open_task: Callable[[str], object]
    fill_patch_exports: Callable[[QMenu], None]


class _Invitation(QWidget):
    """Stands in for the map while the design has no layout."""

    def __init__(self, commands: DieCommands) -> None:
        super().__init__()
        title = widgets.label(tr("Will it cut everywhere?"))
        title.setFont(theme.font(20, bold=True))
        self.words = widgets.label(wrap=True)
        self.words.setFont(theme.font(13))
        self.words.setFixedSize(540, 80)
        self.open_layout = button(tr("Open a layout…"), commands.open_layout)
        self.open_example = button(tr("Open the example job"), commands.open_example)
        for each in (title, self.words):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        rows = (
            widgets.row(widgets.STRETCH, *parts, widgets.STRETCH)
            for parts in ([title], [self.words], [self.open_layout, self.open_example])
        )
        self.setLayout(widgets.column(widgets.STRETCH, *rows, widgets.STRETCH, widgets.STRETCH))

    def show_die(self, has_lengths: bool) -> None:
        about = Text(
            "Open a die's layout (DXF, CF2, DDES2, HPGL, SVG or PDF) to see whether it fits, where it will leave the sheet uncut, and where to patch."
        )
        self.words.setText(str(NEEDS_LAYOUT if has_lengths else about))


class DieView(widgets.View):
    def __init__(self, document: Document, commands: DieCommands) -> None:
        super().__init__()
        self._document = document
        self.map = DieMap(document, self)
        self.invitation, self.answers = _Invitation(commands), Answers()
        self.doubt = widgets.label(wrap=True)
        self.confirm = button(tr("Confirm…"), partial(commands.open_task, "die"))
        self.placing = Placing(document, partial(commands.open_task, "die"))
        self.plan, self.pressure, self.bent = PlanView(self.map), PressureSlider(self.map), BentPlateView(self.map)
        self.cures = Cures(self.map, commands.fill_patch_exports)
        self.fitting = PlateFitting(document, partial(commands.open_task, "measured_plate"))
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.cures, tr("Cures"))
        self.tabs.addTab(self.fitting, tr("Fit to a real press"))
        self.caveat = note()
        self.caveat.setMinimumHeight(2 * self.caveat.fontMetrics().lineSpacing() + 2)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.invitation)
        self._pages.addWidget(self._instrument())
        self.cures.applying.connect(self.plan.setFocus)
        self.map.changed.connect(self._show_map)

    def _instrument(self) -> QWidget:
        line = widgets.row(self.doubt, self.confirm, margin=3)
        line.setStretch(0, 1)
        self.doubt.setIndent(7)
        self._doubt_bar = widgets.holding(line)
        self._doubt_bar.setAutoFillBackground(True)
        widgets.tint(self._doubt_bar, theme.current().cut_zone, QPalette.ColorRole.Window)
        left = widgets.column(self.placing, self.plan, self.pressure, spacing=0)
        left.setStretch(1, 1)
        right = widgets.column(self.bent, self.tabs, spacing=2)
        right.setStretch(0, 3)
        right.setStretch(1, 7)
        side = widgets.holding(right)
        side.setMinimumWidth(_LEAST_SIDE_PX)
        middle = widgets.row(left, side, spacing=4)
        middle.setStretch(0, 2)
        middle.setStretch(1, 1)
        whole = widgets.column(self.answers, self._doubt_bar, middle, self.caveat, margin=4, spacing=4)
        whole.setStretch(2, 1)
        return widgets.holding(whole)

    def finish(self) -> None:
        self.map.finish()

    def showEvent(self, event: QShowEvent) -> None:
        self.map.set_active(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.map.set_active(False)

    def _show_map(self) -> None:
        design = self._document.design
        first_stop = self.plan if design.die.layout else self.invitation.open_layout
        if first_stop is not self.first_stop:
            self.first_stop, had_focus = first_stop, self.holds_focus()
            self._pages.setCurrentIndex(1 if design.die.layout else 0)
            if had_focus:
                first_stop.setFocus()
        if not design.die.layout:
            self.invitation.show_die(design.die.has_rule)
            return
        confirmed = self._document.result.check("die_confirmed") if self._document.is_buildable else None
        self.doubt.setText(str(confirmed.fact) if confirmed and confirmed.status != "pass" else "")
        self._doubt_bar.setVisible(bool(self.doubt.text()))
        self.answers.show_map(self.map)
        self.placing.show_design()
        self.pressure.show_map()
        self.cures.show_map()
        self.fitting.show_design()
        pressure = self.map.pressure
        caveats = [each for each in pressure.caveats if str(each) != str(pressure.pulling)] if pressure else []
        self.caveat.setText(str(sentences(*caveats)))  # that a support would pull is said on the plan itself
