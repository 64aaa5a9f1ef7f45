"""What a verdict leaves out. It is said beside every verdict, so that a pass is not taken for more than it is."""

from dataclasses import dataclass, replace
from functools import lru_cache

from mechanics.base.text import Text, joined
from mechanics.design import Design, parameters
from mechanics.design.design import declared_defaults, full_label
from mechanics.formulas.torsion import shaft_stiffness_nm_per_rad
from mechanics.stages.drive import Drive
from mechanics.stages.twist import SHAFT_LENGTH_MM


@dataclass(frozen=True)
class Omission:
    id: str  # a check's, where this press or this design has none of it
    subject: Text  # a few words, for a list
    reason: Text
    is_general: bool = False  # it holds whatever the design's values, and so is listed last


_ALWAYS = (
    Omission(
        "frame", Text("frame and plate"), Text("The strength of the frame, the plate and its posts is not assessed.")
    ),
    Omission(
        "fatigue",
        Text("fatigue"),
        Text(
            "Stresses are nominal. Notches, keyways, the eyes of links, bolts, fatigue fracture and pitting are not assessed."
        ),
    ),
    Omission("main_bearings", Text("main bearings"), Text("The main bearings and the gearing are not assessed.")),
)


# These flatter loads or life, and nothing in a design can confirm them. Each has the share of its typical value beyond which
# it is named: under it if that is less than 1, and over it otherwise.
_TAKEN_ON_TRUST = {
    "friction.guide": 0.2,
    "friction.pin": 0.2,
    "pins.archard_mm3_per_nm": 0.2,
    "calibration.pin_factor": 0.2,
    "calibration.contact_factor": 0.2,
    "wear.slip": 0.2,
    "wear.archard_mm3_per_nm": 0.2,
    "wear.roughness": 0.2,
    "wear.sliding_friction": 0.5,
    "wear.fatigue_exponent": 1.3,
    "drive.damping_ratio": 2.0,
    "drive.stiffness_knm_per_rad": 1.5,
    **{f"{part}_material.youngs_modulus_mpa": 0.5 for part in ("cam", "roller")},
    **{f"{part}_material.fatigue_stress_mpa": 1.5 for part in ("cam", "roller")},
}


@lru_cache(maxsize=8)
def _defaults_in(mechanism: str, grades: tuple[tuple[str, str], ...]) -> Design:
    return declared_defaults(mechanism).with_values(dict(grades))


def typical_design(design: Design) -> Design:
    """The declared defaults, in this design's grades of material."""
    keys = (key for key in parameters(design.mechanism) if key.endswith(".grade"))
    return _defaults_in(design.mechanism, tuple((key, design.value(key)) for key in keys))


def _favourable(design: Design) -> list[Omission]:
    """A zero is left to the omissions that name it."""
    bare_shaft = shaft_stiffness_nm_per_rad(design.machine.shaft_diameter_mm, SHAFT_LENGTH_MM) / 1000
    typical, declared, named = typical_design(design), parameters(design.mechanism), []
    for key, bound in _TAKEN_ON_TRUST.items():
        if key in declared and design.uses(key):
            usual = bare_shaft if key == "drive.stiffness_knm_per_rad" else typical.value(key)
            share = design.value(key) / (usual or 1.0)  # without a calibration, its factor is 1
            if 0 < share < bound < 1 or share > bound > 1:
                named.append(full_label(design.mechanism, key))
    if not named:
        return []
    reason = Text(
        "These are far more favourable than is typical, and the verdict takes them on trust: {names}.",
        names=joined("; ", *named),
    )
    return [Omission("favourable_values", Text("unusually favourable values"), reason)]


def shared_omissions(drive: Drive) -> list[Omission]:
    """Those that belong to no one check."""
    design = drive.design
    found = _favourable(design)
    if not design.job.force_kn:
        found.append(
            Omission("job", Text("the cut"), Text("The job has no force, so the press is judged running idle."))
        )
    if not design.friction.pin or not design.friction.guide:
        found.append(
            Omission("friction", Text("friction"), Text("A friction is set to zero, so loads and torque are too low."))
        )
    if design.die.layout:
        reason = Text(
            "The verdict is for the job's force. Cutting all rule takes more; the die's pressure map estimates that force, and judges the press there."
        )
        found.append(Omission("even_cut", Text("the higher force that cuts all rule"), reason))
    return [*found, *(replace(each, is_general=True) for each in _ALWAYS)]
