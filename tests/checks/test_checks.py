import re

import pytest

from tests.cli.printed import numbers
from tests.support import run


def statuses(result):
    return {check.id: check.status for check in result.checks}


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_sound_presets_pass_everything(preset):
    assert set(statuses(run(preset)).values()) == {"pass"}


def test_the_published_cam_press_fails_and_says_why():
    result = run("cam-published")
    failed = {name for name, status in statuses(result).items() if status != "pass"}
    assert failed == {"pressure_angle", "contact_loss", "vibration"}
    assert "self-lock" in result.check("contact_loss").message
    assert "from 90.5°" in result.check("contact_loss").message
    assert result.channels["valid"][[170, 190]].tolist() == [True, False]


@pytest.mark.parametrize(
    ("preset", "changes", "check_id", "status"),
    [
        ("cam", {"cam.base_radius_mm": 200}, "pressure_angle", "warn"),
        ("cam", {"limits.pressure_angle_fail_deg": 25}, "pressure_angle", "fail"),
        ("cam", {"cam.base_radius_mm": 60, "cam.roller_radius_mm": 300}, "undercut", "fail"),
        ("cam", {"machine.post_height_mm": 200}, "collision", "fail"),
        ("cam", {"machine.post_height_mm": 275}, "collision", "warn"),
        ("cam", {"cam.roller_radius_mm": 25}, "collision", "fail"),
        ("cam", {"cam.base_radius_mm": 45}, "collision", "fail"),
        ("cam", {"cam.spring_preload_n": 500}, "contact_loss", "fail"),
        ("cam", {"cam.width_mm": 3}, "contact_stress", "fail"),
        ("cam", {"roller_material.grade": "bronze"}, "contact_stress", "fail"),
        ("cam", {"roller_material.grade": "bronze"}, "wear_range", "warn"),
        ("cam", {"pins.length_mm": 40}, "pin_pressure", "fail"),
        ("cam", {"errors_left.pivot_x_mm": 5}, "toggle", "fail"),
        ("cam", {"job.offset_mm": -40}, "skew_at_cut", "fail"),
        ("cam", {"limits.life_h": 50000}, "life", "fail"),
        ("crank-straight", {}, "transmission_angle", "fail"),
        ("crank", {"limits.transmission_angle_warn_deg": 70}, "transmission_angle", "warn"),
        ("crank", {"crank.arm_angle_deg": 180}, "toggle", "fail"),
        ("crank", {"pins.length_mm": 30}, "contact_stress", "fail"),
        ("crank", {"pins.length_mm": 100}, "pin_pv", "warn"),
        ("crank", {"bush_material.pv_limit_mpa_m_s": 0.1}, "pin_pv", "fail"),
        ("crank-published", {"pins.diameter_mm": 90}, "collision", "fail"),
    ],
)
def test_each_check_can_go_off(preset, changes, check_id, status):
    assert run(preset, changes).check(check_id).status == status


@pytest.mark.parametrize(("coupler", "words"), [(418, "stays"), (431, "over centre")])
def test_toggle_tells_open_from_over_centre(coupler, words):
    assert words in run("crank", {"crank.coupler_mm": coupler}).check("toggle").message


@pytest.mark.parametrize(
    ("preset", "changes", "check_id", "key"),
    [
        ("cam-published", {}, "contact_loss", "cam.spring_preload_n"),
        ("cam-published", {"cam.spring_rate_n_per_mm": 30}, "contact_loss", "cam.spring_preload_n"),
        ("cam-published", {}, "pressure_angle", "cam.base_radius_mm"),
        ("cam", {"cam.width_mm": 2}, "contact_stress", "cam.width_mm"),
        ("cam", {"machine.post_height_mm": 100}, "collision", "machine.post_height_mm"),
        ("cam", {"job.offset_mm": 90}, "skew_at_cut", "plate.front_right_mm"),
        ("cam", {"job.offset_back_mm": 60}, "skew_front_back", "plate.back_left_mm"),
        ("crank-published", {}, "life", "pins.length_mm"),
        ("crank", {"crank.rocker_mm": 120, "crank.arm_angle_deg": 147.8}, "toggle", "crank.coupler_mm"),
    ],
)
def test_the_cure_that_a_check_names_works(preset, changes, check_id, key):
    check = run(preset, changes).check(check_id)
    assert check.status == "fail"
    assert check.cure.changes[key] in numbers(check.advice)
    assert run(preset, changes | dict(check.cure.changes)).check(check_id).status == "pass"


def test_a_job_within_the_offset_that_is_named_needs_no_shim():
    within = float(re.search(r"within ([\d.]+)", run("cam", {"job.offset_mm": 90}).check("skew_at_cut").message)[1])
    assert run("cam", {"job.offset_mm": within}).check("skew_at_cut").status == "pass"


def test_life_beyond_the_models_reach_says_only_that():
    result = run("cam", {"machine.sheets_per_hour": 100})
    assert result.figure_text("life_h") == "> 100000 h"
    assert "more than 100000 h" in result.check("life").message
    assert result.as_json()["life_is_lower_bound"]
