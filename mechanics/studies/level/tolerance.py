"""How skewed the presses of a series are, given the tolerances of their parts."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.progress import Progress, unreported
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, joined, quantity, sentences
from mechanics.design import Design, parameters
from mechanics.design.declaration import setting
from mechanics.design.plate import CORNER_KEYS
from mechanics.studies.batch import evaluate
from mechanics.studies.workers import IN_PROCESS, Workers

SAMPLES = setting("samples", 10000, "", "Samples", "How many presses to draw at random.", (10, 1e7), (1000, 100000))
SEED = setting("seed", 0, "", "Seed", "The same seed gives the same result.", (0, 2**32 - 1), (0, 200))
_FIGURES = ("skew_at_cut_mm", "skew_front_back_mm")
_RUNOUT, _DIRECTION = "condition.runout_mm", "condition.runout_angle_deg"
_DIRECTIONS_DEG = np.arange(0.0, 360.0, 15.0)  # among them the cam's two tops, where runout counts most
_STEPS = 360  # the top is flat, so a finer step would not move the skew at the cut
_SAMPLES_AT_ONCE = 500
_BINS = 61
_SIGMAS = 3
_MOVE_TOGETHER = Text("A side's front and rear supports are taken to err alike, until their height has a tolerance.")


@dataclass(frozen=True)
class Band:
    """What one dimension may be, across the series."""

    key: str
    tolerance_key: str
    middle: float
    half_width: float


def _bands(design: Design) -> list[Band]:
    declared, bands = parameters(design.mechanism), []
    for tolerance_key in (key for key in declared if key.startswith("tolerances.") and design.value(key)):
        name, width = tolerance_key.split(".")[1], design.value(tolerance_key)
        same_name = [f"{section}.{name}" for section in ("errors_left", "errors_right", "condition", "job")]
        for key in CORNER_KEYS if name == "support_mm" else same_name:
            if key not in declared:
                continue
            if name == "clearance_mm":  # from what the design has up to that much more
                bands.append(Band(key, tolerance_key, design.value(key) + width / 2, width / 2))
            else:
                bands.append(Band(key, tolerance_key, design.value(key), width))
    return bands


@dataclass(frozen=True)
class Contributor:
    key: str
    worst_case_mm: float
    variance_share: float


@dataclass(frozen=True)
class ToleranceStudy:
    """Of the skew from left to right. ``within_limit`` counts the presses that keep the limit in both directions."""

    design: Design
    samples: int
    seed: int
    centre_mm: float  # with every dimension in the middle of its band
    worst_case_mm: float
    rss_mm: float
    contributors: list[Contributor]
    edges_mm: Array
    counts: Array
    within_limit: int
    not_assembled: int
    mean_mm: float | None
    deviation_mm: float | None
    largest_mm: float | None
    notices: list[Text]
    front_back: "ToleranceStudy | None" = None  # the same, of the skew from front to back

    @property
    def directions(self) -> list[tuple[Text, "ToleranceStudy"]]:
        return [(Text("Right − left"), self), *([(Text("Back − front"), self.front_back)] if self.front_back else [])]

    def tables(self) -> list[Table]:
        def mm(value: float | None) -> Cell:
            return Text("no figure") if value is None else quantity(round(value, 4), "mm")

        limit, declared = self.design.limits.skew_at_cut_mm, parameters(self.design.mechanism)
        names, studies = zip(*self.directions, strict=True)
        beside = [""] * (len(studies) - 1)
        by_direction = {
            "worst_case_mm": Text("Worst case"),
            "rss_mm": Text("RSS"),
            "mean_mm": Text("Mean of the samples"),
            "deviation_mm": Text("Standard deviation"),
            "largest_mm": Text("Largest sample"),
        }
        within = quantity(100 * self.within_limit / self.samples, "percent", 5)
        stuck = Text("{count} of {samples}", count=self.not_assembled, samples=self.samples)
        summary: list[list[Cell]] = [
            [Text("Presses within {limit:mm} both ways", limit=limit), within, *beside],
            [Text("Cannot be assembled"), stuck, *beside],
        ]
        spread: list[list[Cell]] = [
            [label, *(mm(getattr(study, name)) for study in studies)] for name, label in by_direction.items()
        ]
        ranked: list[list[Cell]] = [
            [
                declared[each.key].label
                if study is self
                else joined(", ", declared[each.key].label, Text("front to back")),
                declared[each.key].value_text(self.design.value(each.key)),
                mm(each.worst_case_mm),
                quantity(round(100 * each.variance_share, 1), "percent"),
            ]
            for study in studies
            for each in study.contributors
            if study is self or (round(each.worst_case_mm, 4) and each.variance_share >= 0.01)
        ]
        method = Text(
            "Each dimension is normal, with its tolerance at three standard deviations and nothing beyond. A press that cannot be assembled counts as outside the limit."
        )
        together = None if self.design.tolerances.support_mm else _MOVE_TOGETHER
        return [
            Table(
                Text("Skew at the cut across the series"),
                ["", *names],
                [summary[0], *spread, summary[1]],
                sentences(method, together, *self.notices),
            ),
            Table(
                Text("The tolerances that matter most"),
                [Text("Tolerance"), Text("Value"), Text("Worst case"), Text("Share of the variance")],
                ranked,
            ),
        ]

    def as_json(self) -> dict[str, Any]:
        plain = (
            "samples",
            "seed",
            "centre_mm",
            "worst_case_mm",
            "rss_mm",
            "not_assembled",
            "mean_mm",
            "deviation_mm",
            "largest_mm",
        )
        return {name: getattr(self, name) for name in plain} | {
            "limit_mm": self.design.limits.skew_at_cut_mm,
            "share_within_limit": self.within_limit / self.samples,
            "contributors": [vars(each) for each in self.contributors],
            "histogram": {"edges_mm": self.edges_mm.tolist(), "counts": self.counts.tolist()},
            "notices": [str(notice) for notice in self.notices],
            **({"front_back": self.front_back.as_json()} if self.front_back else {}),
        }


def _skews(design: Design, bands: list[Band], shares: Array, more: dict[str, Array]) -> Array:
    """A row for each direction, with NaN where the press cannot be assembled.

    ``shares`` has a row for each band: −1 and 1 are its ends.
    """
    changes = {band.key: band.middle + band.half_width * row for band, row in zip(bands, shares, strict=True)}
    return np.array(list(evaluate(design, changes | more, _FIGURES, steps=_STEPS).figures.values()))


def _runout_is_free(design: Design, bands: list[Band]) -> bool:
    """Whether runout may point anywhere. A design that has runout of its own keeps that direction."""
    return any(band.key == _RUNOUT for band in bands) and not design.condition.runout_mm


def _skews_in_every_direction(design: Design, bands: list[Band], shares: Array) -> Array:
    """Of one press, with runout at the end of its band."""
    columns = np.tile(shares[:, np.newaxis], len(_DIRECTIONS_DEG))
    columns[[band.key == _RUNOUT for band in bands]] = 1.0
    return _skews(design, bands, columns, {_DIRECTION: _DIRECTIONS_DEG})


def _moves(design: Design, bands: list[Band], direction: int) -> tuple[float, Array]:
    """The skew with all in the middle, and what each band adds to it alone: a row for either end of the bands."""
    middle, alone = np.zeros(len(bands)), np.eye(len(bands))
    centre, *ends = _skews(design, bands, np.column_stack((middle, alone, -alone)), {})[direction]
    if np.isnan(centre):
        raise InputError(Text("With half of its clearance, the linkage cannot be put together."))
    skews = np.reshape(ends, (2, -1))
    if _runout_is_free(design, bands):
        around = _skews_in_every_direction(design, bands, middle)[direction]
        skews[:, [band.key for band in bands].index(_RUNOUT)] = around.max(), around.min()
    return centre, skews - centre


def _corner_skews(design: Design, bands: list[Band], moves: Array) -> Array:
    """With every dimension at the end that adds to the skew, and with every one at the other end."""
    corner = np.sign(moves[0] - moves[1])
    if _runout_is_free(design, bands):
        return np.concatenate(
            [_skews_in_every_direction(design, bands, shares) for shares in (corner, -corner)], axis=1
        )
    return _skews(design, bands, np.column_stack((corner, -corner)), {})


def _sample(design: Design, bands: list[Band], seed: int, task: tuple[int, int]) -> Array:
    index, count = task
    random = np.random.default_rng([seed, index])
    shares = random.normal(0, 1 / _SIGMAS, (len(bands), count))
    while (rejected := np.abs(shares) > 1).any():
        shares[rejected] = random.normal(0, 1 / _SIGMAS, rejected.sum())
    directions = {_DIRECTION: random.uniform(0, 360, count)} if _runout_is_free(design, bands) else {}
    return _skews(design, bands, shares, directions)


def _tasks(samples: int) -> Iterator[tuple[int, int]]:
    return enumerate(min(_SAMPLES_AT_ONCE, samples - start) for start in range(0, samples, _SAMPLES_AT_ONCE))


class _Direction:
    """One of the two skews across the series. Only sums and a histogram are kept, so memory does not grow with the samples."""

    def __init__(self, design: Design, bands: list[Band], direction: int) -> None:
        self._design, self._bands = design, bands
        self._centre, moves = _moves(design, bands, direction)
        self.reaches_beyond_assembly = bool(np.isnan(moves).any())
        moves = np.nan_to_num(moves)
        self._effects = np.abs(moves).max(axis=0)
        # Effects that are not linear grow when they come together, so the two worst corners are solved too.
        at_corners = np.abs(_corner_skews(design, bands, moves)[direction])
        self._worst_case = float(np.nanmax([abs(self._centre) + self._effects.sum(), *at_corners]))
        self._spread = float(np.sqrt((self._effects**2).sum()))
        reach = max(1.5 * self._spread, 0.01 * design.limits.skew_at_cut_mm)
        self._edges, self._counts = self._centre + np.linspace(-1, 1, _BINS + 1) * reach, np.zeros(_BINS, dtype=int)
        self._total = self._squares = self._largest = 0.0

    def add(self, skews: Array) -> None:
        edges = self._edges
        self._counts += np.histogram(skews.clip(edges[0], edges[-1]), edges)[0]  # the end bins hold what lies beyond
        self._total += float((skews - self._centre).sum())
        self._squares += float(((skews - self._centre) ** 2).sum())
        self._largest = max(self._largest, float(np.abs(skews).max(initial=0)))

    def _contributors(self) -> list[Contributor]:
        found = []
        for key in dict.fromkeys(band.tolerance_key for band in self._bands):
            own = self._effects[[band.tolerance_key == key for band in self._bands]]
            share = float((own**2).sum() / self._spread**2) if self._spread else 0.0
            found.append(Contributor(key, float(own.sum()), share))
        return sorted(found, key=lambda each: -each.variance_share)

    def study(self, samples: int, seed: int, within: int) -> ToleranceStudy:
        centre, assembled = float(self._centre), int(self._counts.sum())
        mean = deviation = largest = None
        if assembled:
            mean, largest = centre + self._total / assembled, self._largest
            deviation = max(self._squares / assembled - (self._total / assembled) ** 2, 0) ** 0.5
        stuck = Text("At an end of a tolerance the press cannot be assembled, so worst case and RSS are too small.")
        return ToleranceStudy(
            self._design,
            samples,
            seed,
            centre,
            self._worst_case,
            abs(centre) + self._spread,
            self._contributors(),
            self._edges,
            self._counts,
            within,
            samples - assembled,
            mean,
            deviation,
            largest,
            [stuck] if self.reaches_beyond_assembly else [],
        )


def tolerance_study(
    design: Design, samples: int = 10000, seed: int = 0, progress: Progress = unreported, workers: Workers = IN_PROCESS
) -> ToleranceStudy:
    samples, seed = round(SAMPLES.checked(samples)), round(SEED.checked(seed))
    analyze(design)
    if not (bands := _bands(design)):
        raise InputError(Text("Every tolerance is zero; give at least one."))
    directions, within = [_Direction(design, bands, number) for number in range(len(_FIGURES))], 0
    for done, skews in enumerate(workers.map(partial(_sample, design, bands, seed), _tasks(samples)), 1):
        progress(min(done * _SAMPLES_AT_ONCE / samples, 1.0))
        assembled = skews[:, ~np.isnan(skews).any(axis=0)]
        within += int(np.count_nonzero(np.abs(assembled).max(axis=0) <= design.limits.skew_at_cut_mm))
        for direction, found in zip(directions, assembled, strict=True):
            direction.add(found)
    across, front_back = (direction.study(samples, seed, within) for direction in directions)
    return replace(across, front_back=front_back)
