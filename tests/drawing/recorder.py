"""Records what is handed to any QPainter, so that a test can read a picture as a person would."""

import re
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from unittest.mock import patch

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from tests.support import pixels


@dataclass
class Mark:
    """One shape or text. Points are x + iy in pixels, with y down; a colour is "" where there is none."""

    kind: str
    points: np.ndarray
    pen: str = ""
    fill: str = ""
    text: str = ""
    is_patterned: bool = False  # a dashed line, or a hatched area

    @property
    def centre(self):
        return self.points.mean()

    @property
    def radius(self):
        return abs(self.points[1] - self.points[0]) / 2


class Marks(list):
    def of(self, kind, **wanted):
        return Marks(
            mark
            for mark in self
            if mark.kind == kind and all(getattr(mark, name) == value for name, value in wanted.items())
        )

    def texts(self, **wanted):
        return [mark.text for mark in self.of("text", **wanted)]

    def saying(self, words):
        (mark,) = (mark for mark in self.of("text") if words in mark.text)
        return mark

    def left_to_right(self):
        return Marks(sorted(self, key=lambda mark: mark.centre.real))


def numbers_in(text):
    return [float(found) for found in re.findall(r"-?\d+\.?\d*(?:e[-+]?\d+)?", text.replace("−", "-"))]


def _corners(rect):
    rect = QRectF(rect)
    return [rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()]


def _line(*arguments):
    line = QLineF(*arguments)
    return [line.p1(), line.p2()]


def _text_place(place, *rest):
    if isinstance(place, QRect | QRectF):
        return [QRectF(place).center()]
    return [QPointF(place, rest[0]) if isinstance(place, int) else QPointF(place)]


def _path(path, *_):
    return [QPointF(path.elementAt(index).x, path.elementAt(index).y) for index in range(path.elementCount())]


# For each method, the kind of mark, and the points of each mark that a call makes.
_METHODS = {
    "drawLine": ("line", lambda *arguments: [_line(*arguments)]),
    "drawLines": ("line", lambda lines: [_line(line) for line in lines]),
    "drawPolyline": ("polyline", lambda points: [list(points)]),
    "drawPolygon": ("polygon", lambda points: [list(points)]),
    "drawConvexPolygon": ("polygon", lambda points: [list(points)]),
    "drawEllipse": ("circle", lambda centre, radius, _: [[centre - QPointF(radius, 0), centre + QPointF(radius, 0)]]),
    "drawRect": ("rect", lambda rect: [_corners(rect)]),
    "fillRect": ("rect", lambda *arguments: [_corners(QRectF(*arguments[:-1]))]),
    "drawPath": ("path", lambda path: [_path(path)]),
    "drawText": ("text", lambda *arguments: [_text_place(*arguments)]),
}


def _style(painter, method, arguments):
    pen, brush = painter.pen(), painter.brush()
    if method == "fillRect":
        brush = arguments[-1] if isinstance(arguments[-1], QBrush) else QBrush(QColor(arguments[-1]))
        return {"fill": brush.color().name(), "is_patterned": brush.style() != Qt.BrushStyle.SolidPattern}
    return {
        "pen": "" if pen.style() == Qt.PenStyle.NoPen else pen.color().name(),
        "fill": "" if brush.style() == Qt.BrushStyle.NoBrush else brush.color().name(),
        "text": arguments[-1] if method == "drawText" else "",
        "is_patterned": pen.style() not in (Qt.PenStyle.SolidLine, Qt.PenStyle.NoPen),
    }


def _recorded(method, marks):
    draw, (kind, shapes) = getattr(QPainter, method), _METHODS[method]

    def draw_and_record(painter, *arguments):
        matrix, style = painter.worldTransform(), _style(painter, method, arguments)
        across, down = complex(matrix.m11(), matrix.m12()), complex(matrix.m21(), matrix.m22())
        for shape in shapes(*arguments):
            x, y = np.array([point.toTuple() for point in shape]).reshape(-1, 2).T
            marks.append(Mark(kind, x * across + y * down + complex(matrix.dx(), matrix.dy()), **style))
        return draw(painter, *arguments)

    return draw_and_record


@contextmanager
def recording():
    marks = Marks()
    with ExitStack() as patches:
        for method in _METHODS:
            patches.enter_context(patch.object(QPainter, method, _recorded(method, marks)))
        yield marks


def painted(widget):
    with recording() as marks:
        pixels(widget)
    return marks
