"""The sheets of an xlsx or xls workbook, as rows of cells. Formulas give their saved values, and nothing is run."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from mechanics.base.errors import InputError
from mechanics.base.numbers import tidy_cell
from mechanics.base.progress import CancelledError, stop_if_cancelled
from mechanics.base.text import Text
from mechanics.formats.measured.cells import workbook_number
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

MOST_SHEETS = 100
MOST_UNPACKED_MB = 100
MOST_PARTS = 2000
MOST_XML_TAGS = 5_000_000
MOST_XML_DEPTH = 64
_MOST_TAGS_IN_OTHER_PARTS = 300_000  # styles and the like, which openpyxl holds whole
_ROWS_OF_A_SHEET = 2**20
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BARE_XLS = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")  # as old rigs write it
WORKBOOK_STARTS = (_ZIP, _COMPOUND_FILE, *_BARE_XLS)
Worksheet = tuple[str, Iterable[Sequence[object]]]


def _check_limit(amount: float, most: int, what: Text) -> None:
    if amount > most:
        raise InputError(Text("The workbook is past the limit of {most} {what}.", most=most, what=what))


def _xml_depth(xml: bytes) -> int:
    codes = np.frombuffer(xml + b" ", np.uint8)
    starts = np.flatnonzero(codes == ord("<"))
    after = codes[starts + 1]
    steps = np.where(after == ord("/"), -1, np.isin(after, list(b"?!"), invert=True))
    ends = np.flatnonzero(codes == ord(">"))
    closed_at_once = ends[codes[ends - 1] == ord("/")]
    return int((np.cumsum(steps) - np.searchsorted(closed_at_once, starts)).max(initial=0))


def _check_package(data: bytes) -> None:
    """Counts in the raw XML, so that a workbook past a limit is refused before the slow parse."""
    package = zipfile.ZipFile(io.BytesIO(data))
    parts = package.infolist()
    if "content.xml" in package.namelist() or "xl/workbook.bin" in package.namelist():
        raise InputError(Text("Workbooks in ods or xlsb are not read. Save it as xlsx or CSV."))
    _check_limit(len(parts), MOST_PARTS, Text("parts"))
    _check_limit(sum(part.file_size for part in parts) / 2**20, MOST_UNPACKED_MB, Text("MB when unpacked"))
    tags = 0
    for part in (part for part in parts if part.filename.lower().endswith((".xml", ".rels"))):
        with package.open(part) as file:
            xml = file.read(part.file_size)
        if b"<!ENTITY" in xml:
            raise not_a_table(Text("it defines XML entities"))
        own_tags = max(xml.count(b"<"), xml.count(b">"))
        tags += own_tags
        _check_limit(tags, MOST_XML_TAGS, Text("XML tags"))
        if part.filename.endswith(("styles.xml", "workbook.xml", ".rels", "].xml")):
            _check_limit(own_tags, _MOST_TAGS_IN_OTHER_PARTS, Text("XML tags outside its sheets"))
        _check_limit(_xml_depth(xml), MOST_XML_DEPTH, Text("levels of XML"))
        if min(xml.count(b"</row>"), xml.count(b"</v>") + xml.count(b"</is>")) > MOST_ROWS:
            raise InputError(TOO_MANY_ROWS)


def _xlsx_sheets(data: bytes) -> Iterator[Worksheet]:
    _check_package(data)
    import openpyxl

    sheets = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets
    _check_limit(len(sheets), MOST_SHEETS, Text("sheets"))
    for sheet in sheets:
        sheet.reset_dimensions()  # the size that a sheet declares is often wrong
        yield sheet.title, sheet.iter_rows(min_row=1, min_col=1, max_col=MOST_COLUMNS + 1, values_only=True)


def _check_short_streams(data: bytes) -> None:
    """xlrd would follow a damaged chain of short sectors round and round."""
    from xlrd.compdoc import CompDoc

    document = CompDoc(data, logfile=io.StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise not_a_table(Text("its sectors form a loop"))
                seen.add(sector)
                sector = document.SSAT[sector]


def _xls_value(cell: Any) -> object:
    """A date, a truth value and an error are stored as numbers, but measure nothing."""
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return f"date {cell.value:g}"
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def _xls_sheets(data: bytes) -> Iterator[Worksheet]:
    import xlrd

    if data.startswith(_COMPOUND_FILE):
        _check_short_streams(data)
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True)
    _check_limit(book.nsheets, MOST_SHEETS, Text("sheets"))
    cells = 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        cells += sum(map(sheet.row_len, range(sheet.nrows)))
        if cells > MOST_CELLS:
            raise InputError(TOO_MANY_CELLS)
        yield sheet.name, ([_xls_value(cell) for cell in row[: MOST_COLUMNS + 1]] for row in sheet.get_rows())


def _cell(value: object) -> str:
    if isinstance(value, float):
        return workbook_number(value)
    return tidy_cell(" ".join(str(value).split()))


def _filled_rows(rows: Iterable[Sequence[object]]) -> Iterator[Row]:
    empty_row = None
    for line, values in enumerate(islice(rows, _ROWS_OF_A_SHEET + 1), 1):
        if line > _ROWS_OF_A_SHEET:
            raise InputError(TOO_MANY_ROWS)
        if values is empty_row:  # openpyxl gives this one object for every row that the file skips
            continue
        filled = len(values) - values.count(None)
        if not filled:
            empty_row = values
            continue
        width = filled
        if None in values[:width]:
            width = next(at for at in range(len(values), 0, -1) if values[at - 1] is not None)
        yield line, ["" if value is None else _cell(value) for value in values[:width]]


def workbook_grids(data: bytes) -> list[Grid]:
    grids, rows_in_all, cells_in_all = [], 0, 0
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which are not read
            for name, values in _xlsx_sheets(data) if data.startswith(_ZIP) else _xls_sheets(data):
                rows = []
                for row in _filled_rows(values):
                    stop_if_cancelled()
                    rows.append(row)
                    rows_in_all += 1
                    cells_in_all += len(row[1])
                    if rows_in_all > MOST_ROWS or cells_in_all > MOST_CELLS:
                        raise InputError(TOO_MANY_ROWS if rows_in_all > MOST_ROWS else TOO_MANY_CELLS)
                grids.append(Grid(rows, name))
    except (InputError, CancelledError, ImportError):
        raise
    except Exception as error:  # both libraries report damage by many kinds of error
        raise not_a_table(
            Text("the workbook is damaged or has a password ({cause})", cause=str(error)[:120])
        ) from error
    return grids
