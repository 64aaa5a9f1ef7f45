"""The lines, arcs, ellipses and polylines of a DXF as pieces. Each piece's group is the record that draws it."""

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.base.text import Text
from mechanics.design.blank import MOST_PIECES
from mechanics.formats.layouts.dxf_records import Records
from mechanics.layout.geometry import Pieces, arcs, joined_pieces, lines, refuse_beyond

CLOSED, IN_SPACE, POLYGON_MESH, POLYFACE_MESH = 1, 8, 16, 64  # a polyline's flags
FRAME_VERTEX = 16  # steers a smoothed polyline, and is not on it
_ELLIPSE_PIECE_RAD = np.radians(3.75)
_ROUNDED_TURN_RAD = 1e-4  # 2π is written with as few as four decimals
_SAME_ANGLE_RAD = 1e-8
_LEAST_SLOPE = 1e-3


def counter_clockwise(start_rad: Array, end_rad: Array) -> Array:
    """An arc's sweep. Equal angles draw nothing, and angles a whole turn apart a circle.

    An end a little more than a turn after the start is a rounded circle. One a little less than a turn before it, as from
    359.998° to 0.002°, is a sliver that crosses 0°.
    """
    apart = end_rad - start_rad
    sweep = apart % (2 * np.pi)
    is_whole = (sweep < np.where(apart > 0, _ROUNDED_TURN_RAD, _SAME_ANGLE_RAD)) & (np.abs(apart) > np.pi)
    return np.where(is_whole, 2 * np.pi, sweep)


def curve_pieces(start: Array, halfway: Array, end: Array, group: Array) -> Pieces:
    """Short pieces of a smooth curve. Their lengths are Huygens's, from the chord and the two half chords."""
    chord = end - start
    length = (4 * (np.abs(halfway - start) + np.abs(end - halfway)) - np.abs(chord)) / 3
    across = 1j * chord / np.abs(chord).clip(1e-300)
    bow = ((halfway - start) * across.conj()).real * across
    return Pieces(start, end, (start + end) / 2 + bow / 1.5, length, group)


def normals(records: Records, entities: Array) -> tuple[Array, Array]:
    """The unit normal of each entity's own plane, as x + iy and z."""
    flat, z = records.point(210, entities, 0), records.number(230, entities, 1)
    size = np.hypot(np.abs(flat), z)
    return flat / np.where(size, size, 1), np.where(size, z / np.where(size, size, 1), 1)


def plane_axes(flat: Array, z: Array) -> tuple[Array, Array]:
    """The axes of planes with these normals, seen from above, by DXF's "arbitrary axis" rule."""
    normal = np.stack((flat.real, flat.imag, z), axis=-1)
    is_upright = (np.abs(normal[:, :2]) < 1 / 64).all(axis=1, keepdims=True)
    x_axis = np.cross(np.where(is_upright, (0, 1, 0), (0, 0, 1)), normal)
    x_axis /= np.linalg.norm(x_axis, axis=1, keepdims=True)
    y_axis = np.cross(normal, x_axis)
    return x_axis[:, 0] + 1j * x_axis[:, 1], y_axis[:, 0] + 1j * y_axis[:, 1]


def _from_own_planes(pieces: Pieces, records: Records, entities: Array, elevation_code: int) -> Pieces:
    flat, z = normals(records, entities)
    if not flat.any() and (z == 1).all():
        return pieces
    (x_axis, y_axis), place = plane_axes(flat, z), np.searchsorted(entities, pieces.group)
    return pieces.mapped(x_axis[place], y_axis[place], (flat * records.number(elevation_code, entities, 0))[place])


def straight_lines(records: Records, entities: Array) -> Pieces:
    return lines(records.point(10, entities), records.point(11, entities), entities)


def circular_arcs(records: Records, entities: Array) -> Pieces:
    is_arc = records.are("ARC")[entities]
    start, end = np.zeros(len(entities)), np.full(len(entities), 2 * np.pi)
    start[is_arc], end[is_arc] = (np.radians(records.number(code, entities[is_arc])) for code in (50, 51))
    radius = np.abs(records.number(40, entities))
    pieces = arcs(records.point(10, entities), radius, start, counter_clockwise(start, end), entities)
    return _from_own_planes(pieces, records, entities, 30)


def ellipses(records: Records, entities: Array) -> Pieces:
    centre, major = records.point(10, entities), records.point(11, entities)
    flat, z = normals(records, entities)
    minor = 1j * records.number(40, entities) * (z * major - flat * records.number(31, entities, 0))  # normal × major
    start = records.number(41, entities, 0)
    sweep = counter_clockwise(start, records.number(42, entities, 2 * np.pi))
    sweep[sweep == 0] = 2 * np.pi
    counts = np.ceil(sweep / _ELLIPSE_PIECE_RAD - 1e-9).clip(1).astype(int)
    refuse_beyond(counts.sum(), MOST_PIECES)
    owner, place = places_in_runs(counts)

    def points(share: float) -> Array:
        angle = start[owner] + (sweep / counts)[owner] * (place + share)
        return centre[owner] + major[owner] * np.cos(angle) + minor[owner] * np.sin(angle)

    return curve_pieces(points(0), points(0.5), points(1), entities[owner])


