"""Whether the drive runs smoothly on its elastic shaft."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Number, holds, largest, scalar, trough
from mechanics.base.text import Text, sentences
from mechanics.checks.criterion import RESERVE, Finding, Gauge, Question
from mechanics.checks.cures_to_try import stiffer_drive
from mechanics.checks.declaration import Judgement, check
from mechanics.checks.parts import SHAFT
from mechanics.checks.scope import Omission
from mechanics.checks.springs import SpringNeed
from mechanics.stages.chain import Press
from mechanics.stages.drive import SprungLoads
from mechanics.stages.in_the_turn import place_of_peak, stretches
from mechanics.stages.twist import assumed_inertia_kg_m2

_FAILS_AT = 1.5  # times the allowed rise of the torque
LEAST_SPEED_SHARE = 0.5  # a drive that slows more is out of the range in which the model was confirmed
_HINT = Text("A stiffer drive, a smoother motion or another speed would help; the Vibration study shows which speeds.")


@dataclass(frozen=True)
class Closure:
    """For a press whose parts are held together by a force: how near the vibration brings them to parting."""

    share_needed: Number  # of that force; beyond 1 they part
    used: Number  # the same with its reserve, and so 1 at the warning
    cure_margin: float
    find: Callable[[], Finding]
    gauge: Callable[[], Gauge]


def _closure(press: Press) -> Closure | None:
    loads = press.twist.loads
    if not isinstance(loads, SprungLoads):
        return None
    force, need = loads.contact_force_n, SpringNeed(loads, press.design.limits.spring_reserve_percent)

    def find() -> Finding:
        if scalar(need.share) > 1:
            fact = Text(
                "With the shaft's twist, a roller leaves the cam from {angles}; no elastic figure holds.",
                angles=stretches(force < 0),
            )
        else:
            fact = need.fact_while_in_contact()
        return Finding(fact, lambda: fact, place_of_peak(-force)[1])

    return Closure(need.share, need.used, need.cure_margin, find, need.gauge)


def _left_out(press: Press) -> Iterator[Omission]:
    """Less inertia raises the natural frequency, and more shields the shaft from the cut, so either may flatter."""
    given = press.design.shaft.inertia_kg_m2
    if given and not 0.5 <= given / (assumed := scalar(assumed_inertia_kg_m2(press.drive))) <= 2:
        reason = Text(
            "The drive's inertia is given as {given:kg_m2}, but the parts as drawn have {assumed:kg_m2}. The verdict takes it on trust.",
            given=given,
            assumed=float(f"{assumed:.3g}"),
        )
        yield Omission("drive_inertia", Text("the drive's unusual inertia"), reason)
    reason = Text(
        "Only the shaft's twist in steady running is assessed; starts, stops, backlash and the frame's ringing are not."
    )
    yield Omission("other_vibration", Text("vibration other than the shaft's"), reason, is_general=True)


def _basis(press: Press) -> Text:
    twist, shaft = press.twist, press.design.shaft
    given, assumed = Text("given"), Text("assumed")
    return Text(
        "Stiffness {stiffness:knm_per_rad} ({stiffness_basis}), inertia {inertia:kg_m2} ({inertia_basis}), damping ratio {damping}.",
        stiffness=scalar(twist.stiffness_nm_per_rad) / 1000,
        stiffness_basis=given if shaft.stiffness_knm_per_rad else assumed,
        inertia=float(f"{scalar(twist.rotor_inertia_kg_m2):.3g}"),
        inertia_basis=given if shaft.inertia_kg_m2 else assumed,
        damping=shaft.damping_ratio,
    )


@check(
    "vibration",
    Text("Vibration"),
    Question.RUNNING,
    model="The steady twist of the shaft: the rise of the peak torque, the natural frequency over the rate of sheets, and the rollers' contact",
    limit=f"Warns above a rise of {{limits.torque_rise}}, under a ratio of {{limits.frequency_ratio}}, or if the drive slows to under half its speed. Fails at {_FAILS_AT} times that rise, or without a stable motion. Contact is judged as in `contact_loss`.",
    marks=SHAFT,
    cures=(stiffer_drive,),
    leaves_out=_left_out,
    of_a_load=True,
)
def vibration(press: Press) -> Judgement:
    """A steady motion must exist and keep the parts together, and must be far from resonance.

    The cut excites every multiple of the sheet rate, and the high ones overlap, so resonance is judged by how much the
    twist multiplies the peak torque, and by how far the natural frequency lies above the sheet rate.
    """
    twist, limits, closure = press.twist, press.design.limits, _closure(press)
    rise = twist.peak_torque_nm / largest((twist.rigid.peak_torque_nm, 1e-9))
    ratio = twist.natural_frequency_hz * 3600 / press.design.machine.sheets_per_hour
    rise_used, ratio_used = rise / limits.torque_rise, limits.frequency_ratio / ratio
    used, fail_used = largest((rise_used, ratio_used)), rise_used / _FAILS_AT
    if closure:
        # Scaled so that a cure's usual margin leaves the spring its larger one.
        spare = 1 - closure.used
        spare = np.where(spare > 0, spare * (RESERVE / closure.cure_margin), spare)
        used, fail_used = largest((used, 1 - spare)), largest((fail_used, closure.share_needed))
    slowest = trough(twist.motion.speed_share)
    slowing_used = LEAST_SPEED_SHARE / slowest
    used = largest((used, slowing_used))
    if not holds(twist.holds):
        fail_used = np.where(twist.holds, fail_used, largest((fail_used, 1.01)))
    if not holds(twist.is_steady):
        used, fail_used = (
            np.where(twist.is_steady, each, largest((ratio_used, 1.0)) + 10) for each in (used, fail_used)
        )

    def closure_leads() -> bool:
        return closure is not None and (
            scalar(closure.share_needed) > 1 or scalar(closure.used) > max(scalar(rise_used), scalar(ratio_used))
        )

    def is_beyond_the_model() -> bool:
        """For a fault that another check names, such as an undercut."""
        return not twist.holds and not (closure and scalar(closure.share_needed) > 1)

    def measure() -> Gauge | None:
        if not twist.is_steady or is_beyond_the_model():
            return None
        if twist.holds and scalar(slowing_used) >= scalar(used):
            return Gauge(
                100 * scalar(slowest), 100 * LEAST_SPEED_SHARE, "percent", at_least=True, of=Text("least speed")
            )
        if closure and closure_leads():
            return closure.gauge()
        if scalar(ratio_used) > scalar(rise_used):
            return Gauge(scalar(ratio), limits.frequency_ratio, "", at_least=True, of=Text("frequency ratio"))
        return Gauge(scalar(rise), limits.torque_rise, "", of=Text("torque rise"))

    def find() -> Finding:
        frequency = Text(
            "The natural frequency is {frequency:hz}, {ratio} times the rate of sheets (at least {least}).",
            frequency=round(scalar(twist.natural_frequency_hz), 1),
            ratio=float(f"{scalar(ratio):.3g}"),
            least=limits.frequency_ratio,
        )
        step = place_of_peak(np.abs(twist.motion.torque_nm))[1]
        torque = Text(
            "The shaft's twist takes the peak torque to {torque:nm}, {rise} times the rigid one (warning above {limit}).",
            torque=scalar(twist.peak_torque_nm),
            rise=round(scalar(rise), 2),
            limit=limits.torque_rise,
        )
        if not twist.motion.found.all():
            fact = Text("No steady motion was found: the shaft swings so far that the drive would stop or turn back.")
        elif not twist.is_steady:
            fact = Text("The steady motion is unstable: any disturbance of it grows.")
        elif is_beyond_the_model():
            fact = Text("The vibration cannot be judged, since the model is not valid over the whole turn.")
        elif twist.holds and scalar(slowing_used) > 1:
            fact = Text(
                "The twist slows the drive to {share:percent} of its speed, so its loads are uncertain (warning under {least:percent}).",
                share=round(100 * scalar(slowest)),
                least=100 * LEAST_SPEED_SHARE,
            )
        elif closure:
            parts = closure.find()
            fact = sentences(parts.fact, torque if twist.holds else None)
            step = parts.step if closure_leads() and parts.step is not None else step
        else:
            fact = torque
        own_step = step * press.angle_rad.shape[-1] // twist.drive.angle_rad.shape[-1]
        return Finding(sentences(fact, frequency, _basis(press)), lambda: _HINT, own_step if twist.is_steady else None)

    return Judgement(find, 1 - fail_used, 1 - used, measure)
