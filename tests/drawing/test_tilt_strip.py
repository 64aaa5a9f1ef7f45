"""The dial gauges and the magnified line, read as a fitter reads them."""

import math

import numpy as np
import pytest

from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.picture import WIDTH_PX, Picture
from tests.drawing.recorder import numbers_in
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")

CASES = {
    "left end higher": ("crank-published", {}, 90, 600),
    "right end higher": ("cam", {"errors_right.shim_mm": 0.3}, 20, 900),
    "tilted by the cut alone": ("crank", {"job.offset_mm": 120}, 180, 900),
}


@pytest.fixture(params=CASES)
def case(request):
    """The result, the angle, the skew under load, and the distance between the supports."""
    preset, changes, angle_deg, span_mm = CASES[request.param]
    result = run(preset, changes)
    skew_mm = result.channels["loaded_skew_mm"][2 * angle_deg]
    assert abs(skew_mm) > 0.05
    return result, angle_deg, skew_mm, span_mm


def clockwise_from_noon(direction_px):
    return math.atan2(direction_px.real, -direction_px.imag)


def read_gauge(marks, dial):
    """Where the needle points, between the dial's last ticks and by the range that is written on it."""
    lines = [line for line in marks.of("line") if (abs(line.points - dial.centre) < dial.radius).all()]
    (needle,) = (line for line in lines if line.pen != LIGHT.muted)
    last_tick = max(clockwise_from_noon(line.centre - dial.centre) for line in lines if line is not needle)
    (written,) = (mark.text for mark in marks.of("text") if abs(mark.centre - dial.centre) < dial.radius)
    return clockwise_from_noon(needle.centre - dial.centre) / last_tick * numbers_in(written)[0], needle.pen


@pytest.mark.parametrize(("unit", "unit_mm"), [("mm", 1), ("in", 25.4)])
def test_each_gauge_reads_its_own_end_above_the_middle(case, unit, unit_mm):
    result, angle_deg, skew_mm, _ = case
    units.show_inches(unit == "in")
    marks = Picture(result, angle_deg).marks
    dials = marks.of("circle", fill=LIGHT.window).left_to_right()
    for dial, height_mm, colour in zip(dials, (-skew_mm / 2, skew_mm / 2), LIGHT.curves[:2], strict=True):
        assert read_gauge(marks, dial) == (pytest.approx(height_mm / unit_mm), colour)
        (under,) = marks.of("text", pen=colour)
        assert under.centre.real == pytest.approx(dial.centre.real)
        assert numbers_in(under.text) == [pytest.approx(height_mm / unit_mm, rel=0.02)]
        assert under.text.endswith(f" {unit}")


def test_the_left_gauge_is_positive_when_the_left_end_is_higher():
    result = run("crank-published")
    left_mm, right_mm = (result.channels[f"plate_{side}_mm"][180] for side in ("left", "right"))
    marks = Picture(result, 90).marks
    left_dial = marks.of("circle", fill=LIGHT.window).left_to_right()[0]
    assert read_gauge(marks, left_dial)[0] == pytest.approx((left_mm - right_mm) / 2)
    assert left_mm > right_mm


@pytest.mark.parametrize(("unit", "unit_mm"), [("mm", 1), ("in", 25.4)])
def test_the_line_slopes_by_the_written_factor_and_its_text_is_true(case, unit, unit_mm):
    result, angle_deg, skew_mm, span_mm = case
    units.show_inches(unit == "in")
    marks = Picture(result, angle_deg).marks
    (line,) = marks.of("polygon", fill=LIGHT.ink)
    (factor,) = numbers_in(marks.saying("magnified ×").text)
    rise_px = -np.polyfit(line.points.real, line.points.imag, 1)[0]
    assert rise_px == pytest.approx(factor * skew_mm / span_mm)
    assert line.centre.real == pytest.approx(WIDTH_PX / 2)
    text = marks.saying("loaded skew").text
    assert numbers_in(text) == pytest.approx([skew_mm / unit_mm, math.degrees(skew_mm / span_mm)], rel=0.02)
    assert f" {unit}, tilt" in text


def test_the_largest_skew_swings_the_line_visibly_and_within_the_strip():
    result = run("crank-published")
    angle_deg = np.abs(result.channels["loaded_skew_mm"]).argmax() / 2
    (line,) = Picture(result, angle_deg).marks.of("polygon", fill=LIGHT.ink)
    assert 12 < np.ptp(line.points.imag) < 56
