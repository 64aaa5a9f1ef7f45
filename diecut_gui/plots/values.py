"""What every plot does to values before it draws them."""

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import unit_symbol
from mechanics.stages.outputs import Axis

_NOISE = {"mm": 5e-6, "um": 5e-3, "deg": 1e-6}  # what the solvers' tolerances leave of an exact zero


def axis_title(axis: Axis) -> str:
    symbol = unit_symbol(axis.unit)
    return f"{axis.label}, {symbol}" if symbol else str(axis.label)


def without_noise(values: Array, unit: str) -> Array:
    """A curve that is nothing but noise becomes zero, or its axis would magnify it. Gaps stay gaps.

    Each row is a curve.
    """
    is_signal = (np.abs(values) > _NOISE.get(unit, 1e-12)).any(axis=-1, keepdims=True)
    return np.asarray(values * is_signal)
