"""Under the drawing: the checks, what they leave out, every figure, and the differences from the baseline."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QWidget

from diecut_gui import widgets
from diecut_gui.panels.check_table import CheckTable
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import markup, theme
from diecut_gui.widgets.tables import CELL_GAP_CSS, TableWidget
from mechanics import Result
from mechanics.analysis import summaries
from mechanics.base.text import tr

_DRAG_INTERVAL_MS = 100  # a table cannot be read faster, and it would take a seventh of each step's time


class _Subjects(QWidget):
    """Beside the tab of what is not assessed, as many of its subjects as there is room for."""

    def __init__(self) -> None:
        super().__init__()
        self.words = ""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setFont(theme.font(11))
            painter.setPen(QColor(theme.current().muted))
            words = painter.fontMetrics().elidedText(self.words, Qt.TextElideMode.ElideRight, self.width() - 4)
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, words)


class Findings(QTabWidget):
    def __init__(self, document: Document, player: Player) -> None:
        super().__init__(documentMode=True)
        self._document = document
        self._baseline: Result | None = None
        self.checks, self.figures, self.differences = (
            CheckTable(document, player),
            TableWidget(tr("Figures")),
            TableWidget(tr("Baseline")),
        )
        self.figures.wrap_text()
        self.differences.wrap_text()
        self.omissions, self.subjects = QTextBrowser(), _Subjects()
        self.omissions.document().setDefaultStyleSheet(CELL_GAP_CSS)
        self.omissions.setAccessibleName(tr("Not assessed"))
        self.addTab(self.checks, tr("Checks"))
        self.addTab(self.figures, tr("Figures"))
        self.setTabVisible(self.addTab(self.differences, ""), False)
        self.addTab(self.omissions, tr("Not assessed"))
        self.subjects.setParent(self)
        self.setMinimumHeight(90)
        self.currentChanged.connect(self._show_result)
        self._catch_up = QTimer(self, singleShot=True, interval=_DRAG_INTERVAL_MS)
        self._catch_up.timeout.connect(self._show_result)
        document.changed.connect(self._follow)
        self._show_result()

    def show_checks(self) -> None:
        self.setCurrentWidget(self.checks)
        self.checks.setCurrentRow(0)
        self.checks.setFocus()

    def _place_subjects(self) -> None:
        tabs: QSize = self.tabBar().sizeHint()
        self.subjects.setGeometry(tabs.width() + 8, 0, max(self.width() - tabs.width() - 8, 0), tabs.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_subjects()

    def _follow(self) -> None:
        if not self._document.is_in_gesture:
            self._show_result()
        elif not self._catch_up.isActive():
            self._catch_up.start()

    def _show_result(self) -> None:
        document = self._document
        self._catch_up.stop()
        if document.baseline is not self._baseline:
            self._baseline = document.baseline
            name = document.baseline.design.name[:40].replace("&", "&&") if document.baseline else ""
            self.setTabText(self.indexOf(self.differences), tr("Baseline: {name}", name=name))
            self.setTabVisible(self.indexOf(self.differences), document.baseline is not None)
            self._place_subjects()
        subjects = ", ".join(str(each.subject) for each in document.result.not_assessed)
        if subjects != self.subjects.words:
            self.subjects.words = subjects
            self.subjects.setToolTip(widgets.tooltip(tr("Not assessed: {subjects}.", subjects=subjects)))
            self.subjects.update()
        if self.currentWidget() is self.checks:
            self.checks.show_result()
        elif self.currentWidget() is self.figures:
            self.figures.show_table(summaries.figures_table(document.result, document.baseline))
        elif self.currentWidget() is self.omissions:
            self.omissions.setHtml(
                markup.titled_table(summaries.omissions_table(document.result), theme.current(), (25, 75))
            )
        elif document.baseline:
            self.differences.show_table(summaries.differences_table(document.design, document.baseline.design))
