"""What a sweep or the optimiser may do to a cam press."""

from collections.abc import Collection

import numpy as np

from mechanics.base.arrays import Number
from mechanics.design import Design
from mechanics.presses.cam.motion import motion_of
from mechanics.presses.search_space import SearchSpace


def holding_stroke(design: Design, stroke_mm: float, varied: Collection[str]) -> dict[str, Number]:
    """lift² = stroke · (2 · lever − stroke). The lift follows, or the lever if the lift is varied."""
    cam = design.cam
    if not motion_of(cam).scales:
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


_BOUNDS = {
    "cam.spring_preload_n": (0, 30000),
    "cam.base_radius_mm": (94, 350),
    "cam.lever_length_mm": (150, 500),
    "cam.roller_radius_mm": (40, 100),
    "cam.width_mm": (30, 100),
}
SEARCH = SearchSpace(
    holding_stroke=holding_stroke,
    bounds=lambda design: _BOUNDS,
    first_goal="life",
    first_sweep=("cam.base_radius_mm", "cam.lever_length_mm", "max_contact_stress_mpa"),
)
