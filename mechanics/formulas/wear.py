"""Wear formulas, and life from a rate of wear."""

import math
from typing import Protocol

import numpy as np

from mechanics.base.arrays import Number, is_set

LONGEST_LIFE_H = 100_000.0
SHIFT_YEAR_H = 2040.0
MPA_PER_HB = 9.80665
_gamma = np.vectorize(math.gamma, otypes=[float])


class FatigueConstants(Protocol):
    """What the fatigue model needs to know of a pair of surfaces. A design's ``wear`` section has them all."""

    @property
    def roughness(self) -> Number: ...
    @property
    def bearing_exponent(self) -> Number: ...
    @property
    def fatigue_exponent(self) -> Number: ...
    @property
    def sliding_friction(self) -> Number: ...
    @property
    def overlap(self) -> Number: ...


def _asperity_constant(bearing_exponent: Number) -> Number:
    gamma = math.gamma if isinstance(bearing_exponent, float) else _gamma
    return gamma(bearing_exponent + 1) / (2 * math.sqrt(math.pi) * gamma(bearing_exponent + 1.5))


def asperity_pressure_mpa(mean_pressure_mpa: Number, compliance: Number, wear: FatigueConstants) -> Number:
    """Kragelsky's real pressure on elastic asperities: p_r = (2 K/z) (q z/(η K))^B Δ^(νB), B = 1/(2ν + 1).

    >>> from mechanics.design.wear import Wear
    >>> round(asperity_pressure_mpa(174.022 * math.pi / 4, 0.91 / 210000, Wear()))
    1594
    """
    constant, power = _asperity_constant(wear.bearing_exponent), 1 / (2 * wear.bearing_exponent + 1)
    roughness = wear.roughness**wear.bearing_exponent
    return (
        2 * constant / compliance * (mean_pressure_mpa * (compliance * roughness / (wear.overlap * constant))) ** power
    )


def fatigue_damage(asperity_pressure: Number, fatigue_stress_mpa: Number, wear: FatigueConstants) -> Number:
    """1/n, with n = (σ₀/(3 f p_r))^t the passes that an asperity survives."""
    return (asperity_pressure * (3 * wear.sliding_friction / fatigue_stress_mpa)) ** wear.fatigue_exponent


def fatigue_intensity(mean_pressure_mpa: Number, compliance: Number, damage: Number, wear: FatigueConstants) -> Number:
    """I = 0.1 q z/(K n), the depth lost per sliding path.

    It holds while p_r is below the hardness, q/p_r below 0.5 and n above 1.
    """
    return mean_pressure_mpa * damage * (0.1 * compliance / _asperity_constant(wear.bearing_exponent))


def archard_intensity(mean_pressure_mpa: Number, coefficient_mm3_per_nm: Number) -> Number:
    """Archard's law: depth lost per sliding path, k p.

    >>> round(archard_intensity(30, 1e-8), 15)
    3e-10
    """
    return mean_pressure_mpa * (coefficient_mm3_per_nm / 1000)


def depth_per_pass_mm(half_width_mm: Number, intensity: Number, slip: Number) -> Number:
    """A point slides 2 a · slip while the contact strip passes over it."""
    return half_width_mm * intensity * (2 * slip)


def life_h(rate_mm_h: Number, allowed_mm: Number) -> Number:
    """Hours to the allowed depth. A part that does not wear gets a finite, immense life."""
    return allowed_mm / np.maximum(rate_mm_h, 1e-30)


def calibrated(rate: Number, factor: Number) -> Number:
    """A rate times its calibration factor, where there is one."""
    return rate * np.where(factor == 0, 1.0, factor) if is_set(factor) else rate
