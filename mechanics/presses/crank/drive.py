"""The drive of the crank press: a two-armed crank, and a coupler, a rocker and a link on each side."""

from typing import ClassVar

import numpy as np

from mechanics.base.arrays import Array, Number, largest, pair, peak, side_sum, smallest, trough
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.formulas.bars import Moving
from mechanics.formulas.strength import disc_mass_kg
from mechanics.formulas.torsion import disc_inertia_kg_m2
from mechanics.presses.crank.loads import crank_loads
from mechanics.presses.crank.motion import Linkage, Sides, knee_at_dead_points, move
from mechanics.stages.chain import Press
from mechanics.stages.dimensions import Gap
from mechanics.stages.drive import Drive, Loads, Member, Obstacle, side_error
from mechanics.stages.plate_load import LEVERS_PER_SIDE, PlateLoad

_LOOP = tuple(f"crank.{name}_mm" for name in ("coupler", "crank", "rocker", "half_span", "pivot_height"))


class CrankDrive(Drive):
    """Two four-bars on one crank. The right crank and coupler are stretched in line at a shaft angle of 180°."""

    sheets_per_turn = 1
    pin_labels: ClassVar = {
        "crank_pin": Text("Crank pin"),
        "coupler_knee": Text("Coupler's knee"),
        "knee": Text("Knee pin"),
        "pivot": Text("Pivot"),
        "upper_pin": Text("Upper pin"),
    }
    stroke_keys = ("crank.crank_mm", "crank.coupler_mm")
    toggle_joint = "knee"
    toggle_hint = Text("Coupler and arm angle must close both toggles together.")
    members = (
        Member(
            "coupler",
            Text("Coupler"),
            "crank.coupler_mm",
            "crank.coupler_mass_kg",
            ("crank_pin", "coupler_knee"),
            carries_cut=False,
        ),
        Member("rocker", Text("Rocker"), "crank.rocker_mm", "crank.rocker_mass_kg", ("pivot", "knee")),
        Member("link", Text("Link"), "crank.link_mm", "crank.link_mass_kg", ("knee", "upper_pin")),
    )

    @property
    def span_mm(self) -> Number:
        return 2 * self.design.crank.half_span_mm

    @lazy
    def sweep_mm(self) -> tuple[Number, Number, Number]:
        crank, knee, boss = self.design.crank, self.linkage.knee, self.boss_radius_mm
        hub = largest((crank.crank_mm + boss, self.design.machine.shaft_diameter_mm / 2))
        return (
            largest((crank.half_span_mm, peak(knee.real))) + boss,
            smallest((-hub, crank.pivot_height_mm - boss, trough(knee.imag) - boss)),
            largest((hub, peak(knee.imag) + boss)),
        )

    @lazy
    def sides(self) -> Sides:
        crank, design = self.design.crank, self.design
        return Sides(
            crank.crank_mm + side_error(design, "crank_mm"),
            crank.coupler_mm + side_error(design, "coupler_mm") - self.play_mm("crank_pin", "coupler_knee"),
            crank.rocker_mm + side_error(design, "rocker_mm") - self.play_mm("pivot"),
            crank.link_mm + side_error(design, "link_mm") - self.play_mm("knee", "upper_pin"),
            crank.half_span_mm
            + side_error(design, "pivot_x_mm")
            + 1j * (crank.pivot_height_mm + side_error(design, "pivot_y_mm")),
            crank.half_span_mm,
        )

    @lazy
    def _rocker_at_dead_points(self) -> list[Array]:
        return [knee - self.sides.pivot for knee in knee_at_dead_points(self.sides)]

    @lazy
    def linkage(self) -> Linkage:
        right_arm = np.angle(self.drawn._rocker_at_dead_points[0] + self.drawn.sides.pivot) - np.pi
        left_arm = right_arm + np.radians(self.design.crank.arm_angle_deg + self.design.condition.arm_angle_deg)
        return move(self.sides, pair(np.pi - left_arm, right_arm), self.angle_rad)

    @property
    def upper_pin(self) -> Moving:
        return self.linkage.upper_pin

    @lazy
    def toggle_open_rad(self) -> Array:
        """The rocker's angle from the vertical."""
        rocker = self.linkage.rocker.vector
        return np.arctan2(-rocker.real, rocker.imag)

    @lazy
    def swing_deg(self) -> Number:
        """The rocker's angle between the dead points."""
        stretched, folded = self._rocker_at_dead_points
        return peak(np.atleast_2d(np.degrees(np.angle(folded / stretched))))

    @property
    def _transmission_sine(self) -> Array:
        sine = np.abs(self.linkage.coupler_cross_rocker) / (self.sides.coupler_mm * self.sides.rocker_mm)
        return np.minimum(sine, 1.0)

    @lazy
    def transmission_angle_deg(self) -> Array:
        """The acute angle between coupler and rocker."""
        return np.degrees(np.arcsin(self._transmission_sine))

    @lazy
    def least_transmission_angle_deg(self) -> Number:
        return np.degrees(np.arcsin(trough(self._transmission_sine)))

    @lazy
    def max_link_angle_deg(self) -> Array:
        link = self.linkage.link
        return np.degrees(np.arcsin(peak(np.abs(link.vector.real) / link.length_mm)))

    def loads(self, plate: PlateLoad) -> Loads:
        return crank_loads(self.design, self.linkage, plate, self.speed_rad_s)

    @property
    def rotor_inertia_kg_m2(self) -> Number:
        """A front and a rear disc that just hold the crank pins' eyes, each half as thick as a pin is long, and four pins."""
        crank_mm, pins = self.design.crank.crank_mm, self.design.pins
        pin_kg = disc_mass_kg(pins.diameter_mm / 2, pins.length_mm)
        return disc_inertia_kg_m2(crank_mm + self.boss_radius_mm, pins.length_mm) + 4 * pin_kg * crank_mm**2 / 1e6

    @property
    def linkage_inertia_kg_m2(self) -> Number:
        crank, bars = self.design.crank, self.linkage
        one_linkage = (
            bars.coupler.inertia_at_shaft_kg_m2(crank.coupler_mass_kg)
            + bars.rocker.inertia_at_shaft_kg_m2(crank.rocker_mass_kg)
            + bars.link.inertia_at_shaft_kg_m2(crank.link_mass_kg)
        )
        return LEVERS_PER_SIDE * side_sum(one_linkage)

    def points(self) -> dict[str, Array]:
        linkage = self.linkage
        return {
            "crank_pin": linkage.crank_pin,
            "knee": linkage.knee,
            "pivot": np.broadcast_to(self.sides.pivot, linkage.knee.shape),
            "upper_pin": linkage.knee + linkage.link.vector,
        }

    def gaps(self) -> list[Gap]:
        design = self.design
        crank, pin, clearance = design.crank, design.pins.diameter_mm, design.limits.clearance_mm
        linkage = self.linkage
        hub = largest((crank.crank_mm + pin / 2, design.machine.shaft_diameter_mm / 2))
        return [
            (
                smallest((crank.rocker_mm, crank.link_mm, crank.coupler_mm)) - pin,
                Text("the two pins of a link"),
                lambda: Text("Make every link at least {length:mm} long, or the pins thinner.", length=pin + clearance),
            ),
            (
                smallest((crank.coupler_mm - crank.crank_mm, np.hypot(crank.half_span_mm, crank.pivot_height_mm)))
                - pin / 2
                - hub,
                Text("the crank and a knee or pivot"),
                lambda: Text("Widen the span, shorten the crank, or make the pins thinner."),
            ),
            (
                2 * trough(linkage.knee.real) - pin,
                Text("the two knees"),
                lambda: Text("Widen the span, shorten the crank, or make the pins thinner."),
            ),
            (
                trough(linkage.upper_pin.value) - crank.pivot_height_mm - pin,
                Text("a pivot and the upper pin at the bottom"),
                lambda: Text("Lengthen rocker and link, shorten the crank, or make the pins thinner."),
            ),
        ]

    def dimension_obstacles(self) -> list[Obstacle]:
        sides = self.sides
        ground = np.abs(sides.pivot)
        stretched, folded = self._rocker_at_dead_points
        # Where the rocker swings through the horizontal, the knee is furthest from the guide between the dead points.
        innermost = np.where(stretched.imag * folded.imag < 0, sides.rocker_mm, -folded.real)
        lean = sides.guide_x_mm - sides.pivot.real
        furthest = largest(np.abs(each) for each in (lean + innermost, lean - stretched.real, lean - folded.real))
        return [
            Obstacle(
                sides.coupler_mm + sides.rocker_mm > ground + sides.crank_mm,
                Text(
                    "The loop cannot close: coupler and rocker together do not reach from the crank pin to the pivot."
                ),
                _LOOP,
            ),
            Obstacle(
                np.abs(sides.coupler_mm - sides.rocker_mm) < ground - sides.crank_mm,
                Text("The loop cannot close: coupler and rocker differ too much for the crank to make a whole turn."),
                _LOOP,
            ),
            Obstacle(
                sides.link_mm > furthest,
                Text("The link is too short to reach from the knee to the plate's support."),
                ("crank.link_mm", *_LOOP),
            ),
        ]


class CrankPress(Press):
    drive_type = CrankDrive
    drive: CrankDrive
