"""The whole rim of the cam shows the worse of the two rollers that pass over it."""

import numpy as np
import pytest

from tests.drawing.picture import Picture
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")


@pytest.mark.parametrize("offset_mm", [-300, 300], ids=["job on the left", "job on the right"])
def test_each_point_of_the_rim_has_the_colour_of_its_highest_stress(offset_mm):
    """A point that is under the right roller now is under the left one half a turn later."""
    result = run("cam", {"job.offset_mm": offset_mm, "condition.runout_mm": 0.2, "condition.runout_angle_deg": 90})
    left, right = (result.channels[f"contact_stress_{side}_mpa"] for side in ("left", "right"))
    picture = Picture(result, 0, colouring="stress", forces=False)
    swatches = sorted(picture.footer[3:-1], key=lambda swatch: swatch.centre.real)
    key = np.array([list(bytes.fromhex(swatch.fill[1:])) for swatch in swatches])
    for angle_deg in (20, 45, 90, 135, 160, 200, 225, 270, 315, 340):
        step = 2 * angle_deg
        share = max(right[step], left[(step + 360) % 720]) / max(left.max(), right.max())
        place = result.joints()["contact"][1, step] * np.exp(-1j * np.radians(angle_deg))
        colour = picture.colour_at(place * (1 - 10 / abs(place)))
        level = np.abs(key - colour).sum(axis=1).argmin()
        assert (level + 0.5) / len(key) == pytest.approx(share, abs=0.1), angle_deg
