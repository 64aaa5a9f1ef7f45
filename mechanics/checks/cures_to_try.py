"""What might cure a check: the changes to try, least first. None is offered until an analysis has confirmed it.

A cure never changes the job, its speed or a limit.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from itertools import combinations
from typing import TypeAlias

from mechanics.base.arrays import scalar
from mechanics.base.shop_sizes import sizes_above, sizes_below
from mechanics.design import deviation_keys
from mechanics.design.shaft import Shaft
from mechanics.formulas.torsion import shaft_stiffness_nm_per_rad
from mechanics.stages.chain import Press
from mechanics.stages.shims import DIE_SETTING, SHIM_KEYS, shim_changes
from mechanics.stages.twist import SHAFT_LENGTH_MM

Changes: TypeAlias = Mapping[str, float | str]
Alternatives: TypeAlias = Sequence[Changes]  # ever larger steps of one kind
CureToTry: TypeAlias = Callable[[Press], Iterable[Alternatives]]

_THICKEST_SHAFT_MM, _FURTHEST_SUPPORTS_MM = 400, 1300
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
    if changes := shim_changes(press):
        yield [changes]


def stiffer_frame_shimmed_anew(press: Press) -> Iterator[Alternatives]:
    """A shim that levels an off-centre job suits one stiffness only."""
    (alternatives,) = STIFFER_FRAME(press)
    if press.design.job.offset_mm or press.design.job.offset_back_mm:
        stiffer = (type(press)(press.design.with_values(step), press.angle_rad) for step in alternatives)
        yield [{**step, **shim_changes(each)} for step, each in zip(alternatives, stiffer, strict=True)]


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


def supports_further_apart(press: Press) -> Iterator[Alternatives]:
    """From front to back: as far as the plate reaches, and then under a deeper plate."""
    plate = press.design.plate
    depth_mm = scalar(plate.size_mm(press.drive.span_mm)[1])
    yield [{"plate.support_depth_mm": size} for size in sizes_above(scalar(plate.supports_apart_mm), depth_mm)]
    rim_mm = math.ceil(press.design.pins.length_mm)
    sizes = sizes_above(max(depth_mm, scalar(plate.supports_apart_mm)), _FURTHEST_SUPPORTS_MM)
    yield [{"plate.support_depth_mm": size, "plate.depth_mm": size + rim_mm} for size in sizes]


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


LONGER_PINS, THICKER_PINS = larger("pins.length_mm", 500), larger("pins.diameter_mm", 250)
SHORTER_PINS, THINNER_PINS = smaller("pins.length_mm", 20), smaller("pins.diameter_mm", 10)
THINNER_SHAFT, STIFFER_FRAME = smaller("machine.shaft_diameter_mm", 20), larger("machine.stiffness_kn_per_mm", 6000)
THICKER_SHAFT = larger("machine.shaft_diameter_mm", _THICKEST_SHAFT_MM)
BRONZE_BUSHES = other_grade("bronze", "bush_material")
