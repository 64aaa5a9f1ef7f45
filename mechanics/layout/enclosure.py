"""Whether some lines go round others, or meet them. Neither needs a closed contour, since real ones have gaps."""

from functools import cached_property

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.layout.geometry import Pieces
from mechanics.layout.lines import distances, extent, first_and_last, line_numbers

_MOST_BANDS, _MOST_CROSSINGS, _SAMPLES = 200, 500_000, 32
_GAP_SHARE, _ON_THE_LINE_SHARE = 0.03, 0.001  # of the outline's size
_MEETS_MM = 1.2  # a crease may stop this short of the cut; a bleed stands further off
_NEARLY_ALL, _SOME_ENDS, _SOME_AREA = 0.85, 0.2, 0.25
_LEVEL_MM = 1e-9  # dividing by a smaller rise could overflow
_SAME_WAY_RAD = 0.1
_JUST_BESIDE_MM, _MOST_TRIED, _MOST_PAIRS = 0.1, 1000, 2_000_000


class _Bands:
    """How far left and right some lines reach in each of many level bands."""

    def __init__(self, start: Array, end: Array, slack: float) -> None:
        low, high = np.minimum(start.imag, end.imag), np.maximum(start.imag, end.imag)
        self._slack, self._bottom, self._height = slack, low.min() - slack, high.max() - low.min() + 2 * slack
        self._count = int(np.clip(_MOST_CROSSINGS / ((high - low).sum() / self._height + 1), 8, _MOST_BANDS))
        first = self._band(low)
        counts = self._band(high) - first + 1
        piece, above_first = places_in_runs(counts)
        band = first[piece] + above_first
        chord, level = (end - start)[piece], self._bottom + (band + 0.5) * self._height / self._count
        share = ((level - start.imag[piece]) / np.where(np.abs(chord.imag) < _LEVEL_MM, 1, chord.imag)).clip(0, 1)
        x = np.concatenate((start.real[piece] + share * chord.real, start.real, end.real))
        band = np.concatenate((band, self._band(start.imag), self._band(end.imag)))
        self._left, self._right = np.full(self._count, np.inf), np.full(self._count, -np.inf)
        np.minimum.at(self._left, band, x)
        np.maximum.at(self._right, band, x)
        # Each band takes in its neighbours, so that nothing slips out through a bridge.
        spread = max(1, round(_GAP_SHARE * self._count))
        near = (np.arange(self._count)[:, np.newaxis] + np.arange(-spread, spread + 1)).clip(0, self._count - 1)
        self._left, self._right = self._left[near].min(axis=1), self._right[near].max(axis=1)

    def _band(self, y: Array) -> Array:
        return ((y - self._bottom) / self._height * self._count).clip(0, self._count - 1).astype(int)

    def hold(self, places: Array) -> Array:
        band = self._band(places.imag)
        is_level = (places.imag >= self._bottom) & (places.imag <= self._bottom + self._height)
        return (
            is_level
            & (places.real >= self._left[band] - self._slack)
            & (places.real <= self._right[band] + self._slack)
        )


