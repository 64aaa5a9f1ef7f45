"""The plan and the oblique picture, read as a person reads them: the front is at the foot, the right on the right."""

import cmath
import math

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from diecut_gui.drawing import shortfall_map
from diecut_gui.drawing.bent_plate import paint_bent_plate
from diecut_gui.drawing.corner_gauge import RADIUS_PX
from diecut_gui.drawing.pressure_plan import paint_plan, plan_camera
from diecut_gui.drawing.rule_strokes import strokes
from diecut_gui.widgets import theme
from mechanics import analyze
from mechanics.design.plate import CORNERS
from mechanics.make_ready.example import example_job
from mechanics.make_ready.pressure import pressure_of
from tests.drawing.recorder import numbers_in, recording
from tests.support import near_colour, pixels

RECT = QRectF(0, 0, 800, 520)
MIDDLE = 400 + 260j


def drawn(paint, *arguments):
    image = QImage(800, 520, QImage.Format.Format_RGB32)
    image.fill("white")
    with recording() as marks, QPainter(image) as painter:
        paint(painter, RECT, *arguments)
    return marks, pixels(image)


def corner_at(pixel):
    return f"{'front' if pixel.imag > MIDDLE.imag else 'back'}_{'right' if pixel.real > MIDDLE.real else 'left'}"


@pytest.fixture(scope="module")
def front_right():
    """The load stands at the front right, so that corner bears most and sinks most."""
    die = example_job().die
    to = complex(die.right_mm, die.back_mm) - die.centre_mm + 45 - 30j
    return pressure_of(analyze(example_job().with_values({"die.right_mm": to.real, "die.back_mm": to.imag})))


def test_each_support_and_gauge_stands_at_its_own_corner(qt, front_right):
    marks, _ = drawn(paint_plan, front_right)
    forces = {corner_at(mark.centre): numbers_in(mark.text)[0] for mark in marks.of("text") if "kN" in mark.text}
    assert forces == pytest.approx(dict(front_right.even.support_force_kn), abs=0.11)
    assert max(forces, key=forces.get) == "front_right"
    assert marks.saying("Front edge").centre.imag > 460
    centre = marks.of("circle", fill=theme.LIGHT.curves[3])[0].centre
    assert plan_camera(RECT, front_right.size_mm).to_world(centre) == pytest.approx(45 - 30j, abs=0.01)
    assert corner_at(centre) == "front_right"
    full_scale = numbers_in(next(text for text in marks.texts() if "±" in text))[0]
    # A rigid plate on four springs leans by −4 F x/(k · span) each way.
    across_mm, back_mm = (-4 * front_right.job_force_kn / 1500 * share for share in (45 / 900, -30 / 560))
    signs = {"front_left": (-1, -1), "front_right": (1, -1), "back_left": (-1, 1), "back_right": (1, 1)}
    heights_mm = {corner: (x * across_mm + y * back_mm) / 2 for corner, (x, y) in signs.items()}
    needles = {}
    for needle in marks.of("line", pen=theme.LIGHT.accent):
        clockwise_from_up = cmath.phase((needle.points[1] - needle.points[0]) * 1j)
        corner = corner_at(needle.centre)
        needles[corner] = math.degrees(clockwise_from_up) / 135 * full_scale
        under = min(marks.of("text"), key=lambda mark: abs(mark.centre - needle.centre - (RADIUS_PX + 14) * 1j))
        assert numbers_in(under.text)[0] == pytest.approx(heights_mm[corner], abs=6e-4)
    assert needles == pytest.approx(heights_mm, abs=1e-5)
    assert min(needles, key=needles.get) == "front_right"


def test_the_map_has_the_colour_that_its_scale_gives_the_opening(qt, front_right):
    marks, picture = drawn(paint_plan, front_right)
    range_mm, camera = numbers_in(marks.saying("≥").text)[0], plan_camera(RECT, front_right.size_mm)
    bands = np.array([colour.getRgb()[:3] for colour in shortfall_map.band_colours()])
    grid, read = front_right.even.shortfall_grid(101, 101), {}
    for row, column in ((2, 2), (2, 98), (98, 2), (98, 98)):
        size = front_right.size_mm
        pixel = camera.to_screen(complex((column / 100 - 0.5) * size.real, (row / 100 - 0.5) * size.imag))
        band = read[corner_at(pixel)] = np.abs(bands - picture[int(pixel.imag), int(pixel.real)]).sum(axis=1).argmin()
        assert band + 0.5 == pytest.approx(np.clip(10 * grid[row, column] / range_mm, 0, 10), abs=0.7)
    assert read["front_right"] > max(read["front_left"], read["back_right"]) >= read["back_left"]


def test_the_rule_that_does_not_cut_is_drawn_where_the_plate_sinks(qt, front_right):
    _, picture = drawn(paint_plan, front_right, front_right.closed(front_right.job_force_kn))
    (uncut_y, uncut_x), (cut_y, cut_x) = (
        np.nonzero(near_colour(picture[:470, 90:710], strokes()[name].colour)) for name in ("uncut", "cut")
    )
    assert uncut_x.mean() > cut_x.mean() + 30 and uncut_y.mean() > cut_y.mean() + 30


def test_the_oblique_picture_magnifies_by_the_factor_that_it_names(qt, front_right):
    marks, _ = drawn(paint_bent_plate, front_right)
    factor = numbers_in(marks.saying("magnified").text)[0]
    posts = sorted(marks.of("line", pen=theme.LIGHT.force), key=lambda post: (-post.points[0].imag, post.centre.real))
    px_per_mm = (posts[1].points[0] - posts[0].points[0]).real / (2 * front_right.supports_mm["front_right"].real)
    rises = np.array([(post.points[0] - post.points[1]).imag / px_per_mm / factor for post in posts])
    assert rises == pytest.approx([front_right.even.corner_mm[corner] for corner in CORNERS], abs=1e-6)
    assert rises.argmin() == 1
    (front_edge,) = marks.of("polyline", pen=theme.LIGHT.ink)
    heights = front_right.even.height_grid(len(front_edge.points), 2)[0]
    assert -np.diff(front_edge.points.imag) / px_per_mm / factor == pytest.approx(np.diff(heights), abs=1e-6)
