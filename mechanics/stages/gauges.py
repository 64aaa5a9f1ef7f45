"""What four dial gauges over the plate's supports read, and what those supports bear. Every view shows these."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import BEHIND, OUTWARD, scalar
from mechanics.design.plate import CORNERS
from mechanics.formulas.plates import over_corners_mm
from mechanics.stages.chain import Press


@dataclass(frozen=True)
class PlateReading:
    """Of one design, under load."""

    skew_mm: float  # right minus left
    skew_front_back_mm: float  # back minus front
    force_kn: dict[str, float]  # the cut's share, by corner

    @property
    def height_mm(self) -> dict[str, float]:
        """By corner, against the plate's middle; positive is nearer to the die."""
        return dict(zip(CORNERS, over_corners_mm(self.skew_mm, self.skew_front_back_mm).tolist(), strict=True))

    @property
    def lifted(self) -> list[str]:
        """The supports that bear nothing while others bear the cut."""
        return [corner for corner, force in self.force_kn.items() if not force] if any(self.force_kn.values()) else []


def reading_at(press: Press, step: int) -> PlateReading:
    cut = press.cut
    forces_kn = np.broadcast_to(cut.supports.force_n[..., step, np.newaxis] / 1000, (BEHIND * OUTWARD).shape)
    return PlateReading(
        cut.loaded_skew_mm.item(step),
        cut.loaded_skew_front_back_mm.item(step),
        dict(zip(CORNERS, forces_kn.ravel().tolist(), strict=True)),
    )


def top_reading(press: Press) -> PlateReading:
    """Its skews are the figures'. A cam's two sheets may differ: each skew is the worse one's, and the forces are of the
    sheet in which a support bears least."""
    cut = press.cut
    sheet = int(cut.at_top(cut.supports.least_force_n).argmin())
    forces_kn = reading_at(press, cut.top_steps[sheet]).force_kn
    return PlateReading(scalar(cut.skew_at_top_mm), scalar(cut.skew_front_back_at_top_mm), forces_kn)
