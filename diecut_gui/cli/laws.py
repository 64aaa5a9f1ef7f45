"""``diecut laws``: every motion law in a cam press, ranked."""

import argparse

from diecut_gui.cli import arguments as shared
from mechanics import analyze
from mechanics.base.table import Table
from mechanics.formulas.laws import LAWS
from mechanics.studies.search import law_ranking


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "laws", "rank every motion law in a cam press", _run)
    shared.add_design(parser, optional=True)
    parser.add_argument(
        "--by", choices=law_ranking.MEASURES, default="max_contact_force_n", help="the order of the rows"
    )
    parser.add_argument("--idle", action="store_true", help="leave the cut out")
    shared.add_json(parser)


def _run(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    analyze(design)
    ranking = law_ranking.rank_laws(design, idle=arguments.idle)
    if arguments.json:
        shared.print_json({"laws": ranking.as_json(arguments.by)})
    else:
        shared.print_titled_table(ranking.table(arguments.by))
        rows = [(name, law_ranking.coefficients_text(law), law.note) for name, law in LAWS.items()]
        shared.print_titled_table(Table("Peaks for a unit rise in unit time", ["cam.law", "Coefficients", ""], rows))
    return 0
