"""The optimiser's search: scipy's differential evolution over batches of designs, and then a local refinement.

Each trial is screened cheaply, and only one that might replace its parent is assessed in full. So every candidate that
is kept has been assessed in full.
"""

from functools import partial
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.progress import Progress
from mechanics.studies.batch import chunks
from mechanics.studies.search.candidates import Assessment, Problem
from mechanics.studies.search.refinement import refined
from mechanics.studies.workers import Workers

_POPULATION, _DESIGNS_AT_ONCE = 64, 32
_INFEASIBLE, _UNBUILDABLE = 1e3, 1e6  # costs above any goal's, so that a sound design always wins
_PULL_TO_PRESENT = 5e-3  # the gain that a large change of one size must bring, so that no part grows for nothing
_PULL_TO_PRESENT_LAW = 1e-3
_WIDE = 10  # a range of more than this ratio is searched in equal ratios, not in equal steps
_AGREED = 3e-4  # the spread of the population's costs at which the refinement takes over
_NEW_ON_THE_FRONT = 0.01  # the gain in cost that makes a trade-off worth assessing
_NEAR_A_BOUND = 0.02  # of the range


def _undominated(costs: Array) -> Array:
    """The indices of the trade-off front, in the order of the first goal."""
    order = np.lexsort(costs.T[::-1])
    second = costs[order, -1]
    best_before = np.concatenate(([np.inf], np.minimum.accumulate(second)[:-1]))
    return order[second < best_before - 1e-6]


