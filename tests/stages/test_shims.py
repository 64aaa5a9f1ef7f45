"""The one shim advice, tried on the reference's rigid plate, and the few words that go with it."""

import random
from itertools import combinations, product

import numpy as np
import pytest
from pytest import approx

from mechanics import load_design
from mechanics.presses import press_for
from mechanics.stages.shims import levelling, shim_changes
from mechanics.studies.level.diagnosis import diagnosis
from mechanics.studies.level.tilt_budget import tilt_budget
from tests.reference.rigid_plate import CORNERS, RigidPlate
from tests.stages.test_supports import APART_MM, FORCE_KN, SPAN_MM, STIFFNESS_KN_PER_MM, job, rigid_plate
from tests.support import run

KEYS = [f"plate.{corner}_mm" for corner in CORNERS]
DIAGONAL = np.array([1, -1, -1, 1]) / 2
LIMIT_MM = 0.05


def shims_mm(right_mm=0, back_mm=0, errors_mm=(0, 0, 0, 0), **more):
    """What the advice adds under each corner. It may change nothing else."""
    changes = shim_changes(press_for(load_design("cam", job(right_mm, back_mm, errors_mm) | more)))
    assert set(changes) <= set(KEYS)
    return np.array([changes.get(key, error) - error for key, error in zip(KEYS, errors_mm, strict=True)])


@pytest.mark.parametrize("low", [(0,), (1,), (2,), (3,), (0, 1), (2, 3), (0, 2), (1, 3)])
@pytest.mark.parametrize("depth_mm", [0.04, 0.2])
def test_a_low_corner_gets_one_shim_and_a_low_edge_two(low, depth_mm):
    wanted_mm = depth_mm * np.isin(range(4), low)
    assert shims_mm(errors_mm=(-wanted_mm).tolist()) == approx(wanted_mm)


@pytest.mark.parametrize(("high_mm", "wanted_mm"), [(0.04, (0, 0, 0, 0.04)), (0.06, (0, 0.06, 0.06, 0.06))])
def test_a_high_corner_gets_one_shim_across_from_it_only_while_the_plate_does_not_rock(high_mm, wanted_mm):
    assert shims_mm(errors_mm=(high_mm, 0, 0, 0)) == approx(wanted_mm)


def test_no_shim_is_saved_at_the_cost_of_a_support_that_hardly_bears():
    """A diagonal that is 0.04 mm high takes 7.5 kN off the other two supports: four fifths of their share of 37.5 kN."""
    assert np.count_nonzero(shims_mm(errors_mm=(0.04, 0, 0, 0), **{"job.force_kn": 40})) == 1
    assert np.count_nonzero(shims_mm(errors_mm=(0.04, 0, 0, 0), **{"job.force_kn": 36})) == 3


def fewer_shims_level(count, right_mm, back_mm, errors_mm, force_kn):
    """Tries every shim up to 1.2 mm under every set of one corner fewer. A find must be clear of the limits by a rounding."""
    steps = np.arange(121) * 0.01
    for corners in combinations(range(4), count - 1):
        tried = np.zeros((4, len(steps) ** len(corners)))
        tried[list(corners)] = np.array(list(product(steps, repeat=len(corners)))).T
        heights_mm = tried + np.reshape(errors_mm, (4, 1))
        heights_mm = heights_mm[:, abs(DIAGONAL @ heights_mm) <= LIMIT_MM - 0.005]
        if not heights_mm.size:
            continue
        forces_kn = np.full(heights_mm.shape[1], force_kn)
        plate = RigidPlate(heights_mm, forces_kn, right_mm / SPAN_MM, back_mm / APART_MM, STIFFNESS_KN_PER_MM)
        is_level = np.maximum(abs(plate.skew_mm), abs(plate.skew_front_back_mm)) <= 0.0025
        if (is_level & (plate.forces.min(axis=(0, 1)) >= 0.2 * force_kn / 4 + 1)).any():
            return True
    return False


def test_random_plates_are_levelled_with_the_fewest_shims():
    rng, counts = random.Random(4), set()
    for _ in range(60):
        force_kn, reach, share = rng.choice((60, 300, FORCE_KN)), rng.choice((0, 0.1, 0.3, 0.75)), rng.random()
        right_mm, back_mm = rng.choice((-450, 450)) * reach * share, rng.choice((-280, 280)) * reach * (1 - share)
        errors_mm = [rng.choice((0, round(rng.gauss(0, 0.07), 3))) for _ in CORNERS]
        added_mm = shims_mm(right_mm, back_mm, errors_mm, **{"job.force_kn": force_kn})
        case, count = (force_kn, right_mm, back_mm, errors_mm, added_mm), np.count_nonzero(added_mm)
        plate = RigidPlate(errors_mm + added_mm, force_kn, right_mm / SPAN_MM, back_mm / APART_MM, STIFFNESS_KN_PER_MM)
        assert added_mm.min() == 0 and added_mm == approx(added_mm.round(2), abs=1e-9), case
        assert max(abs(plate.skew_mm), abs(plate.skew_front_back_mm)) < 0.01, case
        assert abs(DIAGONAL @ (errors_mm + added_mm)) <= LIMIT_MM + 1e-9, case
        # Each shim is rounded by up to 0.005 mm, which moves up to 1.4 kN.
        assert plate.forces.min() >= 0.2 * force_kn / 4 - 1.4, case
        assert count < 2 or not fewer_shims_level(count, right_mm, back_mm, errors_mm, force_kn), case
        counts.add(count)
    assert counts == {0, 1, 2, 3}


