"""Whole lines and arcs, as a draughtsman sees them, put together from their pieces."""

import math

import numpy as np

from mechanics.base.arrays import Array
from mechanics.layout.geometry import Pieces

_SMOOTH_RAD, _STRAIGHT_RAD = math.radians(16), 1e-5
_STEP_OF_A_CURVE = 1 / 25  # of the layout's size; a longer straight piece is a line of its own


def extent(pieces: Pieces) -> float:
    low, high = pieces.bounds
    return max((high - low).real, (high - low).imag)


def headings(pieces: Pieces) -> tuple[Array, Array]:
    """The unit tangents at each piece's start and end.

    An arc that leaves its chord c at a small angle h has its centre of gravity c h/6 from that chord.
    """
    chord = pieces.end - pieces.start
    turn = np.exp(6j * ((pieces.middle - pieces.start) / chord).imag)
    along = chord / np.abs(chord)
    return along * turn, along / turn


def line_numbers(pieces: Pieces, is_dash: Array | None = None) -> Array:
    """For each piece, its whole line, counted from 0. A line is straight, an arc, a curve, or a row of dashes."""
    if not len(pieces):
        return np.zeros(0, dtype=int)
    size, length = extent(pieces), pieces.length
    leaving, arriving = headings(pieces)
    kink = np.abs(np.angle(leaving[1:] / arriving[:-1]))
    is_curved, is_short = np.abs(leaving - arriving) > _STRAIGHT_RAD, length < _STEP_OF_A_CURVE * size
    is_arc = is_curved[1:] & is_curved[:-1]
    is_flattened = ~is_curved[1:] & ~is_curved[:-1] & is_short[1:] & is_short[:-1] & (kink > _STRAIGHT_RAD)
    goes_on = (is_arc | is_flattened) & (np.abs(np.log(length[1:] / length[:-1])) < 1)
    if is_dash is not None:
        goes_on |= is_dash[1:]
    goes_on &= (kink < _SMOOTH_RAD) & (np.abs(pieces.start[1:] - pieces.end[:-1]) < 1e-7 * size)
    goes_on &= np.diff(pieces.group) == 0
    return np.concatenate(([0], np.cumsum(~goes_on)))


def first_and_last(numbers: Array) -> tuple[Array, Array]:
    """Each whole line's first and last piece."""
    return np.flatnonzero(np.diff(numbers, prepend=-1)), np.flatnonzero(np.diff(numbers, append=-1))


def points_on(pieces: Pieces, share: float) -> Array:
    """A point on each piece, that share of the way along.

    A short arc is nearly a parabola, whose crest stands one and a half times as far off the chord as its centre does.
    """
    bulge = 1.5 * (pieces.middle - (pieces.start + pieces.end) / 2)
    return pieces.start + share * (pieces.end - pieces.start) + 4 * share * (1 - share) * bulge


def distances(pieces: Pieces, place: complex) -> Array:
    """From a point to each piece's chord.

    >>> from mechanics.layout.geometry import lines
    >>> distances(lines(np.array([0j, 9]), np.array([9 + 0j, 20]), np.array([0, 0])), 5 + 3j).tolist()
    [3.0, 5.0]
    """
    chord = pieces.end - pieces.start
    return np.abs(pieces.start + chord * ((place - pieces.start) / chord).real.clip(0, 1) - place)


def line_near(pieces: Pieces, numbers: Array, is_rule: Array, place: complex, within: float) -> list[int]:
    """The nearest whole line, if there is one within reach. Rule goes before a line that it covers."""
    crest = points_on(pieces, 0.5)
    halves = (
        Pieces(start, end, pieces.middle, pieces.length, pieces.group)
        for start, end in ((pieces.start, crest), (crest, pieces.end))
    )
    away = np.minimum(*(distances(half, place) for half in halves))
    nearest = np.argmin(away - 1e-3 * within * is_rule)
    return [int(numbers[nearest])] if away[nearest] <= within else []


def lines_inside(pieces: Pieces, numbers: Array, corner: complex, opposite: complex) -> list[int]:
    """The whole lines that lie wholly in a box."""
    middle, half = (corner + opposite) / 2, (corner - opposite) / 2
    is_outside = np.zeros(len(pieces), dtype=bool)
    for offset in (pieces.start - middle, pieces.end - middle):
        is_outside |= (np.abs(offset.real) > abs(half.real) + 1e-6) | (np.abs(offset.imag) > abs(half.imag) + 1e-6)
    return [int(number) for number in np.flatnonzero(np.bincount(numbers, is_outside) == 0)]
