"""Finds the table in a file that a test rig or a person saved: CSV, text or xlsx, with notes above and below."""

import csv
import io
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np

from mechanics.base.arrays import Array, runs
from mechanics.base.errors import InputError, about_file, at_line
from mechanics.base.numbers import NUMBER_CELL, cell_number, decimal_mark_of, tidy_cell
from mechanics.base.reading import decode, read_bytes
from mechanics.base.text import Text

MOST_MB = 20
MOST_ROWS = 200_000
_MOST_UNPACKED_MB = 200
_MOST_COLUMNS = 200
_TOO_MANY_ROWS = Text("The table has more than {most} rows, which is the limit.", most=MOST_ROWS)
_NO_TABLE = Text("No table of at least two columns and three rows of numbers was found.")
Row = tuple[int, list[str]]  # its line in the file, and its cells


def _count_numbers(cells: Sequence[str]) -> int:
    return sum(NUMBER_CELL.fullmatch(cell) is not None for cell in cells)


def _split(text: str, delimiter: str, most: int | None = None) -> list[Row]:
    def cells(line: str) -> list[str]:
        if delimiter == " ":
            return line.split()
        return (
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            if '"' in line
            else line.split(delimiter)
        )

    lines = text.split("\n")
    try:
        return [
            (number, [tidy_cell(cell) for cell in cells(line)[:_MOST_COLUMNS]])
            for number, line in islice(enumerate(lines, 1), most)
        ]
    except csv.Error as error:
        raise InputError(Text("This is not a table: {cause}.", cause=error)) from error


def _text_rows(text: str) -> list[Row]:
    if text.count("\n") > MOST_ROWS:
        raise InputError(_TOO_MANY_ROWS)
    scores = {
        delimiter: sum(_count_numbers(cells) >= 2 for _, cells in _split(text, delimiter, 1000))
        for delimiter in "\t;| ,"
    }
    # A comma may be a decimal mark, so any other delimiter that does nearly as well comes first.
    return _split(text, next(delimiter for delimiter, score in scores.items() if score >= 0.8 * max(scores.values())))


def _workbook_rows(data: bytes) -> list[Row]:
    """Of the sheet with the most numbers."""
    import openpyxl

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _MOST_UNPACKED_MB * 2**20:
            raise InputError(_TOO_MANY_ROWS)
        sheets = [
            list(islice(sheet.iter_rows(min_row=1, values_only=True), MOST_ROWS + 1))
            for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
        ]
    except InputError:
        raise
    except Exception as error:  # openpyxl reports damage by many kinds of error
        raise InputError(Text("This is not a table: {cause}.", cause=str(error)[:200])) from error
    if any(len(sheet) > MOST_ROWS for sheet in sheets):
        raise InputError(_TOO_MANY_ROWS)

    def cell(value: object) -> str:
        return f"{value:.17e}" if isinstance(value, float) else tidy_cell("" if value is None else str(value))

    tables = [
        [(number, [cell(value) for value in row[:_MOST_COLUMNS]]) for number, row in enumerate(sheet, 1)]
        for sheet in sheets
    ]
    return max(tables, key=lambda rows: sum(_count_numbers(cells) for _, cells in rows), default=[])


@dataclass(frozen=True)
class MeasuredTable:
    headings: list[str]  # with their units, where the file has them
    rows: list[Row]
    decimal_mark: str  # empty if the file leaves it open
    other_tables: int

    def column(self, index: int, decimal_mark: str = "") -> Array:
        """NaN where a cell is empty."""
        mark = decimal_mark or self.decimal_mark
        values = np.full(len(self.rows), np.nan)
        for row, (line, cells) in enumerate(self.rows):
            if text := "".join(cells[index : index + 1]).replace("'", ""):
                if not mark and "," in text and NUMBER_CELL.fullmatch(text):
                    raise at_line(
                        line, Text("“{typed}” can be read in two ways: choose the decimal mark.", typed=text[:60])
                    )
                value = cell_number(text, mark or ".")
                if value is None or abs(value) >= 1e15:
                    raise at_line(line, Text("“{typed}” is not a number.", typed=text[:60]))
                values[row] = value
        return values

    def pairs(self, first: int, second: int, decimal_mark: str = "") -> tuple[Array, Array]:
        """Two columns, without the rows in which both are empty."""
        if first == second:
            raise InputError(Text("Choose two different columns."))
        x, y = self.column(first, decimal_mark), self.column(second, decimal_mark)
        if (half_empty := np.isnan(x) != np.isnan(y)).any():
            raise at_line(self.rows[int(half_empty.argmax())][0], Text("One of the two chosen columns is empty here."))
        if np.isfinite(x).sum() < 3:
            raise InputError(_NO_TABLE)
        return x[~np.isnan(x)], y[~np.isnan(x)]

    def column_like(self, words: str, otherwise: int) -> int:
        return next(
            (index for index, heading in enumerate(self.headings) if re.search(words, heading.lower())), otherwise
        )

    def unit_of(self, index: int, units: Sequence[str]) -> str:
        """The one of these units that the heading names, or nothing."""
        words = re.findall(r"[^\W\d_]+|°", self.headings[index].lower())
        return next((unit for word in reversed(words) if (unit := _UNIT_SPELLINGS.get(word, word)) in units), "")