class Search:
    """``front`` holds the best candidates so far that meet every constraint."""

    def __init__(self, problem: Problem, seed: int, workers: Workers) -> None:
        self.problem, self._seed, self._workers = problem, seed, workers
        design, laws = problem.variation.design, problem.laws
        self._low = np.array([*(each.low for each in problem.ranges), 0])
        self._high = np.array([*(each.high for each in problem.ranges), max(len(laws), 1) - 1e-6])
        present = [
            *(design.value(each.key) for each in problem.ranges),
            laws.index(design.cam.law) + 0.5 if design.cam.law in laws else 0,
        ]
        self._present = np.clip(present, self._low, self._high)
        self._is_wide = (self._low > 0) & (self._high > _WIDE * self._low)
        self._decimals = np.ceil(4.5 - np.log10(self._high - self._low)).astype(int)
        self.front = np.zeros((0, len(present)))
        self.front_costs = np.zeros((0, len(problem.goals)))
        self._goal, self._ceiling = 0, np.inf
        self._parents_scores: Array | None = None
        self._screen_errors = np.zeros((0, len(problem.goals) + len(problem.constraints)))

    def _snapped(self, trials: Array) -> Array:
        """To numbers that a drawing could carry, so that what is proposed is exactly what was checked."""
        snapped = np.column_stack(
            [column.round(decimals) for column, decimals in zip(trials.T, self._decimals, strict=True)]
        )
        snapped = np.where(np.isclose(trials, self._present, rtol=1e-12, atol=0), self._present, snapped).clip(
            self._low, self._high
        )
        snapped[:, -1] = np.floor(trials[:, -1].clip(0, self._high[-1]))
        return snapped

    def _assess(self, candidates: Array, *, screen: bool = False) -> Assessment:
        by_law = [np.flatnonzero(candidates[:, -1] == law) for law in np.unique(candidates[:, -1])]
        batches = [rows[chunk] for rows in by_law for chunk in chunks(len(rows), _DESIGNS_AT_ONCE)]
        parts = self._workers.map(partial(self.problem.assess, screen=screen), (candidates[rows] for rows in batches))
        back = np.argsort(np.concatenate(batches))
        return Assessment(*(np.concatenate(each)[back] for each in zip(*parts, strict=True)))

    def _pull(self, candidates: Array) -> Array:
        """A size's change counts by its ratio, and that of a value which may be 0 by its share of the range."""
        is_size = self._low > 0
        ratios = np.where(is_size, candidates, 1.0) / np.where(is_size, self._present, 1.0)
        moved = np.abs(np.where(is_size, np.log(ratios), (candidates - self._present) / (self._high - self._low)))
        other_law = candidates[:, -1] != np.floor(self._present[-1])
        return _PULL_TO_PRESENT * moved[:, :-1].sum(axis=1) + _PULL_TO_PRESENT_LAW * other_law

    def _genes(self, candidates: Array) -> Array:
        return np.where(self._is_wide, np.log(np.where(self._is_wide, candidates, 1.0)), candidates)

    def _of_genes(self, genes: Array) -> Array:
        return self._snapped(np.where(self._is_wide, np.exp(genes * self._is_wide), genes))

    def _scores(self, candidates: Array, found: Assessment) -> Array:
        shortfall = np.log1p(np.maximum(-found.slacks, 0.0)).sum(axis=1)
        shortfall += np.maximum(found.costs[:, 0] - self._ceiling, 0.0)
        score = np.where(shortfall > 0, _INFEASIBLE + shortfall, found.costs[:, self._goal] + self._pull(candidates))
        return np.where(np.isfinite(shortfall + found.costs.sum(axis=1)), score, _UNBUILDABLE)

    def _in_full(self, candidates: Array) -> Assessment:
        """Those that are sound join the front."""
        found = self._assess(candidates)
        sound = (found.slacks >= 0).all(axis=1) & np.isfinite(found.costs).all(axis=1)
        pooled = np.vstack((self.front, candidates[sound]))
        pooled_costs = np.vstack((self.front_costs, found.costs[sound]))
        kept = _undominated(pooled_costs)
        self.front, self.front_costs = pooled[kept], pooled_costs[kept]
        return found

    def _promising(self, candidates: Array, screened: Assessment) -> Array:
        """Each estimate is moved by the most that a full assessment has lately bettered one."""
        if self._parents_scores is None or not len(self._screen_errors):
            return np.isfinite(screened.costs.sum(axis=1))
        goals = len(self.problem.goals)
        costs = screened.costs + self._screen_errors[:, :goals].min(axis=0)
        slacks = screened.slacks + self._screen_errors[:, goals:].max(axis=0)
        promising = self._scores(candidates, Assessment(costs, slacks)) < self._parents_scores
        if goals > 1:
            known = (self.front_costs <= costs[:, np.newaxis] + _NEW_ON_THE_FRONT).all(axis=2).any(axis=1)
            promising |= (slacks >= 0).all(axis=1) & ~known
        return promising

    def _scores_of_trials(self, trials: Array) -> Array:
        candidates = self._of_genes(np.atleast_2d(trials.T))
        screened, scores = self._assess(candidates, screen=True), np.full(len(candidates), _UNBUILDABLE)
        if (chosen := self._promising(candidates, screened)).any():
            found = self._in_full(candidates[chosen])
            scores[chosen] = self._scores(candidates[chosen], found)
            errors = np.hstack(found) - np.hstack(screened)[chosen]
            errors = errors[np.isfinite(errors).all(axis=1)]
            self._screen_errors = np.vstack((errors, self._screen_errors))[:_POPULATION]
        return scores

    def _evolved(self, generations: int, progress: Progress) -> Array:
        from scipy.optimize import differential_evolution

        def after_a_generation(intermediate_result: Any) -> None:
            self._parents_scores = intermediate_result.population_energies.copy()
            progress(intermediate_result.nit / generations)

        random, self._parents_scores = np.random.default_rng(self._seed), None
        low, high, present = map(self._genes, (self._low, self._high, self._present))
        population = random.uniform(low, high, (_POPULATION, len(low)))
        # In wide ranges hardly a random design is sound, so a quarter start on the way there from the present one.
        near = population[-_POPULATION // 4 :, :-1]
        near[:] = present[:-1] + (near - present[:-1]) * np.geomspace(0.01, 0.5, len(near))[:, np.newaxis]
        known = self.front[:: 1 + len(self.front) // 16] + np.append(np.zeros(len(self._low) - 1), 0.5)
        population[: 1 + len(known)] = np.vstack((present, self._genes(known)))
        found = differential_evolution(
            self._scores_of_trials,
            list(zip(low, high, strict=True)),
            maxiter=generations,
            tol=0,
            atol=_AGREED,
            recombination=0.9,
            rng=random,
            callback=after_a_generation,
            polish=False,
            init=population,
            updating="deferred",
            vectorized=True,
        )
        return self._of_genes(found.x[np.newaxis])[0]

    def _best_of(self, trials: Array) -> Array:
        candidates = self._snapped(trials)
        return candidates[self._scores(candidates, self._in_full(candidates)).argmin()]

    def _refined(self, best: Array, progress: Progress) -> Array:
        def with_law(points: Array) -> Array:
            return np.column_stack((points, np.full(len(points), best[-1])))

        def measure(points: Array) -> Array:
            progress(1.0)  # which lets the user cancel
            costs, slacks = self.problem.assess(with_law(points))
            under_ceiling = np.minimum(self._ceiling - costs[:, 0], 1.0)
            return np.column_stack((costs[:, self._goal] + self._pull(with_law(points)), under_ceiling, slacks))

        way = refined(measure, best[:-1], self._low[:-1], self._high[:-1])
        short_of_the_end = way[0] + (best[:-1] - way[0]) * np.array([[0.002], [0.02], [0.2]])
        return self._best_of(with_law(np.vstack((best[:-1], way, short_of_the_end))))

    def _tidied(self, best: Array) -> Array:
        """A value goes back to the present one, or on to a bound that is near, if that is no worse."""
        for _ in best:
            bound = np.where(best - self._low < self._high - best, self._low, self._high)
            near = np.abs(best - bound) < _NEAR_A_BOUND * (self._high - self._low)
            one_at_a_time = np.eye(len(best), dtype=bool)
            targets = (self._present, np.where(near, bound, best))
            trials = self._snapped(np.vstack([np.where(one_at_a_time, target, best) for target in targets]))
            better = self._best_of(np.vstack((trials[(trials != best).any(axis=1)], best)))
            if (better == best).all():
                break
            best = better
        return best

    def run(self, goal: int, generations: int, progress: Progress, ceiling: float = np.inf) -> Array:
        """The best candidate for one goal, with the first goal's cost under a ceiling."""
        self._goal, self._ceiling = goal, ceiling
        best = self._refined(self._evolved(generations, progress), progress)
        return self._tidied(best) if len(self.front) else best
