"""The files that a command names: which it reads and which it writes. No command needs code of its own for this."""

import argparse
from itertools import combinations
from pathlib import Path

from diecut_gui.system.file_kinds import kind_of
from mechanics import InputError
from mechanics.base.text import Text
from mechanics.base.writing import refuse_inputs, require_writable, same_file
from mechanics.design.file import preset_named

_INPUTS = ("design", "baseline", "file")
_OUTPUTS_OR_DASH = ("csv", "output")  # kept as text where "-" means standard output
_KIND_OF_FILE = {"die": "layout", "measured": "table"}
_WHAT_READS = {
    "design": Text("{path} is a design. “diecut analyze” reads it, and “diecut FILE” opens it in the window."),
    "layout": Text("{path} is a die layout. “diecut die” reads it, and “diecut FILE” opens it in the window."),
    "table": Text(
        "{path} is a table. “diecut measured force”, “diecut measured cam” or “diecut measured plate” reads it, and “diecut FILE” opens it in the window."
    ),
}


def _inputs(arguments: argparse.Namespace) -> dict[str, Path]:
    given = {name: getattr(arguments, name, None) for name in _INPUTS}
    return {name: Path(value) for name, value in given.items() if value and (name == "file" or not preset_named(value))}


def _outputs(arguments: argparse.Namespace) -> dict[str, Path]:
    """Every path that is not an input, so that a new option is guarded from the start."""
    return {
        name: Path(value)
        for name, value in vars(arguments).items()
        if name not in _INPUTS and (isinstance(value, Path) or (name in _OUTPUTS_OR_DASH and value and value != "-"))
    }


def check_outputs(arguments: argparse.Namespace) -> None:
    inputs, outputs = _inputs(arguments), _outputs(arguments)
    # A kept die is changed in its own design, unless another design takes it.
    changes_kept_die = arguments.command == "die" and not arguments.design and kind_of(arguments.file) == "design"
    designs = ("design", "file") if changes_kept_die else ("design",)
    for name, path in outputs.items():
        is_design = name == "output" and getattr(arguments, "output_is_design", False)
        refuse_inputs(path, (source for role, source in inputs.items() if not (is_design and role in designs)))
        require_writable(path)
    if any(same_file(first, second) for first, second in combinations(outputs.values(), 2)):
        raise InputError(Text("Two exports have the same file name."))


def wrong_kind(arguments: argparse.Namespace, error: InputError) -> Text | None:
    """If the error is about an input that another command reads, says which."""
    for role, path in _inputs(arguments).items():
        if error.text.values.get("path") == path and "source" not in error.text.values:
            wanted = _KIND_OF_FILE.get(arguments.command) if role == "file" else "design"
            kind = kind_of(path)
            if kind and wanted and kind != wanted and (kind, wanted) != ("design", "layout"):  # it may keep one
                return Text(_WHAT_READS[kind].template, path=path)
    return None
