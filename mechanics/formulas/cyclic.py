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
    """The x that repeats, where x₊ = p x₋ + q x + r at each step (p, q, r), and the trace of the recurrence's matrix.

    That matrix takes the first two values once round. The steps hold plain floats, which are quick, or a batch's arrays.
    """
    # Three runs: from (x₋, x) = (1, 0) and from (0, 1) without r, and from rest with it.
    u_before, u, v_before, v, w_before, w = 1.0, 0.0, 0.0, 1.0, 0.0, 0.0
    for p, q, r in steps:
        u_before, u = u, p * u_before + q * u
        v_before, v = v, p * v_before + q * v
        w_before, w = w, p * w_before + q * w + r
    scale = np.divide(1.0, (1.0 - u_before) * (1.0 - v) - u * v_before)
    x_before, x = scale * ((1.0 - v) * w_before + v_before * w), scale * (u * w_before + (1.0 - u_before) * w)
    if scale.ndim == 0:
        x_before, x = float(x_before), float(x)
    known = []
    for p, q, r in steps:
        known.append(x)
        x_before, x = x, p * x_before + q * x + r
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
        self._eliminated: list[tuple[Array, Array, Array]] = []
        while len(own) > _SMALL_ENOUGH and len(own) % 2 == 0:
            # Each odd unknown is from_before · x₋ + from_after · x₊ − rest.
            inverse = -1.0 / own[1::2]
            from_before, from_after, rest = before[1::2] * inverse, after[1::2] * inverse, given[1::2] * inverse
            self._eliminated.append((from_before, from_after, rest))
            before, after, earlier = before[::2], after[::2], _earlier(len(rest))
            own = own[::2] + before * from_after[earlier] + after * from_before
            given = given[::2] + before * rest[earlier] + after * rest
            before, after = before * from_before[earlier], after * from_after
        inverse = -1.0 / after
        columns = (before * inverse, own * inverse, given / after)
        plain = [column.tolist() if column.ndim == 1 else column for column in columns]
        self._known, self._trace = _once_round(list(zip(*plain, strict=True)))
        self._before, self._after = before, after

    def solution(self) -> Array:
        """Not finite for a system that has none."""
        known, gap = self._known, 2 ** len(self._eliminated)
        x = np.empty((len(known) * gap + 1, *known.shape[1:]))  # the first point comes again at the end
        x[:-1:gap], x[-1] = known, known[0]
        for from_before, from_after, rest in reversed(self._eliminated):
            x[gap // 2 :: gap] = from_before * x[:-1:gap] + from_after * x[gap::gap] - rest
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
        half_trace, determinant = self._trace / 2, np.multiply.reduce(self._before / self._after)
        spread = half_trace**2 - determinant
        return np.where(spread > 0, abs(half_trace) + abs(spread) ** 0.5, abs(determinant) ** 0.5)
