"""The tilt budget as a picture: a bar for each cause in each direction, against the limit."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from diecut_gui.widgets import theme
from mechanics.base.text import quantity, tr
from mechanics.design.limits import Limits
from mechanics.studies.level.skew_causes import Cause

_HEAD_PX, _FOOT_PX, _LEAST_ROW_PX, _MOST_ROW_PX, _NUMBER_PX = 42, 20, 24, 84, 76
_LABEL_SHARE = 0.27
_MIDDLE, _CENTRED = Qt.AlignmentFlag.AlignVCenter, Qt.AlignmentFlag.AlignCenter
_LEFT, _RIGHT = _MIDDLE | Qt.AlignmentFlag.AlignLeft, _MIDDLE | Qt.AlignmentFlag.AlignRight


def _mm(skew_mm: float) -> str:
    return quantity(round(skew_mm, 4) + 0.0, "mm")


class BudgetBars(QWidget):
    """The last row is the total. A bar points to the edge that its cause lowers, so its number needs no sign."""

    def __init__(self) -> None:
        super().__init__()
        self.causes: list[Cause] = []
        self._limit_mm = Limits.skew_at_cut_mm

    def show_causes(self, causes: list[Cause], limit_mm: float = Limits.skew_at_cut_mm) -> None:
        self.causes, self._limit_mm = causes, limit_mm
        self.setMinimumHeight(_HEAD_PX + _LEAST_ROW_PX * len(causes) + _FOOT_PX)
        rows = (f"{cause.label}: {_mm(cause.at_cut_mm)}, {_mm(cause.front_back_mm)}" for cause in causes)
        self.setAccessibleDescription("; ".join(rows))
        self.update()

    @property
    def _row_px(self) -> float:
        return min((self.height() - _HEAD_PX - _FOOT_PX) / len(self.causes), _MOST_ROW_PX)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.current()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            if not self.causes:
                return
            label_px, row_px = _LABEL_SHARE * self.width(), self._row_px
            column_px = (self.width() - label_px) / 2
            directions = (
                (tr("Skew at the cut, left to right"), tr("left is low"), tr("right is low"), "at_cut_mm"),
                (tr("Skew at the cut, front to back"), tr("front is low"), tr("back is low"), "front_back_mm"),
            )
            for number, (*words, name) in enumerate(directions):
                column = QRectF(label_px + number * column_px + 8, _HEAD_PX, column_px - 16, row_px * len(self.causes))
                self._paint_heading(painter, column, *words)
                self._paint_bars(painter, column, [getattr(cause, name) for cause in self.causes])
            for row, cause in enumerate(self.causes):
                top, is_total = _HEAD_PX + row * row_px, cause is self.causes[-1]
                painter.fillRect(QRectF(0, top, self.width(), 1), QColor(colours.muted if is_total else colours.rule))
                painter.setFont(theme.font(12, bold=is_total))
                painter.setPen(QColor(colours.ink))
                painter.drawText(
                    QRectF(8, top, label_px - 8, row_px), _MIDDLE | Qt.TextFlag.TextWordWrap, str(cause.label)
                )

    def _paint_heading(self, painter: QPainter, column: QRectF, title: str, first_low: str, second_low: str) -> None:
        colours = theme.current()
        painter.setFont(theme.font(12, bold=True))
        painter.setPen(QColor(colours.ink))
        painter.drawText(QRectF(column.left(), 4, column.width(), 18), _CENTRED, title)
        painter.setFont(theme.font(11))
        painter.setPen(QColor(colours.muted))
        half_px = column.width() / 2 - 12
        painter.drawText(QRectF(column.left(), 22, half_px, 18), _RIGHT, f"← {first_low}")
        painter.drawText(QRectF(column.right() - half_px, 22, half_px, 18), _LEFT, f"{second_low} →")

    def _paint_bars(self, painter: QPainter, column: QRectF, skews_mm: list[float]) -> None:
        colours, zero, row_px = theme.current(), column.center().x(), self._row_px
        largest_mm = max(max(abs(cause.at_cut_mm), abs(cause.front_back_mm)) for cause in self.causes)
        px_per_mm = (column.width() / 2 - 4) / max(largest_mm, 1.25 * self._limit_mm)
        limit_px = self._limit_mm * px_per_mm
        allowed = QRectF(zero - limit_px, column.top(), 2 * limit_px, column.height())
        painter.fillRect(allowed, theme.translucent(colours.good, 34))
        painter.setPen(QPen(QColor(colours.good), 1, Qt.PenStyle.DashLine))
        painter.drawLine(allowed.topLeft(), allowed.bottomLeft())
        painter.drawLine(allowed.topRight(), allowed.bottomRight())
        painter.setFont(theme.font(11))
        foot = QRectF(column.left(), column.bottom(), column.width(), _FOOT_PX)
        painter.drawText(foot, _CENTRED, tr("limit ±{limit:mm}", limit=self._limit_mm))
        for row, skew_mm in enumerate(skews_mm):
            top, is_total = column.top() + row * row_px, row == len(skews_mm) - 1
            verdict = colours.bad if abs(skew_mm) > self._limit_mm else colours.good
            bar = QRectF(zero, top + 0.22 * row_px, -skew_mm * px_per_mm, 0.56 * row_px).normalized()
            painter.fillRect(bar, QColor(verdict if is_total else colours.accent))
            painter.setFont(theme.font(12, bold=is_total))
            painter.setPen(QColor(colours.ink if round(skew_mm, 4) else colours.muted))
            # The number stands on the side that the bar leaves free.
            clear_px = 6 + (limit_px if limit_px < _NUMBER_PX else 0)
            left, side = (zero + clear_px, _LEFT) if skew_mm >= 0 else (zero - clear_px - 2 * _NUMBER_PX, _RIGHT)
            painter.drawText(QRectF(left, top, 2 * _NUMBER_PX, row_px), side, _mm(abs(skew_mm)))
        painter.fillRect(QRectF(zero, column.top(), 1, column.height()), QColor(colours.muted))
