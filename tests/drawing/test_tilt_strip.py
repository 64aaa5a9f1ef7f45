"""The four dial gauges and the magnified plate, read as a fitter reads them."""

import math

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter
from pytest import approx

from diecut_gui.drawing import tilt
from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.recorder import numbers_in, recording
from tests.support import pixels, run

pytestmark = pytest.mark.usefixtures("qt")

CORNERS = {"front left": (-1, -1), "front right": (1, -1), "back left": (-1, 1), "back right": (1, 1)}
# The preset, its changes, the angle, and the skews by hand: errors as they are, and −4 F x/(k · span) under load.
CASES = {
    "left higher, between cuts": ("cam", {"plate.front_left_mm": 0.3, "plate.back_left_mm": 0.3}, 20, -0.3, 0),
    "one corner low": ("cam", {"plate.back_right_mm": -0.2}, 20, -0.1, -0.1),
    "tipped by the cut": ("crank", {"job.offset_mm": 60, "job.offset_back_mm": -80}, 180, -0.12857, 0.27550),
    "a support lifts": ("cam", {"job.offset_mm": 260, "job.offset_back_mm": 200}, 90, -0.8388, -0.9704),
}


class Strip:
    def __init__(self, preset, changes, angle_deg, *skews_mm, width_px=900):
        result, image = run(preset, changes), QImage(width_px, tilt.HEIGHT_PX, QImage.Format.Format_RGB32)
        strip = tilt.TiltStrip(result, QRectF(image.rect()), LIGHT)
        with recording() as self.marks, QPainter(image) as painter:
            strip.paint_fixed(painter)
            strip.paint_moving(painter, result.step_at(angle_deg))
        self.pixels, self.skews_mm = pixels(image), skews_mm
        dials = [mark for mark in self.marks.of("circle") if mark.radius > 15]
        middle = np.mean([dial.centre for dial in dials])
        # The front is at the foot, as on the plan.
        by_side = {(np.sign((d.centre - middle).real), -np.sign((d.centre - middle).imag)): d for d in dials}
        self.dials = {corner: by_side[signs] for corner, signs in CORNERS.items()}
        level, plate = self.marks.of("polygon")[:2]
        round_the_plate = ("front left", "front right", "back right", "back left")
        self.level, self.plate = (dict(zip(round_the_plate, each.points, strict=True)) for each in (level, plate))

    def height_mm(self, corner):
        return np.dot(CORNERS[corner], self.skews_mm) / 2

    def beside(self, corner):
        """The words beside a dial, from the top down."""
        apart = [(mark.centre - self.dials[corner].centre, mark.text) for mark in self.marks.of("text")]
        outward = CORNERS[corner][0]
        near = [(way.imag, text) for way, text in apart if 30 < way.real * outward < 150 and abs(way.imag) < 20]
        return [text for _, text in sorted(near)]

    def needle(self, corner):
        """Where it points, between the dial's last ticks and by the range that is written on it."""
        dial = self.dials[corner]
        lines = [line for line in self.marks.of("line") if (abs(line.points - dial.centre) < dial.radius + 0.01).all()]
        angles = [(math.atan2((way := line.centre - dial.centre).real, -way.imag), line.pen) for line in lines]
        (needle,) = (angle for angle, pen in angles if pen != LIGHT.muted)
        (written,) = (mark.text for mark in self.marks.of("text") if abs(mark.centre - dial.centre) < dial.radius)
        return needle / max(angle for angle, pen in angles if pen == LIGHT.muted) * numbers_in(written)[0]


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(("unit", "unit_mm"), [("mm", 1), ("in", 25.4)])
def test_each_gauge_reads_its_own_corner_above_the_middle(case, unit, unit_mm):
    units.show_inches(unit == "in")
    strip = Strip(*CASES[case])
    for corner in CORNERS:
        name, reading, *_ = strip.beside(corner)
        assert (name, reading.split()[-1]) == (corner, unit)
        assert strip.needle(corner) * unit_mm == approx(strip.height_mm(corner), abs=1e-4)
        assert numbers_in(reading)[0] * unit_mm == approx(strip.height_mm(corner), abs=0.0013)


