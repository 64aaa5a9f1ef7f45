"""Linear systems in which each unknown around a circle is tied to its two neighbours.

scipy's banded solver would do, but loading it takes a third of the program's start, and it solves no batch at once.
"""

import numpy as np

from mechanics.base.arrays import Array

_SMALL_ENOUGH = 48  # from here a dense solution is quicker than another halving


def _rolled(values: Array, by: int) -> Array:
    return np.concatenate((values[..., -by:], values[..., :-by]), axis=-1)


class CyclicSystem:
    """a x₋ + b x + c x₊ = d at each point of the last axis, solved by cyclic reduction (Hockney).

    Every second unknown is eliminated for as long as their number is even, so it suits counts such as 720 = 2⁴ · 45.

    >>> ones = np.ones(96)
    >>> bool(np.allclose(CyclicSystem(ones, 3 * ones, ones, 10 * ones).solution(), 2))
    True
    """

    def __init__(self, before: Array, own: Array, after: Array, given: Array) -> None:
        self._eliminated: list[tuple[Array, Array, Array]] = []
        while own.shape[-1] > _SMALL_ENOUGH and own.shape[-1] % 2 == 0:
            # Each odd unknown is rest + from_before · x₋ + from_after · x₊.
            inverse = -1 / own[..., 1::2]
            from_before, from_after, rest = (
                before[..., 1::2] * inverse,
                after[..., 1::2] * inverse,
                given[..., 1::2] * -inverse,
            )
            self._eliminated.append((from_before, from_after, rest))
            before, after = before[..., ::2], after[..., ::2]
            own = own[..., ::2] + before * _rolled(from_after, 1) + after * from_before
            given = given[..., ::2] - before * _rolled(rest, 1) - after * rest
            before, after = before * _rolled(from_before, 1), after * from_after
        self._before, self._own, self._after, self._given = before, own, after, given

    def solution(self) -> Array:
        """NaN for a system that has none."""
        count, place = self._own.shape[-1], np.arange(self._own.shape[-1])
        matrix = np.zeros((*self._own.shape, count))
        matrix[..., place, place] = self._own
        matrix[..., place, place - 1] = self._before
        matrix[..., place - 1, place] = _rolled(self._after, 1)
        try:
            known = np.linalg.solve(matrix, self._given[..., np.newaxis])[..., 0]
        except np.linalg.LinAlgError:
            known = np.full(self._given.shape, np.nan)
        for from_before, from_after, rest in reversed(self._eliminated):
            both = np.empty((*known.shape[:-1], 2 * known.shape[-1]))
            both[..., ::2], both[..., 1::2] = known, rest + from_before * known + from_after * _rolled(known, -1)
            known = both
        return known

    def growth_per_round(self) -> Array:
        """Read as a recurrence without d, the most that it multiplies a disturbance in once round: Floquet's multiplier.

        With x₊ = x/2 at each of 4 points, that is 1/16:

        >>> ones = np.ones(4)
        >>> float(CyclicSystem(0 * ones, -ones, 2 * ones, ones).growth_per_round())
        0.0625
        """
        steps = np.zeros((*self._own.shape, 2, 2))
        steps[..., 0, 0], steps[..., 0, 1], steps[..., 1, 0] = (
            -self._own / self._after,
            -self._before / self._after,
            1.0,
        )
        while (count := steps.shape[-3]) > 1:
            paired = steps[..., 1::2, :, :] @ steps[..., : count - 1 : 2, :, :]
            steps = np.concatenate((paired, steps[..., -1:, :, :]), axis=-3) if count % 2 else paired
        half_trace = (steps[..., 0, 0, 0] + steps[..., 0, 1, 1]) / 2
        determinant = np.prod(self._before / self._after, axis=-1)
        spread = half_trace**2 - determinant
        return np.where(spread > 0, np.abs(half_trace) + np.sqrt(np.abs(spread)), np.sqrt(np.abs(determinant)))
