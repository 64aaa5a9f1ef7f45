"""Whether pins, shaft and links bear their loads, and the press its job.

Peak loads are those of the worst lever, and count the shaft's twist.
"""

from collections.abc import Iterator

import numpy as np

from mechanics.base.arrays import Number, given_or, holds, is_set, largest, peak, scalar
from mechanics.base.rounding import rounded_beside
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Finding, Gauge, Question, gauge
from mechanics.checks.cures_to_try import (
    LONGER_PINS,
    SHORTER_PINS,
    THICKER_PINS,
    THICKER_SHAFT,
    Alternatives,
    larger,
    set_the_die_again,
)
from mechanics.checks.declaration import Judgement, Precondition, at_most, check
from mechanics.checks.parts import SHAFT, pin_with_most
from mechanics.checks.scope import Omission
from mechanics.design import Design
from mechanics.formulas import strength
from mechanics.stages.chain import Press
from mechanics.stages.drive import Member
from mechanics.stages.in_the_turn import place_of_peak
from mechanics.stages.twist import twist_counted

STRONGER_BUSH = Text("It needs a stronger bush, or rolling bearings in the joints.")


@check(
    "pin_pressure",
    Text("Pin pressure"),
    Question.FORCE,
    model="† Force over diameter and length, for the worst pin. In a press without rollers, its id is `contact_stress`.",
    limit="The bush's: {bush_material.bearing_limit_mpa}",
    marks=pin_with_most("force_n"),
    cures=(THICKER_PINS, LONGER_PINS),
    of_a_load=True,
    stands_in_for="contact_stress",
)
def pin_pressure(press: Press) -> Judgement:
    rise, limit = press.twist.pin_force_rise, press.design.bush_material.bearing_limit_mpa
    largest = press.pins.peak_pressure_mpa * rise

    def find() -> Finding:
        pin = max(press.pins.values(), key=lambda pin: pin.pressure_mpa.max())
        place, step = place_of_peak(pin.pressure_mpa)
        fact = Text(
            "{pin}: {value:mpa} {place} (limit {limit:mpa}).",
            pin=pin.label,
            value=scalar(largest),
            place=place,
            limit=limit,
        )
        fact = sentences(fact, twist_counted(rise, 1.0))
        return Finding(fact, lambda: STRONGER_BUSH, step)

    return at_most(largest, limit, "mpa", find)


@check(
    "pin_strength",
    Text("Pin strength"),
    Question.FORCE,
    model="† The bending stress of the worst pin",
    limit="{limits.pin_bending_mpa}",
    marks=pin_with_most("force_n"),
    cures=(THICKER_PINS, SHORTER_PINS),
    of_a_load=True,
)
def pin_strength(press: Press) -> Judgement:
    rise, limit = press.twist.pin_force_rise, press.design.limits.pin_bending_mpa
    stress = press.pins.peak_bending_mpa * rise

    def find() -> Finding:
        pin = max(press.pins.values(), key=lambda pin: pin.force_n.max())
        place, step = place_of_peak(pin.force_n)
        fact = Text(
            "{pin}: {value:mpa} of bending {place} (limit {limit:mpa}).",
            pin=pin.label,
            value=scalar(stress),
            place=place,
            limit=limit,
        )
        fact = sentences(fact, twist_counted(rise, 1.0))
        return Finding(fact, lambda: Text("A thicker or shorter pin bends less."), step)

    return at_most(stress, limit, "mpa", find)


def usual_overhang_mm(design: Design) -> Number:
    """With a bearing as wide as the shaft is thick, and a cam or crank as wide as a pin is long."""
    return (design.machine.shaft_diameter_mm + design.pins.length_mm) / 2


def overhang_mm(design: Design) -> Number:
    return given_or(design.machine.shaft_overhang_mm, usual_overhang_mm(design))


@check(
    "shaft_strength",
    Text("Shaft strength"),
    Question.FORCE,
    model="† Von Mises stress from the peak torque and the bending on the overhang",
    limit="{limits.shaft_stress_mpa}",
    marks=SHAFT,
    cures=(THICKER_SHAFT,),
    of_a_load=True,
)
def shaft_strength(press: Press) -> Judgement:
    """The peak torque and the peak bending are taken together, although they may come at different angles."""
    design, loads, twist = press.design, press.loads, press.twist
    torque_nmm = 1000 * twist.or_rigid(twist.peak_torque_nm, loads.peak_torque_nm)
    force_n = twist.or_rigid(peak(twist.loads.shaft_force_n), peak(loads.shaft_force_n))
    bending_nmm = force_n * overhang_mm(design)
    stress = strength.shaft_stress_mpa(torque_nmm, bending_nmm, design.machine.shaft_diameter_mm)
    limit = design.limits.shaft_stress_mpa

    def find() -> Finding:
        fact = Text(
            "The shaft bears {stress:mpa}, from {torque:nm} of torque and {bending:nm} of bending (limit {limit:mpa}).",
            stress=scalar(stress),
            torque=scalar(torque_nmm) / 1000,
            bending=round(scalar(bending_nmm) / 1000),
            limit=limit,
        )
        fact = sentences(fact, twist_counted(torque_nmm / 1000, loads.peak_torque_nm))
        return Finding(fact, lambda: Text("A thicker shaft bears more."), place_of_peak(np.abs(loads.torque_nm))[1])

    return at_most(stress, limit, "mpa", find)


