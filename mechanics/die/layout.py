"""A die layout as read from a file, and the job that it makes once it is placed on the plate."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.sheet import Cell, Sheet
from mechanics.base.text import Text, joined, quantity
from mechanics.base.units import MM_PER_INCH
from mechanics.design import Design
from mechanics.design.declaration import setting
from mechanics.design.die import KINDS, Die
from mechanics.die.geometry import Pieces, doubled_lengths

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
}
_BELIEVABLE_MM = (20.0, 4000.0)
_SMALLEST_IF_UNDECLARED_MM = 110.0  # the largest dies are about that many inches across
_SAME_LINE_MM, _LEAST_DOUBLED_MM = 0.01, 1.0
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


@dataclass(frozen=True)
class Group:
    """Lines that share a layer, colour and linetype, or a CF2 type."""

    name: str
    kind: str
    guessed: bool = False  # from a custom that not every CAD system follows


@dataclass(frozen=True)
class Layout:
    name: str
    pieces: Pieces  # in the file's own units
    groups: tuple[Group, ...]
    declared_units: str = ""
    notices: tuple[Text, ...] = ()
    page: int = 1
    pages: int = 1


@dataclass(frozen=True)
class Reading:
    """A layout with its units and the kind of each group settled."""

    layout: Layout
    chosen_units: str = ""
    chosen_kinds: Mapping[int, str] = field(default_factory=dict)  # by group index
    count_doubled_once: bool = False

    @cached_property
    def kinds(self) -> list[str]:
        return [self.chosen_kinds.get(index, group.kind) for index, group in enumerate(self.layout.groups)]

    def _of_kinds(self, pieces: Pieces, *kinds: str) -> Array:
        return np.isin(self.kinds, kinds)[pieces.group]

    @cached_property
    def _rule(self) -> Pieces:
        """What sets the layout's size: its rule, or everything if none is known yet."""
        pieces = self.layout.pieces
        is_rule = self._of_kinds(pieces, *KINDS)
        return pieces.where(is_rule) if is_rule.any() else pieces

    @cached_property
    def _extent(self) -> float:
        low, high = self._rule.bounds
        return max((high - low).real, (high - low).imag)

    @property
    def units(self) -> str:
        return (
            self.chosen_units
            or self.layout.declared_units
            or ("mm" if self._extent >= _SMALLEST_IF_UNDECLARED_MM else "in")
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
    def _by_kind(self) -> dict[str, tuple[float, complex, float]]:
        found = {}
        for kind in (*KINDS, "unknown"):
            pieces = self.pieces_mm.where(self._of_kinds(self.pieces_mm, kind))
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
        found = list(self.layout.notices)
        if not self.chosen_units and not layout.declared_units:
            found.append(
                Text(
                    "The file declares no units. “{units}” is assumed, which makes it {size:mm} across: confirm the units.",
                    units=self.units,
                    size=size_mm,
                )
            )
        elif self.chosen_units and layout.declared_units not in ("", self.units):
            found.append(
                Text(
                    "The file declares its units as “{declared}”; “{units}” is used instead.",
                    declared=layout.declared_units,
                    units=self.units,
                )
            )
        if not _BELIEVABLE_MM[0] <= size_mm <= _BELIEVABLE_MM[1]:
            found.append(
                Text(
                    "In “{units}” the layout is {size:mm} across, an absurd size for a die: check the units.",
                    units=self.units,
                    size=size_mm,
                )
            )
        guesses = [
            f"{group.name} → {KIND_LABELS[group.kind]}"
            for index, group in enumerate(layout.groups)
            if group.guessed and index not in self.chosen_kinds
        ]
        if guesses:
            found.append(
                Text(
                    "Guessed, so please confirm: {groups}.",
                    groups=joined("; ", *guesses[:8], "…" if guesses[8:] else None),
                )
            )
        if self.length_mm("unknown"):
            found.append(
                Text(
                    "{length:mm} of line is of unknown kind and adds no force until you assign it.",
                    length=self.length_mm("unknown"),
                )
            )
        for kind in KINDS:
            if self.doubled_mm(kind) >= _LEAST_DOUBLED_MM:
                counted = Text("counted once") if self.count_doubled_once else Text("counted as drawn")
                found.append(
                    Text(
                        "{kind}: {length:mm} is doubled, drawn on top of itself ({counted}).",
                        kind=KIND_LABELS[kind],
                        length=self.doubled_mm(kind),
                        counted=counted,
                    )
                )
        if not any(self.length_mm(kind) for kind in KINDS):
            found.append(Text("No line is known to be rule: assign the groups."))
        return found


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
