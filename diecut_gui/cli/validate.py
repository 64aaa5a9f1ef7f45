"""``diecut validate``: recomputes every published figure."""

import argparse

from diecut_gui.cli import arguments as shared


def register(commands: shared.Commands) -> None:
    shared.add_json(shared.add_command(commands, "validate", "recompute every published figure", _run))


def _run(arguments: argparse.Namespace) -> int:
    from mechanics.published.validation import validate

    validation = validate()
    if arguments.json:
        shared.print_json(validation.as_json())
    else:
        for source in validation.sources:
            shared.print_titled_table(source.table())
        print(validation.summary)
    return 0 if validation.passed else shared.CHECK_FAILED
