"""The plate's motion with rigid links: its height, its stroke, the free heights of its four supports, and its posts."""

import numpy as np

from mechanics.base.arrays import (
    Array,
    Number,
    front_and_rear,
    given_or,
    is_set,
    largest,
    pair,
    peak,
    plus,
    side_difference,
    side_sum,
    smooth_peak,
    trough,
)
from mechanics.base.lazy import lazy
from mechanics.stages.cut import height_under_job
from mechanics.stages.drive import Drive, side_error


class Plate:
    """From the heights of a drive's upper pins, in mm.

    ``drawn`` is the plate of the same press without errors or wear. ``by_lever`` is the drive with each lever's own wear,
    where that differs from front to rear. The die is set with the corners' errors in place, so they tilt the plate and
    leave the cut as it is.
    """

    def __init__(self, drive: Drive, drawn: "Plate | None" = None, by_lever: Drive | None = None) -> None:
        self._drive, self._design, self._pin, self._drawn = drive, drive.design, drive.upper_pin, drawn
        self._by_lever = by_lever

    @lazy
    def _shimmed_pin_mm(self) -> Array:
        shim = side_error(self._design, "shim_mm")
        return self._pin.value + shim if is_set(shim) else self._pin.value

    @lazy
    def support_mm(self) -> Array:
        """The mean height of each side's two supports above the shaft."""
        front_left, front_right, back_left, back_right = self._design.plate.corner_errors_mm
        return plus(self._shimmed_pin_mm, pair((front_left + back_left) / 2, (front_right + back_right) / 2))

    @lazy
    def _worn_behind_mm(self) -> Array | None:
        """On each side, how much higher wear has left the back support than the front one."""
        if self._by_lever is None:
            return None
        front, rear = front_and_rear(self._by_lever.upper_pin.value)
        return rear - front

    @lazy
    def _under_job_mm(self) -> Array:
        job = self._design.job
        height_mm = height_under_job(self._shimmed_pin_mm, job.offset_mm, self._drive.span_mm)
        if self._worn_behind_mm is None:
            return height_mm
        back_share = job.offset_back_mm / self._design.plate.supports_apart_mm
        return height_mm + side_sum(self._worn_behind_mm) * (back_share / 2)

    @lazy
    def below_top_mm(self) -> Array:
        """How far the centre of pressure is below the die's setting: the highest point that it reaches as drawn, unless set again."""
        die_mm = peak((self._drawn or self)._under_job_mm) - self._design.condition.die_setting_mm
        return die_mm - self._under_job_mm

    @lazy
    def skew_mm(self) -> Array:
        """The right supports' height minus the left ones'."""
        return side_difference(self.support_mm)

    @lazy
    def skew_front_back_mm(self) -> Number:
        """The back supports' height minus the front ones'."""
        front_left, front_right, back_left, back_right = self._design.plate.corner_errors_mm
        errors_mm = ((back_left - front_left) + (back_right - front_right)) / 2
        return errors_mm if self._worn_behind_mm is None else errors_mm + side_sum(self._worn_behind_mm) / 2

    @lazy
    def diagonal_mm(self) -> Number:
        """The height of the front left and the back right support, minus that of the other two."""
        errors_mm = self._design.plate.diagonal_error_mm
        return errors_mm if self._worn_behind_mm is None else errors_mm + side_difference(self._worn_behind_mm) / 2

    @lazy
    def _max_side_skew_mm(self) -> Array:
        """Found between the steps."""
        if self.skew_mm.shape == self.support_mm.shape:  # one row for both sides
            return self.skew_mm[..., :1]
        rate, acceleration = side_difference(self._pin.rate), side_difference(self._pin.acceleration)
        sign = np.sign(self.skew_mm)
        return smooth_peak(self.skew_mm * sign, rate * sign, acceleration * sign)

    @lazy
    def max_skew_mm(self) -> Array:
        """The largest size of the skew in either direction."""
        if not is_set(self.skew_front_back_mm):
            return self._max_side_skew_mm
        return np.maximum(self._max_side_skew_mm, peak(np.atleast_2d(np.abs(self.skew_front_back_mm))))

    @lazy
    def max_tilt_deg(self) -> Number:
        side_deg = self.tilt_deg(peak(self._max_side_skew_mm))
        if not is_set(self.skew_front_back_mm):
            return side_deg
        return largest((side_deg, self.tilt_deg(peak(self.steepest_skew_mm(self.skew_mm, self.skew_front_back_mm)))))

    def steepest_skew_mm(self, skew_mm: Array, front_back_mm: Number) -> Array:
        """The plate's steepest slope, with both skews together, as a height over the span."""
        if not is_set(front_back_mm):
            return np.abs(skew_mm)
        return np.hypot(skew_mm, front_back_mm * (self._drive.span_mm / self._design.plate.supports_apart_mm))

    def tilt_deg(self, skew_mm: Number) -> Array:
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
