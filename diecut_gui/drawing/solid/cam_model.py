"""The solids of a drive with cams: two cams, and at each corner a roller, a slider on its guide, a spring and a lever."""

import numpy as np

from diecut_gui.drawing.cam import LEVEL_COLOURS, CamDrawing
from diecut_gui.drawing.machine import SIDES
from diecut_gui.drawing.solid import shapes
from diecut_gui.drawing.solid.model import BETWEEN_CHEEKS, CHEEKS, FRAME_OPACITY, ROWS, WHOLE_FORK, Point, PressModel
from diecut_gui.drawing.solid.shapes import Depth, Outline, Solid, Spring

_AT_THE_CAMS = ("contact", "roller", "cam", "wear", "cam_material", "roller_material")
_ON_THE_LEVERS = ("cam.lever", "cam.spring", "cam.slider", "cam.guide")


class CamModel(PressModel):
    machine: CamDrawing

    def cam_depth(self, row: int) -> Depth:
        """Each cam runs beside the end of its pins: the inner end, if there is room for both cams there."""
        half_pin_mm, width_mm = self.design.pins.length_mm / 2, self.design.cam.width_mm
        inner_mm = self.row_mm - half_pin_mm - width_mm
        if inner_mm < 0:
            inner_mm = self.row_mm + half_pin_mm
        front, back = sorted((row * inner_mm, row * (inner_mm + width_mm)))
        return front, back

    def add_drive(self) -> list[Depth]:
        machine = self.machine
        levels = machine.rim_levels
        # The rim runs clockwise, as the rollers meet it.
        cam = Outline(machine.rim[::-1], LEVEL_COLOURS, None if levels is None else levels[::-1])
        roller, turn = shapes.circle(machine.cam.roller_radius_mm), np.exp(1j * self.shaft_rad)
        for row in ROWS:
            depth = self.cam_depth(row)
            self.bodies.append(Solid("cam", cam, depth, "drive", turn=turn))
            self.bodies += [
                Solid("roller", roller, depth, "bright_steel", centre, spin_rad=spin_rad)
                for centre, spin_rad in zip(machine.joints["roller"], machine.roller_spin_rad, strict=True)
            ]
        for side, sign in SIDES:
            foot, head = (machine.joints[name][side] for name in ("lower_pin", "upper_pin"))
            self.add_bars("lever", foot, head, machine.boss, BETWEEN_CHEEKS, "lever")
            for joint in ("lower_pin", "upper_pin"):
                self.add_pins(joint, side, [WHOLE_FORK])
            self._add_sliders(side, sign)
            self._add_guides(sign)
        return [self.cam_depth(row) for row in ROWS]

    def _add_sliders(self, side: int, sign: int) -> None:
        """Each is a fork round the lower pin, with a spring behind it."""
        machine, boss = self.machine, self.machine.boss
        pin, fork_mm, length_mm = machine.joints["lower_pin"][side], 1.5 * boss, 1.9 * boss
        self.add_in_both_rows("slider", shapes.lug(boss, length_mm, sign), CHEEKS, "steel", pin)
        # It is low, so that the leaning lever clears it.
        bridge = shapes.rectangle(sign * fork_mm, -boss, sign * length_mm, 0.3 * boss)
        self.add_in_both_rows("slider", bridge, [BETWEEN_CHEEKS], "steel", pin)
        radius_mm = min(0.6 * boss, WHOLE_FORK[1] * self.design.pins.length_mm)
        end, seat = pin + sign * length_mm - 0.35j * boss, complex(sign * machine.inside, -0.35 * boss)
        for row in ROWS:
            middle_mm = row * self.row_mm
            self.bodies.append(Spring("spring", end, seat, (middle_mm - radius_mm, middle_mm + radius_mm)))

    def _add_guides(self, sign: int) -> None:
        machine, boss = self.machine, self.machine.boss
        start_mm = machine.cam.base_radius_mm + machine.cam.roller_radius_mm - boss
        end_mm, under_mm, support_mm = machine.inside + 0.4 * boss, -1.5 * boss, machine.span / 2
        guide = shapes.rectangle(sign * start_mm, under_mm, sign * end_mm, -boss)
        seat = shapes.rectangle(sign * machine.inside, -boss, sign * end_mm, 0.6 * boss)
        for name, outline in (("guide", guide), ("seat", seat)):
            self.add_in_both_rows(name, outline, [WHOLE_FORK], "frame")
        if machine.floor < under_mm:
            stand = shapes.rectangle(sign * support_mm - boss, machine.floor, sign * support_mm + boss, under_mm)
            self.add_in_both_rows("stand", stand, [WHOLE_FORK], "frame", opacity=FRAME_OPACITY)

    def own_dimensions(self, step: int, side: int, row: int) -> dict[str, tuple[Point, Point]]:
        turned = self.machine.rim * np.exp(1j * self.shaft_rad[step])
        top, (front, back) = complex(turned[turned.imag.argmax()]), self.cam_depth(row)
        return {"cam.width_mm": ((top, front), (top, back))}

    def plane_mm(self, key: str, row: int) -> float:
        if key.split(".")[0] in _AT_THE_CAMS and not key.startswith(_ON_THE_LEVERS):
            return sum(self.cam_depth(row)) / 2
        return super().plane_mm(key, row)
