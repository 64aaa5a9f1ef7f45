"""What might cure a check: the changes to try, least first. None is offered until an analysis has confirmed it.

A cure never changes the job, its speed or a limit.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from itertools import combinations
from typing import TypeAlias

from mechanics.base.arrays import scalar
from mechanics.base.shop_sizes import size_step, sizes_above, sizes_below
from mechanics.checks.criterion import RESERVE
from mechanics.checks.level import front_back_skew_mm
from mechanics.checks.proportions import Proportion
from mechanics.checks.strength import loaded_members
from mechanics.design import deviation_keys
from mechanics.design.plate import CORNERS
from mechanics.design.shaft import Shaft
from mechanics.formulas.torsion import shaft_stiffness_nm_per_rad
from mechanics.stages.chain import Press
from mechanics.stages.drive import Drive
from mechanics.stages.lever_share import diagonal_error_mm
from mechanics.stages.shims import DIE_SETTING, SHIM_KEYS, in_whole_shims_mm, levelling
from mechanics.stages.twist import SHAFT_LENGTH_MM

Changes: TypeAlias = Mapping[str, float | str]
Alternatives: TypeAlias = Sequence[Changes]  # ever larger steps of one kind
CureToTry: TypeAlias = Callable[[Press], Iterable[Alternatives]]

_MOST_MENDS = 12
_THICKEST_SHAFT_MM = 400
AGE = "condition.service_hours"
_NOT_ERRORS = (*SHIM_KEYS, DIE_SETTING, AGE, "condition.runout_angle_deg")


def larger(key: str, most: float) -> CureToTry:
    """``most`` is the largest that is sensible on a press of this kind."""
    return lambda press: [[{key: size} for size in sizes_above(press.design.value(key), most)]]


def smaller(key: str, least: float) -> CureToTry:
    return lambda press: [[{key: size} for size in sizes_below(press.design.value(key), least)]]


def other_grade(grade: str, *sections: str) -> CureToTry:
    """A part that has this grade already is left alone, or limits that were edited on it would be relaxed."""

    def to_try(press: Press) -> Iterator[Alternatives]:
        keys = (f"{section}.grade" for section in sections)
        if changes := {key: grade for key in keys if press.design.value(key) != grade}:
            yield [changes]

    return to_try


def shim(press: Press) -> Iterator[Alternatives]:
    if changes := levelling(press).changes:
        yield [changes]


def stiffer_frame_shimmed_anew(press: Press) -> Iterator[Alternatives]:
    """A shim that levels an off-centre job suits one stiffness only."""
    (alternatives,) = STIFFER_FRAME(press)
    if press.design.job.offset_mm:
        stiffer = (type(press)(press.design.with_values(step), press.angle_rad) for step in alternatives)
        yield [{**step, **levelling(each).changes} for step, each in zip(alternatives, stiffer, strict=True)]


def _shims_under(press: Press, keys: Sequence[str], lack_mm: float) -> Iterator[Alternatives]:
    if shim_mm := in_whole_shims_mm(abs(lack_mm)):
        yield [{key: round(press.design.value(key) + shim_mm, 4) for key in keys}]


def shim_front_or_back(press: Press) -> Iterator[Alternatives]:
    """Under both supports of the low pair."""
    skew_mm = scalar(front_back_skew_mm(press))
    low = [f"plate.{'front' if skew_mm > 0 else 'back'}_{side}_mm" for side in ("left", "right")]
    return _shims_under(press, low, skew_mm)


def shim_the_low_diagonal(press: Press) -> Iterator[Alternatives]:
    """It changes neither skew, and so keeps the shims that level an off-centre die."""
    error_mm = scalar(diagonal_error_mm(press.design.plate))
    low = ("front_right", "back_left") if error_mm > 0 else ("front_left", "back_right")
    return _shims_under(press, [f"plate.{corner}_mm" for corner in low], error_mm)


def level_the_corners(press: Press) -> Iterator[Alternatives]:
    if keys := [key for corner in CORNERS if press.design.value(key := f"plate.{corner}_mm")]:
        yield [dict.fromkeys(keys, 0.0)]


def set_the_die_again(press: Press) -> Iterator[Alternatives]:
    loss_mm = scalar(press.cut.at_top(press.cut.below_top_mm).mean())
    yield [{DIE_SETTING: round(press.design.value(DIE_SETTING) + loss_mm, 3) + 0.0}]


def correct_errors(press: Press) -> Iterator[Alternatives]:
    """One error alone if that is enough, then all of them, and then everything that differs from the drawing."""
    deviations = deviation_keys(press.design)
    errors = [key for key in deviations if key not in _NOT_ERRORS]
    for keys in dict.fromkeys((*((key,) for key in errors), tuple(errors), deviations)):
        if keys:
            yield [dict.fromkeys(keys, 0.0)]


def renew_worn_parts(press: Press) -> Iterator[Alternatives]:
    if press.design.value(AGE):
        yield [{AGE: 0.0}]


def taller_posts(press: Press) -> Iterator[Alternatives]:
    least_mm = scalar(press.plate.least_post_mm)
    if 0 < press.design.machine.post_height_mm < least_mm + press.design.limits.clearance_mm:
        yield [{"machine.post_height_mm": size} for size in sizes_above(least_mm - 1e-6, 2 * least_mm + 100)]


def stiffer_drive(press: Press) -> Iterator[Alternatives]:
    """A thicker shaft. A given stiffness is raised instead, and the shaft with it once that alone would be too soft."""
    given, diameter_mm = press.design.shaft.stiffness_knm_per_rad, press.design.machine.shaft_diameter_mm
    if not given:
        yield from THICKER_SHAFT(press)
        return
    shafts = {
        size: shaft_stiffness_nm_per_rad(size, SHAFT_LENGTH_MM) / 1000
        for size in (diameter_mm, *sizes_above(diameter_mm, _THICKEST_SHAFT_MM))
    }
    yield [
        {
            "drive.stiffness_knm_per_rad": stiffness,
            "machine.shaft_diameter_mm": next(size for size, bare in shafts.items() if bare >= stiffness),
        }
        for stiffness in sizes_above(given, scalar(max(shafts.values())))
    ]


def assume_the_drive(press: Press) -> Iterator[Alternatives]:
    """Takes back as few of the drive's given values as will do."""
    assumed = {f"drive.{name}": float(value) for name, value in asdict(Shaft()).items()}
    given = [key for key, value in assumed.items() if press.design.value(key) != value]
    for count in range(1, len(given) + 1):
        for keys in combinations(given, count):
            yield [{key: assumed[key] for key in keys}]


