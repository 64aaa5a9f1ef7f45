"""A third press in one folder, as small as one can be: an eccentric under each support pushes a rod straight up.

It is the worked example for docs/development.md. A press of Diecut's own lies in mechanics/presses/, and the registry
names it. One from outside, like this, registers itself on import, which is how a study's worker processes come to know it.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import numpy as np

from mechanics.base.arrays import OUTWARD, cross, side_sum
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.design.declaration import number
from mechanics.design.design import Design, section
from mechanics.formulas.bars import Moving, raise_strut, strut_thrust
from mechanics.presses import register
from mechanics.presses.record import MOST_WORN_PIN, Record, headline_with
from mechanics.presses.search_space import SearchSpace
from mechanics.stages import outputs
from mechanics.stages.chain import Press
from mechanics.stages.drive import Drive, Joint, Loads, Obstacle, side_error
from mechanics.stages.plate_load import LEVERS_PER_SIDE


@dataclass(frozen=True)
class Toy:
    half_span_mm: float = number(400, "mm", "Half span", "From the middle to each eccentric.", (100, 2000), common=True)
    throw_mm: float = number(40, "mm", "Throw", "Half of the stroke.", (1, 500), (10, 80), common=True)
    rod_mm: float = number(300, "mm", "Rod", "From the eccentric up to the plate.", (5, 3000), (150, 600), common=True)


@dataclass(frozen=True)
class ToyDesign(Design):
    toy: Toy = section(Toy(), Text("Eccentrics and rods"), "toy")


class ToyDrive(Drive):
    """The two eccentrics are geared to turn as mirror images. The rods are massless, and nothing rubs."""

    sheets_per_turn = 1
    pin_labels: ClassVar = {"eccentric": Text("Eccentric"), "upper_pin": Text("Upper pin")}
    stroke_keys = ("toy.throw_mm",)

    @property
    def span_mm(self):
        return 2 * self.design.toy.half_span_mm

    @lazy
    def _arm(self):
        return -1j * self.design.toy.throw_mm * np.exp(1j * self.angle_rad)

    @lazy
    def _centre(self):
        error = side_error(self.design, "pivot_x_mm") + 1j * side_error(self.design, "pivot_y_mm")
        return self.design.toy.half_span_mm + error

    @lazy
    def _rod_and_pin(self):
        toy, foot = self.design.toy, Moving(self._centre + self._arm, 1j * self._arm, -self._arm)
        return raise_strut(foot, toy.half_span_mm, toy.rod_mm - self.play_mm("eccentric", "upper_pin"))

    @property
    def upper_pin(self):
        return self._rod_and_pin[1]

    @property
    def toggle_open_rad(self):
        return np.abs(np.angle(self._rod_and_pin[0].vector / self._arm))

    @property
    def sweep_mm(self):
        reach = self.design.toy.throw_mm + self.boss_radius_mm
        return self.design.toy.half_span_mm + reach, -reach, reach

    def points(self):
        foot = self._centre + self._arm
        return {"centre": foot - self._arm, "eccentric": foot, "upper_pin": foot + self._rod_and_pin[0].vector}

    def loads(self, plate):
        rod = self._rod_and_pin[0]
        thrust = strut_thrust(rod, plate.frictionless_n, 0.0)
        torque = LEVERS_PER_SIDE * side_sum(cross(self._arm, thrust))
        return Loads(
            joints={"eccentric": Joint(abs(thrust), rod.turn_rate - 1), "upper_pin": Joint(abs(thrust), rod.turn_rate)},
            shaft_force_n=abs(side_sum(OUTWARD * thrust.real + 1j * thrust.imag)),
            torque_nmm=torque,
            friction_torque_nmm=np.zeros_like(torque),
            settled=np.True_,
        )

    def gaps(self):
        between_pins_mm = self.design.toy.rod_mm - self.design.pins.diameter_mm
        return [(between_pins_mm, Text("the two pins of a rod"), lambda: Text("Lengthen the rod."))]

    def dimension_obstacles(self):
        toy = self.design.toy
        return [Obstacle(toy.rod_mm > toy.throw_mm, Text("The rod must be longer than the throw."), ("toy.rod_mm",))]


class ToyPress(Press):
    drive_type = ToyDrive


TOY = Record(
    name="toy",
    label=Text("Toy press"),
    press=ToyPress,
    design_type=ToyDesign,
    presets={"toy": Text("Sound design")},
    preset_folder=Path(__file__).parent,
    figures=outputs.by_key(*outputs.MOTION_FIGURES, outputs.PIN_STRESS, *outputs.LOAD_FIGURES),
    channels=outputs.all_channels(
        (), ToyDrive.pin_labels, {"torque_nm", "eccentric_pressure_{side}_mpa", "eccentric_wear_{side}_um"}
    ),
    worn_parts=MOST_WORN_PIN,
    headline=headline_with({"max_pin_force_kn": Text("Pin force"), "max_contact_stress_mpa": Text("Pin pressure")}),
    method=Text("Each rod is a massless strut, and nothing rubs."),
    bars=(("centre", "eccentric"), ("eccentric", "upper_pin")),
    search=SearchSpace(
        holding_stroke=lambda design, stroke_mm, varied: {"toy.throw_mm": stroke_mm / 2},
        bounds=lambda design: {"toy.rod_mm": (150, 600)},
        first_goal="torque",
        first_sweep=("toy.rod_mm", "toy.half_span_mm", "peak_torque_nm"),
    ),
)
register(TOY)
