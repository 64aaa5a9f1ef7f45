"""The reference model of each press, by the name of its mechanism."""

from tests.reference.cam_press import CamPress
from tests.reference.crank_press import CrankPress

MODELS = {"cam": CamPress, "crank": CrankPress}


def reference_press(mechanism, values):
    """It has `figures()`, `channels()` and `joints()`, under the solver's keys and at its 720 steps."""
    return MODELS[mechanism](values)
