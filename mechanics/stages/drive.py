"""The interface that a press writes: how its mechanism moves, and which forces act in it."""

from collections.abc import Mapping
from dataclasses import dataclass

from mechanics.base.arrays import (
    Array,
    Number,
    pair,
)
from mechanics.base.text import Text
from mechanics.design import Design


@dataclass(frozen=True)
class Joint:
    force_n: Array  # the size of the force on one pin
    turn_rate: Array  # of the bush on the pin, per turn of the shaft


BOSS_RADIUS_PER_PIN_DIAMETER = 0.65  # the eye of a link around its pin


@dataclass(frozen=True)
class Loads:
    joints: Mapping[str, Joint]
    shaft_force_n: Array  # on each of the two main bearings
    torque_nmm: Array
    friction_torque_nmm: Array  # summed from each place that rubs, not from the torque
    settled: Array  # False where friction jams the linkage


def side_error(design: Design, name: str) -> Number:
    return pair(getattr(design.errors_left, name), getattr(design.errors_right, name))


@dataclass(frozen=True)
class Obstacle:
    clear: Number  # True for each design that it does not stop
    reason: Text
    suspects: tuple[str, ...]  # the parameters that could cure it, likeliest first
