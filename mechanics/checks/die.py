"""Whether the die fits the plate, and is known for sure."""

import numpy as np

from mechanics.base.arrays import largest, scalar
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Finding, Gauge, Question
from mechanics.checks.declaration import Judgement, Precondition, check
from mechanics.checks.parts import DIE
from mechanics.design.blank import bounds_of
from mechanics.design.die import Die
from mechanics.stages.chain import Press

_MOST_NAMED = 3
_SAME_FORCE_SHARE, _SAME_OFFSET_MM = 1e-3, 0.5


def die_bounds_mm(die: Die) -> tuple[complex, complex]:
    """The front left and the back right corner of all its rule, from the plate's middle. It must have its layout."""
    placement = die.placement
    corners = (placement.middle_mm - placement.size_mm / 2, placement.middle_mm + placement.size_mm / 2)
    if not die.balancing_rule:
        return corners
    return bounds_of(np.array([*corners, *(end for ends in die.balancing_ends_mm for end in ends)]))


def _clash(place_mm: complex) -> Finding:
    fact = Text(
        "The blanks run into each other where the plan shows rings. One such place is x = {right:mm}, y = {back:mm} from the plate's middle.",
        right=round(place_mm.real, 1) + 0.0,
        back=round(place_mm.imag, 1) + 0.0,
    )
    return Finding(fact, lambda: Text("Widen the gap between the rows or the columns."))


@check(
    "die_fits",
    Text("Die's fit"),
    Question.FIT,
    model="With a layout: the box round all rule, balancing rule included, against the plate's edges; and [repeated blanks](layouts.md#placement) against each other",
    limit="The plate's `plate.width_mm` and `plate.depth_mm`",
    marks=DIE,
    only_if=Precondition(
        lambda press: bool(press.design.die.layout),
        Text("the die's fit"),
        Text("Without the die's layout, its fit on the plate is not known."),
    ),
    of_the_job=True,
)
def die_fits(press: Press) -> Judgement:
    """All rule must stand on the plate, and clear of the other blanks."""
    if clashes := press.design.die.clashes_mm:
        return Judgement(lambda: _clash(clashes[0]), -1.0)
    low, high = die_bounds_mm(press.design.die)
    width_mm, depth_mm = press.design.plate.size_mm(press.drive.span_mm)
    across_mm, back_mm = max(-low.real, high.real), max(-low.imag, high.imag)
    across_used, back_used = 2 * across_mm / width_mm, 2 * back_mm / depth_mm

    def measure() -> Gauge:
        if scalar(across_used) >= scalar(back_used):
            return Gauge(across_mm, scalar(width_mm) / 2, "mm")
        return Gauge(back_mm, scalar(depth_mm) / 2, "mm")

    def find() -> Finding:
        size, room = high - low, complex(scalar(width_mm), scalar(depth_mm))
        spare_mm = min(room.real / 2 - across_mm, room.imag / 2 - back_mm)
        sizes = Text(
            "The rule takes {width:mm} by {depth:mm} of a plate of {plate_width:mm} by {plate_depth:mm}.",
            width=size.real,
            depth=size.imag,
            plate_width=room.real,
            plate_depth=room.imag,
        )
        if spare_mm >= 0:
            edge = Text("It stays {spare:mm} from the nearest edge.", spare=round(spare_mm, 1))
        else:
            edge = Text("It stands {beyond:mm} beyond the edge.", beyond=round(-spare_mm, 1))
        if size.real <= room.real and size.imag <= room.imag:
            return Finding(sentences(sizes, edge), lambda: Text("Move the die towards the middle."))
        hint = Text(
            "Turn the die, repeat it less often, check its units, or enter the plate's true width and depth among the parameters."
        )
        return Finding(sentences(sizes, edge), lambda: hint)

    return Judgement(find, 1 - largest((across_used, back_used)) + 1e-9, gauge=measure, reserve=0.0)


def _grave_doubts(die: Die) -> list[Text]:
    """With these, the force may be wrong many times over."""
    facts, found = die.blank.facts, []
    if not facts.units_confirmed:
        found.append(Text("The layout's units, “{units}”, are not confirmed.", units=facts.units))
    if facts.unknown_mm:
        length_mm = facts.unknown_mm * die.rows * die.columns
        found.append(Text("{length:mm} of line has no kind yet, and adds no force.", length=length_mm))
    return found


def _guesses(die: Die) -> list[Text]:
    names = [group.name for group in die.blank.facts.groups if group.guessed and group.kind != "unknown"]
    named = joined("; ", *names[:_MOST_NAMED], "…" if len(names) > _MOST_NAMED else None)
    return [Text("The kind of these lines is only inferred: {names}.", names=named)] if names else []


@check(
    "die_confirmed",
    Text("Die's units and lines"),
    Question.KNOWN,
    model="With any rule: what is [unconfirmed](layouts.md#the-die-in-the-design) in the layout, and a typed job against the die's own",
    limit=f"Fails for assumed units or lines of no kind. Warns for a guessed kind, a typed force below the die's, or a typed offset more than {_SAME_OFFSET_MM} mm from it.",
    marks=DIE,
    only_if=Precondition(lambda press: bool(press.design.die.layout or press.design.die.has_rule)),
    of_the_job=True,
)
def die_confirmed(press: Press) -> Judgement:
    """Units and kinds must be settled. A typed job warns where it is kinder to the press than the die's own."""
    die, job = press.design.die, press.design.job
    grave, guesses = (_grave_doubts(die), _guesses(die)) if die.layout else ([], [])
    is_lighter = (die.force_from == "typed") & (job.force_kn < die.force_kn * (1 - _SAME_FORCE_SHARE))
    typed_offsets = []  # each with the die's own
    if die.offset_from == "typed":
        typed_offsets.append((job.offset_mm, die.centre_mm.real))
    if die.offset_back_from == "typed":
        typed_offsets.append((job.offset_back_mm, die.centre_mm.imag))
    is_elsewhere = largest((0.0, *(abs(typed - own) for typed, own in typed_offsets))) > _SAME_OFFSET_MM

    def find() -> Finding:
        overrides = []
        if die.force_from == "typed":
            overrides.append(
                Text("The force is typed as {typed:kn}; the die needs {own:kn}.", typed=job.force_kn, own=die.force_kn)
            )
        for typed, own in typed_offsets:
            overrides.append(
                Text("The offset is typed as {typed:mm}; the die's is {own:mm}.", typed=typed, own=round(own, 1) + 0.0)
            )
        if grave or guesses:
            hint = Text(
                "Confirm the units and assign the lines in Shop → The die and its job, or by “diecut die” with --confirm and --assign."
            )
            return Finding(sentences(*grave, *guesses, *overrides), lambda: hint)
        if die.layout:
            basis = Text("The layout's units and the kinds of all its lines are settled.")
        else:
            basis = Text("The die is given by the lengths of its rule, without a layout.")
        return Finding(
            sentences(basis, *overrides), lambda: Text("Take the job from the die again, or correct the die.")
        )

    warn_margin = np.where(is_lighter | is_elsewhere | bool(guesses), -1.0, 1.0)[()]
    return Judgement(find, -1.0 if grave else 1.0, warn_margin)
