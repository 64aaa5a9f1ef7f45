"""A die layout as read from a file, and the job that it makes once it is placed on the plate."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity
from mechanics.base.units import MM_PER_INCH
from mechanics.design import Design
from mechanics.design.blank import KINDS, Blank, Facts, KeptGroup, packed
from mechanics.design.die import JOB_SOURCES, Die
from mechanics.design.placement import PLACEMENT_NAMES, Placement, turning
from mechanics.layout import lines, notices
from mechanics.layout.gaps import bridges_in
from mechanics.layout.geometry import Pieces, doubled_lengths, joined_pieces

KIND_LABELS = {
    "cut": Text("Cutting rule"),
    "crease": Text("Creasing rule"),
    "perforation": Text("Perforating rule"),
    "unknown": Text("Unknown"),
    "ignore": Text("Not rule"),
}
MM_PER_UNIT = {
    "mm": 1.0,
    "in": MM_PER_INCH,
    "cm": 10.0,
    "m": 1000.0,
    "ft": 12 * MM_PER_INCH,
    "yd": 36 * MM_PER_INCH,
    "dm": 100.0,
    "um": 0.001,
    "mil": MM_PER_INCH / 1000,
    "pt": MM_PER_INCH / 72,
    "px": MM_PER_INCH / 96,
    "px90": MM_PER_INCH / 90,  # Inkscape's, before version 0.92
}
UNITS_BY_PX_PER_INCH = {72: "pt", 90: "px90", 96: "px"}
_SMALLEST_IF_UNDECLARED_MM = 110.0  # the largest dies are about that many inches across
_SAME_LINE_MM = 0.01
_MOST_COPIES_SEARCHED = 9  # one copy and its neighbours
_NO_RULE = Text("No line is known to be rule: assign the groups.")

_DECLARED = {entry.name: replace(entry.metadata["parameter"], key=entry.name) for entry in fields(Die)}
PLACEMENT = tuple(_DECLARED[name] for name in PLACEMENT_NAMES)
ROWS, COLUMNS = _DECLARED["rows"], _DECLARED["columns"]


def assumed_units(extent: float) -> str:
    """For a file that declares none, from how many units it is across."""
    return "mm" if extent >= _SMALLEST_IF_UNDECLARED_MM else "in"


@dataclass(frozen=True)
class Group:
    """Lines that share a style: a layer, colour and linetype, a spot colour, or a line type."""

    name: str
    kind: str
    guessed: bool = False
    reason: Text | None = None  # for the guess
    hidden: bool = False
    loose_dashes: bool = False  # with the gaps between them filled in


@dataclass(frozen=True)
class Layout:
    name: str
    pieces: Pieces  # in the file's own units
    groups: tuple[Group, ...]
    declared_units: str = ""
    notices: tuple[Text, ...] = ()
    page: int = 1
    pages: int = 1
    units_doubt: Text | None = None  # if ``declared_units`` are only inferred from the file: the notice that says so

    @property
    def title(self) -> Text | str:
        return (
            Text("{name}, page {page} of {pages}", name=self.name, page=self.page, pages=self.pages)
            if self.pages > 1
            else self.name
        )

    @cached_property
    def line_numbers(self) -> Array:
        """For each piece, the whole line or arc to which it belongs, counted from 0."""
        is_dash = np.array([group.loose_dashes for group in self.groups], dtype=bool)[self.pieces.group]
        return lines.line_numbers(self.pieces, is_dash)


@dataclass(frozen=True)
class Reading:
    """A layout with its units and the kind of each group settled."""

    layout: Layout
    chosen_units: str = ""
    chosen_kinds: Mapping[int, str] = field(default_factory=dict)  # by group index
    count_doubled_once: bool = False
    chosen_lines: Mapping[int, str] = field(default_factory=dict)  # by line number; these overrule their groups
    count_bridges: bool = False

    @cached_property
    def kinds(self) -> list[str]:
        return [self.chosen_kinds.get(index, group.kind) for index, group in enumerate(self.layout.groups)]

    @cached_property
    def _kind_numbers(self) -> Array:
        """Each piece's kind, by its place in KIND_LABELS."""
        number_of = {kind: number for number, kind in enumerate(KIND_LABELS)}
        if not {*self.kinds, *self.chosen_lines.values()} <= set(number_of):
            raise InputError(Text("A kind must be one of: {kinds}.", kinds=", ".join(KIND_LABELS)))
        by_group = np.array([number_of[kind] for kind in self.kinds], dtype=int)[self.layout.pieces.group]
        if not self.chosen_lines:
            return by_group
        line = self.layout.line_numbers
        if not 0 <= min(self.chosen_lines) <= max(self.chosen_lines) <= line[-1]:
            raise InputError(Text("The layout's lines are numbered from 0 to {last}.", last=int(line[-1])))
        chosen = np.full(line[-1] + 1, -1)
        chosen[list(self.chosen_lines)] = [number_of[kind] for kind in self.chosen_lines.values()]
        return np.where(chosen[line] >= 0, chosen[line], by_group)

    def are(self, *kinds: str) -> Array:
        """For each piece, whether it is of one of these kinds."""
        return np.array([kind in kinds for kind in KIND_LABELS])[self._kind_numbers]

    def line_at(self, place_mm: complex, within_mm: float = 2.0) -> list[int]:
        """The number of the line nearest to x + iy in the file's coordinates, or none if it is further off."""
        return lines.line_near(self.pieces_mm, self.layout.line_numbers, self.are(*KINDS), place_mm, within_mm)

    def lines_in(self, corner_mm: complex, opposite_mm: complex) -> list[int]:
        """The numbers of the lines that lie wholly in a box."""
        return lines.lines_inside(self.pieces_mm, self.layout.line_numbers, corner_mm, opposite_mm)

    def with_lines(self, numbers: Iterable[int], kind: str) -> "Reading":
        """With these lines of that kind, whatever their groups are."""
        return replace(self, chosen_lines={**self.chosen_lines, **dict.fromkeys(numbers, kind)})

    def lines_mm(self, numbers: Iterable[int]) -> float:
        return float(self.pieces_mm.length[np.isin(self.layout.line_numbers, list(numbers))].sum())

    def each_line_mm(self) -> Iterator[tuple[Pieces, str]]:
        """The pieces and the kind of each whole line, in the order of their numbers."""
        kinds = list(KIND_LABELS)
        for first, last in zip(*lines.first_and_last(self.layout.line_numbers), strict=True):
            yield self.pieces_mm.where(np.arange(first, last + 1)), kinds[self._kind_numbers[first]]

    def _or_everything(self, wanted: Array) -> Pieces:
        return self.layout.pieces.where(wanted) if wanted.any() else self.layout.pieces

    @cached_property
    def _rule(self) -> Pieces:
        """What sets the layout's size: its rule, or everything if none is known yet."""
        return self._or_everything(self.are(*KINDS))

    @cached_property
    def _extent(self) -> float:
        return lines.extent(self._rule)

    @cached_property
    def units(self) -> str:
        """Single lines have no say in them, since they are picked by their places in mm."""
        is_rule = np.isin(self.kinds, KINDS)[self.layout.pieces.group]
        return (
            self.chosen_units or self.layout.declared_units or assumed_units(lines.extent(self._or_everything(is_rule)))
        )

    @cached_property
    def pieces_mm(self) -> Pieces:
        return self.layout.pieces.mapped(MM_PER_UNIT[self.units], 1j * MM_PER_UNIT[self.units])

    @cached_property
    def rule_mm(self) -> Pieces:
        return self._rule.mapped(MM_PER_UNIT[self.units], 1j * MM_PER_UNIT[self.units])

    @cached_property
    def group_lengths_mm(self) -> Array:
        return np.bincount(self.pieces_mm.group, self.pieces_mm.length, len(self.kinds))

    @cached_property
    def bridges_mm(self) -> Pieces:
        """The gaps in the rule that seem to be bridges. Their ``group`` is their kind's place in KIND_LABELS."""
        return bridges_in(replace(self.pieces_mm, group=self._kind_numbers).where(self.are(*KINDS)))

    def _bridges_of(self, kind: str) -> Pieces:
        return self.bridges_mm.where(self.bridges_mm.group == list(KIND_LABELS).index(kind))

    def bridge_gaps_mm(self, kind: str) -> float:
        return float(self._bridges_of(kind).length.sum())

    @cached_property
    def _by_kind(self) -> dict[str, tuple[float, complex, float]]:
        found = {}
        for kind in (*KINDS, "unknown"):
            pieces = self.pieces_mm.where(self.are(kind))
            if self.count_bridges:
                pieces = joined_pieces([pieces, self._bridges_of(kind)])
            doubled = doubled_lengths(pieces, _SAME_LINE_MM) if kind in KINDS else np.zeros(len(pieces))
            counted = pieces.length - doubled if self.count_doubled_once else pieces.length
            length = float(counted.sum())
            found[kind] = (
                length,
                complex((counted * pieces.middle).sum() / length) if length else 0j,
                float(doubled.sum()),
            )
        return found

    def length_mm(self, kind: str) -> float:
        return self._by_kind[kind][0]

    def centre_mm(self, kind: str) -> complex:
        """In the file's own coordinates."""
        return self._by_kind[kind][1]

    def doubled_mm(self, kind: str) -> float:
        return self._by_kind[kind][2]

    @property
    def notices(self) -> list[Text]:
        """Everything that was assumed or left out."""
        layout = self.layout
        size_mm = self._extent * MM_PER_UNIT[self.units]
        found = [
            *layout.notices,
            *notices.about_units(layout.declared_units, layout.units_doubt, self.chosen_units, self.units, size_mm),
        ]
        for kind in KINDS:
            drawn_mm = float(self.pieces_mm.length[self.are(kind)].sum())
            found += notices.about_bridges(
                KIND_LABELS[kind], self._bridges_of(kind).length, drawn_mm, self.count_bridges
            )
        found += self._group_notices()
        for kind, label in KIND_LABELS.items():
            if numbers := [number for number, chosen in self.chosen_lines.items() if chosen == kind]:
                found.append(notices.about_single_lines(label, len(numbers), self.lines_mm(numbers)))
        if self.length_mm("unknown"):
            found.append(notices.about_unknown(self.length_mm("unknown")))
        for kind in KINDS:
            found += notices.about_doubling(KIND_LABELS[kind], self.doubled_mm(kind), self.count_doubled_once)
        if not any(self.length_mm(kind) for kind in KINDS):
            found.append(_NO_RULE)
        return found

    @cached_property
    def unconfirmed(self) -> list[int]:
        """The groups whose kind the user has not chosen, either for the whole group or for each of its lines."""
        group = self.layout.pieces.group
        if self.chosen_lines:
            group = group[~np.isin(self.layout.line_numbers, list(self.chosen_lines))]
        return [int(index) for index in np.unique(group) if index not in self.chosen_kinds]

    @property
    def units_confirmed(self) -> bool:
        """By the user, or by a file that declares them and is then of a believable size."""
        layout, size_mm = self.layout, self._extent * MM_PER_UNIT[self.units]
        in_doubt = notices.about_units(layout.declared_units, layout.units_doubt, "", self.units, size_mm)
        return bool(self.chosen_units) or not in_doubt

    @property
    def awaits_confirming(self) -> bool:
        return not self.units_confirmed or any(self.layout.groups[index].guessed for index in self.unconfirmed)

    def confirmed(self) -> "Reading":
        """With the units and every guess taken as they stand. Lines of no known kind stay unassigned."""
        if not self.awaits_confirming:
            return self
        guesses = {index: self.kinds[index] for index in self.unconfirmed if self.layout.groups[index].guessed}
        return replace(self, chosen_units=self.units, chosen_kinds={**self.chosen_kinds, **guesses})

    @property
    def rule_by_kind_mm(self) -> dict[str, tuple[float, float, float]]:
        """Each kind's length, and its centre's x and y."""
        return {kind: (self.length_mm(kind), self.centre_mm(kind).real, self.centre_mm(kind).imag) for kind in KINDS}

    @cached_property
    def packed(self) -> str:
        """For ``die.layout``. A group is parted where single lines of it were given another kind."""
        layout, pieces, kinds = self.layout, self.pieces_mm, list(KIND_LABELS)
        parts, part_of_piece = np.unique(pieces.group * len(kinds) + self._kind_numbers, return_inverse=True)
        groups = []
        for index, number in (divmod(int(part), len(kinds)) for part in parts):
            group, kind = layout.groups[index], kinds[number]
            is_guess = group.guessed and index in self.unconfirmed and kind == group.kind
            groups.append(KeptGroup(group.name, kind, is_guess, group.loose_dashes))
        facts = Facts(
            tuple(groups),
            self.units,
            units_confirmed=self.units_confirmed,
            count_doubled_once=self.count_doubled_once,
            count_bridges=self.count_bridges,
            rule_mm=self.rule_by_kind_mm,
            unknown_mm=self.length_mm("unknown"),
            notices=tuple(map(str, layout.notices)),
        )
        return packed(Blank(pieces.start, pieces.end, pieces.middle, pieces.length, part_of_piece, facts))

    def _group_notices(self) -> list[Text]:
        groups = [self.layout.groups[index] for index in self.unconfirmed]
        guesses = [(group.name, KIND_LABELS[group.kind], group.reason) for group in groups if group.guessed]
        return notices.about_guesses(guesses) + notices.about_hidden([group.name for group in groups if group.hidden])


