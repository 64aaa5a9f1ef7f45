"""The die's three checks against hand values, and the studies of a design with a die."""

import pytest
from pytest import approx

from mechanics import analyze, load_design
from mechanics.analysis.summaries import differences_table, input_tables
from mechanics.studies.level.tolerance import tolerance_study
from mechanics.studies.search.goals import constraints
from mechanics.studies.search.law_ranking import rank_laws
from mechanics.studies.search.sweep import Span, Sweep
from mechanics.studies.sizing.highest import highest_force
from mechanics.studies.variation import Range
from tests.cli.printed import numbers
from tests.layout.kept_dies import SIX_UP_KN, SIX_UP_OFFSET_MM, doubtful_file, six_up, with_layout

HIGH_ON_THE_RIGHT = {"plate.front_right_mm": 0.06, "plate.back_right_mm": 0.06}


def test_a_die_too_large_and_unconfirmed_fails_twice(tmp_path):
    result = analyze(with_layout(doubtful_file(tmp_path, 2099, 1041, unknown=True)))
    fits, confirmed = result.check("die_fits"), result.check("die_confirmed")
    assert (fits.status, confirmed.status, fits.cure, confirmed.cure) == ("fail", "fail", None, None)
    assert fits.utilisation == approx(2099 / (900 + 160))
    assert all(words in confirmed.message for words in ("are not confirmed", "100 mm of line has no kind"))


@pytest.mark.parametrize(("changes", "status"), [
    ({"die.right_mm": -230}, "pass"), ({"die.right_mm": -231}, "fail"),  # 530 − 300
    ({"die.back_mm": 280}, "pass"), ({"die.back_mm": 281}, "fail"),  # 380 − 100
    ({"die.turn_deg": 90, "die.rows": 3}, "pass"), ({"die.turn_deg": 90, "die.rows": 4}, "fail"),
    ({"die.balancing_rule": [(0, 0, 0, 381)]}, "fail"),
])  # fmt: skip
def test_the_die_fits_up_to_the_plates_edge(tmp_path, changes, status):
    assert analyze(six_up(tmp_path).with_values(changes)).check("die_fits").status == status


@pytest.mark.parametrize("changes", [{"plate.width_mm": 899}, {"plate.support_depth_mm": 761}])
def test_supports_outside_the_plate_are_not_the_dies_fault(tmp_path, changes):
    result = analyze(six_up(tmp_path).with_values(changes))
    assert (result.check("die_fits").status, result.check("plate_fits").status) == ("pass", "fail")


@pytest.mark.parametrize(("key", "room_mm"), [("right_mm", 530 - 300), ("back_mm", 380 - 100)])
@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(("over_mm", "status", "words"), [(-7, "pass", "from the nearest"), (7, "fail", "beyond the")])
def test_each_of_the_four_edges_says_how_far_the_rule_is_from_it(tmp_path, key, room_mm, way, over_mm, status, words):
    check = analyze(six_up(tmp_path, **{key: way * (room_mm + over_mm)})).check("die_fits")
    assert (check.status, f" 7 mm {words} edge" in check.message) == (status, True)
    assert numbers(check.fact) == [600, 200, 1060, 760, 7]
    assert check.gauge.value - check.gauge.limit == approx(over_mm)


@pytest.mark.parametrize(("rows", "columns"), [(2, 1), (1, 2), (3, 2)])
def test_line_of_no_kind_is_counted_in_every_blank(tmp_path, rows, columns):
    design = with_layout(doubtful_file(tmp_path, unknown=True), rows=rows, columns=columns)
    assert f" {100 * rows * columns} mm of line has no kind" in analyze(design).check("die_confirmed").message


@pytest.mark.parametrize(("changes", "status"), [
    ({}, "pass"), ({"job.force_kn": 400}, "pass"), ({"job.force_kn": 300}, "warn"), ({"job.offset_mm": 0}, "warn"),
    ({"job.offset_back_mm": 0.4}, "pass"), ({"job.offset_back_mm": 0.6}, "warn"),
])  # fmt: skip
def test_a_typed_job_warns_where_it_is_kinder_than_the_die(tmp_path, changes, status):
    assert analyze(six_up(tmp_path).with_values(changes)).check("die_confirmed").status == status


def test_an_offset_to_the_back_tilts_the_plate_and_is_cured_without_touching_the_die(tmp_path):
    design = six_up(tmp_path, back_mm=100)
    skew_mm = 4 * SIX_UP_KN * 100 / (design.machine.stiffness_kn_per_mm * 560)
    check = analyze(design).check("skew_front_back")
    assert (check.status, check.gauge.value, "back is" in check.message) == ("fail", approx(skew_mm, rel=1e-3), True)
    assert set(check.cure.changes) == {"plate.back_left_mm", "plate.back_right_mm"}
    across_mm = 4 * SIX_UP_KN * -SIX_UP_OFFSET_MM / (design.machine.stiffness_kn_per_mm * 900)  # the left is low too
    assert list(check.cure.changes.values()) == approx([skew_mm, skew_mm], abs=0.005 + across_mm)
    raised = analyze(design.with_values({"plate.front_left_mm": 0.04})).check("skew_front_back")
    assert raised.gauge.value == approx(skew_mm + 0.02, rel=1e-3)


