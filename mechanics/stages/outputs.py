"""The declarations of results. Plots, tables, the report and studies all read these."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from mechanics.base.arrays import Array, Number, front_and_rear, left, peak, right, runs, smallest, trough
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.plate import CORNER_LABELS, CORNERS
from mechanics.formulas import wear
from mechanics.stages.chain import Press
from mechanics.stages.drive import Loads
from mechanics.stages.in_the_turn import SIDE_LABELS

Solved = TypeVar("Solved", bound=Press, contravariant=True)  # what serves every press serves each one too
PANELS = {
    "motion": Text("Stroke and skew"),
    "forces": Text("Forces"),
    "contact": Text("Contact stress"),
    "wear": Text("Wear"),
}


@dataclass(frozen=True)
class Figure(Generic[Solved]):
    """One number of a design."""

    key: str
    label: Text
    unit: str
    value: Callable[[Solved], Number]
    is_peak_load: bool = False  # has no value when the acceleration is unbounded
    is_life: bool = False
    wear_of: str = ""  # the part, if this is wear
    needs_loads: bool = True  # False lets a study stop at the motion and the cut
    is_elastic: bool = False  # has no value where the twisting shaft has no steady motion
    of_loads: Callable[[Loads], Number] | None = (
        None  # the same of any loads, rigid or elastic, even if they do not hold
    )


@dataclass(frozen=True)
class Limit:
    """It holds over the whole turn, unless it says when."""

    value: float
    when: Text | None = None
    steps: tuple[tuple[int, int], ...] = ()  # then, the first and the last step of each stretch where it holds


@dataclass(frozen=True)
class Axis:
    """Channels on one axis share a unit, a scale and its limits: a channel that these do not bind needs another axis."""

    label: Text
    unit: str
    limit: Callable[[Design], float] | None = None
    local_limits: Callable[[Press], tuple[Limit, ...]] | None = None
    either_sign: bool = False  # the limits are on the value's size
    is_floor: bool = False  # the value must stay above its limit
    least_reach: float = 0.0  # to either side of zero, so that a value of no account does not fill its plot
    has_own_strip: bool = False  # it stays in sight, whichever quantity its panel is switched to

    def limits(self, press: Press) -> tuple[Limit, ...]:
        everywhere = (Limit(self.limit(press.design)),) if self.limit else ()
        return everywhere + (self.local_limits(press) if self.local_limits else ())


@dataclass(frozen=True)
class Channel(Generic[Solved]):
    """A value at every step. A key with ``{side}`` stands for a left and a right channel, each of its worse lever."""

    key: str
    label: Text
    panel: str
    axis: Axis
    value: Callable[[Solved], Array]
    shown: bool = False
    wear_of: str = ""  # the part, if this is wear
    rigid_twin: str = ""  # for a channel of the elastic shaft, the key of the one that it is laid over
    rank: int = 0  # a panel opens on the shown channel of highest rank

    @property
    def is_elastic(self) -> bool:
        """Then it is zero, and must not be shown, where the channel elastic_valid is false."""
        return bool(self.rigid_twin)

    def sides(self) -> Iterator[tuple[str, Text, int]]:
        """Key, label and row of each curve."""
        if "{side}" not in self.key:
            yield self.key, self.label, -1
            return
        for row, side in enumerate(("left", "right")):
            yield self.key.format(side=side), Text("{label}, {side}", label=self.label, side=SIDE_LABELS[row]), -row


def of_motion(*figures: Figure[Solved]) -> tuple[Figure[Solved], ...]:
    return tuple(replace(figure, needs_loads=False) for figure in figures)


def by_key(*figures: Figure[Solved]) -> dict[str, Figure[Solved]]:
    return {figure.key: figure for figure in figures}


def _life(key: str, label: Text, unit: str, per_hour: Callable[[Press], Number]) -> Figure[Press]:
    def value(press: Press) -> Number:
        return smallest((press.life.hours, wear.LONGEST_LIFE_H)) * per_hour(press)

    return Figure(key, label, unit, value, is_peak_load=True, is_life=True)


def worn_depth(part: str, label: Text) -> Figure[Press]:
    def value(press: Press) -> Number:
        return press.life.at_required_life_um(press.life.rate_mm_h(part))

    return Figure(f"{part}_wear_um", label, "um", value, is_peak_load=True, wear_of=part)


def _skew_limits(press: Press) -> tuple[Limit, ...]:
    limits, cut = press.design.limits, press.cut
    bearing = runs(cut.force_n.ravel() > 500 * press.design.job.force_kn)  # more than half of the job's force
    return (
        Limit(limits.skew_under_load_mm, Text("under load"), tuple(bearing)),
        Limit(limits.skew_at_cut_mm, Text("at the top"), tuple((step, step) for step in cut.top_steps)),
    )


# fmt: off
MOTION_FIGURES: tuple[Figure[Press], ...] = of_motion(
    Figure("stroke_mm", Text("Stroke"), "mm", lambda p: p.plate.stroke_mm),
    Figure("max_skew_mm", Text("Largest skew, unloaded"), "mm", lambda p: p.plate.max_skew_mm),
    Figure("max_tilt_deg", Text("Largest tilt, unloaded"), "deg", lambda p: p.plate.max_tilt_deg),
    Figure("skew_at_contact_mm", Text("Skew at first contact"), "mm", lambda p: p.cut.skew_at_contact_mm),
    Figure("skew_at_cut_mm", Text("Skew at the cut, left to right"), "mm", lambda p: p.cut.skew_at_top_mm),
    Figure("skew_front_back_mm", Text("Skew at the cut, front to back"), "mm", lambda p: p.cut.skew_front_back_at_top_mm),
    Figure("least_support_force_kn", Text("Least force on a support"), "kn", lambda p: p.cut.least_support_force_n / 1000),
    Figure("max_skew_under_load_mm", Text("Largest skew under load"), "mm", lambda p: peak(p.cut.skew_under_load_mm)),
    Figure("open_share_percent", Text("Time open for the gripper bar"), "percent", lambda p: p.cut.open_share_percent),
    Figure("cutting_force_kn", Text("Cutting force reached"), "kn", lambda p: trough(p.cut.peak_force_n) / 1000),
    Figure("top_loss_mm", Text("Stroke lost at the top"), "mm", lambda p: p.cut.top_loss_mm),
    Figure("max_plate_acceleration_m_s2", Text("Peak plate acceleration"), "m_s2",
        lambda p: p.plate.peak_acceleration_m_s2, is_peak_load=True),
    Figure("max_inertia_force_n", Text("Peak plate inertia"), "n",
        lambda p: p.plate.peak_acceleration_m_s2 * p.design.machine.plate_mass_kg, is_peak_load=True),
)
LOAD_FIGURES: tuple[Figure[Press], ...] = (
    Figure("peak_torque_nm", Text("Peak torque, rigid shaft"), "nm", lambda p: p.loads.peak_torque_nm, is_peak_load=True),
    Figure("elastic_peak_torque_nm", Text("Peak driving torque, elastic shaft"), "nm",
        lambda p: p.twist.or_nan(peak(p.twist.motion.torque_nm)), is_peak_load=True, is_elastic=True),
    Figure("elastic_largest_torque_nm", Text("Peak torque, elastic shaft"), "nm",
        lambda p: p.twist.or_nan(p.twist.peak_torque_nm), is_peak_load=True, is_elastic=True),
    Figure("natural_frequency_hz", Text("Natural frequency"), "hz", lambda p: p.twist.natural_frequency_hz),
    Figure("mean_power_kw", Text("Mean power"), "kw", lambda p: p.loads.mean_torque_nm * p.drive.speed_rad_s / 1000),
    Figure("peak_power_kw", Text("Peak power"), "kw", lambda p: peak(p.loads.torque_nm) * p.drive.speed_rad_s / 1000, is_peak_load=True),
    Figure("max_pin_force_kn", Text("Peak pin force"), "kn",
        lambda p: p.pins.peak_force_n / 1000, is_peak_load=True),
    Figure("max_pin_bending_mpa", Text("Peak pin bending"), "mpa", lambda p: p.pins.peak_bending_mpa, is_peak_load=True),
    Figure("max_pin_pv_mpa_m_s", Text("Peak pin p·v"), "mpa_m_s", lambda p: p.pins.peak_pv_mpa_m_s, is_peak_load=True),
    worn_depth("pin", Text("Pin wear at the required life")),
    _life("life_h", Text("Life"), "h", lambda p: 1.0),
    _life("life_million_sheets", Text("Life, million sheets"), "", lambda p: p.design.machine.sheets_per_hour / 1e6),
    _life("life_shift_years", Text("Life, shift-years"), "", lambda p: 1 / wear.SHIFT_YEAR_H),
    Figure("post_height_mm", Text("Post height"), "mm", lambda p: p.plate.post_mm),
    Figure("overall_width_mm", Text("Width of the drive"), "mm", lambda p: 2 * p.drive.sweep_mm[0]),
    Figure("overall_height_mm", Text("Height to the plate"), "mm",
        lambda p: peak(p.plate.highest_pin_mm) + p.plate.post_mm - p.drive.sweep_mm[1]),
)
# Every press has this key. For one whose only contacts are its pins, it is their pressure.
PIN_STRESS: Figure[Press] = Figure("max_contact_stress_mpa", Text("Peak pin pressure"), "mpa", lambda p: p.pins.peak_pressure_mpa)

ANGLE_LABEL = Text("Shaft angle")
_HEIGHT = Axis(Text("Height"), "mm")
_SKEW = Axis(Text("Skew"), "mm", local_limits=_skew_limits, either_sign=True, least_reach=0.05, has_own_strip=True)
_UNLOADED_SKEW = Axis(Text("Unloaded skew"), "mm", least_reach=0.05)  # a shim may rightly take it past the limits
_TILT = Axis(Text("Tilt"), "deg")
_TORQUE = Axis(Text("Torque"), "nm")
_LOAD = Axis(Text("Load"), "kn")
_SUPPORTS = Axis(Text("Supports"), "kn")
_PIN_PRESSURE = Axis(Text("Pin pressure"), "mpa", lambda design: design.bush_material.bearing_limit_mpa)
_PIN_PV = Axis(Text("p·v"), "mpa_m_s", lambda design: design.bush_material.pv_limit_mpa_m_s)
_PIN_WEAR = Axis(Text("Pin wear"), "um", lambda design: 1000 * design.limits.wear_mm)

SHARED_CHANNELS: tuple[Channel[Press], ...] = (
    Channel("plate_{side}_mm", Text("Plate"), "motion", _HEIGHT, lambda p: p.plate.support_mm - p.plate.bottom_mm, shown=True),
    Channel("skew_mm", Text("Unloaded, right − left"), "motion", _UNLOADED_SKEW, lambda p: p.plate.skew_mm),
    Channel("loaded_skew_mm", Text("Right − left"), "motion", _SKEW, lambda p: p.cut.loaded_skew_mm, shown=True),
    Channel("tilt_deg", Text("Tilt"), "motion", _TILT, lambda p: p.plate.tilt_deg(p.plate.skew_mm)),
    Channel("loaded_tilt_deg", Text("Loaded tilt"), "motion", _TILT, lambda p: p.plate.tilt_deg(p.cut.loaded_skew_mm)),
    Channel("plate_velocity_m_s", Text("Plate velocity"), "motion", Axis(Text("Velocity"), "m_s"),
        lambda p: p.plate.velocity_m_s),
    Channel("plate_acceleration_m_s2", Text("Plate acceleration"), "motion", Axis(Text("Acceleration"), "m_s2"),
        lambda p: p.plate.acceleration_m_s2),
    Channel("process_force_n", Text("Cut"), "forces", Axis(Text("Cut"), "press_n"), lambda p: p.cut.force_n, shown=True),
    Channel("torque_nm", Text("Torque"), "forces", _TORQUE, lambda p: p.loads.torque_nm, shown=True, rank=1),
    Channel("elastic_torque_nm", Text("Torque, elastic"), "forces", _TORQUE,
        lambda p: p.twist.curve(p.twist.motion.torque_nm, p.angle_rad), rigid_twin="torque_nm"),
    Channel("friction_torque_nm", Text("Friction torque"), "forces", _TORQUE, lambda p: p.loads.friction_torque_nm),
    Channel("power_kw", Text("Power"), "forces", Axis(Text("Power"), "kw"), lambda p: p.loads.torque_nm * (p.drive.speed_rad_s / 1000)),
    Channel("shaft_force_kn", Text("Main bearing"), "forces", _LOAD, lambda p: p.loads.shaft_force_n / 1000),
)


def _support_channel(corner: str) -> Channel[Press]:
    is_back, is_right = divmod(CORNERS.index(corner), 2)

    def force_kn(press: Press) -> Array:
        return (right if is_right else left)(front_and_rear(press.cut.supports.force_n)[is_back]) / 1000

    label = Text("Support, {corner}", corner=CORNER_LABELS[corner])
    return Channel(f"support_{corner}_kn", label, "forces", _SUPPORTS, force_kn, shown=True)


# They come last, so that the columns of a table keep their places.
_FOUR_SUPPORT_CHANNELS: tuple[Channel[Press], ...] = (
    Channel("skew_front_back_mm", Text("Unloaded, back − front"), "motion", _UNLOADED_SKEW,
        lambda p: np.atleast_2d(p.plate.skew_front_back_mm)),
    Channel("loaded_skew_front_back_mm", Text("Back − front"), "motion", _SKEW,
        lambda p: p.cut.loaded_skew_front_back_mm, shown=True),
    *map(_support_channel, CORNERS),
)


def _pin_channels(name: str, label: Text) -> tuple[Channel[Press], ...]:
    def wear_so_far(press: Press) -> Array:
        wearing = press.life.pins[name].wearing_mm_h
        return wearing.cumsum(axis=-1) * press.life.at_required_life_um(1 / wearing.shape[-1])

    return (
        Channel(f"{name}_force_{{side}}_kn", label, "forces", _LOAD, lambda p: p.pins[name].force_n / 1000),
        Channel(f"{name}_pressure_{{side}}_mpa", label, "contact", _PIN_PRESSURE, lambda p: p.pins[name].pressure_mpa),
        Channel(f"{name}_pv_{{side}}_mpa_m_s", Text("{pin} p·v", pin=label), "contact", _PIN_PV,
            lambda p: p.pins[name].pv_mpa_m_s),
        Channel(f"{name}_wear_{{side}}_um", label, "wear", _PIN_WEAR, wear_so_far, wear_of="pin"),
    )
# fmt: on


def all_channels(
    own: tuple[Channel[Solved], ...], pins: Mapping[str, Text], also_shown: set[str]
) -> tuple[Channel[Solved], ...]:
    """The shared channels, a press's own, and those of its pins."""
    channels: tuple[Channel[Solved], ...] = (
        *SHARED_CHANNELS,
        *own,
        *(channel for pin in pins.items() for channel in _pin_channels(*pin)),
        *_FOUR_SUPPORT_CHANNELS,
    )
    return tuple(replace(channel, shown=True) if channel.key in also_shown else channel for channel in channels)
