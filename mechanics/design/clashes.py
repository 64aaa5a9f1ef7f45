"""Where the rule of repeated blanks runs into that of a neighbour, which no die maker can build."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.design.blank import KINDS, bounds_of, unpacked
from mechanics.design.placement import placement_of

SAME_KNIFE_MM = 0.05  # lines that are closer are one knife, which both blanks share
_FLAT_MM, _MOST_PARTS = 0.01, 16  # of a curved piece
_BLOCK, _SAMPLES, _ENOUGH, _MOST_PLACES = 256, 64, 64, 400
_RAYS = np.exp(1j * (0.0123 + np.arange(4) * np.pi / 2))  # askew, so that they run along no line of a carton
_NONE = np.zeros(0, dtype=complex)


class _Rule(NamedTuple):
    start: Array
    end: Array
    is_cut: Array

    def where(self, kept: Array | slice) -> "_Rule":
        return _Rule(*(values[kept] for values in self))

    def moved(self, shift: complex) -> "_Rule":
        return _Rule(self.start + shift, self.end + shift, self.is_cut)

    def near(self, other: "_Rule") -> "_Rule":
        """What reaches into the box round the other."""
        if not len(other.start):
            return other
        low, high = bounds_of(np.concatenate((other.start, other.end)))
        kept = np.ones(len(self.start), dtype=bool)
        for along in (np.real, np.imag):
            first, last = along(self.start), along(self.end)
            kept &= (np.maximum(first, last) >= along(low)) & (np.minimum(first, last) <= along(high))
        return self.where(kept)


def _straight_rule(layout: str, turn: complex) -> _Rule:
    """A curved piece is followed as a parabola, since the chords of one curve may cross where the curves do not."""
    blank = unpacked(layout)
    kinds = np.array([group.kind for group in blank.facts.groups])
    bow = 1.5 * (blank.middle - (blank.start + blank.end) / 2)
    counts = np.ceil(np.sqrt(np.abs(bow) / _FLAT_MM)).clip(1, _MOST_PARTS).astype(int)
    counts *= np.isin(kinds, KINDS)[blank.group]
    piece, part = places_in_runs(counts)
    start, end = (
        turn * (blank.start[piece] + share * (blank.end - blank.start)[piece] + 4 * share * (1 - share) * bow[piece])
        for share in (part / counts[piece], (part + 1) / counts[piece])
    )
    return _Rule(start, end, (kinds == "cut")[blank.group[piece]])


def _off_line(start: Array, end: Array, places: Array) -> Array:
    """How far to the left of each line."""
    return ((places - start) * np.abs(end - start) / (end - start)).imag


def _crossings(one: _Rule, other: _Rule) -> Array:
    found: list[complex] = []
    for first in range(0, len(one.start), _BLOCK):
        block = one.where(slice(first, first + _BLOCK))
        near = other.near(block)
        for at in range(0, len(near.start), 16 * _BLOCK):
            start, end = block.start[:, np.newaxis], block.end[:, np.newaxis]
            others = near.where(slice(at, at + 16 * _BLOCK))[:2]
            sides = (
                [_off_line(start, end, ends) for ends in others],
                [_off_line(*others, ends) for ends in (start, end)],
            )
            crosses = np.logical_and(
                *((np.minimum(*off) < -SAME_KNIFE_MM) & (np.maximum(*off) > SAME_KNIFE_MM) for off in sides)
            )
            before, after = (off[crosses] for off in sides[1])
            line = np.nonzero(crosses)[0]
            found.extend(block.start[line] + (block.end - block.start)[line] * before / (before - after))
            if len(found) >= _ENOUGH:
                return np.array(found[:_ENOUGH])
    return np.array(found, dtype=complex)


def _is_inside(cut: _Rule, place: complex) -> bool:
    """Rays from inside meet the cut an odd number of times. One may be misled by a slit or a bridge."""
    start, end = cut.start - place, cut.end - place
    if np.abs(start + (end - start) * (start / (start - end)).real.clip(0, 1)).min() <= SAME_KNIFE_MM:
        return False
    odd = 0
    for ray in _RAYS:
        first, last = start / ray, end / ray
        passes = (first.imag > 0) != (last.imag > 0)
        is_ahead = ((first.conjugate() * last).imag > 0) == (last.imag > first.imag)
        odd += int(np.count_nonzero(passes & is_ahead)) % 2
    return odd >= len(_RAYS) - 1


def _intrusions(one: _Rule, other: _Rule) -> Array:
    """Two plain cards that overlap have no lines that cross, but each has a knife inside the other."""
    cut, near = one.where(one.is_cut), other.near(one)
    longest = near.where(np.argsort(-np.abs(near.end - near.start), kind="stable")[:_SAMPLES])
    middles = (longest.start + longest.end) / 2
    return middles[[_is_inside(cut, place) for place in middles]] if len(cut.start) and len(middles) else _NONE


def _between(rule: _Rule, shift: complex) -> Array:
    """Where a blank clashes with its copy at this shift."""
    if abs(shift) <= SAME_KNIFE_MM:
        return rule.start[:1]
    copy = rule.moved(shift)
    crossings = _crossings(rule.near(copy), copy.near(rule))
    return crossings if len(crossings) else np.concatenate((_intrusions(rule, copy), _intrusions(copy, rule)))


def _neighbours(copies: Array, size_mm: complex) -> Iterator[tuple[complex, Array]]:
    """Each shift at which the boxes round two blanks overlap, the shortest first, with the blanks that have it."""
    rows, columns = copies.shape
    steps = [(row, column) for row in range(rows) for column in range(1 - columns, columns) if (row, column) > (0, 0)]
    for row, column in sorted(steps, key=lambda step: abs(complex(*step))):
        owners = copies[: rows - row, max(0, -column) : columns - max(0, column)]
        shift = complex(copies[row, max(0, column)] - owners[0, 0])
        if abs(shift.real) < size_mm.real - SAME_KNIFE_MM and abs(shift.imag) < size_mm.imag - SAME_KNIFE_MM:
            yield shift, owners.ravel()


@lru_cache(maxsize=8)
def clashes_mm(layout: str, *values: float) -> tuple[complex, ...]:
    """Some of the places, from the plate's middle. The values are those of PLACEMENT_NAMES."""
    rows, columns, row_gap_mm, column_gap_mm = values[:4]
    if (rows == 1 or row_gap_mm >= 0) and (columns == 1 or column_gap_mm >= 0):
        return ()
    placement, found = placement_of(layout, *values), []
    rule = _straight_rule(layout, placement.turn)
    if not len(rule.start):
        return ()
    low, high = bounds_of(np.concatenate((rule.start, rule.end)))
    for shift, owners in _neighbours(placement.copies.reshape(int(rows), int(columns)), high - low):
        found += (placement.shift + owners[:, np.newaxis] + _between(rule, shift)).ravel().tolist()
        if len(found) >= _ENOUGH:
            break
    return tuple(found[:_MOST_PLACES])
