"""A plot's vertical axis, with its range and the traces on it."""

from dataclasses import dataclass, field

import numpy as np

from diecut_gui.plots.items import Curve
from mechanics import Result
from mechanics.base.arrays import Array
from mechanics.base.units import shown_scale
from mechanics.stages.chain import Press
from mechanics.stages.outputs import Axis, Channel


@dataclass
class Trace:
    key: str
    label: str
    channel: Channel[Press]
    colour: str
    dashed: bool
    curve: Curve
    ghost: Curve
    values: Array = field(default_factory=lambda: np.zeros(1))

    def has_values_in(self, result: Result | None) -> bool:
        if result is None or self.key not in result.channels:
            return False
        return not self.channel.is_elastic or bool(result.channels["elastic_valid"][0])


@dataclass
class Scale:
    """``low`` and ``high`` are in the unit that is shown."""

    axis: Axis
    traces: list[Trace] = field(default_factory=list)
    low: float = 0.0
    high: float = 0.0

    @property
    def unit(self) -> str:
        return self.axis.unit

    @property
    def factor(self) -> float:
        return shown_scale(self.unit)

    def cover(self, low: float, high: float) -> None:
        """Keeps its range while the values fill it well, so that a drag moves the curves and not the axis."""
        low, high = min(low, 0.0), max(high, 0.0)
        if high - low < 1e-9:
            high = 1.0
        if not (self.low <= low and high <= self.high and high - low > 0.65 * (self.high - self.low)):
            room = 0.12 * (high - low)
            self.low, self.high = low - (room if low < 0 else room / 2), high + room
