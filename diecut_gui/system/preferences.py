"""What the user chose about the window, as opposed to the design."""

import json
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from PySide6.QtCore import QLocale, QSettings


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

    @classmethod
    def load(cls) -> "Preferences":
        """Anything that is missing or damaged takes its default."""
        loaded, settings = cls(), _settings()
        for entry in fields(cls):
            try:
                value = json.loads(str(settings.value(entry.name)))
            except ValueError:
                continue
            if _is_like(value, entry.type):
                setattr(loaded, entry.name, value)
        return loaded

    def save(self) -> None:
        settings = _settings()
        for name, value in asdict(self).items():
            settings.setValue(name, json.dumps(value))
        settings.sync()


def _is_like(value: Any, kind: Any) -> bool:
    if not hasattr(kind, "__origin__"):
        return type(value) is kind
    members = value.values() if isinstance(value, dict) else value
    return type(value) is kind.__origin__ and all(_is_like(member, kind.__args__[-1]) for member in members)


def _settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Diecut", "Diecut")


def wants_decimal_comma(preferences: Preferences) -> bool:
    return preferences.csv == "comma" or (preferences.csv == "system" and QLocale.system().decimalPoint() == ",")
