"""The tables in a file that a test rig or a person saved: CSV, text, xlsx or xls, with notes above and below."""

import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError, about_file, at_line
from mechanics.base.numbers import cell_number, decimal_mark_of
from mechanics.base.reading import decode, read_bytes
from mechanics.base.text import Text
from mechanics.formats.measured import words
from mechanics.formats.measured.blocks import CellBlock, find_blocks
from mechanics.formats.measured.cells import count_numbers, is_number, number_and_unit
from mechanics.formats.measured.rows import (
    FEWEST_ROWS,
    MOST_COLUMNS,
    MOST_MB,
    NO_TABLE,
    Grid,
    OpenChoiceError,
    Row,
    cell_at,
)
from mechanics.formats.measured.rows import MOST_ROWS as MOST_ROWS
from mechanics.formats.measured.text_rows import text_grid
from mechanics.formats.measured.workbook_rows import WORKBOOK_STARTS, workbook_grids
from mechanics.shop.measurements import DEG_PER_ANGLE_UNIT, MM_PER_LENGTH_UNIT, N_PER_FORCE_UNIT

TABLE_ENDINGS = ("csv", "tsv", "txt", "dat", "xlsx", "xls")
MOST_TABLES = 200
_SAMPLE_ROWS = 200
_MOST_NAMED = 5
_HEAD_BYTES = 2**16


def _conversion(unit: str, wanted: str) -> float | None:
    families = (MM_PER_LENGTH_UNIT, N_PER_FORCE_UNIT, DEG_PER_ANGLE_UNIT)
    return next((units[unit] / units[wanted] for units in families if unit in units and wanted in units), None)


def _value(line: int, cell: str, decimal_mark: str, unit: str) -> float:
    number, own_unit = number_and_unit(cell)
    value = cell_number(number, decimal_mark or ".")
    if not decimal_mark and value is not None and value != cell_number(number, ","):
        problem = Text("“{typed}” can be read in two ways: choose the decimal mark.", typed=cell[:60])
        raise OpenChoiceError(at_line(line, problem).text, "decimal_mark")
    if value is None or abs(value) >= 1e15:
        raise at_line(line, Text("“{typed}” is not a number.", typed=cell[:60]))
    factor = _conversion(own_unit, unit) if own_unit else 1.0
    if factor is None:
        raise at_line(line, Text("The unit of “{typed}” does not suit this column.", typed=cell[:60]))
    return value * factor


