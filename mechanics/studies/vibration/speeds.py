"""The elastic shaft against speed: torque and contact force, resonances, the jump speed and the speeds to avoid."""

import math
from dataclasses import dataclass, fields
from itertools import pairwise

import numpy as np

from mechanics.analysis import Result, analyze, elastic
from mechanics.base.arrays import Array, Number, peak, scalar, trough, turn_mean
from mechanics.base.errors import DesignError, InputError
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.checks.criterion import Status
from mechanics.checks.vibration import LEAST_SPEED_SHARE
from mechanics.design import Design, parameter, require_cam
from mechanics.design.declaration import setting
from mechanics.formulas import torsion
from mechanics.presses import press_for, record_of
from mechanics.stages import twist
from mechanics.stages.obstacles import clear_of, obstacles
from mechanics.studies.batch import chunks
from mechanics.studies.search.law_ranking import law_changes

SPEED = "machine.sheets_per_hour"
SLOWEST, FASTEST = parameter("cam", SPEED).limits or (0, 0)
# fmt: off
LOWEST = setting("lowest_speed", 1000, "per_h", "Lowest speed", "Where the range of speeds starts, in sheets per hour.",
    (SLOWEST, FASTEST), (1000, 20000))
HIGHEST = setting("highest_speed", 22000, "per_h", "Highest speed", "Where the range of speeds ends, in sheets per hour.",
    (SLOWEST, FASTEST), (2000, FASTEST))
MEASURED = setting("measured_hz", 40, "hz", "Measured frequency",
    "The drive's lowest natural frequency in torsion, measured on the press, in hertz.", (0.1, 10000), (5, 300))
# fmt: on
STEPS = 120  # equal ones, over the range
_STEPS_BELOW = 40  # at most, from the slowest speed up to the range, in search of a lower jump
_AT_ONCE = 32
_TRIALS_FOR_EDGES = 120  # shared among the bands' edges, so that a comb of narrow bands takes no longer
_CLOSE_ENOUGH = 2e-4  # of a speed
_RESONANCES_APART = 0.01  # of the range; closer ones cannot be told apart

REASONS = {
    "cannot_run": Text("the press cannot run"),
    **elastic.FAULTS,
    "torque_rise": Text("the twist raises the peak torque too far"),
    "frequency_ratio": Text("the natural frequency is too near the rate of sheets"),
    "slowing": Text("the twist slows the drive to under half of its speed"),
    "little_reserve": Text("the rollers barely stay on the cam"),
}


@dataclass(frozen=True)
class Scan:
    """One value for each speed. A figure is NaN where its motion does not hold, or the press has no rollers."""

    speeds: Array
    elastic_torque_nm: Array
    rigid_torque_nm: Array
    elastic_contact_n: Array
    rigid_contact_n: Array
    status: Array  # of the vibration check; "fail" too wherever the motion does not hold
    reason: Array  # a key of REASONS, or "" where it passes

    def columns(self) -> list[Array]:
        return [getattr(self, column.name) for column in fields(self)]

    def only(self, chosen: Array) -> "Scan":
        return Scan(*(column[chosen] for column in self.columns()))

    @property
    def changes(self) -> Array:
        """The speeds, by index, after which the status or its reason is another."""
        return np.flatnonzero((self.status[1:] != self.status[:-1]) | (self.reason[1:] != self.reason[:-1]))


@dataclass(frozen=True)
class SpeedBand:
    """Speeds to avoid. It reaches to the nearest speeds that were found to be better, or to the end of the range."""

    low: float
    high: float
    status: Status
    reason: str


@dataclass(frozen=True)
class Response:
    """Of one design. The jump is sought from the slowest speed, even if the range starts higher."""

    result: Result
    scan: Scan
    bands: tuple[SpeedBand, ...]
    jump_speed: float | None  # on the safe side of the edge, as a band's ends are
    unknown_at: float | None  # a lower speed than any jump, at which it cannot be told whether the rollers stay

    @property
    def has_rollers(self) -> bool:
        return elastic.LEAST_CONTACT in self.result.figures


