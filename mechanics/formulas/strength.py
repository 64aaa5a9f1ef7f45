"""Stress in pins, shafts and bars, and the life of rolling bearings and guides. Units are N, mm and MPa."""

import math

import numpy as np

from mechanics.base.arrays import Array, Number, largest

STEEL_KG_PER_MM3 = 7.85e-6
STEEL_MODULUS_MPA = 210_000.0
ROLLER_LIFE_EXPONENT = 10 / 3
STATIC_PER_DYNAMIC_RATING = 1.5


def pin_bending_mpa(force_n: Number, diameter_mm: Number, length_mm: Number) -> Number:
    """σ = 4 F L/(π d³): a round pin of diameter d, held at the ends of the length L over which the force F is spread.

    The moment is F L/8. It is beam theory, and holds while the pin is elastic; a short, thick pin is limited by its bearing
    pressure instead.

    >>> round(pin_bending_mpa(1000 * math.pi, 10, 50), 6)
    200.0
    """
    return force_n * (4 / math.pi * length_mm / diameter_mm**3)


def shaft_stress_mpa(torque_nmm: Number, bending_nmm: Number, diameter_mm: Number) -> Number:
    """Von Mises stress in a solid round shaft: 32 √(M² + ¾ T²)/(π d³), for the moment M and the torque T.

    It is the nominal stress, without keyways or shoulders.

    >>> round(float(shaft_stress_mpa(1000 * math.pi, 0.0, 10)) / math.sqrt(3), 6)  # a shear of 16 T/(π d³)
    16.0
    """
    return np.sqrt(bending_nmm**2 + 0.75 * torque_nmm**2) * (32 / math.pi / diameter_mm**3)


def bar_section_mm2(mass_kg: Number, length_mm: Number) -> Number:
    """A = m/(ρ L): the section of a uniform steel bar of that mass and length.

    >>> round(bar_section_mm2(7.85, 1000), 6)
    1000.0
    """
    return mass_kg / (STEEL_KG_PER_MM3 * length_mm)


def buckling_load_n(section_mm2: Number, length_mm: Number) -> Number:
    """Euler's load of a solid round steel bar with pinned ends: π² E I/L², with I = A²/(4π) for the section A.

    A stocky bar yields first, which the check of its stress covers.

    >>> round(buckling_load_n(math.pi * 10**2, 1000))  # 20 mm thick: I = 7854 mm⁴
    16278
    """
    return math.pi * STEEL_MODULUS_MPA / 4 * (section_mm2 / length_mm) ** 2


def bar_stiffness_n_per_mm(section_mm2: Number, length_mm: Number) -> Number:
    """k = E A/L, along a steel bar.

    >>> bar_stiffness_n_per_mm(100, 210)
    100000.0
    """
    return STEEL_MODULUS_MPA * section_mm2 / length_mm


def least_plate_kg(force_n: Number, span_mm: Number, stress_mpa: Number) -> Number:
    """A bound from below on a plate's mass: a skin of L × L/2 × 10 mm, or the flanges of an ideal beam if they weigh more.

    The force F is spread over the span L, so the moment is F L/8. Two flanges, L/4 apart and at the stress σ, weigh ρ F L/σ.

    >>> round(least_plate_kg(0.0, 1000, 150), 2), round(least_plate_kg(1.5e6, 1000, 150), 2)
    (39.25, 78.5)
    """
    return largest((skin_kg(span_mm, span_mm / 2), STEEL_KG_PER_MM3 * span_mm * force_n / stress_mpa))


def skin_kg(width_mm: Number, depth_mm: Number) -> Number:
    """Of a steel sheet of 10 mm, which is less than any plate of that outline weighs.

    >>> round(skin_kg(1000, 1000), 2)
    78.5
    """
    return STEEL_KG_PER_MM3 * 10 * width_mm * depth_mm


def disc_mass_kg(radius_mm: Number, width_mm: Number) -> Number:
    """m = ρ π r² b, in solid steel.

    >>> round(disc_mass_kg(50, 30), 2)  # the force paper's roller, printed as 1.84 kg
    1.85
    """
    return STEEL_KG_PER_MM3 * math.pi * radius_mm**2 * width_mm


def mean_rolling_load_n(load_n: Array, path: Array) -> Array:
    """The steady load that tires rollers as much as the varying one: (Σ P^(10/3) Δs/Σ Δs)^0.3, along the last axis (ISO 281).

    ``path`` is in proportion to the distance rolled at each step.

    >>> round(mean_rolling_load_n(np.array([0.0, 1000.0]), np.array([1.0, 1.0])).item())
    812
    """
    damage = np.add.reduce(load_n**ROLLER_LIFE_EXPONENT * path, axis=-1, keepdims=True)
    return (damage / np.add.reduce(path, axis=-1, keepdims=True)) ** (1 / ROLLER_LIFE_EXPONENT)


def rating_needed_n(mean_load_n: Number, rated_lives: Number) -> Number:
    """C = P L^0.3: the dynamic rating with which nine in ten rolling bearings or guides last under the mean load P.

    L is the life in units of the rating's own: a million turns for a bearing (ISO 281), and 100 km for a guide.

    >>> round(rating_needed_n(1000, 2 ** (10 / 3)), 6)
    2000.0
    """
    return mean_load_n * rated_lives ** (1 / ROLLER_LIFE_EXPONENT)


def track_roller_rating_n(diameter_mm: Number) -> Number:
    """C ≈ 10.5 D², a fit to one maker's track rollers from 62 to 140 mm, within 12 %. Beyond them it is a guess.

    >>> round(track_roller_rating_n(62) / 1000)  # listed as 40 kN
    40
    """
    return 10.5 * diameter_mm**2
