"""The tags of a binary DXF: a code, then a value whose form the code decides."""

import re
from collections.abc import Iterable
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.formats.layouts.dxf_records import Records, refuse_beyond_tags
from mechanics.layout import geometry

BINARY_MARK = b"AutoCAD Binary DXF"
_FIRST_TAG = len(BINARY_MARK + b"\r\n\x1a\0")
_CODES_OF_NUMBERS = {
    "<f8": [*range(10, 60), *range(110, 150), *range(210, 240), *range(460, 470), *range(1010, 1060)],
    "<i2": [*range(60, 80), *range(170, 180), *range(270, 290), *range(370, 390), *range(400, 410), *range(1060, 1071)],
    "<i4": [*range(90, 100), *range(420, 430), *range(440, 460), 1071],
    "<i8": [*range(160, 170)],
    "<u1": [*range(290, 300)],
}
_CODES_OF_CHUNKS = [*range(310, 320), 1004]  # a byte gives their length
_CODES_OF_WORDS = sorted(set(range(1072)).difference(_CODES_OF_CHUNKS, *_CODES_OF_NUMBERS.values()))
_IS_WORD = np.isin(np.arange(1072), _CODES_OF_WORDS)
_LONG_CODE = 255  # where codes take one byte, as up to release 12, this one says that two more follow
_COMMON_TYPES = (b"LINE", b"ARC", b"CIRCLE", b"LWPOLYLINE", b"VERTEX", b"INSERT")
_BYTES_AT_ONCE = 2**18


def _code_patterns(codes: Iterable[int], code_bytes: int) -> list[bytes]:
    low_bytes: dict[int, bytes] = {}
    for code in codes:
        low_bytes[code // 256] = low_bytes.get(code // 256, b"") + b"\\x%02x" % (code % 256)
    patterns = [b"[%s]\\x%02x" % (low, high) for high, low in low_bytes.items()]
    if code_bytes == 2:
        return patterns
    short = [b"[%s]" % low_bytes[0].removesuffix(b"\\xff")] if 0 in low_bytes else []
    return short + [b"\\xff" + pattern for pattern in patterns]


@cache
def _tag_pattern(code_bytes: int) -> re.Pattern[bytes]:
    """Matches one tag, or else all that is left."""
    forms = [(codes, b".{%d}" % np.dtype(kind).itemsize) for kind, codes in _CODES_OF_NUMBERS.items()]
    forms.insert(1, (_CODES_OF_WORDS, rb"[^\0]*+\0"))
    forms.append((_CODES_OF_CHUNKS, b"(?:%s)" % b"|".join(b"\\x%02x.{%d}" % (size, size) for size in range(256))))
    pages = [(code, value) for codes, value in forms for code in _code_patterns(codes, code_bytes)]
    # The commonest come first: codes below 256, and of these the reals and words.
    tags = [code + value for code, value in sorted(pages, key=lambda page: not page[0].endswith((b"]", b"\\x00")))]
    return re.compile(b"|".join([*tags, b".+"]), re.DOTALL)


def _at_byte(offset: int, cause: Text) -> InputError:
    return InputError(Text("byte {offset}: {cause}", offset=offset, cause=cause))


class BinaryRecords(Records):
    def __init__(self, data: bytes) -> None:
        code_bytes = 2 if data[_FIRST_TAG : _FIRST_TAG + 2] == b"\0\0" else 1
        # A search for the commonest types refuses most files that are too large, in a tenth of the time of reading them.
        least_records = sum(data.count(b"\0" * code_bytes + name + b"\0") for name in _COMMON_TYPES)
        geometry.refuse_beyond(least_records, geometry.MOST_ENTITIES)
        data += b"\xff" * 8  # no tag, so the last match is never one
        self._bytes = np.frombuffer(data, np.uint8)
        parts = [(np.zeros(0, dtype=np.int32),) * 3]
        position, tag_count, record_count = _FIRST_TAG, 0, 0
        while tags := _tag_pattern(code_bytes).findall(data, position, position + _BYTES_AT_ONCE)[:-1]:
            sizes = np.fromiter(map(len, tags), np.int32, len(tags))
            ends = position + sizes.cumsum(dtype=np.int32)
            parts.append(self._parsed(ends - sizes, ends, code_bytes))
            position = int(ends[-1])
            tag_count += len(tags)
            record_count += int(np.count_nonzero(parts[-1][0] == 0))
            refuse_beyond_tags(tag_count)
            geometry.refuse_beyond(record_count, geometry.MOST_ENTITIES)
        codes, value_from, value_to = map(np.concatenate, zip(*parts, strict=True))
        unfinished = _at_byte(position, Text("The file is damaged here, or has been cut short."))
        super().__init__(data, codes, value_from, value_to, unfinished)

    def _parsed(self, starts: Array, ends: Array, code_bytes: int) -> tuple[Array, Array, Array]:
        """The tags' codes, and where their values begin and end."""
        is_long = (self._bytes[starts] == _LONG_CODE) & (code_bytes == 1)
        has_two = is_long | (code_bytes == 2)
        low = starts + is_long
        codes = self._bytes[low] + 256 * has_two * self._bytes[low + 1].astype(np.int32)
        return codes.astype(np.int32), low + 1 + has_two, ends - _IS_WORD[codes]

    def error_at(self, tag: int, cause: Text) -> InputError:
        return _at_byte(int(self._value_from[tag]), cause)

    def numbers(self, tags: Array) -> Array:
        numbers = np.full(len(tags), np.nan)
        for kind, codes in _CODES_OF_NUMBERS.items() if len(tags) else ():
            chosen = np.isin(self.codes[tags], codes)
            windows = sliding_window_view(self._bytes, np.dtype(kind).itemsize)
            numbers[chosen] = windows[self._value_from[tags[chosen]]].view(kind).ravel()
        if not np.isfinite(numbers).all():
            first = int(np.argmin(np.isfinite(numbers)))
            raise self.error_at(int(tags[first]), Text("“{typed}” is not a number.", typed=str(numbers[first])))
        return numbers
