"""The least spring and cam, the flywheel and motor, and the highest speed and force."""

from collections.abc import Mapping

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import Array
from mechanics.base.progress import Progress, unreported
from mechanics.base.table import Table
from mechanics.base.text import Text, sentences
from mechanics.design.declaration import Parameter, setting
from mechanics.presses import ByPress
from mechanics.presses.size import LEAST_SPRING, Size
from mechanics.studies.sizing.highest import highest_force, highest_speed
from mechanics.studies.sizing.least_sizes import confirmed
from mechanics.studies.sizing.motor_sizes import motor_sizes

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


def _flywheels(result: Result, spring: Size | None, fluctuation_percent: float) -> list[Size]:
    """A spring stores and returns energy in every cycle, so each spring needs its own flywheel."""

    def sized_for(analysed: Result) -> tuple[float, float]:
        swing_j = energy_swing_j(analysed.channels["torque_nm"])
        return swing_j, flywheel_kg_m2(swing_j, fluctuation_percent / 100, float(analysed.press.drive.speed_rad_s))

    swing_j, inertia = sized_for(result)
    remark = Text(
        "At the main shaft, for {fluctuation:percent} and a swing of {energy:j}. On a faster shaft, divide by the ratio squared.",
        fluctuation=fluctuation_percent,
        energy=swing_j,
    )
    if spring is None:
        return [Size("flywheel_kg_m2", Text("Flywheel inertia"), inertia, "kg_m2", remark)]
    present = Size("flywheel_kg_m2", Text("Flywheel, present spring"), inertia, "kg_m2", remark)
    key, label = "flywheel_for_least_spring_kg_m2", Text("Flywheel, least spring")
    if not spring.changes:
        return [present, Size(key, label, None, "kg_m2", Text("No spring is advised."))]
    swing_j, inertia = sized_for(analyze(result.design.with_values(spring.changes)))
    remark = Text(
        "Only if the preload is changed to {preload:n}; the swing is then {energy:j}.",
        preload=spring.value,
        energy=swing_j,
    )
    return [present, Size(key, label, inertia, "kg_m2", remark)]


def _as_drawn(result: Result) -> Result:
    """Parts are sized for the press as drawn: a worn one cuts with less force only until its die is set again."""
    return result if result.design.is_as_drawn() else analyze(result.design.as_drawn())


def part_sizes(result: Result, settings: Mapping[str, float] | None = None) -> list[Size]:
    """``settings`` are by the keys of SETTINGS; those left out take their defaults."""
    result = _as_drawn(result)
    given = {each.key: each.checked((settings or {}).get(each.key, each.default)) for each in every_setting()}
    own = [confirmed(result, each) for each in result.record.sizes(result.press, given)]
    spring = next((each for each in own if each.key == LEAST_SPRING), None)
    flywheels = _flywheels(result, spring, given[FLUCTUATION.key])
    return [*own, *flywheels, *motor_sizes(result, given[EFFICIENCY.key] / 100, flywheels[0].value or 0.0)]


def highest_values(result: Result, progress: Progress = unreported) -> list[Size]:
    """The slow part of sizing, on which no setting bears."""
    result = _as_drawn(result)
    return [
        highest_speed(result, lambda share: progress(0.7 * share)),
        highest_force(result, lambda share: progress(0.7 + 0.3 * share)),
    ]


def size(result: Result, settings: Mapping[str, float] | None = None) -> list[Size]:
    return [*part_sizes(result, settings), *highest_values(result)]


def sizing_table(result: Result, sizes: list[Size]) -> Table:
    rough = Text("The model is not valid over part of this design's turn, so torques, power and flywheel are rough.")
    as_drawn = Text("These are for the press as drawn, without its errors and age.")
    note = sentences(
        Text("Each figure is for the rest of the design as it stands; after one change, size it again."),
        None if result.design.is_as_drawn() else as_drawn,
        None if result.channels["valid"].all() else rough,
        result.scope,
    )
    return Table(
        Text("Sizing"),
        [Text("Figure"), Text("Value"), ""],
        [[each.label, each.value_text, each.remark] for each in sizes],
        note,
    )
