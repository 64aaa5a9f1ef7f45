"""Positions, velocities and accelerations of the crank press's two four-bars."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import OUTWARD, Array, Number, Point, vector
from mechanics.base.lazy import lazy
from mechanics.formulas.bars import Bar, Moving, raise_strut
from mechanics.stages.whole_turn import kept_for_a_whole_turn


@dataclass(frozen=True)
class Sides:
    """Each side's own dimensions, in its mirror image."""

    crank_mm: Number
    coupler_mm: Number
    rocker_mm: Number
    link_mm: Number
    pivot: Point
    guide_x_mm: Number


@dataclass(frozen=True)
class Linkage:
    crank_pin: Array
    knee: Array
    coupler: Bar
    rocker: Bar
    link: Bar
    upper_pin: Moving
    coupler_cross_rocker: Array

    @lazy
    def joint_rates(self) -> dict[str, Array]:
        """How fast each bush turns on its pin."""
        coupler, rocker, link = self.coupler.turn_rate, self.rocker.turn_rate, self.link.turn_rate
        return {
            "crank_pin": coupler - OUTWARD,
            "coupler_knee": coupler - rocker,
            "knee": link - rocker,
            "pivot": rocker,
            "upper_pin": link,
        }

    @lazy
    def joint_directions(self) -> dict[str, Array]:
        return {name: np.sign(rate) for name, rate in self.joint_rates.items()}

    @lazy
    def push_per_moment(self) -> tuple[Array, Array]:
        """The coupler's force on the knee, for a unit moment on the coupler and for one on the rocker."""
        per_cross = -1.0 / self.coupler_cross_rocker
        return self.rocker.vector * per_cross, self.coupler.vector * per_cross


def triangle_apex(base: Point, from_start_mm: Number, from_end_mm: Number) -> Array:
    """The point at those distances from the ends of ``base``, seen from its start and on its left.

    Taking the left one always is the assembly branch: the knee stays above the line from crank pin to pivot.

    >>> complex(triangle_apex(4 + 0j, 5, 3))
    (4+3j)
    """
    inverse_squared = 1 / (base.real**2 + base.imag**2)
    along = (from_start_mm**2 - from_end_mm**2) / 2 * inverse_squared + 0.5
    return base * (along + 1j * np.sqrt(from_start_mm**2 * inverse_squared - along * along))


def knee_at_dead_points(sides: Sides) -> tuple[Array, Array]:
    """The knee with crank and coupler stretched in line, and folded."""
    return (
        triangle_apex(sides.pivot, sides.coupler_mm + sides.crank_mm, sides.rocker_mm),
        triangle_apex(sides.pivot, sides.coupler_mm - sides.crank_mm, sides.rocker_mm),
    )


@kept_for_a_whole_turn
def _turning(angle_rad: Array) -> Array:
    right = vector(np.cos(angle_rad), np.sin(angle_rad))
    return np.concatenate((right.conjugate(), right))


def move(sides: Sides, arm_at_zero_rad: Number, angle_rad: Array) -> Linkage:
    """Both four-bars at the given shaft angles, in mm, with rates per radian of the shaft.

    The knee is where the circles about the crank pin and the pivot cross. Differentiating crank + coupler = pivot + rocker,
    once and twice, gives the bars' turning. It is NaN where the loop cannot close. In its mirror image the left arm turns
    backwards.
    """
    crank_pin = _turning(angle_rad) * (sides.crank_mm * np.exp(1j * arm_at_zero_rad))
    to_pivot = sides.pivot - crank_pin
    coupler = triangle_apex(to_pivot, sides.coupler_mm, sides.rocker_mm)
    rocker = coupler - to_pivot
    coupler_conjugate, rocker_conjugate = coupler.conjugate(), rocker.conjugate()

    # The knee moves alike as part of either bar. Projecting on one bar leaves the other's turning.
    crossed = (coupler_conjugate * rocker).imag
    scale = -1 / crossed
    velocity, acceleration = crank_pin * (1j * OUTWARD), -crank_pin
    coupler_rate = (velocity * rocker_conjugate).real * scale
    rocker_rate = (velocity * coupler_conjugate).real * scale
    centripetal = rocker_rate**2 * rocker
    known = acceleration - coupler_rate**2 * coupler + centripetal
    coupler_acceleration = (known * rocker_conjugate).real * scale
    rocker_acceleration = (known * coupler_conjugate).real * scale

    across_rocker = 1j * rocker
    knee = Moving(sides.pivot + rocker, across_rocker * rocker_rate, across_rocker * rocker_acceleration - centripetal)
    link, upper_pin = raise_strut(knee, sides.guide_x_mm, sides.link_mm)
    return Linkage(
        crank_pin,
        knee.value,
        Bar(coupler, sides.coupler_mm, coupler_rate, coupler_acceleration, acceleration, knee.acceleration, velocity),
        Bar(rocker, sides.rocker_mm, rocker_rate, rocker_acceleration, 0.0, knee.acceleration),
        link,
        upper_pin,
        crossed,
    )
