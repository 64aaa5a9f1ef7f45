"""The outline of each shape of SVG, in the shape's own coordinates."""

import cmath
import math
import re
from itertools import pairwise
from xml.etree.ElementTree import Element

from mechanics.formats.layouts.strokes import Segments
from mechanics.formats.layouts.svg_values import NUMBER, length, not_understood

SHAPES = frozenset(("path", "line", "rect", "circle", "ellipse", "polyline", "polygon"))
_NUMBERS_TAKEN = {"M": 2, "L": 2, "H": 1, "V": 1, "C": 6, "S": 4, "Q": 4, "T": 2, "A": 7, "Z": 0}
_COMMAND = re.compile(r"([MLHVCSQTAZmlhvcsqtaz])")
_NUMBER_OR_STRAY = re.compile(rf"{NUMBER}|[^\s,]")
# An arc's two flags are single digits, which need nothing after them.
_ARC = re.compile(
    r"[\s,]*+".join(("", *[f"((?>{NUMBER}))"] * 3, "([01])", "([01])", *[f"((?>{NUMBER}))"] * 2)) + "|(.)", re.DOTALL
)


def _numbers(text: str, is_arc: bool = False) -> list[float]:
    words = text.replace(",", " ").split()
    if not is_arc or (len(words) % 7 == 0 and {*words[3::7], *words[4::7]} <= {"0", "1"}):
        try:
            return list(map(float, words))
        except ValueError:
            pass  # numbers may run together, as in 1.5.5-2
    if is_arc:
        words, done, text = [], 0, text.rstrip(", \t\r\n")
        while match := _ARC.match(text, done):
            if match[8]:
                raise not_understood(text[done:])
            words += match.groups()[:7]
            done = match.end()
    else:
        words = _NUMBER_OR_STRAY.findall(text)
    try:
        return list(map(float, words))
    except ValueError:
        raise not_understood(text) from None


def _add_arc(outline: Segments, start: complex, end: complex, numbers: list[float]) -> None:
    x_radius, y_radius, turn_deg, is_large, is_positive = abs(numbers[0]), abs(numbers[1]), *numbers[2:5]
    if start == end or not x_radius or not y_radius:
        outline.lines += start, end
        return
    # Seen along the ellipse's axes and divided by its radii, the arc is part of a unit circle.
    turn = cmath.rect(1, math.radians(turn_deg % 360))
    half = (end - start) / 2 / turn
    half = complex(half.real / x_radius, half.imag / y_radius)
    growth = max(abs(half), 1.0)  # radii that cannot span the chord grow until they do
    half /= growth
    u, v = growth * x_radius * turn, 1j * growth * y_radius * turn
    sine = min(abs(half), 1.0)
    centre = 1j * half / abs(half) * math.sqrt(1 - sine**2) * (1 if is_large != is_positive else -1)
    sweep = math.tau - 2 * math.asin(sine) if is_large else 2 * math.asin(sine)
    place = (start + end) / 2 + centre.real * u + centre.imag * v
    outline.arcs += place, u, v, cmath.phase(-half - centre), sweep if is_positive else -sweep


def _path(data: str) -> Segments:
    outline = Segments()
    before, *parts = _COMMAND.split(data)
    if before.strip() not in ("", "none"):
        raise not_understood(data)
    first = here = control = 0j
    previous = ""
    for letter, text in zip(parts[::2], parts[1::2], strict=True):
        command = letter.upper()
        numbers, taken, is_relative = _numbers(text, command == "A"), _NUMBERS_TAKEN[command], letter != command
        if command == "Z" and not numbers:
            outline.lines += here, first
            here, previous = first, command
            continue
        if not taken or not numbers or len(numbers) % taken:
            raise not_understood(letter + text)
        for index in range(0, len(numbers), taken):
            origin, last = here if is_relative else 0j, index + taken - 1
            if command == "H":
                end = complex(origin.real + numbers[last], here.imag)
            elif command == "V":
                end = complex(here.real, origin.imag + numbers[last])
            else:
                end = origin + complex(numbers[last - 1], numbers[last])
            if command == "M":
                first, command = end, "L"  # further pairs are lines
            elif command in "LHV":
                outline.lines += here, end
            elif command == "A":
                _add_arc(outline, here, end, numbers[index:last])
            else:
                given = [origin + complex(numbers[at], numbers[at + 1]) for at in range(index, last - 1, 2)]
                if command in "ST":
                    given.insert(0, 2 * here - control if previous + command in ("CS", "SS", "QT", "TT") else here)
                control = given[-1]
                inner = given if command in "CS" else ((here + 2 * control) / 3, (end + 2 * control) / 3)
                outline.cubics += here, *inner, end
            here, previous = end, command
    return outline


def _radii(element: Element, viewport: complex) -> tuple[float, float]:
    """One that is left out is as the other."""
    x_radius = length(element.get("rx"), viewport.real, -1)
    y_radius = length(element.get("ry"), viewport.imag, x_radius)
    return y_radius if x_radius < 0 else x_radius, y_radius


def _add_rectangle(outline: Segments, corner: complex, size: complex, x_radius: float, y_radius: float) -> None:
    u, v = min(x_radius, size.real / 2), 1j * min(y_radius, size.imag / 2)
    if min(x_radius, y_radius) <= 0:
        outline.add_polygon(corner, corner + size.real, corner + size, corner + 1j * size.imag)
        return
    centres = (corner + size - u - v, corner + 1j * size.imag + u - v, corner + u + v, corner + size.real - u + v)
    for quarter, outward in enumerate((v, -u, -v, u)):
        outline.arcs += centres[quarter], u, v, quarter * math.pi / 2, math.pi / 2
        outline.lines += centres[quarter] + outward, centres[(quarter + 1) % 4] + outward


def point_of(element: Element, x: str, y: str, viewport: complex) -> complex:
    return complex(length(element.get(x), viewport.real), length(element.get(y), viewport.imag))


def outline_of(element: Element, tag: str, viewport: complex) -> Segments:
    """Percentages are of the viewport's size."""
    if tag == "path":
        return _path(element.get("d", ""))
    outline = Segments()
    if tag == "line":
        outline.lines += point_of(element, "x1", "y1", viewport), point_of(element, "x2", "y2", viewport)
    elif tag == "rect":
        size = point_of(element, "width", "height", viewport)
        if min(size.real, size.imag) < 0:
            raise not_understood(f"rect width={element.get('width')} height={element.get('height')}")
        if size.real and size.imag:
            _add_rectangle(outline, point_of(element, "x", "y", viewport), size, *_radii(element, viewport))
    elif tag in ("circle", "ellipse"):
        radii = (
            (length(element.get("r"), abs(viewport) / math.sqrt(2)),) * 2
            if tag == "circle"
            else _radii(element, viewport)
        )
        if min(radii) > 0:
            outline.arcs += point_of(element, "cx", "cy", viewport), radii[0], 1j * radii[1], 0, math.tau
    else:
        numbers = _numbers(element.get("points", ""))
        if len(numbers) % 2:
            raise not_understood(element.get("points", "")[-60:])
        corners = list(map(complex, numbers[::2], numbers[1::2]))
        for side in pairwise(corners + corners[:1] if tag == "polygon" and len(corners) > 2 else corners):
            outline.lines += side
    return outline
