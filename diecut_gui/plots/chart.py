"""A plain pyqtgraph chart for the dialogs, with its legend above the curves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from diecut_gui import widgets
from diecut_gui.plots.items import AngleAxis, ValueAxis
from diecut_gui.plots.values import axis_title, without_noise
from diecut_gui.widgets import markup, theme
from mechanics.base.arrays import Array
from mechanics.base.text import Text, joined
from mechanics.base.units import shown_scale
from mechanics.stages.outputs import ANGLE_LABEL, Axis

ANGLE = Axis(ANGLE_LABEL, "deg")
_STYLES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine)
_SAME_SHARE = 0.001  # of a curve's height
_SWATCHES = ("━━", "╍╍", "┉┉")


@dataclass(frozen=True)
class Series:
    """Metric values; NaN leaves a gap."""

    label: Text | str
    x: Array
    y: Array
    colour: int = 0
    style: int = 0
    width: float = 2


def _drawn_once(series: Sequence[Series]) -> list[Series]:
    """Named curves that coincide become one, with both names."""
    kept: list[Series] = []
    for each in series:
        for index, other in enumerate(kept):
            if each.label and other.label and _coincide(each, other):
                kept[index] = replace(other, label=joined(" = ", other.label, each.label))
                break
        else:
            kept.append(each)
    return kept


def _coincide(one: Series, other: Series) -> bool:
    if not np.array_equal(one.x, other.x) or not np.isfinite(one.y).any():
        return False
    return np.allclose(one.y, other.y, rtol=0, atol=_SAME_SHARE * (np.nanmax(one.y) - np.nanmin(one.y)), equal_nan=True)


def legend_html(series: Sequence[Series]) -> str:
    colours = theme.current().curves
    return " &nbsp; ".join(
        f'<nobr><b style="color: {colours[each.colour % len(colours)]}">{_SWATCHES[each.style]}</b> {markup.plain(each.label)}</nobr>'
        for each in series
        if each.label
    )


class Chart(QWidget):
    def __init__(self, x: Axis, y: Axis, *, legend: bool = True) -> None:
        super().__init__()
        colours = theme.current()
        self._axes = {
            "bottom": AngleAxis(colours) if x is ANGLE else ValueAxis("bottom", colours, 60),
            "left": ValueAxis("left", colours, 26),
        }
        self.plot = pg.PlotWidget(background=colours.paper, axisItems=self._axes, enableMenu=False)
        self.plot.plotItem.layout.setContentsMargins(4, 8, 20, 0)
        self.plot.showGrid(x=True, y=True, alpha=0.15)
        for axis in self._axes.values():
            axis.setStyle(tickAlpha=None)
        self._axes["left"].setWidth(66)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.legend, self._x_title = (
            QLabel(wordWrap=True, indent=8, textFormat=Qt.TextFormat.RichText),
            widgets.label(muted=True),
        )
        self._x_title.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        for caption in (self.legend, self._x_title):
            caption.setFont(theme.font(11))
        self.setBackgroundRole(self.palette().ColorRole.Base)
        self.setAutoFillBackground(True)
        layout = widgets.column(self.legend, self.plot, self._x_title, margin=2, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self._has_legend = legend
        self.legend.setVisible(legend)
        self.setMinimumSize(200, 130)
        self.series: list[Series] = []
        self.set_axes(x, y)

    def set_axes(self, x: Axis, y: Axis) -> None:
        self.x_scale, self.y_scale = shown_scale(x.unit), shown_scale(y.unit)
        self._y_unit = y.unit
        self._x_title.setText(str(x.label) if x is ANGLE else axis_title(x))
        self._axes["left"].set_title(axis_title(y))
        self.setAccessibleName(f"{y.label} / {x.label}")

    def show_series(self, series: Sequence[Series]) -> None:
        """Replaces everything on the chart."""
        self.series, colours = list(series), theme.current().curves
        self.plot.clear()
        series = [replace(each, y=without_noise(each.y, self._y_unit)) for each in series]
        if self._has_legend:  # a legend that several charts share needs every curve in its own colour
            series = _drawn_once(series)
        for each in series:
            if np.isfinite(each.y).any():
                pen = pg.mkPen(colours[each.colour % len(colours)], width=each.width, style=_STYLES[each.style])
                self.plot.addItem(
                    pg.PlotCurveItem(
                        each.x * self.x_scale, each.y * self.y_scale, pen=pen, connect="finite", antialias=True
                    )
                )
        self.legend.setText(legend_html(series) if self._has_legend else "")
        self.legend.setVisible(self._has_legend)
        self.plot.enableAutoRange()

    def mark_line(self, value: float, caption: Text | str, *, vertical: bool, alarming: bool = False) -> None:
        colour = theme.current().bad if alarming else theme.current().muted
        position = value * (self.x_scale if vertical else self.y_scale)
        line = pg.InfiniteLine(position, 90 if vertical else 0, pg.mkPen(colour, style=Qt.PenStyle.DashLine))
        if caption:  # above the plot, where it touches no curve and no other caption
            swatch = f'<b style="color: {colour}">{"┆" if vertical else "╍╍"}</b>'
            self.legend.setText(f"{self.legend.text()} &nbsp; <nobr>{swatch} {markup.plain(caption)}</nobr>")
            self.legend.show()
        self.plot.addItem(line)

    def mark_points(self, x: Array, y: Array, colour: str, symbol: str = "o", size: int = 9) -> pg.ScatterPlotItem:
        points = pg.ScatterPlotItem(
            x * self.x_scale,
            y * self.y_scale,
            symbol=symbol,
            size=size,
            brush=colour,
            pen=pg.mkPen(theme.current().paper, width=1.5),
        )
        self.plot.addItem(points)
        return points
