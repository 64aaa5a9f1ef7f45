"""Deriving a crank press from what it should do."""

import numpy as np
import pytest

from mechanics import DesignError, load_design
from mechanics.presses.crank import synthesis


@pytest.mark.parametrize("travel", [("--swing-deg", 60), ("--stroke-mm", 80)])
def test_synthesis_gives_the_papers_press(cli, tmp_path, travel):
    target = tmp_path / "press.toml"
    assert cli("synthesize", "--half-span-mm", 300, "--rocker-mm", 80, "--link-mm", 80, *travel, "-o", target)[0] == 0
    crank = load_design(target).crank
    assert (crank.crank_mm, crank.coupler_mm, crank.pivot_height_mm, crank.arm_angle_deg) == pytest.approx(
        (40, 306.41016, 93.20508, 120), abs=1e-5
    )


def test_the_straight_crank_is_a_special_case():
    crank = synthesis.synthesize(load_design("crank-published"), stroke_mm=80, straight=True).crank
    arm = (300 - np.hypot(300 - 80 * np.sin(np.pi / 3), 40)) / 2  # half of what the knee comes nearer to the shaft
    assert (crank.crank_mm, crank.coupler_mm, crank.pivot_height_mm, crank.arm_angle_deg) == pytest.approx(
        (arm, 300 - arm, -80, 180), abs=1e-5
    )


@pytest.mark.parametrize("travel", [{"stroke_mm": 200}, {"swing_deg": 100}, {"stroke_mm": -1}])
def test_an_impossible_synthesis_names_a_range(travel):
    with pytest.raises(DesignError, match="from 1"):
        synthesis.synthesize(load_design("crank-published"), **travel)
