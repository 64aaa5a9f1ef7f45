"""The array layout that lets one formula serve one design or a batch, and both sides.

Arrays are ``(side, step)``, left before right. A side axis of length 1 means "the same on both sides", or a value
of the whole plate. A batch gives parameters the shape ``(design, 1, 1)``, and everything else follows by broadcasting.
Where a side's front and rear lever bear different loads, those arrays are ``(2, design, side, step)``, front before rear.
Points and forces in the plane are complex numbers. Lengths are mm, forces N, and rates are per radian of the shaft.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Number: TypeAlias = float | Array  # one value, or an array of them that broadcasts
Point: TypeAlias = complex | Array  # x + iy
Values = TypeVar("Values", bound=Point)

OUTWARD = np.array([[-1.0], [1.0]])  # the sign of x that leads away from the shaft
BEHIND = OUTWARD.reshape(2, 1, 1, 1)  # the sign of y, for the front and the rear levers
_BY_LEVER_OF_ONE = (2, 1)  # the leading axes for a single design
_ROWS = np.array([[0], [1]])
_IS_RIGHT = OUTWARD > 0
_LEFT, _RIGHT = np.s_[..., :1, :], np.s_[..., -1:, :]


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
    return values[_LEFT]


def right(values: Array) -> Array:
    return values[_RIGHT]


def both_sides(values: Array) -> Array:
    """With a row for each side, even where they are alike."""
    return values if values.shape[-2] == 2 else values.repeat(2, axis=-2)


def side_sum(values: Array) -> Array:
    return values[_LEFT] + values[_RIGHT]


def side_difference(values: Array) -> Array:
    return values[_RIGHT] - values[_LEFT]


def is_by_lever(values: Array) -> bool:
    """Whether the front and the rear levers have values of their own."""
    return values.ndim == 4


def front_and_rear(values: Array) -> tuple[Array, Array]:
    if not is_by_lever(values):
        return values, values
    return (values[0, 0], values[1, 0]) if values.shape[1] == 1 else (values[0], values[1])


def front_rear_mean(values: Array) -> Array:
    return np.add(*front_and_rear(values)) * 0.5 if is_by_lever(values) else values


def worse_lever(values: Array) -> Array:
    """On each side, the values of the lever whose peak is the higher."""
    if not is_by_lever(values):
        return values
    front, rear = front_and_rear(values)
    return np.where(rear.max(axis=-1, keepdims=True) > front.max(axis=-1, keepdims=True), rear, front)


def peak(values: Array) -> Number:
    """The largest value over all levers and the whole turn. Of one design it is a plain number, which is quicker to use."""
    if values.ndim == 2 or values.shape[:-2] == _BY_LEVER_OF_ONE:
        return values.flat[values.argmax()]
    found = np.maximum.reduce(values, axis=(-2, -1), keepdims=True)
    return np.maximum(*found) if is_by_lever(values) else found


def trough(values: Array) -> Number:
    if values.ndim == 2 or values.shape[:-2] == _BY_LEVER_OF_ONE:
        return values.flat[values.argmin()]
    found = np.minimum.reduce(values, axis=(-2, -1), keepdims=True)
    return np.minimum(*found) if is_by_lever(values) else found


def turn_mean(values: Array) -> Array:
    return np.add.reduce(values, axis=-1, keepdims=True) / float(values.shape[-1])


def at_step(values: Array, step: Array) -> Array:
    """The values at one step for each side and design; ``step`` has a last axis of length 1."""
    if values.ndim == step.ndim == 2:
        if len(step) == 1:
            return values[:, step.item(), np.newaxis]
        return values[_ROWS[: len(values)], step]
    shape = np.broadcast_shapes(values.shape[:-1], step.shape[:-1])
    return np.take_along_axis(
        np.broadcast_to(values, (*shape, values.shape[-1])), np.broadcast_to(step, (*shape, 1)), axis=-1
    )


def smooth_peak(values: Array, rate: Array, acceleration: Array) -> Array:
    """Each side's largest value, found between the steps from its derivatives."""
    step, half_step = values.argmax(axis=-1, keepdims=True), np.pi / values.shape[-1]
    if (
        values.ndim == 2 and values.shape == rate.shape == acceleration.shape
    ):  # plain numbers are several times as quick
        peaks = enumerate(step.ravel().tolist())
        return np.array([[_vertex(values.item(at), rate.item(at), acceleration.item(at), half_step)] for at in peaks])
    return np.asarray(_vertex(at_step(values, step), at_step(rate, step), at_step(acceleration, step), half_step))


