"""The words of a plot: its curves with their values at the cursor, its limits and its notes.

They stand above the plot and flow into as many rows as they need, so that none touches a line or another word.
"""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QLineF, QPointF, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.items import paint_pointer
from diecut_gui.widgets import blank_pixmap, theme
from diecut_gui.widgets.theme import Theme

_ROW_PX, _MARGIN_PX, _GAP_PX, _SWATCH_PX = 14, 8, 12, 17
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Entry:
    label: str
    colour: str
    swatch: Literal["line", "dashes", "pointer", ""] = ""  # without one, the words take the colour
    unit: str = ""
    widest_value: str = ""  # only a curve has a value


class Legend(QWidget):
    def __init__(self, colours: Theme) -> None:
        super().__init__()
        self._colours = colours
        self.entries: list[Entry] = []
        self.values: list[str] = []
        self.cells: list[QRect] = []
        self._picture, self._stale = QPixmap(), True
        self._value_rects: list[QRect] = []
        self.setFont(theme.font(11))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def describe(self, entries: list[Entry]) -> None:
        """The curves come first."""
        if entries != self.entries:
            self.entries = entries
            self.setAccessibleName("; ".join(entry.label for entry in entries))
            self._lay_out()

    def show_values(self, values: list[str]) -> None:
        for rect, old, new in zip(self._value_rects, self.values, values, strict=False):
            if old != new:
                self.update(rect)
        self.values = values

    def _lay_out(self) -> None:
        advance, right = self.fontMetrics().horizontalAdvance, self.width() - 2
        x, y, self.cells, self._value_rects = _MARGIN_PX, 0, [], []
        for entry in self.entries:
            value_px = advance(entry.widest_value) + 5 if entry.widest_value else 0
            unit_px = advance(entry.unit) + 3 if entry.unit else 0
            wanted = _SWATCH_PX * bool(entry.swatch) + advance(entry.label) + 1 + value_px + unit_px
            if x > _MARGIN_PX and x + wanted > right:
                x, y = _MARGIN_PX, y + _ROW_PX
            width = min(wanted, right - x)
            self.cells.append(QRect(x, y, width, _ROW_PX))
            if value_px:
                self._value_rects.append(QRect(x + width - unit_px - value_px, y, value_px, _ROW_PX))
            x += width + _GAP_PX
        self.setFixedHeight(y + _ROW_PX)
        self._stale = True
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paint_fixed(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), QColor(self._colours.paper))
        painter.setFont(self.font())
        for index, (entry, cell) in enumerate(zip(self.entries, self.cells, strict=True)):
            left, right, middle = cell.left(), cell.right() + 1, cell.top() + 7
            if entry.swatch == "pointer":
                paint_pointer(painter, QPointF(left + 7, middle + 3), -1, entry.colour)
            elif entry.swatch:
                pen = QPen(QColor(entry.colour), 2 if entry.widest_value else 1, c=Qt.PenCapStyle.FlatCap)
                if entry.swatch == "dashes":
                    pen.setDashPattern([2.5, 1.5])
                painter.setPen(pen)
                painter.drawLine(QLineF(left, middle, left + 13, middle))
            painter.setPen(QColor(self._colours.muted if entry.swatch else entry.colour))
            left += _SWATCH_PX * bool(entry.swatch)
            if entry.widest_value:
                right = self._value_rects[index].left()
            name = self.fontMetrics().elidedText(entry.label, Qt.TextElideMode.ElideMiddle, right - left)
            painter.drawText(QPointF(left, middle + 4), name)
            if entry.unit:
                painter.drawText(QPointF(self._value_rects[index].right() + 4, middle + 4), entry.unit)

    def paint_values(self, painter: QPainter) -> None:
        painter.setPen(self._colours.ink)
        for rect, value in zip(self._value_rects, self.values, strict=False):
            painter.drawText(rect, _RIGHT, value)

    def paintEvent(self, event: QPaintEvent) -> None:
        picture = blank_pixmap(self, self._picture)
        if self._stale or picture is not self._picture:
            self._picture, self._stale = picture, False
            with QPainter(picture) as painter:
                self.paint_fixed(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, picture)
            self.paint_values(painter)
