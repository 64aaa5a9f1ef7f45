"""How a check is declared. The verdict, the Die tab, the drawing's marks and the manual all read these declarations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from mechanics.base.arrays import Number
from mechanics.base.text import Text
from mechanics.checks.criterion import RESERVE, Criterion, Finding, Gauge, Question, gauge, without_peak
from mechanics.checks.cures_to_try import CureToTry
from mechanics.checks.parts import Part
from mechanics.checks.scope import Omission
from mechanics.stages.chain import Press


class Judgement(NamedTuple):
    """What a check makes of a press: its message, its margins and its value against its limit, as in a ``Criterion``."""

    find: Callable[[], Finding]
    fail_margin: Number = 1.0
    warn_margin: Number = 1.0
    gauge: Callable[[], Gauge | None] = lambda: None
    reserve: float = RESERVE


def at_most(value: Number, limit: Number, unit: str, find: Callable[[], Finding]) -> Judgement:
    return Judgement(find, 1 - value / limit, gauge=gauge(value, limit, unit))


class Precondition(NamedTuple):
    """What a design must hold for a check to be made. Without it, the check is listed as not assessed, for this reason."""

    holds: Callable[[Any], bool]  # for any design of a batch
    subject: Text | None = None  # None where there is then nothing to assess
    reason: Text | None = None


@dataclass(frozen=True, eq=False)
class Declaration:
    """All that there is to say of one check. Call it with a press to judge that press."""

    id: str
    title: Text
    question: Question
    judge: Callable[[Any], Judgement]
    model: str  # for the manual
    limit: str  # for the manual, where {section.key} stands for a parameter's typical value
    marks: Part | Callable[[Any], Part] = ()  # in a drawing; nothing if it is about the whole press
    cures: tuple[CureToTry, ...] = ()  # in the order in which they are tried; a press may add its own
    needs: type[Press] = Press  # every press of this class gets it
    without_the_part: tuple[Text, Text] | None = None  # the subject and the reason, if other presses are to say so
    only_if: Precondition | None = None
    leaves_out: Callable[[Any], Iterable[Omission]] = lambda press: ()  # of what its title seems to promise
    of_a_load: bool = False  # it fails where an unbounded acceleration leaves the load no finite value
    of_the_job: bool = False  # it is the job that is at fault, so no change to the press is sought
    stands_in_for: str = ""  # the id that it takes in a press that has no check of that id

    def applies_to(self, press: Press) -> bool:
        return self.only_if is None or self.only_if.holds(press)

    def __call__(self, press: Press) -> Criterion:
        criterion = Criterion(self.id, self.title, *self.judge(press), self.of_the_job, self.question)
        return without_peak(criterion) if self.of_a_load and press.drive.unbounded else criterion

    def omissions(self, press: Press) -> list[Omission]:
        if self.only_if and not self.only_if.holds(press):
            _, subject, reason = self.only_if
            return [Omission(self.id, subject, reason)] if subject and reason else []
        return list(self.leaves_out(press))


DECLARED: list[Declaration] = []


def check(
    check_id: str, title: Text, question: Question, **more: Any
) -> Callable[[Callable[[Any], Judgement]], Declaration]:
    """Declares the function below it as a check, with any further fields of a ``Declaration``."""

    def declare(judge: Callable[[Any], Judgement]) -> Declaration:
        new = Declaration(check_id, title, question, judge, **more)
        for other in DECLARED:
            if other.id == new.id and (issubclass(new.needs, other.needs) or issubclass(other.needs, new.needs)):
                raise ValueError(f"The check {new.id} is declared twice.")
        DECLARED.append(new)
        return new

    return declare
