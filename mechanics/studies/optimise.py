"""Searches for a better press with the same stroke, by scipy's differential evolution over batches of designs."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from mechanics.analysis import Result, analyze, summaries
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.progress import Progress, unreported
from mechanics.base.sheet import Cell, Sheet
from mechanics.base.text import Text, joined
from mechanics.design import Design
from mechanics.formulas.laws import LAWS
from mechanics.presses import record_of
from mechanics.stages.checks import UNBOUNDED
from mechanics.studies.batch import chunks, evaluate
from mechanics.studies.goals import GOALS, LAW, SPEED, Constraint, Goal, constraints, default_ranges, has_law
from mechanics.studies.tolerance import SEED
from mechanics.studies.variation import Range, Variation
from mechanics.studies.workers import IN_PROCESS, Workers

MOST_PARAMETERS = 12
_POPULATION, _DESIGNS_AT_ONCE = 64, 32
_FRONT_LEVELS, _FRONT_POINTS = 4, 25
_INFEASIBLE, _UNBUILDABLE = 1e3, 1e6  # costs above any goal's, so that a sound design always wins
_PULL_TO_PRESENT = 1e-3  # of designs that are equally good, the one that changes least wins


@dataclass(frozen=True)
class _Problem:
    """A candidate is a row: each parameter's value, then the index of its law."""

    variation: Variation
    ranges: tuple[Range, ...]
    laws: tuple[str, ...]
    goals: tuple[Goal, ...]
    constraints: tuple[Constraint, ...]

    def changes(self, candidates: Array) -> dict[str, Any]:
        return {each.key: candidates[..., index] for index, each in enumerate(self.ranges)}

    def law_of(self, candidate: Array) -> dict[str, str]:
        return {LAW: self.laws[int(candidate[-1])]} if self.laws else {}

    def assess(self, candidates: Array) -> tuple[Array, Array]:
        """For candidates of one law: the cost for each goal, and the shortfall at each constraint (NaN if unbuildable)."""
        design = self.variation.design.with_unchecked(self.law_of(candidates[0]))
        changes = self.variation.completed(self.changes(candidates))
        keys = [goal.key for goal in self.goals if goal.key != SPEED]
        keys += [limit.figure_key for limit in record_of(design).search.figure_limits]
        found = evaluate(design, changes, keys, checked=True)
        speed = np.where(found.buildable, changes.get(SPEED, design.machine.sheets_per_hour), np.nan)
        costs = np.column_stack(
            [goal.cost(speed if goal.key == SPEED else found.figures[goal.key]) for goal in self.goals]
        )
        shortfalls = np.empty((len(speed), len(self.constraints)))
        for column, constraint in enumerate(self.constraints):
            shortfalls[:, column] = constraint.shortfall(found)
        return costs, shortfalls

    def result_of(self, candidate: Array) -> Result:
        return analyze(self.variation.design_with(self.changes(candidate) | self.law_of(candidate)))


def _undominated(costs: Array) -> Array:
    """The indices of the trade-off front, in the order of the first goal."""
    order = np.lexsort(costs.T[::-1])
    second = costs[order, -1]
    best_before = np.concatenate(([np.inf], np.minimum.accumulate(second)[:-1]))
    return order[second < best_before - 1e-6]


