"""The checks of the cam press."""

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import Number, peak, scalar
from mechanics.base.text import Text, sentences
from mechanics.checks import die as die_checks
from mechanics.checks import level as plate_checks
from mechanics.checks import motion as checks
from mechanics.checks import proportions
from mechanics.checks import strength as strength_checks
from mechanics.checks.criterion import Criterion, Finding, Gauge, gauge, without_peak
from mechanics.checks.level import skew_at_cut
from mechanics.checks.motion import lever_pull
from mechanics.checks.service_life import life, pin_pv
from mechanics.checks.strength import pin_pressure
from mechanics.checks.vibration import vibration
from mechanics.presses.cam import bearings
from mechanics.presses.cam.closure import SpringNeed, on_a_twisting_shaft
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.surface import EDGE_RADIUS_PER_ROLLER_RADIUS
from mechanics.stages.in_the_turn import place_of_peak, stretches
from mechanics.stages.lever_share import share_counted
from mechanics.stages.twist import twist_counted


def least_base_radius_mm(press: CamPress, pressure_angle_deg: float) -> Number:
    """For a cam made from a law: tan α = s'/ρ at every step, solved for the base radius."""
    radius = press.drive.pitch.radius
    shortfall = np.abs(radius.rate) / np.tan(np.radians(pressure_angle_deg)) - radius.value
    return press.design.cam.base_radius_mm + peak(shortfall)


def _pressure_angle(press: CamPress) -> Criterion:
    limits, largest = press.design.limits, press.drive.max_pressure_angle_deg

    def find() -> Finding:
        place, step = place_of_peak(np.abs(press.drive.pitch.pressure_angle_deg))
        fact = Text(
            "The pressure angle reaches {angle:deg} {place} (warning above {warn:deg}, failure above {fail:deg}).",
            angle=scalar(largest),
            place=place,
            warn=limits.pressure_angle_warn_deg,
            fail=limits.pressure_angle_fail_deg,
        )
        return Finding(fact, lambda: Text("It needs a larger base radius or less lift."), step)

    margins = 1 - largest / limits.pressure_angle_fail_deg, 1 - largest / limits.pressure_angle_warn_deg
    first_limit = arrays.smallest((limits.pressure_angle_warn_deg, limits.pressure_angle_fail_deg))
    return Criterion("pressure_angle", Text("Pressure angle"), find, *margins, gauge(largest, first_limit, "deg"))


def undercut(press: CamPress) -> Criterion:
    sharpest = peak(press.drive.sharpness)
    margin = 1 - EDGE_RADIUS_PER_ROLLER_RADIUS - sharpest

    def find() -> Finding:
        place, step = place_of_peak(press.drive.sharpness)
        roller = press.design.cam.roller_radius_mm
        pitch_radius = roller / scalar(sharpest)
        if scalar(margin) >= 0:
            fact = Text(
                "The cam's sharpest convex radius is {radius:mm}, {place}.", radius=pitch_radius - roller, place=place
            )
        else:
            fact = Text(
                "The cam is undercut from {angles}: the roller's path bends at {radius:mm}, too tightly for the roller.",
                angles=stretches(press.drive.undercut),
                radius=pitch_radius,
            )
        return Finding(fact, lambda: Text("It needs a larger base radius, shorter dwells or a smaller roller."), step)

    def roller_against_largest() -> Gauge:
        roller = press.design.cam.roller_radius_mm
        return Gauge(roller, roller / scalar(sharpest) * (1 - EDGE_RADIUS_PER_ROLLER_RADIUS), "mm")

    criterion = Criterion("undercut", Text("Undercut"), find, margin, gauge=roller_against_largest)
    return without_peak(criterion) if press.drive.unbounded else criterion


def _contact_loss(press: CamPress) -> Criterion:
    """The spring must keep each roller on the cam, and with less than its reserve in hand it warns."""
    force, need = press.loads.contact_force_n, SpringNeed(press.loads, press.design.limits.spring_reserve_percent)

    def find() -> Finding:
        step = place_of_peak(-force)[1]
        if scalar(need.share) > 1:
            fact = Text(
                "A roller leaves the cam from {angles}; the curves are not valid there.", angles=stretches(force < 0)
            )
            if press.cut.force_n[0, step] > 0 and press.drive.pitch.direction[-1, step] < 0:
                fact = sentences(fact, Text("The levers self-lock: under the cut, friction holds the sliders out."))
        else:
            fact = need.fact_while_in_contact()
        return Finding(fact, lambda: Text("It needs more spring, or less friction or speed."), step)

    margins = 1 - need.share, 1 - need.used
    return Criterion("contact_loss", Text("Roller contact"), find, *margins, need.gauge, need.cure_margin)


