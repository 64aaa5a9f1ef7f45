"""The cut: the force of board and frame on the plate, and the skew under it."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import (
    Array,
    Number,
    at_step,
    is_set,
    left,
    plus,
    right,
    side_difference,
    trough,
    turn_mean,
)
from mechanics.base.errors import DesignError
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.stages.supports import Supports


def height_under_job(support_mm: Array, offset_mm: Number, span_mm: Number) -> Array:
    """The plate's height at the centre of pressure: left + (right − left) (½ + offset/span).

    >>> height_under_job(np.array([[10.0], [14.0]]), 200, 800).item()
    13.0
    """
    if support_mm.shape[-2] == 1 and not is_set(offset_mm):
        return support_mm
    return left(support_mm) + side_difference(support_mm) * (0.5 + offset_mm / span_mm)


def force_curve_shape(design: Design) -> tuple[Array, Array]:
    """Depth and force as shares of the board's thickness and the job's force."""
    if not design.job.force_curve:
        return np.array([0.0, 1.0]), np.array([0.0, 1.0])
    depth, force = np.array(design.job.force_curve).T
    if (
        len(depth) < 2
        or depth[0] != 0
        or force[0] != 0
        or (np.diff(depth) <= 0).any()
        or force.min() < 0
        or not force.any()
    ):
        message = Text(
            "job.force_curve must start at 0, 0 and go on with rising depths and forces that are not negative."
        )
        raise DesignError(message, "job.force_curve")
    return depth / depth[-1], force / force.max()


@dataclass(frozen=True)
class Cut:
    """The force of the job on the plate, in N, and the skew that it adds, in mm.

    With F the job's force, t the board's thickness, k the frame's stiffness and u the distance below the top, the force
    rises as F (1 − u/(t + F/k)), or along a measured curve, and falls at k from the furthest point reached. It holds
    while each sheet's cycle starts with the plate clear of the board. The skews and the diagonal that it is given are
    those of the plate without load.
    """

    design: Design
    below_top_mm: Array  # of the centre of pressure, under the highest point of the new, exact press
    skew_mm: Array
    span_mm: Number
    sheets_per_turn: int
    skew_front_back_mm: Number = 0.0
    diagonal_mm: Number = 0.0

    @lazy
    def reach_mm(self) -> Number:
        """How far below the top the rules meet the board: its thickness plus the frame's stretch."""
        job = self.design.job
        stretch_mm = job.force_kn / self.design.machine.stiffness_kn_per_mm
        if not job.force_curve:
            return job.board_thickness_mm + stretch_mm
        depth_share, force_share = force_curve_shape(self.design)
        return np.max(
            np.atleast_2d(depth_share * job.board_thickness_mm + force_share * stretch_mm), axis=-1, keepdims=True
        )

    @lazy
    def force_n(self) -> Array:
        """The board takes load only where the plate goes further than before; elsewhere the frame springs back."""
        stiffness = 1000 * self.design.machine.stiffness_kn_per_mm
        furthest = np.minimum.accumulate(self._by_sheet(self.below_top_mm), axis=-1).reshape(self.below_top_mm.shape)
        through = np.maximum(furthest, 0.0)  # beyond it the plate only stretches the frame
        return np.maximum(self._board_force_n(self.reach_mm - through) - stiffness * (self.below_top_mm - through), 0.0)

    def _board_force_n(self, travel_mm: Array) -> Array:
        job = self.design.job
        if not job.force_curve:
            return np.maximum(travel_mm, 0.0) * (1000 * job.force_kn / self.reach_mm)
        depth_share, force_share = force_curve_shape(self.design)
        stretch_mm = job.force_kn / self.design.machine.stiffness_kn_per_mm
        travel, thickness, stretch = np.broadcast_arrays(travel_mm, job.board_thickness_mm, stretch_mm)
        shares = np.empty(travel.shape)
        for row in np.ndindex(travel.shape[:-1]):
            knots = depth_share * thickness[row][0] + force_share * stretch[row][0]
            # Where the board gives way faster than the frame can follow, the plate snaps through.
            shares[row] = np.interp(travel[row], np.maximum.accumulate(knots), force_share)
        return shares * (1000 * job.force_kn)

    @lazy
    def peak_force_n(self) -> Array:
        """For each sheet of the turn."""
        return self._by_sheet(self.force_n).max(axis=-1, keepdims=True)

    @lazy
    def supports(self) -> Supports:
        return Supports(self.design, self.force_n, self.span_mm, self.diagonal_mm)

    @lazy
    def leans_front_back(self) -> bool:
        return not self.supports.levers_are_alike or is_set(self.skew_front_back_mm)

    @lazy
    def loaded_skew_mm(self) -> Array:
        give_mm = self.supports.give_skew_mm if is_set(self.design.job.offset_mm) else 0.0
        return plus(plus(self.skew_mm, give_mm), self.supports.lift_skews_mm[0])

    @lazy
    def loaded_skew_front_back_mm(self) -> Array:
        return plus(self.skew_front_back_mm + self.supports.give_skew_front_back_mm, self.supports.lift_skews_mm[1])

    @lazy
    def top_step(self) -> Array:
        """For each sheet, the step at which the centre of pressure is highest, counted from that sheet's start."""
        return self._by_sheet(self.below_top_mm).argmin(axis=-1, keepdims=True)

    @property
    def first_top_step(self) -> int:
        """Of a single design, the step of the turn's first top."""
        return int(self.top_step.flat[0])

    @property
    def top_steps(self) -> list[int]:
        """Of a single design, the step of each top in the turn."""
        steps_per_sheet = self.below_top_mm.shape[-1] // self.sheets_per_turn
        return [step + sheet * steps_per_sheet for sheet, step in enumerate(self.top_step.ravel().tolist())]

    def at_top(self, values: Array) -> Array:
        """A value of the whole plate at the top, for each sheet of the turn."""
        return at_step(self._by_sheet(values), self.top_step)

    def at_first_contact(self, values: Array) -> Array:
        """A value of the whole plate as the rules meet the board, or at the top if they never do."""
        gap = self._by_sheet(self.below_top_mm - self.reach_mm)
        touching = gap <= np.maximum(gap.min(axis=-1, keepdims=True), 0.0)
        after = touching.argmax(axis=-1, keepdims=True)
        before = np.maximum(after - 1, 0)
        gap_before, gap_after, by_sheet = at_step(gap, before), at_step(gap, after), self._by_sheet(values)
        share = np.minimum(np.maximum(gap_before, 0.0) / np.maximum(gap_before - gap_after, 1e-12), 1.0)
        return at_step(by_sheet, before) * (1 - share) + at_step(by_sheet, after) * share

    @lazy
    def skew_at_top_mm(self) -> Array:
        """The loaded skew at the top, of the sheet where it is larger."""
        skew_mm = self.loaded_skew_mm
        return worst_sheet(self.at_top(skew_mm)) if is_set(skew_mm) else skew_mm[..., :1]

    @lazy
    def skew_front_back_at_top_mm(self) -> Number:
        return worst_sheet(self.at_top(self.loaded_skew_front_back_mm)) if self.leans_front_back else 0.0

    @lazy
    def least_support_force_n(self) -> Number:
        """At the top."""
        if self.supports.levers_are_alike and not is_set(self.design.job.offset_mm):
            return trough(self.peak_force_n) / 4
        return trough(self.at_top(self.supports.least_force_n))

    @lazy
    def skew_at_contact_mm(self) -> Array:
        """The skew as the rules meet the board, of the sheet where it is larger."""
        return worst_sheet(self.at_first_contact(self.skew_mm)) if is_set(self.skew_mm) else self.skew_mm[..., :1]

    @lazy
    def top_loss_mm(self) -> Array:
        """How far the job's centre falls short of where the die was set; negative overloads."""
        return worst_sheet(self.at_top(self.below_top_mm))

    @lazy
    def skew_under_load_mm(self) -> Array:
        """The size of the larger loaded skew while the plate bears more than half of the job's force, and 0 elsewhere.

        The skew is often largest just where the force passes that half, so a step beside that place takes the value there.
        """
        skew = np.abs(self.loaded_skew_mm)
        if self.leans_front_back:
            skew = np.maximum(skew, np.abs(self.loaded_skew_front_back_mm))
        if not is_set(skew):
            return skew
        surplus_n = self.force_n - 500 * self.design.job.force_kn
        if surplus_n.shape != skew.shape:
            surplus_n, skew = np.broadcast_arrays(surplus_n, skew)
        bearing = surplus_n > 0
        found = np.where(bearing, skew, 0.0)
        crosses = np.zeros(bearing.shape, dtype=bool)
        crosses[..., :-1] = bearing[..., 1:] != bearing[..., :-1]
        here = crosses.ravel().nonzero()[0]
        before, after, start, end = (values.take(step) for values in (surplus_n, skew) for step in (here, here + 1))
        found.put(here, np.maximum(found.take(here), start + (end - start) * before / (before - after)))
        return found

    @lazy
    def open_share_percent(self) -> Number:
        """Of the worse sheet's cycle, the share in which the rules clear the board by the opening that the limits ask for."""
        spare = self._by_sheet(self.below_top_mm - (self.reach_mm + self.design.limits.opening_mm))
        # The plate moves evenly within a step, so the step in which the gap closes counts in part.
        later = np.concatenate((spare[..., 1:], spare[..., :1]), axis=-1)
        open_part = (np.maximum(spare, 0.0) + np.maximum(later, 0.0)) / (np.abs(spare) + np.abs(later) + 1e-12)
        return 100 * trough(turn_mean(open_part))

    @lazy
    def opening_mm(self) -> Array:
        """The gap between rules and board as each sheet's cycle starts."""
        return (self._by_sheet(self.below_top_mm)[..., :1] - self.reach_mm).min(axis=-2, keepdims=True)

    def _by_sheet(self, values: Array) -> Array:
        return values.reshape(*values.shape[:-2], self.sheets_per_turn, -1)


def worst_sheet(by_sheet: Array) -> Array:
    """Of a signed value for each of the turn's one or two sheets, the one of larger size."""
    if by_sheet.shape[-2] == 1:
        return by_sheet
    if by_sheet.ndim == 2:  # of one design, for which plain numbers are quicker
        first, second = by_sheet.ravel().tolist()
        return right(by_sheet) if abs(second) > abs(first) + 1e-12 else left(by_sheet)
    return np.where(np.abs(right(by_sheet)) > np.abs(left(by_sheet)) + 1e-12, right(by_sheet), left(by_sheet))
