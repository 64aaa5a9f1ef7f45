"""What a check is made of: a criterion with its margins, what it found, and its status."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from mechanics.base.arrays import Array, Number, scalar
from mechanics.base.lazy import lazy
from mechanics.base.text import Text, sentences

Status = Literal["pass", "warn", "fail"]
STATUS_LABELS: dict[Status, Text] = {"pass": Text("Pass"), "warn": Text("Warning"), "fail": Text("Fail")}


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


_WORST_FIRST = ("fail", "warn", "pass")


def worst_first(checks: tuple[Check, ...]) -> list[Check]:
    return sorted(checks, key=lambda check: _WORST_FIRST.index(check.status))
