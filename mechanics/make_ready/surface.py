"""The plate's measured unevenness: straight between the points, and beyond them as at the nearest place on their rim."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.lazy import read_only

_NODES = 201  # along each side of the table into which the points are resampled
_MOST_RIM_EDGES = 400


@dataclass(frozen=True, eq=False)
class Surface:
    size_mm: complex
    table_mm: Array  # how much too high, from edge to edge with row 0 at the front
    beyond_mm: Array  # likewise, how far outside the measured points

    def _read(self, table: Array, places_mm: Array) -> Array:
        from scipy.ndimage import map_coordinates

        shares = np.array([places_mm.imag / self.size_mm.imag, places_mm.real / self.size_mm.real])
        return map_coordinates(table, (shares + 0.5) * (_NODES - 1), order=1, mode="nearest")

    def height_mm(self, places_mm: Array) -> Array:
        return self._read(self.table_mm, places_mm)

    def outside_mm(self, places_mm: Array) -> Array:
        return self._read(self.beyond_mm, places_mm)


def grid_over(size_mm: complex, columns: int, rows: int) -> Array:
    """From edge to edge, with row 0 at the front."""
    across, back = np.linspace(-0.5, 0.5, columns), np.linspace(-0.5, 0.5, rows)
    return across * size_mm.real + 1j * size_mm.imag * back[:, np.newaxis]


def _on_rim(known: Array, heights: Array, edges: Array, places: Array) -> tuple[Array, Array]:
    """The height at the nearest place on any edge, and the distance to it."""
    found, nearest = np.full(len(places), heights[0]), np.full(len(places), np.inf)
    for one, other in edges[:: len(edges) // _MOST_RIM_EDGES + 1]:
        along, from_one = known[other] - known[one], places - known[one]
        share = (from_one / along).real.clip(0, 1) if along else np.zeros(len(places))
        away = np.abs(from_one - share * along)
        found = np.where(away < nearest, heights[one] + share * (heights[other] - heights[one]), found)
        nearest = np.minimum(away, nearest)
    return found, nearest


@lru_cache(maxsize=2)
def surface_of(points: tuple[tuple[float, ...], ...], size_mm: complex) -> Surface:
    """Points may be scattered. Those measured at one place are averaged."""
    from scipy.interpolate import LinearNDInterpolator
    from scipy.spatial import Delaunay, QhullError

    x, y, measured = np.array(points).T
    known, which = np.unique(x + 1j * y, return_inverse=True)
    heights = np.bincount(which, measured) / np.bincount(which)
    places = grid_over(size_mm, _NODES, _NODES)
    try:
        triangles = Delaunay(np.column_stack((known.real, known.imag)))
        table, edges = LinearNDInterpolator(triangles, heights)(places.real, places.imag), triangles.convex_hull
    except QhullError:  # the points lie on one line
        table, order = np.full(places.shape, np.nan), np.arange(len(known))
        edges = np.column_stack((order, np.minimum(order + 1, order[-1])))
    is_outside, beyond = np.isnan(table), np.zeros(places.shape)
    table[is_outside], beyond[is_outside] = _on_rim(known, heights, edges, places[is_outside])
    return read_only(Surface(size_mm, table, beyond))