class Enclosure:
    """Some lines, in mm, as the edge of whatever lies between them. There must be at least one."""

    def __init__(self, pieces: Pieces) -> None:
        self.pieces = pieces
        self.low, self.high = pieces.bounds
        self.box_area = (self.high - self.low).real * (self.high - self.low).imag

    @cached_property
    def _bands(self) -> tuple[_Bands, _Bands]:
        start, end, slack = self.pieces.start, self.pieces.end, _ON_THE_LINE_SHARE * extent(self.pieces)
        return _Bands(start, end, slack), _Bands(1j * start, 1j * end, slack)

    def holds(self, places: Array) -> Array:
        """Whether each place has a line to its left, to its right, above it and below it."""
        return self._bands[0].hold(places) & self._bands[1].hold(1j * places)

    def share_of(self, other: "Enclosure") -> float:
        """How much of the other's length it holds."""
        return float(np.average(self.holds(other.pieces.middle), weights=other.pieces.length))

    def encloses(self, other: "Enclosure") -> bool:
        return self.box_area > other.box_area and self.share_of(other) >= _NEARLY_ALL

    @cached_property
    def goes_round(self) -> bool:
        """Whether it holds a fair part of the box round it, which marks or parallel lines do not."""
        size, steps = self.high - self.low, (np.arange(16) + 0.5) / 16
        grid = self.low + steps * size.real + 1j * size.imag * steps[:, np.newaxis]
        return min(size.real, size.imag) > _MEETS_MM and bool(self.holds(grid.ravel()).mean() >= _SOME_AREA)

    @cached_property
    def _some_ends(self) -> Array:
        first, last = first_and_last(line_numbers(self.pieces, np.ones(len(self.pieces), dtype=bool)))
        longest = np.argsort(-np.add.reduceat(self.pieces.length, first), kind="stable")[: _SAMPLES // 2]
        return np.concatenate((self.pieces.start[first[longest]], self.pieces.end[last[longest]]))

    def _meeting(self, place: complex) -> Pieces:
        near = self.pieces.where(np.abs(self.pieces.middle - place) <= self.pieces.length + _MEETS_MM)
        return near.where(distances(near, place) <= _MEETS_MM)

    def is_met_by(self, other: "Enclosure") -> bool:
        """Whether a fair number of the other's longest lines end on it, as folds end on the cut."""
        return sum(len(self._meeting(end)) > 0 for end in other._some_ends) >= _SOME_ENDS * len(other._some_ends)

    def runs_along(self, other: "Enclosure") -> bool:
        """Whether nearly all of its longest lines have the other close beside them, as a narrow bleed has the cut."""
        middles = self.pieces.middle[np.argsort(-self.pieces.length, kind="stable")[:_SAMPLES]]
        return sum(len(other._meeting(middle)) > 0 for middle in middles) >= _NEARLY_ALL * len(middles)

    def _branches_at(self, place: complex) -> bool:
        """Whether its lines leave this place in three ways or more, which those of a plain contour never do."""
        meeting = self._meeting(place)
        away = np.concatenate((meeting.start, meeting.end)) - place
        ways = np.sort(np.angle(away[np.abs(away) > _MEETS_MM]))
        return int(np.count_nonzero(np.diff(ways, append=ways[:1] + 2 * np.pi) > _SAME_WAY_RAD)) >= 3

    @cached_property
    def _seems_inner(self) -> Array:
        """Quick, but it takes in short lines of the outline that lie near a hollow corner."""
        pieces = self.pieces
        chord = pieces.end - pieces.start
        aside = 1j * chord / np.abs(chord) * (_MEETS_MM + 2 * _ON_THE_LINE_SHARE * extent(pieces))
        return self.holds(pieces.middle + aside) & self.holds(pieces.middle - aside)

    def _surrounds(self, place: complex) -> bool:
        """As ``holds``, but exact."""
        for turn in (1, 1j):
            start, end = (self.pieces.start - place) * turn, (self.pieces.end - place) * turn
            passes = (start.imag > 0) != (end.imag > 0)
            start, chord = start[passes], (end - start)[passes]
            x = start.real - start.imag * chord.real / chord.imag
            if not x.min(initial=0) < 0 < x.max(initial=0):
                return False
        return True

    def inner_lines(self) -> Array:
        """Which pieces have blank on both their sides. In a large layout only the longest are tried."""
        pieces, is_inner = self.pieces, np.zeros(len(self.pieces), dtype=bool)
        longest = np.argsort(-pieces.length * self._seems_inner, kind="stable")
        for at in longest[: min(self._seems_inner.sum(), max(1, min(_MOST_TRIED, _MOST_PAIRS // len(pieces))))]:
            chord = pieces.end[at] - pieces.start[at]
            place, aside = pieces.start[at] + chord / 2, _JUST_BESIDE_MM * 1j * chord / abs(chord)
            is_inner[at] = self._surrounds(place + aside) and self._surrounds(place - aside)
        return is_inner

    def has_lines_across(self) -> bool:
        """Whether one of its longest inner lines joins others at both ends, as a fold does, and no window or slit."""
        inner = self.pieces.where(self._seems_inner)
        longest = np.argsort(-inner.length, kind="stable")[:_SAMPLES]
        return any(self._branches_at(inner.start[at]) and self._branches_at(inner.end[at]) for at in longest)

    def frame(self) -> Array:
        """Which of its pieces make a whole rectangle round it, clear of all the others; none if there is no such."""
        pieces, middle, half = self.pieces, (self.low + self.high) / 2, (self.high - self.low) / 2
        start, end, centre = (
            np.minimum(half.real - np.abs((points - middle).real), half.imag - np.abs((points - middle).imag))
            for points in (pieces.start, pieces.end, pieces.middle)
        )
        is_edge = np.maximum(np.maximum(start, end), centre) < 1e-3
        is_whole = np.isclose(pieces.length[is_edge].sum(), 4 * (half.real + half.imag), rtol=1e-3)
        return is_edge & is_whole & (np.minimum(start, end)[~is_edge] > _MEETS_MM).all()
