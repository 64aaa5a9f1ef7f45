"""Front and rear levers that share the load unequally, against the statics of a rigid plate on four springs."""

import numpy as np
import pytest
from pytest import approx

from mechanics import analyze, load_design
from mechanics.stages.lever_share import lever_rise
from mechanics.studies.batch import evaluate
from tests.layout.kept_dies import SIX_UP_KN, six_up

CORNERS = {"front_left": (-1, -1), "front_right": (1, -1), "back_left": (-1, 1), "back_right": (1, 1)}
STIFFNESS_KN_PER_MM, APART_MM = 1500, 560
BACK_100 = 1 + 2 * 100 / APART_MM


def worst_support_over_the_mean(force_kn, back_mm, errors_mm):
    """The plate sinks and tilts until its springs balance the force and both of its moments."""
    arms = np.array([[1, 450 * x, APART_MM / 2 * y] for x, y in CORNERS.values()])
    errors, spring = np.array([errors_mm.get(corner, 0) for corner in CORNERS]), STIFFNESS_KN_PER_MM / 4
    load = force_kn * np.array([1, 0, back_mm])
    sinking = np.linalg.solve(spring * arms.T @ arms, load - spring * arms.T @ errors)
    return (spring * (arms @ sinking + errors)).max() / (force_kn / 4)


def with_errors(design, errors_mm):
    return design.with_values({f"plate.{corner}_mm": error for corner, error in errors_mm.items()})


@pytest.mark.parametrize(("back_mm", "errors_mm"), [
    (0, {}), (100, {}), (-80, {}), (100, {"back_left": 0.14, "back_right": 0.14}),
    (0, {"front_left": 0.05}), (0, {"front_right": 0.2, "back_left": 0.1}), (60, {"back_left": -0.1}),
])  # fmt: skip
def test_the_rise_is_that_of_the_worst_support(tmp_path, back_mm, errors_mm):
    design = with_errors(six_up(tmp_path, back_mm=back_mm), errors_mm)
    assert lever_rise(design) == approx(worst_support_over_the_mean(SIX_UP_KN, back_mm, errors_mm), rel=1e-5)


@pytest.mark.parametrize("force_kn", [0, 700])
def test_at_worst_two_supports_bear_everything(force_kn):
    design = load_design("cam").with_values({"job.force_kn": force_kn})
    assert (lever_rise(design), lever_rise(with_errors(design, {"front_left": 3}))) == (1, 2)


@pytest.mark.parametrize(("preset", "changes", "check_id", "rise"), [
    ("cam", {}, "pin_pressure", BACK_100),
    ("cam", {}, "pin_strength", BACK_100),
    ("cam", {}, "link_strength", BACK_100),
    ("cam", {}, "contact_stress", BACK_100**0.5),
    ("cam", {"cam.roller_static_rating_kn": 5}, "roller_bearing", BACK_100),
    ("cam", {"friction.guide": 0.05}, "guide_load", BACK_100),
    ("cam", {"limits.life_h": 1}, "guide_load", BACK_100),
    ("crank", {}, "contact_stress", BACK_100),
    ("crank", {}, "pin_strength", BACK_100),
    ("crank", {}, "link_strength", BACK_100),
])  # fmt: skip
def test_a_check_of_a_peak_load_counts_the_rise_and_says_so(tmp_path, preset, changes, check_id, rise):
    centred, behind = (
        analyze(six_up(tmp_path, preset, back_mm=back_mm).with_values(changes)).check(check_id) for back_mm in (0, 100)
    )
    assert behind.utilisation == approx(centred.utilisation * rise, rel=1e-5)
    assert ["adds 36 % to it" in str(check.fact) for check in (centred, behind)] == [False, True]


def test_the_shafts_bending_rises_and_its_torque_does_not(tmp_path):
    def stress_mpa(back_mm, overhang_mm):
        design = six_up(tmp_path, "crank", back_mm=back_mm).with_values({"machine.shaft_overhang_mm": overhang_mm})
        return analyze(design).check("shaft_strength").gauge.value

    assert stress_mpa(100, 100) == approx(stress_mpa(0, 100 * BACK_100), rel=1e-5)


def test_shims_that_level_a_die_at_the_back_do_not_spare_its_pins(tmp_path):
    centred = six_up(tmp_path)
    limit = {"limits.pin_bending_mpa": 1.2 * analyze(centred).check("pin_strength").gauge.value}
    behind = six_up(tmp_path, back_mm=100).with_values(limit)
    levelled = analyze(with_errors(behind, {"back_left": 0.14, "back_right": 0.14}))
    assert [levelled.check(each).status for each in ("skew_front_back", "pin_strength")] == ["pass", "fail"]
    assert ["unequal_wear" in str(each.as_json()["not_assessed"]) for each in (analyze(centred), levelled)] == [
        False,
        True,
    ]


@pytest.mark.parametrize("high", [("front_left", "back_right"), ("front_right", "back_left")])
@pytest.mark.parametrize(("error_mm", "status"), [(0.049, "pass"), (0.051, "warn")])
def test_a_high_diagonal_warns_although_it_tilts_nothing(high, error_mm, status):
    check = analyze(with_errors(load_design("cam"), dict.fromkeys(high, error_mm))).check("skew_front_back")
    assert (check.status, check.gauge.value) == (status, approx(error_mm))
    assert f"diagonal stand {error_mm} mm higher" in check.message


@pytest.mark.parametrize(("errors_mm", "cured_mm"), [
    ({"front_left": 0.1, "back_left": 0.14, "back_right": 0.24}, {"front_right": 0.1, "back_left": 0.24}),
    ({"front_right": 0.1, "back_left": 0.24, "back_right": 0.14}, {"front_left": 0.1, "back_right": 0.24}),
])  # fmt: skip
def test_the_cure_of_a_high_diagonal_keeps_the_die_level(tmp_path, errors_mm, cured_mm):
    check = analyze(with_errors(six_up(tmp_path, back_mm=100), errors_mm)).check("skew_front_back")
    assert check.cure.changes == {f"plate.{corner}_mm": mm for corner, mm in cured_mm.items()}


def test_a_batch_counts_the_rise_of_each_design():
    margins = evaluate(load_design("cam"), {"plate.front_left_mm": np.array([0, 0.3])}, checked=True).margins
    used = 1 - margins["pin_strength"]
    assert used[1] / used[0] == approx(worst_support_over_the_mean(723.2, 0, {"front_left": 0.3}))
