"""``diecut pressure``: the die on the plate, its cures and its patch."""

import argparse
import sys
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.system.qt_libraries import require_qt
from mechanics import InputError, Result, analyze, save_design
from mechanics.base.text import Text
from mechanics.formats.exports.tiles import PAPERS_MM


def register(commands: shared.Commands) -> None:
    summary = "map the die on the plate: where it cuts, the cures, and the patch (try: example-job)"
    parser = shared.add_command(commands, "pressure", summary, _run)
    shared.add_design(parser)
    shared.add_json(parser)
    for option, help_text in (
        ("--force-kn", "close the press with this force (default: the die's own)"),
        ("--sag-mm", "calibrate the plate: how much the gap grows at the front edge of a 100 mm block on its middle, less the mean over the supports"),
        ("--sag-force-kn", "the force on that block"),
    ):  # fmt: skip
        parser.add_argument(option, type=shared.number, metavar="N", help=help_text)
    parser.add_argument("--centre", action="store_true", help="first move the die to centre its pressure")
    parser.add_argument(
        "--apply", action="append", default=[], choices=("move", "balance", "shim"),
        help="first apply this cure; repeatable",
    )  # fmt: skip
    parser.add_argument("--pdf", type=Path, metavar="FILE", help="the patch at 1:1")
    parser.add_argument("--paper", choices=("whole", *PAPERS_MM), default="whole", help="of --pdf (default: whole)")
    parser.add_argument("--dxf", type=Path, metavar="FILE", help="the patch at 1:1")
    parser.add_argument("--png", type=Path, metavar="FILE", help="the map, with the rule as it is at --force-kn")
    shared.add_output(parser, required=False)


def _changed(result: Result, arguments: argparse.Namespace) -> Result:
    """Calibrated, then centred, then cured."""
    from mechanics.make_ready.cures import centring, cures_for
    from mechanics.make_ready.plate_fit import calibrated_values
    from mechanics.make_ready.pressure import pressure_of

    if (arguments.sag_mm is None) != (arguments.sag_force_kn is None):
        raise InputError(Text("Give both --sag-mm and --sag-force-kn."))
    if arguments.sag_mm is not None:
        result = analyze(result.design.with_values(calibrated_values(result, arguments.sag_mm, arguments.sag_force_kn)))
    if arguments.centre:
        if not result.design.die.layout:
            pressure_of(result)  # says what is missing
        result = analyze(result.design.with_values(centring(result)))
    for wanted in arguments.apply:
        cure = next((cure for cure in cures_for(result) if cure.id == wanted), None)
        if cure is None:
            raise InputError(Text("The cure “{cure}” would not lower the force to cut all.", cure=wanted))
        print(f"diecut: applied: {cure.text}", file=sys.stderr)
        result = analyze(result.design.with_values(cure.changes))
    return result


def _run(arguments: argparse.Namespace) -> int:
    from mechanics.formats.exports import pressure_tables as words
    from mechanics.make_ready.cures import cures_for
    from mechanics.make_ready.cutting_all import find_cut_all
    from mechanics.make_ready.patch import patch_for
    from mechanics.make_ready.pressure import pressure_of

    result = _changed(analyze(shared.design_of(arguments)), arguments)
    pressure = pressure_of(result)
    closed = pressure.closed(pressure.job_force_kn if arguments.force_kn is None else arguments.force_kn)
    patch = patch_for(pressure)
    cures = cures_for(result, patch)
    if arguments.pdf or arguments.png:
        require_qt(on_screen=False)
        from diecut_gui.export.die_pages import save_map
        from diecut_gui.export.patch_sheet import write_patch_pdf
        from diecut_gui.window.application import start_off_screen

        start_off_screen({})
        if arguments.pdf:
            write_patch_pdf(arguments.pdf, result, arguments.paper)
        if arguments.png:
            save_map(pressure, closed, arguments.png)
    if arguments.dxf:
        from mechanics.formats.exports.patch_dxf import write_patch_dxf

        write_patch_dxf(arguments.dxf, result)
    if arguments.output:
        save_design(result.design, arguments.output)
    cut_all = find_cut_all(result, pressure)
    tables = (
        words.map_table(pressure),
        words.cut_all_table(cut_all),
        words.closed_table(closed),
        words.cures_table(cures),
        words.zones_table(patch),
    )
    return shared.show(arguments, words.as_json(pressure, patch, cures, closed, cut_all), *tables)
