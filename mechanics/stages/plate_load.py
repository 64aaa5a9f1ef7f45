"""The load that the plate puts on each lever."""

import numpy as np

from mechanics.base.arrays import OUTWARD, Array, Number, front_rear_mean, is_set, plus, side_difference, side_sum
from mechanics.base.lazy import lazy
from mechanics.base.units import GRAVITY_M_S2
from mechanics.formulas.bars import Moving, Pace
from mechanics.stages.cut import Cut

LEVERS_PER_SIDE = 2


class PlateLoad:
    """What each lever must push up: the cut, the plate's weight and inertia, and the friction of its guides.

    In N: R + (m (g + a)/2 ± m (i/span)² Δa)/2, with R its support's share of the cut, m the plate's mass, a its
    acceleration, i its radius of gyration and Δa the right side's acceleration minus the left's. It holds for small tilts.
    """

    def __init__(self, cut: Cut, support: Moving, speed_rad_s: Number, pace: Pace | None = None) -> None:
        """``pace`` is how a twisting shaft turns. A drive puts its own bars at that pace too."""
        self.pace = pace
        acceleration = pace.of(support.rate, support.acceleration) if pace else support.acceleration
        machine, to_m_s2 = cut.design.machine, speed_rad_s**2 / 1000
        side_kg = machine.plate_mass_kg / 2
        load = cut.supports.side_force_n + (side_kg * GRAVITY_M_S2 + side_sum(acceleration) * (side_kg * to_m_s2 / 2))
        # Sides that move alike do not tilt the plate, and stay one row.
        if acceleration.shape[-2] > 1 and is_set(machine.plate_gyration_mm):
            tilting_mass = machine.plate_mass_kg * (machine.plate_gyration_mm / cut.span_mm) ** 2
            load = load + side_difference(acceleration) * (OUTWARD * (tilting_mass * to_m_s2))
        self.frictionless_n: Array = plus(load * (1 / LEVERS_PER_SIDE), cut.supports.beyond_half_n)
        self._support, self._guide_friction = support, cut.design.friction.guide

    @lazy
    def _friction(self) -> Array:
        return np.sign(side_sum(self._support.rate)) * (self._guide_friction / 2)

    def guide_friction_n(self, outward_thrust_n: Array) -> Number:
        """Each lever's share of the friction from the side load that the two sides do not cancel."""
        if outward_thrust_n.shape[-2] == 1:
            return 0.0
        return self._friction * np.abs(front_rear_mean(side_difference(outward_thrust_n)))

    def guide_loss_nmm(self, outward_thrust_n: Array) -> Array:
        """That friction's work per radian of the shaft, for the whole plate."""
        return LEVERS_PER_SIDE * self.guide_friction_n(outward_thrust_n) * side_sum(self._support.rate)
