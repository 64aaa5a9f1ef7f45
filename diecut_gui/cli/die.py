"""``diecut die``: the rule, force and centre of pressure of a layout."""

import argparse
import sys
from pathlib import Path
from typing import Any

from diecut_gui.cli import arguments as shared
from mechanics import Design, InputError, analyze, save_design
from mechanics.base.sheet import Sheet
from mechanics.base.text import Text, quantity
from mechanics.design.die import KINDS
from mechanics.die import layout


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(
        commands, "die", "read a DXF or CF2 layout: its rule, force and centre of pressure", _run
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--units", choices=layout.MM_PER_UNIT, default="", help="of the file, whatever it declares")
    parser.add_argument(
        "--assign", action="append", type=shared.assignment, default=[], metavar="GROUP=KIND",
        help=f"a group by its number in the list, as {', '.join(layout.KIND_LABELS)}; repeatable",
    )  # fmt: skip
    parser.add_argument("--doubled-once", action="store_true", help="count lines that lie on each other once")
    for declared in layout.PLACEMENT:
        shared.add_setting(parser, declared)
    parser.add_argument(
        "--design", metavar="DESIGN", help="gives the forces per length, and takes the job for -o (default: cam)"
    )
    shared.add_set(parser)
    shared.add_output(parser, required=False)
    shared.add_json(parser)


def _assigned(assignments: list[tuple[str, str]], groups: int) -> dict[int, str]:
    for number, kind in assignments:
        if number not in map(str, range(1, groups + 1)) or kind not in layout.KIND_LABELS:
            raise InputError(
                Text(
                    "--assign takes a group from 1 to {count} and one of: {kinds}.",
                    count=groups,
                    kinds=", ".join(layout.KIND_LABELS),
                )
            )
    return {int(number) - 1: kind for number, kind in assignments}


def _die_json(placed: layout.Placed, design: Design) -> dict[str, Any]:
    reading, copies, centre = placed.reading, len(placed.copies), design.die.centre_mm
    groups = zip(reading.layout.groups, reading.kinds, reading.group_lengths_mm.tolist(), strict=True)
    return {
        "units": reading.units,
        "length_mm": {kind: copies * reading.length_mm(kind) for kind in (*KINDS, "unknown")},
        "doubled_mm": {kind: copies * reading.doubled_mm(kind) for kind in KINDS},
        "size_mm": [placed.size_mm.real, placed.size_mm.imag],
        "cut_centre_in_file_mm": [reading.centre_mm("cut").real, reading.centre_mm("cut").imag],
        "force_kn": design.die.force_kn,
        "offset_mm": centre.real,
        "back_offset_mm": centre.imag,
        "groups": [{"name": group.name, "kind": kind, "length_mm": length} for group, kind, length in groups],
        "notices": [str(notice) for notice in reading.notices],
    }


def _run(arguments: argparse.Namespace) -> int:
    from mechanics.formats.layouts.file import read_layout

    base, found = shared.design_of(arguments), read_layout(arguments.file)
    reading = layout.Reading(
        found, arguments.units, _assigned(arguments.assign, len(found.groups)), arguments.doubled_once
    )
    placed = layout.Placed(reading, vars(arguments))
    for notice in reading.notices:
        print(f"diecut: note: {notice}", file=sys.stderr)
    # Unchecked, so that a layout in absurd units is still reported; a design is checked before it is saved.
    design = base.with_unchecked(placed.die_values())
    if arguments.output:
        if not design.die.has_rule:
            raise InputError(Text("No line is known to be rule: assign the groups."))
        save_design(analyze(placed.applied_to(base)).design, arguments.output)
    if arguments.json:
        shared.print_json(_die_json(placed, design))
        return 0
    groups = zip(found.groups, reading.kinds, reading.group_lengths_mm, strict=True)
    rows = [
        (str(number), group.name, kind, quantity(length, "mm", 6))
        for number, (group, kind, length) in enumerate(groups, 1)
    ]
    shared.print_sheet(Sheet(found.name, ("Group", "Layer / colour / linetype, or CF2 type", "Kind", "Length"), rows))
    shared.print_sheet(layout.job_sheet(design.die, placed))
    return 0
