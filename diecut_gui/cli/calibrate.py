"""``diecut calibrate``: scales the wear model to one measured depth."""

import argparse
from itertools import chain

from diecut_gui.cli import arguments as shared
from diecut_gui.cli.analyze import save_and_summarise
from mechanics.studies.ageing import calibration


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "calibrate", "scale the wear model to one measured depth", _run)
    shared.add_design(parser)
    parser.add_argument(
        "--part", required=True, choices=list(dict.fromkeys(chain.from_iterable(calibration.PARTS.values())))
    )
    parser.add_argument("--depth-mm", required=True, type=shared.number, metavar="N", help=str(calibration.DEPTH.help))
    duration = parser.add_mutually_exclusive_group(required=True)
    for declared in (calibration.HOURS, calibration.SHEETS):
        shared.add_setting(duration, declared, optional=False)
    shared.add_output(parser)


def _run(arguments: argparse.Namespace) -> int:
    design = calibration.calibrate(
        shared.design_of(arguments), arguments.part, arguments.depth_mm, hours=arguments.hours, sheets=arguments.sheets
    )
    return save_and_summarise(design, arguments)
