"""Blocks of which CAD shows only the part inside a boundary (XCLIP)."""

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.design.blank import MOST_PIECES
from mechanics.formats.layouts.dxf_records import Records
from mechanics.formats.layouts.dxf_shapes import curve_pieces
from mechanics.layout.geometry import Pieces, joined_pieces, lines, refuse_beyond

_PARTS_OF_A_CURVED_PIECE = 32
_ON_THE_EDGE_SHARE = 1e-9
_UNMOVED = np.eye(3, 4).ravel()


def _boundary(corners: Array, matrices: Array) -> Array | None:
    """The first of two matrices takes the corners into the block. The second is unmoved for a view from above."""
    if len(corners) < 2 or len(matrices) < 24 or not np.allclose(matrices[-12:], _UNMOVED):
        return None
    if len(corners) == 2:
        low, high = corners
        corners = np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)])
    x_axis, y_axis, _, origin = matrices[-24:-20] + 1j * matrices[-20:-16]
    return corners.real * x_axis + corners.imag * y_axis + origin


def clip_boundaries(records: Records, inserts: Array) -> dict[int, Array | None]:
    """For each clipped INSERT, the boundary's corners in its block, or None if it is of a form that is not read."""
    filters = np.flatnonzero(records.are("SPATIAL_FILTER"))
    filters = filters[records.whole(71, filters, 1) != 0]
    if not len(filters):
        return {}
    (corners, corner_counts), (matrices, matrix_counts) = records.point_runs(10, filters), records.runs(40, filters)
    boundaries = map(_boundary, np.split(corners, corner_counts.cumsum()), np.split(matrices, matrix_counts.cumsum()))
    # A filter with a dictionary of its own is inverted, and shows what is outside.
    found = {
        record: None if own_dictionary else boundary
        for record, own_dictionary, boundary in zip(
            filters.tolist(), records.word(360, filters), boundaries, strict=False
        )
    }
    # An INSERT owns a dictionary, which owns another, which owns the filter.
    dictionaries = np.flatnonzero(records.are("DICTIONARY"))
    for owners in (dictionaries, dictionaries, inserts):
        owned = np.array(sorted(found), dtype=int)
        by_handle = {
            handle.upper(): found[record] for record, handle in zip(owned, records.word(5, owned), strict=True)
        }
        found = {}
        for code in (350, 360):
            tags, place = records.tags(code, owners)
            for owner, handle in zip(owners[place].tolist(), records.values(tags), strict=True):
                if handle.strip().upper() in by_handle:
                    found[owner] = by_handle[handle.strip().upper()]
    return found


def _edges(boundary: Array) -> list[tuple[complex, complex]]:
    return [(start, end - start) for start, end in zip(boundary, np.roll(boundary, -1), strict=True) if start != end]


def _crossings(pieces: Pieces, boundary: Array) -> tuple[Array, Array]:
    """The pieces whose chords cross an edge, once for each edge, and at what share of the chord."""
    crossed, shares = [np.zeros(0, dtype=int)], [np.zeros(0)]
    for corner, edge in _edges(boundary):
        start, end = (pieces.start - corner) / edge, (pieces.end - corner) / edge
        share = start.imag / (start.imag - end.imag)
        along = start.real + share * (end.real - start.real)
        crosses = (np.abs(share - 0.5) < 0.5 - _ON_THE_EDGE_SHARE) & (np.abs(along - 0.5) <= 0.5 + _ON_THE_EDGE_SHARE)
        crossed.append(np.flatnonzero(crosses))
        shares.append(share[crosses])
    return np.concatenate(crossed), np.concatenate(shares)


def _is_inside(points: Array, boundary: Array) -> Array:
    """What lies on the boundary is shown."""
    is_inside, is_on_edge = np.zeros((2, len(points)), dtype=bool)
    for corner, edge in _edges(boundary):
        seen = (points - corner) / edge
        is_on_edge |= (np.abs(seen.imag) < _ON_THE_EDGE_SHARE) & (np.abs(seen.real - 0.5) <= 0.5)
        is_level = (corner.imag > points.imag) != ((corner + edge).imag > points.imag)
        is_inside ^= is_level & (seen.imag * edge.imag > 0)
    return is_inside | is_on_edge


def _finer(pieces: Pieces) -> Pieces:
    refuse_beyond(len(pieces) * _PARTS_OF_A_CURVED_PIECE, MOST_PIECES)
    owner, place = places_in_runs(np.full(len(pieces), _PARTS_OF_A_CURVED_PIECE))
    whole = pieces.where(owner)
    shares = ((place + offset) / _PARTS_OF_A_CURVED_PIECE for offset in (0, 0.5, 1))
    start, halfway, end = (whole.start + t * (whole.end - whole.start) + 4 * t * (1 - t) * whole.bow for t in shares)
    return curve_pieces(start, halfway, end, whole.group)


def clipped(pieces: Pieces, boundary: Array) -> tuple[Pieces, Array]:
    """The pieces, parted where they cross the boundary, and which of them are outside it."""
    is_coarse = np.isin(np.arange(len(pieces)), _crossings(pieces, boundary)[0])
    is_coarse &= np.abs(pieces.bow) > 1e-6 * pieces.length
    pieces = joined_pieces([pieces.where(~is_coarse), _finer(pieces.where(is_coarse))])
    owner, share = _crossings(pieces, boundary)
    refuse_beyond(len(pieces) + len(owner), MOST_PIECES)
    crossed = np.unique(owner)
    owner, share = np.append(owner, crossed), np.append(share, np.zeros(len(crossed)))
    order = np.lexsort((share, owner))
    whole, low = pieces.where(owner[order]), share[order]
    high = np.where(np.diff(owner[order], append=-1), 1, np.roll(low, -1))
    chord = whole.end - whole.start
    parts = lines(whole.start + low * chord, whole.start + high * chord, whole.group)
    pieces = joined_pieces([pieces.where(~np.isin(np.arange(len(pieces)), crossed)), parts])
    return pieces, ~_is_inside(pieces.middle, boundary)
