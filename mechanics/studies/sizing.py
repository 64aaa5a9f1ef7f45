"""The least spring and cam, the motor and flywheel, and the highest speed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import Array, scalar
from mechanics.base.rounding import rounded_down, rounded_up
from mechanics.base.search import edge
from mechanics.base.sheet import Sheet
from mechanics.base.text import Text, joined, quantity, sentences, tr
from mechanics.design import parameters
from mechanics.design.declaration import setting
from mechanics.presses.cam.checks import least_base_radius_mm
from mechanics.presses.cam.drive import CamPress
from mechanics.studies.batch import evaluate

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
FLUCTUATION = setting(
    "fluctuation_percent",
    5,
    "percent",
    "Speed fluctuation",
    "Highest minus lowest speed, over the mean.",
    (0.1, 50),
    (0.5, 20),
)
EFFICIENCY = setting(
    "efficiency_percent",
    85,
    "percent",
    "Drive efficiency",
    "Of belts and gears between motor and shaft.",
    (10, 100),
    (50, 100),
)
SETTINGS = {"cam": (SPRING_MARGIN, PRESSURE_ANGLE, FLUCTUATION, EFFICIENCY), "crank": (FLUCTUATION, EFFICIENCY)}
_SPEED, _BASE = "machine.sheets_per_hour", "cam.base_radius_mm"


@dataclass(frozen=True)
class Size:
    key: str
    label: Text
    value: float | None
    unit: str
    remark: Text
    changes: Mapping[str, float] = field(default_factory=dict)  # what adopting it sets
    limited_by: tuple[str, ...] = ()

    @property
    def value_text(self) -> str:
        return tr("no figure") if self.value is None else quantity(self.value, self.unit)


def energy_swing_j(torque_nm: Array) -> float:
    """The most energy that a flywheel gives out while the motor delivers the mean torque."""
    surplus = np.cumsum(torque_nm.mean() - torque_nm) * (2 * np.pi / len(torque_nm))
    return float(np.ptp(surplus))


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
        key = "max_pressure_angle_deg"
        return evaluate(press.design, {_BASE: radii}, [key]).figures[key] <= angle_deg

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


def highest_speed(result: Result) -> Size:
    label, (slowest, fastest) = Text("Highest speed"), parameters(result.design.mechanism)[_SPEED].limits or (0, 0)

    def titles(check_ids: tuple[str, ...]) -> Text:
        return joined(", ", *(result.check(check_id).title for check_id in check_ids))

    speeds = np.geomspace(slowest, fastest, 32)
    scan = evaluate(result.design, {_SPEED: speeds}, checked=True)
    if not scan.sound.any():
        never = tuple(check_id for check_id, margin in scan.margins.items() if not (margin >= 0).any())
        never = never or tuple(check_id for check_id, margin in scan.margins.items() if (margin < 0).any())
        return Size(
            "sheets_per_hour",
            label,
            None,
            "per_h",
            Text("At no speed do these pass: {checks}.", checks=titles(never)),
            {},
            never,
        )
    last = int(np.flatnonzero(scan.sound)[-1])
    if last == len(speeds) - 1:
        return Size("sheets_per_hour", label, fastest, "per_h", Text("No check limits it within the accepted range."))
    speed = edge(
        lambda tried: evaluate(result.design, {_SPEED: tried}, checked=True).sound,
        speeds[last],
        speeds[last + 1],
        rounds=5,
    )
    beyond = evaluate(result.design, {_SPEED: speed * 1.001}, checked=True)
    limiting = tuple(check_id for check_id, margin in beyond.margins.items() if margin[0] < 0)
    remark = Text("Every check passes up to here; limited by: {checks}.", checks=titles(limiting))
    if "life" in limiting and not result.press.life.first_worn_part.calibrated:
        remark = Text("{label} (estimate)", label=remark)
    speed = rounded_down(speed, 4)
    return Size("sheets_per_hour", label, speed, "per_h", remark, {_SPEED: speed}, limiting)


def size(result: Result, settings: Mapping[str, float] | None = None) -> list[Size]:
    """``settings`` are by the keys of SETTINGS; those left out take their defaults.

    Parts are sized for the press as drawn: a worn one cuts with less force only until its die is set again.
    """
    result = result if result.design.is_as_drawn() else analyze(result.design.as_drawn())
    given = {each.key: each.checked((settings or {}).get(each.key, each.default)) for each in SETTINGS["cam"]}
    press, sizes = result.press, []
    if isinstance(press, CamPress):
        sizes += [_spring(press, given[SPRING_MARGIN.key]), _base_radius(press, given[PRESSURE_ANGLE.key])]
    swing_j, fluctuation = energy_swing_j(result.channels["torque_nm"]), given[FLUCTUATION.key]
    power_kw = result.figures["mean_power_kw"] / (given[EFFICIENCY.key] / 100)
    motor = Text("The mean, for this drive alone and with the flywheel below; feeder and delivery come on top.")
    flywheel = Text(
        "At the main shaft, for {fluctuation:percent} and a swing of {energy:j}. On a faster shaft, divide by the ratio squared.",
        fluctuation=fluctuation,
        energy=swing_j,
    )
    return [
        *sizes,
        Size("motor_power_kw", Text("Motor power"), power_kw, "kw", motor),
        Size(
            "flywheel_kg_m2",
            Text("Flywheel inertia"),
            swing_j / (fluctuation / 100 * press.drive.speed_rad_s**2),
            "kg_m2",
            flywheel,
        ),
        highest_speed(result),
    ]


def sizing_sheet(result: Result, sizes: list[Size]) -> Sheet:
    rough = Text("The model is not valid over part of this design's turn, so power and flywheel are rough.")
    as_drawn = Text("These are for the press as drawn, without its errors and age.")
    note = sentences(
        None if result.design.is_as_drawn() else as_drawn, None if result.channels["valid"].all() else rough
    )
    return Sheet(
        Text("Sizing"),
        [Text("Figure"), Text("Value"), ""],
        [[each.label, each.value_text, each.remark] for each in sizes],
        note,
    )
