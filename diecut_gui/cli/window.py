"""``diecut`` and ``diecut screenshot``."""

import argparse
import io
import re
import sys
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.system import home
from diecut_gui.system.qt_libraries import require_qt
from mechanics import InputError, analyze, load_design
from mechanics.base.text import Text
from mechanics.design.file import preset_named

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
    shared.add_language(window)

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
    screenshot.add_argument("--baseline", metavar="DESIGN", help="a design to compare with")
    shared.add_language(screenshot)


def _open_window(arguments: argparse.Namespace) -> int:
    design = shared.design_of(arguments)
    analyze(design)
    require_qt(on_screen=True)
    from diecut_gui.state.document import Document
    from diecut_gui.window.application import run_window

    path = Path(arguments.design) if arguments.design and not preset_named(arguments.design) else None
    document = Document(load_design(arguments.design or "cam"), path)
    document.adopt(design, Text("Command line"))
    return run_window(document, shared.preferences_of(arguments))


def main_without_console() -> int:
    """For a menu entry or a double click: nobody reads standard error, so a bad file is reported in the window."""
    try:
        require_qt(on_screen=True)
    except InputError as error:
        home.log_fault(error)
        print(error, file=sys.stderr or io.StringIO())
        return shared.BAD_INPUT
    from diecut_gui.state.document import Document
    from diecut_gui.window.application import run_window

    source = sys.argv[1] if len(sys.argv) > 1 else "cam"
    preset = preset_named(source)
    return run_window(Document(load_design(preset or "cam")), {}, None if preset else Path(source))


def _screenshot(arguments: argparse.Namespace) -> int:
    design = analyze(shared.design_of(arguments)).design
    baseline = shared.baseline_of(arguments)
    require_qt(on_screen=False)
    from diecut_gui.window.application import save_screenshot

    save_screenshot(
        design, baseline, arguments.output, arguments.angle, arguments.size, shared.preferences_of(arguments)
    )
    return 0
