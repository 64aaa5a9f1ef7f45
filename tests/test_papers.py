import json

import numpy as np
import pytest

from mechanics import DesignError, InputError, analyze, load_design
from mechanics.design.materials import LIBRARY, provenance
from mechanics.formulas import contact, wear
from mechanics.formulas.laws import LAWS
from mechanics.presses.crank import drive, synthesis
from mechanics.published import forces_2022, service_life
from mechanics.studies import calibration, sizing
from tests.support import frictionless, run


def test_validation_passes_and_shows_what_does_not_reproduce(cli):
    status, out, _ = cli("validate", "--json")
    verdicts = [case["verdict"] for case in json.loads(out)["cases"]]
    assert status == 0
    assert set(verdicts) == {"matches", "erratum", "cannot be reproduced"}
    assert verdicts.count("matches") > 2 * 11 * 8


@pytest.mark.parametrize(
    ("owner", "name"),
    [
        (contact, "half_width_mm"),
        (contact, "compliance"),
        (wear, "fatigue_intensity"),
        (synthesis, "equal_time_pivot_mm"),
        (service_life, "ellipse_radius_mm"),
    ],
)
def test_a_formula_two_per_cent_off_fails_validation(cli, monkeypatch, owner, name):
    formula = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: 1.02 * formula(*arguments))
    status, out, _ = cli("validate")
    assert (status, "Validation FAILS" in out) == (1, True)


