"""All the rule on the plate, as the job counts it, in pieces short enough to bear at their middles."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from mechanics.base.arrays import Array, places_in_runs
from mechanics.base.errors import InputError
from mechanics.base.lazy import lazy, read_only
from mechanics.base.text import Text
from mechanics.design.blank import KINDS, unpacked
from mechanics.design.die import Die
from mechanics.layout.geometry import Pieces, doubled_lengths, joined_pieces, lines
from mechanics.layout.kept import kept_reading
from mechanics.layout.reading import _SAME_LINE_MM, KIND_LABELS

RULE_KINDS = (*KINDS, "balancing")
CUTTING, CREASING, PERFORATING, BALANCING = range(len(RULE_KINDS))
MOST_PIECES = 60_000  # more are lumped
MOST_DRAWN = 1_000_000
_STEP_MM, _USUAL_STEPS, _MOST_STEPS = (5.0, 12.0), 3000, 50_000
_FINEST_LUMP_MM, _COARSEST_LUMP_MM = 2.0, 32.0


@dataclass(frozen=True, eq=False)
class Rule:
    start: Array
    end: Array
    middle: Array
    length: Array  # as counted: less than the chord where doubled rule counts once
    kind: Array  # its place in RULE_KINDS
    lump_mm: float = 0.0  # if not 0, each piece stands for all of its kind in a square of this size

    def __len__(self) -> int:
        return len(self.length)

    @lazy
    def must_cut(self) -> Array:
        return (self.kind == CUTTING) | (self.kind == PERFORATING)


@lru_cache(maxsize=2)
def _counted(layout: str) -> Pieces:
    """One blank, with each piece's kind as its group."""
    reading, parts = kept_reading(Die(layout=layout)), []
    for number, kind in enumerate(KINDS):
        pieces = reading.pieces_mm.where(reading.are(kind))
        if reading.count_bridges:
            bridges = reading.bridges_mm
            pieces = joined_pieces([pieces, bridges.where(bridges.group == list(KIND_LABELS).index(kind))])
        length = pieces.length - (doubled_lengths(pieces, _SAME_LINE_MM) if reading.count_doubled_once else 0)
        if length.sum() > 0:
            # The kept lines are rounded, and the job's lengths were taken before that.
            length = length * (unpacked(layout).facts.rule_mm[kind][0] / length.sum())
            parts.append(replace(pieces, length=length, group=np.full(len(pieces), number)).where(length > 1e-9))
    return joined_pieces(parts)


def _divided(pieces: Pieces, copies: int = 1) -> Pieces:
    chord = pieces.end - pieces.start
    total_mm = np.abs(chord).sum() * copies
    step_mm = max(np.clip(total_mm / _USUAL_STEPS, *_STEP_MM), total_mm / _MOST_STEPS)
    counts = np.maximum(np.ceil(np.abs(chord) / step_mm), 1).astype(int)
    whole, place = places_in_runs(counts)
    step = (chord / counts)[whole]
    start = pieces.start[whole] + step * place
    middle = (pieces.middle - chord / 2)[whole] + step * (place + 0.5)
    return Pieces(start, start + step, middle, (pieces.length / counts)[whole], pieces.group[whole])


def _lumped(pieces: Pieces, cell_mm: float) -> Pieces:
    """Force and centre of pressure stay. A lump is drawn as the first of its pieces."""
    from_corner = (pieces.middle - pieces.bounds[0]) / cell_mm
    column, row = np.floor(from_corner.real), np.floor(from_corner.imag)
    cell = (column * (np.ptp(row) + 1) + row) * len(RULE_KINDS) + pieces.group
    _, first, lump = np.unique(cell, return_index=True, return_inverse=True)
    length, moment = np.bincount(lump, pieces.length), pieces.length * pieces.middle
    middle = (np.bincount(lump, moment.real) + 1j * np.bincount(lump, moment.imag)) / length
    return Pieces(pieces.start[first], pieces.end[first], middle, length, pieces.group[first])


@lru_cache(maxsize=4)
def _blank(layout: str, copies: int) -> tuple[Pieces, float] | None:
    """With the size of its lumps. None if even the coarsest are too many."""
    pieces, cell_mm = _divided(_counted(layout), copies), 0.0
    while len(pieces) * copies > MOST_PIECES:
        cell_mm = 2 * cell_mm or _FINEST_LUMP_MM
        if cell_mm > _COARSEST_LUMP_MM:
            return None
        pieces = _lumped(pieces, cell_mm)
    return read_only(pieces), cell_mm


def _on_plate(die: Die, blank: Pieces) -> Pieces:
    placement = die.placement
    parts = [blank.mapped(placement.turn, 1j * placement.turn, (placement.shift + placement.copies)[:, np.newaxis])]
    if die.balancing_rule:
        start, end = np.array(die.balancing_ends_mm).T
        parts.append(_divided(lines(start, end, np.full(len(start), BALANCING)).where(start != end)))
    return joined_pieces(parts)


def laid_out_rule(die: Die) -> Pieces | None:
    """The layout's own lines, never lumped, with their kinds as groups. None if they are too many to draw."""
    blank = _counted(die.layout)
    return _on_plate(die, blank) if len(blank) * len(die.placement.copies) <= MOST_DRAWN else None


def rule_of(die: Die) -> Rule:
    found = _blank(die.layout, len(die.placement.copies))
    if found is None:
        raise InputError(Text("The die has too much rule for the map: repeat it less often, or check its units."))
    blank, lump_mm = found
    whole = _on_plate(die, blank)
    return read_only(Rule(whole.start, whole.end, whole.middle, whole.length, whole.group, lump_mm))
