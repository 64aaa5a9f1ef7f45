"""The die on the plate from above, with the front at the foot: for the window, a picture or a page."""

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from diecut_gui.drawing import corner_gauge, shortfall_map
from diecut_gui.drawing.canvas import Camera, box, is_raster, point, polygon
from diecut_gui.drawing.clash_marks import paint_clashes
from diecut_gui.drawing.rule_strokes import paint_legend, stroke_pieces, strokes
from diecut_gui.widgets import theme
from mechanics.base.arrays import Array
from mechanics.base.text import quantity, tr, unit_symbol
from mechanics.base.units import format_number, shown_scale
from mechanics.design.blank import KINDS
from mechanics.design.die import Die
from mechanics.make_ready.patch import Patch
from mechanics.make_ready.pressure import CUT, OVERLOADED, RULE_KINDS, UNCUT, Closed, Pressure
from mechanics.studies.level.diagnosis import low_corners

_BESIDE_PX, _ABOVE_PX, _BELOW_PX, _LINE_PX = 84, 26, 44, 20
_GRID = (49, 35)
_MOST_BARE_PIECES = 200_000
_CENTRED = Qt.AlignmentFlag.AlignCenter


def plan_camera(rect: QRectF, size_mm: complex, also_mm: tuple[complex, complex] = (0j, 0j)) -> Camera:
    """It takes in the plate, and the box between the two corners ``also_mm``."""
    half, (low, high) = size_mm / 2, also_mm
    world = box(
        min(-half.real, low.real), min(-half.imag, low.imag), max(half.real, high.real), max(half.imag, high.imag)
    )
    return Camera.fitting(world, rect.adjusted(_BESIDE_PX, _ABOVE_PX, -_BESIDE_PX, -_BELOW_PX))


def _on_screen(camera: Camera, places: Array) -> Array:
    return camera.origin_px + np.conjugate(places) * camera.px_per_mm


def _plate_px(camera: Camera, size_mm: complex) -> QRectF:
    return QRectF(point(camera.to_screen(-size_mm / 2)), point(camera.to_screen(size_mm / 2))).normalized()


def _label(painter: QPainter, centre_px: complex, words: str, colour: str, *, bold: bool = False) -> None:
    painter.setFont(theme.font(11, bold=bold))
    width = painter.fontMetrics().horizontalAdvance(words) + 6
    rect = QRectF(centre_px.real - width / 2, centre_px.imag - 7, width, 15)
    painter.fillRect(rect, theme.translucent(theme.current().paper, 215))
    painter.setPen(QColor(colour))
    painter.drawText(rect, _CENTRED, words)


def _paint_edges(painter: QPainter, plate: QRectF) -> None:
    colours, middle = theme.current(), plate.center()
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QColor(colours.muted))
    painter.drawRect(plate)
    painter.drawLine(QLineF(middle.x() - 9, middle.y(), middle.x() + 9, middle.y()))
    painter.drawLine(QLineF(middle.x(), middle.y() - 9, middle.x(), middle.y() + 9))
    painter.fillRect(QRectF(plate.left(), plate.bottom(), plate.width(), 5), QColor(colours.steel))
    _label(painter, complex(middle.x(), plate.bottom() + 14), tr("Front edge"), colours.ink, bold=True)


def _paint_map(painter: QPainter, rect: QRectF, plate: QRectF, pressure: Pressure) -> None:
    range_mm = shortfall_map.range_for(pressure.even.unevenness_mm)
    fineness = (
        min(painter.device().devicePixelRatioF() * painter.worldTransform().m11(), 3) if is_raster(painter) else 2
    )
    width_px, height_px = (min(max(round(side * fineness), 2), 2400) for side in (plate.width(), plate.height()))
    painter.drawImage(
        plate, shortfall_map.map_image(pressure.even.shortfall_grid(*_GRID), range_mm, width_px, height_px)
    )
    shortfall_map.paint_scale(
        painter, QRectF(rect.left(), plate.top() - _LINE_PX - 3, rect.width(), _LINE_PX), range_mm
    )


def pieces_by_stroke(pressure: Pressure, closed: Closed | None) -> dict[str, Array]:
    """Which pieces of the rule are drawn with each stroke. Strokes that the legend need not name are left out."""
    rule = pressure.rule
    others = {name: rule.kind == RULE_KINDS.index(name) for name in ("crease", "balancing")}
    found = {name: chosen for name, chosen in others.items() if chosen.any()}
    if closed is None:
        return found | {"rule": rule.must_cut}
    states = {"uncut": UNCUT, "cut": CUT, "overloaded": OVERLOADED}
    found |= {name: rule.must_cut & (closed.state == state) for name, state in states.items()}
    found["overloaded"] |= others["balancing"] & (closed.state == OVERLOADED)
    return found


def _paint_zones(painter: QPainter, camera: Camera, patch: Patch) -> None:
    colours = theme.current()
    painter.setPen(QPen(QColor(colours.board), 1.5))
    painter.setBrush(theme.translucent(colours.curves[5], 26))
    for zone in patch.zones:
        painter.drawPolygon(polygon(_on_screen(camera, np.asarray(zone.outline))))


def _paint_tapes(painter: QPainter, camera: Camera, patch: Patch) -> None:
    for number, zone in enumerate(patch.zones, 1):
        tapes = " + ".join(format_number(tape * shown_scale("mm"), 2) for tape in zone.tapes_mm)
        _label(
            painter,
            camera.to_screen(zone.label_place),
            f"{number}: {tapes} {unit_symbol('mm')}",
            theme.current().ink,
            bold=True,
        )


