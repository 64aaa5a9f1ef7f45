"""The shaft twists: the torque and the forces of the steady motion with an elastic shaft."""

import numpy as np

from mechanics.base.arrays import Array, Number, given_or, holds, largest, peak, trough, turn_mean, worse_lever
from mechanics.base.lazy import lazy
from mechanics.base.rounding import rise_percent
from mechanics.base.text import Text
from mechanics.formulas import torsion
from mechanics.formulas.bars import Pace
from mechanics.stages.cut import Cut
from mechanics.stages.drive import Drive, Loads
from mechanics.stages.plate import Plate
from mechanics.stages.plate_load import PlateLoad

SHAFT_LENGTH_MM = 600.0  # assumed, from the flywheel to the cams or the crank
STEPS = 720  # whatever the analysis has: fewer would miss the ringing, and more would change little


def twist_counted(value: Number, rigid: Number) -> Text | None:
    """Says why a check's value is higher than the rigid figure shown elsewhere."""
    percent = rise_percent(value, rigid)
    return Text("The shaft's twist is counted, and adds {rise:percent}.", rise=percent) if percent else None


def assumed_inertia_kg_m2(drive: Drive) -> Number:
    """A third of a twisting shaft's own inertia acts at its free end."""
    shaft = torsion.disc_inertia_kg_m2(drive.design.machine.shaft_diameter_mm / 2, SHAFT_LENGTH_MM) / 3
    return drive.rotor_inertia_kg_m2 + shaft


class Twist:
    """From the rigid stages over one turn of STEPS steps. Its arrays are against the angle of the cams or the crank.

    The friction is that of the rigid loads: what the vibration adds to it would damp, and is left to the damping ratio.
    """

    def __init__(self, drive: Drive, plate: Plate, cut: Cut, rigid: Loads) -> None:
        self.drive, self._plate, self._cut, self.rigid = drive, plate, cut, rigid
        self._shaft, self._diameter_mm = drive.design.shaft, drive.design.machine.shaft_diameter_mm

    @lazy
    def stiffness_nm_per_rad(self) -> Number:
        derived = torsion.shaft_stiffness_nm_per_rad(self._diameter_mm, SHAFT_LENGTH_MM)
        return given_or(1000 * self._shaft.stiffness_knm_per_rad, derived)

    @lazy
    def rotor_inertia_kg_m2(self) -> Number:
        return given_or(self._shaft.inertia_kg_m2, assumed_inertia_kg_m2(self.drive))

    @lazy
    def inertia_kg_m2(self) -> Array:
        """All of it, at each step."""
        return self._plate.inertia_at_shaft_kg_m2 + (self.drive.linkage_inertia_kg_m2 + self.rotor_inertia_kg_m2)

    @lazy
    def natural_frequency_hz(self) -> Number:
        """With the mean inertia of the turn."""
        return torsion.natural_frequency_hz(self.stiffness_nm_per_rad, peak(turn_mean(self.inertia_kg_m2)))

    @lazy
    def motion(self) -> torsion.SteadyTwist:
        stiffness = self.stiffness_nm_per_rad
        damping_nms = 2 * self._shaft.damping_ratio * np.sqrt(stiffness * self.rotor_inertia_kg_m2)
        return torsion.steady_twist(
            self.rigid.torque_nm, self.inertia_kg_m2, stiffness, damping_nms, self.drive.speed_rad_s
        )

    @lazy
    def loads(self) -> Loads:
        """The forces at the true speed and acceleration. Its torque is the mechanism's, without the rotor's inertia."""
        pace = Pace(self.motion.speed_share**2, self.motion.acceleration)
        return self.drive.loads(PlateLoad(self._cut, self.drive.upper_pin, self.drive.speed_rad_s, pace))

    @lazy
    def is_steady(self) -> Number:
        """Whether a motion that repeats was found, and a disturbance of it dies away."""
        return trough(self.motion.found & self.motion.stable)

    @lazy
    def holds(self) -> Number:
        """Whether its numbers mean anything: the motion is steady, and no part leaves another."""
        return np.logical_and(self.is_steady, trough(self.drive.valid(self.loads)))

    @lazy
    def peak_torque_nm(self) -> Number:
        return peak(np.abs(self.motion.torque_nm))

    def or_nan(self, value: Number) -> Number:
        """For a figure, which has no value where the motion does not hold."""
        return value if holds(self.holds) else np.where(self.holds, value, np.nan)

    def or_rigid(self, elastic: Number, rigid: Number) -> Number:
        """For a strength check: the larger peak, or the rigid one where the motion does not hold and fails its own check."""
        larger = largest((elastic, rigid))
        return larger if holds(self.holds) else np.where(self.holds, larger, rigid)

    def joint_force_n(self, name: str) -> Number:
        """The peak for which a joint must be strong."""
        return self.or_rigid(self.loads.peak_joint_force_n[name], self.rigid.peak_joint_force_n[name])

    @lazy
    def pin_force_rise(self) -> Number:
        """The factor, at least 1, from the rigid peak force on any pin to that for which the pins must be strong."""
        elastic, rigid = (largest(each.peak_joint_force_n.values()) + 1e-9 for each in (self.loads, self.rigid))
        return self.or_rigid(elastic, rigid) / rigid

    def curve(self, values: Array, angle_rad: Array) -> Array:
        """For a channel of one design: at the analysis's own angles, and zero if the motion does not hold."""
        if not holds(self.holds):
            return np.zeros((1, 1))
        if angle_rad is self.drive.angle_rad:
            return values
        own_rad = self.drive.angle_rad[0]
        return np.array([np.interp(angle_rad[0], own_rad, row, period=2 * np.pi) for row in worse_lever(values)])


class NoTwist(Twist):
    """The loads of a rigid shaft, at any steps and for little work. Only its natural frequency is the true shaft's."""

    @lazy
    def motion(self) -> torsion.SteadyTwist:
        one, yes = np.ones((1, 1)), np.ones((1, 1), dtype=bool)
        return torsion.SteadyTwist(one, 0 * one, self.rigid.torque_nm, found=yes, stable=yes)

    @lazy
    def loads(self) -> Loads:
        return self.rigid
