"""Scaling wear to a measured depth."""

import pytest

from mechanics import InputError, analyze, load_design
from mechanics.studies.ageing import calibration
from tests.support import run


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
