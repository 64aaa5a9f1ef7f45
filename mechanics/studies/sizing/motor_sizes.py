"""The motor, the torque to start and to inch, and whether a clutch is needed."""

from mechanics.analysis import Result
from mechanics.base.arrays import scalar
from mechanics.base.text import Text, sentences
from mechanics.design import Design
from mechanics.formulas.motor import shaft_torque_nm, standard_rating_kw
from mechanics.presses import press_for
from mechanics.presses.size import Size

POWER_RESERVE = 0.15  # assumed, over the mean power
STARTING_SHARE = 1.5  # assumed: a cage motor's torque at rest, over its rated torque
_LONG_RUN_UP_S = 10.0  # assumed: longer than this overheats a motor that is switched straight on
_NONE_SO_LARGE = Text("This is beyond the standard ratings.")


def slow_torque_nm(design: Design) -> float:
    """The largest torque of a turn so slow that inertia plays no part."""
    return scalar(press_for(design.with_unchecked({"machine.sheets_per_hour": 1e-3})).loads.peak_torque_nm)


def _standard_motor(rating_kw: float | None, rated_nm: float, momentum_nms: float) -> Size:
    key, label = "standard_motor_kw", Text("Standard motor")
    if rating_kw is None:
        return Size(key, label, None, "kw", _NONE_SO_LARGE)
    run_up_s = momentum_nms / rated_nm
    remark = sentences(
        Text(
            "The least IEC rating with {reserve:percent} in reserve. Its rated torque is {torque:nm} at the main shaft, and runs the flywheel up in {seconds} s.",
            reserve=100 * POWER_RESERVE,
            torque=rated_nm,
            seconds=float(f"{run_up_s:.2g}"),
        ),
        Text("So long a start needs a frequency converter or a larger motor.") if run_up_s > _LONG_RUN_UP_S else None,
    )
    return Size(key, label, rating_kw, "kw", remark)


def _clutch(result: Result, motor_nm: float, starting_nm: float, inching_nm: float) -> Size:
    key, label = "clutch_needed", Text("Clutch needed")
    gives = Text(
        "From rest that motor gives about {torque:nm}, taken as {share} times its rated torque.",
        torque=float(f"{motor_nm:.3g}"),
        share=STARTING_SHARE,
    )
    if motor_nm >= max(starting_nm, inching_nm):
        return Size(key, label, False, "", sentences(gives, Text("That starts the press, even in the cut.")))
    why = (
        Text("That cannot start the press, so the flywheel must run up first.")
        if motor_nm < starting_nm
        else Text("That starts the empty press, but not one that has stopped in the cut.")
    )
    rigid_nm, elastic_nm = result.figures["peak_torque_nm"], result.figures["elastic_largest_torque_nm"]
    carries = (
        None  # the running peak is not known
        if rigid_nm is None or elastic_nm is None
        else Text(
            "The clutch must carry {torque:nm}, before its maker's service factor.",
            torque=max(starting_nm, inching_nm, rigid_nm, elastic_nm),
        )
    )
    return Size(key, label, True, "", sentences(gives, why, carries))


def motor_sizes(result: Result, efficiency: float, flywheel_kg_m2: float) -> list[Size]:
    """Every motor is geared to turn the shaft at the design's speed."""
    design, speed_rad_s = result.design, float(result.press.drive.speed_rad_s)
    starting_nm, inching_nm = slow_torque_nm(design.with_unchecked({"job.force_kn": 0.0})), slow_torque_nm(design)
    power_kw = result.figures["mean_power_kw"] / efficiency
    running_kw, nm_per_kw = power_kw * (1 + POWER_RESERVE), shaft_torque_nm(1, efficiency, speed_rad_s)
    rating_kw = standard_rating_kw(running_kw)
    rated_nm = (rating_kw or running_kw) * nm_per_kw
    direct_kw = standard_rating_kw(max(running_kw, max(starting_nm, inching_nm) / (STARTING_SHARE * nm_per_kw)))
    mean = Text("The mean, for this drive alone and with a flywheel; feeder and delivery come on top.")
    starting = Text("The most at the main shaft, turning slowly with the plate empty. Friction at rest may add to it.")
    inching = Text("The most at the main shaft, turning slowly through the cut.")
    direct = Text("The least IEC rating that also starts the press and inches it through the cut.")
    return [
        Size("starting_torque_nm", Text("Torque to start"), starting_nm, "nm", starting),
        Size("inching_torque_nm", Text("Torque to inch"), inching_nm, "nm", inching),
        Size("motor_power_kw", Text("Motor power"), power_kw, "kw", mean),
        _standard_motor(rating_kw, rated_nm, flywheel_kg_m2 * speed_rad_s),
        _clutch(result, STARTING_SHARE * rated_nm, starting_nm, inching_nm),
        Size(
            "motor_without_clutch_kw",
            Text("Motor without a clutch"),
            direct_kw,
            "kw",
            direct if direct_kw else _NONE_SO_LARGE,
        ),
    ]
