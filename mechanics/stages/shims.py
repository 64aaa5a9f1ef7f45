"""The shims that level the plate at the cut. Every view and command gives this one advice."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, scalar
from mechanics.base.text import Text, joined, sentences
from mechanics.design import Design
from mechanics.design.plate import CORNER_KEYS, CORNER_LABELS, CORNERS
from mechanics.formulas.plates import TWIST, over_corners_mm
from mechanics.stages.chain import Press
from mechanics.stages.in_the_turn import SIDE_LABELS
from mechanics.stages.supports import LEAST_SHARE, Supports

THINNEST_SHIM_MM = 0.01  # shims come in steps of this
SHIM_KEYS = ("errors_left.shim_mm", "errors_right.shim_mm")
DIE_SETTING = "condition.die_setting_mm"
_ROUNDING_MM = 1e-9


@dataclass(frozen=True)
class Levelling:
    changes: dict[str, float]  # empty if no shim would help
    left_over_mm: float


def in_whole_shims_mm(height_mm: float) -> float:
    return round(height_mm / THINNEST_SHIM_MM) * THINNEST_SHIM_MM


def _old_shim_taken_out(press: Press, skew_mm: float) -> tuple[dict[str, float], float]:
    """From under the high side, with the setting of the die that keeps the force; and the skew that is then left."""
    design, is_right = press.design, skew_mm > 0
    old_mm = max(design.value(SHIM_KEYS[is_right]), 0.0)
    taken_mm = min(in_whole_shims_mm(abs(skew_mm)), old_mm)
    if not taken_mm or abs(skew_mm) < THINNEST_SHIM_MM - _ROUNDING_MM:
        return {}, skew_mm
    if old_mm - taken_mm < THINNEST_SHIM_MM - _ROUNDING_MM:  # what would be left is no shim at all
        taken_mm = old_mm
    sign = 1 if is_right else -1
    under_job_mm = taken_mm * (0.5 + sign * design.job.offset_mm / scalar(press.drive.span_mm))
    changes = {
        SHIM_KEYS[is_right]: round(old_mm - taken_mm, 6) + 0.0,
        DIE_SETTING: round(design.value(DIE_SETTING) + under_job_mm, 3) + 0.0,
    }
    return changes, skew_mm - sign * taken_mm


def _fewest_shims_mm(heights_mm: Array, diagonal_mm: float, supports: Supports, most_diagonal_mm: float) -> Array:
    """For the loaded heights of a plate that bears on all four supports.

    Three shims level any plate, and leave its diagonals equally high. Fewer do where one diagonal may stand a little
    higher. That must neither let the plate rock nor bring a support near to lifting.
    """

    def shims_adding(added_diagonal_mm: float) -> Array:
        wanted_mm = TWIST * added_diagonal_mm - heights_mm
        return np.array([in_whole_shims_mm(each) for each in wanted_mm - wanted_mm.min()])

    lowest_mm, highest_mm = map(scalar, supports.diagonal_range_mm(LEAST_SHARE))
    lowest_mm, highest_mm = max(lowest_mm, -most_diagonal_mm), min(highest_mm, most_diagonal_mm)
    # With one of these added, two neighbours need the same shim, and that can be none.
    ties_mm = np.subtract.outer(heights_mm[TWIST > 0], heights_mm[TWIST < 0]).ravel()
    harmless = [
        shims_mm
        for shims_mm in map(shims_adding, (0.0, *ties_mm))
        if lowest_mm - _ROUNDING_MM <= diagonal_mm + TWIST @ shims_mm <= highest_mm + _ROUNDING_MM
    ]
    return min(
        (shims_adding(-diagonal_mm), *harmless),
        key=lambda shims_mm: (np.count_nonzero(shims_mm), round(abs(diagonal_mm + TWIST @ shims_mm), 6)),
    )


def shim_changes(press: Press) -> dict[str, float]:
    """By key; empty if no shim would help. An old shim comes out from under the high side before any goes in."""
    design, cut = press.design, press.cut
    if job_lifts_a_support(press):
        return {}

    def at_top(values: Number) -> float:
        """A cam's two sheets may lean differently."""
        return float(cut.at_top(np.broadcast_to(values, cut.force_n.shape)).mean())

    # The diagonal that wear makes is left out: it follows the load, and so the shims themselves.
    diagonal_mm, most_diagonal_mm = scalar(design.plate.diagonal_error_mm), design.limits.skew_at_cut_mm
    worst_mm = max(abs(at_top(cut.loaded_skew_mm)), abs(at_top(cut.loaded_skew_front_back_mm)))
    if worst_mm < THINNEST_SHIM_MM - _ROUNDING_MM and abs(diagonal_mm) <= most_diagonal_mm:
        return {}
    supports = Supports(design, np.array([[at_top(cut.force_n)]]), cut.span_mm)
    changes, skew_mm = _old_shim_taken_out(press, at_top(cut.skew_mm) + scalar(supports.give_skew_mm))
    front_back_mm = at_top(cut.skew_front_back_mm) + scalar(supports.give_skew_front_back_mm)
    shims_mm = _fewest_shims_mm(over_corners_mm(skew_mm, front_back_mm), diagonal_mm, supports, most_diagonal_mm)
    by_key = zip(CORNER_KEYS, shims_mm.tolist(), strict=True)
    return changes | {key: round(design.value(key) + shim_mm, 6) + 0.0 for key, shim_mm in by_key if shim_mm}


def job_lifts_a_support(press: Press) -> bool:
    """Whether it presses so near to a corner that even a level plate leaves the far support."""
    if not press.design.job.offset_back_mm:
        return False
    lowest_mm, highest_mm = press.cut.supports.diagonal_range_mm()
    return bool(lowest_mm.max() > 0 or highest_mm.min() < 0)


def levelling(press: Press) -> Levelling:
    changes = shim_changes(press)
    cut = type(press)(press.design.with_unchecked(changes), press.angle_rad).cut if changes else press.cut
    return Levelling(changes, max(abs(scalar(cut.skew_at_top_mm)), abs(scalar(cut.skew_front_back_at_top_mm))))


def corner_shims_mm(design: Design, changes: dict[str, float]) -> dict[str, float]:
    """What the changes add under each corner."""
    by_corner = zip(CORNERS, CORNER_KEYS, strict=True)
    return {corner: round(changes[key] - design.value(key), 6) for corner, key in by_corner if key in changes}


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
    if corners := corner_shims_mm(design, changes):
        each = (Text("{corner} by {shim:mm}", corner=CORNER_LABELS[name], shim=mm) for name, mm in corners.items())
        steps.append(Text("Raise with shims: {shims}. Then set the die again.", shims=joined(", ", *each)))
    elif nearer_mm > 0:
        steps.append(Text("Set the die again, {step:mm} nearer to the plate.", step=nearer_mm))
    elif nearer_mm < 0:
        steps.append(Text("Set the die again, {step:mm} further from the plate.", step=-nearer_mm))
    return sentences(*steps)
