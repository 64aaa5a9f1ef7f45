"""``diecut age``: what wear does over the years."""

import argparse
import math

from diecut_gui.cli import arguments as shared
from mechanics import analyze
from mechanics.base.table import Table
from mechanics.base.text import Text, quantity
from mechanics.studies.ageing import years


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "age", "what wear does over the years, and when each limit is reached", _run)
    shared.add_design(parser)
    shared.add_json(parser)


def _run(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    study, figures = years.ageing(design), analyze(design.as_drawn()).record.figures
    header = [Text("Age"), *(figures[key].label for key in years.FIGURES)]
    rows = [
        [
            quantity(round(hours), "h"),
            *(quantity(round(study.figures[key][index], 4), figures[key].unit) for key in years.FIGURES),
        ]
        for index, hours in enumerate(study.hours)
        if index % 4 == 0 and not math.isnan(study.figures[years.FIGURES[0]][index])
    ]
    return shared.show(
        arguments,
        study.as_json(),
        study.table(),
        *([study.die_setting.table()] if study.die_setting else []),
        Table("Over the years" + ("" if study.calibrated else " (estimate)"), header, rows),
    )
