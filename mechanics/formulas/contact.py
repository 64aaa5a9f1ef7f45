"""Hertz line contact of two elastic cylinders, in N, mm and MPa."""

import numpy as np

from mechanics.base.arrays import Number

# Under the middle of the strip, at depth ζ·a, the principal shear is p₀ (ζ − ζ²/√(1 + ζ²)). It peaks where ζ⁴ + ζ² = 1.
SHEAR_DEPTH_PER_HALF_WIDTH = ((5**0.5 - 1) / 2) ** 0.5
SHEAR_PER_PRESSURE = (
    SHEAR_DEPTH_PER_HALF_WIDTH - SHEAR_DEPTH_PER_HALF_WIDTH**2 / (1 + SHEAR_DEPTH_PER_HALF_WIDTH**2) ** 0.5
)
MEAN_PER_PEAK_PRESSURE = np.pi / 4


def compliance(youngs_modulus_mpa: Number, poisson: Number) -> Number:
    """z = (1 − ν²)/E of one body, in 1/MPa."""
    return (1 - poisson**2) / youngs_modulus_mpa


def half_width_mm(load_n_per_mm: Number, radius_mm: Number, pair_compliance: Number) -> Number:
    """a = √(4 q R (z₁ + z₂)/π), with 1/R = 1/R₁ + 1/R₂. It holds while a is much smaller than both bodies.

    >>> round(float(half_width_mm(3200, 130 / 23, compliance(30000, 0.25) + compliance(29120, 0.3))), 2)
    1.2
    """
    return np.sqrt(load_n_per_mm * radius_mm * (4 / np.pi * pair_compliance))


def peak_pressure_mpa(half_width: Number, radius_mm: Number, pair_compliance: Number) -> Number:
    """p₀ = a/(2 R (z₁ + z₂)), which equals 2 q/(π a) and is defined at no load too.

    >>> round(peak_pressure_mpa(0.131967, 43.75, 2 * compliance(210000, 0.3)), 1)
    174.0
    """
    return half_width / (radius_mm * (2 * pair_compliance))


def compression_mm(load_n_per_mm: Number, half_width: Number, depth_mm: Number, body_compliance: Number) -> Number:
    """δ = q z/π · (2 ln(4 d/a) − 1): how much nearer the contact comes to a body's axis, at depth d.

    The two bodies' values add up to their approach. Exact for a cylinder, an estimate for a cam.

    >>> round(1000 * float(compression_mm(100, 0.2, 50, compliance(210000, 0.3))), 3)
    1.768
    """
    return load_n_per_mm * (body_compliance / np.pi) * (2 * np.log(4 * depth_mm / np.maximum(half_width, 1e-12)) - 1)
