"""Whether the drive has room to move, closes at the top, opens for the sheet, and keeps the plate on its levers."""

from collections.abc import Callable

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import Number, holds, is_set, largest, left, peak, right, scalar, smallest, trough
from mechanics.base.rounding import rounded_beside
from mechanics.base.text import Text
from mechanics.base.units import GRAVITY_M_S2
from mechanics.checks.criterion import Criterion, Finding, gauge
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak

_NO_LONGER_THE_JOB = 0.5  # a change of the cutting force by this share fails
Gap = tuple[Number, Text, Callable[[], Text]]  # its size in mm, what it lies between, and the cure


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


def opening(press: Press) -> Criterion:
    """The gripper bar must have time to carry a sheet in and out."""
    limits, share = press.design.limits, press.cut.open_share_percent

    def find() -> Finding:
        fact = Text(
            "The rules clear the board by {gap:mm} for {share:percent} of a sheet's cycle (at least {least:percent}, for the gripper bar).",
            gap=limits.opening_mm,
            share=rounded_beside(share, limits.open_share_percent, 1),
            least=limits.open_share_percent,
        )
        return Finding(fact, lambda: Text("The press needs a longer stroke."), 0)

    measured = gauge(share, limits.open_share_percent, "percent", at_least=True)
    return Criterion("opening", Text("Opening"), find, share / limits.open_share_percent - 1, gauge=measured)


def lever_pull(press: Press) -> list[Criterion]:
    """A plate that slows faster than gravity pulls on its levers, and the pins then knock across their clearance."""
    design = press.design
    if not is_set(design.machine.plate_mass_kg):
        return []
    pull_percent = 100 * largest((-trough(press.plate.acceleration_m_s2) / GRAVITY_M_S2 - 1, 0.0))
    limit = design.limits.lever_pull_percent

    def find() -> Finding:
        place, step = place_of_peak(-press.plate.acceleration_m_s2)
        fact = Text(
            "The plate slows faster than gravity {place}, and pulls on its levers with {pull:percent} of its weight (warning above {limit:percent}).",
            place=place,
            pull=rounded_beside(pull_percent, limit, 1),
            limit=limit,
        )
        return Finding(
            fact if scalar(pull_percent) else Text("The plate always rests on its levers."),
            lambda: Text("The pins knock across their clearance; a lower speed stops that."),
            step,
        )

    margin = 1 - pull_percent / limit
    if np.ndim(design.machine.plate_mass_kg):
        margin = np.where(design.machine.plate_mass_kg > 0, margin, 1.0)
    measured = gauge(pull_percent, limit, "percent")
    return [Criterion("lever_pull", Text("Pull on the levers"), find, warn_margin=margin, gauge=measured)]
