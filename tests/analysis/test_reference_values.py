"""Values calculated apart from this code, for the published presses without friction.

The model in tests/reference must give the tables too, so they can be calculated again without the solver.
"""

import numpy as np
import pytest

from mechanics import analyze, load_design
from mechanics.design.wear import Wear
from mechanics.formulas import contact, wear
from mechanics.presses.cam.checks import least_base_radius_mm
from tests.reference.models import reference_press
from tests.support import frictionless, run

CAM_KEYS = "plate_right_mm plate_acceleration_m_s2 pressure_angle_deg process_force_n contact_force_right_n contact_stress_right_mpa torque_nm"
CAM_ROWS = {
    20: (11.0516, 12.562, 39.953, 0, 2765.5, 235.3, 1142.0),
    45: (61.3252, -9.999, 50.155, 0, 1397.3, 205.2, 1167.2),
    70: (79.6011, -2.400, 19.362, 493180, 5803.7, 457.2, 2949.6),
    80: (79.9079, -0.199, 5.476, 719040, 1784.2, 242.5, 270.9),
    100: (79.9079, -0.199, -5.476, 714730, 1778.8, 242.1, -270.0),
}
CAM_LAST_DIGITS = (1e-4, 1e-3, 1e-3, 10, 0.1, 0.1, 0.1)
CRANK_KEYS = "plate_right_mm plate_left_mm plate_acceleration_m_s2 process_force_n torque_nm"
CRANK_ROWS = {
    30: (8.7431, 9.3483, 7.381, 0, 188.6),
    90: (54.1642, 57.1392, -4.193, 0, 79.5),
    150: (79.3812, 79.4590, -3.255, 296170, 1257.7),
    240: (73.5296, 72.3297, -6.345, 0, -26.0),
}
CRANK_LAST_DIGITS = (1e-4, 1e-4, 1e-3, 10, 0.1)


def solver_channels(design):
    return analyze(design).channels


def reference_channels(design):
    return reference_press(design.mechanism, design.values()).channels()


@pytest.mark.parametrize("channels_of", [solver_channels, reference_channels])
@pytest.mark.parametrize(
    ("preset", "keys", "rows", "last_digits"),
    [
        ("cam-published", CAM_KEYS, CAM_ROWS, CAM_LAST_DIGITS),
        ("crank-published", CRANK_KEYS, CRANK_ROWS, CRANK_LAST_DIGITS),
    ],
    ids=["cam", "crank"],
)
def test_channels_match_to_the_last_digit(channels_of, preset, keys, rows, last_digits):
    channels = channels_of(frictionless(load_design(preset)))
    for angle, row in rows.items():
        for key, expected, digit in zip(keys.split(), row, last_digits, strict=True):
            assert channels[key][2 * angle] == pytest.approx(expected, abs=0.51 * digit), (angle, key)


@pytest.mark.parametrize(
    ("preset", "key", "expected", "within"),
    [
        ("cam-published", "stroke_mm", 79.9135, 5e-5),
        ("cam-published", "max_pressure_angle_deg", 53.0, 0.05),
        ("cam", "stroke_mm", 80, 1e-9),
        ("cam", "max_pressure_angle_deg", 29.3, 0.05),
        ("cam", "max_contact_stress_mpa", 380, 10),
        ("cam", "post_height_mm", 390 - 120 + 10, 1e-9),
        ("crank-published", "max_skew_mm", 3.16664, 5e-6),
        ("crank-published", "max_tilt_deg", 0.30239, 5e-6),
        ("crank-straight", "max_skew_mm", 12.994, 5e-4),
        ("crank-straight", "max_tilt_deg", 1.2406, 5e-5),
        ("crank-straight", "stroke_mm", 80, 5e-4),
    ],
)
def test_figures(preset, key, expected, within):
    assert run(preset).figures[key] == pytest.approx(expected, abs=within)


def test_sliding_guides_lock_the_published_cam_press():
    figures = run("cam-published").figures
    assert figures["max_contact_force_n"] > 20000
    lever_load = (723200 + 335 * 9.80665) / 4
    assert figures["least_preload_n"] == pytest.approx(0.1 * lever_load + 2 * 0.3 * lever_load / 450, rel=0.002)


def test_base_radius_of_the_mechanism_package_example():
    changes = {"cam.lift_mm": 25.4, "cam.roller_radius_mm": 12.7, "cam.lever_length_mm": 40}
    assert least_base_radius_mm(run("cam", changes).press, 30).item() / 25.4 == pytest.approx(1.2509, abs=1e-4)


@pytest.mark.parametrize(
    ("force", "half_width", "peak", "asperity", "intensity", "depth"),
    [
        (1082.205, 0.131967, 174.022, 1594.37, 1.7504e-10, 1.979e-5),
        (20000, 0.567315, 748.108, 2134.33, 7.537e-9, 3.6633e-3),
    ],
)
def test_fatigue_wear(force, half_width, peak, asperity, intensity, depth):
    z, settings = contact.compliance(210000, 0.3), Wear()
    a = contact.half_width_mm(force / 30, 43.75, 2 * z)
    p = contact.peak_pressure_mpa(a, 43.75, 2 * z)
    real = wear.asperity_pressure_mpa(p * np.pi / 4, z, settings)
    rate = wear.fatigue_intensity(p * np.pi / 4, z, wear.fatigue_damage(real, 1500, settings), settings)
    found = (a, p, real, rate, wear.depth_per_pass_mm(a, rate, 0.02) * 58.33 * 60 * 6120)
    assert found == pytest.approx((half_width, peak, asperity, intensity, depth), rel=3e-4, abs=0)


def test_off_centre_job_skews_by_the_lever_rule():
    right, left = 723.2 * (0.5 + 50 / 900), 723.2 * (0.5 - 50 / 900)
    assert run("cam", {"job.offset_mm": 50}).figures["skew_at_cut_mm"] == pytest.approx((left - right) / 750)


def test_pin_wear_under_weight_alone_is_archard_by_hand():
    changes = {"job.force_kn": 0, "machine.sheets_per_hour": 1, "cam.lever_mass_kg": 0, "friction.pin": 0}
    swing = np.arcsin(160 / 200)
    # The lever carries W/cos θ, and ∫ dθ/cos θ = atanh(sin θ); it swings out and back for each sheet.
    load_path_nm = 335 * 9.80665 / 4 * 2 * np.arctanh(np.sin(swing)) * 0.030
    expected_um = 1000 * 1e-8 * load_path_nm / (60 * 100) * 6120
    assert run("cam", changes).channels["upper_pin_wear_right_um"][-1] == pytest.approx(expected_um, rel=1e-4)


def test_cam_and_roller_wear_count_their_passes():
    """On a long dwell the load is steady, so Archard's depth per pass is k · q · slip."""
    changes = {"wear.model": "archard", "cam.bottom_dwell_deg": 40, "machine.sheets_per_hour": 2000}
    result = run("cam", changes)
    channels, passes = result.channels, 1000 * 6120
    per_pass_um = [1e-8 * channels[f"contact_force_{side}_n"].clip(0) / 60 * 0.02 for side in ("left", "right")]
    assert channels["cam_wear_um"][10] == pytest.approx((per_pass_um[0][370] + per_pass_um[1][10]) * passes)
    surface = result.press.drive.outline(60.0)[0]
    rolled = np.abs(np.roll(surface, -1) - np.roll(surface, 1)) / 2
    assert channels["roller_wear_right_um"][0] == pytest.approx(
        (per_pass_um[1] * rolled).sum() / (2 * np.pi * 60) * passes, rel=2e-3
    )
