"""Words for people. They are kept as templates, so that language and units are chosen when they are shown."""

import difflib
import re
from collections.abc import Callable, Iterable
from typing import Any, SupportsFloat

from mechanics.base.units import UNITS, format_number, shown_scale, shown_symbol

_PLACEHOLDER = re.compile(r"\{(\w+)(?::(\w+))?\}")
_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def unit_symbol(unit: str) -> str:
    symbol = shown_symbol(unit)
    return _translate(symbol) if symbol else ""


def quantity(value: SupportsFloat, unit: str, digits: int = 4) -> str:
    """A metric value with its unit, in the units being shown."""
    symbol = unit_symbol(unit)
    gap = "" if unit in ("", "deg") else " "
    return f"{format_number(float(value) * shown_scale(unit), digits)}{gap}{symbol}"


class Text:
    """A message. ``{name:unit}`` shows a number with its unit; values are never read as templates.

    >>> str(Text("{part} is {gap:mm} short", part="{x}", gap=0.25))
    '{x} is 0.25 mm short'
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        translated = _translate(self.template)
        return _PLACEHOLDER.sub(self._fill, translated) if self.values else translated

    def __repr__(self) -> str:
        return f"Text({str(self)!r})"

    def _fill(self, match: re.Match[str]) -> str:
        value, unit = self.values[match[1]], match[2]
        if unit in UNITS:
            return quantity(value, unit)
        return format_number(value) if isinstance(value, float) else str(value)


def sentences(*parts: Text | str | None) -> Text:
    """Several messages as one paragraph; None is skipped."""
    return joined(" ", *parts)


def joined(separator: str, *parts: Text | str | None) -> Text:
    named = {f"part{index}": part for index, part in enumerate(parts) if part is not None}
    template = separator.join(f"{{{name}}}" for name in named)
    return Text(template, **named)


def tr(template: str, /, **values: Any) -> str:
    """A message in the present language, now."""
    return str(Text(template, **values))


def nearest_name(wrong: str, names: Iterable[str]) -> str:
    return difflib.get_close_matches(wrong[:100].lower(), list(names), n=1, cutoff=0)[0]
