"""The path of a roller's centre around the cam, and the cam's true surface.

At shaft angle φ the right roller meets the cam in the direction −φ of the cam's own frame.
"""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, is_set, pair, vector
from mechanics.base.lazy import lazy
from mechanics.design.cam import Cam
from mechanics.formulas.bars import Moving
from mechanics.formulas.laws import Law
from mechanics.presses.cam.measured import pitch_table, polar_curvature
from mechanics.stages.whole_turn import kept_for_a_whole_turn

_MOST_NEWTON_STEPS = 60


@dataclass(frozen=True)
class Pitch:
    """The pitch curve: the distance of the roller's centre from the shaft."""

    radius: Moving
    direction: Array  # +1 outward, −1 inward; at rest, that of the last motion

    @lazy
    def speed_mm(self) -> Array:
        """Length of the pitch curve per radian of the shaft."""
        return np.sqrt(self.radius.value**2 + self.radius.rate**2)

    @lazy
    def cos_pressure(self) -> Array:
        return self.radius.value / self.speed_mm

    @lazy
    def sin_pressure(self) -> Array:
        return self.radius.rate / self.speed_mm

    @lazy
    def pressure_angle_deg(self) -> Array:
        return np.degrees(np.arcsin(self.sin_pressure))

    @lazy
    def curvature_per_mm(self) -> Array:
        return polar_curvature(self.radius.value, self.radius.rate, self.radius.acceleration, self.speed_mm)

    def offset_point(self, inward_mm: Number) -> Array:
        """The point that far along the normal from the right roller's centre, in the fixed frame.

        With the roller's radius this is the contact point, so it traces the envelope of the roller.
        """
        return self.radius.value - inward_mm * vector(self.cos_pressure, self.sin_pressure)


def in_cam_frame(point: Array, angle_rad: Array) -> Array:
    return point * np.exp(-1j * angle_rad)


@kept_for_a_whole_turn
def _fold(angle_rad: Array) -> tuple[Array, Array]:
    """The angle from the nearest bottom, 0 to π/2, and whether the roller is on its way out."""
    # In quarter turns and rounded, so that both lobes put the top and the bottom on the same side of a step.
    quarters = np.round(angle_rad * (2 / np.pi), 12) % 2
    return (1 - np.abs(quarters - 1)) * (np.pi / 2), np.where(quarters <= 1, 1.0, -1.0)


@kept_for_a_whole_turn
def _unit_lift(
    angle_rad: Array, rise: Law, back: Law, top_deg: Number, bottom_deg: Number
) -> tuple[Moving, Array, Number]:
    """A unit lift by those laws and with those dwells, with rates per rise; its direction; and the angle of a rise."""
    from_bottom, direction = _fold(angle_rad)
    rise_rad = np.radians(90 - (top_deg + bottom_deg) / 2)
    progress = (from_bottom - np.radians(bottom_deg) / 2) / rise_rad
    k = np.minimum(np.maximum(progress, 0.0), 1.0)
    curves = rise.curves(k)[:3]
    if back is not rise:
        s, b, c = (np.where(direction > 0, *both) for both in zip(curves, back.curves(k)[:3], strict=True))
    else:
        s, b, c = curves
    if is_set(top_deg + bottom_deg):
        at_bottom, at_top = progress < -1e-9, progress > 1 + 1e-9
        b, c = (np.where(at_bottom | at_top, 0.0, curve) for curve in (b, c))
        direction = np.where(at_bottom, -1.0, np.where(at_top, 1.0, direction))
    return Moving(s, b * direction, c), direction, rise_rad


def by_laws(cam: Cam, rise: Law, back: Law, angle_rad: Array) -> Pitch:
    unit, direction, rise_rad = _unit_lift(angle_rad, rise, back, cam.top_dwell_deg, cam.bottom_dwell_deg)
    radius = Moving(
        cam.base_radius_mm + cam.roller_radius_mm + cam.lift_mm * unit.value,
        unit.rate * (cam.lift_mm / rise_rad),
        unit.acceleration * (cam.lift_mm / rise_rad**2),
    )
    return Pitch(radius, direction)


def by_ellipse(cam: Cam, angle_rad: Array) -> Pitch:
    """The offset curve of the ellipse, through its support function p(n): the tangent's distance from the centre."""
    from_bottom, direction = _fold(angle_rad)
    short, long, roller = cam.base_radius_mm, cam.base_radius_mm + cam.lift_mm, cam.roller_radius_mm
    normal = np.arctan2(((short + roller) / (long + roller)) ** 2 * np.sin(from_bottom), np.cos(from_bottom))
    low, high = np.zeros_like(normal), np.full_like(normal, np.pi / 2)
    for _ in range(_MOST_NEWTON_STEPS):
        sine, cosine = np.sin(normal), np.cos(normal)
        on_ellipse = np.sqrt((short * cosine) ** 2 + (long * sine) ** 2)
        support, sideways = on_ellipse + roller, (long**2 - short**2) * sine * cosine / on_ellipse
        curvature_radius = (short * long / on_ellipse) ** 2 / on_ellipse + roller
        squared = support**2 + sideways**2
        miss = normal + np.arctan(sideways / support) - from_bottom
        unsettled = np.abs(miss) > 1e-12
        if not unsettled.any():
            break
        low, high = np.where(miss < 0, normal, low), np.where(miss > 0, normal, high)
        newton = normal - miss * squared / (support * curvature_radius)
        normal = np.where((newton >= low) & (newton <= high) | ~unsettled, newton, (low + high) / 2)
    radius = np.sqrt(squared)
    return Pitch(radius_from_geometry(radius, direction * sideways / support, 1 / curvature_radius), direction)


def radius_from_geometry(radius_mm: Array, tan_pressure: Array, curvature_per_mm: Array) -> Moving:
    """The pitch radius ρ with its derivatives: ρ' = ρ tan α and ρ'' = ρ (2 sec²α − 1 − κ ρ sec³α).

    α is the pressure angle and κ the pitch curve's curvature. A circle has neither rate nor acceleration:

    >>> circle = radius_from_geometry(np.array(4.0), np.array(0.0), np.array(1 / 4))
    >>> float(circle.rate), float(circle.acceleration)
    (0.0, 0.0)
    """
    secant_squared = 1 + tan_pressure**2
    bend = 2 * secant_squared - 1 - curvature_per_mm * radius_mm * secant_squared * np.sqrt(secant_squared)
    return Moving(radius_mm, radius_mm * tan_pressure, radius_mm * bend)


def by_measurement(cam: Cam, angle_rad: Array) -> Pitch:
    """The lobes may differ, so each side has its own row."""
    at_sides = angle_rad + pair(np.pi, 0.0)
    smoothing, roller = np.broadcast_arrays(cam.smoothing_mm, cam.roller_radius_mm)
    curves = np.empty((3, *np.broadcast_shapes(smoothing.shape, at_sides.shape)))
    for index in np.ndindex(smoothing.shape):
        angles, *tables = pitch_table(
            cam.measured_points, float(smoothing[index]), cam.measured_on, float(roller[index])
        )
        for curve, table in zip(curves, tables, strict=True):
            curve[index[:-2]] = np.interp((at_sides - angles[0]) % (2 * np.pi) + angles[0], angles, table)
    return Pitch(radius_from_geometry(*curves), np.where(curves[1] < 0, -1.0, 1.0))
