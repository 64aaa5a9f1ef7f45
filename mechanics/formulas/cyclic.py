"""Linear systems in which each unknown around a circle is tied to its two neighbours.

scipy's banded solver would do, but loading it takes a third of the program's start, and it solves no batch at once.
"""

from functools import cache
from typing import Any

import numpy as np

from mechanics.base.arrays import Array

_SMALL_ENOUGH = 48  # from here it is quicker to go from point to point than to halve again


@cache
def _earlier(count: int) -> Array:
    """The index of the neighbour before each point."""
    return (np.arange(count) - 1) % count


def neighbours(values: Array) -> tuple[Array, Array]:
    """The values one point before and one point after, round the circle of the first axis."""
    wrapped = np.concatenate((values[-1:], values, values[:1]))
    return wrapped[:-2], wrapped[2:]


def _once_round(steps: list[tuple[Any, Any, Any]]) -> tuple[Array, Array]:
    """The x that repeats, where x₊ = q x − p x₋ + r at each step (p, q, r), and the trace of the recurrence's matrix.

    That matrix takes the first two values once round. The steps hold plain floats, which are quick, or a batch's arrays.
    """
    # Three runs: from (x₋, x) = (1, 0) and from (0, 1) without r, and from rest with it.
    u_before, u, v_before, v, w_before, w = 1.0, 0.0, 0.0, 1.0, 0.0, 0.0
    for p, q, r in steps:
        u_before, u = u, q * u - p * u_before
        v_before, v = v, q * v - p * v_before
        w_before, w = w, q * w - p * w_before + r
    scale = np.divide(1.0, (1.0 - u_before) * (1.0 - v) - u * v_before)
    x_before, x = scale * ((1.0 - v) * w_before + v_before * w), scale * (u * w_before + (1.0 - u_before) * w)
    if scale.ndim == 0:
        x_before, x = float(x_before), float(x)
    known = []
    for p, q, r in steps:
        known.append(x)
        x_before, x = x, q * x - p * x_before + r
    return np.array(known), np.asarray(u_before + v)


class CyclicSystem:
    """a x₋ + b x + c x₊ = d at each point of the first axis, solved by cyclic reduction (Hockney).

    Every second unknown is eliminated for as long as their number is even, so it suits counts such as 720 = 2⁴ · 45.
    A second axis holds a batch of systems. One system has none, since numpy is then twice as quick.

    The rest is followed forwards once round, so rounding errors grow as a disturbance does. It holds for a recurrence
    that is stable or nearly so, which ``growth_per_round`` tells.

    >>> ones = np.ones(96)
    >>> bool(np.allclose(CyclicSystem(0.9 * ones, -1.8 * ones, ones, 0.2 * ones).solution(), 2))
    True
    """

    def __init__(self, before: Array, own: Array, after: Array, given: Array) -> None:
        # As the recurrence x₊ = q x − p x₋ + r, which keeps its form when the odd unknowns are taken out.
        p, q, r = before / after, -own / after, given / after
        self._eliminated: list[tuple[Array, Array, Array]] = []
        while len(q) > _SMALL_ENOUGH and len(q) % 2 == 0:
            p_odd, q_odd, r_odd, earlier = p[1::2], q[1::2], r[1::2], _earlier(len(q) // 2)
            self._eliminated.append((p_odd, q_odd, r_odd))
            weight = p[::2] * q_odd / q_odd[earlier]
            p = weight * p_odd[earlier]
            q = q[::2] * q_odd - weight - p_odd
            r = r[::2] * q_odd + weight * r_odd[earlier] + r_odd
        columns = (p.tolist(), q.tolist(), r.tolist()) if q.ndim == 1 else (p, q, r)
        self._known, self._trace = _once_round(list(zip(*columns, strict=True)))
        self._p = p

    def solution(self) -> Array:
        """Not finite for a system that has none."""
        known, gap = self._known, 2 ** len(self._eliminated)
        x = np.empty((len(known) * gap + 1, *known.shape[1:]))  # the first point comes again at the end
        x[:-1:gap], x[-1] = known, known[0]
        for p, q, r in reversed(self._eliminated):
            x[gap // 2 :: gap] = (x[gap::gap] + p * x[:-1:gap] - r) / q
            gap //= 2
        return x[:-1]

    def growth_per_round(self) -> Array:
        """Read as a recurrence without d, the most that it multiplies a disturbance in once round: Floquet's multiplier.

        The matrix that takes a disturbance once round has the determinant Π a/c. With x₊ = x/2 at each of 4 points, the
        growth is 1/16:

        >>> ones = np.ones(4)
        >>> round(float(CyclicSystem(0 * ones, -ones, 2 * ones, ones).growth_per_round()), 9)
        0.0625
        """
        half_trace, determinant = self._trace / 2, np.multiply.reduce(self._p)
        spread = half_trace**2 - determinant
        return np.where(spread > 0, abs(half_trace) + abs(spread) ** 0.5, abs(determinant) ** 0.5)
