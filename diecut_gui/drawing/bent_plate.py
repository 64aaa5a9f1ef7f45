"""The bent and tilted plate, seen obliquely from the front, with its heights magnified."""

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import Camera, box, point, polygon
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_down_nicely
from mechanics.base.arrays import Array
from mechanics.base.text import tr
from mechanics.make_ready.pressure import Pressure

_GRID = (13, 9)
_BACKWARDS = 0.36 + 0.34j  # where a mm towards the back goes in the picture
_SWING = 0.11  # of the plate's width: the most that a point is drawn above or below level
_LEAST_HEIGHT_MM = 0.02
_CENTRED = Qt.AlignmentFlag.AlignCenter


def _oblique(places_mm: Array, heights_mm: Array | float, magnification: float) -> Array:
    return places_mm.real + places_mm.imag * _BACKWARDS + 1j * magnification * heights_mm


def _rim(grid: Array) -> Array:
    return np.concatenate((grid[0], grid[:, -1], grid[-1, ::-1], grid[::-1, 0]))


def _corners(grid: Array) -> Array:
    return grid[[0, 0, -1, -1], [0, -1, -1, 0]]


def paint_bent_plate(painter: QPainter, rect: QRectF, pressure: Pressure) -> None:
    colours, size, (across, back) = theme.current(), pressure.size_mm, _GRID
    heights = pressure.even.height_grid(across, back)
    places = np.linspace(-0.5, 0.5, across) * size.real + 1j * np.linspace(-0.5, 0.5, back)[:, np.newaxis] * size.imag
    factor = round_down_nicely(_SWING * size.real / max(float(np.abs(heights).max()), _LEAST_HEIGHT_MM))
    reach = size.real / 2 + size.imag / 2 * _BACKWARDS + 1j * _SWING * size.real
    camera = Camera.fitting(box(-reach.real, -reach.imag, reach.real, reach.imag), rect.adjusted(12, 22, -12, -16))
    supports = np.array(list(pressure.supports_mm.values()))
    readings = np.array([pressure.even.corner_mm[corner] for corner in pressure.supports_mm])
    level, bent, feet, tips = (
        camera.origin_px + _oblique(where, how_high, factor).conjugate() * camera.px_per_mm
        for where, how_high in ((_corners(places), 0.0), (places, heights), (supports, 0.0), (supports, readings))
    )
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.translucent(colours.lever, 120))
    painter.drawPolygon(polygon(_rim(bent)))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DashLine))
    painter.drawPolygon(polygon(level))
    painter.setPen(theme.translucent(colours.accent, 170))
    for line in (*bent, *bent.T):
        painter.drawPolyline(polygon(line))
    painter.setPen(QPen(QColor(colours.force), 2))
    painter.drawLines([QLineF(point(a), point(b)) for a, b in zip(feet, tips, strict=True)])
    for tip in tips:
        painter.fillRect(QRectF(tip.real - 3, tip.imag - 3, 6, 6), QColor(colours.ink))
    painter.setPen(QPen(QColor(colours.ink), 3))
    painter.drawPolyline(polygon(bent[0]))
    painter.setFont(theme.font(11, bold=True))
    front = complex(level[:2].real.mean(), max(bent[0, across // 3 : -across // 3].imag.max(), level[0].imag))
    painter.drawText(QRectF(front.real - 80, front.imag + 3, 160, 15), _CENTRED, tr("Front edge"))
    painter.setFont(theme.font(11))
    painter.setPen(QColor(colours.muted))
    caption = tr("Plate against level, heights magnified ×{factor}", factor=float(factor))
    painter.drawText(QRectF(rect.left(), rect.top() + 3, rect.width(), 16), _CENTRED, caption)
    painter.restore()
