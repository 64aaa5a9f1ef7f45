"""The elastic shaft through `analyze`. test_against_the_reference_model.py compares its curves on the awkward designs."""

import json
import math
import random
import warnings

import numpy as np
import pytest

from mechanics import load_design
from mechanics.design import parameters
from tests.analysis.test_bad_input import assert_finite_or_refused
from tests.reference.models import reference_press
from tests.reference.twisting_shaft import NoSteadyMotionError
from tests.support import FRICTIONLESS, run

SPEED, STIFFNESS = "machine.sheets_per_hour", "drive.stiffness_knm_per_rad"
INERTIA, DAMPING = "drive.inertia_kg_m2", "drive.damping_ratio"
BARE_CAM = FRICTIONLESS | {"friction.rolling_mm": 0, "cam.lever_mass_kg": 0, INERTIA: 15}
IDLE = {"job.force_kn": 0}


def reference(preset, changes):
    return reference_press(preset, load_design(preset, changes).values())


def vibration(result):
    return next(check for check in result.checks if check.id == "vibration")


def assert_fails_without_a_number(result, words):
    check = vibration(result)
    assert (check.status, words in str(check.fact)) == ("fail", True), str(check.fact)
    assert "peak torque" not in str(check.fact)
    assert {value for key, value in result.figures.items() if key.startswith("elastic_")} == {None}
    assert not any(result.channels[key].any() for key in result.channels if key.startswith("elastic_"))


@pytest.mark.parametrize(
    ("law", "speed", "stiffness", "expected"),
    [
        ("cycloidal", 7000, 1300, (3676, 5334, 2826)),
        ("cycloidal", 10_000, 1300, (3595, 5228, 2540)),
        ("harmonic", 9000, 400, (3341, 4567, 2612)),
    ],
)
def test_the_values_of_an_earlier_simulation(law, speed, stiffness, expected):
    """Its peaks are those of the driving torque. With the harmonic law, the torque against the rotation is larger."""
    result = run("cam", BARE_CAM | {"cam.law": law, SPEED: speed, STIFFNESS: stiffness})
    peaks = result.channels["torque_nm"].max(), result.figures["elastic_peak_torque_nm"]
    assert (*peaks, result.figures["elastic_least_contact_n"]) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("preset", "speed", "damping", "peak_nm"),
    [("cam", 3000, 0.05, 4799), ("cam", 7000, 0.05, 5869), ("cam", 7000, 0.02, 6311),
     ("crank", 7000, 0.05, 1595), ("crank", 12_000, 0.05, 1688)],
)  # fmt: skip
def test_the_peak_is_that_of_a_time_integration_at_finer_steps(preset, speed, damping, peak_nm):
    """twist_at_finer_steps.py prints these."""
    figures = run(preset, {SPEED: speed, DAMPING: damping}).figures
    assert figures["elastic_largest_torque_nm"] == pytest.approx(peak_nm, rel=0.01)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_a_stiff_shaft_gives_the_rigid_loads(preset):
    result = run(preset, {STIFFNESS: 1e9, INERTIA: 0.01})
    for key in ["torque_nm", *(["contact_force_left_n", "contact_force_right_n"] if preset == "cam" else [])]:
        rigid = result.channels[key]
        assert result.channels[f"elastic_{key}"] == pytest.approx(rigid, abs=0.01 * rigid.max()), key


def test_the_derived_stiffness_and_inertia_of_the_crank_press():
    """With nothing else to move: a shaft of 100 × 600 mm, discs of 140 mm together, and four pins of 70 × 140 mm."""
    masses = ["machine.plate_mass_kg", "crank.coupler_mass_kg", "crank.rocker_mass_kg", "crank.link_mass_kg"]
    result = run("crank", dict.fromkeys(masses, 0))
    crank = result.design.crank.crank_mm / 1000
    polar = math.pi * 0.1**4 / 32
    discs, pins = math.pi / 2 * (crank + 0.65 * 0.07) ** 4 * 0.14, 4 * math.pi * 0.035**2 * 0.14 * crank**2
    inertia = 7850 * (discs + pins + polar * 0.6 / 3)
    hertz = math.sqrt(81e9 * polar / 0.6 / inertia) / (2 * math.pi)
    assert result.figures["natural_frequency_hz"] == pytest.approx(hertz, rel=1e-6)


def test_the_derived_inertia_of_elliptical_cams():
    """An ellipse's polar moment is π a b (a² + b²)/4."""
    masses = ["machine.plate_mass_kg", "cam.lever_mass_kg", "cam.slider_mass_kg"]
    result = run("cam", dict.fromkeys(masses, 0) | {"cam.profile": "ellipse", STIFFNESS: 900})
    cams = 2 * 0.06 * math.pi * 0.39 * 0.23 * (0.39**2 + 0.23**2) / 4
    inertia = 7850 * (cams + math.pi * 0.1**4 / 32 * 0.6 / 3)
    assert result.figures["natural_frequency_hz"] == pytest.approx(math.sqrt(9e5 / inertia) / (2 * math.pi), rel=1e-5)


@pytest.mark.parametrize(("changes", "assumed"), [({}, 2), ({STIFFNESS: 900}, 1), ({STIFFNESS: 900, INERTIA: 9}, 0)])
def test_the_check_says_what_is_assumed(changes, assumed):
    fact = str(vibration(run("cam", changes)).fact)
    assert (fact.count("(assumed)"), fact.count("(given)")) == (assumed, 2 - assumed)


