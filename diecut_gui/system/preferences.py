"""What the user chose about the window, as opposed to the design."""

import json
import os
import re
from collections.abc import Collection
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLocale, QSettings

from diecut_gui.system.damaged import is_full_path, set_aside
from diecut_gui.system.language import LANGUAGES
from mechanics.base.text import Text, sentences
from mechanics.design.file import preset_named
from mechanics.design.plate import CORNERS

MOST_RECENT = 8
_CHOICES: dict[str, Collection[str]] = {
    "theme": ("system", "light", "dark"),
    "language": ("system", *LANGUAGES),
    "units": ("metric", "inch"),
    "seen_from": ("front", "side", "oblique"),
    "csv": ("system", "point", "comma"),
}
_PANES = {"columns": 3, "centre_rows": 2}
_MOST_PX = 100_000
_SUPPORT_CHANNELS = ("loaded_skew_front_back_mm", *(f"support_{corner}_kn" for corner in CORNERS))


@dataclass
class Preferences:
    theme: str = "system"
    language: str = "system"
    units: str = "metric"
    csv: str = "system"
    recent: list[str] = field(default_factory=list)
    last_design: str = ""  # a file or a preset
    welcomed: bool = False
    colouring: str = "stress"
    forces: bool = True
    channels: dict[str, list[str]] = field(default_factory=dict)
    open_groups: list[str] = field(default_factory=lambda: ["main"])
    geometry: str = ""
    columns: list[int] = field(default_factory=list)
    centre_rows: list[int] = field(default_factory=list)
    seen_from: str = "front"

    @classmethod
    def load(cls) -> "Preferences":
        return load_preferences()[0]

    def save(self) -> None:
        settings = _settings()
        for name, value in asdict(self).items():
            settings.setValue(name, json.dumps(value))
        settings.sync()


def load_preferences(colourings: Collection[str] = ()) -> tuple[Preferences, Text | None]:
    """What is missing or damaged takes its default. A damaged file is set aside, and the notice says so."""
    loaded, settings = Preferences(), _settings()
    path, stored = Path(settings.fileName()), [entry for entry in fields(loaded) if settings.contains(entry.name)]
    is_damaged = settings.status() != QSettings.Status.NoError or not stored
    for entry in stored:
        try:
            value = json.loads(settings.value(entry.name))
        except Exception:  # Qt may make any type of a damaged line, or fail to
            value = None
        if _is_like(value, entry.type) and _is_usable(entry.name, value, colourings):
            setattr(loaded, entry.name, value)
        else:
            is_damaged = True
    if not settings.contains(
        "seen_from"
    ):  # they were chosen before the plate had four supports, and could not name these
        loaded.channels = {press: [*keys, *_SUPPORT_CHANNELS] for press, keys in loaded.channels.items()}
    if not (is_damaged and os.path.lexists(path)):
        return loaded, None
    notice = sentences(Text("The file of preferences is damaged, so some have their defaults again."), set_aside(path))
    if not os.path.lexists(path):
        loaded.save()
    return loaded, notice


def _is_usable(name: str, value: Any, colourings: Collection[str]) -> bool:
    if choices := (_CHOICES | {"colouring": colourings}).get(name):
        return value in choices
    if name in _PANES:
        return len(value) in (0, _PANES[name]) and all(0 <= size <= _MOST_PX for size in value)
    if name == "geometry":
        return re.fullmatch("[0-9a-f]*", value) is not None
    if name == "recent":
        return len(value) <= MOST_RECENT and all(map(is_full_path, value))
    if name == "last_design":
        return not value or bool(preset_named(value)) or is_full_path(value)
    return True


def _is_like(value: Any, kind: Any) -> bool:
    if not hasattr(kind, "__origin__"):
        return type(value) is kind
    members = value.values() if isinstance(value, dict) else value
    return type(value) is kind.__origin__ and all(_is_like(member, kind.__args__[-1]) for member in members)


def _settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Diecut", "Diecut")


def wants_decimal_comma(preferences: Preferences) -> bool:
    return preferences.csv == "comma" or (preferences.csv == "system" and QLocale.system().decimalPoint() == ",")
