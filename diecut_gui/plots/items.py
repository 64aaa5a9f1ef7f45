"""pyqtgraph items made quick enough to redraw at every tick of a slider."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF, QTransform

from diecut_gui.drawing.canvas import is_raster, polyline
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics.base.arrays import Array
from mechanics.base.units import format_number

_CLOSEST_TICKS_PX = 11
_SPREAD_PX = ((-0.35, -0.35), (0.35, 0.35), (0.35, -0.35))
_SPREAD_FINE_PX = ((0, 0), (-1, 0), (1, 0), (0, -1), (0, 1))  # for screens of two or more device pixels to one


def corners(values: Array, unseen: float) -> Array:
    """The points worth drawing: every sixth, and those where the curve bends by more than is unseen."""
    drawn, slopes = np.ones(len(values), dtype=bool), values[1:] - values[:-1]
    drawn[1:-1] = np.abs(slopes[1:] - slopes[:-1]) > unseen / 4.5
    drawn[::6] = True
    return drawn


def paint_pointer(painter: QPainter, tip: QPointF, side: int, colour: str) -> None:
    """The mark of a limit that holds at one angle only. ``side`` is -1 for one that stands above its tip."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawConvexPolygon(QPolygonF([tip, tip + QPointF(-3.5, 6 * side), tip + QPointF(3.5, 6 * side)]))
    painter.setBrush(Qt.BrushStyle.NoBrush)


class Curve(pg.PlotCurveItem):
    """Qt strokes a one-pixel line about ten times faster than a wider one, so a wide line is a few thin ones."""

    def __init__(self, colour: QColor, *, dashed: bool = False, thin: bool = False) -> None:
        super().__init__(skipFiniteCheck=True)
        self._thin, self._line = thin, QPolygonF()
        self._stroke = QPen(colour, 1)
        self._stroke.setCosmetic(True)
        if dashed:
            self._stroke.setDashPattern([6, 4])
        self.setPen(self._stroke)

    def show_points(self, x: Array, y: Array, drawn: Array) -> None:
        """``drawn`` picks the points that the line goes through. The caller refreshes the view."""
        self.xData, self.yData = x, y
        self._line = polyline(x[drawn], y[drawn])
        self.path = None

    def boundingRect(self) -> QRectF:
        view = self.getViewBox()
        return view.viewRect() if isinstance(view, pg.ViewBox) else QRectF()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        transform = painter.worldTransform()
        if not is_raster(painter):  # on paper a line has a true width
            painter.setWorldTransform(
                self.getViewBox().sceneTransform() * self.sceneTransform().inverted()[0] * transform
            )
            pen = QPen(self._stroke)
            pen.setCosmetic(False)
            pen.setWidthF(0.8 if self._thin else 1.4)
            painter.setPen(pen)
            painter.drawPolyline(self.getViewBox().childTransform().map(self._line))
            return
        painter.setPen(self._stroke)
        fine = painter.device().devicePixelRatioF() >= 1.5
        for x, y in ((0, 0),) if self._thin else _SPREAD_FINE_PX if fine else _SPREAD_PX:
            painter.setWorldTransform(transform * QTransform.fromTranslate(x / 2 if fine else x, y / 2 if fine else y))
            painter.drawPolyline(self._line)


class Backdrop(pg.GraphicsObject):
    """Under the curves: the cutting zone, stretches that are not valid, the grid and the limits."""

    def __init__(self, view: pg.ViewBox, grid_axes: tuple[pg.AxisItem, pg.AxisItem], colours: Theme) -> None:
        super().__init__(view)
        self._view, self._axes, self._colours = view, grid_axes, colours
        self.cutting: list[tuple[float, float]] = []
        self.not_valid: list[tuple[float, float]] = []
        self.limits: list[tuple[float, float, float]] = []  # the height, and the angles from and to which it holds
        self._grid: list[QLineF] = []
        self._grid_is_for: tuple[QTransform, QRectF] | None = None
        self.setZValue(-200)
        view.sigResized.connect(self.prepareGeometryChange)

    def boundingRect(self) -> QRectF:
        return QRectF(self._view.rect())

    def paint(self, painter: QPainter, *_: Any) -> None:
        colours, rect, mapping = self._colours, self.boundingRect(), self._view.childTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

        def x_px(angle: float) -> float:
            return float(mapping.m11() * angle + mapping.dx())

        def y_px(value: float) -> float:
            return float(mapping.m22() * value + mapping.dy())

        hatch = QBrush(theme.translucent(colours.bad, 150), Qt.BrushStyle.BDiagPattern)
        for stretches, brush in ((self.cutting, QBrush(QColor(colours.cut_zone))), (self.not_valid, hatch)):
            for start, end in stretches:
                painter.fillRect(QRectF(x_px(start), 0, max(x_px(end) - x_px(start), 2), rect.height()), brush)
        painter.setPen(QPen(QColor(colours.rule), 1, c=Qt.PenCapStyle.FlatCap))
        if self._grid_is_for != (mapping, rect):
            across, up = (
                axis.tickValues(*axis.range, size)[0][1]
                for axis, size in zip(self._axes, (rect.width(), rect.height()), strict=True)
            )
            self._grid = [QLineF(x_px(angle), 0, x_px(angle), rect.height()) for angle in across]
            self._grid += [QLineF(0, y_px(value), rect.width(), y_px(value)) for value in up]
            self._grid_is_for = (mapping, rect)
        painter.drawLines(self._grid)
        for value, start, end in self.limits:
            if start == end:
                paint_pointer(painter, QPointF(x_px(start), y_px(value)), -1 if value > 0 else 1, colours.bad)
            else:
                is_short = x_px(end) - x_px(start) < 24  # too short for dashes
                painter.setPen(
                    QPen(QColor(colours.bad), 1, Qt.PenStyle.SolidLine if is_short else Qt.PenStyle.DashLine)
                )
                painter.drawLine(QLineF(x_px(start), y_px(value), x_px(end), y_px(value)))


