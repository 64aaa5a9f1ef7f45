"""Opens a die layout of any format. A reader that needs a library is imported only for a file of its format."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from mechanics.base.errors import InputError, about_file
from mechanics.base.progress import Progress, unreported
from mechanics.base.reading import decode, read_bytes
from mechanics.base.text import Text
from mechanics.formats.layouts.cf2 import read_cf2
from mechanics.formats.layouts.ddes2 import read_ddes2
from mechanics.formats.layouts.hpgl import read_hpgl
from mechanics.formats.layouts.unread_formats import refusal_by_content, refusal_by_ending
from mechanics.layout.geometry import MOST_GROUPS, refuse_kinds_beyond
from mechanics.layout.reading import Layout

MOST_MB = 100
_HEAD_BYTES = 4000
_FORMAT_BY_ENDING = {
    ".dxf": "dxf", ".cf2": "cf2", ".cff2": "cf2", ".dds": "ddes2", ".dd2": "ddes2", ".ddes": "ddes2",
    ".ddes2": "ddes2", ".svg": "svg", ".svgz": "svg", ".pdf": "pdf", ".ai": "pdf",
    ".hpgl": "hpgl", ".hpg": "hpgl", ".hgl": "hpgl", ".plt": "hpgl",
}  # fmt: skip
LAYOUT_ENDINGS: tuple[str, ...] = tuple(_FORMAT_BY_ENDING)
# Sought in this order, in the file's head in capitals.
_MARKS = {
    "pdf": rb"\A\s*%PDF-",
    "svg": rb"(?s)\A\s*(?=<)(?!<HTML|<!DOCTYPE HTML).*<(\w+:|!DOCTYPE )?SVG[\s>]",
    "dxf": rb"AUTOCAD BINARY DXF|^[ \t]*0\s+SECTION",
    "ddes2": rb"\A(\s*\\.*\n)*\s*DDES",
    "cf2": rb"\$BOF|^[ \t]*MAIN\b(?s:.*)^[ \t]*[LAC][ \t]*,",
    "hpgl": rb"\A(\x1b[^\x1b]{1,20}?|[\s;]){0,20}(IN|DF|BP|SP\d*)\s*;(?s:.*)\bP[UDA][\s\d;-]",
}


def _format_of(head: bytes, path: Path) -> str:
    """The content decides the format; the ending only where the content is too damaged to tell."""
    plain = head[:_HEAD_BYTES].replace(b"\0", b"").replace(b"\r", b"\n").lstrip(b"\xef\xbb\xbf\xff\xfe").upper()
    marked = (name for name, mark in _MARKS.items() if re.search(mark, plain, re.MULTILINE))
    return next(marked, _FORMAT_BY_ENDING.get(path.suffix.lower(), ""))


def is_layout(path: Path) -> bool:
    """Whether ``read_layout`` is the reader to try. It never raises."""
    head = b""
    try:
        if path.is_file():  # opening a pipe would wait, and use up its content
            with path.open("rb") as file:
                head = file.read(_HEAD_BYTES)
    except (OSError, ValueError):
        pass
    return bool(_format_of(head, path) or refusal_by_content(head) or refusal_by_ending(path))


def _read(data: bytes, path: Path, progress: Progress, page: int | None) -> Layout:
    file_format = _format_of(data, path)
    if refusal := refusal_by_content(data[:_HEAD_BYTES]) or (not file_format and refusal_by_ending(path)):
        raise InputError(refusal)
    if file_format == "pdf":
        from mechanics.formats.layouts.pdf import read_pdf

        return read_pdf(data, path.name, progress, page)
    if page not in (None, 1):
        raise InputError(Text("There is no page {page}: the file has {pages}.", page=page, pages=1))
    if file_format == "dxf":
        from mechanics.formats.layouts.dxf import read_dxf

        return read_dxf(data, path, progress)
    if file_format == "svg":
        from mechanics.formats.layouts.svg import read_svg

        return read_svg(data, path, progress)
    if file_format == "ddes2":
        return read_ddes2(decode(data, path), path.name, progress)
    if file_format == "cf2":
        return read_cf2(decode(data, path), path.name, progress)
    if file_format == "hpgl":
        return read_hpgl(decode(data, path), path.name, progress)
    raise InputError(Text("This is neither a DXF nor a CF2, DDES2, HPGL, SVG or PDF layout."))


def read_layout(path: Path, progress: Progress = unreported, *, page: int | None = None) -> Layout:
    """Pages count from 1. With none given, a PDF's likeliest page is read."""
    data = read_bytes(path, MOST_MB)
    with about_file(path):
        layout = _read(data, path, progress, page)
        pieces = layout.pieces.where(np.abs(layout.pieces.end - layout.pieces.start) > 1e-9)
        if not len(pieces):
            raise InputError(Text("The layout has no lines or arcs."))
        used, group = np.unique(pieces.group, return_inverse=True)
        refuse_kinds_beyond(len(used), MOST_GROUPS)
    return replace(layout, pieces=replace(pieces, group=group), groups=tuple(layout.groups[index] for index in used))
