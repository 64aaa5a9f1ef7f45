"""The die on the plate, for the report and as a picture."""

from pathlib import Path

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from diecut_gui.drawing.pressure_plan import paint_plan
from diecut_gui.export.pictures import save_png
from diecut_gui.panels.die_answers import QUESTIONS, answers
from diecut_gui.state.die_map import DieMap, find_cut_all
from diecut_gui.state.document import Document
from diecut_gui.widgets import markup, theme
from mechanics import InputError, Result
from mechanics.base.sheet import Sheet
from mechanics.die.make_ready import steps_for
from mechanics.die.patch import patch_for
from mechanics.die.pressure import Closed, Pressure, pressure_of
from mechanics.formats.exports import pressure_sheets

_PICTURE_SIZE = QSize(900, 640)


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


def map_with_answers(result: Result) -> tuple[Pressure | None, str]:
    """The Die view's three answers as HTML. Without a map, the reason follows them."""
    document, reason = Document(result.design), ""
    known = DieMap(document, document)
    try:
        known.pressure = pressure_of(result)
        known.cut_all = find_cut_all(result, known.pressure)
    except InputError as error:
        known.pressure, known.problem, reason = None, error, markup.paragraph(error.text, theme.LIGHT.bad)
    rows = [(question, each.words, each.reason) for question, each in zip(QUESTIONS, answers(known), strict=True)]
    return known.pressure, markup.table(Sheet("", (), rows), theme.LIGHT, (27, 18, 55)) + reason


def make_ready_html(result: Result, pressure: Pressure) -> str:
    patch = patch_for(pressure)
    sheets = (
        (pressure_sheets.map_sheet(pressure), (27, 73)),
        (pressure_sheets.cures_sheet(steps_for(result, patch)), (17, 14, 14, 55)),
        (pressure_sheets.zones_sheet(patch), ()),
    )
    return "".join(markup.sheet_html(sheet, theme.LIGHT, widths) for sheet, widths in sheets)