@dataclass(frozen=True)
class MeasuredTable:
    headings: list[str]  # with their units, where the file has them
    rows: list[Row]
    decimal_mark: str  # empty if the file leaves it open
    other_tables: int
    sheet: str = ""
    notices: tuple[Text, ...] = ()  # what the file holds beside this table
    misaligned_line: int = 0  # the first whose cells cannot be matched to the columns

    @property
    def place(self) -> Text:
        lines = Text("lines {first}–{last}", first=self.rows[0][0], last=self.rows[-1][0])
        return Text("sheet “{sheet}”, {lines}", sheet=self.sheet, lines=lines) if self.sheet else lines

    def column(self, index: int, decimal_mark: str = "", unit: str = "") -> Array:
        """NaN where a cell is empty. Cells with a unit of their own are converted to ``unit``, or to the column's."""
        if self.misaligned_line:
            problem = Text("The cells do not match the columns. One is missing, or a number holds the delimiter.")
            raise at_line(self.misaligned_line, problem)
        mark = decimal_mark or self.decimal_mark
        unit = unit or words.unit_in_heading(self.headings[index]) or next(filter(None, self.units_in_cells(index)), "")
        cells = ((line, cell_at(cells, index)) for line, cells in self.rows)
        return np.array([_value(line, cell, mark, unit) if cell else np.nan for line, cell in cells])

    def pairs(
        self, first: int, second: int, decimal_mark: str = "", units: tuple[str, str] = ("", "")
    ) -> tuple[Array, Array]:
        """Two columns, without the rows in which both are empty."""
        if first == second:
            raise InputError(Text("Choose two different columns."))
        x, y = self.column(first, decimal_mark, units[0]), self.column(second, decimal_mark, units[1])
        if (half_empty := np.isnan(x) != np.isnan(y)).any():
            raise at_line(self.rows[int(half_empty.argmax())][0], Text("One of the two chosen columns is empty here."))
        if np.isfinite(x).sum() < FEWEST_ROWS:
            raise InputError(NO_TABLE)
        return x[~np.isnan(x)], y[~np.isnan(x)]

    def number_columns(self) -> list[int]:
        """Those that hold a series of numbers, as opposed to labels or a single constant."""
        sample = [cells for _, cells in self.rows[:_SAMPLE_ROWS]]
        return [at for at in range(len(self.headings)) if sum(is_number(cell_at(cells, at)) for cells in sample) >= 2]

    @cached_property
    def is_matrix(self) -> bool:
        """With places in order along its top row and down its first column, and no number in the corner."""
        corner, *across = self.rows[0][1]
        edges = (filter(None, across), (cells[0] for _, cells in self.rows[1:]))
        if is_number(corner) or (self.columns_like(words.X) and self.columns_like(words.Y)):
            return False
        for edge in edges:
            numbers = [cell_number(number_and_unit(cell)[0], self.decimal_mark or ".") for cell in edge]
            steps = np.diff([number for number in numbers if number is not None])
            if not (len(steps) and ((steps > 0).all() or (steps < 0).all())):
                return False
        return True

    def columns_like(self, pattern: str) -> list[int]:
        return [index for index in self.number_columns() if re.search(pattern, self.headings[index].lower())]

    def column_like(self, words: str, otherwise: int) -> int:
        return next(iter(self.columns_like(words)), otherwise)

    def units_in_cells(self, index: int) -> list[str]:
        """In the order in which they come. A bare number counts as the empty unit."""
        found = (number_and_unit(cell_at(cells, index)) for _, cells in self.rows)
        return list(dict.fromkeys(unit for number, unit in found if number))

    def unit_of(self, index: int, units: Sequence[str]) -> str:
        """The one of these units that the heading or the cells name, or nothing."""
        unit = words.unit_in_heading(self.headings[index])
        if not unit:
            typed = self.units_in_cells(index)
            named = [each for each in typed if each]
            # Beside cells in several units, a bare number could be in any of them.
            unit = named[0] if len(named) == 1 or (named and "" not in typed) else ""
        return unit if unit in units else ""


def _listed(items: Sequence[object]) -> str:
    return ", ".join(map(str, items[:_MOST_NAMED])) + (", …" if len(items) > _MOST_NAMED else "")


def _misaligned_line(block: CellBlock, delimiter: str) -> int:
    """Unquoted, 1,200.5 or 1 200 falls into two cells; and between spaces, an empty cell leaves no trace."""
    if delimiter not in (",", " "):
        return 0
    usual = Counter(len(cells) for _, cells in block.rows).most_common(1)[0][0]
    width = max(map(len, block.heading_rows), default=usual)
    for line, cells in block.rows:
        lacks_a_cell = delimiter == " " and 2 <= count_numbers(cells) == len(cells) < width
        if lacks_a_cell or count_numbers(cells[width:]):
            return line
    return 0


def _left_out(block: CellBlock, outside: list[tuple[int, int]]) -> list[Text]:
    """``outside`` holds each line that is in no table, with its count of numbers."""
    notices = []
    if block.summary_lines:
        notices.append(Text("Totals or statistics are left out: line {lines}.", lines=_listed(block.summary_lines)))
    # Above the headings, a line with one number is a note on the test, such as its speed.
    notes_end = block.rows[0][0] if block.heading_rows else 0
    if stray := [line for line, numbers in outside if numbers >= 2 or (numbers and line > notes_end)]:
        notices.append(Text("Numbers outside the table are left out: line {lines}.", lines=_listed(stray)))
    if any(any(cells[MOST_COLUMNS:]) for _, cells in block.rows):
        notices.append(Text("Columns after the first {count} are left out.", count=MOST_COLUMNS))
    return notices


