"""Rule as many short pieces, and blocks that call other blocks, as both layout formats have them."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError, at_line
from mechanics.base.text import Text

MOST_ENTITIES, MOST_PIECES, MOST_NESTING = 500_000, 3_000_000, 16
_ARC_PIECE_RAD = math.radians(15)


def refuse_beyond(count: float, most: int) -> None:
    if count > most:
        raise InputError(Text("The layout has more than {most} lines and arcs, which is the limit.", most=most))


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

    def where(self, kept: Array) -> "Pieces":
        return Pieces(*(values[kept] for values in vars(self).values()))

    def mapped(self, x_axis: complex, y_axis: complex, origin: complex = 0j) -> "Pieces":
        """With the unit vectors and the origin moved to these places: x + iy becomes x · x_axis + y · y_axis + origin.

        A length grows as its chord does. That is exact for lines, and for arcs that are scaled alike in x and y.

        >>> diagonal = lines(np.array([0j]), np.array([1 + 1j]), np.array([0]))
        >>> diagonal.mapped(3, 4j).length.round(6).tolist()
        [5.0]
        """
        start, end, middle = (
            points.real * x_axis + points.imag * y_axis + origin for points in (self.start, self.end, self.middle)
        )
        return Pieces(
            start,
            end,
            middle,
            self.length * np.abs(end - start) / np.abs(self.end - self.start).clip(1e-300),
            self.group,
        )

    @property
    def bounds(self) -> tuple[complex, complex]:
        ends = np.concatenate((self.start, self.end)) if len(self) else np.zeros(1, dtype=complex)
        return complex(ends.real.min(), ends.imag.min()), complex(ends.real.max(), ends.imag.max())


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
    arc = np.repeat(np.arange(len(counts)), counts)
    step = (sweep_rad / counts)[arc]
    halfway = start_rad[arc] + step * (np.arange(len(arc)) - np.repeat(counts.cumsum() - counts, counts) + 0.5)
    spoke, half_turn = radius[arc] * np.exp(1j * halfway), np.exp(0.5j * step)
    middle = centre[arc] + spoke * np.sinc(step / (2 * np.pi))
    return Pieces(
        centre[arc] + spoke / half_turn, centre[arc] + spoke * half_turn, middle, np.abs(radius[arc] * step), group[arc]
    )


def joined_pieces(parts: Sequence[Pieces]) -> Pieces:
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


def expand(
    main: Block, blocks: Mapping[str, Block], inherit: Callable[[Pieces, Call], Pieces] = lambda pieces, _: pieces
) -> Pieces:
    """Every call replaced by what it draws. The size is counted first, so that a small file cannot fill the memory."""
    own: dict[int, Pieces] = {}
    sizes: dict[int, tuple[int, int]] = {}

    def refuse(call: Call, cause: Text) -> InputError:
        return at_line(call.line, cause) if call.line else InputError(cause)

    def measure(block: Block, callers: tuple[str, ...]) -> tuple[int, int]:
        """Its pieces, and how deep its calls go."""
        if id(block) not in sizes:
            own[id(block)] = block.own_pieces()
            count, depth = len(own[id(block)]), 0
            for call in block.calls:
                if call.name not in blocks:
                    raise refuse(call, Text("“{name}” is called but never defined.", name=call.name[:60]))
                if call.name in callers:
                    raise refuse(call, Text("“{name}” calls itself.", name=call.name[:60]))
                called = measure(blocks[call.name], (*callers, call.name)) if len(callers) <= MOST_NESTING else (0, 0)
                count, depth = count + max(called[0], 1), max(depth, called[1] + 1)
                if len(callers) + depth > MOST_NESTING:
                    raise refuse(
                        call, Text("Blocks are nested more than {most} deep, which is the limit.", most=MOST_NESTING)
                    )
                refuse_beyond(count, MOST_PIECES)
            sizes[id(block)] = count, depth
        return sizes[id(block)]

    drawn: dict[int, Pieces] = {}

    def draw(block: Block) -> Pieces:
        if id(block) not in drawn:
            called = (
                inherit(draw(blocks[call.name]), call).mapped(call.x_axis, call.y_axis, call.origin)
                for call in block.calls
            )
            drawn[id(block)] = joined_pieces([own[id(block)], *called])
        return drawn[id(block)]

    with np.errstate(all="ignore"):
        measure(main, ())
        pieces = draw(main)
    if not (np.abs(pieces.start).max(initial=0) < 1e12 and np.isfinite(pieces.length).all()):
        raise InputError(Text("The layout's coordinates are too large to be a die."))
    return pieces.where(pieces.length > 0)


def doubled_lengths(pieces: Pieces, within: float) -> Array:
    """For each piece, how much of it lies on top of others, in the pieces' unit. An overlap is counted once.

    Pieces are on one line if their directions round to the same twentieth of a degree and they are at most ``within``
    apart. None may have zero length. A line from 0 to 10 and one from 6 to 20 share 4:

    >>> both = lines(np.array([0j, 6]), np.array([10 + 0j, 20]), np.array([0, 0]))
    >>> doubled_lengths(both, within=0.01).tolist()
    [0.0, 4.0]
    """
    if not len(pieces):
        return np.zeros(0)
    chord = pieces.end - pieces.start
    heading = np.round(np.angle(chord) * (3600 / np.pi)).astype(int)  # in twentieths of a degree
    along = np.where(heading % 7200 < 3600, chord, -chord) / np.abs(chord)
    start, end = ((points - pieces.middle.mean()) / along for points in (pieces.start, pieces.end))
    order = np.lexsort((start.imag, heading % 3600))
    on_new_line = (np.diff(heading[order] % 3600) != 0) | (np.diff(start.imag[order]) > within)
    line = np.empty(len(pieces))
    line[order] = np.concatenate(([0], on_new_line.cumsum()))
    # Laid end to end, far apart, all the lines can be swept at once.
    shift = line * (4 * np.abs(start.real).max() + 4 * np.abs(chord).max() + 1)
    low, high = np.minimum(start.real, end.real) + shift, np.maximum(start.real, end.real) + shift
    order = np.argsort(low, kind="stable")
    covered_to = np.concatenate(([-np.inf], np.maximum.accumulate(high[order])[:-1]))
    overlap = np.empty(len(pieces))
    overlap[order] = np.maximum(np.minimum(high[order], covered_to) - low[order], 0.0)
    return np.where(overlap > np.minimum(within, np.abs(chord) / 2), overlap, 0.0) * pieces.length / np.abs(chord)
