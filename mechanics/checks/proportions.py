"""Whether the given sizes, masses and stiffness could belong to one machine.

The other checks take each value on trust, so a plate of 1 kg or a pin like a knitting needle would flatter them. The bounds
here are generous rules of thumb, which is why they only warn.
"""

from collections.abc import Iterator
from typing import NamedTuple

from mechanics.base.arrays import Number, is_set, largest, scalar
from mechanics.base.text import Text, beside, joined
from mechanics.checks.criterion import Criterion, Finding, Gauge
from mechanics.checks.strength import usual_overhang_mm
from mechanics.formulas import strength, torsion
from mechanics.stages.drive import BOSS_RADIUS_PER_PIN_DIAMETER, Drive
from mechanics.stages.twist import assumed_inertia_kg_m2

DIAMETER, LENGTH = "pins.diameter_mm", "pins.length_mm"
_LEVERS = 4  # two on each side
_EYE_AREA_PER_PIN_AREA = (2 * BOSS_RADIUS_PER_PIN_DIAMETER) ** 2 - 1


class RuleOfThumb(NamedTuple):
    text: Text
    unit: str
    at_least: bool = False  # and then a value of 0 stands for one that is not given


class Proportion(NamedTuple):
    """``ways`` say how to mend it: each is a key, and 1 if that must grow or -1 if it must shrink."""

    rule: RuleOfThumb
    value: Number
    bound: Number
    ways: tuple[tuple[str, int], ...]
    part: Text | None = None

    @property
    def used(self) -> Number:
        if self.rule.at_least:
            return (self.value > 0) * self.bound / (self.value + 1e-15)
        return self.value / self.bound


_SLENDER_PIN = RuleOfThumb(Text("A pin bears evenly over three diameters at most"), "mm")
_STUBBY_PIN = RuleOfThumb(Text("A pin is at least a quarter as long as it is thick"), "mm", at_least=True)
_WIDE_PIN = RuleOfThumb(Text("Two pins must fit behind each other, so each is at most half the span long"), "mm")
_LOOSE_PIN = RuleOfThumb(Text("A joint's clearance is at most 1 % of its pin's diameter"), "mm")
_LIGHT_PLATE = RuleOfThumb(Text("The plate must have the steel to carry the job across the span"), "kg", at_least=True)
_SHORT_OVERHANG = RuleOfThumb(Text("The overhang must leave room for the bearing and the hub"), "mm", at_least=True)
_LONG_OVERHANG = RuleOfThumb(Text("A shaft overhangs by at most four times the usual, or it whips"), "mm")
_TALL_POSTS = RuleOfThumb(Text("The posts are at most twice as tall as the span is wide"), "mm")
_WIDE_PLATE = RuleOfThumb(Text("The plate's radius of gyration is at most the span"), "mm")
_LIGHT_BAR = RuleOfThumb(Text("A bar weighs at least as much as its two eyes and a thin shank"), "kg", at_least=True)
_HEAVY_BAR = RuleOfThumb(Text("A bar weighs no more than the steel that fits around its pins"), "kg")
_STIFF_PRESS = RuleOfThumb(Text("The press is no stiffer than the bars that carry the cut"), "kn_per_mm")
_STIFF_DRIVE = RuleOfThumb(
    Text("A drive is no stiffer than a piece of its shaft as long as it is thick"), "knm_per_rad"
)
_LIGHT_ROTOR = RuleOfThumb(
    Text("The parts on the shaft have at least a fifth of their inertia in solid steel"), "kg_m2", True
)
_DAMPED_DRIVE = RuleOfThumb(Text("A drive's damping ratio is at most twice the highest that is usual"), "")


def _of_bars(drive: Drive) -> Iterator[Proportion]:
    design, pins = drive.design, drive.design.pins
    eyes_kg = 2 * _EYE_AREA_PER_PIN_AREA * strength.disc_mass_kg(pins.diameter_mm / 2, pins.length_mm)
    give_mm_per_kn: Number = 1e-12
    for member in drive.members:
        mass_kg, length_mm = design.value(member.mass_key), design.value(member.length_key)
        if not is_set(mass_kg):
            continue
        least_kg = eyes_kg + strength.disc_mass_kg(pins.diameter_mm / 8, length_mm)
        most_kg = strength.disc_mass_kg(pins.diameter_mm + pins.length_mm / 2, length_mm + pins.diameter_mm)
        yield Proportion(_LIGHT_BAR, mass_kg, least_kg, ((member.mass_key, 1),), member.label)
        yield Proportion(_HEAVY_BAR, mass_kg, most_kg, ((member.mass_key, -1),), member.label)
        if member.carries_cut:
            stiffness = strength.bar_stiffness_n_per_mm(strength.bar_section_mm2(mass_kg + 1e-15, length_mm), length_mm)
            give_mm_per_kn = give_mm_per_kn + (mass_kg > 0) * 1000 / (_LEVERS * stiffness)
    heavier = tuple((member.mass_key, 1) for member in drive.members if member.carries_cut)
    ways = (("machine.stiffness_kn_per_mm", -1), *heavier)
    yield Proportion(_STIFF_PRESS, design.machine.stiffness_kn_per_mm, 1 / give_mm_per_kn, ways)


