"""Whether the parts run cool enough, and last."""

import math
from collections.abc import Iterator

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import scalar, smallest
from mechanics.base.text import Text
from mechanics.checks.criterion import Finding, Question, gauge
from mechanics.checks.cures_to_try import BRONZE_BUSHES, LONGER_PINS, Alternatives, renew_worn_parts
from mechanics.checks.declaration import Judgement, check
from mechanics.checks.parts import Part, pin_with_most
from mechanics.checks.scope import Omission
from mechanics.checks.strength import STRONGER_BUSH
from mechanics.formulas import wear
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak


@check(
    "pin_pv",
    Text("Pin heating, p·v"),
    Question.RUNNING,
    model="A pin's pressure, with a rigid shaft, times its sliding speed",
    limit="The bush's: {bush_material.pv_limit_mpa_m_s}. The peak warns, and the turn's mean fails.",
    marks=pin_with_most("pv_mpa_m_s"),
    cures=(LONGER_PINS, BRONZE_BUSHES),
    of_a_load=True,
)
def pin_pv(press: Press) -> Judgement:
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

    return Judgement(
        find,
        1 - steady / limit,
        1 - largest / limit,
        gauge(largest, limit, "mpa_m_s"),
    )


def life_text(hours: float) -> Text:
    if hours >= wear.LONGEST_LIFE_H:
        return Text("more than {hours:h}", hours=wear.LONGEST_LIFE_H)
    return Text("{hours:h}", hours=float(f"{hours:.3g}"))


def _first_worn(press: Press) -> Part:
    part = press.life.first_worn_part
    return next(((name,) for name, pin in press.pins.items() if pin.label == part.label), (part.name,))


def longer_pins_if_they_wear_first(press: Press) -> Iterator[Alternatives]:
    if press.life.first_worn_part.name == "pin":
        yield from LONGER_PINS(press)


def _pins_that_never_wear(press: Press) -> Iterator[Omission]:
    if not press.design.pins.archard_mm3_per_nm:
        yield Omission("pin_wear", Text("pin wear"), Text("The pins' wear rate is zero, so life leaves them out."))


@check(
    "life",
    Text("Life"),
    Question.RUNNING,
    model="The hours until the first part has worn by {limits.wear_mm}",
    limit="At least {limits.life_h}, and the press's age",
    marks=_first_worn,
    cures=(renew_worn_parts, longer_pins_if_they_wear_first),
    leaves_out=_pins_that_never_wear,
    of_a_load=True,
)
def life(press: Press) -> Judgement:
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
    return Judgement(find, margin, gauge=gauge(shown_h, required, "h", at_least=True))
