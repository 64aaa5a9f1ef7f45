"""The gaps and the proportions of the cam press's own parts."""

from mechanics.base.arrays import Number, given_or, smallest
from mechanics.base.text import Text
from mechanics.design.cam import Cam
from mechanics.formulas import strength
from mechanics.stages.dimensions import DIAMETER, LENGTH, Gap, Proportion, RuleOfThumb
from mechanics.stages.drive import Drive

_MOST_RATING_MPA = 45  # per diameter and width; twice what track rollers have
_WIDE_ROLLER = RuleOfThumb(Text("A roller is no wider than its pin is long"), "mm")
_THICK_PIN = RuleOfThumb(Text("A roller's pin leaves room for a bearing up to 70 % of the roller's diameter"), "mm")
_HIGH_RATING = RuleOfThumb(Text("A roller's rating must fit its diameter and its width"), "part_kn")
_LONG_PAD = RuleOfThumb(Text("A slider's pad is at most half the span long"), "mm")


def roller_ratings_n(cam: Cam) -> tuple[Number, Number]:
    """The dynamic and the static rating."""
    dynamic = given_or(1000 * cam.roller_rating_kn, strength.track_roller_rating_n(2 * cam.roller_radius_mm))
    return dynamic, given_or(1000 * cam.roller_static_rating_kn, strength.STATIC_PER_DYNAMIC_RATING * dynamic)


def gaps(drive: Drive) -> list[Gap]:
    design = drive.design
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
            inner - drive.boss_radius_mm - shaft / 2,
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


def proportions(drive: Drive) -> list[Proportion]:
    """Those of rollers and sliders."""
    cam, pins = drive.design.cam, drive.design.pins
    dynamic_n, static_n = roller_ratings_n(cam)
    most_kn = _MOST_RATING_MPA * 2 * cam.roller_radius_mm * smallest((cam.width_mm, cam.roller_radius_mm)) / 1000
    width, radius = "cam.width_mm", "cam.roller_radius_mm"
    return [
        Proportion(_WIDE_ROLLER, cam.width_mm, pins.length_mm, ((LENGTH, 1), (width, -1))),
        Proportion(_THICK_PIN, pins.diameter_mm, 0.7 * 2 * cam.roller_radius_mm, ((radius, 1), (DIAMETER, -1))),
        Proportion(_HIGH_RATING, dynamic_n / 1000, most_kn, ((width, 1), (radius, 1))),
        Proportion(_HIGH_RATING, static_n / 1000, 2 * most_kn, ((width, 1), (radius, 1))),
        Proportion(_LONG_PAD, cam.guide_pad_mm, drive.span_mm / 2, (("cam.guide_pad_mm", -1),)),
    ]
