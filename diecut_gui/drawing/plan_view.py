"""The plan of the die in the window, where the die is dragged or moved by keys."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from diecut_gui.drawing.bent_plate import paint_bent_plate
from diecut_gui.drawing.canvas import Camera
from diecut_gui.drawing.pressure_plan import paint_bare_plan, paint_plan, plan_camera
from diecut_gui.state.die_map import DieMap
from diecut_gui.widgets import theme
from diecut_gui.widgets.gestures import interrupts, is_button_down
from mechanics.base.text import Text, tr
from mechanics.checks.die import die_bounds_mm
from mechanics.design import parameters

_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: 1j, Qt.Key.Key_Down: -1j}
_STEP_MM, _FINE_STEP_MM = 10, 1
_REACH_PX = 8


def _pixel(position: QPointF) -> complex:
    return complex(position.x(), position.y())


class PlanView(QWidget):
    # The picture must not shift under the hand. It is set here because events come while the widget is being built.
    _held_camera: Camera | None = None

    def __init__(self, die_map: DieMap) -> None:
        super().__init__()
        self._map, self._document = die_map, die_map.document
        self._drag_from: tuple[complex, complex] | None = None  # the pointer's place and the die's, in mm
        self.setMinimumSize(400, 220)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("The layout on the plate"))
        self.setStatusTip(tr("Drag the die, or move it with the arrow keys; with Shift they take fine steps."))
        die_map.changed.connect(self.update)
        self._document.gesture_ended.connect(self._let_go)

    @property
    def _place_mm(self) -> complex:
        return complex(self._document.design.die.right_mm, self._document.design.die.back_mm)

    @property
    def camera(self) -> Camera:
        bounds = die_bounds_mm(self._document.design.die)
        return self._held_camera or plan_camera(QRectF(self.rect()), self._map.plate_size_mm, bounds)

    @property
    def message(self) -> str:
        pulling = self._map.pressure.pulling if self._map.pressure else None
        return str(self._document.problem or self._map.problem or pulling or "")

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, known, die = theme.current(), self._map, self._document.design.die
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            if known.pressure:
                paint_plan(painter, QRectF(self.rect()), known.pressure, known.closed, known.shown_patch, self.camera)
            elif die.layout:
                paint_bare_plan(painter, self.camera, self._map.plate_size_mm, die)
            if self.message:
                self._paint_message(painter, self.message, colours.bad)
            elif not known.pressure:
                self._paint_message(painter, tr("Working out the map…"), colours.rule)
            if self.hasFocus() and self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange):
                painter.setPen(QColor(colours.accent))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))

    def _paint_message(self, painter: QPainter, message: str, edge: str) -> None:
        flags = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignHCenter
        painter.setFont(theme.font(12))
        rect = painter.boundingRect(QRectF(20, 9, self.width() - 40, 1000), flags, message)
        painter.setPen(QPen(QColor(edge), 2))
        painter.setBrush(theme.translucent(theme.current().paper, 225))
        painter.drawRoundedRect(rect.adjusted(-10, -5, 10, 5), 4, 4)
        painter.setPen(QColor(theme.current().ink))
        painter.drawText(rect, flags, message)

    def _is_on_die(self, pixel: complex) -> bool:
        if not self._document.design.die.layout:
            return False
        camera, size = self.camera, self._document.design.die.placement.size_mm
        away, reach = camera.to_world(pixel) - self._place_mm, _REACH_PX / camera.px_per_mm
        return abs(away.real) <= size.real / 2 + reach and abs(away.imag) <= size.imag / 2 + reach

    def _take_hold(self) -> None:
        self._held_camera = self.camera
        self._document.begin_gesture()
        self._map.hold(True)

    def _let_go(self) -> None:
        if self._held_camera:
            self._held_camera = self._drag_from = None
            self._document.end_gesture()
            self._map.hold(False)
            self.update()

    def _move_to(self, place_mm: complex) -> None:
        declared, changes = parameters(self._document.design.mechanism), {}
        for key, value in (("die.right_mm", place_mm.real), ("die.back_mm", place_mm.imag)):
            low, high = declared[key].limits or declared[key].slider
            changes[key] = min(max(value, low), high)
        self._document.set_values(changes, Text("Move the die"))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pixel = _pixel(event.position())
        if event.button() == Qt.MouseButton.LeftButton and self._is_on_die(pixel):
            self._take_hold()
            self._drag_from = self.camera.to_world(pixel), self._place_mm
            self.setCursor(Qt.CursorShape.ClosedHandCursor)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pixel = _pixel(event.position())
        if self._drag_from is None:
            self.setCursor(Qt.CursorShape.OpenHandCursor if self._is_on_die(pixel) else Qt.CursorShape.ArrowCursor)
            return
        by = self.camera.to_world(pixel) - self._drag_from[0]
        self._move_to(self._drag_from[1] + complex(round(by.real), round(by.imag)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._let_go()
            self.mouseMoveEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key == Qt.Key.Key_Escape and self._drag_from:
            self._move_to(self._drag_from[1])
            self._let_go()
        elif key in _ARROWS and not self._drag_from:
            if not self._held_camera:
                self._take_hold()
            is_fine = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._move_to(self._place_mm + _ARROWS[key] * (_FINE_STEP_MM if is_fine else _STEP_MM))
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if Qt.Key(event.key()) in _ARROWS and not event.isAutoRepeat() and not self._drag_from:
            self._let_go()

    def event(self, event: QEvent) -> bool:
        if self._held_camera and (interrupts(event) or (self._drag_from and not is_button_down())):
            self._let_go()
        return super().event(event)


class BentPlateView(QWidget):
    def __init__(self, die_map: DieMap) -> None:
        super().__init__()
        self._map = die_map
        self.setMinimumHeight(110)
        self.setAccessibleName(tr("The bent and tilted plate"))
        die_map.changed.connect(self.update)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.current().paper))
            if self._map.pressure:
                paint_bent_plate(painter, QRectF(self.rect()), self._map.pressure)
            else:
                painter.setPen(QColor(theme.current().muted))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("The plate's shape needs the map."))
