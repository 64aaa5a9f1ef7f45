"""The checks of the crank press."""

import numpy as np

from mechanics.base.arrays import largest, scalar, smallest, trough
from mechanics.base.text import Text
from mechanics.checks import die as die_checks
from mechanics.checks import level as plate_checks
from mechanics.checks import motion as checks
from mechanics.checks import proportions
from mechanics.checks import strength as strength_checks
from mechanics.checks.criterion import Criterion, Finding, gauge
from mechanics.checks.level import skew_at_cut
from mechanics.checks.motion import lever_pull
from mechanics.checks.service_life import life, pin_pv
from mechanics.checks.strength import pin_pressure
from mechanics.checks.vibration import vibration
from mechanics.presses.crank.drive import CrankPress
from mechanics.stages.in_the_turn import place_of_peak


def _transmission_angle(press: CrankPress) -> Criterion:
    limits, least = press.design.limits, press.drive.least_transmission_angle_deg

    def find() -> Finding:
        place, step = place_of_peak(-press.drive.transmission_angle_deg)
        fact = Text(
            "The transmission angle falls to {angle:deg} {place} (warning below {warn:deg}, failure below {fail:deg}).",
            angle=scalar(least),
            place=place,
            warn=limits.transmission_angle_warn_deg,
            fail=limits.transmission_angle_fail_deg,
        )
        cure = Text(
            "Shorten the crank, lengthen the rocker, or move the pivot until the coupler stands square to the rocker in mid-stroke."
        )
        return Finding(fact, lambda: cure, step)

    margins = least / limits.transmission_angle_fail_deg - 1, least / limits.transmission_angle_warn_deg - 1
    first_limit = largest((limits.transmission_angle_warn_deg, limits.transmission_angle_fail_deg))
    return Criterion(
        "transmission_angle",
        Text("Transmission angle"),
        find,
        *margins,
        gauge(least, first_limit, "deg", at_least=True),
    )


def _gaps(press: CrankPress) -> list[checks.Gap]:
    design = press.design
    crank, pin, clearance = design.crank, design.pins.diameter_mm, design.limits.clearance_mm
    linkage = press.drive.linkage
    hub = largest((crank.crank_mm + pin / 2, design.machine.shaft_diameter_mm / 2))
    return [
        (
            smallest((crank.rocker_mm, crank.link_mm, crank.coupler_mm)) - pin,
            Text("the two pins of a link"),
            lambda: Text("Make every link at least {length:mm} long, or the pins thinner.", length=pin + clearance),
        ),
        (
            smallest((crank.coupler_mm - crank.crank_mm, np.hypot(crank.half_span_mm, crank.pivot_height_mm)))
            - pin / 2
            - hub,
            Text("the crank and a knee or pivot"),
            lambda: Text("Widen the span, shorten the crank, or make the pins thinner."),
        ),
        (
            2 * trough(linkage.knee.real) - pin,
            Text("the two knees"),
            lambda: Text("Widen the span, shorten the crank, or make the pins thinner."),
        ),
        (
            trough(linkage.upper_pin.value) - crank.pivot_height_mm - pin,
            Text("a pivot and the upper pin at the bottom"),
            lambda: Text("Lengthen rocker and link, shorten the crank, or make the pins thinner."),
        ),
    ]


def criteria(press: CrankPress) -> list[Criterion]:
    return [
        _transmission_angle(press),
        checks.collision(press, _gaps(press)),
        checks.toggle(press, lambda: Text("Coupler and arm angle must close both toggles together.")),
        skew_at_cut(press),
        checks.cutting_force(press),
        pin_pressure(press, "contact_stress"),  # its only contacts are its pins
        pin_pv(press),
        life(press),
        *strength_checks.of_loads(press),
        *lever_pull(press),
        vibration(press),
        *plate_checks.of_motion(press),
        proportions.criterion(proportions.shared_proportions(press.drive)),
        *strength_checks.rated_force(press),
        *die_checks.of_die(press),
    ]
