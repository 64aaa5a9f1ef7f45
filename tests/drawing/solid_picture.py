"""A press painted from the side or obliquely, measured in millimetres by its own scale bar."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter, QPicture

from diecut_gui.drawing.scene import Options, Scene
from diecut_gui.drawing.viewpoint import Viewpoint
from diecut_gui.widgets.theme import LIGHT
from tests.drawing.recorder import numbers_in, recording
from tests.drawing.sight_lines import seen_at
from tests.support import pixels

WIDTH_PX, HEIGHT_PX = 900, 800


class SolidPicture:
    """Points of the press are given as right, back and up from the shaft's middle."""

    def __init__(self, result, angle_deg, seen_from, baseline=None, highlight=None, **options):
        self.step, self._seen_from, self._highlight = result.step_at(angle_deg), seen_from, highlight
        options = Options(viewpoint=Viewpoint("oblique", *seen_from), **options)
        self.scene = Scene(result, QRectF(0, 0, WIDTH_PX, HEIGHT_PX), LIGHT, options, baseline)
        with recording() as self.marks:
            self._paint(QPicture())  # as on a page, where every shape is drawn in its place
        bar, label = [mark for mark in self.marks if mark.points.imag.min() > HEIGHT_PX - 24][:2]
        self.px_per_mm = np.ptp(bar.points.real) / numbers_in(label.text)[0]

    def _paint(self, device):
        with QPainter(device) as painter:
            self.scene.paint_fixed(painter, with_strip=False)
            self.scene.paint_moving(painter, self.step, self._highlight, with_strip=False)

    def pixels(self, ratio=1):
        image = QImage(round(WIDTH_PX * ratio), round(HEIGHT_PX * ratio), QImage.Format.Format_RGB32)
        image.fill("white")
        image.setDevicePixelRatio(ratio)
        self._paint(image)
        return pixels(image)

    def px(self, *point_mm):
        return self.scene.camera.origin_px + seen_at(point_mm, *self._seen_from).conjugate() * self.px_per_mm

    def has_edge_at(self, *point_mm, pen=LIGHT.ink, within_mm=0.05):
        """Whether a corner of a drawn edge lies there."""
        corners = np.concatenate([mark.points for mark in self.marks.of("polyline", pen=pen)])
        return np.abs(corners - self.px(*point_mm)).min() < within_mm * self.px_per_mm

    def arrow_tips(self, colour):
        """An arrow has seven corners, and the fourth is its tip."""
        return [mark.points[3] for mark in self.marks.of("polygon", fill=colour) if len(mark.points) == 7]
