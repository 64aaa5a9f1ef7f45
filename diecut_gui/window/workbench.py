"""Everything inside the window: figures on top, parameters left, and beside them one of the views."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.drawing.scene import Options
from diecut_gui.drawing.view import DrawingView
from diecut_gui.drawing.viewpoint import VIEWPOINTS
from diecut_gui.panels.headline import Headline
from diecut_gui.panels.parameters import ParameterPanel
from diecut_gui.panels.result_tabs import Findings
from diecut_gui.panels.transport import Transport
from diecut_gui.panels.viewpoint_switch import ViewpointSwitch
from diecut_gui.plots.stack import PanelStack
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.system.preferences import Preferences
from mechanics.base.text import Text

PRESS, DIE, STUDIES = "press", "die", "studies"


def drawing_options(preferences: Preferences) -> Options:
    colouring = preferences.colouring if preferences.colouring in COLOURINGS else "stress"
    return Options(colouring, preferences.forces, viewpoint=VIEWPOINTS[preferences.seen_from])


def _splitter(orientation: Qt.Orientation, parts: list[tuple[QWidget, int]]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=4)
    for index, (part, stretch) in enumerate(parts):
        splitter.addWidget(part)
        splitter.setStretchFactor(index, stretch)
    return splitter


class Workbench(QWidget):
    view_changed = Signal()

    def __init__(self, document: Document, player: Player, preferences: Preferences, width: int, height: int) -> None:
        super().__init__()
        self._preferences = preferences
        self.headline = Headline(document)
        self.parameters = ParameterPanel(document, preferences.open_groups)
        self.drawing = DrawingView(document, player, drawing_options(preferences))
        self.viewpoints = ViewpointSwitch(document, self.drawing)
        self.transport = Transport(document, player, self.drawing)
        self.findings = Findings(document, player)
        self.plots = PanelStack(document, player, preferences.channels)
        stage = widgets.holding(widgets.column(self.drawing, self.transport, spacing=0))
        stage.layout().setStretch(0, 1)  # type: ignore[union-attr]
        self._centre = _splitter(Qt.Orientation.Vertical, [(stage, 5), (self.findings, 1)])
        self._press = _splitter(Qt.Orientation.Horizontal, [(self._centre, 2), (self.plots, 1)])
        self.tabs = QTabWidget(documentMode=True)
        self.views: dict[str, QWidget] = {}  # those that have been built
        self._builders: dict[str, Callable[[], QWidget]] = {}
        self.add_view(PRESS, Text("Press"), lambda: self._press)
        self._columns = _splitter(Qt.Orientation.Horizontal, [(self.parameters, 0), (self.tabs, 1)])
        layout = widgets.column(self.headline, self._columns, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        plots_width, findings_height = round(0.3 * width), round(0.22 * height)
        left, *press = preferences.columns or [290, width - 298 - plots_width, plots_width]
        self._columns.setSizes([left, sum(press) + self._press.handleWidth()])
        self._press.setSizes(press)
        self._centre.setSizes(preferences.centre_rows or [height - 136 - findings_height, findings_height])
        self.parameters.pointed.connect(self.drawing.highlight)
        self.viewpoints.chosen.connect(self._look_from)
        self.headline.verdict_clicked.connect(self._show_checks)
        self.headline.caution_clicked.connect(lambda: self.show_view(DIE))
        self.tabs.currentChanged.connect(self._turn_to_tab)
        self._turn_to_tab()

    def add_view(self, name: str, title: Text, build: Callable[[], QWidget]) -> None:
        """A tab, and an entry in the View menu. ``build`` runs when the view is first shown."""
        self._builders[name] = build
        self.tabs.addTab(widgets.holding(widgets.column()), str(title))

    @property
    def view_titles(self) -> dict[str, str]:
        return {name: self.tabs.tabText(index) for index, name in enumerate(self._builders)}

    @property
    def view_name(self) -> str:
        return list(self._builders)[self.tabs.currentIndex()]

    def show_view(self, name: str) -> None:
        self.tabs.setCurrentIndex(list(self._builders).index(name))
        (self.drawing if name == PRESS else self.views[name]).setFocus()

    def _turn_to_tab(self) -> None:
        name = self.view_name
        if name not in self.views:
            self.views[name] = self._builders[name]()
            self.tabs.currentWidget().layout().addWidget(self.views[name])  # type: ignore[union-attr]
            self.views[name].show()
        for command in self.transport.commands:  # or Space would not press another view's buttons
            command.setEnabled(name == PRESS)
        self.view_changed.emit()

    def _look_from(self, name: str) -> None:
        self._preferences.seen_from = name
        self.drawing.set_options(drawing_options(self._preferences))
        self.show_view(PRESS)

    def _show_checks(self) -> None:
        self.show_view(PRESS)
        self.findings.show_checks()

    def note_layout(self) -> None:
        self._preferences.open_groups = self.parameters.open_groups()
        if self.isVisible() and all(self._press.sizes()):
            self._preferences.columns = [self._columns.sizes()[0], *self._press.sizes()]
            self._preferences.centre_rows = self._centre.sizes()
