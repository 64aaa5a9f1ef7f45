"""Laws of physics on seeded random designs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import PRESETS, analyze, load_design
from mechanics.presses import press_for, record_of
from tests.reference.models import reference_press
from tests.support import cam_designs, crank_designs, designs, frictionless, rate, run

G = 9.80665
FINE = 3600
FINEST = 28800  # a difference across a jump of the jerk errs in proportion to the step


@given(crank_designs())
def test_crank_loops_close(design):
    joints, crank = analyze(design).joints(), design.crank
    assert np.allclose(abs(joints["crank_pin"]), crank.crank_mm)
    assert np.allclose(abs(joints["knee"] - joints["crank_pin"]), crank.coupler_mm)
    assert np.allclose(abs(joints["knee"] - joints["pivot"]), crank.rocker_mm)
    assert np.allclose(abs(joints["upper_pin"] - joints["knee"]), crank.link_mm)
    assert np.allclose(joints["upper_pin"].real, [[-crank.half_span_mm], [crank.half_span_mm]])
    lead = np.angle(joints["crank_pin"][0] / joints["crank_pin"][1], deg=True) % 360
    assert np.allclose(lead, crank.arm_angle_deg)


@given(cam_designs())
def test_rollers_touch_the_cam_and_never_cut_it(design):
    result, radius = analyze(design), design.cam.roller_radius_mm
    joints, surface = result.joints(), result.press.drive.outline(radius)[0]
    assert np.allclose(abs(joints["upper_pin"] - joints["lower_pin"]), design.cam.lever_length_mm)
    for step in range(0, 720, 37):
        turned = surface * np.exp(1j * np.radians(step / 2))
        for side in (0, 1):
            assert abs(turned - joints["roller"][side, step]).min() == pytest.approx(radius, abs=1e-6)
            assert abs(turned - joints["contact"][side, step]).min() < 1e-6


@given(designs)
def test_derivatives_match_differences(design):
    pin = press_for(design, FINEST).drive.upper_pin
    assert np.allclose(rate(pin.value), pin.rate, atol=2e-3 * abs(pin.rate).max())
    assert np.allclose(rate(pin.rate), pin.acceleration, atol=5e-3 * abs(pin.acceleration).max())


@given(cam_designs())
def test_curvature_matches_the_pitch_curve(design):
    press = press_for(design, FINEST)
    tangent = rate(press.drive.outline(0.0)[0])
    curvature = -(tangent.conjugate() * rate(tangent)).imag / abs(tangent) ** 3
    assert np.allclose(press.drive.pitch.curvature_per_mm[0], curvature, atol=0.01 * abs(curvature).max())


@given(designs)
def test_shaft_work_is_the_cut_plus_friction(design):
    channels = analyze(design, FINE).channels
    work_j, friction_j = (2 * np.pi * channels[key].mean() for key in ("torque_nm", "friction_torque_nm"))
    cut_j = design.job.force_kn * design.job.board_thickness_mm / 2 * (2 if design.mechanism == "cam" else 1)
    assert work_j == pytest.approx(cut_j + friction_j, rel=2e-3, abs=0.01)


@pytest.mark.parametrize(
    "presses",
    [cam_designs().map(lambda design: design.with_values({"cam.law": "cycloidal"})), crank_designs()],
    ids=["cam", "crank"],
)
@settings(max_examples=5)
@given(data=st.data())
def test_friction_takes_the_work_that_free_bodies_give(presses, data):
    """The energy balances here take the friction from the solver, so they cannot see it being too large or too small."""
    design = data.draw(presses)
    expected_nm = reference_press(design.mechanism, design.values()).channels()["friction_torque_nm"].mean()
    assert analyze(design).channels["friction_torque_nm"].mean() == pytest.approx(expected_nm, rel=2e-3, abs=1e-4)


@given(designs)
def test_friction_never_adds_energy(design):
    assert analyze(design).channels["friction_torque_nm"].min() >= -1e-9


def stored_energy_j(result):
    """Potential and kinetic, from the joints' positions alone."""
    design, joints = result.design, {name: place / 1000 for name, place in result.joints().items()}
    omega = 2 * np.pi * design.machine.sheets_per_hour / 3600 / result.press.drive.sheets_per_turn

    def bars(mass, start, end):
        middle, spin = (joints[start] + joints[end]) / 2, omega * abs(rate(joints[end] - joints[start]))
        return 2 * mass * (G * middle.imag + abs(omega * rate(middle)) ** 2 / 2 + spin**2 / 24).sum(axis=0)

    left, right = joints["upper_pin"].imag
    height, tilt = (left + right) / 2, (right - left) / result.press.drive.span_mm
    energy = design.machine.plate_mass_kg * (
        G * height + (omega * rate(height)) ** 2 / 2 + (design.machine.plate_gyration_mm * omega * rate(tilt)) ** 2 / 2
    )
    if design.mechanism == "crank":
        crank = design.crank
        energy += bars(crank.coupler_mass_kg, "crank_pin", "knee") + bars(crank.rocker_mass_kg, "pivot", "knee")
        return energy + bars(crank.link_mass_kg, "knee", "upper_pin")
    cam, lift = design.cam, result.channels["roller_lift_mm"] / 1000
    spring = cam.spring_preload_n * lift + 1000 * cam.spring_rate_n_per_mm * lift**2 / 2
    return (
        energy
        + bars(cam.lever_mass_kg, "lower_pin", "upper_pin")
        + 4 * (spring + cam.slider_mass_kg * (omega * rate(lift)) ** 2 / 2)
    )


