"""The least spring and cam, the motor and flywheel, and the highest speed."""

from collections.abc import Mapping

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import Array
from mechanics.base.rounding import rounded_down
from mechanics.base.search import edge
from mechanics.base.sheet import Sheet
from mechanics.base.text import Text, joined, sentences
from mechanics.design import parameters
from mechanics.design.declaration import Parameter, setting
from mechanics.presses import ByPress
from mechanics.presses.size import Size
from mechanics.studies.batch import evaluate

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
SETTINGS = ByPress(lambda record: (*record.size_settings, FLUCTUATION, EFFICIENCY))
_SPEED = "machine.sheets_per_hour"


def every_setting() -> list[Parameter]:
    """Of all presses. One that a press has no use for is checked, and then has no effect."""
    return list({each.key: each for settings in SETTINGS.values() for each in settings}.values())


def energy_swing_j(torque_nm: Array) -> float:
    """The most energy that a flywheel gives out while the motor delivers the mean torque.

    ΔE is the highest minus the lowest value of ∫(mean T − T) dφ. The torque T is given at equal steps of the shaft
    angle φ over one whole turn. A torque of 100 sin φ N·m swings by 200 J:

    >>> round(energy_swing_j(100 * np.sin(np.radians(np.arange(360)))), 1)
    200.0
    """
    surplus = np.cumsum(torque_nm.mean() - torque_nm) * (2 * np.pi / len(torque_nm))
    return float(np.ptp(surplus))


def flywheel_kg_m2(swing_j: float, fluctuation: float, speed_rad_s: float) -> float:
    """The inertia that keeps the speed within its fluctuation: J = ΔE/(δ ω²).

    ΔE is the energy swing, ω the mean of the highest and lowest speed, and δ their difference over ω. It holds for a
    small δ, as the torque is found at constant speed. From 10.5 to 9.5 rad/s, 20 kg·m² give out 200 J:

    >>> round(flywheel_kg_m2(200, 0.1, 10), 6)
    20.0
    """
    return swing_j / (fluctuation * speed_rad_s**2)


def highest_speed(result: Result) -> Size:
    """The highest speed, in sheets per hour, at which no check warns or fails.

    The accepted range is scanned at 32 speeds and the last edge refined, so a narrower band of sound speeds is missed.
    """
    label = Text("Highest speed")
    slowest, fastest = parameters(result.design.mechanism)[_SPEED].limits or (0, 0)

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
    given = {each.key: each.checked((settings or {}).get(each.key, each.default)) for each in every_setting()}
    press = result.press
    swing_j = energy_swing_j(result.channels["torque_nm"])
    fluctuation = given[FLUCTUATION.key]
    power_kw = result.figures["mean_power_kw"] / (given[EFFICIENCY.key] / 100)
    motor = Text("The mean, for this drive alone and with the flywheel below; feeder and delivery come on top.")
    flywheel = Text(
        "At the main shaft, for {fluctuation:percent} and a swing of {energy:j}. On a faster shaft, divide by the ratio squared.",
        fluctuation=fluctuation,
        energy=swing_j,
    )
    return [
        *result.record.sizes(press, given),
        Size("motor_power_kw", Text("Motor power"), power_kw, "kw", motor),
        Size(
            "flywheel_kg_m2",
            Text("Flywheel inertia"),
            flywheel_kg_m2(swing_j, fluctuation / 100, float(press.drive.speed_rad_s)),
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
