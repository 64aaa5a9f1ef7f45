"""The shim that the budget names, and the hour at which age reaches a limit."""

import pytest

from mechanics import analyze, load_design
from mechanics.studies.ageing import AGE, ageing
from mechanics.studies.tilt_budget import tilt_budget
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
    assert analyze(design.with_values(budget.shim_changes)).figures["skew_at_cut_mm"] == pytest.approx(0, abs=1e-5)
    assert "right side" in str(budget.advice)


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
    assert f"shim of {abs(budget.shim_mm):.4g} mm" in before.check("skew_at_cut").message
    assert (after["skew_at_cut_mm"], after["cutting_force_kn"]) == pytest.approx(
        (0, before.figures["cutting_force_kn"]), abs=2e-3
    )