def test_the_rise_of_the_torque_warns_at_its_limit_and_fails_at_half_as_much_again():
    changes = {STIFFNESS: 100, SPEED: 12_000, DAMPING: 0.02}
    press = reference("crank", changes)
    rise = press.twisting.peak_torque_nm / abs(press.solved["torque_nm"]).max()
    results = (run("crank", changes | {"limits.torque_rise": rise / over}) for over in (0.97, 1.03, 1.46, 1.54))
    assert [vibration(result).status for result in results] == ["pass", "warn", "warn", "fail"]


@pytest.mark.parametrize(("of_ratio", "status"), [(0.99, "pass"), (1.01, "warn")])
@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_a_natural_frequency_near_the_rate_of_sheets_warns(preset, of_ratio, status):
    changes = {STIFFNESS: 600}
    ratio = reference(preset, changes).natural_frequency_hz() / (7000 / 3600)
    assert vibration(run(preset, changes | {"limits.frequency_ratio": of_ratio * ratio})).status == status


@pytest.mark.parametrize(("changes", "jump"), [({}, 19_270), ({STIFFNESS: 400}, 15_640), ({DAMPING: 0.02}, 18_540)])
def test_the_rollers_jump_at_the_speed_of_the_time_integration(changes, jump):
    slower, faster = (changes | {SPEED: jump + more} for more in (-50, 50))
    assert [reference("cam", each).twist_holds() for each in (slower, faster)] == [True, False]
    barely, jumping = run("cam", slower), run("cam", faster)
    assert (vibration(barely).status != "pass", barely.figures["elastic_least_contact_n"] > 0) == (True, True)
    assert jumping.channels["valid"].all()  # a rigid shaft would hold
    assert_fails_without_a_number(jumping, "leaves the cam")


@pytest.mark.parametrize(("preset", "changes"), [("cam", {STIFFNESS: 5}), ("crank", {STIFFNESS: 2})])
def test_a_shaft_that_turns_back_fails(preset, changes):
    with pytest.raises(NoSteadyMotionError, match="turns back"):
        assert reference(preset, changes).twisting
    assert_fails_without_a_number(run(preset, changes), "turn back")


def test_an_unstable_motion_fails():
    """The natural frequency is near half the rate at which the inertia changes."""
    changes = IDLE | {STIFFNESS: 5, SPEED: 15_000}
    with pytest.raises(NoSteadyMotionError):
        assert reference("cam", changes).twisting
    assert_fails_without_a_number(run("cam", changes), "unstable")


def test_a_lightly_damped_soft_shaft_has_its_steady_motion():
    changes = {STIFFNESS: 400, DAMPING: 0.02, SPEED: 7750}
    expected = reference("cam", changes).twisting.peak_torque_nm
    assert run("cam", changes).figures["elastic_largest_torque_nm"] == pytest.approx(expected, rel=0.02)


def random_design(seed):
    """The shaft, the speed and a few other parameters: at their limits, in their usual range, or anywhere between."""
    chance = random.Random(seed)
    preset = chance.choice(["cam", "crank"])
    known = {key: each for key, each in parameters(preset).items() if each.limits or each.choices}

    def value_of(declared):
        if declared.choices:
            return chance.choice(list(declared.choices))
        (low, high), usual = declared.limits, chance.uniform(*declared.slider)
        return chance.choice([low, high, low + (high - low) * 10 ** chance.uniform(-10, 0), usual, usual])

    keys = [STIFFNESS, INERTIA, DAMPING, SPEED, *chance.sample(sorted(known), chance.randint(0, 5))]
    return preset, {key: value_of(known[key]) for key in keys}


@pytest.mark.parametrize("seed", range(60))
def test_any_design_gives_an_answer_or_a_named_reason(seed):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = assert_finite_or_refused(*random_design(seed))
        if result is None:
            return
        json.dumps(dict(result.figures), allow_nan=False)
    if result.figures["elastic_largest_torque_nm"] is None:
        assert "fail" in {check.status for check in result.checks}
    else:
        assert result.channels["elastic_valid"].all()
        assert np.abs(result.channels["elastic_torque_nm"]).max() >= 0.999 * result.figures["elastic_largest_torque_nm"]
        assert result.figures.get("elastic_least_contact_n", 0) >= 0


@pytest.mark.parametrize(("damping", "speed"), [(0.1, 6144), (0.01, 14_950)])
def test_a_drive_that_slows_to_under_half_its_speed_does_not_pass(damping, speed):
    """The integration in time finds 7 % more torque in the first, and the second turns back."""
    changes = {STIFFNESS: 25, DAMPING: damping, SPEED: speed, "limits.torque_rise": 5, "limits.frequency_ratio": 1}
    check = run("crank", changes).check("vibration")
    assert (check.status, "slows the drive" in str(check.fact)) == ("warn", True)


def test_an_undercut_cam_does_not_pass_or_quote_a_force():
    result = run("cam", {"cam.base_radius_mm": 60, "cam.roller_radius_mm": 300, "cam.top_dwell_deg": 90, SPEED: 3000})
    check = result.check("vibration")
    assert (result.check("undercut").status, check.status, check.utilisation) == ("fail", "fail", None)
    assert "cannot be judged" in str(check.fact)
