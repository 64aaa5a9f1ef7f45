"""A dial gauge over one of the plate's supports, as the Press tab and the Die tab both show it."""

import cmath
import math
from collections.abc import Iterable, Mapping
from functools import cache

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import point
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import fixed, round_up_nicely
from diecut_gui.widgets.theme import Theme
from mechanics.base.text import unit_symbol
from mechanics.base.units import format_number, shown_scale

RADIUS_PX = 23
_LEAST_RANGE_MM = 0.05
_FULL_SCALE_RAD = math.radians(135)
_CENTRED = Qt.AlignmentFlag.AlignCenter


def on_dial(share: float) -> complex:
    return cmath.rect(1, share * _FULL_SCALE_RAD - math.pi / 2)


def full_scale_for(largest_mm: float) -> float:
    """In the units that are shown."""
    return round_up_nicely(max(largest_mm, _LEAST_RANGE_MM) * shown_scale("mm"))


def reading_text(height_mm: float) -> str:
    reading, decimals = height_mm * shown_scale("mm"), 3 if shown_scale("mm") == 1 else 4
    return f"{'+' if round(reading, decimals) > 0 else ''}{fixed(reading, decimals)} {unit_symbol('mm')}"


@cache
def _ticks() -> list[QLineF]:
    ends = ((on_dial(tick / 10), RADIUS_PX - (3 if tick % 5 else 6)) for tick in range(-10, 11))
    return [QLineF(point(way * inner), point(way * RADIUS_PX)) for way, inner in ends]


def paint_face(painter: QPainter, colours: Theme, centre_px: complex, *, is_low: bool = False) -> None:
    """That of the corner which is low at the cut stands out."""
    painter.setPen(QPen(QColor(colours.force), 2.5) if is_low else QPen(QColor(colours.muted)))
    painter.setBrush(QColor(colours.cut_zone if is_low else colours.window))
    painter.drawEllipse(point(centre_px), RADIUS_PX, RADIUS_PX)
    painter.setPen(QColor(colours.muted))
    painter.drawLines([tick.translated(point(centre_px)) for tick in _ticks()])


def paint_ranges(painter: QPainter, colours: Theme, centres_px: Iterable[complex], full_scale: float) -> None:
    painter.setPen(QColor(colours.muted))
    painter.setFont(theme.font(9))
    for centre in centres_px:
        painter.drawText(QRectF(centre.real - 25, centre.imag + 9, 50, 12), _CENTRED, f"±{format_number(full_scale)}")


def paint_needles(painter: QPainter, colours: Theme, heights_mm: Mapping[complex, float], full_scale: float) -> None:
    """By the dials' centres. A needle points up at 0, and turns clockwise as the corner rises."""
    needles = ((centre, on_dial(mm * shown_scale("mm") / full_scale)) for centre, mm in heights_mm.items())
    painter.setPen(QPen(QColor(colours.accent), 2))
    painter.drawLines(
        [QLineF(point(centre - 4 * way), point(centre + (RADIUS_PX - 5) * way)) for centre, way in needles]
    )


def paint_gauge(
    painter: QPainter, centre_px: complex, reading_mm: float, full_scale: float, *, is_low: bool = False
) -> None:
    """With its reading under it."""
    colours = theme.current()
    paint_face(painter, colours, centre_px, is_low=is_low)
    paint_ranges(painter, colours, [centre_px], full_scale)
    paint_needles(painter, colours, {centre_px: reading_mm}, full_scale)
    painter.setFont(theme.font(11))
    painter.setPen(QColor(colours.ink))
    words = QRectF(centre_px.real - 45, centre_px.imag + RADIUS_PX + 2, 90, 15)
    painter.drawText(words, _CENTRED, reading_text(reading_mm))
