"""``analyze``: from an immutable design to an immutable result."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from operator import attrgetter
from types import MappingProxyType

import numpy as np

from mechanics.analysis.cure_text import cure_text
from mechanics.analysis.cures import CureFinder
from mechanics.analysis.feasibility import refuse_unbuildable
from mechanics.analysis.result import Result
from mechanics.base.arrays import Array, scalar, worse_lever
from mechanics.base.errors import InputError
from mechanics.base.lazy import read_only
from mechanics.base.text import Text
from mechanics.checks.criterion import Cure
from mechanics.design import Design, validate
from mechanics.presses import DEFAULT_STEPS, RECORDS, press_for, record_of
from mechanics.stages.chain import Press
from mechanics.stages.outputs import Figure

FEWEST_STEPS, MOST_STEPS = 36, 360_000
# Freeing one block this large teaches glibc to keep an analysis's memory for the next, which saves a tenth of its time.
np.empty(4 * 2**20, dtype=np.uint8)


@cache
def _sources(mechanism: str) -> dict[str, tuple[Callable[[Press], Array], int]]:
    """For each key, what gives its values and the row that is its side."""
    sources: dict[str, tuple[Callable[[Press], Array], int]] = {"angle_deg": (_angles_deg, 0)}
    for channel in RECORDS[mechanism].channels:
        sources |= {key: (channel.value, row) for key, _, row in channel.sides()}
    return sources | {
        "wear_is_estimate": (lambda press: np.array([[not press.life.all_calibrated]]), 0),
        "valid": (attrgetter("valid"), 0),
        "elastic_valid": (lambda press: np.array([[press.twist.holds]]), 0),
    }


def _angles_deg(press: Press) -> Array:
    steps = press.angle_rad.shape[-1]
    return np.arange(steps)[np.newaxis] * 360 / steps


class _Channels(Mapping[str, Array]):
    """The solved press in the units of its columns. A window shows a fifth of them, so each is made when first read."""

    def __init__(self, press: Press) -> None:
        self._press, self._sources, self._read = press, _sources(press.design.mechanism), dict[str, Array]()

    def __getitem__(self, key: str) -> Array:
        if key not in self._read:
            source, row = self._sources[key]
            values, steps = read_only(worse_lever(source(self._press)))[row], self._press.angle_rad.shape[-1]
            self._read[key] = values if len(values) == steps else read_only(values.repeat(steps))
        return self._read[key]

    def __contains__(self, key: object) -> bool:
        return key in self._sources

    def __iter__(self) -> Iterator[str]:
        return iter(self._sources)

    def __len__(self) -> int:
        return len(self._sources)


def _value_of(figure: Figure[Press], press: Press) -> float | None:
    if figure.is_peak_load and press.drive.unbounded:
        return None
    value = scalar(figure.value(press)) + 0.0
    return None if figure.is_elastic and math.isnan(value) else value


def analyze(design: Design, steps: int = DEFAULT_STEPS) -> Result:
    """Motion, loads, contact, wear and checks over one turn. A design that cannot work raises DesignError."""
    if not isinstance(steps, int) or steps % 4 or not FEWEST_STEPS <= steps <= MOST_STEPS:
        raise InputError(Text("steps must be a multiple of 4 from {low} to {high}.", low=FEWEST_STEPS, high=MOST_STEPS))
    validate(design)
    press = press_for(design, steps)
    with np.errstate(all="ignore"):  # a design that gives NaN is refused, by name, just below
        refuse_unbuildable(press)
    record = record_of(design)
    figures = {key: _value_of(figure, press) for key, figure in record.figures.items()}
    criteria = record.criteria(press)

    def seek_cure(check_id: str) -> Cure | None:
        changes = CureFinder(press, criteria).changes_for(check_id)
        return Cure(MappingProxyType(changes), cure_text(design, changes)) if changes else None

    judged = tuple(criterion.judge(seek_cure) for criterion in criteria)
    return Result(design, MappingProxyType(figures), _Channels(press), judged, press)
