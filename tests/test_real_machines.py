"""Errors, the tilt budget, tolerances and age, against closed forms."""

import json
import math

import numpy as np
import pytest

from mechanics import analyze, load_design
from mechanics.studies.ageing import AGE, ageing
from mechanics.studies.tilt_budget import tilt_budget
from mechanics.studies.tolerance import tolerance_study
from tests.support import near_colour, pixels, run
from tests.test_die_layouts import cf2


@pytest.mark.parametrize(
    ("preset", "key", "value", "at_cut", "at_bottom"),
    [
        ("cam", "errors_right.lever_mm", 0.03, 0.03, 0.03 / 0.6),
        ("cam", "errors_left.pivot_y_mm", 0.03, -0.03, -0.03),
        ("cam", "errors_right.pivot_x_mm", 0.03, 0, -0.03 * 4 / 3),
        ("cam", "errors_right.roller_diameter_mm", 0.06, 0, 0.03 * 4 / 3),
        ("cam", "errors_right.clearance_mm", 0.03, -0.03, -0.03 / 0.6),
        ("cam", "condition.runout_mm", 0.03, 0, 2 * 0.03 * 4 / 3),
        ("cam", "errors_left.shim_mm", 0.03, -0.03, -0.03),
        ("crank-published", "errors_right.link_mm", 0.03, 0.03, 0.03 / 0.5),
        ("crank-published", "errors_right.rocker_mm", 0.03, 0.03, None),
        ("crank-published", "errors_right.pivot_y_mm", 0.03, 0.03, None),
        ("crank-published", "errors_right.clearance_mm", 0.02, -0.03, None),
        (
            "crank-published",
            "errors_right.coupler_mm",
            0.03,
            0,
            0.03 * 2 * math.tan(math.pi / 3) * 0.5 / math.cos(math.pi / 6),
        ),
        ("crank-published", "errors_right.crank_mm", 0.03, 0, -0.03 * 2),
    ],
)
def test_each_error_tilts_the_plate_as_geometry_says(preset, key, value, at_cut, at_bottom):
    result = run(preset, {key: value})
    assert result.figures["skew_at_cut_mm"] == pytest.approx(at_cut, abs=5e-5)
    assert at_bottom is None or result.channels["skew_mm"][0] == pytest.approx(at_bottom, rel=2e-3)


def test_a_high_lobe_tilts_only_in_mid_stroke_and_by_turns():
    skew = run("cam", {"condition.lobe_height_mm": 0.1}).channels["skew_mm"]
    expected = 0.05 * 80 / math.sqrt(200**2 - 80**2)
    assert skew[[90, 180, 450]] == pytest.approx([expected, 0, -expected], abs=5e-5)


def test_an_arm_angle_error_shifts_the_left_side_in_time():
    exact, leading = run("crank").channels, run("crank", {"condition.arm_angle_deg": 1}).channels
    assert np.allclose(leading["plate_left_mm"], np.roll(exact["plate_left_mm"], -2))


@pytest.mark.parametrize(("error", "force_kn"), [(0.1, 723.2 + 150), (-0.2, 723.2 * (1 - 0.2 / (0.5 + 723.2 / 1500)))])
def test_the_die_is_set_once(error, force_kn):
    result = run("cam", {"errors_left.lever_mm": error, "errors_right.lever_mm": error})
    assert (result.figures["cutting_force_kn"], result.figures["top_loss_mm"]) == pytest.approx((force_kn, -error))
    assert result.check("cutting_force").status == "warn"


def test_errors_that_stop_assembly_are_named(cli):
    status, _, err = cli("analyze", "cam", "--set", "cam.lever_length_mm=170", "--set", "errors_left.lever_mm=-15")
    assert (status, "errors_left.lever_mm" in err) == (2, True)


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


def only(preset, **tolerances):
    design = load_design(preset)
    none = {key: 0 for key in design.values() if key.startswith("tolerances.")}
    return design.with_values(none | {f"tolerances.{name}": value for name, value in tolerances.items()})


def test_tolerances_of_a_linear_stack():
    study = tolerance_study(only("cam", lever_mm=0.08, pivot_y_mm=0.06), 8000)
    sigma = math.sqrt(2) * 0.1 / 3 * 0.9866  # the last factor is for cutting the normal off at three deviations
    assert (study.worst_case_mm, study.rss_mm) == pytest.approx((0.28, math.sqrt(2) * 0.1))
    assert study.deviation_mm == pytest.approx(sigma, rel=0.03)
    assert study.within_limit / 8000 == pytest.approx(math.erf(0.05 / sigma / math.sqrt(2)), abs=0.02)
    assert [(each.key, round(each.variance_share, 6)) for each in study.contributors] == [
        ("tolerances.lever_mm", 0.64),
        ("tolerances.pivot_y_mm", 0.36),
    ]


def test_presses_that_cannot_assemble_are_counted():
    design = only("crank", link_mm=3).with_values({"crank.link_mm": 106.83, "limits.skew_at_cut_mm": 100})
    study = tolerance_study(design, 2000)
    assert study.not_assembled / 2000 == pytest.approx(
        1 - 0.8413**2, abs=0.03
    )  # either link is a deviation short of 105.83
    assert study.counts.sum() + study.not_assembled == study.within_limit + study.not_assembled == 2000
    assert "cannot be assembled" in str(study.notices[0])


def test_a_seed_repeats(cli):
    first, again, other = (
        json.loads(cli("tolerance", "crank", "--samples", 600, "--seed", seed, "--json")[1]) for seed in (1, 1, 2)
    )
    assert first == again != other | {"seed": 1}


