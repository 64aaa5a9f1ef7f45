"""When wear makes it necessary to set the die again, by how much, and how long that lasts."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import DesignError
from mechanics.base.search import edge
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity, sentences
from mechanics.checks.cures_to_try import AGE, set_the_die_again
from mechanics.checks.service_life import life_text
from mechanics.design import Design
from mechanics.formulas.wear import LONGEST_LIFE_H
from mechanics.stages.shims import DIE_SETTING, shim_steps
from mechanics.studies.batch import evaluate
from mechanics.studies.consequences import analysed_with, not_passing, titles, worsened

_CHECK = "cutting_force"


def hours_until_beyond(design: Design, check_id: str, since_h: float) -> float:
    """The first age from ``since_h`` on at which a check does not pass; the longest life if there is none."""

    def passes(hours: Array) -> Array:
        return evaluate(design, {AGE: hours}, checked=True).margins[check_id] >= 0

    hours = np.linspace(since_h, max(since_h, LONGEST_LIFE_H), 21)
    passing = passes(hours)
    if passing.all():
        return LONGEST_LIFE_H
    first = int(passing.argmin())
    return float(edge(passes, hours[first - 1], hours[first], rounds=4)) if first else since_h


@dataclass(frozen=True)
class DieSetting:
    """Confirmed by a full analysis of the press at that age."""

    at_h: float
    nearer_mm: float
    changes: dict[str, float]
    force_before_kn: float
    force_after_kn: float
    next_h: float  # the age at which it is due again
    advice: Text

    def table(self) -> Table:
        rows: list[list[Cell]] = [
            [Text("At the age of"), life_text(self.at_h)],
            [Text("Force before"), quantity(self.force_before_kn, "kn")],
            [Text("Force after"), quantity(self.force_after_kn, "kn")],
            [Text("Due again at"), life_text(self.next_h)],
        ]
        return Table(Text("The cure: set the die again"), (), rows, self.advice)

    def as_json(self) -> dict[str, Any]:
        next_h = self.next_h if self.next_h < LONGEST_LIFE_H else None
        return vars(self) | {"next_h": next_h, "advice": str(self.advice)}


def die_setting(design: Design, due_h: float) -> DieSetting | None:
    """At the age when it is due, or now if that is past. None if it is never due, or would not cure the loss."""
    if due_h >= LONGEST_LIFE_H:
        return None
    at_h = max(float(round(due_h)), design.condition.service_hours)
    try:
        before = analyze(design.with_values({AGE: at_h}))
    except DesignError:
        return None
    ((step,),) = set_the_die_again(before.press)
    changes = {DIE_SETTING: float(step[DIE_SETTING])}
    after = analysed_with(before, changes)
    if after is None or after.check(_CHECK).status != "pass":
        return None
    worse, left = worsened(before, after), not_passing(after)
    next_h = hours_until_beyond(after.design, _CHECK, at_h)
    advice = sentences(
        shim_steps(design, changes),
        Text("That brings the force back within its limit, and all checks then pass.")
        if not left
        else Text(
            "That brings the force back within its limit, but these do not pass then: {checks}.",
            checks=titles(after, left),
        ),
        Text("This is upkeep: no part is worn out by then.") if at_h < after.figures["life_h"] and not worse else None,
        None if after.press.life.all_calibrated else Text("The wear is an estimate, so measure the loss first."),
    )
    nearer_mm = round(changes[DIE_SETTING] - design.condition.die_setting_mm, 6)
    forces_kn = before.figures["cutting_force_kn"], after.figures["cutting_force_kn"]
    return DieSetting(at_h, nearer_mm, changes, *forces_kn, next_h, advice)
