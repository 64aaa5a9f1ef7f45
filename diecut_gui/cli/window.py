"""``diecut``, and ``diecut-window`` for a menu entry: opens the window."""

import argparse
import io
import sys
from pathlib import Path

from diecut_gui.cli import arguments as shared
from diecut_gui.system import home
from diecut_gui.system.qt_libraries import require_qt
from mechanics import InputError, analyze, load_design
from mechanics.base.text import Text
from mechanics.design.file import preset_named


def register(commands: shared.Commands) -> None:
    window = shared.add_command(commands, "window", "open the window (the default)", _open_window)
    shared.add_design(window, optional=True)
    shared.add_language(window)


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
