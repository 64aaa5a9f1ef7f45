"""``diecut``, and ``diecut-window`` for a menu entry: opens the window.

A program starts in this file, so the solver is imported only once Ctrl+C is taken care of.
"""

import io
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from diecut_gui.system.collector import collecting_seldom
from diecut_gui.system.interrupts import interruptible

if TYPE_CHECKING:
    import argparse

    from diecut_gui.cli.arguments import Commands


def register(commands: "Commands") -> None:
    from diecut_gui.cli import arguments as shared
    from mechanics import PRESETS

    window = shared.add_command(commands, "window", "open the window (the default)", _open_window)
    help_text = f"a design, a die layout or a measured table, or a preset: {', '.join(PRESETS)}"
    window.add_argument("design", metavar="FILE", nargs="?", help=help_text)
    shared.add_set(window)
    shared.add_language(window)


def _open_window(arguments: "argparse.Namespace") -> int:
    from diecut_gui.cli.arguments import preferences_of
    from diecut_gui.state.design_file import read_design
    from diecut_gui.system.file_kinds import kind_of
    from diecut_gui.system.qt_libraries import require_qt
    from mechanics import analyze
    from mechanics.base.text import Text
    from mechanics.design.file import preset_named

    if arguments.design is None and not arguments.set:
        require_qt(on_screen=True)
        from diecut_gui.window.application import run_window

        return run_window(None, preferences_of(arguments))
    source = "cam" if arguments.design is None else arguments.design
    path, to_import = None if preset_named(source) else Path(source), None
    if path and kind_of(path) in ("layout", "table"):
        source, to_import = "cam", path
        arguments.design = None  # so that no error is blamed on it
    opened, path, fingerprint = read_design(source)
    design = opened.with_values(dict(arguments.set)) if arguments.set else opened
    analyze(design)
    require_qt(on_screen=True)
    from diecut_gui.state.document import Document
    from diecut_gui.window.application import run_window

    document = Document(opened, path, fingerprint)
    document.adopt(design, Text("Command line"))
    return run_window(document, preferences_of(arguments), to_import)


def _open_without_console() -> int:
    from diecut_gui.cli.arguments import BAD_INPUT
    from diecut_gui.system import home
    from diecut_gui.system.qt_libraries import require_qt
    from mechanics import InputError, load_design
    from mechanics.design.file import preset_named

    try:
        require_qt(on_screen=True)
    except InputError as error:
        home.log_fault(error)
        print(error, file=sys.stderr or io.StringIO())
        return BAD_INPUT
    from diecut_gui.state.document import Document
    from diecut_gui.window.application import run_window

    if len(sys.argv) < 2:
        return run_window(None, {})
    source = sys.argv[1]
    preset = preset_named(source)
    return run_window(Document(load_design(preset or "cam")), {}, None if preset else Path(source))


def main_without_console() -> int:
    """For a menu entry or a double click: nobody reads standard error, so a bad file is reported in the window."""
    with collecting_seldom():
        return interruptible(_open_without_console)
