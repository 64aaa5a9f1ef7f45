"""The bounds of the cam press's model, each tried from just inside and just outside."""

import numpy as np
import pytest

from mechanics import DesignError, analyze, load_design


def run(changes):
    return analyze(load_design("cam", changes))


@pytest.mark.parametrize(("sharpness", "valid"), [(0.985, True), (0.995, False)])
def test_a_nose_is_undercut_from_99_percent_of_the_rollers_curvature(sharpness, valid):
    """An ellipse's nose has the radius b²/a, and its pitch curve that plus the roller's."""
    nose_mm = 20**2 / 100
    ellipse = {"cam.profile": "ellipse", "cam.base_radius_mm": 20, "cam.lift_mm": 80, "machine.sheets_per_hour": 100}
    result = run(ellipse | {"cam.roller_radius_mm": nose_mm * sharpness / (1 - sharpness)})
    assert result.channels["valid"][180] == valid


def test_a_slider_wedges_where_friction_times_the_slope_reaches_one():
    """A harmonic rise over 90° has ρ = m − h cos 2φ, so tan α peaks at 2h/√(m² − h²). Here h = 80 and m = 160 mm."""
    wedging = np.sqrt(160**2 - 80**2) / 160
    steep = {"cam.law": "harmonic", "cam.base_radius_mm": 60, "cam.roller_radius_mm": 20, "friction.rolling_mm": 0}
    assert run(steep | {"friction.guide": 0.99 * wedging}).figures["max_pressure_angle_deg"] == pytest.approx(
        np.degrees(np.arctan(1 / wedging)), abs=0.01
    )
    with pytest.raises(DesignError, match="wedges"):
        run(steep | {"friction.guide": 1.01 * wedging})


def test_a_roller_must_fit_the_hollows_of_a_measured_cam():
    """Where r′ = 0, a hollow has the radius r²/(r″ − r)."""
    points = tuple((angle, 300 - 20 * np.cos(np.radians(8 * angle))) for angle in range(360))
    hollow_mm = 280**2 / (20 * 8**2 - 280)
    measured = {"cam.profile": "measured", "cam.measured_points": points, "cam.smoothing_mm": 0.0001}
    fitting = run(measured | {"cam.roller_radius_mm": 0.97 * hollow_mm})
    assert fitting.channels["roller_lift_mm"][0] == pytest.approx(280 - 230, abs=1e-3)
    with pytest.raises(DesignError, match="hollow"):
        run(measured | {"cam.roller_radius_mm": 1.01 * hollow_mm})


def test_the_half_ellipse_is_not_valid_within_a_thousandth_of_either_end():
    """Its velocity is a half ellipse, so the lift is the area of a circle's segment."""
    result = run({"cam.law": "half-ellipse", "cam.spring_preload_n": 200_000})
    segment_rad = 2 * np.arccos(1 - 2 * np.arange(181) / 180)
    lift_share = (segment_rad - np.sin(segment_rad)) / (2 * np.pi)
    assert result.channels["roller_lift_mm"][:181] == pytest.approx(160 * lift_share, abs=1e-6)
    assert list(result.channels["valid"][:181]) == list((lift_share > 0.001) & (lift_share < 0.999))
