"""The crank press's linkage, dimensioned at shaft angle 0."""

import numpy as np

from mechanics.presses.crank.drive import CrankPress
from mechanics.presses.sketch import Angle, Length, Round, Sketch, circle_about_shaft


def sketch(press: CrankPress) -> Sketch:
    """The two sides have the same sizes, so the dimensions are shared out between them, where each has room."""
    design, joints = press.design, press.drive.joints()
    left, right = ({name: complex(places[side, 0]) for name, places in joints.items()} for side in (0, 1))
    pin_mm, crank_mm = design.pins.diameter_mm / 2, abs(right["crank_pin"])
    hub_mm = max(crank_mm + pin_mm, design.machine.shaft_diameter_mm / 2)
    return Sketch(
        paths=[circle_about_shaft(crank_mm)],
        dimensions=[
            Round(0j, crank_mm, float(np.angle(right["knee"], deg=True)) + 60, as_radius=True, clear_mm=hub_mm),
            Angle(right["crank_pin"], left["crank_pin"], hub_mm),
            Length(right["crank_pin"], right["knee"], 1.4 * hub_mm),
            Length(left["pivot"], left["knee"], -pin_mm),
            Length(left["knee"], left["upper_pin"], -pin_mm),
            Length(0j, right["pivot"], -max(right["pivot"].real, right["knee"].real) - pin_mm, along=1j),
        ],
    )
