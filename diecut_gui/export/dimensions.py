"""Paints a sketch as an engineering drawing: outlines, centre lines, and dimension lines with arrowheads.

The geometry is in mm. Arrowheads, gaps and figures are in pixels, so that they are the same at any scale.
"""

import cmath
import math

import numpy as np
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import Camera, box, point, polygon
from diecut_gui.widgets import theme
from mechanics.base.arrays import Array
from mechanics.base.units import box_number
from mechanics.design.blank import bounds_of
from mechanics.presses.sketch import Angle, Length, Round, Sketch

_COLOURS = theme.LIGHT
_CLEAR_PX, _ARROW_PX, _OVERRUN_PX, _SHELF_PX = 18, 8, 4, 6
_MARGIN_PX = 58, 38  # beside and above the parts, for the dimensions
_CHAIN = [14, 3, 2, 3]


def _extent(sketch: Sketch) -> QRectF:
    corners = [centre + sign * radius * (1 + 1j) for centre, radius in sketch.circles for sign in (-1, 1)]
    for length in (each for each in sketch.dimensions if isinstance(each, Length)):
        corners.append(length.start + 1j * length.direction * length.aside_mm)
    for size in (each for each in sketch.dimensions if isinstance(each, Round)):
        corners.append(size.centre + cmath.rect(size.clear_mm, math.radians(size.towards_deg)))
    low, high = bounds_of(np.concatenate((corners, *sketch.outlines, *sketch.paths)))
    return box(low.real, low.imag, high.real, high.imag)


def height_px(sketch: Sketch, width_px: int, most_px: int) -> int:
    """The height at which the drawing fills this width."""
    extent = _extent(sketch)
    return min(most_px, round((width_px - 2 * _MARGIN_PX[0]) * extent.height() / extent.width()) + 2 * _MARGIN_PX[1])


