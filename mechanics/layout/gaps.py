"""Short gaps in a line: the bridges of a die board, or the spaces between loose dashes. Lengths are in mm."""

import math
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.layout.geometry import Pieces, joined_pieces, lines
from mechanics.layout.lines import extent, headings, line_numbers

_JOINED_MM, _WIDEST_GAP_MM = 0.1, 16.0
_IN_LINE_RAD, _ROUND_A_BEND_RAD = math.radians(1.5), math.radians(25)
_NEIGHBOURS, _MOST_STRETCHES, _MOST_PAIRS_TRIED = 6, 200_000, 500_000
# Bridges take about a tenth of a rule, and stand further apart than dashes are long.
_LONGEST_DASH_MM, _DASH_TO_GAP_OF_ANY_SIZE, _MOST_DASH_TO_GAP = 25.0, 3.0, 6.0
_LEAST_GAPS_IN_A_ROW, _EVEN_SHARE = 3, 0.25


@dataclass(frozen=True)
class Gaps:
    fillers: Pieces  # what would close each gap, in the group of the pieces beside it
    before: Array  # the index of the piece on one side
    after: Array

    def where(self, kept: Array) -> "Gaps":
        return Gaps(self.fillers.where(kept), self.before[kept], self.after[kept])


def _nearest(places: Array, to: Array, within: float) -> tuple[Array, Array]:
    """Pairs of an index into ``to`` and one into ``places``, a few for each, the nearest first."""
    if len(places) * len(to) <= _MOST_PAIRS_TRIED:  # sooner done than scipy is loaded
        away = np.abs(places - to[:, np.newaxis])
        found = np.argsort(away, axis=1)[:, :_NEIGHBOURS]
        asked, rank = np.nonzero(np.take_along_axis(away, found, axis=1) < within)
        return asked, found[asked, rank]
    from scipy.spatial import KDTree

    tree = KDTree(np.column_stack((places.real, places.imag)), balanced_tree=False, compact_nodes=False)
    _, found = tree.query(np.column_stack((to.real, to.imag)), _NEIGHBOURS, distance_upper_bound=within)
    asked, rank = np.nonzero(found < len(places))
    return asked, found[asked, rank]


def _free_ends(places: Array, outward: Array) -> Array:
    """The ends from which no other piece goes on. Of a line that is drawn twice, one end is kept."""
    cell = np.round(places / (_JOINED_MM / 10))
    order = np.argsort(cell, kind="stable")
    starts = np.flatnonzero(np.diff(cell[order], prepend=np.inf))
    agreement = np.abs(np.add.reduceat(outward[order], starts)) / np.diff(starts, append=len(order))
    return order[starts[agreement > 0.9999]]


def gaps_in(pieces: Pieces) -> Gaps:
    """Where two free ends of one group face each other, along a straight line or a smooth curve."""
    if not len(pieces):
        return Gaps(pieces, pieces.group, pieces.group)
    leaving, arriving = headings(pieces)
    ends, outward = np.concatenate((pieces.start, pieces.end)), np.concatenate((-leaving, arriving))
    # Side by side, far apart, all the groups can be searched at once.
    apart = ends + np.tile(pieces.group, 2) * (extent(pieces) + 2 * _WIDEST_GAP_MM)
    free = _free_ends(apart, outward)
    one, other = (free[index] for index in _nearest(apart[free], apart[free], _WIDEST_GAP_MM))
    span = ends[other] - ends[one]
    width = np.abs(span)
    is_free = np.ones(len(ends), dtype=bool)
    is_free[one[(width < _JOINED_MM) & (one != other)]] = False
    is_ahead = (span * outward.conj()[one]).real > math.cos(_ROUND_A_BEND_RAD) * width
    kept = np.flatnonzero(is_ahead & is_free[one] & is_free[other])
    one, other, span = one[kept], other[kept], span[kept]

    turn_in, turn_out = np.angle(span / outward[one]), np.angle(-outward[other] / span)
    sharpest = np.maximum(np.abs(turn_in), np.abs(turn_out))
    is_facing = (sharpest < _IN_LINE_RAD) | ((turn_in * turn_out > 0) & (sharpest < _ROUND_A_BEND_RAD))
    facing = np.flatnonzero(is_facing & (one % len(pieces) != other % len(pieces)))
    nearest = facing[np.unique(one[facing], return_index=True)[1]]
    partner = np.full(len(ends), -1)
    partner[one[nearest]] = other[nearest]
    mutual = nearest[(partner[other[nearest]] == one[nearest]) & (one[nearest] < other[nearest])]

    before, after = one[mutual] % len(pieces), other[mutual] % len(pieces)
    chords = lines(ends[one[mutual]], ends[other[mutual]], pieces.group[before])
    along_the_bend = chords.length / np.sinc((turn_in + turn_out)[mutual] / (2 * np.pi))
    return Gaps(replace(chords, length=along_the_bend), before, after)


