"""A peak is the largest size, also on a press where that lies on the negative side of the curve."""

from functools import cache

import pytest

from mechanics import analyze, load_design
from tests.reference.models import reference_press
from tests.support import FRICTIONLESS

DESIGNS = {
    "pointed ellipse": {
        "cam.profile": "ellipse",
        "cam.base_radius_mm": 120,
        "cam.lift_mm": 120,
        "cam.lever_length_mm": 400,
    },
    "idling with a steep return": FRICTIONLESS
    | {"friction.rolling_mm": 0, "job.force_kn": 0, "cam.law": "harmonic", "cam.return_law": "polynomial-4567"},
}


@cache
def solved(name):
    design = load_design("cam", DESIGNS[name])
    return analyze(design), reference_press("cam", design.values()).channels()


@pytest.mark.parametrize(
    ("name", "figure", "channel", "factor_key"),
    [
        ("pointed ellipse", "max_plate_acceleration_m_s2", "plate_acceleration_m_s2", None),
        ("pointed ellipse", "max_inertia_force_n", "plate_acceleration_m_s2", "machine.plate_mass_kg"),
        ("idling with a steep return", "peak_torque_nm", "torque_nm", None),
        ("idling with a steep return", "max_pressure_angle_deg", "pressure_angle_deg", None),
    ],
)
def test_the_negative_side_counts(name, figure, channel, factor_key):
    result, reference = solved(name)
    curve = reference[channel] * (result.design.value(factor_key) if factor_key else 1)
    assert -curve.min() > 1.2 * curve.max(), "this design no longer tells the two sides apart"
    assert result.figures[figure] == pytest.approx(-curve.min(), rel=1e-3)
