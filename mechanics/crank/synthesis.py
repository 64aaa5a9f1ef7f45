"""Dimensions of a crank press from what it should do. Every function takes numbers or batches."""

import numpy as np

from mechanics.arrays import Number


def closing_dimensions(
    half_span_mm: Number, pivot_height_mm: Number, rocker_mm: Number, crank_mm: Number
) -> tuple[Number, Number]:
    """The coupler and the arm angle (degrees) with which both rockers stand vertical together at the top."""
    knee_height = pivot_height_mm + rocker_mm
    return np.hypot(half_span_mm, knee_height) - crank_mm, 180 - 2 * np.degrees(np.arctan2(knee_height, half_span_mm))
