"""Whether the plate stays level."""

from collections.abc import Iterator, Sequence

import numpy as np

from mechanics.base.arrays import Number, is_set, largest, peak, scalar, smallest
from mechanics.base.rounding import rounded_beside, rounded_down
from mechanics.base.text import Text, sentences
from mechanics.checks.criterion import Finding, Gauge, Question, gauge
from mechanics.checks.cures_to_try import STIFFER_FRAME, Alternatives, correct_errors, shim, stiffer_frame_shimmed_anew
from mechanics.checks.declaration import Judgement, Precondition, at_most, check
from mechanics.checks.parts import PLATE
from mechanics.checks.scope import Omission
from mechanics.design.plate import CORNERS
from mechanics.stages.chain import Press
from mechanics.stages.cut import worst_sheet
from mechanics.stages.in_the_turn import place_of_peak
from mechanics.stages.lever_share import diagonal_error_mm
from mechanics.stages.obstacles import PRESSURE_OUTSIDE
from mechanics.stages.shims import in_whole_shims_mm


@check(
    "skew_at_cut",
    Text("Skew at the cut"),
    Question.LEVEL,
    model="The loaded skew at the top",
    limit="{limits.skew_at_cut_mm}",
    marks=PLATE,
    cures=(shim, correct_errors, STIFFER_FRAME),
)
def skew_at_cut(press: Press) -> Judgement:
    skew, limit = peak(press.cut.skew_at_top_mm), press.design.limits.skew_at_cut_mm

    def find() -> Finding:
        fact = Text(
            "The loaded skew at the top is {skew:mm} (limit {limit:mm}).",
            skew=rounded_beside(skew, limit, 5),
            limit=limit,
        )
        from_load = abs(scalar(worst_sheet(press.cut.at_top(press.cut.give_skew_mm))))
        if min(from_load, abs(scalar(skew))) > limit:
            offset = rounded_down(abs(press.design.job.offset_mm) * limit / from_load)
            fact = sentences(
                fact, Text("Without a shim, this job must lie within {offset:mm} of the middle.", offset=offset)
            )
        if any(press.design.plate.corner_errors_mm):
            fact = sentences(fact, Text("The corners' errors are left out here; “Skew, front to back” counts them."))
        return Finding(
            fact, lambda: Text("The frame must be stiffer, or the job nearer to the middle."), press.cut.first_top_step
        )

    return at_most(np.abs(skew), limit, "mm", find)


@check(
    "skew_under_load",
    Text("Skew under load"),
    Question.LEVEL,
    model="The largest loaded skew while the plate bears more than half of the job's force",
    limit="{limits.skew_under_load_mm}",
    marks=PLATE,
    cures=(shim, correct_errors, stiffer_frame_shimmed_anew, STIFFER_FRAME),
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
    model="The largest tilt of the turn, loaded or not",
    limit="Warns above {limits.tilt_warn_deg}, fails above {limits.tilt_fail_deg}",
    marks=PLATE,
    cures=(shim, correct_errors),
)
def tilt(press: Press) -> Judgement:
    limits, loaded = press.design.limits, np.abs(press.cut.loaded_skew_mm)
    angle = np.degrees(np.arctan(largest((peak(press.plate.max_skew_mm), peak(loaded))) / press.drive.span_mm))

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


def front_back_skew_mm(press: Press) -> Number:
    """The back supports' height minus the front ones', at the cut: e − 4 F y/(k d).

    By the lever rule the back pair, of stiffness k/2, bears 2 F y/d more than the front pair. F is the force that the
    press reaches, y how far its centre lies behind the middle, d the supports' distance, and e their errors' difference.
    """
    design, plate = press.design, press.design.plate
    errors_mm = (plate.back_left_mm + plate.back_right_mm - plate.front_left_mm - plate.front_right_mm) / 2
    force_kn = largest((peak(press.cut.peak_force_n) / 1000, design.job.force_kn))
    return errors_mm - 4 * force_kn * design.die.centre_mm.imag / (
        design.machine.stiffness_kn_per_mm * plate.supports_apart_mm
    )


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


