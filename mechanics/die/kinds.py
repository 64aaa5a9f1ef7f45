"""Decides which lines of a layout are rule, whatever format they came from."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text, tr
from mechanics.die.gaps import dashes_in
from mechanics.die.geometry import Pieces, joined_pieces
from mechanics.die.layout import MM_PER_UNIT, Group, Layout, assumed_units
from mechanics.die.lines import extent
from mechanics.die.outline import Outline
from mechanics.die.shapes import ENCLOSES, FRAMES, Shapes, longest_outlines
from mechanics.die.words import meaning_of

_NOT_RULE_WORD = Text("A word in the name says that these lines are not rule.")
_DIE_WORD = Text("The name may stand for the cut alone, or for the whole die with its folds.")
_NAMES_DISAGREE = Text("These lines have two names, which disagree.")
_DASHED = Text("Dashed lines are taken for folds.")
_LOOSE_DASHES = Text("A row of loose dashes is counted at its whole length, and as a fold unless its name tells.")
_CUSTOM = Text("Some CAD systems use this colour or layer number so.")
_KIND_BY_NUMBERED_LAYER = {"10": "cut", "20": "crease"}
_KIND_BY_COLOUR: dict[int | str | None, str] = {1: "cut", 2: "crease"}
_MOST_STYLES_NAMED = 5000  # far more than a layout may have, so that a file past that limit is refused quickly
_SPECK_SHARE = 0.2  # of the drawing's size; a smaller ring may be a register mark


@dataclass(frozen=True)
class Style:
    """What a file says about some of its lines."""

    label: str  # shown to users
    names: tuple[str, ...] = ()  # layer, linetype, group id, class or spot colour, the most telling first
    colour: int | str | None = None  # a DXF colour index, or "#rrggbb"
    dashed: bool = False
    hidden: bool = False
    stated_kind: str = ""  # by the format itself, so no guess


def _guess(group: Group, kind: str, reason: Text) -> Group:
    return replace(group, kind=kind, guessed=True, reason=reason)


def _by_name(style: Style) -> Group:
    """Its kind is "" if no name tells, and "die" if the name leaves open whether it is all cut."""
    group = Group(style.label, "")
    if style.hidden:
        return replace(group, kind="ignore", hidden=True)
    if style.stated_kind:
        return replace(group, kind=style.stated_kind)
    meanings = [meaning for meaning in map(meaning_of, style.names) if meaning]
    first, *others = [meaning for meaning in meanings if meaning != "die"] or meanings or [""]
    if first == "ignore":
        return _guess(group, first, _NOT_RULE_WORD)
    if first == "cut" and others and others[0] in ("crease", "perforation", "unknown"):
        return _guess(group, others[0], _NAMES_DISAGREE)
    return replace(group, kind=first)


class _Sorting:
    """The groups while their kinds are being decided. Lines that differ from the rest of theirs get a new group."""

    def __init__(self, pieces: Pieces, styles: Sequence[Style], named: Sequence[Group], units: str) -> None:
        self.pieces, self.styles, self.groups = pieces, list(styles), list(named)
        self.origins = list(range(len(styles)))  # the style from which each group came
        self._mm = MM_PER_UNIT[units or assumed_units(extent(pieces.where(self._may_be_rule())))]
        self._part_dashes()
        self._part_frames()
        self._decide()

    def _are(self, *kinds: str) -> Array:
        return np.array([group.kind in kinds for group in self.groups], dtype=bool)[self.pieces.group]

    def _may_be_rule(self) -> Array:
        return ~self._are("ignore")

    def _in_mm(self, wanted: Array) -> Pieces:
        return self.pieces.where(wanted).mapped(self._mm, 1j * self._mm)

    def _add(self, parent: int, group: Group) -> int:
        self.groups.append(group)
        self.styles.append(self.styles[parent])
        self.origins.append(parent)
        return len(self.groups) - 1

    def _part_dashes(self) -> None:
        live = np.flatnonzero(self._may_be_rule())
        live_mm = self._in_mm(live)
        dashes = dashes_in(live_mm)
        fillers, solid = dashes.gaps.fillers, live_mm.where(dashes.row_of_piece < 0)
        if not len(fillers):
            return
        # Gaps in the outline itself, or in what the format states to be cut, are bridges.
        is_inside = Outline(solid).holds(fillers.middle) if len(solid) else np.zeros(len(fillers), dtype=bool)
        is_fold = np.array([group.kind in ("crease", "perforation", "unknown") for group in self.groups])
        may_change = np.array([not style.stated_kind for style in self.styles])
        votes = np.where(is_fold[fillers.group] | (is_inside & may_change[fillers.group]), 1, -1)
        dashes = dashes.only(np.flatnonzero(np.bincount(dashes.row_of_gap, votes) > 0))
        rows = dashes.whole_lines(self.pieces.where(live), self._mm)
        renumbered = np.arange(len(self.groups))
        for parent in np.unique(rows.group):
            old = self.groups[parent]
            new = Group(tr("{group} (loose dashes)", group=old.name), old.kind, loose_dashes=True)
            renumbered[parent] = self._add(
                parent, _guess(new, old.kind if is_fold[parent] else "crease", _LOOSE_DASHES)
            )
        stays = np.ones(len(self.pieces), dtype=bool)
        stays[live[dashes.row_of_piece >= 0]] = False
        self.pieces = joined_pieces([self.pieces.where(stays), replace(rows, group=renumbered[rows.group])])

    def _part_frames(self) -> None:
        """A sheet that is drawn in the style of the cut, round a die whose folds end on that cut."""
        outlines = longest_outlines(self._in_mm(self._may_be_rule()))
        for index, outline in outlines.items():
            if self.groups[index].kind not in ("", "die") or not 0 < (is_frame := outline.frame()).sum() < len(
                is_frame
            ):
                continue
            die, frame = Outline(outline.pieces.where(~is_frame)), Outline(outline.pieces.where(is_frame))
            if any(
                die.encloses(each) and die.is_met_by(each) and not frame.is_met_by(each) for each in outlines.values()
            ):
                new = Group(tr("{group} (frame)", group=self.groups[index].name), "")
                group = self.pieces.group.copy()
                group[np.flatnonzero(group == index)[is_frame]] = self._add(index, _guess(new, "ignore", FRAMES))
                self.pieces = replace(self.pieces, group=group)

    def _customs(self) -> list[str]:
        by_number = [_KIND_BY_NUMBERED_LAYER.get("".join(style.names[:1]), "") for style in self.styles]
        return by_number if any(by_number) else [_KIND_BY_COLOUR.get(style.colour, "") for style in self.styles]

    def _read_dashed_styles(self, drawn: list[int]) -> list[int]:
        """Makes folds of the dashed groups, and returns them. The only cut of a die stays one, though it is dashed."""
        open_groups = [
            index
            for index in drawn
            if self.groups[index].kind in ("", "die", "cut") and not self.styles[index].stated_kind
        ]
        dashed = [index for index in open_groups if self.styles[index].dashed]
        if not any(self.groups[index].kind in ("", "die", "cut") for index in set(drawn) - set(dashed)):
            for index in [index for index in dashed if self.groups[index].kind]:
                self.groups[index] = _guess(self.groups[index], "cut", ENCLOSES)
                dashed.remove(index)
        for index in dashed:
            self.groups[index] = _guess(self.groups[index], "crease", _DASHED)
        return dashed

    def _decide(self) -> None:
        groups, customs = self.groups, self._customs()
        drawn = [int(index) for index in np.unique(self.pieces.group)]
        dashed = self._read_dashed_styles(drawn)
        of_the_die = [index for index in drawn if groups[index].kind == "die"]
        has_named_cut = any(groups[index].kind == "cut" for index in drawn)
        for index in of_the_die:
            # Beside folds that are known as such, a lone outline is the cut and no more.
            is_plain = len(of_the_die) == 1 and not has_named_cut and self._are("crease", "perforation").any()
            groups[index] = replace(groups[index], kind="cut" if is_plain else "")
        outlines = longest_outlines(self._in_mm(self._may_be_rule()))
        likely = {index: "cut" if index in of_the_die else customs[index] for index in outlines}
        found = Shapes(outlines, {index: groups[index].kind for index in outlines}, likely).guesses(dashed)
        for index, (kind, reason) in found.items():
            groups[index] = _guess(groups[index], kind, reason)
        # A custom is trusted only where the cut does not break it.
        follows_custom = not has_named_cut and all(
            customs[index] == "cut" for index in drawn if groups[index].kind == "cut"
        )
        for index in drawn:
            if not groups[index].kind and follows_custom and customs[index]:
                groups[index] = _guess(groups[index], customs[index], _CUSTOM)
            elif not groups[index].kind and index in of_the_die:
                groups[index] = _guess(groups[index], "cut", _DIE_WORD)

    def cut_size(self) -> float:
        """In the file's units; infinite if the file itself names the cut."""
        is_named = np.array([group.kind == "cut" and not group.guessed for group in self.groups], dtype=bool)
        return np.inf if is_named[self.pieces.group].any() else extent(self.pieces.where(self._are("cut")))


