"""The shim that the budget names, and the hour at which age reaches a limit."""

import pytest

from mechanics import analyze, load_design
from mechanics.studies.ageing.years import AGE, ageing
from mechanics.studies.level.tilt_budget import tilt_budget
from tests.support import run


def test_the_budget_adds_up_and_its_shim_levels_the_plate():
    design = load_design(
        "crank", {"errors_left.link_mm": 0.1, "job.offset_mm": 20, "errors_right.coupler_mm": 0.5, AGE: 3000}
    )
    budget = tilt_budget(design)
    assert [cause.key for cause in budget.causes[:3]] == ["errors_left.link_mm", "off_centre", "wear"]
    assert budget.causes[1].at_cut_mm == pytest.approx(-4 * 723.2 * 20 / 900 / 1500)
    figures = analyze(design).figures
    assert sum(cause.at_cut_mm for cause in budget.causes) == pytest.approx(figures["skew_at_cut_mm"], abs=1e-5)
    assert sum(cause.at_contact_mm for cause in budget.causes) == pytest.approx(figures["skew_at_contact_mm"], abs=1e-5)
    assert abs(analyze(design.with_values(budget.shim_changes)).figures["skew_at_cut_mm"]) <= 0.005
    assert list(budget.shim_changes) == ["plate.front_right_mm", "plate.back_right_mm"]


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_hour_at_which_a_limit_is_reached(preset):
    study = ageing(load_design(preset, {"job.offset_mm": 20}))
    for check_id in ("cutting_force", "skew_at_cut"):
        hours = study.limits[check_id][1]
        around = [
            run(preset, {"job.offset_mm": 20, AGE: hours * share}).check(check_id).status == "pass"
            for share in (0.99, 1.01)
        ]
        assert around == [True, False]


@pytest.mark.parametrize("changes", [{"job.offset_mm": 200}, {"job.offset_mm": -60, "errors_left.lever_mm": 0.3}])
def test_the_check_and_the_budget_name_one_shim_and_it_keeps_the_force(changes):
    design = load_design("cam", changes)
    budget, before = tilt_budget(design), analyze(design)
    after = analyze(design.with_values(budget.shim_changes)).figures
    shim = f"right by {abs(budget.shim_mm):.2f} mm"
    assert f"front {shim}, back {shim}." in before.check("skew_at_cut").message
    assert dict(before.check("skew_at_cut").cure.changes) == budget.shim_changes
    assert abs(after["skew_at_cut_mm"]) <= 0.005  # half of the thinnest shim
    assert after["cutting_force_kn"] == pytest.approx(before.figures["cutting_force_kn"], abs=1e-9)


@pytest.mark.parametrize(
    ("old_mm", "lever_mm", "shims_mm", "steps"),
    [
        (0.2, -0.08, {"errors_left.shim_mm": 0.08}, ["Take 0.12 mm of old shim out from under the left"]),
        (
            0.05,
            0.072,
            {"errors_left.shim_mm": 0, "plate.front_right_mm": 0.07, "plate.back_right_mm": 0.07},
            ["Take 0.05 mm of old shim out from under the left", "front right by 0.07 mm, back right by 0.07 mm"],
        ),
        (0, 0.007, {}, ["No shim is needed"]),
    ],
)
def test_old_shim_comes_out_first_and_none_is_thinner_than_a_hundredth(old_mm, lever_mm, shims_mm, steps):
    """At the top the levers stand upright, so the left side is high by its shim plus its lever's error."""
    design = load_design("cam", {"errors_left.shim_mm": old_mm, "errors_left.lever_mm": lever_mm})
    budget = tilt_budget(design)
    assert {key: value for key, value in budget.shim_changes.items() if "die_setting" not in key} == shims_mm
    places = [str(budget.advice).index(step) for step in steps]
    assert places == sorted(places)
    assert tilt_budget(design.with_values(budget.shim_changes)).shim_changes == {}


def test_a_shim_that_makes_another_check_worse_says_so():
    """The load leans the plate by 0.32 mm, and so does its shim once the load is gone: 0.02° over 900 mm."""
    changes = {"job.offset_mm": 150, "errors_left.lever_mm": -0.1, "limits.tilt_warn_deg": 0.018}
    assert "worse: Tilt" in str(tilt_budget(load_design("cam", changes)).advice)
