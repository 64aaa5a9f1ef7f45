"""The edges of a DXF's polyface and polygon meshes. Each piece's group is the record that draws it."""

import numpy as np

from mechanics.base.arrays import Array
from mechanics.formats.layouts.dxf_records import Records
from mechanics.formats.layouts.dxf_shapes import CLOSED, POLYFACE_MESH, vertices_of
from mechanics.layout.geometry import Pieces, joined_pieces, lines

_SMOOTHED, _CLOSED_ACROSS = 4, 32  # a mesh's flags
_HAS_PLACE, _OF_POLYFACE = 64, 128  # a vertex's flags; with only the second, it is a face


def _polyfaces(records: Records, meshes: Array) -> Pieces:
    """A face lists up to four corners, counted from 1. A minus sign hides the edge that begins at that corner."""
    vertices, owner = vertices_of(records, meshes)
    is_face = records.whole(70, vertices) & (_HAS_PLACE | _OF_POLYFACE) == _OF_POLYFACE
    points, point_owner = records.point(10, vertices[~is_face]), owner[~is_face]
    faces, owner = vertices[is_face], owner[is_face]
    corners = np.stack([records.whole(code, faces) for code in (71, 72, 73, 74)], axis=1)
    first, beyond = (np.searchsorted(point_owner, owner, side)[:, np.newaxis] for side in ("left", "right"))
    following = np.roll(corners, -1, axis=1)
    following = np.abs(np.where(following == 0, corners[:, :1], following))
    is_sound = ~np.isin(owner, owner[(np.abs(corners) > beyond - first).any(axis=1)])
    shown = (corners > 0) & (following > 0) & is_sound[:, np.newaxis]
    ends = np.stack(((first + corners - 1)[shown], (first + following - 1)[shown]), axis=1)
    start, end = np.unique(np.sort(ends, axis=1), axis=0).T  # two faces share an edge
    return lines(points[start], points[end], point_owner[start])


def _grids(records: Records, meshes: Array) -> Pieces:
    vertices, owner = vertices_of(records, meshes)
    flags = records.whole(70, meshes)
    rows, columns = (
        np.where(flags & _SMOOTHED, records.whole(code + 2, meshes), records.whole(code, meshes)) for code in (71, 72)
    )
    mesh = np.searchsorted(meshes, owner)
    is_sound = ((rows * columns == np.bincount(mesh, minlength=len(meshes))) & (rows > 0))[mesh]
    points, owner, mesh = records.point(10, vertices[is_sound]), owner[is_sound], mesh[is_sound]
    first, rows, columns, flags = np.searchsorted(owner, owner), rows[mesh], columns[mesh], flags[mesh]
    row, column = np.divmod(np.arange(len(owner)) - first, columns)
    down = lines(points, points[first + (row + 1) % rows * columns + column], owner)
    across = lines(points, points[first + row * columns + (column + 1) % columns], owner)
    return joined_pieces(
        [
            down.where((row + 1 < rows) | (flags & CLOSED != 0)),
            across.where((column + 1 < columns) | (flags & _CLOSED_ACROSS != 0)),
        ]
    )


def mesh_edges(records: Records, meshes: Array) -> Pieces:
    """A mesh whose counts do not fit its vertices gives none."""
    is_polyface = records.whole(70, meshes) & POLYFACE_MESH != 0
    return joined_pieces([_polyfaces(records, meshes[is_polyface]), _grids(records, meshes[~is_polyface])])
