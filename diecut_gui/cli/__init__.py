"""The command line. Nothing heavy loads before ``main`` runs, and each command loads only what it needs."""

import os
import sys
from collections.abc import Sequence
from types import ModuleType
from typing import TYPE_CHECKING

from diecut_gui.system.collector import collecting_seldom
from diecut_gui.system.interrupts import interruptible

if TYPE_CHECKING:
    import argparse


def _command_modules() -> tuple[ModuleType, ...]:
    from diecut_gui.cli import (
        age,
        analyze,
        calibrate,
        die,
        export,
        laws,
        measured,
        optimize,
        pressure,
        published,
        screenshot,
        size,
        sweep,
        synthesize,
        tilt,
        tolerance,
        validate,
        vibration,
        window,
    )

    return (
        window, screenshot, analyze, export, laws, synthesize, published, size, calibrate, validate,
        die, pressure, measured, tilt, tolerance, age, vibration, sweep, optimize,
    )  # fmt: skip


def _plainly_opens_the_window(words: list[str]) -> bool:
    from mechanics.design.file import preset_named

    # No command has a point in its name.
    return not words or bool(preset_named(words[0])) or ("." in words[0] and os.path.lexists(words[0]))


def build_parser(modules: Sequence[ModuleType] = ()) -> tuple["argparse.ArgumentParser", list[str]]:
    """With the commands of ``modules``, or else with all of them."""
    import argparse

    from mechanics import __version__

    parser = argparse.ArgumentParser(
        prog="diecut",
        description="A workbench for the drive of flat-bed die-cutting presses. "
        "“diecut [FILE]” opens the window, with a design, a die layout or a measured table.",
        epilog="Exit status: 0 done, 1 a check failed, 2 bad input or no room to write, 3 a fault of the program.",
    )
    parser.add_argument("--version", action="version", version=f"Diecut {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", dest="command", required=True)
    for module in modules or _command_modules():
        module.register(commands)
    return parser, list(commands.choices)


def main(argv: Sequence[str] | None = None) -> int:
    def load_and_run() -> int:
        from diecut_gui.cli import running, window

        words = list(sys.argv[1:] if argv is None else argv)
        # The window does not wait for the other commands to load.
        return running.run(*build_parser([window] if _plainly_opens_the_window(words) else []), words)

    with collecting_seldom():
        return interruptible(load_and_run)
