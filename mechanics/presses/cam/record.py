"""All that is the cam press's own, gathered in one record."""

from mechanics.base.resources import resource_path
from mechanics.base.text import Text
from mechanics.presses.cam import checks, outputs, search
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.record import Record

CAM = Record(
    name="cam",
    label=Text("Cam press"),
    press=CamPress,
    presets={"cam": Text("Sound design"), "cam-published": Text("As published")},
    preset_folder=resource_path("presets"),
    figures=outputs.FIGURES,
    channels=outputs.CHANNELS,
    criteria=checks.criteria,
    holding_stroke=search.holding_stroke,
)
