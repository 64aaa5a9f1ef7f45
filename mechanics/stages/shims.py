"""The shim that levels the plate at the cut, and the setting of the die that goes with it."""

from dataclasses import dataclass

from mechanics.base.arrays import scalar
from mechanics.base.text import Text, sentences
from mechanics.design import Design
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import SIDE_LABELS

THINNEST_SHIM_MM = 0.01  # shims come in steps of this
SHIM_KEYS = ("errors_left.shim_mm", "errors_right.shim_mm")
DIE_SETTING = "condition.die_setting_mm"


@dataclass(frozen=True)
class Levelling:
    changes: dict[str, float]  # empty if no shim would help
    left_over_mm: float


def in_whole_shims_mm(height_mm: float) -> float:
    return round(height_mm / THINNEST_SHIM_MM) * THINNEST_SHIM_MM


def levelling(press: Press) -> Levelling:
    """Takes old shim from the high side before it adds any to the low one. The die is set again to keep the force."""
    design, skews = press.design, press.cut.at_top(press.cut.loaded_skew_mm).ravel()
    lean_mm = float(skews.mean())  # a cam's two sheets may lean differently
    step_mm = in_whole_shims_mm(lean_mm) if abs(lean_mm) >= THINNEST_SHIM_MM - 1e-9 else 0.0
    low, high = SHIM_KEYS if lean_mm > 0 else SHIM_KEYS[::-1]
    taken_mm = min(abs(step_mm), max(design.value(high), 0.0))
    if 0 < design.value(high) - taken_mm < THINNEST_SHIM_MM - 1e-9:  # what would be left is no shim at all
        taken_mm = design.value(high) if taken_mm else 0.0
    added_mm = max(in_whole_shims_mm(abs(step_mm) - taken_mm), 0.0)
    rises_mm = {high: -taken_mm, low: added_mm}
    left_mm, right_mm = (rises_mm[key] for key in SHIM_KEYS)
    changes = {key: round(design.value(key) + rise, 6) + 0.0 for key, rise in rises_mm.items() if rise}
    share = 0.5 + design.job.offset_mm / scalar(press.drive.span_mm)
    if changes:
        changes[DIE_SETTING] = round(design.value(DIE_SETTING) - left_mm * (1 - share) - right_mm * share, 3) + 0.0
    return Levelling(changes, float(abs(skews - left_mm + right_mm).max()))


def shim_steps(design: Design, changes: dict[str, float]) -> Text:
    """In words, what the changes do to the shims and the die, with what is taken out first."""
    steps = []
    by_side = zip(SIDE_LABELS, SHIM_KEYS, strict=True)
    for rise_mm, side in sorted(
        ((round(changes[key] - design.value(key), 6), side) for side, key in by_side if key in changes),
        key=lambda step: step[0],
    ):
        if rise_mm < 0:
            steps.append(Text("Take {shim:mm} of old shim out from under the {side} side.", shim=-rise_mm, side=side))
        else:
            steps.append(Text("Put a shim of {shim:mm} under the {side} side.", shim=rise_mm, side=side))
    nearer_mm = round(changes.get(DIE_SETTING, design.value(DIE_SETTING)) - design.value(DIE_SETTING), 6)
    if nearer_mm > 0:
        steps.append(Text("Set the die again, {step:mm} nearer to the plate.", step=nearer_mm))
    elif nearer_mm < 0:
        steps.append(Text("Set the die again, {step:mm} further from the plate.", step=-nearer_mm))
    return sentences(*steps)
