"""Which of a design's own errors a study keeps, and which it leaves out."""

import math

import pytest

from mechanics import load_design
from mechanics.studies.level.tolerance import tolerance_study
from mechanics.studies.sizing.sizes import size
from tests.support import FRICTIONLESS, run

LEVER_MM = 200


@pytest.mark.parametrize(
    "flaws",
    [{"errors_left.shim_mm": -0.4, "errors_right.shim_mm": -0.4}, {"condition.service_hours": 30000}],
    ids=["too low", "old"],
)
def test_sizes_are_for_the_press_as_drawn(flaws):
    """Without friction the motor only cuts: half of 600 kN times 0.5 mm, 7200 times an hour, is 0.3 kW."""
    job = {"job.force_kn": 600, "job.board_thickness_mm": 0.5, "machine.sheets_per_hour": 7200}
    drawn = job | FRICTIONLESS | {"friction.rolling_mm": 0}
    exact, flawed = (
        {each.key: each.value for each in size(run("cam", changes), {"efficiency_percent": 100})}
        for changes in (drawn, drawn | flaws)
    )
    assert flawed["motor_power_kw"] == pytest.approx(0.3, rel=0.005)
    assert flawed == exact


def drop_mm(lean_mm):
    return LEVER_MM - math.sqrt(LEVER_MM**2 - lean_mm**2)


@pytest.mark.parametrize(("direction_deg", "shift_mm"), [(0, 0), (90, 1), (270, 1)])
def test_a_tolerance_study_keeps_the_direction_of_a_known_runout(direction_deg, shift_mm):
    """Both levers lean by 4 mm at the top. Runout that points at a roller there shifts both sliders one way."""
    design = load_design("cam")
    changes = {key: 0 for key in design.values() if key.startswith("tolerances.")}
    changes |= {"errors_left.pivot_x_mm": 4, "errors_right.pivot_x_mm": 4, "tolerances.runout_mm": 0.001}
    changes |= {"condition.runout_mm": 1, "condition.runout_angle_deg": direction_deg}
    study = tolerance_study(design.with_values(changes), 50)
    skew_mm = drop_mm(4 + shift_mm) - drop_mm(4 - shift_mm)
    assert [study.largest_mm, study.worst_case_mm] == pytest.approx([skew_mm, skew_mm], abs=2e-4)
