"""Numbers as people and programs write them: typed alone, in a table's cell, or as a value in a design file.

Babel's parse_decimal and locale.atof need to be told the locale, which a file does not give. Tried with the wrong one,
Babel read "0,5" as 5 and "1,2,3" as 123 without a word, and neither took a true minus sign.
"""

import re
import unicodedata
from collections.abc import Sequence

from mechanics.base import conventions
from mechanics.base.errors import InputError
from mechanics.base.text import Text

_TRUE_MINUS = "−"
_THOUSANDS_MARK = {",": ".", ".": ","}  # by the decimal mark
_MARKS = "".join(_THOUSANDS_MARK)
_SIGN = "[+-]?"
_EXPONENT = r"([eE][+-]?\d+)?"
_NO_WHOLE_PART = rf"[{_MARKS}]\d+"
_FIRST_GROUP = r"[1-9]\d{0,2}"
_GROUP = r"\d{3}"

# Typed alone, a mark can only be the decimal one, since there are no other numbers to tell by.
_TYPED = re.compile(rf"{_SIGN}(\d+[{_MARKS}]?\d*|{_NO_WHOLE_PART}){_EXPONENT}", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(rf"{_SIGN}{_FIRST_GROUP},{_GROUP}")
_SPACED_THOUSANDS = re.compile(rf"{_SIGN}\d{{1,3}}(\s{_GROUP})+([{_MARKS}]\d*)?")

# In a table, thousands may also be set off by apostrophes, or by the mark that is not the decimal one.
NUMBER_CELL = re.compile(rf"{_SIGN}(\d([\d{_MARKS}']*[\d.])?|{_NO_WHOLE_PART}){_EXPONENT}", re.ASCII)
# Look-alikes, and marks of no width. A raised digit keeps a sign of its own, or 10³ would become 103.
_PLAIN_SIGNS = str.maketrans(
    {_TRUE_MINUS: "-", "–": "-", "‑": "-", "’": "'", "º": "°", "˚": "°"}
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
)
_SPACE_IN_THOUSANDS = re.compile(rf"(?<=\d)\s(?={_GROUP}(?!\d))")
_WELL_GROUPED = {
    decimal: re.compile(rf"{_SIGN}(\d*|{_FIRST_GROUP}(\{thousands}{_GROUP})+)(\{decimal}\d*)?{_EXPONENT}")
    for decimal, thousands in _THOUSANDS_MARK.items()
}

# What may be meant as a number, loosely: parse_number judges it, and names the fault.
MEANT_AS_NUMBER = rf"[-+{_TRUE_MINUS}]?[\d{_MARKS}][\d{_MARKS}eE+\- \u00a0\u202f]*?"


def parse_number(typed: str) -> float:
    """A number as people type it: either decimal mark, a true minus sign, spaces between thousands.

    “1,250” is refused as unclear, unless the window itself writes a decimal comma.

    >>> parse_number("0,5"), parse_number("−1 200.5")
    (0.5, -1200.5)
    """
    text = typed.strip().replace(_TRUE_MINUS, "-")
    if _COULD_BE_THOUSANDS.fullmatch(text) and conventions.decimal_mark() != ",":
        raise InputError(
            Text(
                "“{typed}” can be read in two ways: write {decimal} or {whole}.",
                typed=text,
                decimal=text.replace(",", "."),
                whole=text.replace(",", ""),
            )
        )
    if _SPACED_THOUSANDS.fullmatch(text):
        text = "".join(text.split())
    if not _TYPED.fullmatch(text):
        raise InputError(Text("“{typed}” is not a number.", typed=typed.strip()[:60]))
    return float(text.replace(",", "."))


def tidy_cell(cell: str) -> str:
    """With plain digits and minus signs, and no spaces between thousands."""
    text = cell.strip() if cell.isascii() else unicodedata.normalize("NFKC", cell.translate(_PLAIN_SIGNS)).strip()
    return _SPACE_IN_THOUSANDS.sub("", text) if " " in text else text


def decimal_mark_of(cells: Sequence[str]) -> str:
    """The mark that some number among these tidy cells proves to be the decimal one, or nothing. A comma goes first.

    >>> decimal_mark_of(["1,200", "0,5"]), decimal_mark_of(["1,200", "3"])
    (',', '')
    """
    for mark, other in _THOUSANDS_MARK.items():
        # A number proves a mark if it can be read with no other. A date, such as 13.03.2024, proves nothing.
        telling = (cell for cell in cells if mark in cell or cell.count(other) > 1)
        if any(cell_number(cell, other) is None and cell_number(cell, mark) is not None for cell in telling):
            return mark
    return ""


def cell_number(text: str, decimal_mark: str) -> float | None:
    """The number in a tidy cell without apostrophes, or None if it holds something else.

    >>> cell_number("1.200,5", ","), cell_number("1,2,3", ".")
    (1200.5, None)
    """
    # A workbook's own numbers come with a point and an exponent, whatever mark its text cells have.
    mark = "." if "e" in text and "." in text else decimal_mark
    if NUMBER_CELL.fullmatch(text) and _WELL_GROUPED[mark].fullmatch(text):
        return float(text.replace(_THOUSANDS_MARK[mark], "").replace(",", "."))
    return None
