"""The report's sections, on A4 pages. Text stays text, and the pictures are vectors."""

from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from PySide6.QtCore import QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from diecut_gui.drawing.viewpoint import FRONT, OBLIQUE, Viewpoint
from diecut_gui.export import die_pages, dimensions, flow, pictures
from diecut_gui.export.flow import COLOURS, HEIGHT, WIDTH, PageBlock
from diecut_gui.export.front_page import front_page, one_line
from diecut_gui.export.method import method
from diecut_gui.export.request import DRAWING, Request
from diecut_gui.plots.heading import MOST_QUANTITIES, TITLE_PX
from diecut_gui.plots.speed_chart import key_html
from diecut_gui.widgets import theme
from mechanics import Result, __version__
from mechanics.analysis import summaries
from mechanics.base.progress import Progress
from mechanics.base.table import Table
from mechanics.base.text import Text, sentences, tr, unit_symbol
from mechanics.checks.criterion import worst_first
from mechanics.formats.exports.dimensioned import sketch_of
from mechanics.stages.outputs import PANELS
from mechanics.studies.level.tilt_budget import tilt_budget
from mechanics.studies.vibration import tables as vibration_tables
from mechanics.studies.vibration.speeds import Vibration, vibration_study

_LEFT, _TOP = 60, 50
_PRESS_PX, _SKETCH_PX, _STRIP_PX, _VIBRATION_PX = 440, 420, 112, 190
_MOST_BANDS = 10
_UNMEASURABLE_MM = 0.0005


def _view(request: Request, view: str, height: int) -> PageBlock:
    def paint(painter: QPainter, size: QSize) -> None:
        pictures.paint_view(painter, request, view, size)

    return flow.picture(paint, height)


def _press(request: Request) -> list[PageBlock]:
    """The cut is seen obliquely, with all four supports. A worse skew elsewhere is the linkage's, seen from the front."""
    result = request.result
    cut_deg, worst_deg = result.top_angle_deg, result.worst_skew_angle_deg
    at_cut_mm, worst_mm = (
        result.larger_loaded_skew_mm[result.step_at(angle_deg)] for angle_deg in (cut_deg, worst_deg)
    )

    def shown(title: str, angle_deg: float, viewpoint: Viewpoint, *notes: PageBlock) -> list[PageBlock]:
        picture = _view(replace(request, angle_deg=angle_deg, viewpoint=viewpoint), DRAWING, _PRESS_PX)
        return flow.together(flow.title(title), *notes, picture)

    at_cut = tr("The press at the cut, {angle:deg}", angle=cut_deg)
    if worst_mm < _UNMEASURABLE_MM:
        return shown(at_cut, cut_deg, OBLIQUE, flow.paragraph(tr("The plate has no skew at any angle.")))
    if worst_mm - at_cut_mm < _UNMEASURABLE_MM:
        words = tr("Its worst loaded skew, {skew:mm}, is also at this angle.", skew=worst_mm)
        return shown(at_cut, cut_deg, OBLIQUE, flow.paragraph(words))
    at_worst = tr("The press at its worst loaded skew, {skew:mm} at {angle:deg}", skew=worst_mm, angle=worst_deg)
    return shown(at_cut, cut_deg, OBLIQUE) + shown(at_worst, worst_deg, FRONT)


def _dimensions(result: Result) -> list[PageBlock]:
    sketch = sketch_of(result.design)
    basis = Text("The sizes are nominal, without errors or wear.")
    return flow.together(
        flow.title(tr("Dimensions, {unit}", unit=unit_symbol("mm"))),
        flow.picture(partial(dimensions.paint_sketch, sketch), dimensions.height_px(sketch, WIDTH, _SKETCH_PX)),
        flow.paragraph(sentences(basis, *sketch.notes), COLOURS.muted),
    )


def _plots(request: Request) -> list[PageBlock]:
    """A strip for each usual quantity, whatever the window is switched to, and for each that the user has added."""
    blocks = [flow.title(tr("Over one turn of the shaft"))]
    for name in PANELS:
        offered = [channel for channel in request.result.record.channels if channel.panel == name]
        channels = [channel for channel in offered if channel.shown or channel.key in request.channels]
        axes = list(dict.fromkeys(channel.axis for channel in channels))
        if not request.result.elastic_fault:  # the checks use the twisting shaft's loads too
            channels += [channel for channel in offered if channel.is_elastic and channel not in channels]
        for first in range(0, len(axes), MOST_QUANTITIES):
            its_axes = axes[first : first + MOST_QUANTITIES]
            keys = [channel.key for channel in channels if channel.axis in its_axes]
            blocks.append(_view(replace(request, channels=keys), name, TITLE_PX + _STRIP_PX * len(its_axes)))
    return blocks


