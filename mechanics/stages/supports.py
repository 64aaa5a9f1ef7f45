"""How the plate's four supports share the cut, and how far they let it tip. Each is a spring that pushes and never pulls."""

import numpy as np

from mechanics.base.arrays import BEHIND, OUTWARD, Array, Number, front_and_rear, is_set, left, right, side_difference
from mechanics.base.lazy import lazy
from mechanics.design import Design

LEAST_SHARE = 0.2  # of an even share; a support that bears less is about to lift
NO_SHARE = 1e-9  # what rounding leaves on a support that has lifted


class Supports:
    """With the force F at (x, y), and the supports at (σ span/2, τ d/2) for σ, τ = ±1, each bears

        R = F/4 · (1 + σ ξ + τ η) + σ τ W        ξ = 2 x/span        η = 2 y/d

    The plate is rigid, so a height e by which one diagonal stands above the other moves W = k e/8 onto it, where k is the
    press's stiffness. W is cut back as far as keeps every R ≥ 0. Each support gives way by 4 R/k.

    Pressure beyond the front or the back supports has no balance. It is taken to act on them, and a check fails.
    """

    def __init__(self, design: Design, force_n: Array, span_mm: Number, diagonal_mm: Number = 0.0) -> None:
        self._design, self._cut_n, self._span_mm, self._diagonal_mm = design, force_n, span_mm, diagonal_mm
        self._stiffness_n_per_mm = 1000 * design.machine.stiffness_kn_per_mm
        self.levers_are_alike = not (is_set(design.job.offset_back_mm) or is_set(diagonal_mm))  # front and rear

    @lazy
    def _across(self) -> Number:
        return 2 * self._design.job.offset_mm / self._span_mm

    @lazy
    def _back(self) -> Number:
        share = 2 * self._design.job.offset_back_mm / self._design.plate.supports_apart_mm
        return np.minimum(np.maximum(share, -1.0), 1.0)

    @lazy
    def side_force_n(self) -> Array:
        offset_mm = self._design.job.offset_mm
        return self._cut_n * (0.5 + OUTWARD * offset_mm / self._span_mm if is_set(offset_mm) else 0.5)

    def diagonal_range_mm(self, least_share: float = 0.0) -> tuple[Array, Array]:
        """The lowest and the highest e with which every support bears that much of an even share."""
        even_mm, spare = self._cut_n * (2 / self._stiffness_n_per_mm), 1 - least_share
        along, aside = np.abs(self._across + self._back), np.abs(self._across - self._back)
        return even_mm * (along - spare), even_mm * (spare - aside)

    @lazy
    def _diagonal_taken_up_mm(self) -> Array:
        lowest_mm, highest_mm = self.diagonal_range_mm()
        return np.minimum(np.maximum(self._diagonal_mm, lowest_mm), highest_mm)

    @lazy
    def beyond_half_n(self) -> Number:
        """What each support bears beyond half of its side's force."""
        if self.levers_are_alike:
            return 0.0
        twisting_n = self._diagonal_taken_up_mm * (self._stiffness_n_per_mm / 8)
        return BEHIND * (self._cut_n * (self._back / 4) + OUTWARD * twisting_n)

    @lazy
    def force_n(self) -> Array:
        """On each support, without the plate's weight."""
        half_n = self.side_force_n * 0.5
        if self.levers_are_alike:
            return half_n
        force_n = half_n + self.beyond_half_n
        return np.where(force_n < self._cut_n * NO_SHARE, 0.0, force_n)

    @property
    def least_force_n(self) -> Array:
        lighter_n = self.force_n if self.levers_are_alike else np.minimum(*front_and_rear(self.force_n))
        return lighter_n if lighter_n.shape[-2] == 1 else np.minimum(left(lighter_n), right(lighter_n))

    @lazy
    def give_skew_mm(self) -> Array:
        """From left to right, by the supports' give alone."""
        return side_difference(self.side_force_n) / (self._stiffness_n_per_mm / -2)

    @lazy
    def give_skew_front_back_mm(self) -> Array:
        return self._cut_n * (-2 * self._back / self._stiffness_n_per_mm)

    @lazy
    def lift_skews_mm(self) -> tuple[Number, Number]:
        """What a lifted support adds from left to right, and from front to back: the plate tips away from it.

        The gap over it is twice the e that is not taken up. Where a whole diagonal lifts, or nothing presses, the plate is
        taken as the plane that fits all four best, and that adds nothing.
        """
        if self.levers_are_alike:
            return 0.0, 0.0
        spare_mm = (self._diagonal_mm - self._diagonal_taken_up_mm) * (self._cut_n > 0)
        if not is_set(spare_mm):
            return 0.0, 0.0
        # Of the low diagonal, it is the support further from the force that lifts.
        way = np.where(spare_mm > 0, _sign(self._back - self._across), _sign(self._back + self._across))
        return spare_mm * way, -np.abs(spare_mm) * way


def _sign(value: Number) -> Number:
    return np.sign(value) * (np.abs(value) > NO_SHARE)
