"""The vibration study's plots: torque above contact force, on one axis of speed."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QLabel, QWidget

from diecut_gui import widgets
from diecut_gui.plots.items import Backdrop, Curve, ValueAxis
from diecut_gui.plots.values import axis_title
from diecut_gui.widgets import markup, theme
from diecut_gui.widgets.theme import Theme
from mechanics.base.arrays import Array, runs
from mechanics.base.text import Text, joined, tr, unit_symbol
from mechanics.base.units import shown_scale
from mechanics.stages.outputs import Axis
from mechanics.studies.vibration.speeds import Vibration
from mechanics.studies.vibration.tables import name_of, readout

_TORQUE, _CONTACT = Axis(Text("Peak torque"), "nm"), Axis(Text("Least contact force"), "n")
_LAW_COLOURS = (0, 2)  # of the theme's curves: blue and green, since orange would pass for a warning
_BAND_ALPHA = 50
_STRIP_PX = 7  # the second law's bands lie in a strip along the foot of each plot
_HEADROOM = 1.22  # keeps the curves under the marks and captions


def _band_colour(colours: Theme, status: str, alpha: int = _BAND_ALPHA) -> QColor:
    return theme.translucent(
        colours.bad if status == "fail" else theme.DARK.warn, alpha if status == "fail" else min(2 * alpha, 255)
    )


def key_html(study: Vibration, colours: Theme) -> str:
    """What each line and mark means; only those that the plots have."""
    entries: list[tuple[str, str, Text | str]] = []
    for response, index in zip(study.responses, _LAW_COLOURS, strict=False):
        ink = f"color: {colours.curves[index]}"
        elastic = joined(": ", name_of(response) if len(study.responses) > 1 else None, Text("elastic shaft"))
        entries += [(ink, "━━", elastic), (ink, "╍╍", tr("rigid shaft"))]
    if study.low <= study.design.machine.sheets_per_hour <= study.high:
        entries.append((f"color: {colours.ink}", "│", tr("present speed")))
    if any(each.jump_speed is not None and each.jump_speed >= study.low for each in study.responses):
        entries.append((f"color: {colours.curves[0]}", "┇", tr("jump speed: the lowest at which a roller leaves")))
    statuses = {band.status for response in study.responses for band in response.bands}
    for status, words in (("warn", tr("avoid: the check warns")), ("fail", tr("avoid: the check fails"))):
        if status in statuses:
            shade = _band_colour(colours, status).name(QColor.NameFormat.HexArgb)
            entries.append((f"background-color: {shade}", "&nbsp;" * 5, words))
    if study.resonances:
        words = tr("resonance: this multiple of the sheet rate is the natural frequency")
        entries.append((f"color: {colours.muted}", "▼", words))
    notes = []
    if any(np.isnan(each.scan.elastic_torque_nm).any() for each in study.responses):
        notes.append(tr("A curve stops where its motion does not hold."))
    if any(each.bands for each in study.responses[1:]):
        notes.append(tr("The strip along the foot shows the second law's speeds to avoid."))
    items = [f'<b style="{style}">{sign}</b>&nbsp;{markup.plain(words)}' for style, sign, words in entries]
    return " &nbsp; ".join([*items, *map(markup.plain, notes)])


class _Marks(Backdrop):
    """Under the curves: the grid, the bands, and the speeds that matter."""

    def __init__(
        self, view: pg.ViewBox, axes: tuple[pg.AxisItem, pg.AxisItem], colours: Theme, captioned: bool
    ) -> None:
        super().__init__(view, axes, colours)
        self._captioned = captioned
        self.study: Vibration | None = None
        self.is_empty = False

    def _x_px(self, speed: float) -> float:
        return float(self._view.childTransform().map(QPointF(speed, 0)).x())

    def paint(self, painter: QPainter, *rest: Any) -> None:
        super().paint(painter, *rest)
        if self.study is None:
            return
        height, colours = self.boundingRect().height(), self._colours
        for index, response in enumerate(self.study.responses):
            top = height - _STRIP_PX if index else 0
            for band in response.bands:
                left, right = self._x_px(band.low), self._x_px(band.high)
                shade = _band_colour(colours, band.status, 200 if index else _BAND_ALPHA)
                painter.fillRect(QRectF(left, top, max(right - left, 1), height - top), shade)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.is_empty:
            painter.setPen(QColor(colours.ink))
            words = tr("No curve: the motion holds at none of these speeds.")
            painter.drawText(self.boundingRect(), Qt.AlignmentFlag.AlignCenter, words)
        self._paint_resonances(painter, self.study)
        speed = self.study.design.machine.sheets_per_hour
        self._paint_line(painter, speed, tr("now {speed:per_h}", speed=speed), QPen(QColor(colours.ink), 1), 0)
        for index, response in enumerate(self.study.responses):
            if (jump := response.jump_speed) is not None:
                pen = QPen(QColor(colours.curves[_LAW_COLOURS[index]]), 1.6, Qt.PenStyle.DotLine)
                self._paint_line(painter, jump, tr("jump {speed:per_h}", speed=round(jump)), pen, 1 + index)

    def _paint_resonances(self, painter: QPainter, study: Vibration) -> None:
        free_until = self.boundingRect().width()
        for order, speed in study.resonances.items():
            x, words = self._x_px(speed), f"×{order}"
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(self._colours.muted))
            painter.drawPolygon(QPolygonF([QPointF(x - 3, 0), QPointF(x + 3, 0), QPointF(x, 6)]))
            half = painter.fontMetrics().horizontalAdvance(words) / 2
            if self._captioned and half <= x <= free_until - half:
                painter.setPen(QColor(self._colours.muted))
                painter.drawText(QPointF(x - half, 17), words)
                free_until = x - half - 6

    def _paint_line(self, painter: QPainter, speed: float, caption: str, pen: QPen, row: int) -> None:
        x, rect = self._x_px(speed), self.boundingRect()
        if 0 <= x <= rect.width():
            painter.setPen(pen)
            painter.drawLine(QLineF(x, 20 if self._captioned else 0, x, rect.height()))
            if self._captioned:
                width = painter.fontMetrics().horizontalAdvance(caption)
                left = x + 4 if x + width + 6 < rect.width() else x - width - 4
                painter.drawText(QPointF(left, rect.height() - _STRIP_PX - 5 - 13 * row), caption)


class _Plot:
    """One quantity against speed."""

    def __init__(self, axis: Axis, colours: Theme, *, captioned: bool) -> None:
        self._colours, self._scale = colours, shown_scale(axis.unit)
        self.axes = {"bottom": ValueAxis("bottom", colours, 56), "left": ValueAxis("left", colours, 30)}
        self.item = pg.PlotItem(axisItems=self.axes, enableMenu=False)
        self.item.hideButtons()
        self.axes["left"].setWidth(62)
        self.axes["left"].set_title(axis_title(axis), unit_symbol(axis.unit))
        self.view: pg.ViewBox = self.item.vb
        self.view.setMouseEnabled(x=True, y=False)
        self.view.disableAutoRange()
        self._marks = _Marks(self.view, (self.axes["bottom"], self.axes["left"]), colours, captioned)
        self._curves: list[Curve] = []

    def show(self, study: Vibration, elastic_and_rigid: list[tuple[Array, Array]]) -> None:
        for curve in self._curves:
            self.view.removeItem(curve)
        self._curves, self._marks.study = [], study
        for response, pair, index in zip(study.responses, elastic_and_rigid, _LAW_COLOURS, strict=False):
            for values, is_rigid in zip(pair, (False, True), strict=True):
                for first, last in runs(np.isfinite(values)):
                    curve = Curve(QColor(self._colours.curves[index]), dashed=is_rigid, thin=is_rigid)
                    curve.show_points(response.scan.speeds, values * self._scale, np.arange(first, last + 1))
                    self.view.addItem(curve, ignoreBounds=True)
                    self._curves.append(curve)
        highest = max(np.nan_to_num(values).max() for pair in elastic_and_rigid for values in pair)
        self._marks.is_empty = not self._curves
        self.axes["left"].setStyle(showValues=bool(self._curves))
        self.view.setLimits(xMin=study.low, xMax=study.high, minXRange=(study.high - study.low) / 50)
        self.view.setRange(
            xRange=(study.low, study.high), yRange=(0, _HEADROOM * highest * self._scale or 1), padding=0
        )
        self._marks.update()


class SpeedPlots(pg.GraphicsLayoutWidget):
    """The plots alone, for the window and the report. A press without rollers has only the upper one."""

    def __init__(self, colours: Theme, *, has_rollers: bool) -> None:
        super().__init__()
        self.setBackground(colours.paper)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName(tr("Vibration against speed"))
        self.ci.layout.setContentsMargins(2, 8, 20, 0)
        self.ci.layout.setSpacing(8)
        self.torque = _Plot(_TORQUE, colours, captioned=True)
        self.contact = _Plot(_CONTACT, colours, captioned=False) if has_rollers else None
        self.addItem(self.torque.item, 0, 0)
        if self.contact:
            self.addItem(self.contact.item, 1, 0)
            for moved, other in ((self.torque, self.contact), (self.contact, self.torque)):
                moved.view.sigRangeChangedManually.connect(
                    lambda _, moved=moved, other=other: other.view.setXRange(*moved.view.viewRange()[0], padding=0)
                )
        title = pg.LabelItem(markup.plain(tr("Speed, sheets per hour")), color=colours.muted)
        title.item.setFont(theme.font(11))
        title.updateMin()
        self.addItem(title, 2, 0)

    def show_study(self, study: Vibration) -> None:
        scans = [response.scan for response in study.responses]
        self.torque.show(study, [(scan.elastic_torque_nm, scan.rigid_torque_nm) for scan in scans])
        if self.contact:
            self.contact.show(study, [(scan.elastic_contact_n, scan.rigid_contact_n) for scan in scans])

    def paint_onto(self, painter: QPainter) -> None:
        """At its present size, in vectors where the painter's device has them."""
        self.scene().prepareForPaint()
        self.scene().render(painter, QRectF(self.viewport().rect()), QRectF(self.viewport().rect()))


