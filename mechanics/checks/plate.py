"""Whether the plate covers its supports, and the drive fits between them."""

from collections.abc import Iterator

from mechanics.base.arrays import Number, largest, scalar, smallest
from mechanics.base.shop_sizes import sizes_above
from mechanics.base.text import Text
from mechanics.checks.criterion import Finding, Gauge, Question
from mechanics.checks.cures_to_try import SHORTER_PINS, Alternatives, supports_further_apart
from mechanics.checks.declaration import Judgement, check
from mechanics.checks.parts import PLATE
from mechanics.stages.chain import Press

SUPPORTS_OUTSIDE = Text("The supports stand outside the plate: make the plate larger, or the supports less far apart.")
_LARGEST_PLATE_MM = 3000


def supports_share(press: Press) -> Number:
    """How far out the supports stand: 1 is at the plate's edge."""
    plate, span_mm = press.design.plate, press.drive.span_mm
    width_mm, depth_mm = plate.size_mm(span_mm)
    return largest((span_mm / width_mm, plate.supports_apart_mm / depth_mm))


def _larger_plate(press: Press) -> Iterator[Alternatives]:
    """One that has room for the whole of each post."""
    plate, drive = press.design.plate, press.drive
    apart_mm = (drive.span_mm, plate.supports_apart_mm)
    posts_mm = (2 * drive.boss_radius_mm, press.design.pins.length_mm)
    by_direction = zip(
        ("plate.width_mm", "plate.depth_mm"), plate.size_mm(drive.span_mm), apart_mm, posts_mm, strict=True
    )
    changes = {
        key: next(sizes_above(scalar(apart + post), _LARGEST_PLATE_MM), scalar(apart + post))
        for key, size, apart, post in by_direction
        if apart > size
    }
    if changes:
        yield [changes]


@check(
    "plate_fits",
    Text("Plate and supports"),
    Question.FIT,
    model="The supports against the plate's edges, and the gap between the front and the rear pins, or cams if they are wider",
    limit="Fails for a support outside the plate, or an overlap. Warns for a gap under {limits.clearance_mm}.",
    marks=PLATE,
    cures=(_larger_plate, supports_further_apart, SHORTER_PINS),
)
def plate_fits(press: Press) -> Judgement:
    plate, drive, clearance = press.design.plate, press.drive, press.design.limits.clearance_mm
    apart_mm, parts_mm, out_share = plate.supports_apart_mm, drive.depth_mm, supports_share(press)
    is_outside = out_share > 1 + 1e-9

    def sizes_mm() -> tuple[float, float, float, float]:
        width_mm, depth_mm = map(scalar, plate.size_mm(drive.span_mm))
        return scalar(drive.span_mm), scalar(apart_mm), width_mm, depth_mm

    def measure() -> Gauge:
        if not is_outside:
            return Gauge(scalar(apart_mm), scalar(parts_mm + clearance), "mm", at_least=True)
        span, apart, width, depth = sizes_mm()
        return Gauge(span, width, "mm") if span / width > apart / depth else Gauge(apart, depth, "mm")

    def find() -> Finding:
        span, apart, width, depth = sizes_mm()
        if is_outside:
            fact = Text(
                "The supports are {span:mm} by {apart:mm} apart, but the plate is only {width:mm} by {depth:mm}.",
                span=span,
                apart=apart,
                width=width,
                depth=depth,
            )
            return Finding(fact, lambda: SUPPORTS_OUTSIDE)
        parts, hint = scalar(parts_mm), Text("Set the supports further apart, or make the parts narrower.")
        if parts > apart:
            fact = Text(
                "The front and the rear parts collide: each takes {parts:mm}, and the supports are {apart:mm} apart.",
                parts=parts,
                apart=apart,
            )
        else:
            fact = Text(
                "The plate covers its supports, and the front and the rear parts are {gap:mm} apart (limit {limit:mm}).",
                gap=apart - parts,
                limit=clearance,
            )
        return Finding(fact, lambda: hint)

    fail_margin = smallest((1 - parts_mm / apart_mm, 1 - is_outside * out_share))
    return Judgement(find, fail_margin, 1 - (parts_mm + clearance) / apart_mm + 1e-9, measure)
