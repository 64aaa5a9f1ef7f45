"""Everything inside the window: figures on top, parameters left, the press in the centre, panels right."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.drawing.scene import Options
from diecut_gui.drawing.view import DrawingView
from diecut_gui.panels.headline import Headline
from diecut_gui.panels.parameters import ParameterPanel
from diecut_gui.panels.result_tabs import Findings
from diecut_gui.panels.transport import Transport
from diecut_gui.plots.stack import PanelStack
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.system.preferences import Preferences


def drawing_options(preferences: Preferences) -> Options:
    return Options(preferences.colouring if preferences.colouring in COLOURINGS else "stress", preferences.forces)


def _splitter(orientation: Qt.Orientation, parts: list[tuple[QWidget, int]]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=4)
    for index, (part, stretch) in enumerate(parts):
        splitter.addWidget(part)
        splitter.setStretchFactor(index, stretch)
    return splitter


class Workbench(QWidget):
    def __init__(self, document: Document, player: Player, preferences: Preferences, width: int, height: int) -> None:
        super().__init__()
        self._preferences = preferences
        self.headline = Headline(document)
        self.parameters = ParameterPanel(document, preferences.open_groups)
        self.drawing = DrawingView(document, player, drawing_options(preferences))
        self.transport = Transport(document, player, self.drawing)
        self.findings = Findings(document, player)
        self.plots = PanelStack(document, player, preferences.channels)
        stage = widgets.holding(widgets.column(self.drawing, self.transport, spacing=0))
        stage.layout().setStretch(0, 1)  # type: ignore[union-attr]
        self._centre = _splitter(Qt.Orientation.Vertical, [(stage, 5), (self.findings, 1)])
        self._columns = _splitter(Qt.Orientation.Horizontal, [(self.parameters, 0), (self._centre, 2), (self.plots, 1)])
        layout = widgets.column(self.headline, self._columns, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        plots_width, findings_height = round(0.3 * width), round(0.22 * height)
        self._columns.setSizes(preferences.columns or [290, width - 298 - plots_width, plots_width])
        self._centre.setSizes(preferences.centre_rows or [height - 110 - findings_height, findings_height])
        self.parameters.pointed.connect(self.drawing.highlight)
        self.headline.verdict_clicked.connect(self.findings.show_checks)

    def note_layout(self) -> None:
        self._preferences.open_groups = self.parameters.open_groups()
        if self.isVisible():
            self._preferences.columns = self._columns.sizes()
            self._preferences.centre_rows = self._centre.sizes()
