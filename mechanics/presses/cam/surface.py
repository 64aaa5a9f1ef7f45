"""Where roller meets cam: Hertz contact and the wear of both."""

from typing import ClassVar

import numpy as np

from mechanics.base.arrays import Array, Number, holds, is_set, largest, left, peak, right, smallest, turn_mean
from mechanics.base.lazy import lazy, read_only
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.materials import Material
from mechanics.formulas import contact, wear, wear_2024
from mechanics.presses.cam.profile import Pitch
from mechanics.stages.drive import Surfaces

# An undercut leaves an edge, where Hertz gives no finite stress. It is given this radius, and marked not valid.
EDGE_RADIUS_PER_ROLLER_RADIUS = 0.01


def half_turn_later(values: Array) -> Array:
    half = values.shape[-1] // 2
    return np.concatenate((values[..., half:], values[..., :half]), axis=-1)


class Contact(Surfaces):
    """Hertz line contact at the local curvature of the cam, and the wear that it leaves on cam and roller."""

    labels: ClassVar = {"cam": Text("Cam"), "roller": Text("Roller")}

    def __init__(self, design: Design, pitch: Pitch, contact_force_n: Array, speed_rad_s: Number) -> None:
        self.design, self._pitch = design, pitch
        self._turns_per_hour = speed_rad_s * (3600 / (2 * np.pi))
        cam = design.cam
        self._materials = (design.cam_material, design.roller_material)
        self._compliances = [contact.compliance(part.youngs_modulus_mpa, part.poisson) for part in self._materials]
        pair_compliance = sum(self._compliances)
        self._surface_per_pitch = np.maximum(
            1 - pitch.curvature_per_mm * cam.roller_radius_mm, EDGE_RADIUS_PER_ROLLER_RADIUS
        )
        # 1/R = 1/r + 1/(1/κ − r), which stays finite on flat and hollow flanks.
        radius = self._surface_per_pitch * cam.roller_radius_mm
        self._load_n_per_mm = np.maximum(contact_force_n, 0.0) * (design.wear.dynamic_factor / cam.width_mm)
        self.half_width_mm = read_only(np.asarray(contact.half_width_mm(self._load_n_per_mm, radius, pair_compliance)))
        self.pressure_mpa = read_only(
            np.asarray(contact.peak_pressure_mpa(self.half_width_mm, radius, pair_compliance))
        )
        self._mean_compliance = pair_compliance / 2

    @lazy
    def approach_mm(self) -> Array:
        """The cam's compression plus the roller's. Each goes with the logarithm of its depth, so they add up as one body's."""
        roller, pair_compliance = self.design.cam.roller_radius_mm, sum(self._compliances)
        depth = roller * (np.abs(self._pitch.offset_point(roller)) / roller) ** (self._compliances[0] / pair_compliance)
        return np.asarray(contact.compression_mm(self._load_n_per_mm, self.half_width_mm, depth, pair_compliance))

    @property
    def shear_mpa(self) -> Array:
        return self.pressure_mpa * contact.SHEAR_PER_PRESSURE

    @property
    def shear_depth_mm(self) -> Array:
        return self.half_width_mm * contact.SHEAR_DEPTH_PER_HALF_WIDTH

    @lazy
    def max_pressure_mpa(self) -> Number:
        return peak(self.pressure_mpa)

    @lazy
    def fatigue_range_shares(self) -> tuple[Number, Number, Number]:
        """At the peak load: p_r over the hardness, q/p_r over 0.5, and 1/n. Above 1, the formula is out of range."""
        mean_pressure = self.max_pressure_mpa * contact.MEAN_PER_PEAK_PRESSURE
        asperity = wear.asperity_pressure_mpa(mean_pressure, self._mean_compliance, self.design.wear)
        cam, roller = self._materials
        return (
            asperity / (smallest((cam.hardness_hb, roller.hardness_hb)) * wear.MPA_PER_HB),
            2 * mean_pressure / largest((asperity, 1e-30)),
            wear.fatigue_damage(
                asperity, smallest((cam.fatigue_stress_mpa, roller.fatigue_stress_mpa)), self.design.wear
            ),
        )

    @property
    def calibration_factor(self) -> Number:
        """0 unless it was measured for the wear model in use."""
        calibration = self.design.calibration
        return calibration.contact_factor if calibration.contact_model == self.design.wear.model else 0.0

    @property
    def calibrated(self) -> bool:
        return is_set(self.calibration_factor)

    @property
    def wear_mm_h(self) -> dict[str, Array]:
        return {"cam": self.cam_wear_mm_h, "roller": self.roller_wear_mm_h}

    def _intensity(self, material: Material) -> Number:
        settings, mean_mpa = self.design.wear, self.pressure_mpa * contact.MEAN_PER_PEAK_PRESSURE
        if settings.model == "archard":
            return wear.archard_intensity(mean_mpa, settings.archard_mm3_per_nm)
        if settings.model == "paper-2024":
            return wear_2024.scaled_intensity(material.hardness_hb, material.tensile_strength_mpa)
        damage = wear.damage_under(mean_mpa, self._mean_compliance, material.fatigue_stress_mpa, settings)
        return wear.fatigue_intensity(mean_mpa, self._mean_compliance, damage, settings)

    def _one_pass_a_turn_mm_h(self, material: Material) -> Array:
        per_pass = wear.depth_per_pass_mm(self.half_width_mm, self._intensity(material), self.design.wear.slip)
        return np.multiply(per_pass, wear.calibrated(self._turns_per_hour, self.calibration_factor))

    @lazy
    def _cam_passes_mm_h(self) -> Array:
        return self._one_pass_a_turn_mm_h(self.design.cam_material)

    @lazy
    def cam_wear_mm_h(self) -> Array:
        """At the point under the right roller; the left roller passes it half a turn later."""
        return right(self._cam_passes_mm_h) + half_turn_later(left(self._cam_passes_mm_h))

    @lazy
    def roller_wear_mm_h(self) -> Array:
        """A roller's contacts spread evenly around it: it turns (cam surface length)/(its own circumference) times."""
        cam, roller = self._materials
        alike = all(holds(value == vars(roller)[name]) for name, value in vars(cam).items())
        passes = self._cam_passes_mm_h if alike else self._one_pass_a_turn_mm_h(roller)
        wearing, outward = passes * self.roller_turn_rate, self._pitch.direction > 0
        # Friction reverses at the top, so the step there stands for half a step of each side of the jump.
        at_top = outward[..., :-1] & ~outward[..., 1:]
        jumps = np.add.reduce(wearing[..., 1:] - wearing[..., :-1], axis=-1, keepdims=True, where=at_top)
        return turn_mean(wearing) + jumps / (2 * wearing.shape[-1])

    @lazy
    def roller_turn_rate(self) -> Array:
        """Cam surface rolled over per radian of the shaft, in roller radii."""
        return self._surface_per_pitch * self._pitch.speed_mm / self.design.cam.roller_radius_mm
