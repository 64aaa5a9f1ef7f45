"""Users' text, written so that the program that reads it shows it and does not act on it."""

import re

# Control characters but for tab and line ends, halves of UTF-16 pairs, and the two that XML bars as non-characters.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_XLSX_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_SIGNED_QUANTITY = re.compile(r"[+-]\d[\d.,\s]*(?:[eE][+-]?\d+)?\s?(?:[^\W\d]|[°%·/²³])*")


def writable(text: str) -> str:
    """Safe in XML and on a terminal."""
    return _UNWRITABLE.sub("\ufffd", text)


def xlsx_text(text: str) -> str:
    """A spreadsheet reads _x0041_ as "A", unless the first underscore is itself written in that way."""
    return _XLSX_ESCAPE.sub("_x005F_", writable(text))


def dxf_text(text: str) -> str:
    """One line for a TEXT entity, in which a backslash, "%%" and a caret would each start a code."""
    line = writable(" ".join(text.split()))
    return line.replace("\\", "\\U+005C").replace("%%", "%%%%%%").replace("^", "^ ")


def pasted_cell(text: str) -> str:
    """One cell of a row on the clipboard. A number keeps its sign; nothing else may start as a formula does."""
    line = re.sub(r"[\t\n\r\u2028\u2029]", " ", writable(text))
    # A spreadsheet takes the quotes off a pasted cell, and then looks at what is inside.
    is_formula = line.lstrip().startswith(("=", "+", "-", "@", '"')) and not _SIGNED_QUANTITY.fullmatch(line)
    return "'" + line if is_formula else line
