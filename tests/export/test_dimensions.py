"""The report's dimensioned drawing, read as a person would: each figure, and the line that it stands on."""

import numpy as np
import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage, QPainter

from diecut_gui.export.dimensions import paint_sketch
from diecut_gui.widgets.theme import LIGHT
from mechanics import load_design
from mechanics.base.units import show_inches
from mechanics.formats.exports.dimensioned import sketch_of
from tests.drawing.recorder import recording
from tests.export.cycloidal_cam import BASE, LEVER, LIFT, ROLLER, SIZES

pytestmark = pytest.mark.usefixtures("qt")
ROUND_PARTS = {"pins.diameter_mm": 50, "machine.shaft_diameter_mm": 90}
CAM_LENGTHS = [2 * BASE, 2 * (BASE + LIFT), LIFT, LEVER, 2 * (BASE + LIFT + ROLLER)]


def drawn(preset, values):
    image = QImage(680, 400, QImage.Format.Format_RGB32)
    with recording() as marks, QPainter(image) as painter:
        paint_sketch(sketch_of(load_design(preset, values | ROUND_PARTS)), painter, QSize(680, 400))
    return marks


@pytest.mark.parametrize(
    ("preset", "values", "lengths", "others"),
    [
        ("cam", SIZES | {"errors_right.lever_mm": 0.5}, CAM_LENGTHS, ["Ø110"]),
        ("crank-published", {"crank.link_mm": 95}, [306.41, 80, 95, 93.205, 600], ["R40", "120°"]),
    ],
)
def test_each_figure_is_the_nominal_size_and_its_line_is_that_long(preset, values, lengths, others):
    marks = drawn(preset, values)
    assert sorted(marks.texts()) == sorted([*map(str, lengths), *others, "Ø50", "Ø90"])
    px_per_mm = min(circle.radius for circle in marks.of("circle")) / 25
    tips = np.array([head.points[0] for head in marks.of("polygon", fill=LIGHT.accent)])
    for length in lengths:
        (figure,) = marks.of("text", text=str(length))
        apart, middle = abs(tips - tips[:, None]), (tips + tips[:, None]) / 2
        assert (np.isclose(apart, length * px_per_mm, atol=0.01) & (abs(middle - figure.centre) < 10)).any()
    places = np.concatenate([mark.points for mark in marks])
    assert ((places.real > 0) & (places.real < 680) & (places.imag > 0) & (places.imag < 400)).all()


def test_in_inches():
    show_inches(True)
    figures = [float(text) for text in drawn("cam", SIZES).texts() if text[0].isdigit()]
    assert sorted(figures) == pytest.approx(np.sort(CAM_LENGTHS) / 25.4, abs=5e-5)


def test_an_undercut_cam_is_drawn_with_a_warning():
    notes = sketch_of(load_design("cam", {"cam.base_radius_mm": 60, "cam.roller_radius_mm": 300})).notes
    assert "undercut and cannot be made" in str(notes[-1])
