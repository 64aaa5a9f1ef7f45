"""The plate's equivalent thickness, from one measured sag. It needs no die."""

import math
from typing import Any

import numpy as np

from mechanics.analysis.result import Result
from mechanics.base.arrays import scalar
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.make_ready.plate_model import plate_model
from mechanics.make_ready.surface import grid_over

BLOCK_MM = 100.0
HOW_TO_MEASURE = Text(
    "Take the die out. Put a steel block or a flat jack, {block:mm} square, on the middle of the plate, and load it with a known force. "
    "With dial gauges, measure how much the gap between plate and head grows at the block's front edge, and above each support. "
    "The sag is the first reading less the mean of the other four.",
    block=BLOCK_MM,
)
_BLOCK_POINTS = 10  # along each side
_THINNEST_MM, _THICKEST_MM = 20.0, 3000.0


def expected_sag_mm(result: Result, force_kn: float) -> float:
    """What HOW_TO_MEASURE would give with the present thicknesses. The supports' give does not enter it."""
    plate = plate_model(result)
    mesh = plate.held.mesh
    if min(mesh.size_mm.real, mesh.size_mm.imag) < 2 * BLOCK_MM:
        raise InputError(Text("The plate is too small to be calibrated with a block of {block:mm}.", block=BLOCK_MM))
    block = grid_over((1 + 1j) * BLOCK_MM * (1 - 1 / _BLOCK_POINTS), _BLOCK_POINTS, _BLOCK_POINTS).ravel()
    loads_n = mesh.sampler(block).T @ np.full(len(block), 1000 * force_kn / len(block))
    readings_mm = mesh.sampler(np.append(plate.supports_mm, -0.5j * BLOCK_MM)) @ plate.give(plate.modes(loads_n))
    return float(readings_mm[-1] - readings_mm[:-1].mean())


def thickness_from_sag(result: Result, sag_mm: float, force_kn: float) -> tuple[float, float]:
    """Of the plate and of the head. One sag cannot tell them apart, so they keep their ratio; it goes as 1/h³."""
    if not all(math.isfinite(each) and each > 0 for each in (sag_mm, force_kn)):
        raise InputError(Text("The sag and the force must both be more than 0."))
    expected_mm, present = expected_sag_mm(result, force_kn), [scalar(h) for h in result.design.plate.thicknesses_mm]
    least_mm = expected_mm * (max(present) / _THICKEST_MM) ** 3
    most_mm = expected_mm * (min(present) / _THINNEST_MM) ** 3
    if not least_mm <= sag_mm <= most_mm:
        message = Text(
            "No thickness from {thinnest:mm} to {thickest:mm} gives a sag of {sag:mm} under {force:kn}. The present ones give {expected:mm}.",
            thinnest=_THINNEST_MM,
            thickest=_THICKEST_MM,
            sag=sag_mm,
            force=force_kn,
            expected=expected_mm,
        )
        raise InputError(message)
    plate_mm, head_mm = (round(each * (expected_mm / sag_mm) ** (1 / 3), 1) for each in present)
    return plate_mm, head_mm


def calibrated_values(result: Result, sag_mm: float, force_kn: float) -> dict[str, Any]:
    """The changes, for ``Design.with_values``, that set both thicknesses and mark them as calibrated."""
    both = thickness_from_sag(result, sag_mm, force_kn)
    return {"plate.thickness_mm": both[0], "plate.head_thickness_mm": both[1], "plate.calibration": (both,)}