@pytest.mark.parametrize("case", CASES)
def test_the_plate_tips_both_ways_by_the_written_factor_and_visibly(case):
    strip = Strip(*CASES[case])
    (factor,) = numbers_in(strip.marks.saying("magnified ×").text)
    px_per_mm = (strip.level["front right"] - strip.level["front left"]).real / 900
    rises_px = {corner: (strip.level[corner] - strip.plate[corner]).imag for corner in CORNERS}
    assert rises_px == approx({each: factor * px_per_mm * strip.height_mm(each) for each in CORNERS}, abs=0.01)
    assert 3 < max(rises_px.values()) <= 12
    assert strip.level["front left"].imag > strip.level["back left"].imag


@pytest.mark.parametrize(("case", "low"), [("one corner low", "back right"), ("tipped by the cut", "front right")])
def test_the_low_corner_is_warm_and_ringed(case, low):
    strip = Strip(*CASES[case])
    middle = np.mean(list(strip.plate.values()))
    near = {corner: middle + 0.7 * (place - middle) for corner, place in strip.plate.items()}
    warmth = {corner: strip.pixels[int(at.imag), int(at.real)] @ (1, 0, -1) for corner, at in near.items()}
    assert max(warmth, key=warmth.get) == low
    assert [corner for corner, dial in strip.dials.items() if dial.pen == LIGHT.force] == [low]


def test_between_cuts_the_colour_still_shows_the_cut_and_the_caption_names_the_moment():
    """At 80° the crank's right edge stands 2 mm low, which harms nothing."""
    sound, off_centre = (Strip("crank", changes, 80) for changes in ({}, {"job.offset_mm": -60}))
    for strip, is_warm in ((sound, [False, False]), (off_centre, [True, False])):
        middle = np.mean(list(strip.plate.values()))
        near = (middle + 0.7 * (strip.plate[corner] - middle) for corner in ("front left", "front right"))
        assert [strip.pixels[int(at.imag), int(at.real)] @ (1, 0, -1) > 0 for at in near] == is_warm
        assert strip.marks.saying("magnified").text.startswith("Now between cuts")
    assert "It tilts only between cuts." in sound.marks.texts()
    assert "Cure: centre it, or add the green shims." in off_centre.marks.texts()


@pytest.mark.parametrize("width_px", [900, 400])
def test_it_says_what_is_low_why_and_which_shim_cures_it(width_px):
    strip = Strip(*CASES["one corner low"], width_px=width_px)
    words = {
        "At the cut: the back right corner is low.",
        "Why: The back right support is low.",
        "Cure: add the green shims.",
    }
    assert words <= set(strip.marks.texts())
    assert [strip.beside(corner)[2:] for corner in CORNERS] == [[], [], [], ["shim 0.2 mm"]]
    (shim,) = strip.marks.of("rect", fill=LIGHT.good)
    assert shim.centre.real == approx(strip.level["back right"].real)


def test_the_arrow_stands_where_the_job_presses_and_only_in_the_cut():
    preset, changes, *_ = CASES["tipped by the cut"]
    cutting, idle = (Strip(preset, changes, angle_deg) for angle_deg in (180, 20))
    (arrow,) = (mark for mark in cutting.marks.of("polygon") if len(mark.points) == 7)
    origin, right, back = (cutting.plate[corner] for corner in ("front left", "front right", "back left"))
    assert arrow.points[0] == approx(origin + (right - origin) * (0.5 + 60 / 900) + (back - origin) * (0.5 - 80 / 560))
    assert not [mark for mark in idle.marks.of("polygon") if len(mark.points) == 7]


def test_a_lifted_support_is_marked_while_it_is_lifted():
    preset, changes, *_ = CASES["a support lifts"]
    cutting, idle = (Strip(preset, changes, angle_deg) for angle_deg in (90, 20))
    post = min(cutting.marks.of("rect", fill=LIGHT.bad), key=lambda mark: np.ptp(mark.points.real))
    assert post.centre.real == approx(cutting.plate["front left"].real)
    assert post.points.imag.min() > cutting.plate["front left"].imag + 8
    assert ["lifts off" in each.marks.texts() for each in (cutting, idle)] == [True, False]
    assert "Cure: move the job towards the middle." in cutting.marks.texts()
