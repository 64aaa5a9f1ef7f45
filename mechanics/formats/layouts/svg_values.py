"""The lengths, transforms and viewports of SVG, in its user units."""

import math
import re
from functools import lru_cache

from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.base.units import MM_PER_INCH
from mechanics.formats.layouts.strokes import Matrix

PX_PER_INCH = 96
MM_PER_PX = MM_PER_INCH / PX_PER_INCH
NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
PHYSICAL_UNITS = {
    "mm": 1 / MM_PER_PX, "cm": 10 / MM_PER_PX, "q": 0.25 / MM_PER_PX,
    "in": PX_PER_INCH, "pt": PX_PER_INCH / 72, "pc": PX_PER_INCH / 6,
}  # fmt: skip
_LENGTH_UNITS = {"": 1.0, "px": 1.0, **PHYSICAL_UNITS}
_DEGREES = {"": 1.0, "deg": 1.0, "rad": math.degrees(1), "grad": 0.9, "turn": 360.0}
_QUANTITY = re.compile(rf"[\s,]*({NUMBER})([a-zA-Z%]*)[\s,]*")
_TRANSFORM = re.compile(r"[\s,]*([a-zA-Z]+)\s*\(([^()]*)\)[\s,]*")


def not_understood(value: str) -> InputError:
    return InputError(Text("The SVG has a value that Diecut cannot read: “{value}”.", value=value.strip()[:60]))


def _matches(pattern: re.Pattern[str], text: str) -> list[tuple[str, str]]:
    """They must make up the whole text."""
    found: list[tuple[str, str]] = []
    done, text = 0, text.strip()
    while done < len(text):
        if not (match := pattern.match(text, done)) or len(found) > 100:
            raise not_understood(text)
        found.append((match[1], match[2]))
        done = match.end()
    return found


def quantities(text: str, units: dict[str, float] = _LENGTH_UNITS) -> list[float]:
    try:
        return [float(number) * units[unit.lower()] for number, unit in _matches(_QUANTITY, text)]
    except KeyError:
        raise not_understood(text) from None


def length(text: str | None, whole: float, default: float = 0.0) -> float:
    """A percentage is of ``whole``.

    >>> length("1in", 0), length("25%", 200)
    (96.0, 50.0)
    """
    if not text or text == "auto":
        return default
    try:
        values = [float(text)]
    except ValueError:
        values = quantities(text, {**_LENGTH_UNITS, "%": whole / 100})
    if len(values) != 1 or not math.isfinite(values[0]):
        raise not_understood(text)
    return values[0]


def _six_numbers(name: str, arguments: str) -> tuple[float, ...]:
    match name, quantities(arguments, _LENGTH_UNITS | _DEGREES):
        case "matrix", [_, _, _, _, _, _] as six:
            return tuple(six)
        case "translate", [x, y]:
            return 1, 0, 0, 1, x, y
        case (("translate" | "translatex"), [x]):
            return 1, 0, 0, 1, x, 0
        case "translatey", [y]:
            return 1, 0, 0, 1, 0, y
        case "scale", ([_] | [_, _]) as factors:
            return factors[0], 0, 0, factors[-1], 0, 0
        case "rotate", ([_] | [_, _, _]) as given:
            angle, x, y = (*given, 0, 0)[:3]
            cos, sin = math.cos(math.radians(angle % 360)), math.sin(math.radians(angle % 360))
            return cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos
        case "skewx", [angle]:
            return 1, 0, math.tan(math.radians(angle % 360)), 1, 0, 0
        case "skewy", [angle]:
            return 1, math.tan(math.radians(angle % 360)), 0, 1, 0, 0
    raise not_understood(f"{name}({arguments})")


@lru_cache(maxsize=256)
def transform(text: str) -> tuple[float, ...]:
    matrix = Matrix()
    for name, arguments in _matches(_TRANSFORM, "" if text.strip() == "none" else text):
        matrix = matrix.after(*_six_numbers(name.lower(), arguments))
    return tuple(part for axis in matrix for part in (axis.real, axis.imag))


def view_box(text: str | None) -> list[float]:
    box = quantities(text or "")
    if box and (len(box) != 4 or min(box[2:]) <= 0):
        raise not_understood(f"viewBox={text}")
    return box


def fitted(box: list[float], size: complex, aspect: str) -> tuple[float, ...]:
    """The transform that shows a viewBox in a viewport of this size, as ``preserveAspectRatio`` asks."""
    x, y, width, height = box
    x_scale, y_scale = size.real / width, size.imag / height
    if "none" not in aspect:
        x_scale = y_scale = (max if "slice" in aspect else min)(x_scale, y_scale)
    across, down = (0 if f"{axis}Min" in aspect else 1 if f"{axis}Max" in aspect else 0.5 for axis in "xY")
    left, top = across * (size.real - width * x_scale), down * (size.imag - height * y_scale)
    return x_scale, 0, 0, y_scale, left - x * x_scale, top - y * y_scale
