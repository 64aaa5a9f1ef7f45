"""Errors of make and wear, against closed forms."""

import math

import numpy as np
import pytest

from mechanics.studies.ageing.years import AGE
from tests.support import run


@pytest.mark.parametrize(
    ("preset", "key", "value", "at_cut", "at_bottom"),
    [
        ("cam", "errors_right.lever_mm", 0.03, 0.03, 0.03 / 0.6),
        ("cam", "errors_left.pivot_y_mm", 0.03, -0.03, -0.03),
        ("cam", "errors_right.pivot_x_mm", 0.03, 0, -0.03 * 4 / 3),
        ("cam", "errors_right.roller_diameter_mm", 0.06, 0, 0.03 * 4 / 3),
        ("cam", "errors_right.clearance_mm", 0.03, -0.03, -0.03 / 0.6),
        ("cam", "condition.runout_mm", 0.03, 0, 2 * 0.03 * 4 / 3),
        ("cam", "errors_left.shim_mm", 0.03, -0.03, -0.03),
        ("crank-published", "errors_right.link_mm", 0.03, 0.03, 0.03 / 0.5),
        ("crank-published", "errors_right.rocker_mm", 0.03, 0.03, None),
        ("crank-published", "errors_right.pivot_y_mm", 0.03, 0.03, None),
        ("crank-published", "errors_right.clearance_mm", 0.02, -0.03, None),
        (
            "crank-published",
            "errors_right.coupler_mm",
            0.03,
            0,
            0.03 * 2 * math.tan(math.pi / 3) * 0.5 / math.cos(math.pi / 6),
        ),
        ("crank-published", "errors_right.crank_mm", 0.03, 0, -0.03 * 2),
    ],
)
def test_each_error_tilts_the_plate_as_geometry_says(preset, key, value, at_cut, at_bottom):
    result = run(preset, {key: value})
    assert result.figures["skew_at_cut_mm"] == pytest.approx(at_cut, abs=5e-5)
    assert at_bottom is None or result.channels["skew_mm"][0] == pytest.approx(at_bottom, rel=2e-3)


def test_a_high_lobe_tilts_only_in_mid_stroke_and_by_turns():
    skew = run("cam", {"condition.lobe_height_mm": 0.1}).channels["skew_mm"]
    expected = 0.05 * 80 / math.sqrt(200**2 - 80**2)
    assert skew[[90, 180, 450]] == pytest.approx([expected, 0, -expected], abs=5e-5)


def test_an_arm_angle_error_shifts_the_left_side_in_time():
    exact, leading = run("crank").channels, run("crank", {"condition.arm_angle_deg": 1}).channels
    assert np.allclose(leading["plate_left_mm"], np.roll(exact["plate_left_mm"], -2))


@pytest.mark.parametrize(("error", "force_kn"), [(0.1, 723.2 + 150), (-0.2, 723.2 * (1 - 0.2 / (0.5 + 723.2 / 1500)))])
def test_the_die_is_set_once(error, force_kn):
    result = run("cam", {"errors_left.lever_mm": error, "errors_right.lever_mm": error})
    assert (result.figures["cutting_force_kn"], result.figures["top_loss_mm"]) == pytest.approx((force_kn, -error))
    assert result.check("cutting_force").status == "warn"


def test_errors_that_stop_assembly_are_named(cli):
    status, _, err = cli("analyze", "cam", "--set", "cam.lever_length_mm=170", "--set", "errors_left.lever_mm=-15")
    assert (status, "errors_left.lever_mm" in err) == (2, True)


def test_worn_pins_lower_the_plate_by_their_wear():
    new, old = run("cam"), run("cam", {AGE: 6120})
    worn_mm = (new.channels["lower_pin_wear_right_um"][-1] + new.channels["upper_pin_wear_right_um"][-1]) / 1000
    assert old.figures["top_loss_mm"] == pytest.approx(worn_mm, rel=1e-3)
    assert old.figures["cutting_force_kn"] == pytest.approx(723.2 * (1 - worn_mm / (0.5 + 723.2 / 1500)), rel=1e-4)
    assert old.figures["life_h"] == new.figures["life_h"]


def test_a_worn_out_press_fails_and_is_not_undersized(cli):
    result = run("cam", {AGE: 60000})
    assert (result.check("cutting_force").status, result.check("life").status) == ("fail", "fail")
    assert cli("size", "cam", "--json", "--set", f"{AGE}=60000")[1] == cli("size", "cam", "--json")[1]
    assert "nan" not in cli("tilt", "crank-published", "--set", f"{AGE}=120000", "--set", "job.offset_mm=100")[1]
