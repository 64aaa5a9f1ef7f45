"""Decides which lines of a layout are rule, whatever format they came from."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text, tr
from mechanics.layout.enclosure import Enclosure
from mechanics.layout.gaps import dashes_in
from mechanics.layout.geometry import MOST_GROUPS, Pieces, joined_pieces
from mechanics.layout.lines import extent
from mechanics.layout.reading import MM_PER_UNIT, Group, Layout, assumed_units
from mechanics.layout.shapes import ENCLOSES, ENDS_ON_THE_CUT, FRAMES, Shapes, longest_outlines
from mechanics.layout.words import meaning_of

_NOT_RULE_WORD = Text("A word in the name says that these lines are not rule.")
_DIE_WORD = Text("The name may stand for the cut alone, or for the whole die with its folds.")
_NO_FOLDS = Text("These lines make an outline. Any folds or sheet edges in the same style are counted as cut too.")
_LINES_ACROSS = Text("No fold was found, yet some of these lines run across the blank. They may be folds.")
_ONLY_CUT = Text("These lines are dashed, but the die has no other cut.")
_OTHER_COLOUR = Text("These lines have the name of the cut but another colour, so they may be folds.")
_NAMES_DISAGREE = Text("These lines have two names, which disagree.")
_DASHED = Text("Dashed lines are taken for folds.")
_LOOSE_DASHES = Text("A row of loose dashes is counted at its whole length, and as a fold unless its name tells.")
_CUSTOM = Text("Some CAD systems use this colour or layer number so.")
_ARTWORK = Text("Lines that are white, or far thicker than the cut, are taken for printed artwork.")
_THICK_MM, _FAR_THICKER = 1.2, 3  # rule of three points is 1.05 mm thick
_KIND_BY_NUMBERED_LAYER = {"10": "cut", "20": "crease"}
_KIND_BY_COLOUR: dict[int | str | None, str] = {1: "cut", 2: "crease"}


@dataclass(frozen=True)
class Style:
    """What a file says about some of its lines."""

    label: str  # shown to users
    names: tuple[str, ...] = ()  # layer, linetype, group id, class or spot colour, the most telling first
    colour: int | str | None = None  # a DXF colour index, or "#rrggbb"
    dashed: bool = False
    hidden: bool = False
    stated_kind: str = ""  # by the format itself, so no guess
    width_mm: float = 0.0  # where it may tell rule from artwork

    @property
    def is_white(self) -> bool:
        return self.colour == "#ffffff"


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
        self._set_artwork_aside()
        self._doubt_lines_across()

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

    def _part(self, parent: int, leaves: Array, new: Group) -> None:
        """``leaves`` has an entry for each of the parent's pieces."""
        group = self.pieces.group.copy()
        group[np.flatnonzero(group == parent)[leaves]] = self._add(parent, new)
        self.pieces = replace(self.pieces, group=group)

    def _part_dashes(self) -> None:
        live = np.flatnonzero(self._may_be_rule())
        live_mm = self._in_mm(live)
        dashes = dashes_in(live_mm)
        fillers, solid = dashes.gaps.fillers, live_mm.where(dashes.row_of_piece < 0)
        if not len(fillers):
            return
        # Gaps in the outline itself, or in what the format states to be cut, are bridges.
        is_inside = Enclosure(solid).holds(fillers.middle) if len(solid) else np.zeros(len(fillers), dtype=bool)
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
        for index in self.of_kind("", "die", "cut"):
            if index not in outlines or self.styles[index].stated_kind:
                continue
            pieces, is_frame = outlines[index].pieces, outlines[index].frame()
            if is_frame.all() or not is_frame.any():
                continue
            die, frame = Enclosure(pieces.where(~is_frame)), Enclosure(pieces.where(is_frame))
            inside = [each for each in outlines.values() if die.encloses(each)]
            if any(die.is_met_by(each) and not frame.is_met_by(each) for each in inside):
                new = Group(tr("{group} (frame)", group=self.groups[index].name), "")
                self._part(index, is_frame, _guess(new, "ignore", FRAMES))

    def _customs(self) -> list[str]:
        by_number = [_KIND_BY_NUMBERED_LAYER.get("".join(style.names[:1]), "") for style in self.styles]
        return by_number if any(by_number) else [_KIND_BY_COLOUR.get(style.colour, "") for style in self.styles]

    def _read_dashed_styles(self) -> list[int]:
        """Makes folds of the dashed groups, and returns them. The only cut of a die stays one, though it is dashed."""
        maybe_cut = self.of_kind("", "die", "cut")
        dashed = [index for index in maybe_cut if self.styles[index].dashed and not self.styles[index].stated_kind]
        for index in dashed:
            if len(dashed) == len(maybe_cut) and self.groups[index].kind:
                self._assume(index, "cut", _ONLY_CUT)
            else:
                self._assume(index, "crease", _DASHED)
        return [index for index in dashed if self.groups[index].kind == "crease"]

    def of_kind(self, *kinds: str) -> list[int]:
        """The groups that have lines, the longest first."""
        lengths = np.bincount(self.pieces.group, self.pieces.length, len(self.groups))
        longest_first = np.argsort(-lengths, kind="stable")
        return [int(index) for index in longest_first if lengths[index] and self.groups[index].kind in kinds]

    def _assume(self, index: int, kind: str, reason: Text) -> None:
        self.groups[index] = _guess(self.groups[index], kind, reason)

    def _doubt_other_colours(self) -> None:
        main_colours: dict[tuple[str, ...], int | str | None] = {}
        for index in self.of_kind("cut"):
            style = self.styles[index]
            if not style.stated_kind and main_colours.setdefault(style.names, style.colour) != style.colour:
                self._assume(index, "cut", _OTHER_COLOUR)

    def _read_shapes(self, dashed: list[int], customs: list[str]) -> None:
        outlines = longest_outlines(self._in_mm(self._may_be_rule()))
        named = {index: self.groups[index].kind for index in outlines}
        kinds = {index: "" if kind == "die" else kind for index, kind in named.items()}
        likely = {index: "cut" if kind == "die" else customs[index] for index, kind in named.items()}
        found = Shapes(outlines, kinds, likely).guesses(set(dashed))
        for index, (kind, reason) in found.items():
            self._assume(index, kind, reason)
        for index, (_, reason) in found.items():
            if reason is ENCLOSES and not self.of_kind("crease"):
                self._assume(index, "cut", _NO_FOLDS)

    def _decide(self) -> None:
        dashed, customs = self._read_dashed_styles(), self._customs()
        self._doubt_other_colours()
        named_cuts, of_the_die, has_folds = self.of_kind("cut"), self.of_kind("die"), bool(self.of_kind("crease"))
        self._read_shapes(dashed, customs)
        # A custom is trusted only where the cut does not break it.
        cuts = self.of_kind("cut", "die") if has_folds and len(of_the_die) == 1 else self.of_kind("cut")
        if not named_cuts and all(customs[index] == "cut" for index in cuts):
            for index in self.of_kind("", "die"):
                if customs[index] and (not self.groups[index].kind or len(of_the_die) > 1):
                    self._assume(index, customs[index], _CUSTOM)
        for index in self.of_kind("die"):
            self._assume(index, "cut", _DIE_WORD)
        # Beside folds that are known as such, a lone outline is the cut by its name.
        if has_folds and not named_cuts and len(of_the_die) == 1 and self.of_kind("cut") == of_the_die:
            self.groups[of_the_die[0]] = Group(self.groups[of_the_die[0]].name, "cut")

    def _set_artwork_aside(self) -> None:
        """Only once the cut is known, since a designer may draw the cut itself thick, or white on a dark ground."""
        if not (cuts := self.of_kind("cut")):
            return
        cut = self.styles[cuts[0]]
        for index in self.of_kind("", "crease"):
            style, group = self.styles[index], self.groups[index]
            is_thick = cut.width_mm > 0 and style.width_mm >= max(_THICK_MM, _FAR_THICKER * cut.width_mm)
            is_open = not group.kind or group.reason is ENDS_ON_THE_CUT
            if is_open and (is_thick or (style.is_white and not cut.is_white)):
                self._assume(index, "ignore", _ARTWORK)

    def _doubt_lines_across(self) -> None:
        """A whole die may be drawn in one style. Its inner lines stay cut, since they may be common knives."""
        if self.of_kind("crease"):
            return
        for index, outline in longest_outlines(self._in_mm(self._are("cut"))).items():
            if self.styles[index].stated_kind or not outline.has_lines_across():
                continue
            if (is_inner := outline.inner_lines()).any():
                new = Group(tr("{group} (inner lines)", group=self.groups[index].name), "")
                self._part(index, is_inner, _guess(new, "cut", _LINES_ACROSS))
            elif not self.groups[index].guessed:
                self._assume(index, "cut", _LINES_ACROSS)

    def names_of(self, kind: str) -> set[tuple[str, ...]]:
        return {self.styles[index].names[:1] for index in self.of_kind(kind)}


