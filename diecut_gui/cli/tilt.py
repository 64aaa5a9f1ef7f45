"""``diecut tilt``: the plate's skew by cause."""

import argparse

from diecut_gui.cli import arguments as shared
from mechanics.studies.level import tilt_budget


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "tilt", "split the plate's skew by cause, and find the shim", _run)
    shared.add_design(parser)
    shared.add_json(parser)


def _run(arguments: argparse.Namespace) -> int:
    budget = tilt_budget.tilt_budget(shared.design_of(arguments))
    return shared.show(arguments, budget.as_json(), budget.table())
