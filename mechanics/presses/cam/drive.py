"""The drive of the cam press: cams, rollers, sliders and levers."""

from typing import ClassVar

import numpy as np

from mechanics.base.arrays import (
    OUTWARD,
    Array,
    Number,
    is_set,
    largest,
    left,
    pair,
    peak,
    right,
    side_sum,
    trough,
    turn_mean,
    worse_lever,
)
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import strength
from mechanics.formulas.bars import Bar, Moving, raise_strut
from mechanics.formulas.torsion import disc_inertia_kg_m2
from mechanics.presses.cam import dimensions
from mechanics.presses.cam.loads import CamLoads, cam_loads
from mechanics.presses.cam.motion import SHORT_LEVER, CamMotion, motion_of
from mechanics.presses.cam.profile import Pitch, in_cam_frame
from mechanics.presses.cam.surface import EDGE_RADIUS_PER_ROLLER_RADIUS, Contact, half_turn_later
from mechanics.stages.chain import Press
from mechanics.stages.dimensions import Gap, Proportion
from mechanics.stages.drive import Drive, Loads, Member, Obstacle, side_error
from mechanics.stages.plate_load import LEVERS_PER_SIDE, PlateLoad


class CamDrive(Drive):
    """ρ = base radius + roller radius + s(φ), sin θ = (lift − s)/lever, and the plate's height is lever · cos θ."""

    sheets_per_turn = 2
    pin_labels: ClassVar = {"lower_pin": Text("Lower pin"), "upper_pin": Text("Upper pin")}
    stroke_keys = ("cam.lift_mm",)
    toggle_hint = Text("Correct the errors of the cam, the rollers or the pivots, or renew worn parts.")
    members = (Member("lever", Text("Lever"), "cam.lever_length_mm", "cam.lever_mass_kg", ("lower_pin", "upper_pin")),)

    @property
    def span_mm(self) -> Number:
        cam = self.design.cam
        return 2 * (cam.base_radius_mm + cam.lift_mm + cam.roller_radius_mm)

    @lazy
    def sweep_mm(self) -> tuple[Number, Number, Number]:
        cam = self.design.cam
        tip = cam.base_radius_mm + cam.lift_mm
        return self.span_mm / 2 + np.maximum(cam.roller_radius_mm, self.boss_radius_mm), -tip, tip

    @property
    def depth_mm(self) -> Number:
        return largest((super().depth_mm, self.design.cam.width_mm))

    @lazy
    def motion(self) -> CamMotion:
        return motion_of(self.design.cam)

    @lazy
    def pitch(self) -> Pitch:
        return self.motion.pitch(self.angle_rad) if self.drawn is self else self.drawn.pitch

    @property
    def shaft_rad_in_required_life(self) -> Number:
        return self.speed_rad_s * 3600 * self.design.limits.life_h

    @property
    def lift_mm(self) -> Array:
        """How far each roller is from the base circle, as drawn."""
        return self.pitch.radius.value - (self.design.cam.base_radius_mm + self.design.cam.roller_radius_mm)

    @lazy
    def slider_mm(self) -> Array:
        """Each roller's distance from the shaft. Errors and wear shift it, but are too small to change its speed."""
        cam, condition, pitch = self.design.cam, self.design.condition, self.pitch
        if self.drawn is self:
            return pitch.radius.value
        along_normal = side_error(self.design, "roller_diameter_mm") / 2
        if self.worn_mm:
            under_rollers = pair(half_turn_later(self.worn_mm["cam"]), self.worn_mm["cam"])
            along_normal = along_normal - under_rollers - self.worn_mm["roller"]
        if is_set(condition.runout_mm):
            towards = self.angle_rad - np.radians(condition.runout_angle_deg)
            facing = np.cos(towards) * pitch.cos_pressure + np.sin(towards) * pitch.sin_pressure
            along_normal = along_normal + OUTWARD * condition.runout_mm * facing
        slider = pitch.radius.value + along_normal / pitch.cos_pressure
        if is_set(condition.lobe_height_mm):
            on_high_lobe = OUTWARD * np.sin(self.angle_rad) > 0
            lift_share = self.lift_mm / cam.lift_mm
            slider = slider + np.where(on_high_lobe, lift_share * condition.lobe_height_mm, 0.0)
        return slider

    @lazy
    def _foot(self) -> Array:
        return self.slider_mm + 1j * side_error(self.design, "pivot_y_mm")

    @lazy
    def _lever_and_pin(self) -> tuple[Bar, Moving]:
        length = (
            self.design.cam.lever_length_mm
            + side_error(self.design, "lever_mm")
            - self.play_mm("lower_pin", "upper_pin")
        )
        foot = Moving(self._foot, self.pitch.radius.rate, self.pitch.radius.acceleration)
        return raise_strut(foot, self.span_mm / 2 + side_error(self.design, "pivot_x_mm"), length)

    @property
    def upper_pin(self) -> Moving:
        return self._lever_and_pin[1]

    @lazy
    def toggle_open_rad(self) -> Array:
        lever = self._lever_and_pin[0]
        return np.arcsin(lever.vector.real / lever.length_mm)

    def loads(self, plate: PlateLoad) -> CamLoads:
        return cam_loads(self.design, self.pitch, self._lever_and_pin[0], plate, self.speed_rad_s)

    @property
    def rotor_inertia_kg_m2(self) -> Number:
        """Two solid cams: ρ b ∮ r² p ds/4 each, with r the surface's radius and p its tangent's distance from the shaft."""
        cam, pitch = self.design.cam, self.pitch
        along_normal = pitch.radius.value * pitch.cos_pressure
        radius_squared = pitch.radius.value**2 + cam.roller_radius_mm * (cam.roller_radius_mm - 2 * along_normal)
        swept = (along_normal - cam.roller_radius_mm) * (1 - self.sharpness) * pitch.speed_mm
        mean_radius_mm = np.abs(peak(turn_mean(radius_squared * swept))) ** 0.25  # of the disc with the same inertia
        return LEVERS_PER_SIDE * disc_inertia_kg_m2(mean_radius_mm, cam.width_mm)

    @property
    def linkage_inertia_kg_m2(self) -> Number:
        cam = self.design.cam
        lever = self._lever_and_pin[0].inertia_at_shaft_kg_m2(cam.lever_mass_kg)
        return LEVERS_PER_SIDE * side_sum(lever + self.pitch.radius.rate**2 * (cam.slider_mass_kg / 1e6))

    def surfaces(self, loads: Loads) -> Contact:
        assert isinstance(loads, CamLoads)
        return Contact(self.design, self.pitch, loads.contact_force_n, self.speed_rad_s)

    @lazy
    def unbounded(self) -> bool:
        return not self.motion.is_bounded

    @lazy
    def max_pressure_angle_deg(self) -> Number:
        return np.degrees(np.arcsin(peak(np.abs(self.pitch.sin_pressure))))

    @lazy
    def sharpness(self) -> Array:
        """The roller's radius over the pitch curve's. At 1 the cam comes to an edge, and beyond it is undercut."""
        return self.pitch.curvature_per_mm * self.design.cam.roller_radius_mm

    @property
    def undercut(self) -> Array:
        return self.sharpness > 1 - EDGE_RADIUS_PER_ROLLER_RADIUS

    def valid(self, loads: Loads) -> Array:
        assert isinstance(loads, CamLoads)
        sound = (loads.contact_force_n >= 0) & ~self.undercut
        if self.unbounded:
            lift_share = self.lift_mm / self.design.cam.lift_mm
            sound = sound & ~((np.abs(lift_share - 0.5) > 0.499) & (self.pitch.radius.acceleration != 0))
        return left(sound) & right(sound)

    def outline(self, inward_mm: Number) -> Array:
        """In the cam's own frame, the curve that far inside the pitch curve; the roller's radius gives the surface."""
        return in_cam_frame(right(self.pitch.offset_point(inward_mm)), self.angle_rad)

    def points(self) -> dict[str, Array]:
        touching = self.slider_mm - self.pitch.radius.value + self.pitch.offset_point(self.design.cam.roller_radius_mm)
        return {
            "roller": self.slider_mm + 0j,
            "contact": touching.real + 1j * OUTWARD * touching.imag,
            "lower_pin": self._foot,
            "upper_pin": self._foot + self._lever_and_pin[0].vector,
        }

    def gaps(self) -> list[Gap]:
        return dimensions.gaps(self)

    def proportions(self) -> list[Proportion]:
        return dimensions.proportions(self)

    def dimension_obstacles(self) -> list[Obstacle]:
        cam = self.design.cam
        return [
            Obstacle(cam.lever_length_mm > cam.lift_mm, SHORT_LEVER, ("cam.lever_length_mm", "cam.lift_mm")),
            *self.motion.dimension_obstacles(),
        ]

    @classmethod
    def following_masses(cls, before: Design, after: Design) -> dict[str, Number]:
        """The part of a slider's mass that is its roller grows with the roller's volume."""
        masses, slider_kg = super().following_masses(before, after), before.cam.slider_mass_kg
        was_kg, now_kg = (
            strength.disc_mass_kg(each.cam.roller_radius_mm, each.cam.width_mm) for each in (before, after)
        )
        if slider_kg and is_set(now_kg != was_kg):
            masses["cam.slider_mass_kg"] = slider_kg + np.minimum(slider_kg, was_kg) * (now_kg / was_kg - 1)
        return masses

    def check_tables(self) -> None:
        self.motion.check_tables()

    def shape_obstacles(self) -> list[Obstacle]:
        return self.motion.shape_obstacles(self.pitch, self.span_mm)

    def running_obstacles(self, loads: Loads) -> list[Obstacle]:
        assert isinstance(loads, CamLoads)
        return [
            Obstacle(
                trough(loads.push_margin) > 1e-3,
                Text("The cam is so steep that friction wedges a slider in its guide."),
                ("friction.guide", "cam.base_radius_mm", "cam.lift_mm", "friction.rolling_mm"),
            )
        ]


