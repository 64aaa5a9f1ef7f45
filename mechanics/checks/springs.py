"""Whether the springs keep the rollers on the cam, with a rigid shaft or a twisting one."""

import numpy as np

from mechanics.base.arrays import Number, peak, scalar, trough
from mechanics.base.text import Text
from mechanics.checks.criterion import RESERVE, Gauge
from mechanics.stages.drive import SprungLoads
from mechanics.stages.in_the_turn import place_of_peak

SPRING_MARGIN = 0.2


class SpringNeed:
    """The spring against what is needed, at the step where it has the least to spare."""

    def __init__(self, loads: SprungLoads, reserve_percent: Number) -> None:
        self._loads, self._reserve = loads, reserve_percent / 100
        self._shares = loads.spring_needed_n / np.maximum(loads.spring_force_n, 1e-6)
        self.share = peak(self._shares)  # the contact force is negative just where this exceeds 1
        self.used = self.share * (1 + self._reserve)
        most_reserve = self._reserve if isinstance(self._reserve, float) else float(np.max(self._reserve))
        # A cure's spring exceeds the need by Sizing's margin, and keeps clear of the warning too.
        self.cure_margin = max(1 - (1 + most_reserve) / (1 + SPRING_MARGIN), RESERVE)

    def _needed_and_given_n(self) -> tuple[float, float]:
        worst = np.unravel_index(self._shares.argmax(), self._shares.shape)
        spring = np.broadcast_to(self._loads.spring_force_n, self._shares.shape)
        return max(float(self._loads.spring_needed_n[worst]), 0.0), float(spring[worst])

    def gauge(self) -> Gauge:
        needed, spring = self._needed_and_given_n()
        return Gauge(needed, spring / (1 + scalar(self._reserve)), "n", of=Text("spring needed"))

    def fact_while_in_contact(self) -> Text:
        force = self._loads.contact_force_n
        if scalar(self.used) <= 1:
            least, place = scalar(trough(force)), place_of_peak(-force)[0]
            return Text("The rollers stay on the cam, with at least {force:n} {place}.", force=least, place=place)
        needed, spring = self._needed_and_given_n()
        return Text(
            "The rollers barely stay on the cam: the spring gives {spring:n} where {needed:n} is needed (warning under {reserve:percent} more).",
            spring=spring,
            needed=needed,
            reserve=100 * scalar(self._reserve),
        )
