"""Where the plate's skew comes from, cause by cause. It solves only the motion and the cut, so a view can ask at every change."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text
from mechanics.design import Design, deviation_keys, full_label
from mechanics.design.plate import CORNER_KEYS, CORNER_LABELS
from mechanics.presses import press_for
from mechanics.stages.chain import Stages
from mechanics.stages.shims import DIE_SETTING

_NEGLIGIBLE_MM = 5e-6
_CENTRED = {"job.offset_mm": 0.0, "job.offset_back_mm": 0.0}


@dataclass(frozen=True)
class Cause:
    """The first two skews are from left to right."""

    key: str
    label: Text
    at_contact_mm: float
    at_cut_mm: float
    front_back_mm: float = 0.0  # at the cut


def skews_mm(press: Stages) -> Array:
    """A row for each skew of a ``Cause``, and a column for each sheet of the turn."""
    cut = press.cut
    with np.errstate(all="ignore"):
        skews = cut.at_first_contact(cut.skew_mm), *map(cut.at_top, (cut.loaded_skew_mm, cut.loaded_skew_front_back_mm))
    return np.array([each.ravel() for each in skews])


def _corner_label(corner: Text, error_mm: float) -> Text:
    if error_mm > 0:
        return Text("The {corner} support is high", corner=corner)
    return Text("The {corner} support is low", corner=corner)


def _errors(design: Design) -> dict[str, Text]:
    """By key, those that are not zero."""
    not_errors = ("condition.service_hours", "condition.runout_angle_deg", DIE_SETTING)
    corners = zip(CORNER_KEYS, CORNER_LABELS.values(), design.plate.corner_errors_mm, strict=True)
    return {
        **{key: full_label(design.mechanism, key) for key in deviation_keys(design) if key not in not_errors},
        **{key: _corner_label(corner, error_mm) for key, corner, error_mm in corners if error_mm},
    }


def skew_causes(press: Stages) -> tuple[list[Cause], Cause]:
    """The causes, the largest first, and their total.

    Each error is taken alone on the exact press. What they do only together has its own row, so the rows add up.
    """
    design, whole = press.design, skews_mm(press)
    exact = design.as_drawn().with_unchecked(dict.fromkeys(CORNER_KEYS, 0.0))
    solved = {design: whole}

    def exact_with(changes: dict[str, float]) -> Array:
        changed = exact.with_unchecked(changes)
        if changed not in solved:
            solved[changed] = skews_mm(press_for(changed, press.angle_rad.shape[-1]))
        return solved[changed]

    loaded, geometry = exact_with({}), exact_with(_CENTRED)
    parts = [
        ("geometry", Text("Geometry of the linkage"), geometry),
        ("off_centre", Text("Off-centre job"), loaded - geometry),
    ]
    direction = {"condition.runout_angle_deg": design.condition.runout_angle_deg}
    for key, label in _errors(design).items():
        parts.append((key, label, np.nan_to_num(exact_with(direction | {key: design.value(key)}) - loaded)))
    if design.condition.service_hours:
        label = Text("Wear") if press.life.all_calibrated else Text("{label} (estimate)", label=Text("Wear"))
        parts.append(("wear", label, whole - skews_mm(press.new)))
    together = whole - sum(skews for _, _, skews in parts)
    if np.abs(together).max() > _NEGLIGIBLE_MM:
        parts.append(("together", Text("Causes acting together"), together))
    worst_sheets = np.arange(len(whole)), np.abs(whole).argmax(axis=1)

    def cause(key: str, label: Text, skews: Array) -> Cause:
        return Cause(key, label, *(skews[worst_sheets] + 0.0).tolist())

    def rank(each: Cause) -> tuple[float, float]:
        return -round(abs(each.at_cut_mm) + abs(each.front_back_mm), 5), -abs(each.at_contact_mm)

    return sorted((cause(*part) for part in parts), key=rank), cause("total", Text("Total"), whole)
