"""Takes a good point to the best one near it, by scipy's SLSQP with gradients from one batch of designs."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache

import numpy as np

from mechanics.base.arrays import Array

_MOST_ROUNDS, _MOST_TRIALS = 30, 60  # at a kink in a slack, the line search would go on in vain
_NUDGE = 5e-4  # of a parameter's size, for the gradients
_SPARE = 5e-5  # of slack, so that rounding the answer does not break a constraint
_HOPELESS = 100.0


def refined(measure: Callable[[Array], Array], start: Array, low: Array, high: Array) -> Array:
    """The points on the way, the last first. None of them is sure to meet the constraints.

    For each row of parameters, ``measure`` gives a row with the cost and then the slacks, or NaN.
    """
    from scipy.optimize import minimize

    size = np.clip(np.abs(start), (high - low) / 20, high - low)
    least, most = (low - start) / size, (high - start) / size

    def measured(moves: Array) -> Array:
        return measure((start + moves * size).clip(low, high))

    @cache
    def values(move: tuple[float, ...]) -> Array:
        return measured(np.array([move]))[0]

    @cache
    def slopes(move: tuple[float, ...]) -> Array:
        nudges = np.where(np.array(move) + _NUDGE > most, -_NUDGE, _NUDGE)
        changes = measured(move + np.diag(nudges)) - values(move)
        return np.nan_to_num(changes.T / nudges, posinf=0, neginf=0)

    moves = [np.zeros(len(start))]
    spare = np.where(slopes(tuple(moves[0]))[1:].any(axis=1), _SPARE, 0.0)  # none can be asked of a slack that is fixed

    def note(move: Array) -> None:
        moves.append(move.copy())
        if values.cache_info().currsize > _MOST_TRIALS:
            raise StopIteration

    with suppress(StopIteration):
        found = minimize(
            lambda move: np.nan_to_num(values(tuple(move))[0], nan=_HOPELESS),
            moves[0],
            jac=lambda move: slopes(tuple(move))[0].copy(),
            method="SLSQP",
            bounds=list(zip(least, most, strict=True)),
            constraints={
                "type": "ineq",
                "fun": lambda move: np.nan_to_num(values(tuple(move))[1:], nan=-_HOPELESS) - spare,
                "jac": lambda move: slopes(tuple(move))[1:].copy(),
            },
            callback=note,
            options={"maxiter": _MOST_ROUNDS, "ftol": 1e-6},
        )
        moves.append(found.x)
    return (start + np.array(moves[::-1]) * size).clip(low, high)
