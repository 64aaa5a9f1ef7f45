"""The interface that a press writes: how its mechanism moves, and which forces act in it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from mechanics.base.arrays import OUTWARD, Array, Number, front_rear_mean, is_set, pair, peak, turn_mean
from mechanics.base.lazy import Deferred, lazy, with_deferred_fields
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas.bars import Moving
from mechanics.stages.dimensions import Gap, Proportion
from mechanics.stages.plate_load import PlateLoad

BOSS_RADIUS_PER_PIN_DIAMETER = 0.65  # the eye of a link around its pin


@dataclass(frozen=True)
class Obstacle:
    """A reason why a design cannot be built or run."""

    clear: Number  # True for each design that it does not stop
    reason: Text
    suspects: tuple[str, ...]  # the parameters that could cure it, likeliest first


@dataclass(frozen=True)
class Joint:
    force_n: Array  # the size of the force on one pin
    turn_rate: Array  # of the bush on the pin, per turn of the shaft


@with_deferred_fields
@dataclass(frozen=True)
class Loads:
    """The forces in a drive at every step. Joint forces are for one lever, and torques for the whole shaft.

    Where the plate loads the front and the rear levers differently, every array has a value for each by broadcasting. A
    drive then gives each torque as if all levers bore what those do, and the shaft takes the mean of the two.
    """

    joints: Mapping[str, Joint]
    shaft_force_n: Array  # on each of the two main bearings
    torque_nmm: Deferred
    friction_torque_nmm: Deferred  # summed from each place that rubs, not from the torque
    settled: Array  # False where friction jams the linkage

    @lazy
    def peak_joint_force_n(self) -> dict[str, Number]:
        return {name: peak(joint.force_n) for name, joint in self.joints.items()}

    @lazy
    def torque_nm(self) -> Array:
        return front_rear_mean(np.asarray(self.torque_nmm)) / 1000

    @property
    def friction_torque_nm(self) -> Array:
        return front_rear_mean(np.asarray(self.friction_torque_nmm)) / 1000

    @lazy
    def peak_torque_nm(self) -> Number:
        return peak(np.abs(self.torque_nm))

    @lazy
    def mean_torque_nm(self) -> Array:
        """The cut's work plus friction. Weight, inertia and springs give back over a turn what they take."""
        return turn_mean(self.torque_nm)


@dataclass(frozen=True)
class SprungLoads(Loads):
    """Of a drive whose rollers are held on their cams by springs."""

    contact_force_n: Array  # negative where the cam would have to pull
    spring_force_n: Array
    spring_needed_n: Array  # the least that keeps the roller on the cam


@dataclass(frozen=True)
class Member:
    """A lever or link. Its mass and length give its section, and a study that changes its length changes its mass."""

    name: str
    label: Text
    length_key: str
    mass_key: str
    joints: tuple[str, str]  # the pins at its ends
    carries_cut: bool = True  # whether it stands under the plate at the top


class Surfaces:
    """The parts that touch and wear, other than pins. This empty one serves a press that has only pins."""

    labels: ClassVar[Mapping[str, Text]] = {}

    @property
    def calibrated(self) -> bool:
        return True

    @property
    def wear_mm_h(self) -> Mapping[str, Array]:
        """How fast each part wears, by the names in ``labels``."""
        return {}


def side_error(design: Design, name: str) -> Number:
    """The left and the right side's error of that name, on the side axis."""
    return pair(getattr(design.errors_left, name), getattr(design.errors_right, name))


