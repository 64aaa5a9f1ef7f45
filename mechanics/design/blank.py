"""A die's layout as a design keeps it: its lines and what is known about them, packed into text."""

import base64
import json
import math
import zlib
from dataclasses import asdict, dataclass
from functools import lru_cache

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import DesignError
from mechanics.base.lazy import lazy, read_only
from mechanics.base.text import Text

KINDS = ("cut", "crease", "perforation")
MOST_PIECES = 3_000_000
_ALL_KINDS = (*KINDS, "unknown", "ignore")
_DIGITS = 6  # of the rule's size, so a die of a metre is kept to a micrometre
_FINER_BOW = 100  # an arc's radius follows from its bow, which needs more digits
_COLUMNS, _MOST_HEADER_BYTES, _MOST_STEPS = 8, 2**25, 2.0**52


@dataclass(frozen=True)
class KeptGroup:
    name: str
    kind: str
    guessed: bool = False  # and not yet confirmed
    loose_dashes: bool = False


@dataclass(frozen=True)
class Facts:
    groups: tuple[KeptGroup, ...]
    units: str  # in which the file was read
    units_confirmed: bool
    count_doubled_once: bool
    count_bridges: bool
    rule_mm: dict[str, tuple[float, float, float]]  # for each kind: its length as counted, and its centre's x and y
    unknown_mm: float
    notices: tuple[str, ...]  # what the file's reader said


@dataclass(frozen=True, eq=False)
class Blank:
    """One blank, in mm in its file's coordinates. The arrays are those of ``layout.geometry.Pieces``."""

    start: Array
    end: Array
    middle: Array
    length: Array
    group: Array
    facts: Facts

    @lazy
    def rule_ends(self) -> Array:
        """Those of every line, if none is known to be rule."""
        is_rule = np.array([group.kind in KINDS for group in self.facts.groups])[self.group]
        wanted = is_rule if is_rule.any() else slice(None)
        return np.concatenate((self.start[wanted], self.end[wanted]))


def bounds_of(points: Array) -> tuple[complex, complex]:
    return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())


def _in_steps(points: Array, step_mm: float) -> Array:
    return np.rint(np.stack((points.real, points.imag)) / step_mm).clip(-_MOST_STEPS, _MOST_STEPS).astype(np.int64)


def packed(blank: Blank) -> str:
    """Base64 of zlib of a line of JSON and eight whole numbers for each piece; docs/layouts.md describes them."""
    low, high = bounds_of(blank.rule_ends)
    step_mm = 10.0 ** (math.floor(math.log10(max(abs(high - low), 1e-6))) - _DIGITS)
    start, end = _in_steps(blank.start, step_mm), _in_steps(blank.end, step_mm)
    jump = start - np.concatenate((np.zeros((2, 1), dtype=np.int64), end[:, :-1]), axis=1)
    bow = _in_steps(blank.middle - (blank.start + blank.end) / 2, step_mm / _FINER_BOW)
    beyond_chord = _in_steps(blank.length - np.abs(blank.end - blank.start), step_mm / _FINER_BOW)[:1]
    numbers = np.concatenate((jump, end - start, bow, beyond_chord, blank.group[np.newaxis].astype(np.int64)))
    # With the sign in the lowest bit, and the bytes sorted by their rank, most of the data is long runs of zeros.
    ranked = ((numbers << 1) ^ (numbers >> 63)).astype("<u8").view(np.uint8).reshape(_COLUMNS, -1, 8).swapaxes(1, 2)
    header = json.dumps({"pieces": len(blank.length), "step_mm": step_mm, **asdict(blank.facts)}).encode()
    return base64.encodebytes(zlib.compress(header + b"\n" + ranked.tobytes())).decode()


def _facts(header: dict) -> Facts:
    groups = tuple(
        KeptGroup(str(each["name"]), each["kind"], bool(each["guessed"]), bool(each["loose_dashes"]))
        for each in header["groups"]
    )
    rule = {kind: (float(length), float(x), float(y)) for kind in KINDS for length, x, y in [header["rule_mm"][kind]]}
    if any(group.kind not in _ALL_KINDS for group in groups):
        raise ValueError
    flags = (bool(header[name]) for name in ("units_confirmed", "count_doubled_once", "count_bridges"))
    confirmed, doubled_once, bridges = flags
    notices = tuple(map(str, header["notices"]))
    return Facts(
        groups, str(header["units"]), confirmed, doubled_once, bridges, rule, float(header["unknown_mm"]), notices
    )


def _read(text: str) -> Blank:
    stream = zlib.decompressobj()
    line, _, body = stream.decompress(base64.b64decode(text), _MOST_HEADER_BYTES).partition(b"\n")
    header = json.loads(line)
    count, step_mm, facts = int(header["pieces"]), float(header["step_mm"]), _facts(header)
    if not (0 < count <= MOST_PIECES and 0 < step_mm < 1e100):
        raise ValueError
    body += stream.decompress(stream.unconsumed_tail, _COLUMNS * 8 * count + 1)
    if not stream.eof:
        raise ValueError
    ranked = np.frombuffer(body, np.uint8).reshape(_COLUMNS, 8, count).swapaxes(1, 2).copy().view("<i8")[..., 0]
    numbers = (ranked >> 1) ^ -(ranked & 1)
    steps = (numbers[0:2] + numbers[2:4]).cumsum(axis=1)
    end, chord, bow = ((pair[0] + 1j * pair[1]) * step_mm for pair in (steps, numbers[2:4], numbers[4:6]))
    group, kept = numbers[7], chord != 0  # a piece shorter than a step has no direction
    if not (kept.any() and 0 <= group.min() <= group.max() < len(facts.groups)):
        raise ValueError
    middle, length = end - chord / 2 + bow / _FINER_BOW, np.abs(chord) + numbers[6] * (step_mm / _FINER_BOW)
    return read_only(Blank((end - chord)[kept], end[kept], middle[kept], length[kept], group[kept], facts))


@lru_cache(maxsize=4)
def unpacked(text: str) -> Blank:
    try:
        return _read(text)
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError, zlib.error) as error:
        message = Text(
            'The die\'s layout in this design (die.layout) is damaged. Set layout = "" in the file to keep the lengths of rule, and import the layout again.'
        )
        raise DesignError(message, "die.layout") from error
