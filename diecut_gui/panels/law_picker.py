"""A list of motion laws that draws each one, with a larger picture of the chosen law."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.drawing.canvas import polygon
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import ChoiceRow
from mechanics.base.arrays import Array
from mechanics.base.text import tr
from mechanics.design.declaration import Parameter
from mechanics.formulas.laws import LAWS, Law
from mechanics.studies.search.law_ranking import coefficients_text, peak_texts

_PROGRESS = np.linspace(0, 1, 65)
_ICON = QSize(26, 14)


def _trace(painter: QPainter, rect: QRectF, values: Array, colour: str) -> None:
    low, high = min(float(values.min()), 0.0), max(float(values.max()), 0.0)
    scale = rect.height() / (high - low)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QColor(theme.current().rule))
    painter.drawLine(QLineF(rect.left(), rect.top() + high * scale, rect.right(), rect.top() + high * scale))
    painter.setPen(QPen(QColor(colour), 1.5))
    painter.drawPolyline(polygon(rect.left() + _PROGRESS * rect.width() + 1j * (rect.top() + (high - values) * scale)))


def _acceleration_icon(law: Law, ratio: float) -> QIcon:
    pixmap = QPixmap(_ICON * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        _trace(
            painter,
            QRectF(1, 1, _ICON.width() - 2, _ICON.height() - 2),
            law.curves(_PROGRESS)[2],
            theme.current().curves[1],
        )
    return QIcon(pixmap)


class LawPicture(QWidget):
    """Lift, velocity, acceleration and jerk over the rise, each with its peak."""

    def __init__(self) -> None:
        super().__init__()
        self.law = LAWS["cycloidal"]
        self.setFixedHeight(56)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, width = theme.current(), self.width() / 4
        names = (tr("lift"), tr("velocity"), tr("accel."), tr("jerk"))
        with QPainter(self) as painter:
            painter.setOpacity(1.0 if self.isEnabled() else 0.25)
            painter.setFont(theme.font(10))
            for index, (name, peak, values) in enumerate(
                zip(names, ("1", *peak_texts(self.law)), self.law.curves(_PROGRESS), strict=True)
            ):
                _trace(
                    painter,
                    QRectF(index * width + 3, 3, width - 12, 24),
                    values,
                    colours.curves[1] if index == 2 else colours.accent,
                )
                painter.setPen(QColor(colours.muted))
                painter.drawText(QPointF(index * width + 3, 40), name)
                painter.setPen(QColor(colours.ink))
                painter.drawText(QPointF(index * width + 3, 52), peak)


class LawRow(ChoiceRow):
    def __init__(self, declared: Parameter) -> None:
        super().__init__(declared)
        self.picker.setIconSize(_ICON)
        self.picker.setFixedWidth(184)
        for name, law in LAWS.items():
            index = self.picker.findData(name)
            self.picker.setItemIcon(index, _acceleration_icon(law, self.devicePixelRatioF()))
            self.picker.setItemData(
                index, widgets.tooltip(coefficients_text(law), law.note), Qt.ItemDataRole.ToolTipRole
            )
        self.picker.view().setMinimumWidth(self.picker.view().sizeHintForColumn(0) + 30)
        self.picture, self.warning = LawPicture(), widgets.label(wrap=True)
        widgets.tint(self.warning, theme.current().warn)
        self.warning.setFont(theme.font(11))
        self.lines.addWidget(self.picture)
        self.lines.addWidget(self.warning)
        self.picker.highlighted.connect(self._preview)
        self.picker.closed.connect(self._show_chosen)

    def _preview(self, index: int) -> None:
        self._show_law(self.picker.itemData(index))

    def _show_chosen(self) -> None:
        self._show_law(self.value)

    def _show_law(self, name: str) -> None:
        law = LAWS.get(name)
        self.picture.setVisible(law is not None)
        self.warning.setVisible(law is not None and (law.assumed or not law.bounded))
        if law is not None:
            self.picture.law = law
            self.picture.setToolTip(widgets.tooltip(coefficients_text(law), law.note))
            self.picture.update()
            self.warning.setText(str(law.note))

    def show_value(self, value: str) -> None:
        super().show_value(value)
        self._show_chosen()
