from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from mechanics import InputError, analyze, load_design
from mechanics.layout.geometry import Pieces
from mechanics.make_ready.plate_fit import calibrated_values, thickness_from_sag
from mechanics.make_ready.plate_rule import _lumped
from mechanics.make_ready.pressure import CUT, OVERLOADED, UNCUT, pressure_of
from tests.layout.drawings import arc, broken, path, rectangle, together
from tests.make_ready.dies import GRID, OFF_CENTRE, RIGID, design_with, solved
from tests.reference import bent_plate

MIXED = (
    ("cut", together(rectangle(-300 - 150j, 300 + 150j), arc(100, 60, 0, 200))),
    ("crease", path(-250 - 200j, 380 + 120j)),
    ("perforation", path(-100 - 150j, -100 + 150j)),
)
LINE = (("cut", path(-200, 200)),)


def said(pressure):
    return " ".join(map(str, pressure.caveats))


@pytest.mark.parametrize(
    ("changes", "supports_kn", "unevenness_mm", "force_kn", "line_load"),
    [
        ({}, [112.7] * 4, 0.0334, 536, 118),
        (OFF_CENTRE, [129.3, 160.5, 66.0, 95.0], 0.2132, 1019, 325),
        ({"plate.front_left_mm": 0.05}, [116.8, 108.6, 108.6, 116.8], 0.0662, 552, 133),
    ],
)
def test_the_reference_table(changes, supports_kn, unevenness_mm, force_kn, line_load):
    pressure = solved(changes)
    assert list(pressure.even.support_force_kn.values()) == pytest.approx(supports_kn, rel=0.002)
    assert pressure.even.unevenness_mm == pytest.approx(unevenness_mm, rel=0.01)
    found_kn = pressure.force_to_cut_all_kn()
    assert found_kn == pytest.approx(force_kn, rel=0.01)
    assert pressure.closed(found_kn).highest_line_load_n_per_mm == pytest.approx(line_load, rel=0.01)


@pytest.mark.parametrize("choices", [{}, {"count_doubled_once": True}, {"count_bridges": True}])
def test_the_supports_bear_the_force_and_moment_of_the_job(choices):
    cut = together(arc(0, 40), path(-90, 90), path(20, 90), broken(-100 + 60j, 100 + 60j, 60, 5))
    groups = (("cut", cut), ("crease", path(-60j, 80 - 50j)))
    changes = {"die.rows": 2, "die.columns": 3, "die.turn_deg": 30, "die.right_mm": 40, "plate.back_left_mm": 0.02}
    pressure = solved(changes | {"die.balancing_rule": ((-500, -100, -500, 200),)}, groups, **choices)
    die, forces = pressure.design.die, np.array(list(pressure.even.support_force_kn.values()))
    assert forces.sum() == pytest.approx(die.force_kn, rel=1e-6)
    assert forces @ bent_plate.SUPPORTS / forces.sum() == pytest.approx(die.centre_mm, abs=0.002)


@pytest.mark.parametrize("force_kn", [15, 150, 400])
def test_the_closed_press_agrees_with_ritz(force_kn):
    pressure = solved({"die.back_mm": 120, "plate.surface_points": ((-530, 0, -0.3), (530, 0, 0.3))}, MIXED)
    rule = pressure.rule
    own, beyond = np.array([[80.5, 1000], [20, 40], [40.25, 1000]])[rule.kind].T
    expected = bent_plate.line_loads(
        rule.middle, rule.length, own, beyond, rule.middle.real * 0.3 / 530, 1e3 * force_kn
    )
    closed = pressure.closed(force_kn)
    assert closed.line_load_n_per_mm == pytest.approx(expected, abs=0.003 * expected.max())
    assert (expected == 0).any() == (force_kn == 15)
    states = np.where(expected < own, UNCUT, np.where(expected > own + 80.5, OVERLOADED, CUT))
    assert (closed.state != states)[rule.must_cut].mean() < 0.01
    assert (closed.state[~rule.must_cut] == CUT).all()
    assert closed.uncut_mm == pytest.approx(rule.length[rule.must_cut & (expected < own)].sum(), abs=10)


