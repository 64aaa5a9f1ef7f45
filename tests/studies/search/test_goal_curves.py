"""The curve that is shown for a goal is the one that sets its figure."""

import numpy as np
import pytest

from mechanics.studies.search.goal_curves import goal_curve
from mechanics.studies.search.goals import AIMS, GOALS
from tests.support import run


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_each_curve_peaks_at_its_figure(preset):
    result = run(preset, {"job.offset_mm": 30})
    figures = result.figures
    peaks = {goal: figures[GOALS[goal].key] for goal in ("skew", "stress", "torque")}
    peaks["speed"] = figures["max_plate_acceleration_m_s2"]
    limits = result.design.limits
    peaks["life"] = 1000 * limits.wear_mm * limits.life_h / figures["life_h"]
    for goal in GOALS:
        assert np.nanmax(np.abs(goal_curve(goal, result).values)) == pytest.approx(peaks[goal], rel=0.01), goal
    assert "estimate" in str(goal_curve("life", result).part)


def test_an_unbounded_law_has_no_load_curve():
    assert np.isnan(goal_curve("torque", run("cam", {"cam.law": "half-ellipse"})).values).all()


def test_each_goal_says_which_way_it_goes():
    for name, goal in GOALS.items():
        assert (
            str(AIMS[name].wording)
            == f"{'Max' if goal.larger_is_better else 'Min'}imise {str(goal.label).lower().split(',')[0]}"
        )
