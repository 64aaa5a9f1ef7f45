"""Plain convex outlines that cover some places and spare others: a rectangle with at most four corners cut off."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array

_HEADINGS = 24  # so that every edge runs at a multiple of 15°
_OUTWARD = np.exp(2j * np.pi * np.arange(_HEADINGS) / _HEADINGS).round(15)
_SIDES = np.arange(0, _HEADINGS, _HEADINGS // 4)  # right, back, left, front
_MARGIN_MM, _SHORTEST_EDGE_MM = 6.0, 0.01
_MOST_CORNERS_CUT, _WORTH_A_CUT, _WORTH_A_SPLIT = 4, 0.015, 0.03


def is_inside(outline: Array, places: Array) -> Array:
    """For a closed convex outline that runs counter-clockwise. Its left and front edges belong to it, the others do not."""
    inside, nudged = np.ones(len(places), dtype=bool), places + (1e-7 + 1.3e-7j)
    for start, along in zip(outline[:-1], np.diff(outline), strict=True):
        inside &= ((nudged - start) * along.conjugate()).imag >= 0
    return inside


def clipped(corners: Array, outward: complex, reach: float) -> Array:
    beyond, kept = (corners * outward.conjugate()).real - reach, []
    for here, there, out_here, out_there in zip(
        corners, np.roll(corners, -1), beyond, np.roll(beyond, -1), strict=True
    ):
        if out_here <= 0:
            kept.append(here)
        if out_here * out_there < 0:
            kept.append(here + (there - here) * out_here / (out_here - out_there))
    found = np.array(kept)
    return found[np.abs(found - np.roll(found, 1)) > _SHORTEST_EDGE_MM]


@dataclass(frozen=True, eq=False)
class Cover:
    reach_mm: dict[int, float]  # of each edge, by its heading
    inside: Array  # for each place

    @property
    def outline(self) -> Array:
        right, back, left, front = (self.reach_mm[side] for side in _SIDES.tolist())
        corners = np.array([-left - 1j * front, right - 1j * front, right + 1j * back, -left + 1j * back])
        for heading in sorted(self.reach_mm.keys() - set(_SIDES)):
            corners = clipped(corners, _OUTWARD[heading], self.reach_mm[heading])
        return np.append(corners, corners[0])


class Coverer:
    """For places on a plate, each with a weight."""

    def __init__(self, places_mm: Array, weights: Array, size_mm: complex) -> None:
        self._along = (_OUTWARD.conjugate()[:, np.newaxis] * places_mm).real.astype(np.float32)
        self._weights = (weights / weights.sum()).astype(np.float32)
        self._plate = np.array([size_mm.real, size_mm.imag] * 2) / 2

    def _cover(self, wanted: Array, room: Array) -> Cover:
        reach = np.ceil(self._along.compress(wanted, axis=1).max(axis=1) + _MARGIN_MM).astype(float)
        reach[_SIDES] = np.minimum(reach[_SIDES], room)
        beyond = self._along > reach.astype(np.float32)[:, np.newaxis]
        inside, edges = ~beyond[_SIDES].any(axis=0), _SIDES.tolist()
        for _ in range(_MOST_CORNERS_CUT):
            spare = inside & ~wanted
            spared = np.einsum("hn,n->h", beyond.compress(spare, axis=1), self._weights[spare])
            if spared.max() < _WORTH_A_CUT:
                break
            edges.append(int(spared.argmax()))
            inside &= ~beyond[edges[-1]]
        return Cover({edge: float(reach[edge]) for edge in edges}, inside)

    def _halves(self, wanted: Array, room: Array, axis: int) -> list[tuple[Array, Array]]:
        """Parted across x or y, in the widest gap near the middle."""
        along = self._along[_SIDES[axis]]
        steps = np.sort(along[wanted])
        if steps[-1] - steps[0] < 4 * _MARGIN_MM:
            return []
        between = (steps[1:] + steps[:-1]) / 2
        widest = (np.diff(steps) - 0.1 * np.abs(between - (steps[0] + steps[-1]) / 2)).argmax()
        at, before, after = float(between[widest]), room.copy(), room.copy()
        before[axis], after[axis + 2] = at, -at
        halves = [(wanted & (along < at), before), (wanted & (along >= at), after)]
        return halves if all(half.any() for half, _ in halves) else []

    def covers(self, wanted: Array, barred: Array, splits: int, room: Array | None = None) -> list[Cover]:
        """Outlines side by side over all that is wanted. One is split, so many times over, where that spares barred places."""
        room = self._plate if room is None else room
        whole = [self._cover(wanted, room)]

        def cost(covers: list[Cover]) -> float:
            return sum(float(self._weights[each.inside & barred].sum()) + _WORTH_A_SPLIT for each in covers)

        if not splits or cost(whole) <= 2 * _WORTH_A_SPLIT:
            return whole
        parted = (
            [cover for half, its_room in halves for cover in self.covers(half, barred, splits - 1, its_room)]
            for axis in (0, 1)
            if (halves := self._halves(wanted, room, axis))
        )
        return min((whole, *parted), key=cost)
