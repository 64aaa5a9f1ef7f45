"""Arguments and printing that the commands share."""

import argparse
import json
import math
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeAlias

from diecut_gui.drawing.viewpoint import FRONT, VIEWPOINTS
from mechanics import PRESETS, Design, InputError, Result, analyze, load_design
from mechanics.base.numbers import parse_number
from mechanics.base.table import Table
from mechanics.base.text import Text
from mechanics.base.writing import write_bytes
from mechanics.design.declaration import Parameter

CHECK_FAILED, BAD_INPUT, FAULT = 1, 2, 3
Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def assignment(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"“{text}” must have the form section.key=value")
    return key, value


def number(text: str) -> float:
    try:
        value = parse_number(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from error
    if not math.isfinite(value):
        raise argparse.ArgumentTypeError(f"{text} is too large")
    return value


def add_command(commands: Commands, name: str, summary: str, run: Any) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
    parser.set_defaults(run=run)
    return parser


def add_design(parser: argparse.ArgumentParser, *, optional: bool = False) -> None:
    help_text = f"a design file, example-job, or a preset: {', '.join(PRESETS)}"
    parser.add_argument("design", metavar="DESIGN", nargs="?" if optional else None, help=help_text)
    add_set(parser)


def add_set(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        type=assignment,
        default=[],
        metavar="section.key=value",
        help="change a parameter; repeatable",
    )


def add_viewpoint(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument(
        "--from", dest="seen_from", choices=VIEWPOINTS, default=FRONT.name, help=f"{purpose} (default: {FRONT.name})"
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def add_decimal_comma(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--decimal-comma", action="store_true", help="write CSV with semicolons and decimal commas")


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--language", choices=("en", "uk"), help="English or Ukrainian")
    parser.add_argument(
        "--units", choices=("metric", "inch"), help="of what is shown; design files and tables stay metric"
    )


def preferences_of(arguments: argparse.Namespace) -> dict[str, str]:
    return {name: value for name in ("theme", "language", "units") if (value := getattr(arguments, name, None))}


def design_of(arguments: argparse.Namespace) -> Design:
    return load_design("cam" if arguments.design is None else arguments.design, dict(arguments.set))


def baseline_of(arguments: argparse.Namespace) -> Result | None:
    return analyze(load_design(arguments.baseline)) if arguments.baseline else None


def print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def print_table(rows: Sequence[Sequence[Any]], indent: str = "") -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        print(indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def print_titled_table(table: Table) -> None:
    print(f"{table.title}\n")
    print_table([table.header, *table.rows] if table.header else table.rows, "  ")
    print(
        "\n" + textwrap.fill(str(table.note), 110, initial_indent="  ", subsequent_indent="  ") + "\n"
        if str(table.note)
        else ""
    )


def add_setting(parser: "argparse._ActionsContainer", declared: Parameter, *, optional: bool = True) -> None:
    """An option named after the setting's key."""
    default = f" Default: {declared.default:g}." if optional else ""
    parser.add_argument(
        "--" + declared.key.replace("_", "-"),
        type=number,
        default=declared.default if optional else None,
        metavar="N",
        help=f"{declared.help}{default}",
    )


def add_output(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument("-o", "--output", required=required, type=Path, metavar="FILE", help="the design file to write")
    parser.set_defaults(output_is_design=True)  # so it may be the design that was read


def write_text(target: str, text: str) -> None:
    """To a file, or to standard output for "-"."""
    if target == "-":
        sys.stdout.write(text)
    else:
        write_bytes(Path(target), text.encode("utf-8"))


def show(arguments: argparse.Namespace, report: dict[str, Any], *tables: Table) -> int:
    if arguments.json:
        print_json(report)
    else:
        for table in tables:
            print_titled_table(table)
    return 0


def bounds(key: str, text: str, most_parts: int) -> list[str]:
    parts = text.split(":")
    if not 2 <= len(parts) <= most_parts:
        raise InputError(Text("--vary {key} needs its bounds, as {key}=LOW:HIGH.", key=key))
    return parts