class LoadedMember:
    """A lever or link as a solid round steel bar, under the larger of the peak forces at its ends."""

    def __init__(self, press: Press, member: Member) -> None:
        design, limits = press.design, press.design.limits
        mass_kg, length_mm = design.value(member.mass_key), design.value(member.length_key)
        if not holds(mass_kg):  # in a batch, a bar without a mass is not assessed
            mass_kg = np.where(mass_kg > 0, mass_kg, np.inf)
        force_n = largest([press.twist.joint_force_n(name) for name in member.joints]) + 1e-9
        self.member, self.section_mm2 = member, strength.bar_section_mm2(mass_kg, length_mm)
        self.stress_mpa = force_n / self.section_mm2
        self.safety = strength.buckling_load_n(self.section_mm2, length_mm) / force_n
        self.stress_used, self.buckling_used = (
            self.stress_mpa / limits.link_stress_mpa,
            limits.buckling_safety / self.safety,
        )
        self.used = largest((self.stress_used, self.buckling_used))


def loaded_members(press: Press) -> list[LoadedMember]:
    """Those that have a mass, and so a section."""
    members = press.drive.members
    return [LoadedMember(press, member) for member in members if is_set(press.design.value(member.mass_key))]


def _weakest(press: Press) -> LoadedMember:
    return max(loaded_members(press), key=lambda bar: scalar(bar.used))


def heavier_bar(press: Press) -> Iterator[Alternatives]:
    yield from larger(_weakest(press).member.mass_key, 120)(press)


def _massless_bars(press: Press) -> Iterator[Omission]:
    if massless := [member.label for member in press.drive.members if not press.design.value(member.mass_key)]:
        reason = Text(
            "These have no mass, so their strength and their inertia are not known: {names}.",
            names=joined(", ", *massless),
        )
        yield Omission("link_strength", Text("strength of some links"), reason)


@check(
    "link_strength",
    Text("Link strength"),
    Question.FORCE,
    model="† Stress and Euler buckling of the round bar that each lever's or link's mass gives",
    limit="{limits.link_stress_mpa}; a safety of {limits.buckling_safety}",
    marks=lambda press: _weakest(press).member.joints,
    cures=(heavier_bar,),
    only_if=Precondition(
        lambda press: any(is_set(press.design.value(member.mass_key)) for member in press.drive.members),
        Text("link strength"),
        Text("No lever or link has a mass, so their strength and their inertia are not known."),
    ),
    leaves_out=_massless_bars,
    of_a_load=True,
)
def link_strength(press: Press) -> Judgement:
    bars, limits = loaded_members(press), press.design.limits

    def measure() -> Gauge:
        bar = _weakest(press)
        if scalar(bar.buckling_used) > scalar(bar.stress_used):
            return Gauge(scalar(bar.safety), limits.buckling_safety, "", at_least=True)
        return Gauge(scalar(bar.stress_mpa), limits.link_stress_mpa, "mpa")

    def find() -> Finding:
        bar = _weakest(press)
        fact = Text(
            "{bar}, as the round bar of {diameter:mm} that its mass gives: {stress:mpa} (limit {limit:mpa}), and a safety of {safety} against buckling (at least {least}).",
            bar=bar.member.label,
            diameter=round(2 * (scalar(bar.section_mm2) / np.pi) ** 0.5, 1),
            stress=scalar(bar.stress_mpa),
            limit=limits.link_stress_mpa,
            safety=rounded_beside(min(scalar(bar.safety), 1e6), limits.buckling_safety, 2 if bar.safety < 10 else 0),
            least=limits.buckling_safety,
        )
        step = place_of_peak(press.pins[bar.member.joints[0]].force_n)[1]
        return Finding(fact, lambda: Text("A heavier or shorter bar bears more."), step)

    margin = 1 - largest(bar.used for bar in bars)
    return Judgement(find, margin, gauge=measure)


@check(
    "rated_force",
    Text("Rated force"),
    Question.FORCE,
    model="The job's force, or the force reached if that is more",
    limit="The nameplate, if `machine.rated_force_kn` is given",
    cures=(set_the_die_again,),
    only_if=Precondition(
        lambda press: is_set(press.design.machine.rated_force_kn),
        Text("rated force"),
        Text("No rated force is given, so the job is not compared with a nameplate."),
    ),
)
def rated_force(press: Press) -> Judgement:
    rated_kn = press.design.machine.rated_force_kn
    # Rounded to a newton, so that a job of exactly the rated force passes.
    force_kn = largest((press.design.job.force_kn, np.round(peak(press.cut.peak_force_n)) / 1000))

    def find() -> Finding:
        fact = Text("The press is loaded with {force:kn} (rated {rated:kn}).", force=scalar(force_kn), rated=rated_kn)
        return Finding(fact, lambda: Text("The job needs a stronger press."), press.cut.first_top_step)

    margin = 1 - force_kn / np.where(rated_kn == 0, np.inf, rated_kn)
    return Judgement(find, margin, gauge=gauge(force_kn, rated_kn, "kn"))
