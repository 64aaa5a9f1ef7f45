"""``diecut tolerance``: the skew across a series of presses."""

import argparse

from diecut_gui.cli import arguments as shared
from mechanics.base.table import Table
from mechanics.studies.level import tolerance


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "tolerance", "worst case, RSS and Monte Carlo of the skew at the cut", _run)
    shared.add_design(parser)
    shared.add_json(parser)
    for declared in (tolerance.SAMPLES, tolerance.SEED):
        parser.add_argument(
            f"--{declared.key}",
            type=int,
            default=int(declared.default),
            metavar="N",
            help=f"{declared.help} Default: %(default)s.",
        )


def _run(arguments: argparse.Namespace) -> int:
    study = tolerance.tolerance_study(shared.design_of(arguments), arguments.samples, arguments.seed)
    bars = [
        (f"{middle:z.4f}", "#" * round(50 * count / max(study.counts.max(), 1)), str(count))
        for index, (middle, count) in enumerate(
            zip((study.edges_mm[:-1] + study.edges_mm[1:]) / 2, study.counts, strict=True)
        )
        if study.counts[: index + 1].any() and study.counts[index:].any()
    ]
    return shared.show(
        arguments, study.as_json(), *study.tables(), Table("Histogram, right − left", ("mm", "", "presses"), bars)
    )
