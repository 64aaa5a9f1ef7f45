"""Finds the tables among a grid's rows: their headings, their pages, and the rows that do not belong to them."""

import re
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.numbers import cell_number, decimal_mark_of
from mechanics.base.text import Text
from mechanics.formats.measured import words
from mechanics.formats.measured.cells import count_numbers, is_failed_reading, is_number, number_and_unit
from mechanics.formats.measured.rows import MOST_COLUMNS, Grid, Row, cell_at

MOST_PAGES = 5000
_COMMENT_MARKS = ("#", "//", "%")
_MOST_HEADING_ROWS = 2
_SAMPLE_ROWS = 200
_FEWEST_ROWS_TO_TELL_A_SUM = 5  # in 0, 1, 2, 3 the last is the sum of the others by chance


@dataclass
class CellBlock:
    heading_rows: list[list[str]]
    rows: list[Row]
    summary_lines: list[int] = field(default_factory=list)

    @property
    def headings(self) -> list[str]:
        width = min(max(_width(cells) for _, cells in self.rows[:_SAMPLE_ROWS]), MOST_COLUMNS)
        return [
            " ".join(filter(None, (cell_at(cells, index) for cells in self.heading_rows)))[:160]
            for index in range(width)
        ]


def _width(cells: list[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def _first_filled(cells: list[str]) -> str:
    return next(filter(None, cells), "")


def _is_comment(cells: list[str]) -> bool:
    if not cells[0].startswith(_COMMENT_MARKS):
        return False
    if cells[0] == "#" or not is_failed_reading(cells[0]):
        return True
    # A spreadsheet's error has no small letters. Its row is data even with a remark in it, which a comment's is not.
    is_an_error = cells[0] == cells[0].upper() and count_numbers(cells[1:]) > 0
    return not (is_an_error or _holds_readings(cells[1:]))


def _holds_readings(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return bool(filled) and all(is_number(cell) or is_failed_reading(cell) for cell in filled)


def _uncommented(cells: list[str]) -> list[str]:
    if not _is_comment(cells):
        return cells
    first = cells[0].lstrip("#/% ")
    return [first, *cells[1:]] if first else cells[1:]


def _is_summary(cells: list[str]) -> bool:
    return words.SUMMARY.match(_first_filled(cells).lower()) is not None


def _is_aside(cells: list[str]) -> bool:
    """A comment, a total or a page's number, which may stand amid the data but is none of it."""
    if is_number(cells[0]):
        return False
    return _is_comment(cells) or _is_summary(cells) or words.PAGE.search(" ".join(cells).lower()) is not None


def _is_damaged_data(cells: list[str], neighbour: list[str]) -> bool:
    """Whether a row with fewer than two numbers is still a row of its neighbour's table, and not a note."""
    readings = [cell_at(cells, index) for index, cell in enumerate(neighbour) if is_number(cell)]
    if not count_numbers(readings):
        return _holds_readings(readings) and any(cell.startswith("#") for cell in readings)
    is_label = not is_failed_reading(readings[0]) and re.fullmatch(r"\D+", readings[0]) is not None
    return not is_label


def _heading_rows(above: list[Row], data: list[Row], delimiter: str) -> list[list[str]]:
    first = data[0][1]
    filled = min(sum(map(bool, cells)) for _, cells in data[:_SAMPLE_ROWS] if cells)
    found: list[list[str]] = []
    for _, written in reversed(above):
        cells = _uncommented(written)
        if written[0] == "#" and len(written) == len(first) and delimiter != " ":  # the heading of the rows' numbers
            cells = written
        if not any(character.isalpha() or character == "°" for character in "".join(cells)):
            continue  # a ruled line
        if _is_summary(cells) and count_numbers(cells):
            continue
        if delimiter == " " and cells[0].endswith(":"):  # as in "# columns: depth force"
            cells = cells[1:]
        if len(cells) == len(first) - 1 and [row[0] for _, row in data[:3]] in (["1", "2", "3"], ["0", "1", "2"]):
            cells = ["", *cells]  # the rows' numbers have no heading
        fits = len(cells) == len(first) if delimiter == " " else sum(map(bool, cells)) > max(filled / 2, 1)
        if count_numbers(cells) or not (fits or (delimiter != " " and all(map(words.is_unit, filter(None, cells))))):
            if found or not _is_comment(written):
                break
            continue
        found.insert(0, cells)
        is_complete = sum(bool(words.unit_in_heading(cell)) and not words.is_unit(cell) for cell in cells) >= 2
        if is_complete or len(found) == _MOST_HEADING_ROWS:
            break
    return found


def _values(rows: list[Row]) -> Array:
    """Roughly, to compare rows by: NaN where a cell is no number."""
    numbers = [[number_and_unit(cell)[0] for cell in cells] for _, cells in rows]
    mark = decimal_mark_of([number for row in numbers for number in row]) or "."
    width = max(map(len, numbers))
    values = np.array([[cell_number(cell_at(row, at), mark) for at in range(width)] for row in numbers], dtype=float)
    return np.where(np.abs(values) < 1e15, values, np.nan)


def _starts_again(earlier: list[Row], row: Row) -> bool:
    """Whether the column that ran most steadily, such as time or depth, is back near its start, as in a new test."""
    values = _values([*earlier[: -1 : 1 + len(earlier) // 8], earlier[-1], row])
    before, now = values[:-1], values[-1]
    path = np.nansum(np.abs(np.diff(before, axis=0)), axis=0)
    steadiness = np.nan_to_num(np.abs(before[-1] - before[0]) / np.where(path > 0, path, np.inf))
    column = int(steadiness.round(6).argmax())
    return bool(abs(now[column] - before[0, column]) < abs(now[column] - before[-1, column]))


def _ends_with_sums(rows: list[Row]) -> bool:
    """Finds a row of totals that has no label, or one in any language."""
    if len(rows) <= _FEWEST_ROWS_TO_TELL_A_SUM:
        return False
    before_last, last = np.abs(np.nan_to_num(_values(rows[-2:])))
    if not (last > 1.5 * before_last).any():  # spares a long table the summing
        return False
    values = _values(rows)
    sums, totals = np.nansum(values[:-1], axis=0), values[-1]
    is_sum = np.isclose(sums, totals, rtol=1e-3, atol=0) & (np.abs(totals) > np.abs(np.nan_to_num(values[:-1])).max(0))
    return bool(is_sum.sum() >= min(2, np.isfinite(totals).sum()) > 0)


def _stretches(rows: list[Row]) -> list[tuple[list[Row], list[Row]]]:
    """Each run of data with the other rows above it. Damaged rows stay in, to be reported by their lines."""
    is_data = [count_numbers(cells) >= 2 and not _is_aside(cells) for _, cells in rows]
    for order, step in ((range(1, len(rows)), -1), (range(len(rows) - 2, -1, -1), 1)):
        sound = None
        for index in order:
            cells = rows[index][1]
            if is_data[index] or not is_data[index + step]:
                sound = None
            elif not _is_aside(cells):
                sound = sound or rows[index + step][1]
                is_data[index] = _is_damaged_data(cells, sound) and (step < 0 or len(cells) == len(sound))
    stretches: list[tuple[list[Row], list[Row]]] = []
    above: list[Row] = []
    for holds_data, run in groupby(zip(is_data, rows, strict=True), key=lambda pair: pair[0]):
        run_rows = [row for _, row in run]
        if holds_data:
            stretches.append((above, run_rows))
        above = [] if holds_data else run_rows
    return [*stretches, (above, [])]


def _goes_on(block: CellBlock, headings: list[list[str]], between: list[Row], data: list[Row]) -> bool:
    if headings and headings[-1] not in block.heading_rows:
        if not all(_is_comment(cells) for _, cells in between):
            return False
    elif not headings and len(block.rows[-1][1]) != len(data[0][1]):
        return False
    if any(_is_summary(cells) for _, cells in between) and not headings and len(data) < 3:
        return False  # more statistics, under names that are not known
    return not _starts_again(block.rows, data[0])


def find_blocks(grid: Grid) -> list[CellBlock]:
    """The pages of a log, whose headings repeat, make one block."""
    blocks: list[CellBlock] = []
    stretches = _stretches([row for row in grid.rows if any(row[1])])
    if len(stretches) > MOST_PAGES + 1:
        raise InputError(
            Text("The numbers fall into more than {most} pages or parts, which is the limit.", most=MOST_PAGES)
        )
    for above, data in stretches:
        if blocks:
            blocks[-1].summary_lines += [line for line, cells in above if _is_summary(cells) and count_numbers(cells)]
        if not data:
            break
        headings = _heading_rows(above[-20:], data, grid.delimiter)
        if not blocks or not _goes_on(blocks[-1], headings, above, data):
            blocks.append(CellBlock(headings, data))
            continue
        if not headings:  # so what stands between may be lost readings
            blocks[-1].rows += [(line, cells) for line, cells in above if not _is_aside(cells)]
        blocks[-1].rows += data
    for block in blocks:
        if _ends_with_sums(block.rows):
            block.summary_lines.insert(0, block.rows.pop()[0])
    return blocks
