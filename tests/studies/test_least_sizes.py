"""A size that is called least, or highest, is just that."""

import numpy as np
import pytest

from mechanics.studies import sizing
from tests.support import run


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
