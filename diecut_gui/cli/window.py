"""``diecut`` and ``diecut screenshot``."""

import argparse
import re
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.qt_libraries import require_qt
from mechanics import analyze

_SMALLEST, _LARGEST = (1000, 600), (8000, 8000)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,5})[x×](\d{1,5})", text.strip().lower())
    if not match or not all(
        low <= int(side) <= high for low, side, high in zip(_SMALLEST, match.groups(), _LARGEST, strict=True)
    ):
        raise argparse.ArgumentTypeError("give WIDTHxHEIGHT from {}x{} to {}x{}".format(*_SMALLEST, *_LARGEST))
    return int(match[1]), int(match[2])


def register(commands: shared.Commands) -> None:
    window = shared.add_command(commands, "window", "open the window (the default)", _open_window)
    shared.add_design(window, optional=True)

    screenshot = shared.add_command(
        commands, "screenshot", "save a picture of the window; needs no display", _screenshot
    )
    shared.add_design(screenshot)
    screenshot.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")
    screenshot.add_argument(
        "--angle", type=shared.number, default=70.0, metavar="DEG", help="shaft angle (default: 70)"
    )
    screenshot.add_argument("--size", type=_size, default=(1600, 1000), metavar="WxH", help="default: 1600x1000")
    screenshot.add_argument("--theme", choices=("light", "dark"), default="light")


def _open_window(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    analyze(design)
    require_qt(on_screen=True)
    from diecut_gui.application import run_window

    return run_window(design)


def _screenshot(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    analyze(design)
    require_qt(on_screen=False)
    from diecut_gui.application import save_screenshot

    save_screenshot(design, arguments.output, arguments.angle, arguments.size, arguments.theme)
    return 0
