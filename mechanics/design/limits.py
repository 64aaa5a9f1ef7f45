"""What the checks allow. The defaults are typical values."""

from dataclasses import dataclass

from mechanics.design.declaration import number
from mechanics.design.machine import ROLLING_GUIDE, SLIDING_GUIDE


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
    skew_under_load_mm: float = number(0.1, "mm", "Skew under load",
        "The most loaded skew while the plate bears more than half of the job's force.", (0.0001, 100), (0.02, 1))
    tilt_warn_deg: float = number(0.35, "deg", "Tilt, warning",
        "Warn above this. Pasika and Vlakh accept 0.302°.", (0.001, 5), (0.05, 1))
    tilt_fail_deg: float = number(0.7, "deg", "Tilt, failure", "Fail above this.", (0.001, 5), (0.1, 2))
    opening_mm: float = number(30, "mm", "Opening for the gripper bar",
        "The gap between rules and board that lets the gripper bar pass. Assumed.", (1, 500), (10, 80))
    open_share_percent: float = number(33, "percent", "Time open",
        "The least share of a sheet's cycle with that gap. Assumed.", (1, 95), (15, 60))
    lever_pull_percent: float = number(50, "percent", "Pull on the levers",
        "Warn when the plate slows so fast that it pulls on its levers with more than this share of its weight.",
        (1, 500), (10, 150))
    spring_reserve_percent: float = number(10, "percent", "Spring reserve",
        "Warn when the spring exceeds what keeps the rollers on the cam by less than this.", (0, 200), (0, 50), only="cam")
    pin_bending_mpa: float = number(250, "mpa", "Pin bending stress", "The most for a hardened pin under repeated load.",
        (10, 800), (100, 500))
    shaft_stress_mpa: float = number(120, "mpa", "Shaft stress", "The most von Mises stress from torque and bending.",
        (10, 500), (50, 300))
    link_stress_mpa: float = number(150, "mpa", "Link stress", "The most stress along a lever or link.", (10, 600), (50, 300))
    buckling_safety: float = number(3, "", "Safety against buckling",
        "The least ratio of a lever's or link's Euler load to its peak load.", (1.5, 20), (2, 6))
    guide_rating_kn: float = number(400, "part_kn", "Rolling guide's rating",
        "The dynamic load rating of each slider's rolling guide, for 100 km of travel.", (1, 5000), (100, 1200), only="cam",
        when=ROLLING_GUIDE)
    guide_pressure_mpa: float = number(20, "mpa", "Sliding guide's pressure",
        "The most pressure on the pad of an oiled sliding guide. Assumed.", (0.1, 100), (2, 50), only="cam", when=SLIDING_GUIDE)
    torque_rise: float = number(2, "", "Rise of the peak torque",
        "Warn when the shaft's twist multiplies the peak torque by more than this. At half as much again, the check fails.",
        (1.05, 5), (1.2, 3))
    frequency_ratio: float = number(5, "", "Natural frequency ratio",
        "Warn when the drive's natural frequency is less than this many times the rate of sheets.", (1, 100), (2, 20))
# fmt: on