def _tables(grid: Grid) -> list[MeasuredTable]:
    blocks = [block for block in find_blocks(grid) if len(block.rows) >= FEWEST_ROWS]
    in_tables = {line for block in blocks for line in (*block.summary_lines, *(line for line, _ in block.rows))}
    outside = [(line, count_numbers(cells)) for line, cells in grid.rows if line not in in_tables]
    if len(blocks) > MOST_TABLES:
        raise InputError(Text("The file has more than {most} tables, which is the limit.", most=MOST_TABLES))
    tables = []
    for block in blocks:
        numbers = [number_and_unit(cell)[0] for _, cells in block.rows for cell in cells]
        mark = decimal_mark_of(numbers)
        if not mark and grid.prefers_point and not any("," in number for number in numbers):
            mark = "."
        notices = tuple(_left_out(block, outside))
        misaligned = _misaligned_line(block, grid.delimiter)
        tables.append(MeasuredTable(block.headings, block.rows, mark, 0, grid.sheet, notices, misaligned))
    return tables


def read_tables(path: Path) -> list[MeasuredTable]:
    """Every table of the file, in its order. There is at least one."""
    data = read_bytes(path, MOST_MB)
    with about_file(path):
        is_workbook = data.startswith(WORKBOOK_STARTS)
        grids = workbook_grids(data) if is_workbook else [text_grid(decode(data, path, words.TELLING_WORDS))]
        tables = [table for grid in grids for table in _tables(grid)]
        if not tables:
            raise InputError(NO_TABLE)
    with_tables = {table.sheet for table in tables}
    bare = [grid.sheet for grid in grids if grid.rows and grid.sheet not in with_tables]
    of_file = [Text("Sheets without a table are left out: {names}.", names=_listed(bare))] if bare else []
    for index, table in enumerate(tables):
        notices = [*table.notices, *of_file]
        if len(tables) > 1:
            taken = Text(
                "The file has {count} tables. Table {number} ({place}) is taken, and the others are left out.",
                count=len(tables),
                number=index + 1,
                place=table.place,
            )
            notices.insert(0, taken)
        tables[index] = replace(table, other_tables=len(tables) - 1, notices=tuple(notices))
    return tables


def likely_table(tables: Sequence[MeasuredTable], kind: str = "") -> MeasuredTable:
    """The longest, among those of that kind if there are any."""
    return max(tables, key=lambda table: (bool(kind) and table_kind(table) == kind, len(table.rows)))


def read_table(path: Path) -> MeasuredTable:
    return likely_table(read_tables(path))


def is_table(path: Path) -> bool:
    """By its content, and then by its ending. Ask first whether it is a layout, which may look like a table."""
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            start = file.read(_HEAD_BYTES)
    except (OSError, ValueError):
        start = b""
    ending = path.suffix.lower()[1:]
    is_only_words = ending == "txt" and start.isascii() and bool(start) and not re.search(rb"\d", start)
    return start.startswith(WORKBOOK_STARTS) or (ending in TABLE_ENDINGS and not is_only_words)


def _is_plate_grid(table: MeasuredTable) -> bool:
    """A cam's points may have a z too, but they do not fill rows and columns."""
    x, y = table.columns_like(words.X), table.columns_like(words.Y)
    if not (x and y):
        return table.is_matrix and not any(table.headings[1:])
    across, back = (len({cell_at(cells, at[0]) for _, cells in table.rows}) for at in (x, y))
    fills_a_grid = across * back <= 2 * len(table.rows) and len(table.number_columns()) > 2
    return fills_a_grid or bool(
        set(table.columns_like(f"{words.HEIGHT}|{words.GAP}")) - {*x, *y}
        and not table.columns_like(f"{words.ANGLE}|{words.RADIUS}")
    )


def table_kind(table: MeasuredTable) -> str:
    """One of "force", "cam" and "plate", if the headings or units tell, and otherwise nothing."""
    units = {table.unit_of(index, [*N_PER_FORCE_UNIT, *DEG_PER_ANGLE_UNIT]) for index in table.number_columns()}
    is_force = bool(table.columns_like(words.FORCE) or units & set(N_PER_FORCE_UNIT))
    if not is_force and _is_plate_grid(table):
        return "plate"
    is_cam = bool(
        table.columns_like(f"{words.ANGLE}|{words.RADIUS}")
        or units & set(DEG_PER_ANGLE_UNIT)
        or (table.columns_like(words.X) and table.columns_like(words.Y) and not is_force)
    )
    return "" if is_force == is_cam else "force" if is_force else "cam"
