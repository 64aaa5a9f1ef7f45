"""How rule is drawn on the plan. Each state has a line of its own as well as a colour."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from pyqtgraph.functions import arrayToQPath
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing.canvas import is_raster
from diecut_gui.widgets import theme
from mechanics.base.arrays import Array
from mechanics.base.text import Text

_MOST_PIECES_STROKED_WIDE = 300
_JOINED_PX = 0.05
_SAMPLE_PX, _GAP_PX = 22, 12


@dataclass(frozen=True)
class Stroke:
    label: Text
    colour: str
    width_px: float
    dashes_px: tuple[float, ...] = ()

    def pen(self, width_px: float) -> QPen:
        pen = QPen(QColor(self.colour), width_px, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
        if self.dashes_px:
            pen.setDashPattern([length / width_px for length in self.dashes_px])
        return pen


def strokes() -> dict[str, Stroke]:
    """In the order of drawing."""
    colours = theme.current()
    return {
        "crease": Stroke(Text("crease"), colours.muted, 1, (2, 2)),
        "balancing": Stroke(Text("balancing rule"), colours.curves[2], 3, (2, 2)),
        "rule": Stroke(Text("cutting rule"), colours.ink, 1),
        "cut": Stroke(Text("cuts"), colours.curves[0], 2),
        "uncut": Stroke(Text("does not cut"), colours.curves[1], 2, (6, 3)),
        "overloaded": Stroke(Text("overloaded"), colours.ink, 4),
    }


def stroke_pieces(painter: QPainter, start_px: Array, end_px: Array, stroke: Stroke) -> None:
    if not len(start_px):
        return
    # Pieces that meet are drawn as one line, or the dashes would start anew on each.
    starts_line = np.append(True, np.abs(start_px[1:] - end_px[:-1]) > _JOINED_PX)
    kept = np.column_stack((starts_line, np.ones_like(starts_line))).ravel()
    places = np.column_stack((start_px, end_px)).ravel()[kept]
    goes_on = np.column_stack((np.ones_like(starts_line), np.append(~starts_line[1:], False))).ravel()[kept]
    path = arrayToQPath(places.real, places.imag, goes_on.astype(np.int32))
    if len(start_px) <= _MOST_PIECES_STROKED_WIDE or not is_raster(painter):
        painter.strokePath(path, stroke.pen(stroke.width_px))
        return
    # Qt draws many hairlines side by side far sooner than one wide line.
    hairline, ratio = stroke.pen(1), painter.device().devicePixelRatioF() * painter.worldTransform().m11()
    hairline.setCosmetic(True)
    hairline.setDashPattern([length * ratio for length in stroke.dashes_px])
    across = max(round(stroke.width_px * ratio), 1)
    shifts = (np.arange(across) - (across - 1) / 2) / ratio
    for right, down in {(shift, side * shift) for shift in shifts.tolist() for side in (1, -1)}:
        painter.strokePath(path.translated(right, down), hairline)


def paint_legend(painter: QPainter, line: QRectF, shown: Iterable[Stroke]) -> None:
    painter.setFont(theme.font(11))
    entries = [(stroke, painter.fontMetrics().horizontalAdvance(str(stroke.label)) + 5) for stroke in shown]
    x = line.center().x() - (sum(_SAMPLE_PX + width + _GAP_PX for _, width in entries) - _GAP_PX) / 2
    for stroke, width in entries:
        painter.setPen(stroke.pen(stroke.width_px))
        painter.drawLine(QLineF(x, line.center().y(), x + _SAMPLE_PX, line.center().y()))
        painter.setPen(QColor(theme.current().ink))
        words = QRectF(x + _SAMPLE_PX + 5, line.top(), width, line.height())
        painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, str(stroke.label))
        x += _SAMPLE_PX + width + _GAP_PX
