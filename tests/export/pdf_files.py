"""Reads a PDF as it is printed. Places are x + iy in mm from the page's lower left corner."""

import re
import unicodedata
from dataclasses import dataclass

import numpy as np
import pypdf
from pypdf.generic import DecodedStreamObject, NameObject

MM_PER_POINT = 25.4 / 72


def _in_whole_runs(page):
    """Qt places each letter on its own, and pypdf reads a run of them many times sooner."""
    return re.sub(rb"> Tj\n[\d.]+ 0 Td <", b"", page.get_contents().get_data())


def _with_content(page, content):
    stream, copy = DecodedStreamObject(), pypdf.PageObject(page.pdf)
    stream.set_data(content)
    copy.update({**page, NameObject("/Contents"): stream})
    return copy


def _plain(text):
    return " ".join(unicodedata.normalize("NFKC", text).split())


def words_on(page):
    """Only the page's text is parsed, since its curves would take pypdf ten times as long."""
    texts = re.findall(rb"^BT$.*?^ET$", _in_whole_runs(page), re.M | re.S)
    next_line = rb"\g<0> 0 -99 Td "  # each run is a line of its own, or pypdf would join neighbouring cells
    lines = (re.sub(rb"\bTm\n", next_line, text) if index % 2 else text for index, text in enumerate(texts))
    return _plain(_with_content(page, b"\n".join(lines)).extract_text())


def pages_of(path):
    return [words_on(page) for page in pypdf.PdfReader(path).pages]


def missing(text, *phrases):
    """Spaces are ignored, since a line may break anywhere."""
    squeezed = _plain(text).replace(" ", "")
    return [phrase for phrase in phrases if _plain(phrase).replace(" ", "") not in squeezed]


@dataclass(frozen=True)
class Line:
    corners: np.ndarray
    width_mm: float
    dashes: tuple


class Printed:
    """A page's stroked lines, and its runs of text with the place where each begins."""

    def __init__(self, page):
        self.lines, self.texts = [], []
        self._paths, self._width, self._dashes = [], 1.0, ()
        _with_content(page, _in_whole_runs(page)).extract_text(
            visitor_operand_before=self._draw, visitor_text=self._write
        )

    @staticmethod
    def _place(matrix, x, y):
        a, b, c, d, e, f = matrix
        return complex(a * x + c * y + e, b * x + d * y + f) * MM_PER_POINT

    def _draw(self, operator, operands, matrix, _text_matrix):
        if operator == b"m":
            self._paths.append([])
        if operator in (b"m", b"l"):
            self._paths[-1].append(self._place(matrix, *map(float, operands)))
        elif operator == b"w":
            self._width = float(operands[0])
        elif operator == b"d":
            self._dashes = tuple(map(float, operands[0]))
        elif operator in (b"S", b"B", b"B*"):
            width_mm = self._width * abs(matrix[0]) * MM_PER_POINT
            self.lines += [Line(np.array(path), width_mm, self._dashes) for path in self._paths]
        if operator in (b"S", b"B", b"B*", b"n", b"f", b"f*"):
            self._paths = []

    def _write(self, text, matrix, text_matrix, *_font):
        if text.strip():
            self.texts.append((_plain(text), self._place(matrix, *text_matrix[4:])))

    def place_of(self, words):
        (place,) = (place for text, place in self.texts if text == words)
        return place

    def shift_of(self, corners):
        """From the page to the coordinates of ``corners``, which must be drawn full size, unturned and unmirrored."""
        alike = (line.corners for line in self.lines if len(line.corners) == len(corners))
        return next(corners[0] - drawn[0] for drawn in alike if abs(np.diff(drawn - corners)).max() < 0.02)
