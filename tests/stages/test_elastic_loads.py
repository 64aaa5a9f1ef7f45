"""The checks of strength count the shaft's twist, as the reference model integrates it in time; and vibration has cures."""

import math
from functools import cache

import numpy as np
import pytest

from mechanics import load_design
from tests.cli.printed import numbers, report
from tests.false_passes.run import against_a_cure
from tests.reference.models import reference_press
from tests.support import run

STIFFNESS, SHAFT, SPEED = "drive.stiffness_knm_per_rad", "machine.shaft_diameter_mm", "machine.sheets_per_hour"
# Idle and fast, because under a cut the pins bear the job's force whatever the shaft does.
RINGING = {
    "cam": {"job.force_kn": 0, SPEED: 16_000, STIFFNESS: 100, "cam.spring_preload_n": 14_000, "limits.life_h": 1}
    | {"wear.dynamic_factor": 1.2},
    "crank": {"job.force_kn": 0, SPEED: 16_000, STIFFNESS: 30},
}


@cache
def reference(preset):
    return reference_press(preset, load_design(preset, RINGING[preset]).values())


def force_n(loads, *pins):
    return max(abs(force).max() for name, (force, _) in loads["pins"].items() if name in pins or not pins)


def pin_bending_mpa(press, loads):
    diameter, length = press.design["pins.diameter_mm"], press.design["pins.length_mm"]
    return force_n(loads) * length / 8 / (math.pi * diameter**3 / 32)


def pin_pressure_mpa(press, loads):
    return force_n(loads) / press.design["pins.diameter_mm"] / press.design["pins.length_mm"]


def shaft_mpa(press, loads):
    torque_nm = abs(loads["torque_nm"]).max() if loads is press.solved else press.twisting.peak_torque_nm
    bending_nmm = loads["bearing_n"].max() * (100 + press.design["pins.length_mm"]) / 2
    return math.hypot(bending_nmm, 1000 * torque_nm * math.sqrt(3) / 2) / (math.pi * 100**3 / 32)


def lever_mpa(_, loads):
    return force_n(loads) / (8 / 7.85e-6 / 200)


def hertz_mpa(press, loads):
    radius_mm = 60 * (1 - 60 * press.curvature_per_mm)
    modulus_mpa = 210_000 / (2 * (1 - 0.3**2))
    return np.sqrt(
        press.design["wear.dynamic_factor"] * loads["contact_n"] / 60 * modulus_mpa / (math.pi * radius_mm)
    ).max()


@pytest.mark.parametrize(("preset", "check_id", "value_of"), [
    ("cam", "pin_strength", pin_bending_mpa),
    ("cam", "pin_pressure", pin_pressure_mpa),
    ("cam", "shaft_strength", shaft_mpa),
    ("cam", "link_strength", lever_mpa),
    ("cam", "contact_stress", hertz_mpa),
    ("cam", "roller_bearing", lambda press, loads: press.design["wear.dynamic_factor"] * loads["contact_n"].max() / 1000),
    ("cam", "guide_load", lambda _, loads: abs(loads["guide_n"]).max() / 1500),
    ("crank", "pin_strength", pin_bending_mpa),
    ("crank", "contact_stress", pin_pressure_mpa),
    ("crank", "shaft_strength", shaft_mpa),
])  # fmt: skip
def test_a_check_of_strength_takes_the_elastic_peak(preset, check_id, value_of):
    press = reference(preset)
    elastic, rigid = value_of(press, press.twisting.loads), value_of(press, press.solved)
    assert elastic > 1.02 * rigid
    assert run(preset, RINGING[preset]).check(check_id).gauge.value == pytest.approx(elastic, rel=0.005)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_clutch_carries_the_elastic_peak(cli, preset):
    press = reference(preset)
    assert press.twisting.peak_torque_nm > 1.02 * abs(press.solved["torque_nm"]).max()
    sizes = report(cli, "size", preset, *(f"--set={key}={value}" for key, value in RINGING[preset].items()))
    _, carries = sizes["clutch_needed"]["remark"].split("The clutch must carry")
    assert numbers(carries) == pytest.approx([press.twisting.peak_torque_nm], rel=0.005)


@pytest.mark.parametrize("check_id", ["pin_pv", "life", "lever_pull"])
def test_wear_and_the_pull_on_the_levers_stay_rigid(check_id):
    soft, stiff = (run("cam", {STIFFNESS: each, SPEED: 11_000}).check(check_id).gauge for each in (200, 5000))
    assert soft == stiff


def test_where_the_twist_does_not_hold_the_shaft_is_judged_by_its_rigid_load():
    changes = {STIFFNESS: 5}
    press, result = reference_press("cam", load_design("cam", changes).values()), run("cam", changes)
    assert result.check("vibration").status == "fail"
    assert result.check("shaft_strength").gauge.value == pytest.approx(shaft_mpa(press, press.solved), rel=1e-3)


@pytest.mark.parametrize("key", ["cam.law", "cam.return_law"])
def test_an_unbounded_law_does_not_pass_vibration_however_slowly_it_turns(key):
    check = run("cam", {key: "half-ellipse", SPEED: 500, "cam.spring_preload_n": 20_000}).check("vibration")
    assert (check.status, check.gauge, "unbounded" in str(check.fact)) == ("fail", None, True)


@pytest.mark.parametrize(("preset", "changes", "key"), [
    ("cam", {STIFFNESS: 5}, STIFFNESS),  # it would turn back
    ("crank", {STIFFNESS: 2}, STIFFNESS),
    ("cam", {SHAFT: 40}, SHAFT),  # too near the rate of sheets
    ("cam", {SPEED: 19_500}, "cam.spring_preload_n"),  # the rollers jump, though a rigid shaft would hold them
    ("cam", {"cam.law": "half-ellipse"}, "cam.law"),
])  # fmt: skip
def test_vibration_has_a_cure_that_the_time_integration_confirms(preset, changes, key):
    result = run(preset, changes)
    check = result.check("vibration")
    after, broken = against_a_cure(result, check)
    assert (key in check.cure.changes, broken) == (True, [])
    press = reference_press(preset, after.design.values())
    assert press.twist_holds()
    assert press.twisting.peak_torque_nm < 2 * abs(press.solved["torque_nm"]).max()
    assert press.natural_frequency_hz() > 5 * after.design.machine.sheets_per_hour / 3600


def test_a_cure_asks_for_no_stiffness_that_its_shaft_has_not():
    cure = run("cam", {STIFFNESS: 1000, "limits.frequency_ratio": 35}).check("vibration").cure.changes
    assert 1326 < cure[STIFFNESS] <= 81 * math.pi * cure[SHAFT] ** 4 / 32 / 600 / 1000


@pytest.mark.parametrize(("changes", "cure", "words"), [
    ({STIFFNESS: 1e6, "drive.inertia_kg_m2": 15}, {STIFFNESS: 0}, "derived from its shaft"),
    ({STIFFNESS: 900, "drive.inertia_kg_m2": 0.1}, {"drive.inertia_kg_m2": 0}, "derived from its parts"),
    ({"drive.damping_ratio": 0.5}, {"drive.damping_ratio": 0.05}, "Damping ratio 0.05"),
])  # fmt: skip
def test_only_the_value_that_no_drive_could_have_is_taken_back(changes, cure, words):
    check = run("cam", changes).check("proportions")
    assert (check.status, check.cure.changes, words in str(check.advice)) == ("warn", cure, True)
