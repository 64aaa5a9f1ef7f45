"""What a cell holds: a number, perhaps with its unit, or something that stands in for a number."""

import re
from collections.abc import Sequence

from mechanics.base.numbers import NUMBER_CELL
from mechanics.formats.measured.words import UNIT_BY_WORD

_WITH_UNIT = re.compile(r"(.{0,40}[\d.])\s*([^\d\s.,]{1,12})\.?")
_UNIT_IN_CELLS = UNIT_BY_WORD | {'"': "in", "′′": "in"}
# Spreadsheets' errors in any language, such as #VALUE! or #Н/Д, and what loggers write for a lost reading.
_FAILED_READING = re.compile(
    r"#+|#[^\W\d][\w/]*[!?]?|[-+]?(nan|inf)|n/?a|null|err(or)?|over\w*|[-–—?*]+", re.IGNORECASE
)


def number_and_unit(cell: str) -> tuple[str, str]:
    """Both are empty if the cell holds no number.

    >>> number_and_unit("0,5 мм"), number_and_unit("12"), number_and_unit("3 apples")
    (('0,5', 'mm'), ('12', ''), ('', ''))
    """
    if NUMBER_CELL.fullmatch(cell):
        return cell.replace("'", ""), ""
    match = _WITH_UNIT.fullmatch(cell)
    if match and match[2].lower() in _UNIT_IN_CELLS and NUMBER_CELL.fullmatch(match[1]):
        return match[1].replace("'", ""), _UNIT_IN_CELLS[match[2].lower()]
    return "", ""


def is_number(cell: str) -> bool:
    return NUMBER_CELL.fullmatch(cell) is not None or bool(number_and_unit(cell)[0])


def count_numbers(cells: Sequence[str]) -> int:
    return sum(map(is_number, cells))


def is_failed_reading(cell: str) -> bool:
    return _FAILED_READING.fullmatch(cell) is not None


def workbook_number(value: float) -> str:
    """With an exponent, which marks its point as the decimal one whatever the text cells beside it use.

    >>> workbook_number(1.234), workbook_number(7.0), as_shown(workbook_number(1.234))
    ('1.234e0', '7', '1.234')
    """
    text = repr(value).removesuffix(".0")
    return f"{text}e0" if "." in text and "e" not in text else text


def as_shown(cell: str) -> str:
    return cell.removesuffix("e0") if NUMBER_CELL.fullmatch(cell) else cell
