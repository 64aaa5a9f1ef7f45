"""Numbers as people and programs write them."""

import re

from mechanics.base.errors import InputError
from mechanics.base.text import Text

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_SPACED_THOUSANDS = re.compile(r"[+-]?\d{1,3}(\s\d{3})+([.,]\d*)?")


def parse_number(typed: str) -> float:
    """A number as people type it: either decimal mark, a true minus sign, spaces between thousands.

    >>> parse_number("0,5"), parse_number("−1 200.5")
    (0.5, -1200.5)
    """
    text = typed.strip().replace("−", "-")
    if _COULD_BE_THOUSANDS.fullmatch(text):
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
    if not _NUMBER.fullmatch(text):
        raise InputError(Text("“{typed}” is not a number.", typed=typed.strip()[:60]))
    return float(text.replace(",", "."))
