"""Which columns and units of a table make a force curve or a cam: what the file says, and what must be asked."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text, sentences
from mechanics.design import Design
from mechanics.design.design import require_cam
from mechanics.formats.measured import words
from mechanics.formats.measured.rows import OpenChoiceError
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop import measurements
from mechanics.shop.measurements import CAM_FORMS, DEG_PER_ANGLE_UNIT, MM_PER_LENGTH_UNIT, N_PER_FORCE_UNIT

SCALED_LIFT = "lift"  # in place of a unit: the lift is scaled to the design's
UNIT_SYMBOLS = {"um": "µm", "n": "N", "dan": "daN", "kn": "kN"}  # those that differ from their key
LABELS = {
    "depth_column": Text("Depth column"),
    "force_column": Text("Force column"),
    "depth_unit": Text("Unit of depth"),
    "force_unit": Text("Unit of force"),
    "form": Text("The table holds"),
    "first_column": Text("Angle or x"),
    "second_column": Text("Radius, lift or y"),
    "unit": Text("Unit of length"),
    "x_column": Text("x, to the right"),
    "y_column": Text("y, to the back"),
    "height_column": Text("Height column"),
    "place_unit": Text("Unit of x and y"),
    "height_unit": Text("Unit of height"),
    "origin": Text("Origin of x and y"),
    "positive": Text("A larger value means"),
}
# A largest radius in this range can only be in mm: in cm or inches the cam would be over 2 m across.
_SURELY_MM = (100, 1000)


@dataclass(frozen=True)
class ForceChoices:
    """None or an empty text leaves a choice to the file. Columns count from 0."""

    depth_column: int | None = None
    force_column: int | None = None
    depth_unit: str = ""
    force_unit: str = ""
    decimal_mark: str = ""
    ends_at_peak: bool = True


@dataclass(frozen=True)
class CamChoices:
    """None or an empty text leaves a choice to the file. Columns count from 0."""

    form: str = ""
    first_column: int | None = None
    second_column: int | None = None
    unit: str = ""
    period: float | None = None  # the span of the table's angles after which it repeats
    decimal_mark: str = ""
    mirrored: bool = False


def column_name(table: MeasuredTable, index: int) -> str:
    return f"{index + 1}: {table.headings[index]}".removesuffix(": ")


def open_choice(choice: str, reason: Text | None = None) -> OpenChoiceError:
    asked = Text("The file does not say it, so choose: {what}.", what=LABELS[choice])
    return OpenChoiceError(sentences(reason, asked) if reason else asked, choice)


def _candidates(table: MeasuredTable, pattern: str, units: Mapping[str, float]) -> list[int]:
    """The columns whose name and unit both fit; failing that, their name; failing that, their unit."""
    by_unit = [index for index in table.number_columns() if table.unit_of(index, list(units))]
    by_name = table.columns_like(pattern)
    return [index for index in by_name if index in by_unit] or by_name or by_unit


def _two_columns(
    table: MeasuredTable, given: Sequence[int | None], candidates: Sequence[list[int]]
) -> tuple[int | None, int | None]:
    """A column is taken if it is the only candidate, or the only one left. Two unnamed ones go in their order."""
    first, second = given
    if first is None and len(fitting := [index for index in candidates[0] if index != second]) == 1:
        first = fitting[0]
    if second is None and len(fitting := [index for index in candidates[1] if index != first]) == 1:
        second = fitting[0]
    if len(table.number_columns()) == 2:
        left = [index for index in table.number_columns() if index not in (first, second)]
        first = left.pop(0) if first is None else first
        second = left.pop(0) if second is None else second
    return first, second


def _unit_of(table: MeasuredTable, column: int | None, units: Mapping[str, float]) -> str:
    return "" if column is None else table.unit_of(column, list(units))


def column_notices(table: MeasuredTable, taken: Mapping[str, tuple[int, list[int]]]) -> list[Text]:
    return [
        Text(
            "{what}: column {column} is taken, though no heading says so.",
            what=LABELS[choice],
            column=column_name(table, index),
        )
        for choice, (index, candidates) in taken.items()
        if index not in candidates
    ]


def unit_notices(table: MeasuredTable, column: int, unit: str) -> list[Text]:
    """Where the file does not simply name the unit that is taken."""
    stated = words.unit_in_heading(table.headings[column])
    named = {"column": column_name(table, column), "unit": UNIT_SYMBOLS.get(unit, unit)}
    if stated == unit or "" not in table.units_in_cells(column):
        return []
    if stated:
        return [Text("Column {column} names another unit, but is read in {unit}.", **named)]
    return [Text("In column {column}, numbers without a unit are read in {unit}.", **named)]


def _force_candidates(table: MeasuredTable) -> tuple[list[int], list[int]]:
    return _candidates(table, words.DEPTH, MM_PER_LENGTH_UNIT), _candidates(table, words.FORCE, N_PER_FORCE_UNIT)


def suggest_force(table: MeasuredTable, given: ForceChoices) -> ForceChoices:
    """Fills in what the file says. What it leaves open stays so."""
    depth, force = _two_columns(table, (given.depth_column, given.force_column), _force_candidates(table))
    return replace(
        given,
        depth_column=depth,
        force_column=force,
        depth_unit=given.depth_unit or _unit_of(table, depth, MM_PER_LENGTH_UNIT),
        force_unit=given.force_unit or _unit_of(table, force, N_PER_FORCE_UNIT),
    )


def import_force(table: MeasuredTable, given: ForceChoices) -> tuple[measurements.ForceCurve, Array, Array]:
    """The curve, with every notice, and the depths in mm and forces in N as they were measured."""
    chosen = suggest_force(table, given)
    depth_column, force_column = chosen.depth_column, chosen.force_column
    if depth_column is None or force_column is None:
        raise open_choice("depth_column" if depth_column is None else "force_column")
    depth, force = table.pairs(depth_column, force_column, chosen.decimal_mark, (chosen.depth_unit, chosen.force_unit))
    if not chosen.depth_unit or not chosen.force_unit:
        raise open_choice("force_unit" if chosen.depth_unit else "depth_unit")
    depth_mm, force_n = depth * MM_PER_LENGTH_UNIT[chosen.depth_unit], force * N_PER_FORCE_UNIT[chosen.force_unit]
    curve = measurements.force_curve(depth_mm, force_n, ends_at_peak=chosen.ends_at_peak)
    depths, forces = _force_candidates(table)
    notices = [
        *table.notices,
        *column_notices(table, {"depth_column": (depth_column, depths), "force_column": (force_column, forces)}),
        *unit_notices(table, depth_column, chosen.depth_unit),
        *unit_notices(table, force_column, chosen.force_unit),
        *curve.notices,
    ]
    return replace(curve, notices=notices), depth_mm, force_n


def _cam_candidates(table: MeasuredTable, form: str) -> tuple[list[int], list[int]]:
    if form == "xy":
        return table.columns_like(words.X), table.columns_like(words.Y)
    pattern = {"radius": words.RADIUS, "": f"{words.RADIUS}|{words.LIFT}"}.get(form, words.LIFT)
    return _candidates(table, words.ANGLE, DEG_PER_ANGLE_UNIT), _candidates(table, pattern, MM_PER_LENGTH_UNIT)


def _form_by_headings(table: MeasuredTable, second_column: int | None) -> str:
    if second_column is not None:
        heading = table.headings[second_column].lower()
        patterns = {"lift": words.LIFT, "radius": words.RADIUS, "xy": words.Y}
        form = next((form for form, pattern in patterns.items() if re.search(pattern, heading)), "")
        return "roller-lift" if form == "lift" and re.search(words.ROLLER, heading) else form
    if table.columns_like(words.X) and table.columns_like(words.Y):
        return "xy"
    for pattern in (words.RADIUS, words.LIFT):  # a radius needs nothing from the design, so it goes first
        if columns := table.columns_like(pattern):
            return _form_by_headings(table, columns[0])
    return ""


def _form_by_values(first: Array, second: Array) -> str:
    """Points go round the shaft, a lift starts from zero, and a radius stays well above it."""
    if min(first.max(), -first.min(), second.max(), -second.min()) > np.ptp(second) / 8:
        return "xy"
    if abs(second.min()) <= np.ptp(second) / 50:
        return "lift"
    return "radius" if second.min() > second.max() / 4 else ""


def _period(angles: Array, unit: str) -> float:
    if unit == "rad" or (not unit and np.ptp(angles) <= math.tau * 1.001):
        return math.radians(max(measurements.likely_period(np.degrees(angles)), 180.0))
    return max(measurements.likely_period(angles), 180.0)


def _cam_pairs(table: MeasuredTable, chosen: CamChoices) -> tuple[Array, Array]:
    if chosen.first_column is None or chosen.second_column is None:
        raise open_choice("first_column" if chosen.first_column is None else "second_column")
    unit = "" if chosen.unit == SCALED_LIFT else chosen.unit
    first_unit = unit if chosen.form == "xy" else _unit_of(table, chosen.first_column, DEG_PER_ANGLE_UNIT)
    first, second = table.pairs(chosen.first_column, chosen.second_column, chosen.decimal_mark, (first_unit, unit))
    x_unit, y_unit = (_unit_of(table, at, MM_PER_LENGTH_UNIT) for at in (chosen.first_column, chosen.second_column))
    if (
        chosen.form == "xy"
        and x_unit
        and y_unit
        and x_unit != y_unit
        and "" in table.units_in_cells(chosen.first_column)
    ):
        raise InputError(Text("x and y must be in the same unit."))
    return first, second


def suggest_cam(table: MeasuredTable, given: CamChoices) -> CamChoices:
    """Fills in what the file says or its numbers show. What they leave open stays so."""
    form = given.form or _form_by_headings(table, given.second_column)
    columns = _two_columns(table, (given.first_column, given.second_column), _cam_candidates(table, form))
    unit = given.unit or _unit_of(table, columns[1], MM_PER_LENGTH_UNIT)
    chosen = replace(given, form=form, first_column=columns[0], second_column=columns[1], unit=unit)
    try:
        first, second = _cam_pairs(table, chosen)
    except InputError:  # the import reports it
        return chosen
    form = form or _form_by_values(first, second)
    largest = np.hypot(first, second).max() if form == "xy" else second.max()
    if not unit and form in ("xy", "radius") and _SURELY_MM[0] <= largest <= _SURELY_MM[1]:
        unit = "mm"
    period = given.period or _period(first, _unit_of(table, columns[0], DEG_PER_ANGLE_UNIT))
    return replace(chosen, form=form, unit=unit, period=period)


def import_cam(table: MeasuredTable, design: Design, given: CamChoices) -> measurements.CamOutline:
    """The outline, with every notice."""
    require_cam(design)
    chosen = suggest_cam(table, given)
    first, second = _cam_pairs(table, chosen)
    assert chosen.first_column is not None and chosen.second_column is not None and chosen.period
    if not chosen.form or not chosen.unit:
        raise open_choice("unit" if chosen.form else "form")
    scale = None if chosen.unit == SCALED_LIFT else MM_PER_LENGTH_UNIT[chosen.unit]
    outline = measurements.cam_from_columns(
        design, chosen.form, first, second, scale, chosen.period, mirrored=chosen.mirrored
    )
    firsts, seconds = _cam_candidates(table, chosen.form)
    taken = {"first_column": (chosen.first_column, firsts), "second_column": (chosen.second_column, seconds)}
    notices = [*table.notices, *column_notices(table, taken)]
    if chosen.form != _form_by_headings(table, chosen.second_column):
        notices.append(Text("The table is read as: {form}.", form=CAM_FORMS[chosen.form]))
    if scale:
        notices += unit_notices(table, chosen.second_column, chosen.unit)
    if chosen.form not in ("xy", "radius"):
        notices.append(
            Text("The lift stands on the design's base radius, {radius:mm}.", radius=design.cam.base_radius_mm)
        )
    return replace(outline, notices=[*notices, *outline.notices])