class Drive(ABC):
    """The mechanism between the shaft and the plate's supports, for one design or a batch of them.

    A new press gives the three class values and the abstract members. Each side is solved in its own mirror image, in mm
    and N, with rates per radian of the shaft. Nothing here raises for a design that cannot be built: it gives NaN, and an
    obstacle says why.
    """

    sheets_per_turn: ClassVar[int]
    pin_labels: ClassVar[Mapping[str, Text]]
    stroke_keys: ClassVar[tuple[str, ...]]  # the parameters to blame if the stroke is wrong
    members: ClassVar[tuple[Member, ...]] = ()
    toggle_joint: ClassVar[str] = "upper_pin"  # where a drawing marks a toggle that does not close
    toggle_hint: ClassVar[Text] = Text("Correct the errors of the parts, or renew worn ones.")

    def __init__(
        self, design: Design, angle_rad: Array, drawn: Self | None = None, worn_mm: Mapping[str, Array] | None = None
    ) -> None:
        """A drive with errors is given ``drawn``, its twin without them. An old one is given its wear, by pin and part."""
        self.design, self.angle_rad, self._drawn, self.worn_mm = design, angle_rad, drawn, worn_mm or {}
        self.speed_rad_s: Number = design.machine.sheets_per_hour * (2 * np.pi / 3600 / self.sheets_per_turn)

    @property
    @abstractmethod
    def span_mm(self) -> Number:
        """The distance between the plate's supports."""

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

    @abstractmethod
    def points(self) -> dict[str, Array]:
        """Where each joint is, by name, with x pointing away from the shaft on both sides. One is ``upper_pin``."""

    @abstractmethod
    def loads(self, plate: PlateLoad) -> Loads:
        """The forces with which it carries that load, with a joint for each of ``pin_labels``."""

    @abstractmethod
    def dimension_obstacles(self) -> list[Obstacle]:
        """What stops it being put together, found from its dimensions alone."""

    # A press overrides these where it has more to say.

    @classmethod
    def following_masses(cls, before: Design, after: Design) -> dict[str, Number]:
        """By key, the masses that go with the sizes of ``after``, which may be a batch. A bar keeps its section."""
        return {
            member.mass_key: before.value(member.mass_key)
            * after.value(member.length_key)
            / before.value(member.length_key)
            for member in cls.members
            if is_set(after.value(member.length_key) != before.value(member.length_key))
            and before.value(member.mass_key)
        }

    @property
    def depth_mm(self) -> Number:
        """From front to back, of what stands under each support."""
        return self.design.pins.length_mm

    def gaps(self) -> list[Gap]:
        """Between its own parts, where they come closest."""
        return []

    def proportions(self) -> list[Proportion]:
        """Of its parts other than pins, bars and shaft."""
        return []

    def check_tables(self) -> None:  # noqa: B027
        """Raises if a measured table is malformed, which no other parameter could cure."""

    def shape_obstacles(self) -> list[Obstacle]:
        """What stops it being put together that shows only over a whole turn."""
        return []

    def running_obstacles(self, loads: Loads) -> list[Obstacle]:
        """What stops a drive that can be put together from running."""
        return []

    @property
    def rotor_inertia_kg_m2(self) -> Number:
        """Of what is fixed on the shaft, as drawn in solid steel, without the shaft itself."""
        return 0.0

    @property
    def linkage_inertia_kg_m2(self) -> Number:
        """Of all that moves between the shaft and the plate, as the shaft feels it at each step."""
        return 0.0

    def surfaces(self, loads: Loads) -> Surfaces:
        return Surfaces()

    def valid(self, loads: Loads) -> Array:
        """The steps at which the model holds."""
        return np.ones(self.angle_rad.shape, dtype=bool)

    @lazy
    def unbounded(self) -> bool:
        """Whether the motion has an infinite acceleration, so that loads have no peak."""
        return False

    # These serve every press as they are.

    @property
    def drawn(self) -> Self:
        """The same drive, new and free of errors."""
        return self._drawn or self

    @property
    def boss_radius_mm(self) -> Number:
        return BOSS_RADIUS_PER_PIN_DIAMETER * self.design.pins.diameter_mm

    def play_mm(self, *pin_names: str) -> Number:
        """How much clearance and wear at these pins shorten a link under load: half the clearance at each, and its wear."""
        play = side_error(self.design, "clearance_mm") * (len(pin_names) / 2)
        return play + sum(self.worn_mm[name] for name in pin_names) if self.worn_mm else play

    def joints(self) -> dict[str, Array]:
        """Each joint as x + iy in mm, indexed by side (left, right) and step."""
        return {name: OUTWARD * point.real + 1j * point.imag for name, point in self.points().items()}
