"""The press from the side or obliquely: its solids, and the words, arrows and marks on them."""

from functools import cache, cached_property

from PySide6.QtCore import QRectF

from diecut_gui.drawing.cam import CamDrawing
from diecut_gui.drawing.canvas import Canvas
from diecut_gui.drawing.check_marks import CheckMarks
from diecut_gui.drawing.machine import MachineDrawing
from diecut_gui.drawing.solid import pointing
from diecut_gui.drawing.solid.cam_model import CamModel
from diecut_gui.drawing.solid.depth_order import DepthOrder
from diecut_gui.drawing.solid.frame import FrameHint
from diecut_gui.drawing.solid.linkage_model import LinkageModel
from diecut_gui.drawing.solid.model import ROWS, PressModel
from diecut_gui.drawing.solid.painter import SolidPainter
from diecut_gui.drawing.viewpoint import Viewpoint
from mechanics.base.text import quantity, tr
from mechanics.checks.parts import DIE, GRIPPER_BAR, PLATE, SHAFT, Part

_ARROW_IN_SPAN = 0.16


def model_of(machine: MachineDrawing) -> PressModel:
    return CamModel(machine) if isinstance(machine, CamDrawing) else LinkageModel(machine)


class SolidPicture:
    margins_px = (36, 8, 36, 22)  # left, top, right and bottom: the sides' names stand there

    def __init__(
        self, machine: MachineDrawing, marks: CheckMarks, ghost: MachineDrawing | None, viewpoint: Viewpoint
    ) -> None:
        self._machine, self._marks, self._viewpoint = machine, marks, viewpoint
        self.model, self._ghost = model_of(machine), model_of(ghost) if ghost else None
        self._frame, self._order = FrameHint(self.model, viewpoint), DepthOrder(self.model.bodies, viewpoint)
        self._far_to_near = cache(self._order.far_to_near)  # a fifth of a frame, and the same in every turn
        self._solids: SolidPainter | None = None  # for the one camera and theme that its scene has

    @cached_property
    def bounds(self) -> QRectF:
        machine, bounds = self._machine, self._frame.bounds
        arrow_top = complex(self.model.design.job.offset_mm, machine.rule_tips + _ARROW_IN_SPAN * machine.span)
        highest_mm = self._viewpoint.project(arrow_top, self.model.design.job.offset_back_mm).imag
        bounds.setBottom(max(bounds.bottom(), highest_mm))
        return bounds.united(FrameHint(self._ghost, self._viewpoint).bounds) if self._ghost else bounds

    def paint_fixed(self, canvas: Canvas) -> None:
        self._frame.paint(canvas)

    def paint_moving(self, canvas: Canvas, step: int, highlight: tuple[str, str] | None, *, forces: bool) -> None:
        ratio = canvas.painter.device().devicePixelRatioF()
        self._solids = self._solids or SolidPainter(self._viewpoint, canvas.camera, canvas.colours, ratio)
        with canvas.on_screen() as painter:
            self._solids.paint(painter, self._far_to_near(step), step)
            if self._ghost:
                self._solids.paint_ghost(painter, self._ghost.turning_solids, step)
        self._paint_names(canvas, step)
        if forces:
            self._paint_cut(canvas, step)
        self._marks.paint(canvas, step, self._mark_places)
        if highlight:
            pointing.paint_highlight(canvas, self.model, self._viewpoint, step, *highlight)

    def _paint_names(self, canvas: Canvas, step: int) -> None:
        """On the plate's face that is turned most to the viewer, and on the die's top."""
        machine, model, viewpoint = self._machine, self.model, self._viewpoint
        (side, row), edges = viewpoint.near_corner, machine.plate_edges(step)
        (first, last), (front, back) = machine.rule_ends, model.rule_depth
        if viewpoint.faces_a_side:
            plate = (edges[side], -0.3 * model.plate_half_depth)
        else:
            plate = (0.7 * edges[0] + 0.3 * edges[1], row * model.plate_half_depth)
        if machine.plate_thickness * viewpoint.axes[1].imag > 11 * canvas.mm_per_px:
            place = viewpoint.project(plate[0] - 0.5j * machine.plate_thickness, plate[1])
            canvas.label(place, tr("Plate"), canvas.colours.ink, backed=False)
        corners = [viewpoint.project(complex(x, machine.ceiling), y) for x in (first, last) for y in (front, back)]
        leftmost = min(corners, key=lambda corner: corner.real)
        on_top = 0.6 * leftmost + 0.1 * sum(corners)
        canvas.label(on_top, tr("Die"), canvas.colours.ink, -9j if viewpoint.elevation_deg < 8 else 0j, backed=False)

    def _paint_cut(self, canvas: Canvas, step: int) -> None:
        machine, colour = self._machine, canvas.colours.force
        force_n = machine.result.channels["process_force_n"][step]
        if force_n > 0:
            tip = self._viewpoint.project(machine.centre_of_pressure(step), machine.design.job.offset_back_mm)
            longest = _ARROW_IN_SPAN * machine.span * self._viewpoint.axes[1]
            canvas.arrow(tip + longest * force_n / machine.most_cut_n, tip, colour, 5)
            canvas.disc(tip, 2.5 * canvas.mm_per_px, colour)  # from above, the arrow has no length
            canvas.label(tip + 0.8 * longest, quantity(force_n / 1000, "kn"), colour, 38)

    def _mark_places(self, part: Part, places: list[complex]) -> list[complex]:
        """Of a part that all four linkages have, the two that face the viewer are marked."""
        model, viewpoint = self.model, self._viewpoint
        side, row = viewpoint.near_corner
        back_mm: dict[Part, float] = {
            PLATE: row * model.plate_half_depth,
            GRIPPER_BAR: row * model.plate_half_depth,
            DIE: sum(model.rule_depth) / 2,
            SHAFT: row * model.shaft_end_mm,
        }
        if part in back_mm:
            return [viewpoint.project(place, back_mm[part]) for place in places]
        if viewpoint.faces_a_side:
            return [
                viewpoint.project(place, model.plane_mm(part[0], each))
                for place in places[side : side + 1]
                for each in ROWS
            ]
        return [viewpoint.project(place, model.plane_mm(part[0], row)) for place in places]
