"""``diecut screenshot``: a picture of the window, without a display."""

import argparse
import re
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.system.qt_libraries import require_qt
from mechanics import analyze

_SMALLEST, _LARGEST = (1000, 600), (8000, 8000)
# Named here, since the command line must start without Qt.
_STUDIES = "laws synthesis sizing vibration budget tolerance age calibration sweep optimise published validation"
VIEWS = ("press", "die", "studies", *_STUDIES.split())


def register(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "screenshot", "save a picture of the window; needs no display", _run)
    shared.add_design(parser)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")
    parser.add_argument("--angle", type=shared.number, default=70.0, metavar="DEG", help="shaft angle (default: 70)")
    parser.add_argument("--size", type=_size, default=(1600, 1000), metavar="WxH", help="default: 1600x1000")
    parser.add_argument(
        "--view",
        choices=VIEWS,
        default="press",
        metavar="VIEW",
        help=f"a tab or a study: {', '.join(VIEWS)} (default: press)",
    )
    shared.add_viewpoint(parser, "how the Press tab shows the press")
    parser.add_argument("--theme", choices=("light", "dark"), default="light")
    parser.add_argument("--baseline", metavar="DESIGN", help="a design to compare with")
    shared.add_language(parser)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,5})[x×](\d{1,5})", text.strip().lower())
    if not match or not all(
        low <= int(side) <= high for low, side, high in zip(_SMALLEST, match.groups(), _LARGEST, strict=True)
    ):
        raise argparse.ArgumentTypeError("give WIDTHxHEIGHT from {}x{} to {}x{}".format(*_SMALLEST, *_LARGEST))
    return int(match[1]), int(match[2])


def _run(arguments: argparse.Namespace) -> int:
    design = analyze(shared.design_of(arguments)).design
    baseline = shared.baseline_of(arguments)
    require_qt(on_screen=False)
    from diecut_gui.window.application import save_screenshot

    save_screenshot(
        design,
        baseline,
        arguments.output,
        arguments.angle,
        arguments.size,
        shared.preferences_of(arguments) | {"seen_from": arguments.seen_from},
        arguments.view,
    )
    return 0
