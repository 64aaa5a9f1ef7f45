"""When the gripper bar carries the next sheet in, and how far it gets. It shows the check of the opening, and judges nothing."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, scalar
from mechanics.stages.cut import Cut


@dataclass(frozen=True)
class Passage:
    """For each step of a single design."""

    travel: Array  # the share of its way across the plate that the bar has gone: 0 at the entry, 1 at the exit
    is_caught: Array  # the opening has closed, or never came, with the bar short of the exit


def sheet_passage(cut: Cut) -> Passage:
    """The bar is as tall as the opening that the limits ask for, and needs their share of a cycle to cross.

    It crosses at an even speed in the middle of the time open between two cuts. If that time is too short, it starts
    as the gap opens and stops where the gap closes. Its true law of motion is not known to the model.
    """
    limits, below_top_mm = cut.design.limits, cut.below_top_mm.ravel()
    steps = len(below_top_mm)
    cycle = steps // cut.sheets_per_turn
    needed = cycle * limits.open_share_percent / 100
    moving = min(cycle * scalar(cut.open_share_percent) / 100, needed)
    starts = []
    for sheet, top in enumerate(cut.top_step.ravel()):
        after_cut = sheet * cycle + top + np.arange(cycle)
        gap_mm = below_top_mm[after_cut % steps] - scalar(cut.reach_mm)
        widest = after_cut[gap_mm >= min(limits.opening_mm, gap_mm.max())]
        starts.append(widest.mean() - moving / 2)
    since_start = ((np.arange(steps) - np.array(starts)[:, None]) % steps).min(axis=0)
    return Passage(np.minimum(since_start, moving) / needed, (since_start >= moving) & (moving < needed))
