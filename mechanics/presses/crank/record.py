"""All that is the crank press's own, gathered in one record."""

from mechanics.base.resources import resource_path
from mechanics.base.text import Text
from mechanics.checks.scope import Omission
from mechanics.presses.crank import checks, cures, outputs, search, sketch
from mechanics.presses.crank.drive import CrankPress
from mechanics.presses.record import MOST_WORN_PIN, Record, headline_with

OWN_CHECKS = (checks,)  # importing a file declares its checks

_WEBS = Omission(
    "crankshaft",
    Text("crank webs"),
    Text(
        "The couplers sweep over the shaft's axis, so the press needs a built-up crankshaft or overhung cranks. Their webs are not assessed."
    ),
    is_general=True,
)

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
    checking=cures.CHECKING,
    search=search.SEARCH,
    headline=headline_with({"max_pin_force_kn": Text("Pin force"), "max_contact_stress_mpa": Text("Pin pressure")}),
    method=Text(
        "Each side's four-bar is solved from its own dimensions. Joint forces follow from the equilibrium of every link, with weight, inertia and "
        "pin friction. Links are uniform bars, and the crank is balanced."
    ),
    worn_parts=MOST_WORN_PIN,
    bars=(("shaft", "crank_pin"), ("crank_pin", "knee"), ("pivot", "knee"), ("knee", "upper_pin")),
    sketch=sketch.sketch,
    drawn_at={"coupler_knee": "knee"},
    omissions=lambda design: [_WEBS],
)
