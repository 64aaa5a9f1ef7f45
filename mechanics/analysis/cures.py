"""Finds the changes that make a check pass, and confirms them by analysing the changed design.

A cure gives its check a margin and leaves every other check's status no worse. So each cure that is followed leaves fewer
checks that do not pass, and following cures cannot go in a circle.
"""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from mechanics.analysis.feasibility import refuse_unbuildable
from mechanics.base.arrays import scalar
from mechanics.base.errors import DesignError
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.rounding import rounded_up
from mechanics.checks.criterion import Criterion
from mechanics.checks.cures_to_try import Alternatives, Changes
from mechanics.design import Design
from mechanics.presses import press_for, record_of
from mechanics.stages.chain import Press

_MOST_STEPS = 10  # one change may need another, and that one a third
_MANY_KEYS = 6  # a cure of more is a new design, so a much simpler one is looked for
_MOST_ANALYSES = 400  # for one check, which bounds the wait


class _Trial:
    """A design with its margins. A search makes hundreds, so none keeps the arrays of its analysis."""

    def __init__(self, design: Design, criteria: list[Criterion]) -> None:
        self.design = design
        self.margins = {each.id: _or_worst(scalar(each.margin)) for each in criteria}
        self.reserves = {each.id: each.reserve for each in criteria}
        self.failing = {each.id for each in criteria if not each.fail_margin >= 0}

    def margin(self, check_id: str) -> float:
        return self.margins.get(check_id, math.inf)


def _or_worst(margin: float) -> float:
    return -math.inf if math.isnan(margin) else margin


def _indices_to_try(count: int) -> Iterator[int]:
    """Ever longer strides through the alternatives, and the last one."""
    index = 0
    while index < count - 1:
        yield index
        index += 1 + index // 2
    yield from range(max(count - 1, 0), count)


class CureFinder:
    """For one analysed design."""

    def __init__(self, press: Press, criteria: list[Criterion]) -> None:
        self._start = _Trial(press.design, criteria)
        self._record, self._steps = record_of(press.design), press.angle_rad.shape[-1]
        self._tried: dict[Design, _Trial | None] = {}
        self._analyses_left = 0

    def changes_for(self, check_id: str) -> Changes | None:
        """None if nothing that was tried cures it. At first, no check that is already beyond its limit may get worse."""
        careful = self._search(check_id, may_worsen=False)
        if careful and len(careful) <= _MANY_KEYS:
            return careful
        bold = self._search(check_id, may_worsen=True)
        return bold if not careful or (bold and 2 * len(bold) <= len(careful)) else careful

    def _search(self, check_id: str, *, may_worsen: bool) -> Changes | None:
        start, self._analyses_left = self._start, _MOST_ANALYSES // 2
        floors = {other: self._floor(other, may_worsen) for other in start.margins}
        floors[check_id] = start.reserves[check_id]
        if cured := self._mended(start, check_id, floors, _MOST_STEPS):
            design = cured.design
            return {key: design.value(key) for key in design.differences(start.design)}
        return None

    def _floor(self, check_id: str, may_worsen: bool) -> float:
        """The least margin with which another check may be left."""
        margin = self._start.margin(check_id)
        if margin >= 0:
            return 0.0 if may_worsen else min(margin, self._start.reserves[check_id]) / 2
        return -math.inf if may_worsen else 1.1 * margin - 0.01

    def _first_broken(self, trial: _Trial, floors: Mapping[str, float]) -> str | None:
        newly_failing = trial.failing - self._start.failing
        for check_id, margin in trial.margins.items():
            if margin < floors.get(check_id, 0.0) or check_id in newly_failing:
                return check_id
        return None

    def _mended(self, trial: _Trial, check_id: str, floors: Mapping[str, float], steps: int) -> _Trial | None:
        """Cures one check, and then whatever that has broken."""
        for changed in self._attempts(trial, check_id):
            broken = self._first_broken(changed, floors)
            if broken is None:
                return changed
            if steps > 1 and (mended := self._mended(changed, broken, floors, steps - 1)):
                return mended
        return None

    def _attempts(self, trial: _Trial, check_id: str) -> Iterator[_Trial]:
        """Of each kind of cure, the least that is enough. After those come the ones that help, but need another to finish."""
        wanted, partial, too_short = trial.reserves[check_id], [], []
        press = press_for(trial.design, self._steps)
        for cure in self._record.cures_to_try(check_id):
            for alternatives in cure(press):
                if self._analyses_left <= 0:
                    return
                if found := self._least_enough(trial, alternatives, check_id, wanted):
                    yield found
                elif (plateau := self._plateau(trial, alternatives, check_id)) is not None:
                    partial.append((alternatives, plateau))
                else:
                    too_short.append((alternatives, (trial.margin(check_id) + wanted) / 2))
        halfway = too_short if -math.inf < trial.margin(check_id) < -wanted else []
        for alternatives, level in (*partial, *halfway):
            if self._analyses_left > 0 and (found := self._least_enough(trial, alternatives, check_id, level)):
                yield found

    def _margin_with(self, trial: _Trial, changes: Changes, check_id: str) -> float:
        changed = self._analysed(trial, changes)
        return changed.margin(check_id) if changed else -math.inf

    def _least_enough(self, trial: _Trial, alternatives: Alternatives, check_id: str, wanted: float) -> _Trial | None:
        too_low = -1
        for enough in _indices_to_try(len(alternatives)):
            if self._margin_with(trial, alternatives[enough], check_id) >= wanted:
                while enough - too_low > 1:
                    middle = (enough + too_low) // 2
                    if self._margin_with(trial, alternatives[middle], check_id) >= wanted:
                        enough = middle
                    else:
                        too_low = middle
                return self._analysed(trial, alternatives[enough])
            too_low = enough
        return None

    def _plateau(self, trial: _Trial, alternatives: Alternatives, check_id: str) -> float | None:
        """A margin that the alternatives reach and then hardly better, if that is a gain."""
        margins = [
            self._margin_with(trial, alternatives[index], check_id) for index in _indices_to_try(len(alternatives))
        ]
        best, now = max(margins, default=-math.inf), trial.margin(check_id)
        if not (math.isfinite(best) and best > now + 0.02):
            return None
        level = best - 0.02 * min(best - now, 1.0)
        return level if len(margins) == 1 or max(margins[:-1]) >= level else None

    def _analysed(self, trial: _Trial, changes: Changes) -> _Trial | None:
        """The trial with these changes, and with the masses that follow from them. None if it cannot be built."""
        before = trial.design
        try:
            design = before.with_values(changes)
            masses = self._record.press.drive_type.following_masses(before, design)
            design = design.with_values({key: rounded_up(mass) for key, mass in masses.items() if key not in changes})
        except DesignError:
            return None
        if design not in self._tried:
            stop_if_cancelled()
            self._analyses_left -= 1
            self._tried[design] = self._judged(design)
        return self._tried[design]

    def _judged(self, design: Design) -> _Trial | None:
        press = press_for(design, self._steps)
        with np.errstate(all="ignore"):
            try:
                refuse_unbuildable(press)
            except DesignError:
                return None
            return _Trial(design, self._record.criteria(press))
