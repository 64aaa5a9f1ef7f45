"""The job's force and offset from every parameter of the die, worked by hand."""

import pytest

from mechanics import load_design
from mechanics.design.placement import PLACEMENT_NAMES

DIE = {
    "cut_mm": 4000, "crease_mm": 3000, "perforation_mm": 1000,
    "cut_n_per_mm": 50, "crease_n_per_mm": 25, "perforation_share": 0.25, "blunt_factor": 1.6, "rubber_percent": 25,
    "cut_x_mm": 10, "cut_y_mm": -20, "crease_x_mm": -40, "crease_y_mm": 60, "perforation_x_mm": 120, "perforation_y_mm": 80,
}  # fmt: skip
# Cutting takes 50 × 1.6 × 1.25 = 100 N/mm. So the cut takes 400 kN, the crease 75 and the perforation 25.
# Their moments are 4000 − 3000 + 3000 = 4000 kN·mm to the right, and −8000 + 4500 + 2000 = −1500 to the back.
CHANGES = {
    "cut_mm": (5000, 600, 5000, -3500),
    "crease_mm": (0, 425, 7000, -6000),
    "perforation_mm": (3000, 550, 10000, 2500),
    "cut_n_per_mm": (100, 925, 11000, -7500),
    "crease_n_per_mm": (50, 575, 1000, 3000),
    "perforation_share": (1, 575, 13000, 4500),
    "blunt_factor": (0.8, 287.5, 500, 1500),
    "rubber_percent": (0, 415, 2600, -300),
    "cut_x_mm": (0, 500, 0, -1500),
    "cut_y_mm": (0, 500, 4000, 6500),
    "crease_x_mm": (0, 500, 7000, -1500),
    "crease_y_mm": (0, 500, 4000, -6000),
    "perforation_x_mm": (0, 500, 1000, -1500),
    "perforation_y_mm": (0, 500, 4000, -3500),
    "source": ("box.cf2", 500, 4000, -1500),
    "balancing_rule": ([(-100, 0, -100, 200)], 520, 2000, 500),  # 20 kN more, at −100 and 100
    **dict.fromkeys(("force_from", "offset_from", "offset_back_from"), ("typed", 500, 4000, -1500)),
    # These act through a layout alone, or on the map alone.
    **dict.fromkeys(PLACEMENT_NAMES, (2, 500, 4000, -1500)),
    **dict.fromkeys(
        ("rule_stiffness_n_per_mm2", "thin_tape_mm", "middle_tape_mm", "thick_tape_mm"), (0.1, 500, 4000, -1500)
    ),
    "layout": ("", 500, 4000, -1500),
}  # the new value, then the force and the two moments


def with_die(preset="cam", **values):
    return load_design(preset, {f"die.{name}": value for name, value in values.items()})


def test_every_parameter_of_the_die_has_a_case_here():
    assert {f"die.{name}" for name in CHANGES} == {key for key in with_die().values() if key.startswith("die.")}


@pytest.mark.parametrize("name", CHANGES)
def test_each_parameter_moves_the_job_as_the_lever_rule_says(name):
    value, force_kn, right_kn_mm, back_kn_mm = CHANGES[name]
    design = with_die(**DIE).with_values({f"die.{name}": value})
    assert design.die.centre_mm == pytest.approx(complex(right_kn_mm, back_kn_mm) / force_kn)
    assert (design.job.force_kn, design.job.offset_mm) == pytest.approx((force_kn, right_kn_mm / force_kn), abs=5e-4)
    assert design.job.offset_back_mm == pytest.approx(back_kn_mm / force_kn, abs=5e-4)


@pytest.mark.parametrize("preset", ["cam", "crank"])
@pytest.mark.parametrize(("kind", "n_per_mm"), [("cut", 70 * 1.15), ("crease", 20), ("perforation", 35 * 1.15)])
def test_any_one_kind_of_rule_sets_the_job_at_the_usual_forces(preset, kind, n_per_mm):
    job = with_die(preset, **{f"{kind}_mm": 1234, f"{kind}_x_mm": -7}).job
    assert (job.force_kn, job.offset_mm) == pytest.approx((1.234 * n_per_mm, -7), abs=1e-4)


def test_a_die_without_rule_leaves_the_job_alone():
    design = with_die(cut_n_per_mm=50, cut_x_mm=30)
    assert (design.job, design.die.centre_mm) == (load_design("cam").job, 0)


def test_a_force_that_is_given_overrides_the_dies():
    job = load_design("cam", {"die.cut_mm": 1000, "die.cut_x_mm": 5, "job.force_kn": 300}).job
    assert (job.force_kn, job.offset_mm) == (300, 5)