@dataclass(frozen=True)
class Vibration:
    responses: tuple[Response, ...]  # of the design, and then with the second law
    low: float
    high: float
    resonances: dict[int, float]  # the design's speeds, by the multiple of the sheet rate that meets its frequency

    @property
    def design(self) -> Design:
        return self.responses[0].result.design


def _merged(*scans: Scan) -> Scan:
    whole = Scan(*map(np.concatenate, zip(*(scan.columns() for scan in scans), strict=True)))
    return whole.only(np.unique(whole.speeds, return_index=True)[1])


def _solved(design: Design, speeds: Array) -> Scan:
    press = press_for(design.with_unchecked({SPEED: speeds.reshape(-1, 1, 1)}), twist.STEPS)
    shaft, limits = press.twist, design.limits

    def each(values: Number) -> Array:
        return np.broadcast_to(np.ravel(values), speeds.shape)

    can_run = clear_of(obstacles(press), len(speeds))
    fault = np.where(can_run, each(elastic.faults(press)), "cannot_run")
    holds, rigid_holds = fault == "", can_run & each(trough(press.valid)) & (not press.drive.unbounded)
    torque, rigid_torque = each(shaft.peak_torque_nm), each(press.loads.peak_torque_nm)
    status = np.where(holds, "pass", "fail")
    for check in record_of(design).criteria(press):
        if check.id == "vibration":
            status = np.select([~(holds & each(check.fail_margin >= 0)), each(check.margin >= 0)], ["fail", "pass"], "warn")  # fmt: skip
    too_near = each(shaft.natural_frequency_hz) * 3600 < limits.frequency_ratio * speeds
    slows = each(trough(shaft.motion.speed_share)) < LEAST_SPEED_SHARE
    reason = np.select(
        [status == "pass", ~holds, torque > limits.torque_rise * rigid_torque, too_near, slows],
        ["", fault, "torque_rise", "frequency_ratio", "slowing"],
        "little_reserve",
    )
    return Scan(
        speeds,
        np.where(holds, torque, np.nan),
        np.where(rigid_holds, rigid_torque, np.nan),
        np.where(holds, each(elastic.least_contact_n(press, shaft.loads)), np.nan),
        np.where(rigid_holds, each(elastic.least_contact_n(press, press.loads)), np.nan),
        status,
        reason,
    )


def _scan(design: Design, speeds: Array, progress: Progress = lambda share: None) -> Scan:
    parts = []
    with np.errstate(all="ignore"):  # a speed at which the press cannot run gives NaN, and is marked
        for chunk in chunks(len(speeds), _AT_ONCE):
            progress(chunk.start / len(speeds))
            parts.append(_solved(design, speeds[chunk]))
    return _merged(*parts)


def _first_with(scan: Scan, *reasons: str) -> int | None:
    return next((index for index, reason in enumerate(scan.reason) if reason in reasons), None)


def _with_edges_bisected(design: Design, scan: Scan, low: float) -> Scan:
    """The jump is always bisected to the end, and the bands' edges while the trials last."""
    trials = _TRIALS_FOR_EDGES
    while True:
        speeds, jump = scan.speeds, _first_with(scan, "roller_leaves")
        wide = [
            index for index in scan.changes if speeds[index + 1] - speeds[index] > _CLOSE_ENOUGH * speeds[index + 1]
        ]
        edges = [index for index in wide if index + 1 == jump or speeds[index] >= low]
        if len(edges) > trials:
            edges = [index for index in edges if index + 1 == jump]
        if not edges:
            return scan
        trials -= len(edges)
        scan = _merged(scan, _scan(design, np.array([speeds[index : index + 2].mean() for index in edges])))


def _bands(scan: Scan) -> tuple[SpeedBand, ...]:
    badness = np.select([scan.status == "fail", scan.status == "warn"], [2, 1], 0)
    # What lies between two tried speeds goes to the worse of them.
    edges = scan.speeds[[0, *(at + (badness[at] >= badness[at + 1]) for at in scan.changes), -1]]
    return tuple(
        SpeedBand(float(low), float(high), "fail" if badness[first] == 2 else "warn", str(scan.reason[first]))
        for first, (low, high) in zip([0, *(scan.changes + 1)], pairwise(edges), strict=True)
        if badness[first]
    )


