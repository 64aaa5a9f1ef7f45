"""A mechanism driven through a shaft that twists, from a flywheel at constant speed. Units are N·m, kg·m² and radians."""

import math
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number
from mechanics.formulas.cyclic import CyclicSystem
from mechanics.formulas.strength import STEEL_KG_PER_MM3

STEEL_SHEAR_MODULUS_MPA = 81_000.0
_MOST_ROUNDS = 16
_SETTLED = 2e-3  # Newton's method converges quadratically, so the error that is left is about the square of this
_MOST_SPEED_SHARE = 10.0  # a mechanism that runs ten times faster or slower than its flywheel has as good as stopped


def shaft_stiffness_nm_per_rad(diameter_mm: Number, length_mm: Number) -> Number:
    """k = G π d⁴/(32 L), for a solid steel shaft of diameter d and length L.

    >>> round(shaft_stiffness_nm_per_rad(100, 600) / 1000)
    1325
    """
    return STEEL_SHEAR_MODULUS_MPA * math.pi / 32 * diameter_mm**4 / length_mm / 1000


def disc_inertia_kg_m2(radius_mm: Number, width_mm: Number) -> Number:
    """J = ρ π r⁴ b/2, in solid steel.

    >>> round(disc_inertia_kg_m2(1000, 1000) / math.pi)
    3925
    """
    return STEEL_KG_PER_MM3 * math.pi / 2 * radius_mm**4 * width_mm / 1e6


def natural_frequency_hz(stiffness_nm_per_rad: Number, inertia_kg_m2: Number) -> Number:
    """f = √(k/J)/(2π).

    >>> round(float(natural_frequency_hz(4 * math.pi**2, 0.25)), 6)
    2.0
    """
    return np.sqrt(stiffness_nm_per_rad / inertia_kg_m2) / (2 * math.pi)


def stiffness_of_frequency_nm_per_rad(frequency_hz: Number, inertia_kg_m2: Number) -> Number:
    """k = (2π f)² J.

    >>> round(stiffness_of_frequency_nm_per_rad(1 / math.pi, 3), 6)
    12.0
    """
    return (2 * math.pi * frequency_hz) ** 2 * inertia_kg_m2


@dataclass(frozen=True)
class SteadyTwist:
    """At each step of the mechanism's own angle. Where ``found`` is false, the rest is that of a rigid shaft."""

    speed_share: Array  # φ̇/ω
    acceleration: Array  # φ̈/ω²
    torque_nm: Array  # in the shaft
    found: Array  # for each design
    stable: Array


def _neighbours(values: Array) -> tuple[Array, Array]:
    """The values one step before and one step after, round the turn."""
    wrapped = np.concatenate((values[..., -1:], values, values[..., :1]), axis=-1)
    return wrapped[..., :-2], wrapped[..., 2:]


class _Balance:
    """The equation of motion at each step, for rows of designs, with the lag θ in steps as its unknown."""

    def __init__(self, torque: Array, inertia: Array, spring: Array, damper: Array, share: Array) -> None:
        self.torque, self.inertia, self.spring, self.damper, self.share = torque, inertia, spring, damper, share
        before, after = _neighbours(inertia)
        self.inertia_rate = (after - before) / 4  # ½ M′

    def of_rows(self, rows: Array) -> "_Balance":
        return _Balance(self.torque[rows], self.inertia[rows], self.spring[rows], self.damper[rows], self.share[rows])

    def newton_system(self, lag: Array) -> CyclicSystem:
        before, after = _neighbours(lag)
        speed, bend = 1 / (1 + (after - before) / 2), after + before - 2 * lag
        squared = speed * speed
        moved = self.inertia * squared * speed
        unbalanced = self.spring * lag - self.torque
        smoothed = unbalanced + self.share * (np.add(*_neighbours(unbalanced)) - 2 * unbalanced)
        residual = moved * bend - self.inertia_rate * (squared - 1) + self.damper * (1 - speed) + smoothed
        by_slope = (self.inertia_rate * speed + self.damper / 2) * squared - 1.5 * moved * speed * bend
        beside = moved + self.share * self.spring
        return CyclicSystem(beside - by_slope, self.spring - 2 * beside, beside + by_slope, -residual)


