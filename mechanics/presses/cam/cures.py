"""The changes to a cam press that might cure a check."""

from collections.abc import Iterator

import numpy as np

from mechanics.base.arrays import scalar
from mechanics.base.shop_sizes import sizes_above, sizes_below
from mechanics.checks import level, motion, service_life, strength, vibration
from mechanics.checks.checklist import OwnChecking
from mechanics.checks.cures_to_try import (
    THICKER_SHAFT,
    THINNER_PINS,
    THINNER_SHAFT,
    Alternatives,
    Changes,
    CureToTry,
    larger,
    other_grade,
)
from mechanics.checks.springs import SPRING_MARGIN
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.motion import motion_of
from mechanics.presses.cam.search import holding_stroke
from mechanics.stages.chain import Press

_SPRING, _LEVER, _LIFT = "cam.spring_preload_n", "cam.lever_length_mm", "cam.lift_mm"
_MOST_SPRING_N, _LONGEST_LEVER_MM = 200_000, 900
_LAWS_TO_TRY = ("cycloidal", "modified-trapezoid", "polynomial-345", "harmonic")


def _if_it_scales(cure: CureToTry) -> CureToTry:
    """A measured cam has the shape that it has."""
    return lambda press: cure(press) if motion_of(press.design.cam).scales else ()


def _bounded_law(press: Press) -> Iterator[Alternatives]:
    unbounded = [name for name, law in motion_of(press.design.cam).laws.items() if not law.bounded]
    if keys := [key for key in ("cam.law", "cam.return_law") if press.design.value(key) in unbounded]:
        for law in _LAWS_TO_TRY:
            yield [dict.fromkeys(keys, law)]


def other_law(press: Press) -> Iterator[Alternatives]:
    present = list(motion_of(press.design.cam).laws)
    for law in _LAWS_TO_TRY if present else ():
        if present != [law]:
            yield [{"cam.law": law, "cam.return_law": "same"}]


def enough_spring(press: Press) -> Iterator[Alternatives]:
    """The least that has its margin, which may be less than there is."""
    assert isinstance(press, CamPress)
    rigid_n, elastic_n = (scalar(press.least_preload_n(SPRING_MARGIN, elastic=each)) for each in (False, True))
    least_n = max(rigid_n, elastic_n, 100.0)
    sizes = sizes_above(least_n - 1e-6, min(4 * least_n, _MOST_SPRING_N))
    yield [{_SPRING: size} for size in sizes]


def less_spring(press: Press) -> Iterator[Alternatives]:
    (alternatives,) = enough_spring(press)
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


def no_dwell(press: Press) -> Iterator[Alternatives]:
    dwells = [key for key in ("cam.top_dwell_deg", "cam.bottom_dwell_deg") if press.design.value(key)]
    for keys in dict.fromkeys((*((key,) for key in dwells), tuple(dwells))):
        if keys and motion_of(press.design.cam).has_dwells:
            yield [dict.fromkeys(keys, 0.0)]


LARGER_CAM = _if_it_scales(larger("cam.base_radius_mm", 900))
LARGER_ROLLER, _WIDER = larger("cam.roller_radius_mm", 200), larger("cam.width_mm", 200)
OTHER_LEVER, SHORTER_STROKE = _if_it_scales(_other_lever), _if_it_scales(_shorter_stroke)
_HARDER = other_grade("case-hardened", "cam_material", "roller_material")
FOR_THE_SURFACES = (less_spring, _WIDER, _HARDER, LARGER_ROLLER, LARGER_CAM)

CHECKING = OwnChecking(
    first_cures=(
        _bounded_law,
    ),  # an unbounded law fails every check of a load, and nothing else helps until it is changed
    cures={
        motion.collision: (LARGER_ROLLER, LARGER_CAM, THINNER_PINS, THINNER_SHAFT, OTHER_LEVER),
        motion.lever_pull: (other_law, no_dwell, OTHER_LEVER, SHORTER_STROKE),
        motion.opening: (_if_it_scales(_longer_stroke), no_dwell, larger("cam.bottom_dwell_deg", 100)),
        level.skew_at_cut: (LARGER_CAM,),
        level.skew_under_load: (LARGER_CAM,),
        strength.shaft_strength: (less_spring, THICKER_SHAFT),
        strength.link_strength: (OTHER_LEVER,),
        service_life.life: (*FOR_THE_SURFACES, OTHER_LEVER, SHORTER_STROKE),
        service_life.pin_pv: (OTHER_LEVER, other_law, SHORTER_STROKE),
        vibration.vibration: (enough_spring, other_law, no_dwell, LARGER_CAM),
    },
)
