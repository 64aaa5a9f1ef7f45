"""The parameters of the cam press."""

from dataclasses import dataclass

from mechanics.base.text import Text
from mechanics.design.declaration import choice, number, stored
from mechanics.design.machine import SLIDING_GUIDE
from mechanics.formulas.laws import LAWS

_LAW_LABELS = {name: law.label for name, law in LAWS.items()}
_BY_LAW = ("cam.profile", "law")
PROFILES = {"law": Text("By motion law"), "ellipse": Text("Ellipse"), "measured": Text("Measured")}
_MEASURED = ("cam.profile", "measured")
_MEASURED_ON = {"surface": Text("The surface"), "roller": Text("The roller")}


# fmt: off
@dataclass(frozen=True)
class Cam:
    law: str = choice("cycloidal", _LAW_LABELS, "Motion law", "How the roller moves outward.", common=True, when=_BY_LAW)
    base_radius_mm: float = number(230, "mm", "Base radius", "The cam's smallest radius.",
        (5, 3000), (60, 400), common=True)
    lift_mm: float = number(160, "mm", "Lift", "How far each roller travels.", (1, 3000), (40, 300), common=True)
    lever_length_mm: float = number(200, "mm", "Lever length", "From the slider's pin to the plate's pin.",
        (5, 5000), (100, 600), common=True)
    roller_radius_mm: float = number(60, "mm", "Roller radius", "Of each of the four rollers.",
        (2, 1000), (20, 140), common=True)
    width_mm: float = number(60, "mm", "Contact width", "The width over which cam and roller touch.",
        (1, 1000), (10, 140))
    spring_preload_n: float = number(3000, "n", "Spring preload", "On each slider, with the roller on the base circle.",
        (0, 1e6), (0, 30000), common=True)
    spring_rate_n_per_mm: float = number(0, "n_per_mm", "Spring rate", "What the spring gains as the roller moves out.",
        (0, 1e5), (0, 150))
    profile: str = choice("law", PROFILES, "Cam profile",
        "An ellipse has the base radius and the base radius plus the lift as its half-axes, and uses no law or dwell. "
        "With a measured cam, base radius and lift only place the plate's supports.")
    return_law: str = choice("same", {"same": Text("As the rise"), **_LAW_LABELS}, "Return law",
        "How the roller comes back: this law run backwards in time.", when=_BY_LAW)
    top_dwell_deg: float = number(0, "deg", "Top dwell", "Shaft angle for which the plate rests at the top.",
        (0, 150), (0, 60), when=_BY_LAW)
    bottom_dwell_deg: float = number(0, "deg", "Bottom dwell", "Shaft angle for which the plate rests at the bottom.",
        (0, 150), (0, 60), when=_BY_LAW)
    smoothing_mm: float = number(0.005, "mm", "Smoothing tolerance",
        "How far, as a root mean square, the smoothed cam may lie from the measured points.", (0.0001, 5), (0.001, 0.1), when=_MEASURED)
    measured_on: str = choice("surface", _MEASURED_ON, "Measured on",
        "The points are radii of the surface, or the base radius plus the lift of the press's own roller.", when=_MEASURED)
    measured_points: tuple[tuple[float, float], ...] = stored((), "Measured cam", "Pairs of shaft angle and radius.")
    lever_mass_kg: float = number(8, "kg", "Lever mass", "Of each lever, taken as a uniform bar.", (0, 2000), (0, 50))
    slider_mass_kg: float = number(12, "kg", "Slider mass", "Of each slider with its roller.", (0, 2000), (0, 50))
    roller_rating_kn: float = number(0, "part_kn", "Roller rating C (0: derive)",
        "The dynamic load rating of each roller's bearing. 0 takes that of a typical track roller of this diameter.",
        (0, 5000), (0, 600))
    roller_static_rating_kn: float = number(0, "part_kn", "Roller rating C₀ (0: derive)",
        "The static load rating of each roller's bearing. 0 takes 1.5 times the dynamic one.", (0, 8000), (0, 900))
    guide_pad_mm: float = number(0, "mm", "Guide pad length (0: derive)",
        "Of a slider on a sliding guide, which is one whose friction is above 0.02. The pad is as wide as a pin is long. "
        "0 takes 2.5 pin diameters.", (0, 2000), (0, 500), when=SLIDING_GUIDE)
# fmt: on
