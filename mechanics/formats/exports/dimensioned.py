"""The dimensioned drawing of any press: its bars and pins at shaft angle 0, and what its record adds."""

import math
from dataclasses import replace

from mechanics.analysis import analyze
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.presses.sketch import Length, Round, Sketch


def sketch_of(design: Design) -> Sketch:
    """Without errors or wear. A press that places no dimensions of its own gets the length of each bar."""
    result = analyze(design.as_drawn())
    record, pin_mm, shaft_mm = result.record, design.pins.diameter_mm / 2, design.machine.shaft_diameter_mm / 2
    sides = [
        {"shaft": 0j} | {name: complex(places[side, 0]) for name, places in result.joints().items()} for side in (0, 1)
    ]
    left, right = sides
    lengths = [Length(right[start], right[end], -pin_mm) for start, end in record.bars]
    own = record.sketch(result.press) if record.sketch else Sketch(dimensions=lengths)
    circles = [(side[name], radius) for name, radius in record.joint_radii_mm(design).items() for side in sides]
    circles.append((0j, shaft_mm))
    top_mm = max(
        *(centre.imag + radius for centre, radius in circles),
        *(path.imag.max() for path in (*own.outlines, *own.paths)),
    )
    for length in (each for each in own.dimensions if isinstance(each, Length) and not each.along):
        aside = 1j * length.direction * (length.aside_mm + math.copysign(pin_mm, length.aside_mm))
        top_mm = max(top_mm, (length.start + aside).imag, (length.end + aside).imag)
    view = Text("Seen from the front at shaft angle 0; it turns counter-clockwise.")
    return replace(
        own,
        bars=[(side[start], side[end]) for start, end in record.bars for side in sides],
        circles=circles,
        dimensions=[
            *own.dimensions,
            Length(left["upper_pin"], right["upper_pin"], top_mm - left["upper_pin"].imag, along=1),
            Round(0j, shaft_mm, 300, clear_mm=2.4 * shaft_mm),
            Round(right["upper_pin"], pin_mm, 30),
        ],
        notes=[view, Text("The plate's stroke is {stroke:mm}.", stroke=result.figures["stroke_mm"]), *own.notes],
    )
