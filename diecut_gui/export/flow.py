"""Text, tables and pictures as blocks, and their flow over pages. Sizes are in pixels of 1/96 inch."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QPainter,
    QPalette,
    QTextDocument,
    QTextLayout,
    QTextOption,
)

from diecut_gui.widgets import theme
from mechanics.base.table import Cell, Table

COLOURS = theme.LIGHT
WIDTH, HEIGHT = 680, 1000
_LEAST_FILLED_PX = HEIGHT // 4
_LEAST_ROWS = 4  # of a table, on either side of a page break
_PAD_PX = 3
_MOST_LINES = 30  # so that no name, however long, makes a block taller than a page


@dataclass(frozen=True)
class PageBlock:
    """It is never split."""

    height: float
    paint: Callable[[QPainter], None] = lambda painter: None
    holds_next: bool = False  # no page ends after it
    gap_above: float = 0  # dropped at the top of a page
    header: "PageBlock | None" = None  # goes above it when it starts a page


@dataclass(frozen=True)
class Words:
    text: Cell
    colour: str = COLOURS.ink
    size_px: int = 11
    bold: bool = False
    to_right: bool = False


@cache
def _font(size_px: int, bold: bool) -> QFont:
    font = QFont(theme.font(size_px, bold=bold))
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _wrapped(words: Words, width: float) -> tuple[QTextLayout, float]:
    layout = QTextLayout(str(words.text).replace("\n", "\u2028"), _font(words.size_px, words.bold))
    option = QTextOption(Qt.AlignmentFlag.AlignRight if words.to_right else Qt.AlignmentFlag.AlignLeft)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    layout.setTextOption(option)
    layout.beginLayout()
    height = 0.0
    while layout.lineCount() < _MOST_LINES and (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, height))
        height += 1.2 * words.size_px
    layout.endLayout()
    return layout, height


def row(cells: Sequence[Words], shares: Sequence[float] = (100,), *, shaded: bool = False) -> PageBlock:
    """``shares`` are the columns' widths in per cent."""
    widths = [WIDTH * share / 100 for share in shares]
    wrapped = [_wrapped(words, width - 2 * _PAD_PX) for words, width in zip(cells, widths, strict=True)]
    height = max(its_height for _, its_height in wrapped) + _PAD_PX

    def paint(painter: QPainter) -> None:
        if shaded:
            painter.fillRect(QRectF(0, 0, WIDTH, height), QColor(COLOURS.window))
        for index, (words, (layout, _)) in enumerate(zip(cells, wrapped, strict=True)):
            painter.setPen(QColor(words.colour))
            layout.draw(painter, QPointF(sum(widths[:index]) + _PAD_PX, _PAD_PX / 2))

    return PageBlock(height, paint)


def paragraph(text: Cell, colour: str = COLOURS.ink) -> PageBlock:
    return replace(row([Words(text, colour)]), gap_above=2)


def title(text: Cell) -> PageBlock:
    return replace(row([Words(text, size_px=16, bold=True)]), holds_next=True, gap_above=18)


def heading(text: Cell) -> PageBlock:
    return replace(row([Words(text, COLOURS.accent, 12, bold=True)]), holds_next=True, gap_above=7)


def picture(paint: Callable[[QPainter, QSize], None], height: int) -> PageBlock:
    return PageBlock(height, lambda painter: paint(painter, QSize(WIDTH, height)), gap_above=4)


def rich_text(html: str, width: float = WIDTH) -> PageBlock:
    document = QTextDocument()
    document.setDefaultFont(_font(11, False))
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    document.setHtml(html)
    document.setTextWidth(width)

    def paint(painter: QPainter) -> None:
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette.setColor(QPalette.ColorRole.Text, QColor(COLOURS.ink))
        document.documentLayout().draw(painter, context)

    return PageBlock(document.size().height(), paint)


def together(*blocks: PageBlock) -> list[PageBlock]:
    return [*(replace(block, holds_next=True) for block in blocks[:-1]), blocks[-1]]


def table(content: Table, shares: Sequence[float] = ()) -> list[PageBlock]:
    """A page break leaves some rows on each side of it, and repeats the header."""
    if not content.rows:
        return []
    shares = shares or [100 / len(content.rows[0])] * len(content.rows[0])
    top = [heading(content.title)] if str(content.title) else []
    if any(map(str, content.header)):
        top.append(replace(row([Words(cell, COLOURS.muted) for cell in content.header], shares), holds_next=True))
    header, count, rows = stacked(top) if top else None, len(content.rows), []
    for number, cells in enumerate(content.rows, 1):
        may_break = _LEAST_ROWS <= number <= count - _LEAST_ROWS or (number == count and not content.note)
        line = row([Words(cell) for cell in cells], shares, shaded=number % 2 == 1)
        rows.append(replace(line, holds_next=not may_break, header=header))
    return [*top, *rows, *([paragraph(content.note, COLOURS.muted)] if content.note else [])]


def two_abreast(content: Table, label_share: float = 28) -> list[PageBlock]:
    """A table of labels and values, with its second half beside its first."""
    half = (len(content.rows) + 1) // 2
    rows = [[*left, *right] for left, right in zip(content.rows[:half], [*content.rows[half:], ("", "")], strict=False)]
    return table(Table(content.title, (), rows, content.note), (label_share, 50 - label_share) * 2)


def height_of(blocks: Sequence[PageBlock]) -> float:
    return sum(block.gap_above + block.height for block in blocks) - (blocks[0].gap_above if blocks else 0)


def stacked(blocks: Sequence[PageBlock]) -> PageBlock:
    def paint(painter: QPainter) -> None:
        top = -blocks[0].gap_above
        for block in blocks:
            painter.save()
            painter.translate(0, top + block.gap_above)
            block.paint(painter)
            painter.restore()
            top += block.gap_above + block.height

    return PageBlock(height_of(blocks), paint, gap_above=blocks[0].gap_above, header=blocks[0].header)


def _page(runs: Sequence[PageBlock]) -> PageBlock:
    return stacked([runs[0].header, *runs] if runs[0].header else runs)


def fitted(page: PageBlock, height: float = HEIGHT) -> PageBlock:
    """Shrunk, if it is taller than that."""

    def paint(painter: QPainter) -> None:
        painter.scale(height / page.height, height / page.height)
        page.paint(painter)

    return PageBlock(height, paint) if page.height > height else page


def paginated(blocks: Sequence[PageBlock]) -> list[PageBlock]:
    """A page that would be nearly empty takes more from the one before it."""
    pages: list[list[PageBlock]] = []
    held: list[PageBlock] = []
    for block in blocks:
        held.append(block)
        if block.holds_next and block is not blocks[-1]:
            continue
        run, held = stacked(held), []
        if pages and _page([*pages[-1], run]).height <= HEIGHT:
            pages[-1].append(run)
        else:
            pages.append([run])
    for before, page in reversed(list(pairwise(pages))):
        while _page(page).height < _LEAST_FILLED_PX and before[1:] and _page([before[-1], *page]).height <= HEIGHT:
            page.insert(0, before.pop())
    return [fitted(_page(page)) for page in pages]
