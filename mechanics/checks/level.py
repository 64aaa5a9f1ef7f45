"""Whether the plate stays level."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mechanics.base.arrays import Array, is_set, largest, peak, scalar, smallest, trough
from mechanics.base.rounding import rounded_beside, rounded_down
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Finding, Gauge, Question, gauge
from mechanics.checks.cures_to_try import (
    STIFFER_FRAME,
    Alternatives,
    correct_errors,
    shim,
    stiffer_frame_shimmed_anew,
    supports_further_apart,
)
from mechanics.checks.declaration import Judgement, Precondition, at_most, check
from mechanics.checks.parts import PLATE
from mechanics.design.plate import CORNER_KEYS, CORNER_LABELS
from mechanics.stages.chain import Press
from mechanics.stages.cut import worst_sheet
from mechanics.stages.gauges import top_reading
from mechanics.stages.in_the_turn import place_of_peak
from mechanics.stages.obstacles import PRESSURE_OUTSIDE
from mechanics.stages.supports import LEAST_SHARE, NO_SHARE

_CENTRE_THE_JOB, _LEVEL_THEM = Text("Move the die to centre its pressure."), Text("Level the plate's four supports.")
_STIFFER_OR_CENTRED = Text("The frame must be stiffer, or the job nearer to the middle.")


def level_the_corners(press: Press) -> Iterator[Alternatives]:
    if keys := [key for key in CORNER_KEYS if press.design.value(key)]:
        yield [dict.fromkeys(keys, 0.0)]


def _is_off_centre(press: Press) -> bool:
    return bool(press.design.job.offset_mm or press.design.job.offset_back_mm)


class _Direction(NamedTuple):
    level: Text
    positive: Text
    negative: Text


_ACROSS = _Direction(
    Text("The plate stays level from left to right (limit {limit:mm})."),
    Text("At the cut the left is {skew:mm} lower than the right (limit {limit:mm})."),
    Text("At the cut the right is {skew:mm} lower than the left (limit {limit:mm})."),
)
_FRONT_TO_BACK = _Direction(
    Text("The plate stays level from front to back (limit {limit:mm})."),
    Text("At the cut the front is {skew:mm} lower than the back (limit {limit:mm})."),
    Text("At the cut the back is {skew:mm} lower than the front (limit {limit:mm})."),
)


def _skew_fact(press: Press, skew_mm: float, words: _Direction, give_mm: Array, offset_mm: float) -> Text:
    """``give_mm`` is the part of the skew that the job's offset causes."""
    limit = press.design.limits.skew_at_cut_mm
    size_mm = rounded_beside(abs(skew_mm), limit, 4)
    wording = words.level if not size_mm else words.positive if skew_mm > 0 else words.negative
    fact = Text(wording.template, skew=size_mm, limit=limit)
    from_load_mm = abs(scalar(worst_sheet(press.cut.at_top(give_mm))))
    if min(from_load_mm, abs(skew_mm)) <= limit:
        return fact
    most_mm = rounded_down(abs(offset_mm) * limit / from_load_mm)
    return sentences(fact, Text("Without a shim, this job must lie within {offset:mm} of the middle.", offset=most_mm))


@check(
    "skew_at_cut",
    Text("Skew, left to right"),
    Question.LEVEL,
    model="The right supports' height minus the left ones', loaded, at the top",
    limit="{limits.skew_at_cut_mm}",
    marks=PLATE,
    cures=(shim, correct_errors, level_the_corners, STIFFER_FRAME),
)
def skew_at_cut(press: Press) -> Judgement:
    cut = press.cut
    skew_mm = peak(cut.skew_at_top_mm)

    def find() -> Finding:
        fact = _skew_fact(press, scalar(skew_mm), _ACROSS, cut.supports.give_skew_mm, press.design.job.offset_mm)
        return Finding(fact, lambda: _STIFFER_OR_CENTRED, cut.first_top_step)

    return at_most(np.abs(skew_mm), press.design.limits.skew_at_cut_mm, "mm", find)


@check(
    "skew_front_back",
    Text("Skew, front to back"),
    Question.LEVEL,
    model="The back supports' height minus the front ones', loaded, at the top",
    limit="{limits.skew_at_cut_mm}. It fails at any force if the pressure lies beyond the front or the back supports.",
    marks=PLATE,
    cures=(shim, level_the_corners, supports_further_apart, STIFFER_FRAME),
)
def skew_front_back(press: Press) -> Judgement:
    """Pressure beyond the front or the back supports tips the plate, however light the job, and no shim helps."""
    cut, back_mm, limit = press.cut, press.design.job.offset_back_mm, press.design.limits.skew_at_cut_mm
    skew_mm = cut.skew_front_back_at_top_mm
    beyond_share = 2 * abs(back_mm) / press.design.plate.supports_apart_mm if is_set(back_mm) else 0.0
    tips = beyond_share > 1

    def measure() -> Gauge:
        if tips:
            return Gauge(abs(back_mm), scalar(press.design.plate.supports_apart_mm) / 2, "mm")
        return Gauge(abs(scalar(skew_mm)), limit, "mm")

    def find() -> Finding:
        if tips:
            return Finding(PRESSURE_OUTSIDE, lambda: _CENTRE_THE_JOB, cut.first_top_step)
        fact = _skew_fact(press, scalar(skew_mm), _FRONT_TO_BACK, cut.supports.give_skew_front_back_mm, back_mm)
        return Finding(fact, lambda: _STIFFER_OR_CENTRED if back_mm else _LEVEL_THEM, cut.first_top_step)

    return Judgement(find, 1 - largest((np.abs(skew_mm) / limit, tips * beyond_share)), gauge=measure)


