"""``diecut vibration``: the elastic shaft against speed."""

import argparse

from diecut_gui.cli import arguments as shared
from mechanics import InputError, save_design
from mechanics.base.text import Text
from mechanics.formulas.laws import LAWS
from mechanics.studies.vibration import speeds


def register(commands: shared.Commands) -> None:
    summary = "the shaft's twist against speed: peak torque, the jump speed and the speeds to avoid"
    parser = shared.add_command(commands, "vibration", summary, _run)
    shared.add_design(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--second-law", choices=list(LAWS), default="", metavar="LAW", help=f"a law to compare with: {', '.join(LAWS)}"
    )
    for declared in (speeds.LOWEST, speeds.HIGHEST, speeds.MEASURED):
        shared.add_setting(parser, declared, optional=False)
    shared.add_output(parser, required=False)


def _run(arguments: argparse.Namespace) -> int:
    from mechanics.studies.vibration import tables as words

    design = shared.design_of(arguments)
    if arguments.measured_hz is not None:
        design = speeds.with_measured_frequency(design, arguments.measured_hz)
    elif arguments.output:
        raise InputError(Text("-o saves the stiffness that a measured frequency gives, so it needs --measured-hz."))
    study = speeds.vibration_study(design, arguments.lowest_speed, arguments.highest_speed, arguments.second_law)
    if arguments.output:
        save_design(design, arguments.output)
    tables = (words.speeds_table(study, response) for response in study.responses)
    return shared.show(arguments, words.as_json(study), *words.summary(study), words.resonances_table(study), *tables)
