"""``diecut optimize``: a better press with the same stroke."""

import argparse
import sys
from contextlib import closing

from diecut_gui.cli import arguments as shared
from diecut_gui.cli.workers import TerminalWorkers
from mechanics import InputError, save_design
from mechanics.base.table import Table
from mechanics.base.text import Text
from mechanics.studies.search import optimise
from mechanics.studies.search.goals import GOALS, LAW
from mechanics.studies.variation import Range


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "optimize", "search for a better press with the same stroke", _run)
    shared.add_design(parser)
    parser.add_argument(
        "--goal", action="append", required=True, choices=GOALS, help="twice for the trade-off between two"
    )
    parser.add_argument(
        "--vary",
        action="append",
        metavar="KEY=LOW:HIGH",
        help=f"what may move, in place of the defaults; {LAW} takes no bounds",
    )
    parser.add_argument(
        "--release", action="append", default=[], metavar="CHECK", help="a check, by its id, that need not pass"
    )
    parser.add_argument(
        "--hold",
        action="append",
        default=[],
        metavar="CHECK",
        help="for the skew goal alone: a check that does not pass now, and must",
    )
    parser.add_argument(
        "--seed", type=int, default=0, metavar="N", help="the same seed gives the same result (default: 0)"
    )
    parser.add_argument(
        "--pick", type=int, metavar="N", help="the row of a trade-off that -o saves (default: the middle one)"
    )
    shared.add_output(parser, required=False)
    shared.add_json(parser)


def _run(arguments: argparse.Namespace) -> int:
    ranges, free_law = None, None
    if arguments.vary:
        varied = [text.partition("=") for text in arguments.vary if text != LAW]
        ranges = [Range(key, *shared.bounds(key, text, 2)) for key, _, text in varied]
        free_law = LAW in arguments.vary
    design = shared.design_of(arguments)
    with closing(TerminalWorkers()) as workers:
        optimum = optimise.optimise(
            design,
            arguments.goal,
            ranges,
            free_law=free_law,
            released=arguments.release,
            held=arguments.hold,
            seed=arguments.seed,
            workers=workers,
        )
    if not optimum.proposals:
        print(f"diecut: {optimum.blocked_text}", file=sys.stderr)
        return shared.CHECK_FAILED
    row = (len(optimum.proposals) + 1) // 2 if arguments.pick is None else arguments.pick
    if not 1 <= row <= len(optimum.proposals):
        raise InputError(Text("--pick takes a row from 1 to {count}.", count=len(optimum.proposals)))
    proposal = optimum.proposals[row - 1]
    if arguments.output:
        save_design(proposal.design, arguments.output)
    if arguments.json:
        front = [optimum.as_json(each) for each in optimum.proposals] if len(optimum.goals) > 1 else []
        shared.print_json(optimum.as_json(proposal) | {"present": optimum.present.as_json(), "front": front})
    else:
        if len(optimum.goals) > 1:
            rows = [
                [f"{number} *" if number == row else str(number), *(goal.text(each) for goal in optimum.goals)]
                for number, each in enumerate(optimum.proposals, 1)
            ]
            shared.print_titled_table(Table("Trade-off", [Text("Row"), *(goal.label for goal in optimum.goals)], rows))
        for table in optimum.tables(proposal):
            shared.print_titled_table(table)
    return 0
