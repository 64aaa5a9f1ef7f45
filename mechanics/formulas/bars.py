"""Rigid bars, and the strut that carries the plate in both presses.

Each side is solved in its own mirror image, with x pointing away from the shaft. Points and forces are complex
numbers x + iy, in mm and N, and a prime is a derivative by the shaft angle in radians. The formulas are plane
rigid-body mechanics.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, Point, cross, is_set, peak, plus, smallest, vector
from mechanics.base.lazy import lazy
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
class Pace:
    """How the shaft really turns, against its mean speed ω: (φ̇/ω)² and φ̈/ω² at each step."""

    speed_squared: Array
    acceleration: Array

    def of(self, rate: Point, acceleration: Point) -> Array:
        """ẍ/ω² = x″ (φ̇/ω)² + x′ φ̈/ω², which takes the place of x″ in the formulas for a constant speed.

        >>> float(Pace(np.array(4.0), np.array(0.5)).of(rate=2, acceleration=3))
        13.0
        """
        return self.speed_squared * acceleration + self.acceleration * rate


@dataclass(frozen=True)
class Bar:
    """A uniform bar from one pin to another."""

    vector: Array
    length_mm: Number
    turn_rate: Array
    turn_acceleration: Array
    start_acceleration: Point
    end_acceleration: Array
    start_rate: Point = 0j

    @lazy
    def _middle_rate(self) -> Array:
        return self.start_rate + self.vector * (0.5j * self.turn_rate)

    @lazy
    def _middle_acceleration(self) -> Array:
        return (self.start_acceleration + self.end_acceleration) * 0.5

    def inertia_at_shaft_kg_m2(self, mass_kg: Number) -> Array:
        """m (|r′|² + l² θ′²/12): twice its kinetic energy at a shaft speed of 1 rad/s.

        r is its middle, l its length and θ its direction. A bar of 3 kg and 1 m that turns with the shaft about its end:

        >>> float(Bar(np.array(1000j), 1000, np.array(1.0), 0, 0, 0).inertia_at_shaft_kg_m2(3))
        1.0
        """
        if not is_set(mass_kg):
            return np.zeros((1, 1))
        return (np.abs(self._middle_rate) ** 2 + self.turn_rate**2 * (self.length_mm**2 / 12)) * (mass_kg / 1e6)

    def inertia(self, mass_kg: Number, speed_rad_s: Number, pace: Pace | None = None) -> tuple[Point, Number]:
        """The force F in N, and the moment M about its start in N·mm, that hold the bar up and accelerate it.

            F = m (ω² r″ + i g)        M = l × F/2 + m ω² |l|² θ″/12

        m is the mass, l the bar's vector, r its middle, θ its direction, g gravity and ω the shaft's speed, constant
        unless its pace is given. Source: the Newton–Euler equations. A bar of 3 kg and 1 m, spun up about its foot at 1 rad/s²,
        takes m l²/3 = 1 N·m:

        >>> upright = Bar(1000j, 1000, turn_rate=0, turn_acceleration=1, start_acceleration=0, end_acceleration=-1000)
        >>> round(upright.inertia(mass_kg=3, speed_rad_s=1)[1], 6)
        1000.0
        """
        if not is_set(mass_kg):
            return 0j, 0.0
        mass_term = mass_kg * speed_rad_s**2 / 1000
        middle, turning = self._middle_acceleration, self.turn_acceleration
        if pace:
            middle, turning = pace.of(self._middle_rate, middle), pace.of(self.turn_rate, turning)
        force = middle * mass_term + 1j * mass_kg * GRAVITY_M_S2
        return force, cross(self.vector, force) * 0.5 + turning * (mass_term * self.length_mm**2 / 12)


def raise_strut(foot: Moving, guide_x_mm: Number, length_mm: Number) -> tuple[Bar, Moving]:
    """A bar from a moving foot up to a pin on a vertical guide, and that pin's height h in mm.

        h = y + √(l² − (e − x)²)

    (x, y) is the foot, e the guide's x and l the length. It holds while |e − x| < l; beyond that the result is NaN.
    In a 3-4-5 triangle whose foot slides at unit rate, h′ = 3/4 and h″ = −5²/4³:

    >>> _, pin = raise_strut(Moving(0j, 1 + 0j, 0j), np.array(3.0), 5)
    >>> float(pin.value), float(pin.rate), float(pin.acceleration)
    (4.0, 0.75, -0.390625)
    """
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
    along = vector(across, up)
    return Bar(
        along, length_mm, turn_rate, turn_acceleration, foot.acceleration, 1j * height.acceleration, foot.rate
    ), height


def strut_thrust(strut: Bar, vertical_n: Array, moment_nmm: Number) -> Array:
    """The force H + iV of a strut on the plate, in N, from the balance of moments about its foot.

        H = (x V + M)/y

    (x, y) is the strut's vector, with y > 0, and M the moment that inertia and friction take. Without M, the force
    lies along the strut:

    >>> strut = Bar(np.array(3 + 4j), 5, 0, 0, 0, 0)
    >>> complex(strut_thrust(strut, np.array(400.0), 0))
    (300+400j)
    """
    return vector(plus(strut.vector.real * vertical_n, moment_nmm) / strut.vector.imag, vertical_n)


def sizes_at_ends(one_n: Array, other_n: Array) -> tuple[Array, Array]:
    """The sizes of the forces at a bar's two ends. Without a mass they are one force, which is measured once."""
    size = np.abs(one_n)
    return size, size if other_n is one_n else np.abs(other_n)


def friction_radius_mm(coefficient: Number, diameter_mm: Number) -> Number:
    """The friction circle of a plain bearing, in mm: the bearing's force times this is its friction moment.

        ρ = d/2 · sin(atan f)

    d is the pin's diameter and f Coulomb's coefficient. It holds for a pin that slides in its bush, without a
    full oil film. With f = 3/4 the sine is 3/5:

    >>> float(friction_radius_mm(0.75, 60))
    18.0
    """
    return diameter_mm / 2 * coefficient / np.sqrt(1 + coefficient**2)


def settle_friction(solve_round: Callable[[], Array]) -> Array:
    """Repeats a force balance, whose friction comes from the round before, until its forces stop changing.

    Returns whether they did, for each design. They grow without end where friction jams the linkage. With a load P
    and a share f of the force lost to friction, F = P + f F settles at P/(1 − f) if f < 1:

    >>> force = np.zeros((2, 1))
    >>> def solve_round():
    ...     force[:] = 100 + 0.2 * force
    ...     return force.copy()
    >>> bool(settle_friction(solve_round)), round(float(force.max()))
    (True, 125)
    """
    forces = solve_round()
    change = size = peak(np.abs(forces)) + 1e-6
    for _ in range(_MOST_FRICTION_ROUNDS):
        before, forces = forces, solve_round()
        last_change, change = change, peak(np.abs(forces - before)) + 1e-300
        # The changes shrink geometrically, so change²/last_change is about what the next round would still change.
        settled = change * smallest((change / last_change, 1.0)) <= _FRICTION_TOLERANCE * size
        if not is_set(~settled & (change < 1e3 * size)):  # forces that have run away, or are NaN, are not waited for
            break
    return np.asarray(settled)[()]
