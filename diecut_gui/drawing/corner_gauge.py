"""A dial gauge at a corner of the plate, with its reading."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import point
from diecut_gui.drawing.tilt import on_dial
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import decimals_for, fixed, round_up_nicely
from mechanics.base.text import unit_symbol
from mechanics.base.units import format_number, shown_scale

RADIUS_PX = 27
_LEAST_RANGE_MM = 0.05
_CENTRED = Qt.AlignmentFlag.AlignCenter


def full_scale_for(largest_mm: float) -> float:
    """In the units that are shown."""
    return round_up_nicely(max(largest_mm, _LEAST_RANGE_MM) * shown_scale("mm"))


def paint_gauge(painter: QPainter, centre_px: complex, reading_mm: float, full_scale: float) -> None:
    """The needle points up at 0, and turns clockwise as the corner rises."""
    colours, reading = theme.current(), reading_mm * shown_scale("mm")
    painter.setPen(QColor(colours.muted))
    painter.setBrush(QColor(colours.window))
    painter.drawEllipse(point(centre_px), RADIUS_PX, RADIUS_PX)
    ticks = [(on_dial(tick / 10), RADIUS_PX - (4 if tick % 5 else 8)) for tick in range(-10, 11)]
    painter.drawLines(
        [QLineF(point(centre_px + way * inner), point(centre_px + way * RADIUS_PX)) for way, inner in ticks]
    )
    painter.setFont(theme.font(9))
    painter.drawText(
        QRectF(centre_px.real - 25, centre_px.imag + 10, 50, 12), _CENTRED, f"±{format_number(full_scale)}"
    )
    needle = on_dial(reading / full_scale)
    painter.setPen(QPen(QColor(colours.accent), 2))
    painter.drawLine(QLineF(point(centre_px - 5 * needle), point(centre_px + (RADIUS_PX - 4) * needle)))
    decimals = decimals_for(full_scale, 2) + (full_scale >= 0.1)
    sign = "+" if round(reading, decimals) > 0 else ""
    painter.setFont(theme.font(11))
    painter.setPen(QColor(colours.ink))
    words = QRectF(centre_px.real - 45, centre_px.imag + RADIUS_PX + 2, 90, 15)
    painter.drawText(words, _CENTRED, f"{sign}{fixed(reading, decimals)} {unit_symbol('mm')}")