def _vertex(value: Number, slope: Number, bend: Number, half_step: float) -> Number:
    """The top of the parabola through a step, within half a step of it."""
    bend = smallest((bend, -1e-12))
    shift = smallest((largest((slope / bend, -half_step)), half_step))
    return value - shift * (slope - 0.5 * bend * shift)


def vector(x: Array, y: Array) -> Array:
    """x + iy, several times quicker than writing that."""
    made = np.empty(np.broadcast(x, y).shape, dtype=complex)
    made.real, made.imag = x, y
    return made


def cross(first: Array, second: Point) -> Array:
    """The moment of ``second`` acting at ``first``, counter-clockwise positive."""
    return (first.conjugate() * second).imag


def scalar(value: Number) -> float:
    """The one number of a single design."""
    return float(value.item() if isinstance(value, np.ndarray) else value)


def holds(condition: Number) -> bool:
    """For every side and design."""
    return bool(np.count_nonzero(condition) == condition.size if isinstance(condition, np.ndarray) else condition)


def is_set(value: Number) -> bool:
    """Whether a number, or any in a batch, is not zero."""
    return bool(np.count_nonzero(value) if isinstance(value, np.ndarray) else value)


def plus(values: Values, term: Point) -> Values | Array:
    """The sum. It is ``values`` itself where the term is a plain zero, such as the inertia of a bar without a mass."""
    return np.add(values, term) if isinstance(term, np.ndarray) or term else values


def largest(values: Iterable[Number]) -> Number:
    """For each design, the largest of several values, which may differ in shape. It is NaN if any of them is.

    >>> largest((1.0, math.nan)), largest((math.nan, 1.0)), smallest((1.0, math.nan))
    (nan, nan, nan)
    """
    others = iter(values)
    found = next(others)
    for other in others:
        if not (isinstance(found, float) and isinstance(other, float)):
            found = np.maximum(found, other)
        elif other > found or math.isnan(other):
            found = other
    return found


def smallest(values: Iterable[Number]) -> Number:
    found, *others = values
    for other in others:
        if not (isinstance(found, float) and isinstance(other, float)):
            found = np.minimum(found, other)
        elif other < found or math.isnan(other):
            found = other
    return found


def runs(mask: Array) -> list[tuple[int, int]]:
    """The first and last step of each stretch in which a mask holds.

    >>> runs(np.array([True, False, True, True]))
    [(0, 0), (2, 3)]
    """
    edges = np.flatnonzero(np.diff(np.concatenate(([False], mask, [False])))).tolist()
    return [(start, end - 1) for start, end in zip(edges[::2], edges[1::2], strict=True)]


def rows_of(columns: Mapping[str, Array]) -> Iterable[Sequence[float]]:
    return zip(*(column.astype(float).tolist() for column in columns.values()), strict=True)


def places_in_runs(counts: Array) -> tuple[Array, Array]:
    """For runs of these lengths laid end to end: the run of each item, and its place in that run.

    >>> [each.tolist() for each in places_in_runs(np.array([2, 1]))]
    [[0, 0, 1], [0, 1, 0]]
    """
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (counts.cumsum() - counts)[run]


def given_or(given: Number, derived: Number) -> Number:
    """For a parameter whose 0 means "derive it"."""
    if isinstance(given, float):
        return given or derived
    return np.where(given == 0, derived, given) if is_set(given) else derived
