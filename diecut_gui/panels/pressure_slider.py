"""The operator's pressure setting, with marks at the job's force and the force to cut all."""

import math

from PySide6.QtCore import QRectF, QSignalBlocker, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QStyle, QWidget

from diecut_gui import widgets
from diecut_gui.state.die_map import DieMap
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import Slider
from mechanics.base.text import quantity, tr
from mechanics.make_ready.pressure import OVERLOAD_MEANS

_LEAST_RANGE, _BEYOND_CUT_ALL = 2.0, 1.25  # the slider's end, over the job's force and over the force to cut all


class _Marks(QWidget):
    def __init__(self, slider: Slider) -> None:
        super().__init__()
        self._slider = slider
        self.marks: list[tuple[float, str]] = []  # the slider's value and the words, rising
        self.setFixedHeight(20)

    def x_of(self, value: float) -> float:
        handle = self._slider.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, self._slider)
        return handle / 2 + (self.width() - handle) * value / self._slider.maximum()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setFont(theme.font(11))
            painter.setPen(QColor(theme.current().ink))
            for index, (value, words) in enumerate(self.marks):
                x, width = self.x_of(value), painter.fontMetrics().horizontalAdvance(words) + 2
                painter.fillRect(QRectF(round(x) - 1, 0, 2, 7), QColor(theme.current().ink))
                # The words of the two marks run apart, since the marks may stand close together.
                left = min(x, self.width() - width) if index else max(x - width, 0)
                painter.drawText(QRectF(left, 6, width, 14), Qt.AlignmentFlag.AlignCenter, words)


class PressureSlider(QWidget):
    """The slider counts in per cent of the job's force."""

    def __init__(self, die_map: DieMap) -> None:
        super().__init__()
        self._map = die_map
        self.slider = Slider(tr("Pressure"))
        self.slider.setRange(0, round(100 * _LEAST_RANGE))
        self.slider.setValue(round(100 * die_map.force_share))
        self.slider.setStatusTip(
            tr("Raise the pressure as the operator does, and see which rule cuts. The design stays as it is.")
        )
        self.force, self.reading, self.scale = widgets.label(bold=True), widgets.label(), _Marks(self.slider)
        self.reading.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.reading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        line = widgets.row(self.force, self.reading)
        line.setStretch(1, 1)
        layout = widgets.column(line, self.slider, self.scale, spacing=0)
        layout.setContentsMargins(8, 4, 8, 0)
        self.setLayout(layout)
        self.reading.setToolTip(widgets.tooltip(OVERLOAD_MEANS))
        self.slider.valueChanged.connect(self._slid)

    def _slid(self, percent: int) -> None:
        self._map.close_with(percent / 100, patched=self._map.is_patched)

    def _cut_all_kn(self) -> float | None:
        if patch := self._map.shown_patch:
            return patch.force_to_cut_all_kn
        return self._map.cut_all.force_kn if self._map.cut_all and not self._map.is_patched else None

    def show_map(self) -> None:
        known, closed = self._map, self._map.closed
        self.slider.setEnabled(known.problem is None)
        marks, force, reading = [], tr("Pressure"), ""
        if known.pressure:
            job_kn = known.pressure.job_force_kn
            is_typed = known.pressure.design.die.force_from == "typed"
            marks = [
                (
                    100.0,
                    tr("the die's own {force:kn}", force=job_kn) if is_typed else tr("job {force:kn}", force=job_kn),
                )
            ]
            if all_kn := self._cut_all_kn():
                marks.append((100 * all_kn / job_kn, tr("cuts all {force:kn}", force=all_kn)))
                with QSignalBlocker(self.slider):
                    end = 50 * math.ceil(2 * max(_LEAST_RANGE, _BEYOND_CUT_ALL * all_kn / job_kn))
                    self.slider.setMaximum(max(end, self.slider.value()))
            # The figures beside it are of this force, even while the handle has gone ahead.
            shown_kn = closed.force_kn if closed else known.force_share * job_kn
            force = f"{tr('Pressure, patched') if known.is_patched else force}: {quantity(shown_kn, 'kn')}"
        if closed:
            reading = tr(
                "Uncut {length:mm}, highest line load {load}",
                length=math.ceil(closed.uncut_mm),
                load=quantity(closed.highest_line_load_n_per_mm, "n_per_mm", 3),
            )
        self.force.setText(force)
        self.reading.setText(reading)
        self.scale.marks = sorted(marks)
        self.scale.update()
