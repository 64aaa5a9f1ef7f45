"""The patch: a few plain zones of tape that fill the shortfall.

ZONES LIE ON ONE ANOTHER, as the contours of a hill do. They are laid in their order, the widest first, and each adds its own tapes
to those under it. Wherever zones are shown, say so with ``HOW_TO_LAY``.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.lazy import read_only
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text
from mechanics.design.blank import bounds_of
from mechanics.make_ready.plate_rule import CREASING
from mechanics.make_ready.pressure import Pressure
from mechanics.make_ready.surface import grid_over
from mechanics.make_ready.zones import Cover, Coverer, is_inside

MOST_ZONES, MOST_TAPES = 8, 4  # the tapes are those of one zone
HOW_TO_LAY = Text("Lay the zones in their order. Where they overlap, each adds its tapes to those under it.")
_STACKS_TRIED, _PLANS_SOLVED, _MOST_SPLITS, _MOST_PLACES = 4, 3, 2, 2500
_FIRST_LEVELS = (1.0, 0.75, 0.5, 0.25)  # the shortfall that is left unfilled, in stacks
_WORTHWHILE, _WORTH_A_ZONE = 0.99, 0.004
_LABEL_PLACES, _LABEL_MM = 31, 150 + 45j


@dataclass(frozen=True, eq=False)
class Zone:
    outline: Array  # convex and counter-clockwise; the last place repeats the first
    tapes_mm: tuple[float, ...]  # what this zone adds
    label_place: complex  # in it, and clear of later zones where there is room

    @property
    def thickness_mm(self) -> float:
        return round(sum(self.tapes_mm), 6)


@dataclass(frozen=True, eq=False)
class Zones:
    zones: tuple[Zone, ...]

    def thickness_at(self, places_mm: Array) -> Array:
        """Of all the tape at each place."""
        layers = (zone.thickness_mm * is_inside(zone.outline, places_mm) for zone in self.zones)
        return sum(layers, np.zeros(len(places_mm)))


@dataclass(frozen=True, eq=False)
class Patch(Zones):
    """Its figures are those of the zones as drawn. Without zones they are those of the bare die, and ``why_none`` says why."""

    unevenness_mm: float
    force_to_cut_all_kn: float | None
    why_none: Text | None = None


def _stacks(tapes_mm: set[float]) -> dict[float, tuple[float, ...]]:
    """Each thickness that the tapes make, from the fewest of them."""
    found: dict[float, tuple[float, ...]] = {}
    for count in range(1, MOST_TAPES + 1):
        for stack in combinations_with_replacement(sorted(tapes_mm, reverse=True), count):
            found.setdefault(round(sum(stack), 6), stack)
    return dict(sorted(found.items()))


def _stacks_to_try(tapes_mm: set[float], unevenness_mm: float) -> list[tuple[float, ...]]:
    """The thinnest that fills the shortfall within the zones allowed, and some ever thicker, which need fewer."""
    stacks, chosen, least_mm = _stacks(tapes_mm), [], unevenness_mm / (MOST_ZONES + 1)
    for thickness_mm, stack in stacks.items():
        if least_mm <= thickness_mm < 2 * unevenness_mm:
            chosen.append(stack)
            least_mm = 1.25 * thickness_mm
    return chosen[:_STACKS_TRIED] or [stack for each, stack in stacks.items() if each < least_mm][-1:]


def _plans(pressure: Pressure, tapes_mm: set[float]) -> Iterator[tuple[float, tuple[float, ...], list[Cover]]]:
    """Each with the mean depth by which rule would stand on the counter plate, as a first guess at the force it needs."""
    rule, even = pressure.rule, pressure.even
    bearing = np.flatnonzero(rule.kind != CREASING)
    # Of a crowded die, one piece in each small square will do: the one with the widest shortfall.
    bearing = bearing[np.lexsort((-even.shortfall_mm[bearing], ~rule.must_cut[bearing]))]
    low, high = bounds_of(rule.middle[bearing])
    cell_mm = max(math.sqrt((high - low).real * (high - low).imag / _MOST_PLACES) / 2, 2.0)
    _, first, cell = np.unique((rule.middle[bearing] / cell_mm).round(), return_index=True, return_inverse=True)
    taken, weights = bearing[first], np.bincount(cell, rule.length[bearing])
    shortfall_mm, must_cut = even.shortfall_mm[taken], rule.must_cut[taken]
    coverer = Coverer(rule.middle[taken], weights, pressure.size_mm)
    for stack in _stacks_to_try(tapes_mm, even.unevenness_mm):
        step_mm = sum(stack)
        for first_level in _FIRST_LEVELS:
            stop_if_cancelled()
            level_mm = max(first_level * step_mm, even.unevenness_mm - MOST_ZONES * step_mm)
            left_mm, covers = shortfall_mm.copy(), list[Cover]()
            while len(covers) < MOST_ZONES and (wanted := must_cut & (left_mm > level_mm)).any():
                splits = min(_MOST_SPLITS, int(math.log2(MOST_ZONES - len(covers))))
                for cover in coverer.covers(wanted, left_mm < level_mm - step_mm / 2, splits):
                    left_mm -= step_mm * cover.inside
                    covers.append(cover)
            if covers:
                yield float(np.average((left_mm[must_cut].max() - left_mm).clip(0), weights=weights)), stack, covers


def _inset_mm(outline: Array, places: Array) -> Array:
    """How far inside each place is; negative outside."""
    along = np.diff(outline)[:, np.newaxis]
    return ((places - outline[:-1, np.newaxis]) * np.abs(along) / along).imag.min(axis=0)


def _drawn(stack: tuple[float, ...], covers: list[Cover]) -> Zones:
    outlines, zones = [cover.outline for cover in covers], list[Zone]()
    for number, outline in enumerate(outlines):
        low, high = bounds_of(outline)
        places = (low + high) / 2 + grid_over(high - low, _LABEL_PLACES, _LABEL_PLACES).ravel()
        own_mm = _inset_mm(outline, places)
        clear_mm = np.min([own_mm, *(-_inset_mm(later, places) for later in outlines[number + 1 :])], axis=0)
        if clear_mm.max() <= 0:
            clear_mm = np.min([own_mm, *(np.abs(places - zone.label_place) for zone in zones)], axis=0)
        for zone in zones:  # labels that would stand side by side go one above the other
            apart = places - zone.label_place
            crowding = (1 - np.abs(apart.imag) / _LABEL_MM.imag).clip(0) * (np.abs(apart.real) < _LABEL_MM.real)
            clear_mm = np.where(clear_mm > 0, clear_mm * (1 - 0.5 * crowding), clear_mm)
        best = (clear_mm - 1e-3 * np.abs(places - outline[:-1].mean())).argmax()
        zones.append(Zone(outline, stack, complex(places[best])))
    return read_only(Zones(tuple(zones)))


def helps(before_kn: float | None, after_kn: float | None) -> bool:
    """Whether a cure lowers the force to cut all by a hundredth or more."""
    return after_kn is not None and (before_kn is None or after_kn <= _WORTHWHILE * before_kn)


def patch_for(pressure: Pressure) -> Patch:
    """Never worse than no patch, in the force to cut all or in unevenness."""
    die, rule, even = pressure.design.die, pressure.rule, pressure.even
    tapes_mm = {die.thin_tape_mm, die.middle_tape_mm, die.thick_tape_mm} - {0}
    before_kn, found = pressure.force_to_cut_all_kn(), list[Patch]()
    plans = sorted(_plans(pressure, tapes_mm), key=lambda plan: plan[0]) if tapes_mm else []
    for _, stack, covers in plans:
        drawn = _drawn(stack, covers)
        unevenness_mm = float(np.ptp((even.shortfall_mm - drawn.thickness_at(rule.middle))[rule.must_cut]))
        if unevenness_mm <= even.unevenness_mm:
            found.append(Patch(drawn.zones, unevenness_mm, pressure.force_to_cut_all_kn(drawn)))
        if len(found) == _PLANS_SOLVED:
            break
    if useful := [each for each in found if helps(before_kn, each.force_to_cut_all_kn)]:
        return min(useful, key=lambda each: (each.force_to_cut_all_kn or 0) * (1 + _WORTH_A_ZONE * len(each.zones)))
    if not tapes_mm:
        why = Text("There is no tape to patch with: enter the thickness of one.")
    elif before_kn is None:
        why = Text("No patch of a few zones makes this die cut everywhere: level the plate or move the die first.")
    else:
        why = Text("No patch from these tapes would lower the force to cut all.")
    return Patch((), even.unevenness_mm, before_kn, why)
