"""Whether the drive has room to move, closes at the top, opens for the sheet, and keeps the plate on its levers."""

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import Number, holds, is_set, largest, left, peak, right, scalar, smallest, trough
from mechanics.base.rounding import rounded_beside
from mechanics.base.text import Text
from mechanics.base.units import GRAVITY_M_S2
from mechanics.checks.criterion import Finding, Question, gauge
from mechanics.checks.cures_to_try import correct_errors, set_the_die_again, taller_posts
from mechanics.checks.declaration import Judgement, Precondition, check
from mechanics.checks.parts import DIE, GRIPPER_BAR
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak

_NO_LONGER_THE_JOB = 0.5  # a change of the cutting force by this share fails


@check(
    "collision",
    Text("Room for the parts"),
    Question.RUNNING,
    model="The least gap between pins, rollers, shaft and plate",
    limit="Warns under {limits.clearance_mm}; an overlap fails",
    cures=(taller_posts,),
)
def collision(press: Press) -> Judgement:
    """The least of a drive's own gaps and the one under its plate."""
    clearance, posts = press.design.limits.clearance_mm, press.design.machine.post_height_mm
    under_plate: Number = np.inf  # posts that are left to the program are tall enough
    if is_set(posts):
        under_plate = np.where(posts == 0, np.inf, clearance + posts - press.plate.least_post_mm)
    gaps = [
        *press.drive.gaps(),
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
    return Judgement(find, *margins, gauge(least, clearance, "mm", at_least=True))


@check(
    "toggle",
    Text("Toggle"),
    Question.RUNNING,
    model="How far a toggle stays open at the top, or goes over centre",
    limit="{limits.toggle_deg}",
    marks=lambda press: (press.drive.toggle_joint,),
    cures=(correct_errors,),
)
def toggle(press: Press) -> Judgement:
    open_rad, limit = press.drive.toggle_open_rad, np.radians(press.design.limits.toggle_deg)
    wider_rad = open_rad if open_rad.shape[-2] == 1 else np.maximum(left(open_rad), right(open_rad))
    open_at_top = peak(press.cut.at_top(wider_rad))
    over_centre = -trough(open_rad)

    def hint() -> Text:
        return press.drive.toggle_hint

    def find() -> Finding:
        limit_deg = press.design.limits.toggle_deg
        if scalar(over_centre) > max(scalar(open_at_top), 1e-4):
            place, step = place_of_peak(-open_rad)
            angle = np.degrees(scalar(over_centre))
            fact = Text(
                "A toggle goes {angle:deg} over centre {place} (limit {limit:deg}).",
                angle=angle,
                place=place,
                limit=limit_deg,
            )
            return Finding(fact, hint, step)
        angle = round(np.degrees(max(scalar(open_at_top), 0.0)), 2)
        fact = Text("At the top a toggle stays {angle:deg} open (limit {limit:deg}).", angle=angle, limit=limit_deg)
        return Finding(fact if angle else Text("Both toggles close at the top."), hint, press.cut.first_top_step)

    worst = arrays.largest((open_at_top, over_centre))
    return Judgement(
        find,
        1 - worst / limit,
        gauge=gauge(np.degrees(worst), press.design.limits.toggle_deg, "deg"),
    )


@check(
    "cutting_force",
    Text("Die setting"),
    Question.RUNNING,
    model="The change of force when errors or wear move the plate from where the die was set. It says nothing of capacity.",
    limit=f"Warns above {{limits.force_change_percent}}, fails above {100 * _NO_LONGER_THE_JOB:g} %",
    marks=DIE,
    cures=(set_the_die_again, correct_errors),
)
def cutting_force(press: Press) -> Judgement:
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

    return Judgement(
        find,
        1 - change / arrays.largest((allowed, _NO_LONGER_THE_JOB)),
        1 - change / allowed,
        gauge(100 * change, design.limits.force_change_percent, "percent"),
    )


@check(
    "opening",
    Text("Opening"),
    Question.RUNNING,
    model="The share of a sheet's cycle with {limits.opening_mm} between rules and board",
    limit="At least {limits.open_share_percent}",
    marks=GRIPPER_BAR,
    cures=(set_the_die_again,),
)
def opening(press: Press) -> Judgement:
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
    return Judgement(find, share / limits.open_share_percent - 1, gauge=measured)


@check(
    "lever_pull",
    Text("Pull on the levers"),
    Question.RUNNING,
    model="The pull of a plate that slows faster than gravity",
    limit="Warns above {limits.lever_pull_percent} of its weight",
    marks=("upper_pin",),
    only_if=Precondition(
        lambda press: is_set(press.design.machine.plate_mass_kg),
        Text("the plate's inertia"),
        Text("The plate has no mass, so its weight and inertia load nothing."),
    ),
    of_a_load=True,
)
def lever_pull(press: Press) -> Judgement:
    """A plate that slows faster than gravity pulls on its levers, and the pins then knock across their clearance."""
    design = press.design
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
    return Judgement(find, warn_margin=margin, gauge=measured)
