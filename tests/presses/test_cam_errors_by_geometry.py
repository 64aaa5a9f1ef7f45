"""The solver and the reference model both shift a roller to first order. Here it must rest on the cam as it truly is."""

import numpy as np
import pytest

from mechanics import analyze, load_design

ROLLER_MM = 60
TURNED = np.exp(1j * np.radians(np.arange(720) / 2))


def ellipse():
    """The `cam` preset's elliptical cam at shaft angle 0."""
    angle = np.linspace(0, 2 * np.pi, 20_000, endpoint=False)
    return 230 * np.cos(angle) + 390j * np.sin(angle)


def analyzed(changes):
    return analyze(load_design("cam", {"cam.profile": "ellipse"} | changes))


def gaps_mm(result, surface, side):
    """From a roller's centre to the nearest point of the cam, at some steps."""
    centres = result.joints()["roller"][side] / TURNED
    return [abs(surface - centre).min() for centre in centres[::23]]


def test_rollers_of_the_wrong_size_rest_on_a_cam_that_runs_out():
    errors = {"errors_left.roller_diameter_mm": -0.2, "errors_right.roller_diameter_mm": 0.3}
    result = analyzed(errors | {"condition.runout_mm": 0.2, "condition.runout_angle_deg": 50})
    surface = ellipse() + 0.2 * np.exp(-1j * np.radians(50))
    assert gaps_mm(result, surface, 0) == pytest.approx([ROLLER_MM - 0.1] * 32, abs=5e-4)
    assert gaps_mm(result, surface, 1) == pytest.approx([ROLLER_MM + 0.15] * 32, abs=5e-4)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_worn_roller_sinks_into_the_worn_cam(side):
    """At the required life, the depths are those of the wear channels."""
    result = analyzed({"wear.model": "archard", "wear.archard_mm3_per_nm": 5e-7, "condition.service_hours": 6120})
    cam_wear_mm, roller_wear_mm = (result.channels[key] / 1000 for key in ("cam_wear_um", f"roller_wear_{side}_um"))
    assert min(cam_wear_mm.min(), roller_wear_mm.min()) > 0.005
    under_roller_mm = np.roll(cam_wear_mm, 360) if side == "left" else cam_wear_mm
    to_new_surface = gaps_mm(result, ellipse(), ["left", "right"].index(side))
    assert to_new_surface == pytest.approx((ROLLER_MM - roller_wear_mm - under_roller_mm)[::23], abs=5e-4)
