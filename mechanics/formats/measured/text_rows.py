"""Splits a text file into rows of cells, finding its delimiter."""

import csv
import re
from collections.abc import Iterator

from mechanics.base.errors import InputError
from mechanics.base.numbers import cell_number, tidy_cell
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text
from mechanics.formats.measured.cells import is_number, number_and_unit
from mechanics.formats.measured.rows import (
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_ROWS,
    TOO_MANY_CELLS,
    TOO_MANY_ROWS,
    Grid,
    Row,
    not_a_table,
)
from mechanics.formats.measured.words import is_unit

_DELIMITERS = "\t;| ,"
_MOST_LINES_IN_A_CELL = 10
_SAMPLE_LINES = 150
_SAMPLE_CHARACTERS = 500
# A row as programs print it: (a b), [a, b], or the first or last of a list of them.
_BRACKETED_ROW = re.compile(r"(?:[\w ]{1,40}=)?\s*+(?:[(\[{]\s*+)++([-+.\d][^()\[\]{}]*+)[)\]}][\s)\]},;]*")
_EAST_ASIAN_DELIMITERS = str.maketrans("，；\u3000", ",; ")
_COMMENT_MARKS = ("#", "//")


def _joined_with_units(words: list[str]) -> list[str]:
    """Where spaces part the cells, a unit still belongs to the number or name before it."""
    if all(is_unit(word) or word[:1] in "([#" for word in words):
        return words
    cells: list[str] = []
    for word in words:
        if cells and cells[-1] not in _COMMENT_MARKS and (is_unit(word) or word.startswith(("(", "["))):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return cells


def _spaced_cells(line: str) -> list[str]:
    words = line.split(None, 2 * MOST_COLUMNS)
    if "  " in line.strip("# ") and not any(map(is_number, words)):  # aligned headings, which may be several words each
        return re.split(r"\s{2,}", line.strip(), maxsplit=MOST_COLUMNS)
    return _joined_with_units(words)


def _cells(line: str, delimiter: str) -> list[str]:
    if '"' in line:
        quoted = line.strip() if delimiter == " " else line
        cells = next(csv.reader([quoted], delimiter=delimiter, skipinitialspace=True))
        if delimiter == " " and not quoted.startswith('"'):
            cells = _joined_with_units(cells)
    else:
        cells = _spaced_cells(line) if delimiter == " " else line.split(delimiter, MOST_COLUMNS)
    # Spreadsheets keep a number as text by writing '1.5 or ="1.5".
    return [tidy_cell(cell[2:-1] if cell.startswith('="') else cell.strip("'")) for cell in cells[: MOST_COLUMNS + 1]]


def _records(lines: list[str], delimiter: str) -> Iterator[tuple[int, str]]:
    """Each with its first line. A quoted cell may span lines; a quote that is never closed takes no line with it."""
    mark = re.escape(delimiter)
    opens, closes = re.compile(rf'(^|{mark}) ?"([^"]|"")*+$'), re.compile(rf'([^"]|"")*+"({mark}|\s*$)')
    index = 0
    while index < len(lines):
        stop_if_cancelled()
        first, record = index, lines[index]
        index += 1
        if record.count('"') % 2 and opens.search(record[-_SAMPLE_CHARACTERS:]):
            is_inside_quotes = True
            for last in range(index, min(index + _MOST_LINES_IN_A_CELL, len(lines))):
                if lines[last].count('"') % 2:
                    is_inside_quotes = False
                    if closes.match(lines[last]):
                        record, index = " ".join(lines[first : last + 1]), last + 1
                    break
            if is_inside_quotes:
                record = record.replace('"', "")
        yield first + 1, record


def _is_well_formed(cell: str) -> bool:
    number = number_and_unit(cell)[0]
    return bool(number) and any(cell_number(number, mark) is not None for mark in ".,")


def _is_row(line: str, delimiter: str) -> bool:
    cells = _cells(line, delimiter)
    others = [cell for cell in cells if not _is_well_formed(cell)]
    # Spaces also stand between the words of a remark, in a row whose cells commas part.
    is_parted_by_commas = delimiter == " " and any(cell.count(",") > 1 for cell in others)
    return len(cells) - len(others) >= 2 and not is_parted_by_commas


def _delimiter(lines: list[str]) -> str:
    filled = [line for line in lines if line.strip()]
    sample = [line[:_SAMPLE_CHARACTERS] for line in filled[:: 1 + len(filled) // _SAMPLE_LINES]]
    scores = {delimiter: sum(_is_row(line, delimiter) for line in sample) for delimiter in _DELIMITERS}
    # A comma may be a decimal mark, so any other delimiter that does nearly as well comes first. So does a tab or a
    # semicolon that stands in nearly every line, even if many of its rows are damaged.
    for delimiter in "\t;":
        if scores[delimiter] and sum(delimiter in line for line in sample) >= 0.8 * len(sample):
            return delimiter
    return next(delimiter for delimiter, score in scores.items() if score >= 0.8 * max(scores.values()))


def text_grid(text: str) -> Grid:
    if text.count("\n") > MOST_ROWS:
        raise InputError(TOO_MANY_ROWS)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text[:200], re.IGNORECASE):
        raise InputError(Text("This is a web page or XML, not a table. Save it as xlsx or CSV."))
    lines = (text if text.isascii() else text.translate(_EAST_ASIAN_DELIMITERS)).split("\n")
    brackets = [_BRACKETED_ROW.fullmatch(line) if len(line) < _SAMPLE_CHARACTERS else None for line in lines]
    is_bracketed = 2 * sum(map(bool, brackets)) > sum(map(bool, lines))
    if is_bracketed:
        lines = [match[1] if match else line for line, match in zip(lines, brackets, strict=True)]
    try:
        delimiter = _delimiter(lines)
        if sum(len(line.split(delimiter.strip(" ") or None, MOST_COLUMNS)) for line in lines) > MOST_CELLS:
            raise InputError(TOO_MANY_CELLS)
        rows: list[Row] = [(line, _cells(record, delimiter)) for line, record in _records(lines, delimiter)]
    except csv.Error as error:
        raise not_a_table(error) from error
    return Grid(rows, delimiter=delimiter, prefers_point=is_bracketed or delimiter == ",")
