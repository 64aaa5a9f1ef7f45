"""What a sweep or the optimiser may do to a crank press."""

from collections.abc import Collection

from mechanics.base.arrays import Number
from mechanics.design import Design
from mechanics.presses.crank.synthesis import lengths_for, swing_of_stroke_deg


def holding_stroke(design: Design, stroke_mm: float, varied: Collection[str]) -> dict[str, Number]:
    crank = design.crank
    swing = swing_of_stroke_deg(crank.rocker_mm, crank.link_mm, stroke_mm)
    return lengths_for(crank.half_span_mm, crank.rocker_mm, swing, crank.pivot_height_mm)
