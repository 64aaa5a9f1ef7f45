"""The press closed on its die by a given force: how deep each piece of rule goes, and the least force that cuts all.

The depths make a convex energy least, so Newton's method with a line search finds them from any start. The unknowns are the
plate's modes and, last, how far the press has closed.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.lazy import lazy
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text
from mechanics.make_ready.plate_model import PlateModel

THROUGH_MM = 1e-6  # rule that is this near to the counter plate has cut
_MOST_NEWTON_STEPS, _MOST_HALVINGS, _MOST_GRADIENT_STEPS, _MOST_FORCES = 80, 50, 1000, 40
_SETTLED_MM, _STEP_TOLERANCE = 1e-8, 1e-9
_UNSETTLED = Text("The pressure cannot be found: check the plate's thickness and the stiffness of the rule.")


@dataclass(frozen=True, eq=False)
class Impression:
    """Arrays have a value for each piece of rule."""

    plate: PlateModel
    sampler: Any
    length_mm: Array
    lead_mm: Array  # how much sooner than others it meets the board, without load
    board_mm: float
    cutting_n_per_mm: Array  # its load as it gets through
    beyond_n_per_mm2: Array  # what each mm adds after that
    taken_as_through: Array | bool = False  # these follow their last slope at any depth

    @lazy
    def _gatherer(self) -> Any:
        return self.sampler.T

    def slopes(self, depth_mm: Array) -> Array:
        in_board = (depth_mm > 0) * self.cutting_n_per_mm / self.board_mm
        return np.where((depth_mm >= self.board_mm) | self.taken_as_through, self.beyond_n_per_mm2, in_board)

    def line_loads_n_per_mm(self, depth_mm: Array) -> Array:
        """Both straight stretches pass through the load that cuts, at the board's thickness."""
        loads = self.cutting_n_per_mm + self.slopes(depth_mm) * (depth_mm - self.board_mm)
        return np.where((depth_mm > 0) | self.taken_as_through, loads, 0.0)

    def _moved(self, unknowns: Array) -> Array:
        return unknowns[-1] - self.sampler @ self.plate.give(unknowns[:-1])

    def _resisted(self, unknowns: Array, forces_n: Array) -> Array:
        return np.append(unknowns[:-1] - self.plate.modes(self._gatherer @ forces_n), forces_n.sum())

    def _response(self, depth_mm: Array, wanted: Array) -> Array:
        """The change of the unknowns that adds ``wanted`` to what is resisted, at the present slopes."""
        from scipy.sparse.linalg import LinearOperator, cg

        springs = self.length_mm * self.slopes(depth_mm)
        if not springs.any():
            springs = self.length_mm * self.beyond_n_per_mm2
        scale = np.append(np.ones(len(wanted) - 1), 1 / np.sqrt(springs.sum()))

        def stiffness(scaled: Array) -> Array:
            stop_if_cancelled()
            return scale * self._resisted(scale * scaled, springs * self._moved(scale * scaled))

        operator = LinearOperator((len(wanted),) * 2, stiffness, dtype=float)
        return scale * cg(operator, scale * wanted, rtol=_STEP_TOLERANCE, maxiter=_MOST_GRADIENT_STEPS)[0]

    def _closing_by(self, value: float) -> Array:
        return np.append(np.zeros(self.plate.held.factor.shape[1] + 4), value)

    def _settled(self, force_n: float, unknowns: Array) -> tuple[Array, Array]:
        """The unknowns and the depths in balance with a force."""
        depth_mm = self.lead_mm + self._moved(unknowns)
        for _ in range(_MOST_NEWTON_STEPS):
            forces_n = self.length_mm * self.line_loads_n_per_mm(depth_mm)
            step = self._response(depth_mm, self._closing_by(force_n) - self._resisted(unknowns, forces_n))
            deeper_mm = self._moved(step)
            share = self._share_of(step, deeper_mm, unknowns, depth_mm, force_n)
            slopes = self.slopes(depth_mm)
            unknowns, depth_mm = unknowns + share * step, depth_mm + share * deeper_mm
            is_exact = share == 1 and slopes.any() and np.array_equal(slopes, self.slopes(depth_mm))
            if is_exact or np.abs(deeper_mm).max() < _SETTLED_MM * max(1, np.abs(depth_mm).max()):
                return unknowns, depth_mm
        raise InputError(_UNSETTLED)

    def _share_of(self, step: Array, deeper_mm: Array, unknowns: Array, depth_mm: Array, force_n: float) -> float:
        """How much of a step to take: all of it, or about as much as lowers the energy most."""

        def rise(share: float) -> float:
            forces_n = self.length_mm * self.line_loads_n_per_mm(depth_mm + share * deeper_mm)
            return (unknowns + share * step)[:-1] @ step[:-1] + (forces_n * deeper_mm).sum() - force_n * step[-1]

        fall, share, low, high = abs(rise(0)), 1.0, 0.0, 1.0
        if rise(1) <= 1e-6 * fall:
            return share
        for _ in range(_MOST_HALVINGS):
            share = (low + high) / 2
            found = rise(share)
            if -0.1 * fall <= found <= 0:
                break
            low, high = (share, high) if found < 0 else (low, share)
        return share

    @property
    def _start(self) -> Array:
        return self._closing_by(self.board_mm / 2 - np.median(self.lead_mm))

    def depths_mm(self, force_n: float) -> Array:
        if force_n <= 0:
            return self.lead_mm - self.lead_mm.max()
        return self._settled(force_n, self._start)[1]

    def force_to_cut_n(self, must_cut: Array, most_n: float) -> float | None:
        return self.cutting_all(must_cut, most_n)[0]

    def cutting_all(self, must_cut: Array, most_n: float) -> tuple[float | None, Array]:
        """The least force that cuts all, or None beyond ``most_n``; and the line loads at the last force tried.

        Once all is cut, that rule is linear, so the depths at one force tell the force that is needed.

        Only creasing and balancing rule may still change their slopes, and then the step is repeated. More force can also
        lift rule out of its cut, so the least force cannot be found by halving alone.
        """
        through = replace(self, taken_as_through=must_cut)
        force_n, unknowns = min(float((self.length_mm * self.cutting_n_per_mm).sum()), most_n), self._start
        low_n, high_n = 0.0, np.inf
        for _ in range(_MOST_FORCES):
            unknowns, depth_mm = through._settled(force_n, unknowns)
            per_newton = through._response(depth_mm, self._closing_by(1.0))
            short_mm, rate = self.board_mm - depth_mm[must_cut], self._moved(per_newton)[must_cut]
            is_sinking = rate > 0
            more_n = float((short_mm[is_sinking] / rate[is_sinking]).max()) if is_sinking.any() else -force_n
            low_n, high_n = (force_n, high_n) if more_n > 0 else (low_n, force_n)
            next_n = min(force_n + more_n, most_n)
            if abs(next_n - force_n) <= 1e-9 * most_n or high_n - low_n <= 1e-9 * most_n:
                break
            if not low_n < next_n < high_n:
                next_n = (low_n + min(high_n, most_n)) / 2
            force_n, unknowns = next_n, unknowns + (next_n - force_n) * per_newton
        return force_n if short_mm.max() <= THROUGH_MM else None, through.line_loads_n_per_mm(depth_mm)
