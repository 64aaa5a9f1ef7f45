"""A rigid plate on four springs that push and never pull, found by trying each set of supports that might bear.

The unknowns are the plate's height and its two slopes, so no share of the load and no twist is ever written down.
Arrays are (row, side, case): front before back, and left before right.
"""

import numpy as np

CORNERS = ("front_left", "front_right", "back_left", "back_right")
# A plane's height at each support, from its height in the middle and its skews, right minus left and back minus front.
PLANE = np.array([[1, -0.5, -0.5], [1, 0.5, -0.5], [1, -0.5, 0.5], [1, 0.5, 0.5]])
BEARING_SETS = (np.ones(4), *(1 - np.eye(4)))
TOUCHING_MM = 1e-10  # a smaller squeeze is rounding


def fitted_skews_mm(heights_mm):
    """Right minus left, and back minus front, of the plane that fits the four heights best."""
    return (np.linalg.pinv(PLANE) @ heights_mm.reshape(4, -1))[1:]


class RigidPlate:
    """The force acts at `across` of the span to the right of the middle, and at `back` of the supports' depth behind it.

    `stiffness` is that of all four springs together, in the force's unit per mm.
    """

    def __init__(self, free_mm, force, across, back, stiffness):
        free_mm, spring = np.reshape(free_mm, (4, -1)), stiffness / 4
        load_mm = np.array([force, force * across, force * back]).reshape(3, -1) / spring
        squeeze_mm, plane = np.full(free_mm.shape, np.nan), np.zeros(load_mm.shape)
        for bears in BEARING_SETS:
            tried = np.linalg.solve(PLANE.T * bears @ PLANE, PLANE.T * bears @ free_mm - load_mm)
            overlap_mm = free_mm - PLANE @ tried
            # No support that bears may pull, and the plate may not sink into one that does not.
            holds = (np.where(bears[:, None], overlap_mm, -overlap_mm) > -TOUCHING_MM).all(axis=0)
            squeeze_mm = np.where(holds, overlap_mm * (overlap_mm > TOUCHING_MM), squeeze_mm)
            plane = np.where(holds, tried, plane)
        if np.isnan(squeeze_mm).any():
            raise ArithmeticError("The force acts outside the supports, and the plate tips over.")
        self.forces = spring * squeeze_mm.reshape(2, 2, -1)
        self.bearing = (squeeze_mm > 0).sum(axis=0)
        # On fewer than three supports the plate is free to rock.
        self.skew_mm, self.skew_front_back_mm = np.where(
            self.bearing >= 3, plane[1:], fitted_skews_mm(free_mm - squeeze_mm)
        )
