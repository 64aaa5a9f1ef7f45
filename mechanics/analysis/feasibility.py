"""Whether a design can be built and run, and if not, which values would work."""

from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from mechanics.base.arrays import Array, holds, runs
from mechanics.base.errors import DesignError
from mechanics.base.rounding import rounded_down, rounded_up
from mechanics.base.search import edge
from mechanics.base.text import Name, Text, joined, sentences
from mechanics.design import Design, parameters
from mechanics.presses import DEFAULT_STEPS, press_for
from mechanics.stages.chain import Press
from mechanics.stages.cut import force_curve_shape
from mechanics.stages.drive import Obstacle
from mechanics.stages.obstacles import clear_of, dimension_obstacles, obstacles

_DIMENSION_SAMPLES, _RUNNING_SAMPLES = 3000, 12
_DIMENSION_STEPS = 8  # dimensions need no turn, but a worn press solves one as it is made
_MOST_CURES = 3


def _nearest_run(values: Array, clear: Array, present: float) -> tuple[int, int] | None:
    def distance(run: tuple[int, int]) -> float:
        return max(values[run[0]] - present, present - values[run[1]], 0.0)

    return min(runs(clear), key=distance, default=None)


def _spread(low: float, high: float, count: int) -> Array:
    """Values over a range, even in size and even in order of magnitude."""
    near_zero = max(abs(low), abs(high)) * 1e-5
    even_in_magnitude = near_zero * np.sinh(
        np.linspace(np.arcsinh(low / near_zero), np.arcsinh(high / near_zero), count)
    )
    return np.unique(np.concatenate((np.linspace(low, high, count), even_in_magnitude[1:-1])))


def working_range(design: Design, key: str, only: Obstacle | None = None) -> tuple[float, float] | None:
    """The nearest range of one parameter in which the design can be built and run, found by trying.

    With ``only``, the range that clears just that obstacle of the dimensions.
    """
    limits, present = parameters(design.mechanism)[key].limits, design.value(key)
    if limits is None:
        return None

    def tester(found: Callable[[Press], Iterable[Obstacle]], steps: int = _DIMENSION_STEPS) -> Callable[[Array], Array]:
        return lambda values: clear_of(
            found(press_for(design.with_unchecked({key: values.reshape(-1, 1, 1)}), steps)), len(values)
        )

    low, high = limits
    stages = [(tester(dimension_obstacles), _DIMENSION_SAMPLES), (tester(obstacles, DEFAULT_STEPS), _RUNNING_SAMPLES)]
    if only:
        alone = tester(
            lambda press: (each for each in dimension_obstacles(press) if each.reason.template == only.reason.template)
        )
        stages = [(alone, _DIMENSION_SAMPLES)]
    with np.errstate(all="ignore"):
        for works, count in stages:
            values = _spread(low, high, count)
            run = _nearest_run(values, works(values), present)
            if run is None:
                return None
            first, last = run
            low = edge(works, values[first], values[first - 1]) if first > 0 else low
            high = edge(works, values[last], values[last + 1]) if last + 1 < len(values) else high
    if only and low <= present <= high:  # the obstacle is not one of the dimensions
        return None
    inward = rounded_up(low, 4), rounded_down(high, 4)
    return inward if inward[0] <= inward[1] else None


class UnbuildableError(DesignError):
    """The design cannot be built or run. The ranges that would work are searched for when the message is first read."""

    def __init__(self, design: Design, obstacle: Obstacle, blame: tuple[str, ...] = ()) -> None:
        super().__init__(obstacle.reason, next(iter(obstacle.suspects), ""))
        self.design, self.obstacle, self.blame = design, obstacle, blame

    def blaming(self, keys: Iterable[str]) -> "UnbuildableError":
        """The same error, with cures sought first among the parameters that the user just changed."""
        ordered = sorted(keys, key=lambda key: key not in self.obstacle.suspects)
        return UnbuildableError(self.design, self.obstacle, tuple(ordered[:_MOST_CURES]))

    @cached_property
    def _search(self) -> tuple[dict[str, tuple[float, float]], bool]:
        """The ranges, and whether each cures the design outright."""
        suspects = self.obstacle.suspects
        blamed_first = sorted(suspects, key=lambda key: key not in self.blame)[:_MOST_CURES]
        for keys, only in ((self.blame, None), (suspects, None), (blamed_first, self.obstacle)):
            ranges = {key: found for key in keys if (found := working_range(self.design, key, only)) is not None}
            if ranges:
                return ranges, only is None
        return {}, False

    @property
    def cures(self) -> dict[str, tuple[float, float]]:
        return self._search[0]

    def __str__(self) -> str:
        declared, (ranges, outright) = parameters(self.design.mechanism), self._search
        cures = [
            Text(
                "{name} is {value}, and works {range}",
                name=Name(declared[key].label, key, both=True),
                value=declared[key].refused_text(self.design.value(key), *ends),
                range=declared[key].range_text(*ends),
            )
            for key, ends in ranges.items()
        ]
        listed = f"{joined('; ', *cures)}." if cures else None
        suspects = (str(declared[key].name) for key in self.obstacle.suspects)
        several = Text("No one parameter cures it; change several of {keys}.", keys=joined(", ", *suspects))
        more = None if outright else Text("That cures this fault only; the design has another.") if cures else several
        return str(sentences(self.text, listed, more))


def refuse_unbuildable(press: Press) -> None:
    force_curve_shape(press.design)  # raises for a malformed table
    press.drawn.drive.check_tables()
    for obstacle in obstacles(press):
        if not holds(obstacle.clear):
            raise UnbuildableError(press.design, obstacle)
