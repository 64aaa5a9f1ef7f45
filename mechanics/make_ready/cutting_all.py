"""The verdict is for the job's force, but the operator closes the press until all rule cuts. This judges the press there."""

from collections.abc import Iterable
from dataclasses import dataclass

from mechanics.analysis.result import Result
from mechanics.analysis.solve import analyze
from mechanics.base.errors import DesignError, InputError
from mechanics.base.text import Text, joined
from mechanics.checks.criterion import Check, Question, Status, worst_first
from mechanics.make_ready.pressure import Pressure, pressure_of

_RANKS = {"pass": 0, "warn": 1, "fail": 2}


def trouble_with(checks: Iterable[Check], force_kn: float) -> tuple[Status, Text | None]:
    """The worst status among some checks, and a sentence that names all that have it."""
    ranked = worst_first(tuple(checks))
    status = ranked[0].status if ranked else "pass"
    names = joined("; ", *(check.title for check in ranked if check.status == status))
    if status == "fail":
        return status, Text("Failing at {force:kn}: {names}.", force=force_kn, names=names)
    return status, Text("Warning at {force:kn}: {names}.", force=force_kn, names=names) if status == "warn" else None


def bearing_of(result: Result) -> tuple[Status, Text | None]:
    """How the press's own parts fare."""
    return trouble_with(result.checks_of(Question.FORCE, Question.RUNNING), result.design.job.force_kn)


def strength_at(pressed: Result, at_the_job: Result) -> tuple[Status, Text | None]:
    """Whether the press takes a force: by the checks of that question, and by any other that the force makes worse."""
    before = {check.id: _RANKS[check.status] for check in at_the_job.checks}
    worse = (check for check in pressed.checks_of(Question.RUNNING) if _RANKS[check.status] > before.get(check.id, 0))
    return trouble_with((*pressed.checks_of(Question.FORCE), *worse), pressed.design.job.force_kn)


@dataclass(frozen=True)
class CutAll:
    force_kn: float | None  # None if no force within reason cuts everywhere
    result: Result | None  # the press at that force; None if it cannot be analysed there

    @property
    def status(self) -> Status:
        return bearing_of(self.result)[0] if self.result else "fail"

    @property
    def trouble(self) -> Text | None:
        if self.force_kn is None:
            return Text("Five times the job's force still leaves rule uncut.")
        if self.result is None:
            return Text("The press cannot be run at {force:kn}.", force=self.force_kn)
        return bearing_of(self.result)[1]


def closed_with(result: Result, force_kn: float | None) -> CutAll:
    if force_kn is None:
        return CutAll(None, None)
    try:
        return CutAll(force_kn, analyze(result.design.with_values({"job.force_kn": force_kn})))
    except DesignError:
        return CutAll(force_kn, None)


def find_cut_all(result: Result, pressure: Pressure) -> CutAll:
    return closed_with(result, pressure.force_to_cut_all_kn())


@dataclass(frozen=True)
class Caution:
    """What must stand beside the verdict, because the press fares worse when it cuts all than at the job's force."""

    status: Status
    headline: Text
    reason: Text


def caution_for(result: Result) -> Caution | None:
    if not result.design.die.layout:
        return None
    try:
        cut_all = find_cut_all(result, pressure_of(result))
    except InputError as error:
        return Caution("warn", Text("The die has no map"), Text("The die has no map: {reason}", reason=error.text))
    if cut_all.trouble is None or _RANKS[cut_all.status] <= _RANKS[bearing_of(result)[0]]:
        return None
    if cut_all.force_kn is None:
        return Caution("fail", Text("It cannot cut all"), cut_all.trouble)
    reason = Text(
        "The verdict is for {job:kn}, but to cut all rule takes about {force:kn}. {trouble}",
        job=result.design.job.force_kn,
        force=cut_all.force_kn,
        trouble=cut_all.trouble,
    )
    if cut_all.status == "fail":
        return Caution("fail", Text("Fails at {force:kn} to cut all", force=cut_all.force_kn), reason)
    return Caution("warn", Text("Warns at {force:kn} to cut all", force=cut_all.force_kn), reason)
