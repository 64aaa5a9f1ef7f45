import numpy as np
import pytest

from mechanics.formulas.plates import corners_of, held_plate


def test_a_square_plate_on_its_corners_sags_as_published():
    plate, side = held_plate(500 + 500j, 500 + 500j, 0.3), (np.arange(100) - 49.5) * 5
    loads = plate.mesh.sampler((side + 1j * side[:, np.newaxis]).ravel()).T @ np.full(100**2, 25.0)
    sag = plate.mesh.sampler(np.array([0j])) @ (plate.factor @ (plate.factor.T @ loads))
    assert sag[0] == pytest.approx(0.025506 * 500**4, rel=1e-3)


def test_raising_one_corner_is_pure_twist():
    plate = held_plate(900 + 400j, 900 + 400j, 0.3)
    expected = np.outer(np.linspace(0, 1, 3), np.linspace(0, 1, 5))
    assert plate.mesh.grid(plate.lifted[:, 3], 5, 3) == pytest.approx(expected, abs=1e-7)
    assert plate.mesh.sampler(corners_of(900 + 400j)) @ plate.lifted == pytest.approx(np.eye(4), abs=1e-9)
    # A corner that moves by w needs 2 (1 − ν) D w/(a b), and the unit motion of all four is a twist of w = 2.
    assert plate.twist_stiffness == pytest.approx(8 * 0.7 / (900 * 400), rel=1e-6)
