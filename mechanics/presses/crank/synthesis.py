"""Dimensions of a crank press from what it should do. The formulas take numbers or batches."""

import numpy as np

from mechanics.base.arrays import Number
from mechanics.base.errors import DesignError, InputError
from mechanics.base.rounding import rounded_down
from mechanics.base.text import Name, Text
from mechanics.design import Design
from mechanics.design.declaration import setting


def closing_dimensions(
    half_span_mm: Number, pivot_height_mm: Number, rocker_mm: Number, crank_mm: Number
) -> tuple[Number, Number]:
    """The coupler and the arm angle (degrees) with which both rockers stand vertical together at the top.

    The knee then stands at the half span a and the height h of pivot plus rocker, with crank and coupler in line:
    coupler = √(a² + h²) − crank, and arm angle = 180° − 2 atan(h/a). For Pasika and Vlakh's press:

    >>> [round(float(value), 2) for value in closing_dimensions(300, 93.205, 80, 40)]
    [306.41, 120.0]
    """
    knee_height = pivot_height_mm + rocker_mm
    return np.hypot(half_span_mm, knee_height) - crank_mm, 180 - 2 * np.degrees(np.arctan2(knee_height, half_span_mm))


def stroke_of_swing_mm(rocker_mm: Number, link_mm: Number, swing_deg: Number) -> Number:
    """The plate's stroke when the rocker swings that far from the vertical: l₃ (1 − cos ψ) + l₄ − √(l₄² − l₃² sin²ψ).

    l₃ is the rocker, l₄ the link and ψ the swing. It is NaN where the link cannot reach.

    >>> round(float(stroke_of_swing_mm(80, 160, 60)), 3)
    55.778
    """
    swing = np.radians(swing_deg)
    return rocker_mm * (1 - np.cos(swing)) + link_mm - np.sqrt(link_mm**2 - (rocker_mm * np.sin(swing)) ** 2)


def swing_of_stroke_deg(rocker_mm: Number, link_mm: Number, stroke_mm: Number) -> Number:
    """By the cosine rule in the toggle's triangle at the bottom; NaN if no swing gives that stroke.

    cos ψ = (l₃² + d² − l₄²)/(2 l₃ d), with the rocker l₃, the link l₄, and d = l₃ + l₄ − stroke.

    >>> round(float(swing_of_stroke_deg(80, 80, 80)), 6)
    60.0
    """
    reach = rocker_mm + link_mm - stroke_mm
    cosine = (rocker_mm**2 + reach**2 - link_mm**2) / (2 * rocker_mm * reach)
    link_points_up = (reach > 0) & (reach > rocker_mm * cosine)
    return np.degrees(np.arccos(np.where(link_points_up, cosine, np.nan)))


def equal_time_pivot_mm(half_span_mm: Number, rocker_mm: Number, swing_deg: Number) -> Number:
    """b = a tan(ψ/2) − l₃ puts both ends of the knee's swing on one line through the shaft (Pasika and Vlakh).

    Forward and return then take equal times. b is the pivot's height, a the half span, ψ the swing and l₃ the rocker.

    >>> round(float(equal_time_pivot_mm(300, 80, 60)), 1)
    93.2
    """
    return half_span_mm * np.tan(np.radians(swing_deg) / 2) - rocker_mm


def lengths_for(
    half_span_mm: Number, rocker_mm: Number, swing_deg: Number, pivot_height_mm: Number
) -> dict[str, Number]:
    """For any pivot height, the crank, coupler and arm angle that give this swing and close both toggles together."""
    pivot = half_span_mm + 1j * pivot_height_mm
    at_top, at_bottom = (np.abs(pivot + 1j * rocker_mm * np.exp(1j * np.radians(swing))) for swing in (0.0, swing_deg))
    # The knee must stay on the same side of the line from shaft to pivot, or the crank would reach another position.
    crank = np.where(np.radians(swing_deg) < np.pi / 2 + np.angle(pivot), (at_top - at_bottom) / 2, np.nan)
    coupler, arm_angle = closing_dimensions(half_span_mm, pivot_height_mm, rocker_mm, crank)
    return {
        "crank.crank_mm": crank,
        "crank.coupler_mm": coupler,
        "crank.arm_angle_deg": arm_angle,
    }


def synthesized_lengths(
    half_span_mm: Number, rocker_mm: Number, swing_deg: Number, *, straight: bool = False
) -> dict[str, Number]:
    """The broken crank with equal forward and return times, or the straight crank that does the same job."""
    pivot = -rocker_mm if straight else equal_time_pivot_mm(half_span_mm, rocker_mm, swing_deg)
    return {"crank.pivot_height_mm": pivot} | lengths_for(half_span_mm, rocker_mm, swing_deg, pivot)


SWING = setting("swing_deg", 60, "deg", "Swing", "How far each rocker swings from the vertical.", (1, 120), (15, 85))
STROKE = setting("stroke_mm", 80, "mm", "Stroke", "How far the plate travels.", (1, 2000), (20, 200))
FREE_LENGTHS = ("crank.half_span_mm", "crank.rocker_mm", "crank.link_mm")
FOLLOWING_LENGTHS = ("crank.pivot_height_mm", "crank.crank_mm", "crank.coupler_mm", "crank.arm_angle_deg")


def is_straight(design: Design) -> bool:
    return design.crank.arm_angle_deg == 180


def synthesize(
    design: Design, *, swing_deg: float | None = None, stroke_mm: float | None = None, straight: bool = False
) -> Design:
    """The design with its pivot height, crank, coupler and arm angle derived from span, rocker, link and swing or stroke."""
    if (swing_deg is None) == (stroke_mm is None):
        raise InputError(Text("Give either the swing or the stroke."))
    rocker, link = design.crank.rocker_mm, design.crank.link_mm
    # A link shorter than the rocker lies flat, and can go no further, before the rocker does.
    most_swing = float(np.degrees(np.arcsin(link / rocker))) - 0.01 if link <= rocker else 120.0
    if swing_deg is None:
        declared, given, most = STROKE, STROKE.checked(stroke_mm), float(stroke_of_swing_mm(rocker, link, most_swing))
    else:
        declared, given, most = SWING, SWING.checked(swing_deg), most_swing
    if given > most:
        message = Text(
            "{name} is {value}, but with this rocker and link it works {range}.",
            name=Name(declared.label, declared.key, both=True),
            value=declared.refused_text(given, 1.0, most),
            range=declared.range_text(1.0, rounded_down(most, 4)),
        )
        raise DesignError(message, declared.key)
    swing = given if declared is SWING else swing_of_stroke_deg(rocker, link, given)
    lengths = synthesized_lengths(design.crank.half_span_mm, rocker, swing, straight=straight)
    if np.isnan(lengths["crank.crank_mm"]):
        raise DesignError(
            Text("No crank gives this swing with these lengths. Shorten the stroke or the rocker."), declared.key
        )
    return design.with_values({key: round(float(value), 8) for key, value in lengths.items()})
