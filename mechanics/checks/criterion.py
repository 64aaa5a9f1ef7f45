"""What a check is made of: a criterion with its margins, what it found, and its status."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, Literal, NamedTuple

import numpy as np

from mechanics.base.arrays import Array, Number, scalar
from mechanics.base.conventions import is_for_shop
from mechanics.base.lazy import lazy
from mechanics.base.text import Text, joined, quantity, sentences, with_symbol
from mechanics.base.units import UNITS, digits_to_tell_apart, format_number, shown_number, shown_scale

Status = Literal["pass", "warn", "fail"]
STATUS_LABELS: dict[Status, Text] = {"pass": Text("Pass"), "warn": Text("Warning"), "fail": Text("Fail")}

RESERVE = 0.05
_NO_CURE = {
    "fail": Text("No change of parts was found that cures it: this press cannot do this job."),
    "warn": Text("No change of parts was found that cures it: this press cannot do this job without the warning."),
}


class Question(Enum):
    """What a user asks of a press and its job. Each check helps to answer one of these."""

    FIT = Text("Does it fit?")
    FORCE = Text("Can the press take the force?")
    LEVEL = Text("Will the plate stay level?")
    RUNNING = Text("Will it run and last?")
    KNOWN = Text("Is the die known for sure?")


class Finding(NamedTuple):
    """What a check found, what to try if no cure is verified, and the step to look at."""

    fact: Text
    cure: Callable[[], Text]
    step: int | None = None
    hint_will_do: bool = False  # it is known to work, and is no cure only because it changes a limit


@dataclass(frozen=True)
class Gauge:
    """A value against the limit at which its check stops passing."""

    value: float
    limit: float
    unit: str
    at_least: bool = False  # the limit is the least that is allowed, not the most
    of: Text | None = field(default=None, compare=False)  # a word for the value, where the check's title is none

    @property
    def utilisation(self) -> float | None:
        """1 at the limit, and more beyond it. None where the ratio has no finite value.

        >>> Gauge(107, 250, "mpa").utilisation, Gauge(50, 40, "deg", at_least=True).utilisation
        (0.428, 0.8)
        """
        used, allowed = (self.limit, self.value) if self.at_least else (self.value, self.limit)
        if used <= 0:
            return 0.0
        return used / allowed if allowed > 0 and math.isfinite(used / allowed) else None

    @property
    def text(self) -> str:
        """The value, then the limit with its sense and unit.

        >>> Gauge(107.06, 250, "mpa").text, Gauge(41.4, 33, "percent", at_least=True).text
        ('107 / ≤ 250 MPa', '41.4 / ≥ 33 %')
        """
        return f"{self.of} {self._numbers}" if self.of else self._numbers

    @property
    def _numbers(self) -> str:
        sense = "≥" if self.at_least else "≤"
        if is_for_shop():
            is_beyond = self.value < self.limit if self.at_least else self.value > self.limit
            extra = digits_to_tell_apart(self.value, self.limit, self.unit) if is_beyond else 0
            value, limit = (shown_number(each, self.unit, None, extra) for each in (self.value, self.limit))
            return f"{value} / {sense} {with_symbol(limit, self.unit)}"
        unit, scale = ("kn", 1e-3) if self.unit == "n" else (self.unit, 1.0)
        value = format_number(round(self.value * scale, 4) * shown_scale(unit), 3)
        return f"{value} / {sense} {quantity(self.limit * scale, unit, 3)}"


def gauge(value: Number, limit: Number, unit: str, *, at_least: bool = False) -> Callable[[], Gauge]:
    """To be read later, and only of a single design."""
    return lambda: Gauge(scalar(value), scalar(limit), unit, at_least)


@dataclass(frozen=True)
class Cure:
    """Changes with which a full analysis has found the check to pass, and no other to get worse."""

    changes: Mapping[str, float | str]  # by key, as for ``Design.with_values`` and ``--set``
    text: Text


def _no_gauge() -> None:
    return None


@dataclass(frozen=True)
class Check:
    """The status is settled by the analysis; the words, and the search for a cure, wait until they are first read."""

    id: str
    title: Text
    status: Status
    _find: Callable[[], Finding] = field(repr=False, compare=False)
    _gauge: Callable[[], Gauge | None] = field(default=_no_gauge, repr=False, compare=False)
    _seek_cure: Callable[[str], Cure | None] | None = field(default=None, repr=False, compare=False)
    question: Question = Question.RUNNING

    @lazy
    def _finding(self) -> Finding:
        return self._find()

    @lazy
    def gauge(self) -> Gauge | None:
        return self._gauge()

    @lazy
    def utilisation(self) -> float | None:
        """1 at the limit where the check stops passing; None where no number fits."""
        return self.gauge.utilisation if self.gauge else None

    @property
    def utilisation_text(self) -> str:
        """In whole per cent. Only a check that is beyond its limit is shown above 100 %, however little."""
        if self.utilisation is None:
            return "–"
        percent = round(100 * self.utilisation) if self.utilisation <= 1 else max(round(100 * self.utilisation), 101)
        return f"{percent} %" if percent < 10_000 else "> 9999 %"

    @property
    def fact(self) -> Text:
        """What was found, without the advice. It is quick to read, which the cure is not."""
        return self._finding.fact

    @lazy
    def cure(self) -> Cure | None:
        """None if the check passes, or if nothing was found. The search takes up to some hundreds of analyses."""
        return self._seek_cure(self.id) if self._seek_cure and self.status != "pass" else None

    @property
    def advice(self) -> Text | None:
        if self.status == "pass":
            return None
        if self.cure:
            return self.cure.text
        hint = self._finding.cure()
        return sentences(_NO_CURE[self.status], hint) if self._seek_cure and not self._finding.hint_will_do else hint

    @property
    def text(self) -> Text:
        return sentences(self.fact, self.advice)

    @property
    def step(self) -> int | None:
        return self._finding.step

    @property
    def message(self) -> str:
        return str(self.text)

    def as_json(self) -> dict[str, Any]:
        measured = self.gauge
        return {
            "id": self.id,
            "status": self.status,
            "message": self.message,
            "value": measured.value if measured else None,
            "limit": measured.limit if measured else None,
            "unit": UNITS[measured.unit].symbol if measured else None,
            "utilisation": self.utilisation,
            "cure": dict(self.cure.changes) if self.cure else None,
        }


@dataclass(slots=True)  # not frozen, which would make each of an analysis's twenty several times as slow to build
class Criterion:
    """Margins are shares of their limit, and negative beyond it. They serve a batch; ``find`` and ``gauge`` serve one design."""

    id: str
    title: Text
    find: Callable[[], Finding]
    fail_margin: Number = 1.0
    warn_margin: Number = 1.0
    gauge: Callable[[], Gauge | None] = _no_gauge
    reserve: float = RESERVE  # the margin that a cure, or the optimiser, leaves
    of_the_job: bool = False  # it is the job that is at fault, so no change to the press is sought
    question: Question = Question.RUNNING

    @property
    def margin(self) -> Array:
        """Not negative where the check passes outright."""
        return np.minimum(self.fail_margin, self.warn_margin)

    def judge(self, seek_cure: Callable[[str], Cure | None] | None = None) -> Check:
        # Written so that a margin which is not a number can never pass.
        status: Status = "fail"
        if self.fail_margin >= 0:
            status = "pass" if self.warn_margin >= 0 else "warn"
        seek = None if self.of_the_job else seek_cure
        return Check(self.id, self.title, status, self.find, self.gauge, seek, self.question)


_WORST_FIRST = ("fail", "warn", "pass")


def worst_first(checks: tuple[Check, ...]) -> list[Check]:
    """By status, and then by how much of its limit each uses. One without a number is worst unless it passes."""

    def badness(check: Check) -> tuple[int, float]:
        unknown = 0.0 if check.status == "pass" else math.inf
        return _WORST_FIRST.index(check.status), -(unknown if check.utilisation is None else check.utilisation)

    return sorted(checks, key=badness)


UNBOUNDED = Text("The half-ellipse law's acceleration is unbounded at both ends, so this has no finite value.")


def without_peak(criterion: Criterion) -> Criterion:
    """A check on a load that an unbounded acceleration makes infinite."""
    cure = Text("Choose a law with a bounded acceleration.")
    return replace(criterion, find=lambda: Finding(UNBOUNDED, lambda: cure), fail_margin=-1.0, gauge=lambda: None)


def verdict(statuses: list[str]) -> Text:
    failed, warned = statuses.count("fail"), statuses.count("warn")
    if not failed and not warned:
        return Text("All checks pass")
    return joined(
        ", ",
        Text("Failed: {count}", count=failed) if failed else None,
        Text("Warnings: {count}", count=warned) if warned else None,
    )
