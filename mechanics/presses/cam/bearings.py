"""The checks of the cam press's rollers and sliders: their bearings, their guides and their mass."""

from collections.abc import Iterator

import numpy as np

from mechanics.base.arrays import Number, given_or, is_set, largest, peak, scalar, turn_mean
from mechanics.base.rounding import rounded_up
from mechanics.base.shop_sizes import sizes_above
from mechanics.base.text import Text
from mechanics.checks.criterion import RESERVE, Finding, Gauge, Question, gauge
from mechanics.checks.cures_to_try import Alternatives, larger
from mechanics.checks.declaration import Judgement, Precondition, check
from mechanics.design.machine import MOST_ROLLING_FRICTION
from mechanics.formulas import strength
from mechanics.presses.cam import cures
from mechanics.presses.cam.dimensions import roller_ratings_n
from mechanics.presses.cam.drive import CamPress
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import place_of_peak

_PAD_PER_PIN_DIAMETER = 2.5
_STRONGEST_GUIDE_KN = 5000  # that Limits accepts
LEAST_SHARE_OF_A_SOLID_ROLLER = 0.7  # a track roller is hollow for its pin and its needles


@check(
    "roller_bearing",
    Text("Roller bearing"),
    Question.FORCE,
    model="The rating that the required life needs by ISO 281, and † the peak load",
    limit="The roller's ratings, typical for its diameter unless `cam.roller_rating_kn` and `cam.roller_static_rating_kn` are given",
    needs=CamPress,
    marks=("roller",),
    cures=(cures.less_spring, cures.LARGER_ROLLER),
    without_the_part=(Text("rollers (none)"), Text("This press has no rollers.")),
    of_a_load=True,
)
def roller_bearing(press: CamPress) -> Judgement:
    """The rating that the required life needs, by ISO 281, and the peak load against the static rating."""
    design, turn_rate = press.design, press.surfaces.roller_turn_rate
    load_n = np.maximum(press.loads.contact_force_n, 0.0) * design.wear.dynamic_factor
    million_turns = turn_mean(turn_rate) * (press.drive.shaft_rad_in_required_life / (2e6 * np.pi))
    needed_n = peak(
        np.asarray(strength.rating_needed_n(strength.mean_rolling_load_n(load_n, turn_rate), million_turns))
    )
    peak_n = press.twist.or_rigid(peak(press.elastic_loads.contact_force_n) * design.wear.dynamic_factor, peak(load_n))
    dynamic_n, static_n = roller_ratings_n(design.cam)

    def measure() -> Gauge:
        used, rated = max((needed_n, dynamic_n), (peak_n, static_n), key=lambda pair: scalar(pair[0] / pair[1]))
        return Gauge(scalar(used) / 1000, scalar(rated) / 1000, "part_kn")

    def find() -> Finding:
        fact = Text(
            "For {life:h} a roller's bearing needs a rating of {needed:part_kn}, and has {dynamic:part_kn} ({basis}). Its peak load is {peak:part_kn} (static rating {static:part_kn}).",
            life=design.limits.life_h,
            needed=scalar(needed_n) / 1000,
            dynamic=scalar(dynamic_n) / 1000,
            basis=Text("given") if design.cam.roller_rating_kn else Text("typical"),
            peak=scalar(peak_n) / 1000,
            static=scalar(static_n) / 1000,
        )
        hint = Text("A larger roller, or less spring, lasts longer.")
        if design.cam.roller_rating_kn or design.cam.roller_static_rating_kn:
            hint = Text("That holds for the ratings that you gave. If you fit a stronger roller, enter its ratings.")
        return Finding(fact, lambda: hint, place_of_peak(load_n)[1])

    margin = 1 - largest((needed_n / dynamic_n, peak_n / static_n))
    return Judgement(find, margin, gauge=measure)


def pad_length_mm(press: CamPress) -> Number:
    return given_or(press.design.cam.guide_pad_mm, _PAD_PER_PIN_DIAMETER * press.design.pins.diameter_mm)


def _longer_pad(press: Press) -> Iterator[Alternatives]:
    assert isinstance(press, CamPress)
    if press.design.friction.guide > MOST_ROLLING_FRICTION:
        yield [{"cam.guide_pad_mm": size} for size in sizes_above(scalar(pad_length_mm(press)), 600)]


