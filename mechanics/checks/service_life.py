"""Whether the parts run cool enough, and last."""

import math

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import scalar, smallest
from mechanics.base.text import Text
from mechanics.checks.criterion import Criterion, Finding, gauge
from mechanics.checks.strength import STRONGER_BUSH
from mechanics.formulas import wear
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak


def pin_pv(press: Press) -> Criterion:
    """A bush's rating is for steady running, so the mean over the turn fails it and a short peak only warns."""
    largest, limit = press.pins.peak_pv_mpa_m_s, press.design.bush_material.pv_limit_mpa_m_s
    steady = press.pins.highest_mean_pv_mpa_m_s

    def find() -> Finding:
        pin = max(press.pins.values(), key=lambda pin: pin.pv_mpa_m_s.max())
        place, step = place_of_peak(pin.pv_mpa_m_s)
        fact = Text(
            "{pin}: {value:mpa_m_s} {place}; the highest mean over a turn is {mean:mpa_m_s} (limit {limit:mpa_m_s}).",
            pin=pin.label,
            value=scalar(largest),
            place=place,
            mean=scalar(steady),
            limit=limit,
        )
        return Finding(fact, lambda: STRONGER_BUSH, step)

    return Criterion(
        "pin_pv",
        Text("Pin heating, p·v"),
        find,
        1 - steady / limit,
        1 - largest / limit,
        gauge(largest, limit, "mpa_m_s"),
    )


def life_text(hours: float) -> Text:
    if hours >= wear.LONGEST_LIFE_H:
        return Text("more than {hours:h}", hours=wear.LONGEST_LIFE_H)
    return Text("{hours:h}", hours=float(f"{hours:.3g}"))


def life(press: Press) -> Criterion:
    """The first part to wear out must last the required life, and must have lasted until now."""
    required = arrays.largest((press.design.limits.life_h, press.design.condition.service_hours))

    def find() -> Finding:
        part, hours = press.life.first_worn_part, scalar(press.life.hours)
        basis = Text("calibrated") if part.calibrated else Text("an estimate")
        fact = Text(
            "Life is {life} ({basis}); {required:h} are required. First to wear out: {part}.",
            life=life_text(hours),
            basis=basis,
            required=required,
            part=part.label,
        )
        if hours < wear.LONGEST_LIFE_H and math.isclose(hours, scalar(required), rel_tol=0.01):
            # Three digits may not tell the two apart.
            fact = Text(
                "Life is {life:h} ({basis}); {required:h} are required. First to wear out: {part}.",
                **fact.values | {"life": hours},
            )
        if part.name != "pin":
            return Finding(
                fact,
                lambda: Text("Widen the contact, enlarge the roller, harden the surfaces or lower the contact force."),
            )
        return Finding(fact, lambda: Text("The pins must be oiled better, or be renewed sooner."))

    margin = np.log(smallest((press.life.hours / required, 1e3)))
    shown_h = smallest((press.life.hours, arrays.largest((wear.LONGEST_LIFE_H, required))))
    return Criterion("life", Text("Life"), find, margin, gauge=gauge(shown_h, required, "h", at_least=True))