class _Draughtsman:
    def __init__(self, painter: QPainter, camera: Camera) -> None:
        self._painter, self._at, self._px = painter, camera.to_screen, 1 / camera.px_per_mm

    def _use(self, colour: str, width_px: float, *, chain: bool = False) -> None:
        pen = QPen(QColor(colour), width_px, c=Qt.PenCapStyle.FlatCap)
        if chain:
            pen.setDashPattern([length / width_px for length in _CHAIN])
        self._painter.setPen(pen)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)

    def _line(self, start: complex, end: complex) -> None:
        self._painter.drawLine(point(self._at(start)), point(self._at(end)))

    def _on_page(self, places: Array) -> Array:
        return np.array([self._at(place) for place in places.tolist()])

    def parts(self, sketch: Sketch, extent: QRectF) -> None:
        painter, overrun = self._painter, _OVERRUN_PX * self._px
        self._use(_COLOURS.ink, 1.4)
        painter.setBrush(QColor(_COLOURS.bright_steel))
        for outline in sketch.outlines:
            painter.drawPolygon(polygon(self._on_page(outline)))
        self._use(_COLOURS.ink, 1)
        for centre, radius in sketch.circles:
            painter.drawEllipse(point(self._at(centre)), radius / self._px, radius / self._px)
        self._use(_COLOURS.ink, 2)
        for start, end in sketch.bars:
            self._line(start, end)
        self._use(_COLOURS.muted, 0.5, chain=True)
        for path in sketch.paths:
            painter.drawPolygon(polygon(self._on_page(path)))
        self._line(extent.left() - overrun, extent.right() + overrun)
        self._line(1j * extent.top(), 1j * extent.bottom())
        self._use(_COLOURS.muted, 0.5)
        for centre, _ in sketch.circles:
            for arm in (overrun, 1j * overrun):
                self._line(centre - arm, centre + arm)

    def _arrowhead(self, tip: complex, pointing: complex) -> None:
        back = pointing * _ARROW_PX * self._px
        corners = np.array([tip, tip - back * (1 + 0.2j), tip - back * (1 - 0.2j)])
        self._painter.setBrush(QColor(_COLOURS.accent))
        self._painter.drawPolygon(polygon(self._on_page(corners)))

    def _width_px(self, words: str) -> int:
        return self._painter.fontMetrics().horizontalAdvance(words) + 4

    def _figure(self, words: str, place: complex, direction: complex = 1) -> None:
        """Above a line through this place, and read from below or from the right."""
        painter, width = self._painter, self._width_px(words)
        painter.save()
        painter.translate(point(self._at(place)))
        slope_deg = round(math.degrees(cmath.phase(direction)), 3)
        painter.rotate((90 - slope_deg) % 180 - 90)
        room = QRectF(-width / 2, -14, width, 13)
        painter.fillRect(room, theme.translucent(_COLOURS.paper, 200))
        painter.setPen(QColor(_COLOURS.ink))
        painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, words)
        painter.restore()

    def _length(self, length: Length) -> None:
        along, words = length.direction, box_number(round(length.value_mm, 6), "mm")
        outward = 1j * along * math.copysign(1, length.aside_mm)
        first = length.start + outward * (abs(length.aside_mm) + _CLEAR_PX * self._px)
        reach_mm = ((length.end - length.start) / along).real
        along *= math.copysign(1, reach_mm)
        last = first + along * length.value_mm
        for feature, end in ((length.start, first), (length.end, last)):
            self._line(feature, end + outward * _OVERRUN_PX * self._px)
        width_mm, arrow_mm = self._width_px(words) * self._px, _ARROW_PX * self._px
        if length.value_mm > max(width_mm, 3 * arrow_mm):
            self._line(first, last)
            self._figure(words, (first + last) / 2, along)
        else:  # too short for its figure, so that and the arrowheads stand outside
            self._line(first - 2 * arrow_mm * along, last + (arrow_mm + width_mm) * along)
            self._figure(words, last + (arrow_mm + width_mm / 2) * along, along)
            along = -along
        self._arrowhead(first, -along)
        self._arrowhead(last, along)

    def _round(self, size: Round) -> None:
        outward = cmath.rect(1, math.radians(size.towards_deg))
        words = ("R" if size.as_radius else "Ø") + box_number(round(size.value_mm, 6), "mm")
        tip = size.centre + outward * size.radius_mm
        knee = size.centre + outward * max(size.radius_mm + 14 * self._px, size.clear_mm + _SHELF_PX * self._px)
        shelf = math.copysign(self._width_px(words) * self._px, outward.real)
        self._line(tip, knee)
        self._line(knee, knee + shelf)
        self._arrowhead(tip, -outward)
        self._figure(words, knee + shelf / 2)

    def _angle(self, angle: Angle) -> None:
        turns = np.exp(1j * (cmath.phase(angle.start) + np.linspace(0, math.radians(angle.value_deg), 61)))
        radius_mm = angle.clear_mm + 8 * self._px
        self._painter.drawPolyline(polygon(self._on_page(radius_mm * turns)))
        for feature, turn, sense in ((angle.start, turns[0], -1j), (angle.end, turns[-1], 1j)):
            self._line(feature, turn * (radius_mm + _OVERRUN_PX * self._px))
            self._arrowhead(turn * radius_mm, turn * sense)
        middle = turns[30] * (radius_mm + 10 * self._px) - 7j * self._px
        self._figure(box_number(round(angle.value_deg, 6), "deg") + "°", middle)

    def dimension(self, dimension: Length | Round | Angle) -> None:
        self._use(_COLOURS.accent, 0.6)
        if isinstance(dimension, Length):
            self._length(dimension)
        elif isinstance(dimension, Round):
            self._round(dimension)
        else:
            self._angle(dimension)


def paint_sketch(sketch: Sketch, painter: QPainter, size: QSize) -> None:
    extent, (beside, above) = _extent(sketch), _MARGIN_PX
    area = QRectF(0, 0, size.width(), size.height()).adjusted(beside, above, -beside, -above)
    draughtsman = _Draughtsman(painter, Camera.fitting(extent, area))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(theme.font(11))
    draughtsman.parts(sketch, extent)
    for dimension in sketch.dimensions:
        draughtsman.dimension(dimension)
