"""What the readers of text and of workbooks hand on, and the limits that they share."""

from dataclasses import dataclass

from mechanics.base.errors import InputError
from mechanics.base.text import Text

MOST_MB = 20
MOST_ROWS = 200_000
MOST_CELLS = 2_000_000
MOST_COLUMNS = 200
FEWEST_ROWS = 3
TOO_MANY_ROWS = Text("The table has more than {most} rows, which is the limit.", most=MOST_ROWS)
TOO_MANY_CELLS = Text("The file has more than {most} cells, which is the limit.", most=MOST_CELLS)
NO_TABLE = Text("No table of at least two columns and three rows of numbers was found.")
Row = tuple[int, list[str]]  # its line in the file, and its cells


@dataclass(frozen=True)
class Grid:
    """The rows of a text file or of one sheet. A row may have one cell past MOST_COLUMNS, to show that it goes on."""

    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    prefers_point: bool = False  # the form of the file rules out that 1.200 means twelve hundred


class OpenChoiceError(InputError):
    """The file leaves something open, so the user must say it. ``choice`` names what, such as "depth_unit"."""

    def __init__(self, text: Text, choice: str) -> None:
        super().__init__(text)
        self.choice = choice


def not_a_table(cause: object) -> InputError:
    return InputError(Text("This is not a table: {cause}.", cause=str(cause)[:200]))


def cell_at(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""
