"""The parameters of the crank press."""

from dataclasses import dataclass

from mechanics.design.declaration import number


# The default lengths are the synthesis for this span, rocker and link at a stroke of 80 mm.
# fmt: off
@dataclass(frozen=True)
class Crank:
    half_span_mm: float = number(450, "mm", "Half span", "From the shaft to each rocker pivot, horizontally.",
        (10, 5000), (200, 700), common=True)
    pivot_height_mm: float = number(10.084, "mm", "Pivot height", "Of the rocker pivots above the shaft.",
        (-5000, 5000), (-200, 200), common=True)
    crank_mm: float = number(56.569, "mm", "Crank", "From the shaft to each crank pin.", (1, 2000), (15, 100), common=True)
    coupler_mm: float = number(424.502, "mm", "Coupler", "From the crank pin to the knee.",
        (5, 8000), (200, 700), common=True)
    rocker_mm: float = number(160, "mm", "Rocker", "From the knee down to the pivot.", (5, 3000), (40, 300), common=True)
    link_mm: float = number(160, "mm", "Link", "From the knee up to the plate.", (5, 3000), (40, 300), common=True)
    arm_angle_deg: float = number(138.59, "deg", "Arm angle", "How far the left arm leads the right; 180° is a straight crank.",
        (1, 359), (90, 200), common=True)
    coupler_mass_kg: float = number(18, "kg", "Coupler mass", "Of each coupler, taken as a uniform bar.", (0, 2000), (0, 60))
    rocker_mass_kg: float = number(14, "kg", "Rocker mass", "Of each rocker, taken as a uniform bar.", (0, 2000), (0, 60))
    link_mass_kg: float = number(14, "kg", "Link mass", "Of each link, taken as a uniform bar.", (0, 2000), (0, 60))
# fmt: on
