"""The presses by name. A third press is one more folder, a section of the design, and a line here."""

from mechanics.base.arrays import turn
from mechanics.design import Design
from mechanics.presses.cam.outputs import CamPress
from mechanics.presses.crank.outputs import CrankPress
from mechanics.stages.chain import Press

DEFAULT_STEPS = 720
PRESSES: dict[str, type[Press]] = {"cam": CamPress, "crank": CrankPress}


def press_for(design: Design, steps: int = DEFAULT_STEPS) -> Press:
    return PRESSES[design.mechanism](design, turn(steps))
