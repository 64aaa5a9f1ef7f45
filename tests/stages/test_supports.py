"""The plate on its four supports and the load of each lever, against a worked table and against tests/reference."""

import math
import random
from functools import cache

import numpy as np
import pytest
from pytest import approx

from mechanics import analyze, load_design
from mechanics.studies.batch import evaluate
from tests.layout.kept_dies import SIX_UP_KN, six_up
from tests.reference.models import reference_press
from tests.reference.rigid_plate import CORNERS, RigidPlate
from tests.support import run

FORCE_KN, SPAN_MM, APART_MM, STIFFNESS_KN_PER_MM = 723.2, 900, 560, 1500  # of the cam preset
TOP = 180  # the step at which it tops
# The job's offsets, the corners' errors, the supports' forces, and the skews to the right and to the back.
TABLE = [
    (0, 0, (0.3, 0, 0.3, 0), (180.8, 180.8, 180.8, 180.8), (-0.3, 0)),
    (0, 0, (0.05, 0, 0, 0), (185.5, 176.1, 176.1, 185.5), (-0.025, -0.025)),
    (60, -80, (0, 0, 0, 0), (208.4, 256.6, 105.0, 153.2), (-0.1286, 0.2755)),
    (260, 200, (0, 0, 0, 0), (0, 103.3, 152.7, 467.2), (-0.8388, -0.9704)),
]


def job(right_mm=0, back_mm=0, errors_mm=(0, 0, 0, 0)):
    errors = {f"plate.{corner}_mm": error for corner, error in zip(CORNERS, errors_mm, strict=True)}
    return {"job.offset_mm": right_mm, "job.offset_back_mm": back_mm, **errors}


def reference(preset, changes):
    return reference_press(preset, load_design(preset).values() | changes)


def rigid_plate(right_mm=0, back_mm=0, errors_mm=(0, 0, 0, 0)):
    return RigidPlate(errors_mm, FORCE_KN, right_mm / SPAN_MM, back_mm / APART_MM, STIFFNESS_KN_PER_MM)


def supports_kn(result):
    return np.array([result.channels[f"support_{corner}_kn"] for corner in CORNERS])


@pytest.mark.parametrize(("right_mm", "back_mm", "errors_mm", "forces_kn", "skews_mm"), TABLE)
def test_the_reference_gives_the_table(right_mm, back_mm, errors_mm, forces_kn, skews_mm):
    plate = rigid_plate(right_mm, back_mm, errors_mm)
    assert plate.forces.ravel() == approx(forces_kn, abs=0.05)
    assert (plate.skew_mm.item(), plate.skew_front_back_mm.item()) == approx(skews_mm, abs=5e-5)


@pytest.mark.parametrize(("right_mm", "back_mm", "errors_mm", "forces_kn", "skews_mm"), TABLE)
def test_the_solver_gives_the_table(right_mm, back_mm, errors_mm, forces_kn, skews_mm):
    result = run("cam", job(right_mm, back_mm, errors_mm))
    assert supports_kn(result)[:, TOP] == approx(forces_kn, abs=0.05)
    assert result.figures["least_support_force_kn"] == approx(min(forces_kn), abs=0.05)
    assert (result.figures["skew_at_cut_mm"], result.figures["skew_front_back_mm"]) == approx(skews_mm, abs=5e-5)
    assert result.figures["cutting_force_kn"] == approx(FORCE_KN)


