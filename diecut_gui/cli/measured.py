"""``diecut measured``: a force curve, a cam or the plate's unevenness from a measured table."""

import argparse
import math
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from diecut_gui.cli import arguments as shared
from mechanics import Design, InputError, analyze, save_design
from mechanics.base.arrays import scalar
from mechanics.base.errors import about_file
from mechanics.base.table import Table
from mechanics.base.text import Text, joined, quantity
from mechanics.formats.measured.rows import OpenChoiceError
from mechanics.shop.measurements import CAM_FORMS, MM_PER_LENGTH_UNIT, N_PER_FORCE_UNIT
from mechanics.shop.unevenness import ORIGINS

if TYPE_CHECKING:
    from mechanics.formats.measured.table import MeasuredTable

_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}
_PERIODS = {"180": 180.0, "360": 360.0, "720": 720.0, "pi": math.pi, "2pi": math.tau, "4pi": 2 * math.tau}
_VALUES = {
    "depth_unit": list(MM_PER_LENGTH_UNIT),
    "force_unit": list(N_PER_FORCE_UNIT),
    "unit": [*MM_PER_LENGTH_UNIT, "lift"],
    "form": list(CAM_FORMS),
    "place_unit": list(MM_PER_LENGTH_UNIT),
    "height_unit": list(MM_PER_LENGTH_UNIT),
    "origin": list(ORIGINS),
    "positive": ["high", "low"],
    "decimal_mark": ["point", "comma"],
}


def _add_choice(parser: argparse.ArgumentParser, choice: str, help_text: str) -> None:
    parser.add_argument(_option(choice), type=str.lower, choices=_VALUES[choice], default="", help=help_text)


def _add_column(parser: argparse.ArgumentParser, choice: str, holding: str) -> None:
    parser.add_argument(_option(choice), metavar="COLUMN", help=f"of {holding}: its number from 1, or its heading")


def _option(choice: str) -> str:
    return "--" + choice.replace("_", "-")


def _add_shared(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="CSV, text, xlsx or xls")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    parser.add_argument("--table", type=int, metavar="N", help="counted from 1, within --sheet if that is given")
    parser.add_argument("--decimal-mark", choices=_MARKS, metavar="{point,comma}", help="where the file leaves it open")
    parser.add_argument("--design", metavar="DESIGN", help="takes the measurement for -o (default: cam)")
    shared.add_set(parser)
    shared.add_output(parser, required=False)
    shared.add_json(parser)


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "measured", "read a measured force curve, cam or plate from a table", None)
    kinds = parser.add_subparsers(metavar="KIND", required=True)

    force = shared.add_command(kinds, "force", "read the cutting force against depth", _run_force)
    _add_shared(force)
    _add_column(force, "depth_column", "the depth")
    _add_column(force, "force_column", "the force")
    _add_choice(force, "depth_unit", "of depths that carry no unit in their cells")
    _add_choice(force, "force_unit", "of forces that carry no unit in their cells")
    force.add_argument("--to-deepest", action="store_true", help="end the cut at the deepest point, not at the peak")
    force.add_argument("--keep-thickness", action="store_true", help="leave the design's board thickness as it is")
    force.add_argument("--take-force", action="store_true", help="make the peak the job's force")

    cam = shared.add_command(kinds, "cam", "read a cam's outline", _run_cam)
    _add_shared(cam)
    _add_choice(cam, "form", "angle with radius, with the surface's lift or with the roller's; or x and y")
    _add_column(cam, "first_column", "the angle or x")
    _add_column(cam, "second_column", "the radius, lift or y")
    _add_choice(cam, "unit", "of length; “lift” scales a lift to the design's")
    cam.add_argument("--period", choices=_PERIODS, help="the angle of the whole table, in the table's own unit")
    cam.add_argument("--mirrored", action="store_true", help="the angles run against the shaft's")
    cam.add_argument("--smoothing-mm", type=shared.number, metavar="N", help="the tolerance (default: the design's)")
    cam.add_argument(
        "--keep-dimensions", action="store_true", help="leave the design's base radius and lift as they are"
    )

    plate = shared.add_command(kinds, "plate", "read a grid of the plate's unevenness", _run_plate)
    _add_shared(plate)
    _add_column(plate, "x_column", "x, to the right")
    _add_column(plate, "y_column", "y, to the back")
    _add_column(plate, "height_column", "the height")
    _add_choice(plate, "place_unit", "of x and y that carry no unit in their cells")
    _add_choice(plate, "height_unit", "of heights that carry no unit in their cells")
    _add_choice(plate, "origin", "the plate's middle or its front left corner; “centred” centres the grid on the plate")
    _add_choice(plate, "positive", "whether a larger value is too high and presses harder (default), or is a wider gap")


def _chosen_table(arguments: argparse.Namespace, kind: str) -> "MeasuredTable":
    from mechanics.formats.measured.table import likely_table, read_tables

    tables = read_tables(arguments.file)
    if arguments.sheet is not None:
        sheets = ", ".join(dict.fromkeys(table.sheet for table in tables))
        tables = [table for table in tables if table.sheet.casefold() == arguments.sheet.casefold()]
        if not tables:
            raise InputError(Text("--sheet takes a sheet that has a table: {names}.", names=sheets or "–"))
    if arguments.table is None:
        return likely_table(tables, kind)
    if not 1 <= arguments.table <= len(tables):
        places = joined("; ", *(joined(": ", str(number), table.place) for number, table in enumerate(tables, 1)))
        raise InputError(Text("{option} takes one of: {values}.", option="--table", values=places))
    return tables[int(arguments.table) - 1]


