"""Keeps what depends on the shaft angles alone, so that each analysis need not work it out again."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar

from mechanics.base.arrays import Array, turn
from mechanics.base.lazy import read_only

Kept = TypeVar("Kept")


def kept_for_a_whole_turn(compute: Callable[[Array], Kept]) -> Callable[[Array], Kept]:
    """For a function of the angles. Those that come from ``turn`` are looked up, and any others are computed."""

    @lru_cache(maxsize=4)
    def of_steps(steps: int) -> Kept:
        return read_only(compute(turn(steps)))

    @wraps(compute)
    def of_angles(angle_rad: Array) -> Kept:
        is_whole_turn = not angle_rad.flags.writeable and angle_rad is turn(angle_rad.shape[-1])
        return of_steps(angle_rad.shape[-1]) if is_whole_turn else compute(angle_rad)

    return of_angles
