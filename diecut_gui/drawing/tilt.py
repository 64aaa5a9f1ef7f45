"""The strip above the machine that makes tilt visible: a magnified plate line between two dial gauges."""

import cmath
import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import point
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import decimals_for, fixed, round_down_nicely, round_up_nicely
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.arrays import scalar
from mechanics.base.text import tr, unit_symbol
from mechanics.base.units import format_number, shown_scale

HEIGHT_PX = 92
_DIAL_PX, _SWING_PX = 29, 23
_FULL_SCALE_RAD = math.radians(135)
_CENTRED = Qt.AlignmentFlag.AlignCenter


def on_dial(share: float) -> complex:
    return cmath.rect(1, share * _FULL_SCALE_RAD - math.pi / 2)


_TICKS = [
    QLineF(point(on_dial(tick / 10) * (_DIAL_PX - (4 if tick % 5 else 8))), point(on_dial(tick / 10) * _DIAL_PX))
    for tick in range(-10, 11)
]


class TiltStrip:
    """Each gauge reads its end's height above the plate's middle, under load."""

    def __init__(self, result: Result, area: QRectF, colours: Theme, least_range_mm: float = 0.0) -> None:
        self._result, self._area, self._colours = result, area, colours
        self._scale = shown_scale("mm")
        self._skew = result.channels["loaded_skew_mm"]
        largest_mm = max(float(np.abs(self._skew).max()), result.design.limits.skew_at_cut_mm, least_range_mm)
        self._full_scale = round_up_nicely(largest_mm / 2 * self._scale)
        self._decimals = decimals_for(self._full_scale, 3)
        inset = max(52.0, (area.width() - 760) / 2)
        level = area.top() + 42
        self._dials = (complex(area.left() + inset, level), complex(area.right() - inset, level))
        self._half_line_px = max((self._dials[1] - self._dials[0]).real / 2 - _DIAL_PX - 10, 10)
        self._span_mm = scalar(result.press.drive.span_mm)
        self.magnification = round_down_nicely(_SWING_PX / self._half_line_px * self._span_mm / largest_mm)

    @property
    def appearance(self) -> tuple[object, ...]:
        """While this stays the same, so does the fixed part."""
        return self._area, self._full_scale, self.magnification

    def reading(self, step: int) -> tuple[float, float]:
        """While this stays the same, so does the moving part. It is finer than anything shown, and coarser than noise."""
        return round(self._skew.item(step), 9), round(self._result.channels["loaded_tilt_deg"].item(step), 9)

    def paint_fixed(self, painter: QPainter) -> None:
        colours, area = self._colours, self._area
        painter.fillRect(area, QColor(colours.paper))
        painter.setPen(QColor(colours.rule))
        painter.drawLine(area.bottomLeft() - QPointF(0, 0.5), area.bottomRight() - QPointF(0, 0.5))
        painter.setFont(theme.font(9))
        for centre in self._dials:
            painter.setPen(QColor(colours.muted))
            painter.setBrush(QColor(colours.window))
            painter.drawEllipse(point(centre), _DIAL_PX + 1, _DIAL_PX + 1)
            painter.drawLines([tick.translated(point(centre)) for tick in _TICKS])
            painter.drawText(
                QRectF(centre.real - 25, centre.imag + 10, 50, 14), _CENTRED, "±" + format_number(self._full_scale)
            )
        middle = sum(self._dials) / 2
        painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DashLine))
        painter.drawLine(point(self._dials[0] + _DIAL_PX), point(self._dials[1] - _DIAL_PX))
        painter.setFont(theme.font(11))
        caption = tr("Plate against level, tilt magnified ×{factor}", factor=format_number(self.magnification))
        painter.drawText(QRectF(middle.real - 250, area.top() + 2, 500, 16), _CENTRED, caption)

    def paint_moving(self, painter: QPainter, step: int) -> None:
        colours, skew_mm = self._colours, float(self._skew[step])
        middle = sum(self._dials) / 2
        half_line = self._half_line_px * complex(1, -self.magnification * skew_mm / self._span_mm)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours.ink))
        corners = (middle - half_line - 2j, middle + half_line - 2j, middle + half_line + 2j, middle - half_line + 2j)
        painter.drawConvexPolygon([point(corner) for corner in corners])
        painter.setFont(theme.font(11))
        text_top = self._area.bottom() - 19
        for centre, sign, colour in zip(self._dials, (-1, 1), colours.curves, strict=False):
            reading = sign * skew_mm / 2 * self._scale
            painter.setPen(QPen(QColor(colour), 2))
            needle = on_dial(reading / self._full_scale)
            painter.drawLine(QLineF(point(centre - 5 * needle), point(centre + (_DIAL_PX - 5) * needle)))
            painter.drawText(
                QRectF(centre.real - 50, text_top, 100, 16),
                _CENTRED,
                f"{fixed(reading, self._decimals)} {unit_symbol('mm')}",
            )
        painter.setPen(QColor(colours.ink))
        reading_text = tr(
            "loaded skew {skew}, tilt {tilt}",
            skew=f"{fixed(skew_mm * self._scale, self._decimals)} {unit_symbol('mm')}",
            tilt=fixed(float(self._result.channels["loaded_tilt_deg"][step]), 4) + "°",
        )
        painter.drawText(QRectF(middle.real - 200, text_top, 400, 16), _CENTRED, reading_text)
