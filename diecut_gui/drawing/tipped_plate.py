"""The plate on its four supports, seen from the front and above, with its tilt magnified."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPen

from diecut_gui.drawing.canvas import point
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_down_nicely
from diecut_gui.widgets.theme import Theme
from mechanics.base.text import tr
from mechanics.design.plate import CORNERS
from mechanics.formulas.plates import CORNER_SIGNS
from mechanics.stages.gauges import PlateReading

_SWING_PX = 12  # the most that a corner is drawn above or below level
_DEPTH_PX, _POST_PX, _EDGE_PX, _GAP_PX, _ARROW_PX = 34, 21, 4, 8, 22
_ROUND = ("front_left", "front_right", "back_right", "back_left")


class TippedPlate:
    def __init__(self, area: QRectF, colours: Theme, apart_mm: complex, job_mm: complex) -> None:
        """``apart_mm`` is how far the supports are apart, and ``job_mm`` where the job presses, both as x + iy."""
        self._colours, self._span_mm = colours, apart_mm.real
        self._job = complex(2 * job_mm.real / apart_mm.real, min(max(2 * job_mm.imag / apart_mm.imag, -1.3), 1.3))
        lean_px = min(0.16 * area.width(), 56)
        self._right = complex(max(area.width() - lean_px, 20) / 2)
        self._back = complex(lean_px, -_DEPTH_PX) / 2
        self._middle = complex(area.center().x(), area.bottom() - _POST_PX - _DEPTH_PX / 2)
        self.level_px = {
            corner: self._on_level(sign) for corner, sign in zip(CORNERS, CORNER_SIGNS.tolist(), strict=True)
        }

    def _on_level(self, share: complex) -> complex:
        """``share`` is x + iy, with 1 at the right supports and i at the back ones."""
        return self._middle + share.real * self._right + share.imag * self._back

    def magnification(self, largest_mm: float) -> float:
        """Of heights against widths, for corners that stand up to so far from level."""
        return round_down_nicely(_SWING_PX / largest_mm * self._span_mm / (2 * self._right.real))

    def paint_fixed(self, painter: QPainter, shimmed: tuple[str, ...]) -> None:
        """The level outline, and the foot of each support with the shim that it needs."""
        colours = self._colours
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DashLine))
        painter.drawPolygon([point(self.level_px[corner]) for corner in _ROUND])
        for corner, level in self.level_px.items():
            foot = level + 1j * _POST_PX
            if corner in shimmed:
                painter.fillRect(QRectF(foot.real - 11, foot.imag - 1, 22, 5), QColor(colours.good))
            else:
                painter.fillRect(QRectF(foot.real - 8, foot.imag - 1, 16, 2), QColor(colours.muted))
        painter.setFont(theme.font(10))
        painter.setPen(QColor(colours.muted))
        front = self._on_level(-1j) + 1j * _POST_PX
        painter.drawText(QRectF(front.real - 60, front.imag - 9, 120, 13), Qt.AlignmentFlag.AlignCenter, tr("Front"))

    def paint(self, painter: QPainter, reading: PlateReading, factor: float, force_share: float) -> None:
        px_per_mm = factor * 2 * self._right.real / self._span_mm
        rises_px = {corner: mm * px_per_mm for corner, mm in reading.height_mm.items()}
        corners = {corner: level - 1j * rises_px[corner] for corner, level in self.level_px.items()}
        lifted = reading.lifted
        for corner in CORNERS[2:]:
            self._paint_post(painter, corner, corners[corner], corner in lifted)
        painter.setPen(QPen(QColor(self._colours.ink), 0.999))
        painter.setBrush(self._shading(corners, rises_px))
        painter.drawConvexPolygon([point(corners[corner]) for corner in _ROUND])
        left, right = (corners[corner] for corner in CORNERS[:2])
        for corner in CORNERS[:2]:
            self._paint_post(painter, corner, corners[corner], corner in lifted)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._colours.ink))
        painter.drawConvexPolygon([point(each) for each in (left, right, right + 1j * _EDGE_PX, left + 1j * _EDGE_PX)])
        self._paint_job(painter, corners, force_share)

    def _paint_post(self, painter: QPainter, corner: str, top: complex, is_lifted: bool) -> None:
        foot_px = self.level_px[corner].imag + _POST_PX - 1
        top_px = min(top.imag + _EDGE_PX + _GAP_PX * is_lifted, foot_px - 3)
        colour = self._colours.bad if is_lifted else self._colours.muted
        painter.fillRect(QRectF(top.real - 3, top_px, 6, foot_px - top_px), QColor(colour))

    def name_as_lifted(self, painter: QPainter, corner: str) -> None:
        painter.setFont(theme.font(11, bold=True))
        words, post = tr("lifts off"), self.level_px[corner] + 1j * _POST_PX
        width = painter.fontMetrics().horizontalAdvance(words) + 8
        rect = QRectF(post.real - 12 - width if corner.endswith("right") else post.real + 12, post.imag - 14, width, 15)
        painter.fillRect(rect, QColor(self._colours.bad))
        painter.setPen(QColor(self._colours.paper))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, words)

    def _shading(self, corners: dict[str, complex], rises_px: dict[str, float]) -> QLinearGradient | QColor:
        """The lower it stands, the warmer. Lines of one colour are lines of one height."""
        plain, low = theme.translucent(self._colours.lever, 190), theme.translucent(self._colours.force, 215)
        depth_px = -min(rises_px.values())
        if depth_px < 0.3:
            return plain
        # The rise is linear in the place on the screen, so the way downhill follows from two edges.
        origin, origin_px = corners["front_left"], rises_px["front_left"]
        (across, up_across), (back, up_back) = (
            (corners[each] - origin, rises_px[each] - origin_px) for each in ("front_right", "back_left")
        )
        uphill = 1j * (up_back * across - up_across * back) / (across.conjugate() * back).imag
        per_px = 1 / uphill.conjugate()
        shading = QLinearGradient(
            point(self._middle + 0.2 * depth_px * per_px), point(self._middle - max(depth_px, _SWING_PX / 3) * per_px)
        )
        shading.setStops([(0.0, plain), (1.0, low)])
        return shading

    def _paint_job(self, painter: QPainter, corners: dict[str, complex], force_share: float) -> None:
        """The centre lines, and a spot where the job presses. During the cut an arrow stands on it."""
        across = (corners["front_right"] - corners["front_left"]) / 2
        back = (corners["back_left"] - corners["front_left"]) / 2
        painter.setPen(QPen(theme.translucent(self._colours.ink, 90), 0.999))
        painter.drawLines([QLineF(point(self._middle - way), point(self._middle + way)) for way in (across, back)])
        tip = self._middle + self._job.real * across + self._job.imag * back
        painter.setPen(QPen(QColor(self._colours.paper), 0.999))
        painter.setBrush(QColor(self._colours.ink))
        painter.drawEllipse(point(tip), 5.0, 3.0)
        if force_share > 0:
            tail = tip - 1j * (9 + force_share * (_ARROW_PX - 9))
            outline = (tip, tip + 6 - 9j, tip + 2 - 9j, tail + 2, tail - 2, tip - 2 - 9j, tip - 6 - 9j)
            painter.drawPolygon([point(each) for each in outline])