class Placed(Placement):
    """A blank turned, repeated and moved on the plate, whose middle is the origin."""

    def __init__(self, reading: Reading, placement: Mapping[str, float] | None = None) -> None:
        self.reading = reading
        self._values = {each.key: each.checked((placement or {}).get(each.key, each.default)) for each in PLACEMENT}
        turn = turning(self._values["turn_deg"])
        super().__init__(reading.rule_mm.mapped(turn, 1j * turn).bounds, self._values)

    @cached_property
    def blank(self) -> Pieces:
        return self.reading.pieces_mm.mapped(self.turn, 1j * self.turn, self.shift)

    def line_at(self, place_mm: complex, within_mm: float) -> list[int]:
        """The line nearest to a place on the plate, in whichever copy of the blank."""
        low, high = self.blank.bounds
        offsets = place_mm - self.copies - (low + high) / 2
        is_near = (np.abs(offsets.real) <= (high - low).real / 2 + within_mm) & (
            np.abs(offsets.imag) <= (high - low).imag / 2 + within_mm
        )
        for shift in self.copies[is_near][np.argsort(np.abs(offsets[is_near]))][:_MOST_COPIES_SEARCHED]:
            if found := self.reading.line_at((place_mm - shift - self.shift) / self.turn, within_mm):
                return found
        return []

    def lines_in(self, corner_mm: complex, opposite_mm: complex) -> list[int]:
        """The lines that lie wholly in a box on the plate, in any of the copies nearest to it."""
        nearest = self.copies[np.argsort(np.abs((corner_mm + opposite_mm) / 2 - self.middle_mm - self.copies))]
        found: set[int] = set()
        for shift in nearest[:_MOST_COPIES_SEARCHED]:
            found.update(
                lines.lines_inside(self.blank, self.reading.layout.line_numbers, corner_mm - shift, opposite_mm - shift)
            )
        return sorted(found)

    @cached_property
    def bridges(self) -> Pieces:
        return self.reading.bridges_mm.mapped(self.turn, 1j * self.turn, self.shift)

    def die_values(self) -> dict[str, Any]:
        """The file's name, and the lengths and centres of the rule."""
        return {"die.source": self.reading.layout.name, **self.rule_values(self.reading.rule_by_kind_mm)}

    def _afresh(self, design: Design) -> dict[str, Any]:
        is_same_file = design.die.source == self.reading.layout.name
        return {} if is_same_file else {**dict.fromkeys(JOB_SOURCES.values(), "die"), "die.balancing_rule": ()}

    def die_in(self, design: Design) -> Die:
        """For its force and centre alone. It is unchecked, so that a layout in absurd units can still be reported."""
        return design.with_unchecked({**self.die_values(), **self._afresh(design), "die.layout": ""}).die

    def applied_to(self, design: Design) -> Design:
        """The design with this die. One from another file brings its own job, and has no balancing rule yet."""
        if not any(self.reading.length_mm(kind) for kind in KINDS):
            raise InputError(_NO_RULE)
        values = {"die.source": self.reading.layout.name, "die.layout": self.reading.packed}
        values |= {f"die.{name}": value for name, value in self._values.items()}
        return design.with_values(values | self._afresh(design))


def job_table(die: Die, placed: Placed | None = None) -> Table:
    rows: list[tuple[Cell, Cell]] = [
        (KIND_LABELS[kind], quantity(getattr(die, f"{kind}_mm"), "mm", 6)) for kind in KINDS
    ]
    if placed:
        rows.append((Text("Size"), f"{quantity(placed.size_mm.real, 'mm')} × {quantity(placed.size_mm.imag, 'mm')}"))
    rows += [
        (Text("Cutting force"), quantity(die.force_kn, "kn")),
        (Text("Centre of pressure, right"), quantity(round(die.centre_mm.real, 2), "mm")),
        (Text("Centre of pressure, back"), quantity(round(die.centre_mm.imag, 2), "mm")),
    ]
    return Table(Text("Job"), (), rows)
