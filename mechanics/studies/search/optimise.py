"""Searches for a better press with the same stroke. Whatever it proposes has been analysed in full."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import DesignError, InputError
from mechanics.base.progress import Progress, unreported
from mechanics.base.text import Text
from mechanics.checks.criterion import UNBOUNDED
from mechanics.design import Design, parameter
from mechanics.formulas.laws import LAWS
from mechanics.studies.level.tolerance import SEED
from mechanics.studies.search.candidates import Problem
from mechanics.studies.search.evolution import Search
from mechanics.studies.search.goals import GOALS, SPEED, Constraint, constraints, default_ranges, has_law
from mechanics.studies.search.optimum import Optimum
from mechanics.studies.variation import Range, Variation
from mechanics.studies.workers import IN_PROCESS, Workers

__all__ = ["MOST_PARAMETERS", "Optimum", "optimise"]
MOST_PARAMETERS = 12
_FRONT_LEVELS, _FRONT_POINTS = 4, 25


def _still_assessed(present: Result, bounds: Range) -> Range:
    """A mass of 0 means that it is not known. The search must not escape a check that way."""
    if bounds.low != 0 or not bounds.key.endswith("_mass_kg") or not present.design.value(bounds.key):
        return bounds
    return replace(bounds, low=min(bounds.high, present.design.value(bounds.key)) / 1000)


def _blocking(problem: Problem, nearest: Array) -> list[Constraint]:
    try:
        return list({each.id: each for each in problem.unmet_by(problem.result_of(nearest))}.values())
    except DesignError:
        return []


def _trade_offs(search: Search, generations: int, progress: Progress) -> Array:
    """Evenly along the front, after a search for the second goal alone and at some levels of the first."""

    def part_of(run: int) -> Progress:
        return lambda share: progress((run + share) / (2 + _FRONT_LEVELS))

    search.run(1, generations, part_of(1))
    levels = np.linspace(search.front_costs[0, 0], search.front_costs[-1, 0], _FRONT_LEVELS + 2)[1:-1]
    for run, ceiling in enumerate(levels, 2):
        search.run(1, generations // 3, part_of(run), ceiling)
    along = np.abs(np.diff(search.front_costs, axis=0, prepend=search.front_costs[:1])) / (
        np.ptp(search.front_costs, axis=0) + 1e-12
    )
    distance = along.sum(axis=1).cumsum()
    return search.front[np.unique(np.searchsorted(distance, np.linspace(0, distance[-1], _FRONT_POINTS)))]


def _has_a_bounded_return(design: Design) -> bool:
    return design.cam.return_law == "same" or LAWS[design.cam.return_law].bounded


def optimise(
    design: Design,
    goals: Sequence[str],
    ranges: Sequence[Range] | None = None,
    *,
    free_law: bool | None = None,
    released: Collection[str] = (),
    held: Collection[str] = (),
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
        raise InputError(
            Text("To raise the speed, let {key} move.", key=parameter(present.design.mechanism, SPEED).name)
        )
    # A free law replaces the rise's alone.
    if present.press.drive.unbounded and not (free_law and _has_a_bounded_return(design)):
        raise InputError(UNBOUNDED)
    laws = (
        tuple(name for name, law in LAWS.items() if law.bounded and (not law.assumed or name == design.cam.law))
        if free_law
        else ()
    )
    aims = tuple(GOALS[name] for name in goals)
    variation = Variation(design, keys, present.figures["stroke_mm"])
    moving = tuple(_still_assessed(present, each) for each in moving)
    kept = constraints(present, goals, released, held=held, ranges=moving)
    generations, runs = 15 + 7 * (len(moving) + free_law), 1 if len(goals) == 1 else 2 + _FRONT_LEVELS
    outcome = Optimum(present, aims, [], [], moving, variation.mass_keys, tuple(released))
    while True:
        problem = Problem(variation, moving, laws, aims, tuple(kept))
        search = Search(problem, round(SEED.checked(seed)), workers)
        best = search.run(0, generations, lambda share: progress(share / runs))
        if len(search.front):
            break
        blocking = _blocking(problem, best)
        # What the present design does not meet either is eased, and the search starts again.
        easing = [each for each in blocking if each.present_margin is not None]
        if not easing:
            return replace(outcome, blocking=blocking)
        kept = [new for each in kept for new in (each.eased(present) if each in easing else [each])]
        outcome = replace(outcome, eased=(*outcome.eased, *(each.id for each in easing)))
    found = map(problem.result_of, [best] if len(goals) == 1 else _trade_offs(search, generations, progress))
    proposals = [result for result in found if not problem.unmet_by(result)]
    return replace(outcome, proposals=proposals, blocking=[] if proposals else _blocking(problem, best))
