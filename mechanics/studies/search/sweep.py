"""One figure against one or two parameters."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.progress import Progress, unreported
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.declaration import setting
from mechanics.studies.batch import chunks, evaluate, figure_named
from mechanics.studies.variation import Range, Variation
from mechanics.studies.workers import IN_PROCESS, Workers

POINTS = setting("points", 50, "", "Points", "How many values of each parameter are tried.", (2, 500), (5, 150))
_POINTS_AT_ONCE = 256


@dataclass(frozen=True)
class Span:
    range: Range
    points: int

    @property
    def values(self) -> Array:
        return np.linspace(self.range.low, self.range.high, self.points)


def _work(variation: Variation, figure_key: str, checked: bool, changes: dict[str, Array]) -> tuple[Array, ...]:
    """The figure, and where the press can be built, fails and only warns. The checks are those of a full analysis."""
    found = evaluate(variation.design, variation.completed(changes), [figure_key], checked=checked)
    warning = found.buildable & ~found.failing & ~found.sound
    return found.figures[figure_key], found.buildable, found.failing, warning


class Sweep:
    """Its arrays, indexed by the first parameter and then the second, fill in while it runs."""

    def __init__(self, design: Design, spans: Sequence[Span], figure_key: str, *, hold_stroke: bool = False) -> None:
        if not 1 <= len(spans) <= 2 or len({span.range.key for span in spans}) < len(spans):
            raise InputError(Text("Sweep one parameter, or two different ones."))
        self.spans = [Span(span.range.checked(design), round(POINTS.checked(span.points))) for span in spans]
        self.figure = figure_named(design.mechanism, figure_key)
        result = analyze(design)
        # Which part limits life may change across the map, so life is an estimate unless every part is calibrated.
        known = (
            result.press.life.all_calibrated
            if self.figure.is_life
            else not self.figure.wear_of or result.is_calibrated(self.figure.wear_of)
        )
        self.remark = None if known else Text("estimate")
        self.variation = Variation(
            design, tuple(span.range.key for span in self.spans), result.figures["stroke_mm"] if hold_stroke else None
        )
        shape = [span.points for span in self.spans]
        self.values = np.full(shape, np.nan)
        self.unbuildable, self.failing, self.warning, self.checked = (np.zeros(shape, dtype=bool) for _ in range(4))

    def _changes(self, chunk: slice) -> dict[str, Array]:
        indices = np.unravel_index(np.arange(chunk.start, chunk.stop), self.values.shape)
        return {span.range.key: span.values[index] for span, index in zip(self.spans, indices, strict=True)}

    def run(
        self,
        progress: Progress = unreported,
        workers: Workers = IN_PROCESS,
        *,
        checks: bool = True,
        figure_first: bool = False,
    ) -> "Sweep":
        """``figure_first`` makes a quick pass for a figure of motion, so that the map shows before its checks are done."""
        passes = [False, True] if checks and figure_first and not self.figure.needs_loads else [checks]
        parts = list(chunks(self.values.size, _POINTS_AT_ONCE))
        for number, checked in enumerate(passes):
            outcomes = workers.map(partial(_work, self.variation, self.figure.key, checked), map(self._changes, parts))
            for chunk, (values, buildable, failing, warning) in zip(parts, outcomes, strict=True):
                self.values.flat[chunk], self.unbuildable.flat[chunk] = values, ~buildable
                self.failing.flat[chunk], self.warning.flat[chunk], self.checked.flat[chunk] = failing, warning, checked
                progress((number + chunk.stop / self.values.size) / len(passes))
        return self

    def design_at(self, index: Sequence[int]) -> Design:
        return self.variation.design_with(
            {span.range.key: float(f"{span.values[at]:.10g}") for span, at in zip(self.spans, index, strict=True)}
        )

    def has_masses_of(self, other: "Sweep") -> bool:
        """Whether a sweep of the same parameters gives the same masses at the same sizes."""
        sizes = {key: self.variation.design.value(key) for key in self.variation.keys}
        own, others = (each.variation.design.with_unchecked(each.variation.completed(sizes)) for each in (self, other))
        return all(math.isclose(own.value(key), others.value(key), abs_tol=1e-3) for key in self.variation.mass_keys)

    def columns(self) -> dict[str, Array]:
        """A row for each point. The figure is empty where the press cannot be built."""
        with np.errstate(all="ignore"):
            changes = self.variation.completed(self._changes(slice(0, math.prod(self.values.shape))))
        columns = {key: np.broadcast_to(values, self.values.size) for key, values in changes.items()}
        masses = {key: columns.pop(key) for key in self.variation.mass_keys if key in columns}
        columns |= {self.figure.key: self.values.ravel(), "buildable": ~self.unbuildable.ravel()}
        columns |= {"is_estimate": np.ones(self.values.size)} if self.remark else {}
        if self.checked.all():
            columns |= {"a_check_fails": self.failing.ravel(), "only_warns": self.warning.ravel()}
        return columns | masses
