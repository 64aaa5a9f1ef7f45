"""A titled table of words, which the command line, the window and the report each lay out in their own way."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechanics.base.text import Text

Cell = Text | str


@dataclass(frozen=True)
class Table:
    title: Cell
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    note: Cell = ""
