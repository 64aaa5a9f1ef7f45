"""The reference model of the crank press."""

from functools import cache

import numpy as np

from tests.reference import methods
from tests.reference.methods import ANGLE_RAD, SIDE, STEPS, Bar, by_side, moment, side_errors
from tests.reference.press import STEEL_KG_M3, Press, pin_above


class CrankPress(Press):
    sheets_per_turn = 1

    def __init__(self, design, row=None, whole=None):
        super().__init__(design, row, whole)
        self.span_mm = 2 * design["crank.half_span_mm"]
        self.crank_mm = self.length_mm(design["crank.crank_mm"], "crank_mm")
        self.coupler_mm = self.length_mm(design["crank.coupler_mm"], "coupler_mm", "crank_pin", "coupler_knee")
        self.rocker_mm = self.length_mm(design["crank.rocker_mm"], "rocker_mm", "pivot")  # the knee pin is fixed in it
        self.link_mm = self.length_mm(design["crank.link_mm"], "link_mm", "knee", "upper_pin")
        self.pivot = SIDE * (self.span_mm / 2 + side_errors(design, "pivot_x_mm")) + 1j * (
            design["crank.pivot_height_mm"] + side_errors(design, "pivot_y_mm")
        )
        self.stretched_rad = self._lean_rad(0, self.coupler_mm + self.crank_mm)
        self.folded_rad = self._lean_rad(0, self.coupler_mm - self.crank_mm)
        # At 180° the right arm of the press as drawn points at its knee.
        right_arm = np.angle(self.drawn.knee_at(self.drawn.stretched_rad)[1, 0]) - np.pi
        lead = np.radians(design["crank.arm_angle_deg"] + design["condition.arm_angle_deg"])
        self.arms_rad = np.array([[right_arm + lead], [right_arm]])
        self.lean_rad = cache(lambda turn: self._lean_rad(self.crank_pin(turn), self.coupler_mm))

    def knee_at(self, lean_rad):
        """With each rocker leaning that far from the vertical towards the shaft."""
        return self.pivot + self.rocker_mm * (1j * np.cos(lean_rad) - SIDE * np.sin(lean_rad))

    def _lean_rad(self, point, distance_mm):
        """The lean that puts the knee at that distance from the point."""
        return methods.bisect(lambda lean: distance_mm - abs(self.knee_at(lean) - point), -0.5, 1.3)

    def crank_pin(self, turn):
        return self.crank_mm * np.exp(1j * (self.arms_rad + ANGLE_RAD + turn))

    def knee(self, turn):
        return self.knee_at(self.lean_rad(turn))

    def upper_pin(self, turn):
        return pin_above(self.knee(turn), SIDE * self.span_mm / 2, self.link_mm)

    def joints(self):
        return {
            "crank_pin": self.crank_pin(0),
            "knee": self.knee(0),
            "pivot": self.pivot.repeat(STEPS, axis=1),
            "upper_pin": self.upper_pin(0),
        }

    def extent_mm(self):
        design, knee, boss = self.design, self.knee(0), self.boss_mm
        hub = max(design["crank.crank_mm"] + boss, design["machine.shaft_diameter_mm"] / 2)
        underside = min(-hub, design["crank.pivot_height_mm"] - boss, knee.imag.min() - boss)
        return max(self.span_mm / 2, abs(knee.real).max()) + boss, underside, max(hub, knee.imag.max() + boss)

    def rotor_kg_m2(self):
        """Two discs out to the crank pins' eyes, together as thick as a pin is long, and four pins as points."""
        crank, pin, length = (
            self.design[key] / 1000 for key in ("crank.crank_mm", "pins.diameter_mm", "pins.length_mm")
        )
        disc = crank + self.boss_mm / 1000
        disc_kg, pin_kg = (STEEL_KG_M3 * np.pi * radius**2 * length for radius in (disc, pin / 2))
        return disc_kg * disc**2 / 2 + 4 * pin_kg * crank**2

    def loads(self, design, turning):
        plate = self.plate_equations(design, turning)
        coupler = Bar(self.crank_pin, self.knee, design["crank.coupler_mass_kg"], turning)
        rocker = Bar(lambda turn: self.pivot, self.knee, design["crank.rocker_mass_kg"], turning)
        link = Bar(self.knee, self.upper_pin, design["crank.link_mass_kg"], turning)
        # A joint's force and friction couple are those on the first body from the second; its rate is the first's on the second.
        turn_rates = {
            "crank_pin": coupler.turn_rate - 1,  # coupler, crank
            "coupler_knee": coupler.turn_rate - rocker.turn_rate,  # coupler, rocker
            "knee": link.turn_rate - rocker.turn_rate,  # link, rocker
            "pivot": rocker.turn_rate,  # rocker, frame
            "upper_pin": link.turn_rate,  # link, plate
        }
        pin_arm = methods.friction_circle_mm(design["friction.pin"], design["pins.diameter_mm"])

        def named(forces):
            return dict(zip(turn_rates, forces[0::2] + 1j * forces[1::2], strict=True))

        def couples(force):
            return {name: -np.sign(turn_rates[name]) * pin_arm * abs(force[name]) for name in force}

        def imbalance(forces, before):
            force, couple = named(forces), couples(named(before))
            return [
                plate(-force["upper_pin"], -named(before)["upper_pin"]),
                *link.imbalance(force["knee"], force["upper_pin"], couple["knee"] + couple["upper_pin"]),
                *coupler.imbalance(
                    force["crank_pin"], force["coupler_knee"], couple["crank_pin"] + couple["coupler_knee"]
                ),
                *rocker.imbalance(
                    force["pivot"],
                    -force["knee"] - force["coupler_knee"],
                    couple["pivot"] - couple["knee"] - couple["coupler_knee"],
                ),
            ]

        force = named(methods.solve_free_bodies(imbalance, 10))
        on_crank_nmm = moment(self.crank_pin(0), force["crank_pin"]) + couples(force)["crank_pin"]
        pins = {name: (force[name], turn_rates[name]) for name in force}
        return self.shaft_loads(design, force["crank_pin"], on_crank_nmm) | {"pins": pins}

    def transmission_angle_deg(self):
        """The acute angle between coupler and rocker, by the law of cosines."""
        diagonal = abs(self.pivot - self.crank_pin(0))
        cosine = (self.coupler_mm**2 + self.rocker_mm**2 - diagonal**2) / (2 * self.coupler_mm * self.rocker_mm)
        return np.degrees(np.arccos(abs(cosine)))

    def channels(self):
        return super().channels() | {
            **by_side("rocker_angle_{}_deg", np.degrees(self.lean_rad(0))),
            **by_side("transmission_angle_{}_deg", self.transmission_angle_deg()),
        }

    def figures(self):
        left, right = np.degrees(self.lean_rad(0))
        return super().figures() | {
            "min_transmission_angle_deg": self.transmission_angle_deg().min(),
            "swing_deg": np.degrees(self.folded_rad - self.stretched_rad).max(),
            "max_link_angle_deg": abs(np.angle(self.upper_pin(0) - self.knee(0), deg=True) - 90).max(),
            "max_rocker_difference_deg": abs(right - left).max(),
            "max_contact_stress_mpa": self.max_pin_pressure_mpa(),
        }
