"""Paints solids and springs, one over the other."""

import cmath
from collections.abc import Hashable, Iterable
from functools import cached_property, reduce
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from diecut_gui.drawing.canvas import THIN_PX, Camera, is_raster, point, polygon
from diecut_gui.drawing.solid.faces import Face, FaceMaker
from diecut_gui.drawing.solid.shapes import Body, Solid, Spring
from diecut_gui.drawing.solid.stamps import Stamps
from diecut_gui.drawing.viewpoint import Viewpoint
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics.base.arrays import Array

_COILS = 7
_ALONG_COIL = np.linspace(0, 1, 12 * _COILS + 1)
_ROUND_COIL = np.exp(2j * np.pi * _COILS * _ALONG_COIL)
_SMOOTH, _NO_PEN = QPainter.RenderHint.Antialiasing, QPen(Qt.PenStyle.NoPen)


class _Look:
    """A shape as it is seen at one turn. Solids of that shape differ only by a shift in the picture."""

    def __init__(self, turn: complex, faces: list[Face], pen: QPen) -> None:
        self.turn, self.faces, self.pen = turn, faces, pen

    @cached_property
    def bounds_px(self) -> QRectF:
        return reduce(QRectF.united, (face.edge.boundingRect() for face in self.faces), QRectF())

    def paint(self, painter: QPainter) -> None:
        for patches, edge in self.faces:
            # A rough fill is several times as fast, leaves no seams between patches, and the edge covers its steps.
            painter.setRenderHint(_SMOOTH, False)
            painter.setPen(_NO_PEN)
            for brush, patch in patches:
                painter.setBrush(brush)
                painter.drawPolygon(patch)
            painter.setRenderHint(_SMOOTH)
            painter.setPen(self.pen)
            painter.drawPolyline(edge)


class SolidPainter:
    def __init__(self, viewpoint: Viewpoint, camera: Camera, colours: Theme, pixel_ratio: float) -> None:
        self._colours, self._origin_px = colours, camera.origin_px
        self._right_px, self._up_px, self._back_px = (axis.conjugate() * camera.px_per_mm for axis in viewpoint.axes)
        self._to_back = viewpoint.towards_viewer[1]
        self._maker, self._stamps = FaceMaker(viewpoint, camera.px_per_mm, colours), Stamps(pixel_ratio)
        self._edge_pen, self._frame_pen = (QPen(QColor(colour), THIN_PX) for colour in (colours.ink, colours.muted))
        self._faint_pen = QPen(theme.translucent(colours.muted, 130), THIN_PX)
        self._looks: dict[Hashable, _Look] = {}

    def _look(self, solid: Solid, turn: complex) -> _Look:
        look = self._looks.get(solid.shape)
        if look is None or look.turn != turn:
            look = self._looks[solid.shape] = _Look(turn, self._maker.faces(solid, turn), self._pen(solid))
        return look

    def _pen(self, solid: Solid) -> QPen:
        if solid.colour != "frame":
            return self._edge_pen
        return self._frame_pen if solid.opacity == 1 else self._faint_pen

    def _on_screen(self, place: Any, back_mm: float | Array) -> Any:
        """Of one point or of many."""
        return self._origin_px + place.real * self._right_px + place.imag * self._up_px + back_mm * self._back_px

    def _near_end_px(self, solid: Solid, place: complex) -> complex:
        return complex(self._on_screen(place, solid.depth_mm[1 if self._to_back > 0 else 0]))

    def paint(self, painter: QPainter, bodies: Iterable[Body], step: int) -> None:
        screen = painter.worldTransform()
        can_stamp = is_raster(painter) and not screen.isScaling()
        for body in bodies:
            if isinstance(body, Spring):
                self._paint_spring(painter, body, step)
                continue
            place, turn = body.pose(step)
            look, at_px = self._look(body, turn), self._near_end_px(body, place)
            if can_stamp and not body.turns and Stamps.suits(look.bounds_px):
                self._stamps.print(painter, look, look.bounds_px, at_px, look.paint)
            else:
                painter.setWorldTransform(QTransform.fromTranslate(at_px.real, at_px.imag), combine=True)
                look.paint(painter)
                painter.setWorldTransform(screen)
            if body.spin_rad is not None and self._to_back:
                mark = cmath.rect(abs(body.outline.points[0]), body.spin_rad[step])
                painter.setPen(look.pen)
                painter.drawLine(*(point(self._near_end_px(body, place + share * mark)) for share in (0.45, 1)))

    def _paint_spring(self, painter: QPainter, spring: Spring, step: int) -> None:
        start, across = spring.moving_end.item(step), spring.radius_mm * _ROUND_COIL
        places = start + (spring.seat - start) * _ALONG_COIL + 1j * across.real
        coil = polygon(self._on_screen(places, sum(spring.depth_mm) / 2 + across.imag))
        painter.setPen(self._frame_pen)
        painter.drawPolyline(coil)
        painter.drawPolyline(coil.translated(QPointF(0.7, 0.4)))  # two thin lines are quicker than a thick one

    def paint_ghost(self, painter: QPainter, solids: Iterable[Solid], step: int) -> None:
        """Only the edges, in dashes, for a baseline."""
        painter.setPen(QPen(QColor(self._colours.curves[3]), THIN_PX, Qt.PenStyle.DashLine))
        for solid in solids:
            place, turn = solid.pose(step)
            for face in self._look(solid, turn).faces:
                painter.drawPolyline(face.edge.translated(point(self._near_end_px(solid, place))))
