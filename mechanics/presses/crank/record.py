"""All that is the crank press's own, gathered in one record."""

from mechanics.base.resources import resource_path
from mechanics.base.text import Text
from mechanics.presses.crank import checks, outputs, search
from mechanics.presses.crank.drive import CrankPress
from mechanics.presses.record import Record

CRANK = Record(
    name="crank",
    label=Text("Crank press"),
    press=CrankPress,
    presets={
        "crank": Text("Sound design"),
        "crank-published": Text("As published"),
        "crank-straight": Text("Straight crank"),
    },
    preset_folder=resource_path("presets"),
    figures=outputs.FIGURES,
    channels=outputs.CHANNELS,
    criteria=checks.criteria,
    holding_stroke=search.holding_stroke,
)
