"""A die layout on the plate, from above, with its centre of pressure against the plate's middle."""

import numpy as np
from pyqtgraph.functions import arrayToQPath
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QWidget

from diecut_gui.drawing.canvas import Camera, Canvas, box
from diecut_gui.widgets import blank_pixmap, theme
from mechanics.base.text import quantity, tr
from mechanics.die.layout import KIND_LABELS, Placed

_KIND_COLOURS = {"cut": 0, "crease": 2, "perforation": 3, "unknown": 5}
_MOST_PIECES_DRAWN = 400_000


class PlatePlan(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._placed: Placed | None = None
        self._centre: complex | None = None
        self._span_mm, self._selected = 1.0, -1
        self._picture, self._stale = QPixmap(), True
        self.setMinimumSize(360, 260)
        self.setAccessibleName(tr("The layout on the plate"))

    def show_job(self, placed: Placed | None, centre_mm: complex | None, span_mm: float) -> None:
        self._placed, self._centre, self._span_mm = placed, centre_mm, span_mm
        self.select(self._selected)

    def select(self, group: int) -> None:
        self._selected, self._stale = group, True
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._stale = True

    def paintEvent(self, event: QPaintEvent) -> None:
        picture = blank_pixmap(self, self._picture)
        if self._stale or picture is not self._picture:
            self._picture, self._stale = picture, False
            picture.fill(QColor(theme.current().paper))
            with QPainter(picture) as painter:
                self._paint(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, picture)

    def _outline(self) -> QRectF:
        if not self._placed:
            return QRectF()
        low, high = (self._placed.middle_mm + sign * self._placed.size_mm / 2 for sign in (-1, 1))
        return box(low.real, low.imag, high.real, high.imag)

    def _paint_rule(self, canvas: Canvas, placed: Placed) -> None:
        blank, colours = placed.blank, canvas.colours
        kinds = np.array(placed.reading.kinds)[blank.group]
        layers = [(kinds == kind, colours.curves[colour]) for kind, colour in _KIND_COLOURS.items()]
        for wanted, colour in (*layers, (blank.group == self._selected, colours.force)):
            ends = np.column_stack((blank.start[wanted], blank.end[wanted])).ravel()
            path: QPainterPath = arrayToQPath(ends.real, ends.imag, "pairs")
            pen = QPen(QColor(colour), 1 if colour != colours.force or len(ends) > 5000 else 3)
            pen.setCosmetic(True)
            for shift in placed.copies[: max(1, _MOST_PIECES_DRAWN // len(blank))]:
                with canvas.placed(shift, 0):
                    canvas.painter.strokePath(path, pen)

    def _paint(self, painter: QPainter) -> None:
        colours, outline, half = theme.current(), self._outline(), self._span_mm / 2
        depth = max(0.35 * self._span_mm, 1.08 * abs(outline.top()), 1.08 * abs(outline.bottom()))
        plate = box(-half, -depth, half, depth)
        canvas = Canvas(
            painter, Camera.fitting(plate.united(outline), QRectF(self.rect()).adjusted(14, 26, -14, -26)), colours
        )
        painter.fillRect(plate, QColor(colours.window))
        canvas.lines([(complex(x, -depth), complex(x, depth)) for x in (-half, half)], canvas.pen(colours.muted, 3))
        canvas.lines(
            [(-1j * depth, 1j * depth), (-half + 0j, half + 0j)],
            canvas.pen(colours.muted, style=Qt.PenStyle.DashDotLine),
        )
        if self._placed:
            self._paint_rule(canvas, self._placed)
        canvas.label(
            -1j * depth,
            tr("Front; the supports are {span} apart", span=quantity(self._span_mm, "mm")),
            colours.muted,
            13j,
        )
        if self._centre is not None:
            canvas.disc(self._centre, 6 * canvas.mm_per_px, colours.force)
            canvas.label(self._centre, tr("Centre of pressure"), colours.force, -18j)
        with canvas.on_screen():
            x = 12
            for kind, colour in _KIND_COLOURS.items():
                painter.setPen(QColor(colours.curves[colour]))
                painter.drawText(x, 16, words := f"━ {KIND_LABELS[kind]}")
                x += painter.fontMetrics().horizontalAdvance(words) + 14
