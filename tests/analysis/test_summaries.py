"""A result beside its baseline, and the list of inputs."""

import pytest

from mechanics import load_design
from mechanics.analysis.summaries import change_text, differences_table, figures_table, input_tables
from tests.cli.printed import table_rows
from tests.support import run


def test_figures_beside_a_baseline():
    """Lifts of 120 and 160 mm under a lever of 200 mm give strokes of 40 and 80 mm."""
    short, preset = run("cam", {"cam.lift_mm": 120}), run("cam")
    rows = table_rows(figures_table(short, preset))
    assert rows["Stroke"] == ["40 mm", "80 mm", "−40 mm"]
    assert rows["Cutting force reached"] == ["723.2 kN", "723.2 kN", "±0"]
    assert table_rows(figures_table(preset, short))["Width of the drive"] == ["1020 mm", "940 mm", "+80 mm"]
    assert table_rows(figures_table(short))["Stroke"] == ["40 mm"]


def test_a_small_change_shows_to_three_digits():
    assert change_text(run("cam", {"job.force_kn": 723.32345}), run("cam"), "cutting_force_kn") == "+0.123 kN"


@pytest.mark.parametrize(
    ("preset", "changes", "key"),
    [
        ("crank", {}, "max_contact_stress_mpa"),  # a pin's pressure is no Hertz pressure
        ("crank", {}, "swing_deg"),
        ("cam", {"machine.sheets_per_hour": 100}, "life_h"),  # only a lower bound
        ("cam", {"cam.law": "half-ellipse"}, "peak_torque_nm"),
    ],
)
def test_what_cannot_be_compared_has_no_change(preset, changes, key):
    other, cam = run(preset, changes), run("cam")
    assert change_text(other, cam, key) == ""
    assert key not in cam.figures or change_text(cam, other, key) == ""


def test_differences_give_the_value_and_then_the_baseline():
    cam = load_design("cam")
    changed = cam.with_values({"job.force_kn": 500.125, "errors_left.shim_mm": 0.1})
    assert sorted(table_rows(differences_table(changed, cam)).values()) == [
        ["0.1 mm", "0 mm"],
        ["500.125 kN", "723.2 kN"],
    ]
    assert list(table_rows(differences_table(cam, cam))) == ["No parameter differs."]
    now, before = table_rows(differences_table(load_design("crank"), cam))["Press"]
    assert ("crank" in now.lower(), "cam" in before.lower()) == (True, True)


def inputs(changes):
    tables = input_tables(load_design("cam", changes))
    return {f"{label}={value}" for table in tables for label, value in table.rows}


@pytest.mark.parametrize(
    ("changes", "added"),
    [
        ({"errors_right.shim_mm": 0.25}, {"Shim=0.25 mm"}),
        ({"condition.service_hours": 300}, {"Age=300 h"}),
        ({"cam.lift_mm": 150.125}, {"Lift=150.125 mm"}),
        ({"cam_material.hardness_hb": 500}, {"Hardness=500 HB (edited)"}),
        ({"calibration.contact_factor": 3}, {"Cam and roller factor=3", "Calibrated model=Frictional fatigue"}),
        ({"tolerances.lever_mm": 0.07, "wear.archard_mm3_per_nm": 1e-7}, set()),
    ],
)
def test_the_inputs_list_what_has_an_effect(changes, added):
    assert inputs(changes) - inputs({}) == added


def test_a_zero_is_listed_unless_it_is_an_error():
    assert ("Offset to the right=0 mm" in inputs({}), "Shim=0 mm" in inputs({})) == (True, False)


def test_a_cranks_pin_pressure_is_no_baseline_for_a_cams_contact_stress():
    table = figures_table(run("cam"), run("crank"))
    baseline_of = {str(row[0]): row[2] for row in table.rows}
    assert (baseline_of["Peak contact stress"], baseline_of["Stroke"]) == ("", "80 mm")
