"""In a few words: where the plate is low at the cut, why, and which shims level it."""

from dataclasses import dataclass

from mechanics.analysis import Result
from mechanics.base.arrays import scalar
from mechanics.base.text import Text, joined
from mechanics.design.plate import CORNER_LABELS
from mechanics.stages.gauges import PlateReading, top_reading
from mechanics.stages.shims import SHIM_KEYS, corner_shims_mm, job_lifts_a_support, shim_changes
from mechanics.studies.level.skew_causes import Cause, skew_causes

_AS_LOW_SHARE = 0.8  # of the lowest corner's depth; a neighbour that is as low makes it an edge
_WORTH_NAMING_SHARE, _MOST_NAMED = 0.3, 2  # of the largest cause
_EDGES: dict[tuple[str, ...], Text] = {
    ("front_left", "front_right"): Text("the front edge is low"),
    ("back_left", "back_right"): Text("the back edge is low"),
    ("front_left", "back_left"): Text("the left edge is low"),
    ("front_right", "back_right"): Text("the right edge is low"),
}


@dataclass(frozen=True)
class Diagnosis:
    at_cut: PlateReading
    low_corners: tuple[str, ...]  # one, or the two of an edge; none if the plate keeps its limit at the cut
    causes: Text | None
    changes: dict[str, float]  # the shims, for ``Design.with_values``
    shims_mm: dict[str, float]  # what those add under each corner
    needs_centring: bool  # no shim would keep the plate on its supports, so none is given
    is_off_centre: bool  # that is the one cause, so moving the job would cure it too
    leans_in_the_board: bool  # beyond the limit of skew under load
    leans_between_cuts: bool  # by more than the limit at the cut

    @property
    def finding(self) -> Text:
        if len(self.low_corners) == 1:
            return Text("the {corner} corner is low", corner=CORNER_LABELS[self.low_corners[0]])
        if self.low_corners:
            return _EDGES[self.low_corners]
        if self.leans_in_the_board:
            return Text("the plate leans on its way through the board, and is level only at the top")
        return (
            Text("the plate is level, but rocks on a diagonal")
            if self.changes
            else Text("the plate is level within its limit")
        )

    @property
    def takes_out_a_shim(self) -> bool:
        return any(key in self.changes for key in SHIM_KEYS)


def low_corners(reading: PlateReading, limit_mm: float) -> tuple[str, ...]:
    """None while both skews are within the limit."""
    if max(abs(reading.skew_mm), abs(reading.skew_front_back_mm)) <= limit_mm:
        return ()
    heights_mm = reading.height_mm
    return tuple(corner for corner, mm in heights_mm.items() if mm <= _AS_LOW_SHARE * min(heights_mm.values()))


def _main_causes(causes: list[Cause], total: Cause) -> list[Cause]:
    """Those that tip the plate the way that it leans. One that works against them, such as a shim, is no cause."""

    def push(cause: Cause) -> float:
        return round(cause.at_cut_mm * total.at_cut_mm + cause.front_back_mm * total.front_back_mm, 12)

    ranked = sorted(causes, key=push, reverse=True)
    return [each for each in ranked if push(each) >= _WORTH_NAMING_SHARE * push(ranked[0])]


def diagnosis(result: Result) -> Diagnosis:
    """A press that keeps its limit is left alone. The tilt budget still says how shims could better it."""
    press, design, limits = result.press, result.design, result.design.limits
    at_cut = top_reading(press)
    low = low_corners(at_cut, limits.skew_at_cut_mm)
    rocks = abs(scalar(design.plate.diagonal_error_mm)) > limits.skew_at_cut_mm + 1e-9
    changes = shim_changes(press) if low or rocks else {}
    causes = _main_causes(*skew_causes(press)) if low else []
    named = (*(each.label for each in causes[:_MOST_NAMED]), Text("others") if len(causes) > _MOST_NAMED else None)
    return Diagnosis(
        at_cut,
        low,
        joined("; ", *named) if causes else None,
        changes,
        corner_shims_mm(design, changes),
        needs_centring=bool(low) and job_lifts_a_support(press),
        is_off_centre=[each.key for each in causes] == ["off_centre"],
        leans_in_the_board=result.figures["max_skew_under_load_mm"] > limits.skew_under_load_mm,
        leans_between_cuts=result.figures["max_skew_mm"] > limits.skew_at_cut_mm,
    )
