"""The Common File Format (CF2), revision 2, in which die makers exchange layouts."""

import cmath
import math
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

# Scores, zippers, cut-creases and punches take force, but how much is not known; the user assigns them.
_TYPES = {
    1: ("cut", "cut"), 2: ("crease", "crease"), 3: ("perforation", "perforation"), 4: ("score", "unknown"),
    40: ("matrix", "ignore"), 41: ("zipper", "unknown"), 42: ("cut-crease", "unknown"), 43: ("draw only", "ignore"),
    44: ("burn only", "ignore"), 45: ("safety edge", "ignore"), 46: ("dimension", "ignore"), 99: ("punch", "unknown"),
}  # fmt: skip
_UNITS = {"UM": "mm", "UI": "in"}
_WITHOUT_GEOMETRY = ("$BOF", "V2", "LL", "UR")
_LARGEST_NUMBER, _MOST_FIELDS = 1e12, 100
_MOST_RADIUS_ERROR, _ROUNDING = 0.01, 0.02  # a share of the radius, and what two decimals can cause


def _numbers(fields: list[str], least: int, most: int) -> list[float]:
    if not least <= len(fields) <= most:
        raise InputError(
            Text(
                "The record has {count} numbers, where {least} to {most} are expected.",
                count=len(fields),
                least=least,
                most=most,
            )
        )
    try:
        numbers = list(map(float, fields))
        if sum(map(abs, numbers)) < _LARGEST_NUMBER:
            return numbers
    except ValueError:
        pass
    numbers = []
    for text in fields:
        try:
            numbers.append(float(text))
        except ValueError:
            numbers.append(math.nan)
        if not abs(numbers[-1]) < _LARGEST_NUMBER:
            raise InputError(Text("“{typed}” is not a number.", typed=text.strip()[:60]))
    return numbers


class _Reader:
    def __init__(self) -> None:
        self.main: Block | None = None
        self.subs: dict[str, Block] = {}
        self.types: dict[int, int] = {}
        self.turn_rad = 0.0
        self.units = ""
        self.scale: tuple[float, float] | None = None
        self.lines_of_odd_arcs: list[int] = []
        self.open_block: Block | None = None

    def _group(self, line_type: float) -> int:
        return self.types.setdefault(int(line_type), len(self.types))

    def _draw(self, block: Block, record: str, fields: list[str], line: int) -> None:
        if record == "L":
            _, line_type, _, x1, y1, x2, y2, *_ = _numbers(fields, 7, 9)
            block.straight.append((complex(x1, y1), complex(x2, y2), self._group(line_type)))
        elif record == "A":
            _, line_type, _, x1, y1, x2, y2, x, y, direction, *_ = _numbers(fields, 10, 12)
            start = complex(x1 - x, y1 - y)
            end = complex(x2 - x, y2 - y)
            if abs(abs(end) - abs(start)) > _MOST_RADIUS_ERROR * abs(start) + _ROUNDING or not direction:
                self.lines_of_odd_arcs.append(line)
            sense = 1 if direction > 0 else -1
            sweep = (sense * (cmath.phase(end) - cmath.phase(start))) % math.tau if end != start else math.tau
            self.turn_rad += sweep
            block.curved.append((complex(x, y), abs(start), cmath.phase(start), sense * sweep, self._group(line_type)))
        else:
            x, y, angle, *scales = _numbers(fields[1:], 5, 5)
            turn = cmath.rect(1, math.radians(angle))
            x_axis, y_axis = (complex(axis.real * scales[0], axis.imag * scales[1]) for axis in (turn, 1j * turn))
            block.calls.append(Call(fields[0].strip().upper(), x_axis, y_axis, complex(x, y), line))

    def _begin(self, record: str, name: str) -> None:
        if self.open_block is not None:
            raise InputError(Text("{record} begins before the END of the block above.", record=record))
        if (record == "MAIN" and self.main is not None) or (record == "SUB" and name in self.subs):
            raise InputError(Text("“{name}” is defined twice.", name=f"{record} {name[:60]}"))
        self.open_block = Block()
        if record == "MAIN":
            self.main = self.open_block
        else:
            self.subs[name] = self.open_block

    def read(self, text: str, line: int, rest: Iterator[tuple[int, str]]) -> None:
        head, *fields = text.rstrip(" \t,").split(",", _MOST_FIELDS)
        record, _, after_space = head.strip().upper().partition(" ")
        if record in ("L", "A", "C") and self.open_block is not None:
            self._draw(self.open_block, record, fields, line)
        elif record in ("MAIN", "SUB"):
            self._begin(record, (after_space or "".join(fields[:1])).strip().upper())
        elif record == "END":
            self.open_block = None
        elif record == "T":
            next(rest, None)  # its words
        elif record in ("ORDER", "AUX"):
            next((None for _, later in rest if later.strip(" \t,").upper() == "END"), None)
        elif record in _UNITS:
            if self.units not in ("", _UNITS[record]):
                raise InputError(Text("{record} contradicts an earlier record.", record=record))
            self.units = _UNITS[record]
        elif record == "SCALE":
            x_scale, y_scale = _numbers(fields, 2, 2)
            if self.scale not in (None, (x_scale, y_scale)):
                raise InputError(Text("{record} contradicts an earlier record.", record=record))
            self.scale = x_scale, y_scale
        elif record not in _WITHOUT_GEOMETRY and (record or any(map(str.strip, fields))):
            raise InputError(Text("“{record}” is not a CF2 record, or does not belong here.", record=head.strip()[:30]))


def read_cf2(text: str, name: str, progress: Progress) -> Layout:
    count = text.count("\n")
    refuse_beyond(count, MOST_ENTITIES)
    reader, records, line = _Reader(), enumerate(text.split("\n"), 1), 0
    for line, record in records:
        if line % 5000 == 0:
            progress(0.9 * line / count)
            refuse_arcs_beyond_limit(reader.turn_rad)
            refuse_kinds_beyond(len(reader.types), MOST_PENS)
        if record.strip(" \t,").upper() == "$EOF":
            break
        try:
            reader.read(record, line, records)
        except InputError as error:
            raise at_line(line, error.text) from error
    if reader.main is None:
        raise InputError(Text("There is no MAIN record, so this is not a CF2 layout."))
    if reader.open_block is not None:
        raise at_line(line, Text("The file ends too soon; it may have been cut short."))
    x_scale, y_scale = reader.scale or (1.0, 1.0)
    if not min(abs(x_scale), abs(y_scale)) > 1e-6:
        raise InputError(Text("SCALE must not be zero."))
    groups = tuple(
        Group(f"{number} ({_TYPES[number][0]})", _TYPES[number][1])
        if number in _TYPES
        else Group(str(number), "unknown")
        for number in reader.types
    )
    notices = []
    pieces = expand(reader.main, reader.subs)
    if (x_scale, y_scale) != (1, 1):
        pieces = pieces.mapped(x_scale, 1j * y_scale)
        notices.append(Text("The file's SCALE of {x} by {y} is applied.", x=x_scale, y=y_scale))
    if reader.lines_of_odd_arcs:
        notices.append(
            Text(
                "Arcs that have no direction, or do not end on their circle, may be misread: {count}, from line {line}.",
                count=len(reader.lines_of_odd_arcs),
                line=reader.lines_of_odd_arcs[0],
            )
        )
    if any(later.lstrip()[:4].upper() == "MAIN" for _, later in records):
        notices.append(Text("Another layout follows $EOF, and is not read."))
    return Layout(name, pieces, groups, reader.units, tuple(notices))
