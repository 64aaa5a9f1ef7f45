"""The steady twist against closed forms. The flywheel turns at 1 rad/s, so a frequency is also a multiple of its speed."""

import numpy as np
import pytest

from mechanics.formulas.torsion import steady_twist

ANGLE = np.arange(720)[np.newaxis] * np.pi / 360
ONE = np.ones(ANGLE.shape)
SMALL_NM = 1e-5  # the equation is linear only while the twist is small


@pytest.mark.parametrize("damping", [0.02, 0.3])
@pytest.mark.parametrize("ratio", [0.2, 0.95, 1.0, 1.05, 3.0])
@pytest.mark.parametrize(("order", "miss"), [(2, 1e-3), (40, 0.025)])
def test_a_linear_oscillator_has_its_amplitude_and_phase(order, miss, ratio, damping):
    inertia, natural = 3.0, order / ratio
    load = SMALL_NM * np.cos(order * ANGLE)
    twist = steady_twist(load, inertia * ONE, inertia * natural**2, 2 * damping * inertia * natural, 1.0)
    transmitted = (1 + 2j * damping * ratio) / (1 - ratio**2 + 2j * damping * ratio)
    expected = (SMALL_NM * transmitted * np.exp(1j * order * ANGLE)).real
    assert (twist.found.item(), twist.stable.item()) == (True, True)
    assert twist.torque_nm == pytest.approx(expected, abs=miss * SMALL_NM * abs(transmitted))
    assert inertia * twist.acceleration == pytest.approx(twist.torque_nm - load, abs=1e-6 * SMALL_NM)


def test_a_constant_torque_only_winds_the_shaft_up():
    twist = steady_twist(50 * ONE, ONE, 30.0, 0.5, 2.0)
    assert (twist.torque_nm, twist.speed_share) == (pytest.approx(50 * ONE), pytest.approx(ONE))


def test_a_shaft_too_stiff_for_the_steps_does_not_seem_to_resonate():
    load = np.where(ANGLE < 1, 1.0, 0.0)
    natural = np.geomspace(600, 1e5, 60).reshape(-1, 1, 1)
    twist = steady_twist(load, ONE, natural**2, 0.1 * natural, 1.0)
    assert twist.stable.all()
    assert np.abs(twist.torque_nm).max() < 2  # no sudden load does more than double


@pytest.mark.parametrize(
    ("natural", "damping", "stable"),
    [(1.0, 0, False), (0.985, 0, False), (1.015, 0, False), (0.965, 0, True), (1.035, 0, True),
     (1.0, 0.02, False), (1.0, 0.03, True)],
)  # fmt: skip
def test_parametric_resonance_has_mathieus_bounds(natural, damping, stable):
    """With I = 1 + ε cos 2φ and no torque at constant speed, a small twist x obeys (I x′)′ + c x′ + k x = 0.

    It grows where the natural frequency is within ε/4 of 1, unless the damping ratio exceeds ε/4.
    """
    twist = steady_twist(0 * ONE, 1 + 0.1 * np.cos(2 * ANGLE), natural**2, 2 * damping * natural, 1.0)
    assert (twist.found.item(), twist.stable.item()) == (True, stable)


def test_in_a_batch_a_shaft_that_turns_back_spoils_no_other():
    """A stiff, light drive lags by T/k, so it must jump back where that falls faster than the angle grows: T > k."""
    load = np.array([0.5, 3.0, 0.01]).reshape(-1, 1, 1) * np.sin(ANGLE)
    batch = steady_twist(load, 1e-4 * ONE, 1.0, 1e-3, 1.0)
    assert batch.found.ravel().tolist() == [True, False, True]
    assert batch.speed_share[0] == pytest.approx(1 / (1 + 0.5 * np.cos(ANGLE)), rel=0.01)
    assert batch.torque_nm[2] == pytest.approx(load[2], abs=1e-4)