@pytest.mark.parametrize("groups", [MIXED, LINE, (("cut", path(0, 1j)),)])
def test_the_force_to_cut_all_is_the_least_that_does(groups):
    pressure = solved({**OFF_CENTRE, "plate.back_left_mm": 0.04, "die.balancing_rule": ((-90, 350, 0, 350),)}, groups)
    force_kn = pressure.force_to_cut_all_kn()
    assert pressure.closed(force_kn).uncut_mm == 0 < pressure.closed(0.999 * force_kn).uncut_mm
    assert pressure.closed(0).highest_line_load_n_per_mm == 0


def test_a_die_that_needs_over_five_times_its_force_has_none():
    pressure = solved({"plate.front_left_mm": 2, "plate.front_right_mm": 2})
    assert pressure.force_to_cut_all_kn() is None
    assert pressure.closed(5 * 450.8).uncut_mm > 0


@pytest.mark.parametrize("press", ["cam", "crank"])
def test_rigid_plates_give_the_skews_of_the_checks(press):
    corners = {"plate.front_left_mm": -0.02, "plate.back_left_mm": 0.02}
    design = design_with(RIGID | corners | {"die.right_mm": -80, "die.back_mm": -70}, MIXED, press)
    # These shims tilt the plate about the centre of pressure, so that the planar press still reaches the job's force.
    share = 0.5 + design.job.offset_mm / analyze(design).press.drive.span_mm
    shims = {"errors_left.shim_mm": -0.03 * share, "errors_right.shim_mm": 0.03 * (1 - share)}
    result = analyze(design.with_values(shims))
    front_left, front_right, back_left, back_right = pressure_of(result).even.corner_mm.values()
    across_mm = result.press.cut.skew_at_top_mm.item()
    assert (front_right + back_right - front_left - back_left) / 2 == pytest.approx(across_mm, abs=1e-5)
    assert (back_left + back_right - front_left - front_right) / 2 == pytest.approx(
        result.figures["skew_front_back_mm"], abs=1e-5
    )


def test_the_grids_run_from_the_front_left():
    pressure = solved(RIGID | OFF_CENTRE)
    slope = -4 * 450.8 / 1500 * complex(60 / 900**2, -80 / 560**2)
    expected = slope.real * np.array([-530, 0, 530]) + slope.imag * np.array([[-380], [380]])
    assert pressure.even.height_grid(3, 2) == pytest.approx(expected, abs=1e-5)
    highest_mm = slope.real * -340 + slope.imag * 160
    assert pressure.even.shortfall_grid(3, 2) == pytest.approx(highest_mm - expected, abs=3e-4)


def test_a_measured_high_side_stands_high_in_the_grid():
    pressure = solved(RIGID | {"plate.surface_points": ((-530, 0, -0.1), (530, 0, 0.1))})
    assert pressure.even.height_grid(3, 2) == pytest.approx(np.array([[-0.1, 0, 0.1]] * 2), abs=1e-4)


@pytest.mark.parametrize(
    ("points", "unevenness_mm", "is_outside"),
    [
        ([(x, y, x / 1e4 + y / 2e4) for x in (-500, 0, 500) for y in (-300, 300)], 0.104, False),
        ([(-200, -100, 0), (200, -100, 0.04), (0, 100, 0.02), (0, 0, 0.01), (0, 0, 0.03)], 0.04, True),
        ([(0, -100, 0), (0, 0, 0.05), (0, 100, 0.02)], 0.05, True),
        ([(10, 10, 0.3)], 0, True),
    ],
)
def test_measured_unevenness_is_interpolated_and_never_extrapolated(points, unevenness_mm, is_outside):
    pressure = solved(RIGID | {"plate.surface_points": tuple(points)})
    assert pressure.even.unevenness_mm == pytest.approx(unevenness_mm, abs=1e-3)
    assert ("outside the measured points" in said(pressure)) == is_outside


@pytest.mark.parametrize("towards", [1, -1, 1j, -1j])
@pytest.mark.parametrize(("beyond_mm", "is_said"), [(5, False), (25, True)])
def test_one_edge_of_the_die_beyond_the_measured_points_is_said(towards, beyond_mm, is_said):
    """The points are the corners of the rule's own box, moved away from one edge. Up to 10 mm outside is let pass."""
    corners = (complex(x, y) - beyond_mm * towards for x in (-400, 400) for y in (-240, 240))
    pressure = solved({"plate.surface_points": tuple((each.real, each.imag, 0.0) for each in corners)})
    assert ("outside the measured points" in said(pressure)) == is_said


