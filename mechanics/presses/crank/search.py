"""What a sweep or the optimiser may do to a crank press."""

from collections.abc import Collection

from mechanics.base.arrays import Number
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.presses.crank.synthesis import lengths_for, swing_of_stroke_deg
from mechanics.presses.search_space import FigureLimit, SearchSpace

LINK_ANGLE, MOST_LINK_ANGLE_DEG = "link_angle", 60.0


def holding_stroke(design: Design, stroke_mm: float, varied: Collection[str]) -> dict[str, Number]:
    """The crank, the coupler and the arm angle follow, so that both toggles close together."""
    crank = design.crank
    swing = swing_of_stroke_deg(crank.rocker_mm, crank.link_mm, stroke_mm)
    return lengths_for(crank.half_span_mm, crank.rocker_mm, swing, crank.pivot_height_mm)


def _bounds(design: Design) -> dict[str, tuple[float, float]]:
    crank = design.crank
    return {
        "crank.rocker_mm": (max(crank.rocker_mm / 2, 5), min(2 * crank.rocker_mm, 3000)),
        "crank.link_mm": (max(crank.link_mm / 2, 5), min(2 * crank.link_mm, 3000)),
        "crank.pivot_height_mm": (-crank.half_span_mm, crank.half_span_mm),
    }


_LINK_TITLE = Text("Link within {angle:deg} of vertical", angle=MOST_LINK_ANGLE_DEG)
SEARCH = SearchSpace(
    holding_stroke=holding_stroke,
    bounds=_bounds,
    first_goal="skew",
    first_sweep=("crank.rocker_mm", "crank.pivot_height_mm", "max_skew_mm"),
    always_held=("transmission_angle",),
    figure_limits=(FigureLimit(LINK_ANGLE, _LINK_TITLE, "max_link_angle_deg", MOST_LINK_ANGLE_DEG),),
)
