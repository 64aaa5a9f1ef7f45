"""Die layouts from vector PDF, and from Illustrator files that hold one."""

import io
import logging
from dataclasses import replace
from typing import Any

import numpy as np
import pypdf
from pypdf.errors import DependencyError, FileNotDecryptedError, LimitReachedError

from mechanics.base.errors import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.text import Text, sentences
from mechanics.design.blank import KINDS
from mechanics.formats.layouts.pdf_inks import Layers
from mechanics.formats.layouts.pdf_page import page_strokes
from mechanics.formats.layouts.pdf_streams import Contents, damaged
from mechanics.layout.kinds import classified
from mechanics.layout.reading import Layout

MOST_PAGES, MOST_OBJECTS = 200, 200_000
_SLOWLY_UNPACKED_BYTES = 2 * 2**20  # what pypdf unpacks byte by byte
_PYPDF_SETTINGS: dict[str, Any] = {
    "zlib_maximum_output_length": 2 * _SLOWLY_UNPACKED_BYTES,
    "zlib_maximum_recovery_input_length": 100_000,
    "lzw_maximum_output_length": _SLOWLY_UNPACKED_BYTES,
    "run_length_maximum_output_length": _SLOWLY_UNPACKED_BYTES,
    "brotli_maximum_output_length": 10 * _SLOWLY_UNPACKED_BYTES,
    "ascii85_maximum_output_length": 2 * _SLOWLY_UNPACKED_BYTES,
    "page_tree_maximum_entries": 10 * MOST_PAGES,
    "disable_legacy_handling": True,
    "jbig2dec_binary": None,  # no other program is run
}
logging.getLogger("pypdf").addHandler(logging.NullHandler())  # its remarks on a file are not for our standard error


def _likelihood(layout: Layout) -> tuple[int, int, float]:
    """A dieline names its rule, has several kinds of it, and has more line than a cover sheet."""
    rule = [group for group in layout.groups if group.kind in KINDS]
    counts = np.array([group.kind != "ignore" for group in layout.groups])[layout.pieces.group]
    return (
        len({group.kind for group in rule if not group.guessed}),
        len({group.kind for group in rule}),
        float(layout.pieces.length[counts].sum()),
    )


def _page_numbers(pages: int, page: int | None) -> list[int]:
    if pages > MOST_PAGES:
        raise InputError(Text("The PDF has more than {most} pages, which is the limit.", most=MOST_PAGES))
    if not 1 <= (1 if page is None else page) <= pages:
        raise InputError(
            Text("There is no page {page}: the file has {pages}.", page=1 if page is None else page, pages=pages)
        )
    return [page] if page else list(range(1, pages + 1))


def _read(data: bytes, name: str, progress: Progress, page: int | None) -> Layout:
    document = pypdf.PdfReader(
        io.BytesIO(data), xref_stream_maximum_entries=MOST_OBJECTS, xref_rebuild_maximum_entries=MOST_OBJECTS
    )
    pages, contents, layers = len(document.pages), Contents(), Layers(document.root_object)
    measured = {number: contents.of_page(document.pages[number - 1]) for number in _page_numbers(pages, page)}
    layouts, causes, in_white = [], [], set()
    for done, (number, content) in enumerate(measured.items()):

        def report(share: float, done: int = done) -> None:
            progress(0.9 * (done + share) / len(measured))

        report(0)
        strokes = page_strokes(document.pages[number - 1], content, layers, report)
        pieces, styles = strokes.finished()
        if len(pieces):
            layout = classified(name, pieces, styles, "mm", list(strokes.notices.values()))
            layouts.append(replace(layout, page=number, pages=pages))
            if all(style.is_white or style.hidden for style in styles):  # as lines on printed artwork are
                in_white.add(number)
        else:
            causes.append(strokes.why_no_rule())
    if not layouts:
        hint = Text("Illustrator must save it with “Create PDF Compatible File” ticked.")
        raise InputError(sentences(causes[0], hint if name.lower().endswith(".ai") else None))
    best = max(layouts, key=lambda layout: (layout.page not in in_white, _likelihood(layout)))
    if len(measured) == 1:
        return best
    chosen = Text(
        "Page {page} of {pages} is read, as the likeliest dieline. Pages with lines: {others}.",
        page=best.page,
        pages=pages,
        others=", ".join(str(layout.page) for layout in layouts),
    )
    return replace(best, notices=(chosen, *best.notices))


def read_pdf(data: bytes, name: str, progress: Progress, page: int | None) -> Layout:
    if b"%PDF-" not in data[:1024]:
        raise InputError(Text("This is not a PDF. Save a PostScript or old Illustrator file as PDF or SVG first."))
    if b"%%EOF" not in data.rstrip(b"\0 \r\n")[-1024:]:  # pypdf would fall back on an earlier revision
        raise InputError(Text("The file ends too soon; it may have been cut short."))
    try:
        with pypdf.apply_configuration(**_PYPDF_SETTINGS):
            return _read(data, name, progress, page)
    except (InputError, CancelledError):
        raise
    except LimitReachedError as error:
        raise InputError(
            Text("The PDF's structure is past a limit of size: {cause}", cause=str(error)[:200])
        ) from error
    except Exception as error:  # pypdf reports a damaged structure by many kinds of error
        if isinstance(error, FileNotDecryptedError | DependencyError) and b"/Encrypt" in data:
            raise InputError(Text("The PDF is encrypted. Save a copy without a password or protection.")) from error
        raise damaged(f"{type(error).__name__}: {error}") from error
