"""Runs one command, and turns whatever stops it into a message and an exit status."""

import argparse
import os
import sys

from diecut_gui.cli import files, streams
from diecut_gui.cli.arguments import BAD_INPUT, FAULT
from diecut_gui.system import home
from mechanics import InputError
from mechanics.analysis.feasibility import UnbuildableError
from mechanics.base.conventions import plainly
from mechanics.base.text import Text, nearest_name
from mechanics.design.file import preset_named


def _with_command(words: list[str], commands: list[str]) -> list[str]:
    if words and words[0] in (*commands, "-h", "--help", "--version"):
        return words
    if len(words) > 1 and not words[0].startswith("-") and not preset_named(words[0]) and not os.path.lexists(words[0]):
        nearest = nearest_name(words[0], commands)
        raise InputError(
            Text("“{word}” is neither a command nor a design. Did you mean {nearest}?", word=words[0], nearest=nearest)
        )
    return ["window", *words]


def _explained(error: InputError, arguments: argparse.Namespace) -> InputError | Text:
    if isinstance(error, UnbuildableError):
        return error.blaming([key.strip().lower() for key, _ in getattr(arguments, "set", ())])
    return files.wrong_kind(arguments, error) or error


def run(parser: argparse.ArgumentParser, commands: list[str], words: list[str]) -> int:
    arguments = argparse.Namespace()
    with streams.harmless_errors():
        try:
            with streams.output_held_back():
                parser.parse_args(_with_command(words, commands), arguments)
                files.check_outputs(arguments)
                return int(arguments.run(arguments))
        except InputError as error:
            with plainly():  # a picture or a report has turned the window's conventions on
                print(f"diecut: {_explained(error, arguments)}", file=sys.stderr)
            return BAD_INPUT
        except Exception as error:
            log = home.log_fault(error)
            details = f" The details are in {log}" if log else ""
            print(f"diecut: unexpected error: {error!r}.{details}", file=sys.stderr)
            return FAULT
