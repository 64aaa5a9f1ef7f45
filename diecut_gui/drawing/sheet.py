"""The sheets and the gripper bars that carry them. The bars' height is the opening; their width and direction are the drawing's own."""

import cmath

import numpy as np

from diecut_gui.drawing.canvas import Canvas, box
from diecut_gui.drawing.machine import MachineDrawing
from mechanics.base.text import tr
from mechanics.stages.passage import sheet_passage


class SheetDrawing:
    """The bars are one pitch apart, and rest just outside the plate's two ends."""

    def __init__(self, machine: MachineDrawing) -> None:
        self._machine = machine
        self._passage = sheet_passage(machine.result.press.cut)
        self._half_width = 0.016 * machine.span
        self._pitch = 2 * (machine.plate_half_width + self._half_width)
        self._low = machine.rule_tips - machine.design.limits.opening_mm
        ends = np.add(machine.rule_ends, (-0.0364 * machine.span, 0.0364 * machine.span))
        self._sheet_ends = ends.clip(-machine.plate_half_width, machine.plate_half_width).tolist()

    def bar_centre(self, step: int) -> complex:
        """Of the bar that is crossing, or that crossed last."""
        return complex((self._passage.travel[step] - 0.5) * self._pitch, (self._low + self._machine.rule_tips) / 2)

    def paint(self, canvas: Canvas, step: int) -> None:
        machine, colours = self._machine, canvas.colours
        crossing, edge = self.bar_centre(step), machine.bounds.right()
        left, right = machine.plate_ends(step)
        slope = cmath.phase(right - left)
        plate_top = (left + right).imag / 2 + machine.plate_thickness
        is_lifted = plate_top > self._low

        def on_sheet(x: float) -> complex:
            x = min(max(x, -edge), edge)
            return complex(x, plate_top + slope * x if is_lifted else self._low)

        board_px = max(machine.design.job.board_thickness_mm / canvas.mm_per_px, 2.5)
        bars = [crossing.real + shift * self._pitch for shift in (-1, 0, 1)]
        sheets = [[on_sheet(x - self._pitch / 2 + end) for end in self._sheet_ends] for x in bars]
        canvas.lines([(back, front) for back, front in sheets if back != front], canvas.pen(colours.board, board_px))
        for x, (back, front) in zip(bars, sheets, strict=True):
            if abs(x) < edge - self._half_width:
                if back != front:
                    canvas.lines([(front, complex(x, self._low))], canvas.pen(colours.board))
                bar = box(x - self._half_width, self._low, x + self._half_width, machine.rule_tips)
                canvas.block(bar, colours.muted)
        if self._passage.is_caught[step]:
            self._paint_caught(canvas, crossing)
        elif 0.1 < self._passage.travel[step] < 0.85:
            canvas.label(complex(crossing.real, self._low), tr("Gripper bar"), colours.muted, 10j)

    def _paint_caught(self, canvas: Canvas, bar: complex) -> None:
        reach = max(self._half_width, bar.imag - self._low) + 4 * canvas.mm_per_px
        cross = [(bar - reach * corner, bar + reach * corner) for corner in (1 + 1j, 1 - 1j)]
        canvas.lines(cross, canvas.pen(canvas.colours.bad, 3))
        below = complex(bar.real / 2, bar.imag - reach)
        canvas.label(below, tr("The gripper bar does not get through"), canvas.colours.bad, 14j)
