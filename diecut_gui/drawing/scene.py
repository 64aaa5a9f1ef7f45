"""A whole picture of a press: the machine, the tilt strip, the scale bar and the colour key."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from diecut_gui.drawing import tilt
from diecut_gui.drawing.cam import LEVEL_COLOURS, CamDrawing
from diecut_gui.drawing.canvas import Camera, Canvas
from diecut_gui.drawing.check_marks import CheckMarks
from diecut_gui.drawing.crank import CrankDrawing
from diecut_gui.drawing.front_picture import FrontPicture
from diecut_gui.drawing.linkage import LinkageDrawing
from diecut_gui.drawing.machine import MachineDrawing
from diecut_gui.drawing.sheet import SheetDrawing
from diecut_gui.drawing.solid.picture import SolidPicture
from diecut_gui.drawing.viewpoint import FRONT, Viewpoint
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_down_nicely
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.text import quantity, tr
from mechanics.base.units import shown_scale
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.crank.drive import CrankPress

_FOOTER_PX, _MARGIN_PX = 24, 10


@dataclass(frozen=True)
class Options:
    colouring: str = "stress"
    forces: bool = True
    skew_range_mm: float = 0.0  # puts pictures that stand side by side on one scale of tilt
    viewpoint: Viewpoint = FRONT


def drawing_of(result: Result, options: Options) -> MachineDrawing:
    if isinstance(result.press, CamPress):
        return CamDrawing(result, options.colouring)
    return CrankDrawing(result) if isinstance(result.press, CrankPress) else LinkageDrawing(result)


def _clip(painter: QPainter, within: QRectF) -> None:
    operation = Qt.ClipOperation.IntersectClip if painter.hasClipping() else Qt.ClipOperation.ReplaceClip
    painter.setClipRect(within.toAlignedRect(), operation)


class Scene:
    """Paints in two layers, so that a view can keep the fixed one as a picture."""

    def __init__(
        self,
        result: Result,
        area: QRectF,
        colours: Theme,
        options: Options,
        baseline: Result | None = None,
        camera: Camera | None = None,
        covered_left_px: float = 0,
    ) -> None:
        """``covered_left_px`` is how far any controls in the stage's corner reach."""
        self.machine = drawing_of(result, options)
        sheet, ghost = SheetDrawing(self.machine), drawing_of(baseline, Options("none")) if baseline else None
        self._marks = CheckMarks(self.machine, sheet)
        self.picture = (
            FrontPicture(self.machine, self._marks, ghost, sheet)
            if options.viewpoint == FRONT
            else SolidPicture(self.machine, self._marks, ghost, options.viewpoint)
        )
        self._area = area
        self._colours = colours
        self._options = options
        self.strip = tilt.TiltStrip(
            result, QRectF(area.left(), area.top(), area.width(), tilt.HEIGHT_PX), colours, options.skew_range_mm
        )
        self.stage = area.adjusted(0, tilt.HEIGHT_PX, 0, -_FOOTER_PX)
        self.camera = camera or self._fitted_camera(covered_left_px)
        # Qt paints more slowly round a widget, so the controls are clipped away unless the machine reaches them.
        is_clear = self._leftmost_px(self.camera) > covered_left_px
        self._moving_area = self.stage.adjusted(covered_left_px if is_clear else 0, 0, 0, 0)

    def _leftmost_px(self, camera: Camera) -> float:
        return camera.to_screen(complex(self.picture.bounds.left())).real - self.stage.left()

    def _fitted_camera(self, covered_left_px: float) -> Camera:
        """The machine stands in the middle, or as near it as the controls allow."""
        left, top, right, bottom = self.picture.margins_px
        room = self.stage.adjusted(left, top, -right, -bottom)
        camera, least_left_px = Camera.fitting(self.picture.bounds, room), covered_left_px + _MARGIN_PX
        if self._leftmost_px(camera) >= least_left_px or not covered_left_px:
            return camera
        room.setLeft(self.stage.left() + least_left_px)
        camera = Camera.fitting(self.picture.bounds, room)
        return Camera(camera.origin_px + least_left_px - self._leftmost_px(camera), camera.px_per_mm)

    def _canvas(self, painter: QPainter, within: QRectF) -> Canvas:
        painter.save()
        _clip(painter, within)
        return Canvas(painter, self.camera, self._colours)

    def paint_fixed(self, painter: QPainter, *, with_strip: bool = True) -> None:
        painter.fillRect(self._area.adjusted(0, tilt.HEIGHT_PX, 0, 0), QColor(self._colours.paper))
        self.picture.paint_fixed(self._canvas(painter, self.stage))
        painter.restore()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._marks.paint_key(painter, self._colours, self.stage)
        if with_strip:
            self.strip.paint_fixed(painter)
        painter.setFont(theme.font(11))
        painter.setPen(QColor(self._colours.muted))
        self._paint_scale_bar(painter)
        if isinstance(self.machine, CamDrawing):
            self._paint_colour_key(painter, self.machine)

    def paint_moving(
        self, painter: QPainter, step: int, highlight: tuple[str, str] | None = None, *, with_strip: bool = True
    ) -> None:
        canvas = self._canvas(painter, self.stage if highlight else self._moving_area)
        self.picture.paint_moving(canvas, step, highlight, forces=self._options.forces)
        painter.restore()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if with_strip:
            painter.save()
            _clip(painter, QRectF(self._area.topLeft(), self.stage.topRight()))
            self.strip.paint_moving(painter, step)
            painter.restore()

    def paint(self, painter: QPainter, step: int) -> None:
        self.paint_fixed(painter)
        self.paint_moving(painter, step)

    def _paint_scale_bar(self, painter: QPainter) -> None:
        length_mm = round_down_nicely(90 / self.camera.px_per_mm * shown_scale("mm")) / shown_scale("mm")
        start = QPointF(self._area.left() + _MARGIN_PX + 0.5, self._area.bottom() - 8.5)
        end, tick = start + QPointF(length_mm * self.camera.px_per_mm, 0), QPointF(0, -5)
        painter.drawPolyline([start + tick, start, end, end + tick])
        painter.drawText(end + QPointF(6, 1), quantity(length_mm, "mm"))

    def _paint_colour_key(self, painter: QPainter, cam: CamDrawing) -> None:
        if cam.colour_values is None:
            return
        largest = quantity(float(cam.colour_values.max()), cam.colouring.unit, 3)
        baseline = self._area.bottom() - 7.5
        is_estimate = cam.colouring.unit == "um" and not cam.result.is_calibrated("cam")
        name = tr("{label} (estimate)", label=cam.colouring.label) if is_estimate else str(cam.colouring.label)
        right = self._area.right() - _MARGIN_PX - painter.fontMetrics().horizontalAdvance(largest)
        painter.drawText(QPointF(right, baseline), largest)
        for level, colour in enumerate(LEVEL_COLOURS):
            painter.fillRect(QRectF(right - 78 + 6 * level, baseline - 9, 6.5, 9), colour)
        caption = f"{name}  0"
        painter.drawText(QPointF(right - 83 - painter.fontMetrics().horizontalAdvance(caption), baseline), caption)
