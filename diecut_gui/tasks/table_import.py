"""What the imports of a measured table share: the file, its columns and their units."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import Chart
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import messages, theme
from diecut_gui.widgets.tables import Table
from mechanics import InputError, analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import about_file
from mechanics.base.text import Text, tr
from mechanics.formats.measured.table import MeasuredTable, read_table

_SYMBOLS = {"mm": "mm", "um": "µm", "m": "m", "in": "in", "n": "N", "kn": "kN", "lbf": "lbf", "kgf": "kgf"}


class ImportDialog(TaskDialog):
    """Nothing reaches the design until the preview has been analysed and the user takes it."""

    def __init__(self, document: Document, parent: QWidget, title: str) -> None:
        super().__init__(document, parent, title, (1180, 700))
        self.path, self._changes = Path(), dict[str, Any]()
        self.table: MeasuredTable | None = None
        self.cells = Table(tr("Table"))
        self.file_name = explanation()
        self.notices = widgets.label(wrap=True)
        widgets.tint(self.notices, theme.current().warn)
        self._fields = QFormLayout()
        self.apply = button(tr("Use this measurement"), self._apply)
        self.job.finished.connect(self._take)

    def picker(self, name: str, choices: Mapping[str, Text | str]) -> widgets.Picker:
        made = widgets.Picker(name, choices)
        made.setFixedWidth(210)
        made.activated.connect(self.refresh_now)
        self._fields.addRow(widgets.label(name, wrap=True), made)
        return made

    def unit_picker(
        self, name: str, units: Mapping[str, float], more: Mapping[str, str] | None = None
    ) -> widgets.Picker:
        return self.picker(name, {"": tr("Choose…"), **{unit: _SYMBOLS[unit] for unit in units}, **(more or {})})

    def option(self, text: str, checked: bool) -> QCheckBox:
        made = QCheckBox(text)
        made.setChecked(checked)
        made.toggled.connect(self.refresh_now)
        self._fields.addRow(made)
        return made

    def finish(self, columns: tuple[widgets.Picker, widgets.Picker], charts: list[Chart], *more: QWidget) -> None:
        self.columns = columns
        self.decimal = self.picker(tr("Decimal mark"), {"": tr("As the file shows"), ".": "1.5", ",": "1,5"})
        self.cells.setFixedHeight(150)
        inputs: list[widgets.Item] = [
            button(tr("Open a table…"), self.open_file),
            self.file_name,
            self._fields,
            *more,
            self.notices,
            widgets.STRETCH,
        ]
        self.lay_out(side_by_side(inputs, widgets.column(self.cells, *charts), 380), self.apply, results=[*charts])

    def open_file(self, path: Path | None = None) -> None:
        if chosen := path or messages.file_to_open(
            self, tr("Open a table…"), f"{tr('Tables')} (*.csv *.txt *.dat *.tsv *.xlsx)"
        ):
            self.job.start(lambda _: (chosen, read_table(chosen)))

    def _take(self, read: tuple[Path, MeasuredTable]) -> None:
        self.path, self.table = path, table = read
        self.file_name.setText(
            tr("{name}: {count} rows from line {line}", name=path.name, count=len(table.rows), line=table.rows[0][0])
        )
        names = [f"{index + 1}: {heading}" for index, heading in enumerate(table.headings)]
        self.cells.setRowCount(0)
        self.cells.fill(names, [(cells + [""] * len(names))[: len(names)] for _, cells in table.rows[:100]])
        for picker, index in zip(self.columns, self.likely_columns(table), strict=True):
            picker.offer({str(column): name for column, name in enumerate(names)}, str(index))
        self.attempt(self.suggest_units)
        self.refresh_now()

    def likely_columns(self, table: MeasuredTable) -> tuple[int, int]:
        raise NotImplementedError

    def suggest_units(self) -> None:
        raise NotImplementedError

    def preview(self, first: Array, second: Array) -> tuple[dict[str, Any], list[Text]]:
        """Draws it, and returns the design's changes and what was assumed."""
        raise NotImplementedError

    def pairs(self) -> tuple[Array, Array]:
        assert self.table
        with about_file(self.path):
            return self.table.pairs(int(self.columns[0].chosen), int(self.columns[1].chosen), self.decimal.chosen)

    def named_unit(self, column: int, units: Mapping[str, float]) -> str:
        return self.table.unit_of(int(self.columns[column].chosen), list(units)) if self.table else ""

    @staticmethod
    def factor(picker: widgets.Picker, units: Mapping[str, float]) -> float:
        if not picker.chosen:
            raise InputError(Text("The file does not say it, so choose: {what}.", what=picker.accessibleName()))
        return units[picker.chosen]

    def refresh(self) -> None:
        self.apply.setEnabled(False)
        self.notices.setText("")
        if self.table:
            self._changes, notices = self.preview(*self.pairs())
            if self.table.other_tables:
                notices.append(
                    Text("The file has {count} more tables; the longest is taken.", count=self.table.other_tables)
                )
            self.notices.setText("\n".join(map(str, notices)))
            analyze(self.document.design.with_values(self._changes))
            self.apply.setEnabled(True)

    def _apply(self) -> None:
        self.refresh_now()
        if self.apply.isEnabled():
            self.document.set_values(self._changes, Text("Measurement"))
            self.close()