class ValueAxis(pg.AxisItem):
    """Few ticks, at round values, and a title that is plain text."""

    def __init__(self, orientation: str, colours: Theme, spacing_px: int = 19) -> None:
        super().__init__(orientation, pen=colours.muted, textPen=colours.muted, maxTickLength=3)
        self._spacing_px, self._colour, self.title = spacing_px, QColor(colours.muted), ""
        self._short_title = ""
        self.autoSIPrefix = False  # or every new range would typeset pyqtgraph's own label, which is not shown
        self.setStyle(
            tickFont=theme.font(10), tickTextOffset=3, hideOverlappingLabels=False, maxTickLevel=0, tickAlpha=255
        )
        if orientation == "bottom":
            self.setHeight(17)
        else:
            self.setWidth(52)

    def steps(self, least: float) -> Any:
        power = 10.0 ** math.floor(math.log10(least))
        return (power * step for step in (1, 2, 5, 10))

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        roomy = self._ticks(low, high, size / self._spacing_px)
        is_readable = len(roomy[0][1]) > 1 or self.orientation == "bottom"  # one number alone gives no scale
        return roomy if is_readable else self._ticks(low, high, size / _CLOSEST_TICKS_PX)

    def _ticks(self, low: float, high: float, most_gaps: float) -> list[tuple[float, list[float]]]:
        least = abs(high - low) / max(most_gaps, 0.05)
        if not 0 < least < math.inf:
            return [(1, [])]
        spacing = next(step for step in self.steps(least) if step >= least)
        first = math.ceil(min(low, high) / spacing - 1e-9)
        last = math.floor(max(low, high) / spacing + 1e-9)
        return [(spacing, [index * spacing for index in range(first, last + 1)])]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [format_number(round(value / spacing) * spacing, 6).replace("-", "−") for value in values]

    def set_title(self, title: str, short: str = "") -> None:
        """``short`` stands for a title that is longer than the axis."""
        if title != self.title:
            self.title, self._short_title = title, short
            self.update()

    def boundingRect(self) -> QRectF:
        reach = (24, 0) if self.orientation == "bottom" else (0, 7)
        return QRectF(self.rect()).adjusted(-reach[0] - 1, -reach[1] - 1, reach[0] + 1, reach[1] + 1)

    def paint(self, painter: QPainter, *rest: Any) -> None:
        if is_raster(painter):
            super().paint(painter, *rest)
        else:  # a recorded picture would turn its text into outlines of the wrong size
            self.drawPicture(painter, *self.generateDrawSpecs(painter))
        if self.title:
            rect = self.rect()
            painter.translate(0, rect.height())
            painter.rotate(-90)
            painter.setFont(theme.font(10))
            painter.setPen(self._colour)
            title = painter.fontMetrics().elidedText(self.title, Qt.TextElideMode.ElideMiddle, round(rect.height()) + 8)
            if title != self.title and self._short_title:
                title = self._short_title
            painter.drawText(QRectF(-7, 0, rect.height() + 14, 13), Qt.AlignmentFlag.AlignCenter, title)


class AngleAxis(ValueAxis):
    def __init__(self, colours: Theme) -> None:
        super().__init__("bottom", colours, spacing_px=36)

    def steps(self, least: float) -> Any:
        return (0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180) if least < 180 else (least,)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [f"{text}°" for text in super().tickStrings(values, scale, spacing)]
