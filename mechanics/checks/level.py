"""Whether the plate stays level, opens for the sheet, and stays on its levers."""

import numpy as np

from mechanics.base.arrays import is_set, largest, peak, scalar, smallest, trough
from mechanics.base.rounding import rounded_beside
from mechanics.base.text import Text
from mechanics.base.units import GRAVITY_M_S2
from mechanics.checks.criterion import Criterion, Finding, gauge
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak


def skew_under_load(press: Press) -> Criterion:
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

    return Criterion("skew_under_load", Text("Skew under load"), find, 1 - skew / limit, gauge=gauge(skew, limit, "mm"))


def tilt(press: Press) -> Criterion:
    """The largest tilt of the turn, with the load or without it."""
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
    return Criterion("tilt", Text("Tilt"), find, *margins, gauge(angle, first_limit, "deg"))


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


def of_motion(press: Press) -> list[Criterion]:
    return [skew_under_load(press), tilt(press), opening(press)]
