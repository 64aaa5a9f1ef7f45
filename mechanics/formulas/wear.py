"""Wear formulas, and life from a rate of wear.

The fatigue formulas are Kragelsky's for a rough elastic contact, derived again from equation 4 of the service-life
paper (Cheterbukh). They hold while p_r is below the hardness, q/p_r below 0.5 and n above 1. Their symbols:

    q, p_r    mean pressure on the contact strip, and real pressure on its asperities, in MPa
    z         compliance (1 − μ²)/E, in 1/MPa, with Poisson's ratio μ and Young's modulus E
    n         the passes that an asperity survives
    Δ, ν, η   roughness, bearing exponent and overlap, from FatigueConstants
    f, t      sliding friction and fatigue exponent, from the same
    K         Γ(ν + 1)/(2 √π Γ(ν + 1.5)), which is 8/(15π) at ν = 2
"""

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


def _asperity_power(wear: FatigueConstants) -> Number:
    return 1 / (2 * wear.bearing_exponent + 1)


def asperity_pressure_mpa(mean_pressure_mpa: Number, compliance: Number, wear: FatigueConstants) -> Number:
    """The real pressure on elastic asperities: p_r = (2 K/z) (q z/(η K))^B Δ^(νB), with B = 1/(2ν + 1).

    At ν = 1/2, K is 1/4 and this becomes √(q √Δ/(η z)):

    >>> from mechanics.design.wear import Wear
    >>> round(asperity_pressure_mpa(100, 4e-6, Wear(bearing_exponent=0.5, roughness=1e-4, overlap=1)), 6)
    500.0
    """
    constant, power = _asperity_constant(wear.bearing_exponent), _asperity_power(wear)
    roughness = wear.roughness**wear.bearing_exponent
    return (
        2 * constant / compliance * (mean_pressure_mpa * (compliance * roughness / (wear.overlap * constant))) ** power
    )


def fatigue_damage(asperity_pressure: Number, fatigue_stress_mpa: Number, wear: FatigueConstants) -> Number:
    """The share of an asperity's life that one pass takes: 1/n = (3 f p_r/σ₀)^t, with the fatigue stress σ₀.

    At a tenth of σ₀ and t = 3, an asperity survives a thousand passes:

    >>> from mechanics.design.wear import Wear
    >>> round(fatigue_damage(1000, 1500, Wear(sliding_friction=0.05, fatigue_exponent=3)), 9)
    0.001
    """
    return (asperity_pressure * (3 * wear.sliding_friction / fatigue_stress_mpa)) ** wear.fatigue_exponent


def damage_under(
    mean_pressure_mpa: Number, compliance: Number, fatigue_stress_mpa: Number, wear: FatigueConstants
) -> Number:
    """``fatigue_damage`` at the asperities' pressure. Both are power laws, so it is the damage at 1 MPa times q^(B t).

    At ν = 1/2 these asperities bear 500 MPa, as above, and 3 f p_r is a tenth of σ₀:

    >>> from mechanics.design.wear import Wear
    >>> pair = Wear(bearing_exponent=0.5, roughness=1e-4, overlap=1, sliding_friction=0.05, fatigue_exponent=3)
    >>> round(damage_under(100, 4e-6, 750, pair), 9)
    0.001
    """
    at_1_mpa = fatigue_damage(asperity_pressure_mpa(1.0, compliance, wear), fatigue_stress_mpa, wear)
    return at_1_mpa * mean_pressure_mpa ** (_asperity_power(wear) * wear.fatigue_exponent)


def fatigue_intensity(mean_pressure_mpa: Number, compliance: Number, damage: Number, wear: FatigueConstants) -> Number:
    """The depth lost per sliding path, a pure number: I = 0.1 q z/(K n). ``damage`` is 1/n.

    At ν = 1/2, K is 1/4 and this becomes 0.4 q z/n:

    >>> from mechanics.design.wear import Wear
    >>> round(fatigue_intensity(100, 4e-6, 0.001, Wear(bearing_exponent=0.5)), 12)
    1.6e-07
    """
    return mean_pressure_mpa * damage * (0.1 * compliance / _asperity_constant(wear.bearing_exponent))


def archard_intensity(mean_pressure_mpa: Number, coefficient_mm3_per_nm: Number) -> Number:
    """Archard's law for the depth lost per sliding path, a pure number: I = k q.

    k is the volume lost per load and path. It holds for steady wear, under the conditions in which k was measured.
    30 N on 1 mm², slid over 1 m, lose 30 k mm³, which is 3e-7 mm of depth in 1000 mm of path:

    >>> round(archard_intensity(30, 1e-8), 15)
    3e-10
    """
    return mean_pressure_mpa * (coefficient_mm3_per_nm / 1000)


def depth_per_pass_mm(half_width_mm: Number, intensity: Number, slip: Number) -> Number:
    """The depth that a point loses while the contact strip passes over it: h = 2 a s I.

    a is the strip's half-width, s the sliding as a small share of the rolling path, and I the depth lost per sliding
    path. Source: the service-life paper. A strip 1 mm wide with 2 % of slip slides 0.02 mm:

    >>> round(depth_per_pass_mm(0.5, 1e-6, 0.02), 15)
    2e-08
    """
    return half_width_mm * intensity * (2 * slip)


def life_h(rate_mm_h: Number, allowed_mm: Number) -> Number:
    """Hours to the allowed depth: that depth over the rate of wear, which is taken to stay as it is.

    Source: the service-life paper. A part that does not wear gets a finite, immense life.

    >>> round(float(life_h(1e-5, 0.2)))
    20000
    """
    return allowed_mm / np.maximum(rate_mm_h, 1e-30)


def calibrated(rate: Number, factor: Number) -> Number:
    """A rate times its calibration factor, the measured depth over the model's. A factor of 0 means that there is none.

    >>> float(calibrated(2.0, 1.5)), float(calibrated(2.0, 0.0))
    (3.0, 2.0)
    """
    return rate * np.where(factor == 0, 1.0, factor) if is_set(factor) else rate
