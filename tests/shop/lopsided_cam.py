"""A two-lobe cam that differs from its mirror image, so that a wrong sense of angle shows."""

import numpy as np


def lift_mm(angle_deg):
    """Its main harmonic peaks at 90°. The next one makes the rise differ from the return by up to 8 mm."""
    twice = np.radians(2 * np.asarray(angle_deg))
    return 70 * (1 - np.cos(twice)) + 4 * np.sin(2 * twice)


_FINE_MM = lift_mm(np.linspace(0, 180, 18001))
LEAST_MM, RANGE_MM = _FINE_MM.min(), np.ptp(_FINE_MM)
