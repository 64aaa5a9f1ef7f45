"""``diecut synthesize``: a crank press from what it should do."""

import argparse
from dataclasses import replace

from diecut_gui.cli import arguments as shared
from diecut_gui.cli.analyze import save_and_summarise
from mechanics import analyze, load_design
from mechanics.presses.crank import synthesis


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(
        commands, "synthesize", "derive a broken-crank press from span, rocker, link and swing or stroke", _run
    )
    for key in synthesis.FREE_LENGTHS:
        parser.add_argument("--" + key.removeprefix("crank.").replace("_", "-"), dest=key, required=True, metavar="N")
    travel = parser.add_mutually_exclusive_group(required=True)
    for declared in (synthesis.SWING, synthesis.STROKE):
        shared.add_setting(travel, declared, optional=False)
    parser.add_argument("--straight", action="store_true", help="make the straight crank that does the same job")
    shared.add_output(parser)


def _run(arguments: argparse.Namespace) -> int:
    given = load_design("crank", {key: getattr(arguments, key) for key in synthesis.FREE_LENGTHS})
    design = synthesis.synthesize(
        given, swing_deg=arguments.swing_deg, stroke_mm=arguments.stroke_mm, straight=arguments.straight
    )
    analyze(design)
    shared.print_table([(key, f"{design.value(key):.5f}") for key in synthesis.FOLLOWING_LENGTHS])
    print()
    return save_and_summarise(replace(design, name=arguments.output.stem), arguments)
