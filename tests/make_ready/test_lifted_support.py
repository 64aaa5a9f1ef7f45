"""The die's map on supports that never pull, against tests/reference/bent_plate.py."""

import random

import numpy as np
import pytest
from pytest import approx

from tests.layout.drawings import path, rectangle, together
from tests.make_ready.dies import RIGID, solved
from tests.reference import bent_plate
from tests.reference.rigid_plate import CORNERS, RigidPlate

BOX = (("cut", together(rectangle(-150 - 100j, 150 + 100j), path(-100j, 100j))), ("crease", path(-150, 150)))
OWN_AND_BEYOND = np.array([[80.5, 1000], [20, 40], [40.25, 1000]])  # by kind of rule
# Where the die is, and the corners' errors.
IN_A_CORNER = (260 + 200j, (0, 0, 0, 0))
OVER_A_LOW_SUPPORT = (-120 + 60j, (0, -0.5, 0, 0))
ON_A_HIGH_DIAGONAL = (40 + 10j, (0.3, 0, 0, 0.25))
LIFTED = [IN_A_CORNER, OVER_A_LOW_SUPPORT, ON_A_HIGH_DIAGONAL]


def placed(place, errors_mm, groups=BOX, more=None):
    errors = {f"plate.{corner}_mm": error for corner, error in zip(CORNERS, errors_mm, strict=True)}
    return solved({"die.right_mm": place.real, "die.back_mm": place.imag, **errors, **(more or {})}, groups)


def closed_by_ritz(rule, errors_mm, force_kn):
    own, beyond = OWN_AND_BEYOND[rule.kind].T
    return bent_plate.closed(rule.middle, rule.length, own, beyond, np.array(errors_mm), 1000 * force_kn)


def cuts_all(rule, line_loads):
    return (line_loads >= OWN_AND_BEYOND[rule.kind, 0])[rule.must_cut].all()


@pytest.mark.parametrize(("place", "errors_mm"), LIFTED)
def test_the_even_case_agrees_with_ritz(place, errors_mm):
    pressure = placed(place, errors_mm)
    rule, even = pressure.rule, pressure.even
    forces_n = OWN_AND_BEYOND[rule.kind, 0] * rule.length
    give_mm, _, supports_n = bent_plate.evenly_loaded(rule.middle, forces_n, np.array(errors_mm))
    assert (supports_n == 0).sum() == 1
    assert list(even.support_force_kn.values()) == approx(supports_n / 1000, abs=0.01)
    assert even.unevenness_mm == approx(np.ptp(give_mm[rule.must_cut]), rel=0.003)


@pytest.mark.parametrize(("place", "errors_mm"), LIFTED)
def test_a_rigid_plate_stands_as_in_the_rest_of_the_analysis(place, errors_mm):
    even = placed(place, errors_mm, more=RIGID).even
    plate = RigidPlate(errors_mm, 1.2 * 80.5 + 0.3 * 20, place.real / 900, place.imag / 560, 1500)
    front_left, front_right, back_left, back_right = even.corner_mm.values()
    assert list(even.support_force_kn.values()) == approx(plate.forces.ravel(), abs=1e-3)
    assert (front_right + back_right - front_left - back_left) / 2 == approx(plate.skew_mm.item(), abs=1e-5)
    assert (back_left + back_right - front_left - front_right) / 2 == approx(plate.skew_front_back_mm.item(), abs=1e-5)


@pytest.mark.parametrize(("place", "errors_mm", "force_kn", "bearing"), [
    (*IN_A_CORNER, 110, 3), (*OVER_A_LOW_SUPPORT, 60, 3), (*ON_A_HIGH_DIAGONAL, 40, 2), (*ON_A_HIGH_DIAGONAL, 400, 4),
])  # fmt: skip
def test_the_closed_press_agrees_with_ritz(place, errors_mm, force_kn, bearing):
    pressure = placed(place, errors_mm)
    line_loads, supports_n = closed_by_ritz(pressure.rule, errors_mm, force_kn)
    assert (supports_n > 0).sum() == bearing
    closed = pressure.closed(force_kn)
    assert closed.line_load_n_per_mm == approx(line_loads, abs=0.003 * line_loads.max())
    assert list(closed.support_force_kn.values()) == approx(supports_n / 1000, abs=0.02)


@pytest.mark.parametrize(("place", "errors_mm"), LIFTED)
def test_the_force_to_cut_all_is_the_least_that_does_by_ritz(place, errors_mm):
    pressure = placed(place, errors_mm)
    force_kn = pressure.force_to_cut_all_kn()
    (lower, _), (higher, supports_n) = (
        closed_by_ritz(pressure.rule, errors_mm, share * force_kn) for share in (0.99, 1.01)
    )
    assert [cuts_all(pressure.rule, each) for each in (lower, higher)] == [False, True]
    assert supports_n.min() == 0


def random_die(rng):
    """Up to four lines of rule within the supports, errors at the corners, and a closing force in kN."""
    ends = [complex(rng.uniform(-110, 110), rng.uniform(-70, 70)) for _ in range(2 * rng.randint(1, 4))]
    groups = (("cut", together(*(path(*line) for line in zip(ends[::2], ends[1::2], strict=True)))),)
    scatter_mm = rng.choice((0.03, 0.2, 1))
    errors_mm = [rng.gauss(0, scatter_mm) for _ in CORNERS]
    place = complex(rng.uniform(-330, 330), rng.uniform(-200, 200))
    return placed(place, errors_mm, groups), errors_mm, 10 ** rng.uniform(-0.5, 2.5)


def test_the_map_settles_on_random_dies_forces_and_errors():
    rng, bearing = random.Random(2), set()
    for _ in range(12):
        pressure, errors_mm, force_kn = random_die(rng)
        line_loads, supports_n = closed_by_ritz(pressure.rule, errors_mm, force_kn)
        assert pressure.closed(force_kn).line_load_n_per_mm == approx(line_loads, abs=0.005 * line_loads.max())
        assert min(pressure.even.support_force_kn.values()) >= 0
        if needed_kn := pressure.force_to_cut_all_kn():
            assert pressure.closed(needed_kn).uncut_mm == 0 < pressure.closed(0.99 * needed_kn).uncut_mm
        bearing.add((supports_n > 0).sum())
    assert bearing >= {3, 4}
