"""How a press tells sweeps and the optimiser what they may move, and what they must keep."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from mechanics.base.arrays import Number
from mechanics.base.text import Text
from mechanics.design import Design


@dataclass(frozen=True)
class FigureLimit:
    """A figure that the optimiser keeps within bounds, although no check judges it."""

    id: str
    title: Text
    figure_key: str
    most: float


@dataclass(frozen=True, kw_only=True)
class SearchSpace:
    # By key, the dimensions that give a stroke with the toggle closed while the given keys vary; NaN where none do.
    holding_stroke: Callable[[Design, float, Collection[str]], dict[str, Number]]
    bounds: Callable[[Design], Mapping[str, tuple[float, float]]]  # what the optimiser moves, unless it is told
    first_goal: str
    first_sweep: tuple[str, str, str]  # two parameters and a figure
    always_held: tuple[str, ...] = ()  # checks that must pass whatever the goal
    figure_limits: tuple[FigureLimit, ...] = ()
