"""``diecut analyze``."""

import argparse
import textwrap
from functools import lru_cache
from typing import TYPE_CHECKING

from diecut_gui.cli import arguments as shared
from mechanics import Design, InputError, Result, analyze, save_design
from mechanics.base.text import Text
from mechanics.checks.criterion import STATUS_LABELS
from mechanics.formats.exports.columns import columns_csv
from mechanics.presses import DEFAULT_STEPS

if TYPE_CHECKING:
    from mechanics.make_ready.cutting_all import Caution

_WIDTH = 100


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "analyze", "print a design's figures and checks", _run)
    shared.add_design(parser)
    shared.add_json(parser)
    parser.add_argument("--csv", metavar="FILE", help="write every channel, a row per step; - is standard output")
    shared.add_decimal_comma(parser)
    parser.add_argument(
        "--strict",
        action="store_true",
        help="exit with 1 if a check fails, at the job's force or at the force to cut all",
    )
    parser.add_argument("--steps", type=int, default=DEFAULT_STEPS, help="steps in one turn (default: %(default)s)")


@lru_cache(maxsize=1)
def _caution(result: Result) -> "Caution | None":
    if not result.design.die.layout:  # the map's modules are slow to load
        return None
    from mechanics.make_ready.cutting_all import caution_for

    return caution_for(result)


def print_summary(result: Result) -> None:
    print(f"{result.design.name}: {result.verdict}")
    if caution := _caution(result):
        print(textwrap.fill(str(caution.reason), _WIDTH))
    print(textwrap.fill(str(result.scope), _WIDTH), end="\n\n")
    figures = result.record.figures
    shared.print_table([(figure.label, result.figure_text_with_remark(key)) for key, figure in figures.items()], "  ")
    print()
    for check in result.checks:
        lead = f"  {STATUS_LABELS[check.status]!s:9}"
        used = f" Utilisation {check.utilisation_text}." if check.utilisation is not None else ""
        words = f"{check.title}.{used} {check.message}"
        print(textwrap.fill(words, _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead)))
        if check.cure:
            print(" " * len(lead) + " ".join(f"--set {key}={value}" for key, value in check.cure.changes.items()))
    print()
    for omission in result.not_assessed:
        print(textwrap.fill(str(omission.reason), _WIDTH, initial_indent="  Left out ", subsequent_indent=" " * 11))


def _run(arguments: argparse.Namespace) -> int:
    if arguments.json and arguments.csv == "-":
        raise InputError(Text("--json and --csv - cannot share standard output; give --csv a file."))
    result = analyze(shared.design_of(arguments), arguments.steps)
    if arguments.csv:
        shared.write_text(arguments.csv, columns_csv(result.channels, decimal_comma=arguments.decimal_comma))
    caution = _caution(result)
    if arguments.json:
        beside = {"status": caution.status, "message": str(caution.reason)} if caution else None
        shared.print_json(result.as_json() | {"caution": beside})
    elif arguments.csv != "-":
        print_summary(result)
    fails = result.status == "fail" or (caution is not None and caution.status == "fail")
    return shared.CHECK_FAILED if arguments.strict and fails else 0


def save_and_summarise(design: Design, arguments: argparse.Namespace) -> int:
    result = analyze(design)
    save_design(design, arguments.output)
    print_summary(result)
    return 0
