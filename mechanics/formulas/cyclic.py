"""Linear systems in which each unknown around a circle is tied to its two neighbours.

scipy's banded solver would do, but loading it takes a third of the program's start, and it solves no batch at once.
"""

from functools import cache

import numpy as np

from mechanics.base.arrays import Array

_SMALL_ENOUGH = 48  # from here a dense solution is quicker than another halving


@cache
def _places(count: int) -> tuple[Array, Array, Array]:
    """Each point's index, and those of its neighbours before and after it."""
    place = np.arange(count)
    return place, (place - 1) % count, (place + 1) % count


def neighbours(values: Array) -> tuple[Array, Array]:
    """The values one point before and one point after, round the circle of the first axis."""
    wrapped = np.concatenate((values[-1:], values, values[:1]))
    return wrapped[:-2], wrapped[2:]


class CyclicSystem:
    """a x₋ + b x + c x₊ = d at each point of the first axis, solved by cyclic reduction (Hockney).

    Every second unknown is eliminated for as long as their number is even, so it suits counts such as 720 = 2⁴ · 45.
    A second axis holds a batch of systems. One system has none, since numpy is then twice as quick.

    >>> ones = np.ones(96)
    >>> bool(np.allclose(CyclicSystem(ones, 3 * ones, ones, 10 * ones).solution(), 2))
    True
    """

    def __init__(self, before: Array, own: Array, after: Array, given: Array) -> None:
        self._eliminated: list[tuple[Array, Array, Array]] = []
        while len(own) > _SMALL_ENOUGH and len(own) % 2 == 0:
            # Each odd unknown is from_before · x₋ + from_after · x₊ − rest.
            inverse = -1 / own[1::2]
            from_before, from_after, rest = before[1::2] * inverse, after[1::2] * inverse, given[1::2] * inverse
            self._eliminated.append((from_before, from_after, rest))
            before, after, earlier = before[::2], after[::2], _places(len(rest))[1]
            own = own[::2] + before * from_after[earlier] + after * from_before
            given = given[::2] + before * rest[earlier] + after * rest
            before, after = before * from_before[earlier], after * from_after
        # Each row is divided by its c, so that the determinant is of a moderate size.
        place, earlier, later = _places(len(own))
        self._before, self._given = (before / after).T, (given / after).T
        self._matrix = np.zeros((*self._given.shape, len(own)))
        self._matrix[..., place, place] = (own / after).T
        self._matrix[..., place, earlier] = self._before
        self._matrix[..., place, later] = 1.0

    def solution(self) -> Array:
        """NaN for a system that has none."""
        try:
            known = np.linalg.solve(self._matrix, self._given[..., np.newaxis])[..., 0].T
        except np.linalg.LinAlgError:
            known = np.full(self._given.T.shape, np.nan)
        for from_before, from_after, rest in reversed(self._eliminated):
            both = np.empty((2 * len(known), *known.shape[1:]))
            both[::2], both[1::2] = known, from_before * known + from_after * known[_places(len(known))[2]] - rest
            known = both
        return known

    def growth_per_round(self) -> Array:
        """Read as a recurrence without d, the most that it multiplies a disturbance in once round: Floquet's multiplier.

        The matrix M that takes a disturbance once round has the determinant Π a/c. The system's own determinant is
        ± det(1 − M), which gives M's trace (Hill's method). With x₊ = x/2 at each of 4 points, the growth is 1/16:

        >>> ones = np.ones(4)
        >>> round(float(CyclicSystem(0 * ones, -ones, 2 * ones, ones).growth_per_round()), 9)
        0.0625
        """
        determinant = self._before.prod(axis=-1)
        half_trace = (1 + determinant + (-1) ** self._before.shape[-1] * np.linalg.det(self._matrix)) / 2
        spread = half_trace**2 - determinant
        return np.where(spread > 0, np.abs(half_trace) + np.sqrt(np.abs(spread)), np.sqrt(np.abs(determinant)))
