"""What a patch sheet shows, as PDF or as DXF. Places are x + iy in mm from the plate's middle, seen from above."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.base.text import Text, joined, sentences
from mechanics.design.blank import bounds_of
from mechanics.formats.exports.pressure_tables import tapes_text
from mechanics.make_ready.cutting_all import closed_with
from mechanics.make_ready.patch import Zone, patch_for
from mechanics.make_ready.plate_rule import laid_out_rule
from mechanics.make_ready.pressure import RULE_KINDS, pressure_of
from mechanics.make_ready.zones import clipped, is_inside

FACE = Text("Seen from above: the back of the die, not its cutting face.")
_HOW_TO_PLACE = Text(
    "Lay the sheet printed side up on the back of the die, as the die hangs in the press, with the front edge to the front. "
    "It is not mirrored against a cut sheet that lies in the press, and it is the mirror image of the cutting face. "
    "Hold it against a cut sheet before you tape."
)
_BORDER_MM = 20
_LABEL_GRID = 41


def _part_in_view(outline: Array, low: complex, high: complex) -> Array:
    corners = outline[:-1]
    for outward, reach in ((1, high.real), (1j, high.imag), (-1, -low.real), (-1j, -low.imag)):
        corners = clipped(corners, outward, reach) if len(corners) else corners
    return corners


def label_places(zones: Sequence[Zone], sizes_mm: Sequence[complex], low: complex, high: complex) -> dict[int, complex]:
    """By index, for every zone that has a part in this view: the middle of its label, which has the given size.

    A label is whole in the view and clear of the others. Where there is room, it is in its zone and in no later one.
    """
    places: dict[int, complex] = {}
    for index, (zone, size) in reversed(list(enumerate(zip(zones, sizes_mm, strict=True)))):
        part = _part_in_view(zone.outline, low, high)
        if len(part) < 3:
            continue
        first, last = low + size / 2, high - size / 2
        across, up = (np.linspace(*ends, _LABEL_GRID) for ends in ((first.real, last.real), (first.imag, last.imag)))
        tried = np.append((across[:, np.newaxis] + 1j * up).ravel(), [zone.label_place, part.mean()])
        tried = np.clip(tried.real, first.real, last.real) + 1j * np.clip(tried.imag, first.imag, last.imag)
        probes = [tried + corner / 2 for corner in (0, size, -size, size.conjugate(), -size.conjugate())]
        covers = np.zeros(len(tried), dtype=bool)
        for other, place in places.items():
            apart, needed = tried - place, (size + sizes_mm[other]) / 2
            covers |= (abs(apart.real) < needed.real) & (abs(apart.imag) < needed.imag)
        outside = np.sum([~is_inside(zone.outline, probe) for probe in probes], axis=0)
        in_later = np.zeros(len(tried))
        for later in zones[index + 1 :]:
            in_later += np.sum([is_inside(later.outline, probe) for probe in probes], axis=0)
        aim = zone.label_place if is_inside(np.append(part, part[0]), np.array([zone.label_place]))[0] else part.mean()
        places[index] = complex(tried[np.lexsort((abs(tried - aim), in_later, outside, covers))[0]])
    return places


class PatchPlan:
    def __init__(self, result: Result) -> None:
        self.name, self.pressure = result.design.name, pressure_of(result)
        self.patch, lumped = patch_for(self.pressure), self.pressure.rule
        rule = laid_out_rule(result.design.die)
        self._is_rough = rule is None
        start, end, kinds = (
            (lumped.start, lumped.end, lumped.kind) if rule is None else (rule.start, rule.end, rule.group)
        )
        self.lines: dict[str, tuple[Array, Array]] = {
            kind: (start[kinds == index], end[kinds == index]) for index, kind in enumerate(RULE_KINDS)
        }
        low, high = bounds_of(np.concatenate((start, end, *(zone.outline for zone in self.patch.zones))))
        self.low, self.high = low - _BORDER_MM * (1 + 1j), high + _BORDER_MM * (1 + 1j)
        self._result = result
        self.labels = [f"{number}: {tapes_text(zone)}" for number, zone in enumerate(self.patch.zones, 1)]

    @property
    def standing(self) -> Text:
        if self.pressure.is_calibrated:
            return Text("A prediction for the calibrated plate.")
        return Text("An estimate until the plate is calibrated.")

    @property
    def _duty(self) -> Text:
        """Which job the sheet is for, and what the patched press must bear."""
        die, patched = self._result.design.die, closed_with(self._result, self.patch.force_to_cut_all_kn)
        job = Text(
            "Made on {date} for the layout “{layout}”, {rows} × {columns}, with a force of {force:kn}.",
            date=date.today().isoformat(),
            layout=" ".join(die.source[:80].split()),
            rows=die.rows,
            columns=die.columns,
            force=self.pressure.job_force_kn,
        )
        if not self.patch.zones or patched.force_kn is None:
            return job
        return sentences(
            job, Text("Patched, it cuts all at about {force:kn}.", force=patched.force_kn), patched.trouble
        )

    @property
    def notes(self) -> list[Text]:
        found = [self._duty, joined(" ", FACE, _HOW_TO_PLACE), *self.pressure.caveats]
        if self._is_rough:
            found.append(Text("The rule is drawn as it is lumped, and so only roughly."))
        return found
