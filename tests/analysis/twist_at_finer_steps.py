"""Prints the values that test_twisting_shaft.py pins: the reference's time integration with eight times the steps.

Run it as `python -m tests.analysis.twist_at_finer_steps`. It takes about a minute.
"""

import numpy as np

from mechanics import load_design
from tests.reference import methods

# A preset, sheets per hour, and the damping ratio.
CASES = [("cam", 3000, 0.05), ("cam", 7000, 0.05), ("cam", 7000, 0.02), ("crank", 7000, 0.05), ("crank", 12_000, 0.05)]

if __name__ == "__main__":
    methods.STEPS *= 8
    methods.STEP_RAD /= 8
    methods.ANGLE_RAD = np.arange(methods.STEPS) * methods.STEP_RAD
    from tests.reference.models import reference_press  # only now, since it copies those three

    for preset, speed, damping in CASES:
        design = load_design(preset, {"machine.sheets_per_hour": speed, "drive.damping_ratio": damping})
        print(preset, speed, damping, round(reference_press(design.mechanism, design.values()).twisting.peak_torque_nm))