@pytest.mark.parametrize("words", [("--samples", 0), ("--samples", 10**12), ("--seed", -1)])
def test_absurd_studies_are_refused(cli, words):
    assert cli("tolerance", "cam", *words)[0] == 2


def test_worn_pins_lower_the_plate_by_their_wear():
    new, old = run("cam"), run("cam", {AGE: 6120})
    worn_mm = (new.channels["lower_pin_wear_right_um"][-1] + new.channels["upper_pin_wear_right_um"][-1]) / 1000
    assert old.figures["top_loss_mm"] == pytest.approx(worn_mm, rel=1e-3)
    assert old.figures["cutting_force_kn"] == pytest.approx(723.2 * (1 - worn_mm / (0.5 + 723.2 / 1500)), rel=1e-4)
    assert old.figures["life_h"] == new.figures["life_h"]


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


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_age_shows_in_the_drawing(open_window, preset):
    window = open_window(preset, forces=False)
    assert near_colour(pixels(window.workbench.drawing)[100:], "#b93a00").sum() == 0
    window.document.set_value(AGE, 10000)
    assert near_colour(pixels(window.workbench.drawing)[100:], "#b93a00", 90).sum() > 100


def wait_for(qtbot, dialog):
    qtbot.waitUntil(lambda: not dialog.job.is_running, timeout=60000)


def test_the_die_dialog_from_a_bad_file_to_a_centred_job(qtbot, open_window, tmp_path):
    window = open_window()
    dialog = window.tasks.open("die")
    (tmp_path / "a.cf2").write_text(cf2().replace("200,100,2", "x,100,2"))
    dialog.open_file(tmp_path / "a.cf2")
    wait_for(qtbot, dialog)
    assert "line 12" in dialog.problem.text()
    assert not window.document.is_modified
    (tmp_path / "a.cf2").write_text(cf2())
    dialog.open_file(tmp_path / "a.cf2")
    wait_for(qtbot, dialog)
    assert near_colour(pixels(dialog.plan)[30:], "#0072b2", 200).sum() > 200
    dialog.kind_pickers[1].choose("cut")
    dialog.kind_pickers[1].activated.emit(0)
    dialog.placement.set_value("columns", 2)
    dialog._centre()
    dialog.apply.click()
    job = window.document.design.job
    assert (job.force_kn, job.offset_mm) == pytest.approx((1400 * 70 * 1.15 / 1000, 0), abs=0.002)


def test_importing_measurements_through_the_preview(qtbot, open_window, tmp_path):
    window = open_window()
    (tmp_path / "f.csv").write_text("depth;force\n0;0\n0,3;5\n0,6;6\n")
    dialog = window.tasks.open("force-curve")
    dialog.open_file(tmp_path / "f.csv")
    wait_for(qtbot, dialog)
    assert "choose: Unit of depth" in dialog.problem.text()
    dialog.depth_unit.choose("mm")
    dialog.force_unit.choose("kn")
    dialog.refresh_now()
    dialog.apply.click()
    assert (window.document.design.job.force_curve, window.document.design.job.board_thickness_mm) == (
        ((0, 0), (0.3, 5000), (0.6, 6000)),
        0.6,
    )

    rows = "".join(f"{angle},{300 - 70 * math.cos(math.radians(2 * angle)):.4f}\n" for angle in range(0, 360, 2))
    (tmp_path / "c.csv").write_text("angle,radius mm\n" + rows)
    dialog = window.tasks.open("measured-cam")
    dialog.open_file(tmp_path / "c.csv")
    wait_for(qtbot, dialog)
    assert "root mean square" in dialog.residual.legend.text()
    dialog.apply.click()
    assert (window.document.result.design.cam.profile, window.document.design.cam.lift_mm) == (
        "measured",
        pytest.approx(140, abs=0.02),
    )
    window.grab()


def test_the_tolerance_dialog_runs_in_other_processes_and_agrees(qtbot, open_window):
    window = open_window("crank")
    dialog = window.tasks.open("tolerance")
    dialog.job.cancel_button.click()
    assert dialog.study is None
    dialog.form.set_value("samples", 1200)
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    assert dialog.study.as_json() == tolerance_study(window.document.design, 1200).as_json()
    assert near_colour(pixels(dialog.chart.plot), "#0072b2").sum() > 5000


@pytest.mark.parametrize("changes", [{"job.offset_mm": 200}, {"job.offset_mm": -60, "errors_left.lever_mm": 0.3}])
def test_the_check_and_the_budget_name_one_shim_and_it_keeps_the_force(changes):
    design = load_design("cam", changes)
    budget, before = tilt_budget(design), analyze(design)
    after = analyze(design.with_values(budget.shim_changes)).figures
    assert f"shim of {abs(budget.shim_mm):.4g} mm" in before.check("skew_at_cut").message
    assert (after["skew_at_cut_mm"], after["cutting_force_kn"]) == pytest.approx(
        (0, before.figures["cutting_force_kn"]), abs=2e-3
    )


def test_a_worn_out_press_fails_and_is_not_undersized(cli):
    result = run("cam", {AGE: 60000})
    assert (result.check("cutting_force").status, result.check("life").status) == ("fail", "fail")
    assert cli("size", "cam", "--json", "--set", f"{AGE}=60000")[1] == cli("size", "cam", "--json")[1]
    assert "nan" not in cli("tilt", "crank-published", "--set", f"{AGE}=120000", "--set", "job.offset_mm=100")[1]
