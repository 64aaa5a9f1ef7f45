"""``diecut size``: spring, base radius, motor, flywheel and the highest speed."""

import argparse

from diecut_gui.cli import arguments as shared
from mechanics import analyze
from mechanics.studies import sizing


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(
        commands, "size", "size spring, base radius, motor and flywheel, and find the highest speed", _run
    )
    shared.add_design(parser)
    for declared in sizing.every_setting():
        shared.add_setting(parser, declared)
    shared.add_json(parser)


def _run(arguments: argparse.Namespace) -> int:
    result = analyze(shared.design_of(arguments))
    sizes = sizing.size(result, vars(arguments))
    if arguments.json:
        shared.print_json(
            {
                each.key: {"value": each.value, "remark": str(each.remark), "limited_by": each.limited_by}
                for each in sizes
            }
        )
    else:
        shared.print_sheet(sizing.sizing_sheet(result, sizes))
    return 0
