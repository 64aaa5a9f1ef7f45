"""The reference model of the cam press."""

from functools import cache, cached_property

import numpy as np

from tests.reference import methods
from tests.reference.cam_shapes import roller_distance_mm
from tests.reference.contact_and_wear import (
    SHEAR_DEPTH_PER_HALF_WIDTH,
    SHEAR_PER_PRESSURE,
    Hertz,
    contact_is_calibrated,
)
from tests.reference.methods import ANGLE_RAD, SIDE, STEPS, Bar, G, bend, by_side, moment, rate, side_errors
from tests.reference.press import STEEL_KG_M3, Press, pin_above

# Which point of the cam each roller meets at each step. A point is named by the step at which the right roller meets it.
CAM_POINT = np.array([(np.arange(STEPS) + STEPS // 2) % STEPS, np.arange(STEPS)])


class CamPress(Press):
    sheets_per_turn = 2

    def __init__(self, design, row=None, whole=None):
        super().__init__(design, row, whole)
        self.roller_mm = design["cam.roller_radius_mm"]
        self.tip_mm = design["cam.base_radius_mm"] + design["cam.lift_mm"]
        self.span_mm = 2 * (self.tip_mm + self.roller_mm)
        self.exact_roller = cache(self._exact_roller) if self.drawn is self else self.drawn.exact_roller
        self.lift_mm = abs(self.exact_roller(0)) - design["cam.base_radius_mm"] - self.roller_mm

        def pitch_curve(turn):
            """The roller's centre as seen from the cam, which turns under it."""
            return self.exact_roller(turn) * np.exp(-1j * turn)

        tangent = rate(pitch_curve)
        self.normal = 1j * tangent / abs(tangent)  # from the cam to the roller
        self.curvature_per_mm = moment(bend(pitch_curve), tangent) / abs(tangent) ** 3
        self.pressure_angle_deg = np.angle(self.normal / SIDE, deg=True)
        self.exact_contact = self.exact_roller(0) - self.roller_mm * self.normal
        self.undercut = self.curvature_per_mm * self.roller_mm > 0.99
        # The surface's radius of curvature over the pitch curve's; an undercut is taken as an edge of 1 %.
        self.surface_share = np.where(self.undercut, 0.01, 1 - self.curvature_per_mm * self.roller_mm)
        self.rolled_mm_rad = abs(tangent) * self.surface_share
        self.roller_shift_mm = self._roller_shift_mm()
        self.lever_mm = self.length_mm(design["cam.lever_length_mm"], "lever_mm", "lower_pin", "upper_pin")

    def _exact_roller(self, turn):
        return SIDE * roller_distance_mm(self.design, ANGLE_RAD[CAM_POINT] + turn) + 0j

    def _roller_shift_mm(self):
        """In x. Errors and wear move a roller, but by the model's assumption not its speed or acceleration."""
        design = self.design
        cam_centre = design["condition.runout_mm"] * np.exp(
            1j * (ANGLE_RAD - np.radians(design["condition.runout_angle_deg"]))
        )
        proud = side_errors(design, "roller_diameter_mm") / 2 + (cam_centre / self.normal).real
        if self.age_h:
            proud = proud - self.worn_mm(self.new.cam_wear_mm_h[:, CAM_POINT] + self.new.roller_wear_mm_h)
        high_lobe = (CAM_POINT < STEPS // 2) * design["condition.lobe_height_mm"]
        return proud / self.normal.real + SIDE * high_lobe * self.lift_mm / design["cam.lift_mm"]

    def roller(self, turn):
        return self.exact_roller(turn) + self.roller_shift_mm

    def lower_pin(self, turn):
        return self.roller(turn) + 1j * side_errors(self.design, "pivot_y_mm")

    def upper_pin(self, turn):
        guide_x = SIDE * (self.span_mm / 2 + side_errors(self.design, "pivot_x_mm"))
        return pin_above(self.lower_pin(turn), guide_x, self.lever_mm)

    def joints(self):
        return {
            "roller": self.roller(0),
            "contact": self.roller(0) - self.roller_mm * self.normal,
            "lower_pin": self.lower_pin(0),
            "upper_pin": self.upper_pin(0),
        }

    def extent_mm(self):
        return self.span_mm / 2 + max(self.roller_mm, self.boss_mm), -self.tip_mm, self.tip_mm

    def rotor_kg_m2(self):
        """Two solid cams, each as a fan of triangles from the shaft to its surface."""
        corner = self.exact_contact[1] * np.exp(-1j * ANGLE_RAD) / 1000
        before = np.roll(corner, 1)
        polar_m4 = moment(corner, before) * (abs(corner) ** 2 + (corner * before.conj()).real + abs(before) ** 2) / 12
        return 2 * STEEL_KG_M3 * self.design["cam.width_mm"] / 1000 * polar_m4.sum()

    def twist_holds(self):
        return self.twisting.loads["contact_n"].min() >= 0 and not self.undercut.any()

    @cached_property
    def spring_n(self):
        return self.design["cam.spring_preload_n"] + self.design["cam.spring_rate_n_per_mm"] * self.lift_mm

    @cached_property
    def sliding(self):
        """The sign of each slider's motion in x. One that turns at the bottom without a dwell counts as setting out."""
        outward = methods.direction(SIDE * rate(self.roller).real)
        turning = (outward == 0) & (np.roll(outward, 1, axis=1) < 0) & (np.roll(outward, -1, axis=1) > 0)
        return SIDE * methods.last_direction(outward + turning)

    def loads(self, design, turning):
        plate = self.plate_equations(design, turning)
        lever = Bar(self.lower_pin, self.upper_pin, design["cam.lever_mass_kg"], turning)
        pin_arm = methods.friction_circle_mm(design["friction.pin"], design["pins.diameter_mm"])
        pin_arm = pin_arm * self.sliding  # a foot that moves to the right turns its lever counter-clockwise
        slider_load = -design["cam.slider_mass_kg"] * (1j * G + methods.acceleration_m_s2(self.roller, turning))
        drag = -design["friction.guide"] * self.sliding

        def named(forces):
            """Lever on plate, slider on lever, cam on roller, the normal part of that, and guide on slider."""
            upper_x, upper_y, lower_x, lower_y, normal, traction, guide = forces
            return upper_x + 1j * upper_y, lower_x + 1j * lower_y, (normal + 1j * traction) * self.normal, normal, guide

        def rolling_couple(normal):
            """On the roller, which turns clockwise against the cam."""
            return design["friction.rolling_mm"] * normal.clip(0)

        def imbalance(forces, before):
            upper, lower, contact, _, guide = named(forces)
            upper_before, lower_before, _, normal_before, guide_before = named(before)
            on_slider = contact - lower + 1j * guide + drag * abs(guide_before) - SIDE * self.spring_n + slider_load
            return [
                plate(upper, upper_before),
                *lever.imbalance(lower, -upper, -pin_arm * (abs(upper_before) + abs(lower_before))),
                on_slider.real,
                on_slider.imag,
                moment(-self.roller_mm * self.normal, contact) + rolling_couple(normal_before),
            ]

        upper, lower, contact, normal, guide = named(methods.solve_free_bodies(imbalance, 7))
        without_cam_or_spring = slider_load - lower
        return self.shaft_loads(design, contact, moment(self.exact_contact, contact) + rolling_couple(normal)) | {
            "pins": {"lower_pin": (lower, lever.turn_rate), "upper_pin": (upper, lever.turn_rate)},
            "contact_n": normal,
            "guide_n": guide,
            "spring_needed_n": SIDE * (without_cam_or_spring.real + drag * abs(without_cam_or_spring.imag)),
        }

    @cached_property
    def hertz(self):
        surface_curvature = self.curvature_per_mm / (1 - self.curvature_per_mm * self.roller_mm)
        radius = np.where(self.undercut, 0.01 * self.roller_mm, 1 / (1 / self.roller_mm + surface_curvature))
        return Hertz(self.design, self.solved["contact_n"], radius)

    @cached_property
    def cam_wear_mm_h(self):
        """By point of the front and of the rear cam."""
        passes_mm = self.hertz.wear_per_pass_mm("cam")
        return np.array([np.bincount(CAM_POINT.ravel(), row.ravel()) for row in passes_mm]) * self.turns_per_hour

    @cached_property
    def roller_wear_mm_h(self):
        """The area worn off the roller's section in a turn, spread around it."""
        area_mm2_rad = self.hertz.wear_per_pass_mm("roller") * self.rolled_mm_rad
        # The load jumps where the slider turns back, so that step counts as the mean of before and after.
        turns_back = (SIDE * self.sliding > 0) & (SIDE * np.roll(self.sliding, -1, axis=1) < 0)
        area_mm2_rad = np.where(turns_back, (area_mm2_rad + np.roll(area_mm2_rad, -1, axis=-1)) / 2, area_mm2_rad)
        area_mm2 = area_mm2_rad.sum(axis=-1, keepdims=True) * methods.STEP_RAD
        return area_mm2 / (2 * np.pi * self.roller_mm) * self.turns_per_hour

    def wear_rates_mm_h(self):
        return super().wear_rates_mm_h() | {"cam": self.cam_wear_mm_h.max(), "roller": self.roller_wear_mm_h.max()}

    def wear_is_calibrated(self):
        return super().wear_is_calibrated() and contact_is_calibrated(self.design)

    def rating_needed_n(self, load_n, lives_per_rad):
        """Miner's sum: each step uses up (P/C)^(10/3) of the rated lives that it rolls, and the whole must be 1."""
        radians = 2 * np.pi * self.turns_per_hour * self.design["limits.life_h"]
        return ((load_n ** (10 / 3) * lives_per_rad).mean(axis=-1).max() * radians) ** 0.3

    def guide_rating_needed_n(self):
        return self.rating_needed_n(abs(self.solved["guide_n"]), abs(rate(self.roller).real) / 100e6)

    def roller_rating_needed_n(self):
        load_n = self.design["wear.dynamic_factor"] * self.solved["contact_n"].clip(0)
        return self.rating_needed_n(load_n, self.rolled_mm_rad / (2 * np.pi * self.roller_mm) / 1e6)

    def approach_mm(self):
        cam_part = self.hertz.compression_mm("cam", abs(self.exact_contact))
        return cam_part + self.hertz.compression_mm("roller", self.roller_mm)

    def channels(self):
        """A channel without a side is the right roller's."""
        hertz, life_um = self.hertz, 1000 * self.design["limits.life_h"]
        return super().channels() | {
            "roller_lift_mm": self.lift_mm[1],
            "spring_force_n": self.spring_n[1],
            "pressure_angle_deg": self.pressure_angle_deg[1],
            "pitch_curvature_per_mm": self.curvature_per_mm[1],
            **by_side("contact_force_{}_n", self.solved["contact_n"]),
            **by_side("elastic_contact_force_{}_n", self.twisting.loads["contact_n"] * self.twist_holds()),
            **by_side("spring_needed_{}_n", self.solved["spring_needed_n"]),
            **by_side("guide_force_{}_n", self.solved["guide_n"]),
            **by_side("contact_stress_{}_mpa", hertz.peak_mpa),
            **by_side("shear_stress_{}_mpa", SHEAR_PER_PRESSURE * hertz.peak_mpa),
            **by_side("half_width_{}_um", 1000 * hertz.half_width_mm),
            **by_side("shear_depth_{}_um", 1000 * SHEAR_DEPTH_PER_HALF_WIDTH * hertz.half_width_mm),
            **by_side("approach_{}_um", 1000 * self.approach_mm()),
            "cam_wear_um": methods.higher_peak(self.new.cam_wear_mm_h) * life_um,
            **by_side("roller_wear_{}_um", self.new.roller_wear_mm_h * life_um),
            "valid": ((self.solved["contact_n"] >= 0) & ~self.undercut).all(axis=(0, 1)),
        }

    def figures(self):
        hertz, spare_n = self.hertz, (self.spring_n - self.solved["spring_needed_n"]).min()
        return super().figures() | {
            "max_pressure_angle_deg": abs(self.pressure_angle_deg).max(),
            "max_contact_force_n": self.solved["contact_n"].max(),
            "elastic_least_contact_n": self.elastic_figure(self.twisting.loads["contact_n"].min()),
            "max_contact_stress_mpa": hertz.peak_mpa.max(),
            "max_shear_stress_mpa": SHEAR_PER_PRESSURE * hertz.peak_mpa.max(),
            "shear_depth_mm": SHEAR_DEPTH_PER_HALF_WIDTH * hertz.half_width_mm.flat[hertz.peak_mpa.argmax()],
            "max_approach_um": 1000 * self.approach_mm().max(),
            "least_preload_n": max(self.design["cam.spring_preload_n"] - spare_n, 0),
            "guide_rating_needed_kn": self.guide_rating_needed_n() / 1000,
            "max_pin_pressure_mpa": self.max_pin_pressure_mpa(),
        }
