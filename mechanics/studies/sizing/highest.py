"""The highest speed, and the highest force, at which no check warns or fails.

Passing is not monotonic: a resonance may fail between speeds that pass. So the values below the answer are scanned too.
"""

from dataclasses import replace

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.base.progress import Progress, unreported
from mechanics.base.rounding import rounded_down, rounded_up
from mechanics.base.search import edge
from mechanics.base.text import Text, joined, sentences
from mechanics.design import parameters
from mechanics.presses.size import Amount, Size
from mechanics.studies.batch import chunks, evaluate
from mechanics.studies.consequences import analysed_with, not_passing, titles

_SPEED, _FORCE = "machine.sheets_per_hour", "job.force_kn"
_COARSE_VALUES = 32
_FINE_RANGE = 5.0  # the fine scan reaches down to the answer over this
_MIDDLE_RANGE, _MIDDLE_STEPS = 20.0, 4  # and one with steps so many times longer reaches this much lower
_FORCE_STEP = 0.08
_MOST_BANDS_NAMED = 3
_MOST_TRIES = 5
_DIP_ROUNDS = 3

SPEED_UNKNOWN = Size("sheets_per_hour", Text("Highest speed"), None, "per_h", sentences())
FORCE_UNKNOWN = Size("highest_force_kn", Text("Highest force"), None, "kn", sentences())


def _of_the_job(result: Result) -> set[str]:
    """The checks that neither speed nor force can mend, and that therefore limit neither."""
    return {each.id for each in result.record.criteria(result.press) if each.of_the_job}


def _with_job_faults(result: Result, found: Size) -> Size:
    of_the_job = _of_the_job(result)
    if not (faults := [name for name in not_passing(result) if name in of_the_job]):
        return found
    left_out = Text("That leaves out the die's own checks, which do not pass: {checks}.", checks=titles(result, faults))
    return replace(found, remark=sentences(found.remark, left_out))


class _Scan:
    """Every value of one parameter that has been tried, and the checks that it does not pass."""

    def __init__(self, result: Result, key: str, progress: Progress) -> None:
        self._design, self._key, self._progress = result.design, key, progress
        self.present: float = result.design.value(key)
        self._sound: dict[float, bool] = {}
        self._margins: dict[float, dict[str, float]] = {}  # none where the press cannot run
        self._left_out = _of_the_job(result)
        self._check_ids = [check.id for check in result.checks if check.id not in self._left_out]

    def passes(self, values: Array) -> Array:
        for chunk in chunks(len(values), _COARSE_VALUES):
            self._progress(len(self._sound) / (len(self._sound) + 100))  # how many it will take is not known
            tried = evaluate(self._design, {self._key: values[chunk]}, checked=True)
            tried.margins = {name: each for name, each in tried.margins.items() if name not in self._left_out}
            for index, (value, sound) in enumerate(zip(values[chunk].tolist(), tried.sound.tolist(), strict=True)):
                margins = tried.margins.items() if tried.buildable[index] else ()
                self._sound[value], self._margins[value] = sound, {name: each[index] for name, each in margins}
        return np.array([self._sound[value] for value in values.tolist()])

    def runs(self, *, sound: bool) -> list[tuple[float, float]]:
        """The first and last value of each stretch that passes, or of each that does not."""
        values = sorted(self._sound)
        changes = np.flatnonzero(np.diff([False, *(self._sound[value] == sound for value in values), False]))
        return [(values[first], values[after - 1]) for first, after in changes.reshape(-1, 2)]

    def top(self) -> float | None:
        """Of the passing stretch that holds the present value; else of the next one below it, or of the first above."""
        passing = self.runs(sound=True)
        reached = [run for run in passing if run[0] <= self.present]
        return reached[-1][1] if reached else passing[0][1] if passing else None

    def above(self, value: float) -> float:
        """The next that was tried, or the value itself if it is the last."""
        return min((each for each in self._sound if each > value), default=value)

    def below(self, value: float) -> float:
        return max((each for each in self._sound if each < value), default=value)

    def beside_dips(self, top: float) -> Array:
        """Halfway to both neighbours of each value at which a margin dips so sharply that it may cross zero unseen."""
        values = np.array([value for value in sorted(self._sound) if value <= top])
        margins = np.array([[self._margins[value].get(name, 1.0) for name in self._check_ids] for value in values])
        before, here, after = margins[:-2], margins[1:-1], margins[2:]
        dips = (here >= 0) & (here <= np.minimum(before, after)) & (2 * here < np.maximum(before, after))
        at, halfway = np.flatnonzero(dips.any(axis=1)), (values[1:] + values[:-1]) / 2
        return np.union1d(halfway[at], halfway[at + 1])

    def _beyond(self, value: float) -> set[str]:
        return {name for name, margin in self._margins[value].items() if not margin >= 0}

    def checks_beyond(self, low: float, high: float) -> tuple[str, ...]:
        found = set().union(*(self._beyond(value) for value in self._sound if low <= value <= high))
        return tuple(name for name in self._check_ids if name in found)

    def checks_never_passing(self) -> tuple[str, ...]:
        """Or, if each passes somewhere, all that do not pass everywhere."""
        built = [names for names in map(self._beyond, self._sound) if names]
        never = tuple(name for name in self._check_ids if built and all(name in names for names in built))
        return never or self.checks_beyond(0, np.inf)


def _spaced(low: float, high: float, step: float) -> Array:
    return np.geomspace(low, high, int(np.log(high / low) / step) + 2)


