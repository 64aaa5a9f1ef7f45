"""Pasika and Vlakh's question: what do rocker and link length do to a synthesized crank press?"""

from dataclasses import dataclass

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.presses.crank.synthesis import swing_of_stroke_deg, synthesized_lengths
from mechanics.studies.batch import evaluate

FIGURES = ("stroke_mm", "max_skew_mm", "max_rocker_difference_deg")
LENGTHS = ("crank.rocker_mm", "crank.link_mm")


@dataclass(frozen=True)
class LengthStudy:
    """Figures by key; NaN where the press cannot be built."""

    lengths_mm: Array
    at_equal_swing: dict[str, Array]
    at_equal_stroke: dict[str, Array]


def against_length(result: Result, key: str, count: int = 31) -> LengthStudy:
    """From half to twice the present length, synthesized afresh at each."""
    crank = result.design.crank
    lengths = np.linspace(0.5, 2, count) * result.design.value(key)
    rocker, link = (lengths, crank.link_mm) if key == LENGTHS[0] else (crank.rocker_mm, lengths)
    with np.errstate(all="ignore"):
        swings = (result.figures["swing_deg"], swing_of_stroke_deg(rocker, link, result.figures["stroke_mm"]))
        found = [
            evaluate(
                result.design.as_drawn(),
                {key: lengths} | synthesized_lengths(crank.half_span_mm, rocker, swing),
                FIGURES,
            ).figures
            for swing in swings
        ]
    return LengthStudy(lengths, *found)
