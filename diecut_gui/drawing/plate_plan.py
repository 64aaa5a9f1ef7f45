"""A die layout on the plate, from above, with its centre of pressure against the plate's middle."""

import numpy as np
from pyqtgraph.functions import arrayToQPath
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QPixmap,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from diecut_gui.drawing.canvas import Camera, Canvas, box, point
from diecut_gui.drawing.clash_marks import paint_clashes
from diecut_gui.widgets import blank_pixmap, theme
from mechanics.base.arrays import scalar
from mechanics.base.text import tr
from mechanics.design.plate import PlateAndHead
from mechanics.layout.geometry import Pieces
from mechanics.layout.reading import KIND_LABELS, Placed

_KIND_COLOURS = {"cut": 0, "crease": 2, "perforation": 3, "unknown": 5}
_MOST_PIECES_DRAWN, _MOST_PIECES_BOLD, _MOST_PIECES_HOVERED = 400_000, 2500, 20_000
_REACH_PX, _LEAST_DRAG_PX = 6, 5
_ZOOMS = (0.02, 500.0)
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


def _pixel(position: QPointF) -> complex:
    return complex(position.x(), position.y())


def _kind_colours() -> dict[str, QColor]:
    colours = theme.current()
    rule = {kind: QColor(colours.curves[index]) for kind, index in _KIND_COLOURS.items()}
    return rule | {"ignore": theme.translucent(colours.muted, 110)}


