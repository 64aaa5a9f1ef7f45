"""Presses that would break, or that nobody could build, and what the verdict says of them."""

import math
from collections import Counter

import pytest

from mechanics import analyze
from tests.cli.printed import numbers
from tests.false_passes.judge import objections
from tests.false_passes.run import follow_cures
from tests.support import run

THIN = {"pins.diameter_mm": 20, "pins.length_mm": 200, "machine.shaft_diameter_mm": 20}


@pytest.mark.parametrize(("preset", "changes", "check_id", "truth", "by_hand"), [
    ("crank", {"job.force_kn": 3000, "pins.length_mm": 603}, "pin_strength", 1690, "pin bending"),
    ("cam", THIN, "pin_strength", 5800, "pin bending"),
    ("cam", THIN, "shaft_strength", 2480 * math.sqrt(3), "shaft"),
    ("crank", {"condition.arm_angle_deg": -20}, "skew_under_load", None, "skew to the right under load"),
    ("crank", {"condition.arm_angle_deg": -20}, "tilt", None, "tilt"),
    ("cam", {"cam.lift_mm": 21}, "opening", 0, "opening"),
    ("cam", {"cam.lever_length_mm": 5000}, "link_strength", None, "lever buckles"),
    ("cam", {"cam.spring_preload_n": 60000}, "roller_bearing", None, "roller tires"),
])  # fmt: skip
def test_a_press_that_would_break_fails_and_the_hand_judge_agrees(preset, changes, check_id, truth, by_hand):
    result = run(preset, changes)
    assert result.check(check_id).status == "fail"
    assert truth is None or result.check(check_id).gauge.value == pytest.approx(truth, rel=0.005)
    assert by_hand in objections(preset, result.design.values())


def test_a_spring_with_a_newton_in_reserve_warns_and_is_given_a_fifth_more():
    result = run("cam", {"job.force_kn": 1500, "cam.spring_preload_n": 3040})
    assert result.check("contact_loss").status == "warn"
    assert result.check("contact_loss").cure.changes["cam.spring_preload_n"] == 3700  # 1.2 × 3040, rounded up


def test_where_only_the_guides_are_too_weak_the_rating_that_would_do_is_named():
    end = follow_cures(run("cam", {"job.force_kn": 1500, "machine.sheets_per_hour": 8000}), Counter())
    (left,) = (check for check in end.checks if check.status != "pass")
    assert (left.id, "would do" in left.message, "cannot do" in left.message) == ("guide_load", True, False)
    (rating_kn,) = numbers(left.advice)
    assert 1.05 <= rating_kn / left.gauge.value < 1.08
    assert analyze(end.design.with_values({"limits.guide_rating_kn": rating_kn})).status == "pass"


def steel_kg(diameter_mm, length_mm):
    return 7850 * math.pi / 4 * diameter_mm**2 * length_mm / 1e9


def bar_kn_per_mm(mass_kg, length_mm):
    return 210 * (mass_kg / 7.85e-6 / length_mm) / length_mm


EYES_KG = 2 * (steel_kg(78, 100) - steel_kg(60, 100))
SHAFT_KNM_MM = 81 * math.pi * 100**4 / 32 / 1000  # G J of the presets' shafts, per radian
ELLIPSES = {"cam.profile": "ellipse"}
ELLIPSES_KG_M2 = 7850 * (2 * 0.06 * math.pi * 0.39 * 0.23 * (0.39**2 + 0.23**2) / 4 + math.pi * 0.1**4 / 32 * 0.2)


@pytest.mark.parametrize(("preset", "key", "edge", "statuses", "more"), [
    ("cam", "machine.plate_mass_kg", 7850 * 1.06 * 0.76 * 0.01, "warn pass", {"job.force_kn": 100}),
    ("cam", "machine.plate_mass_kg", 7850 * 3 * 2 * 0.01, "warn pass", {"plate.width_mm": 3000, "plate.depth_mm": 2000, "plate.support_depth_mm": 560}),
    ("cam", "machine.plate_mass_kg", 7.85e-6 * 1200 * 2e6 / 150, "warn pass", {"job.force_kn": 2000, "plate.depth_mm": 1400, "plate.support_depth_mm": 1200}),
    ("cam", "machine.plate_mass_kg", 2 * 7.85e-6 * 900 * (2e6 * 900 / 8 / 225 / 150), "warn pass", {"job.force_kn": 2000}),
    ("cam", "machine.stiffness_kn_per_mm", 4 * bar_kn_per_mm(8, 200), "pass warn", {}),
    ("crank", "machine.stiffness_kn_per_mm", 4 * bar_kn_per_mm(14, 160) / 2, "pass warn", {}),
    ("cam", "pins.length_mm", 180, "pass warn", {}),
    ("crank", "pins.length_mm", 17.5, "warn pass", {}),
    ("crank", "errors_right.clearance_mm", 0.7, "pass warn", {}),
    ("crank", "machine.shaft_overhang_mm", 60, "warn pass", {}),
    ("cam", "machine.shaft_overhang_mm", 400, "pass warn", {}),
    ("cam", "machine.post_height_mm", 1800, "pass warn", {}),
    ("crank", "machine.plate_gyration_mm", 900, "pass warn", {}),
    ("cam", "cam.lever_mass_kg", EYES_KG + steel_kg(15, 200), "warn pass", {}),
    ("cam", "cam.lever_mass_kg", steel_kg(220, 260), "pass warn", {}),
    ("cam", "cam.width_mm", 100, "pass warn", {}),
    ("cam", "cam.width_mm", 10.5 * 120 / 45, "warn pass", {}),
    ("cam", "pins.diameter_mm", 84, "pass warn", {}),
    ("cam", "cam.roller_rating_kn", 45 * 120 * 60 / 1000, "pass warn", {}),
    ("cam", "cam.roller_rating_kn", 45 * 120 * 60 / 1000, "pass warn", {"cam.width_mm": 90}),
    ("cam", "cam.roller_static_rating_kn", 90 * 120 * 60 / 1000, "pass warn", {}),
    ("cam", "cam.guide_pad_mm", 450, "pass warn", {}),
    ("crank", "drive.stiffness_knm_per_rad", SHAFT_KNM_MM / 100, "pass warn", {}),
    ("crank", "drive.damping_ratio", 0.2, "pass warn", {}),
    ("cam", "drive.inertia_kg_m2", ELLIPSES_KG_M2 / 5, "warn pass", ELLIPSES),
])  # fmt: skip
def test_each_proportion_warns_beyond_its_bound(preset, key, edge, statuses, more):
    found = [run(preset, more | {key: edge * share}).check("proportions") for share in (0.999, 1.001)]
    assert [each.status for each in found] == statuses.split()
    assert [each.utilisation for each in found] == pytest.approx([1, 1], abs=0.002)


