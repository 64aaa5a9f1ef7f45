"""Any press, drawn plainly from the bars and joints in its record. It serves until a press has a drawing of its own."""

from PySide6.QtCore import QRectF

from diecut_gui.drawing.canvas import Canvas, box
from diecut_gui.drawing.machine import SIDES, Circle, MachineDrawing, Span


class LinkageDrawing(MachineDrawing):
    @property
    def handle_radius_mm(self) -> float:
        return self.shaft_radius + self.boss

    def fixed_parts(self) -> list[QRectF]:
        return [box(-self.shaft_radius, self.floor, self.shaft_radius, 0)]

    def paint_drive(self, canvas: Canvas, step: int) -> None:
        record = self.result.record
        canvas.disc(0j, self.handle_radius_mm, canvas.colours.drive)
        for side, _ in SIDES:
            places = {"shaft": 0j} | {name: self.joint(name, side, step) for name in self.joints}
            for start, end in record.bars:
                canvas.link(places[start], places[end], self.boss, canvas.colours.lever)
            for name, radius in record.joint_radii_mm(self.design).items():
                canvas.pin(places[name], radius)

    def paint_drive_forces(self, canvas: Canvas, step: int) -> None:
        """A record gives the size of each joint's force but not its direction, so there are no arrows."""

    def dimensions(self, step: int) -> dict[str, Span]:
        return {}

    def parts(self, step: int) -> dict[str, list[Circle]]:
        return {self.design.mechanism: [(0j, self.handle_radius_mm)]}
