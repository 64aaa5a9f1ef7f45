"""What a sweep or the optimiser may do to a cam press."""

from collections.abc import Collection

import numpy as np

from mechanics.base.arrays import Number
from mechanics.design import Design


def holding_stroke(design: Design, stroke_mm: float, varied: Collection[str]) -> dict[str, Number]:
    """lift² = stroke · (2 · lever − stroke). The lift follows, or the lever if the lift is varied."""
    cam = design.cam
    if cam.profile == "measured":
        return {key: design.value(key) for key in ("cam.base_radius_mm", "cam.lift_mm", "cam.lever_length_mm")}
    if "cam.lift_mm" in varied:
        return {
            "cam.lever_length_mm": np.where(
                cam.lift_mm > stroke_mm, (cam.lift_mm**2 / stroke_mm + stroke_mm) / 2, np.nan
            )
        }
    return {
        "cam.lift_mm": np.sqrt(
            stroke_mm * np.where(cam.lever_length_mm > stroke_mm, 2 * cam.lever_length_mm - stroke_mm, np.nan)
        )
    }
