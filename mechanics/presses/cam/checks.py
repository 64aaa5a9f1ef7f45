"""The checks of cams, and of the springs that hold the rollers on them."""

from collections.abc import Iterator

import numpy as np

from mechanics.base import arrays
from mechanics.base.arrays import Number, peak, scalar
from mechanics.base.text import Text, sentences
from mechanics.checks.criterion import Finding, Gauge, Question, gauge
from mechanics.checks.cures_to_try import smaller
from mechanics.checks.declaration import Judgement, at_most, check
from mechanics.checks.scope import Omission
from mechanics.checks.springs import SpringNeed
from mechanics.presses.cam import cures
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.surface import EDGE_RADIUS_PER_ROLLER_RADIUS
from mechanics.stages.in_the_turn import place_of_peak, stretches
from mechanics.stages.twist import twist_counted


def least_base_radius_mm(press: CamPress, pressure_angle_deg: float) -> Number:
    """For a cam made from a law: tan α = s'/ρ at every step, solved for the base radius."""
    radius = press.drive.pitch.radius
    shortfall = np.abs(radius.rate) / np.tan(np.radians(pressure_angle_deg)) - radius.value
    return press.design.cam.base_radius_mm + peak(shortfall)


@check(
    "pressure_angle",
    Text("Pressure angle"),
    Question.RUNNING,
    model="The largest of the turn",
    limit="Warns above {limits.pressure_angle_warn_deg}, fails above {limits.pressure_angle_fail_deg}",
    needs=CamPress,
    marks=("cam",),
    cures=(cures.LARGER_CAM, cures.OTHER_LEVER, cures.no_dwell, cures.other_law),
)
def pressure_angle(press: CamPress) -> Judgement:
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
    return Judgement(find, *margins, gauge(largest, first_limit, "deg"))


@check(
    "undercut",
    Text("Undercut"),
    Question.RUNNING,
    model="The roller's radius against the tightest convex bend of its path",
    limit=f"{100 * (1 - EDGE_RADIUS_PER_ROLLER_RADIUS):g} %",
    needs=CamPress,
    marks=("cam",),
    cures=(cures.LARGER_CAM, smaller("cam.roller_radius_mm", 20), cures.no_dwell),
    of_a_load=True,
)
def undercut(press: CamPress) -> Judgement:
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

    return Judgement(find, margin, gauge=roller_against_largest)


def _the_springs_themselves(press: CamPress) -> Iterator[Omission]:
    cam, reason = press.design.cam, Text("The springs themselves are not assessed.")
    if cam.spring_rate_n_per_mm * cam.lift_mm < 0.1 * cam.spring_preload_n:
        air = Text("A force that stays nearly the same over {lift:mm} is that of an air spring.", lift=cam.lift_mm)
        reason = sentences(reason, air)
    yield Omission("springs", Text("springs"), reason, is_general=True)


@check(
    "contact_loss",
    Text("Roller contact"),
    Question.RUNNING,
    model="The spring against what keeps the rollers on the cam, with a rigid shaft",
    limit="Warns with under {limits.spring_reserve_percent} to spare; fails if a roller leaves",
    needs=CamPress,
    marks=("cam",),
    cures=(cures.enough_spring,),
    leaves_out=_the_springs_themselves,
    of_a_load=True,
)
def contact_loss(press: CamPress) -> Judgement:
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
    return Judgement(find, *margins, need.gauge, need.cure_margin)


@check(
    "contact_stress",
    Text("Contact stress"),
    Question.FORCE,
    model="† Hertz pressure between cam and roller",
    limit="The lower of the cam's {cam_material.contact_limit_mpa} and the roller's {roller_material.contact_limit_mpa}",
    needs=CamPress,
    marks=("cam",),
    cures=cures.FOR_THE_SURFACES,
    of_a_load=True,
)
def contact_stress(press: CamPress) -> Judgement:
    design, rigid = press.design, press.surfaces.max_pressure_mpa
    largest = press.twist.or_rigid(press.elastic_surfaces.max_pressure_mpa, rigid)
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
        return Finding(sentences(fact, twist_counted(largest, rigid)), cure, step)

    return at_most(largest, limit, "mpa", find)


_OUT_OF_RANGE = (
    Text("the asperities' pressure exceeds the hardness"),
    Text("the asperities carry the load on more than half of the contact"),
    Text("an asperity fails in less than one pass"),
)


def _surfaces_that_never_wear(press: CamPress) -> Iterator[Omission]:
    wear = press.design.wear
    if not wear.slip or (wear.model == "archard" and not wear.archard_mm3_per_nm):
        reason = Text("The slip or the wear rate of cam and rollers is zero, so life leaves them out.")
        yield Omission("cam_wear", Text("cam wear"), reason)


@check(
    "wear_range",
    Text("Wear formula's range"),
    Question.RUNNING,
    model="Whether the fatigue wear formula is within its range",
    limit="Warns outside it",
    needs=CamPress,
    marks=("cam",),
    cures=cures.FOR_THE_SURFACES,
    leaves_out=_surfaces_that_never_wear,
    of_a_load=True,
)
def wear_range(press: CamPress) -> Judgement:
    cure = Text("Do not rely on this wear: use harder materials, or calibrated Archard wear.")
    if press.design.wear.model != "fatigue":
        fact = Text("This wear model states no range; calibrate it against a measured depth.")
        return Judgement(lambda: Finding(fact, lambda: cure))
    shares = press.surfaces.fatigue_range_shares
    margin = 1 - arrays.largest(shares)

    def find() -> Finding:
        if scalar(margin) >= 0:
            return Finding(Text("The fatigue wear formula is within its range."), lambda: cure)
        place, step = place_of_peak(press.surfaces.pressure_mpa)
        cause = _OUT_OF_RANGE[int(np.argmax([scalar(share) for share in shares]))]
        fact = Text("The fatigue wear formula is out of its range {place}: {cause}.", place=place, cause=cause)
        return Finding(fact, lambda: cure, step)

    return Judgement(find, warn_margin=margin, gauge=gauge(100 * (1 - margin), 100, "percent"))
