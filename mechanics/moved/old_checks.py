"""The calls by which a press once listed its checks, and gave them its own gaps, hints and cures."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import replace
from functools import partial

from mechanics.base.text import Text
from mechanics.checks import die, level, motion, strength
from mechanics.checks import vibration as vibrations
from mechanics.checks.criterion import Criterion, Question
from mechanics.checks.cures_to_try import LONGER_PINS, THICKER_PINS, CureToTry
from mechanics.checks.declaration import DECLARED, Declaration
from mechanics.presses import record_of
from mechanics.stages.chain import Press
from mechanics.stages.dimensions import Gap


def _with_drive(press: Press, **members: object) -> Press:
    changed = copy(press)
    changed.drive = copy(press.drive)
    vars(changed.drive).update(members)
    return changed


def collision(press: Press, own_gaps: list[Gap]) -> Criterion:
    return motion.collision(_with_drive(press, gaps=lambda: own_gaps))


def toggle(press: Press, cure: Callable[[], Text]) -> Criterion:
    return motion.toggle(_with_drive(press, toggle_hint=cure()))


def pin_pressure(press: Press, check_id: str) -> Criterion:
    return replace(strength.pin_pressure(press), id=check_id)


def vibration(press: Press, closure: object = None) -> Criterion:
    return vibrations.vibration(press)


def criteria(press: Press) -> list[Criterion]:
    return record_of(press.design).criteria(press)


def _those_that_apply(checks: Iterable[Declaration], press: Press) -> list[Criterion]:
    return [each(press) for each in checks if each.applies_to(press)]


lever_pull = partial(_those_that_apply, [motion.lever_pull])
link_strength = partial(_those_that_apply, [strength.link_strength])
rated_force = partial(_those_that_apply, [strength.rated_force])
of_motion = partial(_those_that_apply, [level.skew_under_load, level.tilt, motion.opening])
of_loads = partial(_those_that_apply, [strength.pin_strength, strength.shaft_strength, strength.link_strength])
of_die = partial(_those_that_apply, [die.die_fits, die.die_confirmed, level.skew_front_back])

FOR_PIN_PRESSURE = (THICKER_PINS, LONGER_PINS)
SHARED = {each.id: each.cures for each in DECLARED if each.needs is Press}
SHARED_PARTS = {each.id: each.marks for each in DECLARED if each.needs is Press}


def with_shared(own: Mapping[str, tuple[CureToTry, ...]]) -> dict[str, tuple[CureToTry, ...]]:
    return {check_id: (*SHARED.get(check_id, ()), *own.get(check_id, ())) for check_id in {**SHARED, **own}}


LEVEL_CHECKS = tuple(each.id for each in DECLARED if each.question is Question.LEVEL)