def _paint_corners(painter: QPainter, camera: Camera, pressure: Pressure, forces_kn: dict[str, float]) -> None:
    colours, plate, readings = theme.current(), _plate_px(camera, pressure.size_mm), pressure.gauges.height_mm
    full_scale = corner_gauge.full_scale_for(max(map(abs, readings.values())))
    low = low_corners(pressure.gauges, pressure.design.limits.skew_at_cut_mm)
    beside, inset = _BESIDE_PX / 2, corner_gauge.RADIUS_PX
    for corner, place in pressure.supports_mm.items():
        support, is_right, is_back = camera.to_screen(place), place.real > 0, place.imag > 0
        _paint_support(painter, support)
        force = quantity(round(forces_kn[corner], 1), "kn", 4)
        _label(painter, support + (-16j if is_back else 16j), force, colours.ink, bold=True)
        dial = complex(
            plate.right() + beside if is_right else plate.left() - beside,
            plate.top() + inset if is_back else plate.bottom() - inset,
        )
        painter.setPen(QColor(colours.muted))
        painter.drawLine(QLineF(point(dial), point(support + (5 if is_right else -5))))
        corner_gauge.paint_gauge(painter, dial, readings[corner], full_scale, is_low=corner in low)


def _paint_centre(painter: QPainter, centre_px: complex) -> None:
    colours = theme.current()
    painter.setPen(QPen(QColor(colours.paper), 2))
    painter.setBrush(QColor(colours.curves[3]))
    painter.drawEllipse(point(centre_px), 6, 6)


def _paint_support(painter: QPainter, place_px: complex) -> None:
    painter.setPen(QPen(QColor(theme.current().ink), 1.2))
    painter.setBrush(QColor(theme.current().steel))
    painter.drawRect(QRectF(place_px.real - 5, place_px.imag - 5, 10, 10))


def _name_the_marks(painter: QPainter, middle_px: complex) -> None:
    """Either side of the words at the front edge."""
    painter.setFont(theme.font(11))
    for side, paint, words in ((-1, _paint_centre, tr("centre of pressure")), (1, _paint_support, tr("support"))):
        width = painter.fontMetrics().horizontalAdvance(words) + 2
        mark = middle_px + (90 if side > 0 else -100 - width)
        paint(painter, mark)
        painter.setPen(QColor(theme.current().ink))
        painter.drawText(QRectF(mark.real + 10, mark.imag - 8, width, 16), _CENTRED, words)


def paint_plan(
    painter: QPainter,
    rect: QRectF,
    pressure: Pressure,
    closed: Closed | None = None,
    patch: Patch | None = None,
    camera: Camera | None = None,
) -> None:
    """Text is sized in pixels, for a ``rect`` of about 520 by 340 or more.

    The map is that of every rule carrying its own load, without a patch, and the gauges are the press's at the top. With ``closed``, the rule's
    colours and the supports' forces are those of that closing.
    """
    rect, rule = QRectF(rect), pressure.rule
    camera = camera or plan_camera(rect, pressure.size_mm)
    plate, styles, chosen = _plate_px(camera, pressure.size_mm), strokes(), pieces_by_stroke(pressure, closed)
    painter.save()
    _paint_map(painter, rect, plate, pressure)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _paint_edges(painter, plate)
    if patch is not None:
        _paint_zones(painter, camera, patch)
    start, end = _on_screen(camera, rule.start), _on_screen(camera, rule.end)
    for name, stroke in styles.items():
        if name in chosen:
            stroke_pieces(painter, start[chosen[name]], end[chosen[name]], stroke)
    paint_clashes(painter, camera, pressure.design.die.clashes_mm)
    _paint_corners(painter, camera, pressure, (closed or pressure.even).support_force_kn)
    _paint_centre(painter, camera.to_screen(pressure.centre_mm))
    if patch is not None:
        _paint_tapes(painter, camera, patch)
    _name_the_marks(painter, complex(plate.center().x(), plate.bottom() + 14))
    legend = QRectF(rect.left(), plate.bottom() + _BELOW_PX - _LINE_PX - 1, rect.width(), _LINE_PX)
    paint_legend(painter, legend, [styles[name] for name in reversed(chosen)])
    painter.restore()


def paint_bare_plan(painter: QPainter, camera: Camera, size_mm: complex, die: Die) -> None:
    """Only the plate and the die's lines, for when there is no map."""
    blank, placement, styles, plate = die.blank, die.placement, strokes(), _plate_px(camera, size_mm)
    painter.save()
    painter.fillRect(plate, QColor(theme.current().window))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _paint_edges(painter, plate)
    kinds = np.array([group.kind for group in blank.facts.groups])[blank.group]
    shifts = placement.shift + placement.copies[: max(1, _MOST_BARE_PIECES // len(kinds)), np.newaxis]
    for name, wanted in (("crease", ("crease", "unknown")), ("rule", [kind for kind in KINDS if kind != "crease"])):
        chosen = np.isin(kinds, wanted)
        start, end = ((ends[chosen] * placement.turn + shifts).ravel() for ends in (blank.start, blank.end))
        stroke_pieces(painter, _on_screen(camera, start), _on_screen(camera, end), styles[name])
    if die.balancing_rule:
        start, end = _on_screen(camera, np.array(die.balancing_ends_mm)).T
        stroke_pieces(painter, start, end, styles["balancing"])
    paint_clashes(painter, camera, die.clashes_mm)
    painter.restore()
