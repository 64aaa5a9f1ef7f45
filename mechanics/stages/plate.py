"""The plate's motion with rigid links: its height, stroke and skew, and the posts that carry it."""

import numpy as np

from mechanics.base.arrays import Array, Number, given_or, is_set, peak, side_difference, side_sum, smooth_peak, trough
from mechanics.base.lazy import lazy
from mechanics.stages.cut import height_under_job
from mechanics.stages.drive import Drive, side_error


class Plate:
    """From the heights of a drive's two upper pins, in mm. ``drawn`` is the plate of the same press without errors or wear."""

    def __init__(self, drive: Drive, drawn: "Plate | None" = None) -> None:
        self._drive, self._design, self._pin, self._drawn = drive, drive.design, drive.upper_pin, drawn

    @lazy
    def support_mm(self) -> Array:
        """Each side's height above the shaft, with its shim."""
        shim = side_error(self._design, "shim_mm")
        return self._pin.value + shim if is_set(shim) else self._pin.value

    @lazy
    def _under_job_mm(self) -> Array:
        return height_under_job(self.support_mm, self._design.job.offset_mm, self._drive.span_mm)

    @lazy
    def below_top_mm(self) -> Array:
        """How far the centre of pressure is below the die's setting: the highest point that it reaches as drawn, unless set again."""
        die_mm = peak((self._drawn or self)._under_job_mm) - self._design.condition.die_setting_mm
        return die_mm - self._under_job_mm

    @lazy
    def skew_mm(self) -> Array:
        """The right support's height minus the left's."""
        return side_difference(self.support_mm)

    @lazy
    def max_skew_mm(self) -> Array:
        """The largest size of the skew, found between the steps."""
        if self.skew_mm.shape == self.support_mm.shape:  # one row for both sides
            return self.skew_mm[..., :1]
        rate, acceleration = side_difference(self._pin.rate), side_difference(self._pin.acceleration)
        sign = np.sign(self.skew_mm)
        return smooth_peak(self.skew_mm * sign, rate * sign, acceleration * sign)

    def tilt_deg(self, skew_mm: Array) -> Array:
        """atan(skew/span)."""
        return np.degrees(np.arctan(skew_mm / self._drive.span_mm))

    @lazy
    def _lowest_pin_mm(self) -> Array:
        return -smooth_peak(-self._pin.value, -self._pin.rate, -self._pin.acceleration)

    @lazy
    def highest_pin_mm(self) -> Array:
        return smooth_peak(self._pin.value, self._pin.rate, self._pin.acceleration)

    @lazy
    def stroke_mm(self) -> Array:
        """The mean of the two sides' travel."""
        return side_sum(self.highest_pin_mm - self._lowest_pin_mm) / 2

    @lazy
    def bottom_mm(self) -> Number:
        """The height from which the plate's travel is counted: the lowest that an upper pin goes as drawn."""
        return trough((self._drawn or self)._lowest_pin_mm)

    @property
    def velocity_m_s(self) -> Array:
        """Of the plate's middle."""
        return side_sum(self._pin.rate) * (self._drive.speed_rad_s / 2000)

    @lazy
    def acceleration_m_s2(self) -> Array:
        """Of the plate's middle."""
        return side_sum(self._pin.acceleration) * (self._drive.speed_rad_s**2 / 2000)

    @property
    def inertia_at_shaft_kg_m2(self) -> Array:
        """m (h′² + i² τ′²), for the plate's mass m, its height h, its radius of gyration i and its tilt τ."""
        machine, rate = self._design.machine, self._pin.rate
        squared = (side_sum(rate) * 0.5) ** 2
        if is_set(machine.plate_gyration_mm):
            squared = squared + (side_difference(rate) * (machine.plate_gyration_mm / self._drive.span_mm)) ** 2
        return squared * (machine.plate_mass_kg / 1e6)

    @lazy
    def peak_acceleration_m_s2(self) -> Number:
        return peak(np.abs(self.acceleration_m_s2))

    @lazy
    def least_post_mm(self) -> Number:
        """With these posts the plate, at its lowest, clears the drive and the pins' eyes by the required gap."""
        drive = self._drive
        return np.maximum(drive.sweep_mm[2] - self.bottom_mm, drive.boss_radius_mm) + self._design.limits.clearance_mm

    @lazy
    def post_mm(self) -> Number:
        return given_or(self._design.machine.post_height_mm, self.least_post_mm)
