"""A solid is a flat outline of the front view, drawn out from front to back. Points are x + iy in mm."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor

from mechanics.base.arrays import Array

Depth = tuple[float, float]  # the front face and the back one, to the back of the plate's middle

_ROUND = np.exp(2j * np.pi * np.arange(32) / 32)
_WAIST_SHARE = 0.62


@dataclass(frozen=True, eq=False)
class Outline:
    """Counter-clockwise. Solids that share one are shaded once."""

    points: Array
    rim_colours: Sequence[QColor] = ()
    rim_levels: Array | None = None  # from each point to the next, the index of its colour

    @cached_property
    def normals(self) -> Array:
        """Outward, of the side from each point to the next."""
        sides = np.diff(self.points, append=self.points[0])
        return -1j * sides / (np.abs(sides) + 1e-12)

    @cached_property
    def bend_cosines(self) -> Array:
        """Of the angle by which it bends at each point."""
        normals = self.normals
        return (normals * np.append(normals[-1], normals[:-1]).conjugate()).real


@dataclass(frozen=True, eq=False)
class Solid:
    """The outline is turned and then placed, by one value for the whole turn or by one for each step."""

    name: str
    outline: Outline
    depth_mm: Depth
    colour: str  # the name of a theme's colour
    place: Array | complex = 0j
    turn: Array | complex = 1 + 0j  # of length 1
    opacity: float = 1.0
    spin_rad: Array | None = None  # of a round part, whose turning only a mark on its face can show

    @property
    def thickness_mm(self) -> float:
        return self.depth_mm[1] - self.depth_mm[0]

    @cached_property
    def turns(self) -> bool:
        return isinstance(self.turn, np.ndarray)

    @cached_property
    def shape(self) -> Hashable:
        """The same for solids that look alike."""
        return self.outline, round(self.thickness_mm, 6), self.colour

    def pose(self, step: int) -> tuple[complex, complex]:
        """Its place and its turn."""
        place, turn = self.place, self.turn
        return (
            place.item(step) if isinstance(place, np.ndarray) else place,
            turn.item(step) if isinstance(turn, np.ndarray) else turn,
        )

    def corners(self, step: int) -> Array:
        place, turn = self.pose(step)
        return place + (turn * self.outline.points if turn != 1 else self.outline.points)


@dataclass(frozen=True, eq=False)
class Spring:
    """A coil along x, from a moving end to a fixed seat."""

    name: str
    moving_end: Array
    seat: complex
    depth_mm: Depth

    @property
    def radius_mm(self) -> float:
        return (self.depth_mm[1] - self.depth_mm[0]) / 2

    def corners(self, step: int) -> Array:
        ends = (self.moving_end.item(step), self.seat)
        return np.array([end + 1j * sign * self.radius_mm for end in ends for sign in (-1, 1)])


Body = Solid | Spring


def circle(radius_mm: float) -> Outline:
    return Outline(radius_mm * _ROUND)


def rectangle(left: float, bottom: float, right: float, top: float) -> Outline:
    (left, right), (bottom, top) = sorted((left, right)), sorted((bottom, top))
    return Outline(np.array([complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]))


def lug(radius_mm: float, length_mm: float, along: complex) -> Outline:
    """Round about a pin at the origin, and cut off square at a distance from it."""
    nose = radius_mm * _ROUND[len(_ROUND) // 4 : 3 * len(_ROUND) // 4 + 1]
    return Outline(along * np.append(nose, max(length_mm, 1e-3) + 1j * radius_mm * np.array([-1, 1])))


def web(length_mm: float, first_radius_mm: float, second_radius_mm: float) -> Outline:
    """The smallest convex outline round a circle at the origin and one on the x axis."""
    is_second = length_mm * _ROUND.real + second_radius_mm > first_radius_mm
    return Outline(np.where(is_second, length_mm + second_radius_mm * _ROUND, first_radius_mm * _ROUND))


def link(length_mm: float, radius_mm: float) -> Outline:
    """Along the x axis, as in the front view: an eye at each end and a waist between."""
    if length_mm < 2 * radius_mm:
        return web(length_mm, radius_mm, radius_mm)
    waist_rad = math.asin(_WAIST_SHARE)
    eye = radius_mm * np.exp(1j * np.linspace(waist_rad, 2 * np.pi - waist_rad, 20))
    return Outline(np.append(eye, length_mm - eye))


def uncovered(whole: Depth, covered: Iterable[Depth]) -> list[Depth]:
    """The stretches of a pin or a shaft that can be seen. Solids that do not pierce each other have an order in depth."""
    stretches, (reached, end) = [], whole
    for front, back in (*sorted(covered), (end, end)):
        if front > reached + 1e-9:
            stretches.append((reached, front))
        reached = max(reached, back)
    return stretches
