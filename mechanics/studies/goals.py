"""What an optimisation aims at, what it may move by default, and what it must keep."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array, scalar
from mechanics.base.errors import InputError
from mechanics.base.text import Text, quantity
from mechanics.design import Design
from mechanics.studies.batch import Evaluation
from mechanics.studies.variation import Range

SPEED, LAW = "machine.sheets_per_hour", "cam.law"
LINK_ANGLE, MOST_LINK_ANGLE_DEG = "link_angle", 60.0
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
_CAM_BOUNDS = {
    "cam.spring_preload_n": (0, 30000),
    "cam.base_radius_mm": (94, 350),
    "cam.lever_length_mm": (150, 500),
    "cam.roller_radius_mm": (40, 100),
    "cam.width_mm": (30, 100),
}


def default_ranges(design: Design, goals: Collection[str]) -> list[Range]:
    """Each is widened to hold the present value."""
    crank = design.crank
    bounds: dict[str, tuple[float, float]] = {
        "crank.rocker_mm": (max(crank.rocker_mm / 2, 5), min(2 * crank.rocker_mm, 3000)),
        "crank.link_mm": (max(crank.link_mm / 2, 5), min(2 * crank.link_mm, 3000)),
        "crank.pivot_height_mm": (-crank.half_span_mm, crank.half_span_mm),
    }
    if design.mechanism == "cam":
        bounds = dict(_CAM_BOUNDS)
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
        if self.id == LINK_ANGLE:
            margin = 1 - found.figures["max_link_angle_deg"] / MOST_LINK_ANGLE_DEG
        else:
            margin = (found.fail_margins if self.may_warn else found.margins)[self.id]
        return np.maximum(self.least_margin - margin, 0.0)


def constraints(present: Result, goals: Collection[str], released: Collection[str] = ()) -> list[Constraint]:
    """Every check must pass. For skew alone, a check need only get no worse a verdict than it has."""
    found = []
    for criterion, check in zip(present.record.criteria(present.press), present.checks, strict=True):
        if check.id == "transmission_angle":
            found.append(Constraint(check.id, check.title, _HAIR))
        elif list(goals) != ["skew"]:
            found.append(Constraint(check.id, check.title, _RESERVE))
        elif check.status != "fail":
            margin = scalar(criterion.fail_margin if check.status == "warn" else criterion.margin)
            found.append(Constraint(check.id, check.title, min(_RESERVE, margin / 2), may_warn=check.status == "warn"))
    known = [check.id for check in present.checks]
    if present.design.mechanism == "crank":
        found.append(
            Constraint(LINK_ANGLE, Text("Link within {angle:deg} of vertical", angle=MOST_LINK_ANGLE_DEG), -1e-8)
        )
        known.append(LINK_ANGLE)
    if unknown := set(released) - set(known):
        raise InputError(
            Text(
                "“{name}” is not a constraint of this press. Choose from: {known}.",
                name=min(unknown)[:60],
                known=", ".join(known),
            )
        )
    return [constraint for constraint in found if constraint.id not in released]
