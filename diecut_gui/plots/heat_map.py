"""A sweep as a curve or a heat map, with the failing region hatched."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPaintEvent, QTransform
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import Chart, Series
from diecut_gui.widgets import theme
from mechanics.base.arrays import Array, runs
from mechanics.base.text import quantity
from mechanics.studies.search.sweep import Sweep


class Hatching(pg.GraphicsObject):
    """Light and dark strokes side by side, so that it shows on every colour of the map."""

    def __init__(self, rects: list[QRectF], bounds: QRectF) -> None:
        super().__init__()
        self.rects, self._bounds = rects, bounds

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: Any) -> None:
        transform, region = painter.worldTransform(), QPainterPath()
        region.setFillRule(Qt.FillRule.WindingFill)
        for rect in self.rects:
            region.addRect(transform.mapRect(rect))
        painter.setWorldTransform(QTransform())
        for shift, colour in enumerate(("#ffffff", theme.current().bad)):
            painter.setBrushOrigin(shift, 0)
            painter.fillPath(region, QBrush(QColor(colour), Qt.BrushStyle.BDiagPattern))


class ColourKey(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.ends = ("", "")
        self.setFixedHeight(20)
        self.setMinimumWidth(360)

    def paintEvent(self, event: QPaintEvent) -> None:
        left, middle = self.width() - 260, Qt.AlignmentFlag.AlignVCenter
        with QPainter(self) as painter:
            for level in range(40):
                painter.fillRect(left + 4 * level, 4, 4, 12, theme.heat_colour(level / 39))
            painter.drawText(QRectF(0, 0, left - 6, 20), middle | Qt.AlignmentFlag.AlignRight, self.ends[0])
            painter.drawText(QRectF(left + 166, 0, 100, 20), middle, self.ends[1])


def _cell_edges(values: Array) -> Array:
    half = (values[1] - values[0]) / 2
    return np.append(values - half, values[-1] + half)


def draw_sweep(chart: Chart, key: ColourKey, sweep: Sweep) -> None:
    values, x = sweep.values.copy(), _cell_edges(sweep.spans[0].values) * chart.x_scale
    known = values[np.isfinite(values)]
    key.setVisible(values.ndim == 2 and len(known) > 0)
    chart.show_series([Series("", sweep.spans[0].values, values)] if values.ndim == 1 else [])
    if not len(known):
        return
    low, high = float(known.min()), float(known.max())
    if values.ndim == 1:
        room = 0.05 * (high - low) or 0.5
        y = np.array([low - room, high + room]) * chart.y_scale
        failing = sweep.failing[:, np.newaxis]
    else:
        y, failing = _cell_edges(sweep.spans[1].values) * chart.y_scale, sweep.failing
        high = float(np.quantile(known, 0.98))  # a few wild corners must not flatten the rest
        key.ends = quantity(low, sweep.figure.unit, 3), "≥ " + quantity(high, sweep.figure.unit, 3)
        key.update()
        colours = np.array([theme.heat_colour(level / 255).getRgb() for level in range(256)], dtype=np.uint8)
        pixels = colours[np.nan_to_num((values - low) / max(high - low, 1e-9) * 255).clip(0, 255).astype(int)]
        pixels[np.isnan(values), 3] = 0
        chart.plot.addItem(
            pg.ImageItem(pixels, axisOrder="col-major", levels=(0, 255), rect=(x[0], y[0], x[-1] - x[0], y[-1] - y[0]))
        )
    rects = [
        QRectF(x[first], y[row], x[last + 1] - x[first], y[row + 1] - y[row])
        for row, cells in enumerate(failing.T)
        for first, last in runs(cells)
    ]
    chart.plot.addItem(Hatching(rects, QRectF(x[0], y[0], x[-1] - x[0], y[-1] - y[0])))
