"""Which cells of a table make the plate's unevenness: columns of x, y and height, or a matrix."""

import re
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError, at_line
from mechanics.base.text import Text
from mechanics.formats.measured import words
from mechanics.formats.measured.choices import UNIT_SYMBOLS, column_notices, open_choice, unit_notices
from mechanics.formats.measured.rows import cell_at
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop.measurements import MM_PER_LENGTH_UNIT
from mechanics.shop.unevenness import ORIGINS, Unevenness, unevenness

SIGNS = {"high": Text("Too high: it presses harder"), "low": Text("Too low: a wider gap")}
_COLUMN_CHOICES = ("x_column", "y_column", "height_column")
_UNITS = list(MM_PER_LENGTH_UNIT)
_SURELY_MM = (250, 10_000)  # no plate is so many cm or inches across
_X_DOWN = re.compile(r"x[^\\]*\\\W*y", re.IGNORECASE)  # the corner of a matrix, as “x \ y”


@dataclass(frozen=True)
class PlateChoices:
    """None or an empty text leaves a choice to the file. Columns count from 0; choosing one rules out a matrix."""

    x_column: int | None = None
    y_column: int | None = None
    height_column: int | None = None
    place_unit: str = ""
    height_unit: str = ""
    origin: str = ""
    positive: str = ""
    decimal_mark: str = ""

    @property
    def columns(self) -> list[int | None]:
        return [self.x_column, self.y_column, self.height_column]


def _is_matrix(table: MeasuredTable, chosen: PlateChoices) -> bool:
    return all(column is None for column in chosen.columns) and table.is_matrix


def _candidates(table: MeasuredTable) -> list[list[int]]:
    x, y = table.columns_like(words.X), table.columns_like(words.Y)
    heights = table.columns_like(f"{words.HEIGHT}|{words.Z}|{words.GAP}")
    return [x, y, [index for index in heights if index not in x + y]]


def _columns(table: MeasuredTable, given: PlateChoices) -> list[int | None]:
    """A column is taken if it is the only candidate. Of just three, the unnamed ones go in their order."""
    found = [
        fitting[0] if column is None and len(fitting) == 1 else column
        for column, fitting in zip(given.columns, _candidates(table), strict=True)
    ]
    left = [index for index in table.number_columns() if index not in found]
    if len(table.number_columns()) == 3:
        return [left.pop(0) if column is None and left else column for column in found]
    return found


def _matrix_parts(table: MeasuredTable) -> tuple[MeasuredTable, MeasuredTable, MeasuredTable]:
    """The top row, the first column and the rest, each as a table of one column that has a row for every point."""
    (top_line, top), body = table.rows[0], table.rows[1:]
    width = max(len(table.headings), max(index + 1 for index, cell in enumerate(top) if cell))
    cells = [(line, row, at) for line, row in body for at in range(1, width)]

    def part(heading: str, rows: list[tuple[int, list[str]]]) -> MeasuredTable:
        return replace(table, headings=[heading], rows=rows)

    # The corner names the unit of the places, unless it speaks of the heights, or names nothing but a unit.
    of_places = top[0] if re.match(r"\W*[xy]\b", top[0].lower()) and not re.search(words.HEIGHT, top[0].lower()) else ""
    of_heights = top[0] if re.match(f"{words.HEIGHT}|{words.Z}|{words.GAP}", top[0].lower()) else ""
    across = part(of_places, [(top_line, [cell_at(top, at)]) for _, _, at in cells])
    down = part(of_places, [(line, [row[0]]) for line, row, _ in cells])
    heights = part(of_heights, [(line, [cell_at(row, at)]) for line, row, at in cells])
    return (down, across, heights) if _X_DOWN.match(top[0]) else (across, down, heights)


def _sources(table: MeasuredTable, chosen: PlateChoices) -> list[tuple[MeasuredTable, int]]:
    """Where x, y and the height stand."""
    if _is_matrix(table, chosen):
        return [(part, 0) for part in _matrix_parts(table)]
    for choice, column in zip(_COLUMN_CHOICES, chosen.columns, strict=True):
        if column is None:
            raise open_choice(choice)
    if len(set(chosen.columns)) < 3:
        raise InputError(Text("Choose three different columns."))
    return [(table, column) for column in chosen.columns if column is not None]


def _places(sources: list[tuple[MeasuredTable, int]], chosen: PlateChoices) -> tuple[Array, Array]:
    """In the chosen unit. If x and y name different units, each is read in its own."""
    named = [table.unit_of(column, _UNITS) for table, column in sources[:2]]
    unit = chosen.place_unit
    own = named if unit and all(named) and named[0] != named[1] else [unit, unit]
    x, y = (
        table.column(column, chosen.decimal_mark, each)
        * (MM_PER_LENGTH_UNIT[each] / MM_PER_LENGTH_UNIT[unit] if unit else 1)
        for (table, column), each in zip(sources, own, strict=False)
    )
    return x, y


