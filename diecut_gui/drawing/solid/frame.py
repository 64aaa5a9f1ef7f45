"""A hint of the frame: the floor, and thin lines up to the head. It hides nothing."""

from itertools import pairwise

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor

from diecut_gui.drawing.canvas import Canvas, box, point
from diecut_gui.drawing.solid.model import Point, PressModel
from diecut_gui.drawing.viewpoint import Viewpoint
from mechanics.base.text import tr

_LABEL_GAP_PX = 12


class FrameHint:
    def __init__(self, model: PressModel, viewpoint: Viewpoint) -> None:
        self._machine, self._viewpoint = model.machine, viewpoint
        self._half_width, self._half_depth = model.machine.inside + 0.4 * model.machine.boss, model.half_depth

    def _corners(self, height_mm: float) -> list[complex]:
        """In the picture: front left, front right, back right, back left, and the first again."""
        signs = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
        return [
            self._viewpoint.project(complex(right * self._half_width, height_mm), back * self._half_depth)
            for right, back in signs
        ]

    @property
    def bounds(self) -> QRectF:
        corners = self._corners(self._machine.floor) + self._corners(self._machine.ceiling)
        across, up = [corner.real for corner in corners], [corner.imag for corner in corners]
        return box(min(across), min(up), max(across), max(up))

    def paint(self, canvas: Canvas) -> None:
        colours, floor, head = canvas.colours, self._corners(self._machine.floor), self._corners(self._machine.ceiling)
        canvas.lines([*zip(floor[:4], head, strict=False), *pairwise(head)], canvas.pen(colours.rule))
        canvas.painter.setPen(Qt.PenStyle.NoPen)
        canvas.painter.setBrush(QColor(colours.frame))
        with canvas.rough():
            canvas.painter.drawPolygon([point(corner) for corner in floor])
        canvas.lines(list(pairwise(floor)), canvas.pen(colours.muted))
        self._paint_names(canvas)

    def _paint_names(self, canvas: Canvas) -> None:
        """Each stands outside its edge of the floor, unless the press is before it."""
        viewpoint, height = self._viewpoint, 1j * self._machine.floor
        edges: dict[str, Point] = {
            tr("Front"): (0j, -self._half_depth),
            tr("Back"): (0j, self._half_depth),
            tr("Left"): (complex(-self._half_width), 0),
            tr("Right"): (complex(self._half_width), 0),
        }
        for name, (place, back_mm) in edges.items():
            if viewpoint.nearness_mm(place, back_mm) >= 0:
                outward = viewpoint.project(place, back_mm) / (abs(place) + abs(back_mm))
                # From above, an edge may be upright in the picture, and the name must clear it by half its length.
                aside_px = _LABEL_GAP_PX * outward.real * (1 + 2 * viewpoint.towards_viewer[0].imag)
                on_floor = viewpoint.project(place + height, back_mm)
                canvas.label(on_floor, name, canvas.colours.ink, complex(aside_px, _LABEL_GAP_PX), backed=False)
