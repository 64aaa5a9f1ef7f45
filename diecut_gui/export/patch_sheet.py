"""The patch at full size as PDF: on one page, or tiled behind a page with the overview. Pages are laid out in mm."""

import math
from pathlib import Path

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QFontMetricsF,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
)

from diecut_gui.drawing.rule_strokes import Stroke, stroke_pieces
from diecut_gui.export import pictures
from diecut_gui.export.flow import PageBlock, rich_text
from diecut_gui.widgets import markup, theme
from mechanics import InputError, Result
from mechanics.base.progress import Progress, unreported
from mechanics.base.text import Text, sentences, tr
from mechanics.formats.exports.patch_plan import FACE, PatchPlan, label_places
from mechanics.formats.exports.pressure_tables import zones_table
from mechanics.formats.exports.tiles import FOOT_MM, MARGIN_MM, OVERLAP_MM, Tile, tiling
from mechanics.make_ready.patch import HOW_TO_LAY

_PX = 96 / 25.4  # in a millimetre
_BAR_MM, _LEAST_WIDTH_MM, _LARGEST_PAGE_MM = 100, 190, 5080  # the last is the limit of PDF readers
_INK, _ZONE = theme.LIGHT.ink, theme.LIGHT.force
_DASHES = {"crease": (6.0, 4.0), "perforation": (2.0, 2.0)}


class _View:
    """Shows the plan from ``low`` to ``high``, with its top left corner at ``corner_mm`` on the page."""

    def __init__(self, painter: QPainter, low: complex, high: complex, corner_mm: complex, scale: float = 1) -> None:
        self.painter, self.low, self.high, self._px = painter, low, high, _PX * scale
        self._origin = corner_mm * _PX - complex(low.real, -high.imag) * self._px
        self._font = theme.font(max(9, round(4.5 * self._px)), bold=True)

    def at(self, place: complex) -> QPointF:
        on_page = self._origin + place.conjugate() * self._px
        return QPointF(on_page.real, on_page.imag)

    def box(self, low: complex, high: complex) -> QRectF:
        return QRectF(self.at(low), self.at(high)).normalized()

    def _label_size_mm(self, words: str) -> complex:
        metrics = QFontMetricsF(self._font)
        return complex(metrics.horizontalAdvance(words) + 6, metrics.height()) / self._px

    def label(self, place: complex, words: str, colour: str) -> None:
        self.painter.setFont(self._font)
        self.painter.setPen(QColor(colour))
        room = QRectF(self.at(place), self.at(place)).adjusted(-400, -20, 400, 20)
        self.painter.drawText(room, Qt.AlignmentFlag.AlignCenter, words)

    def paint(self, plan: PatchPlan) -> None:
        painter = self.painter
        painter.save()
        painter.setClipRect(self.box(self.low, self.high))
        for kind, ends in plan.lines.items():
            start, end = (self._origin + each.conjugate() * self._px for each in ends)
            stroke_pieces(painter, start, end, Stroke(Text("cutting rule"), _INK, 0.8, _DASHES.get(kind, ())))
        for zone in plan.patch.zones:
            painter.setPen(QPen(QColor(_ZONE), max(1, 0.6 * self._px)))
            painter.setBrush(theme.translucent(_ZONE, 14))
            painter.drawPolygon(QPolygonF([self.at(place) for place in zone.outline]))
        sizes_mm = [self._label_size_mm(words) for words in plan.labels]
        for index, place in label_places(plan.patch.zones, sizes_mm, self.low, self.high).items():
            self.label(place, plan.labels[index], _ZONE)
        painter.setPen(QPen(QColor(_INK), max(2, self._px)))
        painter.drawLine(self.at(plan.low + 2j), self.at(complex(plan.high.real, plan.low.imag + 2)))
        middle = (max(self.low.real, plan.low.real) + min(self.high.real, plan.high.real)) / 2
        self.label(complex(middle, plan.low.imag + 2 + 12 / self._px), tr("Front edge"), _INK)
        painter.restore()


def _paint_foot(painter: QPainter, plan: PatchPlan, top_mm: float, name: str) -> None:
    left, top = MARGIN_MM * _PX, top_mm * _PX
    painter.setPen(QPen(QColor(_INK), 1))
    painter.drawLine(QLineF(left, top + 20, left + _BAR_MM * _PX, top + 20))
    for tick_mm in range(0, _BAR_MM + 1, 10):
        painter.drawLine(QLineF(left + tick_mm * _PX, top + 13, left + tick_mm * _PX, top + 20))
    painter.setFont(theme.font(16, bold=True))
    painter.drawText(QPointF(left + (_BAR_MM + 6) * _PX, top + 22), name)
    painter.setFont(theme.font(10))
    scale = tr("Print at 100 %: this bar must be {length} mm long. The front is towards this foot.", length=_BAR_MM)
    how = HOW_TO_LAY if plan.patch.zones else None
    room = QRectF(left, top + 27, _LEAST_WIDTH_MM * _PX, FOOT_MM * _PX)
    painter.drawText(room, Qt.TextFlag.TextWordWrap, f"{scale}\n{sentences(FACE, plan.standing, how)}")


