"""The factor by which checks once allowed for the worse of a side's two levers. Each lever now has its own load."""

import numpy as np

from mechanics.base.arrays import Number, largest, smallest
from mechanics.base.rounding import rise_percent
from mechanics.base.text import Text
from mechanics.checks.cures_to_try import shim
from mechanics.design import Design
from mechanics.design.plate import PlateAndHead
from mechanics.stages.chain import Press

PLANAR = ""  # the note on what a job's figures left out
shim_front_or_back = shim_the_low_diagonal = shim


def diagonal_error_mm(plate: PlateAndHead) -> Number:
    return plate.diagonal_error_mm


def lever_rise(design: Design) -> Number:
    by_offset = 2 * abs(design.job.offset_back_mm) / design.plate.supports_apart_mm
    moved_kn = design.machine.stiffness_kn_per_mm * np.abs(design.plate.diagonal_error_mm) / 2
    return 1 + by_offset + smallest((moved_kn / largest((design.job.force_kn, 1e-9)), 1.0))


def share_counted(rise: Number) -> Text | None:
    percent = rise_percent(rise, 1.0)
    if not percent:
        return None
    return Text("Front and back share the load unequally, which adds {rise:percent} to it.", rise=percent)


def front_back_skew_mm(press: Press) -> Number:
    return press.cut.skew_front_back_at_top_mm
