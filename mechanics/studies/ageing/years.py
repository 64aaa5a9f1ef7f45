"""What wear does to a press over the years, and when it reaches each limit."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity, sentences
from mechanics.checks.criterion import UNBOUNDED
from mechanics.checks.cures_to_try import AGE as AGE
from mechanics.checks.service_life import life_text
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.studies.ageing.die_setting import DieSetting, die_setting, hours_until_beyond
from mechanics.studies.batch import evaluate

FIGURES = ("top_loss_mm", "cutting_force_kn", "skew_at_cut_mm", "max_skew_mm", "skew_front_back_mm")
_CHECKS = ("cutting_force", "skew_at_cut", "skew_front_back", "toggle")


@dataclass(frozen=True)
class Ageing:
    hours: Array
    figures: dict[str, Array]  # NaN where the worn press cannot run
    limits: dict[str, tuple[Text, float]]  # the hour at which each is reached; the longest life if it is not
    calibrated: bool
    die_setting: DieSetting | None = None  # the cure for the force that is lost; None if none is lost

    def table(self) -> Table:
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
        since = Text("The die has been set again, so its force is followed from the press's present age on.")
        note = sentences(note, since if self.hours[0] else None)
        return Table(title, [Text("Limit"), Text("After"), Text("Shift-years")], rows, note)

    def as_json(self) -> dict[str, Any]:
        reached = {key: hours if hours < wear.LONGEST_LIFE_H else None for key, (_, hours) in self.limits.items()}
        curves = {
            key: [None if np.isnan(value) else value for value in values.tolist()]
            for key, values in self.figures.items()
        }
        return {
            "calibrated": self.calibrated,
            "limit_reached_h": reached,
            "die_setting": self.die_setting.as_json() if self.die_setting else None,
            "hours": self.hours.tolist(),
            **curves,
        }


def ageing(design: Design) -> Ageing:
    new = analyze(design.with_values({AGE: 0}))
    if new.press.drive.unbounded:
        raise InputError(UNBOUNDED)
    # A die that was set for today's wear would have overloaded the new press.
    set_at_h = design.condition.service_hours if design.condition.die_setting_mm else 0.0
    wearing = analyze(design) if set_at_h else new
    part = wearing.press.life.first_worn_part.label
    limits = {"wear": (Text("Allowed wear: {part}", part=part), wearing.figures["life_h"])}
    for check_id in _CHECKS:
        reached = hours_until_beyond(design, check_id, set_at_h if check_id == "cutting_force" else 0.0)
        limits[check_id] = new.check(check_id).title, reached
    soonest = min((hours for _, hours in limits.values() if hours), default=0.0)
    horizon = min(max(2 * soonest, 1.2 * limits["wear"][1], design.limits.life_h), wear.LONGEST_LIFE_H)
    hours = np.linspace(set_at_h, max(horizon, design.condition.service_hours, 1.5 * set_at_h), 41)
    return Ageing(
        hours,
        evaluate(design, {AGE: hours}, FIGURES).figures,
        limits,
        new.press.life.all_calibrated,
        die_setting(design, limits["cutting_force"][1]),
    )