def _of_optional_sizes(drive: Drive) -> Iterator[Proportion]:
    machine = drive.design.machine
    if is_set(machine.shaft_overhang_mm):
        key, usual_mm = "machine.shaft_overhang_mm", usual_overhang_mm(drive.design)
        yield Proportion(_SHORT_OVERHANG, machine.shaft_overhang_mm, usual_mm / 2, ((key, 1),))
        yield Proportion(_LONG_OVERHANG, machine.shaft_overhang_mm, 4 * usual_mm, ((key, -1),))
    if is_set(machine.post_height_mm):
        yield Proportion(_TALL_POSTS, machine.post_height_mm, 2 * drive.span_mm, (("machine.post_height_mm", -1),))
    if is_set(machine.plate_gyration_mm):
        yield Proportion(_WIDE_PLATE, machine.plate_gyration_mm, drive.span_mm, (("machine.plate_gyration_mm", -1),))


def _of_the_shaft(drive: Drive) -> Iterator[Proportion]:
    """These have no ways: a value that was given wrongly is taken back, and not nudged to its bound."""
    shaft, diameter_mm = drive.design.shaft, drive.design.machine.shaft_diameter_mm
    yield Proportion(_DAMPED_DRIVE, shaft.damping_ratio, 0.2, ())
    if is_set(shaft.stiffness_knm_per_rad):
        most = torsion.shaft_stiffness_nm_per_rad(diameter_mm, diameter_mm) / 1000
        yield Proportion(_STIFF_DRIVE, shaft.stiffness_knm_per_rad, most, ())
    if is_set(shaft.inertia_kg_m2):
        yield Proportion(_LIGHT_ROTOR, shaft.inertia_kg_m2, assumed_inertia_kg_m2(drive) / 5, ())


def shared_proportions(drive: Drive) -> list[Proportion]:
    design, span_mm = drive.design, drive.span_mm
    machine, diameter, length = design.machine, design.pins.diameter_mm, design.pins.length_mm
    plate_kg = strength.least_plate_kg(1000 * design.job.force_kn, span_mm, design.limits.link_stress_mpa)
    return [
        Proportion(_SLENDER_PIN, length, 3 * diameter, ((DIAMETER, 1), (LENGTH, -1))),
        Proportion(_STUBBY_PIN, length, diameter / 4, ((LENGTH, 1), (DIAMETER, -1))),
        Proportion(_WIDE_PIN, length, span_mm / 2, ((LENGTH, -1),)),
        Proportion(
            _LOOSE_PIN, largest((design.errors_left.clearance_mm, design.errors_right.clearance_mm)), diameter / 100, ()
        ),
        Proportion(_LIGHT_PLATE, machine.plate_mass_kg, plate_kg, (("machine.plate_mass_kg", 1),)),
        *_of_optional_sizes(drive),
        *_of_bars(drive),
        *_of_the_shaft(drive),
    ]


def criterion(proportions: list[Proportion]) -> Criterion:
    """Judged by the one that is nearest to its bound, or furthest beyond it."""

    def worst() -> Proportion:
        return max(proportions, key=lambda each: scalar(each.used))

    def measure() -> Gauge:
        rule, value, bound, *_ = worst()
        return Gauge(scalar(value), scalar(bound), rule.unit, rule.at_least)

    def find() -> Finding:
        rule, value, bound, _, part = worst()
        fact = Text(
            "{rule}: {value} (limit {limit}).",
            rule=joined(". ", part, rule.text),
            value=beside(scalar(value), scalar(bound), rule.unit),
            limit=beside(scalar(bound), scalar(value), rule.unit),
        )
        return Finding(fact, lambda: Text("Check the values: the other checks take them on trust."))

    margin = 1 - largest([each.used for each in proportions])
    return Criterion("proportions", Text("Proportions"), find, warn_margin=margin, gauge=measure)
