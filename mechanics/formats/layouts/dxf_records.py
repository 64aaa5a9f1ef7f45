"""A DXF, text or binary, as arrays of tags.

A tag is a code and a value. A record is a tag of code 0, which names its type, with the tags up to the next one. Values
are taken a code at a time for many records, and only when asked for. ezdxf's loader, which makes an object of each
entity, took 7 s for 100 000 lines, and refuses or misreads files that lack a version or subclass markers.
"""

from abc import ABC, abstractmethod

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.layout import geometry

MOST_TAGS = 10_000_000
_MOST_HEADER_VARIABLES = 10_000  # AutoCAD writes about 250
CUT_SHORT = Text("The file ends too soon; it may have been cut short.")


def refuse_beyond_tags(count: int) -> None:
    if count > MOST_TAGS:
        raise InputError(Text("The DXF has more than {most} values, which is the limit.", most=MOST_TAGS))


class Records(ABC):
    """Arguments named ``records`` are indices of records. For runs they must be in rising order."""

    def __init__(
        self, data: bytes, codes: Array, value_from: Array, value_to: Array, if_unfinished: InputError
    ) -> None:
        self._data, self._value_from, self._value_to = data, value_from, value_to
        starts = np.flatnonzero(codes == 0)
        geometry.refuse_beyond(len(starts), geometry.MOST_ENTITIES)
        spellings, spelling = self.distinct(starts)
        self.type_names = [each.strip(b"\x1a\0 \t\r").upper().decode("ascii", "replace") for each in spellings]
        if "EOF" not in self.type_names:
            raise if_unfinished
        count = int(np.argmax(spelling == self.type_names.index("EOF"))) + 1
        self.starts, self._types = starts[:count], spelling[:count]
        self.codes = codes[: self.starts[-1] + 1]
        self.owner = np.cumsum(self.codes == 0, dtype=np.int32) - 1
        self._tags_by_code: dict[int, Array] = {}

    @abstractmethod
    def numbers(self, tags: Array) -> Array:
        """The finite numbers that these tags hold, or an error at the first that holds none."""

    @abstractmethod
    def error_at(self, tag: int, cause: Text) -> InputError:
        """An error that says where this tag's value is in the file."""

    def __len__(self) -> int:
        return len(self.starts)

    def values(self, tags: Array) -> list[bytes]:
        data, spans = self._data, zip(self._value_from[tags].tolist(), self._value_to[tags].tolist(), strict=True)
        return [data[start:end] for start, end in spans]

    def distinct(self, tags: Array) -> tuple[list[bytes], Array]:
        """The different values of these tags, and which of them each tag has."""
        found: dict[bytes, int] = {}
        which = [found.setdefault(value, len(found)) for value in self.values(tags)]
        return [value.strip() for value in found], np.array(which, dtype=int)

    def type_of(self, record: int) -> str:
        return self.type_names[self._types[record]]

    def are(self, *types: str) -> Array:
        return np.array([name in types for name in self.type_names])[self._types]

    def among(self, records: Array, *types: str) -> Array:
        return records[self.are(*types)[records]]

    def damage(self, record: int, cause: Text) -> InputError:
        return self.error_at(int(self.starts[record]), cause)

    def all_tags(self, code: int) -> Array:
        if code not in self._tags_by_code:
            tags = np.flatnonzero(self.codes == code)
            self._tags_by_code[code] = tags[tags >= self.starts[0]]
        return self._tags_by_code[code]

    def tags(self, code: int, records: Array) -> tuple[Array, Array]:
        """The tags of this code in these records, and for each the place of its record among them."""
        if not len(records):
            return np.zeros(0, dtype=int), np.zeros(0, dtype=int)
        tags, place = self.all_tags(code), np.full(len(self), -1)
        place[records] = np.arange(len(records))
        place = place[self.owner[tags]]
        return tags[place >= 0], place[place >= 0]

    def number(self, code: int, records: Array, default: float | None = None) -> Array:
        """One for each record. Without a default, each must have exactly one."""
        tags, place = self.tags(code, records)
        if default is None:
            self.require(code, records, np.bincount(place, minlength=len(records)) - 1)
        column = np.full(len(records), default or 0.0, dtype=float)
        column[place] = self.numbers(tags)
        return column

    def require(self, code: int, records: Array, surplus: Array) -> None:
        """Refuses the first record that has more or fewer values of this code than it should."""
        if surplus.any():
            first = np.flatnonzero(surplus)[0]
            entity = self.type_of(records[first])
            if surplus[first] < 0:
                raise self.damage(
                    records[first], Text("This {entity} lacks its value {code}.", entity=entity, code=code)
                )
            raise self.damage(records[first], Text("This {entity} repeats its value {code}.", entity=entity, code=code))

    def whole(self, code: int, records: Array, default: int = 0) -> Array:
        return self.number(code, records, default).clip(-(2**32), 2**32).astype(np.int64)

    def point(self, code: int, records: Array, default: float | None = None) -> Array:
        return self.number(code, records, default) + 1j * self.number(code + 10, records, default)

    def word(self, code: int, records: Array, default: bytes = b"") -> list[bytes]:
        """The first of this code in each record."""
        tags, place = self.tags(code, records)
        column = [default] * len(records)
        for index, value in zip(place[::-1].tolist(), self.values(tags[::-1]), strict=True):
            column[index] = value.strip() or default
        return column

    def runs(self, code: int, records: Array) -> tuple[Array, Array]:
        """All the numbers of a code that repeats, and how many of them each record has."""
        tags, place = self.tags(code, records)
        return self.numbers(tags), np.bincount(place, minlength=len(records))

    def point_runs(self, code: int, records: Array) -> tuple[Array, Array]:
        (x, x_counts), (y, y_counts) = self.runs(code, records), self.runs(code + 10, records)
        self.require(code + 10, records, y_counts - x_counts)
        return x + 1j * y, x_counts

    def _header_tag(self, name: bytes) -> Array:
        tags = self.all_tags(9)[:_MOST_HEADER_VARIABLES]
        spellings, spelling = self.distinct(tags)
        return tags[np.array([each.upper() == name for each in spellings], dtype=bool)[spelling]][:1] + 1

    def header_word(self, name: bytes) -> bytes:
        return b"".join(self.values(self._header_tag(name))).strip().upper()

    def header_number(self, name: bytes) -> int:
        """Zero if the file does not have it."""
        return int(self.numbers(self._header_tag(name)).sum())
