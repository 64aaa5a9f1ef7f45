"""Cheterbukh's "Calculation of the work resource of the drive mechanism of a pressure plate": shaft loads and wear."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, right
from mechanics.design.wear import Wear
from mechanics.formulas import contact, wear
from mechanics.formulas.contact_2022 import Cylinders
from mechanics.presses.cam.drive import CamPress


def ellipse_radius_mm(long_mm: Number, short_mm: Number, from_long_axis_rad: Number) -> Number:
    """The paper's equation 15."""
    return long_mm * short_mm / np.hypot(long_mm * np.sin(from_long_axis_rad), short_mm * np.cos(from_long_axis_rad))


@dataclass(frozen=True)
class ShaftLoads:
    """At every step, for the right roller."""

    tangential_n: Array
    radial_n: Array
    closing_n: Array

    @property
    def roller_shaft_n(self) -> Array:
        return np.hypot(self.closing_n, self.tangential_n)

    @property
    def cam_shaft_n(self) -> Array:
        return np.hypot(2 * self.closing_n, self.tangential_n)

    @property
    def closes(self) -> bool:
        """The paper's condition: the closing force exceeds the largest radial force."""
        return bool(self.closing_n.min() > self.radial_n.max())


def shaft_loads(press: CamPress) -> ShaftLoads:
    """F_t = T/R₁ and F_r = F_t tan γ are the contact force's parts across and along the cam's radius vector."""
    pitch = press.drive.pitch
    touching = pitch.offset_point(press.design.cam.roller_radius_mm)
    force = np.maximum(right(press.loads.contact_force_n), 0) * (pitch.cos_pressure + 1j * pitch.sin_pressure)
    parts = right(force * touching.conjugate() / np.abs(touching))[0]
    return ShaftLoads(np.abs(parts.imag), parts.real, right(press.loads.spring_force_n)[0])


@dataclass(frozen=True)
class FatigueWear:
    half_width_mm: float
    peak_pressure_mpa: float
    asperity_pressure_mpa: float
    intensity: float
    depth_mm: float  # for the cam; the roller's is larger by the ratio of the radii


def fatigue_wear(
    force_n: float, pair: Cylinders, settings: Wear, fatigue_stress_mpa: float, turns: float
) -> FatigueWear:
    """The paper's equations 2 to 7: one steady load, two cylinders, and one pass a turn."""
    z = pair.compliance
    half_width = contact.half_width_mm(settings.dynamic_factor * force_n / pair.width_mm, pair.radius_mm, 2 * z)
    peak = contact.peak_pressure_mpa(half_width, pair.radius_mm, 2 * z)
    mean = peak * contact.MEAN_PER_PEAK_PRESSURE
    asperity = wear.asperity_pressure_mpa(mean, z, settings)
    intensity = wear.fatigue_intensity(mean, z, wear.fatigue_damage(asperity, fatigue_stress_mpa, settings), settings)
    depth = turns * wear.depth_per_pass_mm(half_width, intensity, settings.slip)
    return FatigueWear(*map(float, (half_width, peak, asperity, intensity, depth)))
