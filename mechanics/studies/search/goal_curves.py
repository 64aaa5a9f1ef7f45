"""The curve over one turn that shows a goal of the optimiser."""

import re
from dataclasses import dataclass

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.base.text import Text
from mechanics.stages.outputs import Axis

# By goal, the keys of the channels that may show it. The first pattern that a press has is used.
_CHANNELS = {
    "skew": ("skew_mm",),
    "life": (r".*_wear_.*um",),
    "stress": (r"contact_stress_.*", r".*_pressure_.*_mpa"),
    "torque": ("torque_nm",),
    "speed": ("plate_acceleration_m_s2",),
}


@dataclass(frozen=True)
class GoalCurve:
    axis: Axis
    part: Text | None  # whose curve it is, where several parts have one
    values: Array  # NaN where the model gives none


def goal_curve(goal: str, result: Result) -> GoalCurve:
    """Of several parts or sides, that with the highest peak, since it sets the figure."""
    offered = [(key, label, channel) for channel in result.record.channels for key, label, _ in channel.sides()]
    matches = ([each for each in offered if re.fullmatch(pattern, each[0])] for pattern in _CHANNELS[goal])
    found = next(filter(None, matches))
    key, label, channel = max(found, key=lambda each: float(np.abs(result.channels[each[0]]).max()))
    values, axis = result.channels[key], channel.axis
    if goal != "skew" and result.press.drive.unbounded:
        values = np.full(result.steps, np.nan)  # its height would be an accident of sampling
    elif goal in ("stress", "torque"):
        values = np.where(result.channels["valid"], values, np.nan)
    if channel.wear_of:
        axis = Axis(Text("Wear"), axis.unit)
        basis = Text("calibrated") if result.is_calibrated(channel.wear_of) else Text("estimate")
        label = Text("{part}, at the required life ({basis})", part=label, basis=basis)
    return GoalCurve(axis, label if len(found) > 1 else None, values)
