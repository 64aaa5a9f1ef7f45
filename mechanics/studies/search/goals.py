"""What an optimisation aims at, what it may move by default, and what it must keep."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array, scalar
from mechanics.base.errors import InputError
from mechanics.base.text import Text, quantity
from mechanics.checks.criterion import Criterion
from mechanics.design import Design, parameters
from mechanics.presses import RECORDS, press_for, record_of
from mechanics.studies.batch import Evaluation
from mechanics.studies.variation import Range

SPEED, LAW = "machine.sheets_per_hour", "cam.law"
_HAIR = 1e-5  # holding the stroke rounds the present sizes, and so their margins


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
    "torque": Goal(Text("Peak torque, rigid shaft"), "peak_torque_nm", "nm"),
    "speed": Goal(Text("Speed"), SPEED, "per_h", larger_is_better=True),
}


@dataclass(frozen=True)
class Aim:
    """A goal as it is offered to the user."""

    wording: Text
    meaning: Text


AIMS = {
    "skew": Aim(
        Text("Minimise largest skew"),
        Text("Skew is the difference in height between the plate's supports. Less skew is less tilt."),
    ),
    "life": Aim(Text("Maximise life"), Text("Life is the time until the first part is worn to its limit.")),
    "stress": Aim(
        Text("Minimise contact stress"),
        Text("This is the peak stress between cam and roller or, in a press without a cam, the peak pin pressure."),
    ),
    "torque": Aim(Text("Minimise peak torque"), Text("This is the peak torque on the main shaft, taken as rigid.")),
    "speed": Aim(Text("Maximise speed"), Text("The speed rises until a check or a bound stops it.")),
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
    may_warn: bool = False  # the margin is that to failure
    present_margin: float | None = None  # if less than the least, and the search may settle for it

    @property
    def may_stay_unmet(self) -> bool:
        """Whether a proposal may come back without passing this check."""
        return self.present_margin is not None and self.present_margin < 0

    def slack(self, found: Evaluation) -> Array:
        """Not negative where it is met, and NaN where the press cannot be built."""
        limits = {limit.id: limit for record in RECORDS.values() for limit in record.search.figure_limits}
        if limit := limits.get(self.id):
            return 1 - found.figures[limit.figure_key] / limit.most - self.least_margin
        margins = found.fail_margins if self.may_warn else found.margins
        return margins.get(self.id, np.where(found.buildable, 1.0, np.nan)) - self.least_margin

    def shortfall(self, found: Evaluation) -> Array:
        return np.maximum(-self.slack(found), 0.0)

    def eased(self, present: Result) -> list["Constraint"]:
        """What takes its place if it cannot be met: no less margin than at present, and no warning turned to failure."""
        if self.present_margin is None:
            return [self]
        no_worse = Constraint(self.id, self.title, self.present_margin)
        warns = present.check(self.id).status == "warn"
        return [no_worse, Constraint(self.id, self.title, 0.0, may_warn=True)] if warns else [no_worse]


def _of_check(criterion: Criterion, may_stay_unmet: bool) -> Constraint:
    margin = float(np.nan_to_num(scalar(criterion.margin), nan=-np.inf))
    settle_for = None
    if 0 <= margin < criterion.reserve:
        settle_for = max(margin - _HAIR, 0.0)
    elif margin < 0 and may_stay_unmet:
        settle_for = margin - _HAIR
    return Constraint(criterion.id, criterion.title, criterion.reserve, present_margin=settle_for)


def _criteria_gained(present: Result, ranges: Sequence[Range]) -> list[Criterion]:
    """A check that needs a value which is now 0, such as a mass, comes into being when that value moves."""
    design = present.design
    given = {each.key: np.full((1, 1, 1), each.high) for each in ranges if not design.value(each.key)}
    if not given:
        return []
    with np.errstate(all="ignore"):
        criteria = present.record.criteria(press_for(design.with_unchecked(given)).assume_rigid())
    return [each for each in criteria if each.id not in {check.id for check in present.checks}]


def constraints(
    present: Result,
    goals: Collection[str],
    released: Collection[str] = (),
    *,
    held: Collection[str] = (),
    ranges: Sequence[Range] = (),
) -> list[Constraint]:
    """Every check must pass with its reserve.

    For skew alone, one that does not pass now and cannot be mended need only get no worse, unless it is ``held``.
    So it is, for any goal, with a check in which the job is at fault.
    """
    search, skew_alone = present.record.search, list(goals) == ["skew"]
    found = [
        _of_check(
            criterion,
            criterion.id not in held
            and (criterion.of_the_job or (skew_alone and criterion.id not in search.always_held)),
        )
        for criterion in present.record.criteria(present.press)
    ]
    found += [Constraint(each.id, each.title, each.reserve) for each in _criteria_gained(present, ranges)]
    found += [Constraint(limit.id, limit.title, -1e-8) for limit in search.figure_limits]
    known = [constraint.id for constraint in found]
    if unknown := {*released, *held} - set(known):
        raise InputError(
            Text(
                "“{name}” is not a constraint of this press. Choose from: {known}.",
                name=min(unknown)[:60],
                known=", ".join(known),
            )
        )
    if both := set(released) & set(held):
        raise InputError(Text("“{name}” cannot be both held and released.", name=min(both)))
    return [constraint for constraint in found if constraint.id not in released]
