"""The changes to a crank press that might cure a check."""

from collections.abc import Iterable, Iterator

import numpy as np

from mechanics.base.arrays import scalar
from mechanics.base.shop_sizes import sizes_above, sizes_below
from mechanics.checks import level, motion, proportions, service_life, vibration
from mechanics.checks.checklist import OwnChecking
from mechanics.checks.cures_to_try import THINNER_PINS, THINNER_SHAFT, Alternatives, Changes
from mechanics.presses.crank.synthesis import (
    closing_dimensions,
    equal_time_pivot_mm,
    lengths_for,
    swing_of_stroke_deg,
)
from mechanics.stages.chain import Press

_LONGEST_LINK_MM, _WIDEST_HALF_SPAN_MM = 500, 1000


def _to_drawing_precision(lengths: Iterable[tuple[str, float]]) -> Changes:
    return {key: round(value, 2) + 0.0 for key, value in lengths}


def _close_the_toggles(press: Press) -> Iterator[Alternatives]:
    crank = press.design.crank
    closing = closing_dimensions(crank.half_span_mm, crank.pivot_height_mm, crank.rocker_mm, crank.crank_mm)
    yield [_to_drawing_precision(zip(("crank.coupler_mm", "crank.arm_angle_deg"), map(scalar, closing), strict=True))]


def _synthesized(half_span_mm: float, rocker_mm: float, link_mm: float, stroke_mm: float) -> Changes:
    """The broken crank with equal forward and return times; NaN where there is none."""
    with np.errstate(all="ignore"):
        swing = swing_of_stroke_deg(rocker_mm, link_mm, stroke_mm)
        pivot_mm = round(scalar(equal_time_pivot_mm(half_span_mm, rocker_mm, swing)), 0)
        following = lengths_for(half_span_mm, rocker_mm, swing, pivot_mm)
    free = {"half_span_mm": half_span_mm, "rocker_mm": rocker_mm, "link_mm": link_mm, "pivot_height_mm": pivot_mm}
    return _to_drawing_precision(
        [
            *((f"crank.{name}", value) for name, value in free.items()),
            *((key, scalar(value)) for key, value in following.items()),
        ]
    )


def _stroke_mm(press: Press) -> float:
    return round(scalar(press.drawn.plate.stroke_mm), 1)


def longer_links(press: Press) -> Iterator[Alternatives]:
    """Synthesized afresh at the same stroke: with the present rocker and link, and then with longer ones."""
    crank, stroke_mm = press.design.crank, _stroke_mm(press)
    sizes = [0.0, *sizes_above(min(crank.rocker_mm, crank.link_mm), _LONGEST_LINK_MM)]
    yield [
        _synthesized(crank.half_span_mm, max(crank.rocker_mm, size), max(crank.link_mm, size), stroke_mm)
        for size in sizes
    ]


def wider_span(press: Press) -> Iterator[Alternatives]:
    crank, stroke_mm = press.design.crank, _stroke_mm(press)
    spans = list(sizes_above(crank.half_span_mm, _WIDEST_HALF_SPAN_MM))
    yield [_synthesized(span, crank.rocker_mm, crank.link_mm, stroke_mm) for span in spans]
    usual_mm = 10 * np.ceil(stroke_mm / 5)  # rocker and link of twice the stroke, as in the sound design
    yield [_synthesized(span, usual_mm, usual_mm, stroke_mm) for span in (crank.half_span_mm, *spans)]


def _longer_stroke(press: Press) -> Iterator[Alternatives]:
    crank = press.design.crank
    yield [
        _synthesized(crank.half_span_mm, max(crank.rocker_mm, stroke), max(crank.link_mm, stroke), stroke)
        for stroke in sizes_above(max(_stroke_mm(press), 20.0), 250)
    ]


def _shorter_stroke(press: Press) -> Iterator[Alternatives]:
    """The check of the opening says how short it may be."""
    crank, strokes = press.design.crank, sizes_below(_stroke_mm(press) - 1, press.design.limits.opening_mm)
    yield [_synthesized(crank.half_span_mm, crank.rocker_mm, crank.link_mm, stroke) for stroke in strokes]


_FOR_THE_LINKAGE = (_close_the_toggles, longer_links, wider_span, _shorter_stroke)

CHECKING = OwnChecking(
    cures={
        **dict.fromkeys((motion.toggle, motion.lever_pull, vibration.vibration), _FOR_THE_LINKAGE),
        **dict.fromkeys((level.skew_at_cut, level.skew_under_load, level.tilt), _FOR_THE_LINKAGE),
        **dict.fromkeys((service_life.pin_pv, service_life.life), _FOR_THE_LINKAGE),
        motion.collision: (longer_links, wider_span, THINNER_PINS, THINNER_SHAFT),
        motion.opening: (_longer_stroke,),
        proportions.in_proportion: (wider_span,),
    }
)