def _chained(corners: Array, bulges: Array, owner: Array, is_closed: Array) -> Pieces:
    """From each corner to the next of the same owner. A bulge is the tangent of a quarter of an arc's angle."""
    is_last = np.diff(owner, append=-1) != 0
    following = np.arange(1, len(owner) + 1)
    following[is_last] = np.flatnonzero(np.diff(owner, prepend=-1))
    drawn = ~is_last | is_closed
    start, end, bulge, owner = corners[drawn], corners[following[drawn]], bulges[drawn], owner[drawn]
    bent = (np.abs(bulge) > 1e-9) & (start != end)
    straight = lines(start[~bent], end[~bent], owner[~bent])
    start, end, bulge = start[bent], end[bent], bulge[bent]
    centre = (start + end) / 2 + 1j * (end - start) * (1 / bulge - bulge) / 4
    curved = arcs(centre, np.abs(start - centre), np.angle(start - centre), 4 * np.arctan(bulge), owner[bent])
    return joined_pieces([straight, curved])


def light_polylines(records: Records, entities: Array) -> Pieces:
    corner_tags, place = records.tags(10, entities)
    refuse_beyond(len(corner_tags) - len(entities), MOST_PIECES)
    corners, counts = records.point_runs(10, entities)
    records.require(10, entities, np.minimum(counts - records.whole(90, entities), 0))
    bulge_tags, bulge_place = records.tags(42, entities)
    corner = np.searchsorted(corner_tags, bulge_tags) - 1  # a bulge follows its corner
    follows_one = np.append(place, -1)[corner] == bulge_place
    bulges = np.zeros(len(corners))
    bulges[corner[follows_one]] = records.numbers(bulge_tags[follows_one])
    is_closed = records.whole(70, entities) & CLOSED != 0
    return _from_own_planes(_chained(corners, bulges, entities[place], is_closed[place]), records, entities, 38)


def vertices_of(records: Records, polylines: Array) -> tuple[Array, Array]:
    """The VERTEX records that lie on these polylines, and the polyline of each."""
    is_vertex = records.are("VERTEX")
    leader = np.maximum.accumulate(np.where(is_vertex, 0, np.arange(len(records))))
    vertices = np.flatnonzero(is_vertex & np.isin(leader, polylines))
    vertices = vertices[records.whole(70, vertices) & FRAME_VERTEX == 0]
    return vertices, leader[vertices]


def polylines(records: Records, entities: Array) -> Pieces:
    vertices, owner = vertices_of(records, entities)
    flags = records.whole(70, entities)
    own_flags = flags[np.searchsorted(entities, owner)]
    bulges = np.where(own_flags & IN_SPACE, 0, records.number(42, vertices, 0))
    pieces = _chained(records.point(10, vertices), bulges, owner, own_flags & CLOSED != 0)
    in_plane = entities[flags & IN_SPACE == 0]
    is_in_plane = np.isin(pieces.group, in_plane)
    return joined_pieces(
        [_from_own_planes(pieces.where(is_in_plane), records, in_plane, 30), pieces.where(~is_in_plane)]
    )


def slope_notices(records: Records, entities: Array) -> list[Text]:
    """A die is flat, so what slopes was probably drawn in another plane, and looks shorter from above."""
    straight = records.among(entities, "LINE")
    rise = np.abs(records.number(31, straight, 0) - records.number(30, straight, 0))
    straight, rise = straight[rise > 0], rise[rise > 0]
    sloping = [straight[rise > _LEAST_SLOPE * straight_lines(records, straight).length]]
    others = entities[~records.are("LINE")[entities]]
    sloping.append(others[np.abs(normals(records, others)[0]) > _LEAST_SLOPE])
    vertices, owner = vertices_of(records, records.among(entities, "POLYLINE"))
    splines = records.among(entities, "SPLINE")
    heights = [(records.number(30, vertices, 0), owner)]
    for code in (30, 31):
        tags, place = records.tags(code, splines)
        heights.append((records.numbers(tags), splines[place]))
    sloping += [of[1:][(np.abs(np.diff(z)) > _LEAST_SLOPE) & (np.diff(of) == 0)] for z, of in heights]
    count = len(np.unique(np.concatenate(sloping)))
    notice = Text("Entities that do not lie flat are measured as seen from above: {count}.", count=count)
    return [notice] if count else []
