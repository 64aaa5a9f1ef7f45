"""Hertz contact."""

import pytest

from tests.support import run


def test_subsurface_shear_is_that_of_line_contact():
    result = run("cam")
    assert result.figures["max_shear_stress_mpa"] / result.figures["max_contact_stress_mpa"] == pytest.approx(
        0.30, abs=0.001
    )
    assert result.channels["shear_depth_left_um"][9] / result.channels["half_width_left_um"][9] == pytest.approx(
        0.786, abs=0.001
    )