def random_job(rng, on_a_diagonal):
    """On a diagonal, two supports can bear it all."""
    across, back, apart_mm = rng.uniform(-0.49, 0.49), rng.uniform(-0.49, 0.49), rng.uniform(200, 700)
    back = rng.choice((across, -across) if on_a_diagonal else (back, back / 4))
    scatter_mm = rng.choice((0.02, 0.1, 0.5, 0.5))
    return {
        "job.force_kn": rng.uniform(50, 1500),
        "machine.stiffness_kn_per_mm": rng.uniform(800, 4000),
        "plate.support_depth_mm": apart_mm,
        "errors_left.shim_mm": rng.gauss(0, 0.05),
    }, (across, apart_mm * back, [rng.gauss(0, scatter_mm) for _ in CORNERS])


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_random_loads_and_errors_agree_with_the_reference_through_the_whole_turn(preset):
    rng, span_mm, bearing = random.Random(preset), reference(preset, {}).span_mm, set()
    for number in range(20):
        changes, (across, back_mm, errors_mm) = random_job(rng, on_a_diagonal=number % 2)
        changes |= job(across * span_mm, back_mm, errors_mm)
        plate, result = reference(preset, changes).loaded, run(preset, changes)
        np.testing.assert_allclose(supports_kn(result), plate.forces.reshape(4, -1) / 1000, atol=1e-5)
        np.testing.assert_allclose(result.channels["loaded_skew_mm"], plate.skew_mm, atol=1e-8)
        np.testing.assert_allclose(result.channels["loaded_skew_front_back_mm"], plate.skew_front_back_mm, atol=1e-8)
        bearing |= set(plate.bearing)
    assert bearing == {0, 2, 3, 4}


def test_a_diagonal_that_is_far_too_high_bears_everything():
    assert supports_kn(run("cam", job(errors_mm=(3, 0, 0, 0))))[:, TOP] == approx([361.6, 0, 0, 361.6])


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_mirror_image_from_front_to_back_has_the_same_figures(preset):
    old = {"condition.service_hours": 3000}
    one = run(preset, old | job(40, 90, (0.1, 0, -0.04, 0.03))).figures
    other = run(preset, old | job(40, -90, (-0.04, 0.03, 0.1, 0))).figures
    assert {**other, "skew_front_back_mm": -other["skew_front_back_mm"]} == approx(dict(one), rel=1e-6)


LOPSIDED = job(-50, 110, (0, 0.06, 0.1, 0))
RIGID_SHAFT = {"drive.stiffness_knm_per_rad": 1e9, "drive.inertia_kg_m2": 0.01}


@cache
def lopsided(preset):
    return reference(preset, LOPSIDED)


def pin_bending_mpa(press):
    return max(pin.bending_mpa.max() for pin in press.pins.values())


def lever_mpa(press):
    return max(pin.force_n.max() for pin in press.pins.values()) / (8 / 7.85e-6 / 200)


def shaft_mpa(press):
    bending_nmm = press.solved["bearing_n"].max() * (100 + press.design["pins.length_mm"]) / 2
    torque_nmm = 1000 * abs(press.solved["torque_nm"]).max()
    return math.hypot(bending_nmm, torque_nmm * math.sqrt(3) / 2) / (math.pi * 100**3 / 32)


@pytest.mark.parametrize(("preset", "check_id", "value_of", "more"), [
    ("cam", "pin_pressure", lambda press: press.max_pin_pressure_mpa(), {}),
    ("cam", "pin_strength", pin_bending_mpa, {}),
    ("cam", "link_strength", lever_mpa, {}),
    ("cam", "shaft_strength", shaft_mpa, {}),
    ("cam", "contact_stress", lambda press: press.hertz.peak_mpa.max(), {}),
    ("cam", "roller_bearing", lambda press: press.roller_rating_needed_n() / 1000, {}),
    ("cam", "roller_bearing", lambda press: press.solved["contact_n"].max() / 1000, {"cam.roller_static_rating_kn": 5}),
    ("cam", "guide_load", lambda press: press.guide_rating_needed_n() / 1000, {}),
    ("cam", "guide_load", lambda press: abs(press.solved["guide_n"]).max() / 1500, {"limits.life_h": 1}),
    ("cam", "life", lambda press: 0.1 / max(press.wear_rates_mm_h().values()), {}),
    ("crank", "contact_stress", lambda press: press.max_pin_pressure_mpa(), {}),
    ("crank", "pin_strength", pin_bending_mpa, {}),
    ("crank", "shaft_strength", shaft_mpa, {}),
    ("crank", "pin_pv", lambda press: max(pin.pv_mpa_m_s.max() for pin in press.pins.values()), {}),
    ("crank", "life", lambda press: 0.1 / max(press.wear_rates_mm_h().values()), {}),
])  # fmt: skip
def test_a_check_takes_the_worst_lever(preset, check_id, value_of, more):
    found = run(preset, LOPSIDED | RIGID_SHAFT | more).check(check_id)
    assert found.gauge.value == approx(value_of(lopsided(preset)), rel=1e-3)


