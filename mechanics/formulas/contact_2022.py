"""The contact formulas of Cheterbukh's study of the elastic deformation of parts in constant contact (2022)."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Number
from mechanics.formulas import contact


@dataclass(frozen=True)
class Cylinders:
    """Roller and cam as two cylinders of one material; the defaults are the paper's."""

    roller_radius_mm: float = 50.0
    cam_radius_mm: float = 350.0  # the largest radius vector, not the radius of curvature
    width_mm: float = 30.0
    youngs_modulus_mpa: float = 2.1e5
    poisson: float = 0.3

    @property
    def radius_mm(self) -> float:
        return self.roller_radius_mm * self.cam_radius_mm / (self.roller_radius_mm + self.cam_radius_mm)

    @property
    def compliance(self) -> float:
        return float(contact.compliance(self.youngs_modulus_mpa, self.poisson))

    def stress_mpa(self, force_n: Number) -> Number:
        """σ = 0.42 √(q E/R)."""
        return 0.42 * np.sqrt(force_n / self.width_mm * self.youngs_modulus_mpa / self.radius_mm)

    def half_width_mm(self, force_n: Number) -> Number:
        """a = 1.52 √(q R/E). The paper's equation 2 omits the division by the width."""
        return 1.52 * np.sqrt(force_n / self.width_mm * self.radius_mm / self.youngs_modulus_mpa)

    def approach_mm(self, force_n: Number) -> Number:
        """δ = 2 (1 − μ²)/(π E) · q · (ln(4 R₁ R₂/a²) + 0.815)."""
        ratio = 4 * self.roller_radius_mm * self.cam_radius_mm / np.maximum(self.half_width_mm(force_n), 1e-12) ** 2
        return 2 * self.compliance / np.pi * force_n / self.width_mm * (np.log(ratio) + 0.815)

    def force_of_stress_n(self, stress_mpa: Number) -> Number:
        return (stress_mpa / self.stress_mpa(1.0)) ** 2


def stated_load_n(cam_force_n: Number, spring_n: Number) -> Number:
    """The load as the paper's text gives it."""
    return cam_force_n + spring_n / 2
