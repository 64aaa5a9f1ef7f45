"""All that is the cam press's own, gathered in one record."""

from mechanics.base.resources import resource_path
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.wear import WEAR_MODELS
from mechanics.presses.cam import bearings, checks, cures, outputs, search, sizing, sketch
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.motion import motion_of
from mechanics.presses.cam.surface import Contact
from mechanics.presses.record import MOST_WORN_PIN, Record, headline_with

OWN_CHECKS = (checks, bearings)  # importing a file declares its checks


def _assumptions(design: Design) -> list[Text]:
    wear = Text(
        "Wear model of cam and rollers: {model}. Its constants are assumed.", model=WEAR_MODELS[design.wear.model]
    )
    doubtful = (law for law in motion_of(design.cam).laws.values() if law.assumed or not law.bounded)
    return [wear, *(Text("{law}: {note}", law=law.label, note=law.note) for law in doubtful)]


CAM = Record(
    name="cam",
    label=Text("Cam press"),
    press=CamPress,
    presets={"cam": Text("Sound design"), "cam-published": Text("As published")},
    preset_folder=resource_path("presets"),
    figures=outputs.FIGURES,
    channels=outputs.CHANNELS,
    checking=cures.CHECKING,
    search=search.SEARCH,
    headline=headline_with(
        {"max_contact_force_n": Text("Contact force"), "max_contact_stress_mpa": Text("Contact stress")}
    ),
    method=Text(
        "The cam's surface is the envelope of the roller. Forces follow from the equilibrium of plate, lever and slider, with weight, inertia, "
        "the spring, guide and pin friction and rolling resistance. Contact stress is Hertz's, at the local curvature. The rollers' own spin inertia is neglected."
    ),
    assumptions=_assumptions,
    motion=lambda design: motion_of(design.cam).label,
    sketch=sketch.sketch,
    worn_parts={**Contact.labels, **MOST_WORN_PIN},
    size_settings=(sizing.SPRING_MARGIN, sizing.PRESSURE_ANGLE),
    sizes=sizing.sizes,
    bars=(("lower_pin", "upper_pin"),),
    wheels_mm=lambda design: {"roller": design.cam.roller_radius_mm},
    drawn_at={"cam": "contact", "roller": "lower_pin"},  # the roller turns on that pin
)
