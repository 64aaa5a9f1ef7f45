"""The faces of a solid that the viewer sees, shaded by a light from above."""

import cmath
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QBrush, QColor, QPolygonF

from diecut_gui.drawing.canvas import polygon
from diecut_gui.drawing.solid.shapes import Solid
from diecut_gui.drawing.viewpoint import Viewpoint
from diecut_gui.widgets.theme import Theme
from mechanics.base.arrays import Array

_SHADES, _END_SHADE = 3, 2  # a face has a shade from −3 to 3, and 2 is the theme's own colour
_SHARP_COSINE = 0.85  # an outline that bends more sharply than this has an edge
_NARROW_PX = 10  # shading would not be seen on a narrower wall


class Face(NamedTuple):
    """In pixels from the solid's own origin, at its nearer end."""

    patches: list[tuple[QBrush, QPolygonF]]
    edge: QPolygonF


@cache
def _brush(colour: str, shade: int, opacity: float) -> QBrush:
    shaded = QColor(colour).lighter(100 + 6 * (shade - _END_SHADE))
    shaded.setAlphaF(opacity)
    return QBrush(shaded)


class FaceMaker:
    def __init__(self, viewpoint: Viewpoint, px_per_mm: float, colours: Theme) -> None:
        self._colours = colours
        self._right_px, self._up_px, self._back_px = (axis.conjugate() * px_per_mm for axis in viewpoint.axes)
        self._towards_viewer, self._to_back = viewpoint.towards_viewer
        self._light = cmath.rect(1, np.pi / 2 - 0.6 * self._towards_viewer.real)

    def faces(self, solid: Solid, turn: complex) -> list[Face]:
        """The furthest first: the walls, which run from front to back, and then the nearer end."""
        outline = solid.outline
        normals = outline.normals * turn
        is_seen = (normals * self._towards_viewer.conjugate()).real > 1e-9
        # Start at a side that is not seen, so that no wall runs over the end of the outline.
        indices = np.arange(len(normals) + 1) + is_seen.argmin()
        indices %= len(normals)
        places, is_seen = outline.points[indices] * turn, is_seen[indices]
        near_px = places.real * self._right_px + places.imag * self._up_px
        is_break = (is_seen[1:] != is_seen[:-1]) | (outline.bend_cosines[indices[1:]] < _SHARP_COSINE)
        walls = [(first, last) for first, last in pairwise((is_break.nonzero()[0] + 1).tolist()) if is_seen[first]]
        if len(walls) > 1:
            nearness = (places * self._towards_viewer.conjugate()).real.tolist()
            walls.sort(key=lambda wall: nearness[wall[0]] + nearness[wall[1]])
        if outline.rim_levels is None:
            levels = np.rint((normals[indices] * (_SHADES * self._light.conjugate())).real).astype(int).tolist()
        else:
            levels = outline.rim_levels[indices].tolist()
        to_far_px = self._back_px * solid.thickness_mm * (-1 if self._to_back > 0 else 1)
        far_px, is_narrow = near_px + to_far_px, abs(to_far_px) < _NARROW_PX and outline.rim_levels is None
        faces = [
            self._wall(solid, near_px[first : last + 1], far_px[first : last + 1], levels[first:last], is_narrow)
            for first, last in walls
        ]
        if self._to_back:
            end = polygon(near_px)
            faces.append(Face([(self._shade(solid, _END_SHADE), end)], end))
        return faces

    def _shade(self, solid: Solid, shade: int) -> QBrush:
        return _brush(getattr(self._colours, solid.colour), shade, solid.opacity)

    def _wall_brush(self, solid: Solid, level: int) -> QBrush:
        outline = solid.outline
        return self._shade(solid, level) if outline.rim_levels is None else QBrush(outline.rim_colours[level])

    def _wall(self, solid: Solid, near_px: Array, far_px: Array, levels: list[int], is_narrow: bool) -> Face:
        """It has a patch for each stretch of one colour."""
        around = np.concatenate((near_px[:1], far_px, near_px[::-1]))
        whole = polygon(around)
        # Where the end is seen, its edge closes the wall's.
        edge = polygon(around[: len(far_px) + 2]) if self._to_back else whole
        if is_narrow or min(levels) == max(levels):
            return Face([(self._wall_brush(solid, levels[len(levels) // 2]), whole)], edge)
        changes = [index for index in range(1, len(levels)) if levels[index] != levels[index - 1]]
        patches = [
            (
                self._wall_brush(solid, levels[first]),
                polygon(np.concatenate((near_px[first : last + 1], far_px[first : last + 1][::-1]))),
            )
            for first, last in pairwise((0, *changes, len(levels)))
        ]
        return Face(patches, edge)
