"""The optimiser."""

import json

import numpy as np
import pytest

from mechanics import InputError, analyze, load_design
from mechanics.studies.search.optimise import optimise
from mechanics.studies.variation import Range
from tests.studies.plain_four_bar import least_skew

PIVOT = [Range("crank.pivot_height_mm", -300, 300)]


def test_it_beats_the_published_crank_press(cli, tmp_path):
    assert cli("optimize", "crank-published", "--goal", "skew", "-o", tmp_path / "best.toml")[0] == 0
    best, published = analyze(load_design(tmp_path / "best.toml")), analyze(load_design("crank-published"))
    lengths = (60 + 10, 160)  # from a pin's diameter plus the clearance, to twice the present length
    assert best.figures["max_skew_mm"] == pytest.approx(least_skew((-300, 300), lengths, lengths), abs=0.005)
    assert (best.design.crank.half_span_mm, best.figures["stroke_mm"]) == pytest.approx((300, 80))
    assert best.figures["min_transmission_angle_deg"] >= 40 and best.figures["max_link_angle_deg"] <= 60.000001
    assert best.check("toggle").message == "Both toggles close at the top."
    assert all(best.check(check.id).status == "pass" for check in published.checks if check.status == "pass")


def test_moving_only_the_pivot_and_a_seed_that_repeats():
    first, again = (optimise(load_design("crank-published"), ["skew"], PIVOT, seed=4).proposals[0] for _ in range(2))
    assert first.figures["max_skew_mm"] == pytest.approx(least_skew((-300, 300), (80, 80), (80, 80)), abs=0.001)
    assert first.design == again.design


def test_it_repairs_the_published_cam_press(cli):
    report = json.loads(cli("optimize", "cam-published", "--goal", "life", "--json")[1])
    repaired = analyze(load_design("cam-published", report["changes"]))
    assert repaired.status == "pass"
    assert repaired.figures["stroke_mm"] == pytest.approx(79.9135, abs=1e-4)
    assert all(key.startswith("cam.") for key in report["changes"])
    assert repaired.design.cam.spring_preload_n >= 1.2 * repaired.figures["least_preload_n"]
    assert max(check.utilisation for check in repaired.checks) <= 1 / 1.05
    assert report["exceptions"] == {}


def test_the_blocking_constraint_is_named_and_can_be_released():
    design, ranges = load_design("cam", {"limits.pressure_angle_warn_deg": 20}), [Range("cam.width_mm", 30, 90)]
    blocked = optimise(design, ["stress"], ranges)
    assert (blocked.proposals, [each.id for each in blocked.blocking]) == ([], ["pressure_angle"])
    assert "Pressure angle" in str(blocked.blocked_text)
    freed = optimise(design, ["stress"], ranges, released=["pressure_angle"])
    assert freed.proposals[0].design.cam.width_mm == 90
    assert freed.exceptions(freed.proposals[0]) == {"pressure_angle": "released"}


def test_the_speed_goal_stops_just_short_of_a_check():
    fastest = optimise(load_design("crank"), ["speed"], [Range("machine.sheets_per_hour", 1000, 20000)]).proposals[0]
    speed = fastest.design.machine.sheets_per_hour
    assert fastest.status == "pass"
    assert analyze(fastest.design.with_values({"machine.sheets_per_hour": 1.07 * speed})).status != "pass"


def test_a_front_trades_one_goal_for_the_other():
    front = optimise(load_design("crank"), ["speed", "life"], [Range("machine.sheets_per_hour", 3000, 8000)]).proposals
    speeds, lives = np.array([(each.design.machine.sheets_per_hour, each.figures["life_h"]) for each in front]).T
    assert len(front) > 10
    assert (np.diff(speeds) < 0).all() and (np.diff(lives) > 0).all()
    assert speeds[[0, -1]] == pytest.approx([8000, 3000], rel=0.01)


def test_a_check_that_cannot_be_mended_is_named_and_blocks_when_it_is_held():
    design = load_design("crank-published")
    found = optimise(design, ["skew"], PIVOT)
    (proposal,) = found.proposals
    assert found.exceptions(proposal)["pin_pv"] == "not_mended"
    assert 1 < proposal.check("pin_pv").utilisation <= found.present.check("pin_pv").utilisation
    assert "could not mend" in str(found.tables(proposal)[1].note)
    held = optimise(design, ["skew"], PIVOT, held=["pin_pv"])
    assert (held.proposals, held.blocking[0].id) == ([], "pin_pv")


def test_the_twisting_shaft_limits_the_speed_although_the_screen_is_rigid():
    design = load_design("cam", {"cam.spring_preload_n": 2500})
    others = [check.id for check in analyze(design).checks if check.id not in ("vibration", "contact_loss")]
    (found,) = optimise(design, ["speed"], [Range("machine.sheets_per_hour", 5000, 20000)], released=others).proposals
    assert found.check("vibration").utilisation <= 0.95 + 1e-9
    assert 1.25 * found.figures["least_preload_n"] < 2500, "a rigid shaft would have gone faster"


def test_a_mass_is_not_set_to_unknown_to_escape_its_check():
    found = optimise(load_design("cam"), ["stress"], [Range("cam.slider_mass_kg", 0, 20)], released=["pressure_angle"])
    (proposal,) = found.proposals
    assert proposal.check("slider_mass").status == "pass"
    found = optimise(load_design("crank"), ["torque"], [Range("machine.plate_mass_kg", 0, 400)])
    assert found.proposals[0].design.machine.plate_mass_kg > 0


def test_an_unbounded_law_must_be_free_to_change():
    with pytest.raises(InputError, match="unbounded"):
        optimise(load_design("cam", {"cam.law": "half-ellipse"}), ["life"], [Range("cam.width_mm", 30, 100)])
