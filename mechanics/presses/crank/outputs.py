"""The crank press with its figures, channels and checks."""

import numpy as np

from mechanics.base.arrays import peak, side_difference, trough
from mechanics.base.text import Text
from mechanics.presses.crank import checks
from mechanics.presses.crank.drive import CrankModel
from mechanics.stages import outputs
from mechanics.stages.criterion import Criterion
from mechanics.stages.outputs import Axis, Channel, Figure

# fmt: off
_FIGURES = outputs.of_motion(
    Figure("min_transmission_angle_deg", Text("Least transmission angle"), "deg", lambda p: trough(p.transmission_angle_deg)),
    Figure("swing_deg", Text("Rocker swing"), "deg", lambda p: p.swing_deg),
    Figure("max_link_angle_deg", Text("Largest link angle"), "deg", lambda p: p.max_link_angle_deg),
    Figure("max_rocker_difference_deg", Text("Rocker-angle difference"), "deg",
        lambda p: np.degrees(peak(np.abs(side_difference(p.toggle_open_rad))))),
)
_STRESS = Figure("max_contact_stress_mpa", Text("Peak pin pressure"), "mpa", lambda p: p.pin_pressure_mpa)
_CHANNELS = (
    Channel("rocker_angle_{side}_deg", Text("Rocker"), "motion", Axis(Text("Rocker angle"), "deg"),
        lambda p: np.degrees(p.toggle_open_rad)),
    Channel("transmission_angle_{side}_deg", Text("Transmission angle"), "motion",
        Axis(Text("Transmission angle"), "deg", lambda design: design.limits.transmission_angle_warn_deg),
        lambda p: p.transmission_angle_deg),
)
_SHOWN = {"torque_nm", "knee_pressure_{side}_mpa", "knee_pv_{side}_mpa_m_s", "knee_wear_{side}_um", "crank_pin_wear_{side}_um"}
# fmt: on


class CrankPress(CrankModel):
    figures = outputs.by_key(*outputs.MOTION_FIGURES, *_FIGURES, _STRESS, *outputs.LOAD_FIGURES)
    channels = outputs.all_channels(_CHANNELS, CrankModel.pin_labels, _SHOWN)

    @property
    def criteria(self) -> list[Criterion]:
        return checks.criteria(self)
