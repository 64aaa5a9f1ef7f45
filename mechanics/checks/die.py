"""Whether the die fits the plate, is known for sure, and leaves the plate level from front to back."""

import numpy as np

from mechanics.base.arrays import Number, is_set, largest, peak, scalar
from mechanics.base.rounding import rounded_beside
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Criterion, Finding, Gauge
from mechanics.design.blank import bounds_of
from mechanics.design.die import Die
from mechanics.stages.chain import Press
from mechanics.stages.lever_share import diagonal_error_mm
from mechanics.stages.obstacles import PRESSURE_OUTSIDE

_MOST_NAMED = 3
_SAME_FORCE_SHARE, _SAME_OFFSET_MM = 1e-3, 0.5
SUPPORTS_OUTSIDE = Text("The supports stand outside the plate: make the plate larger, or the supports less far apart.")


def supports_share(press: Press) -> Number:
    """How far out the supports stand: 1 is at the plate's edge."""
    plate, span_mm = press.design.plate, press.drive.span_mm
    width_mm, depth_mm = plate.size_mm(span_mm)
    return largest((span_mm / width_mm, plate.supports_apart_mm / depth_mm))


def die_bounds_mm(die: Die) -> tuple[complex, complex]:
    """The front left and the back right corner of all its rule, from the plate's middle. It must have its layout."""
    placement = die.placement
    corners = (placement.middle_mm - placement.size_mm / 2, placement.middle_mm + placement.size_mm / 2)
    return bounds_of(np.array([*corners, *(end for ends in die.balancing_ends_mm for end in ends)]))


def die_fits(press: Press) -> Criterion:
    """All rule must stand on the plate, and the plate on its supports."""
    low, high = die_bounds_mm(press.design.die)
    width_mm, depth_mm = press.design.plate.size_mm(press.drive.span_mm)
    across_mm, back_mm = max(-low.real, high.real), max(-low.imag, high.imag)
    across_used, back_used, supports_used = 2 * across_mm / width_mm, 2 * back_mm / depth_mm, supports_share(press)

    def measure() -> Gauge | None:
        if scalar(supports_used) > 1:
            return None
        if scalar(across_used) >= scalar(back_used):
            return Gauge(across_mm, scalar(width_mm) / 2, "mm")
        return Gauge(back_mm, scalar(depth_mm) / 2, "mm")

    def find() -> Finding:
        size, room = high - low, complex(scalar(width_mm), scalar(depth_mm))
        spare_mm = min(room.real / 2 - across_mm, room.imag / 2 - back_mm)
        sizes = Text(
            "The rule takes {width:mm} by {depth:mm} of a plate of {plate_width:mm} by {plate_depth:mm}.",
            width=size.real,
            depth=size.imag,
            plate_width=room.real,
            plate_depth=room.imag,
        )
        if spare_mm >= 0:
            edge = Text("It stays {spare:mm} from the nearest edge.", spare=round(spare_mm, 1))
        else:
            edge = Text("It stands {beyond:mm} beyond the edge.", beyond=round(-spare_mm, 1))
        if scalar(supports_used) > 1:
            return Finding(sizes, lambda: SUPPORTS_OUTSIDE)
        if size.real <= room.real and size.imag <= room.imag:
            return Finding(sentences(sizes, edge), lambda: Text("Move the die towards the middle."))
        hint = Text(
            "Turn the die, repeat it less often, check its units, or enter the plate's true width and depth among the parameters."
        )
        return Finding(sentences(sizes, edge), lambda: hint)

    margin = np.where(supports_used > 1, 1 - supports_used, 1 - largest((across_used, back_used))) + 1e-9
    return Criterion("die_fits", Text("Die's fit"), find, margin[()], gauge=measure, reserve=0.0, of_the_job=True)


def _grave_doubts(die: Die) -> list[Text]:
    """With these, the force may be wrong many times over."""
    facts, found = die.blank.facts, []
    if not facts.units_confirmed:
        found.append(Text("The layout's units, “{units}”, are not confirmed.", units=facts.units))
    if facts.unknown_mm:
        length_mm = facts.unknown_mm * die.rows * die.columns
        found.append(Text("{length:mm} of line has no kind yet, and adds no force.", length=length_mm))
    return found


def _guesses(die: Die) -> list[Text]:
    names = [group.name for group in die.blank.facts.groups if group.guessed and group.kind != "unknown"]
    named = joined("; ", *names[:_MOST_NAMED], "…" if len(names) > _MOST_NAMED else None)
    return [Text("The kind of these lines is only inferred: {names}.", names=named)] if names else []


def die_confirmed(press: Press) -> Criterion:
    """Units and kinds must be settled. A typed job warns where it is kinder to the press than the die's own."""
    die, job = press.design.die, press.design.job
    grave, guesses = (_grave_doubts(die), _guesses(die)) if die.layout else ([], [])
    is_lighter = (die.force_from == "typed") & (job.force_kn < die.force_kn * (1 - _SAME_FORCE_SHARE))
    is_elsewhere = (die.offset_from == "typed") & (np.abs(job.offset_mm - die.centre_mm.real) > _SAME_OFFSET_MM)

    def find() -> Finding:
        overrides = []
        if die.force_from == "typed":
            overrides.append(
                Text("The force is typed as {typed:kn}; the die needs {own:kn}.", typed=job.force_kn, own=die.force_kn)
            )
        if die.offset_from == "typed":
            own_mm = round(die.centre_mm.real, 1) + 0.0
            overrides.append(
                Text("The offset is typed as {typed:mm}; the die's is {own:mm}.", typed=job.offset_mm, own=own_mm)
            )
        if grave or guesses:
            hint = Text(
                "Confirm the units and assign the lines in Shop → The die and its job, or by “diecut die” with --confirm and --assign."
            )
            return Finding(sentences(*grave, *guesses, *overrides), lambda: hint)
        if die.layout:
            basis = Text("The layout's units and the kinds of all its lines are settled.")
        else:
            basis = Text("The die is given by the lengths of its rule, without a layout.")
        return Finding(
            sentences(basis, *overrides), lambda: Text("Take the job from the die again, or correct the die.")
        )

    warn_margin = np.where(is_lighter | is_elsewhere | bool(guesses), -1.0, 1.0)[()]
    return Criterion(
        "die_confirmed", Text("Die's units and lines"), find, -1.0 if grave else 1.0, warn_margin, of_the_job=True
    )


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


def skew_front_back(press: Press) -> Criterion:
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
    return Criterion("skew_front_back", Text("Skew, front to back"), find, *margins, measure)


def of_die(press: Press) -> list[Criterion]:
    """Those for which the design holds enough."""
    die, found = press.design.die, []
    if die.layout:
        found.append(die_fits(press))
    if die.layout or die.has_rule:
        found.append(die_confirmed(press))
    if die.has_rule or any(map(is_set, press.design.plate.corner_errors_mm)):
        found.append(skew_front_back(press))
    return found
