"""A size that is called least, or highest, is just that."""

import numpy as np
import pytest

from mechanics.studies.sizing.highest import highest_force, highest_speed
from mechanics.studies.sizing.sizes import energy_swing_j, part_sizes
from tests.studies.plain_cam import CHANGES, solve
from tests.support import run


def sizes(preset, changes=None, **settings):
    return {each.key: each for each in part_sizes(run(preset, changes), settings)}


def test_the_least_spring_just_keeps_contact():
    bare = {"limits.spring_reserve_percent": 0}
    least = sizes("cam", bare, spring_margin_percent=0)["spring_preload_n"].value
    assert statuses(bare, "cam.spring_preload_n", (0.995 * least, least)) == ["fail", "pass"]
    assert sizes("cam", spring_margin_percent=50)["spring_preload_n"].value == pytest.approx(1.5 * least, rel=1e-3)


@pytest.mark.parametrize("profile", ["law", "ellipse"])
def test_the_least_base_radius_gives_the_angle(profile):
    changes = {"cam.profile": profile}
    radius = sizes("cam", changes, pressure_angle_deg=25)["base_radius_mm"].changes
    assert 24.98 < run("cam", changes | radius).figures["max_pressure_angle_deg"] <= 25


def test_the_flywheels_energy_for_a_sine_torque():
    assert energy_swing_j(50 + 100 * np.sin(np.arange(720) * np.pi / 360)) == pytest.approx(200, rel=1e-4)


def test_motor_and_flywheel_for_lifting_the_plate_alone():
    found = sizes("cam", {"friction.guide": 0, "friction.pin": 0, "friction.rolling_mm": 0}, efficiency_percent=50)
    assert found["motor_power_kw"].value == pytest.approx(723.2 * 0.5 / 2 * 7000 / 3600 / 1000 / 0.5, rel=2e-3)
    idle = {"job.force_kn": 0, "friction.guide": 0, "friction.pin": 0, "machine.sheets_per_hour": 36}
    massless = {f"crank.{part}_mass_kg": 0 for part in ("coupler", "rocker", "link")}
    flywheel = sizes("crank", idle | massless, fluctuation_percent=10)["flywheel_kg_m2"].value
    assert flywheel == pytest.approx(335 * 9.80665 * 0.08 / (0.1 * (2 * np.pi / 100) ** 2), rel=1e-3)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_highest_speed_passes_and_a_little_more_does_not(preset):
    found = highest_speed(run(preset))
    assert (run(preset, found.changes).status, found.failing_bands) == ("pass", ())
    beyond = run(preset, {"machine.sheets_per_hour": found.value * 1.003})
    assert tuple(check.id for check in beyond.checks if check.status != "pass") == found.limited_by


def test_no_speed_cures_a_pressure_angle():
    found = highest_speed(run("cam-published"))
    assert (found.value, found.limited_by[:2]) == (None, ("pressure_angle", "contact_loss"))


def statuses(changes, key, values):
    return [run("cam", changes | {key: float(value)}).status for value in values]


def test_every_lower_speed_passes_or_lies_in_a_band_that_is_named():
    soft = {"drive.stiffness_knm_per_rad": 400, "limits.torque_rise": 1.5}
    found = highest_speed(run("cam", soft))
    assert (found.limited_by, "not everything below it passes" in str(found.remark)) == (("vibration",), True)
    assert "Some higher values pass again" in str(found.remark)
    speeds = np.linspace(300, found.value, 120)
    failing = speeds[np.array(statuses(soft, "machine.sheets_per_hour", speeds)) != "pass"]
    assert found.value / 2 < failing.max() < 7000 < found.value
    assert [speed for speed in failing if not any(low <= speed <= high for low, high in found.failing_bands)] == []
    assert sum(high - low for low, high in found.failing_bands) < found.value / 4


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_highest_force_passes_and_a_little_more_does_not(preset):
    found = highest_force(run(preset, {"job.force_kn": 3000}))
    assert (run(preset, {"job.force_kn": found.value}).status, found.changes) == ("pass", {})
    beyond = run(preset, {"job.force_kn": found.value * 1.001})
    assert tuple(check.id for check in beyond.checks if check.status != "pass") == found.limited_by