def _scan_finely(scan: _Scan, lowest: float, step: float) -> None:
    """Downwards from just above the answer. A band that it finds may lower the answer, and the scan then goes on."""
    reached = scan.above(scan.top() or scan.present)
    while reached > (floor := max((scan.top() or scan.present) / _FINE_RANGE, lowest)):
        scan.passes(_spaced(floor, reached, step))
        reached = floor
    scan.passes(_spaced(max(reached / _MIDDLE_RANGE, lowest), reached, _MIDDLE_STEPS * step))
    for _ in range(_DIP_ROUNDS):
        if top := scan.top():
            scan.passes(scan.beside_dips(top))


def _failing_bands(scan: _Scan, top: float) -> list[tuple[float, float]]:
    """Below the answer. Each reaches out to values that pass."""
    bands: list[tuple[float, float]] = []
    for first, last in scan.runs(sound=False):
        if last < top:
            before, after = scan.below(first), scan.above(last)
            low = edge(scan.passes, before, first, rounds=1) if before < first else first
            low, high = rounded_down(low, 4), rounded_up(edge(scan.passes, after, last, rounds=1), 4)
            bands.append((bands.pop()[0] if bands and low <= bands[-1][1] else low, high))
    return bands


def _confirmed(result: Result, key: str, top: float) -> float | None:
    """Rounded down, to a value that a full analysis passes."""
    present, value = result.design.value(key), rounded_down(top, 4)
    value = present if value < present <= top else value
    for _ in range(_MOST_TRIES):
        if (after := analysed_with(result, {key: value})) and set(not_passing(after)) <= _of_the_job(result):
            return value
        value = rounded_down(value * 0.9999, 4)
    return None


def _remark(
    result: Result, unit: str, scan: _Scan, bands: list[tuple[float, float]], limiting: tuple[str, ...]
) -> Text:
    """What limits it, and what fails below it."""
    checks = titles(result, limiting) if limiting else Text("a press that cannot run")
    if not bands:
        return Text("Every check passes up to here; limited by: {checks}.", checks=checks)
    return sentences(
        Text("Every check passes here; limited by: {checks}.", checks=checks), _bands_text(result, unit, scan, bands)
    )


def _bands_text(result: Result, unit: str, scan: _Scan, bands: list[tuple[float, float]]) -> Text:
    whole = bands[0][0], bands[-1][1]
    stretches = [Text("{low} to {high}", low=Amount(low, unit), high=Amount(high, unit)) for low, high in bands]
    if len(bands) > _MOST_BANDS_NAMED:
        low, high = (Amount(end, unit) for end in whole)
        stretches = [Text("several bands between {low} and {high}", low=low, high=high)]
    return Text(
        "But not everything below it passes: avoid {bands} ({checks}). Narrow bands may have been missed.",
        bands=joined(", ", *stretches),
        checks=titles(result, scan.checks_beyond(*whole)),
    )


def _highest(result: Result, key: str, unknown: Size, step: float, progress: Progress) -> Size:
    """``step`` is that of the fine scan, as a share of the value. A narrower band may be missed."""
    lowest, highest = parameters(result.design.mechanism)[key].limits or (0, 0)
    scan, lowest = _Scan(result, key, progress), max(lowest, 1.0)
    scan.passes(np.union1d(np.geomspace(lowest, highest, _COARSE_VALUES), [max(scan.present, lowest)]))
    _scan_finely(scan, lowest, step)
    if (top := scan.top()) is None:
        return replace(unknown, limited_by=scan.checks_never_passing())
    if top < highest:
        top = edge(scan.passes, top, scan.above(top), rounds=4)
    value = _confirmed(result, key, top)
    if value is None:
        return replace(unknown, limited_by=scan.checks_beyond(top, scan.above(top)))
    bands = _failing_bands(scan, value)
    if top == highest:
        free = Text("No check limits it within the accepted range.")
        remark = sentences(free, _bands_text(result, unknown.unit, scan, bands) if bands else None)
        return replace(unknown, value=value, remark=remark, failing_bands=tuple(bands))
    limiting = scan.checks_beyond(top, scan.above(top))
    remark = _remark(result, unknown.unit, scan, bands, limiting)
    if "life" in limiting and not result.press.life.first_worn_part.calibrated:
        remark = Text("{label} (estimate)", label=remark)
    if scan.runs(sound=True)[-1][0] > top:
        remark = sentences(remark, Text("Some higher values pass again."))
    return replace(
        unknown, value=value, remark=remark, changes={key: value}, limited_by=limiting, failing_bands=tuple(bands)
    )


def highest_speed(result: Result, progress: Progress = unreported) -> Size:
    """In sheets per hour. A resonance is about twice its damping ratio wide, so less damping is scanned more finely."""
    step = float(np.clip(result.design.shaft.damping_ratio / 4, 0.003, 0.015))
    found = _highest(result, _SPEED, SPEED_UNKNOWN, step, progress)
    if found.value is None:
        remark = Text("At no speed do these pass: {checks}.", checks=titles(result, found.limited_by))
        return replace(found, remark=remark)
    return _with_job_faults(result, found)


def highest_force(result: Result, progress: Progress = unreported) -> Size:
    """In kN, at the design's speed and with its job's place. The force is the die's, so it is not there to be adopted."""
    found = _highest(result, _FORCE, FORCE_UNKNOWN, _FORCE_STEP, progress)
    if found.value is None:
        remark = Text("At no force do these pass: {checks}.", checks=titles(result, found.limited_by))
        return replace(found, remark=remark)
    basis = Text("It holds for this speed, board and place of the job, and is no rating of the frame.")
    return replace(found, remark=sentences(_with_job_faults(result, found).remark, basis), changes={})
