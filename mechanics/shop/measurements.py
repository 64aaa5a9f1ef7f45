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

MM_PER_LENGTH_UNIT = {"mm": 1.0, "cm": 10.0, "um": 0.001, "m": 1000.0, "in": MM_PER_INCH, "mil": MM_PER_INCH / 1000}
N_PER_FORCE_UNIT = {
    "n": 1.0,
    "dan": 10.0,
    "kn": 1000.0,
    "lbf": UNITS["n"].metric_per_inch_unit,
    "kgf": GRAVITY_M_S2,
    "tf": 1000 * GRAVITY_M_S2,
    "gf": GRAVITY_M_S2 / 1000,
}
DEG_PER_ANGLE_UNIT = {"deg": 1.0, "rad": 180 / np.pi}
CAM_FORMS = {
    "radius": Text("Angle and radius"),
    "lift": Text("Angle and lift of the surface"),
    "roller-lift": Text("Angle and lift of the roller"),
    "xy": Text("x and y"),
}
_CURVE_POINTS = 60
_WIDEST_GAP_DEG = 20
_CONTACT_SHARE = 0.005  # of the peak force; less than this is noise
_APPROACH_SHARE = 0.015  # of the rise in force; the readings of the approach keep within it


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


def _zero_error(depth: Array, force: Array) -> tuple[float, float]:
    """What the gauge reads while the tool still approaches, and its scatter. The arrays end at the peak."""
    rise = force[-1] - force[0]
    level_rows = int((np.abs(force - force[0]) > _APPROACH_SHARE * rise).argmax())
    rows = max(level_rows // 2, 2)  # the later half may already be the foot of the curve
    if level_rows < 2 or np.ptp(depth[:rows]) <= 0 or depth[-1] <= 0:
        return 0.0, 0.0
    along, readings = depth[:rows] - depth[:rows].mean(), force[:rows]
    slope = along @ readings / (along @ along)
    if abs(slope) > 0.2 * rise / depth[-1]:  # the tool is in the board already
        return 0.0, 0.0
    level, scatter = float(np.median(readings)), float(np.std(readings - slope * along))
    is_certain = abs(level) > max(3 * np.std(readings) / np.sqrt(rows), 1e-4 * rise)
    return level if is_certain else 0.0, scatter


def _foot(depth: Array, force: Array, row: int) -> int:
    """Follows a steep rise down from that row, since in a dense record its first rows are as low as noise."""
    half_mean_slope = force[-1] / max(depth[-1] - depth[row], 1e-12) / 2
    while row and force[row] > 0 and force[row] - force[row - 1] > half_mean_slope * (depth[row] - depth[row - 1]) > 0:
        row -= 1
    return row


def _from_contact(depth: Array, force: Array) -> tuple[Array, Array, Text]:
    """For a record that begins under load: its first slope is carried back to zero force, if that is not far."""
    doubled = int((force >= min(2 * force[0], force.max())).argmax())
    missing_mm = force[0] * depth[doubled] / (force[doubled] - force[0]) if doubled else np.inf
    if missing_mm > depth[-1] / 2:
        return (
            depth,
            force,
            Text("The record begins at {force:press_n}; that is taken as first contact.", force=force[0]),
        )
    notice = Text(
        "The record begins at {force:press_n}; by its slope, contact was {depth:mm} earlier.",
        force=force[0],
        depth=missing_mm,
    )
    return np.append(0.0, depth + missing_mm), np.append(0.0, force), notice


def force_curve(depth_mm: Array, force_n: Array, *, ends_at_peak: bool = True) -> ForceCurve:
    """The way in, from where the force begins. Rigs may count either quantity negative, and record the way back."""
    if len(force_n) < 3 or not force_n.any():
        raise InputError(Text("The force column has no force."))
    notices, peak = [], int(np.abs(force_n).argmax())
    force = force_n * np.sign(force_n[peak])
    depth = (depth_mm - depth_mm[0]) * np.sign(depth_mm[peak] - depth_mm[0])
    if force_n[peak] < 0 or depth_mm[peak] < depth_mm[0]:
        notices.append(Text("The file counts force or depth negative; the sign is turned."))
    if len(force) > 10 and force[peak] > 2 * np.delete(force, peak).max():
        notices.append(
            Text("The peak of {force:press_n} is over twice any other reading; check it.", force=force[peak])
        )
    zero_error, scatter = _zero_error(depth[: peak + 1], force[: peak + 1])
    if zero_error:
        force = force - zero_error
        notices.append(
            Text("The gauge reads {force:press_n} before contact; this zero offset is taken off.", force=zero_error)
        )
    unloaded = np.flatnonzero(force[:peak] <= max(_CONTACT_SHARE * force[peak], 2 * scatter))
    first = _foot(depth[: peak + 1], force[: peak + 1], int(unloaded[-1])) if len(unloaded) else 0
    last = peak if ends_at_peak else max(int(depth.argmax()), peak)
    depth, force = depth[first : last + 1] - depth[first], force[first : last + 1].copy()
    deeper = np.append(True, depth[1:] > np.maximum.accumulate(depth)[:-1])
    # The peak counts even if the depth gauge did not move on for it.
    force[np.flatnonzero(deeper[: peak - first + 1])[-1]] = force[peak - first]
    if deeper.sum() < 2 or depth.max() < 1e-4 or force[deeper].argmax() == 0:
        raise InputError(Text("The force does not rise with depth in these columns."))
    if len(depth) < len(depth_mm):
        notices.append(
            Text(
                "{count} rows before contact or after the end of the cut are left out.",
                count=len(depth_mm) - len(depth),
            )
        )
    depth, force = depth[deeper], np.maximum(force[deeper], 0.0)
    if not len(unloaded):
        depth, force, notice = _from_contact(depth, force)
        notices.append(notice)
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


def _with_dwells(places: Array, radius_mm: Array, table_end: float) -> tuple[Array, Array, int]:
    """Fills each dwell that is given by its two ends alone, and counts them. Places are shares of the table's period.

    A dwell is a long step at the lowest or highest radius, which the flanks on both sides meet nearly level.
    What lies beyond the table's end is no dwell: the file may be cut short.
    """
    steps, rises = np.diff(places, append=places[0] + 1), np.diff(radius_mm, append=radius_mm[0])
    slopes, usual_step, tolerance_mm = np.abs(rises) / steps, np.median(steps), 2e-4 * np.ptp(radius_mm)
    is_dwell = (
        (steps > max(2.5 * usual_step, 0.01))
        & (np.abs(rises) <= tolerance_mm)
        & (np.minimum(radius_mm - radius_mm.min(), radius_mm.max() - radius_mm) <= tolerance_mm)
        & (np.maximum(np.roll(slopes, 1), np.roll(slopes, -1)) < 0.3 * slopes.max())
        & (np.abs(places - table_end) > 1e-8)
    )
    added = [
        np.linspace(start, start + step, round(step / max(usual_step, 1 / 3600)) + 1)[1:-1] % 1
        for start, step in zip(places[is_dwell], steps[is_dwell], strict=True)
    ]
    filled = np.sort(np.concatenate((places, *added)))
    return filled, np.interp(filled, places, radius_mm, period=1) if added else radius_mm, len(added)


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
    is_closed = np.ptp(angles) >= period * (1 - 1e-6)
    places, radius, dwells = _with_dwells(places, radius, -1.0 if is_closed else angles.max() / period % 1)
    if dwells:
        notices.append(Text("Steps between two equal radii are filled as dwells: {count}.", count=dwells))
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