def test_shims_that_level_a_die_at_the_back_do_not_spare_its_pins(tmp_path):
    limit = {"limits.pin_bending_mpa": 1.2 * 4 * (250 * SIX_UP_KN) * 100 / (math.pi * 60**3)}  # a fifth to spare
    shims = {"plate.back_left_mm": 0.14, "plate.back_right_mm": 0.14}
    centred = analyze(six_up(tmp_path).with_values(limit))
    levelled = analyze(six_up(tmp_path, back_mm=100).with_values(limit | shims))
    assert centred.check("pin_strength").status == "pass"
    assert [levelled.check(each).status for each in ("skew_front_back", "pin_strength")] == ["pass", "fail"]


@pytest.mark.parametrize("high", [(1, 0, 0, 1), (0, 1, 1, 0)])
@pytest.mark.parametrize(("error_mm", "status"), [(0.049, "pass"), (0.051, "warn")])
def test_a_high_diagonal_warns_although_it_tilts_nothing(high, error_mm, status):
    result = run("cam", job(errors_mm=[error_mm * each for each in high]))
    assert (result.check("plate_rocks").status, result.check("plate_rocks").gauge.value) == (status, approx(error_mm))
    assert result.figures["max_skew_mm"] == approx(0, abs=1e-9)


@pytest.mark.parametrize("errors_mm", [(0.1, 0, 0.14, 0.24), (0, 0.1, 0.24, 0.14)])
def test_the_cure_of_a_high_diagonal_keeps_the_die_level(errors_mm):
    changes = job(0, 100, errors_mm) | {"job.force_kn": 300}
    press = reference("cam", changes | run("cam", changes).check("plate_rocks").cure.changes)
    front_left, front_right, back_left, back_right = press.free_heights(0)[..., TOP].ravel()
    assert abs(front_left + back_right - front_right - back_left) / 2 < 0.05
    assert (press.loaded.skew_mm[TOP], press.loaded.skew_front_back_mm[TOP]) == approx((0, 0), abs=0.05)


@pytest.mark.parametrize(("reach", "status"), [(0.79, "pass"), (0.81, "warn"), (0.99, "warn"), (1.01, "fail")])
@pytest.mark.parametrize(("right", "back"), [(1, 1), (-1, 1), (1, -1), (-1, -1)])
def test_a_support_lifts_as_the_job_leaves_the_rhombus_between_the_supports(right, back, reach, status):
    """The far support bears 1 − reach of an even share."""
    changes = job(right * 0.3 * reach * SPAN_MM / 2, back * 0.7 * reach * APART_MM / 2)
    assert run("cam", changes).check("support_lift").status == status


def test_a_batch_gives_each_design_its_own_supports():
    jobs = [job(), job(0, 0, (0.3, 0, 0, 0)), job(60, -80), job(260, 200), job(0, 0, (0, 2, 0, 0))]
    jobs = [each | {"condition.service_hours": hours} for each, hours in zip(jobs, (0, 0, 4000, 900, 0), strict=True)]
    columns = {key: np.array([each[key] for each in jobs], dtype=float) for key in jobs[0]}
    figures = ("life_h", "cutting_force_kn", "skew_at_cut_mm", "skew_front_back_mm", "least_support_force_kn")
    batch = evaluate(load_design("cam"), columns, figures, checked=True)
    singles = [run("cam", each) for each in jobs]
    for key in figures:
        assert batch.figures[key] == approx([each.figures[key] for each in singles], rel=1e-4, abs=1e-9)
    for check_id in ("pin_strength", "guide_load", "skew_front_back", "skew_under_load"):
        assert 1 - batch.margins[check_id] == approx([each.check(check_id).utilisation for each in singles], abs=1e-4)
    assert list(batch.margins["support_lift"] > 0) == [True, True, True, False, False]
    assert list(batch.margins["plate_rocks"] > 0) == [True, False, True, True, False]
