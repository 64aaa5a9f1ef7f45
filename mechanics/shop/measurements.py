"""From two measured columns to what a design keeps: a force-depth curve, or a cam's outline."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.base.units import GRAVITY_M_S2, MM_PER_INCH, UNITS
from mechanics.design import Design
from mechanics.design.declaration import MOST_TABLE_ROWS
from mechanics.presses.cam.measured import FEWEST_POINTS, smoothed

MM_PER_LENGTH_UNIT = {"mm": 1.0, "um": 0.001, "m": 1000.0, "in": MM_PER_INCH}
N_PER_FORCE_UNIT = {"n": 1.0, "kn": 1000.0, "lbf": UNITS["n"].metric_per_inch_unit, "kgf": GRAVITY_M_S2}
CAM_FORMS = {
    "radius": Text("Angle and radius"),
    "lift": Text("Angle and lift of the surface"),
    "roller-lift": Text("Angle and lift of the roller"),
    "xy": Text("x and y"),
}
_CURVE_POINTS = 60
_WIDEST_GAP_DEG = 20


@dataclass(frozen=True)
class ForceCurve:
    """From zero depth and force."""

    depth_mm: Array
    force_n: Array
    notices: list[Text]

    def values(self, *, sets_thickness: bool, sets_force: bool) -> dict[str, Any]:
        values: dict[str, Any] = {
            "job.force_curve": np.column_stack((self.depth_mm.round(9), self.force_n.round(6))).tolist()
        }
        if sets_thickness:
            values["job.board_thickness_mm"] = round(float(self.depth_mm[-1]), 4)
        if sets_force:
            values["job.force_kn"] = round(float(self.force_n.max()) / 1000, 4)
        return values


def force_curve(depth_mm: Array, force_n: Array, *, ends_at_peak: bool = True) -> ForceCurve:
    """The way in, from where the force begins. Rigs may count either quantity negative, and record the way back."""
    if len(force_n) < 3 or not force_n.any():
        raise InputError(Text("The force column has no force."))
    notices, peak = [], int(np.abs(force_n).argmax())
    force = force_n * np.sign(force_n[peak])
    depth = (depth_mm - depth_mm[0]) * np.sign(depth_mm[peak] - depth_mm[0])
    if force_n[peak] < 0 or depth_mm[peak] < depth_mm[0]:
        notices.append(Text("The file counts force or depth negative; the sign is turned."))
    unloaded = np.flatnonzero(force[:peak] <= 0.005 * force[peak])
    first = unloaded[-1] if len(unloaded) else 0
    last = peak if ends_at_peak else int(depth.argmax())
    depth, force = depth[first : last + 1] - depth[first], force[first : last + 1]
    deeper = np.append(True, depth[1:] > np.maximum.accumulate(depth)[:-1]) if len(depth) else np.zeros(0, dtype=bool)
    if deeper.sum() < 2 or depth.max() < 1e-4 or force[deeper][1:].max() <= 0:
        raise InputError(Text("The force does not rise with depth in these columns."))
    if len(depth) < len(depth_mm):
        notices.append(
            Text(
                "{count} rows before contact or after the end of the cut are left out.",
                count=len(depth_mm) - len(depth),
            )
        )
    depth, force = depth[deeper], np.maximum(force[deeper], 0.0)
    kept = (
        np.unique(np.append(np.linspace(0, depth[-1], _CURVE_POINTS), depth[force.argmax()]).round(8))
        if len(depth) > _CURVE_POINTS
        else depth
    )
    return ForceCurve(kept, np.append(0.0, np.interp(kept[1:], depth, force)), notices)


@dataclass(frozen=True)
class CamOutline:
    """Radius against the shaft angle at which each point faces right, with the lobes at 90° and 270°."""

    angle_deg: Array
    radius_mm: Array
    measured_on: str
    notices: list[Text]

    def values(self, smoothing_mm: float, *, sets_dimensions: bool) -> dict[str, Any]:
        points = tuple(zip(self.angle_deg.tolist(), self.radius_mm.tolist(), strict=True))
        values = {
            "cam.profile": "measured",
            "cam.measured_points": points,
            "cam.measured_on": self.measured_on,
            "cam.smoothing_mm": smoothing_mm,
        }
        if sets_dimensions:
            radius = smoothed(points, smoothing_mm)(np.linspace(0, 2 * np.pi, 7200))
            values |= {
                "cam.base_radius_mm": round(float(radius.min()), 4),
                "cam.lift_mm": round(float(np.ptp(radius)), 4),
            }
        return values

    def residual_mm(self, design: Design) -> Array:
        """Measured minus smoothed, for a design that has taken this outline."""
        return self.radius_mm - smoothed(design.cam.measured_points, design.cam.smoothing_mm)(
            np.radians(self.angle_deg)
        )


def likely_period(angles: Array) -> float:
    """The span of the table's angles after which it repeats."""
    return next((period for period in (2 * np.pi, 180.0, 360.0) if np.ptp(angles) <= period * 1.001), 720.0)


