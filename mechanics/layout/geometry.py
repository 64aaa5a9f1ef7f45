"""Rule as many short pieces, and blocks that call other blocks, as both layout formats have them."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.base.errors import InputError, at_line
from mechanics.base.text import Text
from mechanics.design.blank import MOST_PIECES, bounds_of

MOST_ENTITIES, MOST_NESTING = 500_000, 16
MOST_GROUPS, MOST_PENS = 1000, 20_000  # a pen is a style as a reader meets it; several may make one group, or none
_ARC_PIECE_RAD = math.radians(15)
_LEAST_BOW_PER_CHORD = 1e-5  # flatter pieces are straight, but for rounding


def refuse_beyond(count: float, most: int) -> None:
    if count > most:
        raise InputError(Text("The layout has more than {most} lines and arcs, which is the limit.", most=most))


def refuse_arcs_beyond_limit(turn_rad: float) -> None:
    """Lets a reader stop as soon as its arcs, which turn this far in all, must make too many pieces."""
    refuse_beyond(turn_rad / _ARC_PIECE_RAD - 1, MOST_PIECES)


def refuse_kinds_beyond(count: int, most: int) -> None:
    if count > most:
        raise InputError(Text("The layout has more than {most} kinds of line, which is the limit.", most=most))


@dataclass(frozen=True)
class Pieces:
    """A piece of an arc is drawn as its chord, but has the arc's true length and centre of gravity."""

    start: Array
    end: Array
    middle: Array
    length: Array
    group: Array

    def __len__(self) -> int:
        return len(self.length)

    def where(self, kept: Array | slice) -> "Pieces":
        if isinstance(kept, np.ndarray) and kept.dtype == bool and kept.shape == self.length.shape and kept.all():
            return self  # a copy of the largest layout takes 190 MB
        return Pieces(*(values[kept] for values in vars(self).values()))

    @property
    def bow(self) -> Array:
        """From the middle of the chord to that of the curve. A parabola has its centre of gravity at 2/3 of this."""
        return 1.5 * (self.middle - (self.start + self.end) / 2)

    def mapped(self, x_axis: complex | Array, y_axis: complex | Array, origin: complex | Array = 0j) -> "Pieces":
        """With the unit vectors and the origin moved to these places: x + iy becomes x · x_axis + y · y_axis + origin.

        Lengths are exact for lines, and for arcs that are scaled alike in x and y. A piece of an arc that is scaled
        unevenly grows as the parabola through it does. Arrays of shape (copies, 1) give that many copies.

        >>> diagonal = lines(np.array([0j]), np.array([1 + 1j]), np.array([0]))
        >>> diagonal.mapped(3, 4j).length.round(6).tolist()
        [5.0]
        """
        is_turned = not np.count_nonzero(y_axis - 1j * x_axis)

        def turned(points: Array) -> Array:
            return points * x_axis if is_turned else points.real * x_axis + points.imag * y_axis

        if is_turned or not np.count_nonzero(y_axis + 1j * x_axis):
            length = self.length * np.abs(x_axis)
        else:
            chord, bow = self.end - self.start, self.bow
            before = _parabola_length(chord, bow).clip(1e-300)
            length = self.length * _parabola_length(turned(chord), turned(bow)) / before
        start, end, middle = (turned(points) + origin for points in (self.start, self.end, self.middle))
        if start.ndim == 1:
            return Pieces(start, end, middle, length, self.group)
        return Pieces(
            *(np.broadcast_to(each, start.shape).ravel() for each in (start, end, middle, length, self.group))
        )

    @property
    def bounds(self) -> tuple[complex, complex]:
        ends = np.concatenate((self.start, self.end)) if len(self) else np.zeros(1, dtype=complex)
        return bounds_of(ends)


def _parabola_length(chord: Array, bow: Array) -> Array:
    """The integral of |chord + 4 · bow · u| / 2 from u = −1 to 1, by Gauss's rule of three points."""
    aside = 4 * math.sqrt(0.6) * bow
    return (5 * np.abs(chord - aside) + 8 * np.abs(chord) + 5 * np.abs(chord + aside)) / 18


