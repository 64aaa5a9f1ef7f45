"""``diecut export``."""

import argparse
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.drawing.viewpoint import VIEWPOINTS
from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import DRAWING, Request
from diecut_gui.system.qt_libraries import require_qt
from mechanics import InputError, analyze
from mechanics.base.progress import unreported
from mechanics.base.text import Text
from mechanics.shop.manufacture import CUTTER_RADIUS, TABLE_STEP
from mechanics.stages.outputs import PANELS

_HELP = {
    "dxf": "The cam's outline, or the crank press's linkage",
    "linkage-dxf": "The linkage at --angle",
    "cam-table": "Cam table, CSV or xlsx",
}


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "export", "write drawings, tables, pictures and the report", _run)
    shared.add_design(parser)
    for key, export in EXPORTS.items():
        parser.add_argument(f"--{key}", dest=key, type=Path, metavar="FILE", help=_HELP.get(key, str(export.label)))
    parser.add_argument(
        "--angle", type=shared.number, default=70.0, metavar="DEG", help="shaft angle of drawings (default: 70)"
    )
    parser.add_argument("--view", choices=(DRAWING, *PANELS), default=DRAWING, help="what --svg and --png show")
    shared.add_viewpoint(parser, "how --svg, --png and --gif show the press")
    parser.add_argument("--baseline", metavar="DESIGN", help="a design to compare with, in pictures and the report")
    for declared in (CUTTER_RADIUS, TABLE_STEP):
        shared.add_setting(parser, declared)
    shared.add_decimal_comma(parser)
    shared.add_language(parser)


def _run(arguments: argparse.Namespace) -> int:
    wanted = {key: path for key in EXPORTS if (path := getattr(arguments, key))}
    if not wanted:
        raise InputError(Text("Say what to export: {options}.", options=", ".join(f"--{key}" for key in EXPORTS)))
    request = Request(
        analyze(shared.design_of(arguments)),
        shared.baseline_of(arguments),
        arguments.angle,
        arguments.view,
        decimal_comma=arguments.decimal_comma,
        cutter_radius_mm=arguments.cutter_radius_mm,
        table_step_deg=arguments.table_step_deg,
        viewpoint=VIEWPOINTS[arguments.seen_from],
    )
    if arguments.language or any(EXPORTS[key].paints for key in wanted):
        require_qt(on_screen=False)
        from diecut_gui.window.application import start_off_screen

        start_off_screen(shared.preferences_of(arguments))
    for key, path in wanted.items():
        EXPORTS[key].write(request, path, unreported)
        print(f"Wrote {path}")
    return 0