def test_the_search_for_fewer_shims_finds_them_where_they_exist():
    assert fewer_shims_level(3, 0, 0, (-0.1, -0.1, 0, 0), FORCE_KN)
    assert fewer_shims_level(2, 0, 0, (0.04, 0, 0, 0), FORCE_KN)


def test_an_old_shim_comes_out_and_the_rest_goes_under_corners():
    design = load_design("cam", job(0, 30) | {"errors_left.shim_mm": 0.1})
    found = levelling(press_for(design))
    back_mm = found.changes["plate.back_left_mm"]
    assert found.changes == {
        "errors_left.shim_mm": 0,
        "condition.die_setting_mm": 0.05,
        "plate.back_left_mm": back_mm,
        "plate.back_right_mm": back_mm,
    }
    overloaded = 1 + 0.05 * STIFFNESS_KN_PER_MM / FORCE_KN  # the die is set to keep the force that the shim gave
    give_mm = -overloaded * rigid_plate(0, 30).skew_front_back_mm.item()
    assert (back_mm, found.left_over_mm) == (round(give_mm, 2), approx(abs(give_mm - back_mm)))


@pytest.mark.parametrize(("right", "back"), [(1, 1), (-1, 1), (1, -1), (-1, -1)])
def test_no_shim_is_given_where_the_jobs_place_alone_lifts_a_support(right, back):
    assert shims_mm(right * 0.49 * 450, back * 0.5 * 280).any()
    changes = job(right * 0.51 * 450, back * 0.5 * 280)
    found, budget = diagnosis(run("cam", changes)), tilt_budget(load_design("cam", changes))
    assert (found.changes, found.needs_centring, budget.shim_changes) == ({}, True, {})
    assert "Move the job towards the middle" in str(budget.advice)


@pytest.mark.parametrize(("changes", "finding", "causes", "shimmed"), [
    ({}, "the plate is level within its limit", None, []),
    (job(errors_mm=(0, 0, -0.098, 0)), "the plate is level within its limit", None, []),
    (job(errors_mm=(0.1, 0, 0, 0.1)), "the plate is level, but rocks on a diagonal", None, ["front_right", "back_left"]),
    (job(errors_mm=(0, 0, -0.102, 0)), "the back left corner is low", "The back left support is low", ["back_left"]),
    (job(errors_mm=(0.2, 0, 0, 0)), "the back right corner is low", "The front left support is high",
        ["front_right", "back_left", "back_right"]),
    (job(60, 0), "the right edge is low", "Off-centre job", ["front_right", "back_right"]),
    (job(-60, 0), "the left edge is low", "Off-centre job", ["front_left", "back_left"]),
    (job(0, -40), "the front edge is low", "Off-centre job", ["front_left", "front_right"]),
    (job(2, 40), "the back edge is low", "Off-centre job", ["back_left", "back_right"]),
    (job(20, 40), "the back right corner is low", "Off-centre job", ["back_left", "back_right"]),
    # What works against the tilt is no cause of it, and the larger of two comes first.
    (job(90, 0, (0, 0.1, 0, 0.1)), "the right edge is low", "Off-centre job", ["front_right", "back_right"]),
    (job(20, 0) | {"errors_left.lever_mm": 0.1}, "the right edge is low",
        "Errors, left side: Lever length; Off-centre job", ["front_right", "back_right"]),
])  # fmt: skip
def test_the_diagnosis_says_where_the_plate_is_low_and_why(changes, finding, causes, shimmed):
    found = diagnosis(run("cam", changes))
    assert (str(found.finding), found.causes and str(found.causes), list(found.shims_mm)) == (finding, causes, shimmed)
    assert (found.needs_centring, found.takes_out_a_shim) == (False, False)


def test_shims_leave_a_worn_plate_without_rocking():
    changes = job(63, -17, (0.13, 0, 0, 0.09)) | {"errors_left.shim_mm": 0.1, "condition.service_hours": 3000}
    shimmed = run("crank", changes | shim_changes(press_for(load_design("crank", changes))))
    assert abs(DIAGONAL @ shimmed.design.plate.corner_errors_mm) <= LIMIT_MM + 1e-9
    assert [shimmed.check(each).status for each in ("skew_at_cut", "skew_front_back")] == ["pass", "pass"]


def test_a_plate_that_is_level_only_at_the_top_is_not_called_level():
    """The crank preset leans by 0.045 mm while it bears half of the force."""
    findings = [str(diagnosis(run("crank", {"limits.skew_under_load_mm": mm})).finding) for mm in (0.05, 0.04)]
    assert findings == [
        "the plate is level within its limit",
        "the plate leans on its way through the board, and is level only at the top",
    ]
    assert [diagnosis(run(preset)).leans_between_cuts for preset in ("cam", "crank")] == [False, True]


def test_the_diagnosis_names_an_old_shim():
    found = diagnosis(run("cam", {"errors_right.shim_mm": 0.1}))
    assert (found.low_corners, found.takes_out_a_shim, found.shims_mm) == (("front_left", "back_left"), True, {})
    assert "Shim" in str(found.causes)
