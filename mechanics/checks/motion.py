"""The checks that both presses share."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import Number, holds, is_set, left, peak, right, scalar, smallest, trough
from mechanics.base.rounding import rounded_beside, rounded_down
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Criterion, Finding, gauge
from mechanics.formulas import wear
from mechanics.stages.chain import Press
from mechanics.stages.cut import worst_sheet
from mechanics.stages.in_the_turn import place_of_peak
from mechanics.stages.lever_share import share_counted
from mechanics.stages.twist import twist_counted

UNBOUNDED = Text("The half-ellipse law's acceleration is unbounded at both ends, so this has no finite value.")
_STRONGER_BUSH = Text("It needs a stronger bush, or rolling bearings in the joints.")
_NO_LONGER_THE_JOB = 0.5  # a change of the cutting force by this share fails
Gap = tuple[Number, Text, Callable[[], Text]]  # its size in mm, what it lies between, and the cure


def without_peak(criterion: Criterion) -> Criterion:
    """A check on a load that an unbounded acceleration makes infinite."""
    cure = Text("Choose a law with a bounded acceleration.")
    return replace(criterion, find=lambda: Finding(UNBOUNDED, lambda: cure), fail_margin=-1.0, gauge=lambda: None)


def collision(press: Press, own_gaps: list[Gap]) -> Criterion:
    """The least of a press's own gaps and the one under its plate. Under the clearance it warns, and an overlap fails."""
    clearance, posts = press.design.limits.clearance_mm, press.design.machine.post_height_mm
    under_plate: Number = np.inf  # posts that are left to the program are tall enough
    if is_set(posts):
        under_plate = np.where(posts == 0, np.inf, clearance + posts - press.plate.least_post_mm)
    gaps = [
        *own_gaps,
        (
            under_plate,
            Text("the plate and the drive under it"),
            lambda: Text("The posts must be taller."),
        ),
    ]
    least = smallest(gap[0] for gap in gaps)

    def find() -> Finding:
        size, between, cure = min(gaps, key=lambda gap: scalar(gap[0]))
        if scalar(size) < 0:
            return Finding(
                Text("There is an overlap of {gap:mm} between {parts}.", gap=-scalar(size), parts=between), cure
            )
        fact = Text(
            "The least gap is {gap:mm}, between {parts} (limit {limit:mm}).",
            gap=scalar(size),
            parts=between,
            limit=clearance,
        )
        return Finding(fact, cure)

    margins = least / clearance, least / clearance - 1 + 1e-9
    return Criterion(
        "collision", Text("Room for the parts"), find, *margins, gauge(least, clearance, "mm", at_least=True)
    )


def pin_pressure(press: Press, check_id: str) -> Criterion:
    """The highest bearing pressure of any pin, against what the bush allows."""
    rise, limit = press.twist.pin_force_rise, press.design.bush_material.bearing_limit_mpa
    largest = press.pins.peak_pressure_mpa * rise * press.lever_rise

    def find() -> Finding:
        pin = max(press.pins.values(), key=lambda pin: pin.pressure_mpa.max())
        place, step = place_of_peak(pin.pressure_mpa)
        fact = Text(
            "{pin}: {value:mpa} {place} (limit {limit:mpa}).",
            pin=pin.label,
            value=scalar(largest),
            place=place,
            limit=limit,
        )
        fact = sentences(fact, twist_counted(rise, 1.0), share_counted(press.lever_rise))
        return Finding(fact, lambda: _STRONGER_BUSH, step)

    return Criterion(check_id, Text("Pin pressure"), find, 1 - largest / limit, gauge=gauge(largest, limit, "mpa"))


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
        return Finding(fact, lambda: _STRONGER_BUSH, step)

    return Criterion(
        "pin_pv",
        Text("Pin heating, p·v"),
        find,
        1 - steady / limit,
        1 - largest / limit,
        gauge(largest, limit, "mpa_m_s"),
    )


def toggle(press: Press, cure: Callable[[], Text]) -> Criterion:
    """Each toggle must be closed at the top, and must not go over centre anywhere."""
    opening, limit = press.drive.toggle_open_rad, np.radians(press.design.limits.toggle_deg)
    open_at_top = peak(press.cut.at_top(np.maximum(left(opening), right(opening))))
    over_centre = -trough(opening)

    def find() -> Finding:
        limit_deg = press.design.limits.toggle_deg
        if scalar(over_centre) > max(scalar(open_at_top), 1e-4):
            place, step = place_of_peak(-opening)
            angle = np.degrees(scalar(over_centre))
            fact = Text(
                "A toggle goes {angle:deg} over centre {place} (limit {limit:deg}).",
                angle=angle,
                place=place,
                limit=limit_deg,
            )
            return Finding(fact, cure, step)
        angle = round(np.degrees(max(scalar(open_at_top), 0.0)), 2)
        fact = Text("At the top a toggle stays {angle:deg} open (limit {limit:deg}).", angle=angle, limit=limit_deg)
        return Finding(fact if angle else Text("Both toggles close at the top."), cure, press.cut.first_top_step)

    worst = arrays.largest((open_at_top, over_centre))
    return Criterion(
        "toggle",
        Text("Toggle"),
        find,
        1 - worst / limit,
        gauge=gauge(np.degrees(worst), press.design.limits.toggle_deg, "deg"),
    )


def skew_at_cut(press: Press) -> Criterion:
    """The size of the loaded skew at the top, against its limit."""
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

    return Criterion(
        "skew_at_cut", Text("Skew at the cut"), find, 1 - np.abs(skew) / limit, gauge=gauge(np.abs(skew), limit, "mm")
    )


def cutting_force(press: Press) -> Criterion:
    """Judged by the travel, so that it holds for a measured force curve too."""
    design, loss = press.design, peak(press.cut.top_loss_mm)
    allowed = design.limits.force_change_percent / 100
    stretch_mm = arrays.largest((design.job.force_kn / design.machine.stiffness_kn_per_mm, 1e-9))
    change = arrays.largest((loss / press.cut.reach_mm, -loss / stretch_mm))  # by falling short, or by going beyond
    if not holds(design.job.force_kn):
        change = np.where(design.job.force_kn > 0, change, 0.0)

    def find() -> Finding:
        gap, forces = round(scalar(loss), 4), press.cut.peak_force_n / 1000
        if gap > 0:
            fact = Text(
                "The plate falls {gap:mm} short of where the die was set, and presses with {force:kn}.",
                gap=gap,
                force=forces.min(),
            )
        elif gap < 0:
            fact = Text(
                "The plate goes {gap:mm} beyond where the die was set, and presses with {force:kn}.",
                gap=-gap,
                force=forces.max(),
            )
        else:
            fact = Text(
                "The plate comes up to where the die was set. Whether the parts bear that is for the other checks."
            )
        return Finding(
            fact, lambda: Text("Set the die again, shim both sides, or renew worn pins."), press.cut.first_top_step
        )

    return Criterion(
        "cutting_force",
        Text("Die setting"),
        find,
        1 - change / arrays.largest((allowed, _NO_LONGER_THE_JOB)),
        1 - change / allowed,
        gauge(100 * change, design.limits.force_change_percent, "percent"),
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


def verdict(statuses: list[str]) -> Text:
    failed, warned = statuses.count("fail"), statuses.count("warn")
    if not failed and not warned:
        return Text("All checks pass")
    return joined(
        ", ",
        Text("Failed: {count}", count=failed) if failed else None,
        Text("Warnings: {count}", count=warned) if warned else None,
    )