class PlatePlan(QWidget):
    """The left button picks lines, by a click or a box. The other buttons pan, and the wheel zooms."""

    picked_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.picked: frozenset[int] = frozenset()  # line numbers
        self._placed: Placed | None = None
        self._centre: complex | None = None
        self._clashes_mm: tuple[complex, ...] = ()
        self._span_mm, self._dimensions, self._selected = 1.0, PlateAndHead(), -1
        self._moved_camera: Camera | None = None
        self._pressed_px: complex | None = None
        self._dragged_to_px: complex | None = None
        self._hovered: list[int] = []
        self._picture, self._stale = QPixmap(), True
        self.setMinimumSize(360, 260)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("The layout on the plate"))

    def show_job(
        self, placed: Placed | None, centre_mm: complex | None, span_mm: float, plate: PlateAndHead | None = None
    ) -> None:
        self._dimensions = plate or PlateAndHead()
        self._placed, self._centre, self._span_mm, self._hovered = placed, centre_mm, span_mm, []
        self.show_clashes(())

    def show_clashes(self, places_mm: tuple[complex, ...]) -> None:
        self._clashes_mm = places_mm
        self._redraw()

    def select(self, group: int) -> None:
        self._selected = group
        self._redraw()

    def pick(self, lines: frozenset[int] = frozenset()) -> None:
        self.picked = lines
        self._redraw()
        self.picked_changed.emit()

    def _redraw(self) -> None:
        self._stale = True
        self.update()

    def _outline(self) -> QRectF:
        if not self._placed:
            return QRectF()
        low, high = (self._placed.middle_mm + sign * self._placed.size_mm / 2 for sign in (-1, 1))
        return box(low.real, low.imag, high.real, high.imag)

    def _plate(self) -> QRectF:
        half, depth = (scalar(size) / 2 for size in self._dimensions.size_mm(self._span_mm))
        return box(-half, -depth, half, depth)

    def _fitted_camera(self) -> Camera:
        """Takes in the lines that are not rule as well, unless they lie so far off that the die would be a speck."""
        world = self._plate().united(self._outline())
        if self._placed:
            low, high = self._placed.blank.bounds
            everything = world.united(box(low.real, low.imag, high.real, high.imag))
            if everything.width() < 3 * world.width() and everything.height() < 3 * world.height():
                world = everything
        return Camera.fitting(world, QRectF(self.rect()).adjusted(14, 26, -14, -26))

    @property
    def camera(self) -> Camera:
        return self._moved_camera or self._fitted_camera()

    def fit(self) -> None:
        self._moved_camera = None
        self._redraw()

    def zoom(self, factor: float, about_px: complex | None = None) -> None:
        about_px = _pixel(QRectF(self.rect()).center()) if about_px is None else about_px
        old, fitted = self.camera, self._fitted_camera().px_per_mm
        scale = min(max(old.px_per_mm * factor, _ZOOMS[0] * fitted), _ZOOMS[1] * fitted)
        self._moved_camera = Camera(about_px + (old.origin_px - about_px) * scale / old.px_per_mm, scale)
        self._redraw()

    def _line_at(self, pixel: complex) -> list[int]:
        camera = self.camera
        return self._placed.line_at(camera.to_world(pixel), _REACH_PX / camera.px_per_mm) if self._placed else []

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.25 ** (event.angleDelta().y() / 120), _pixel(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_px, self._dragged_to_px = _pixel(event.position()), None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not event.buttons():  # the release may have gone to a dialog
            self._pressed_px = self._dragged_to_px = None
        pixel = _pixel(event.position())
        if self._pressed_px is None:
            is_quick = self._placed and len(self._placed.blank) <= _MOST_PIECES_HOVERED
            self._hovered = self._line_at(pixel) if is_quick else []
            self.setCursor(Qt.CursorShape.PointingHandCursor if self._hovered else Qt.CursorShape.ArrowCursor)
        elif not event.buttons() & Qt.MouseButton.LeftButton:
            camera = self.camera
            self._moved_camera = Camera(camera.origin_px + pixel - self._pressed_px, camera.px_per_mm)
            self._pressed_px, self._stale = pixel, True
        elif self._dragged_to_px is not None or abs(pixel - self._pressed_px) >= _LEAST_DRAG_PX:
            self._dragged_to_px = pixel
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged_to = self._pressed_px, self._dragged_to_px
        self._pressed_px = self._dragged_to_px = None
        if event.button() != Qt.MouseButton.LeftButton or pressed is None or not self._placed:
            return
        kept = self.picked if event.modifiers() & _ADDING else frozenset()
        if dragged_to is None:
            self.pick(kept.symmetric_difference(self._line_at(pressed)))
        else:
            self.pick(kept.union(self._placed.lines_in(*map(self.camera.to_world, (pressed, dragged_to)))))

    def leaveEvent(self, event: object) -> None:
        self._hovered = []
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._stale = True

    def paintEvent(self, event: QPaintEvent) -> None:
        picture, colours = blank_pixmap(self, self._picture), theme.current()
        if self._stale or picture is not self._picture:
            self._picture, self._stale = picture, False
            picture.fill(QColor(colours.paper))
            with QPainter(picture) as painter:
                self._paint(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, picture)
            if self._pressed_px is not None and self._dragged_to_px is not None:
                painter.setPen(QColor(colours.accent))
                painter.setBrush(theme.translucent(colours.accent, 35))
                painter.drawRect(QRectF(point(self._pressed_px), point(self._dragged_to_px)).normalized())
            elif self._placed and self._hovered:
                hovered = self._placed.blank.where(self._placed.reading.layout.line_numbers == self._hovered[0])
                canvas = Canvas(painter, self.camera, colours)
                self._stroke(canvas, self._placed, hovered, theme.translucent(colours.force, 110), 5)

    @staticmethod
    def _stroke(canvas: Canvas, placed: Placed, pieces: Pieces, colour: QColor, width_px: int = 1) -> None:
        if not len(pieces):
            return
        ends = np.column_stack((pieces.start, pieces.end)).ravel()
        path: QPainterPath = arrayToQPath(ends.real, ends.imag, "pairs")
        pen = QPen(colour, width_px if len(pieces) <= _MOST_PIECES_BOLD else 1)
        pen.setCosmetic(True)
        for shift in placed.copies[: max(1, _MOST_PIECES_DRAWN // len(placed.blank))]:
            with canvas.placed(shift, 0):
                canvas.painter.strokePath(path, pen)

    def _paint_rule(self, canvas: Canvas, placed: Placed) -> None:
        blank, reading, colours = placed.blank, placed.reading, _kind_colours()
        for kind in ("ignore", *_KIND_COLOURS):
            self._stroke(canvas, placed, blank.where(reading.are(kind)), colours[kind])
        if reading.count_bridges:
            self._stroke(canvas, placed, placed.bridges, QColor(canvas.colours.ink))
        marked = (
            np.isin(reading.layout.line_numbers, list(self.picked)) if self.picked else blank.group == self._selected
        )
        self._stroke(canvas, placed, blank.where(marked), QColor(canvas.colours.force), 3)

    def _paint(self, painter: QPainter) -> None:
        colours, plate = theme.current(), self._plate()
        half, depth = plate.right(), plate.bottom()
        canvas = Canvas(painter, self.camera, colours)
        painter.fillRect(plate, QColor(colours.window))
        painter.setPen(canvas.pen(colours.muted, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(plate)
        support = complex(self._span_mm, scalar(self._dimensions.supports_apart_mm)) / 2
        for place in (support, -support, support.conjugate(), -support.conjugate()):
            canvas.disc(place, 7 * canvas.mm_per_px, colours.steel)
        canvas.lines(
            [(-1j * depth, 1j * depth), (-half + 0j, half + 0j)],
            canvas.pen(colours.muted, style=Qt.PenStyle.DashDotLine),
        )
        if self._placed:
            self._paint_rule(canvas, self._placed)
        canvas.label(
            -1j * depth,
            tr("Front; the plate is {width:mm} by {depth:mm}", width=2 * half, depth=2 * depth),
            colours.muted,
            13j,
        )
        if self._centre is not None:
            canvas.disc(self._centre, 6 * canvas.mm_per_px, colours.force)
            canvas.label(self._centre, tr("Centre of pressure"), colours.force, -18j)
        with canvas.on_screen():
            paint_clashes(painter, self.camera, self._clashes_mm)
            painter.fillRect(0, 0, self.width(), 22, QColor(colours.paper))
            x = 12
            for kind, colour in _kind_colours().items():
                painter.setPen(QColor(colour.rgb()))
                painter.drawText(x, 16, words := f"{'─' if kind == 'ignore' else '━'} {KIND_LABELS[kind]}")
                x += painter.fontMetrics().horizontalAdvance(words) + 14
