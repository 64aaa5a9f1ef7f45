"""From measured depth and force to the curve that a design keeps."""

import numpy as np
import pytest

from mechanics import InputError
from mechanics.shop import measurements

# An approach, the cut with its peak, the break-through and the way back.
DEPTH_MM = np.array([2, 3, 3.25, 3.5, 3.75, 3.25])
FORCE_N = np.array([0, 0, 1500, 2000, 400, 0.0])


def points(curve):
    return list(zip(curve.depth_mm.tolist(), curve.force_n.tolist(), strict=True))


def test_the_factors_are_those_of_nist_sp_811():
    lengths = {"mm": 1, "cm": 10, "um": 1e-3, "m": 1e3, "in": 25.4, "mil": 0.0254}
    forces = {"n": 1, "dan": 10, "kn": 1e3, "lbf": 4.448222, "gf": 0.00980665, "kgf": 9.80665, "tf": 9806.65}
    assert pytest.approx(lengths) == measurements.MM_PER_LENGTH_UNIT
    assert pytest.approx(forces, rel=2e-7) == measurements.N_PER_FORCE_UNIT


@pytest.mark.parametrize(("depth_sign", "force_sign"), [(1, 1), (-1, 1), (1, -1), (-1, -1)])
def test_either_sign_gives_the_way_in_up_to_the_peak(depth_sign, force_sign):
    curve = measurements.force_curve(depth_sign * DEPTH_MM, force_sign * FORCE_N)
    *turned, left_out = map(str, curve.notices)
    assert points(curve) == [(0, 0), (0.25, 1500), (0.5, 2000)]
    assert ["sign is turned" in notice for notice in turned] == [True] * (min(depth_sign, force_sign) < 0)
    assert left_out.startswith("3 rows")


def test_the_cut_may_go_on_to_the_greatest_depth():
    curve = measurements.force_curve(DEPTH_MM, FORCE_N, ends_at_peak=False)
    assert points(curve) == [(0, 0), (0.25, 1500), (0.5, 2000), (0.75, 400)]


@pytest.mark.parametrize(("early_n", "thickness_mm"), [(4, 0.5), (60, 0.75)])
def test_noise_is_not_board_but_a_soft_start_is(early_n, thickness_mm):
    curve = measurements.force_curve(np.arange(4) / 4, np.array([0, early_n, 1000, 2000.0]))
    assert curve.depth_mm[-1] == thickness_mm


def test_a_step_back_is_left_out():
    curve = measurements.force_curve(np.array([0, 0.2, 0.1, 0.15, 0.4]), np.array([0, 50, 40, 45, 90.0]))
    assert (points(curve), curve.notices) == ([(0, 0), (0.2, 50), (0.4, 90)], [])


def test_a_long_record_is_thinned_but_keeps_its_peak_and_its_work():
    depth = np.linspace(0, 1, 2001)
    curve = measurements.force_curve(depth, np.interp(depth, [0, 0.3, 1], [0, 900, 200]), ends_at_peak=False)
    work = np.sum(np.diff(curve.depth_mm) * (curve.force_n[1:] + curve.force_n[:-1]) / 2)
    assert 50 < len(curve.depth_mm) < 70
    assert curve.force_n.max() == pytest.approx(900)
    assert work == pytest.approx(0.3 * 450 + 0.7 * 550, rel=1e-3)


@pytest.mark.parametrize("sets_force", [False, True])
@pytest.mark.parametrize("sets_thickness", [False, True])
def test_what_the_design_takes(sets_thickness, sets_force):
    curve = measurements.force_curve(DEPTH_MM, FORCE_N, ends_at_peak=False)
    expected = {"job.force_curve": [[0, 0], [0.25, 1500], [0.5, 2000], [0.75, 400]]}
    expected |= {"job.board_thickness_mm": 0.75} if sets_thickness else {}
    expected |= {"job.force_kn": 2} if sets_force else {}
    assert curve.values(sets_thickness=sets_thickness, sets_force=sets_force) == expected


@pytest.mark.parametrize(
    ("depth", "force", "words"),
    [([0, 1, 2], [0, 0, 0], "no force"), ([1, 1, 1], [0, 1, 2], "not rise"), ([0, 1, 2], [9, 5, 1], "not rise")],
)
def test_columns_that_hold_no_cut_are_refused(depth, force, words):
    with pytest.raises(InputError, match=words):
        measurements.force_curve(np.array(depth, dtype=float), np.array(force, dtype=float))
