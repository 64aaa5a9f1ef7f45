"""``diecut published``: the papers' own methods beside the physical model."""

import argparse

from diecut_gui.cli import arguments as shared


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "published", "apply the papers' own methods beside the physical model", _run)
    shared.add_design(parser)


def _run(arguments: argparse.Namespace) -> int:
    from mechanics.published.comparison import published_methods

    for table in published_methods(shared.design_of(arguments)):
        shared.print_titled_table(table)
    return 0
