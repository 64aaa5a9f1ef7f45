"""Design files (TOML) and the presets."""

import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from mechanics.base.errors import DesignError, InputError, about_file
from mechanics.base.numbers import MEANT_AS_NUMBER
from mechanics.base.reading import decode, read_text
from mechanics.base.resources import resource_path
from mechanics.base.text import Text, nearest_name
from mechanics.base.writing import write_bytes
from mechanics.design.design import MECHANISMS, SECTION_TITLES, Design, declared_defaults, mechanism_named, parameters

FORMAT = 3  # earlier formats lack some keys, which then take their defaults or follow from the die
MOST_MB = 200  # the largest layout that can be imported fits in it
_MOST_MB_BESIDE_LAYOUT = 2  # TOML is read slowly
_PACKED_LINE = re.compile(r"[A-Za-z0-9+/]{76}(?:\r?\n|\\n)")
PRESETS: dict[str, Text] = {}  # each one's label by its name; filled as the presses are registered
EXAMPLE_JOB = "example-job"  # is opened by its name as a preset is, but is a job and not a press
_PRESET_FILES: dict[str, Path] = {EXAMPLE_JOB: resource_path("examples", f"{EXAMPLE_JOB}.toml")}
_HEADER_KEYS = ("format", "name", "mechanism")
# A value that TOML refuses but a person means as a number: a decimal comma, a true minus sign, a bare point.
_TYPED_NUMBER = re.compile(rf"^([ \t]*[\w.]+[ \t]*=[ \t]*)({MEANT_AS_NUMBER})([ \t]*(?:#.*)?)$", re.MULTILINE)
_MOST_KEY_PARTS = 32  # TOML takes memory by the square of their number
_DEEP_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{_MOST_KEY_PARTS}}}""")
_BASE64 = re.compile(r"[A-Za-z0-9+/=\n]+")
_HEAD_BYTES = 2**16
_NAMES_A_PRESS = re.compile(r"""^[ \t]*["']?mechanism["']?\s*=\s*["']""", re.MULTILINE | re.IGNORECASE)
_SETS_A_KEY = re.compile(r"^[ \t]*[\w.]+[ \t]*=", re.MULTILINE)


def _parse_toml(text: str) -> dict[str, Any]:
    most = _MOST_MB_BESIDE_LAYOUT * 2**20
    if len(text) > most and len(_PACKED_LINE.sub("", text)) > most:
        message = Text(
            "Apart from its die's layout, this is larger than the limit of {size} MB for a design.",
            size=_MOST_MB_BESIDE_LAYOUT,
        )
        raise InputError(message)
    if _DEEP_KEY.search(text):
        raise InputError(Text("A key has more than {most} parts, which is the limit.", most=_MOST_KEY_PARTS))
    try:
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(_TYPED_NUMBER.sub(r'\1"\2"\3', text.replace("\u00a0", " ")))
    except (ValueError, RecursionError) as error:
        raise InputError(Text("This is not a design file in TOML: {cause}.", cause=str(error)[:200])) from error


def _flatten(table: Mapping[str, Any]) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, content in table.items():
        entries = (
            {f"{name}.{key}": value for key, value in content.items()} if isinstance(content, dict) else {name: content}
        )
        for key, value in entries.items():
            if key.strip().lower() in flat:
                raise DesignError(Text("{key} is given twice, in different letter case.", key=key), key)
            flat[key.strip().lower()] = value
    return flat


def _check_format(given: Any) -> None:
    version = str(given).strip().removesuffix(".0")
    if version in map(str, range(1, FORMAT + 1)):
        return
    if version.isdecimal() and len(version) < 9 and int(version) > FORMAT:
        message = Text(
            "This file has format {given}, from a newer Diecut; this one reads format {known}. Update Diecut to open it.",
            given=version,
            known=FORMAT,
        )
        raise DesignError(message, "format")
    raise DesignError(Text("format must be 1 to {known}, not “{given}”.", known=FORMAT, given=version[:40]), "format")


def _mechanism(values: dict[str, Any]) -> str:
    if "mechanism" in values:
        return mechanism_named(values.pop("mechanism"))
    raise DesignError(Text('The file does not say which press it is: add mechanism = "cam" or "crank".'), "mechanism")


def parse_design(text: str, default_name: str = "", *, over_preset: bool = True) -> Design:
    values = _flatten(_parse_toml(text))
    _check_format(values.pop("format", FORMAT))
    for key in values:
        if "." not in key and key not in _HEADER_KEYS:
            names = [*_HEADER_KEYS, *SECTION_TITLES, *(known for press in MECHANISMS for known in parameters(press))]
            message = Text(
                "{key} is not a parameter. Did you mean {nearest}?", key=key[:80], nearest=nearest_name(key, names)
            )
            raise DesignError(message, key)
    mechanism, name = _mechanism(values), values.pop("name", default_name)
    if not isinstance(name, str):
        raise DesignError(Text("{key} must be text in quotes.", key="name"), "name")
    base = _preset(mechanism) if over_preset else declared_defaults(mechanism)
    return replace(base.with_values(values), name=name)


def declare_presets(labels: Mapping[str, Text], folder: Path) -> None:
    PRESETS.update(labels)
    _PRESET_FILES.update({name: folder / f"{name}.toml" for name in labels})


@cache
def _preset(name: str) -> Design:
    """The preset that is named as its press is the one on which the others, and every file, stand."""
    return parse_design(_PRESET_FILES[name].read_text(encoding="utf-8"), over_preset=name not in MECHANISMS)


def preset_named(source: str | os.PathLike[str]) -> str | None:
    """The preset or example that a DESIGN argument means. A file of that very name is given as ./name."""
    return source.lower() if isinstance(source, str) and source.lower() in (*PRESETS, EXAMPLE_JOB) else None


def is_design(path: Path) -> bool:
    """Whether a file is meant as a design, by its content. It may still be refused."""
    try:
        with path.open("rb") as file:
            head = decode(file.read(_HEAD_BYTES), path)
    except (OSError, InputError):
        return False
    looks_like_one = path.suffix.lower() == ".toml" or any(f"[{name}]" in head for name in MECHANISMS)
    return bool(_NAMES_A_PRESS.search(head) or (looks_like_one and _SETS_A_KEY.search(head)))


def load_design(source: str | os.PathLike[str], changes: Mapping[str, Any] | None = None) -> Design:
    """A preset by name or a design file by path, with optional changes by key."""
    if preset := preset_named(source):
        return _preset(preset).with_values(changes) if changes else _preset(preset)
    path = Path(source)
    if not os.path.lexists(path) and not path.suffix:
        message = Text(
            "“{source}” is neither a file nor a preset. Did you mean {nearest}? The presets are: {presets}.",
            source=source,
            nearest=nearest_name(str(source), [*PRESETS, EXAMPLE_JOB]),
            presets=", ".join(PRESETS),
        )
        raise InputError(message)
    text = read_text(path, MOST_MB)
    with about_file(path):
        design = parse_design(text, path.stem)
    return design.with_values(changes or {})


def design_text(design: Design) -> str:
    import tomli_w

    table: dict[str, Any] = {"format": FORMAT, "name": design.name, "mechanism": design.mechanism}
    for key, value in design.values().items():
        section, name = key.split(".")
        table.setdefault(section, {})[name] = value
    layout = design.die.layout
    if not layout or not _BASE64.fullmatch(layout):
        return tomli_w.dumps(table)
    # As a literal string, which is written and read a hundred times as fast as one with escapes.
    table["die"]["layout"] = ""
    return tomli_w.dumps(table).replace('\nlayout = ""\n', f"\nlayout = '''\n{layout}'''\n", 1)


def design_bytes(design: Design) -> bytes:
    return design_text(design).encode("utf-8", errors="replace")


def save_design(design: Design, path: str | os.PathLike[str]) -> None:
    """Writes every key. The old file stays whole unless the new one is."""
    write_bytes(Path(path), design_bytes(design))
