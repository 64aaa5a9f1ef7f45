"""The press from the front, in section, with the sheet, the wear and the marks on it."""

from PySide6.QtCore import QRectF

from diecut_gui.drawing.canvas import Canvas
from diecut_gui.drawing.check_marks import CheckMarks
from diecut_gui.drawing.machine import MachineDrawing
from diecut_gui.drawing.sheet import SheetDrawing
from mechanics.base.text import tr


class FrontPicture:
    margins_px = (10, 10, 10, 2)  # left, top, right and bottom

    def __init__(
        self, machine: MachineDrawing, marks: CheckMarks, ghost: MachineDrawing | None, sheet: SheetDrawing
    ) -> None:
        self._machine, self._marks, self._ghost, self._sheet = machine, marks, ghost, sheet
        self._is_worn = machine.design.condition.service_hours > 0

    @property
    def bounds(self) -> QRectF:
        return self._machine.bounds.united(self._ghost.bounds) if self._ghost else self._machine.bounds

    def paint_fixed(self, canvas: Canvas) -> None:
        machine = self._machine
        machine.paint_fixed(canvas)
        if self._is_worn:
            caption = tr(
                "Wear, magnified: {factors} ({basis})",
                factors=machine.wear_caption(),
                basis=tr("calibrated") if machine.result.press.life.all_calibrated else tr("estimate"),
            )
            canvas.label(1j * machine.bounds.top(), caption, canvas.colours.bad, -8j)

    def paint_moving(self, canvas: Canvas, step: int, highlight: tuple[str, str] | None, *, forces: bool) -> None:
        self._machine.paint_moving(canvas, step)
        self._sheet.paint(canvas, step)
        if self._is_worn:
            self._machine.paint_wear(canvas, step)
        if self._ghost:
            canvas.ghostly = True
            self._ghost.paint_moving(canvas, step)
            canvas.ghostly = False
        if forces:
            self._machine.paint_forces(canvas, step)
        self._marks.paint(canvas, step)
        if highlight:
            self._machine.paint_highlight(canvas, step, *highlight)
