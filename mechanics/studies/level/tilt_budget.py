"""The plate's skew by cause, against its limit, and the shims that would level it."""

from dataclasses import dataclass, field
from typing import Any

from mechanics.analysis import analyze
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity, sentences
from mechanics.design import Design
from mechanics.design.limits import Limits
from mechanics.stages.shims import THINNEST_SHIM_MM, corner_shims_mm, job_lifts_a_support, levelling, shim_steps
from mechanics.studies.consequences import analysed_with, titles, worsened
from mechanics.studies.level.skew_causes import Cause, skew_causes, skews_mm


def _mm(value: float) -> str:
    return quantity(round(value, 4) + 0.0, "mm")


def _cause_json(cause: Cause) -> dict[str, Any]:
    skews = ("at_contact_mm", "at_cut_mm", "front_back_mm")
    return {"cause": cause.key} | {name: getattr(cause, name) for name in skews}


@dataclass(frozen=True)
class Budget:
    causes: list[Cause]  # largest first
    total: Cause
    shim_mm: float  # the exact one from left to right; positive goes under the left side
    left_over_mm: float  # the larger skew at the cut, with the shims
    shim_changes: dict[str, float]  # in shop sizes; empty if no shim would help
    steps: Text | None = None  # those changes in words
    drawback: Text | None = None  # what a full analysis finds against them
    limit_mm: float = Limits.skew_at_cut_mm
    shims_mm: dict[str, float] = field(default_factory=dict)  # what the changes add under each corner
    needs_centring: bool = False

    @property
    def advice(self) -> Text:
        rest = round(self.left_over_mm, 4)
        if self.needs_centring:
            return Text(
                "The job presses so near to a corner that the far support lifts even under a level plate. Move the job towards the middle."
            )
        if not self.shim_changes and self.left_over_mm >= THINNEST_SHIM_MM:
            return Text("No shim would help; {rest:mm} of skew remains.", rest=rest)
        if not self.shim_changes:
            return Text("No shim is needed at the cut; {rest:mm} of skew remains.", rest=rest)
        if self.left_over_mm > self.limit_mm:
            outcome = Text("That does not level the plate; {rest:mm} of skew remains.", rest=rest)
        else:
            outcome = Text("That levels the plate at the cut; {rest:mm} of skew remains.", rest=rest)
        return sentences(self.steps, outcome, self.drawback)

    def table(self) -> Table:
        rows: list[list[Cell]] = [
            [cause.label, _mm(cause.at_contact_mm), _mm(cause.at_cut_mm), _mm(cause.front_back_mm)]
            for cause in (*self.causes, self.total)
        ]
        header: list[Cell] = [
            Text("Cause"),
            Text("Right − left at first contact"),
            Text("Right − left at the cut"),
            Text("Back − front at the cut"),
        ]
        return Table(Text("Tilt budget"), header, rows, self.advice)

    def as_json(self) -> dict[str, Any]:
        return {
            "causes": [_cause_json(each) for each in self.causes],
            "total": _cause_json(self.total),
            "skew_at_cut_mm": self.total.at_cut_mm,
            "skew_front_back_mm": self.total.front_back_mm,
            "limit_mm": self.limit_mm,
            "shim_under_left_mm": self.shim_mm,
            "shims_mm": self.shims_mm,
            "left_over_mm": self.left_over_mm,
            "changes": self.shim_changes,
            "advice": str(self.advice),
        }


def tilt_budget(design: Design) -> Budget:
    result, limit_mm = analyze(design), design.limits.skew_at_cut_mm
    (causes, total), shims = skew_causes(result.press), levelling(result.press)
    exact_mm = float(skews_mm(result.press)[1].mean())
    shimmed = analysed_with(result, shims.changes) if shims.changes else result
    if shimmed is None:
        return Budget(
            causes, total, exact_mm, max(abs(total.at_cut_mm), abs(total.front_back_mm)), {}, limit_mm=limit_mm
        )
    worse = worsened(result, shimmed)
    return Budget(
        causes,
        total,
        exact_mm,
        shims.left_over_mm,
        shims.changes,
        shim_steps(design, shims.changes),
        Text("But it makes these worse: {checks}.", checks=titles(shimmed, worse)) if worse else None,
        limit_mm,
        corner_shims_mm(design, shims.changes),
        job_lifts_a_support(result.press),
    )