@check(
    "skew_under_load",
    Text("Skew under load"),
    Question.LEVEL,
    model="The largest loaded skew in either direction while the plate bears more than half of the job's force",
    limit="{limits.skew_under_load_mm}",
    marks=PLATE,
    cures=(shim, correct_errors, stiffer_frame_shimmed_anew, STIFFER_FRAME, supports_further_apart),
)
def skew_under_load(press: Press) -> Judgement:
    """A plate that is level at the top may still lean while the rules go through the board."""
    skew, limit = peak(press.cut.skew_under_load_mm), press.design.limits.skew_under_load_mm

    def find() -> Finding:
        fact = Text(
            "While the plate bears more than half of the job's force, its skew reaches {skew:mm} (limit {limit:mm}).",
            skew=rounded_beside(skew, limit, 4),
            limit=limit,
        )
        step = place_of_peak(press.cut.skew_under_load_mm)[1] if scalar(skew) else press.cut.first_top_step
        return Finding(fact, lambda: Text("A job nearer to the middle, or a stiffer frame, leans less."), step)

    return at_most(skew, limit, "mm", find)


@check(
    "tilt",
    Text("Tilt"),
    Question.LEVEL,
    model="The plate's steepest slope in the turn, loaded or not",
    limit="Warns above {limits.tilt_warn_deg}, fails above {limits.tilt_fail_deg}",
    marks=PLATE,
    cures=(shim, correct_errors, level_the_corners),
)
def tilt(press: Press) -> Judgement:
    limits, plate, cut = press.design.limits, press.plate, press.cut
    loaded = plate.steepest_skew_mm(cut.loaded_skew_mm, cut.loaded_skew_front_back_mm if cut.leans_front_back else 0.0)
    angle = largest((plate.max_tilt_deg, plate.tilt_deg(peak(loaded))))

    def find() -> Finding:
        fact = Text(
            "The plate tilts by up to {angle:deg}, with the load counted (warning above {warn:deg}, failure above {fail:deg}).",
            angle=rounded_beside(angle, limits.tilt_warn_deg if margins[0] >= 0 else limits.tilt_fail_deg, 4),
            warn=limits.tilt_warn_deg,
            fail=limits.tilt_fail_deg,
        )
        step = place_of_peak(loaded)[1] if loaded.any() else None
        return Finding(fact, lambda: Text("A wider span or a shorter stroke tilts less."), step)

    margins = 1 - angle / limits.tilt_fail_deg, 1 - angle / limits.tilt_warn_deg
    first_limit = smallest((limits.tilt_warn_deg, limits.tilt_fail_deg))
    return Judgement(find, *margins, gauge(angle, first_limit, "deg"))


@check(
    "support_lift",
    Text("Support lift"),
    Question.LEVEL,
    model="The least share of the cut that a support bears at the top",
    limit=f"Warns under {100 * LEAST_SHARE:g} % of an even share, fails at nothing",
    marks=PLATE,
    cures=(shim, level_the_corners, supports_further_apart),
    only_if=Precondition(lambda press: is_set(press.design.job.force_kn)),
)
def support_lift(press: Press) -> Judgement:
    """The pins of a support that lifts cross their clearance, and knock as it lands."""
    cut = press.cut
    least_n, even_n = cut.least_support_force_n, trough(cut.peak_force_n) / 4
    share = (least_n + 1e-30) / (even_n + 1e-30)  # where nothing presses, nothing lifts

    def find() -> Finding:
        reading = top_reading(press)
        corner = min(reading.force_kn, key=reading.force_kn.__getitem__)
        if reading.lifted:
            names = joined(", ", *(CORNER_LABELS[each] for each in reading.lifted))
            fact = Text("At the cut the plate lifts off these supports: {corners}.", corners=names)
        else:
            fact = Text(
                "At the cut every support bears at least {force:kn} ({corner}; warning under {least:kn}).",
                force=scalar(least_n) / 1000,
                corner=CORNER_LABELS[corner],
                least=LEAST_SHARE * scalar(even_n) / 1000,
            )
        return Finding(fact, lambda: _CENTRE_THE_JOB if _is_off_centre(press) else _LEVEL_THEM, cut.first_top_step)

    measured = gauge(least_n / 1000, LEAST_SHARE * even_n / 1000, "kn", at_least=True)
    return Judgement(find, (share - NO_SHARE) / LEAST_SHARE, share / LEAST_SHARE - 1, measured)


@check(
    "plate_rocks",
    Text("Rocking plate"),
    Question.LEVEL,
    model="Where the corners' errors differ: how much higher the supports on one diagonal stand than the other two",
    limit="Warns above {limits.skew_at_cut_mm}",
    marks=PLATE,
    cures=(shim, level_the_corners),
    only_if=Precondition(lambda press: is_set(press.design.plate.diagonal_error_mm)),
)
def plate_rocks(press: Press) -> Judgement:
    """Between cuts the plate then stands on two supports. The loads share its weight evenly all the same."""
    error_mm, limit = np.abs(press.design.plate.diagonal_error_mm), press.design.limits.skew_at_cut_mm

    def find() -> Finding:
        fact = Text(
            "The supports on one diagonal stand {error:mm} higher than the other two (warning above {limit:mm}).",
            error=rounded_beside(error_mm, limit, 4),
            limit=limit,
        )
        return Finding(fact, lambda: _LEVEL_THEM)

    return Judgement(find, warn_margin=1 - error_mm / limit + 1e-9, gauge=gauge(error_mm, limit, "mm"))