ALWAYS = {"frame", "fatigue", "main_bearings", "other_vibration", "die_fits"}  # without a die
OWN = {"cam": {"springs"}, "crank": {"crankshaft", "roller_bearing", "guide_load"}}


@pytest.mark.parametrize(("preset", "changes", "omitted", "has_check"), [
    ("cam", {}, None, False),
    ("crank", {}, None, False),
    ("cam", {"machine.rated_force_kn": 0}, "rated_force", False),
    ("cam", {"cam.lever_mass_kg": 0}, "link_strength", False),
    ("crank", {"crank.rocker_mass_kg": 0}, "link_strength", True),
    ("cam", {"cam.slider_mass_kg": 0}, "slider_mass", False),
    ("crank", {"machine.plate_mass_kg": 0}, "lever_pull", False),
    ("crank", {"job.force_kn": 0}, "job", False),
    ("crank", {"friction.pin": 0}, "friction", False),
    ("cam", {"friction.guide": 0}, "friction", False),
    ("crank", {"pins.archard_mm3_per_nm": 0}, "pin_wear", False),
    ("cam", {"wear.slip": 0}, "cam_wear", False),
    ("cam", {"wear.model": "archard", "wear.archard_mm3_per_nm": 0}, "cam_wear", False),
    ("crank", {"pins.archard_mm3_per_nm": 1e-12}, "favourable_values", False),
    ("cam", {"cam_material.youngs_modulus_mpa": 10_000}, "favourable_values", False),
    ("cam", {"roller_material.fatigue_stress_mpa": 9000}, "favourable_values", False),
    ("cam", {"roller_material.grade": "bronze"}, None, False),
    ("cam", {"calibration.contact_factor": 0.01}, "favourable_values", False),
    ("crank", {"drive.damping_ratio": 0.1}, None, False),
    ("crank", {"drive.damping_ratio": 0.11}, "favourable_values", False),
    ("crank", {"drive.stiffness_knm_per_rad": SHAFT_KNM_MM / 410}, None, False),
    ("crank", {"drive.stiffness_knm_per_rad": SHAFT_KNM_MM / 390}, "favourable_values", False),
    *(("cam", ELLIPSES | {"drive.inertia_kg_m2": share * ELLIPSES_KG_M2}, omitted, False)
        for share, omitted in [(0.49, "drive_inertia"), (0.51, None), (1.99, None), (2.01, "drive_inertia")]),
])  # fmt: skip
def test_what_cannot_be_judged_is_named(preset, changes, omitted, has_check):
    result = run(preset, {"machine.rated_force_kn": 900} | changes)
    assert {each.id for each in result.not_assessed} == ALWAYS | OWN[preset] | ({omitted} - {None})
    assert all(str(each.subject) in str(result.scope) for each in result.not_assessed)
    assert (omitted in [check.id for check in result.checks]) == has_check


def test_json_lists_what_is_not_assessed():
    assert set(run("cam").as_json()["not_assessed"]) == ALWAYS | OWN["cam"] | {"rated_force"}


def test_users_are_told_of_the_air_spring_and_the_built_up_crankshaft():
    def reasons(*design):
        return " ".join(str(each.reason) for each in run(*design).not_assessed)

    assert "air spring" in reasons("cam")
    assert "air spring" not in reasons("cam", {"cam.spring_rate_n_per_mm": 20})
    assert "built-up crankshaft" in reasons("crank")


@pytest.mark.parametrize(("changes", "edited"), [
    ({}, []),
    ({"roller_material.grade": "bronze"}, []),
    ({"limits.pin_bending_mpa": 800}, ["limits.pin_bending_mpa"]),
    ({"bush_material.bearing_limit_mpa": 2000}, ["bush_material.bearing_limit_mpa"]),
])  # fmt: skip
def test_a_limit_that_was_edited_is_named(changes, edited):
    result = run("cam", changes)
    assert result.edited_limits == edited
    assert ("Limits that differ" in str(result.scope)) == bool(edited)
