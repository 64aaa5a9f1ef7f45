"""How a parameter is declared, and how a typed or stored value becomes a checked one."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from mechanics.base.conventions import is_for_shop, localised, plainly
from mechanics.base.errors import DesignError, InputError
from mechanics.base.numbers import parse_number
from mechanics.base.text import Name, Text, Worded, nearest_name, quantity, sentences, with_symbol
from mechanics.base.units import box_number, digits_to_tell_apart, shown_number

MOST_TABLE_ROWS = 5000


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """One input of a design. The panel, the file reader, ``--set`` and the reference page all read this."""

    label: Text
    help: Text
    default: Any
    key: str = ""
    unit: str = ""
    limits: tuple[float, float] | None = None
    slider: tuple[float, float] = (0.0, 1.0)
    choices: Mapping[str, Text] | None = None
    common: bool = False
    whole: bool = False  # a count
    columns: int = 2  # of a table
    packed: bool = False  # text that is data, and is never shown
    only: str = ""  # the mechanism that has it; empty for both
    when: tuple[str, ...] = ()  # a choice's key, then the values of it with which this has any effect

    def checked(self, value: Any) -> Any:
        """The value in its proper type, or a DesignError that says what would work."""
        if self.limits is not None:
            return self._checked_number(value, *self.limits)
        if self.choices is not None:
            return self._checked_choice(value, self.choices)
        if isinstance(self.default, tuple):
            return self._checked_table(value)
        if not isinstance(value, str):
            raise DesignError(Text("{key} must be text in quotes.", key=self.name), self.key)
        return value

    @property
    def name(self) -> Name:
        """For messages: the label in the window, and the key elsewhere."""
        return Name(self.label, self.key)

    def range_text(self, low: float, high: float) -> Text:
        """For the shop the ends are rounded inwards, so that each is accepted when it is typed."""
        return Text("from {low} to {high}", low=self._end(low, math.ceil), high=self._end(high, math.floor))

    def _end(self, value: float, toward: Callable[[float], int]) -> Worded:
        return Worded(lambda: self._as_in_box(value, toward) if is_for_shop() else self.value_text(value))

    def _as_in_box(self, value: float, toward: Callable[[float], int] = round) -> str:
        return with_symbol(localised(box_number(value, self.unit, toward)), self.unit)

    def refused_text(self, value: float, low: float, high: float) -> Worded:
        """A value outside a range, with the digits that show it to be."""

        def words() -> Text | str:
            if not is_for_shop():
                return self.value_text(value)
            extra = digits_to_tell_apart(value, min(max(value, low), high), self.unit)
            return with_symbol(shown_number(value, self.unit, None, extra + 1), self.unit)

        return Worded(words)

    def value_text(self, value: Any) -> Text:
        if self.choices is not None:
            return self.choices[value]
        if self.packed:
            return Text("kept in the design") if value else Text("none")
        if isinstance(value, tuple):
            return Text("{count} rows", count=len(value))
        template = f"{{value:{self.unit}}}" if self.unit else "{value}"
        return Text(template, value=value)

    def exact_text(self, value: Any) -> Text | str:
        """With every digit that a maker needs."""
        if not isinstance(value, float):
            return self.value_text(value)
        return self._as_in_box(value) if is_for_shop() else quantity(value, self.unit, 8)

    def _checked_number(self, value: Any, low: float, high: float) -> float:
        try:
            if isinstance(value, bool) or not isinstance(value, int | float):
                with plainly():  # a file's text means the same in every language
                    value = parse_number(str(value))
            shown = float(value if isinstance(value, float) or abs(value) < 1e300 else math.inf)
            if not low <= value <= high:
                cause = Text("{value} is out of range.", value=self.refused_text(shown, low, high))
            elif self.whole and value % 1:
                cause = Text(
                    "{value} is not among the whole numbers.", value=self.refused_text(shown, *[round(shown)] * 2)
                )
            else:
                return shown
        except InputError as error:
            cause = error.text
        named = Text("{name}:", name=Name(self.label, self.key, both=True))
        raise DesignError(
            sentences(named, cause, Text("Use a value {range}.", range=self.range_text(low, high))), self.key
        )

    def _checked_choice(self, value: Any, choices: Mapping[str, Text]) -> str:
        name = re.sub(r"[\s_]+", "-", str(value).strip().lower())
        if name in choices:
            return name
        raise DesignError(
            Text(
                "{key}: “{value}” is not known. Did you mean “{nearest}”? The choices are: {choices}.",
                key=self.name,
                value=str(value)[:60],
                nearest=nearest_name(name, choices),
                choices=", ".join(choices),
            ),
            self.key,
        )

    def _checked_table(self, value: Any) -> tuple[tuple[float, ...], ...]:
        try:
            rows = tuple(tuple(float(cell) for cell in row) for row in value)
            sound = not isinstance(value, str) and all(abs(cell) < 1e9 for row in rows for cell in row)
        except (TypeError, ValueError, OverflowError):
            rows, sound = (), False
        if not sound or len(rows) > MOST_TABLE_ROWS or any(len(row) != self.columns for row in rows):
            key, most, count = self.name, MOST_TABLE_ROWS, self.columns
            if count == 2:
                message = Text("{key} must be a list of at most {most} pairs of numbers.", key=key, most=most)
            else:
                message = Text(
                    "{key} must be a list of at most {most} rows of {count} numbers.", key=key, most=most, count=count
                )
            raise DesignError(message, self.key)
        return rows


def _declared(parameter: Parameter) -> Any:
    return field(default=parameter.default, metadata={"parameter": parameter})


def number(
    default: float,
    unit: str,
    label: str,
    help: str,
    limits: tuple[float, float],
    slider: tuple[float, float] | None = None,
    *,
    common: bool = False,
    whole: bool = False,
    only: str = "",
    when: tuple[str, ...] = (),
) -> Any:
    """A number. ``limits`` is what is accepted, ``slider`` the everyday part of it."""
    return _declared(
        Parameter(
            label=Text(label),
            help=Text(help),
            default=float(default),
            unit=unit,
            limits=(float(limits[0]), float(limits[1])),
            slider=slider or limits,
            common=common,
            whole=whole,
            only=only,
            when=when,
        )
    )


def choice(
    default: str,
    choices: Mapping[str, Text],
    label: str,
    help: str,
    *,
    common: bool = False,
    only: str = "",
    when: tuple[str, ...] = (),
) -> Any:
    return _declared(
        Parameter(
            label=Text(label), help=Text(help), default=default, choices=choices, common=common, only=only, when=when
        )
    )


def stored(
    default: str | tuple[()], label: str, help: str, *, only: str = "", columns: int = 2, packed: bool = False
) -> Any:
    """Text or a table that a dialog fills in; it has no slider."""
    return _declared(
        Parameter(label=Text(label), help=Text(help), default=default, only=only, columns=columns, packed=packed)
    )


def setting(
    key: str,
    default: float,
    unit: str,
    label: str,
    help: str,
    limits: tuple[float, float],
    slider: tuple[float, float] | None = None,
) -> Parameter:
    """A number that a study asks for; it is no part of a design."""
    declared: Parameter = number(default, unit, label, help, limits, slider).metadata["parameter"]
    return replace(declared, key=key)
