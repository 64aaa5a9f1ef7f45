"""A painted press, measured in millimetres by its own scale bar."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from diecut_gui.drawing.scene import Options, Scene
from diecut_gui.widgets.theme import LIGHT
from tests.drawing.recorder import numbers_in, recording
from tests.support import pixels

WIDTH_PX, HEIGHT_PX = 900, 700


class Picture:
    def __init__(self, result, angle_deg, baseline=None, highlight=None, *, with_strip=False, **options):
        self.step = round(angle_deg / 360 * result.steps)
        scene = Scene(result, QRectF(0, 0, WIDTH_PX, HEIGHT_PX), LIGHT, Options(**options), baseline)
        image = QImage(WIDTH_PX, HEIGHT_PX, QImage.Format.Format_RGB32)
        with recording() as self.marks, QPainter(image) as painter:
            scene.paint_fixed(painter, with_strip=with_strip)
            scene.paint_moving(painter, self.step, highlight, with_strip=with_strip)
        self.pixels = pixels(image)
        self.shaft_px = scene.camera.origin_px
        self.footer = [mark for mark in self.marks if mark.points.imag.min() > HEIGHT_PX - 24]
        bar, self.scale_label = self.footer[:2]
        length_mm = numbers_in(self.scale_label.text)[0] * {"mm": 1, "in": 25.4}[self.scale_label.text.split()[1]]
        self.px_per_mm = np.ptp(bar.points.real) / length_mm

    def mm(self, points_px):
        """From the shaft, with x to the right and y up."""
        return np.conjugate(points_px - self.shaft_px) / self.px_per_mm

    def colour_at(self, place_mm):
        pixel = self.shaft_px + np.conjugate(place_mm) * self.px_per_mm
        return self.pixels[int(pixel.imag), int(pixel.real)]

    def circles(self, **wanted):
        """Centre and radius of each, from left to right."""
        circles = self.marks.of("circle", **wanted).left_to_right()
        return [(self.mm(circle.centre), circle.radius / self.px_per_mm) for circle in circles]

    def arrows(self, colour):
        """Tail and tip of each, from left to right. An arrow has seven corners, and the fourth is its tip."""
        outlines = [self.mm(mark.points) for mark in self.marks.of("polygon", fill=colour).left_to_right()]
        return [((corners[0] + corners[-1]) / 2, corners[3]) for corners in outlines]

    @property
    def plate(self):
        """The corners of the widest steel block: bottom left, bottom right, top right, top left."""
        blocks = self.marks.of("rect", fill=LIGHT.steel)
        return self.mm(max(blocks, key=lambda block: np.ptp(block.points.real)).points)
