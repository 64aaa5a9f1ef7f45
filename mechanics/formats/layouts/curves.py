"""Béziers and elliptical arcs as pieces that have the curve's true length and centre of gravity."""

import math
from collections.abc import Callable

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.design.blank import MOST_PIECES
from mechanics.layout.geometry import Pieces, refuse_beyond

_PIECE_RAD = math.radians(15)
_GAUSS_POINTS = 4


def _divided(turn_rad: Array, group: Array, trace: Callable[[Array, Array], tuple[Array, Array]]) -> Pieces:
    """``trace`` gives the place and the velocity on each of some curves, whose parameter runs from 0 to 1."""
    counts = np.maximum(np.ceil(np.nan_to_num(turn_rad) / _PIECE_RAD - 1e-6), 1).astype(int)
    refuse_beyond(counts.sum(), MOST_PIECES)
    curve, place_in_curve = places_in_runs(counts)
    step = 1 / counts[curve]
    first = step * place_in_curve
    length, moment = np.zeros(len(curve)), np.zeros(len(curve), dtype=complex)
    for node, weight in zip(*np.polynomial.legendre.leggauss(_GAUSS_POINTS), strict=True):
        place, velocity = trace(curve, first + step * (node + 1) / 2)
        share = np.abs(velocity) * step * weight / 2
        length += share
        moment += share * place
    start, end = trace(curve, first)[0], trace(curve, first + step)[0]
    return Pieces(start, end, moment / length.clip(1e-300), length, group[curve])


def beziers(points: Array, group: Array) -> Pieces:
    """Cubic curves, each a row of four control points. The parabola y = x² from 0 to 1 is √5/2 + asinh(2)/4 long:

    >>> parabola = np.array([[0, 1 / 3, (2 + 1j) / 3, 1 + 1j]])
    >>> round(float(beziers(parabola, np.array([0])).length.sum()), 6)
    1.478943
    """
    first, second, third = np.diff(points).T
    # A curve turns no further than its control polygon does. The third pair counts where the middle leg has no length.
    bends = [
        np.abs(np.angle(np.where(before * after != 0, after * before.conj(), 1)))
        for before, after in ((first, second), (second, third), (first, third))
    ]
    linear, square, cube = 3 * first, 3 * (second - first), third - 2 * second + first

    def trace(curve: Array, along: Array) -> tuple[Array, Array]:
        a, b, c = linear[curve], square[curve] * along, cube[curve] * along**2
        return points[curve, 0] + (a + b + c) * along, a + 2 * b + 3 * c

    return _divided(np.maximum(bends[0] + bends[1], bends[2]), group, trace)


def elliptical_arcs(centre: Array, u: Array, v: Array, start_rad: Array, sweep_rad: Array, group: Array) -> Pieces:
    """The points centre + u cos θ + v sin θ. An ellipse with half-axes 2 and 1 is 8 E(3/4) round:

    >>> whole = elliptical_arcs(*np.array([[0j], [2], [1j]]), np.zeros(1), np.array([2 * np.pi]), np.array([0]))
    >>> round(float(whole.length.sum()), 6)
    9.688448
    """

    def trace(curve: Array, along: Array) -> tuple[Array, Array]:
        angle = start_rad[curve] + sweep_rad[curve] * along
        cos, sin = np.cos(angle), np.sin(angle)
        return centre[curve] + u[curve] * cos + v[curve] * sin, (v[curve] * cos - u[curve] * sin) * sweep_rad[curve]

    return _divided(np.abs(sweep_rad), group, trace)
