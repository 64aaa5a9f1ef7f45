"""The commands about real jobs and real machines: die, tilt, tolerance and age."""

import argparse
import math
import sys
from pathlib import Path
from typing import Any

from diecut_gui.cli import arguments as shared
from mechanics import Design, InputError, analyze, save_design
from mechanics.base.sheet import Sheet
from mechanics.base.text import Text, quantity
from mechanics.design.die import KINDS
from mechanics.die import layout
from mechanics.studies import ageing, tilt_budget, tolerance


def register(commands: shared.Commands) -> None:
    die = shared.add_command(commands, "die", "read a DXF or CF2 layout: its rule, force and centre of pressure", _die)
    die.add_argument("file", type=Path, metavar="FILE")
    die.add_argument("--units", choices=layout.MM_PER_UNIT, default="", help="of the file, whatever it declares")
    die.add_argument(
        "--assign", action="append", type=shared.assignment, default=[], metavar="GROUP=KIND",
        help=f"a group by its number in the list, as {', '.join(layout.KIND_LABELS)}; repeatable",
    )  # fmt: skip
    die.add_argument("--doubled-once", action="store_true", help="count lines that lie on each other once")
    for declared in layout.PLACEMENT:
        shared.add_setting(die, declared)
    die.add_argument(
        "--design", metavar="DESIGN", help="gives the forces per length, and takes the job for -o (default: cam)"
    )
    shared.add_set(die)
    shared.add_output(die, required=False)
    shared.add_json(die)

    for name, summary, run in (
        ("tilt", "split the plate's skew by cause, and find the shim", _tilt),
        ("tolerance", "worst case, RSS and Monte Carlo of the skew at the cut", _tolerance),
        ("age", "what wear does over the years, and when each limit is reached", _age),
    ):
        parser = shared.add_command(commands, name, summary, run)
        shared.add_design(parser)
        shared.add_json(parser)
        if name == "tolerance":
            for declared in (tolerance.SAMPLES, tolerance.SEED):
                parser.add_argument(
                    f"--{declared.key}",
                    type=int,
                    default=int(declared.default),
                    metavar="N",
                    help=f"{declared.help} Default: %(default)s.",
                )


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


def _die(arguments: argparse.Namespace) -> int:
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


def _show(arguments: argparse.Namespace, report: dict[str, Any], *sheets: Sheet) -> int:
    if arguments.json:
        shared.print_json(report)
    else:
        for sheet in sheets:
            shared.print_sheet(sheet)
    return 0


def _tilt(arguments: argparse.Namespace) -> int:
    budget = tilt_budget.tilt_budget(shared.design_of(arguments))
    return _show(arguments, budget.as_json(), budget.sheet())


def _tolerance(arguments: argparse.Namespace) -> int:
    study = tolerance.tolerance_study(shared.design_of(arguments), arguments.samples, arguments.seed)
    bars = [
        (f"{middle:z.4f}", "#" * round(50 * count / max(study.counts.max(), 1)), str(count))
        for index, (middle, count) in enumerate(
            zip((study.edges_mm[:-1] + study.edges_mm[1:]) / 2, study.counts, strict=True)
        )
        if study.counts[: index + 1].any() and study.counts[index:].any()
    ]
    return _show(arguments, study.as_json(), *study.sheets(), Sheet("Histogram", ("mm", "", "presses"), bars))


def _age(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    study, figures = ageing.ageing(design), analyze(design.as_drawn()).press.figures
    header = [Text("Age"), *(figures[key].label for key in ageing.FIGURES)]
    rows = [
        [
            quantity(round(hours), "h"),
            *(quantity(round(study.figures[key][index], 4), figures[key].unit) for key in ageing.FIGURES),
        ]
        for index, hours in enumerate(study.hours)
        if index % 4 == 0 and not math.isnan(study.figures[ageing.FIGURES[0]][index])
    ]
    return _show(
        arguments,
        study.as_json(),
        study.sheet(),
        Sheet("Over the years" + ("" if study.calibrated else " (estimate)"), header, rows),
    )
