"""The solids of any drive that is made of bars, from the bars and joints in its record."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from diecut_gui.drawing.machine import LEFT, RIGHT, SIDES
from diecut_gui.drawing.solid import shapes
from diecut_gui.drawing.solid.model import BETWEEN_CHEEKS, CHEEKS, FRAME_OPACITY, ROWS, WHOLE_FORK, PressModel
from diecut_gui.drawing.solid.shapes import Depth

_SHAFT = "shaft"


class LinkageModel(PressModel):
    """Each bar has a layer of its own along the pins, so that no two pass through each other."""

    def add_drive(self) -> list[Depth]:
        bars = self.machine.result.record.bars
        crank_pins = [name for bar in bars if _SHAFT in bar for name in bar if name != _SHAFT]
        links = sorted((bar for bar in bars if _SHAFT not in bar), key=lambda bar: set(bar).isdisjoint(crank_pins))
        layers = list(pairwise(np.linspace(*BETWEEN_CHEEKS, len(links) + 1).tolist()))
        # The two sides' couplers cross at the shaft, so the left takes the layers in the opposite order.
        for side, its_layers in ((LEFT, layers), (RIGHT, layers[::-1])):
            self._add_side(side, dict(zip(links, its_layers, strict=True)), crank_pins)
        for name in crank_pins:
            self._add_cranks(name, (layers[0][1], layers[-1][0]))
        return [self.depth_on_pin(row, WHOLE_FORK) for row in ROWS] if crank_pins else []

    def _add_side(self, side: int, layers: dict[tuple[str, str], Depth], crank_pins: list[str]) -> None:
        machine, joints = self.machine, self.machine.joints
        covered: dict[str, list[Depth]] = defaultdict(list, upper_pin=list(CHEEKS))
        for (start, end), layer in layers.items():
            is_coupler = start in crank_pins or end in crank_pins
            radius_mm, colour = (0.9 * machine.boss, "steel") if is_coupler else (machine.boss, "lever")
            self.add_bars(f"{start}-{end}", joints[start][side], joints[end][side], radius_mm, layer, colour)
            covered[start].append(layer)
            covered[end].append(layer)
        for name, its_layers in covered.items():
            if name in crank_pins:  # the webs and the coupler hide it
                continue
            place = joints[name][side]
            if np.abs(place - place[0]).max() < 1e-6:
                self._add_stands(complex(place[0]))
                its_layers += CHEEKS
            self.add_pins(name, side, its_layers)

    def _add_stands(self, pivot: complex) -> None:
        """A fork round a pin that stands still, on a block that reaches the floor."""
        boss, height_mm = self.machine.boss, pivot.imag - self.machine.floor
        radius_mm, fork_mm = 0.9 * boss, min(1.1 * boss, height_mm)
        self.add_in_both_rows("fork", shapes.lug(radius_mm, fork_mm, -1j), CHEEKS, "frame", pivot)
        if height_mm > fork_mm:
            block = shapes.rectangle(-radius_mm, -height_mm, radius_mm, -fork_mm)
            self.add_in_both_rows("stand", block, [WHOLE_FORK], "frame", pivot, opacity=FRAME_OPACITY)

    def _add_cranks(self, name: str, between_couplers: Depth) -> None:
        """Built up, since the couplers sweep over the shaft's axis: a web to each pin, and one from pin to pin."""
        machine = self.machine
        pins = machine.joints[name]
        for (side, _), cheek in zip(SIDES, CHEEKS, strict=True):
            web = shapes.web(abs(pins[side, 0]), 1.2 * machine.shaft_radius, machine.boss)
            self.add_in_both_rows("crank", web, [cheek], "wood", turn=np.exp(1j * np.angle(pins[side])))
        if between_couplers[1] > between_couplers[0]:
            across = pins[RIGHT] - pins[LEFT]
            web = shapes.web(abs(across[0]), machine.boss, machine.boss)
            self.add_in_both_rows("crank", web, [between_couplers], "wood", pins[LEFT], np.exp(1j * np.angle(across)))
