"""A die layout as read from a file, and the job that it makes once it is placed on the plate."""

import cmath
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.sheet import Cell, Sheet
from mechanics.base.text import Text, quantity
from mechanics.base.units import MM_PER_INCH
from mechanics.design import Design
from mechanics.design.declaration import setting
from mechanics.design.die import KINDS, Die
from mechanics.die import lines, notices
from mechanics.die.gaps import bridges_in
from mechanics.die.geometry import Pieces, doubled_lengths, joined_pieces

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
}
_SMALLEST_IF_UNDECLARED_MM = 110.0  # the largest dies are about that many inches across
_SAME_LINE_MM = 0.01
_MOST_COPIES_SEARCHED = 9  # one copy and its neighbours
PLANAR = Text("The model is planar: it takes the offset to the right, and does not see the one to the back.")

ROWS = setting("rows", 1, "", "Rows", "How often the layout is repeated from front to back.", (1, 50), (1, 10))
COLUMNS = setting("columns", 1, "", "Columns", "How often the layout is repeated from left to right.", (1, 50), (1, 10))
PLACEMENT = (
    ROWS,
    COLUMNS,
    setting("row_gap_mm", 0, "mm", "Gap between rows", "Negative where the blanks nest.", (-2000, 2000), (-50, 50)),
    setting(
        "column_gap_mm", 0, "mm", "Gap between columns", "Negative where the blanks nest.", (-2000, 2000), (-50, 50)
    ),
    setting("turn_deg", 0, "deg", "Turn", "Turns the blank counter-clockwise.", (-360, 360), (-180, 180)),
    setting(
        "right_mm",
        0,
        "mm",
        "Move right",
        "From where the layout's outline is centred on the plate.",
        (-3000, 3000),
        (-200, 200),
    ),
    setting(
        "back_mm",
        0,
        "mm",
        "Move back",
        "From where the layout's outline is centred on the plate.",
        (-3000, 3000),
        (-200, 200),
    ),
)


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
            found.append(Text("No line is known to be rule: assign the groups."))
        return found

    @cached_property
    def unconfirmed(self) -> list[int]:
        """The groups whose kind the user has not chosen, either for the whole group or for each of its lines."""
        group = self.layout.pieces.group
        if self.chosen_lines:
            group = group[~np.isin(self.layout.line_numbers, list(self.chosen_lines))]
        return [int(index) for index in np.unique(group) if index not in self.chosen_kinds]

    def _group_notices(self) -> list[Text]:
        groups = [self.layout.groups[index] for index in self.unconfirmed]
        guesses = [(group.name, KIND_LABELS[group.kind], group.reason) for group in groups if group.guessed]
        return notices.about_guesses(guesses) + notices.about_hidden([group.name for group in groups if group.hidden])


class Placed:
    """A blank turned, repeated and moved on the plate, whose middle is the origin."""

    def __init__(self, reading: Reading, placement: Mapping[str, float] | None = None) -> None:
        given = {each.key: each.checked((placement or {}).get(each.key, each.default)) for each in PLACEMENT}
        if given["rows"] % 1 or given["columns"] % 1:
            raise InputError(Text("Rows and columns must be whole numbers."))
        self.reading, self._turn = reading, cmath.rect(1, math.radians(given["turn_deg"]))
        low, high = reading.rule_mm.mapped(self._turn, 1j * self._turn).bounds
        blank = high - low
        self._shift = complex(given["right_mm"], given["back_mm"]) - (low + high) / 2
        across = (np.arange(given["columns"]) - (given["columns"] - 1) / 2) * (blank.real + given["column_gap_mm"])
        back = (np.arange(given["rows"]) - (given["rows"] - 1) / 2) * (blank.imag + given["row_gap_mm"])
        self.copies: Array = (across + 1j * back[:, np.newaxis]).ravel()  # each one's shift from the middle
        self.size_mm = blank + complex(np.ptp(across), np.ptp(back))
        self.middle_mm = complex(given["right_mm"], given["back_mm"])

    @cached_property
    def blank(self) -> Pieces:
        return self.reading.pieces_mm.mapped(self._turn, 1j * self._turn, self._shift)

    def line_at(self, place_mm: complex, within_mm: float) -> list[int]:
        """The line nearest to a place on the plate, in whichever copy of the blank."""
        low, high = self.blank.bounds
        offsets = place_mm - self.copies - (low + high) / 2
        is_near = (np.abs(offsets.real) <= (high - low).real / 2 + within_mm) & (
            np.abs(offsets.imag) <= (high - low).imag / 2 + within_mm
        )
        for shift in self.copies[is_near][np.argsort(np.abs(offsets[is_near]))][:_MOST_COPIES_SEARCHED]:
            if found := self.reading.line_at((place_mm - shift - self._shift) / self._turn, within_mm):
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
        return self.reading.bridges_mm.mapped(self._turn, 1j * self._turn, self._shift)

    def die_values(self) -> dict[str, Any]:
        """What the design keeps, which is all that it needs without the file."""
        values: dict[str, Any] = {"die.source": self.reading.layout.name}
        for kind in KINDS:
            length = self.reading.length_mm(kind) * len(self.copies)
            centre = self.reading.centre_mm(kind) * self._turn + self._shift if length else 0j
            numbers = {f"die.{kind}_mm": length, f"die.{kind}_x_mm": centre.real, f"die.{kind}_y_mm": centre.imag}
            # Adding 0 turns −0 into 0.
            values |= {key: round(value, 3) + 0.0 for key, value in numbers.items()}
        return values

    def applied_to(self, design: Design) -> Design:
        return design.with_values(self.die_values())


def job_sheet(die: Die, placed: Placed | None = None) -> Sheet:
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
    return Sheet(Text("Job"), (), rows, PLANAR)