def suggest_plate(table: MeasuredTable, given: PlateChoices) -> PlateChoices:
    """Fills in what the file says or its numbers show. What they leave open stays so."""
    chosen = given
    if not _is_matrix(table, given):
        x_column, y_column, height_column = _columns(table, given)
        chosen = replace(given, x_column=x_column, y_column=y_column, height_column=height_column)
    try:
        sources = _sources(table, chosen)
        x_unit, y_unit, height_unit = (part.unit_of(column, _UNITS) for part, column in sources)
        is_gap = re.search(words.GAP, sources[2][0].headings[sources[2][1]].lower())
        chosen = replace(
            chosen,
            place_unit=given.place_unit or x_unit or y_unit,
            height_unit=given.height_unit or height_unit,
            positive=given.positive or ("" if is_gap else "high"),
        )
        x, y = (values[np.isfinite(values)] for values in _places(sources, chosen))
    except InputError:  # the import reports it
        return chosen
    if not (len(x) and len(y)):
        return chosen
    is_mm = _SURELY_MM[0] <= max(np.ptp(x), np.ptp(y)) <= _SURELY_MM[1]
    is_round_zero = all(min(values.max(), -values.min()) > np.ptp(values) / 4 for values in (x, y))
    return replace(
        chosen,
        place_unit=chosen.place_unit or ("mm" if is_mm else ""),
        origin=given.origin or ("middle" if is_round_zero else ""),
    )


def _reading_notices(table: MeasuredTable, chosen: PlateChoices) -> list[Text]:
    if _is_matrix(table, chosen):
        across, down = "yx" if _X_DOWN.match(table.rows[0][1][0]) else "xy"
        matrix = Text(
            "It is read as a matrix, with {across} in the top row and {down} in the first column, both in {unit}, and the heights in {height_unit}.",
            across=across,
            down=down,
            unit=UNIT_SYMBOLS.get(chosen.place_unit, chosen.place_unit),
            height_unit=UNIT_SYMBOLS.get(chosen.height_unit, chosen.height_unit),
        )
        return [matrix]
    columns = [column for _, column in _sources(table, chosen)]
    found = column_notices(
        table, dict(zip(_COLUMN_CHOICES, zip(columns, _candidates(table), strict=True), strict=True))
    )
    named = {table.unit_of(column, _UNITS) for column in columns[:2]}
    if len(named) == 1 or "" in named:
        found += [notice for column in columns[:2] for notice in unit_notices(table, column, chosen.place_unit)]
    return found + unit_notices(table, columns[2], chosen.height_unit)


def import_plate(table: MeasuredTable, plate_mm: complex, given: PlateChoices) -> Unevenness:
    """With every notice. ``plate_mm`` is the plate's width + i depth."""
    chosen = suggest_plate(table, given)
    if (
        not any(_candidates(table))
        and None in chosen.columns
        and not _is_matrix(table, chosen)
        and given.columns == [None] * 3
    ):
        forms = Text(
            "A grid needs columns of x, y and height, or a matrix with x in its top row, y in its first column and no number in the corner."
        )
        raise open_choice("x_column", forms)
    sources = _sources(table, chosen)
    (x, y), (part, column) = _places(sources, chosen), sources[2]
    height = part.column(column, chosen.decimal_mark, chosen.height_unit)
    is_read, is_placed = np.isfinite(height), np.isfinite(x) & np.isfinite(y)
    if (is_read & ~is_placed).any():
        raise at_line(part.rows[int((is_read & ~is_placed).argmax())][0], Text("A height has no x or no y here."))
    if not is_read.any():
        raise InputError(Text("The table holds no heights."))
    for choice in ("place_unit", "height_unit", "origin", "positive"):
        if not getattr(chosen, choice):
            raise open_choice(choice)
    too_high_mm = height * MM_PER_LENGTH_UNIT[chosen.height_unit] * (1 if chosen.positive == "high" else -1)
    place_mm = (x + 1j * y)[is_read] * MM_PER_LENGTH_UNIT[chosen.place_unit]
    found = unevenness(place_mm, too_high_mm[is_read], chosen.origin, plate_mm)
    meaning = Text(
        "x runs to the right and y to the back. Origin: {origin}. A larger value: {sign}.",
        origin=ORIGINS[chosen.origin],
        sign=SIGNS[chosen.positive],
    )
    notices = [*table.notices, *_reading_notices(table, chosen), meaning, *found.notices]
    if missing := int((is_placed & ~is_read).sum()):
        notices.append(Text("Places without a height are left out: {count}.", count=missing))
    return replace(found, notices=notices)
