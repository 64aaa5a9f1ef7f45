"""An old press looks worn."""

import pytest

from mechanics.studies.ageing.years import AGE
from tests.support import near_colour, pixels


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_age_shows_in_the_drawing(open_window, preset):
    window = open_window(preset, forces=False)
    assert near_colour(pixels(window.workbench.drawing)[100:], "#b93a00").sum() == 0
    window.document.set_value(AGE, 10000)
    assert near_colour(pixels(window.workbench.drawing)[100:], "#b93a00", 90).sum() > 100
