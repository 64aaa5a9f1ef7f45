"""Hertz line contact of two elastic cylinders, in N, mm and MPa.

The source is Hertz's theory; the contact paper (Cheterbukh, 2022) gives it for steel, with rounded factors. It holds
for smooth, parallel bodies without friction that stay elastic, while the contact strip is much narrower than both.
"""

import numpy as np

from mechanics.base.arrays import Number

# Under the middle of the strip, at depth ζ·a, the principal shear is p₀ (ζ − ζ²/√(1 + ζ²)). It peaks where ζ⁴ + ζ² = 1.
SHEAR_DEPTH_PER_HALF_WIDTH = ((5**0.5 - 1) / 2) ** 0.5
SHEAR_PER_PRESSURE = (
    SHEAR_DEPTH_PER_HALF_WIDTH - SHEAR_DEPTH_PER_HALF_WIDTH**2 / (1 + SHEAR_DEPTH_PER_HALF_WIDTH**2) ** 0.5
)
MEAN_PER_PEAK_PRESSURE = np.pi / 4


def compliance(youngs_modulus_mpa: Number, poisson: Number) -> Number:
    """z = (1 − ν²)/E of one body, in 1/MPa, with Young's modulus E and Poisson's ratio ν. The body is isotropic.

    The 2024 wear paper prints 1/√z = 480.38 for steel:

    >>> round(compliance(210000, 0.3) ** -0.5, 2)
    480.38
    """
    return (1 - poisson**2) / youngs_modulus_mpa


def half_width_mm(load_n_per_mm: Number, radius_mm: Number, pair_compliance: Number) -> Number:
    """Half the width of the contact strip: a = √(4 q R (z₁ + z₂)/π).

    q ≥ 0 is the load per length, z₁ + z₂ the pair's compliance, and 1/R = 1/R₁ + 1/R₂ > 0 the sum of the curvatures.
    The contact paper prints 0.139 mm for its sine law, whose stress implies 1198.1 N on 30 mm:

    >>> round(float(half_width_mm(1198.1 / 30, 43.75, 2 * compliance(210000, 0.3))), 3)
    0.139
    """
    return np.sqrt(load_n_per_mm * radius_mm * (4 / np.pi * pair_compliance))


def peak_pressure_mpa(half_width: Number, radius_mm: Number, pair_compliance: Number) -> Number:
    """The pressure in the middle of the strip: p₀ = a/(2 R (z₁ + z₂)), with the symbols of ``half_width_mm``.

    It equals 2 q/(π a), but is defined at no load too. A load of 20π N/mm gives a = 0.2 mm here, and so 200 MPa:

    >>> round(peak_pressure_mpa(0.2, 50, 1e-5), 6)
    200.0
    """
    return half_width / (radius_mm * (2 * pair_compliance))


def compression_mm(load_n_per_mm: Number, half_width: Number, depth_mm: Number, body_compliance: Number) -> Number:
    """How much nearer the contact comes to one body's axis: δ = q z/π · (2 ln(4 d/a) − 1).

    q is the load per length, z the body's compliance, a the half-width and d ≫ a the depth of the axis. The two bodies'
    values add up to their approach. It is exact for a cylinder pressed from both sides, and an estimate for a cam.
    With q z/π = 1 µm and 4 d/a = 1000, it is 2 ln 1000 − 1 µm:

    >>> round(1000 * float(compression_mm(100 * np.pi, 0.2, 50, 1e-5)), 3)
    12.816
    """
    return load_n_per_mm * (body_compliance / np.pi) * (2 * np.log(4 * depth_mm / np.maximum(half_width, 1e-12)) - 1)
