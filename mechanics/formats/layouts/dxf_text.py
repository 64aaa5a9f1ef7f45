"""The tags of a text DXF: a line with a code, then a line with its value."""

import codecs
import math

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError, at_line
from mechanics.base.text import Text
from mechanics.formats.layouts.dxf_records import CUT_SHORT, Records, refuse_beyond_tags

_NO_CODE, _HIGHEST_CODE, _WIDEST_CODE = -1, 1071, 16
_LINES_AT_ONCE = 2**16


def _code_reader() -> tuple[Array, Array]:
    """A table that reads a code a byte at a time: the next state for each state and byte, and each state's code.

    Blanks may stand before and after the digits, and nothing changes after the end of the line.
    """
    size = _HIGHEST_CODE + 1
    in_digits, after_digits, ended = (np.arange(size) + size * phase for phase in range(3))
    begun, failed = 3 * size, 3 * size + 1
    following = np.full((failed + 1, 256), failed, dtype=np.int32)
    for digit in range(10):
        longer = in_digits * 10 + digit
        following[in_digits, ord("0") + digit] = np.where(longer < size, longer, failed)
        following[begun, ord("0") + digit] = digit
    for blank in b" \t\r":
        following[begun, blank] = begun
        following[in_digits, blank] = following[after_digits, blank] = after_digits
    following[in_digits, ord("\n")] = following[after_digits, ord("\n")] = ended
    following[ended] = ended[:, np.newaxis]
    codes = np.full(failed + 1, _NO_CODE, dtype=np.int16)
    codes[ended] = in_digits
    return following, codes


def _codes(data: bytes, line_from: Array, line_to: Array) -> Array:
    """The codes on these lines, up to the first line that holds none."""
    (following, code_of_state), characters = _code_reader(), np.frombuffer(data, np.uint8)
    found = [np.zeros(0, dtype=np.int16)]
    for first in range(0, len(line_from), _LINES_AT_ONCE):
        start, end = line_from[first : first + _LINES_AT_ONCE], line_to[first : first + _LINES_AT_ONCE]
        state = np.full(len(start), len(following) - 2, dtype=np.int32)
        for offset in range(min(int((end - start).max()), _WIDEST_CODE) + 1):
            state = following.take(state * 256 + characters.take(start + offset, mode="clip"))
        codes = code_of_state[state]
        if (codes == _NO_CODE).any():
            return np.concatenate((*found, codes[: np.argmax(codes == _NO_CODE)]))
        found.append(codes)
    return np.concatenate(found)


def _number_or_nan(value: bytes) -> float:
    try:
        return float(value)
    except ValueError:
        return math.nan


def _shown(value: bytes) -> str:
    return value.strip()[:60].decode("utf-8", "replace")


class TextRecords(Records):
    def __init__(self, data: bytes) -> None:
        """``data`` is in an encoding that keeps ASCII as it is."""
        if b"\n" not in data[:2000]:
            data = data.replace(b"\r", b"\n")
        body = data.removeprefix(codecs.BOM_UTF8).removeprefix(codecs.BOM_UTF8)  # some editors add a second
        self._first_line = body.count(b"\n", 0, len(body) - len(body.lstrip())) + 1
        body = body.strip() + b"\n"
        is_line_end = np.frombuffer(body, np.uint8) == ord("\n")
        refuse_beyond_tags(int(np.count_nonzero(is_line_end)) // 2)
        line_to = np.flatnonzero(is_line_end)
        value_to = line_to[1::2]
        code_to = line_to[::2][: len(value_to)]
        code_from = np.concatenate(([0], value_to + 1))[:-1]
        codes = _codes(body, code_from, code_to)
        if len(codes) < len(code_to):
            typed = _shown(body[code_from[len(codes)] : code_to[len(codes)]])
            unfinished = at_line(
                self._first_line + 2 * len(codes), Text("“{typed}” is not a DXF group code.", typed=typed)
            )
        else:
            unfinished = at_line(self._first_line + len(line_to) - 1, CUT_SHORT)
        super().__init__(body, codes, code_to + 1, value_to, unfinished)

    def error_at(self, tag: int, cause: Text) -> InputError:
        return at_line(self._first_line + 2 * tag + 1, cause)

    def numbers(self, tags: Array) -> Array:
        values = self.values(tags)
        try:
            numbers = np.fromiter(map(float, values), float, len(values))
        except ValueError:
            numbers = np.fromiter(map(_number_or_nan, values), float, len(values))
        if not np.isfinite(numbers).all():
            first = int(np.argmin(np.isfinite(numbers)))
            raise self.error_at(int(tags[first]), Text("“{typed}” is not a number.", typed=_shown(values[first])))
        return numbers
