"""The drawing as a widget: zoom, pan, turning the view or the shaft by hand, and the notice of a design that cannot be built."""

import cmath
import math
from dataclasses import replace

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from diecut_gui.drawing.canvas import Camera
from diecut_gui.drawing.scene import Options, Scene
from diecut_gui.drawing.viewpoint import FRONT, OBLIQUE, VIEWPOINTS
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import blank_pixmap, theme
from mechanics.base.text import tr
from mechanics.design import parameters

_PX_PER_MM_LIMITS = (0.01, 50.0)
_PAN_KEYS = {Qt.Key.Key_Left: 40, Qt.Key.Key_Right: -40, Qt.Key.Key_Up: 40j, Qt.Key.Key_Down: -40j}
_TURN_KEYS = {Qt.Key.Key_Left: -5, Qt.Key.Key_Right: 5, Qt.Key.Key_Up: -5j, Qt.Key.Key_Down: 5j}  # in degrees
_TURN_DEG_PER_PX = 0.4
_ZOOM_KEYS = {Qt.Key.Key_Plus: 1.25, Qt.Key.Key_Equal: 1.25, Qt.Key.Key_Minus: 0.8}


def _pixel(position: QPointF) -> complex:
    return complex(position.x(), position.y())


def _has_shift(event: QKeyEvent | QMouseEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)


def _with_rim(area: QRectF) -> QRect:
    """On a scaled screen, an edge may fall within a pixel."""
    return area.toAlignedRect().adjusted(-1, -1, 1, 1)


