"""The crank press by school trigonometry, and a search over it. Nothing here comes from the solver.

Lengths are in mm. Each side is worked out as if it were the right one; the left is its mirror image.
"""

import math

import numpy as np
from scipy.optimize import minimize

# fmt: off
PRESET = {"half_span_mm": 450, "pivot_height_mm": 10.084, "crank_mm": 56.569, "coupler_mm": 424.502,
          "rocker_mm": 160, "link_mm": 160, "arm_angle_deg": 138.59}
# fmt: on


def closed_press(half_span, pivot_height, rocker, link, swing_deg):
    """The press whose rockers swing that far inward from the vertical, and stand vertical together."""
    swing = math.radians(swing_deg)
    far = math.hypot(half_span, pivot_height + rocker)
    near = math.hypot(half_span - rocker * math.sin(swing), pivot_height + rocker * math.cos(swing))
    arm_angle = 180 - 2 * math.degrees(math.atan2(pivot_height + rocker, half_span))
    lengths = (half_span, pivot_height, (far - near) / 2, (far + near) / 2, rocker, link, arm_angle)
    return dict(zip(PRESET, lengths, strict=True))


def equal_time_press(half_span, rocker, link, swing_deg):
    """Pasika and Vlakh's press: both ends of the knee's swing lie on one line through the shaft."""
    return closed_press(half_span, half_span * math.tan(math.radians(swing_deg / 2)) - rocker, rocker, link, swing_deg)


def as_changes(press):
    return {f"crank.{name}": value for name, value in press.items()}


def angle_between(first, second, opposite):
    """The cosine rule."""
    return np.arccos(np.clip((first**2 + second**2 - opposite**2) / (2 * first * second), -1, 1))


def swing_for_stroke_deg(rocker, link, stroke):
    return math.degrees(angle_between(rocker, rocker + link - stroke, link))


def _height(press, errors, arm_rad):
    crank, coupler, rocker, link = (
        press[name] + errors.get(name, 0) for name in ("crank_mm", "coupler_mm", "rocker_mm", "link_mm")
    )
    pivot_x = press["half_span_mm"] + errors.get("pivot_x_mm", 0)
    pivot_y = press["pivot_height_mm"] + errors.get("pivot_y_mm", 0)
    back_x, back_y = crank * np.cos(arm_rad) - pivot_x, crank * np.sin(arm_rad) - pivot_y
    rocker_rad = np.arctan2(back_y, back_x) - angle_between(rocker, np.hypot(back_x, back_y), coupler)
    knee_x, knee_y = pivot_x + rocker * np.cos(rocker_rad), pivot_y + rocker * np.sin(rocker_rad)
    return knee_y + np.sqrt(np.maximum(link**2 - (press["half_span_mm"] - knee_x) ** 2, 0))


def heights(press, left=None, right=None, arm_error_deg=0, steps=1440):
    """Of the left and right upper pins over a turn. The right crank is stretched in line at 180°."""
    span, pivot = press["half_span_mm"], press["pivot_height_mm"]
    reach = press["crank_mm"] + press["coupler_mm"]
    stretched = math.atan2(pivot, span) + angle_between(math.hypot(span, pivot), reach, press["rocker_mm"])
    right_arm = stretched - math.pi + np.arange(steps) * 2 * math.pi / steps
    left_arm = right_arm + math.radians(press["arm_angle_deg"] + arm_error_deg)
    return _height(press, left or {}, math.pi - left_arm), _height(press, right or {}, right_arm)


def stroke(press):
    return np.ptp(heights(press)[1])


def largest_skew(press):
    left, right = heights(press)
    return np.abs(right - left).max()


def skew_at_top(press, **errors):
    left, right = heights(press, **errors)
    return (right - left)[np.argmax(left + right)]


def least_transmission_deg(press):
    """It is least with the crank along the line from shaft to pivot."""
    ground = math.hypot(press["half_span_mm"], press["pivot_height_mm"])
    diagonals = ground + np.array([-1, 1]) * press["crank_mm"]
    angles = np.degrees(angle_between(press["coupler_mm"], press["rocker_mm"], diagonals))
    return np.minimum(angles, 180 - angles).min()


def least_skew(pivots, rockers, links):
    """Within these bounds, for the published span and stroke, transmission over 40° and the link within 60°."""

    def press(lengths):
        pivot, rocker, link = lengths
        return closed_press(300, pivot, rocker, link, swing_for_stroke_deg(rocker, link, 80))

    def margins(lengths):
        _, rocker, link = lengths
        lean = rocker * math.sin(math.radians(swing_for_stroke_deg(rocker, link, 80))) / link
        return [least_transmission_deg(press(lengths)) - 40, 100 * (math.sin(math.radians(60)) - lean)]

    searches = [
        minimize(
            lambda lengths: largest_skew(press(lengths)),
            [pivot, np.mean(rockers), np.mean(links)],
            method="SLSQP",
            bounds=[pivots, rockers, links],
            constraints={"type": "ineq", "fun": margins},
            options={"ftol": 1e-9},
        )
        for pivot in (-50, 50, 150)
    ]
    return min(found.fun for found in searches if min(margins(found.x)) > -1e-5)
