"""Cheterbukh's "Calculation of the work resource of the drive mechanism of a pressure plate": shaft loads and wear."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, right, worse_lever
from mechanics.design.wear import Wear
from mechanics.formulas import contact, wear
from mechanics.formulas.contact_2022 import Cylinders
from mechanics.presses.cam.drive import CamPress


def ellipse_radius_mm(long_mm: Number, short_mm: Number, from_long_axis_rad: Number) -> Number:
    """The radius of an elliptical cam, the paper's equation 15: r = a b/√(a² sin² φ + b² cos² φ).

    a and b are the long and the short half-axis, and φ the angle from the long one. It is the cam's surface, not the
    path of the roller's centre. The ellipse with half-axes 20 and 15 passes through (12, 12):

    >>> round(float(ellipse_radius_mm(20, 15, np.pi / 4) / np.sqrt(2)), 6)
    12.0
    """
    return long_mm * short_mm / np.hypot(long_mm * np.sin(from_long_axis_rad), short_mm * np.cos(from_long_axis_rad))


@dataclass(frozen=True)
class ShaftLoads:
    """At every step, for the right roller."""

    tangential_n: Array
    radial_n: Array
    closing_n: Array

    @property
    def roller_shaft_n(self) -> Array:
        """√(F_n² + F_t²), of the closing force F_n and the tangential force F_t.

        >>> float(ShaftLoads(tangential_n=3, radial_n=0, closing_n=4).roller_shaft_n)
        5.0
        """
        return np.hypot(self.closing_n, self.tangential_n)

    @property
    def cam_shaft_n(self) -> Array:
        """√((2 F_n)² + F_t²), since both rollers are closed on the cam.

        >>> float(ShaftLoads(tangential_n=3, radial_n=0, closing_n=2).cam_shaft_n)
        5.0
        """
        return np.hypot(2 * self.closing_n, self.tangential_n)

    @property
    def closes(self) -> bool:
        """The paper's condition: the closing force exceeds the largest radial force."""
        return bool(self.closing_n.min() > self.radial_n.max())


def shaft_loads(press: CamPress) -> ShaftLoads:
    """The contact force's parts across and along the cam's radius vector, in N: F_t = T/R₁ and F_r = F_t tan γ.

    T is the contact force's moment about the shaft, R₁ the radius to the contact, and γ the angle between the force and
    F_t. Both are 0 where the roller leaves the cam. On the lobe's tip, a quarter into the turn, the force is radial:

    >>> from mechanics import analyze, load_design
    >>> tangential_n = shaft_loads(analyze(load_design("cam")).press).tangential_n
    >>> round(float(tangential_n[len(tangential_n) // 4]), 3)
    0.0
    """
    pitch = press.drive.pitch
    touching = pitch.offset_point(press.design.cam.roller_radius_mm)
    force = np.maximum(right(worse_lever(press.loads.contact_force_n)), 0) * (
        pitch.cos_pressure + 1j * pitch.sin_pressure
    )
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
    """The paper's equations 2 to 7: one steady load, two cylinders, and one pass a turn.

    The depth is h = 2 a · slip · I · turns, in mm, with Hertz's half-width a and Kragelsky's intensity I. The range is
    that of ``mechanics.formulas.wear``. The paper prints no numbers. At ν = 1/2 and t = 1, with Δ = 1e-4, η = 1 and
    f = 0.05, I is 0.006 q √(q z)/σ₀ for the mean pressure q = 136.68 MPa and the compliance z of steel:

    >>> settings = Wear(bearing_exponent=0.5, fatigue_exponent=1, roughness=1e-4, overlap=1, sliding_friction=0.05)
    >>> round(fatigue_wear(1082.205, Cylinders(), settings, 1500, turns=1).intensity, 7)
    1.33e-05
    """
    z = pair.compliance
    half_width = contact.half_width_mm(settings.dynamic_factor * force_n / pair.width_mm, pair.radius_mm, 2 * z)
    peak = contact.peak_pressure_mpa(half_width, pair.radius_mm, 2 * z)
    mean = peak * contact.MEAN_PER_PEAK_PRESSURE
    asperity = wear.asperity_pressure_mpa(mean, z, settings)
    intensity = wear.fatigue_intensity(mean, z, wear.fatigue_damage(asperity, fatigue_stress_mpa, settings), settings)
    depth = turns * wear.depth_per_pass_mm(half_width, intensity, settings.slip)
    return FatigueWear(*map(float, (half_width, peak, asperity, intensity, depth)))