class SpeedChart(QWidget):
    """The plots under their key, with the values at the pointer."""

    def __init__(self, *, has_rollers: bool) -> None:
        super().__init__()
        self._study: Vibration | None = None
        self.plots = SpeedPlots(theme.current(), has_rollers=has_rollers)
        self.key = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.readout = widgets.label(tr("Point at a speed to read its values. The wheel zooms."), muted=True)
        self.readout.setMinimumWidth(1)
        for caption in (self.key, self.readout):
            caption.setFont(theme.font(11))
        self.setBackgroundRole(self.palette().ColorRole.Base)
        self.setAutoFillBackground(True)
        layout = widgets.column(self.key, self.plots, self.readout, margin=8, spacing=2)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setMinimumSize(400, 340)
        self.plots.scene().sigMouseMoved.connect(self._read_at)

    def show_study(self, study: Vibration) -> None:
        self._study = study
        self.key.setText(key_html(study, theme.current()))
        self.plots.show_study(study)
        self._read(None)

    def _read_at(self, place: QPointF) -> None:
        self._read(self.plots.torque.view.mapSceneToView(place).x())

    def _read(self, speed: float | None) -> None:
        """A line for each law, always, so that the plots keep their height."""
        responses = self._study.responses if self._study else ()
        if speed is None or not responses:
            self.readout.setText(
                tr("Point at a speed to read its values. The wheel zooms.") + "\n" * (len(responses) - 1)
            )
        else:
            self.readout.setText("\n".join(f"{name_of(each)}, {readout(each, speed)}" for each in responses))