def lines(start: Array, end: Array, group: Array) -> Pieces:
    """Straight pieces between points x + iy, in any one unit: the length is |end − start|.

    >>> lines(np.array([0j]), np.array([3 + 4j]), np.array([0])).length.tolist()
    [5.0]
    """
    return Pieces(start, end, (start + end) / 2, np.abs(end - start), group)


def arcs(centre: Array, radius: Array, start_rad: Array, sweep_rad: Array, group: Array) -> Pieces:
    """Circular arcs, cut into pieces of at most 15°. A positive sweep is counter-clockwise.

    A piece of radius r and angle θ is r |θ| long, in the unit of r, and has its centre of gravity r sin(θ/2)/(θ/2) from
    the centre. A half circle is π r long, and has it at 2 r/π:

    >>> half = arcs(np.array([0j]), np.array([1.0]), np.array([0.0]), np.array([np.pi]), np.array([0]))
    >>> round(float(half.length.sum()), 4), round(float(half.middle.imag.mean()), 4)
    (3.1416, 0.6366)
    """
    counts = np.maximum(np.ceil(np.abs(sweep_rad) / _ARC_PIECE_RAD - 1e-9), 1).astype(int)
    refuse_beyond(counts.sum(), MOST_PIECES)
    arc, place = places_in_runs(counts)
    step = (sweep_rad / counts)[arc]
    halfway = start_rad[arc] + step * (place + 0.5)
    spoke, half_turn = radius[arc] * np.exp(1j * halfway), np.exp(0.5j * step)
    middle = centre[arc] + spoke * np.sinc(step / (2 * np.pi))
    return Pieces(
        centre[arc] + spoke / half_turn, centre[arc] + spoke * half_turn, middle, np.abs(radius[arc] * step), group[arc]
    )


def joined_pieces(parts: Sequence[Pieces]) -> Pieces:
    filled = [part for part in parts if len(part)]
    if len(filled) == 1:
        return filled[0]
    nothing = lines(np.zeros(0, dtype=complex), np.zeros(0, dtype=complex), np.zeros(0, dtype=int))
    return Pieces(*map(np.concatenate, zip(*(vars(part).values() for part in (nothing, *parts)), strict=True)))


@dataclass(frozen=True)
class Call:
    name: str
    x_axis: complex
    y_axis: complex
    origin: complex
    line: int = 0
    style: Hashable = None  # what the called block's lines may inherit
    columns: int = 1
    rows: int = 1
    column_step: complex = 0j
    row_step: complex = 0j


@dataclass
class Block:
    """Filled a line or an arc at a time."""

    straight: list[tuple[complex, complex, int]] = field(default_factory=list)
    curved: list[tuple[complex, float, float, float, int]] = field(default_factory=list)
    ready: list[Pieces] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)

    def own_pieces(self) -> Pieces:
        parts = list(self.ready)
        for make, rows in ((lines, self.straight), (arcs, self.curved)):
            if rows:
                parts.append(make(*map(np.array, zip(*rows, strict=True))))
        return joined_pieces(parts)


def _refusal(call: Call, cause: Text) -> InputError:
    return at_line(call.line, cause) if call.line else InputError(cause)


def _measured(main: Block, blocks: Mapping[str, Block]) -> dict[str | None, Pieces]:
    """The own pieces of each block that is drawn, after those of the blocks it calls. The main block is named None."""
    own: dict[str | None, Pieces] = {}
    sizes: dict[str | None, tuple[int, int]] = {}  # the pieces that a block draws, and how deep its calls go
    held = 0

    def measure(name: str | None, block: Block, callers: tuple[str, ...]) -> None:
        nonlocal held
        pieces = block.own_pieces()
        count, depth = len(pieces), 0
        held += count
        refuse_beyond(held, MOST_PIECES)
        for call in block.calls:
            refuse_beyond(call.columns * call.rows, MOST_PIECES)
            if call.name not in blocks:
                raise _refusal(call, Text("“{name}” is called but never defined.", name=call.name[:60]))
            if call.name in callers:
                raise _refusal(call, Text("“{name}” calls itself.", name=call.name[:60]))
            if call.name not in sizes and len(callers) < MOST_NESTING:
                measure(call.name, blocks[call.name], (*callers, call.name))
            called_count, called_depth = sizes.get(call.name, (0, 0))
            count += max(called_count, 1) * call.columns * call.rows
            depth = max(depth, called_depth + 1)
            if len(callers) + depth > MOST_NESTING:
                raise _refusal(
                    call, Text("Blocks are nested more than {most} deep, which is the limit.", most=MOST_NESTING)
                )
            refuse_beyond(count, MOST_PIECES)
        own[name], sizes[name] = pieces, (count, depth)

    measure(None, main, ())
    return own


