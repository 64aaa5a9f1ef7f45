"""What might cure each check of the cam press."""

from collections.abc import Iterator

import numpy as np

from mechanics.base.arrays import scalar
from mechanics.base.shop_sizes import sizes_above, sizes_below
from mechanics.checks import cures_to_try as shared
from mechanics.checks.cures_to_try import Alternatives, Changes, CureToTry, larger, other_grade, smaller
from mechanics.formulas.laws import LAWS
from mechanics.presses.cam import bearings
from mechanics.presses.cam.closure import SPRING_MARGIN
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.search import holding_stroke
from mechanics.stages.chain import Press

_SPRING, _LEVER, _LIFT = "cam.spring_preload_n", "cam.lever_length_mm", "cam.lift_mm"
_MOST_SPRING_N, _LONGEST_LEVER_MM = 200_000, 900
_LAWS_TO_TRY = ("cycloidal", "modified-trapezoid", "polynomial-345", "harmonic")


def _unless_measured(cure: CureToTry) -> CureToTry:
    """A measured cam has the shape that it has."""
    return lambda press: () if press.design.cam.profile == "measured" else cure(press)


def _bounded_law(press: Press) -> Iterator[Alternatives]:
    cam = press.design.cam
    laws = {"cam.law": cam.law, "cam.return_law": cam.return_law}
    if press.drive.unbounded:
        for law in _LAWS_TO_TRY:
            yield [{key: law for key, name in laws.items() if name in LAWS and not LAWS[name].bounded}]


def _other_law(press: Press) -> Iterator[Alternatives]:
    cam = press.design.cam
    for law in _LAWS_TO_TRY if cam.profile == "law" else ():
        if (law, "same") != (cam.law, cam.return_law):
            yield [{"cam.law": law, "cam.return_law": "same"}]


def _enough_spring(press: Press) -> Iterator[Alternatives]:
    """The least that has its margin, which may be less than there is."""
    assert isinstance(press, CamPress)
    rigid_n, elastic_n = (scalar(press.least_preload_n(SPRING_MARGIN, elastic=each)) for each in (False, True))
    least_n = max(rigid_n, elastic_n, 100.0)
    sizes = sizes_above(least_n - 1e-6, min(4 * least_n, _MOST_SPRING_N))
    yield [{_SPRING: size} for size in sizes]


def _less_spring(press: Press) -> Iterator[Alternatives]:
    (alternatives,) = _enough_spring(press)
    if alternatives and float(alternatives[0][_SPRING]) < press.design.cam.spring_preload_n:
        yield alternatives[:1]


def _with_lever(press: Press, lever_mm: float, stroke_mm: float) -> Changes:
    """The lift that gives this stroke is rounded up to a millimetre."""
    lift_mm = holding_stroke(press.design.with_unchecked({_LEVER: lever_mm}), stroke_mm, ())[_LIFT]
    return {_LEVER: lever_mm, _LIFT: float(np.ceil(lift_mm - 1e-6))}


def _other_lever(press: Press) -> Iterator[Alternatives]:
    """Shorter ones and then longer ones, at the same stroke."""
    lever_mm, stroke_mm = press.design.cam.lever_length_mm, scalar(press.drawn.plate.stroke_mm)
    for sizes in (sizes_below(lever_mm, 1.5 * stroke_mm), sizes_above(lever_mm, _LONGEST_LEVER_MM)):
        yield [_with_lever(press, size, stroke_mm) for size in sizes if size > stroke_mm]


def _longer_stroke(press: Press) -> Iterator[Alternatives]:
    """The lever grows too where it would lean more than the sound design's does."""
    lever_mm = press.design.cam.lever_length_mm
    strokes = sizes_above(max(scalar(press.drawn.plate.stroke_mm), 20.0), 250)
    yield [_with_lever(press, max(lever_mm, 10 * np.ceil(stroke / 4)), stroke) for stroke in strokes]


def _shorter_stroke(press: Press) -> Iterator[Alternatives]:
    """The check of the opening says how short it may be."""
    strokes = sizes_below(scalar(press.drawn.plate.stroke_mm) - 1, press.design.limits.opening_mm)
    yield [_with_lever(press, press.design.cam.lever_length_mm, stroke) for stroke in strokes]


def _no_dwell(press: Press) -> Iterator[Alternatives]:
    dwells = [key for key in ("cam.top_dwell_deg", "cam.bottom_dwell_deg") if press.design.value(key)]
    for keys in dict.fromkeys((*((key,) for key in dwells), tuple(dwells))):
        if keys and press.design.cam.profile == "law":
            yield [dict.fromkeys(keys, 0.0)]


def _longer_pad(press: Press) -> Iterator[Alternatives]:
    assert isinstance(press, CamPress)
    if press.design.friction.guide > bearings.MOST_ROLLING_FRICTION:
        yield [{"cam.guide_pad_mm": size} for size in sizes_above(scalar(bearings.pad_length_mm(press)), 600)]


_LARGER_CAM = _unless_measured(larger("cam.base_radius_mm", 900))
_LARGER_ROLLER, _WIDER = larger("cam.roller_radius_mm", 200), larger("cam.width_mm", 200)
_OTHER_LEVER, _SHORTER_STROKE = _unless_measured(_other_lever), _unless_measured(_shorter_stroke)
_HARDER = other_grade("case-hardened", "cam_material", "roller_material")
_FOR_THE_SURFACES = (_less_spring, _WIDER, _HARDER, _LARGER_ROLLER, _LARGER_CAM)
_BY_CHECK = shared.with_shared(
    {
        "pressure_angle": (_LARGER_CAM, _OTHER_LEVER, _no_dwell, _other_law),
        "undercut": (_LARGER_CAM, smaller("cam.roller_radius_mm", 20), _no_dwell),
        "collision": (_LARGER_ROLLER, _LARGER_CAM, shared.THINNER_PINS, shared.THINNER_SHAFT, _OTHER_LEVER),
        "contact_loss": (_enough_spring,),
        "vibration": (_enough_spring, _other_law, _no_dwell, _LARGER_CAM),
        "contact_stress": _FOR_THE_SURFACES,
        "wear_range": _FOR_THE_SURFACES,
        "life": (*_FOR_THE_SURFACES, _OTHER_LEVER, _SHORTER_STROKE),
        "pin_pv": (_OTHER_LEVER, _other_law, _SHORTER_STROKE),
        "link_strength": (_OTHER_LEVER,),
        "roller_bearing": (_less_spring, _LARGER_ROLLER),
        "guide_load": (_longer_pad, _no_dwell, _OTHER_LEVER, _other_law, _SHORTER_STROKE),
        "lever_pull": (_other_law, _no_dwell, _OTHER_LEVER, _SHORTER_STROKE),
        "opening": (_unless_measured(_longer_stroke), _no_dwell, larger("cam.bottom_dwell_deg", 100)),
        "skew_at_cut": (_LARGER_CAM,),
        "skew_under_load": (_LARGER_CAM,),
        "proportions": (shared.into_proportion(bearings.proportions), shared.correct_errors),
        "slider_mass": (larger("cam.slider_mass_kg", 2000),),
    }
)
_BY_CHECK["shaft_strength"] = (_less_spring, *_BY_CHECK["shaft_strength"])
# An unbounded law fails every check of a load, and nothing else helps until it is changed.
REMEDIES = {check_id: (_bounded_law, *remedies) for check_id, remedies in _BY_CHECK.items()}
