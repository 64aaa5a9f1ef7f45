"""Rigid bars, and the strut that carries the plate in both presses.

Each side is solved in its own mirror image, with x pointing away from the shaft.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, Point, cross, is_set, peak, vector
from mechanics.base.units import GRAVITY_M_S2

_MOST_FRICTION_ROUNDS = 200
_FRICTION_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Moving:
    """A value with its first and second derivative by the shaft angle."""

    value: Array
    rate: Array
    acceleration: Array


@dataclass(frozen=True)
class Bar:
    """A uniform bar from one pin to another."""

    vector: Array
    length_mm: Number
    turn_rate: Array
    turn_acceleration: Array
    start_acceleration: Point
    end_acceleration: Array

    def inertia(self, mass_kg: Number, speed_rad_s: Number) -> tuple[Array, Array]:
        """The force, and the moment about its start, that hold the bar up and accelerate it."""
        mass_term = mass_kg * speed_rad_s**2 / 1000
        force = (self.start_acceleration + self.end_acceleration) * (mass_term / 2) + 1j * mass_kg * GRAVITY_M_S2
        return force, cross(self.vector, force) / 2 + self.turn_acceleration * (mass_term * self.length_mm**2 / 12)


def raise_strut(foot: Moving, guide_x_mm: Number, length_mm: Number) -> tuple[Bar, Moving]:
    """A bar from a moving foot up to a pin on a vertical guide, and that pin's height."""
    across = guide_x_mm - foot.value.real
    up = np.sqrt(length_mm**2 - across * across)
    turn_rate = foot.rate.real / up
    rate_squared = turn_rate * turn_rate
    turn_acceleration = (foot.acceleration.real - rate_squared * across) / up
    height = Moving(
        foot.value.imag + up,
        foot.rate.imag + turn_rate * across,
        foot.acceleration.imag + turn_acceleration * across - rate_squared * up,
    )
    return Bar(
        vector(across, up), length_mm, turn_rate, turn_acceleration, foot.acceleration, 1j * height.acceleration
    ), height


def strut_thrust(strut: Bar, vertical_n: Array, moment_nmm: Array) -> Array:
    """The force of a strut on the plate, from its vertical part and the moment that inertia and friction take."""
    return vector((strut.vector.real * vertical_n + moment_nmm) / strut.vector.imag, vertical_n)


def friction_radius_mm(coefficient: Number, diameter_mm: Number) -> Number:
    """The friction circle of a plain bearing: r sin(atan f).

    >>> round(float(friction_radius_mm(0.01, 60)), 5)
    0.29999
    """
    return diameter_mm / 2 * coefficient / np.sqrt(1 + coefficient**2)


def settle_friction(solve_round: Callable[[], Array]) -> Array:
    """Repeats a force balance, whose friction comes from the round before, until its forces stop changing.

    Returns whether they did, for each design. They grow without end where friction jams the linkage.
    """
    forces = solve_round()
    change = size = peak(np.abs(forces)) + 1e-6
    for _ in range(_MOST_FRICTION_ROUNDS):
        before, forces = forces, solve_round()
        last_change, change = change, peak(np.abs(forces - before)) + 1e-300
        # The changes shrink geometrically, so change²/last_change is about what the next round would still change.
        settled = change * np.minimum(change / last_change, 1.0) <= _FRICTION_TOLERANCE * size
        if not is_set(~settled & (change < 1e3 * size)):  # forces that have run away, or are NaN, are not waited for
            break
    return settled
