"""``diecut die``: the rule, force and centre of pressure of a layout."""

import argparse
import math
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from diecut_gui.cli import arguments as shared
from mechanics import Design, InputError, analyze, load_design, save_design
from mechanics.base.errors import about_file
from mechanics.base.numbers import parse_number
from mechanics.base.table import Table
from mechanics.base.text import Text, quantity
from mechanics.design.blank import KINDS
from mechanics.design.die import Die
from mechanics.design.file import is_design
from mechanics.layout.kept import kept_placement, kept_reading, typed_job_notices
from mechanics.layout.lines import points_on
from mechanics.layout.reading import KIND_LABELS, MM_PER_UNIT, PLACEMENT, Placed, Reading, job_table


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(
        commands, "die", "read a DXF, CF2, DDES2, HPGL, SVG or PDF layout: its rule, force and centre of pressure", _run
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="a layout, or a design that keeps one")
    parser.add_argument("--page", type=int, metavar="N", help="of a PDF that has several, counted from 1")
    parser.add_argument("--units", choices=MM_PER_UNIT, default="", help="of the file, whatever it declares")
    parser.add_argument(
        "--assign", action="append", type=shared.assignment, default=[], metavar="GROUP=KIND",
        help=f"a group by its number in the list, as {', '.join(KIND_LABELS)}; repeatable",
    )  # fmt: skip
    parser.add_argument(
        "--line", action="append", nargs=3, dest="picks", default=[], metavar=("X", "Y", "KIND"),
        help="give a kind to the line or arc through this point, in mm in the file's coordinates; repeatable",
    )  # fmt: skip
    parser.add_argument(
        "--box", action="append", nargs=5, dest="picks", default=[], metavar=("X1", "Y1", "X2", "Y2", "KIND"),
        help="give a kind to all the lines that lie wholly in this box; repeatable",
    )  # fmt: skip
    parser.add_argument("--list-lines", action="store_true", help="list every line, with a point on it for --line")
    parser.add_argument("--count-bridges", action="store_true", help="count gaps that seem to be bridges as rule")
    parser.add_argument("--doubled-once", action="store_true", help="count lines that lie on each other once")
    parser.add_argument("--confirm", action="store_true", help="accept the assumed units and every guessed kind")
    for declared in PLACEMENT:
        shared.add_setting(parser, declared)
        parser.set_defaults(**{declared.key: None})  # a kept die then stays where it is
    parser.add_argument(
        "--design", metavar="DESIGN", help="gives the forces per length, and takes the job for -o (default: cam)"
    )
    shared.add_set(parser)
    shared.add_output(parser, required=False)
    shared.add_json(parser)


def _assigned(assignments: list[tuple[str, str]], groups: int) -> dict[int, str]:
    for number, kind in assignments:
        if number not in map(str, range(1, groups + 1)) or kind not in KIND_LABELS:
            raise InputError(
                Text(
                    "--assign takes a group from 1 to {count} and one of: {kinds}.",
                    count=groups,
                    kinds=", ".join(KIND_LABELS),
                )
            )
    return {int(number) - 1: kind for number, kind in assignments}


def _with_picks(reading: Reading, picks: list[list[str]]) -> Reading:
    for *typed, kind in picks:
        numbers = [parse_number(text) for text in typed]
        if not all(map(math.isfinite, numbers)):
            raise InputError(Text("“{typed}” is not a number.", typed=" ".join(typed)))
        places = list(map(complex, numbers[::2], numbers[1::2]))
        found = reading.line_at(places[0]) if len(places) == 1 else reading.lines_in(places[0], places[1])
        if not found:
            raise InputError(
                Text("There is no line at “{place}”. --list-lines shows where the lines are.", place=" ".join(typed))
            )
        reading = reading.with_lines(found, kind)
    return reading


