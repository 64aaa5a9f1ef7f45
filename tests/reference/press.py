"""What the reference models of both presses share: the plate, the pins, and the results that follow from them."""

from functools import cached_property

import numpy as np

from tests.reference import methods
from tests.reference.contact_and_wear import Pin
from tests.reference.cut import Cut
from tests.reference.methods import ANGLE_RAD, STEPS, G, acceleration_m_s2, by_side, highest, lowest, rate, side_errors
from tests.reference.rigid_plate import CORNERS, RigidPlate, fitted_skews_mm
from tests.reference.twisting_shaft import Twisting, load_table

STEEL_KG_M3, STEEL_SHEAR_PA, SHAFT_M = 7850, 81e9, 0.6


class Press:
    """A press adds `sheets_per_turn`, `span_mm`, `upper_pin`, `loads`, `rotor_kg_m2`, `extent_mm`, `joints` and its own results.

    Its linkage has the mean wear of front and rear, unless it is made for one `row` of levers of the `whole` press.
    """

    def __init__(self, design, row=None, whole=None):
        self.design, self.row = design, row
        self.turns_per_hour = design["machine.sheets_per_hour"] / self.sheets_per_turn
        self.speed_rad_s = 2 * np.pi * self.turns_per_hour / 3600
        self.steady = methods.Turning(self.speed_rad_s)
        self.age_h = design["condition.service_hours"]
        self.boss_mm = 0.65 * design["pins.diameter_mm"]
        self.depth_mm = design["plate.support_depth_mm"] or (design["plate.depth_mm"] or 760) - 200
        self.corner_errors_mm = np.reshape([design[f"plate.{corner}_mm"] for corner in CORNERS], (2, 2, 1))
        if whole:
            self.drawn, self.new = whole.drawn, whole.new
        else:
            self.drawn = self if design == methods.as_drawn(design) else type(self)(methods.as_drawn(design))
            self.new = self._when_new() if self.age_h else self

    def _when_new(self):
        design = methods.when_new(self.design)
        if (setting_mm := design["condition.die_setting_mm"]) > 0:
            # The die is moved to make up for wear, so only what does not overload the new press counts for it.
            overload_mm = max(-type(self)(design).below_top_mm.min(), 0)
            design["condition.die_setting_mm"] = max(setting_mm - overload_mm, 0)
        return type(self)(design)

    def worn_mm(self, rates_mm_h):
        return self.age_h * (rates_mm_h.mean(axis=0) if self.row is None else rates_mm_h[self.row])

    def length_mm(self, nominal_mm, error_name, *pins):
        """A link with its error, less half the clearance and all the wear of each of these pins."""
        length = nominal_mm + side_errors(self.design, error_name)
        for pin in pins:
            length = length - side_errors(self.design, "clearance_mm") / 2
            if self.age_h:
                length = length - self.worn_mm(self.new.pins[pin].wear_mm_h)
        return length

    def pin_height(self, turn):
        return self.upper_pin(turn).imag

    def support(self, turn):
        return self.pin_height(turn) + side_errors(self.design, "shim_mm")

    @cached_property
    def rows(self):
        """The front and the rear linkage, each with its own wear."""
        return [type(self)(self.design, row, self) if self.age_h else self for row in (0, 1)]

    def lever_tops(self, turn):
        """The four supports without the corners' errors."""
        front, back = (row.support(turn) for row in self.rows)
        return self.support(turn) + np.array([front - back, back - front]) / 2

    def free_heights(self, turn):
        return self.lever_tops(turn) + self.corner_errors_mm

    def skews(self, turn):
        """Of the unloaded plate: right minus left, and back minus front."""
        return fitted_skews_mm(self.free_heights(turn))

    def skew(self, turn):
        return self.skews(turn)[0]

    def plate_centre(self, turn):
        return self.support(turn).mean(axis=0)

    @property
    def job_place(self):
        """As shares of the distances between the supports."""
        return np.array(
            [self.design["job.offset_mm"] / self.span_mm, self.design["job.offset_back_mm"] / self.depth_mm]
        )

    def under_job_mm(self):
        """The die is set with the corners' errors in place, so they do not count."""
        return self.plate_centre(0) + self.job_place @ fitted_skews_mm(self.lever_tops(0))

    @cached_property
    def below_top_mm(self):
        return self.drawn.under_job_mm().max() - self.design["condition.die_setting_mm"] - self.under_job_mm()

    @cached_property
    def cut(self):
        return Cut(self.design, self.below_top_mm.reshape(self.sheets_per_turn, -1))

    @cached_property
    def loaded(self):
        """The plate under the cut alone."""
        stiffness_n_mm = 1000 * self.design["machine.stiffness_kn_per_mm"]
        return RigidPlate(self.free_heights(0), self.cut.force_n.ravel(), *self.job_place, stiffness_n_mm)

    def plate_equations(self, design, turning):
        """Each lever bears its own support's part of the cut. Front and rear share all else that their side bears."""
        mass = design["machine.plate_mass_kg"]
        down_n = mass * (G + acceleration_m_s2(self.plate_centre, turning))
        tilting_rad_s2 = turning.per_s2(lambda turn: np.diff(self.support(turn), axis=0)) / self.span_mm
        inertia_kg_m2 = mass * (design["machine.plate_gyration_mm"] / 1000) ** 2
        tilting_n = methods.SIDE * 1000 * inertia_kg_m2 * tilting_rad_s2 / self.span_mm
        rising = methods.direction(rate(self.plate_centre))

        def imbalance(on_plate, on_plate_before):
            guide_friction = design["friction.guide"] * abs(on_plate_before.real.sum(axis=(0, 1))) * rising
            return on_plate.imag - self.loaded.forces - (down_n + guide_friction) / 4 - tilting_n / 2

        return imbalance

    def shaft_loads(self, design, from_shaft, moments_nmm):
        """From what the shaft does to each lever's drive. Front and rear each have a main bearing."""
        bearing_n = abs(from_shaft.sum(axis=1))
        arm = methods.friction_circle_mm(design["friction.pin"], design["machine.shaft_diameter_mm"])
        return {"bearing_n": bearing_n, "torque_nm": (moments_nmm.sum(axis=1) + bearing_n * arm).sum(axis=0) / 1000}

    @cached_property
    def solved(self):
        return self.loads(self.design, self.steady)

    @cached_property
    def pins(self):
        return {name: Pin(self.design, *joint, self.speed_rad_s) for name, joint in self.solved["pins"].items()}

    @cached_property
    def shaft(self):
        """Its stiffness in N·m/rad, and the inertia at its end, which by Rayleigh's rule holds a third of its own."""
        polar_m4 = np.pi * (self.design["machine.shaft_diameter_mm"] / 1000) ** 4 / 32
        return (
            1000 * self.design["drive.stiffness_knm_per_rad"] or STEEL_SHEAR_PA * polar_m4 / SHAFT_M,
            self.design["drive.inertia_kg_m2"] or self.rotor_kg_m2() + STEEL_KG_M3 * polar_m4 * SHAFT_M / 3,
        )

    @cached_property
    def twisting(self):
        return Twisting(self, *self.shaft, self.design["drive.damping_ratio"])

    def natural_frequency_hz(self):
        stiffness, inertia = self.shaft
        carried = load_table(self, methods.without_friction(self.design), self.steady)[2]
        return np.sqrt(stiffness / (inertia + carried.mean())) / (2 * np.pi)

    def twist_holds(self):
        return True

    def elastic_figure(self, value):
        return value if self.twist_holds() else None

    def wear_rates_mm_h(self):
        return {"pin": max(pin.wear_mm_h.max() for pin in self.pins.values())}

    def wear_is_calibrated(self):
        return self.design["calibration.pin_factor"] > 0

    def tilt_deg(self, skew_mm):
        return np.degrees(np.arctan2(skew_mm, self.span_mm))

    def steepest_deg(self, skew_mm, skew_front_back_mm):
        """The angle between the plate's normal and the vertical."""
        return np.degrees(np.arctan(np.hypot(skew_mm / self.span_mm, skew_front_back_mm / self.depth_mm)))

    @cached_property
    def bottom_mm(self):
        return lowest(self.drawn.pin_height).min()

    @property
    def loaded_skew_mm(self):
        return self.loaded.skew_mm

    def channels(self):
        torque, life_um = self.solved["torque_nm"], 1000 * self.design["limits.life_h"]
        frictionless = self.loads(methods.without_friction(self.design), self.steady)
        channels = {
            "angle_deg": np.degrees(ANGLE_RAD),
            **by_side("plate_{}_mm", self.free_heights(0).mean(axis=0) - self.bottom_mm),
            "skew_mm": self.skew(0),
            "loaded_skew_mm": self.loaded_skew_mm,
            "skew_front_back_mm": self.skews(0)[1],
            "loaded_skew_front_back_mm": self.loaded.skew_front_back_mm,
            **{
                f"support_{corner}_kn": n / 1000
                for corner, n in zip(CORNERS, self.loaded.forces.reshape(4, -1), strict=True)
            },
            "tilt_deg": self.tilt_deg(self.skew(0)),
            "loaded_tilt_deg": self.tilt_deg(self.loaded_skew_mm),
            "plate_velocity_m_s": rate(self.plate_centre) / 1000 * self.speed_rad_s,
            "plate_acceleration_m_s2": acceleration_m_s2(self.plate_centre, self.steady),
            "process_force_n": self.cut.force_n.ravel(),
            "torque_nm": torque,
            # By virtual work, all that friction adds to the torque is what it turns into heat.
            "friction_torque_nm": torque - frictionless["torque_nm"],
            "power_kw": torque * self.speed_rad_s / 1000,
            "shaft_force_kn": methods.higher_peak(self.solved["bearing_n"]) / 1000,
            "wear_is_estimate": np.full(STEPS, not self.wear_is_calibrated()),
            "elastic_torque_nm": self.twisting.torque_nm * self.twist_holds(),
            "elastic_valid": np.full(STEPS, self.twist_holds()),
            "valid": np.full(STEPS, True),
        }
        for name, pin in self.pins.items():
            channels |= by_side(name + "_force_{}_kn", pin.force_n / 1000)
            channels |= by_side(name + "_pressure_{}_mpa", pin.pressure_mpa)
            channels |= by_side(name + "_pv_{}_mpa_m_s", pin.pv_mpa_m_s)
            channels |= by_side(
                name + "_wear_{}_um", self.new.pins[name].wearing_mm_h.cumsum(axis=-1) / STEPS * life_um
            )
        return channels

    def figures(self):
        design, torque, pins = self.design, self.solved["torque_nm"], self.pins.values()
        loaded_skews = (self.loaded.skew_mm, self.loaded.skew_front_back_mm)
        acceleration = abs(acceleration_m_s2(self.plate_centre, self.steady)).max()
        wear_rates = self.new.wear_rates_mm_h()
        life_h = min(design["limits.wear_mm"] / max(wear_rates.values()), 100_000)
        half_width, underside, top = self.extent_mm()
        least_post = max(top - self.bottom_mm, self.boss_mm) + design["limits.clearance_mm"]
        post = design["machine.post_height_mm"] or least_post
        return {
            "stroke_mm": (highest(self.pin_height) - lowest(self.pin_height)).mean(),
            "max_skew_mm": highest(lambda turn: abs(self.skews(turn))).max(),
            "max_tilt_deg": highest(lambda turn: self.steepest_deg(*self.skews(turn))),
            "skew_at_contact_mm": self.cut.at_first_contact(self.skew(0)),
            "skew_at_cut_mm": self.cut.at_top(self.loaded_skew_mm),
            "skew_front_back_mm": self.cut.at_top(self.loaded.skew_front_back_mm),
            "least_support_force_kn": min(self.cut.at_each_top(self.loaded.forces.min(axis=(0, 1)))) / 1000,
            "max_skew_under_load_mm": max(
                self.cut.largest_above(500 * design["job.force_kn"], skew) for skew in loaded_skews
            ),
            "open_share_percent": 100 * self.cut.share_clear_by(design["limits.opening_mm"]),
            "max_pin_bending_mpa": max(pin.bending_mpa.max() for pin in pins),
            "cutting_force_kn": self.cut.force_n.max(axis=1).min() / 1000,
            "top_loss_mm": self.cut.at_top(self.below_top_mm),
            "max_plate_acceleration_m_s2": acceleration,
            "max_inertia_force_n": design["machine.plate_mass_kg"] * acceleration,
            "peak_torque_nm": abs(torque).max(),
            "elastic_peak_torque_nm": self.elastic_figure(self.twisting.driving_torque_nm),
            "elastic_largest_torque_nm": self.elastic_figure(self.twisting.peak_torque_nm),
            "natural_frequency_hz": self.natural_frequency_hz(),
            "mean_power_kw": 2 * np.pi * torque.mean() * self.turns_per_hour / 3.6e6,
            "peak_power_kw": torque.max() * self.speed_rad_s / 1000,
            "max_pin_force_kn": max(pin.force_n.max() for pin in pins) / 1000,
            "max_pin_pv_mpa_m_s": max(pin.pv_mpa_m_s.max() for pin in pins),
            **{f"{part}_wear_um": 1000 * mm_h * design["limits.life_h"] for part, mm_h in wear_rates.items()},
            "life_h": life_h,
            "life_million_sheets": life_h * design["machine.sheets_per_hour"] / 1e6,
            "life_shift_years": life_h / 2040,
            "post_height_mm": post,
            "overall_width_mm": 2 * half_width,
            "overall_height_mm": highest(self.pin_height).max() + post - underside,
        }

    def max_pin_pressure_mpa(self):
        return max(pin.pressure_mpa.max() for pin in self.pins.values())


def pin_above(foot, guide_x_mm, length_mm):
    """The upper end of a bar that stands on `foot` and ends on a vertical guide."""
    return foot + length_mm * np.exp(1j * np.arccos((guide_x_mm - foot.real) / length_mm))