class DrawingView(QWidget):
    def __init__(self, document: Document, player: Player, options: Options) -> None:
        super().__init__()
        self._document, self._player, self.options = document, player, options
        self._scene: Scene | None = None
        self._fixed_layer = QPixmap()
        self._painted_strip: object = None
        self._painted_reading: object = None
        self._camera: Camera | None = None  # None follows the machine's size
        self._middle_height_mm = 0.0
        self.covered_left_px = 0  # how far the controls in the drawing's corner reach
        self._highlighted = ""
        self._dragged_from: complex | None = None
        self._turning_from_deg: float | None = None
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(380, 260)
        self.setAccessibleName(tr("Drawing of the press"))
        self._show_hint()
        document.changed.connect(self._redraw)
        document.file_changed.connect(self._follow_size)
        player.moved.connect(self._follow_player)

    @property
    def scene(self) -> Scene:
        if self._scene is None:
            document = self._document
            self._scene = Scene(
                document.result,
                QRectF(self.rect()),
                theme.current(),
                self.options,
                document.baseline,
                self._camera,
                self.covered_left_px,
            )
            layer, strip = blank_pixmap(self, self._fixed_layer), self._scene.strip.appearance
            with QPainter(layer) as painter:
                self._scene.paint_fixed(
                    painter, with_strip=layer is not self._fixed_layer or strip != self._painted_strip
                )
            self._fixed_layer, self._painted_strip = layer, strip
            self._middle_height_mm = self._scene.machine.bounds.center().y()
        return self._scene

    def _redraw(self) -> None:
        self._scene = None
        self.update()

    def _follow_player(self) -> None:
        """Below the stage nothing moves, and above it nothing does while the plate keeps its tilt."""
        if self._scene is None:
            self.update()
            return
        moved = _with_rim(self._scene.stage)
        if self._scene.strip.reading(self._player.step) != self._painted_reading:
            moved.setTop(0)
        self.update(moved)

    def set_options(self, options: Options) -> None:
        """Another view starts afresh. The same one keeps its zoom, and stays as it was turned."""
        if options.viewpoint.name == self.options.viewpoint.name:
            self.options = replace(options, viewpoint=self.options.viewpoint)
        else:
            self.options, self._camera = options, None
        self._show_hint()
        self._redraw()

    @property
    def _can_turn(self) -> bool:
        return self.options.viewpoint.name == OBLIQUE.name

    def _show_hint(self) -> None:
        if self._can_turn:
            hint = tr("Drag or use the arrow keys to turn the view, and with Shift to pan; the wheel, + and − zoom.")
        elif self.options.viewpoint == FRONT:
            hint = tr(
                "Drag the shaft to turn it. Drag elsewhere or use the arrow keys to pan; the wheel, + and − zoom."
            )
        else:
            hint = tr("Drag or use the arrow keys to pan; the wheel, + and − zoom.")
        self.setStatusTip(hint)

    def highlight(self, key: str) -> None:
        self._highlighted = key
        self.update()

    def fit(self) -> None:
        """Undoes all zooming, panning and turning."""
        self.options = replace(self.options, viewpoint=VIEWPOINTS[self.options.viewpoint.name])
        self._follow_size()

    def _follow_size(self) -> None:
        self._look_through(None)

    def _look_through(self, camera: Camera | None) -> None:
        self._camera = camera
        self._redraw()

    def zoom(self, factor: float, about: complex) -> None:
        camera = self.scene.camera
        scale = min(max(camera.px_per_mm * factor, _PX_PER_MM_LIMITS[0]), _PX_PER_MM_LIMITS[1])
        self._look_through(Camera(about + (camera.origin_px - about) * scale / camera.px_per_mm, scale))

    def _pan(self, by_px: complex) -> None:
        camera = self._camera or self.scene.camera
        self._look_through(Camera(camera.origin_px + by_px, camera.px_per_mm))

    def _turn(self, by_px: complex) -> None:
        """The near side of the press follows the pointer. Once zoomed or panned, its middle stays where it is."""
        before = self.options.viewpoint
        after = before.turned(-_TURN_DEG_PER_PX * by_px.real, _TURN_DEG_PER_PX * by_px.imag)
        self.options = replace(self.options, viewpoint=after)
        if camera := self._camera:
            middle = 1j * self._middle_height_mm
            moved_mm = after.project(middle, 0) - before.project(middle, 0)
            self._camera = Camera(camera.origin_px - moved_mm.conjugate() * camera.px_per_mm, camera.px_per_mm)
        self._redraw()

    def _highlight(self) -> tuple[str, str] | None:
        design = self._document.result.design
        declared = parameters(design.mechanism).get(self._highlighted)
        return (
            (declared.key, f"{declared.label}: {declared.value_text(design.value(declared.key))}") if declared else None
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._fixed_layer.devicePixelRatio() != self.devicePixelRatioF():
            self._scene = None
        scene, step = self.scene, self._player.step
        self._painted_reading = scene.strip.reading(step)
        with_strip = event.rect().top() < _with_rim(scene.stage).top()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._fixed_layer)
            scene.paint_moving(painter, step, self._highlight(), with_strip=with_strip)
            if self._document.problem is not None:
                self._paint_problem(painter, str(self._document.problem))
            if self.hasFocus() and self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange):
                painter.setPen(QColor(theme.current().accent))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))

    def _paint_problem(self, painter: QPainter, message: str) -> None:
        colours = theme.current()
        painter.fillRect(self.rect(), theme.translucent(colours.paper, 170))
        painter.setFont(theme.font(13))
        text = f"{message}\n\n{tr('The picture and the figures are those of the last design that worked.')}"
        flags = Qt.TextFlag.TextWordWrap
        width = min(self.width() - 70, 560)
        needed = painter.boundingRect(QRectF(0, 0, width, 1000), flags, text)
        rect = QRectF((self.width() - width) / 2, 34, width, needed.height())
        painter.setPen(QPen(QColor(colours.bad), 2))
        painter.setBrush(QColor(colours.paper))
        painter.drawRoundedRect(rect.adjusted(-16, -14, 16, 14), 6, 6)
        painter.setPen(QColor(colours.ink))
        painter.drawText(rect, flags, text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._scene = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), _pixel(event.position()))

    def _is_on_shaft(self, pixel: complex) -> bool:
        is_front = self.options.viewpoint == FRONT
        return is_front and abs(self.scene.camera.to_world(pixel)) <= self.scene.machine.handle_radius_mm

    def _bearing_deg(self, pixel: complex) -> float:
        return math.degrees(cmath.phase(self.scene.camera.to_world(pixel)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pixel = _pixel(event.position())
        if event.button() == Qt.MouseButton.LeftButton and self._is_on_shaft(pixel):
            self._player.set_playing(False)
            self._turning_from_deg = self._player.angle_deg - self._bearing_deg(pixel)
        elif event.button() != Qt.MouseButton.RightButton:
            self._dragged_from = pixel

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not event.buttons():  # the release may have gone to a dialog
            self._dragged_from = self._turning_from_deg = None
        pixel = _pixel(event.position())
        if self._turning_from_deg is not None:
            self._player.turn_to(self._turning_from_deg + self._bearing_deg(pixel))
        elif self._dragged_from is not None:
            is_turning = self._can_turn and event.buttons() == Qt.MouseButton.LeftButton and not _has_shift(event)
            (self._turn if is_turning else self._pan)(pixel - self._dragged_from)
            self._dragged_from = pixel
        else:
            can_grip = self._can_turn or self._is_on_shaft(pixel)
            self.setCursor(Qt.CursorShape.OpenHandCursor if can_grip else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragged_from = self._turning_from_deg = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _TURN_KEYS and self._can_turn and not _has_shift(event):
            self._turn(_TURN_KEYS[key] / _TURN_DEG_PER_PX)
        elif key in _PAN_KEYS:
            self._pan(_PAN_KEYS[key])
        elif key in _ZOOM_KEYS:
            self.zoom(_ZOOM_KEYS[key], _pixel(self.scene.stage.center()))
        else:
            super().keyPressEvent(event)
