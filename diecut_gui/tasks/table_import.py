"""What the imports of a measured table share: the file, its columns and their units."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, button, explanation, side_by_side
from diecut_gui.tasks.notice_list import NoticeList
from diecut_gui.widgets import messages
from diecut_gui.widgets.tables import TableWidget
from mechanics import analyze
from mechanics.base.text import Text, joined, tr
from mechanics.formats.measured.cells import as_shown
from mechanics.formats.measured.choices import LABELS, UNIT_SYMBOLS, column_name
from mechanics.formats.measured.rows import cell_at
from mechanics.formats.measured.table import TABLE_ENDINGS, MeasuredTable, likely_table, read_tables


def unit_labels(units: Mapping[str, float]) -> dict[str, str]:
    return {unit: UNIT_SYMBOLS.get(unit, unit) for unit in units}


class ImportDialog(TaskDialog):
    """Nothing reaches the design until the preview has been analysed and the user takes it."""

    kind = ""  # of the table that is preferred, where a file has several

    def __init__(self, document: Document, parent: QWidget, title: str) -> None:
        super().__init__(document, parent, title, (1180, 700))
        self.path, self._changes = Path(), dict[str, Any]()
        self.table: MeasuredTable | None = None
        self.cells = TableWidget(tr("Table"))
        self.file_name = explanation()
        self.notice_list = NoticeList()
        self.notices = self.notice_list.label
        self._fields = QFormLayout()
        self._tables: list[MeasuredTable] = []
        self.which_table = self.picker(tr("Table"), {})
        self.which_table.activated.connect(self._show_table)
        self._fields.setRowVisible(self.which_table, False)
        self.apply = button(tr("Use this measurement"), self._apply)
        self.work.finished.connect(self._take)

    def picker(self, name: str, choices: Mapping[str, Text | str]) -> widgets.Picker:
        made = widgets.Picker(name, choices)
        made.setFixedWidth(210)
        made.activated.connect(self.refresh_now)
        self._fields.addRow(widgets.label(name, wrap=True), made)
        return made

    def choice_picker(self, choice: str, offered: Mapping[str, Text | str]) -> widgets.Picker:
        """For something that the file may leave open."""
        return self.picker(str(LABELS[choice]), {"": tr("Choose…"), **offered})

    def option(self, text: str, checked: bool) -> QCheckBox:
        made = QCheckBox(text)
        made.setChecked(checked)
        made.toggled.connect(self.refresh_now)
        self._fields.addRow(made)
        return made

    def finish(self, columns: tuple[widgets.Picker, ...], charts: Sequence[QWidget], *more: QWidget) -> None:
        self.columns = columns
        self.decimal = self.picker(tr("Decimal mark"), {"": tr("As the file shows"), ".": "1.5", ",": "1,5"})
        for picker in (*columns, self.decimal):
            picker.activated.connect(partial(self._follow, picker))
        self.cells.setFixedHeight(150)
        inputs: list[widgets.Item] = [
            button(tr("Open a table…"), self.open_file),
            self.file_name,
            self._fields,
            *more,
            self.notice_list,
        ]
        preview = widgets.column(self.cells, *charts)
        self.lay_out(side_by_side(inputs, preview, 380), self.apply, results=[*charts])

    def open_file(self, path: Path | None = None) -> None:
        endings = " ".join(f"*.{ending}" for ending in TABLE_ENDINGS)
        if chosen := path or messages.file_to_open(self, tr("Open a table…"), f"{tr('Tables')} ({endings})"):
            self.work.start(lambda _: (chosen, read_tables(chosen)))

    def _take(self, read: tuple[Path, list[MeasuredTable]]) -> None:
        self.path, self._tables = read
        places = {str(index): joined(": ", str(index + 1), table.place) for index, table in enumerate(self._tables)}
        self.which_table.offer(places, str(self._tables.index(likely_table(self._tables, self.kind))))
        self._fields.setRowVisible(self.which_table, len(self._tables) > 1)
        self._show_table()

    def _show_table(self) -> None:
        self.table = table = self._tables[int(self.which_table.chosen)]
        self.file_name.setText(
            tr(
                "{name}: {count} rows from line {line}",
                name=self.path.name,
                count=len(table.rows),
                line=table.rows[0][0],
            )
        )
        columns = range(len(table.headings))
        names = [column_name(table, index) for index in columns]
        self.cells.setRowCount(0)
        self.cells.fill(names, [[as_shown(cell_at(cells, at)) for at in columns] for _, cells in table.rows[:100]])
        for picker in self.columns:
            picker.offer({"": tr("Choose…"), **{str(index): names[index] for index in columns}})
        self.decimal.choose("")
        self._follow(None)

    def _follow(self, changed: widgets.Picker | None, *_: object) -> None:
        if self.table:
            self.suggest(self.table, changed)
        self.refresh_now()

    def suggest(self, table: MeasuredTable, changed: widgets.Picker | None) -> None:
        """Sets what follows from the picker that the user changed, or every picker for a new table."""
        raise NotImplementedError

    def preview(self, table: MeasuredTable) -> tuple[dict[str, Any], list[Text]]:
        """Draws it, and returns the design's changes and what was assumed."""
        raise NotImplementedError

    def chosen_columns(self) -> list[int | None]:
        return [int(picker.chosen) if picker.chosen else None for picker in self.columns]

    def show_columns(self, *columns: int | None) -> None:
        for picker, index in zip(self.columns, columns, strict=True):
            picker.choose("" if index is None else str(index))

    def refresh(self) -> None:
        self.apply.setEnabled(False)
        self.notices.setText("")
        if self.table:
            self._changes, notices = self.preview(self.table)
            self.notices.setText("\n\n".join(map(str, notices)))
            analyze(self.document.design.with_values(self._changes))
            self.apply.setEnabled(True)

    def _apply(self) -> None:
        self.refresh_now()
        if self.apply.isEnabled():
            self.document.set_values(self._changes, Text("Measurement"))
            self.close()
