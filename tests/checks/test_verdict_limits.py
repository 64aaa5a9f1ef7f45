"""The checks of strength, of the plate and of the bearings: each value against the reference model, and each limit."""

import math
from functools import cache

import numpy as np
import pytest

from mechanics import load_design
from tests.reference.awkward_designs import DESIGNS
from tests.reference.methods import G
from tests.reference.models import reference_press
from tests.support import run

CAM, CRANK = "cam with dwells and fatigue wear", "crank with errors"
ROLLING = {"friction.guide": 0.005}
RIGID = {"drive.stiffness_knm_per_rad": 1e9, "drive.inertia_kg_m2": 0.01}  # test_elastic_loads.py lets the shaft twist


@cache
def reference(name, rolling=False):
    preset, changes = DESIGNS[name]
    return reference_press(preset, load_design(preset).values() | changes | (ROLLING if rolling else {}))


def check(name, check_id, more=None):
    preset, changes = DESIGNS[name]
    return run(preset, changes | RIGID | (more or {})).check(check_id)


def shaft_mpa(press, overhang_mm=(130 + 115) / 2):
    modulus_mm3 = math.pi * 130**3 / 32
    bending = press.solved["bearing_n"].max() * overhang_mm / modulus_mm3
    shear = 1000 * abs(press.solved["torque_nm"]).max() / (2 * modulus_mm3)
    return math.sqrt(bending**2 + 3 * shear**2)


def bar(press, mass_kg, length_mm, *pins):
    """Its stress, and its safety against buckling."""
    force_n = max(press.pins[pin].force_n.max() for pin in pins)
    radius_mm = 1000 * math.sqrt(mass_kg / 7850 / (length_mm / 1000) / math.pi)
    euler_n = math.pi**2 * 210_000 * (math.pi * radius_mm**4 / 4) / length_mm**2
    return force_n / (math.pi * radius_mm**2), euler_n / force_n


def tilt_deg(press):
    return max(press.figures()["max_tilt_deg"], abs(press.tilt_deg(press.loaded_skew_mm)).max())


def pull_percent(press):
    return 100 * (-press.channels()["plate_acceleration_m_s2"].min() / G - 1)


def figure(key):
    return lambda press: press.figures()[key]


def peak_guide_n(press):
    return abs(press.solved["guide_n"]).max()


@pytest.mark.parametrize(("name", "check_id", "key", "edge_of", "statuses", "more"), [
    *((name, *row) for name in (CAM, CRANK) for row in [
        ("pin_strength", "limits.pin_bending_mpa", figure("max_pin_bending_mpa"), "fail pass", {}),
        ("shaft_strength", "limits.shaft_stress_mpa", lambda p: shaft_mpa(p, 900), "fail pass", {"machine.shaft_overhang_mm": 900}),
        ("skew_under_load", "limits.skew_under_load_mm", figure("max_skew_under_load_mm"), "fail pass", {}),
        ("tilt", "limits.tilt_warn_deg", tilt_deg, "warn pass", {}),
        ("tilt", "limits.tilt_fail_deg", tilt_deg, "fail pass", {"limits.tilt_warn_deg": 5}),
        ("opening", "limits.open_share_percent", figure("open_share_percent"), "pass fail", {}),
    ]),
    (CAM, "shaft_strength", "limits.shaft_stress_mpa", shaft_mpa, "fail pass", {}),
    (CAM, "rated_force", "machine.rated_force_kn", lambda p: 610, "fail pass", {}),
    (CAM, "link_strength", "limits.link_stress_mpa", lambda p: bar(p, 17, 215, "lower_pin", "upper_pin")[0], "fail pass", {}),
    (CRANK, "link_strength", "limits.link_stress_mpa", lambda p: bar(p, 11, 165, "pivot", "knee")[0], "fail pass", {}),
    (CAM, "roller_bearing", "cam.roller_rating_kn", lambda p: p.roller_rating_needed_n() / 1000, "fail pass", {}),
    (CAM, "roller_bearing", "cam.roller_static_rating_kn", lambda p: 1.4 * p.solved["contact_n"].max() / 1000, "fail pass",
        {"cam.roller_rating_kn": 900}),
    (CAM, "guide_load", "limits.guide_pressure_mpa", lambda p: peak_guide_n(p) / (2.5 * 66 * 115), "fail pass", {}),
    (CAM, "guide_load", "cam.guide_pad_mm", lambda p: peak_guide_n(p) / (20 * 115), "fail pass", {}),
    (CAM, "guide_load", "limits.guide_rating_kn", lambda p: reference(CAM, True).guide_rating_needed_n() / 1000, "fail pass", ROLLING),
    (CAM, "guide_load", "limits.guide_rating_kn", lambda p: peak_guide_n(reference(CAM, True)) / 1500, "fail pass",
        ROLLING | {"limits.life_h": 1}),
    (CAM, "slider_mass", "cam.slider_mass_kg", lambda p: 0.7 * 7850 * math.pi * 0.052**2 * 0.048, "fail pass", {}),
    ("fast idle cam that loses its rollers", "lever_pull", "limits.lever_pull_percent", pull_percent, "warn pass", {}),
    ("fast idle straight crank", "lever_pull", "limits.lever_pull_percent", pull_percent, "warn pass", {}),
])  # fmt: skip
def test_a_check_flips_at_its_limit_where_its_utilisation_is_1(name, check_id, key, edge_of, statuses, more):
    edge = edge_of(reference(name))
    found = [check(name, check_id, more | {key: edge * share}) for share in (0.998, 1.002)]
    assert [each.status for each in found] == statuses.split()
    assert [each.utilisation <= 1 for each in found] == [each.status == "pass" for each in found]
    assert [each.utilisation for each in found] == pytest.approx([1, 1], abs=0.004)