def test_the_nameplate_limits_the_force():
    found = highest_force(run("crank", {"machine.rated_force_kn": 723.2}))
    assert (found.value, found.limited_by) == (723.2, ("rated_force",))


def test_the_least_spring_counts_the_twist_of_the_shaft():
    fast = CHANGES | {"machine.sheets_per_hour": 12000, "drive.stiffness_knm_per_rad": 400}
    rigid_n = 1.2 * solve(speed=12000).spring_needed.max()
    least_n = sizes("cam", fast)["spring_preload_n"].value
    assert [
        run("cam", fast | {"cam.spring_preload_n": preload, "limits.spring_reserve_percent": 20})
        .check("vibration")
        .status
        for preload in (rigid_n, 0.998 * least_n, least_n)
    ] == ["fail", "warn", "pass"]


def test_a_margin_under_the_limits_reserve_is_raised_to_it():
    found = sizes("cam", CHANGES, spring_margin_percent=0)["spring_preload_n"]
    assert found.value >= 1.1 * solve().spring_needed.max()
    assert run("cam", CHANGES | found.changes).status == "pass"


def test_a_cam_that_would_collide_with_its_shaft_is_made_larger():
    """45° would allow 76 mm, but a shaft of 200 mm and 10 mm of wall need 110."""
    thick = {"machine.shaft_diameter_mm": 200, "limits.pressure_angle_warn_deg": 45}
    found = sizes("cam", thick, pressure_angle_deg=45)["base_radius_mm"]
    assert (found.value, "collision" in found.limited_by) == (pytest.approx(110, abs=0.11), True)
    assert run("cam", thick | found.changes).status == "pass"


def test_a_spring_that_would_break_another_part_is_not_advised():
    found = sizes("cam-published")
    spring = found["spring_preload_n"]
    assert spring.value == pytest.approx(1.2 * 18_400, rel=0.01)
    assert (spring.changes, "roller_bearing" in spring.limited_by) == ({}, True)
    assert "Do not fit it alone" in str(spring.remark)
    assert found["flywheel_for_least_spring_kg_m2"].value is None


@pytest.mark.parametrize(("preset", "torques_nm", "direct_kw"), [("cam", (2784, 4063), 22), ("crank", (210, 1513), 15)])
def test_neither_preset_starts_without_a_clutch(preset, torques_nm, direct_kw):
    """To inch takes T ω/(0.85 · 1.5): 19.5 kW for the cam press, and 14.5 kW for the crank press."""
    found = {key: each.value for key, each in sizes(preset).items()}
    assert (found["starting_torque_nm"], found["inching_torque_nm"]) == pytest.approx(torques_nm, abs=0.5)
    assert (found["standard_motor_kw"], found["clutch_needed"]) == (1.1, True)
    assert found["motor_without_clutch_kw"] == direct_kw


@pytest.mark.parametrize(
    ("preset", "changes", "needed", "words"),
    [
        ("cam", {}, True, "cannot start the press"),
        ("cam-published", {}, True, "not one that has stopped in the cut"),
        ("crank", {"job.force_kn": 0, "machine.sheets_per_hour": 300}, False, "even in the cut"),
    ],
)
def test_why_a_clutch_is_needed_or_not(preset, changes, needed, words):
    """At 300 sheets an hour even 0.12 kW gives 1.5 · 0.85 · 120/0.524 = 292 N·m, against 210."""
    clutch = sizes(preset, changes)["clutch_needed"]
    assert (clutch.value, words in str(clutch.remark)) == (needed, True)


def test_each_spring_has_its_own_flywheel():
    found = sizes("cam")
    inertias = [found[key].value for key in ("flywheel_kg_m2", "flywheel_for_least_spring_kg_m2")]
    assert inertias == pytest.approx([1331, 910], abs=0.5)