def _copies(pieces: Pieces, calls: Sequence[Call]) -> Pieces:
    if len(calls) == 1 and calls[0].columns * calls[0].rows == 1:
        place = calls[0].x_axis, calls[0].y_axis, calls[0].origin
        return pieces if place == (1, 1j, 0) else pieces.mapped(*place)
    columns, rows = np.array([(call.columns, call.rows) for call in calls]).T
    owner, copy = places_in_runs(columns * rows)
    x_axis, y_axis, origin, column_step, row_step = np.array(
        [(call.x_axis, call.y_axis, call.origin, call.column_step, call.row_step) for call in calls], dtype=complex
    ).T
    row, column = np.divmod(copy, columns[owner])
    origin = origin[owner] + column * column_step[owner] + row * row_step[owner]
    return pieces.mapped(x_axis[owner, np.newaxis], y_axis[owner, np.newaxis], origin[:, np.newaxis])


def expand(
    main: Block, blocks: Mapping[str, Block], inherit: Callable[[Pieces, Call], Pieces] = lambda pieces, _: pieces
) -> Pieces:
    """Every call replaced by what it draws. ``inherit`` is asked once for a block's calls of one name and style.

    The size is counted first, so that a small file cannot fill the memory. A drawn block is let go after its last use,
    so all that are held at one time have no more pieces than the result.
    """
    with np.errstate(all="ignore"):
        drawn = _measured(main, blocks)
        calls_in = {name: (main if name is None else blocks[name]).calls for name in drawn}
        uses_left = Counter(call.name for calls in calls_in.values() for call in calls)
        for name, calls in calls_in.items():
            alike: dict[tuple[str, Hashable], list[Call]] = {}
            for call in calls:
                alike.setdefault((call.name, call.style), []).append(call)
            parts, count = [drawn[name]], len(drawn[name])
            for (called, _), batch in alike.items():
                inherited = inherit(drawn[called], batch[0])
                count += len(inherited) * sum(call.columns * call.rows for call in batch)
                refuse_beyond(count, MOST_PIECES)  # inheriting may have parted pieces
                parts.append(_copies(inherited, batch))
                uses_left[called] -= len(batch)
                if not uses_left[called]:
                    del drawn[called]
            drawn[name] = joined_pieces(parts) if calls else parts[0]
        pieces = drawn[None]
        is_finite = np.isfinite(pieces.length).all() and np.isfinite(pieces.middle).all()
        if not (is_finite and all(np.abs(ends).max(initial=0) < 1e12 for ends in (pieces.start, pieces.end))):
            raise InputError(Text("The layout's coordinates are too large to be a die."))
    return pieces.where(pieces.length > 0)


def _parted(family: Array, values: Array, within: float) -> Array:
    """Each family parted wherever its values leave a gap of more than ``within``."""
    order = np.lexsort((values, family))
    is_new = (np.diff(family[order]) != 0) | (np.diff(values[order]) > within)
    parted = np.empty(len(family), dtype=int)
    parted[order] = np.concatenate(([0], is_new.cumsum()))
    return parted


def _covered(track: Array, low: Array, high: Array) -> Array:
    """How much of each stretch from low to high is covered by those that begin before it on the same track."""
    # Laid end to end, far apart, all the tracks can be swept at once.
    shift = track * (2 * (high.max() - low.min()) + 1)
    low, high = low + shift, high + shift
    order = np.argsort(low, kind="stable")
    covered_to = np.concatenate(([-np.inf], np.maximum.accumulate(high[order])[:-1]))
    covered = np.empty(len(track))
    covered[order] = np.maximum(np.minimum(high[order], covered_to) - low[order], 0.0)
    return covered


