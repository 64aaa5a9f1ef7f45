"""Where the plate's skew comes from, cause by cause, and the shim that would level it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity, sentences
from mechanics.design import Design, deviation_keys, full_label
from mechanics.presses import press_for
from mechanics.stages.shims import DIE_SETTING, THINNEST_SHIM_MM, levelling, shim_steps
from mechanics.studies.consequences import analysed_with, titles, worsened

_NEGLIGIBLE_MM = 5e-6


@dataclass(frozen=True)
class Cause:
    key: str
    label: Text
    at_contact_mm: float
    at_cut_mm: float


def _skews(design: Design) -> Array:
    """At first contact and at the cut (rows), for each sheet of the turn (columns)."""
    press = press_for(design)
    with np.errstate(all="ignore"):
        return np.array(
            [
                press.cut.at_first_contact(press.plate.skew_mm).ravel(),
                press.cut.at_top(press.cut.loaded_skew_mm).ravel(),
            ]
        )


def _mm(value: float) -> str:
    return quantity(round(value, 4), "mm")


@dataclass(frozen=True)
class Budget:
    causes: list[Cause]  # largest first
    total: Cause
    shim_mm: float  # the exact one; positive goes under the left side
    left_over_mm: float
    shim_changes: dict[str, float]  # in shop sizes; empty if no shim would help
    steps: Text | None = None  # those changes in words
    drawback: Text | None = None  # what a full analysis finds against them

    @property
    def advice(self) -> Text:
        rest = round(self.left_over_mm, 4)
        if not self.shim_changes and self.left_over_mm >= THINNEST_SHIM_MM:
            return Text("No shim would help; {rest:mm} of skew remains.", rest=rest)
        if not self.shim_changes:
            return Text("No shim is needed at the cut; {rest:mm} of skew remains.", rest=rest)
        outcome = Text("That levels the plate at the cut; {rest:mm} of skew remains.", rest=rest)
        return sentences(self.steps, outcome, self.drawback)

    def table(self) -> Table:
        rows: list[list[Cell]] = [
            [cause.label, _mm(cause.at_contact_mm), _mm(cause.at_cut_mm)] for cause in (*self.causes, self.total)
        ]
        return Table(
            Text("Tilt budget"),
            [Text("Cause"), Text("Skew at first contact"), Text("Skew at the cut")],
            rows,
            self.advice,
        )

    def as_json(self) -> dict[str, Any]:
        causes = [
            {"cause": each.key, "at_contact_mm": each.at_contact_mm, "at_cut_mm": each.at_cut_mm}
            for each in (*self.causes, self.total)
        ]
        return {
            "causes": causes[:-1],
            "total": causes[-1],
            "shim_under_left_mm": self.shim_mm,
            "left_over_mm": self.left_over_mm,
            "changes": self.shim_changes,
            "advice": str(self.advice),
        }


def tilt_budget(design: Design) -> Budget:
    """Each error is taken alone on the exact press; what they do only together has its own row, so the rows add up."""
    result = analyze(design)
    press, drawn = result.press, design.as_drawn()
    whole, loaded = _skews(design), _skews(drawn)
    geometry = _skews(drawn.with_unchecked({"job.offset_mm": 0.0}))
    parts = [
        ("geometry", Text("Geometry of the linkage"), geometry),
        ("off_centre", Text("Off-centre job"), loaded - geometry),
    ]
    direction = {"condition.runout_angle_deg": design.condition.runout_angle_deg}
    for key in deviation_keys(design):
        if key not in ("condition.service_hours", DIE_SETTING, *direction):
            alone = _skews(drawn.with_unchecked(direction | {key: design.value(key)})) - loaded
            parts.append((key, full_label(design.mechanism, key), np.nan_to_num(alone)))
    if design.condition.service_hours:
        known = press.life.all_calibrated
        parts.append(
            (
                "wear",
                Text("Wear") if known else Text("{label} (estimate)", label=Text("Wear")),
                whole - _skews(press.new.design),
            )
        )
    together = whole - sum(skews for _, _, skews in parts)
    if np.abs(together).max() > _NEGLIGIBLE_MM:
        parts.append(("together", Text("Causes acting together"), together))
    worst_sheets = np.abs(whole).argmax(axis=1)

    def cause(key: str, label: Text, skews: Array) -> Cause:
        return Cause(key, label, float(skews[0, worst_sheets[0]]), float(skews[1, worst_sheets[1]]))

    causes = sorted(
        (cause(*part) for part in parts), key=lambda each: (-round(abs(each.at_cut_mm), 5), -abs(each.at_contact_mm))
    )
    shims, total = levelling(press), cause("total", Text("Total"), whole)
    exact_mm = float(whole[1].mean())
    shimmed = analysed_with(result, shims.changes) if shims.changes else result
    if shimmed is None:
        return Budget(causes, total, exact_mm, abs(total.at_cut_mm), {})
    worse = worsened(result, shimmed)
    return Budget(
        causes,
        total,
        exact_mm,
        abs(shimmed.figures["skew_at_cut_mm"]),
        shims.changes,
        shim_steps(design, shims.changes),
        Text("But it makes these worse: {checks}.", checks=titles(shimmed, worse)) if worse else None,
    )
