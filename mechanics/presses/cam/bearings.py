"""The cam press's rollers and sliders: their bearings, their guides, and whether their mass fits their size."""

import numpy as np

from mechanics.base.arrays import Number, given_or, is_set, largest, peak, scalar, smallest, turn_mean
from mechanics.base.rounding import rounded_up
from mechanics.base.shop_sizes import sizes_above
from mechanics.base.text import Text, sentences
from mechanics.checks.criterion import RESERVE, Criterion, Finding, Gauge, gauge
from mechanics.checks.proportions import DIAMETER, LENGTH, Proportion, RuleOfThumb, shared_proportions
from mechanics.design.cam import Cam
from mechanics.formulas import strength
from mechanics.presses.cam.drive import CamPress
from mechanics.stages.drive import Drive
from mechanics.stages.in_the_turn import place_of_peak
from mechanics.stages.lever_share import share_counted

MOST_ROLLING_FRICTION = 0.02  # a guide with more is taken to slide
_PAD_PER_PIN_DIAMETER = 2.5
_STRONGEST_GUIDE_KN = 5000  # that Limits accepts
LEAST_SHARE_OF_A_SOLID_ROLLER = 0.7  # a track roller is hollow for its pin and its needles


def roller_ratings_n(cam: Cam) -> tuple[Number, Number]:
    """The dynamic and the static rating."""
    dynamic = given_or(1000 * cam.roller_rating_kn, strength.track_roller_rating_n(2 * cam.roller_radius_mm))
    return dynamic, given_or(1000 * cam.roller_static_rating_kn, strength.STATIC_PER_DYNAMIC_RATING * dynamic)


def roller_bearing(press: CamPress) -> Criterion:
    """The rating that the required life needs, by ISO 281, and the peak load against the static rating."""
    design, turn_rate = press.design, press.surfaces.roller_turn_rate
    load_n = np.maximum(press.loads.contact_force_n, 0.0) * design.wear.dynamic_factor
    million_turns = turn_mean(turn_rate) * (press.drive.shaft_rad_in_required_life / (2e6 * np.pi))
    needed_n = peak(
        np.asarray(strength.rating_needed_n(strength.mean_rolling_load_n(load_n, turn_rate), million_turns))
    )
    peak_n = press.twist.or_rigid(peak(press.elastic_loads.contact_force_n) * design.wear.dynamic_factor, peak(load_n))
    peak_n = peak_n * press.lever_rise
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
        return Finding(sentences(fact, share_counted(press.lever_rise)), lambda: hint, place_of_peak(load_n)[1])

    margin = 1 - largest((needed_n / dynamic_n, peak_n / static_n))
    return Criterion("roller_bearing", Text("Roller bearing"), find, margin, gauge=measure)


def pad_length_mm(press: CamPress) -> Number:
    return given_or(press.design.cam.guide_pad_mm, _PAD_PER_PIN_DIAMETER * press.design.pins.diameter_mm)


def guide_load(press: CamPress) -> Criterion:
    """A rolling guide must have the rating for its travel, and bear the peak at rest. A sliding one is judged by its pressure."""
    design, limits, force_n = press.design, press.design.limits, np.abs(press.loads.guide_force_n)
    peak_n = press.twist.or_rigid(peak(np.abs(press.elastic_loads.guide_force_n)), peak(force_n)) * press.lever_rise
    slides = design.friction.guide > MOST_ROLLING_FRICTION
    needed_kn = largest((press.guide_rating_needed_n, peak_n / strength.STATIC_PER_DYNAMIC_RATING)) / 1000
    pressure_mpa = peak_n / (pad_length_mm(press) * design.pins.length_mm)

    def measure() -> Gauge:
        if slides:
            return Gauge(scalar(pressure_mpa), limits.guide_pressure_mpa, "mpa")
        return Gauge(scalar(needed_kn), limits.guide_rating_kn, "part_kn")

    def find() -> Finding:
        step, unequal = place_of_peak(force_n)[1], share_counted(press.lever_rise)
        if slides:
            fact = Text(
                "A sliding guide bears {pressure:mpa} on a pad of {length:mm} by {width:mm} (limit {limit:mpa}).",
                pressure=scalar(pressure_mpa),
                length=scalar(pad_length_mm(press)),
                width=design.pins.length_mm,
                limit=limits.guide_pressure_mpa,
            )
            return Finding(sentences(fact, unequal), lambda: Text("A longer pad bears more."), step)
        fact = Text(
            "A rolling guide needs a rating of {needed:part_kn}, for {life:h} and a peak of {peak:part_kn} (it has {rating:part_kn}).",
            needed=scalar(needed_kn),
            life=limits.life_h,
            peak=scalar(peak_n) / 1000,
            rating=limits.guide_rating_kn,
        )
        fact = sentences(fact, unequal)
        enough_kn = next(sizes_above(scalar(needed_kn) / (1 - RESERVE), _STRONGEST_GUIDE_KN), None)
        if enough_kn is None:
            return Finding(fact, lambda: Text("That is beyond the ratings that can be entered."), step)
        hint = Text(
            "These guides are too weak, and no change of other parts was found that helps. Guides rated at {rating:part_kn} would do: fit them, and enter their rating under Limits.",
            rating=enough_kn,
        )
        return Finding(fact, lambda: hint, step, hint_will_do=True)

    used = slides * pressure_mpa / limits.guide_pressure_mpa + (1 - slides) * needed_kn / limits.guide_rating_kn
    return Criterion("guide_load", Text("Slider guide"), find, 1 - used, gauge=measure)


def slider_mass(press: CamPress) -> list[Criterion]:
    """A slider that is lighter than its own roller would hide the inertia that makes rollers jump."""
    cam = press.design.cam
    if not is_set(cam.slider_mass_kg):
        return []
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
    return [Criterion("slider_mass", Text("Slider mass"), find, margin, gauge=measured)]


_MOST_RATING_MPA = 45  # per diameter and width; twice what track rollers have
_WIDE_ROLLER = RuleOfThumb(Text("A roller is no wider than its pin is long"), "mm")
_THICK_PIN = RuleOfThumb(Text("A roller's pin leaves room for a bearing up to 70 % of the roller's diameter"), "mm")
_HIGH_RATING = RuleOfThumb(Text("A roller's rating must fit its diameter and its width"), "part_kn")
_LONG_PAD = RuleOfThumb(Text("A slider's pad is at most half the span long"), "mm")


def proportions(drive: Drive) -> list[Proportion]:
    """The shared ones, and those of rollers and sliders."""
    cam, pins = drive.design.cam, drive.design.pins
    dynamic_n, static_n = roller_ratings_n(cam)
    most_kn = _MOST_RATING_MPA * 2 * cam.roller_radius_mm * smallest((cam.width_mm, cam.roller_radius_mm)) / 1000
    width, radius = "cam.width_mm", "cam.roller_radius_mm"
    return [
        *shared_proportions(drive),
        Proportion(_WIDE_ROLLER, cam.width_mm, pins.length_mm, ((LENGTH, 1), (width, -1))),
        Proportion(_THICK_PIN, pins.diameter_mm, 0.7 * 2 * cam.roller_radius_mm, ((radius, 1), (DIAMETER, -1))),
        Proportion(_HIGH_RATING, dynamic_n / 1000, most_kn, ((width, 1), (radius, 1))),
        Proportion(_HIGH_RATING, static_n / 1000, 2 * most_kn, ((width, 1), (radius, 1))),
        Proportion(_LONG_PAD, cam.guide_pad_mm, drive.span_mm / 2, (("cam.guide_pad_mm", -1),)),
    ]