class CamPress(Press):
    drive_type = CamDrive
    drive: CamDrive
    loads: CamLoads
    surfaces: Contact

    def least_preload_n(self, margin: Number = 0.0, *, elastic: bool = False) -> Array:
        """The preload with which the spring exceeds what is needed by that share at every step.

        The elastic need is that of the motion with the present spring, so another spring must be analysed to confirm it.
        """
        loads = self.elastic_loads if elastic else self.loads
        gained = loads.spring_force_n - self.design.cam.spring_preload_n
        return np.maximum(peak(loads.spring_needed_n * (1 + margin) - gained), 0.0)

    @property
    def elastic_loads(self) -> CamLoads:
        assert isinstance(self.twist.loads, CamLoads)
        return self.twist.loads

    @lazy
    def elastic_surfaces(self) -> Contact:
        assert isinstance(self.twist.drive, CamDrive)
        return self.twist.drive.surfaces(self.twist.loads)

    @lazy
    def guide_rating_needed_n(self) -> Number:
        """The dynamic rating with which the worse side's rolling guide lasts the required life."""
        travel_mm = np.abs(self.drive.pitch.radius.rate)  # per radian of the shaft
        hundreds_of_km = turn_mean(travel_mm) * (self.drive.shaft_rad_in_required_life / 1e8)
        mean_load_n = strength.mean_rolling_load_n(np.abs(self.loads.guide_force_n), travel_mm + 1e-12)
        return peak(np.asarray(strength.rating_needed_n(mean_load_n, hundreds_of_km)))

    def cam_wear_mm(self) -> Array:
        """At the design's age, at the point that is under the right roller at each step, of the cam that is more worn."""
        return worse_lever(self.life.surface_wear_mm()["cam"])

    def roller_spin_rad(self) -> Array:
        """How far each roller has turned, counter-clockwise, since shaft angle 0."""
        step = 2 * np.pi / self.angle_rad.shape[-1]
        return np.radians(self.drive.pitch.pressure_angle_deg) - self.surfaces.roller_turn_rate.cumsum(axis=-1) * step
