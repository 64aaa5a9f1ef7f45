"""Numbered marks on the parts whose checks fail or warn, and their key. A failure is a square and a warning a triangle."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen

from diecut_gui.drawing.canvas import Canvas, point
from diecut_gui.drawing.machine import LEFT, RIGHT, MachineDrawing
from diecut_gui.drawing.sheet import SheetDrawing
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics.checks.criterion import Check, worst_first
from mechanics.checks.parts import DIE, GRIPPER_BAR, PLATE, SHAFT, Part

_OUTLINES = {"fail": (-8 - 8j, 8 - 8j, 8 + 8j, -8 + 8j), "warn": (-12j, 11 + 8j, -11 + 8j)}
_ROW_PX = 20


def _paint_mark(painter: QPainter, colours: Theme, centre: complex, number: int, status: str) -> None:
    painter.setPen(QPen(QColor(colours.paper), 1))
    painter.setBrush(QColor(colours.status_colour(status)))
    painter.drawConvexPolygon([point(centre + corner) for corner in _OUTLINES[status]])
    painter.setFont(theme.font(11, bold=True))
    painter.drawText(QRectF(centre.real - 9, centre.imag - 7, 18, 16), Qt.AlignmentFlag.AlignCenter, str(number))


def _titles_within(checks: list[Check], metrics: QFontMetrics, width_px: float) -> str:
    """As many whole titles as fit, and the count of the rest."""
    titles = [str(check.title) for check in checks]
    for count in range(len(titles), 0, -1):
        text = "; ".join(titles[:count]) + (f" (+{len(titles) - count})" if count < len(titles) else "")
        if metrics.horizontalAdvance(text) <= width_px:
            break
    return text


class CheckMarks:
    """A part is marked on both sides: a check names the worse side, and says nothing for the other."""

    def __init__(self, machine: MachineDrawing, sheet: SheetDrawing) -> None:
        self._machine, self._sheet = machine, sheet
        result = machine.result
        self._checks: dict[Part, list[Check]] = {}
        for check in worst_first(tuple(check for check in result.checks if check.status != "pass")):
            if part := result.record.part_of(check.id, result.press):
                self._checks.setdefault(part, []).append(check)

    def _places(self, part: Part, step: int) -> list[complex]:
        machine = self._machine
        if part == SHAFT:
            return [0j]
        if part == PLATE:
            return [sum(machine.plate_ends(step)) / 2 + 0.5j * machine.plate_thickness]
        if part == DIE:
            return [complex(machine.rule_ends[0] * 0.25 + machine.rule_ends[1] * 0.75, machine.ceiling)]
        if part == GRIPPER_BAR:
            return [complex(self._sheet.bar_centre(step).real, machine.ceiling + 0.75 * machine.wall)]
        if not all(name in machine.joints for name in part):
            return []
        return [sum(machine.joint(name, side, step) for name in part) / len(part) for side in (LEFT, RIGHT)]

    def paint(
        self, canvas: Canvas, step: int, seen: Callable[[Part, list[complex]], list[complex]] = lambda _, places: places
    ) -> None:
        """``seen`` takes a part's places in the front view to those in another view."""
        with canvas.on_screen() as painter:
            # The worst comes last, so that it lies on top.
            for number, (part, checks) in reversed(list(enumerate(self._checks.items(), 1))):
                for place in seen(part, self._places(part, step)):
                    _paint_mark(painter, canvas.colours, canvas.camera.to_screen(place), number, checks[0].status)

    def paint_key(self, painter: QPainter, colours: Theme, stage: QRectF) -> None:
        """In the stage's lower left corner. A small picture lists only the worst."""
        rows = list(self._checks.values())[: int(0.3 * stage.height() / _ROW_PX)]
        for index, checks in enumerate(rows):
            left, top = stage.left() + 6, stage.bottom() - (len(rows) - index) * _ROW_PX
            painter.setFont(theme.font(11))
            metrics = painter.fontMetrics()
            text = _titles_within(checks, metrics, 0.36 * stage.width())
            backing = QRectF(left, top, metrics.horizontalAdvance(text) + 32, _ROW_PX)
            painter.fillRect(backing, theme.translucent(colours.paper, 235))
            painter.setPen(QColor(colours.ink))
            painter.drawText(QPointF(left + 27, top + 15), text)
            _paint_mark(painter, colours, complex(left + 12, top + 11), index + 1, checks[0].status)