@given(designs)
def test_power_balances_at_every_step(design):
    result = analyze(design, FINE)
    channels, share = result.channels, 0.5 + design.job.offset_mm / result.press.drive.span_mm
    under_job_m = (channels["plate_left_mm"] * (1 - share) + channels["plate_right_mm"] * share) / 1000
    expected = (
        rate(stored_energy_j(result)) + channels["process_force_n"] * rate(under_job_m) + channels["friction_torque_nm"]
    )
    assert np.allclose(channels["torque_nm"], expected, atol=1e-3 * abs(expected).max() + 1e-6)


@given(cam_designs())
def test_a_symmetric_cam_press_without_friction_loads_both_sides_alike(design):
    channels = analyze(frictionless(design).with_values({"job.offset_mm": 0})).channels
    assert np.allclose(channels["contact_force_left_n"], channels["contact_force_right_n"])


def test_guide_friction_by_hand_on_each_side():
    """Mid-rise and slow: N cos α = V tan θ + spring + f (V + slider weight ∓ N sin α)."""
    changes = {"machine.sheets_per_hour": 1, "friction.pin": 0, "friction.rolling_mm": 0}
    channels, load = run("cam-published", changes).channels, 335 * G / 4
    alpha, theta = np.arctan(2 * 256 / (np.pi / 2) / 272), np.arcsin(128 / 450)
    pushing = load * np.tan(theta) + 900
    left = (pushing + 0.1 * (load + 1.84 * G)) / (np.cos(alpha) - 0.1 * np.sin(alpha))
    right = (pushing - 0.1 * (load + 1.84 * G)) / (
        np.cos(alpha) - 0.1 * np.sin(alpha)
    )  # lifted against the upper guide
    assert right * np.sin(alpha) > load + 1.84 * G
    assert (channels["contact_force_left_n"][90], channels["contact_force_right_n"][90]) == pytest.approx((left, right))


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("changes", [{}, {"job.offset_mm": 30}], ids=["centred", "off-centre"])
def test_figures_hold_at_ten_times_the_steps(preset, changes):
    coarse, fine = run(preset, changes).figures, run(preset, changes, 7200).figures
    for key, value in fine.items():
        assert coarse[key] == (None if value is None else pytest.approx(value, rel=0.005, abs=2e-4)), key


def test_a_pose_depends_on_the_angle_alone():
    design = load_design("crank-straight")
    whole = press_for(design)
    order = np.random.default_rng(1).permutation(720)
    shuffled = type(whole)(design, whole.angle_rad[:, order])
    assert np.array_equal(shuffled.drive.linkage.knee, whole.drive.linkage.knee[:, order])


@pytest.mark.parametrize(
    ("preset", "key"), [("cam", "cam.lift_mm"), ("crank", "crank.link_mm"), ("cam", "wear.bearing_exponent")]
)
def test_a_batch_gives_what_single_designs_give(preset, key):
    design = load_design(preset)
    values = design.value(key) * np.array([0.9, 1.0, 1.05])
    batch = press_for(design.with_unchecked({key: values.reshape(-1, 1, 1)}))
    for index, value in enumerate(values):
        for name, single in analyze(design.with_values({key: value})).figures.items():
            together = np.broadcast_to(record_of(design).figures[name].value(batch), (3, 1, 1))
            assert together[index, 0, 0] == pytest.approx(single, rel=1e-5, abs=1e-9), name