_NO_DIE = (
    Text("front-to-back tilt by the job"),
    Text("Without a die, the job is taken to be centred from front to back."),
)


@check(
    "skew_front_back",
    Text("Skew, front to back"),
    Question.LEVEL,
    model="With any rule, or an error at a corner: the back supports' height minus the front ones' at the cut. If the corners' errors differ from left to right, the skew that way is judged with them too.",
    limit="{limits.skew_at_cut_mm}. It warns if the supports on one diagonal are higher than the other two by more than that. It fails at any force if the pressure lies beyond the front or the back supports.",
    marks=PLATE,
    cures=(level_the_corners, shim_front_or_back, shim_the_low_diagonal, STIFFER_FRAME),
    only_if=Precondition(
        lambda press: press.design.die.has_rule or any(map(is_set, press.design.plate.corner_errors_mm)), *_NO_DIE
    ),
    leaves_out=lambda press: [] if press.design.die.has_rule else [Omission("back_offset", *_NO_DIE)],
)
def skew_front_back(press: Press) -> Judgement:
    """The planar checks do not see the corners' errors, so what those add from left to right is judged here too.

    An error along a diagonal tilts nothing, and only warns: the checks of strength count the load that it moves.
    Pressure beyond the front or the back supports tips the plate, however light the job, and no shim helps.
    """
    design, plate, limit = press.design, press.design.plate, press.design.limits.skew_at_cut_mm
    skew_mm = front_back_skew_mm(press)
    corners_mm = (plate.front_right_mm + plate.back_right_mm - plate.front_left_mm - plate.back_left_mm) / 2
    across_mm = (corners_mm != 0) * peak(np.abs(press.cut.at_top(press.cut.loaded_skew_mm) + corners_mm))
    worst_mm = largest((np.abs(skew_mm), across_mm))
    diagonal_mm = np.abs(diagonal_error_mm(plate))
    off_middle_mm, supported_mm = abs(design.die.centre_mm.imag), plate.supports_apart_mm / 2
    tips = off_middle_mm > supported_mm

    def measure() -> Gauge:
        if tips:
            return Gauge(off_middle_mm, scalar(supported_mm), "mm")
        return Gauge(scalar(largest((worst_mm, diagonal_mm))), scalar(limit), "mm")

    def find() -> Finding:
        size_mm, back_mm = rounded_beside(np.abs(skew_mm), limit, 4), round(design.die.centre_mm.imag, 1)
        if scalar(skew_mm) > 0:
            skew = Text(
                "At the cut the front is {skew:mm} lower than the back (limit {limit:mm}).", skew=size_mm, limit=limit
            )
        else:
            skew = Text(
                "At the cut the back is {skew:mm} lower than the front (limit {limit:mm}).", skew=size_mm, limit=limit
            )
        if not size_mm:
            skew = Text("The plate stays level from front to back (limit {limit:mm}).", limit=limit)
        behind = Text("The centre of pressure lies {offset:mm} behind the middle.", offset=back_mm)
        in_front = Text("The centre of pressure lies {offset:mm} in front of the middle.", offset=-back_mm)
        across = Text("With the corners' errors, the skew from left to right is {skew:mm}.", skew=scalar(across_mm))
        place = behind if back_mm > 0 else in_front if back_mm < 0 else None
        move = Text("Move the die to centre its pressure.")
        if tips:
            return Finding(sentences(place, PRESSURE_OUTSIDE), lambda: move, press.cut.first_top_step)
        diagonal = Text(
            "The supports on one diagonal stand {error:mm} higher than the other two (warning above {limit:mm}).",
            error=rounded_beside(diagonal_mm, limit, 4),
            limit=limit,
        )
        fact = sentences(
            skew, place, across if corners_mm else None, diagonal if round(scalar(diagonal_mm), 4) else None
        )
        hint = move if back_mm and scalar(worst_mm) > limit else Text("Level the plate's four supports.")
        return Finding(fact, lambda: hint, press.cut.first_top_step)

    margins = 1 - largest((worst_mm / limit, tips * off_middle_mm / supported_mm)), 1 - diagonal_mm / limit
    return Judgement(find, *margins, measure)
