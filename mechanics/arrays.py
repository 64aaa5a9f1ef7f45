"""The array layout that lets one formula serve one design or a batch, and both sides.

Arrays are ``(side, step)``, left before right. A side axis of length 1 means "the same on both sides", or a value
of the whole plate. A batch gives parameters the shape ``(design, 1, 1)``, and everything else follows by broadcasting.
Points and forces in the plane are complex numbers. Lengths are mm, forces N, and rates are per radian of the shaft.
"""

from collections.abc import Iterable
from functools import cache, reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Number: TypeAlias = Any  # a float, or an array of them that broadcasts

GRAVITY_M_S2 = 9.80665
OUTWARD = np.array([[-1.0], [1.0]])  # the sign of x that leads away from the shaft
_IS_RIGHT = OUTWARD > 0


@cache
def turn(steps: int) -> Array:
    """Shaft angles over one turn, in radians."""
    angles = (np.arange(steps) * (2 * np.pi / steps))[np.newaxis]
    angles.flags.writeable = False
    return angles


def pair(left_value: Number, right_value: Number) -> Number:
    """Two sides' values on the side axis. Equal numbers stay one number, which halves the work."""
    if isinstance(left_value, float) and isinstance(right_value, float) and left_value == right_value:
        return left_value
    return np.where(_IS_RIGHT, right_value, left_value)


def left(values: Array) -> Array:
    return values[..., :1, :]


def right(values: Array) -> Array:
    return values[..., -1:, :]


def side_sum(values: Array) -> Array:
    return left(values) + right(values)


def side_difference(values: Array) -> Array:
    return right(values) - left(values)


def peak(values: Array) -> Array:
    """The largest value over both sides and the whole turn."""
    return np.maximum.reduce(values, axis=(-2, -1), keepdims=True)


def trough(values: Array) -> Array:
    return np.minimum.reduce(values, axis=(-2, -1), keepdims=True)


def turn_mean(values: Array) -> Array:
    return np.add.reduce(values, axis=-1, keepdims=True) / values.shape[-1]


def at_step(values: Array, step: Array) -> Array:
    """The values at one step for each side and design; ``step`` has a last axis of length 1."""
    if values.ndim == step.ndim == 2:
        return values[np.arange(len(values))[:, np.newaxis], step]
    shape = np.broadcast_shapes(values.shape[:-1], step.shape[:-1])
    return np.take_along_axis(
        np.broadcast_to(values, (*shape, values.shape[-1])), np.broadcast_to(step, (*shape, 1)), axis=-1
    )


def smooth_peak(values: Array, rate: Array, acceleration: Array) -> Array:
    """Each side's largest value, found between the steps from its derivatives."""
    step = values.argmax(axis=-1, keepdims=True)
    slope, bend = at_step(rate, step), np.minimum(at_step(acceleration, step), -1e-12)
    half_step = np.pi / values.shape[-1]
    shift = np.minimum(np.maximum(-slope / bend, -half_step), half_step)
    return at_step(values, step) + shift * (slope + bend * shift / 2)


def cross(first: Number, second: Number) -> Array:
    """The moment of ``second`` acting at ``first``, counter-clockwise positive."""
    return (first.conjugate() * second).imag


def scalar(value: Number) -> float:
    """The one number of a single design."""
    return float(value.item() if isinstance(value, np.ndarray) else value)


def is_set(value: Number) -> bool:
    """Whether a number, or any in a batch, is not zero."""
    return bool(value.any() if isinstance(value, np.ndarray) else value)


def largest(values: Iterable[Number]) -> Array:
    """For each design, the largest of several values, which may differ in shape."""
    return reduce(np.maximum, values)


def smallest(values: Iterable[Number]) -> Array:
    return reduce(np.minimum, values)
