"""A read-only table of plain text, whose cells can be copied."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QTableWidget, QTableWidgetItem

from mechanics.base.table import Table
from mechanics.formats.exports.literal import pasted_cell

CELL_GAP_CSS = "td, th { padding-right: 9px }"  # for a table that is shown as text
_PADDING_PX = 14


class TableWidget(QTableWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(22)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(self.verticalHeader().defaultAlignment())

    def fill(self, header: Sequence[Any], rows: Sequence[Sequence[Any]]) -> None:
        reshaped = (self.rowCount(), self.columnCount()) != (len(rows), len(header))
        self.setRowCount(len(rows))
        self.setColumnCount(len(header))
        self.setHorizontalHeaderLabels([str(title) for title in header])
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if (item := self.item(row, column)) is None:
                    self.setItem(row, column, QTableWidgetItem(str(cell)))
                else:
                    item.setText(str(cell))
        if reshaped or self.wordWrap():
            self.fit_columns()

    def show_table(self, table: Table) -> None:
        self.fill(table.header, table.rows)

    def fit_columns(self) -> None:
        if self.wordWrap():
            self._share_width()
            return
        for column in range(self.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + 10)

    def wrap_text(self) -> None:
        """The table never scrolls sideways: its widest columns give way, and rows grow to hold their text."""
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().setMinimumSectionSize(22)

    def _natural_px(self, column: int) -> int:
        texts = [self.model().headerData(column, Qt.Orientation.Horizontal)]
        texts += [cell.text() for row in range(self.rowCount()) if (cell := self.item(row, column))]
        return max(map(self.fontMetrics().horizontalAdvance, set(map(str, texts)))) + _PADDING_PX

    def _share_width(self) -> None:
        wanted = {column: self._natural_px(column) for column in range(self.columnCount())}
        room = self.viewport().width()
        for done, column in enumerate(sorted(wanted, key=wanted.__getitem__)):
            self.setColumnWidth(column, width := min(wanted[column], room // (len(wanted) - done)))
            room -= width
        self.resizeRowsToContents()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.wordWrap() and event.size().width() != event.oldSize().width():
            self._share_width()

    def cell(self, row: int, column: int) -> QTableWidgetItem:
        item = self.item(row, column)
        assert item is not None
        return item

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            rows = sorted({index.row() for index in self.selectedIndexes()})
            columns = range(self.columnCount())
            lines = ("\t".join(pasted_cell(self.cell(row, column).text()) for column in columns) for row in rows)
            QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)
