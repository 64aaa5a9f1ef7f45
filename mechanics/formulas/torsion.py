"""A mechanism driven through a shaft that twists, from a flywheel at constant speed. Units are N·m, kg·m² and radians."""

import math
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, holds, is_set
from mechanics.formulas.cyclic import CyclicSystem, neighbours
from mechanics.formulas.strength import STEEL_KG_PER_MM3

STEEL_SHEAR_MODULUS_MPA = 81_000.0
_MOST_ROUNDS = 16
_SETTLED = 0.01  # Newton's method converges quadratically, so the error that is left is about the square of this
_MORE_DAMPING = (0.3, 0.1, 0.03, 0.0)  # as shares of the critical damping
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


def _least(values: Array) -> Array:
    """Over the steps, for each design."""
    return values[values.argmin()] if values.ndim == 1 else values.min(axis=0)


def _most(values: Array) -> Array:
    return values[values.argmax()] if values.ndim == 1 else values.max(axis=0)


def _speed_share(lag_before: Array, lag_after: Array) -> Array:
    return 2.0 / (2.0 + lag_after - lag_before)


def _repeats_after_half(values: Array) -> bool:
    """To rounding, for every design."""
    half = len(values) // 2
    return len(values) % 2 == 0 and holds(_most(np.abs(values[half:] - values[:half])) <= 1e-12 * _most(values))


class _Balance:
    """The equation of motion at each step, with the lag in steps as its unknown. A batch has a column for each design."""

    def __init__(self, torque: Array, inertia: Array, spring: Array, damper: Array) -> None:
        self.torque, self.inertia, self.spring, self.damper = torque, inertia, spring, damper
        before, after = neighbours(inertia)
        self.inertia_rate = (after - before) / 4  # ½ M′
        # Numerov's weight is 1/12. A shaft that rings faster than the steps can show needs more, or it would seem to resonate.
        weight = np.maximum(1 / 12, 1 / 3.5 - _least(inertia) / spring)
        self._spring_beside = weight * spring
        smoothed_torque = torque + weight * (np.add(*neighbours(torque)) - 2 * torque)
        self._load = smoothed_torque - self.inertia_rate - damper

    def of_designs(self, chosen: Array) -> "_Balance":
        return _Balance(self.torque[:, chosen], self.inertia[:, chosen], self.spring[chosen], self.damper[chosen])

    def newton_system(self, lag: Array) -> CyclicSystem:
        before, after = neighbours(lag)
        speed, bend = _speed_share(before, after), after + before - lag - lag
        squared, dragging = speed * speed, self.inertia_rate * speed + self.damper
        moved = self.inertia * squared * speed
        beside = moved + self._spring_beside
        unbalanced = self._load + dragging * speed - beside * bend - self.spring * lag
        by_slope = (dragging - self.damper / 2) * squared - 1.5 * moved * speed * bend
        return CyclicSystem(beside - by_slope, self.spring - beside - beside, beside + by_slope, unbalanced)


def _settled_lag(balance: _Balance, lag: Array, rounds_left: int = _MOST_ROUNDS) -> tuple[Array, Array, Array]:
    """The lag at each step, and for each design whether it settled and whether it is stable."""
    system = balance.newton_system(lag)
    change = system.solution()
    slope_change = _most(np.abs(change[1:] - change[:-1]))
    # A step that would change the speed by more than half is shortened, or the shaft might be made to turn back.
    lag = lag + (change if holds(slope_change <= 0.5) else change * np.minimum(1, 0.5 / slope_change))
    going_on = (slope_change >= _SETTLED) & (rounds_left > 1)  # NaN neither goes on nor is found
    if holds(going_on):
        return _settled_lag(balance, lag, rounds_left - 1)
    found, stable = slope_change < _SETTLED, system.growth_per_round() <= 1 + 1e-6
    if is_set(going_on):
        rest = _settled_lag(balance.of_designs(going_on), lag[:, going_on], rounds_left - 1)
        lag[:, going_on], found[going_on], stable[going_on] = rest
    return lag, found, stable


def _eased_lag(balance: _Balance, lag: Array) -> tuple[Array, Array, Array]:
    """For a motion that is too far from the rigid one to be found at once: from a well damped one, in steps."""
    critical_damper = 2 * np.sqrt(balance.spring * balance.inertia.mean(axis=0))
    for more in _MORE_DAMPING:
        damped = _Balance(balance.torque, balance.inertia, balance.spring, balance.damper + more * critical_damper)
        lag, found, stable = _settled_lag(damped, lag)
        if not is_set(found):
            break
    return lag, found & (more == 0), stable


def _turns_forward(lag: Array) -> Array:
    speed = _speed_share(*neighbours(lag))
    return (_least(speed) > 1 / _MOST_SPEED_SHARE) & (_most(speed) < _MOST_SPEED_SHARE)


def _steady_lag(balance: _Balance) -> tuple[Array, Array, Array]:
    """The lag at each step, and for each design whether it was found and whether it is stable."""
    untwisted = np.full(balance.torque.shape, balance.torque.sum(axis=0) / (len(balance.torque) * balance.spring))
    lag, found, stable = _settled_lag(balance, untwisted)
    found &= _turns_forward(lag)
    if holds(found):
        return lag, found, stable
    if is_set(found):
        missing = ~found
        lag[:, missing], found[missing], stable[missing] = _eased_lag(
            balance.of_designs(missing), untwisted[:, missing]
        )
    else:
        lag, found, stable = _eased_lag(balance, untwisted)
    return lag, found & _turns_forward(lag), stable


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
    shape = np.broadcast(rigid_torque_nm, inertia_kg_m2, stiffness_nm_per_rad, damping_nms, speed_rad_s).shape
    step, count, one = 2 * np.pi / shape[-1], math.prod(shape[:-1]), (*shape[:-1], 1)

    def by_design(values: Number, full_shape: tuple[int, ...]) -> Array:
        """With the steps first and the designs last, and no axis for either where there is only one."""
        given = np.asarray(values)
        if given.size != math.prod(full_shape):
            given = np.broadcast_to(given, full_shape)
        return given.reshape(count, -1).T.squeeze().copy()[()]

    torque, inertia = by_design(rigid_torque_nm, shape), by_design(inertia_kg_m2 * (speed_rad_s**2 / step), shape)
    spring, damper = by_design(stiffness_nm_per_rad * step, one), by_design(damping_nms * speed_rad_s, one)
    with np.errstate(all="ignore"):  # a design without a steady motion gives NaN, and is marked
        # A cam with two like lobes repeats itself after half a turn, and so does its steady motion.
        repeats = 2 if _repeats_after_half(torque) and _repeats_after_half(inertia) else 1
        torque, inertia = torque[: shape[-1] // repeats], inertia[: shape[-1] // repeats]
        balance = _Balance(torque, inertia, spring, damper)
        lag, found, stable = _steady_lag(balance)
        speed = _speed_share(*neighbours(lag))
        shaft = spring * lag + damper * (1.0 - speed)
        acceleration = (shaft - torque - balance.inertia_rate * (speed * speed - 1.0)) / (inertia * step)
    if not holds(found):
        speed, acceleration = np.where(found, speed, 1.0), np.where(found, acceleration, 0.0)
        shaft = np.where(found, shaft, torque)
    speed, acceleration, shaft = (
        np.ascontiguousarray(np.concatenate([each] * repeats).T).reshape(shape) for each in (speed, acceleration, shaft)
    )
    return SteadyTwist(speed, acceleration, shaft, found.reshape(one), (found & stable).reshape(one))
