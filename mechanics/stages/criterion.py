"""Verdicts on a design: obstacles that stop it being built, and criteria that it passes or fails."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from mechanics.base.arrays import Array, Number, runs, scalar
from mechanics.base.lazy import lazy
from mechanics.base.text import Text, joined, sentences

Status = Literal["pass", "warn", "fail"]
STATUS_LABELS: dict[Status, Text] = {"pass": Text("Pass"), "warn": Text("Warning"), "fail": Text("Fail")}
SIDE_LABELS = (Text("left"), Text("right"))
_MOST_STRETCHES_NAMED = 4


@dataclass(frozen=True)
class Obstacle:
    clear: Number  # True for each design that it does not stop
    reason: Text
    suspects: tuple[str, ...]  # the parameters that could cure it, likeliest first


class Finding(NamedTuple):
    """What a check found, what would cure it if it does not pass, and the step to look at."""

    fact: Text
    cure: Callable[[], Text]
    step: int | None = None


@dataclass(frozen=True)
class Check:
    """The status is settled by the analysis; the words are put together when they are first read."""

    id: str
    title: Text
    status: Status
    _find: Callable[[], Finding] = field(repr=False, compare=False)

    @lazy
    def _finding(self) -> Finding:
        return self._find()

    @lazy
    def text(self) -> Text:
        return self._finding.fact if self.status == "pass" else sentences(self._finding.fact, self._finding.cure())

    @property
    def step(self) -> int | None:
        return self._finding.step

    @property
    def message(self) -> str:
        return str(self.text)


@dataclass(frozen=True)
class Criterion:
    """Margins are shares of their limit, and negative beyond it. They serve a batch; ``find`` serves one design."""

    id: str
    title: Text
    find: Callable[[], Finding]
    fail_margin: Number = 1.0
    warn_margin: Number = 1.0

    @property
    def margin(self) -> Array:
        """Not negative where the check passes outright."""
        return np.minimum(self.fail_margin, self.warn_margin)

    def judge(self) -> Check:
        status: Status = "fail" if scalar(self.fail_margin) < 0 else "warn" if scalar(self.warn_margin) < 0 else "pass"
        return Check(self.id, self.title, status, self.find)


def step_angle_deg(step: int, steps: int) -> float:
    return 360 * step / steps


def place_of_peak(values: Array) -> tuple[Text, int]:
    """In words, where in the cycle and on which side a single design's values peak; and the step."""
    side, step = divmod(int(values.argmax()), values.shape[-1])
    angle = step_angle_deg(step, values.shape[-1])
    if len(values) == 1 or abs(values[0, step] - values[1, step]) <= 1e-9 * abs(values[0, step]):
        return Text("at {angle:deg}", angle=angle), step
    return Text("at {angle:deg} on the {side}", angle=angle, side=SIDE_LABELS[side]), step


def stretches(mask: Array) -> Text:
    """In words, the shaft angles at which a mask holds on either side."""
    steps, found = mask.shape[-1], runs(mask[0] | mask[-1])
    named = [
        Text("{start:deg} to {end:deg}", start=step_angle_deg(start, steps), end=step_angle_deg(end, steps))
        for start, end in found[:_MOST_STRETCHES_NAMED]
    ]
    return joined(", ", *named, "…" if len(found) > _MOST_STRETCHES_NAMED else None)