@lru_cache(maxsize=1)  # the slowest part, and the same in every language and unit
def _vibration_study(result: Result) -> Vibration:
    return vibration_study(result.design)


def _vibration(result: Result) -> list[PageBlock]:
    study = _vibration_study(result)

    def paint(painter: QPainter, size: QSize) -> None:
        pictures.paint_vibration(painter, study, size)

    plots = flow.picture(paint, 40 + _VIBRATION_PX * (2 if study.responses[0].has_rollers else 1))
    blocks = flow.together(flow.title(tr("Vibration against speed")), plots, flow.rich_text(key_html(study, COLOURS)))
    return blocks + [block for table in vibration_tables.summary(study, _MOST_BANDS) for block in flow.table(table)]


def _findings(result: Result) -> list[PageBlock]:
    found = Table(tr("What each check found"), (), [[check.title, check.text] for check in worst_first(result.checks)])
    blocks = [flow.title(tr("Checks"))]
    return blocks + flow.table(found, (25, 75)) + flow.table(summaries.omissions_table(result), (25, 75))


def _figures(result: Result) -> list[PageBlock]:
    blocks = [flow.title(tr("Figures")), *flow.two_abreast(replace(summaries.figures_table(result), title=""), 29)]
    design = result.design
    if not design.is_as_drawn() or any(
        (design.job.offset_mm, design.job.offset_back_mm, *design.plate.corner_errors_mm)
    ):
        blocks += flow.table(tilt_budget(result.design).table())
    return blocks


def _against(result: Result, baseline: Result) -> list[PageBlock]:
    every = summaries.figures_table(result, baseline)
    rows = dict(zip(result.figures, every.rows, strict=True))
    headline = Table(tr("Headline figures"), every.header, [rows[key] for key in result.record.reported_figures])
    words = tr("The baseline is drawn with thin, pale lines. Its verdict: {verdict}.", verdict=baseline.verdict)
    return [
        flow.title(tr("Against the baseline")),
        replace(flow.paragraph(words), holds_next=True),
        *flow.table(headline, (34, 25, 25, 16)),
        *flow.table(summaries.differences_table(result.design, baseline.design), (50, 25, 25)),
    ]


def _inputs_and_method(result: Result) -> list[PageBlock]:
    return [
        flow.title(tr("Inputs")),
        *(block for table in summaries.input_tables(result.design) for block in flow.two_abreast(table)),
        *flow.together(flow.title(tr("Method and assumptions")), *map(flow.paragraph, method(result))),
    ]


def report_pages(request: Request) -> list[PageBlock]:
    result = request.result
    blocks = [
        *_press(request),
        *_dimensions(result),
        *die_pages.die_blocks(result),
        *_figures(result),
        *(_against(result, request.baseline) if request.baseline else ()),
        *_plots(request),
        *_vibration(result),
        *_findings(result),
        *_inputs_and_method(result),
    ]
    return [front_page(result), *flow.paginated(blocks)]


def _footer(painter: QPainter, name: str, page: int, pages: int) -> None:
    painter.setFont(theme.font(9))
    painter.setPen(QColor(COLOURS.muted))
    line = QRectF(0, HEIGHT + 16, WIDTH, 14)
    painter.drawText(
        line,
        Qt.AlignmentFlag.AlignLeft,
        painter.fontMetrics().elidedText(one_line(name), Qt.TextElideMode.ElideRight, 400),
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

    pages = report_pages(request)
    with QPainter(writer) as painter:
        painter.translate(_LEFT, _TOP)
        for index, page in enumerate(pages):
            progress(index / len(pages))
            if index:
                writer.newPage()
            painter.save()
            painter.setFont(theme.font(11))
            with theme.in_light():
                page.paint(painter)
            painter.restore()
            _footer(painter, name, index + 1, len(pages))
    pictures.save_buffer(buffer, path)
