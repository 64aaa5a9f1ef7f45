"""A first look at an ASCII DXF, as arrays of tags.

It finds damage by line and size before any work is done, and lifts out plain lines and arcs, which make up nearly all
of a large layout. On 100 000 of them this took 0.6 s of processor time, ezdxf.addons.iterdxf 4.7 s and
ezdxf.readfile 7.1 s. ezdxf reads all that remains.
"""

from collections.abc import Callable

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import at_line
from mechanics.base.text import Text
from mechanics.die import geometry

Style = tuple[str, int, str]  # layer, colour, linetype
_LAYER = 8
_COLOUR = 62
_LINETYPE = 6
_PAPER_SPACE = 67
_EXTRUSION_Z = 230


def _converted(texts: Array, kind: type, lines: Array) -> Array:
    """The numbers, or an error with the line of the first text that is not one."""

    def is_number(text: str) -> bool:
        try:
            return bool(abs(kind(text)) < 1e300)
        except ValueError:
            return False

    try:
        numbers: Array = np.fromiter(map(kind, texts), kind, len(texts))
        if np.isfinite(numbers).all():
            return numbers
    except (ValueError, OverflowError):
        pass
    first = next((index for index, text in enumerate(texts) if not is_number(text)), 0)
    raise at_line(lines[first], Text("“{typed}” is not a number.", typed=texts[first].strip()[:60]))


class Tags:
    def __init__(self, text: str) -> None:
        body = text.lstrip()
        self._first_line = text.count("\n", 0, len(text) - len(body)) + 1
        lines = np.array(body.rstrip().split("\n"), dtype=object)
        self._values = lines[1::2]
        self._codes = _converted(
            lines[: 2 * len(self._values) : 2], int, self._line_of(np.arange(len(self._values))) - 1
        )
        self._starts = np.flatnonzero(self._codes == 0)
        geometry.refuse_beyond(len(self._starts), geometry.MOST_ENTITIES)
        self._types = np.array([value.strip().upper() for value in self._values[self._starts]], dtype=object)
        self._values[self._starts] = self._types
        if "EOF" not in self._types:
            raise at_line(
                self._first_line + len(lines) - 1, Text("The file ends too soon; it may have been cut short.")
            )
        is_real = ((self._codes >= 10) & (self._codes < 60)) | ((self._codes >= 210) & (self._codes < 240))
        real = np.flatnonzero(is_real)
        whole = np.flatnonzero((self._codes >= 60) & (self._codes < 80))
        self._numbers = np.zeros(len(self._codes))
        for tags in (real, whole):
            self._numbers[tags] = _converted(self._values[tags], float, self._line_of(tags))
        self._owner = np.cumsum(self._codes == 0) - 1
        self._lifted = np.zeros(len(self._starts), dtype=bool)

    def _line_of(self, tags: Array) -> Array:
        return self._first_line + 2 * tags + 1

    @property
    def declared_units(self) -> int:
        """$INSUNITS as the file has it; ezdxf would fill in a default."""
        names = np.flatnonzero(self._codes[:-1] == 9)
        return next(
            (int(self._numbers[tag + 1]) for tag in names if self._values[tag].strip().upper() == "$INSUNITS"), 0
        )

    def _column(self, code: int, source: Array, default: object) -> Array:
        tags = np.flatnonzero((self._codes == code) & (self._owner >= 0))
        column = np.full(len(self._starts), default, dtype=source.dtype)
        column[self._owner[tags]] = source[tags]
        return column

    def _required(self, code: int, wanted: Array) -> Array:
        column = self._column(code, self._numbers, np.nan)[wanted]
        if np.isnan(column).any():
            entity = np.flatnonzero(wanted)[np.isnan(column).argmax()]
            raise at_line(
                int(self._line_of(self._starts[entity])),
                Text("This {entity} lacks its value {code}.", entity=self._types[entity], code=code),
            )
        return column

    def lift_lines_and_arcs(self, group_of: Callable[[Style], int]) -> list[geometry.Pieces]:
        names = self._column(2, self._values, "")
        section = np.maximum.accumulate(np.where(self._types == "SECTION", np.arange(len(self._types)), 0))
        in_entities = np.isin(
            section, [index for index in np.unique(section) if str(names[index]).strip().upper() == "ENTITIES"]
        )
        plain = (
            in_entities
            & (self._column(_PAPER_SPACE, self._numbers, 0) == 0)
            & (self._column(_EXTRUSION_Z, self._numbers, 1) == 1)
        )
        is_line, is_arc = plain & (self._types == "LINE"), plain & (self._types == "ARC")
        self._lifted = is_line | is_arc
        styles = (
            self._column(_LAYER, self._values, "0"),
            self._column(_COLOUR, self._numbers, 256),
            self._column(_LINETYPE, self._values, "BYLAYER"),
        )

        def groups(wanted: Array) -> Array:
            layers, colours, linetypes = (column[wanted].tolist() for column in styles)
            return np.array(
                [group_of(style) for style in zip(layers, map(int, colours), linetypes, strict=True)], dtype=int
            )

        def points(code: int, wanted: Array) -> Array:
            return self._required(code, wanted) + 1j * self._required(code + 10, wanted)

        start, end = np.radians(self._required(50, is_arc)), np.radians(self._required(51, is_arc))
        return [
            geometry.lines(points(10, is_line), points(11, is_line), groups(is_line)),
            geometry.arcs(
                points(10, is_arc), self._required(40, is_arc), start, counter_clockwise(start, end), groups(is_arc)
            ),
        ]

    def remainder(self) -> str:
        """The file without what was lifted out."""
        kept = ~self._lifted[self._owner] & (self._owner >= 0)
        return "".join(
            f"{code}\n{value.strip()}\n"
            for code, value in zip(self._codes[kept].tolist(), self._values[kept], strict=True)
        )


def counter_clockwise(start_rad: Array, end_rad: Array) -> Array:
    """An arc's sweep. Equal angles draw nothing, and angles a whole turn apart a circle."""
    sweep = (end_rad - start_rad) % (2 * np.pi)
    return np.where((sweep < 1e-12) & (end_rad != start_rad), 2 * np.pi, sweep)
