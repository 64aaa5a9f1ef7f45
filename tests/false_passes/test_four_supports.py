"""Presses that once passed although their plate could not stand or their parts could not fit."""

import pytest

from mechanics import analyze, load_design
from tests.false_passes import judge

# fmt: off
IN_A_CORNER = {
    "die.rows": 1, "die.columns": 2, "die.right_mm": 260, "die.back_mm": 230, "errors_right.shim_mm": 0.16,
    "condition.die_setting_mm": -0.127, "plate.back_left_mm": 0.23, "plate.back_right_mm": 0.23,
}
# fmt: on
LONG_PINS = {"pins.length_mm": 490, "pins.diameter_mm": 170, "plate.support_depth_mm": 300}


@pytest.mark.parametrize(("preset", "changes", "objection", "check_id"), [
    ("example-job", IN_A_CORNER, "support lifts", "support_lift"),
    ("example-job", IN_A_CORNER, "skew to the right", "skew_at_cut"),
    ("example-job", IN_A_CORNER, "skew to the back", "skew_front_back"),
    ("crank", {"plate.width_mm": 400}, "supports beside the plate", "plate_fits"),
    ("crank", {"plate.depth_mm": 500}, "supports behind the plate", "plate_fits"),
    ("crank", LONG_PINS, "front and rear pins collide", "plate_fits"),
    ("cam", {"cam.width_mm": 130, "plate.support_depth_mm": 120}, "front and rear cams collide", "plate_fits"),
    ("cam", {"job.force_kn": 5, "job.offset_back_mm": 290}, "job beyond the supports", "skew_front_back"),
    ("cam", {"job.offset_back_mm": 200, "limits.pin_bending_mpa": 130}, "pin bending", "pin_strength"),
])  # fmt: skip
def test_the_judge_objects_and_the_verdict_fails(preset, changes, objection, check_id):
    design = load_design(preset, changes)
    assert objection in judge.objections(design.mechanism, design.values())
    assert analyze(design).check(check_id).status == "fail"
