"""Lays the report out on A4 pages. Text stays text, and the pictures are vectors."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from diecut_gui.export import die_pages, pictures
from diecut_gui.export.method import method
from diecut_gui.export.request import DRAWING, Request
from diecut_gui.plots.speed_chart import key_html
from diecut_gui.widgets import markup, theme
from mechanics import __version__
from mechanics.analysis import summaries
from mechanics.base.progress import Progress
from mechanics.base.sheet import Sheet
from mechanics.base.text import tr
from mechanics.design import MECHANISMS
from mechanics.formats.exports.pressure_sheets import closed_sheet
from mechanics.stages.criterion import STATUS_LABELS, Check, worst_first
from mechanics.stages.outputs import PANELS
from mechanics.studies import vibration_sheets
from mechanics.studies.tilt_budget import tilt_budget
from mechanics.studies.vibration import vibration_study

_COLOURS = theme.LIGHT
_WIDTH, _HEIGHT = 680, 1000  # in pixels of 1/96 inch
_LEFT, _TOP = 60, 50
_TITLE_PX, _GAP_PX = 28, 8
_MOST_BANDS = 10  # with more, the vibration's page would not hold its plots
_SIGNS = {"pass": "✓", "warn": "!", "fail": "✗"}


@dataclass(frozen=True)
class _Part:
    """It starts a page: a title, pictures with their heights, then text. Only a part without pictures may run on."""

    title: str = ""
    pictures: tuple[tuple[Callable[[QPainter, QSize], None], int], ...] = ()
    html: str = ""


def _status(status: str, words: object) -> str:
    return f'<b style="color: {_COLOURS.status_colour(status)}">{_SIGNS[status]}&nbsp;{markup.plain(str(words))}</b>'


def _check_lines(check: Check, index: int) -> str:
    """A check that passes takes one line; any other has its finding and its cure under that."""
    cells = (
        f'<td width="17%">{_status(check.status, STATUS_LABELS[check.status])}</td>',
        f'<td width="38%"><b>{markup.plain(check.title)}</b></td>',
        f'<td width="30%" align="right">{markup.plain(check.gauge.text if check.gauge else "")}</td>',
        f'<td width="15%" align="right">{markup.plain(check.utilisation_text)}</td>',
    )
    lines = ["".join(cells)]
    if check.status != "pass":
        lines.append(f'<td></td><td colspan="3">{markup.plain(check.message)}</td>')
    return "".join(f'<tr bgcolor="{_COLOURS.paper if index % 2 else _COLOURS.window}">{line}</tr>' for line in lines)


def _front_page(request: Request) -> str:
    result, design = request.result, request.result.design
    header = "".join(
        f'<td align="{side}" style="color: {_COLOURS.muted}">{markup.plain(words)}</td>'
        for side, words in (("left", ""), ("left", ""), ("right", tr("Value / limit")), ("right", tr("Utilisation")))
    )
    checks = f"<tr>{header}</tr>" + "".join(
        _check_lines(check, index) for index, check in enumerate(worst_first(result.checks))
    )
    every = summaries.figures_sheet(result, request.baseline)
    rows = dict(zip(result.figures, every.rows, strict=True))
    headline = Sheet(tr("Headline figures"), every.header, [rows[key] for key in result.record.headline])
    lines = "".join(
        f"<td>{markup.plain(role)} ____________________</td>" for role in (tr("Calculated by"), tr("Checked by"))
    )
    return (
        f'<p style="font-size: 20px; margin: 0"><b>{markup.plain(design.name[:300])}</b></p>'
        + markup.paragraph(
            tr("{press}: drive calculation, {date}", press=MECHANISMS[design.mechanism], date=date.today()),
            _COLOURS.muted,
        )
        + f'<p style="font-size: 16px; margin-top: 10px; margin-bottom: 0">{_status(result.status, result.verdict)}</p>'
        + markup.paragraph(result.scope, _COLOURS.ink)
        + markup.heading(tr("Checks"), _COLOURS)
        + f'<table width="100%" cellspacing="0" cellpadding="2">{checks}</table>'
        + markup.sheet_html(headline, _COLOURS)
        + f'<table width="100%" style="margin-top: 36px"><tr>{lines}</tr></table>'
    )


def _in_two_columns(sheet: Sheet) -> str:
    half = (len(sheet.rows) + 1) // 2
    rows = [[*left, *right] for left, right in zip(sheet.rows[:half], [*sheet.rows[half:], ("", "")], strict=False)]
    return markup.sheet_html(Sheet(sheet.title, (), rows), _COLOURS, widths=(28, 22, 28, 22))


def _title(words: str) -> str:
    return f'<p style="font-size: 16px; margin-top: 0; margin-bottom: 4px"><b>{markup.plain(words)}</b></p>'


def _room_above(html: str, most_px: int) -> int:
    """For a picture that shares its page with this text."""
    text = laid_out(html)
    text.setTextWidth(_WIDTH)  # one endless page, to measure it
    return min(most_px, _HEIGHT - _TITLE_PX - _GAP_PX - 4 - round(text.size().height()))


def _vibration(request: Request) -> _Part:
    study = vibration_study(request.result.design)
    html = f'<p style="margin: 0">{key_html(study, _COLOURS)}</p>' + "".join(
        markup.sheet_html(sheet, _COLOURS, (40, 60)) for sheet in vibration_sheets.sheets(study, _MOST_BANDS)
    )

    def paint(painter: QPainter, size: QSize) -> None:
        pictures.paint_vibration(painter, study, size)

    return _Part(tr("Vibration against speed"), ((paint, _room_above(html, 520)),), html)


def _die(request: Request) -> list[_Part]:
    if not request.result.design.die.layout:
        return []
    title, (pressure, html) = tr("The die on the plate"), die_pages.map_with_answers(request.result)
    if pressure is None:
        return [_Part(html=_title(title) + html)]
    closed = pressure.closed(pressure.job_force_kn)
    html += markup.sheet_html(closed_sheet(closed), _COLOURS, (27, 73))
    plan = (partial(die_pages.paint_map, pressure, closed), _room_above(html, 500))
    return [_Part(title, (plan,), html), _Part(html=die_pages.make_ready_html(request.result, pressure))]


def _parts(request: Request) -> list[_Part]:
    def paint(view: str, painter: QPainter, size: QSize) -> None:
        pictures.paint_view(painter, request, view, size)

    result, baseline = request.result, request.baseline
    inputs = "".join(_in_two_columns(sheet) for sheet in summaries.input_sheets(result.design))
    closing = _title(tr("Method and assumptions")) + "".join(
        markup.paragraph(text, _COLOURS.ink) for text in method(result)
    )
    findings = Sheet(tr("What each check found"), (), [[check.title, check.fact] for check in result.checks])
    found = "".join(
        markup.sheet_html(sheet, _COLOURS, (25, 75)) for sheet in (findings, summaries.omissions_sheet(result))
    )
    figures = _in_two_columns(summaries.figures_sheet(result))
    drawing = (partial(paint, DRAWING), _room_above(figures, 620))
    panels = tuple((partial(paint, name), (_HEIGHT - _TITLE_PX) // len(PANELS)) for name in PANELS)
    if not result.design.is_as_drawn() or result.design.job.offset_mm:
        closing = markup.sheet_html(tilt_budget(result.design).sheet(), _COLOURS) + f"<p>&nbsp;</p>{closing}"
    if baseline:
        closing = (
            _title(tr("Against the baseline"))
            + markup.paragraph(
                tr("The baseline is drawn with thin, pale lines. Its verdict: {verdict}.", verdict=baseline.verdict),
                _COLOURS.ink,
            )
            + markup.sheet_html(summaries.differences_sheet(result.design, baseline.design), _COLOURS)
            + f"<p>&nbsp;</p>{closing}"
        )
    return [
        _Part(html=_front_page(request)),
        _Part(tr("The press at {angle:deg}", angle=request.angle_deg), (drawing,), figures),
        _Part(tr("Over one turn of the shaft"), panels),
        _vibration(request),
        *_die(request),
        _Part(html=found),
        _Part(html=_title(tr("Inputs")) + inputs),
        _Part(html=closing),
    ]


def laid_out(html: str) -> QTextDocument:
    document, font = QTextDocument(), QFont(theme.font(11))
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    document.setDefaultFont(font)
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    document.setHtml(html)
    document.setPageSize(QSizeF(_WIDTH, _HEIGHT))
    return document


def _paint_page(painter: QPainter, part: _Part, text: QTextDocument, page_of_part: int) -> None:
    painter.save()
    if part.title:
        painter.setFont(theme.font(16, bold=True))
        painter.setPen(QColor(_COLOURS.ink))
        painter.drawText(QPointF(0, 16), part.title)
        painter.translate(0, _TITLE_PX)
    for paint, height in part.pictures:
        painter.save()
        paint(painter, QSize(_WIDTH, height))
        painter.restore()
        painter.translate(0, height + _GAP_PX if part.html else height)
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette.setColor(QPalette.ColorRole.Text, QColor(_COLOURS.ink))
    context.clip = QRectF(0, page_of_part * _HEIGHT, _WIDTH, _HEIGHT)
    painter.translate(0, -page_of_part * _HEIGHT)
    painter.setClipRect(context.clip)
    text.documentLayout().draw(painter, context)
    painter.restore()


def _footer(painter: QPainter, name: str, page: int, pages: int) -> None:
    painter.setFont(theme.font(9))
    painter.setPen(QColor(_COLOURS.muted))
    line = QRectF(0, _HEIGHT + 16, _WIDTH, 14)
    painter.drawText(
        line,
        Qt.AlignmentFlag.AlignLeft,
        painter.fontMetrics().elidedText(" ".join(name.split()), Qt.TextElideMode.ElideRight, 400),
    )
    painter.drawText(
        line,
        Qt.AlignmentFlag.AlignRight,
        f"Diecut {__version__} · {tr('page {page} of {pages}', page=page, pages=pages)}",
    )


def save_report(request: Request, path: Path, progress: Progress) -> None:
    buffer, name = pictures.memory_file(), request.result.design.name
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(96)
    writer.setTitle(name)
    writer.setCreator(f"Diecut {__version__}")

    texts = [(part, laid_out(part.html)) for part in _parts(request)]
    pages = [(part, text, page) for part, text in texts for page in range(text.pageCount())]
    with QPainter(writer) as painter:
        painter.translate(_LEFT, _TOP)
        for index, (part, text, page) in enumerate(pages):
            progress(index / len(pages))
            if index:
                writer.newPage()
            _paint_page(painter, part, text, page)
            _footer(painter, name, index + 1, len(pages))
    pictures.save_buffer(buffer, path)
