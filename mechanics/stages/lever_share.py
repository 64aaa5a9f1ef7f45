"""The planar model gives a side's front and rear lever equal loads. This is how much more the worse one bears."""

import numpy as np

from mechanics.base.arrays import Number, largest, smallest
from mechanics.base.rounding import rise_percent
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.plate import PlateAndHead


def diagonal_error_mm(plate: PlateAndHead) -> Number:
    """The mean height of the front left and back right supports, minus that of the other two. No tilt takes it up.

    >>> diagonal_error_mm(PlateAndHead(front_left_mm=0.5)), diagonal_error_mm(PlateAndHead(front_left_mm=0.5, back_left_mm=0.5))
    (0.25, 0.0)
    """
    return (plate.front_left_mm + plate.back_right_mm - plate.front_right_mm - plate.back_left_mm) / 2


def lever_rise(design: Design) -> Number:
    """The factor r = 1 + 2 |y|/d + min(k |w|/(2 F), 1) on one lever's peak load, for a rigid plate on four springs.

    y is how far the die's pressure acts behind the middle, d the distance from the front supports to the back ones, w
    the diagonal error, k the press's stiffness and F the job's force. At worst, w leaves the plate on two supports.
    """
    by_offset = 2 * abs(design.die.centre_mm.imag) / design.plate.supports_apart_mm
    moved_kn = design.machine.stiffness_kn_per_mm * np.abs(diagonal_error_mm(design.plate)) / 2
    return 1 + by_offset + smallest((moved_kn / largest((design.job.force_kn, 1e-9)), 1.0))


def share_counted(rise: Number) -> Text | None:
    """Says why a check's value is higher than the figure shown elsewhere."""
    percent = rise_percent(rise, 1.0)
    if not percent:
        return None
    return Text("Front and back share the load unequally, which adds {rise:percent} to it.", rise=percent)
