"""A pyqtgraph view that keeps its picture, so that moving the cursor redraws two thin strips and no curve."""

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QGraphicsItem, QGraphicsView

from diecut_gui.plots.items import AngleAxis, Backdrop, Curve, ValueAxis
from diecut_gui.widgets import blank_pixmap
from diecut_gui.widgets.theme import Theme

_GRIP_PX = 5


class CursorView(pg.PlotWidget):
    cursor_dragged = Signal(float)
    reset_wanted = Signal()

    def __init__(self, colours: Theme, *, cached: bool = True) -> None:
        self._picture = QPixmap()
        self._cursor_deg = 0.0
        self._cursor_px = -10
        self._scrubbing = False
        self._colours = colours
        self._stale = True
        self._pressed_at = QPointF()
        self._frame = (0.0, 360.0, QRectF())  # the angles in sight and their place, kept since every frame asks
        self.axes = {"bottom": AngleAxis(colours), "left": ValueAxis("left", colours, 16)}
        super().__init__(background=colours.paper, axisItems=self.axes, enableMenu=False)
        self.view: pg.ViewBox = self.plotItem.vb
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(2, 7, 14, 0)
        self.view.disableAutoRange()
        self.view.setLimits(xMin=0, xMax=360, minXRange=2)
        self.view.setRange(xRange=(0, 360), padding=0)
        self.backdrop = Backdrop(self.view, (self.axes["bottom"], self.axes["left"]), colours)
        self.curves: list[Curve] = []
        if cached:
            for axis in self.axes.values():
                axis.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self._painted_axes: list[object] = []
        self.view.sigRangeChanged.connect(self._reframe)
        self.view.geometryChanged.connect(self._reframe)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        self.viewport().setAcceptDrops(False)
        self.setMinimumHeight(46)

    def show_curves(self, curves: list[Curve]) -> None:
        for curve in self.curves:
            self.view.removeItem(curve)
        self.curves = curves
        for curve in curves:
            self.view.addItem(curve, ignoreBounds=True)

    def number_the_angles(self, wanted: bool) -> None:
        """A strip that stands on another needs no numbers of its own."""
        self.axes["bottom"].setStyle(showValues=wanted)
        self.axes["bottom"].setHeight(17 if wanted else 6)

    def show_angles(self, angles_deg: list[float]) -> None:
        """Follows another view, and tells no one."""
        if list(angles_deg) != self.view.viewRange()[0]:
            self.view.blockSignals(True)
            self.view.setXRange(*angles_deg, padding=0)
            self.view.blockSignals(False)
            self.axes["bottom"].setRange(*angles_deg)
            self._reframe()

    def _reframe(self) -> None:
        low, high = self.view.viewRange()[0]
        self._frame = (low, high, self.view.mapRectToScene(self.view.rect()))
        self.refresh()

    def _cursor_x(self) -> int:
        low, high, rect = self._frame
        inside = low <= self._cursor_deg <= high
        return round(rect.left() + (self._cursor_deg - low) / (high - low) * rect.width()) if inside else -10

    def set_cursor(self, angle_deg: float) -> None:
        self._cursor_deg = angle_deg
        x = self._cursor_x()
        if x != self._cursor_px:
            for strip in (self._cursor_px, x):
                self.viewport().update(strip - 1, 0, 3, self.height())
            self._cursor_px = x

    def _axes_state(self) -> list[object]:
        return [self._inside(), *((tuple(axis.range), axis.title) for axis in self.axes.values())]

    def refresh(self) -> None:
        """After new curves or a new range. The scene cannot ask for this itself: it never paints on the viewport."""
        self._stale = True
        self.viewport().update(self._inside() if self._axes_state() == self._painted_axes else self.viewport().rect())

    def _inside(self) -> QRect:
        return self._frame[2].toRect()

    def _paint_inside(self, painter: QPainter) -> None:
        """What the scene would paint within the axes, without its bookkeeping."""
        painter.setClipRect(self._inside())
        painter.fillRect(self._inside(), QColor(self._colours.paper))
        items: list[pg.GraphicsObject] = [self.backdrop, *self.curves]
        for item in items:
            if item.isVisible():
                painter.setWorldTransform(item.sceneTransform())
                item.paint(painter)

    def paint_scene(self, painter: QPainter, target: QRectF) -> None:
        self.scene().prepareForPaint()
        self.scene().render(painter, target, QRectF(self.viewport().rect()))

    def paintEvent(self, event: QPaintEvent) -> None:
        viewport = self.viewport()
        picture = blank_pixmap(viewport, self._picture)
        if picture is not self._picture or (self._stale and self._axes_state() != self._painted_axes):
            self._picture, self._stale, self._painted_axes = picture, False, self._axes_state()
            picture.fill(QColor(self._colours.paper))
            with QPainter(picture) as painter:
                self.paint_scene(painter, QRectF(viewport.rect()))
            self._cursor_px = self._cursor_x()
            if event.rect() != viewport.rect():
                viewport.update()
        elif self._stale:
            self._stale = False
            with QPainter(picture) as painter:
                self._paint_inside(painter)
        with QPainter(viewport) as painter:
            painter.drawPixmap(0, 0, picture)
            rect = self._frame[2]
            painter.setPen(QColor(self._colours.ink))
            painter.drawLine(QLineF(self._cursor_px, rect.top(), self._cursor_px, rect.bottom() - 1))

    def _angle_at(self, position: QPointF) -> float:
        return min(max(float(self.view.mapSceneToView(position).x()), 0.0), 359.5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        self._scrubbing = (
            event.button() == Qt.MouseButton.LeftButton and abs(event.position().x() - self._cursor_px) <= _GRIP_PX
        )
        if not self._scrubbing:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not event.buttons():  # the release may have gone to a dialog
            self._scrubbing = False
        if self._scrubbing:
            self.cursor_dragged.emit(self._angle_at(event.position()))
        else:
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (event.position() - self._pressed_at).manhattanLength() < 4:
            self.cursor_dragged.emit(self._angle_at(event.position()))
        if not self._scrubbing:
            super().mouseReleaseEvent(event)
        self._scrubbing = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_wanted.emit()