def test_a_support_that_lifts_or_would_pull_is_named():
    assert solved(OFF_CENTRE).pulling is None
    assert "outside the supports. These would have to pull: front left, front right." in said(
        solved({"die.back_mm": 350}, LINE)
    )
    assert "lifts off these supports: front left." in said(solved({"die.back_mm": 200, "die.right_mm": 300}, LINE))


def test_a_typed_force_is_not_used_and_that_is_said():
    pressure = solved({"job.force_kn": 1500})
    assert sum(pressure.even.support_force_kn.values()) == pytest.approx(450.8) == pressure.job_force_kn
    assert "own force of 450.8 kN, not the typed 1500 kN" in said(pressure)


def test_a_crowded_die_is_lumped_with_its_force_and_centre():
    groups = (("cut", together(arc(0, 5), arc(1, 3))),)
    pressure = solved({"die.rows": 50, "die.columns": 50, "die.back_mm": 20}, groups)
    rule = pressure.rule
    assert len(rule) <= 60_000 and "lumped" in said(pressure)
    assert rule.length.sum() == pytest.approx(2500 * 16 * np.pi, rel=1e-5)
    assert np.average(rule.middle, weights=rule.length) == pytest.approx(0.375 + 20j, abs=0.01)


def test_only_neighbours_are_lumped():
    middles = np.array([complex(x, y) for x in range(4) for y in range(3)]).repeat(2) * 10 + np.tile([1, 2], 12)
    pieces = Pieces(middles - 0.5, middles + 0.5, middles, np.ones(24), np.zeros(24, dtype=int))
    assert _lumped(pieces, 9.0).middle == pytest.approx(middles[::2] + 0.5)


@pytest.mark.parametrize(
    ("changes", "groups", "cause"),
    [
        ({"die.right_mm": 331}, LINE, "1 mm beyond the plate's edge"),
        ({"die.balancing_rule": ((0, 0, 0, 390),)}, LINE, "10 mm beyond the plate's edge"),
        ({}, (("crease", GRID),), "no cutting or perforating rule"),
        ({"plate.width_mm": 850}, LINE, "supports stand outside"),
        ({"plate.support_depth_mm": 1}, LINE, "too close together"),
        ({"plate.thickness_mm": 1e-9}, LINE, "at least 1 mm thick"),
        ({"die.cut_n_per_mm": 0}, MIXED, "enter the force to cut"),
        ({"die.cut_mm": 100}, LINE, "needs the layout"),
        (
            {"die.rows": 50, "die.columns": 50, "die.row_gap_mm": 1, "die.column_gap_mm": -1001},
            (("cut", together(*(path(x, x + 1) for x in range(0, 1001, 40)))),),
            "too much rule",
        ),
    ],
)
def test_what_has_no_map_is_named(changes, groups, cause):
    with pytest.raises(InputError, match=cause):
        solved(changes, groups)


@pytest.mark.parametrize("force_kn", [-1, np.nan, np.inf])
def test_a_closing_force_must_be_a_force(force_kn):
    with pytest.raises(InputError, match="closing force"):
        solved().closed(force_kn)


def test_threads_may_share_a_pressure():
    pressure = solved(OFF_CENTRE)
    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(lambda _: (pressure.even.unevenness_mm, pressure.force_to_cut_all_kn()), range(3)))
    assert np.array(found) == pytest.approx(np.array([[0.2132, 1019]] * 3), rel=0.01)


def test_a_sag_gives_back_the_thickness_that_made_it():
    side = np.linspace(-47.5, 47.5, 20)
    block, gauges = (side + 1j * side[:, np.newaxis]).ravel(), np.append(bent_plate.SUPPORTS, -50j)
    give_mm = bent_plate.give_mm(gauges, block, np.full(400, 500e3 / 400), (175, 210))
    design = load_design("cam")
    fitted = design.with_values(calibrated_values(analyze(design), give_mm[-1] - give_mm[:4].mean(), 500))
    assert fitted.plate.thicknesses_mm == pytest.approx((175, 210), rel=0.003)
    assert fitted.plate.is_calibrated


@pytest.mark.parametrize(("sag_mm", "force_kn"), [(0, 500), (-0.1, 500), (np.nan, 500), (0.1, 0), (1e-7, 500), (9, 1)])
def test_a_sag_that_no_thickness_gives_is_refused(sag_mm, force_kn):
    with pytest.raises(InputError, match=r"more than 0|No thickness"):
        thickness_from_sag(analyze(load_design("cam")), sag_mm, force_kn)
