"""What wear does to a press over the years, and when it reaches each limit."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.search import edge
from mechanics.base.sheet import Cell, Sheet
from mechanics.base.text import Text, quantity
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.stages.checks import UNBOUNDED, life_text
from mechanics.studies.batch import evaluate

AGE = "condition.service_hours"
FIGURES = ("top_loss_mm", "cutting_force_kn", "skew_at_cut_mm", "max_skew_mm")
_CHECKS = ("cutting_force", "skew_at_cut", "toggle")


@dataclass(frozen=True)
class Ageing:
    hours: Array
    figures: dict[str, Array]  # NaN where the worn press cannot run
    limits: dict[str, tuple[Text, float]]  # the hour at which each is reached; the longest life if it is not
    calibrated: bool

    def sheet(self) -> Sheet:
        rows: list[list[Cell]] = [
            [
                label,
                life_text(hours),
                quantity(round(hours / wear.SHIFT_YEAR_H, 1), "") if hours < wear.LONGEST_LIFE_H else "",
            ]
            for label, hours in sorted(self.limits.values(), key=lambda limit: limit[1])
        ]
        title = Text("Limits reached") if self.calibrated else Text("{label} (estimate)", label=Text("Limits reached"))
        note = Text(
            "Wear goes on at the new press's rates, and the die is never set again. Both make the losses come sooner than they may."
        )
        return Sheet(title, [Text("Limit"), Text("After"), Text("Shift-years")], rows, note)

    def as_json(self) -> dict[str, Any]:
        reached = {key: hours if hours < wear.LONGEST_LIFE_H else None for key, (_, hours) in self.limits.items()}
        curves = {
            key: [None if np.isnan(value) else value for value in values.tolist()]
            for key, values in self.figures.items()
        }
        return {"calibrated": self.calibrated, "limit_reached_h": reached, "hours": self.hours.tolist(), **curves}


def ageing(design: Design) -> Ageing:
    new = analyze(design.with_values({AGE: 0}))
    if new.press.drive.unbounded:
        raise InputError(UNBOUNDED)
    limits = {"wear": (Text("Allowed wear: {part}", part=new.press.life.first_worn_part.label), new.figures["life_h"])}
    scan_hours = np.linspace(0, wear.LONGEST_LIFE_H, 21)
    scan = evaluate(design, {AGE: scan_hours}, checked=True)
    for check_id in _CHECKS:

        def passes(hours: Array, check_id: str = check_id) -> Array:
            return evaluate(design, {AGE: hours}, checked=True).margins[check_id] >= 0

        passing = scan.margins[check_id] >= 0
        if passing.all():
            reached = wear.LONGEST_LIFE_H
        elif not passing[0]:
            reached = 0.0
        else:
            first_failing = np.flatnonzero(~passing)[0]
            reached = edge(passes, scan_hours[first_failing - 1], scan_hours[first_failing], rounds=4)
        limits[check_id] = new.check(check_id).title, float(reached)
    soonest = min((hours for _, hours in limits.values() if hours), default=0.0)
    horizon = min(max(2 * soonest, 1.2 * limits["wear"][1], design.limits.life_h), wear.LONGEST_LIFE_H)
    hours = np.linspace(0, max(horizon, design.condition.service_hours), 41)
    return Ageing(
        hours,
        evaluate(design, {AGE: hours}, FIGURES).figures,
        limits,
        new.press.life.all_calibrated,
    )