def _sorted(pieces: Pieces, styles: Sequence[Style], units: str) -> tuple[Pieces, list[Group]]:
    """If the names leave no die, one of them may mislead: some systems put all their rule on a layer such as DIMS."""
    named = [_by_name(style) for style in styles]
    first = _Sorting(pieces, styles, named, units)
    doubtful = {
        index
        for index, (group, style) in enumerate(zip(named, styles, strict=True))
        if group.kind in ("ignore", "unknown") and not style.hidden and not style.stated_kind
    }
    # A cut that is named but hidden must not be replaced by its bleed.
    is_cut_named = any(_by_name(replace(style, hidden=False)).kind in ("cut", "die") for style in styles)
    if not doubtful or is_cut_named or (first.of_kind("cut") and first.of_kind("crease")):
        return first.pieces, first.groups
    unnamed = [Group(group.name, "") if index in doubtful else group for index, group in enumerate(named)]
    second = _Sorting(pieces, styles, unnamed, units)
    misleading = second.names_of("cut") & {styles[index].names[:1] for index in doubtful}
    if first.of_kind("cut"):  # which may be a mere frame or mark, if that name has a die with folds
        misleading &= second.names_of("crease")
    if not misleading:
        return first.pieces, first.groups
    groups = list(second.groups)
    for index, origin in enumerate(second.origins):
        if origin in doubtful and styles[origin].names[:1] not in misleading:
            groups[index] = replace(named[origin], name=groups[index].name)
    return second.pieces, groups


def classified(
    name: str, pieces: Pieces, styles: Sequence[Style], declared_units: str = "", notices: Sequence[Text] = ()
) -> Layout:
    """A layout whose groups have their kinds. ``pieces.group`` indexes ``styles``.

    The first groups are the styles, in their order. Loose dashes, frames and inner lines follow.
    """
    pieces = pieces.where(np.abs(pieces.end - pieces.start) > 1e-9)
    groups = [Group(style.label, "") for style in styles]
    is_drawn = np.bincount(pieces.group, minlength=len(styles)) > 0
    if 0 < is_drawn.sum() <= MOST_GROUPS:  # more are refused later, unless another page of the file is taken
        drawn = [style if is_drawn[index] else Style(style.label) for index, style in enumerate(styles)]
        pieces, groups = _sorted(pieces, drawn, declared_units)
    namesakes = Counter(group.name for group in groups)
    for index, group in enumerate(groups):
        label = tr("{group} (hidden)", group=group.name) if group.hidden and namesakes[group.name] > 1 else group.name
        groups[index] = replace(group, name=label, kind=group.kind or "unknown")
    return Layout(name, pieces, tuple(groups), declared_units, tuple(notices))
