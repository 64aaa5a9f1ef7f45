"""Whether the given sizes, masses and stiffness could belong to one machine.

The other checks take each value on trust, so a plate of 1 kg or a pin like a knitting needle would flatter them. The bounds
here are generous rules of thumb, which is why they only warn.
"""

import math
from collections.abc import Iterator

from mechanics.base.arrays import Number, is_set, largest, scalar
from mechanics.base.shop_sizes import size_step
from mechanics.base.text import Text, beside, joined
from mechanics.checks.criterion import RESERVE, Finding, Gauge, Question
from mechanics.checks.cures_to_try import Alternatives, Changes, assume_the_drive, correct_errors
from mechanics.checks.declaration import Judgement, check
from mechanics.checks.strength import usual_overhang_mm
from mechanics.formulas import strength, torsion
from mechanics.stages.chain import Press
from mechanics.stages.dimensions import DIAMETER, LENGTH, Proportion, RuleOfThumb
from mechanics.stages.drive import BOSS_RADIUS_PER_PIN_DIAMETER, Drive
from mechanics.stages.twist import assumed_inertia_kg_m2

_MOST_MENDS = 12
_LEVERS = 4  # two on each side
_EYE_AREA_PER_PIN_AREA = (2 * BOSS_RADIUS_PER_PIN_DIAMETER) ** 2 - 1


_SLENDER_PIN = RuleOfThumb(Text("A pin bears evenly over three diameters at most"), "mm")
_STUBBY_PIN = RuleOfThumb(Text("A pin is at least a quarter as long as it is thick"), "mm", at_least=True)
_LOOSE_PIN = RuleOfThumb(Text("A joint's clearance is at most 1 % of its pin's diameter"), "mm")
_LIGHT_PLATE = RuleOfThumb(
    Text("The plate must have the steel for its size, and to carry the job between its supports"), "kg", at_least=True
)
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


def proportions_of(drive: Drive) -> list[Proportion]:
    design, span_mm = drive.design, drive.span_mm
    machine, diameter, length = design.machine, design.pins.diameter_mm, design.pins.length_mm
    longer_mm = largest((span_mm, design.plate.supports_apart_mm))
    carrying_kg = strength.least_plate_kg(1000 * design.job.force_kn, longer_mm, design.limits.link_stress_mpa)
    plate_kg = largest((carrying_kg, strength.skin_kg(*design.plate.size_mm(span_mm))))
    return [
        Proportion(_SLENDER_PIN, length, 3 * diameter, ((DIAMETER, 1), (LENGTH, -1))),
        Proportion(_STUBBY_PIN, length, diameter / 4, ((LENGTH, 1), (DIAMETER, -1))),
        Proportion(
            _LOOSE_PIN, largest((design.errors_left.clearance_mm, design.errors_right.clearance_mm)), diameter / 100, ()
        ),
        Proportion(_LIGHT_PLATE, machine.plate_mass_kg, plate_kg, (("machine.plate_mass_kg", 1),)),
        *_of_optional_sizes(drive),
        *_of_bars(drive),
        *_of_the_shaft(drive),
        *drive.proportions(),
    ]


def _mended(press: Press, way: int) -> Changes:
    changes: dict[str, float] = {}
    for _ in range(_MOST_MENDS):
        design = press.design.with_unchecked(changes)
        mendable = (each for each in proportions_of(type(press)(design, press.angle_rad).drive) if each.ways)
        worst = max(mendable, key=lambda each: scalar(each.used))
        excess = scalar(worst.used) / (1 - RESERVE)
        if excess <= 1:
            break
        key, direction = worst.ways[way]
        wanted = min(design.value(key) * excess**direction, 1e6)
        step = size_step(wanted)
        changes[key] = float(max(math.ceil(wanted / step) if direction > 0 else wanted // step, 1) * step)
    return changes


def _into_proportion(press: Press) -> Iterator[Alternatives]:
    """Mends all that are out of proportion at once: each in its first way, or else each in its last."""
    return ([changes] for way in (0, -1) if (changes := _mended(press, way)))


@check(
    "proportions",
    Text("Proportions"),
    Question.RUNNING,
    model="Whether the values could belong to one machine",
    limit="Warns beyond the [bounds below](#proportions)",
    cures=(assume_the_drive, _into_proportion, correct_errors),
)
def in_proportion(press: Press) -> Judgement:
    """Judged by the one that is nearest to its bound, or furthest beyond it."""
    proportions = proportions_of(press.drive)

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
    return Judgement(find, warn_margin=margin, gauge=measure)
