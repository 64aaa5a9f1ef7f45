"""A read-only table of plain text, whose cells can be copied."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QFrame, QHeaderView, QTableWidget, QTableWidgetItem

from diecut_gui.widgets.building import tooltip
from mechanics.base.sheet import Sheet
from mechanics.formats.exports.literal import pasted_cell


class Table(QTableWidget):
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
        if reshaped:
            self.fit_columns()

    def show_sheet(self, sheet: Sheet) -> None:
        self.fill(sheet.header, sheet.rows)
        self.fit_columns()

    def fit_columns(self) -> None:
        for column in range(self.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + 10)

    def share_width(self, *columns: int) -> None:
        """These columns share what the others leave, so the table never scrolls sideways. Cut text has a tooltip."""
        header = self.horizontalHeader()
        header.setStretchLastSection(False)
        self.resizeColumnsToContents()
        for column in columns:
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
            for row in range(self.rowCount()):
                self.cell(row, column).setToolTip(tooltip(self.cell(row, column).text()))

    def wrap_text(self) -> None:
        """Rows grow to hold their text."""
        self.setWordWrap(True)
        self.verticalHeader().setMinimumSectionSize(22)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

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
