"""The commands that carry the papers' work: laws, synthesis, their own methods, sizing, calibration and validation."""

import argparse
from dataclasses import replace

from diecut_gui.cli import arguments as shared
from diecut_gui.cli.analyze import print_summary
from mechanics import Design, analyze, load_design, save_design
from mechanics.base.sheet import Sheet
from mechanics.formulas.laws import LAWS
from mechanics.presses.crank import synthesis
from mechanics.studies import calibration, law_ranking, sizing


def register(commands: shared.Commands) -> None:
    laws = shared.add_command(commands, "laws", "rank every motion law in a cam press", _laws)
    shared.add_design(laws, optional=True)
    laws.add_argument("--by", choices=law_ranking.MEASURES, default="max_contact_force_n", help="the order of the rows")
    laws.add_argument("--idle", action="store_true", help="leave the cut out")
    shared.add_json(laws)

    synthesize = shared.add_command(
        commands, "synthesize", "derive a broken-crank press from span, rocker, link and swing or stroke", _synthesize
    )
    for key in synthesis.FREE_LENGTHS:
        synthesize.add_argument(
            "--" + key.removeprefix("crank.").replace("_", "-"), dest=key, required=True, metavar="N"
        )
    travel = synthesize.add_mutually_exclusive_group(required=True)
    for declared in (synthesis.SWING, synthesis.STROKE):
        shared.add_setting(travel, declared, optional=False)
    synthesize.add_argument("--straight", action="store_true", help="make the straight crank that does the same job")
    shared.add_output(synthesize)

    published = shared.add_command(
        commands, "published", "apply the papers' own methods beside the physical model", _published
    )
    shared.add_design(published)

    size = shared.add_command(
        commands, "size", "size spring, base radius, motor and flywheel, and find the highest speed", _size
    )
    shared.add_design(size)
    for declared in sizing.SETTINGS["cam"]:
        shared.add_setting(size, declared)
    shared.add_json(size)

    calibrate = shared.add_command(commands, "calibrate", "scale the wear model to one measured depth", _calibrate)
    shared.add_design(calibrate)
    calibrate.add_argument("--part", required=True, choices=calibration.PARTS["cam"])
    calibrate.add_argument(
        "--depth-mm", required=True, type=shared.number, metavar="N", help=str(calibration.DEPTH.help)
    )
    duration = calibrate.add_mutually_exclusive_group(required=True)
    for declared in (calibration.HOURS, calibration.SHEETS):
        shared.add_setting(duration, declared, optional=False)
    shared.add_output(calibrate)

    shared.add_json(shared.add_command(commands, "validate", "recompute every published figure", _validate))


def _laws(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    analyze(design)
    ranking = law_ranking.rank_laws(design, idle=arguments.idle)
    if arguments.json:
        shared.print_json({"laws": ranking.as_json(arguments.by)})
    else:
        shared.print_sheet(ranking.sheet(arguments.by))
        rows = [(name, law_ranking.coefficients_text(law), law.note) for name, law in LAWS.items()]
        shared.print_sheet(Sheet("Peaks for a unit rise in unit time", ["cam.law", "Coefficients", ""], rows))
    return 0


def _save_and_summarise(design: Design, arguments: argparse.Namespace) -> int:
    result = analyze(design)
    save_design(design, arguments.output)
    print_summary(result)
    return 0


def _synthesize(arguments: argparse.Namespace) -> int:
    given = load_design("crank", {key: getattr(arguments, key) for key in synthesis.FREE_LENGTHS})
    design = synthesis.synthesize(
        given, swing_deg=arguments.swing_deg, stroke_mm=arguments.stroke_mm, straight=arguments.straight
    )
    analyze(design)
    shared.print_table([(key, f"{design.value(key):.5f}") for key in synthesis.FOLLOWING_LENGTHS])
    print()
    return _save_and_summarise(replace(design, name=arguments.output.stem), arguments)


def _published(arguments: argparse.Namespace) -> int:
    from mechanics.published.comparison import published_methods

    for sheet in published_methods(shared.design_of(arguments)):
        shared.print_sheet(sheet)
    return 0


def _size(arguments: argparse.Namespace) -> int:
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


def _calibrate(arguments: argparse.Namespace) -> int:
    design = calibration.calibrate(
        shared.design_of(arguments), arguments.part, arguments.depth_mm, hours=arguments.hours, sheets=arguments.sheets
    )
    return _save_and_summarise(design, arguments)


def _validate(arguments: argparse.Namespace) -> int:
    from mechanics.published.validation import validate

    validation = validate()
    if arguments.json:
        shared.print_json(validation.as_json())
    else:
        for source in validation.sources:
            shared.print_sheet(source.sheet())
        print(validation.summary)
    return 0 if validation.passed else shared.CHECK_FAILED
