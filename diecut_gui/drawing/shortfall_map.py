"""How far the plate falls short of the tightest rule, as bands of one colour, and its scale."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_up_nicely
from mechanics.base.arrays import Array
from mechanics.base.text import quantity, tr
from mechanics.base.units import shown_scale

BANDS = 10
_LEAST_RANGE_MM = 0.02  # so that a plate that is as good as flat looks flat
_SCALE_PX = 130


def range_for(unevenness_mm: float) -> float:
    """Where the scale ends, in mm. It is a round number in the units that are shown."""
    return round_up_nicely(max(unevenness_mm, _LEAST_RANGE_MM) * shown_scale("mm")) / shown_scale("mm")


def band_colours() -> list[QColor]:
    """They change only in lightness and are quiet, so that the rule's colours stand out on every one."""
    ends = ("#1d232a", "#666083") if theme.current() is theme.DARK else ("#fbfbfd", "#a9a3c6")
    low, high = (np.array([colour.red(), colour.green(), colour.blue()]) for colour in map(QColor, ends))
    return [QColor(*np.rint(low + (high - low) * share).astype(int).tolist()) for share in np.linspace(0, 1, BANDS)]


def _stretched(rows: Array, count: int) -> Array:
    """So many rows, by linear interpolation."""
    at = np.linspace(0, len(rows) - 1, count, dtype=np.float32)
    below = np.minimum(at.astype(int), len(rows) - 2)
    return rows[below] + np.diff(rows, axis=0)[below] * (at - below).astype(np.float32)[:, np.newaxis]


def map_image(shortfall_mm: Array, range_mm: float, width_px: int, height_px: int) -> QImage:
    """Row 0 of ``shortfall_mm`` is at the front, which is the picture's foot."""
    bands = (shortfall_mm[::-1] * (BANDS / range_mm)).astype(np.float32)
    fine = _stretched(_stretched(bands.T, width_px).T, height_px)
    indices = np.ascontiguousarray(np.clip(fine, 0, BANDS - 1), dtype=np.uint8)
    image = QImage(indices.data, width_px, height_px, width_px, QImage.Format.Format_Indexed8)
    image.setColorTable([colour.rgb() for colour in band_colours()])
    return image.convertToFormat(QImage.Format.Format_RGB32)


def paint_scale(painter: QPainter, line: QRectF, range_mm: float) -> None:
    """One line of text high, and centred in it."""
    colours, middle = theme.current(), Qt.AlignmentFlag.AlignVCenter
    before, after = f"{tr('Shortfall from the tightest rule:')}  ≤ 0 ", f" ≥ {quantity(range_mm, 'mm')}"
    painter.setFont(theme.font(11))
    before_px, after_px = map(painter.fontMetrics().horizontalAdvance, (before, after))
    left = line.center().x() - (before_px + _SCALE_PX + after_px) / 2
    bar = QRectF(round(left + before_px), line.center().y() - 5, _SCALE_PX, 10)
    for band, colour in enumerate(band_colours()):
        painter.fillRect(bar.adjusted(band * _SCALE_PX / BANDS, 0, 0, 0), colour)
    painter.setPen(QColor(colours.muted))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(bar)
    painter.drawText(QRectF(left, line.top(), before_px + 2, line.height()), middle, before)
    painter.drawText(QRectF(bar.right(), line.top(), after_px + 2, line.height()), middle, after)
