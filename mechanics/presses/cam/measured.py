"""A measured cam: smoothed to a stated tolerance, then offset by the roller."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import DesignError
from mechanics.base.text import Text

FEWEST_POINTS = 18
Points = tuple[tuple[float, float], ...]
_TABLE_STEPS = 14400


@lru_cache(maxsize=8)
def smoothed(points: Points, tolerance_mm: float) -> Callable[..., Array]:
    """The smoothest closed quintic spline that keeps within the tolerance, as a root mean square, of the points."""
    from scipy.interpolate import BSpline, splrep

    angle, radius = np.array(points).reshape(-1, 2).T
    if len(angle) < FEWEST_POINTS or (np.diff(angle, append=angle[0] + 360) <= 0).any() or radius.min() <= 0:
        message = Text(
            "cam.measured_points must hold at least {count} rising angles within one turn, each with a radius. Import a measured cam.",
            count=FEWEST_POINTS,
        )
        raise DesignError(message, "cam.profile")
    closed = np.radians(np.append(angle, angle[0] + 360)), np.append(radius, radius[0])
    knots, *_ = splrep(*closed, k=5, s=len(angle) * tolerance_mm**2, per=True, full_output=True)
    return BSpline(*knots, extrapolate="periodic")


@lru_cache(maxsize=64)
def pitch_table(
    points: Points, tolerance_mm: float, measured_on: str, roller_mm: float
) -> tuple[Array, Array, Array, Array]:
    """Shaft angle, pitch radius, tangent of the pressure angle and pitch curvature; NaN if the roller cannot reach into a hollow."""
    spline, angle = smoothed(points, tolerance_mm), np.linspace(0, 2 * np.pi, _TABLE_STEPS + 1)
    radius, rate, bend = (spline(angle, order) for order in range(3))
    offset = roller_mm if measured_on == "surface" else 0.0
    radius = radius + (roller_mm - offset)
    speed = np.hypot(radius, rate)
    curvature = polar_curvature(radius, rate, bend, speed)
    normal = (radius - 1j * rate) / speed
    centre = radius + offset * normal
    widening = np.where((1 + offset * curvature).min() > 0.01, 1 + offset * curvature, np.nan)
    slope = centre / normal
    pitch_radius = np.where(np.isnan(widening), np.nan, np.abs(centre))
    return angle + np.angle(centre), pitch_radius, slope.imag / slope.real, curvature / widening


def polar_curvature(radius: Array, rate: Array, bend: Array, speed: Array) -> Array:
    """κ = (ρ² + 2ρ'² − ρρ'')/(ρ² + ρ'²)^1.5, positive where the curve is convex; ``speed`` is √(ρ² + ρ'²).

    The radius ρ and its derivatives by the angle are in mm, and κ in 1/mm. For a circle of radius 4:

    >>> float(polar_curvature(*map(np.array, (4.0, 0.0, 0.0, 4.0))))
    0.25
    """
    squared = speed * speed
    return (squared + rate * rate - radius * bend) / (squared * speed)
