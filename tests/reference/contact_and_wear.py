"""Hertz line contact, as in Johnson's Contact Mechanics, and the wear laws of docs/theory.md. N, mm and MPa."""

from math import gamma, pi, sqrt

import numpy as np


def _peak_shear():
    """The largest principal shear under the strip's middle over p₀, and its depth over a, by search."""
    depth = np.linspace(0.7, 0.9, 200_001)
    root = np.sqrt(1 + depth**2)
    along, down = -((1 + 2 * depth**2) / root - 2 * depth), -1 / root
    shear = (along - down) / 2
    return shear.max(), depth[shear.argmax()]


SHEAR_PER_PRESSURE, SHEAR_DEPTH_PER_HALF_WIDTH = _peak_shear()


def compliance(design, part):
    return (1 - design[f"{part}_material.poisson"] ** 2) / design[f"{part}_material.youngs_modulus_mpa"]


class Hertz:
    def __init__(self, design, force_n, radius_mm):
        self.design = design
        self.load_n_mm = design["wear.dynamic_factor"] * force_n.clip(0) / design["cam.width_mm"]
        self.contact_modulus = 1 / (compliance(design, "cam") + compliance(design, "roller"))
        self.half_width_mm = np.sqrt(4 * self.load_n_mm * radius_mm / (pi * self.contact_modulus))
        self.peak_mpa = np.sqrt(self.load_n_mm * self.contact_modulus / (pi * radius_mm))

    def compression_mm(self, part, depth_mm):
        half_width = np.where(self.load_n_mm > 0, self.half_width_mm, 1.0)
        return self.load_n_mm * compliance(self.design, part) / pi * (2 * np.log(4 * depth_mm / half_width) - 1)

    def wear_per_pass_mm(self, part):
        design, model = self.design, self.design["wear.model"]
        mean_mpa = self.peak_mpa * pi / 4
        if model == "archard":
            intensity = design["wear.archard_mm3_per_nm"] * mean_mpa / 1000
        elif model == "paper-2024":
            intensity = _paper_intensity(design, part)
        else:
            intensity = _fatigue_intensity(design, part, mean_mpa, 1 / (2 * self.contact_modulus))
        factor = design["calibration.contact_factor"] if contact_is_calibrated(design) else 1
        return factor * intensity * 2 * self.half_width_mm * design["wear.slip"]


def contact_is_calibrated(design):
    return design["calibration.contact_factor"] > 0 and design["calibration.contact_model"] == design["wear.model"]


def _fatigue_intensity(design, part, p, z):
    nu = design["wear.bearing_exponent"]
    b, k = 1 / (2 * nu + 1), gamma(nu + 1) / (2 * sqrt(pi) * gamma(nu + 1.5))
    real_pressure = 2 * k / z * (p * z / (design["wear.overlap"] * k)) ** b * design["wear.roughness"] ** (nu * b)
    stress_share = 3 * design["wear.sliding_friction"] * real_pressure / design[f"{part}_material.fatigue_stress_mpa"]
    return 0.1 * p * z / k * stress_share ** design["wear.fatigue_exponent"]


def _paper_intensity(design, part):
    """Its cam, of 555 HB and 930 MPa, loses 0.079 mm in 6120 h at 58.33 turns a minute and a slip of 0.02.

    The load is 1730.59 N on a width of 30 mm, between steel cylinders of 50 and 350 mm radius.
    """
    half_width = 1.52 * sqrt(1730.59 / 30 / (1 / 50 + 1 / 350) / 210_000)
    sliding_mm = 2 * half_width * 0.02 * 58.33 * 60 * 6120
    hardness, strength = design[f"{part}_material.hardness_hb"], design[f"{part}_material.tensile_strength_mpa"]
    return 0.079 / sliding_mm * (hardness / 555) * (930 / strength) ** 1.3


class Pin:
    """`turn_rate` is that of the bush on the pin, per turn of the shaft."""

    def __init__(self, design, force, turn_rate, speed_rad_s):
        diameter, length = design["pins.diameter_mm"], design["pins.length_mm"]
        self.force_n = abs(force)
        self.pressure_mpa = self.force_n / (diameter * length)
        self.bending_mpa = (self.force_n / 2 * (length / 2 - length / 4)) / (pi * diameter**3 / 32)
        sliding_m_s = abs(turn_rate) * speed_rad_s * diameter / 2 / 1000
        self.pv_mpa_m_s = self.pressure_mpa * sliding_m_s
        volume_mm3_h = design["pins.archard_mm3_per_nm"] * self.force_n * sliding_m_s * 3600
        self.wearing_mm_h = volume_mm3_h / (diameter * length) * (design["calibration.pin_factor"] or 1)
        self.wear_mm_h = self.wearing_mm_h.mean(axis=-1, keepdims=True)
