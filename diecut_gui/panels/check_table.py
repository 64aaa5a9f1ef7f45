"""The checks as a table of utilisation, worst first. One that does not pass says why, and offers its cure.

Where the words would push a failure out of sight, they are folded away until their row is chosen.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QHelpEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolTip,
    QWidget,
)

from diecut_gui import widgets
from diecut_gui.state.cure_search import CureSearch
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import theme
from diecut_gui.widgets.fold import chain_tab_stops
from diecut_gui.widgets.gestures import is_button_down
from mechanics.base.text import Text, sentences, tr
from mechanics.checks.criterion import STATUS_LABELS, Check, worst_first

_LINE_PX, _SIGN_PX, _PERCENT_PX, _APPLY_PX = 21, 28, 62, 100
_BAR_ENDS_AT = 1.25  # times the limit
_MIDDLE = Qt.AlignmentFlag.AlignVCenter
Index = QModelIndex | QPersistentModelIndex


@dataclass(frozen=True)
class CheckRow:
    check: Check
    words: str  # under the line; empty for a check that passes
    can_apply: bool
    is_folded: bool = False


class _RowPainter(QStyledItemDelegate):
    def __init__(self, table: "CheckTable") -> None:
        super().__init__(table)
        self._table = table

    def _words_rect(self, row: CheckRow, top: int) -> QRect:
        room = QRect(_SIGN_PX, top + _LINE_PX, self._table.viewport().width() - _SIGN_PX - 8, 1000)
        needed = QFontMetrics(theme.font(12)).boundingRect(room, Qt.TextFlag.TextWordWrap, row.words)
        return QRect(room.left(), room.top(), room.width(), needed.height() + 4)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        row = self._table.rows[index.row()]
        return QSize(100, _LINE_PX + (0 if row.is_folded else self.words_px(row)))

    def words_px(self, row: CheckRow) -> int:
        return self._words_rect(row, 0).height() if row.words else 0

    def _paint_bar(self, painter: QPainter, check: Check, rect: QRect) -> None:
        colours = theme.current()
        painter.fillRect(rect, QColor(colours.rule))
        if check.utilisation is not None or check.status != "pass":
            used = _BAR_ENDS_AT if check.utilisation is None else min(round(check.utilisation, 2), _BAR_ENDS_AT)
            filled = QRect(rect.left(), rect.top(), round(rect.width() * used / _BAR_ENDS_AT), rect.height())
            painter.fillRect(filled, QColor(colours.status_colour(check.status)))
        limit_x = rect.left() + round(rect.width() / _BAR_ENDS_AT)
        painter.fillRect(limit_x, rect.top() - 3, 1, rect.height() + 6, QColor(colours.ink))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, row, top = theme.current(), self._table.rows[index.row()], option.rect.top()
        check, width = row.check, self._table.viewport().width() - self._table.apply_column_px
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(option.rect, theme.translucent(colours.accent, 40))
        elif index.row() % 2:
            painter.fillRect(option.rect, QColor(colours.window))
        theme.status_icon(check.status).paint(painter, QRect(6, top + 3, 16, 16))
        bar_px = min(max(width - 460, 40), 160)
        bar = QRect(width - _PERCENT_PX - bar_px - 4, top + 7, bar_px, 8)
        self._paint_bar(painter, check, bar)
        painter.setPen(QColor(colours.ink))
        painter.setFont(theme.font(12))
        right = _MIDDLE | Qt.AlignmentFlag.AlignRight
        painter.drawText(QRect(bar.right(), top, _PERCENT_PX, _LINE_PX), right, check.utilisation_text)
        line = QRect(_SIGN_PX, top, bar.left() - _SIGN_PX - 10, _LINE_PX)
        gauge = painter.drawText(line, right, check.gauge.text if check.gauge else "")
        if row.words and not row.is_folded:
            painter.drawText(self._words_rect(row, top), Qt.TextFlag.TextWordWrap, row.words)
        painter.setFont(theme.font(12, bold=True))
        room_px = line.width() - gauge.width() - 8
        title = f"▸ {check.title}" if row.is_folded else str(check.title)
        painter.drawText(line, _MIDDLE, painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, room_px))


class CheckTable(QListWidget):
    def __init__(self, document: Document, player: Player) -> None:
        super().__init__()
        self._document, self._player = document, player
        self.rows: list[CheckRow] = []
        self.apply_buttons: dict[str, QPushButton] = {}
        self._with_buttons: list[tuple[int, str]] = []
        self.cure_search = CureSearch(document, self)
        self._chosen_id = ""
        self._painter = _RowPainter(self)
        self.setItemDelegate(self._painter)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setWordWrap(True)
        self.setAccessibleName(tr("Checks"))
        self.setStatusTip(
            tr("Each row gives the value, its limit and the share that is used. Click it to turn the press there.")
        )
        self.itemClicked.connect(self._go_to)
        self.itemActivated.connect(self._go_to)
        self.currentRowChanged.connect(self._choose_by_key)
        self.cure_search.found.connect(self.show_result)

    def _row_of(self, check: Check) -> CheckRow:
        if check.status == "pass":
            return CheckRow(check, "", can_apply=False)
        if check.id in self.cure_search.waiting:
            return CheckRow(check, str(sentences(check.fact, Text("Looking for a cure…"))), can_apply=False)
        return CheckRow(check, check.message, can_apply=check.cure is not None and self._document.is_buildable)

    def _folded_to_fit(self, rows: list[CheckRow]) -> list[CheckRow]:
        """The chosen row has its words, and then the worst ones, while each that does not pass keeps a line in sight."""
        worded = sorted((row for row in rows if row.words), key=lambda row: row.check.id != self._chosen_id)
        room_px, folded = self.viewport().height() - _LINE_PX * len(worded), set()
        for row in worded:
            room_px -= self._painter.words_px(row)
            if room_px < 0 and row.check.id != self._chosen_id and len(worded) > 1:
                folded.add(row.check.id)
        return [replace(row, is_folded=True) if row.check.id in folded else row for row in rows]

    def _choose(self, index: int) -> None:
        if 0 <= index < len(self.rows) and self.rows[index].words and self.rows[index].check.id != self._chosen_id:
            self._chosen_id = self.rows[index].check.id
            self.show_result()

    def _choose_by_key(self, index: int) -> None:
        if not is_button_down():  # rows must not move under a pressed button
            self._choose(index)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.rows:
            self.show_result()

    def show_result(self) -> None:
        before, checks = self.rows, worst_first(self._document.result.checks)
        if self._not_passing(checks) - self._not_passing(row.check for row in before):
            self._chosen_id = ""
            self.scrollToTop()  # a new failure must not lie hidden above the rows in sight
        self.rows = self._folded_to_fit([self._row_of(check) for check in checks])
        while self.count() > len(self.rows):
            self.takeItem(self.count() - 1)
        self.addItems([""] * (len(self.rows) - self.count()))
        for index, row in enumerate(self.rows):
            check, old = row.check, before[index].check if index < len(before) else None
            if old is None or (old.id, old.status) != (check.id, check.status):
                self.item(index).setText(f"{check.title}: {STATUS_LABELS[check.status]}")  # for a screen reader
        if [(row.words, row.is_folded) for row in before] != [(row.words, row.is_folded) for row in self.rows]:
            self.scheduleDelayedItemsLayout()
        self._place_buttons()
        self.viewport().update()

    @property
    def apply_column_px(self) -> int:
        """Kept free as soon as a check does not pass, so that nothing moves when its cure is found."""
        return _APPLY_PX if self.rows and self.rows[0].words else 0

    @staticmethod
    def _not_passing(checks: Iterable[Check]) -> set[tuple[str, str]]:
        return {(check.id, check.status) for check in checks if check.status != "pass"}

    def _place_buttons(self) -> None:
        wanted = [(index, row.check.id) for index, row in enumerate(self.rows) if row.can_apply]
        if wanted != self._with_buttons:
            self._build_buttons(wanted)
        about = Text("Makes these changes, as one step that can be undone.")
        for index, check_id in wanted:
            self.apply_buttons[check_id].setToolTip(widgets.tooltip(self.rows[index].check.advice or "", about))

    def _build_buttons(self, wanted: list[tuple[int, str]]) -> None:
        for index, _ in self._with_buttons:
            if index < self.count():
                self.itemWidget(self.item(index)).hide()
                self.removeItemWidget(self.item(index))
        self._with_buttons, self.apply_buttons = wanted, {}
        for index, check_id in wanted:
            self.setItemWidget(self.item(index), self._button_for(self.rows[index].check))
            self.apply_buttons[check_id].clicked.connect(partial(self._apply, check_id))
        chain_tab_stops(self, *self.apply_buttons.values())

    def _button_for(self, check: Check) -> QWidget:
        button = self.apply_buttons[check.id] = QPushButton(tr("Apply"))
        button.setFixedSize(_APPLY_PX - 10, _LINE_PX - 1)
        button.setAccessibleName(f"{tr('Apply')}: {check.title}")
        layout = widgets.column(widgets.row(widgets.STRETCH, button), widgets.STRETCH)
        layout.setContentsMargins(0, 1, 4, 0)
        return widgets.holding(layout)

    def _apply(self, check_id: str, _checked: bool = False) -> None:
        check = self._document.result.check(check_id)
        if check.cure:
            self.setFocus()
            self._document.set_values(check.cure.changes, Text("Cure: {check}", check=check.title))

    def _go_to(self, item: QListWidgetItem) -> None:
        self._choose(self.row(item))
        step = self.rows[self.row(item)].check.step
        if step is not None:
            self._player.hold_at(float(self._document.result.channels["angle_deg"][step]))

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (item := self.itemAt(event.pos())):
            QToolTip.showText(event.globalPos(), widgets.tooltip(self.rows[self.row(item)].check.fact), self)
            return True
        return super().viewportEvent(event)
