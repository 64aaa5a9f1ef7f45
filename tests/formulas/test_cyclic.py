"""The cyclic solver against numpy's dense one, on the recurrences of a damped oscillator."""

import numpy as np
import pytest

from mechanics.formulas.cyclic import CyclicSystem
from mechanics.formulas.torsion import steady_twist


def oscillator(count, damping, designs):
    """a, b, c and d of an oscillator that swings in some twenty steps, with uneven coefficients."""
    random = np.random.default_rng(1)
    uneven = 1 + 0.01 * random.normal(size=(3, count, designs))
    return (
        (1 - damping) * uneven[0],
        0.1 * uneven[1] - 2,
        (1 + damping) * uneven[2],
        random.normal(size=uneven[0].shape),
    )


@pytest.mark.parametrize("damping", [0.002, 0.1])
@pytest.mark.parametrize("count", [45, 360, 720])
def test_one_system_and_a_batch_have_the_dense_solution(count, damping):
    batch = oscillator(count, damping, designs=2)
    before, own, after, given = one = [column[:, 1] for column in batch]
    unit = np.eye(count)
    matrix = before[:, None] * np.roll(unit, -1, axis=1) + np.diag(own) + after[:, None] * np.roll(unit, 1, axis=1)
    expected = pytest.approx(np.linalg.solve(matrix, given), abs=1e-6)
    assert CyclicSystem(*one).solution() == expected
    assert CyclicSystem(*batch).solution()[:, 1] == expected


def test_a_load_that_repeats_after_half_a_turn_twists_as_one_that_nearly_does():
    angle = np.arange(720)[np.newaxis] * np.pi / 360
    load, inertia = np.sin(2 * angle) + 0.3 * np.cos(6 * angle), 1 + 0.2 * np.cos(2 * angle)
    half, whole = (steady_twist(load + odd * np.sin(angle), inertia, 50.0, 0.7, 1.0) for odd in (0.0, 1e-8))
    assert (half.stable.item(), whole.stable.item()) == (True, True)
    assert half.torque_nm == pytest.approx(whole.torque_nm, abs=1e-6)
    assert np.ptp(whole.torque_nm[0, :360] - whole.torque_nm[0, 360:]) > 1e-8