def cam_from_columns(
    design: Design,
    form: str,
    first: Array,
    second: Array,
    mm_per_unit: float | None,
    period: float,
    *,
    mirrored: bool = False,
) -> CamOutline:
    """``form`` is a key of CAM_FORMS. Without a unit, a lift is scaled to the design's. Lift stands on the design's base radius."""
    sense = -1 if mirrored else 1
    if form in ("xy", "radius"):
        if mm_per_unit is None:
            raise InputError(Text("Only a lift can be scaled to the design's; choose a unit."))
        if form == "xy":
            return cam_outline(-sense * np.degrees(np.arctan2(second, first)), np.hypot(first, second) * mm_per_unit)
        return cam_outline(sense * first, second * mm_per_unit, period)
    lift = (
        second * mm_per_unit
        if mm_per_unit
        else (second - second.min()) * design.cam.lift_mm / max(np.ptp(second), 1e-12)
    )
    return cam_outline(
        sense * first, design.cam.base_radius_mm + lift, period, "roller" if form == "roller-lift" else "surface"
    )


def cam_outline(angles: Array, radius_mm: Array, period: float = 360.0, measured_on: str = "surface") -> CamOutline:
    """``angles`` run as the shaft turns. A table of one lobe is repeated for the other."""
    if len(angles) < FEWEST_POINTS or radius_mm.min() <= 0 or np.ptp(radius_mm) < 0.5:
        raise InputError(
            Text("A cam needs at least {count} points, with radii above zero that rise and fall.", count=FEWEST_POINTS)
        )
    notices = []
    places, index = np.unique((angles / period % 1).round(9) % 1, return_inverse=True)
    radius = np.bincount(index, radius_mm) / np.bincount(index)
    if (mismatch := 2 * np.abs(radius_mm - radius[index]).max()) > 1e-4:
        notices.append(
            Text(
                "Where an angle comes twice, as at the ends, the values differ by {gap:mm}; their mean is taken.",
                gap=mismatch,
            )
        )
    harmonics = np.fft.rfft(np.interp(np.arange(1440) / 1440, places, radius, period=1))
    lobes = 1 + int(np.abs(harmonics[1:12]).argmax())
    if lobes > 2:
        raise InputError(Text("This outline has {count} lobes; the press's cam has two.", count=lobes))
    angle_deg = (
        places * 180 * lobes + np.angle(-harmonics[lobes], deg=True) / 2
    )  # the least turn that puts a lobe at 90°
    if lobes == 1:
        notices.append(Text("The table holds one lobe; it is fitted into half a turn and repeated for the other."))
        angle_deg, radius = np.append(angle_deg, angle_deg + 180), np.tile(radius, 2)
    angle_deg, order = np.unique(angle_deg.round(5) % 360, return_index=True)
    if (gap := np.diff(angle_deg, append=angle_deg[0] + 360).max()) > _WIDEST_GAP_DEG:
        raise InputError(
            Text(
                "The points leave {gap:deg} of the cam unmeasured. Check the columns and the angle of a whole table.",
                gap=gap,
            )
        )
    every = -(-len(angle_deg) // MOST_TABLE_ROWS)
    if every > 1:
        notices.append(Text("One point in {count} is kept.", count=every))
    return CamOutline(angle_deg[::every].round(5), radius[order][::every].round(6), measured_on, notices)
