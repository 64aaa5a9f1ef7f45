"""Machine parts on any QPainter: a widget, a picture or a page. Points are x + iy in mm, with y up."""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPaintEngine, QPainter, QPainterPath, QPen, QPolygonF, QTransform
from shiboken6 import VoidPtr

from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics.base.arrays import Array

_HATCH_PX = 8
THIN_PX = 0.999  # Qt strokes lines of at most one pixel several times faster


def is_raster(painter: QPainter) -> bool:
    return painter.paintEngine().type() == QPaintEngine.Type.Raster


@cache
def _hatch_brush(colours: Theme, ratio: float) -> QBrush:
    size = round(_HATCH_PX * ratio)
    tile = QImage(8 * size, 8 * size, QImage.Format.Format_RGB32)
    tile.fill(QColor(colours.frame))
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colours.steel), ratio))
        painter.drawLines([QLineF(index * size + size, -size, -size, index * size + size) for index in range(17)])
    tile.setDevicePixelRatio(ratio)
    return QBrush(tile)


@cache
def _brush(colour: str) -> QBrush:
    return QBrush(QColor(colour))


@lru_cache(maxsize=64)
def _pen(colour: str, width_mm: float, style: Qt.PenStyle) -> QPen:
    return QPen(QColor(colour), width_mm, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


@cache
def _coil_corners(coils: int) -> tuple[Array, Array, Array]:
    """For a spring's zigzag and then its near halves: each corner's pitches along, radii across and wires aside."""
    along, across = np.arange(coils + 1)[:, None] + [0, 0.5], np.tile([1.0, -1.0], (coils + 1, 1))
    near = [0, 1, 1, 0]
    return (
        np.append(along, along[:, near]),
        np.append(across, across[:, near]),
        np.append(0 * along, np.tile([-0.5, -0.5, 0.5, 0.5], coils + 1)),
    )


def point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)


def polygon(places: Array) -> QPolygonF:
    """A QPointF lies in memory as a complex number does, so the points are copied all at once."""
    shape, coordinates = QPolygonF(), places.astype(complex, copy=False).tobytes()
    if coordinates:
        shape.resize(len(places))
        memoryview(VoidPtr(shape.data(), len(coordinates), True))[:] = coordinates  # type: ignore[call-arg, arg-type]
    return shape


def polyline(x: Array, y: Array) -> QPolygonF:
    places = np.empty(len(x), dtype=complex)
    places.real, places.imag = x, y
    return polygon(places)


def box(left: float, bottom: float, right: float, top: float) -> QRectF:
    return QRectF(left, bottom, right - left, top - bottom).normalized()


@lru_cache(maxsize=16)
def capsule(length: float, radius: float) -> QPainterPath:
    """A link along the x axis: an eye at each end and a waist between."""
    path, waist = QPainterPath(), math.degrees(math.asin(0.62))
    if length < 2 * radius:
        path.addRoundedRect(QRectF(-radius, -radius, length + 2 * radius, 2 * radius), radius, radius)
        return path
    eye = QRectF(-radius, -radius, 2 * radius, 2 * radius)
    path.arcMoveTo(eye, waist)
    path.arcTo(eye, waist, 360 - 2 * waist)
    path.arcTo(eye.translated(length, 0), 180 + waist, 360 - 2 * waist)
    path.closeSubpath()
    return path


@dataclass(frozen=True)
class Camera:
    """Maps millimetres to pixels."""

    origin_px: complex
    px_per_mm: float

    @classmethod
    def fitting(cls, world: QRectF, area: QRectF) -> "Camera":
        scale = max(min(area.width() / world.width(), area.height() / world.height()), 1e-6)
        return cls(
            complex(area.center().x() - scale * world.center().x(), area.center().y() + scale * world.center().y()),
            scale,
        )

    def to_screen(self, place: complex) -> complex:
        return self.origin_px + place.conjugate() * self.px_per_mm

    def to_world(self, pixel: complex) -> complex:
        return ((pixel - self.origin_px) / self.px_per_mm).conjugate()

    def transform(self) -> QTransform:
        return QTransform(self.px_per_mm, 0, 0, -self.px_per_mm, self.origin_px.real, self.origin_px.imag)


