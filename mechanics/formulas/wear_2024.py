"""The wear method of the 2024 paper, in the form that can be recovered: depth ∝ a · HB · σ_B^−1.3 · slip · passes.

The paper does not print its load or two of its constants, so the scale comes from one of its printed depths.
It compares designs near the paper's own, and predicts no absolute depth. a is half the contact strip's width in mm,
HB the Brinell hardness and σ_B the tensile strength in MPa.
"""

from mechanics.base.arrays import Number
from mechanics.formulas import wear
from mechanics.formulas.contact_2022 import Cylinders

FATIGUE_EXPONENT = 1.3
PAIR = Cylinders()  # the paper prints the radii; the width is assumed to be the contact paper's
SLIP, TURNS = 0.02, 58.33 * 60 * 6120
CAM_STEEL, ROLLER_STEEL = (555.0, 930.0), (400.0, 570.0)  # HB and tensile strength in MPa
ANCHOR_DEPTH_MM = 0.079  # printed for the cam with the sine law
ANCHOR_FORCE_N = 1730.59  # assumed: the force paper's cam force for that law where the cut begins


def material_factor(hardness_hb: Number, tensile_strength_mpa: Number) -> Number:
    """HB · σ_B^−1.3, of which only ratios have a meaning. Twice the strength leaves 2^−1.3 of the wear:

    >>> round(material_factor(400, 1000) / material_factor(400, 500), 3)
    0.406
    """
    return hardness_hb * tensile_strength_mpa**-FATIGUE_EXPONENT


def scaled_intensity(hardness_hb: Number, tensile_strength_mpa: Number) -> Number:
    """The depth lost per sliding path, a pure number: I = m/m₀ · h₀/L₀.

    m is the material factor. m₀, the printed depth h₀ and the sliding path L₀ = 2 a · slip · turns are those of the
    paper's sine cam. It slides 142.8 m and loses 0.079 mm:

    >>> round(float(scaled_intensity(*CAM_STEEL)), 9)
    5.53e-07
    """
    anchor_path_mm = wear.depth_per_pass_mm(PAIR.half_width_mm(ANCHOR_FORCE_N), 1.0, SLIP) * TURNS
    return (
        material_factor(hardness_hb, tensile_strength_mpa)
        / material_factor(*CAM_STEEL)
        * ANCHOR_DEPTH_MM
        / anchor_path_mm
    )


def depths_mm(
    force_n: float,
    pair: Cylinders = PAIR,
    steels: tuple[tuple[float, float], ...] = (CAM_STEEL, ROLLER_STEEL),
    slip: float = SLIP,
    turns: float = TURNS,
) -> tuple[float, float]:
    """The depths worn off the cam and the roller at one steady load: h = 2 a · slip · I · passes.

    I is the scaled intensity. The cam has one pass a turn, and the roller more by the ratio of the radii. The paper
    prints 0.110 and 1.05 mm for its cosine law; their ratio is 9.5, and does not depend on the load:

    >>> cam, roller = depths_mm(1000)
    >>> round(roller / cam, 1)
    9.5
    """
    cam, roller = (
        turns * float(wear.depth_per_pass_mm(pair.half_width_mm(force_n), scaled_intensity(*steel), slip))
        for steel in steels
    )
    return cam, roller * pair.cam_radius_mm / pair.roller_radius_mm


def steel_coefficients(pair: Cylinders = PAIR) -> dict[str, float]:
    """The factors in which the paper gathers the elastic constants, with z = (1 − μ²)/E.

    μ is Poisson's ratio and E Young's modulus in MPa. The paper prints 480.38 for this one:

    >>> round(steel_coefficients()["z^−0.5"], 2)
    480.38
    """
    z = pair.compliance
    return {
        "(1 − μ²)^0.4/E^0.2": z**0.4 * pair.youngs_modulus_mpa**0.2,
        "z^−0.5": z**-0.5,
        "1.4 z^0.5": 1.4 * z**0.5,
        "2.4 z^0.8": 2.4 * z**0.8,
        "0.67 z": 0.67 * z,
    }
