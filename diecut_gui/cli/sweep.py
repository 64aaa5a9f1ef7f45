"""``diecut sweep``: a figure against one or two parameters."""

import argparse
import math
import sys
from contextlib import closing
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.cli.workers import TerminalWorkers
from mechanics.formats.exports.columns import columns_csv, write_table
from mechanics.studies.search import sweep
from mechanics.studies.variation import Range
from mechanics.studies.workers import Workers

_POINTS_WORTH_PROCESSES = 3000  # starting them takes about as long as that many designs


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "sweep", "tabulate a figure against one or two parameters", _run)
    shared.add_design(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        type=shared.assignment,
        metavar="KEY=LOW:HIGH[:POINTS]",
        help="once or twice; 50 points by default. Masses follow the sizes, and have their own columns",
    )
    parser.add_argument(
        "--figure", default="max_skew_mm", help="a key of the figures of analyze --json (default: %(default)s)"
    )
    parser.add_argument("--hold-stroke", action="store_true", help="keep the stroke, with the toggle closed")
    parser.add_argument(
        "--no-checks", action="store_true", help="leave out a_check_fails and only_warns, which take most of the time"
    )
    parser.add_argument("-o", "--output", default="-", metavar="FILE", help="CSV or xlsx (default: standard output)")
    shared.add_decimal_comma(parser)


def _run(arguments: argparse.Namespace) -> int:
    spans = []
    for key, text in arguments.vary:
        low, high, *points = shared.bounds(key, text, 3)
        spans.append(
            sweep.Span(
                Range(key, low, high), round(sweep.POINTS.checked(points[0] if points else sweep.POINTS.default))
            )
        )
    study = sweep.Sweep(shared.design_of(arguments), spans, arguments.figure, hold_stroke=arguments.hold_stroke)
    with closing(
        TerminalWorkers() if math.prod(study.values.shape) >= _POINTS_WORTH_PROCESSES else Workers()
    ) as workers:
        columns = study.run(workers=workers, checks=not arguments.no_checks).columns()
    if arguments.output == "-":
        sys.stdout.write(columns_csv(columns, decimal_comma=arguments.decimal_comma))
    else:
        write_table(columns, Path(arguments.output), decimal_comma=arguments.decimal_comma)
    return 0
