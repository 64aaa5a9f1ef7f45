"""The plate on its four supports, seen from the front and above, with its tilt magnified."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPen

from diecut_gui.drawing.canvas import THIN_PX, point
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_down_nicely
from diecut_gui.widgets.theme import Theme
from mechanics.base.text import tr
from mechanics.design.plate import CORNERS
from mechanics.formulas.plates import CORNER_SIGNS
from mechanics.stages.gauges import PlateReading
from mechanics.studies.level.diagnosis import Diagnosis

_SWING_PX = 12  # the most that a corner is drawn above or below level
_DEPTH_PX, _POST_PX, _EDGE_PX, _GAP_PX, _ARROW_PX = 34, 21, 4, 8, 22
_ROUND = ("front_left", "front_right", "back_right", "back_left")


class TippedPlate:
    """Its pose is that of the moment. Its colour and its shims are those of the cut, whatever the moment."""

    def __init__(self, area: QRectF, colours: Theme, apart_mm: complex, job_mm: complex, found: Diagnosis) -> None:
        """``apart_mm`` is how far the supports are apart, and ``job_mm`` where the job presses, both as x + iy."""
        self._found = found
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

    def paint_fixed(self, painter: QPainter) -> None:
        """The level outline, and the foot of each support."""
        colours = self._colours
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(colours.muted), 1, Qt.PenStyle.DashLine))
        painter.drawPolygon([point(self.level_px[corner]) for corner in _ROUND])
        for level in self.level_px.values():
            painter.fillRect(QRectF(level.real - 8, level.imag + _POST_PX - 1, 16, 2), QColor(colours.muted))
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
        outline = [point(corners[corner]) for corner in _ROUND]
        painter.setRenderHint(
            QPainter.RenderHint.Antialiasing, False
        )  # a rough fill is quicker, and the edge covers it
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._shading(corners))
        painter.drawConvexPolygon(outline)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(self._colours.ink), THIN_PX))
        painter.drawPolyline([*outline, outline[0]])
        left, right = (corners[corner] for corner in CORNERS[:2])
        for corner in CORNERS[:2]:
            self._paint_post(painter, corner, corners[corner], corner in lifted)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._colours.ink))
        painter.drawConvexPolygon([point(each) for each in (left, right, right + 1j * _EDGE_PX, left + 1j * _EDGE_PX)])
        self._paint_shims(painter)
        self._paint_job(painter, corners, force_share)

    def _paint_shims(self, painter: QPainter) -> None:
        """Over the plate, which would hide one at the back. A thicker shim is drawn thicker."""
        shims_mm = self._found.shims_mm
        for corner, shim_mm in shims_mm.items():
            foot, thick_px = self.level_px[corner] + 1j * (_POST_PX + 3), 3 + 5 * shim_mm / max(shims_mm.values())
            shim = QRectF(foot.real - 12, foot.imag - thick_px, 24, thick_px)
            painter.fillRect(shim.adjusted(-1, -1, 1, 1), QColor(self._colours.paper))
            painter.fillRect(shim, QColor(self._colours.good))

    def _paint_post(self, painter: QPainter, corner: str, top: complex, is_lifted: bool) -> None:
        foot_px = self.level_px[corner].imag + _POST_PX - 1
        top_px = min(top.imag + _EDGE_PX + _GAP_PX * is_lifted, foot_px - 3)
        colour = self._colours.bad if is_lifted else self._colours.muted
        painter.fillRect(QRectF(top.real - 3, top_px, 6, foot_px - top_px), QColor(colour))

    def name_as_lifted(self, painter: QPainter, corner: str) -> None:
        painter.setFont(theme.font(11, bold=True))
        words = tr("lifts off")
        post = self.level_px[corner] + (1j * _POST_PX if corner.startswith("front") else -9j)  # clear of the plate
        width = painter.fontMetrics().horizontalAdvance(words) + 8
        rect = QRectF(post.real - 12 - width if corner.endswith("right") else post.real + 12, post.imag - 14, width, 15)
        painter.fillRect(rect, QColor(self._colours.bad))
        painter.setPen(QColor(self._colours.paper))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, words)

    def _shading(self, corners: dict[str, complex]) -> QLinearGradient | QColor:
        """Warm where it is too low at the cut. Lines of one colour are lines of one height there."""
        plain, low = theme.translucent(self._colours.lever, 190), theme.translucent(self._colours.force, 215)
        if not self._found.low_corners:
            return plain
        # The height is linear in the place on the screen, so the way uphill follows from two edges.
        at_cut = self._found.at_cut
        across, back = (corners[each] - corners["front_left"] for each in ("front_right", "back_left"))
        uphill = 1j * (at_cut.skew_front_back_mm * across - at_cut.skew_mm * back) / (across.conjugate() * back).imag
        to_lowest = min(at_cut.height_mm.values()) / uphill.conjugate()
        shading = QLinearGradient(point(self._middle - 0.2 * to_lowest), point(self._middle + to_lowest))
        shading.setStops([(0.0, plain), (1.0, low)])
        return shading

    def _paint_job(self, painter: QPainter, corners: dict[str, complex], force_share: float) -> None:
        """The centre lines, and a spot where the job presses. During the cut an arrow stands on it."""
        across = (corners["front_right"] - corners["front_left"]) / 2
        back = (corners["back_left"] - corners["front_left"]) / 2
        painter.setPen(QPen(theme.translucent(self._colours.ink, 90), THIN_PX))
        painter.drawLines([QLineF(point(self._middle - way), point(self._middle + way)) for way in (across, back)])
        tip = self._middle + self._job.real * across + self._job.imag * back
        painter.setPen(QPen(QColor(self._colours.paper), THIN_PX))
        painter.setBrush(QColor(self._colours.ink))
        painter.drawEllipse(point(tip), 5.0, 3.0)
        if force_share > 0:
            tail = tip - 1j * (9 + force_share * (_ARROW_PX - 9))
            outline = (tip, tip + 6 - 9j, tip + 2 - 9j, tail + 2, tail - 2, tip - 2 - 9j, tip - 6 - 9j)
            painter.drawPolygon([point(each) for each in outline])
        if self._job:
            painter.setFont(theme.font(10))
            painter.setPen(QColor(self._colours.ink))
            painter.drawText(point(tip + 9 + 2j), tr("job"))