def _on_lines(pieces: Pieces, within: float) -> tuple[Array, Array, Array]:
    """The line of each piece's chord, and where on it the chord begins and ends."""
    along = pieces.end - pieces.start
    heading = np.round(np.angle(along) * (3600 / np.pi)).astype(np.int16)  # in twentieths of a degree
    along = along / np.where(heading % 7200 < 3600, np.abs(along), -np.abs(along))
    bow = (pieces.bow / along).imag.copy()
    start = (pieces.start - pieces.middle.mean()) / along
    line = _parted(heading % 3600, start.imag, within)
    if np.ptp(bow) > within:
        line = _parted(line, bow, within)
    end = ((pieces.end - pieces.middle.mean()) / along).real
    return line, np.minimum(start.real, end), np.maximum(start.real, end)


def _shares_on_chords(pieces: Pieces, within: float) -> Array:
    """The share of each piece that lies on others with their chords on the same line, and the same bow."""
    line, low, high = _on_lines(pieces, within)
    return _covered(line, low, high) / np.abs(pieces.end - pieces.start)


def _shares_on_circles(pieces: Pieces, within: float) -> Array:
    """The share of each piece of an arc that lies on others of the same circle."""
    half_chord = (pieces.end - pieces.start) / 2
    # For a piece that turns by 2a, the centre of gravity is 1/a − cot a = a/3 + a³/45 + … half chords off the chord.
    off_chord = -(pieces.bow / half_chord).imag / 1.5
    half_turn = 3 * off_chord
    for _ in range(4):
        half_turn = 3 * off_chord / (1 + half_turn**2 / 15 + 2 * half_turn**4 / 315)
    centre = pieces.start + half_chord * (1 + 1j / np.tan(half_turn))
    circle = np.zeros(len(pieces), dtype=int)
    # Twice, since in a crowded layout one coordinate alone leaves no gaps.
    for values in (np.abs(pieces.start - centre), centre.real, centre.imag) * 2:
        circle = _parted(circle, values, within)
    # Angles about one centre for the whole circle, so that pieces which only meet do not overlap.
    centre = centre[np.unique(circle, return_index=True)[1]][circle]
    first, last = (np.where(half_turn > 0, *ends) for ends in ((pieces.start, pieces.end), (pieces.end, pieces.start)))
    low, turn = np.angle(first - centre), np.abs(np.angle((last - centre) / (first - centre))).clip(1e-300)
    # A piece that runs past 180° goes on from −180°, as a second stretch.
    past = np.flatnonzero(low + turn > np.pi)
    owner = np.concatenate((np.arange(len(pieces)), past))
    high = np.concatenate((np.minimum(low + turn, np.pi), (low + turn)[past] - 2 * np.pi))
    low = np.concatenate((low, np.full(len(past), -np.pi)))
    return np.bincount(owner, _covered(circle[owner], low, high)) / turn


def doubled_lengths(pieces: Pieces, within: float) -> Array:
    """For each piece, how much of it lies on top of others, in the pieces' unit. An overlap is counted once.

    Pieces are on one line if their directions round to the same twentieth of a degree and they are at most ``within``
    apart, and on one circle if their centres and radii are. None may have zero length. A line from 0 to 10 and one from
    6 to 20 share 4:

    >>> both = lines(np.array([0j, 6]), np.array([10 + 0j, 20]), np.array([0, 0]))
    >>> doubled_lengths(both, within=0.01).tolist()
    [0.0, 4.0]
    """
    doubled = np.zeros(len(pieces))

    def find(among: Array, shares_of: Callable[[Pieces, float], Array]) -> None:
        if among.any():
            some = pieces.where(among)
            overlap = shares_of(some, within).clip(0, 1) * some.length
            doubled[among] = np.where(overlap > np.minimum(within, some.length / 2), overlap, 0.0)

    find(np.abs((pieces.bow / (pieces.end - pieces.start)).imag) > _LEAST_BOW_PER_CHORD, _shares_on_circles)
    find(doubled == 0, _shares_on_chords)
    return doubled