def _contact_stress(press: CamPress) -> Criterion:
    design, rigid = press.design, press.surfaces.max_pressure_mpa
    elastic = press.twist.or_rigid(press.elastic_surfaces.max_pressure_mpa, rigid)
    largest = elastic * press.lever_rise**0.5  # the pressure of a line contact grows as the root of its load
    limit = arrays.smallest((design.cam_material.contact_limit_mpa, design.roller_material.contact_limit_mpa))

    def cure() -> Text:
        if press.drive.undercut.any():
            return Text("The true stress on the undercut's edge is higher still: cure the undercut first.")
        return Text("It needs a wider contact, a larger roller or harder materials.")

    def find() -> Finding:
        place, step = place_of_peak(press.surfaces.pressure_mpa)
        fact = Text(
            "Hertz pressure reaches {stress:mpa} {place} (limit {limit:mpa}).",
            stress=scalar(largest),
            place=place,
            limit=limit,
        )
        return Finding(sentences(fact, twist_counted(elastic, rigid), share_counted(press.lever_rise)), cure, step)

    return Criterion(
        "contact_stress", Text("Contact stress"), find, 1 - largest / limit, gauge=gauge(largest, limit, "mpa")
    )


_OUT_OF_RANGE = (
    Text("the asperities' pressure exceeds the hardness"),
    Text("the asperities carry the load on more than half of the contact"),
    Text("an asperity fails in less than one pass"),
)


def _wear_range(press: CamPress) -> Criterion:
    title, cure = (
        Text("Wear formula's range"),
        Text("Do not rely on this wear: use harder materials, or calibrated Archard wear."),
    )
    if press.design.wear.model != "fatigue":
        fact = Text("This wear model states no range; calibrate it against a measured depth.")
        return Criterion("wear_range", title, lambda: Finding(fact, lambda: cure))
    shares = press.surfaces.fatigue_range_shares
    margin = 1 - arrays.largest(shares)

    def find() -> Finding:
        if scalar(margin) >= 0:
            return Finding(Text("The fatigue wear formula is within its range."), lambda: cure)
        place, step = place_of_peak(press.surfaces.pressure_mpa)
        cause = _OUT_OF_RANGE[int(np.argmax([scalar(share) for share in shares]))]
        fact = Text("The fatigue wear formula is out of its range {place}: {cause}.", place=place, cause=cause)
        return Finding(fact, lambda: cure, step)

    return Criterion("wear_range", title, find, warn_margin=margin, gauge=gauge(100 * (1 - margin), 100, "percent"))


def _gaps(press: CamPress) -> list[checks.Gap]:
    design = press.design
    cam, pin, shaft, clearance = (
        design.cam,
        design.pins.diameter_mm,
        design.machine.shaft_diameter_mm,
        design.limits.clearance_mm,
    )
    inner = cam.base_radius_mm + cam.roller_radius_mm
    return [
        (
            cam.base_radius_mm - shaft / 2,
            Text("the shaft and the cam's base circle"),
            lambda: Text(
                "Make the base radius at least {radius:mm}, or the shaft thinner.", radius=shaft / 2 + clearance
            ),
        ),
        (
            inner - press.drive.boss_radius_mm - shaft / 2,
            Text("the shaft and a slider"),
            lambda: Text("Enlarge the base radius, or make the pins or the shaft thinner."),
        ),
        (
            cam.roller_radius_mm - pin / 2,
            Text("a roller's rim and its pin"),
            lambda: Text(
                "Make the roller radius at least {radius:mm}, or the pins thinner.", radius=pin / 2 + clearance
            ),
        ),
        (
            cam.lever_length_mm - pin,
            Text("the two pins of a lever"),
            lambda: Text("Make the lever at least {length:mm} long, or the pins thinner.", length=pin + clearance),
        ),
    ]


def criteria(press: CamPress) -> list[Criterion]:
    on_loads = [
        _contact_loss(press),
        _contact_stress(press),
        pin_pressure(press, "pin_pressure"),
        pin_pv(press),
        life(press),
        _wear_range(press),
        *strength_checks.of_loads(press),
        bearings.roller_bearing(press),
        bearings.guide_load(press),
        *lever_pull(press),
        vibration(press, on_a_twisting_shaft(press)),
    ]
    return [
        _pressure_angle(press),
        undercut(press),
        checks.collision(press, _gaps(press)),
        checks.toggle(
            press, lambda: Text("Correct the errors of the cam, the rollers or the pivots, or renew worn parts.")
        ),
        skew_at_cut(press),
        checks.cutting_force(press),
        *(map(without_peak, on_loads) if press.drive.unbounded else on_loads),
        *plate_checks.of_motion(press),
        *bearings.slider_mass(press),
        proportions.criterion(bearings.proportions(press.drive)),
        *strength_checks.rated_force(press),
        *die_checks.of_die(press),
    ]
