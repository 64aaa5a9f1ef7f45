"""Rings on a plan of the die, where its blanks run into each other."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import Camera, point
from diecut_gui.widgets import theme

_RADIUS_PX = 7


def paint_clashes(painter: QPainter, camera: Camera, places_mm: Sequence[complex]) -> None:
    """The painter must work in pixels."""
    painter.setPen(QPen(QColor(theme.current().bad), 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for place in places_mm:
        painter.drawEllipse(point(camera.to_screen(place)), _RADIUS_PX, _RADIUS_PX)
