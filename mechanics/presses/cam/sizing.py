"""The least spring and the least base radius of a cam press."""

from collections.abc import Mapping

import numpy as np

from mechanics.base.arrays import Array, scalar
from mechanics.base.rounding import rounded_up
from mechanics.base.search import edge
from mechanics.base.text import Text
from mechanics.design import parameters
from mechanics.design.declaration import setting
from mechanics.presses.cam.checks import least_base_radius_mm
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.size import Size
from mechanics.stages.obstacles import clear_of, motion_obstacles

_BASE = "cam.base_radius_mm"
SPRING_MARGIN = setting(
    "spring_margin_percent",
    20,
    "percent",
    "Spring margin",
    "How much more spring than is just needed.",
    (0, 500),
    (0, 100),
)
PRESSURE_ANGLE = setting(
    "pressure_angle_deg", 30, "deg", "Pressure angle", "The largest pressure angle wanted.", (5, 80), (15, 50)
)


def _spring(press: CamPress, margin_percent: float) -> Size:
    label = Text("Least spring preload")
    if press.drive.unbounded:
        return Size("spring_preload_n", label, None, "n", Text("No spring can follow an unbounded acceleration."))
    preload = rounded_up(press.least_preload_n(margin_percent / 100), 4)
    remark = Text("The spring then exceeds what is needed by {margin:percent} at every angle.", margin=margin_percent)
    return Size("spring_preload_n", label, preload, "n", remark, {"cam.spring_preload_n": preload})


def _base_radius(press: CamPress, angle_deg: float) -> Size:
    label, (smallest, largest) = Text("Least base radius"), parameters("cam")[_BASE].limits or (0, 0)

    def works(radii: Array) -> Array:
        tried = CamPress(press.design.with_unchecked({_BASE: radii.reshape(-1, 1, 1)}), press.angle_rad)
        with np.errstate(all="ignore"):  # a cam that cannot be built gives NaN, and does not work
            return clear_of(motion_obstacles(tried), len(radii)) & (
                np.ravel(tried.drive.max_pressure_angle_deg) <= angle_deg
            )

    if press.design.cam.profile == "law":
        radius = scalar(least_base_radius_mm(press, angle_deg))
    else:
        radius = (
            edge(works, largest, smallest, rounds=8)
            if press.design.cam.profile == "ellipse" and works(np.array([largest]))[0]
            else np.inf
        )
    if radius > largest:
        return Size("base_radius_mm", label, None, "mm", Text("No base radius gives this pressure angle."))
    if radius <= smallest:
        return Size("base_radius_mm", label, None, "mm", Text("Any base radius keeps within this pressure angle."))
    radius = rounded_up(radius, 4)
    return Size(
        "base_radius_mm",
        label,
        radius,
        "mm",
        Text("For a pressure angle of {angle:deg}.", angle=angle_deg),
        {_BASE: radius},
    )


def sizes(press: CamPress, settings: Mapping[str, float]) -> list[Size]:
    return [_spring(press, settings[SPRING_MARGIN.key]), _base_radius(press, settings[PRESSURE_ANGLE.key])]
