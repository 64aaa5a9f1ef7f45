"""The checks of the plate and its supports on both sides of each threshold, alone and in a batch, and their cures."""

import numpy as np
import pytest

from mechanics import load_design
from mechanics.studies.batch import evaluate
from tests.reference.models import reference_press
from tests.support import run

CLOSE = {"plate.support_depth_mm": 150, "limits.clearance_mm": 10}
# One support that is e high moves k e/16 from the other diagonal's two, which bear F/4 each.
LIFTING_MM = 4 * 723.2 / 1500


@pytest.mark.parametrize(("preset", "check_id", "key", "statuses", "more"), [
    ("cam", "plate_fits", "plate.width_mm", {899: "fail", 900: "pass"}, {}),
    ("crank", "plate_fits", "plate.width_mm", {899: "fail", 900: "pass"}, {}),
    ("crank", "plate_fits", "plate.support_depth_mm", {760: "pass", 761: "fail"}, {}),
    ("crank", "plate_fits", "pins.length_mm", {140: "pass", 141: "warn", 150: "warn", 151: "fail"}, CLOSE),
    ("cam", "plate_fits", "cam.width_mm", {140: "pass", 141: "warn", 150: "warn", 151: "fail"}, CLOSE),
    ("cam", "support_lift", "job.offset_mm", {-361: "warn", -359: "pass", 359: "pass", 361: "warn"}, {}),
    ("crank", "support_lift", "job.offset_back_mm", {-281: "fail", -279: "warn", 223: "pass", 225: "warn"}, {}),
    ("cam", "support_lift", "plate.back_left_mm",
        {share * LIFTING_MM: status for share, status in [(0.79, "pass"), (-0.81, "warn"), (0.99, "warn"), (1.01, "fail")]}, {}),
    ("crank", "plate_rocks", "plate.front_right_mm", {-0.101: "warn", -0.1: "pass", 0.1: "pass", 0.101: "warn"}, {}),
    ("cam", "plate_rocks", "limits.skew_at_cut_mm", {0.149: "warn", 0.15: "pass"}, {"plate.back_right_mm": 0.3}),
])  # fmt: skip
def test_each_threshold_alone_and_in_a_batch(preset, check_id, key, statuses, more):
    assert {value: run(preset, more | {key: value}).check(check_id).status for value in statuses} == statuses
    batch = evaluate(load_design(preset, more), {key: np.array(list(statuses))}, checked=True, rigid=True)
    assert list(batch.margins[check_id] >= 0) == [status == "pass" for status in statuses.values()]


def test_corners_that_lie_in_a_plane_are_not_checked_for_rocking():
    checks = run("cam", {"plate.back_left_mm": 0.3, "plate.back_right_mm": 0.3}).checks
    assert "plate_rocks" not in [check.id for check in checks]


def cured(preset, changes, check_id):
    check = run(preset, changes).check(check_id)
    assert check.status != "pass"
    after = run(preset, changes | dict(check.cure.changes))
    assert check_id not in [each.id for each in after.checks if each.status != "pass"]
    return after.design, set(check.cure.changes)


@pytest.mark.parametrize(("preset", "changes", "key"), [
    ("crank", {"plate.width_mm": 400}, "plate.width_mm"),
    ("cam", {"plate.depth_mm": 500, "plate.support_depth_mm": 560}, "plate.depth_mm"),
    ("cam", {"plate.support_depth_mm": 90}, "plate.support_depth_mm"),
    ("cam", {"plate.support_depth_mm": 90, "plate.depth_mm": 100}, "plate.depth_mm"),
])  # fmt: skip
def test_the_cure_gives_a_plate_that_covers_its_supports_with_room_between_them(preset, changes, key):
    design, changed = cured(preset, changes, "plate_fits")
    assert key in changed
    assert design.pins.length_mm + design.limits.clearance_mm <= design.plate.support_depth_mm <= design.plate.depth_mm
    assert design.plate.width_mm == 0 or design.plate.width_mm >= 900


@pytest.mark.parametrize(("check_id", "changes"), [
    ("support_lift", {"job.force_kn": 100, "plate.front_left_mm": -0.3}),
    ("support_lift", {"job.force_kn": 100, "job.offset_mm": 200, "job.offset_back_mm": -170}),
    ("plate_rocks", {"plate.front_right_mm": 0.1, "plate.back_left_mm": 0.1}),
])  # fmt: skip
def test_after_the_cure_every_support_bears_and_the_plate_does_not_rock(check_id, changes):
    design, _ = cured("cam", changes, check_id)
    forces_n = reference_press("cam", design.values()).loaded.forces[..., 180]
    assert forces_n.min() >= 0.2 * forces_n.mean()
    assert abs(np.dot(design.plate.corner_errors_mm, [1, -1, -1, 1])) / 2 <= 0.05
