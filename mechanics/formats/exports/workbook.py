"""Results as xlsx, in metric units. Text is stored as text, so that nothing in it runs as a formula."""

import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from mechanics.analysis import Result
from mechanics.base.arrays import Array, rows_of
from mechanics.base.conventions import plainly
from mechanics.base.text import Text, joined, tr
from mechanics.base.units import UNITS
from mechanics.base.writing import write_bytes
from mechanics.checks.criterion import STATUS_LABELS, Check
from mechanics.design import full_label, parameters
from mechanics.formats.exports.gaps import with_gaps
from mechanics.formats.exports.literal import xlsx_text
from mechanics.version import __version__

_WIDEST_COLUMN = 70


class _WriterInMemory(ExcelWriter):
    """openpyxl writes each sheet to a temporary file, and prints tracebacks as it tidies up after a full disk."""

    def write_worksheet(self, sheet: Any) -> None:
        writer = WorksheetWriter(sheet, io.BytesIO())
        writer.write()
        sheet._drawing, sheet._rels = None, writer._rels
        self._archive.writestr(sheet.path[1:], writer.read())
        self.manifest.append(sheet)


def write_worksheets(sheets: Mapping[str, Iterable[Sequence[Any]]], path: Path) -> None:
    """The first row of each sheet is its heading."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet, widths = book.create_sheet(title), dict[int, int]()
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values, 1):
                if isinstance(value, str | Text):
                    cell = sheet.cell(row, column, xlsx_text(str(value)))
                    cell.data_type = "s"
                    cell.quotePrefix = str(value).startswith(("=", "+", "-", "@"))
                    cell.font = Font(bold=row == 1)
                    widths[column] = max(widths.get(column, 12), min(len(str(value)) + 3, _WIDEST_COLUMN))
                elif value is not None and value == value:
                    sheet.cell(row, column, value)
        for column, width in widths.items():
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.freeze_panes = "A2"
    content = io.BytesIO()
    _WriterInMemory(book, ZipFile(content, "w", ZIP_DEFLATED)).save()
    write_bytes(path, content.getvalue())


def write_columns(columns: Mapping[str, Array], path: Path) -> None:
    write_worksheets({tr("Table"): [list(columns), *rows_of(columns)]}, path)


def _figure_row(result: Result, key: str) -> list[Any]:
    figure, value = result.record.figures[key], result.figures[key]
    beyond = figure.is_life and result.life_is_lower_bound
    remark = joined(", ", Text("or more") if beyond else None, result.figure_remark(key))
    return [figure.label, result.figure_text(key) if value is None else value, UNITS[figure.unit].symbol, remark, key]


def _check_row(check: Check) -> list[Any]:
    measured = [check.gauge.value, check.gauge.limit, UNITS[check.gauge.unit].symbol] if check.gauge else [None] * 3
    return [check.title, STATUS_LABELS[check.status], check.text, *measured, check.utilisation]


@plainly()
def write_result(result: Result, path: Path) -> None:
    design, declared = result.design, parameters(result.design.mechanism)
    inputs = [
        [
            full_label(design.mechanism, key),
            declared[key].value_text(value) if isinstance(value, tuple) or declared[key].packed else value,
            UNITS[declared[key].unit].symbol,
            key,
        ]
        for key, value in design.values().items()
    ]
    summary: list[list[Any]] = [
        [tr("Design"), design.name],
        [tr("Verdict"), result.verdict],
        ["Diecut", __version__],
        [result.scope],
    ]
    write_worksheets(
        {
            tr("Channels"): [list(result.channels), *rows_of(with_gaps(result.channels))],
            tr("Figures"): [*summary, *(_figure_row(result, key) for key in result.figures)],
            tr("Checks"): [
                [tr("Check"), tr("Verdict"), tr("Finding"), tr("Value"), tr("Limit"), tr("Unit"), tr("Utilisation")],
                *map(_check_row, result.checks),
                *([each.subject, tr("Not assessed"), each.reason] for each in result.not_assessed),
            ],
            tr("Inputs"): [[tr("Parameter"), tr("Value"), tr("Unit"), tr("Key")], *inputs],
        },
        path,
    )
