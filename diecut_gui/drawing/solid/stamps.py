"""Small pictures of the solids that never turn. Most are such, and copying one is ten times as fast as painting it."""

from collections.abc import Callable, Hashable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter

_PLACES_IN_A_PIXEL = 2  # each way; with one, a slow pin would be seen to wobble in its eye
_MOST_PIXELS = 40_000
_RIM_PX = 2


class Stamps:
    """For a painter of pixels that is only shifted, and not scaled."""

    def __init__(self, pixel_ratio: float) -> None:
        self._ratio = pixel_ratio
        self._stamps: dict[tuple[Hashable, int, int], tuple[QImage, complex]] = {}

    @staticmethod
    def suits(bounds_px: QRectF) -> bool:
        return bounds_px.width() * bounds_px.height() <= _MOST_PIXELS

    def print(
        self, painter: QPainter, shape: Hashable, bounds_px: QRectF, at_px: complex, paint: Callable[[QPainter], None]
    ) -> None:
        """``paint`` draws the shape about the origin, within the bounds."""
        fine = at_px * self._ratio * _PLACES_IN_A_PIXEL
        (x, right), (y, down) = (divmod(round(each), _PLACES_IN_A_PIXEL) for each in (fine.real, fine.imag))
        key = (shape, right, down)
        if key not in self._stamps:
            self._stamps[key] = self._make(bounds_px, complex(right, down) / _PLACES_IN_A_PIXEL, paint)
        image, corner = self._stamps[key]
        painter.drawImage(QPointF((x + corner.real) / self._ratio, (y + corner.imag) / self._ratio), image)

    def _make(self, bounds_px: QRectF, shift: complex, paint: Callable[[QPainter], None]) -> tuple[QImage, complex]:
        """The picture, and its top left corner in the device's pixels."""
        ratio = self._ratio
        rimmed = bounds_px.adjusted(-_RIM_PX, -_RIM_PX, _RIM_PX, _RIM_PX)
        area = QRectF(rimmed.topLeft() * ratio, rimmed.size() * ratio).toAlignedRect()
        image = QImage(area.size(), QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        image.setDevicePixelRatio(ratio)
        with QPainter(image) as painter:
            painter.translate((shift.real - area.left()) / ratio, (shift.imag - area.top()) / ratio)
            paint(painter)
        return image, complex(area.left(), area.top())
