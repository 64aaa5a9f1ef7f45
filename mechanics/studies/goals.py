"""What an optimisation aims at, what it may move by default, and what it must keep."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array, scalar
from mechanics.base.errors import InputError
from mechanics.base.text import Text, quantity
from mechanics.design import Design, parameters
from mechanics.presses import RECORDS, record_of
from mechanics.studies.batch import Evaluation
from mechanics.studies.variation import Range

SPEED, LAW = "machine.sheets_per_hour", "cam.law"
_RESERVE = 0.01  # of each limit, so that the result does not stand on the very edge of a check
_HAIR = 1e-5


@dataclass(frozen=True)
class Goal:
    label: Text
    key: str  # of a figure, or the speed
    unit: str
    larger_is_better: bool = False

    def of(self, result: Result) -> float | None:
        return result.design.machine.sheets_per_hour if self.key == SPEED else result.figures[self.key]

    def text(self, result: Result) -> str:
        return (
            quantity(result.design.machine.sheets_per_hour, self.unit)
            if self.key == SPEED
            else result.figure_text_with_remark(self.key)
        )

    def cost(self, values: Array) -> Array:
        """Smaller is better, and a step of 0.01 is about one per cent whatever the unit."""
        return np.log(np.abs(values) + 1e-6) * (-1 if self.larger_is_better else 1)


GOALS = {
    "skew": Goal(Text("Largest skew"), "max_skew_mm", "mm"),
    "life": Goal(Text("Life"), "life_h", "h", larger_is_better=True),
    "stress": Goal(Text("Contact stress"), "max_contact_stress_mpa", "mpa"),
    "torque": Goal(Text("Peak torque"), "peak_torque_nm", "nm"),
    "speed": Goal(Text("Speed"), SPEED, "per_h", larger_is_better=True),
}


def has_law(design: Design) -> bool:
    """Whether the design has a motion law that the optimiser could change."""
    return LAW in parameters(design.mechanism) and design.uses(LAW)


def default_ranges(design: Design, goals: Collection[str]) -> list[Range]:
    """Each is widened to hold the present value."""
    bounds = dict(record_of(design).search.bounds(design))
    if "speed" in goals:
        bounds[SPEED] = (1000, 20000)
    return [
        Range(key, min(low, design.value(key)), max(high, design.value(key))) for key, (low, high) in bounds.items()
    ]


@dataclass(frozen=True)
class Constraint:
    id: str
    title: Text
    least_margin: float
    may_warn: bool = False

    def shortfall(self, found: Evaluation) -> Array:
        limits = {limit.id: limit for record in RECORDS.values() for limit in record.search.figure_limits}
        if limit := limits.get(self.id):
            margin = 1 - found.figures[limit.figure_key] / limit.most
        else:
            margin = (found.fail_margins if self.may_warn else found.margins)[self.id]
        return np.maximum(self.least_margin - margin, 0.0)


def constraints(present: Result, goals: Collection[str], released: Collection[str] = ()) -> list[Constraint]:
    """Every check must pass. For skew alone, a check need only get no worse a verdict than it has."""
    search, found = present.record.search, []
    for criterion, check in zip(present.record.criteria(present.press), present.checks, strict=True):
        if check.id in search.always_held:
            found.append(Constraint(check.id, check.title, _HAIR))
        elif list(goals) != ["skew"]:
            found.append(Constraint(check.id, check.title, _RESERVE))
        elif check.status != "fail":
            margin = scalar(criterion.fail_margin if check.status == "warn" else criterion.margin)
            found.append(Constraint(check.id, check.title, min(_RESERVE, margin / 2), may_warn=check.status == "warn"))
    found += [Constraint(limit.id, limit.title, -1e-8) for limit in search.figure_limits]
    known = [check.id for check in present.checks] + [limit.id for limit in search.figure_limits]
    if unknown := set(released) - set(known):
        raise InputError(
            Text(
                "“{name}” is not a constraint of this press. Choose from: {known}.",
                name=min(unknown)[:60],
                known=", ".join(known),
            )
        )
    return [constraint for constraint in found if constraint.id not in released]