def _lines_json(reading: Reading) -> list[dict[str, Any]]:
    listed = []
    for pieces, kind in reading.each_line_mm():
        through = points_on(pieces, 0.3)[len(pieces) // 3]  # off the middle, where lines often cross
        listed.append(
            {
                "group": int(pieces.group[0]) + 1,
                "kind": kind,
                "length_mm": float(pieces.length.sum()),
                "through_mm": [float(through.real), float(through.imag)],
            }
        )
    return listed


def _lines_table(reading: Reading) -> Table:
    rows = [
        (
            *(f"{each:.2f}" for each in line["through_mm"]),
            str(line["group"]),
            line["kind"],
            quantity(line["length_mm"], "mm", 6),
        )
        for line in _lines_json(reading)
    ]
    return Table(Text("Lines"), ("X", "Y", "Group", "Kind", "Length"), rows)


def _die_json(placed: Placed, die: Die) -> dict[str, Any]:
    reading, copies, centre = placed.reading, len(placed.copies), die.centre_mm
    groups = zip(reading.layout.groups, reading.kinds, reading.group_lengths_mm.tolist(), strict=True)
    return {
        "page": reading.layout.page,
        "pages": reading.layout.pages,
        "units": reading.units,
        "length_mm": {kind: copies * reading.length_mm(kind) for kind in (*KINDS, "unknown")},
        "doubled_mm": {kind: copies * reading.doubled_mm(kind) for kind in KINDS},
        "bridge_gaps_mm": {kind: copies * reading.bridge_gaps_mm(kind) for kind in KINDS},
        "size_mm": [placed.size_mm.real, placed.size_mm.imag],
        "cut_centre_in_file_mm": [reading.centre_mm("cut").real, reading.centre_mm("cut").imag],
        "force_kn": die.force_kn,
        "offset_mm": centre.real,
        "back_offset_mm": centre.imag,
        "groups": [{"name": group.name, "kind": kind, "length_mm": length} for group, kind, length in groups],
        "notices": [str(notice) for notice in reading.notices],
    }


def _opened(arguments: argparse.Namespace) -> tuple[Design, Reading]:
    """The design that takes the die, and the layout as its file gives it or as a design kept it."""
    if not (arguments.file.is_file() and is_design(arguments.file)):
        from mechanics.formats.layouts.file import read_layout

        return shared.design_of(arguments), Reading(read_layout(arguments.file, page=arguments.page))
    keeper = load_design(arguments.file, None if arguments.design else dict(arguments.set))
    with about_file(arguments.file):
        reading = kept_reading(keeper.die)
    if arguments.design:
        keeper = load_design(arguments.design).with_job_of(keeper).with_values(dict(arguments.set))
    return keeper, reading


def _with_choices(reading: Reading, arguments: argparse.Namespace) -> Reading:
    given = {
        "chosen_units": arguments.units,
        "chosen_kinds": _assigned(arguments.assign, len(reading.layout.groups)),
        "count_doubled_once": arguments.doubled_once,
        "count_bridges": arguments.count_bridges,
    }
    if changes := {name: value for name, value in given.items() if value}:
        reading = replace(reading, **changes)
    reading = _with_picks(reading, arguments.picks)
    return reading.confirmed() if arguments.confirm else reading


def _run(arguments: argparse.Namespace) -> int:
    base, reading = _opened(arguments)
    reading = _with_choices(reading, arguments)
    given = {each.key: value for each in PLACEMENT if (value := getattr(arguments, each.key)) is not None}
    placed = Placed(reading, kept_placement(base.die, reading.layout.name) | given)
    die, notices = placed.die_in(base), reading.notices
    try:
        if arguments.output:
            result = analyze(placed.applied_to(base))
            save_design(result.design, arguments.output)
            notices += typed_job_notices(base, result.design)
            if (fit := result.check("die_fits")).status != "pass":
                notices.append(fit.text)
    finally:  # the notices may tell why the job cannot be saved
        for notice in notices:
            print(f"diecut: note: {notice}", file=sys.stderr)
    if arguments.json:
        shared.print_json(_die_json(placed, die) | ({"lines": _lines_json(reading)} if arguments.list_lines else {}))
        return 0
    groups = zip(reading.layout.groups, reading.kinds, reading.group_lengths_mm, strict=True)
    rows = [
        (str(number), group.name, kind, quantity(length, "mm", 6))
        for number, (group, kind, length) in enumerate(groups, 1)
    ]
    is_short = len(reading.bridges_mm) and not reading.count_bridges
    hint = Text("--count-bridges counts the gaps at bridges as rule.") if is_short else ""
    shared.print_titled_table(
        Table(reading.layout.title, ("Group", "Layer, colour or line type", "Kind", "Length"), rows, hint)
    )
    if arguments.list_lines:
        shared.print_titled_table(_lines_table(reading))
    shared.print_titled_table(job_table(die, placed))
    return 0
