"""``diecut size``: spring, base radius, flywheel, motor and clutch, and the highest speed and force."""

import argparse
import textwrap
from dataclasses import replace

from diecut_gui.cli import arguments as shared
from mechanics import analyze
from mechanics.base.table import Cell, Table
from mechanics.studies.sizing.sizes import every_setting, size, sizing_table

_REMARK_COLUMNS = 72


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(
        commands, "size", "size spring, base radius, flywheel and motor, and find the highest speed and force", _run
    )
    shared.add_design(parser)
    for declared in every_setting():
        shared.add_setting(parser, declared)
    shared.add_json(parser)


def _wrapped(table: Table) -> Table:
    """A long remark goes on in the rows below its own."""
    rows: list[list[Cell]] = []
    for label, value, remark in table.rows:
        first, *others = textwrap.wrap(str(remark), _REMARK_COLUMNS) or [""]
        rows.append([label, value, first])
        rows.extend(["", "", line] for line in others)
    return replace(table, rows=rows)


def _run(arguments: argparse.Namespace) -> int:
    result = analyze(shared.design_of(arguments))
    sizes = size(result, vars(arguments))
    as_json = {each.key: each.as_json() for each in sizes}
    return shared.show(arguments, as_json, _wrapped(sizing_table(result, sizes)))
