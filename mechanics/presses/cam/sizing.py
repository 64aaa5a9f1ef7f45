"""The least spring and the least base radius of a cam press."""

from collections.abc import Mapping

import numpy as np

from mechanics.base.arrays import Array, scalar
from mechanics.base.rounding import rounded_up
from mechanics.base.search import edge
from mechanics.base.text import Text, sentences
from mechanics.checks import springs
from mechanics.design import parameters
from mechanics.design.declaration import setting
from mechanics.presses.cam.checks import least_base_radius_mm
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.size import LEAST_SPRING, Size
from mechanics.stages.obstacles import clear_of, motion_obstacles

_BASE, _SPRING = "cam.base_radius_mm", "cam.spring_preload_n"
SPRING_MARGIN = setting(
    "spring_margin_percent",
    round(100 * springs.SPRING_MARGIN),
    "percent",
    "Spring margin",
    "How much more spring than is just needed.",
    (0, 500),
    (0, 100),
)
PRESSURE_ANGLE = setting(
    "pressure_angle_deg", 30, "deg", "Pressure angle", "The largest pressure angle wanted.", (5, 80), (15, 50)
)


def _least_on_a_twisting_shaft_n(press: CamPress, rigid_n: float, margin_percent: float) -> float | None:
    """The spring twists the shaft too, so what is needed depends on what is fitted, and is found by trial."""

    def works(preloads: Array) -> Array:
        tried = CamPress(press.design.with_unchecked({_SPRING: preloads.reshape(-1, 1, 1)}), press.angle_rad)
        with np.errstate(all="ignore"):  # without a steady motion there may be NaN, which does not work
            enough = springs.SpringNeed(tried.elastic_loads, margin_percent).used <= 1
            return np.ravel(np.logical_and(tried.twist.is_steady, enough))

    if works(np.array([rigid_n]))[0]:
        return rigid_n
    preloads = rigid_n + np.append(0, np.geomspace(1, 10 * rigid_n + 10_000, 24))
    first = int(works(preloads).argmax())
    return rounded_up(edge(works, preloads[first], preloads[first - 1], rounds=4), 4) if first else None


def _spring(press: CamPress, wanted_percent: float) -> Size:
    label = Text("Least spring preload")
    if press.drive.unbounded:
        return Size(LEAST_SPRING, label, None, "n", Text("No spring can follow an unbounded acceleration."))
    margin_percent = max(wanted_percent, press.design.limits.spring_reserve_percent)
    rigid_n = rounded_up(press.least_preload_n(margin_percent / 100), 4)
    preload = _least_on_a_twisting_shaft_n(press, rigid_n, margin_percent)
    if preload is None:
        remark = Text(
            "A rigid shaft would need {preload:n}, but on the twisting shaft no spring keeps the rollers steadily on the cam at this speed.",
            preload=rigid_n,
        )
        return Size(LEAST_SPRING, label, None, "n", remark, limited_by=("vibration",))
    remark = sentences(
        Text(
            "For {margin:percent} more than is needed at every angle, with the shaft's twist counted.",
            margin=margin_percent,
        ),
        Text("With less margin, the checks would warn.") if margin_percent > wanted_percent else None,
    )
    return Size(LEAST_SPRING, label, preload, "n", remark, {_SPRING: preload})


def _base_radius(press: CamPress, angle_deg: float) -> Size:
    label, (smallest, largest) = Text("Least base radius"), parameters("cam")[_BASE].limits or (0, 0)

    def works(radii: Array) -> Array:
        tried = CamPress(press.design.with_unchecked({_BASE: radii.reshape(-1, 1, 1)}), press.angle_rad)
        with np.errstate(all="ignore"):  # a cam that cannot be built gives NaN, and does not work
            return clear_of(motion_obstacles(tried), len(radii)) & (
                np.ravel(tried.drive.max_pressure_angle_deg) <= angle_deg
            )

    if press.drive.motion.lift_is_given:
        radius = scalar(least_base_radius_mm(press, angle_deg))
    else:
        radius = (
            edge(works, largest, smallest, rounds=8)
            if press.drive.motion.scales and works(np.array([largest]))[0]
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
