"""A bar is judged under the larger of the forces at its two ends, whichever end that is."""

import pytest

from mechanics import load_design
from tests.reference.models import reference_press
from tests.support import run

# The cut loads both ends alike. Only inertia tells them apart, so these presses run idle, on a rigid shaft.
IDLE = {"job.force_kn": 0, "drive.stiffness_knm_per_rad": 1e9, "drive.inertia_kg_m2": 0.01}
ONLY_A_ROCKER = {"crank.coupler_mass_kg": 0, "crank.link_mass_kg": 0}
HEAVY_AND_FAST = {"machine.plate_mass_kg": 800, "machine.sheets_per_hour": 20000, "crank.rocker_mass_kg": 2}
LIGHT = {"machine.plate_mass_kg": 20}


@pytest.mark.parametrize(("preset", "changes", "bar", "length_key", "heavier", "lighter"), [
    ("cam", LIGHT, "lever", "cam.lever_length_mm", "lower_pin", "upper_pin"),
    ("crank", ONLY_A_ROCKER | LIGHT, "rocker", "crank.rocker_mm", "pivot", "knee"),
    ("crank", ONLY_A_ROCKER | HEAVY_AND_FAST, "rocker", "crank.rocker_mm", "knee", "pivot"),
])  # fmt: skip
def test_the_stress_is_that_of_the_end_with_the_larger_force(preset, changes, bar, length_key, heavier, lighter):
    design = load_design(preset, IDLE | changes)
    pins = reference_press(preset, design.values()).pins
    larger_n, smaller_n = (pins[name].force_n.max() for name in (heavier, lighter))
    assert larger_n > 1.1 * smaller_n
    section_mm2 = design.value(f"{preset}.{bar}_mass_kg") / 7850e-9 / design.value(length_key)
    stress_mpa = larger_n / section_mm2
    check = run(preset, IDLE | changes | {"limits.link_stress_mpa": 10}).check("link_strength")
    assert (check.gauge.value, check.utilisation) == pytest.approx((stress_mpa, stress_mpa / 10), rel=0.002)
    assert check.status == ("fail" if stress_mpa > 10 else "pass")
