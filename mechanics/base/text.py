"""Words for people. They are kept as templates, so that language and units are chosen when they are shown."""

import difflib
import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, SupportsFloat

from mechanics.base.conventions import decimal_mark, is_for_shop, plainly
from mechanics.base.units import UNITS, digits_to_tell_apart, format_number, shown_number, shown_symbol

_PLACEHOLDER = re.compile(r"\{(\w+)(?::(\w+))?\}")
_DECIMAL_COMMA = re.compile(r"\d,( −?)?\d")  # or a list's comma that could be taken for one
# A value is given as many digits as it takes to tell it from a field of one of these names.
_LIMIT_FIELDS = frozenset({"limit", "warn", "fail", "rated", "rating", "static", "needed", "required", "least", "most"})
_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def unit_symbol(unit: str) -> str:
    symbol = shown_symbol(unit)
    return _translate(symbol) if symbol else ""


def with_symbol(number: str, unit: str) -> str:
    gap = "" if unit in ("", "deg") else " "
    return f"{number}{gap}{unit_symbol(unit)}"


def quantity(value: SupportsFloat, unit: str, digits: int | None = None) -> str:
    """A metric value with its unit, in the units being shown. Leave ``digits`` out for the unit's own precision."""
    return with_symbol(shown_number(float(value), unit, digits), unit)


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
            return with_symbol(shown_number(value, unit, None, self._extra_digits(unit)), unit)
        return format_number(value) if isinstance(value, float) else str(value)

    def _extra_digits(self, unit: str) -> int:
        if not is_for_shop() or _LIMIT_FIELDS.isdisjoint(self.values):
            return 0
        alike = {name: self.values[name] for name, its_unit in _PLACEHOLDER.findall(self.template) if its_unit == unit}
        limits = [value for name, value in alike.items() if name in _LIMIT_FIELDS]
        pairs = ((abs(float(value)), abs(float(limit))) for value in alike.values() for limit in limits)
        return max((digits_to_tell_apart(*pair, unit) for pair in pairs if not math.isclose(*pair)), default=0)


class _CommaList(Text):
    """Where the comma is the decimal mark, semicolons part the numbers."""

    __slots__ = ()

    def __str__(self) -> str:
        parts = [self._fill(field) for field in _PLACEHOLDER.finditer(self.template)]
        listed = ", ".join(parts)
        return "; ".join(parts) if decimal_mark() == "," and _DECIMAL_COMMA.search(listed) else listed


@dataclass(frozen=True)
class Worded:
    """Words that are only made when they are shown, so that they follow a change of units or language."""

    words: Callable[[], object]

    def __str__(self) -> str:
        return str(self.words())


def beside(value: float, other: float, unit: str) -> Worded:
    """A quantity with the digits that tell it from another one, such as its limit."""

    def words() -> str:
        extra = digits_to_tell_apart(value, other, unit) if is_for_shop() else 0
        return with_symbol(shown_number(value, unit, None, extra), unit)

    return Worded(words)


@dataclass(frozen=True)
class Name:
    """What the shop knows by its label, and scripts and files by its key, or by ``both``."""

    label: Text | str
    key: str
    both: bool = False

    def __str__(self) -> str:
        if is_for_shop():
            return str(self.label)
        return f"{self.label} ({self.key})" if self.both else self.key


class AsInFiles(Text):
    """A message about what a file holds, with the file's keys and units even in the window."""

    __slots__ = ()

    def __str__(self) -> str:
        with plainly():
            return super().__str__()


def sentences(*parts: Text | str | None) -> Text:
    """Several messages as one paragraph; None is skipped."""
    return joined(" ", *parts)


def joined(separator: str, *parts: Text | str | None) -> Text:
    named = {f"part{index}": part for index, part in enumerate(parts) if part is not None}
    template = separator.join(f"{{{name}}}" for name in named)
    return (_CommaList if separator == ", " else Text)(template, **named)


def tr(template: str, /, **values: Any) -> str:
    """A message in the present language, now."""
    return str(Text(template, **values))


def nearest_name(wrong: str, names: Iterable[str]) -> str:
    return difflib.get_close_matches(wrong[:100].lower(), list(names), n=1, cutoff=0)[0]