def _settled_lag(balance: _Balance) -> tuple[Array, Array, Array]:
    """The lag at each step, and for each row whether it settled and whether it is stable."""
    count = len(balance.torque)
    lag = np.zeros(balance.torque.shape) + balance.torque.mean(axis=-1, keepdims=True) / balance.spring
    found, stable = np.zeros(count, dtype=bool), np.zeros(count, dtype=bool)
    rows, trying = np.arange(count), lag
    for _ in range(_MOST_ROUNDS):
        system = balance.newton_system(trying)
        change = system.solution()
        slope_change = np.abs(change[:, 1:] - change[:, :-1]).max(axis=-1)
        # A step that would change the speed by more than half is shortened, or the shaft might be made to turn back.
        trying = trying + change * np.minimum(1, 0.5 / slope_change)[:, np.newaxis]
        settled, going_on = slope_change < _SETTLED, slope_change >= _SETTLED  # NaN is neither
        if settled.any():
            lag[rows[settled]], found[rows[settled]] = trying[settled], True
            stable[rows[settled]] = system.growth_per_round()[settled] <= 1 + 1e-6
        if not going_on.any():
            break
        if not going_on.all():
            rows, trying, balance = rows[going_on], trying[going_on], balance.of_rows(going_on)
    return lag, found, stable


def steady_twist(
    rigid_torque_nm: Array, inertia_kg_m2: Array, stiffness_nm_per_rad: Number, damping_nms: Number, speed_rad_s: Number
) -> SteadyTwist:
    """The motion that repeats every turn: I φ̈ + ½ I′ (φ̇² − ω²) + T = k (ω t − φ) + c (ω − φ̇).

    The flywheel turns at ω, and the mechanism stands at φ. I(φ) is all its inertia at the shaft, T(φ) the torque that it
    takes at the constant speed ω, k the shaft's stiffness and c its damping. The last axis is one turn in equal steps of φ.

    The unknown is the lag ω t − φ as a function of φ, so that I and T need no interpolation. Newton's method solves its
    differences, with Numerov's weights. It holds while the shaft never stops; otherwise no solution is found.

    A linear oscillator, driven at half its natural frequency, has 4/3 of the rigid torque:

    >>> angle = np.arange(720)[np.newaxis] * np.pi / 360
    >>> twist = steady_twist(0.01 * np.sin(angle), np.ones(angle.shape), 4.0, 0.0, 1.0)
    >>> round(float(np.ptp(twist.torque_nm)) / 0.02, 2)
    1.33
    """
    given = (rigid_torque_nm, inertia_kg_m2, stiffness_nm_per_rad, damping_nms, speed_rad_s)
    shape = np.broadcast(*given).shape
    step, count = 2 * np.pi / shape[-1], math.prod(shape[:-1])

    def by_row(values: Number, columns: int) -> Array:
        """In the arrays' own order, with a row for each design."""
        return (values + np.zeros((*shape[:-1], columns))).reshape(count, columns)

    torque, inertia = by_row(rigid_torque_nm, shape[-1]), by_row(inertia_kg_m2 * (speed_rad_s**2 / step), shape[-1])
    spring, damper = by_row(stiffness_nm_per_rad * step, 1), by_row(damping_nms * speed_rad_s, 1)
    # Numerov's weight is 1/12. A shaft that rings faster than the steps can show needs more, or it would seem to resonate.
    share = np.maximum(1 / 12, 1 / 3.5 - inertia.min(axis=-1, keepdims=True) / spring)
    balance = _Balance(torque, inertia, spring, damper, share)
    with np.errstate(all="ignore"):  # a design without a steady motion gives NaN, and is marked
        lag, found, stable = _settled_lag(balance)
        before, after = _neighbours(lag)
        speed = 1 / (1 + (after - before) / 2)
        found &= (speed.min(axis=-1) > 1 / _MOST_SPEED_SHARE) & (speed.max(axis=-1) < _MOST_SPEED_SHARE)
        shaft = spring * lag + damper * (1 - speed)
        acceleration = (shaft - torque - balance.inertia_rate * (speed * speed - 1)) / (inertia * step)
    if not found.all():
        speed[~found], acceleration[~found], shaft[~found] = 1.0, 0.0, torque[~found]
    one = (*shape[:-1], 1)
    return SteadyTwist(
        speed.reshape(shape), acceleration.reshape(shape), shaft.reshape(shape), found.reshape(one), stable.reshape(one)
    )
