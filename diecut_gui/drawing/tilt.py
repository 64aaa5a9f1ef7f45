"""The strip above the machine that makes tilt visible: the magnified plate, a gauge at each corner, and what to do."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter

from diecut_gui.drawing import corner_gauge
from diecut_gui.drawing.canvas import point
from diecut_gui.drawing.tipped_plate import TippedPlate
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.arrays import scalar
from mechanics.base.text import tr
from mechanics.base.units import format_number
from mechanics.design.plate import CORNER_LABELS, CORNERS
from mechanics.stages.gauges import PlateReading, reading_at
from mechanics.studies.level.diagnosis import diagnosis

HEIGHT_PX = 126
WORDS_PX, _LINE_PX = 22, 14  # the band at the foot, and a line beside a dial
_WIDEST_PX, _BESIDE_PX, _NARROW_BESIDE_PX = 820, 98, 82
_OWN_SCALE_BEYOND = 4  # where the rest of the turn tilts this much more than the cut, the cut gets a scale of its own


class _Scale(NamedTuple):
    full_scale: float  # of the dials, in the units shown
    magnification: float


class TiltStrip:
    """Each gauge reads its corner's height above the plate's middle, under load."""

    def __init__(self, result: Result, area: QRectF, colours: Theme, least_range_mm: float = 0.0) -> None:
        self._result, self._area, self._colours = result, area, colours
        self._diagnosis, design, channels = diagnosis(result), result.design, result.channels
        self._skews_mm = channels["loaded_skew_mm"], channels["loaded_skew_front_back_mm"]
        self._force_n = channels["process_force_n"]
        self._most_force_n = max(float(self._force_n.max()), 1.0)
        width = min(area.width(), _WIDEST_PX)
        self._beside_px = _BESIDE_PX if width > 560 else _NARROW_BESIDE_PX
        reach, radius = width / 2 - self._beside_px - corner_gauge.RADIUS_PX, corner_gauge.RADIUS_PX
        middle = complex(area.center().x(), area.top() + 2 * radius + 7)
        ways = (
            -reach + (radius + 2) * 1j,
            reach + (radius + 2) * 1j,
            -reach - (radius + 2) * 1j,
            reach - (radius + 2) * 1j,
        )
        self._dials = {corner: middle + way for corner, way in zip(CORNERS, ways, strict=True)}
        half_px = reach - radius - 16
        self._plate = TippedPlate(
            QRectF(middle.real - half_px, area.top(), 2 * half_px, HEIGHT_PX - WORDS_PX - 6),
            colours,
            complex(scalar(result.press.drive.span_mm), scalar(design.plate.supports_apart_mm)),
            complex(design.job.offset_mm, design.job.offset_back_mm),
            self._diagnosis,
        )
        corner_mm = (np.abs(self._skews_mm[0]) + np.abs(self._skews_mm[1])) / 2
        least_mm = max(design.limits.skew_at_cut_mm, least_range_mm) / 2
        turn_mm, cut_mm = (float(each.max(initial=least_mm)) for each in (corner_mm, corner_mm[self._force_n > 0]))
        self._turn_scale = self._cut_scale = self._scale_for(turn_mm)
        if self._diagnosis.low_corners and turn_mm > _OWN_SCALE_BEYOND * cut_mm:
            self._cut_scale = self._scale_for(cut_mm)
        self.magnification = self._turn_scale.magnification

    def _scale_for(self, largest_mm: float) -> _Scale:
        return _Scale(corner_gauge.full_scale_for(largest_mm), self._plate.magnification(largest_mm))

    @cached_property
    def _words(self) -> list[tuple[str, str]]:
        """What is wrong at the cut, why, and the cure; each with its colour."""
        found, colours = self._diagnosis, self._colours
        is_sound = not (found.low_corners or found.leans_in_the_board or found.changes)
        words = [(tr("At the cut: {finding}.", finding=found.finding), colours.muted if is_sound else colours.force)]
        if is_sound and found.leans_between_cuts:
            words.append((tr("It tilts only between cuts."), colours.muted))
        if found.causes:
            words.append((tr("Why: {causes}.", causes=found.causes), colours.ink))
        if found.needs_centring:
            words.append((tr("Cure: move the job towards the middle."), colours.good))
        elif found.takes_out_a_shim:
            words.append((tr("Cure: take old shim out; see the tilt budget."), colours.good))
        elif found.shims_mm and found.is_off_centre:
            words.append((tr("Cure: centre it, or add the green shims."), colours.good))
        elif found.shims_mm:
            words.append((tr("Cure: add the green shims."), colours.good))
        return words

    @property
    def appearance(self) -> tuple[object, ...]:
        """While this stays the same, so does the fixed part."""
        found = self._diagnosis
        return self._area, self._turn_scale, self._cut_scale, self._words, found.low_corners, found.shims_mm

    def reading(self, step: int) -> tuple[float, ...]:
        """While this stays the same, so does the moving part. It is finer than anything shown, and coarser than noise."""
        force_share = self._force_n.item(step) / self._most_force_n
        return *(round(skew.item(step), 9) for skew in self._skews_mm), float(np.ceil(16 * force_share))

    def _write_beside(self, painter: QPainter, corner: str, line: int, words: str, colour: str) -> None:
        """On the outer side of a dial, in line −1, 0 or 1."""
        dial, is_right = self._dials[corner], corner.endswith("right")
        edge = dial.real + (corner_gauge.RADIUS_PX + 5) * (1 if is_right else -1)
        rect = QRectF(edge if is_right else edge - 150, dial.imag + (line - 0.5) * _LINE_PX, 150, _LINE_PX)
        painter.setPen(QColor(colour))
        side = Qt.AlignmentFlag.AlignLeft if is_right else Qt.AlignmentFlag.AlignRight
        painter.drawText(rect, side | Qt.AlignmentFlag.AlignVCenter, words)

    def _fitted_beside(self, painter: QPainter, words: str, *, bold: bool = False) -> str:
        for pixels in (11, 10, 9):
            painter.setFont(theme.font(pixels, bold=bold))
            if painter.fontMetrics().horizontalAdvance(words) <= self._beside_px - 6:
                break
        return painter.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, self._beside_px - 5)

    def paint_fixed(self, painter: QPainter) -> None:
        colours, area, found = self._colours, self._area, self._diagnosis
        painter.fillRect(area, QColor(colours.paper))
        painter.setPen(QColor(colours.rule))
        painter.drawLine(area.bottomLeft() - QPointF(0, 0.5), area.bottomRight() - QPointF(0, 0.5))
        painter.drawLines(
            [QLineF(point(dial), point(self._plate.level_px[name])) for name, dial in self._dials.items()]
        )
        self._plate.paint_fixed(painter)
        for corner, dial in self._dials.items():
            is_low = corner in found.low_corners
            corner_gauge.paint_face(painter, colours, dial, is_low=is_low)
            name = self._fitted_beside(painter, str(CORNER_LABELS[corner]), bold=is_low)
            self._write_beside(painter, corner, -1, name, colours.force if is_low else colours.muted)
            if corner in found.shims_mm:
                shim = self._fitted_beside(painter, tr("shim {shim:mm}", shim=found.shims_mm[corner]), bold=True)
                self._write_beside(painter, corner, 1, shim, colours.good)
        if self._cut_scale == self._turn_scale:
            corner_gauge.paint_ranges(painter, colours, self._dials.values(), self._turn_scale.full_scale)
        self._paint_words(painter)

    def _paint_words(self, painter: QPainter) -> None:
        """In one line if they fit, and otherwise in two smaller ones."""
        room_px, lines = self._area.width() - 12, [self._words]
        for pixels in (12, 11, 10):
            metrics = QFontMetrics(font := theme.font(pixels))
            if metrics.horizontalAdvance("  ".join(words for words, _ in self._words)) <= room_px:
                break
        else:
            lines = [self._words[::2], self._words[1:2]]
        painter.setFont(font)
        for number, line in enumerate(lines, 1):
            shown = [metrics.elidedText(words, Qt.TextElideMode.ElideRight, int(room_px)) for words, _ in line]
            left = self._area.center().x() - metrics.horizontalAdvance("  ".join(shown)) / 2
            baseline = self._area.bottom() - (7 if len(lines) == 1 else 25 - 11 * number)
            for words, (_, colour) in zip(shown, line, strict=True):
                painter.setPen(QColor(colour))
                painter.drawText(QPointF(left, baseline), words)
                left += metrics.horizontalAdvance(f"{words}  ")

    def paint_moving(self, painter: QPainter, step: int) -> None:
        self.paint_reading(painter, reading_at(self._result.press, step), self.reading(step)[-1] / 16)

    def paint_reading(self, painter: QPainter, reading: PlateReading, force_share: float) -> None:
        colours, scale = self._colours, self._cut_scale if force_share else self._turn_scale
        self._plate.paint(painter, reading, scale.magnification, force_share)
        lifted, heights_mm = reading.lifted, reading.height_mm
        if self._cut_scale != self._turn_scale:
            corner_gauge.paint_ranges(painter, colours, self._dials.values(), scale.full_scale)
        by_dial = {dial: heights_mm[corner] for corner, dial in self._dials.items()}
        corner_gauge.paint_needles(painter, colours, by_dial, scale.full_scale)
        painter.setFont(theme.font(11))
        for corner in CORNERS:
            self._write_beside(painter, corner, 0, corner_gauge.reading_text(heights_mm[corner]), colours.ink)
        painter.setPen(QColor(colours.ink))
        moment = tr("Now cutting") if force_share else tr("Now between cuts")
        caption = tr("{moment}; tilt magnified ×{factor}", moment=moment, factor=format_number(scale.magnification))
        middle = self._area.center().x()
        painter.drawText(QRectF(middle - 200, self._area.top() + 1, 400, 14), Qt.AlignmentFlag.AlignCenter, caption)
        for corner in lifted:
            self._plate.name_as_lifted(painter, corner)