def resonances(frequency_hz: float, low: float, high: float) -> dict[int, float]:
    """The speeds at which a whole multiple of the sheet rate is the natural frequency, while they can be told apart.

    >>> resonances(10, 8000, 20000)
    {2: 18000.0, 3: 12000.0, 4: 9000.0}
    """
    first = 3600 * frequency_hz
    most = min(first / low, math.sqrt(first / (_RESONANCES_APART * (high - low))))
    return {order: first / order for order in range(math.ceil(first / high), math.floor(most) + 1)}


def _response(result: Result, low: float, high: float, progress: Progress) -> Response:
    design, has_rollers = result.design, elastic.LEAST_CONTACT in result.figures
    special = [*resonances(result.figures["natural_frequency_hz"], low, high).values(), design.value(SPEED)]
    below = np.linspace(
        SLOWEST, low, min(_STEPS_BELOW, math.ceil(STEPS * low / (high - low))) + 1 if has_rollers else 0
    )
    speeds = np.concatenate((below, np.linspace(low, high, STEPS + 1), [each for each in special if each <= high]))
    scan = _with_edges_bisected(design, _scan(design, np.unique(speeds), progress), low)
    jump, unknown = _first_with(scan, "roller_leaves"), _first_with(scan, "cannot_run", "unbounded", "no_steady_motion")
    is_in_doubt = has_rollers and unknown is not None and (jump is None or unknown < jump)
    shown = scan.only(scan.speeds >= low)
    return Response(
        result,
        shown,
        _bands(shown),
        None if jump is None else float(scan.speeds[max(jump - 1, 0)]),
        float(scan.speeds[unknown]) if is_in_doubt else None,
    )


def usual_range(design: Design) -> tuple[float, float]:
    """It holds the design's own speed, with room on both sides."""
    speed = design.machine.sheets_per_hour
    return max(min(LOWEST.default, speed / 2), SLOWEST), min(max(HIGHEST.default, 1.5 * speed), FASTEST)


def _with_law(design: Design, law: str) -> Result:
    require_cam(design)
    changed = design.with_values(law_changes(law))
    try:
        return analyze(changed)
    except DesignError as error:
        message = Text(
            "With the second law, {law}: {reason}", law=record_of(changed).motion(changed), reason=error.text
        )
        raise InputError(message) from error


def vibration_study(
    design: Design,
    low: float | None = None,
    high: float | None = None,
    second_law: str = "",
    progress: Progress = lambda share: None,
) -> Vibration:
    """Speeds are in sheets per hour. The second law serves for rise and return, in the same press."""
    usual = usual_range(design)
    low, high = LOWEST.checked(usual[0] if low is None else low), HIGHEST.checked(usual[1] if high is None else high)
    if high < low + 1:
        raise InputError(
            Text("The highest speed, {high:per_h}, must be above the lowest, {low:per_h}.", high=high, low=low)
        )
    results = [analyze(design), *([_with_law(design, second_law)] if second_law else [])]

    def response(index: int) -> Response:
        return _response(results[index], low, high, lambda share: progress((index + share) / len(results)))

    frequency_hz = results[0].figures["natural_frequency_hz"]
    return Vibration(tuple(map(response, range(len(results)))), low, high, resonances(frequency_hz, low, high))


def with_measured_frequency(design: Design, frequency_hz: float) -> Design:
    """The design with the stiffness that gives this natural frequency. The inertia stays as it is, given or assumed."""
    inertia_kg_m2 = peak(turn_mean(analyze(design).press.twist.inertia_kg_m2))
    stiffness = torsion.stiffness_of_frequency_nm_per_rad(MEASURED.checked(frequency_hz), inertia_kg_m2)
    return design.with_values({"drive.stiffness_knm_per_rad": scalar(stiffness) / 1000})