@pytest.mark.parametrize(("changes", "across_mm"), [
    ({}, 0.06),
    ({"job.offset_mm": 10}, 0.06 - 4 * 723.2 * 10 / (1500 * 900)),  # the right side gives way
    ({"job.offset_mm": -10}, 0.06 + 4 * 723.2 * 10 / (1500 * 900)),
])  # fmt: skip
def test_corners_that_are_high_on_the_right_add_to_the_loaded_skew(changes, across_mm):
    design = load_design("cam").with_values(HIGH_ON_THE_RIGHT | changes)
    result = analyze(design)
    check = result.check("skew_at_cut")
    assert (check.gauge.value, check.status) == (approx(across_mm, rel=1e-3), "pass" if across_mm < 0.05 else "fail")
    assert result.check("skew_front_back").gauge.value == 0


def test_the_corners_errors_are_judged_with_the_worse_sheet_of_the_turn():
    """A low lobe leaves a lever of 200 mm short of upright: on the right for one sheet, and on the left for the other."""
    design = load_design("cam").with_values(HIGH_ON_THE_RIGHT | {"condition.lobe_height_mm": -2})
    assert analyze(design).check("skew_at_cut").gauge.value == approx(0.06 + 2**2 / (2 * 200), rel=1e-3)


@pytest.mark.parametrize(("changes", "hint"), [
    ({"die.right_mm": 300}, "Move the die"), ({"die.back_mm": 300}, "Move the die"),
    ({"die.columns": 6}, "Turn the die"), ({"die.rows": 8}, "Turn the die"),
])  # fmt: skip
def test_only_a_die_that_would_fit_is_to_be_moved(tmp_path, changes, hint):
    assert hint in analyze(six_up(tmp_path).with_values(changes)).check("die_fits").message


def test_the_highest_force_is_that_of_the_press_whatever_is_unconfirmed(tmp_path):
    found = highest_force(analyze(with_layout(doubtful_file(tmp_path))))
    assert found.value == approx(highest_force(analyze(load_design("cam"))).value, rel=2e-3)
    assert "do not pass: Die's units and lines" in str(found.remark)


def test_the_optimiser_holds_the_dies_fit_and_does_not_wait_for_its_confirming(tmp_path):
    held = {each.id: each for each in constraints(analyze(with_layout(doubtful_file(tmp_path))), ["life"])}
    assert (held["die_fits"].present_margin, held["die_confirmed"].present_margin) == (None, approx(-1, abs=0.01))


def test_sweeps_tolerances_and_laws_work_with_a_die(tmp_path):
    design = six_up(tmp_path)
    sweep = Sweep(design, [Span(Range("plate.width_mm", 800, 1000), points=2)], "stroke_mm").run()
    assert sweep.failing.tolist() == [True, False]
    with_die, without = (tolerance_study(each, samples=200, seed=1) for each in (design, design.without_die()))
    assert with_die.rss_mm == without.rss_mm > 0
    idle = rank_laws(design, idle=True).results["cycloidal"]
    assert (idle.design.job.force_kn, "die_confirmed" in [check.id for check in idle.checks]) == (0, False)


def test_no_sheet_shows_the_packed_layout(tmp_path):
    design = six_up(tmp_path).with_values({"plate.surface_points": [(0, 0, 0.123456)] * 3})
    tables = [*input_tables(design), differences_table(design, load_design("cam"))]
    cells = " ".join(str(cell) for table in tables for row in table.rows for cell in row)
    assert [each in cells for each in (design.die.layout[:20], "0.123", "kept in the design")] == [False, False, True]


@pytest.mark.parametrize("preset", ["cam", "crank"])
@pytest.mark.parametrize(("back_mm", "status"), [(275, "pass"), (-275, "pass"), (285, "fail"), (-330, "fail")])
def test_a_light_die_beyond_the_front_or_back_supports_tips_the_plate(preset, back_mm, status):
    """The supports stand 280 mm from the middle. On springs that could pull, 8 kN would skew the plate by 0.01 mm."""
    design = load_design(preset, {"die.cut_mm": 100, "die.cut_y_mm": back_mm, "job.force_kn": 8.05})
    check = analyze(design).check("skew_front_back")
    assert check.status == status
    if status == "fail":
        assert (check.gauge.value, check.gauge.limit) == (approx(abs(back_mm)), 280)
        assert list(check.cure.changes) == ["plate.support_depth_mm"]
        assert check.cure.changes["plate.support_depth_mm"] >= 2 * abs(back_mm)
        assert "outside the plate's supports" in check.message
