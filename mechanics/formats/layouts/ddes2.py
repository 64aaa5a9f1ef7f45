"""DDES2, as far as one die shop's export shows it. Whatever goes beyond that is refused by name."""

import cmath
import math
import statistics
from collections.abc import Iterator

from mechanics.base.errors import InputError, at_line
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.layout.geometry import (
    MOST_ENTITIES,
    MOST_PENS,
    Block,
    Call,
    expand,
    refuse_arcs_beyond_limit,
    refuse_beyond,
    refuse_kinds_beyond,
)
from mechanics.layout.reading import Group, Layout

_KINDS = {100: "cut", 200: "crease"}
_AS_DRAWN = [0, 0, 1, 1, 0, 0, 0, 1, 1]
_RULE_THICKNESS = {"in": (0.01, 0.12), "mm": (0.3, 2.9)}  # rule of 1 to 8 points
_CUT_SHORT = Text("The file ends too soon; it may have been cut short.")


def _not_known(words: list[str]) -> InputError:
    return InputError(Text("“{record}” goes beyond the part of DDES2 that Diecut reads.", record=" ".join(words)[:60]))


def _numbers(words: list[str], count: int) -> list[float]:
    try:
        numbers = [float(word) for word in words[1:]]
    except ValueError:
        raise _not_known(words) from None
    if len(numbers) != count or not sum(map(abs, numbers)) < 1e12:
        raise _not_known(words)
    return numbers


def _arc(start: complex, end: complex, centre: complex, radius: float) -> tuple[complex, float, float, float]:
    # Written coordinates are rounded, so the ends are never quite on the circle.
    if not radius or any(abs(abs(point - centre) - abs(radius)) > 0.02 * abs(radius) + 0.002 for point in (start, end)):
        raise InputError(Text("The arc's ends do not lie at its radius from its centre."))
    sense, start_rad = math.copysign(1, radius), cmath.phase(start - centre)
    sweep_rad = (sense * (cmath.phase(end - centre) - start_rad)) % math.tau if end != start else math.tau
    return centre, abs(radius), start_rad, sense * sweep_rad


class _Reader:
    def __init__(self, text: str, progress: Progress) -> None:
        self.line = 0
        self.parts: dict[str, Block] = {}
        self.main = Block()
        self.types: dict[float, int] = {}
        self.thicknesses: list[float] = []
        self.turn_rad = 0.0
        self.is_closed = False
        self._records = self._split(text.split("\n"), progress)

    def _split(self, lines: list[str], progress: Progress) -> Iterator[list[str]]:
        for self.line, record in enumerate(lines, 1):
            if self.line % 5000 == 0:
                progress(0.9 * self.line / len(lines))
                refuse_arcs_beyond_limit(self.turn_rad)
                refuse_kinds_beyond(len(self.types), MOST_PENS)
            if words := record.partition("\\")[0].upper().split(maxsplit=20):
                yield words

    def _next(self) -> list[str]:
        words = next(self._records, None)
        if words is None:
            raise InputError(_CUT_SHORT)
        return words

    def _name_after_sign(self, words: list[str]) -> str:
        return " ".join(words)[1:].strip() or " ".join(self._next())

    def _part(self, name: str) -> None:
        if name in self.parts:
            raise InputError(Text("“{name}” is defined twice.", name=name[:60]))
        part = self.parts[name] = Block()
        while (words := self._next()) != ["END"]:
            if words[0] not in ("LINE", "ARC"):
                raise _not_known(words)
            x1, y1, x2, y2, *circle, line_type, thickness, _, _ = _numbers(words, 8 if words[0] == "LINE" else 11)
            start, end, group = complex(x1, y1), complex(x2, y2), self.types.setdefault(line_type, len(self.types))
            if circle:
                part.curved.append((*_arc(start, end, complex(circle[0], circle[1]), circle[2]), group))
                self.turn_rad += abs(part.curved[-1][3])
            else:
                part.straight.append((start, end, group))
            if line_type in _KINDS and thickness > 0:
                self.thicknesses.append(thickness)

    def _placements(self) -> None:
        while (words := self._next()) not in (["END"], ["EOF"]):
            name, line = " ".join(words), self.line
            if name not in self.parts and self.main.calls:
                raise _not_known(words)
            if _numbers([name, *(place := self._next())], len(_AS_DRAWN)) != _AS_DRAWN:
                raise InputError(
                    Text(
                        "“{record}” moves, turns or repeats a part, which Diecut does not read.",
                        record=" ".join(place)[:60],
                    )
                )
            self.main.calls.append(Call(name, 1, 1j, 0, line))
        self.is_closed = words == ["EOF"]

    def read(self) -> None:
        if (words := self._next()) != ["DDES2"]:
            raise _not_known(words)
        for words in self._records:
            if words == ["EOF"]:
                self.is_closed = True
            elif words[0].startswith("*") and not self.is_closed:
                self._part(self._name_after_sign(words))
            elif words[0].startswith("%") and not self.is_closed and not self.main.calls:
                self._name_after_sign(words)
                self._placements()
            elif words != ["N"] or self.parts:
                raise _not_known(words)
        if not self.is_closed and not self.main.calls:
            raise InputError(_CUT_SHORT)


def _units(thicknesses: list[float]) -> tuple[str, Text | None]:
    """With no answer here, the layout's size decides. A whole number may be a thickness in points."""
    thickness = statistics.median_low(thicknesses or [0.0])
    for units, (thinnest, thickest) in _RULE_THICKNESS.items():
        if thinnest <= thickness <= thickest and thickness % 1:
            notice = Text(
                "DDES2 declares no units. “{units}” is inferred from the rule's thickness of {thickness}: confirm the units.",
                units=units,
                thickness=thickness,
            )
            return units, notice
    return "", None


def read_ddes2(text: str, name: str, progress: Progress) -> Layout:
    refuse_beyond(text.count("\n"), MOST_ENTITIES)
    reader = _Reader(text, progress)
    try:
        reader.read()
    except InputError as error:
        raise at_line(reader.line, error.text) from error
    (units, doubt), notices = _units(reader.thicknesses), []
    placed = {call.name for call in reader.main.calls}
    if not placed and len(reader.parts) == 1:
        reader.main = next(iter(reader.parts.values()))
        notices.append(Text("The file does not place its part, which is taken once, as drawn."))
    elif unplaced := [part[:60] for part in reader.parts if part not in placed]:
        left_out = Text("Parts that the file does not place are left out: {parts}.", parts=", ".join(unplaced[:8]))
        if not placed:
            raise InputError(left_out)
        notices.append(left_out)
    groups = tuple(
        Group(f"{number:g} ({_KINDS[int(number)]})", _KINDS[int(number)])
        if number in _KINDS
        else Group(f"{number:g}", "unknown")
        for number in reader.types
    )
    return Layout(name, expand(reader.main, reader.parts), groups, units, tuple(notices), units_doubt=doubt)
