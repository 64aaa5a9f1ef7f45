"""The drawn cam press against its dimensions and its result."""

import cmath
import math

import numpy as np
import pytest

from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.picture import Picture
from tests.drawing.recorder import numbers_in
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")

BASE_MM, LIFT_MM, ROLLER_MM = 230, 160, 60
# The return differs from the rise, so that a mirrored cam is another shape.
LOPSIDED = {"cam.return_law": "harmonic", "job.offset_mm": 120}


def rollers(picture):
    return [centre for centre, radius in picture.circles(fill=LIGHT.bright_steel) if abs(radius - ROLLER_MM) < 0.01]


def outline(picture, pen=LIGHT.ink):
    (drawn,) = picture.marks.of("polygon", pen=pen)
    return picture.mm(drawn.points)


def distance(place, corners):
    """From a point to a closed polygon."""
    edges = np.roll(corners, -1) - corners
    return np.abs(corners + edges * ((place - corners) / edges).real.clip(0, 1) - place).min()


@pytest.mark.parametrize("angle_deg", [0, 25, 60, 90, 140, 215, 320])
def test_the_cam_touches_both_rollers_where_the_solver_has_them(angle_deg):
    result = run("cam", LOPSIDED)
    picture = Picture(result, angle_deg)
    reach_mm = BASE_MM + ROLLER_MM + result.channels["roller_lift_mm"][picture.step]
    assert rollers(picture) == pytest.approx([-reach_mm, reach_mm])
    assert [distance(roller, outline(picture)) for roller in rollers(picture)] == pytest.approx([60, 60], abs=0.2)
    assert np.abs(outline(picture)).min() == pytest.approx(BASE_MM)
    assert np.abs(outline(picture)).max() == pytest.approx(BASE_MM + LIFT_MM)


@pytest.mark.parametrize("angle_deg", [25, 140, 320])
def test_the_cam_and_its_key_turn_counter_clockwise(angle_deg):
    result, turn = run("cam"), cmath.rect(1, math.radians(angle_deg))
    picture = Picture(result, angle_deg)
    assert outline(picture) == pytest.approx(outline(Picture(result, 0)) * turn)
    key = min((picture.mm(block.centre) for block in picture.marks.of("rect", fill=LIGHT.steel)), key=abs)
    assert key == pytest.approx(50j * turn)


def test_the_rollers_roll_on_the_cam():
    """On a dwell the cam is a circle, so a roller turns the other way by the ratio of the radii."""
    result = run("cam", {"cam.bottom_dwell_deg": 30})

    def spokes(angle_deg):
        picture = Picture(result, angle_deg)
        lines = [picture.mm(line.centre) for line in picture.marks.of("line", pen=LIGHT.ink)]
        return np.array([next(line - at for line in lines if abs(line - at) < ROLLER_MM) for at in rollers(picture)])

    assert np.angle(spokes(6) / spokes(1), deg=True) == pytest.approx([-5 * BASE_MM / ROLLER_MM] * 2, rel=0.03)


@pytest.mark.parametrize(
    ("colouring", "channels", "name", "unit", "inch_unit", "per_inch_unit"),
    [
        ("stress", ("contact_stress_left_mpa", "contact_stress_right_mpa"), "Contact stress", "MPa", "ksi", 6.894757),
        ("pressure-angle", ("pressure_angle_deg",), "Pressure angle", "°", "°", 1),
        ("wear", ("cam_wear_um",), "Wear (estimate)", "µm", "mil", 25.4),
    ],
)
def test_the_rim_under_the_roller_has_the_colour_that_the_key_gives_its_value(
    colouring, channels, name, unit, inch_unit, per_inch_unit
):
    result = run("cam", LOPSIDED)
    # The cam has two equal lobes, so each point of it meets both rollers at the same lift.
    values = np.max([np.abs(result.channels[key]) for key in channels], axis=0)
    for angle_deg, inches in ((20, False), (50, False), (90, True), (125, False), (250, True)):
        units.show_inches(inches)
        picture = Picture(result, angle_deg, colouring=colouring, forces=False)
        top, *swatches, caption = picture.footer[2:]
        assert caption.text == f"{name}  0"
        assert top.text.endswith(inch_unit if inches else unit)
        assert numbers_in(top.text) == [
            pytest.approx(values.max() / (per_inch_unit if inches else 1), rel=0.006, abs=5e-4)
        ]
        swatches.sort(key=lambda swatch: swatch.centre.real)
        assert caption.centre.real < swatches[0].centre.real < top.centre.real
        contact = result.joints()["contact"][1, picture.step]
        colour = picture.colour_at(contact * (1 - 10 / abs(contact)))
        level = np.argmin([np.abs(colour - list(bytes.fromhex(swatch.fill[1:]))).sum() for swatch in swatches])
        assert (level + 0.5) / len(swatches) == pytest.approx(values[picture.step] / values.max(), abs=0.1), angle_deg


def test_no_colour_means_no_band_and_no_key():
    picture = Picture(run("cam"), 0, colouring="none")
    assert len(picture.footer) == 2
    assert bytes(picture.colour_at(1j * (BASE_MM + LIFT_MM - 10)).tolist()).hex() == LIGHT.drive[1:]


def test_a_worn_cam_is_drawn_smaller_by_its_wear_times_the_written_factor():
    result = run("cam", {"condition.service_hours": 6120, "limits.life_h": 6120})
    picture = Picture(result, 40)
    factor = numbers_in(picture.marks.saying("Wear, magnified").text)[0]
    new, worn = outline(picture), outline(picture, LIGHT.bad)
    deepest_mm = run("cam").channels["cam_wear_um"].max() / 1000
    assert max(distance(place, new) for place in worn) == pytest.approx(factor * deepest_mm, rel=0.05)
    assert (np.abs(worn[::3]) <= np.abs(new) + 1e-6).all()


def test_a_roller_that_leaves_the_cam_has_words_and_no_arrow():
    result = run("cam", {"cam.spring_preload_n": 0, "machine.sheets_per_hour": 14000})
    picture = Picture(result, result.channels["contact_force_left_n"].argmin() / 2)
    assert picture.marks.texts(pen=LIGHT.bad) == ["leaves the cam"] * 2
    assert all(tip.imag > BASE_MM for _, tip in picture.arrows(LIGHT.force)), "only the cut may have one"
