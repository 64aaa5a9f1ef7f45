"""What every press has. Each stage is computed when first asked for, so a study pays only for what it uses."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from typing import Any, ClassVar, Self

import numpy as np

from mechanics.base.arrays import (
    OUTWARD,
    Array,
    Number,
    is_set,
    largest,
    peak,
    side_difference,
    side_sum,
    smooth_peak,
    trough,
    turn_mean,
)
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.formulas.bars import Moving
from mechanics.stages.criterion import Criterion
from mechanics.stages.cut import Cut, force_curve_shape, height_under_job, worst_sheet
from mechanics.stages.drive import BOSS_RADIUS_PER_PIN_DIAMETER, Loads, Obstacle, side_error
from mechanics.stages.life import WornPart
from mechanics.stages.outputs import Channel, Figure
from mechanics.stages.pins import Pin, load_pin


class Press(ABC):
    """One design, or a batch of them, at the given shaft angles. No stage raises: see ``obstacles``."""

    sheets_per_turn: ClassVar[int]
    pin_labels: ClassVar[Mapping[str, Text]]
    figures: ClassVar[Mapping[str, Figure]]
    channels: ClassVar[tuple[Channel, ...]]

    def __init__(self, design: Design, angle_rad: Array) -> None:
        self.design = design
        self.angle_rad = angle_rad
        self._as_drawn: Any = None if design.is_as_drawn() else type(self)(design.as_drawn(), angle_rad)
        is_new = not is_set(design.condition.service_hours)
        self._when_new: Any = (
            None if is_new else type(self)(design.with_unchecked({"condition.service_hours": 0.0}), angle_rad)
        )
        self.speed_rad_s: Number = design.machine.sheets_per_hour * (2 * np.pi / 3600 / self.sheets_per_turn)

    @property
    @abstractmethod
    def span_mm(self) -> Number: ...

    @property
    @abstractmethod
    def upper_pin(self) -> Moving:
        """The height of each side's upper pin above the shaft."""

    @property
    @abstractmethod
    def toggle_open_rad(self) -> Array:
        """How far each toggle is from closed; negative is over centre."""

    @property
    @abstractmethod
    def sweep_mm(self) -> tuple[Number, Number, Number]:
        """Half the width, the bottom and the top of what moves under the plate."""

    @property
    @abstractmethod
    def loads(self) -> Loads: ...

    @property
    @abstractmethod
    def criteria(self) -> list[Criterion]:
        """Not kept: they refer to the press, and such a cycle would hold a batch's arrays until the next collection."""

    @staticmethod
    @abstractmethod
    def holding_stroke(design: Design, stroke_mm: float, varied: Collection[str]) -> dict[str, Number]:
        """By key, the dimensions that give this stroke with the toggle closed; NaN where none do."""

    @abstractmethod
    def points(self) -> dict[str, Array]:
        """Where each joint is, by name, with x pointing away from the shaft on both sides."""

    @abstractmethod
    def dimension_obstacles(self) -> list[Obstacle]:
        """What stops the press being put together, found from its dimensions alone."""

    def check_tables(self) -> None:
        """Raises if a measured table is malformed, which no other parameter could cure."""
        force_curve_shape(self.design)

    def shape_obstacles(self) -> list[Obstacle]:
        """What stops it being put together that shows only over a whole turn."""
        return []

    def running_obstacles(self) -> list[Obstacle]:
        """What stops a press that can be put together from running."""
        return []

    @lazy
    def unbounded(self) -> bool:
        """Whether the motion has an infinite acceleration, so that loads have no peak."""
        return False

    @lazy
    def valid(self) -> Array:
        """The steps at which the model holds."""
        return np.ones(self.angle_rad.shape, dtype=bool)

    def joints(self) -> dict[str, Array]:
        """Each joint as x + iy in mm, indexed by side (left, right) and step."""
        return {name: OUTWARD * point.real + 1j * point.imag for name, point in self.points().items()}

    @property
    def as_drawn(self) -> Self:
        """The same press, new and free of errors. The die is set on it."""
        return self._as_drawn or self

    @property
    def when_new(self) -> Self:
        """The same press with its errors but unworn. Wear goes on at this press's rates."""
        return self._when_new or self

    def play_mm(self, *pin_names: str) -> Number:
        """How much clearance and wear at these pins shorten a link under load."""
        play = side_error(self.design, "clearance_mm") * (len(pin_names) / 2)
        if self._when_new is None:
            return play
        worn = self.pin_wear_mm()
        return play + sum(worn[name] for name in pin_names)

    @lazy
    def support_mm(self) -> Array:
        shim = side_error(self.design, "shim_mm")
        return self.upper_pin.value + shim if is_set(shim) else self.upper_pin.value

    @lazy
    def _under_job_mm(self) -> Array:
        return height_under_job(self.support_mm, self.design.job.offset_mm, self.span_mm)

    @lazy
    def cut(self) -> Cut:
        below_top = peak(self.as_drawn._under_job_mm) - self._under_job_mm
        return Cut(self.design, below_top, self.skew_mm, self.span_mm, self.sheets_per_turn)

    @lazy
    def skew_mm(self) -> Array:
        return side_difference(self.support_mm)

    @lazy
    def max_skew_mm(self) -> Array:
        rate, acceleration = side_difference(self.upper_pin.rate), side_difference(self.upper_pin.acceleration)
        sign = np.sign(self.skew_mm)
        return smooth_peak(self.skew_mm * sign, rate * sign, acceleration * sign)

    def tilt_deg(self, skew_mm: Array) -> Array:
        return np.degrees(np.arctan(skew_mm / self.span_mm))

    @lazy
    def skew_at_cut_mm(self) -> Array:
        return worst_sheet(self.cut.at_top(self.cut.loaded_skew_mm))

    @lazy
    def skew_at_contact_mm(self) -> Array:
        return worst_sheet(self.cut.at_first_contact(self.skew_mm))

    @lazy
    def _lowest_pin_mm(self) -> Array:
        return -smooth_peak(-self.upper_pin.value, -self.upper_pin.rate, -self.upper_pin.acceleration)

    @lazy
    def highest_pin_mm(self) -> Array:
        return smooth_peak(self.upper_pin.value, self.upper_pin.rate, self.upper_pin.acceleration)

    @lazy
    def stroke_mm(self) -> Array:
        return side_sum(self.highest_pin_mm - self._lowest_pin_mm) / 2

    @lazy
    def bottom_mm(self) -> Array:
        """The height from which the plate's travel is counted."""
        return trough(self.as_drawn._lowest_pin_mm)

    @lazy
    def top_loss_mm(self) -> Array:
        """How far the job's centre falls short of where the die was set; negative overloads."""
        return worst_sheet(self.cut.at_top(self.cut.below_top_mm))

    @lazy
    def plate_acceleration_m_s2(self) -> Array:
        return side_sum(self.upper_pin.acceleration) * (self.speed_rad_s**2 / 2000)

    @property
    def boss_radius_mm(self) -> Number:
        return BOSS_RADIUS_PER_PIN_DIAMETER * self.design.pins.diameter_mm

    @lazy
    def least_post_mm(self) -> Array:
        return np.maximum(self.sweep_mm[2] - self.bottom_mm, self.boss_radius_mm) + self.design.limits.clearance_mm

    @lazy
    def post_mm(self) -> Array:
        given = self.design.machine.post_height_mm
        return np.where(given == 0, self.least_post_mm, given)

    @lazy
    def torque_nm(self) -> Array:
        return self.loads.torque_nmm / 1000

    @lazy
    def mean_torque_nm(self) -> Array:
        """The cut's work plus friction. Weight, inertia and springs give back over a turn what they take."""
        return turn_mean(self.torque_nm)

    @lazy
    def pins(self) -> dict[str, Pin]:
        joints = self.loads.joints
        return {
            name: load_pin(label, joints[name], self.design, self.speed_rad_s)
            for name, label in self.pin_labels.items()
        }

    @lazy
    def pin_pressure_mpa(self) -> Array:
        return largest([peak(pin.pressure_mpa) for pin in self.pins.values()])

    @lazy
    def pin_pv_mpa_m_s(self) -> Array:
        return largest([peak(pin.pv_mpa_m_s) for pin in self.pins.values()])

    def _worn_parts(self) -> list[WornPart]:
        known = is_set(self.design.calibration.pin_factor)
        return [WornPart("pin", pin.label, peak(pin.wear_mm_h), known) for pin in self.pins.values()]

    @lazy
    def worn_parts(self) -> list[WornPart]:
        return self.when_new._worn_parts()

    @lazy
    def life_h(self) -> Array:
        return wear.life_h(largest(part.rate_mm_h for part in self.worn_parts), self.design.limits.wear_mm)

    @property
    def first_worn_part(self) -> WornPart:
        """Of a single design, the part that limits life."""
        return max(self.worn_parts, key=lambda part: part.rate_mm_h.item())

    def wear_rate_mm_h(self, part: str) -> Number:
        """Of the fastest wearing part of that name."""
        return largest(worn.rate_mm_h for worn in self.worn_parts if worn.name == part)

    @property
    def all_wear_calibrated(self) -> bool:
        return all(part.calibrated for part in self.worn_parts)

    def pin_wear_mm(self) -> dict[str, Array]:
        """At the design's age, by pin and side."""
        return {name: pin.wear_mm_h * self.design.condition.service_hours for name, pin in self.when_new.pins.items()}

    def wear_at_required_life_um(self, rate_mm_h: Array) -> Array:
        return rate_mm_h * (1000 * self.design.limits.life_h)
