"""Each force arrow's side, direction, length and label. An off-centre cut makes the two sides differ."""

import numpy as np
import pytest

from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.picture import Picture
from tests.drawing.recorder import numbers_in
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")

SIDES = ("left", "right")
IN_BOTH_UNITS = pytest.mark.parametrize(("unit", "unit_kn"), [("kN", 1), ("US ton", 8.896443)])


def assert_labels(picture, forces_kn, unit, unit_kn):
    left, _, right = picture.marks.of("text", pen=LIGHT.force).left_to_right()
    assert picture.mm(left.centre).real < 0 < picture.mm(right.centre).real
    for label, force_kn in zip((left, right), forces_kn, strict=True):
        assert numbers_in(label.text) == [pytest.approx(force_kn / unit_kn, rel=0.006)]
        assert label.text.endswith(f" {unit}")


def assert_one_scale(result, forces, angles_deg):
    """The arrows of both sides at all angles are in proportion to their forces."""
    mm_per_kn = []
    for picture in (Picture(result, angle_deg) for angle_deg in angles_deg):
        left, _, right = picture.arrows(LIGHT.force)
        mm_per_kn += [
            abs(tip - tail) / force for (tail, tip), force in zip((left, right), forces[:, picture.step], strict=True)
        ]
    assert mm_per_kn == pytest.approx([mm_per_kn[0]] * len(mm_per_kn))
    assert 100 < mm_per_kn[0] * forces.max() < 250, "the longest is about as long as a lever"


@pytest.mark.parametrize(("unit", "unit_kn"), [("kN", 1), ("lbf", 0.004448222)])
def test_the_cam_pushes_each_roller_along_the_normal(unit, unit_kn):
    result = run("cam", {"job.offset_mm": 120})
    forces_kn = np.array([result.channels[f"contact_force_{side}_n"] for side in SIDES]) / 1000
    step = forces_kn[1].argmax()
    assert forces_kn[1, step] > 1.3 * forces_kn[0, step]
    units.show_inches(unit != "kN")
    picture = Picture(result, step / 2)
    left, _, right = picture.arrows(LIGHT.force)
    for (tail, tip), roller, sign in zip((left, right), result.joints()["roller"][:, step], (-1, 1), strict=True):
        along = (tip - tail) / abs(tip - tail)
        assert tip + 60 * along == pytest.approx(roller), "it ends on the roller's rim and aims at its centre"
        assert abs(np.angle(sign * along, deg=True)) == pytest.approx(abs(result.channels["pressure_angle_deg"][step]))
    assert_labels(picture, forces_kn[:, step], unit, unit_kn)
    assert_one_scale(result, forces_kn, (step / 2, step / 2 + 3))


@IN_BOTH_UNITS
def test_each_link_presses_on_its_knee(unit, unit_kn):
    result = run("crank", {"job.offset_mm": 120})
    forces_kn, joints = np.array([result.channels[f"knee_force_{side}_kn"] for side in SIDES]), result.joints()
    assert forces_kn[1, 350] > 1.3 * forces_kn[0, 350]
    units.show_inches(unit != "kN")
    picture = Picture(result, 175)
    left, _, right = picture.arrows(LIGHT.force)
    for (tail, tip), knee, head in zip((left, right), joints["knee"][:, 350], joints["upper_pin"][:, 350], strict=True):
        assert tip == pytest.approx(knee)
        assert np.angle((tail - tip) / (head - knee)) == pytest.approx(0, abs=1e-6)
    assert_labels(picture, forces_kn[:, 350], unit, unit_kn)
    assert_one_scale(result, forces_kn, (175, 165))


@IN_BOTH_UNITS
@pytest.mark.parametrize(("preset", "top_deg", "offset_mm"), [("cam", 90, 120), ("crank", 180, -75)])
def test_the_cut_presses_down_on_the_plate_at_its_offset(preset, top_deg, offset_mm, unit, unit_kn):
    result = run(preset, {"job.offset_mm": offset_mm, "job.force_kn": 500})
    units.show_inches(unit != "kN")
    lengths_mm, forces_n = [], result.channels["process_force_n"]
    for picture in (Picture(result, top_deg - 12), Picture(result, top_deg)):
        tail, tip = picture.arrows(LIGHT.force)[1]
        assert tip == pytest.approx(complex(offset_mm, picture.plate[2:].imag.mean()), abs=0.1)
        assert tail.real == pytest.approx(offset_mm)
        lengths_mm.append((tail - tip).imag)
    assert min(lengths_mm) > 0
    assert lengths_mm[0] / lengths_mm[1] == pytest.approx(forces_n[2 * top_deg - 24] / forces_n[2 * top_deg])
    label = picture.marks.of("text", pen=LIGHT.force).left_to_right()[1].text
    assert (numbers_in(label), label.split(" ", 1)[1]) == ([pytest.approx(500 / unit_kn, rel=0.001)], unit)


def test_there_is_no_arrow_for_a_cut_that_has_not_begun_or_when_forces_are_off():
    assert len(Picture(run("cam"), 20).marks.texts(pen=LIGHT.force)) == 2
    assert Picture(run("cam"), 90, forces=False).arrows(LIGHT.force) == []
