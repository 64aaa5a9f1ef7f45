"""The report's first page, which can stand alone: the duty, the verdict, every check, and the lines to sign on."""

from dataclasses import replace
from datetime import date

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.export import flow
from diecut_gui.export.flow import COLOURS, HEIGHT, WIDTH, PageBlock, Words
from mechanics import Result
from mechanics.analysis import summaries
from mechanics.base.table import Cell, Table
from mechanics.base.text import joined, quantity, tr
from mechanics.checks.criterion import STATUS_LABELS, Check, worst_first
from mechanics.design import MECHANISMS, Design, parameters
from mechanics.make_ready.cutting_all import caution_for

_SIGNS = {"pass": "✓", "warn": "!", "fail": "✗"}
_SHARES = (17, 33, 23, 17, 10)  # status, check, value and limit, bar, per cent
_BAR_LEFT_PX, _LIMIT_PX, _BAR_PX = (
    WIDTH * sum(_SHARES[:3]) / 100 + 10,
    84,
    105,
)  # a bar may run a quarter past its limit
_MOST_LETTERS = 200


def one_line(name: str) -> str:
    words = " ".join(name.split())
    return words if len(words) <= _MOST_LETTERS else words[:_MOST_LETTERS] + "…"


def _die(design: Design) -> str:
    die = design.die
    if not die.has_rule:
        return tr("None: the force is given directly.")
    declared = parameters(design.mechanism)
    lengths = {"die.cut_mm": die.cut_mm, "die.crease_mm": die.crease_mm, "die.perforation_mm": die.perforation_mm}
    parts = [f"{declared[key].label} {quantity(mm / 1000, 'm')}" for key, mm in lengths.items() if mm]
    if die.layout:
        parts.insert(0, f"{one_line(die.source)} ({die.rows:g} × {die.columns:g})".strip())
    return str(joined("; ", *parts))


def _duty(result: Result) -> list[PageBlock]:
    design, declared = result.design, parameters(result.design.mechanism)
    keys = (
        "job.force_kn",
        "machine.sheets_per_hour",
        "job.offset_mm",
        "job.offset_back_mm",
        "job.board_thickness_mm",
        "limits.life_h",
    )
    rows: list[list[Cell]] = [[declared[key].label, quantity(design.value(key), declared[key].unit)] for key in keys]
    rows.insert(2, [tr("Motion law"), result.record.motion(design)])
    die = flow.row([Words(tr("Die")), Words(_die(design))], (22, 78))
    return [*flow.two_abreast(Table(tr("Duty"), (), rows), 22), die]


def _status(status: str, words: Cell, size_px: int = 11) -> Words:
    return Words(f"{_SIGNS[status]} {words}", COLOURS.status_colour(status), size_px, bold=True)


def _paint_bar(painter: QPainter, check: Check) -> None:
    if check.utilisation is None:
        return
    length_px = min(check.utilisation * _LIMIT_PX, _BAR_PX)
    painter.fillRect(QRectF(_BAR_LEFT_PX, 4.5, _LIMIT_PX, 7), QColor(COLOURS.rule))
    painter.fillRect(QRectF(_BAR_LEFT_PX, 4.5, length_px, 7), QColor(COLOURS.status_colour(check.status)))
    painter.setPen(QPen(QColor(COLOURS.ink), 0.8))
    painter.drawLine(QLineF(_BAR_LEFT_PX + _LIMIT_PX, 2.5, _BAR_LEFT_PX + _LIMIT_PX, 13.5))


def _check_line(check: Check, shaded: bool) -> PageBlock:
    cells = [
        _status(check.status, STATUS_LABELS[check.status]),
        Words(check.title, bold=check.status != "pass"),
        Words(check.gauge.text if check.gauge else "", to_right=True),
        Words(""),
        Words(check.utilisation_text, to_right=True),
    ]
    line = flow.row(cells, _SHARES, shaded=shaded)

    def paint(painter: QPainter) -> None:
        line.paint(painter)
        _paint_bar(painter, check)

    return replace(line, paint=paint)


def _checks(result: Result, room_px: float) -> list[PageBlock]:
    """Every check has its line. While there is room, one that does not pass has its finding and cure under that."""
    checks = worst_first(result.checks)
    labels = [Words(label, COLOURS.muted, to_right=True) for label in (tr("Value / limit"), tr("Utilisation"))]
    header = flow.row([Words(tr("Checks"), COLOURS.accent, 12, bold=True), *labels], (50, 23, 27))
    lines = [[_check_line(check, index % 2 == 0)] for index, check in enumerate(checks)]
    see_on = flow.paragraph(tr("The other findings and cures are under “What each check found”."), COLOURS.muted)
    room_px -= header.height + sum(line.height for (line,) in lines) + see_on.gap_above + see_on.height
    for index, check in enumerate(check for check in checks if check.status != "pass"):
        message = flow.row([Words(""), Words(check.message)], (2, 98), shaded=index % 2 == 0)
        room_px -= message.height
        if room_px < 0:
            lines.append([see_on])
            break
        lines[index].append(message)
    return [header, *(block for line in lines for block in line)]


def _signatures() -> PageBlock:
    roles = (tr("Calculated by"), tr("Checked by"), tr("Date"))
    shares = (39, 39, 22)
    labels = flow.row([Words(role, COLOURS.muted) for role in roles], shares)

    def paint(painter: QPainter) -> None:
        painter.setPen(QPen(QColor(COLOURS.ink), 0.6))
        for index, share in enumerate(shares):
            left = WIDTH * sum(shares[:index]) / 100
            painter.drawLine(QLineF(left + 3, 0, left + WIDTH * share / 100 - 18, 0))
        labels.paint(painter)

    return PageBlock(labels.height, paint, gap_above=34)


def front_page(result: Result) -> PageBlock:
    design = result.design
    subject = tr("{press}: drive calculation, {date}", press=MECHANISMS[design.mechanism], date=date.today())
    above = [
        flow.row([Words(one_line(design.name), size_px=20, bold=True)]),
        flow.row([Words(subject, COLOURS.muted)]),
        *_duty(result),
        replace(flow.row([_status(result.status, result.verdict, 16)]), gap_above=8),
        *([flow.row([_status(caution.status, caution.reason, 12)])] if (caution := caution_for(result)) else []),
        flow.row([Words(result.scope)]),
        PageBlock(5),
    ]
    figures = dict(zip(result.figures, summaries.figures_table(result).rows, strict=True))
    below = flow.two_abreast(
        Table(tr("Headline figures"), (), [figures[key] for key in result.record.reported_figures])
    )
    signatures = _signatures()
    room_px = HEIGHT - signatures.gap_above - signatures.height
    checks = _checks(result, room_px - flow.height_of([*above, *below]))
    body = flow.fitted(flow.stacked([*above, *checks, *below]), room_px)
    return flow.stacked([body, PageBlock(room_px - body.height), signatures])
