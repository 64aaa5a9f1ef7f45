"""The wear method of the 2024 paper, in the form that can be recovered: depth ∝ a · HB · σ_B^−1.3 · slip · passes.

The paper does not print its load or two of its constants, so the scale comes from one of its printed depths.
"""

from mechanics import contact, wear
from mechanics.arrays import Number

FATIGUE_EXPONENT = 1.3
CAM_RADIUS_MM, ROLLER_RADIUS_MM, SPEED_RPM, SLIP, HOURS = 350.0, 50.0, 58.33, 0.02, 6120.0
CAM_HARDNESS_HB, CAM_STRENGTH_MPA = 555.0, 930.0
ROLLER_HARDNESS_HB, ROLLER_STRENGTH_MPA = 400.0, 570.0
COMPLIANCE = contact.compliance(210000.0, 0.3)
ANCHOR_DEPTH_MM = 0.079  # printed for the cam with the sine law
# Assumed: the force paper's cam force for that law at the cut, and the contact paper's width.
ANCHOR_FORCE_N, WIDTH_MM = 1730.59, 30.0


def material_factor(hardness_hb: Number, tensile_strength_mpa: Number) -> Number:
    return hardness_hb * tensile_strength_mpa**-FATIGUE_EXPONENT


def paper_half_width_mm(force_n: Number) -> Number:
    radius = CAM_RADIUS_MM * ROLLER_RADIUS_MM / (CAM_RADIUS_MM + ROLLER_RADIUS_MM)
    return contact.half_width_mm(force_n / WIDTH_MM, radius, 2 * COMPLIANCE)


def scaled_intensity(hardness_hb: Number, tensile_strength_mpa: Number) -> Number:
    """Depth per sliding path, scaled so that the paper's sine cam loses its printed depth."""
    anchor_path_mm = wear.depth_per_pass_mm(paper_half_width_mm(ANCHOR_FORCE_N), 1.0, SLIP) * SPEED_RPM * 60 * HOURS
    relative = material_factor(hardness_hb, tensile_strength_mpa) / material_factor(CAM_HARDNESS_HB, CAM_STRENGTH_MPA)
    return relative * ANCHOR_DEPTH_MM / anchor_path_mm
