"""The figures and channels of the crank press."""

import numpy as np

from mechanics.base.arrays import peak, side_difference
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.presses.crank.drive import CrankDrive, CrankPress
from mechanics.stages import outputs
from mechanics.stages.outputs import Axis, Channel, Figure


def _transmission_angle_limit(design: Design) -> float:
    return max(design.limits.transmission_angle_warn_deg, design.limits.transmission_angle_fail_deg)


# fmt: off
_FIGURES: tuple[Figure[CrankPress], ...] = outputs.of_motion(
    Figure("min_transmission_angle_deg", Text("Least transmission angle"), "deg", lambda p: p.drive.least_transmission_angle_deg),
    Figure("swing_deg", Text("Rocker swing"), "deg", lambda p: p.drive.swing_deg),
    Figure("max_link_angle_deg", Text("Largest link angle"), "deg", lambda p: p.drive.max_link_angle_deg),
    Figure("max_rocker_difference_deg", Text("Rocker-angle difference"), "deg",
        lambda p: np.degrees(peak(np.abs(side_difference(p.drive.toggle_open_rad))))),
)
_CHANNELS: tuple[Channel[CrankPress], ...] = (
    Channel("rocker_angle_{side}_deg", Text("Rocker"), "motion", Axis(Text("Rocker angle"), "deg"),
        lambda p: np.degrees(p.drive.toggle_open_rad)),
    Channel("transmission_angle_{side}_deg", Text("Transmission angle"), "motion",
        Axis(Text("Transmission angle"), "deg", _transmission_angle_limit, is_floor=True),
        lambda p: p.drive.transmission_angle_deg),
)
_SHOWN = {"knee_pressure_{side}_mpa", "knee_pv_{side}_mpa_m_s", "knee_wear_{side}_um", "crank_pin_wear_{side}_um"}
# fmt: on


FIGURES: dict[str, Figure[CrankPress]] = outputs.by_key(
    *outputs.MOTION_FIGURES, *_FIGURES, outputs.PIN_STRESS, *outputs.LOAD_FIGURES
)
CHANNELS = outputs.all_channels(_CHANNELS, CrankDrive.pin_labels, _SHOWN)