class Canvas:
    def __init__(self, painter: QPainter, camera: Camera, colours: Theme) -> None:
        self.painter, self.camera, self.colours = painter, camera, colours
        self.mm_per_px = 1 / camera.px_per_mm
        self._screen = painter.worldTransform()
        self._world = camera.transform() * self._screen
        self._outline = self.pen(colours.ink)
        self.ghostly = False  # outlines only, for a baseline
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setWorldTransform(self._world)

    def pen(self, colour: str, width_px: float = THIN_PX, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
        return _pen(colour, width_px * self.mm_per_px, style)

    def fill_with(self, colour: str) -> None:
        if self.ghostly:
            self.painter.setPen(self.pen(self.colours.curves[3], style=Qt.PenStyle.DashLine))
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
        else:
            self.painter.setPen(self._outline)
            self.painter.setBrush(_brush(colour))

    @contextmanager
    def placed(self, origin: complex, angle_rad: float) -> Iterator[None]:
        cosine, sine = math.cos(angle_rad), math.sin(angle_rad)
        self.painter.setWorldTransform(QTransform(cosine, sine, -sine, cosine, origin.real, origin.imag), combine=True)
        yield
        self.painter.setWorldTransform(self._world)

    @contextmanager
    def on_screen(self) -> Iterator[QPainter]:
        self.painter.setWorldTransform(self._screen)
        yield self.painter
        self.painter.setWorldTransform(self._world)

    @contextmanager
    def rough(self) -> Iterator[None]:
        """Fills several times as fast, for an area whose edge an outline will cover."""
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        yield
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def block(self, rect: QRectF, colour: str) -> None:
        self.fill_with(colour)
        self.painter.drawRect(rect)

    def disc(self, centre: complex, radius: float, colour: str) -> None:
        self.fill_with(colour)
        self.painter.drawEllipse(point(centre), radius, radius)

    def pin(self, centre: complex, radius: float) -> None:
        self.disc(centre, radius, self.colours.bright_steel)
        self.painter.drawEllipse(point(centre), 1.2 * self.mm_per_px, 1.2 * self.mm_per_px)

    def link(self, start: complex, end: complex, radius: float, colour: str) -> None:
        self.fill_with(colour)
        outline = capsule(round(abs(end - start), 6), radius)
        with self.placed(start, cmath.phase(end - start)):
            with self.rough():
                self.painter.fillPath(outline, self.painter.brush())
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
            self.painter.drawPath(outline)

    def lines(self, ends: Sequence[tuple[complex, complex]], pen: QPen) -> None:
        self.painter.setPen(pen)
        self.painter.drawLines([QLineF(start.real, start.imag, end.real, end.imag) for start, end in ends])

    def hatched(self, rects: Sequence[QRectF]) -> None:
        """Fixed parts, as one body in section."""
        body = QPainterPath()
        body.setFillRule(Qt.FillRule.WindingFill)
        for rect in rects:
            body.addRect(rect)
        if is_raster(self.painter):
            with self.on_screen() as painter:
                for rect in rects:
                    painter.fillRect(
                        self.camera.transform().mapRect(rect).toAlignedRect(),
                        _hatch_brush(self.colours, painter.device().devicePixelRatioF()),
                    )
        else:
            self._hatch_with_lines(rects)
        self.painter.strokePath(body.simplified(), self.pen(self.colours.muted))

    def _hatch_with_lines(self, rects: Sequence[QRectF]) -> None:
        spacing = _HATCH_PX * self.mm_per_px
        for rect in rects:
            self.painter.fillRect(rect, QColor(self.colours.frame))
            left, low, right, high = rect.left(), rect.top(), rect.right(), rect.bottom()
            shifts = np.arange(math.ceil((low - right) / spacing), (high - left) / spacing) * spacing
            starts, ends = (
                x + 1j * (x + shifts) for x in (np.maximum(left, low - shifts), np.minimum(right, high - shifts))
            )
            self.lines(list(zip(starts, ends, strict=True)), self.pen(self.colours.steel))

    def spring(self, start: complex, end: complex, radius: float, coils: int = 8) -> None:
        """A coil spring along x: the far half of each coil thin, the near half solid."""
        pitch = (end - start) / (coils + 0.5)
        wire = min(2.2 * self.mm_per_px + 0.08 * radius, abs(pitch) / 2)
        along, across, aside = _coil_corners(coils)
        corners = start + pitch * along + 1j * radius * across + wire * aside
        self.painter.setPen(self.pen(self.colours.muted))
        self.painter.drawPolyline(polygon(corners[: 2 * coils + 2]))
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(_brush(self.colours.muted))
        # One polygon for all the near halves: it runs out and back along the top, where it has no area.
        self.painter.drawPolygon(polygon(corners[2 * coils + 2 :]))

    def arrow(self, tail: complex, tip: complex, colour: str, width_px: float = 3.0) -> None:
        length = abs(tip - tail)
        if length < 2 * self.mm_per_px:
            return
        along, shaft = (tip - tail) / length, width_px / 2 * self.mm_per_px
        head = min((6 + 2 * width_px) * self.mm_per_px, length)
        neck = tip - along * head
        half = ((tail, shaft), (neck, shaft), (neck, 0.42 * head))
        corners = [place + 1j * along * width for place, width in half]
        corners += [tip, *(place - 1j * along * width for place, width in reversed(half))]
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(colour))
        self.painter.drawPolygon([point(corner) for corner in corners])

    def label(self, place: complex, text: str, colour: str, shift_px: complex = 0j, *, backed: bool = True) -> None:
        """Text centred on a point of the machine."""
        centre = self.camera.to_screen(place) + shift_px
        with self.on_screen() as painter:
            painter.setFont(theme.font(11))
            width = painter.fontMetrics().horizontalAdvance(text) + 6
            rect = QRectF(centre.real - width / 2, centre.imag - 8, width, 16)
            if backed:
                painter.fillRect(rect, theme.translucent(self.colours.paper, 225))
            painter.setPen(QColor(colour))
            painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, text)

    def dimension(self, start: complex, end: complex, text: str) -> None:
        middle = (start + end) / 2
        for colour, width in ((self.colours.paper, 5.0), (self.colours.accent, 2.0)):
            self.arrow(middle, start, colour, width)
            self.arrow(middle, end, colour, width)
        is_short = abs(end - start) < 70 * self.mm_per_px  # the label must not hide it
        self.label(
            complex(middle.real, max(start.imag, end.imag)) if is_short else middle, text, self.colours.accent, -16j
        )

    def rings(self, circles: Sequence[tuple[complex, float]], text: str) -> None:
        """Marks the parts that a parameter belongs to, and names it above the last."""
        self.painter.setPen(self.pen(self.colours.accent, 2.5))
        self.painter.setBrush(theme.translucent(self.colours.accent, 45))
        for centre, radius in circles:
            self.painter.drawEllipse(point(centre), radius, radius)
        if circles:
            self.label(circles[-1][0] + 1j * circles[-1][1], text, self.colours.accent, -12j)
