"""Why the figures and curves of the elastic shaft may have no value."""

import numpy as np

from mechanics.base.arrays import Array, Number
from mechanics.base.text import Text
from mechanics.presses import record_of
from mechanics.stages.chain import Press
from mechanics.stages.drive import Loads

LEAST_CONTACT = "elastic_least_contact_n"  # a press with this figure has rollers that can leave their cam
FAULTS = {
    "unbounded": Text("the law's acceleration is unbounded"),
    "no_steady_motion": Text("the shaft has no steady motion"),
    "roller_leaves": Text("a roller leaves the cam"),
    "not_valid": Text("the cam is undercut"),
}


def least_contact_n(press: Press, loads: Loads) -> Number:
    """Negative where a roller leaves, and NaN for a press without rollers."""
    figure = record_of(press.design).figures.get(LEAST_CONTACT)
    return figure.of_loads(loads) if figure and figure.of_loads else np.nan


def faults(press: Press) -> Array:
    """For each design, the first key of FAULTS that applies, or "" if its motion holds."""
    twist = press.twist
    leaves = least_contact_n(press, twist.loads) < 0
    found = (press.drive.unbounded, np.logical_not(twist.is_steady), leaves, np.logical_not(twist.holds))
    return np.select(np.broadcast_arrays(*found), list(FAULTS), "").ravel()
