"""All that is the cam press's own, gathered in one record."""

from mechanics.presses.cam import checks, outputs, search
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.record import Record

CAM = Record(
    name="cam",
    press=CamPress,
    figures=outputs.FIGURES,
    channels=outputs.CHANNELS,
    criteria=checks.criteria,
    holding_stroke=search.holding_stroke,
)
