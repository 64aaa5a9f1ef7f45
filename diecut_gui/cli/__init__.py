"""The command line. Each command loads Qt, scipy or ezdxf only if it needs them."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from diecut_gui.cli import (
    age,
    analyze,
    calibrate,
    die,
    export,
    laws,
    optimize,
    published,
    screenshot,
    size,
    sweep,
    synthesize,
    tilt,
    tolerance,
    validate,
    window,
)
from diecut_gui.cli.arguments import BAD_INPUT, FAULT
from diecut_gui.system import home
from mechanics import InputError, __version__
from mechanics.analysis.feasibility import UnbuildableError
from mechanics.base.text import Text, nearest_name
from mechanics.design.file import preset_named

_COMMAND_MODULES = (
    window, screenshot, analyze, export, laws, synthesize, published, size, calibrate, validate,
    die, tilt, tolerance, age, sweep, optimize,
)  # fmt: skip


def build_parser() -> tuple[argparse.ArgumentParser, list[str]]:
    parser = argparse.ArgumentParser(
        prog="diecut",
        description="A workbench for the drive of flat-bed die-cutting presses. “diecut [DESIGN]” opens the window.",
        epilog="Exit status: 0 done, 1 a check failed, 2 bad input, 3 a fault of the program.",
    )
    parser.add_argument("--version", action="version", version=f"Diecut {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for module in _COMMAND_MODULES:
        module.register(commands)
    return parser, list(commands.choices)


def _with_command(words: list[str], commands: list[str]) -> list[str]:
    if words and words[0] in (*commands, "-h", "--help", "--version"):
        return words
    if len(words) > 1 and not words[0].startswith("-") and not preset_named(words[0]) and not os.path.lexists(words[0]):
        nearest = nearest_name(words[0], commands)
        raise InputError(
            Text("“{word}” is neither a command nor a design. Did you mean {nearest}?", word=words[0], nearest=nearest)
        )
    return ["window", *words]


def _prepare_streams() -> None:
    """A windowed program has no streams, and a console may lack a letter; neither may stop the program."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace", encoding=stream.encoding if stream.isatty() else "utf-8")


def main(argv: Sequence[str] | None = None) -> int:
    _prepare_streams()
    parser, commands = build_parser()
    arguments = argparse.Namespace()
    try:
        parser.parse_args(_with_command(list(sys.argv[1:] if argv is None else argv), commands), arguments)
        status = int(arguments.run(arguments))
        sys.stdout.flush()
        return status
    except InputError as error:
        changed = [key.strip().lower() for key, _ in getattr(arguments, "set", ())]
        print(f"diecut: {error.blaming(changed) if isinstance(error, UnbuildableError) else error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        log = home.log_fault(error)
        print(f"diecut: unexpected error: {error!r}." + (f" The details are in {log}" if log else ""), file=sys.stderr)
        return FAULT
