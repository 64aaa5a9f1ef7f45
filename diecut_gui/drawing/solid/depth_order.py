"""The order in which to paint solids, so that the nearer hides the further.

Sorting by distance fails for long parts. Of two solids with a plane between them, the one on the viewer's side of that
plane is the nearer, whatever their shapes. So each pair that overlaps in the picture is tried against a fan of planes.
A roller in the hollow of a cam has no such plane, so that pair is tried along one line of sight.
"""

import cmath
from collections.abc import Sequence

import numpy as np

from diecut_gui.drawing.solid.shapes import Body
from diecut_gui.drawing.viewpoint import Viewpoint
from mechanics.base.arrays import Array

_PLANES, _PICTURE_LINES = 12, 6  # in half a turn
_TOUCHING_MM, _NESTED_MM = 0.01, 1.0


def _fan(count: int) -> Array:
    return np.exp(1j * np.pi * np.arange(count) / count)


def _nearness_mm(corners: Array, across_mm: float) -> float:
    """Of an outline's nearest point on a line of sight, with the viewer far along the real axis."""
    closed = np.append(corners, corners[0]) - 1j * across_mm
    is_crossed = (closed.imag[1:] > 0) != (closed.imag[:-1] > 0)
    starts, sides = closed[:-1][is_crossed], np.diff(closed)[is_crossed]
    return float((starts.real - starts.imag * sides.real / sides.imag).max(initial=-np.inf))


def _is_nearer(first: Array, second: Array) -> bool:
    across_mm = (max(first.imag.min(), second.imag.min()) + min(first.imag.max(), second.imag.max())) / 2
    return _nearness_mm(first, across_mm) > _nearness_mm(second, across_mm)


class DepthOrder:
    def __init__(self, bodies: Sequence[Body], viewpoint: Viewpoint) -> None:
        self._bodies = bodies
        in_front_view, to_back = viewpoint.towards_viewer
        self._viewer_to_real = cmath.rect(1, -cmath.phase(in_front_view))
        normals = _fan(_PLANES)
        normals *= np.where((normals * in_front_view.conjugate()).real < 0, -1, 1)
        # Rows of right, up and back: the planes' normals, each towards the viewer, and then directions in the picture.
        planes = [*((normal.real, normal.imag, 0) for normal in normals), (0, 0, -1 if to_back < 0 else 1)]
        in_picture = (_fan(_PICTURE_LINES).conjugate()[:, None] * np.array(viewpoint.axes)).real
        directions = np.vstack((planes, in_picture))
        self._plane_count, self._in_front_view = len(planes), directions[:, :2]
        from_depth = directions[:, 2, None, None] * np.array([body.depth_mm for body in bodies])
        self._depth_low, self._depth_high = from_depth.min(axis=-1), from_depth.max(axis=-1)
        self._starts = np.cumsum([0, *(len(body.corners(0)) for body in bodies[:-1])])

    def _gaps_mm(self, step: int) -> Array:
        """By direction, first body and second body: how far the second lies beyond the first."""
        corners = np.concatenate([body.corners(step) for body in self._bodies])
        along = self._in_front_view @ np.array((corners.real, corners.imag))
        low = (np.minimum.reduceat(along, self._starts, axis=1) + self._depth_low).astype(np.float32)
        high = (np.maximum.reduceat(along, self._starts, axis=1) + self._depth_high).astype(np.float32)
        return low[:, None, :] - high[:, :, None]

    def _hides(self, step: int) -> Array:
        """By first body and second body: whether the first hides some of the second."""
        gaps = self._gaps_mm(step)
        nearer_by, aside_by = gaps[: self._plane_count].max(axis=0), gaps[self._plane_count :].max(axis=0)
        # Where each is the nearer by some plane, no line of sight meets both.
        overlaps = np.maximum(np.maximum(aside_by, aside_by.T), np.minimum(nearer_by, nearer_by.T)) < -_TOUCHING_MM
        hides = overlaps & (nearer_by < nearer_by.T)
        for first, second in np.argwhere(overlaps & (np.maximum(nearer_by, nearer_by.T) < -_NESTED_MM)).tolist():
            if first < second:
                corners = (self._bodies[each].corners(step) * self._viewer_to_real for each in (first, second))
                hides[first, second] = _is_nearer(*corners)
                hides[second, first] = not hides[first, second]
        return hides

    def far_to_near(self, step: int) -> list[Body]:
        hiding, hidden = self._hides(step).nonzero()
        behind: list[list[int]] = [[] for _ in self._bodies]
        for near, far in zip(hiding.tolist(), hidden.tolist(), strict=True):
            behind[near].append(far)
        order: list[Body] = []
        is_reached = [False] * len(behind)

        def add(index: int) -> None:
            is_reached[index] = True
            for far in behind[index]:
                if not is_reached[far]:
                    add(far)
            order.append(self._bodies[index])

        for index in range(len(behind)):
            if not is_reached[index]:
                add(index)
        return order
