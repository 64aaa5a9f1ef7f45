"""A panel's title and legend, above the plot so that it covers no curve, with the values at the cursor."""

from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QWidget

from diecut_gui.widgets import blank_pixmap, theme
from diecut_gui.widgets.theme import Theme

TITLE_PX, _ROW_PX, _MARGIN_PX = 21, 14, 8
_VALUE_PX = 56  # a sign and five decimals


@dataclass(frozen=True)
class Entry:
    label: str
    unit: str
    colour: str
    dashed: bool


class Legend(QWidget):
    def __init__(self, colours: Theme) -> None:
        super().__init__()
        self._colours = colours
        self._heading = ("", "", "")
        self.controls_px = 22  # at the right of the title, kept clear for buttons
        self.entries: list[Entry] = []
        self.values: list[str] = []
        self._picture, self._stale = QPixmap(), True
        self._value_rects: list[QRect] = []
        self._font = theme.font(11)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def describe(self, title: str, remark: str, entries: list[Entry], warning: str = "") -> None:
        """A warning takes a row of its own, under the entries."""
        if (title, remark, warning) != self._heading or entries != self.entries:
            self._heading, self.entries = (title, remark, warning), entries
            self.setAccessibleDescription(warning)
            self.setAccessibleName(title)
            self._lay_out()

    def show_values(self, values: list[str]) -> None:
        for rect, old, new in zip(self._value_rects, self.values, values, strict=False):
            if old != new:
                self.update(rect)
        self.values = values

    def _cell(self, index: int) -> QRect:
        width = min(self.width() - _MARGIN_PX, 560) // 2
        return QRect(_MARGIN_PX + index % 2 * width, TITLE_PX + index // 2 * _ROW_PX, width - _MARGIN_PX, _ROW_PX)

    def _lay_out(self) -> None:
        self.setFont(self._font)
        metrics = self.fontMetrics()
        unit_px = [
            max((metrics.horizontalAdvance(entry.unit) for entry in self.entries[column::2]), default=0) + 3
            for column in (0, 1)
        ]
        cells = [self._cell(index) for index in range(len(self.entries))]
        self._value_rects = [
            QRect(cell.right() - unit_px[index % 2] - _VALUE_PX, cell.top(), _VALUE_PX, _ROW_PX)
            for index, cell in enumerate(cells)
        ]
        self.setFixedHeight((cells[-1].bottom() + 1 if cells else TITLE_PX) + (_ROW_PX if self._heading[2] else 0))
        self._stale = True
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paint_fixed(self, painter: QPainter) -> None:
        colours, (title, remark, warning) = self._colours, self._heading
        painter.fillRect(self.rect(), QColor(colours.paper))
        painter.setPen(QColor(colours.ink))
        painter.setFont(theme.font(12, bold=True))
        painter.drawText(QPointF(_MARGIN_PX, 15), title)
        after_title = 2 * _MARGIN_PX + painter.fontMetrics().horizontalAdvance(title)
        painter.setFont(self._font)
        metrics = painter.fontMetrics()
        painter.setPen(QColor(colours.muted))
        painter.drawText(
            QPointF(after_title, 15),
            metrics.elidedText(remark, Qt.TextElideMode.ElideRight, self.width() - after_title - self.controls_px - 4),
        )
        if warning:
            painter.setPen(QColor(colours.bad))
            words = metrics.elidedText(warning, Qt.TextElideMode.ElideRight, self.width() - _MARGIN_PX)
            painter.drawText(QPointF(_MARGIN_PX, self.height() - 3), words)
        for index, (entry, value) in enumerate(zip(self.entries, self._value_rects, strict=True)):
            cell = self._cell(index)
            pen = QPen(QColor(entry.colour), 2, c=Qt.PenCapStyle.FlatCap)
            if entry.dashed:
                pen.setDashPattern([2.5, 1.5])
            painter.setPen(pen)
            painter.drawLine(QLineF(cell.left(), cell.top() + 7, cell.left() + 13, cell.top() + 7))
            painter.setPen(QColor(colours.muted))
            name = metrics.elidedText(entry.label, Qt.TextElideMode.ElideMiddle, value.left() - cell.left() - 17)
            painter.drawText(QPointF(cell.left() + 17, cell.top() + 11), name)
            painter.drawText(QPointF(value.right() + 4, cell.top() + 11), entry.unit)

    def paint_values(self, painter: QPainter) -> None:
        painter.setFont(self._font)
        painter.setPen(QColor(self._colours.ink))
        for rect, value in zip(self._value_rects, self.values, strict=False):
            painter.drawText(QRectF(rect), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, value)

    def paintEvent(self, event: QPaintEvent) -> None:
        picture = blank_pixmap(self, self._picture)
        if self._stale or picture is not self._picture:
            self._picture, self._stale = picture, False
            with QPainter(picture) as painter:
                self.paint_fixed(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, picture)
            self.paint_values(painter)
