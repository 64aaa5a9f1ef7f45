"""What both presses' drawings show: plate, links, scale, dimensions, wear and the baseline."""

import numpy as np
import pytest

from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.picture import Picture
from tests.drawing.recorder import numbers_in
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")


def underside_mm(picture, x_mm):
    left, right = picture.plate[:2]
    return np.interp(x_mm, [left.real, right.real], [left.imag, right.imag])


@pytest.mark.parametrize(
    ("preset", "changes", "half_span_mm"), [("crank-published", {}, 300), ("cam", {"errors_right.shim_mm": 2}, 450)]
)
def test_each_end_of_the_plate_rises_as_computed(preset, changes, half_span_mm):
    result = run(preset, changes)
    heights_mm = np.array([result.channels["plate_left_mm"], result.channels["plate_right_mm"]])
    pictures = [Picture(result, angle_deg) for angle_deg in (0, 45, 90, 250)]
    bases_mm = [underside_mm(each, [-half_span_mm, half_span_mm]) - heights_mm[:, each.step] for each in pictures]
    assert np.ptp(bases_mm) < 1e-3
    assert np.abs(np.diff(heights_mm[:, 180])) > 1.5, "the plate is tilted enough to tell its ends apart"


@pytest.mark.parametrize(("preset", "top_deg"), [("cam", 90), ("crank", 180)])
def test_at_the_top_the_plate_stands_on_its_posts_and_meets_the_rules(preset, top_deg):
    result = run(preset, {"machine.post_height_mm": 300})
    picture = Picture(result, top_deg)
    assert underside_mm(picture, 0) == pytest.approx(result.joints()["upper_pin"][0, picture.step].imag + 300, abs=0.01)
    lines = [picture.mm(line.points) for line in picture.marks.of("line", pen=LIGHT.ink)]
    tips_mm = [
        ends.imag.min() for ends in lines if ends.imag.min() > underside_mm(picture, 0) and abs(ends[0].real) < 1
    ]
    assert tips_mm[0] == pytest.approx(picture.plate[2].imag, abs=0.01)


@pytest.mark.parametrize(
    ("preset", "colour", "start", "end"),
    [
        ("cam", LIGHT.lever, "lower_pin", "upper_pin"),
        ("crank", LIGHT.steel, "crank_pin", "knee"),
        ("crank", LIGHT.lever, "pivot", "knee"),
        ("crank", LIGHT.lever, "knee", "upper_pin"),
    ],
)
def test_each_link_joins_its_two_pins(preset, colour, start, end):
    result = run(preset)
    picture, joints = Picture(result, 40, forces=False), result.joints()
    pins = [
        centre for centre, radius in picture.circles() if radius == pytest.approx(result.design.pins.diameter_mm / 2)
    ]
    for first, second in zip(joints[start][:, 80], joints[end][:, 80], strict=True):
        assert pytest.approx(first) in pins and pytest.approx(second) in pins
        for share in (0.4, 0.6):
            assert bytes(picture.colour_at(first + share * (second - first) + 6j).tolist()).hex() == colour[1:]


@pytest.mark.parametrize("unit", ["mm", "in"])
def test_the_scale_bar_measures_the_machine(unit):
    units.show_inches(unit == "in")
    picture = Picture(run("crank", {"pins.diameter_mm": 64}), 0)
    assert picture.scale_label.text.endswith(f" {unit}")
    assert f"{numbers_in(picture.scale_label.text)[0]:e}"[:4] in ("1.00", "2.00", "5.00")
    assert pytest.approx((450 + 10.084j, 32)) in picture.circles()


@pytest.mark.parametrize(
    ("preset", "key"),
    [
        *(("cam", f"cam.{name}_mm") for name in ("base_radius", "lift", "lever_length", "roller_radius")),
        *(
            ("crank", f"crank.{name}_mm")
            for name in ("half_span", "pivot_height", "crank", "coupler", "rocker", "link")
        ),
        *(("cam", key) for key in ("job.offset_mm", "machine.shaft_diameter_mm", "machine.post_height_mm")),
    ],
)
def test_a_dimension_line_is_as_long_as_its_parameter(preset, key):
    result = (
        run(preset, {"job.offset_mm": 85, "machine.post_height_mm": 300})
        if preset == "cam"
        else run("crank-published", {"crank.link_mm": 110})
    )
    picture = Picture(result, 40, highlight=(key, "its name"))
    (_, start), (_, end) = picture.arrows(LIGHT.accent)
    assert abs(end - start) == pytest.approx(abs(result.design.value(key)), abs=0.01)
    assert picture.marks.texts(pen=LIGHT.accent) == ["its name"]


@pytest.mark.parametrize(("key", "sign"), [("errors_left.link_mm", -1), ("errors_right.link_mm", 1)])
def test_an_error_of_one_side_rings_the_pins_of_that_side(key, sign):
    rings = Picture(run("crank"), 40, highlight=(key, "")).circles(pen=LIGHT.accent)
    far_out = [np.sign(centre.real) for centre, _ in rings if abs(centre.real) > 200]
    assert far_out == [sign] * 3


def test_worn_pins_are_drawn_smaller_by_their_wear_times_the_written_factor():
    job = {"job.offset_mm": 120, "limits.life_h": 9000}
    result, new = run("crank", job | {"condition.service_hours": 9000}), run("crank", job)
    picture = Picture(result, 40)
    caption = picture.marks.saying("Wear, magnified").text
    assert caption.endswith("(estimate)")
    for name, joint in result.joints().items():
        for side, place in zip(("left", "right"), joint[:, 80], strict=True):
            (radius_mm,) = (radius for centre, radius in picture.circles(pen=LIGHT.bad) if abs(centre - place) < 0.01)
            depth_mm = new.channels[f"{name}_wear_{side}_um"].max() / 1000
            assert 35 - radius_mm == pytest.approx(numbers_in(caption)[0] * depth_mm, rel=0.01), (name, side)
    assert Picture(new, 40).circles(pen=LIGHT.bad) == []


def test_the_ghost_is_the_baseline_in_dashes_at_the_same_angle():
    baseline = run("cam", {"cam.lift_mm": 120})
    picture, alone = Picture(run("cam"), 70, baseline), Picture(baseline, 70)
    ghost = {"pen": LIGHT.curves[3], "fill": "", "is_patterned": True}
    (cam,), (own_cam,) = picture.marks.of("polygon", **ghost), alone.marks.of("polygon", pen=LIGHT.ink)
    assert picture.mm(cam.points) == pytest.approx(alone.mm(own_cam.points))
    assert picture.mm(picture.marks.of("rect", **ghost)[-1].points) == pytest.approx(alone.plate)
    assert np.abs(picture.mm(cam.points)).max() == pytest.approx(230 + 120)