@check(
    "guide_load",
    Text("Slider guide"),
    Question.FORCE,
    model=f"A rolling guide: the rating that its travel and † its peak load need. With a friction above {MOST_ROLLING_FRICTION} it slides: † the pad's pressure.",
    limit="{limits.guide_rating_kn}; {limits.guide_pressure_mpa}",
    needs=CamPress,
    marks=("roller",),
    cures=(_longer_pad, cures.no_dwell, cures.OTHER_LEVER, cures.other_law, cures.SHORTER_STROKE),
    without_the_part=(
        Text("slider guides (none)"),
        Text("This press has no sliders, and the plate's guides are not assessed."),
    ),
    of_a_load=True,
)
def guide_load(press: CamPress) -> Judgement:
    """A rolling guide must have the rating for its travel, and bear the peak at rest. A sliding one is judged by its pressure."""
    design, limits, force_n = press.design, press.design.limits, np.abs(press.loads.guide_force_n)
    peak_n = press.twist.or_rigid(peak(np.abs(press.elastic_loads.guide_force_n)), peak(force_n))
    slides = design.friction.guide > MOST_ROLLING_FRICTION
    needed_kn = largest((press.guide_rating_needed_n, peak_n / strength.STATIC_PER_DYNAMIC_RATING)) / 1000
    pressure_mpa = peak_n / (pad_length_mm(press) * design.pins.length_mm)

    def measure() -> Gauge:
        if slides:
            return Gauge(scalar(pressure_mpa), limits.guide_pressure_mpa, "mpa")
        return Gauge(scalar(needed_kn), limits.guide_rating_kn, "part_kn")

    def find() -> Finding:
        step = place_of_peak(force_n)[1]
        if slides:
            fact = Text(
                "A sliding guide bears {pressure:mpa} on a pad of {length:mm} by {width:mm} (limit {limit:mpa}).",
                pressure=scalar(pressure_mpa),
                length=scalar(pad_length_mm(press)),
                width=design.pins.length_mm,
                limit=limits.guide_pressure_mpa,
            )
            return Finding(fact, lambda: Text("A longer pad bears more."), step)
        fact = Text(
            "A rolling guide needs a rating of {needed:part_kn}, for {life:h} and a peak of {peak:part_kn} (it has {rating:part_kn}).",
            needed=scalar(needed_kn),
            life=limits.life_h,
            peak=scalar(peak_n) / 1000,
            rating=limits.guide_rating_kn,
        )
        enough_kn = next(sizes_above(scalar(needed_kn) / (1 - RESERVE), _STRONGEST_GUIDE_KN), None)
        if enough_kn is None:
            return Finding(fact, lambda: Text("That is beyond the ratings that can be entered."), step)
        hint = Text(
            "These guides are too weak, and no change of other parts was found that helps. Guides rated at {rating:part_kn} would do: fit them, and enter their rating under Limits.",
            rating=enough_kn,
        )
        return Finding(fact, lambda: hint, step, hint_will_do=True)

    used = slides * pressure_mpa / limits.guide_pressure_mpa + (1 - slides) * needed_kn / limits.guide_rating_kn
    return Judgement(find, 1 - used, gauge=measure)


@check(
    "slider_mass",
    Text("Slider mass"),
    Question.RUNNING,
    model="The slider's mass against that of its roller in solid steel",
    limit=f"At least {100 * LEAST_SHARE_OF_A_SOLID_ROLLER:g} %",
    needs=CamPress,
    marks=("roller",),
    cures=(larger("cam.slider_mass_kg", 2000),),
    only_if=Precondition(
        lambda press: is_set(press.design.cam.slider_mass_kg),
        Text("the sliders' inertia"),
        Text("The sliders have no mass, so the spring that they need is understated."),
    ),
)
def slider_mass(press: CamPress) -> Judgement:
    """A slider that is lighter than its own roller would hide the inertia that makes rollers jump."""
    cam = press.design.cam
    least_kg = LEAST_SHARE_OF_A_SOLID_ROLLER * strength.disc_mass_kg(cam.roller_radius_mm, cam.width_mm)

    def find() -> Finding:
        fact = Text(
            "A slider with its roller is given {mass:kg}; a roller of this size alone weighs at least {least:kg}.",
            mass=cam.slider_mass_kg,
            least=rounded_up(least_kg),
        )
        return Finding(fact, lambda: Text("Enter the true mass, or the spring is undersized."))

    margin = cam.slider_mass_kg / least_kg - 1 + 2 * (cam.slider_mass_kg == 0)  # a batch may have some without a mass
    measured = gauge(cam.slider_mass_kg, least_kg, "kg", at_least=True)
    return Judgement(find, margin, gauge=measured)
