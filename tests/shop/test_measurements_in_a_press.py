"""What a measured force curve or cam does to the analysis."""

import numpy as np
import pytest

from mechanics import analyze, load_design
from mechanics.design.file import design_text, parse_design
from mechanics.published.comparison import published_methods
from mechanics.shop import measurements
from mechanics.shop.manufacture import cam_table, curve_points, makeable_cam
from mechanics.studies.batch import evaluate
from tests.support import frictionless, run


def test_a_curve_is_found_in_a_negative_record_with_an_approach_and_a_return():
    curve = measurements.force_curve(-np.array([5, 6, 7, 7.25, 7.5, 7.3, 5]), -np.array([0, 0, 0, 300, 900, 10, 0.0]))
    assert (curve.depth_mm.tolist(), curve.force_n.tolist()) == ([0, 0.25, 0.5], [0, 300, 900])


@pytest.mark.parametrize(
    ("curve", "share_of_f_t"),
    [([(0, 0), (1, 5)], 0.5), ([(0, 0), (0.2, 9), (1, 9)], 0.9), ([(0, 0), (0.5, 4), (1, 3)], 0.6875)],
)
def test_the_work_of_a_stroke_is_the_area_under_the_curve(curve, share_of_f_t):
    design = frictionless(load_design("crank", {"job.force_curve": curve}))
    assert 2 * np.pi * analyze(design, 7200).channels["torque_nm"].mean() == pytest.approx(
        723.2 * 0.5 * share_of_f_t, rel=1e-3
    )
    forces = evaluate(design, {"job.force_kn": [100, 700]}, ["cutting_force_kn"]).figures["cutting_force_kn"]
    assert forces == pytest.approx([100, 700], rel=0.01)


def measured(design, form, first, second, tolerance_mm):
    outline = measurements.cam_from_columns(design, form, first, second, 1.0, 360.0)
    return outline, design.with_values(outline.values(tolerance_mm, sets_dimensions=False))


@pytest.mark.parametrize("form", ["xy", "radius", "roller-lift"])
def test_a_noisy_measurement_of_a_known_cam_gives_its_figures(form):
    design, noise = load_design("cam"), np.random.default_rng(3).normal(0, 0.002, 720)
    made, truth = cam_table(design, 0, 0.5), analyze(design)
    surface = (made["x_mm"] + 1j * made["y_mm"]) * np.exp(0.7j)  # measured from another zero
    surface *= 1 + noise / abs(surface)
    columns = {
        "xy": (surface.real, surface.imag),
        "radius": (-np.angle(surface, deg=True), abs(surface)),
        "roller-lift": (made["angle_deg"], made["lift_mm"] + noise),
    }
    outline, copy = measured(design, form, *columns[form], 0.0025)
    result = analyze(parse_design(design_text(copy)))
    assert np.sqrt(np.mean(outline.residual_mm(copy) ** 2)) == pytest.approx(0.0025, rel=0.01)
    assert np.allclose(result.channels["plate_right_mm"], truth.channels["plate_right_mm"], atol=0.04)
    for key in ("max_pressure_angle_deg", "max_contact_stress_mpa", "peak_torque_nm", "max_plate_acceleration_m_s2"):
        assert result.figures[key] == pytest.approx(truth.figures[key], rel=0.02), key
    assert result.status == "pass"
    assert len(published_methods(copy)) == 5
    assert abs(curve_points(makeable_cam(copy), 60.0)).max() == pytest.approx(390, abs=0.01)


def test_a_measured_ellipse_is_offset_like_the_exact_one():
    t = np.radians(np.arange(0, 360, 0.5))
    design = load_design("cam")
    _, copy = measured(design, "xy", 230 * np.cos(t), 390 * np.sin(t), 0.0001)
    exact, found = run("cam", {"cam.profile": "ellipse"}).channels, analyze(copy).channels
    assert np.allclose(found["roller_lift_mm"], exact["roller_lift_mm"], atol=0.002)
    assert np.allclose(found["pitch_curvature_per_mm"], exact["pitch_curvature_per_mm"], rtol=0.01)
    radii = evaluate(copy, {"cam.roller_radius_mm": [60, 80]}, ["max_pressure_angle_deg"]).figures[
        "max_pressure_angle_deg"
    ]
    assert radii[1] == pytest.approx(
        run("cam", {"cam.profile": "ellipse", "cam.roller_radius_mm": 80}).figures["max_pressure_angle_deg"], rel=1e-4
    )


def test_unequal_lobes_tilt_the_plate():
    angle = np.arange(360.0)
    _, copy = measured(
        load_design("cam"),
        "radius",
        angle,
        310 - 80 * np.cos(np.radians(2 * angle)) + 0.1 * np.cos(np.radians(angle)),
        0.0001,
    )
    assert analyze(copy).channels["skew_mm"][0] == pytest.approx(0.2 * 160 / 120, rel=0.01)


def test_one_lobe_over_720_degrees_with_ends_that_do_not_meet():
    angle = np.arange(0, 721.0, 4)
    outline = measurements.cam_outline(
        angle, 310 + 80 * np.cos(np.radians(angle / 2 - 30)) + 0.02 * (angle == 720), measurements.likely_period(angle)
    )
    assert outline.angle_deg[outline.radius_mm.argmax()] % 180 == pytest.approx(90, abs=0.01)
    assert "0.02 mm" in str(outline.notices[0]) and "one lobe" in str(outline.notices[1])


def test_choosing_a_measured_cam_without_one_says_what_to_do(cli):
    assert "Import a measured cam" in cli("analyze", "cam", "--set", "cam.profile=measured")[2]
    assert (
        "Import a measured cam" in cli("analyze", "cam", "--set", "cam.profile=measured", "--set", "cam.lift_mm=900")[2]
    )
