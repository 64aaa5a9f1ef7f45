"""The motion laws against the cam literature."""

import numpy as np
import pytest

from mechanics.formulas.laws import LAWS

# Peak velocity and acceleration from the cam literature; the jerk where it has a closed form.
PEAKS = {
    "cycloidal": (2, 6.2832, 4 * np.pi**2),
    "harmonic": (1.5708, 4.9348, np.pi**3 / 2),
    "cubic": (1.5, 6, 12),
    "half-ellipse": (1.2732, None, None),
    "polynomial-345": (1.875, 5.7735, 60),
    "modified-sine": (1.7596, 5.5280, 5.527957 * 4 * np.pi),
    "stoddart": (1.7173, 6, 48),
    "savvin-2.9": (1.6875, 5.5776, 108),
    "savvin-2.12": (1.6364, 5.5747, 144),
    "modified-trapezoid": (2, 4.8881, 4.888124 * 4 * np.pi),
    "polynomial-4567": (2.1875, 7.5132, 52.5),
}


@pytest.mark.parametrize("name", LAWS)
def test_coefficients(name):
    peaks = LAWS[name].coefficients
    assert (peaks.velocity, peaks.acceleration, peaks.jerk) == pytest.approx(PEAKS[name], abs=6e-5)


@pytest.mark.parametrize("name", LAWS)
def test_a_law_rises_from_rest_to_rest_and_its_derivatives_agree(name):
    law, k = LAWS[name], np.linspace(0.011, 0.989, 97)
    lift, velocity, *_ = law.curves(np.array([0.0, 1.0]))
    assert [*lift, *velocity] == pytest.approx([0, 1, 0, 0], abs=1e-12)
    for order in range(3):
        difference = (law.curves(k + 1e-7)[order] - law.curves(k - 1e-7)[order]) / 2e-7
        assert difference == pytest.approx(law.curves(k)[order + 1], rel=1e-4, abs=1e-4)


def test_assumed_laws_say_so():
    assert {name for name, law in LAWS.items() if "assumed" in str(law.label)} == {
        "modified-sine",
        "stoddart",
        "savvin-2.9",
        "savvin-2.12",
    }
