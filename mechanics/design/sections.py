"""The parameters that both presses share. The defaults are typical values, not measurements."""

from dataclasses import dataclass

from mechanics.base.text import Text
from mechanics.design.declaration import choice, number, stored

_FATIGUE = ("wear.model", "fatigue")
WEAR_MODELS = {
    "fatigue": Text("Frictional fatigue"),
    "paper-2024": Text("2024 paper, scaled"),
    "archard": Text("Archard"),
}


# fmt: off
@dataclass(frozen=True)
class Machine:
    sheets_per_hour: float = number(7000, "per_h", "Speed", "Sheets cut in an hour.",
        (1, 50000), (1000, 12000), common=True)
    plate_mass_kg: float = number(335, "kg", "Plate mass", "The moving plate with its posts.", (0, 20000), (0, 1500))
    plate_gyration_mm: float = number(0, "mm", "Plate radius of gyration",
        "Gives the plate's inertia against tilting; 0 neglects it.", (0, 3000), (0, 500))
    stiffness_kn_per_mm: float = number(1500, "kn_per_mm", "Stiffness",
        "Frame and linkage together, half on each side.", (10, 1e6), (300, 6000))
    post_height_mm: float = number(0, "mm", "Post height (0: least)",
        "From the upper pins to the plate's underside; 0 makes the posts just tall enough.", (0, 10000), (0, 600))
    shaft_diameter_mm: float = number(100, "mm", "Shaft diameter",
        "At the main bearings, whose friction is that of the pins.", (5, 1000), (40, 200))


@dataclass(frozen=True)
class Job:
    force_kn: float = number(723.2, "kn", "Cutting force", "The force of the whole die as the rules get through.",
        (0, 20000), (0, 3000), common=True)
    offset_mm: float = number(0, "mm", "Offset of the job", "The centre of pressure, right of the plate's middle.",
        (-5000, 5000), (-150, 150), common=True)
    board_thickness_mm: float = number(0.5, "mm", "Board thickness", "How far the rules travel through the board.",
        (0.01, 20), (0.1, 5))
    force_curve: tuple[tuple[float, float], ...] = stored((), "Measured force curve",
        "Pairs of depth and force that replace the straight line; scaled to the board thickness and the cutting force.")


@dataclass(frozen=True)
class Friction:
    guide: float = number(0.005, "", "Guides",
        "Friction coefficient of the sliders' and the plate's guides: about 0.005 rolling, 0.1 sliding.", (0, 1), (0, 0.2))
    pin: float = number(0.01, "", "Pins", "Friction coefficient of the pins and the main bearings.", (0, 1), (0, 0.2))
    rolling_mm: float = number(0.02, "mm", "Rolling arm",
        "Resisting moment of a roller and its bearing, divided by the contact force.", (0, 20), (0, 0.5), only="cam")


@dataclass(frozen=True)
class Pins:
    diameter_mm: float = number(60, "mm", "Pin diameter", "Of every lever and link pin.", (2, 1000), (20, 140))
    length_mm: float = number(100, "mm", "Pin length", "The length that bears load.", (2, 2000), (30, 250))
    archard_mm3_per_nm: float = number(1e-8, "archard", "Pin wear rate",
        "Archard's coefficient: volume lost per load and sliding path.", (0, 1e-2), (0, 1e-7))


@dataclass(frozen=True)
class Wear:
    model: str = choice("fatigue", WEAR_MODELS, "Cam wear model",
        "How cam and rollers wear. Pins always follow Archard.", only="cam")
    slip: float = number(0.02, "", "Slip", "Sliding between roller and cam, as a share of the rolling path.",
        (0, 1), (0, 0.1), only="cam")
    dynamic_factor: float = number(1, "", "Dynamic load factor", "Multiplies the contact force for stress and wear.",
        (1, 10), (1, 3), only="cam")
    roughness: float = number(1e-3, "", "Roughness Δ", "Fatigue model: Kragelsky's roughness number. Assumed.",
        (1e-6, 1), (1e-4, 1e-2), only="cam", when=_FATIGUE)
    bearing_exponent: float = number(2, "", "Bearing curve exponent ν",
        "Fatigue model: the shape of the roughness's bearing curve. Assumed.", (0.5, 5), (1, 3), only="cam", when=_FATIGUE)
    fatigue_exponent: float = number(7.9, "", "Fatigue exponent t",
        "Fatigue model: how steeply the passes to failure fall with stress. Assumed.", (1, 15), (2, 12), only="cam", when=_FATIGUE)
    sliding_friction: float = number(0.05, "", "Asperity friction",
        "Fatigue model: friction where asperities slide. Assumed; doubling it multiplies wear by about 240.",
        (0.001, 1), (0.01, 0.15), only="cam", when=_FATIGUE)
    overlap: float = number(1, "", "Overlap η", "Fatigue model: the share of the nominal area in contact. Assumed.",
        (0.01, 1), only="cam", when=_FATIGUE)
    archard_mm3_per_nm: float = number(1e-8, "archard", "Cam wear rate", "Archard model: the coefficient of cam and rollers.",
        (0, 1e-2), (0, 1e-6), only="cam", when=("wear.model", "archard"))


@dataclass(frozen=True)
class Calibration:
    contact_factor: float = number(0, "", "Cam and roller factor",
        "Measured wear over the model's; 0 is not calibrated.", (0, 1e15), (0, 100), only="cam")
    contact_model: str = choice("fatigue", WEAR_MODELS, "Calibrated model",
        "The factor above holds for this wear model alone.", only="cam")
    pin_factor: float = number(0, "", "Pin factor", "Measured wear over the model's; 0 is not calibrated.",
        (0, 1e15), (0, 100))


@dataclass(frozen=True)
class Limits:
    pressure_angle_warn_deg: float = number(30, "deg", "Pressure angle, warning", "Warn above this.",
        (1, 89), (15, 60), only="cam")
    pressure_angle_fail_deg: float = number(45, "deg", "Pressure angle, failure", "Fail above this.",
        (1, 89), (15, 60), only="cam")
    transmission_angle_warn_deg: float = number(40, "deg", "Transmission angle, warning", "Warn below this.",
        (1, 89), (15, 60), only="crank")
    transmission_angle_fail_deg: float = number(30, "deg", "Transmission angle, failure", "Fail below this.",
        (1, 89), (15, 60), only="crank")
    toggle_deg: float = number(1, "deg", "Toggle angle",
        "How far a toggle may stay open at the top, or go over centre.", (0.001, 90), (0.1, 5))
    skew_at_cut_mm: float = number(0.05, "mm", "Skew at the cut", "The most loaded skew at the top.",
        (0.0001, 100), (0.01, 0.5))
    force_change_percent: float = number(10, "percent", "Change of the cutting force",
        "Warn when errors or wear make the plate fall short of the job's force, or exceed it, by more than this. "
        "Beyond a half, the check fails.", (0.1, 100), (1, 30))
    clearance_mm: float = number(10, "mm", "Clearance", "The least gap or wall between parts.", (0.1, 500), (1, 50))
    wear_mm: float = number(0.1, "mm", "Allowed wear", "The depth at which a part is worn out.", (0.0001, 10), (0.01, 0.5))
    life_h: float = number(6120, "h", "Required life", "6120 h is three years of one shift.", (1, 100000), (1000, 50000))
# fmt: on
