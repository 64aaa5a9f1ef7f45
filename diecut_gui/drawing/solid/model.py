"""The solids that every press has: plate, die, posts, pins and shaft.

Each pin has its true length, and its middle lies under a support. How that length is shared among the parts on it is the
drawing's own, as are the frame and the plate's thickness.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable

import numpy as np

from diecut_gui.drawing.machine import SIDES, MachineDrawing
from diecut_gui.drawing.solid import shapes
from diecut_gui.drawing.solid.shapes import Body, Depth, Outline, Solid
from mechanics.base.arrays import Array, scalar
from mechanics.checks.die import die_bounds_mm

ROWS = (-1, 1)  # the front linkages and the back ones
# Stretches of a pin, as shares of its length from its middle, away from the middle of the press.
WHOLE_PIN, BETWEEN_CHEEKS, WHOLE_FORK = (-0.5, 0.5), (-0.3, 0.3), (-0.44, 0.44)
CHEEKS = ((WHOLE_FORK[0], BETWEEN_CHEEKS[0]), (BETWEEN_CHEEKS[1], WHOLE_FORK[1]))
FRAME_OPACITY, _PLATE_OPACITY, _DIE_OPACITY = 0.45, 0.55, 0.4

Point = tuple[complex, float]  # its place in the front view, and its distance to the back


class PressModel(ABC):
    def __init__(self, machine: MachineDrawing) -> None:
        self.machine, self.design = machine, machine.design
        self.plate_half_depth = scalar(self.design.plate.size_mm(machine.span)[1]) / 2
        self.row_mm = scalar(self.design.plate.supports_apart_mm) / 2
        self.shaft_rad = np.radians(machine.result.channels["angle_deg"])
        self.rule_depth = (-0.75 * self.plate_half_depth, 0.75 * self.plate_half_depth)
        if self.design.die.layout:
            low, high = die_bounds_mm(self.design.die)
            self.rule_depth = (low.imag, high.imag)
        self.bodies: list[Body] = []
        self._pin = shapes.circle(machine.pin_radius)
        on_shaft = self.add_drive()
        outermost_mm = max([self.row_mm + self.design.pins.length_mm / 2, *(back for _, back in on_shaft)])
        self.shaft_end_mm = outermost_mm + 1.5 * machine.shaft_radius
        self.half_depth = max(self.plate_half_depth, self.shaft_end_mm)  # of the frame
        shaft = shapes.circle(machine.shaft_radius)
        for depth in shapes.uncovered((-self.shaft_end_mm, self.shaft_end_mm), on_shaft):
            self.bodies.append(Solid("shaft", shaft, depth, "bright_steel", spin_rad=self.shaft_rad + np.pi / 2))
        self._add_posts()
        self._add_plate_and_die()

    @abstractmethod
    def add_drive(self) -> list[Depth]:
        """Adds all between the shaft and the posts, and returns the stretches of the shaft that it takes up."""

    @property
    def turning_solids(self) -> list[Solid]:
        """Those that turn or tilt. They stand for a baseline, which would be a tangle with every pin and fork."""
        return [body for body in self.bodies if isinstance(body, Solid) and body.turns]

    def own_dimensions(self, step: int, side: int, row: int) -> dict[str, tuple[Point, Point]]:
        """By parameter key, the ends of each dimension from front to back that only this drive has."""
        return {}

    def plane_mm(self, key: str, row: int) -> float:
        """How far to the back a row's parts stand, for the marks of a parameter or a joint."""
        return row * self.row_mm

    def depth_on_pin(self, row: int, shares: Depth) -> Depth:
        front, back = sorted(row * (self.row_mm + share * self.design.pins.length_mm) for share in shares)
        return front, back

    def add_in_both_rows(
        self,
        name: str,
        outline: Outline,
        stretches: Iterable[Depth],
        colour: str,
        place: Array | complex = 0j,
        turn: Array | complex = 1 + 0j,
        opacity: float = 1.0,
    ) -> None:
        self.bodies += [
            Solid(name, outline, self.depth_on_pin(row, shares), colour, place, turn, opacity)
            for shares in stretches
            for row in ROWS
        ]

    def add_pins(self, joint: str, side: int, covered: Iterable[Depth]) -> None:
        stretches = shapes.uncovered(WHOLE_PIN, covered)
        self.add_in_both_rows(joint, self._pin, stretches, "bright_steel", self.machine.joints[joint][side])

    def add_bars(self, name: str, start: Array, end: Array, radius_mm: float, shares: Depth, colour: str) -> None:
        along = end - start
        outline = shapes.link(abs(along[0]), radius_mm)
        self.add_in_both_rows(name, outline, [shares], colour, start, np.exp(1j * np.angle(along)))

    def _add_posts(self) -> None:
        """Each is a fork round the upper pin."""
        machine = self.machine
        radius_mm = 0.9 * machine.boss
        for side, _ in SIDES:
            pin = machine.joints["upper_pin"][side]
            height_mm = machine.plate_ends(0)[side].imag - pin[0].imag
            fork_mm = min(1.1 * machine.boss, height_mm)
            self.add_in_both_rows("post", shapes.lug(radius_mm, fork_mm, 1j), CHEEKS, "steel", pin)
            if height_mm > fork_mm:
                column = shapes.rectangle(-radius_mm, fork_mm, radius_mm, height_mm)
                self.add_in_both_rows("post", column, [WHOLE_FORK], "steel", pin)

    def _add_plate_and_die(self) -> None:
        """They are clear, so that the drive is seen through them."""
        machine = self.machine
        left, right = machine.plate_undersides
        plate = shapes.rectangle(-machine.plate_half_width, 0, machine.plate_half_width, machine.plate_thickness)
        depth, turn = (-self.plate_half_depth, self.plate_half_depth), np.exp(1j * np.angle(right - left))
        (first, last), (front, back), rim = machine.rule_ends, self.rule_depth, machine.die_rim
        rule = shapes.rectangle(first, machine.rule_tips, last, machine.die_underside)
        board = shapes.rectangle(first - rim, machine.die_underside, last + rim, machine.ceiling)
        self.bodies += [
            Solid("plate", plate, depth, "steel", (left + right) / 2, turn, _PLATE_OPACITY),
            Solid("rule", rule, self.rule_depth, "steel", opacity=0.0),
            Solid("die", board, (front - rim, back + rim), "wood", opacity=_DIE_OPACITY),
        ]
