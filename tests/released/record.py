"""Writes down what a release promises. Run it in the released tree: PYTHONPATH=. python record.py FOLDER.

The files that it writes are the tests' expected values. They are never edited; a later release gets a folder of its own.
"""

import ast
import contextlib
import dataclasses
import importlib
import inspect
import io
import json
import sys
from pathlib import Path

JSON_COMMANDS = (
    "analyze cam", "analyze crank", "laws cam", "size cam", "size crank", "tilt cam", "age cam", "validate",
    "tolerance cam --samples 10", "optimize crank --goal speed --vary machine.sheets_per_hour=1000:9000",
    "vibration cam", "pressure example-job",
)  # fmt: skip
CHANNEL_STEPS = [37, 171, 345, 552]


def arguments_of(function):
    """As in a definition, without types or the defaults' values: ``design``, ``steps=``, ``*``, ``**more``."""
    words = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and not any(word.startswith("*") for word in words):
            words.append("*")
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        words.append(stars + each.name + ("" if each.default is each.empty else "="))
    return [word for word in words if word != "self"]


def _defined_in(path):
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from (name.id for target in targets for name in ast.walk(target) if isinstance(name, ast.Name))


def _line(name, value):
    is_ours = getattr(value, "__module__", "").startswith("mechanics")
    if is_ours and (inspect.isfunction(value) or inspect.isclass(value)):
        with contextlib.suppress(ValueError):  # an exception without a constructor of its own has no signature
            return f"{name}({', '.join(arguments_of(value))})"
    return name


def _members(cls):
    own = [base for base in cls.__mro__ if base.__module__.startswith("mechanics")]
    names = {name for base in own for name in vars(base) if not name.startswith("_")}
    return sorted(names - {field.name for field in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else names)


def names():
    """A line for each public name, as ``module:name(arguments)``. Of the window, only that the name is there."""
    for path in sorted([*Path("mechanics").rglob("*.py"), *Path("diecut_gui").rglob("*.py")]):
        module = importlib.import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
        for name in dict.fromkeys([*_defined_in(path), *getattr(module, "__all__", ())]):
            if not name.startswith("_"):
                value = getattr(module, name)
                yield _line(f"{module.__name__}:{name}", value)
                for member in _members(value) if inspect.isclass(value) else ():
                    yield _line(f"{module.__name__}:{name}.{member}", getattr(value, member))


def options():
    from diecut_gui.cli import build_parser

    commands = next(action for action in build_parser()[0]._actions if action.choices).choices
    return {name: sorted(parser._option_string_actions) for name, parser in commands.items()}


def key_paths(value, above=""):
    """Every key of a JSON value, with the keys that lead to it."""
    if isinstance(value, list):
        return {path for each in value for path in key_paths(each, above)}
    if isinstance(value, dict):
        return {path for key, each in value.items() for path in (above + key, *key_paths(each, f"{above}{key}/"))}
    return set()


def json_keys():
    from diecut_gui.cli import main

    for line in JSON_COMMANDS:
        with contextlib.redirect_stdout(io.StringIO()) as out:
            main([*line.split(), "--json"])
        yield line, sorted(key_paths(json.loads(out.getvalue())))


def presets():
    from mechanics import PRESETS, analyze, load_design

    for name in PRESETS:
        result = analyze(load_design(name))
        yield name, {
            "values": result.design.values(),
            "figures": dict(result.figures),
            "channels": {key: [float(f"{value:.9g}") for value in column[CHANNEL_STEPS].astype(float)] for key, column in result.channels.items()},
            "checks": [check.id for check in result.checks],
            "press": sorted(name for name in dir(result.press) if not name.startswith("_")),
        }  # fmt: skip


def left_out():
    """What a file takes for the keys that it leaves out: alone, and beside a grade, which brings its own values."""
    from mechanics.design.file import FORMAT, parse_design
    from mechanics.design.materials import LIBRARY

    for mechanism in ("cam", "crank"):
        text = f'format = {FORMAT}\nmechanism = "{mechanism}"\n'
        yield text, parse_design(text).values()
    for grade in LIBRARY:
        text = f'format = {FORMAT}\nmechanism = "cam"\n' + "".join(
            f'{part}_material.grade = "{grade}"\n' for part in ("cam", "roller", "bush")
        )
        yield text, {key: value for key, value in parse_design(text).values().items() if "_material." in key}


def _write(path, table):
    """Two levels of keys on lines of their own, and the rest of each on one line."""

    def dumped(value, depth):
        if depth == 0 or not isinstance(value, dict):
            return json.dumps(value)
        return (
            "{\n" + ",\n".join(f"{json.dumps(key)}: {dumped(each, depth - 1)}" for key, each in value.items()) + "\n}"
        )

    path.write_text(dumped(table, 2) + "\n", encoding="utf-8")


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir()
    (folder / "names.txt").write_text("".join(f"{line}\n" for line in names()), encoding="utf-8")
    _write(folder / "commands.json", {"options": options(), "json_keys": dict(json_keys())})
    _write(folder / "presets.json", dict(presets()))
    _write(folder / "left-out.json", dict(left_out()))