def _how_to_choose(table: "MeasuredTable", choice: str) -> Text:
    from mechanics.formats.measured.choices import column_name

    values = _VALUES.get(choice) or [column_name(table, index) for index in table.number_columns()]
    return Text("{option} takes one of: {values}.", option=_option(choice), values="; ".join(values))


def _column(table: "MeasuredTable", arguments: argparse.Namespace, choice: str) -> int | None:
    if (typed := getattr(arguments, choice)) is None:
        return None
    columns, headings = range(len(table.headings)), [heading.casefold() for heading in table.headings]
    found = (
        [index for index in columns if typed == str(index + 1)]
        or [index for index in columns if typed.casefold() == headings[index]]
        or [index for index in columns if not typed.isdigit() and typed.casefold() in headings[index]]
    )
    if len(found) != 1:
        raise InputError(_how_to_choose(table, choice))
    return found[0]


@contextmanager
def _naming_the_option(table: "MeasuredTable", path: Path) -> Iterator[None]:
    with about_file(path):
        try:
            yield
        except OpenChoiceError as error:
            raise InputError(joined(" ", error.text, _how_to_choose(table, error.choice))) from error


def _finish(
    arguments: argparse.Namespace, design: Design, changes: dict[str, Any], report: dict[str, Any], summary: Table
) -> int:
    if arguments.output:
        save_design(analyze(design.with_values(changes)).design, arguments.output)
    for notice in report["notices"]:
        print(f"diecut: note: {notice}", file=sys.stderr)
    return shared.show(arguments, report, summary)


def _run_force(arguments: argparse.Namespace) -> int:
    from mechanics.formats.measured.choices import ForceChoices, import_force

    design, table = shared.design_of(arguments), _chosen_table(arguments, "force")
    with _naming_the_option(table, arguments.file):
        given = ForceChoices(
            _column(table, arguments, "depth_column"),
            _column(table, arguments, "force_column"),
            arguments.depth_unit,
            arguments.force_unit,
            _MARKS.get(arguments.decimal_mark, ""),
            ends_at_peak=not arguments.to_deepest,
        )
        curve, _, _ = import_force(table, given)
    peak_n, depth_mm = round(float(curve.force_n.max()), 6), round(float(curve.depth_mm[-1]), 8)
    report = {"peak_force_n": peak_n, "depth_mm": depth_mm, "notices": list(map(str, curve.notices))}
    rows = [(Text("Peak force"), quantity(peak_n, "n", 6)), (Text("Depth"), quantity(depth_mm, "mm"))]
    changes = curve.values(sets_thickness=not arguments.keep_thickness, sets_force=arguments.take_force)
    return _finish(arguments, design, changes, report, Table(Text("Measured force curve"), (), rows))


def _run_cam(arguments: argparse.Namespace) -> int:
    from mechanics.formats.measured.choices import CamChoices, import_cam

    design, table = shared.design_of(arguments), _chosen_table(arguments, "cam")
    with _naming_the_option(table, arguments.file):
        given = CamChoices(
            arguments.form,
            _column(table, arguments, "first_column"),
            _column(table, arguments, "second_column"),
            arguments.unit,
            _PERIODS.get(arguments.period),
            _MARKS.get(arguments.decimal_mark, ""),
            arguments.mirrored,
        )
        outline = import_cam(table, design, given)
    if arguments.smoothing_mm is not None:
        design = design.with_values({"cam.smoothing_mm": arguments.smoothing_mm})
    sized = outline.values(design.cam.smoothing_mm, sets_dimensions=True)
    base_mm, lift_mm = sized["cam.base_radius_mm"], sized["cam.lift_mm"]
    report = {"base_radius_mm": base_mm, "lift_mm": lift_mm, "notices": list(map(str, outline.notices))}
    rows = [(Text("Base radius"), quantity(base_mm, "mm", 6)), (Text("Lift"), quantity(lift_mm, "mm", 6))]
    changes = outline.values(design.cam.smoothing_mm, sets_dimensions=not arguments.keep_dimensions)
    return _finish(arguments, design, changes, report, Table(Text("Measured cam"), (), rows))


def _run_plate(arguments: argparse.Namespace) -> int:
    from mechanics.formats.measured.plate_grid import PlateChoices, import_plate

    design, table = shared.design_of(arguments), _chosen_table(arguments, "plate")
    plate_mm = complex(*map(scalar, design.plate.size_mm(analyze(design).press.drive.span_mm)))
    with _naming_the_option(table, arguments.file):
        x, y, height = (_column(table, arguments, choice) for choice in ("x_column", "y_column", "height_column"))
        units, mark = (arguments.place_unit, arguments.height_unit), _MARKS.get(arguments.decimal_mark, "")
        given = PlateChoices(x, y, height, *units, arguments.origin, arguments.positive, mark)
        found = import_plate(table, plate_mm, given)
    changes, range_mm = found.values(), round(found.range_mm, 6)
    points = changes["plate.surface_points"]
    report = {"range_mm": range_mm, "points_mm": points, "notices": list(map(str, found.notices))}
    rows = [(Text("Points"), str(len(points))), (Text("From lowest to highest"), quantity(range_mm, "mm"))]
    for label, at in (
        (Text("Highest at x, y"), found.height_mm.argmax()),
        (Text("Lowest at x, y"), found.height_mm.argmin()),
    ):
        rows.append((label, ", ".join(quantity(each, "mm") for each in points[at][:2])))
    return _finish(arguments, design, changes, report, Table(Text("Measured unevenness"), (), rows))
