"""The die on the plate, for the report and as a picture."""

from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from diecut_gui.drawing.pressure_plan import paint_plan
from diecut_gui.export import flow
from diecut_gui.export.flow import PageBlock
from diecut_gui.export.pictures import save_png
from diecut_gui.panels.die_answers import QUESTIONS, answers
from diecut_gui.state.die_map import DieMap
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from mechanics import InputError, Result
from mechanics.base.table import Table
from mechanics.base.text import tr
from mechanics.formats.exports import pressure_tables
from mechanics.make_ready.cures import DieCure, cures_for
from mechanics.make_ready.cutting_all import find_cut_all
from mechanics.make_ready.patch import Patch, patch_for
from mechanics.make_ready.pressure import Closed, Pressure, pressure_of

_PICTURE_SIZE = QSize(900, 640)
_MAP_PX = 420


def paint_map(pressure: Pressure, closed: Closed, painter: QPainter, size: QSize) -> None:
    with theme.in_light():
        paint_plan(painter, QRectF(0, 0, size.width(), size.height()), pressure, closed)


def save_map(pressure: Pressure, closed: Closed, path: Path) -> None:
    image = QImage(_PICTURE_SIZE * 2, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(2)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        paint_map(pressure, closed, painter, _PICTURE_SIZE)
    save_png(image, path)


@lru_cache(maxsize=1)  # slow, and the same in every language and unit
def _cures(result: Result) -> tuple[list[DieCure], Patch]:
    patch = patch_for(pressure_of(result))
    return cures_for(result, patch), patch


def die_blocks(result: Result) -> list[PageBlock]:
    """The Die view's four answers, the map and the cures. Without a map, the reason follows the answers."""
    if not result.design.die.layout:
        return []
    document = Document(result.design)
    known = DieMap(document, document)
    try:
        known.pressure = pressure_of(result)
        known.cut_all = find_cut_all(result, known.pressure)
    except InputError as error:
        known.pressure, known.problem = None, error
    rows = [(question, each.words, each.reason) for question, each in zip(QUESTIONS, answers(known), strict=True)]
    top = [flow.title(tr("The die on the plate")), *flow.table(Table("", (), rows), (27, 18, 55))]
    if known.pressure is None:
        return flow.together(*top, flow.paragraph(str(known.problem), theme.LIGHT.bad))
    pressure, (cures, patch) = known.pressure, _cures(result)
    closed = pressure.closed(pressure.job_force_kn)
    plan = flow.picture(partial(paint_map, pressure, closed), _MAP_PX)
    even = pressure_tables.map_table(pressure)
    # Its last row, the force to cut all, is among the answers, and does not belong under this title.
    even = replace(even, title=tr("If every rule bore just its own load"), rows=even.rows[:-1])
    return [
        *flow.together(*top, plan, *flow.table(pressure_tables.closed_table(closed), (27, 73))),
        *flow.table(even, (27, 73)),
        *flow.table(pressure_tables.cures_table(cures), (19, 15, 14, 52) if cures else ()),
        *flow.table(pressure_tables.zones_table(patch)),
    ]
