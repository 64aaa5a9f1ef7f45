"""The study against speed, held to whole analyses at single speeds."""

import json
import math
from functools import cache

import numpy as np
import pytest

from mechanics import analyze, load_design
from mechanics.studies.vibration.speeds import SPEED, vibration_study, with_measured_frequency
from mechanics.studies.vibration.tables import jump_text, shaft_table

SOFT = {"drive.stiffness_knm_per_rad": 400, "drive.damping_ratio": 0.02}


@cache
def soft_cam():
    return vibration_study(load_design("cam", SOFT))


def at(design, speed):
    return analyze(design.with_values({SPEED: float(speed)}))


def test_each_speed_has_the_figures_and_the_status_of_its_own_analysis():
    study = soft_cam()
    scan = study.responses[0].scan
    assert set(scan.status) == {"pass", "warn", "fail"}
    for index in range(0, len(scan.speeds), 13):
        result = at(study.design, scan.speeds[index])
        assert scan.status[index] == result.check("vibration").status
        for found, key in ((scan.elastic_torque_nm, "largest_torque_nm"), (scan.elastic_contact_n, "least_contact_n")):
            wanted = result.figures[f"elastic_{key}"]
            assert found[index] == pytest.approx(math.nan if wanted is None else wanted, nan_ok=True, rel=1e-4, abs=0.1)
        least = min(result.channels[f"contact_force_{side}_n"].min() for side in ("left", "right"))
        rigid = (result.figures["peak_torque_nm"], least) if least >= 0 else (math.nan, math.nan)
        assert (scan.rigid_torque_nm[index], scan.rigid_contact_n[index]) == pytest.approx(rigid, nan_ok=True)


def test_the_bands_cover_just_the_speeds_that_do_not_pass():
    study = soft_cam()
    scan, bands = study.responses[0].scan, study.responses[0].bands
    for speed, status in zip(scan.speeds, scan.status, strict=True):
        if status == "pass":
            assert not any(band.low < speed < band.high for band in bands)
        else:
            assert any(band.low <= speed <= band.high and band.status == status for band in bands)
    words = {
        "roller_leaves": "leaves the cam",
        "little_reserve": "barely stay",
        "no_steady_motion": "steady motion",
        "slowing": "slows",
    }
    for band in bands:
        tried = scan.speeds[(scan.speeds >= band.low) & (scan.speeds <= band.high) & (scan.reason == band.reason)]
        result = at(study.design, tried[len(tried) // 2])
        if band.reason == "torque_rise":
            assert result.figures["elastic_largest_torque_nm"] > 2 * result.figures["peak_torque_nm"]
        elif band.reason == "frequency_ratio":
            assert result.figures["natural_frequency_hz"] < 5 * result.design.machine.sheets_per_hour / 3600
        else:
            assert words[band.reason] in str(result.check("vibration").fact)


def test_the_jump_is_the_lowest_speed_at_which_a_roller_leaves_whatever_the_range():
    study = soft_cam()
    jump, scan = study.responses[0].jump_speed, study.responses[0].scan
    assert 0 <= at(study.design, jump).figures["elastic_least_contact_n"] < 20
    assert "leaves the cam" in str(at(study.design, jump * 1.0003).check("vibration").fact)
    assert "roller_leaves" not in scan.reason[scan.speeds <= jump]
    assert "apart from speeds with no steady motion" in str(jump_text(study.responses[0], study.high))
    assert vibration_study(study.design, 21000, 22000).responses[0].jump_speed == pytest.approx(jump, rel=3e-4)


@pytest.mark.parametrize(
    ("changes", "reason", "words"),
    [
        ({"cam.spring_preload_n": 0}, "roller_leaves", "even at the slowest speed"),
        ({"cam.law": "half-ellipse"}, "unbounded", "not known"),
    ],
)
def test_no_number_is_given_where_the_motion_never_holds(changes, reason, words):
    (response,) = vibration_study(load_design("cam", changes), 100, 300).responses
    assert np.isnan([response.scan.elastic_torque_nm, response.scan.elastic_contact_n]).all()
    assert [(band.low, band.high, band.status, band.reason) for band in response.bands] == [(100, 300, "fail", reason)]
    assert str(jump_text(response, 300)) == words


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_a_measured_frequency_changes_the_stiffness_alone(preset):
    design = load_design(preset)
    measured = with_measured_frequency(design, 37.5)
    assert analyze(measured).figures["natural_frequency_hz"] == pytest.approx(37.5, rel=1e-9)
    assert measured.differences(design) == ["drive.stiffness_knm_per_rad"]


def test_the_shaft_says_what_is_given_and_what_is_assumed():
    values = [row[1] for row in shaft_table(soft_cam()).rows]
    assert (values[0], values[1].partition(" ")[2], values[2]) == (
        "400 kN·m/rad (given)",
        "kg·m² (assumed)",
        "0.02 (given)",
    )


def test_the_command_takes_a_frequency_a_range_and_a_second_law(cli, tmp_path):
    options = ("--measured-hz", 30, "--lowest-speed", 9000, "--highest-speed", 20000, "--second-law", "harmonic")
    status, out, _ = cli("vibration", "cam", *options, "--json", "-o", tmp_path / "a.toml")
    found, saved = json.loads(out), load_design(tmp_path / "a.toml")
    assert (status, saved.cam.law) == (0, "cycloidal")
    assert analyze(saved).figures["natural_frequency_hz"] == pytest.approx(30)
    assert {each["order"]: each["sheets_per_hour"] for each in found["resonances"]}[9] == pytest.approx(12000)
    curves = found["second_law"]["curves"]
    assert (curves["sheets_per_hour"][0], curves["sheets_per_hour"][-1]) == (9000, 20000)
    harmonic = at(saved.with_values({"cam.law": "harmonic"}), 9000)
    assert curves["elastic_largest_torque_nm"][0] == pytest.approx(
        harmonic.figures["elastic_largest_torque_nm"], rel=1e-4
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("crank --second-law harmonic", "the design is a crank press"),
        ("cam --lowest-speed 9000 --highest-speed 8000", "must be above the lowest"),
        ("cam --measured-hz 0 -o a.toml", "0.1"),
        ("cam -o a.toml", "needs --measured-hz"),
    ],
)
def test_the_command_names_bad_input_and_writes_nothing(cli, tmp_path, monkeypatch, line, words):
    monkeypatch.chdir(tmp_path)
    status, _, err = cli("vibration", *line.split())
    assert (status, words in err, (tmp_path / "a.toml").exists()) == (2, True, False)
