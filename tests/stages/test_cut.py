"""The cut's figures between the steps, on curves that can be worked out by hand."""

import numpy as np
import pytest

from mechanics import load_design
from mechanics.stages.cut import Cut


def test_the_skew_under_load_counts_the_place_where_the_force_passes_half():
    design = load_design("crank").with_values({"job.offset_mm": 0})
    reach_mm = design.job.board_thickness_mm + design.job.force_kn / design.machine.stiffness_kn_per_mm
    below_top_mm = reach_mm * np.array([[2, 0.75, 0.25, 0, 2]])  # half of the force comes midway from step 1 to 2
    skews_mm = np.array([[[0, 0.4, 0.2, 0, 0]], [[0, -0.9, -0.1, 0, 0]]])
    found = Cut(design, below_top_mm, skews_mm, span_mm=600.0, sheets_per_turn=1).skew_under_load_mm
    assert found[:, 0] == pytest.approx(np.array([[0, 0.3, 0.2, 0, 0], [0, 0.5, 0.1, 0, 0]]))
