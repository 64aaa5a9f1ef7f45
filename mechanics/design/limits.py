"""What the checks allow. The defaults are typical values."""

from dataclasses import dataclass

from mechanics.design.declaration import number


# fmt: off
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