_UNIT_SPELLINGS = {
    "мм": "mm", "мкм": "um", "µm": "um", "μm": "um", "м": "m", "inch": "in", "inches": "in", "н": "n", "кн": "kn",
    "lb": "lbf", "lbs": "lbf", "кгс": "kgf", "°": "deg", "град": "deg", "degrees": "deg", "radians": "rad", "рад": "rad",
}  # fmt: skip


def _longest_run(rows: list[Row]) -> tuple[int, int, int]:
    """The start and end of the longest run of data, and how many others there are.

    A single other line within it is a damaged row, not its end, so it stays in and is reported by its line.
    """
    is_data = [_count_numbers(cells) >= 2 for _, cells in rows]
    for index in range(1, len(rows)):
        follows = index + 1 < len(rows) and is_data[index + 1] and len(rows[index - 1][1]) == len(rows[index + 1][1])
        is_data[index] = is_data[index] or (is_data[index - 1] and (follows or _count_numbers(rows[index][1][:1]) == 1))
    stretches = [(first, last + 1) for first, last in runs(np.array(is_data, dtype=bool))]
    if not stretches:
        return 0, 0, 0
    first, last = max(stretches, key=lambda run: run[1] - run[0])
    width = len(rows[first][1])
    others = sum(end - start >= 5 or len(rows[start][1]) == width for start, end in stretches) - 1
    above = [(len(cells), _count_numbers(cells)) for _, cells in rows[max(first - 2, 0) : first]]
    if above == [(width, 0), (width, 1)]:  # a heading, and under it a damaged first row
        first -= 1
    return first, last, others


def _table(rows: list[Row]) -> MeasuredTable:
    rows = [(line, cells) for line, cells in rows if any(cells) and not cells[0].startswith(("#", "//"))]
    start, end, others = _longest_run(rows)
    if end - start < 3:
        raise InputError(_NO_TABLE)
    data = rows[start:end]
    width = max(index + 1 for _, cells in data[:200] for index, cell in enumerate(cells) if cell)
    above = [
        cells
        for _, cells in rows[max(start - 2, 0) : start]
        if not _count_numbers(cells) and sum(map(bool, cells)) > width / 2
    ]
    headings = [
        " ".join(filter(None, ("".join(cells[index : index + 1]) for cells in above)))[:80] for index in range(width)
    ]
    data = [(line, cells) for line, cells in data if cells not in above]  # a heading repeated on a new page
    decimal_mark = decimal_mark_of([cell for _, cells in data for cell in cells])
    return MeasuredTable(headings, data, decimal_mark, others)


def read_table(path: Path) -> MeasuredTable:
    data = read_bytes(path, MOST_MB)
    with about_file(path):
        return _table(_workbook_rows(data) if data.startswith(b"PK\x03\x04") else _text_rows(decode(data, path)))


TABLE_ENDINGS = ("csv", "tsv", "txt", "dat", "xlsx", "xls")
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def is_table(path: Path) -> bool:
    """By its content, and then by its ending. Ask first whether it is a layout, which may look like a table."""
    try:
        with path.open("rb") as file:
            start = file.read(8)
    except OSError:
        start = b""
    return start.startswith(_WORKBOOK_STARTS) or path.suffix.lower()[1:] in TABLE_ENDINGS


def table_kind(table: MeasuredTable) -> str:
    """ "force" or "cam" if the headings tell, and otherwise nothing."""
    force, cam = (table.column_like(words, -1) >= 0 for words in (r"force|load|kraft|сила", r"angle|winkel|кут|radius"))
    return "" if force == cam else "force" if force else "cam"