class _Search:
    def __init__(self, problem: _Problem, seed: int, workers: Workers) -> None:
        self.problem, self._seed, self._workers = problem, seed, workers
        design, laws = problem.variation.design, problem.laws
        self._low = np.array([*(each.low for each in problem.ranges), 0])
        self._high = np.array([*(each.high for each in problem.ranges), max(len(laws), 1) - 1e-6])
        present = [
            *(design.value(each.key) for each in problem.ranges),
            laws.index(design.cam.law) + 0.5 if design.cam.law in laws else 0,
        ]
        self._present = np.clip(present, self._low, self._high)
        self._decimals = np.ceil(4.5 - np.log10(self._high - self._low)).astype(int)
        self.front = np.zeros((0, len(present)))
        self.front_costs = np.zeros((0, len(problem.goals)))

    def _snapped(self, trials: Array) -> Array:
        """To numbers that a drawing could carry, so that what is proposed is exactly what was checked."""
        snapped = np.column_stack(
            [column.round(decimals) for column, decimals in zip(trials.T, self._decimals, strict=True)]
        )
        snapped = np.where(trials == self._present, trials, snapped).clip(self._low, self._high)
        snapped[:, -1] = np.floor(trials[:, -1].clip(0, self._high[-1]))
        return snapped

    def assess(self, candidates: Array) -> tuple[Array, Array]:
        by_law = [np.flatnonzero(candidates[:, -1] == law) for law in np.unique(candidates[:, -1])]
        batches = [rows[chunk] for rows in by_law for chunk in chunks(len(rows), _DESIGNS_AT_ONCE)]
        costs, shortfalls = zip(
            *self._workers.map(self.problem.assess, (candidates[rows] for rows in batches)), strict=True
        )
        back = np.argsort(np.concatenate(batches))
        return np.concatenate(costs)[back], np.concatenate(shortfalls)[back]

    def _scores(self, goal: int, ceiling: float, trials: Array) -> Array:
        candidates = self._snapped(np.atleast_2d(trials.T))
        costs, shortfalls = self.assess(candidates)
        shortfall = np.log1p(shortfalls).sum(axis=1)
        shortfall[~np.isfinite(costs).all(axis=1)] = np.nan  # without a cost, it counts as unbuildable
        sound = shortfall == 0
        pooled = np.vstack((self.front, candidates[sound]))
        pooled_costs = np.vstack((self.front_costs, costs[sound]))
        kept = _undominated(pooled_costs)
        self.front, self.front_costs = pooled[kept], pooled_costs[kept]
        shortfall += np.maximum(costs[:, 0] - ceiling, 0.0)
        moved = np.abs(candidates - self._present)[:, :-1] / (self._high - self._low)[:-1]
        law_moved = np.where(candidates[:, -1] == np.floor(self._present[-1]), 0.0, 1.0)
        score = costs[:, goal] + _PULL_TO_PRESENT * (moved.sum(axis=1) + law_moved)
        return np.where(np.isnan(shortfall), _UNBUILDABLE, np.where(shortfall > 0, _INFEASIBLE + shortfall, score))

    def run(self, goal: int, generations: int, progress: Progress, ceiling: float = np.inf) -> Array:
        """The best candidate for one goal, with the first goal's cost under a ceiling."""
        from scipy.optimize import differential_evolution

        random = np.random.default_rng(self._seed)
        population = random.uniform(self._low, self._high, (_POPULATION, len(self._low)))
        known = self.front[:: 1 + len(self.front) // 16] + np.append(np.zeros(len(self._low) - 1), 0.5)
        population[: 1 + len(known)] = np.vstack((self._present, known))
        found = differential_evolution(
            partial(self._scores, goal, ceiling),
            list(zip(self._low, self._high, strict=True)),
            maxiter=generations,
            tol=0,
            atol=1e-5,
            recombination=0.9,
            rng=random,
            callback=lambda intermediate_result: progress(intermediate_result.nit / generations),
            polish=False,
            init=population,
            updating="deferred",
            vectorized=True,
        )
        return self._snapped(found.x[np.newaxis])[0]


@dataclass(frozen=True)
class Optimum:
    present: Result
    goals: tuple[Goal, ...]
    proposals: list[Result]  # one, or the trade-off front; none if nothing is feasible
    blocking: list[Constraint]

    @property
    def blocked_text(self) -> Text:
        if not self.blocking:
            return Text("Within these bounds no press with this stroke can be built. Widen the bounds.")
        names = joined(", ", *(Text("{title} ({id})", title=each.title, id=each.id) for each in self.blocking))
        return Text(
            "No design was found that meets every constraint. The nearest is blocked by: {names}. Release it, or widen the bounds.",
            names=names,
        )

    def sheets(self, proposal: Result) -> list[Sheet]:
        """A proposal against the present design."""
        header = [Text("Proposed"), Text("Present")]
        rows: list[Sequence[Cell]] = [[goal.label, goal.text(proposal), goal.text(self.present)] for goal in self.goals]
        rows.append([Text("Checks"), proposal.verdict, self.present.verdict])
        figures = summaries.figures_sheet(proposal, self.present)
        return [
            Sheet(Text("Result"), ["", *header], rows),
            Sheet(
                Text("What changes"),
                [Text("Parameter"), *header],
                summaries.differences_sheet(proposal.design, self.present.design).rows,
            ),
            Sheet(
                Text("What it costs"),
                [Text("Figure"), *header, Text("Change")],
                [row for row in figures.rows if row[-1] != "±0"],
            ),
        ]


def optimise(
    design: Design,
    goals: Sequence[str],
    ranges: Sequence[Range] | None = None,
    *,
    free_law: bool | None = None,
    released: Collection[str] = (),
    seed: int = 0,
    progress: Progress = unreported,
    workers: Workers = IN_PROCESS,
) -> Optimum:
    """For two goals, the trade-off front. Without ``ranges``, the default ones, and the law too, are free."""
    if not 1 <= len(set(goals)) == len(goals) <= 2 or not set(goals) <= set(GOALS):
        raise InputError(Text("Choose one goal, or two different ones, from: {goals}.", goals=", ".join(GOALS)))
    present = analyze(design)
    free_law = (ranges is None if free_law is None else free_law) and has_law(design)
    moving = tuple(each.checked(design) for each in (default_ranges(design, goals) if ranges is None else ranges))
    keys = tuple(each.key for each in moving)
    if not 1 <= len(set(keys)) == len(keys) <= MOST_PARAMETERS:
        raise InputError(Text("Let from 1 to {most} different parameters move.", most=MOST_PARAMETERS))
    if "speed" in goals and SPEED not in keys:
        raise InputError(Text("To raise the speed, let {key} move.", key=SPEED))
    if present.press.drive.unbounded and not (free_law and design.cam.return_law != "half-ellipse"):
        raise InputError(UNBOUNDED)
    laws = (
        tuple(name for name, law in LAWS.items() if law.bounded and (not law.assumed or name == design.cam.law))
        if free_law
        else ()
    )
    aims = tuple(GOALS[name] for name in goals)
    problem = _Problem(
        Variation(design, keys, present.figures["stroke_mm"]),
        moving,
        laws,
        aims,
        tuple(constraints(present, goals, released)),
    )
    search = _Search(problem, round(SEED.checked(seed)), workers)
    runs = 1 if len(goals) == 1 else 2 + _FRONT_LEVELS
    unknowns = len(moving) + 1 if free_law else len(moving)
    generations = 30 + 20 * unknowns

    def part_of(run: int) -> Progress:
        return lambda share: progress((run + share) / runs)

    best = search.run(0, generations, part_of(0))
    if not len(search.front):
        shortfalls = search.assess(best[np.newaxis])[1][0]
        return Optimum(
            present,
            aims,
            [],
            [problem.constraints[index] for index in np.argsort(-shortfalls) if shortfalls[index] > 0],
        )
    if len(goals) == 1:
        return Optimum(present, aims, [problem.result_of(best)], [])
    search.run(1, generations, part_of(1))
    for run, ceiling in enumerate(
        np.linspace(search.front_costs[0, 0], search.front_costs[-1, 0], _FRONT_LEVELS + 2)[1:-1], 2
    ):
        search.run(1, generations // 3, part_of(run), ceiling)
    along = np.abs(np.diff(search.front_costs, axis=0, prepend=search.front_costs[:1])) / (
        np.ptp(search.front_costs, axis=0) + 1e-12
    )
    distance = along.sum(axis=1).cumsum()
    evenly = np.unique(np.searchsorted(distance, np.linspace(0, distance[-1], _FRONT_POINTS)))
    return Optimum(present, aims, [problem.result_of(candidate) for candidate in search.front[evenly]], [])