def _notes(plan: PatchPlan, width_mm: float, *more: Text) -> PageBlock:
    colours = theme.LIGHT
    return rich_text(
        markup.heading(tr("Patch for {name}", name=" ".join(plan.name[:80].split())), colours)
        + markup.titled_table(zones_table(plan.patch), colours)
        + markup.paragraph(sentences(*more, *plan.notes), _INK),
        width_mm * _PX,
    )


def _paint_notes(painter: QPainter, text: PageBlock, top_mm: float) -> None:
    painter.save()
    painter.translate(MARGIN_MM * _PX, top_mm * _PX)
    text.paint(painter)
    painter.restore()


def _set_page(writer: QPdfWriter, page_mm: complex) -> None:
    size = QSizeF(page_mm.real, page_mm.imag)
    writer.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())


def _whole(writer: QPdfWriter, plan: PatchPlan) -> None:
    size, text = plan.high - plan.low, _notes(plan, _LEAST_WIDTH_MM)
    foot_mm = MARGIN_MM + size.imag
    height_mm = math.ceil(foot_mm + FOOT_MM + text.height / _PX + MARGIN_MM)
    width_mm = math.ceil(max(size.real, _LEAST_WIDTH_MM) + 2 * MARGIN_MM)
    if max(width_mm, height_mm) > _LARGEST_PAGE_MM:
        raise InputError(Text("The patch is too large for one page of a PDF. Export it tiled, or as DXF."))
    _set_page(writer, complex(width_mm, height_mm))
    with QPainter(writer) as painter:
        _View(painter, plan.low, plan.high, MARGIN_MM * (1 + 1j)).paint(plan)
        _paint_foot(painter, plan, foot_mm, "")
        _paint_notes(painter, text, foot_mm + FOOT_MM)


def _paint_overview(painter: QPainter, plan: PatchPlan, tiles: list[Tile], page_mm: complex) -> None:
    joining = Text("The tiles on the next pages overlap by {overlap:mm}. Join them cross on cross.", overlap=OVERLAP_MM)
    width_mm, foot_mm = page_mm.real - 2 * MARGIN_MM, page_mm.imag - MARGIN_MM - FOOT_MM
    text = _notes(plan, width_mm, joining)
    top_mm = MARGIN_MM + text.height / _PX + 2
    low, high = complex(tiles[0].low.real, tiles[-1].low.imag), complex(tiles[-1].high.real, tiles[0].high.imag)
    scale = min(width_mm / (high - low).real, max(foot_mm - top_mm, 10) / (high - low).imag)
    view = _View(painter, low, high, complex(MARGIN_MM, top_mm), scale)
    _paint_notes(painter, text, MARGIN_MM)
    view.paint(plan)
    painter.setPen(QPen(QColor(theme.LIGHT.accent), 0.7))
    painter.setFont(theme.font(11, bold=True))
    for tile in tiles:
        box = view.box(tile.marks[0], tile.marks[-1])
        painter.drawRect(box)
        painter.drawText(box.adjusted(3, 1, 0, 0), Qt.AlignmentFlag.AlignLeft, tile.name)
    _paint_foot(painter, plan, foot_mm, tr("Overview, not to scale"))


def _paint_tile(painter: QPainter, plan: PatchPlan, tile: Tile) -> None:
    view = _View(painter, tile.low, tile.high, MARGIN_MM * (1 + 1j))
    view.paint(plan)
    painter.setPen(QPen(QColor(theme.LIGHT.accent), 0.7))
    painter.drawRect(view.box(tile.low, tile.high))
    for mark in tile.marks:
        painter.drawEllipse(view.at(mark), 3 * _PX, 3 * _PX)
        for arm in (6, 6j):
            painter.drawLine(view.at(mark - arm), view.at(mark + arm))
    _paint_foot(painter, plan, MARGIN_MM + (tile.high - tile.low).imag, tr("Tile {name}", name=tile.name))


def write_patch_pdf(path: Path, result: Result, paper: str = "whole", progress: Progress = unreported) -> None:
    """``paper`` is "whole", "a4" or "letter"."""
    plan, buffer = PatchPlan(result), pictures.memory_file()
    writer = QPdfWriter(buffer)
    writer.setResolution(96)
    writer.setTitle(plan.name)
    if paper == "whole":
        _whole(writer, plan)
    else:
        pages = tiling(plan.low, plan.high, paper)
        _set_page(writer, pages.page_mm)
        with QPainter(writer) as painter:
            _paint_overview(painter, plan, pages.tiles, pages.page_mm)
            for index, tile in enumerate(pages.tiles):
                progress(index / len(pages.tiles))
                writer.newPage()
                _paint_tile(painter, plan, tile)
    pictures.save_buffer(buffer, path)