def heavier_bar(press: Press) -> Iterator[Alternatives]:
    worst = max(loaded_members(press), key=lambda bar: scalar(bar.used))
    yield from larger(worst.member.mass_key, 120)(press)


def into_proportion(proportions_of: Callable[[Drive], list[Proportion]]) -> CureToTry:
    """Mends all that are out of proportion at once: each in its first way, or else each in its last."""

    def mended(press: Press, way: int) -> Changes:
        changes: dict[str, float] = {}
        for _ in range(_MOST_MENDS):
            design = press.design.with_unchecked(changes)
            mendable = (each for each in proportions_of(type(press)(design, press.angle_rad).drive) if each.ways)
            worst = max(mendable, key=lambda each: scalar(each.used))
            excess = scalar(worst.used) / (1 - RESERVE)
            if excess <= 1:
                break
            key, direction = worst.ways[way]
            wanted = min(design.value(key) * excess**direction, 1e6)
            step = size_step(wanted)
            changes[key] = float(max(math.ceil(wanted / step) if direction > 0 else wanted // step, 1) * step)
        return changes

    return lambda press: ([changes] for way in (0, -1) if (changes := mended(press, way)))


def longer_pins_if_they_wear_first(press: Press) -> Iterator[Alternatives]:
    if press.life.first_worn_part.name == "pin":
        yield from LONGER_PINS(press)


LONGER_PINS, THICKER_PINS = larger("pins.length_mm", 500), larger("pins.diameter_mm", 250)
SHORTER_PINS, THINNER_PINS = smaller("pins.length_mm", 20), smaller("pins.diameter_mm", 10)
THINNER_SHAFT, STIFFER_FRAME = smaller("machine.shaft_diameter_mm", 20), larger("machine.stiffness_kn_per_mm", 6000)
THICKER_SHAFT = larger("machine.shaft_diameter_mm", _THICKEST_SHAFT_MM)
BRONZE_BUSHES = other_grade("bronze", "bush_material")
FOR_PIN_PRESSURE = (THICKER_PINS, LONGER_PINS)

# By check, in the order in which they are tried. A press adds its own, and those of its own checks.
SHARED: dict[str, tuple[CureToTry, ...]] = {
    "collision": (taller_posts,),
    "toggle": (correct_errors,),
    "skew_at_cut": (shim, correct_errors, STIFFER_FRAME),
    "skew_under_load": (shim, correct_errors, stiffer_frame_shimmed_anew, STIFFER_FRAME),
    "skew_front_back": (level_the_corners, shim_front_or_back, shim_the_low_diagonal, STIFFER_FRAME),
    "tilt": (shim, correct_errors),
    "cutting_force": (set_the_die_again, correct_errors),
    "pin_pressure": FOR_PIN_PRESSURE,
    "pin_pv": (LONGER_PINS, BRONZE_BUSHES),
    "life": (renew_worn_parts, longer_pins_if_they_wear_first),
    "pin_strength": (THICKER_PINS, SHORTER_PINS),
    "shaft_strength": (THICKER_SHAFT,),
    "vibration": (stiffer_drive,),
    "link_strength": (heavier_bar,),
    "proportions": (assume_the_drive,),
    "opening": (set_the_die_again,),
    "rated_force": (set_the_die_again,),
}


def with_shared(own: Mapping[str, tuple[CureToTry, ...]]) -> dict[str, tuple[CureToTry, ...]]:
    return {check_id: (*SHARED.get(check_id, ()), *own.get(check_id, ())) for check_id in {**SHARED, **own}}
