"""Results as tables for spreadsheets."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from mechanics.base.arrays import Array, rows_of
from mechanics.base.writing import write_bytes
from mechanics.formats.exports.gaps import with_gaps

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _cell(value: Any, decimal_comma: bool) -> str:
    if isinstance(value, str):
        return "'" + value if value.startswith(_FORMULA_STARTS) else value
    if value is None or value != value:
        return ""
    text = f"{value:z.10g}"
    return text.replace(".", ",") if decimal_comma else text


def csv_text(header: Sequence[str], rows: Iterable[Sequence[Any]], *, decimal_comma: bool = False) -> str:
    """Commas and points, or semicolons and decimal commas, which is what Excel expects where that is the custom."""
    out = io.StringIO()
    writer = csv.writer(out, delimiter=";" if decimal_comma else ",", lineterminator="\n")
    writer.writerow(header)
    writer.writerows([_cell(value, decimal_comma) for value in row] for row in rows)
    return out.getvalue()


def columns_csv(columns: Mapping[str, Array], *, decimal_comma: bool = False) -> str:
    return csv_text(list(columns), rows_of(with_gaps(columns)), decimal_comma=decimal_comma)


def write_table(columns: Mapping[str, Array], path: Path, *, decimal_comma: bool = False) -> None:
    """As xlsx or as CSV, by the file's ending."""
    if path.suffix.lower() == ".xlsx":
        from mechanics.formats.exports.workbook import write_columns

        write_columns(columns, path)
    else:
        write_bytes(path, columns_csv(columns, decimal_comma=decimal_comma).encode("utf-8"))
