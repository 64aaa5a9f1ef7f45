"""The optimiser's candidates: what each costs, and how far it is from each constraint."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import Array
from mechanics.presses import DEFAULT_STEPS, record_of
from mechanics.studies.batch import Evaluation, evaluate
from mechanics.studies.search.goals import LAW, SPEED, Constraint, Goal
from mechanics.studies.variation import Range, Variation

_SCREENING_STEPS = 180


class Assessment(NamedTuple):
    """A row for each candidate; NaN where it cannot be built."""

    costs: Array  # for each goal
    slacks: Array  # at each constraint, and negative where it is not met


@dataclass(frozen=True)
class Problem:
    """A candidate is a row: each parameter's value, then the index of its law."""

    variation: Variation
    ranges: tuple[Range, ...]
    laws: tuple[str, ...]
    goals: tuple[Goal, ...]
    constraints: tuple[Constraint, ...]

    def _changes(self, candidates: Array) -> dict[str, Any]:
        return {each.key: candidates[..., index] for index, each in enumerate(self.ranges)}

    def _law_of(self, candidate: Array) -> dict[str, str]:
        return {LAW: self.laws[int(candidate[-1])]} if self.laws else {}

    def assess(self, candidates: Array, *, screen: bool = False) -> Assessment:
        """For candidates of one law. ``screen`` gives a quick estimate, with a rigid shaft and fewer steps."""
        design = self.variation.design.with_unchecked(self._law_of(candidates[0]))
        changes = self.variation.completed(self._changes(candidates))
        keys = [goal.key for goal in self.goals if goal.key != SPEED]
        keys += [limit.figure_key for limit in record_of(design).search.figure_limits]
        steps = _SCREENING_STEPS if screen else DEFAULT_STEPS
        found = evaluate(design, changes, keys, checked=True, steps=steps, rigid=screen)
        speed = np.where(found.buildable, changes.get(SPEED, design.machine.sheets_per_hour), np.nan)
        costs = np.column_stack(
            [goal.cost(speed if goal.key == SPEED else found.figures[goal.key]) for goal in self.goals]
        )
        slacks = np.empty((len(speed), len(self.constraints)))
        for column, constraint in enumerate(self.constraints):
            slacks[:, column] = constraint.slack(found)
        return Assessment(costs, slacks)

    def result_of(self, candidate: Array) -> Result:
        return analyze(self.variation.design_with(self._changes(candidate) | self._law_of(candidate)))

    def unmet_by(self, result: Result) -> list[Constraint]:
        """In the design's own analysis, the worst first."""
        found = Evaluation(np.ones(1, dtype=bool), {key: np.array([value]) for key, value in result.figures.items()})
        for criterion in result.record.criteria(result.press):
            found.margins[criterion.id] = np.ravel(criterion.margin)
            found.fail_margins[criterion.id] = np.ravel(criterion.fail_margin)
        slacks = {each: np.nan_to_num(each.slack(found)[0], nan=-np.inf) for each in self.constraints}
        return sorted((each for each in self.constraints if slacks[each] < 0), key=slacks.__getitem__)
