"""Under the drawing: the checks, worst first, and every figure."""

from collections.abc import Iterator

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QStaticText, QTransform
from PySide6.QtWidgets import (
    QFrame,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTabWidget,
)

from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import theme
from diecut_gui.widgets.tables import Table
from mechanics import Result
from mechanics.analysis import summaries
from mechanics.base.text import tr
from mechanics.stages.criterion import STATUS_LABELS, Check, worst_first


class _CheckDelegate(QStyledItemDelegate):
    """A check's sign, its title in bold, and its message wrapped beside them."""

    _TITLE_PX, _SIGN_PX = 138, 28

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view, self._fonts = view, (theme.font(12, bold=True), theme.font(12))
        self._laid_out: dict[tuple[int, int], QStaticText] = {}  # by row and column

    def _texts(self, index: QModelIndex | QPersistentModelIndex) -> Iterator[tuple[int, QFont, QStaticText]]:
        message_left = self._SIGN_PX + self._TITLE_PX + 6
        columns = ((self._SIGN_PX, self._TITLE_PX), (message_left, self._view.viewport().width() - message_left - 6))
        for column, ((left, width), font, words) in enumerate(
            zip(columns, self._fonts, index.data().split("\n"), strict=False)
        ):
            text = self._laid_out.get((index.row(), column))
            if text is None or text.text() != words or text.textWidth() != width:
                text = self._laid_out[index.row(), column] = QStaticText(words)
                text.setTextFormat(Qt.TextFormat.PlainText)
                text.setTextWidth(width)
                text.prepare(QTransform(), font)
            yield left, font, text

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return QSize(100, round(max(text.size().height() for _, _, text in self._texts(index))) + 7)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        colours, rect = theme.current(), option.rect
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(rect, theme.translucent(colours.accent, 40))
        theme.status_icon(index.data(Qt.ItemDataRole.UserRole)).paint(painter, QRect(6, rect.top() + 3, 16, 16))
        painter.setPen(QColor(colours.ink))
        for left, font, text in self._texts(index):
            painter.setFont(font)
            painter.drawStaticText(left, rect.top() + 3, text)


class Findings(QTabWidget):
    def __init__(self, document: Document, player: Player) -> None:
        super().__init__(documentMode=True)
        self._document, self._player = document, player
        self._shown: list[Check] = []
        self.checks = QListWidget()
        self.checks.setWordWrap(True)
        self.checks.setItemDelegate(_CheckDelegate(self.checks))
        self.checks.setFrameShape(QFrame.Shape.NoFrame)
        self.checks.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.checks.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.checks.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.checks.setAccessibleName(tr("Checks"))
        self.checks.setStatusTip(tr("Click a check to turn the press to the place that it names."))
        self.figures = Table(tr("Figures"))
        self.addTab(self.checks, tr("Checks"))
        self.addTab(self.figures, tr("Figures"))
        self.differences = Table(tr("Baseline"))
        self.setTabVisible(self.addTab(self.differences, ""), False)
        self._baseline: Result | None = None
        self.setMinimumHeight(90)
        self.checks.itemClicked.connect(self._go_to)
        self.checks.itemActivated.connect(self._go_to)
        self.currentChanged.connect(self._show_result)
        document.changed.connect(self._show_result)
        self._show_result()

    def show_checks(self) -> None:
        self.setCurrentWidget(self.checks)
        self.checks.setCurrentRow(0)
        self.checks.setFocus()

    def _go_to(self, item: QListWidgetItem) -> None:
        step = self._shown[self.checks.row(item)].step
        if step is not None:
            self._player.hold_at(float(self._document.result.channels["angle_deg"][step]))

    def _show_result(self) -> None:
        document = self._document
        if document.baseline is not self._baseline:
            self._baseline = document.baseline
            name = document.baseline.design.name[:40].replace("&", "&&") if document.baseline else ""
            self.setTabText(self.indexOf(self.differences), tr("Baseline: {name}", name=name))
            self.setTabVisible(self.indexOf(self.differences), document.baseline is not None)
        if self.currentWidget() is self.checks:
            self._show_checks()
        elif self.currentWidget() is self.figures:
            self.figures.show_sheet(summaries.figures_sheet(document.result, document.baseline))
        elif self.currentWidget() is self.differences and document.baseline:
            self.differences.show_sheet(summaries.differences_sheet(document.design, document.baseline.design))

    def _show_checks(self) -> None:
        before, self._shown = self._shown, worst_first(self._document.result.checks)
        if len(before) != len(self._shown):
            before = []
            self.checks.clear()
            self.checks.addItems([""] * len(self._shown))
        for index, check in enumerate(self._shown):
            item = self.checks.item(index)
            item.setText(f"{check.title}\n{check.message}")
            if not before or before[index].status != check.status:
                item.setData(Qt.ItemDataRole.UserRole, check.status)
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, str(STATUS_LABELS[check.status]))