def _sorted(pieces: Pieces, styles: Sequence[Style], units: str) -> tuple[Pieces, list[Group]]:
    named = [_by_name(style) for style in styles]
    sorting = _Sorting(pieces, styles, named, units)
    # If the names leave no cut, one of them misleads: some systems put all their rule on a layer such as DIMS.
    doubtful = {
        index
        for index, (group, style) in enumerate(zip(named, styles, strict=True))
        if group.kind in ("ignore", "unknown") and not style.hidden and not style.stated_kind
    }
    is_shown = ~np.array([style.hidden for style in styles])[pieces.group]
    cut_is_hidden = any(
        _by_name(replace(style, hidden=False)).kind in ("cut", "die") for style in styles if style.hidden
    )
    if doubtful and not cut_is_hidden and sorting.cut_size() < _SPECK_SHARE * extent(pieces.where(is_shown)):
        unnamed = [Group(group.name, "") if index in doubtful else group for index, group in enumerate(named)]
        again = _Sorting(pieces, styles, unnamed, units)
        has_own_die = sorting.cut_size() > 0 and any(group.kind == "crease" for group in sorting.groups)
        if again.cut_size() > sorting.cut_size() and not has_own_die:
            return again.pieces, [
                group if group.kind else named[again.origins[at]] for at, group in enumerate(again.groups)
            ]
    return sorting.pieces, sorting.groups


def classified(
    name: str, pieces: Pieces, styles: Sequence[Style], declared_units: str = "", notices: Sequence[Text] = ()
) -> Layout:
    """A layout whose groups have their kinds. ``pieces.group`` indexes ``styles``.

    The first groups are the styles, in their order. Loose dashes and frames that are parted from them follow.
    """
    pieces = pieces.where(np.abs(pieces.end - pieces.start) > 1e-9)
    groups = [Group(style.label, "") for style in styles]
    if len(pieces) and len(np.unique(pieces.group)) <= _MOST_STYLES_NAMED:
        is_drawn = np.bincount(pieces.group, minlength=len(styles)) > 0
        drawn = [style if is_drawn[index] else Style(style.label) for index, style in enumerate(styles)]
        pieces, groups = _sorted(pieces, drawn, declared_units)
    namesakes = Counter(group.name for group in groups)
    for index, group in enumerate(groups):
        label = tr("{group} (hidden)", group=group.name) if group.hidden and namesakes[group.name] > 1 else group.name
        groups[index] = replace(group, name=label, kind={"": "unknown", "die": "cut"}.get(group.kind, group.kind))
    return Layout(name, pieces, tuple(groups), declared_units, tuple(notices))
