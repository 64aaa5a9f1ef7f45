"""Kinds of rule from how the groups lie: what encloses the rest is the cut, and what ends on the cut is a fold."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from mechanics.base.text import Text
from mechanics.layout.enclosure import Enclosure
from mechanics.layout.geometry import Pieces, joined_pieces

ENCLOSES = Text("What encloses the rest is taken for the cut.")
FRAMES = Text("Lines round a die that has its own cut are taken for the sheet or the bleed.")
ENDS_ON_THE_CUT = Text("Lines that lie inside the cut and end on it are taken for folds.")
OUTSIDE = Text("These lines are dashed, but they lie outside the cut.")
_MOST_COMPARED = 12  # pairs are compared, so only the longest groups take part
_MOST_OF_THE_FRAME = 0.5

Guess = tuple[str, Text]  # a kind, and the reason for it


def longest_outlines(pieces_mm: Pieces) -> dict[int, Enclosure]:
    """By group."""
    lengths = np.bincount(pieces_mm.group, pieces_mm.length)
    longest = [int(group) for group in np.argsort(-lengths, kind="stable")[:_MOST_COMPARED] if lengths[group]]
    return {group: Enclosure(pieces_mm.where(pieces_mm.group == group)) for group in longest}


@dataclass(frozen=True)
class Shapes:
    outlines: Mapping[int, Enclosure]  # of the groups that may be rule
    kinds: Mapping[int, str]  # as far as names and dashes tell; "" where they do not
    customs: Mapping[int, str]  # what a colour or a number would mean in some CAD systems

    def _of_kind(self, *kinds: str) -> list[int]:
        return [group for group in self.outlines if self.kinds[group] in kinds]

    def _is_likely(self, group: int, kind: str) -> bool:
        return (self.kinds[group] or self.customs[group]) == kind

    def _inside(self, group: int) -> list[int]:
        return [other for other, outline in self.outlines.items() if self.outlines[group].encloses(outline)]

    def _is_frame(self, outer: int, inner: int) -> bool:
        """Whether ``inner`` is a die with its own cut, and ``outer`` only goes round it."""
        frame, die, in_die = self.outlines[outer], self.outlines[inner], self._inside(inner)
        if not frame.encloses(die):
            return False
        if self._is_likely(inner, "cut") and any(self._is_likely(group, "crease") for group in in_die):
            return True
        if frame.is_met_by(die):
            return frame.runs_along(die) and die.runs_along(frame)
        if any(die.is_met_by(self.outlines[group]) for group in in_die):
            return True
        if any(frame.is_met_by(self.outlines[group]) for group in self._inside(outer)):
            return False
        # Otherwise it may as well be a window in a plain card.
        return bool(in_die) or self._is_likely(inner, "cut") or die.box_area >= _MOST_OF_THE_FRAME * frame.box_area

    def _cut_and_frames(self) -> dict[int, Guess]:
        rings = [group for group in self._of_kind("", "cut") if self.outlines[group].goes_round]
        held_mm = {
            group: sum(self.outlines[each].pieces.length.sum() for each in self._inside(group)) for group in rings
        }
        rings.sort(key=lambda group: (held_mm[group], self.outlines[group].box_area), reverse=True)
        found: dict[int, Guess] = {}
        for outer in rings:
            if self.kinds[outer]:
                break
            if any(self._is_frame(outer, inner) for inner in rings):
                found[outer] = "ignore", FRAMES
                continue
            rivals = [group for group in self.outlines if group not in found and self._is_likely(group, "cut")]
            if not rivals or outer in rivals or set(rivals) & set(self._inside(outer)):
                found[outer] = "cut", ENCLOSES
            break
        return found

    def guesses(self, dashed: Collection[int]) -> dict[int, Guess]:
        """For the groups of no kind yet, and for those ``dashed`` ones that cannot be folds."""
        found = self._cut_and_frames()
        cuts = [group for group in self.outlines if found.get(group, (self.kinds[group],))[0] == "cut"]
        if not cuts:
            return found
        cut = Enclosure(joined_pieces([self.outlines[group].pieces for group in cuts]))
        if not cut.goes_round:
            return found
        for group, outline in self.outlines.items():
            if group in dashed and outline.encloses(cut) and not cut.is_met_by(outline):
                found[group] = "ignore", FRAMES
            elif group in dashed and cut.share_of(outline) < 0.5:
                found[group] = "unknown", OUTSIDE
            elif group not in found and not self.kinds[group] and cut.encloses(outline) and cut.is_met_by(outline):
                found[group] = "crease", ENDS_ON_THE_CUT
        return found
