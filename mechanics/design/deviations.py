"""How a real press differs from its drawing: errors of make, and age."""

from dataclasses import dataclass

from mechanics.design.declaration import number

_LIMITS, _SLIDER = (-20, 20), (-0.5, 0.5)


# fmt: off
@dataclass(frozen=True)
class SideErrors:
    lever_mm: float = number(0, "mm", "Lever length", "How much too long this side's levers are.",
        _LIMITS, _SLIDER, only="cam")
    roller_diameter_mm: float = number(0, "mm", "Roller diameter", "How much too large this side's rollers are.",
        (-2, 2), _SLIDER, only="cam")
    crank_mm: float = number(0, "mm", "Crank length", "How much too long this side's crank arm is.",
        _LIMITS, _SLIDER, only="crank")
    coupler_mm: float = number(0, "mm", "Coupler length", "How much too long this side's couplers are.",
        _LIMITS, _SLIDER, only="crank")
    rocker_mm: float = number(0, "mm", "Rocker length", "How much too long this side's rockers are.",
        _LIMITS, _SLIDER, only="crank")
    link_mm: float = number(0, "mm", "Link length", "How much too long this side's links are.",
        _LIMITS, _SLIDER, only="crank")
    pivot_x_mm: float = number(0, "mm", "Pivot, outward",
        "How far the rocker pivot, or the cam press's upper lever pin, stands too far from the middle.", _LIMITS, _SLIDER)
    pivot_y_mm: float = number(0, "mm", "Pivot, upward",
        "How far the rocker pivot, or the cam press's lower lever pin on its slider, stands too high.", _LIMITS, _SLIDER)
    clearance_mm: float = number(0, "mm", "Joint clearance",
        "Bore minus pin diameter in each joint. Load closes it, which shortens every link.", (0, 5), (0, 0.5))
    shim_mm: float = number(0, "mm", "Shim", "A shim between this side's supports and the plate.", _LIMITS, _SLIDER)


@dataclass(frozen=True)
class Condition:
    service_hours: float = number(0, "h", "Age", "Hours of service; the wear they cause is fed back into the motion.",
        (0, 1e6), (0, 50000), common=True)
    arm_angle_deg: float = number(0, "deg", "Arm angle error", "How much too far the left arm leads.",
        (-20, 20), (-1, 1), only="crank")
    runout_mm: float = number(0, "mm", "Cam runout", "How far the cam's centre is from the shaft's: half the dial's swing.",
        (-2, 2), _SLIDER, only="cam")
    runout_angle_deg: float = number(0, "deg", "Runout direction",
        "The shaft angle at which the cam's centre points at the right roller.", (-360, 360), (0, 360), only="cam")
    lobe_height_mm: float = number(0, "mm", "Lobe height error",
        "How much too high the lobe is that meets the right roller at 90°.", (-2, 2), _SLIDER, only="cam")
    die_setting_mm: float = number(0, "mm", "Die set again",
        "How much nearer to the plate the die has been set since the press was new and exact; negative is further away.",
        _LIMITS, _SLIDER)
# fmt: on


_BAND, _BAND_SLIDER = (0, 10), (0, 0.2)


# Typical of finish-machined parts; each is named as the error that it bounds.
# fmt: off
@dataclass(frozen=True)
class Tolerances:
    lever_mm: float = number(0.02, "mm", "Lever length ±", "Of each side.", _BAND, _BAND_SLIDER, only="cam")
    roller_diameter_mm: float = number(0.01, "mm", "Roller diameter ±", "Of each side.", (0, 1), _BAND_SLIDER, only="cam")
    runout_mm: float = number(0.02, "mm", "Cam runout ±", "In any direction.", (0, 1), _BAND_SLIDER, only="cam")
    lobe_height_mm: float = number(0.02, "mm", "Lobe height ±", "Of one lobe against the other.", (0, 1), _BAND_SLIDER, only="cam")
    crank_mm: float = number(0.03, "mm", "Crank length ±", "Of each side.", _BAND, _BAND_SLIDER, only="crank")
    coupler_mm: float = number(0.05, "mm", "Coupler length ±", "Of each side.", _BAND, _BAND_SLIDER, only="crank")
    rocker_mm: float = number(0.02, "mm", "Rocker length ±", "Of each side.", _BAND, _BAND_SLIDER, only="crank")
    link_mm: float = number(0.02, "mm", "Link length ±", "Of each side.", _BAND, _BAND_SLIDER, only="crank")
    arm_angle_deg: float = number(0.05, "deg", "Arm angle ±", "Of the left arm against the right.", _BAND, (0, 0.5), only="crank")
    pivot_x_mm: float = number(0.05, "mm", "Pivot, outward ±", "Of each side.", _BAND, _BAND_SLIDER)
    pivot_y_mm: float = number(0.02, "mm", "Pivot, upward ±", "Of each side.", _BAND, _BAND_SLIDER)
    clearance_mm: float = number(0.03, "mm", "Joint clearance +", "From the design's clearance up to this much more.",
        (0, 2), _BAND_SLIDER)
    offset_mm: float = number(0, "mm", "Offset to the right ±", "How exactly the die is placed.", (0, 500), (0, 30))
    offset_back_mm: float = number(0, "mm", "Offset to the back ±", "How exactly the die is placed.", (0, 500), (0, 30))
    support_mm: float = number(0, "mm", "Support height ±",
        "Of each of the four on its own. The other tolerances move a side's front and rear support together.", (0, 1), _BAND_SLIDER)
# fmt: on
