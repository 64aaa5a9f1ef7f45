"""The contact formulas of Cheterbukh's study of the elastic deformation of parts in constant contact (2022).

They are Hertz's, in N, mm and MPa, with factors rounded for a Poisson's ratio μ of 0.3. They hold while the contact is
elastic and much narrower than the roller. q is the force over the width, E Young's modulus, and R₁ and R₂ the radii.
The examples are the paper's row for the sine law, whose printed stress implies a force of 1198.1 N.
"""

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
        """The reduced radius R = R₁ R₂/(R₁ + R₂).

        >>> Cylinders(roller_radius_mm=30, cam_radius_mm=60).radius_mm
        20.0
        """
        return self.roller_radius_mm * self.cam_radius_mm / (self.roller_radius_mm + self.cam_radius_mm)

    @property
    def compliance(self) -> float:
        """z = (1 − μ²)/E of either body, in 1/MPa."""
        return float(contact.compliance(self.youngs_modulus_mpa, self.poisson))

    def stress_mpa(self, force_n: Number) -> Number:
        """The peak pressure σ = 0.42 √(q E/R).

        >>> round(float(Cylinders().stress_mpa(1198.1)), 1)
        183.9
        """
        return 0.42 * np.sqrt(force_n / self.width_mm * self.youngs_modulus_mpa / self.radius_mm)

    def half_width_mm(self, force_n: Number) -> Number:
        """Half the strip's width, a = 1.52 √(q R/E). The paper's equation 2 omits the division by the width.

        >>> round(float(Cylinders().half_width_mm(1198.1)), 3)
        0.139
        """
        return 1.52 * np.sqrt(force_n / self.width_mm * self.radius_mm / self.youngs_modulus_mpa)

    def approach_mm(self, force_n: Number) -> Number:
        """How much nearer the axes come: δ = 2 (1 − μ²)/(π E) · q · (ln(4 R₁ R₂/a²) + 0.815).

        >>> round(1000 * float(Cylinders().approach_mm(1198.1)), 3)
        1.754
        """
        ratio = 4 * self.roller_radius_mm * self.cam_radius_mm / np.maximum(self.half_width_mm(force_n), 1e-12) ** 2
        return 2 * self.compliance / np.pi * force_n / self.width_mm * (np.log(ratio) + 0.815)

    def force_of_stress_n(self, stress_mpa: Number) -> Number:
        """The force F = b R (σ/0.42)²/E that causes the peak pressure σ on the width b.

        >>> round(float(Cylinders().force_of_stress_n(183.886)), 1)
        1198.1
        """
        return (stress_mpa / self.stress_mpa(1.0)) ** 2


def stated_load_n(cam_force_n: Number, spring_n: Number) -> Number:
    """F = F_cam + F_spring/2, as the paper's text gives it. Its table's stresses are 3 to 7 % higher than this causes.

    >>> round(stated_load_n(889.11, 386.19), 3)
    1082.205
    """
    return cam_force_n + spring_n / 2
