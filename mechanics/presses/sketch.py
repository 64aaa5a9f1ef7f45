"""What a dimensioned drawing is made of. Places are x + iy in mm from the shaft, seen from the front.

A dimension carries no number of its own: it is measured from its places, so it cannot disagree with the drawing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text


@dataclass(frozen=True)
class Length:
    """Its line clears the parts that reach ``aside_mm`` to the left of ``start``, or to the right if that is negative."""

    start: complex
    end: complex
    aside_mm: float
    along: complex = 0j  # the direction in which it is measured; 0 for from start to end

    @property
    def direction(self) -> complex:
        return self.along or complex(np.exp(1j * np.angle(self.end - self.start)))

    @property
    def value_mm(self) -> float:
        return abs(((self.end - self.start) / self.direction).real)


@dataclass(frozen=True)
class Round:
    """The size of a circle, on a leader that leaves it at ``towards_deg``."""

    centre: complex
    radius_mm: float
    towards_deg: float
    as_radius: bool = False
    clear_mm: float = 0.0  # the leader runs on to this distance from the centre

    @property
    def value_mm(self) -> float:
        return self.radius_mm * (1 if self.as_radius else 2)


@dataclass(frozen=True)
class Angle:
    """About the shaft, counter-clockwise from one place to another."""

    start: complex
    end: complex
    clear_mm: float

    @property
    def value_deg(self) -> float:
        return float(np.angle(self.end / self.start, deg=True) % 360)


@dataclass(frozen=True)
class Sketch:
    outlines: Sequence[Array] = ()  # closed
    paths: Sequence[Array] = ()  # closed, and no part's edge: pitch curves and base circles
    bars: Sequence[tuple[complex, complex]] = ()
    circles: Sequence[tuple[complex, float]] = ()
    dimensions: Sequence[Length | Round | Angle] = ()
    notes: Sequence[Text] = ()


def circle_about_shaft(radius_mm: float) -> Array:
    return radius_mm * np.exp(2j * np.pi * np.arange(180) / 180)