def test_a_wrong_law_or_linkage_fails_validation(cli, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(LAWS, "cycloidal", LAWS["polynomial-345"])
        assert cli("validate")[0] == 1
    move = drive.move
    monkeypatch.setattr(drive, "move", lambda sides, arms, angles: move(sides, arms + 0.002, angles))
    assert cli("validate")[0] == 1


@pytest.mark.parametrize("travel", [("--swing-deg", 60), ("--stroke-mm", 80)])
def test_synthesis_gives_the_papers_press(cli, tmp_path, travel):
    target = tmp_path / "press.toml"
    assert cli("synthesize", "--half-span-mm", 300, "--rocker-mm", 80, "--link-mm", 80, *travel, "-o", target)[0] == 0
    crank = load_design(target).crank
    assert (crank.crank_mm, crank.coupler_mm, crank.pivot_height_mm, crank.arm_angle_deg) == pytest.approx(
        (40, 306.41016, 93.20508, 120), abs=1e-5
    )


def test_the_straight_crank_is_a_special_case():
    crank = synthesis.synthesize(load_design("crank-published"), stroke_mm=80, straight=True).crank
    arm = (300 - np.hypot(300 - 80 * np.sin(np.pi / 3), 40)) / 2  # half of what the knee comes nearer to the shaft
    assert (crank.crank_mm, crank.coupler_mm, crank.pivot_height_mm, crank.arm_angle_deg) == pytest.approx(
        (arm, 300 - arm, -80, 180), abs=1e-5
    )


@pytest.mark.parametrize("travel", [{"stroke_mm": 200}, {"swing_deg": 100}, {"stroke_mm": -1}])
def test_an_impossible_synthesis_names_a_range(travel):
    with pytest.raises(DesignError, match="from 1"):
        synthesis.synthesize(load_design("crank-published"), **travel)


def test_the_force_paper_understates_the_load():
    assert forces_2022.force_table(load_design("cam-published")).forces["cam"].max() == pytest.approx(
        2293.87, rel=0.005
    )


def test_shaft_loads_of_the_elliptical_cam():
    result = analyze(
        frictionless(load_design("cam-published", {"cam.profile": "ellipse", "cam.spring_preload_n": 20000}))
    )
    loads, step = service_life.shaft_loads(result.press), 100
    radius_m = abs(result.joints()["contact"][1, step]) / 1000
    tangential = result.channels["torque_nm"][step] / 4 / radius_m
    assert loads.tangential_n[step] == pytest.approx(tangential)
    assert loads.cam_shaft_n[step] == pytest.approx((40000**2 + tangential**2) ** 0.5)
    assert not loads.closes


@pytest.mark.parametrize("model_name", ["fatigue", "paper-2024", "archard"])
@pytest.mark.parametrize("duration", [{"hours": 1000}, {"sheets": 7e6}])
def test_calibration_gives_back_the_measured_depth(model_name, duration):
    design = calibration.calibrate(load_design("cam", {"wear.model": model_name}), "cam", 0.05, **duration)
    result = analyze(design)
    assert result.figures["cam_wear_um"] == pytest.approx(50 * 6.12)
    assert (str(result.figure_remark("cam_wear_um")), str(result.figure_remark("pin_wear_um"))) == (
        "calibrated",
        "estimate",
    )
    assert result.channels["wear_is_estimate"].all()
    assert not analyze(calibration.calibrate(design, "pin", 0.01, **duration)).channels["wear_is_estimate"].any()
    assert analyze(design.with_values({"cam.width_mm": 120})).figures["cam_wear_um"] < 0.8 * 50 * 6.12


def test_life_in_hours_sheets_and_shift_years(cli, tmp_path):
    assert (
        cli("calibrate", "crank", "--part", "pin", "--depth-mm", "0,05", "--hours", 3060, "-o", tmp_path / "a.toml")[0]
        == 0
    )
    figures = analyze(load_design(tmp_path / "a.toml")).figures
    assert [figures[key] for key in ("life_h", "life_million_sheets", "life_shift_years")] == pytest.approx(
        [6120, 42.84, 3]
    )


def test_a_calibration_does_not_pass_to_another_model():
    design = calibration.calibrate(load_design("cam"), "roller", 0.05, hours=100).with_values({"wear.model": "archard"})
    assert analyze(design).figures["cam_wear_um"] == run("cam", {"wear.model": "archard"}).figures["cam_wear_um"]
    assert not analyze(design).is_calibrated("cam")


def test_no_wear_cannot_be_calibrated():
    with pytest.raises(InputError, match="slip"):
        calibration.calibrate(load_design("cam", {"wear.slip": 0}), "cam", 0.05, hours=100)


def test_a_grade_brings_its_values_and_an_edit_is_marked():
    material = load_design("cam", {"cam_material.hardness_hb": 500, "cam_material.grade": "38KhS"}).cam_material
    assert (material.hardness_hb, material.tensile_strength_mpa) == (500, 930)
    sources = [
        str(provenance("38khs", name, getattr(material, name)))
        for name in ("hardness_hb", "tensile_strength_mpa", "contact_limit_mpa")
    ]
    assert sources == ["edited", "from the 2024 wear paper", "typical"]
    assert len(LIBRARY) == 6


def test_subsurface_shear_is_that_of_line_contact():
    result = run("cam")
    assert result.figures["max_shear_stress_mpa"] / result.figures["max_contact_stress_mpa"] == pytest.approx(
        0.30, abs=0.001
    )
    assert result.channels["shear_depth_left_um"][9] / result.channels["half_width_left_um"][9] == pytest.approx(
        0.786, abs=0.001
    )


def sizes(preset, changes=None, **settings):
    return {each.key: each for each in sizing.size(run(preset, changes), settings)}


def test_the_least_spring_just_keeps_contact():
    least = sizes("cam-published", spring_margin_percent=0)["spring_preload_n"].value
    assert [
        run("cam-published", {"cam.spring_preload_n": least * share}).check("contact_loss").status
        for share in (0.995, 1)
    ] == ["fail", "pass"]
    assert sizes("cam-published", spring_margin_percent=50)["spring_preload_n"].value == pytest.approx(
        1.5 * least, rel=1e-3
    )


@pytest.mark.parametrize("profile", ["law", "ellipse"])
def test_the_least_base_radius_gives_the_angle(profile):
    changes = {"cam.profile": profile}
    radius = sizes("cam", changes, pressure_angle_deg=25)["base_radius_mm"].changes
    assert 24.98 < run("cam", changes | radius).figures["max_pressure_angle_deg"] <= 25


def test_the_flywheels_energy_for_a_sine_torque():
    assert sizing.energy_swing_j(50 + 100 * np.sin(np.arange(720) * np.pi / 360)) == pytest.approx(200, rel=1e-4)


def test_motor_and_flywheel_for_lifting_the_plate_alone():
    found = sizes("cam", {"friction.guide": 0, "friction.pin": 0, "friction.rolling_mm": 0}, efficiency_percent=50)
    assert found["motor_power_kw"].value == pytest.approx(723.2 * 0.5 / 2 * 7000 / 3600 / 1000 / 0.5, rel=2e-3)
    idle = {"job.force_kn": 0, "friction.guide": 0, "friction.pin": 0, "machine.sheets_per_hour": 36}
    massless = {f"crank.{part}_mass_kg": 0 for part in ("coupler", "rocker", "link")}
    flywheel = sizes("crank", idle | massless, fluctuation_percent=10)["flywheel_kg_m2"].value
    assert flywheel == pytest.approx(335 * 9.80665 * 0.08 / (0.1 * (2 * np.pi / 100) ** 2), rel=1e-3)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_highest_speed_passes_and_a_little_more_does_not(preset):
    found = sizes(preset)["sheets_per_hour"]
    assert run(preset, found.changes).status == "pass"
    beyond = run(preset, {"machine.sheets_per_hour": found.value * 1.003})
    assert tuple(check.id for check in beyond.checks if check.status != "pass") == found.limited_by


def test_no_speed_cures_a_pressure_angle():
    found = sizes("cam-published")["sheets_per_hour"]
    assert (found.value, found.limited_by) == (None, ("pressure_angle", "contact_loss"))


@pytest.mark.parametrize("command", ["laws", "published"])
def test_cam_commands_refuse_a_crank(cli, command):
    assert "for the cam press" in cli(command, "crank")[2]