def _are_clear(gaps: Gaps, pieces: Pieces) -> Array:
    """Whether no other piece meets or fills each gap, as the sides of a slot meet the gap between two creases."""
    fillers = gaps.fillers
    if not len(fillers):
        return np.zeros(0, dtype=bool)
    stretch = max(_WIDEST_GAP_MM / 2, pieces.length.sum() / _MOST_STRETCHES)
    counts = np.ceil(pieces.length / stretch).astype(int)
    owner = np.repeat(np.arange(len(pieces)), counts)
    share = (np.arange(len(owner)) - np.repeat(counts.cumsum() - counts, counts) + 0.5) / counts[owner]
    marks = pieces.start[owner] + share * (pieces.end - pieces.start)[owner]
    gap, mark = _nearest(marks, fillers.middle, _WIDEST_GAP_MM + stretch)
    is_other = (owner[mark] != gaps.before[gap]) & (owner[mark] != gaps.after[gap])
    gap, piece = gap[is_other], owner[mark[is_other]]

    span = (fillers.end - fillers.start)[gap]
    half = np.abs(span) / 2
    # Seen from the gap's middle, with the gap along x.
    start, end = ((points[piece] - fillers.middle[gap]) * 2 * half / span for points in (pieces.start, pieces.end))
    rise = end.imag - start.imag
    is_along = np.abs(rise) < math.sin(_ROUND_A_BEND_RAD) * np.abs(end - start)
    nearest_share = np.where(is_along, (-start / (end - start)).real, -start.imag / np.where(is_along, 1, rise))
    meeting = start + (end - start) * nearest_share.clip(0, 1)
    reach = np.where(is_along, half / 2, half + _JOINED_MM)
    is_met = (np.abs(meeting.imag) < _JOINED_MM) & (np.abs(meeting.real) < reach)
    return np.bincount(gap[is_met], minlength=len(fillers)) == 0


def bridges_in(rule: Pieces) -> Pieces:
    """What is missing from the rule, if its gaps are bridges. One gap alone is taken as meant."""
    gaps = gaps_in(rule)
    is_bridge = _are_clear(gaps, rule)
    return gaps.fillers.where(is_bridge & (is_bridge.sum() > 1))


@dataclass(frozen=True)
class Dashes:
    """Rows of loose dashes."""

    row_of_piece: Array  # −1 for a piece that is no dash
    gaps: Gaps

    @property
    def row_of_gap(self) -> Array:
        return self.row_of_piece[self.gaps.before]

    def only(self, rows: Array) -> "Dashes":
        kept = np.where(np.isin(self.row_of_piece, rows), self.row_of_piece, -1)
        return Dashes(kept, self.gaps.where(np.isin(self.row_of_gap, rows)))

    def whole_lines(self, pieces: Pieces, mm_per_unit: float) -> Pieces:
        """The dashes and their gaps in the unit of ``pieces``, end to end along each row."""
        fillers, is_dash = self.gaps.fillers.mapped(1 / mm_per_unit, 1j / mm_per_unit), self.row_of_piece >= 0
        both = joined_pieces([pieces.where(is_dash), fillers])
        row = np.concatenate((self.row_of_piece[is_dash], self.row_of_gap))
        axes = np.ones(len(pieces), dtype=complex)
        axes[self.row_of_gap] = fillers.end - fillers.start
        is_reversed = ((both.end - both.start) / axes[row]).real < 0
        start, end = np.where(is_reversed, both.end, both.start), np.where(is_reversed, both.start, both.end)
        return replace(both, start=start, end=end).where(np.lexsort(((both.middle / axes[row]).real, row)))


def dashes_in(pieces: Pieces) -> Dashes:
    """Four or more short lines in a row with even gaps, and shorter rows of the same pattern. A ring is no row."""
    gaps, line = gaps_in(pieces), line_numbers(pieces)
    line_mm = np.bincount(line, pieces.length)
    longer_mm = np.maximum(line_mm[line[gaps.before]], line_mm[line[gaps.after]])
    gaps = gaps.where(longer_mm <= np.maximum(_LONGEST_DASH_MM, _DASH_TO_GAP_OF_ANY_SIZE * gaps.fillers.length))
    if len(gaps.fillers) < _LEAST_GAPS_IN_A_ROW:
        return Dashes(np.full(len(pieces), -1), gaps.where(np.zeros(0, dtype=int)))
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    links = coo_array((gaps.fillers.length, (line[gaps.before], line[gaps.after])), shape=(len(line_mm),) * 2)
    rows, row_of_line = connected_components(links, directed=False)
    row = row_of_line[line[gaps.before]]
    gap_count, dash_count = np.bincount(row, minlength=rows), np.bincount(row_of_line)

    def mean_over_gaps(values: Array) -> Array:
        return np.bincount(row, values, rows) / gap_count.clip(1)

    gap_mm, dash_mm = mean_over_gaps(gaps.fillers.length), np.bincount(row_of_line, line_mm) / dash_count
    is_even = mean_over_gaps(np.abs(gaps.fillers.length - gap_mm[row])) <= _EVEN_SHARE * gap_mm
    is_dashed = is_even & (dash_mm <= _MOST_DASH_TO_GAP * gap_mm) & (gap_count < dash_count)
    is_long = is_dashed & (gap_count >= _LEAST_GAPS_IN_A_ROW)
    if is_long.any():
        is_dashed &= mean_over_gaps(_are_clear(gaps, pieces)) >= 0.5
    pattern = np.zeros(rows, dtype=complex)
    pattern[row] = gaps.fillers.group + 1j * np.round(gap_mm[row], 1)
    is_dashed &= np.isin(pattern, pattern[is_long & is_dashed])
    return Dashes(row_of_line[line], gaps).only(np.flatnonzero(is_dashed))