def test_the_crank_shafts_overhang_is_half_its_diameter_and_half_a_pin():
    assert check(CRANK, "shaft_strength").gauge.value == pytest.approx(shaft_mpa(reference(CRANK)), rel=1e-3)


def test_a_slender_coupler_buckles_before_it_yields():
    changes = DESIGNS[CRANK][1] | {"crank.coupler_mass_kg": 0.6, "limits.link_stress_mpa": 600}
    press = reference_press("crank", load_design("crank").values() | changes)
    _, safety = bar(press, 0.6, 427, "crank_pin", "coupler_knee")
    found = [run("crank", changes | RIGID | {"limits.buckling_safety": safety * share}) for share in (0.998, 1.002)]
    assert [each.check("link_strength").status for each in found] == ["pass", "fail"]
    assert str(found[0].check("link_strength").fact).startswith("Coupler")


def test_the_nameplate_counts_the_force_of_a_die_that_is_set_too_near():
    found = run("cam", {"machine.rated_force_kn": 800, "condition.die_setting_mm": 0.1}).check("rated_force")
    assert (found.status, found.gauge.value) == ("fail", pytest.approx(723.2 + 0.1 * 1500))
    assert run("cam", {"machine.rated_force_kn": 723.2}).check("rated_force").status == "pass"


def test_a_rollers_typical_rating_is_near_a_makers():
    listed_kn = {62: 40, 80: 69, 90: 78, 120: 170, 140: 218}
    found = [run("cam", {"cam.roller_radius_mm": size / 2}).check("roller_bearing").gauge.limit for size in listed_kn]
    assert np.array(found) == pytest.approx(list(listed_kn.values()), rel=0.12)


@pytest.mark.parametrize(("preset", "check_id", "value", "within"), [
    ("cam", "pin_strength", 107.1, 0.05), ("crank", "pin_strength", 94.9, 0.05),
    ("cam", "guide_load", 317, 0.5),
    ("cam", "skew_under_load", 0, 1e-9), ("crank", "skew_under_load", 0.0447, 5e-5),
    ("cam", "tilt", 0, 1e-9), ("crank", "tilt", 0.142, 5e-4),
    ("cam", "opening", 41, 0.6), ("crank", "opening", 45, 0.6),
    ("cam", "lever_pull", 6, 0.5), ("crank", "lever_pull", 0, 1e-9),
])  # fmt: skip
def test_the_presets_have_the_values_that_were_worked_out_before_the_checks(preset, check_id, value, within):
    assert run(preset).check(check_id).gauge.value == pytest.approx(value, abs=within)
