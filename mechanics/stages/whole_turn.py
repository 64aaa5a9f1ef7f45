"""Keeps what depends on the shaft angles and a few settings alone, so that each analysis need not work it out again."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, TypeVar

import numpy as np

from mechanics.base.arrays import Array, turn
from mechanics.base.lazy import read_only

Kept = TypeVar("Kept")


def kept_for_a_whole_turn(compute: Callable[..., Kept]) -> Callable[..., Kept]:
    """For a function of the angles, and of any settings that follow them.

    Angles that come from ``turn`` are looked up. Any others are computed, and so are the settings of a batch.
    """

    @lru_cache(maxsize=4)
    def of_steps(steps: int, *settings: Any) -> Kept:
        return read_only(compute(turn(steps), *settings))

    @wraps(compute)
    def of_angles(angle_rad: Array, *settings: Any) -> Kept:
        is_whole_turn = not angle_rad.flags.writeable and angle_rad is turn(angle_rad.shape[-1])
        if is_whole_turn and np.ndarray not in map(type, settings):
            return of_steps(angle_rad.shape[-1], *settings)
        return compute(angle_rad, *settings)

    return of_angles
