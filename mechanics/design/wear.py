"""The choice of a wear model, its constants, and its calibration."""

from dataclasses import dataclass

from mechanics.base.text import Text
from mechanics.design.declaration import choice, number

_FATIGUE = ("wear.model", "fatigue")
WEAR_MODELS = {
    "fatigue": Text("Frictional fatigue"),
    "paper-2024": Text("2024 paper, scaled"),
    "archard": Text("Archard"),
}


# fmt: off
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


# fmt: on
