"""What the optimiser aims at and what it keeps, on problems whose answer is known."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq

from diecut_gui.cli import optimize
from mechanics import analyze, load_design
from mechanics.studies.search.goals import GOALS, default_ranges
from mechanics.studies.search.optimise import _trade_offs, optimise
from mechanics.studies.search.optimum import Optimum
from mechanics.studies.variation import Range, around
from tests.cli.printed import numbers, output, report, shown, table
from tests.studies import plain_four_bar as plain
from tests.studies.plain_cam import CHANGES, LAWS, SETTINGS, solve

pytestmark = pytest.mark.usefixtures("small_search")
CAM = solve()
SHORTER_LINK_IS_BETTER = plain.as_changes(
    plain.closed_press(300, -95, 160, 108, plain.swing_for_stroke_deg(160, 108, 80))
)
RESERVE = 0.95  # a proposal keeps a twentieth of each limit in hand
STIFF = CHANGES | {"drive.stiffness_knm_per_rad": 1e6}  # so that the rigid hand calculation holds


def best(preset, changes, goal, *moving, **options):
    return optimise(load_design(preset, changes), [goal], [Range(*moving)], **options).proposals[0]


def test_the_spring_is_eased_until_it_has_a_fifth_in_hand():
    spring = 1.2 * CAM.spring_needed.max()
    found = best("cam", STIFF, "torque", "cam.spring_preload_n", 0, 6000, released=["pressure_angle", "proportions"])
    assert found.design.cam.spring_preload_n == pytest.approx(spring, rel=1e-2)
    assert found.figures["peak_torque_nm"] == pytest.approx(solve(spring=spring).torque_nm.max(), rel=1e-3)


def test_the_speed_rises_until_a_pin_nearly_overheats():
    speed = brentq(lambda speed: solve(speed=speed).pv.max() - RESERVE * 2.6, 7000, 20000)
    others = ["pressure_angle", "proportions", "lever_pull", "guide_load"]
    found = best("cam", STIFF, "speed", "machine.sheets_per_hour", 1000, 20000, released=others)
    assert found.design.machine.sheets_per_hour == pytest.approx(speed, rel=1e-3)


def test_the_transmission_angle_holds_the_pivot_back():
    def press(pivot):
        return plain.closed_press(300, pivot, 80, 80, 60)

    pivot = brentq(lambda pivot: plain.least_transmission_deg(press(pivot)) - 1.05 * 54, -50, 93)
    found = best(
        "crank-published", {"limits.transmission_angle_warn_deg": 54}, "skew", "crank.pivot_height_mm", -50, 93
    )
    assert (found.design.crank.pivot_height_mm, found.figures["max_skew_mm"]) == pytest.approx(
        (pivot, plain.largest_skew(press(pivot))), rel=2e-3
    )


def test_the_link_leans_sixty_degrees_at_most_unless_released():
    held, free = (
        best("crank-published", SHORTER_LINK_IS_BETTER, "skew", "crank.link_mm", 100, 110, released=released)
        for released in (["pin_pv"], ["pin_pv", "link_angle"])
    )
    # At 60° the toggle's triangle, with a rocker of 160 mm and a stroke of 80 mm, gives l² + 80 l = 19200.
    assert (held.design.crank.link_mm, free.design.crank.link_mm) == pytest.approx(
        (math.sqrt(20800) - 40, 100), abs=0.02
    )


def test_less_skew_is_not_bought_with_a_new_warning():
    changes = SHORTER_LINK_IS_BETTER | {"limits.clearance_mm": 44}
    found = best("crank-published", changes, "skew", "crank.link_mm", 100, 110, released=["pin_pv"])
    assert found.design.crank.link_mm == pytest.approx(60 + 1.05 * 44, abs=0.02)


def test_a_warning_that_cannot_be_mended_does_not_get_worse():
    """A shorter link has less skew, but heats its pins more."""
    found = best("crank-published", SHORTER_LINK_IS_BETTER, "skew", "crank.link_mm", 100, 110)
    assert found.design.crank.link_mm == pytest.approx(108, abs=0.02)


def test_default_ranges_hold_the_present_value():
    def ranges(preset, changes, goal):
        return {each.key: (each.low, each.high) for each in default_ranges(load_design(preset, changes), [goal])}

    assert ranges("crank", {"crank.link_mm": 200}, "skew") == {
        "crank.rocker_mm": (80, 320),
        "crank.link_mm": (100, 400),
        "crank.pivot_height_mm": (-450, 450),
    }
    cam = ranges("cam", {"cam.width_mm": 120, "machine.sheets_per_hour": 500}, "speed")
    assert (cam["cam.width_mm"], cam["machine.sheets_per_hour"]) == ((30, 120), (500, 20000))


@pytest.mark.parametrize(("key", "value", "expected"), [
    ("cam.base_radius_mm", 250, (150, 400)), ("plate.front_left_mm", 0.1, (-0.2, 0.2)),
])  # fmt: skip
def test_a_first_range_is_about_the_value_unless_that_can_change_sign(key, value, expected):
    offered = around(load_design("cam", {key: value}), key)
    assert (offered.low, offered.high) == expected


def test_a_front_is_sampled_evenly_whatever_the_goals_units():
    """Along its first half only the one goal changes, by 1, and along its second only the other, by 1000."""
    along = np.linspace(0, 2, 201)
    costs = np.column_stack((np.minimum(along, 1), 1000 * np.minimum(2 - along, 1)))
    search = SimpleNamespace(run=lambda *_: None, front=along, front_costs=costs)
    assert _trade_offs(search, 3, lambda share: None) == pytest.approx(np.linspace(0, 2, 25), abs=0.011)


def cam_of_width(width_mm):
    return analyze(load_design("cam", {"cam.width_mm": width_mm}))


@pytest.mark.parametrize(("width_mm", "side"), [(60.005, "lower"), (60.2, None), (60.8, None), (60.995, "upper")])
def test_in_a_narrow_range_only_the_very_end_is_on_the_bound(width_mm, side):
    optimum = Optimum(cam_of_width(60), (GOALS["stress"],), [], [], [Range("cam.width_mm", 60, 61)])
    assert optimum.on_bounds(cam_of_width(width_mm)).get("cam.width_mm") == side


@pytest.mark.parametrize(("goal", "width_mm", "is_worse"), [
    ("stress", 50, True), ("stress", 70, False), ("stress", 59.99999, False), ("speed", 50, False),
])  # fmt: skip
def test_a_proposal_is_called_worse_only_where_its_goal_shows_it(goal, width_mm, is_worse):
    result_sheet = Optimum(cam_of_width(60), (GOALS[goal],), [], []).tables(cam_of_width(width_mm))[0]
    assert ("worse than the present" in str(result_sheet.note)) == is_worse


WIDER = ["optimize", "cam", *SETTINGS, "--goal", "stress", "--vary", "cam.width_mm=30:90"]
EASED_MPA = CAM.stress.max() * math.sqrt(60 / 90)


def test_the_printed_proposal_stands_beside_the_present_press(cli):
    rows = table(output(cli, *WIDER))
    eased, present = numbers(rows["Contact stress"])
    assert (eased, [present]) == (pytest.approx(EASED_MPA, rel=0.01), shown(CAM.stress.max()))
    assert numbers(rows["Cam and levers: Contact width"]) == shown(90, 60)
    assert rows["Cam and levers: Contact width"][2] == "on its upper bound"
    assert rows["Cam and levers: Slider mass"][2] == "follows the size"
    assert numbers(rows["Peak contact stress"][2]) == pytest.approx([eased - present], abs=0.11)
    assert "Stroke" not in rows


def test_the_law_changes_only_when_it_is_let(cli, tmp_path):
    fixed = report(cli, *WIDER, "-o", tmp_path / "best.toml")
    wider_kg = 7.85e-6 * math.pi * 60**2 * 30
    assert fixed["changes"] == pytest.approx({"cam.width_mm": 90, "cam.slider_mass_kg": 12 + wider_kg}, abs=1e-3)
    assert (fixed["front"], fixed["on_bounds"]) == ([], {"cam.width_mm": "upper"})
    assert fixed["following_masses"] == ["cam.slider_mass_kg"]
    assert fixed["exceptions"] == {"pressure_angle": "short_of_reserve"}  # 29.3° of 30°, whatever the width
    stresses = [each["figures"]["max_contact_stress_mpa"] for each in (fixed, fixed["present"])]
    assert stresses == pytest.approx([EASED_MPA, CAM.stress.max()], rel=0.01)  # the wider roller is heavier
    saved = load_design(tmp_path / "best.toml")
    assert {key: saved.value(key) for key in fixed["changes"]} == fixed["changes"]
    gentlest = min(LAWS, key=lambda law: solve(law).stress.max())
    assert report(cli, *WIDER, "--vary", "cam.law")["changes"]["cam.law"] == gentlest


def test_a_blocked_search_fails_until_the_check_is_released(cli):
    blocked = [*WIDER, "--set", "limits.pressure_angle_warn_deg=20"]
    status, out, err = cli(*blocked)
    assert (status, out, "(pressure_angle)" in err) == (1, "", True)
    assert report(cli, *blocked, "--release", "pressure_angle")["figures"]["max_contact_stress_mpa"] == pytest.approx(
        EASED_MPA, rel=0.01
    )


def test_a_trade_off_its_seed_and_the_row_that_is_picked(cli, tmp_path, monkeypatch):
    seeds, optima = [], []

    def search_once(*arguments, seed, **options):
        """A front takes seconds to find, so the second command shows the first one's."""
        seeds.append(seed)
        if not optima:
            optima.append(optimise(*arguments, seed=seed, **options))
        return optima[0]

    monkeypatch.setattr(optimize.optimise, "optimise", search_once)
    words = ["optimize", "cam", *SETTINGS, "--goal", "speed", "--goal", "life"]
    words += ["--vary", "machine.sheets_per_hour=4000:8000"]
    found = report(cli, *words)
    speeds = [each["changes"].get("machine.sheets_per_hour", 7000) for each in found["front"]]
    assert [each["figures"]["life_h"] for each in found["front"]] == pytest.approx(
        [0.1 / solve(speed=speed).pin_wear_mm_h for speed in speeds], rel=1e-3
    )
    assert len(speeds) > 10 and speeds == sorted(set(speeds), reverse=True)
    assert [speeds[0], speeds[-1]] == pytest.approx([8000, 4000], rel=0.01)
    assert found["figures"] == found["front"][(len(speeds) - 1) // 2]["figures"]

    rows = table(output(cli, *words, "--seed", 1, "--pick", 3, "-o", tmp_path / "third.toml"))
    speed = load_design(tmp_path / "third.toml").machine.sheets_per_hour
    assert numbers(rows["3 *"]) == pytest.approx([speed, 0.1 / solve(speed=speed).pin_wear_mm_h], rel=5e-3)
    assert (speed, seeds) == (speeds[2], [0, 1])
