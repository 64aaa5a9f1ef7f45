"""Sizing and the ranking of laws, and their commands, against the cam press worked out by hand."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from mechanics.studies.sizing import size
from tests.cli.printed import numbers, output, report, shown, table
from tests.studies import plain_cam
from tests.studies.plain_cam import CHANGES, SETTINGS, solve
from tests.support import run

CAM = solve()
# The board takes half its force times its thickness from each sheet; the frame gives its share back.
MEAN_POWER_KW = 723.2 * 0.0005 / 2 * 7000 / 3600
SWING_J = np.ptp(np.cumsum(CAM.torque_nm - CAM.torque_nm.mean())) * math.radians(0.5)
PV_SPEED = brentq(lambda speed: solve(speed=speed).pv.max() - 2.6, 7000, 20000)


def sizes_by_hand(margin=20, angle=30, fluctuation=5, efficiency=85):
    return {
        "spring_preload_n": CAM.spring_needed.max() * (1 + margin / 100),
        "base_radius_mm": brentq(lambda base: solve(base=base).pressure_deg.max() - angle, 50, 1000),
        "motor_power_kw": MEAN_POWER_KW / (efficiency / 100),
        "flywheel_kg_m2": SWING_J / (fluctuation / 100 * CAM.omega**2),
        "sheets_per_hour": PV_SPEED,
    }


@pytest.mark.parametrize(
    ("words", "settings"),
    [
        ([], {}),
        (
            [
                "--spring-margin-percent",
                "60",
                "--pressure-angle-deg",
                "22",
                "--fluctuation-percent",
                "8",
                "--efficiency-percent",
                "70",
            ],
            {"margin": 60, "angle": 22, "fluctuation": 8, "efficiency": 70},
        ),
    ],
)
def test_each_size_follows_its_setting(cli, words, settings):
    expected = sizes_by_hand(**settings)
    found = report(cli, "size", "cam", *SETTINGS, *words)
    assert {key: each["value"] for key, each in found.items()} == pytest.approx(expected, rel=2e-3)
    assert found["sheets_per_hour"]["limited_by"] == ["pin_pv"]
    assert found["spring_preload_n"]["value"] >= expected["spring_preload_n"]
    assert found["base_radius_mm"]["value"] >= expected["base_radius_mm"]
    assert found["sheets_per_hour"]["value"] <= PV_SPEED

    rows = table(output(cli, "size", "cam", *SETTINGS, *words))
    labels = ["Least spring preload", "Least base radius", "Motor power", "Flywheel inertia", "Highest speed"]
    values, units = zip(*(rows[label][0].split() for label in labels), strict=True)
    assert [float(value) for value in values] == pytest.approx(list(expected.values()), rel=2e-3)
    assert units == ("N", "mm", "kW", "kg·m²", "/h")
    assert numbers([rows[label][1] for label in labels]) == shown(
        settings.get("margin", 20), settings.get("angle", 30), settings.get("fluctuation", 5), SWING_J
    )


def sizes(changes, **settings):
    return {each.key: each for each in size(run("cam", CHANGES | changes), settings)}


def test_a_spring_that_gains_force_needs_less_preload():
    needed = (1.2 * CAM.spring_needed - 0.5 * (CAM.radius - 290)).max()
    found = sizes({"cam.spring_rate_n_per_mm": 0.5})["spring_preload_n"]
    assert found.changes == {"cam.spring_preload_n": pytest.approx(needed, rel=1e-3)}


def test_a_weak_spring_limits_the_speed():
    speed = brentq(lambda speed: solve(speed=speed).spring_needed.max() - 500, 1000, 20000)
    found = sizes({"cam.spring_preload_n": 500})["sheets_per_hour"]
    assert (found.value, found.limited_by) == (pytest.approx(speed, rel=1e-3), ("contact_loss",))


def test_a_speed_that_rests_on_estimated_wear_says_so():
    speed = brentq(lambda speed: 0.1 / solve(speed=speed).pin_wear_mm_h - 30000, 1000, 20000)
    for factor, estimate in ((0, True), (1, False)):
        found = sizes({"limits.life_h": 30000, "calibration.pin_factor": factor})["sheets_per_hour"]
        assert (found.value, found.limited_by) == (pytest.approx(speed, rel=1e-3), ("life",))
        assert ("(estimate)" in str(found.remark)) == estimate


@pytest.mark.parametrize(("angle", "lift", "words"), [(5, 300, "No base radius"), (80, 160, "Any base radius")])
def test_a_base_radius_outside_its_range_is_no_figure(angle, lift, words):
    found = sizes({"cam.lift_mm": lift, "cam.lever_length_mm": 400}, pressure_angle_deg=angle)["base_radius_mm"]
    assert (found.value, str(found.remark).startswith(words)) == (None, True)


def test_a_crank_press_has_no_spring_to_size(cli):
    found = report(cli, "size", "crank", "--set", "friction.guide=0", "--set", "friction.pin=0")
    assert list(found) == ["motor_power_kw", "flywheel_kg_m2", "sheets_per_hour"]
    assert found["motor_power_kw"]["value"] == pytest.approx(MEAN_POWER_KW / 0.85, rel=5e-3)


def test_sizing_says_when_it_is_rough_or_leaves_errors_out(cli):
    plain, rough, shimmed = (
        output(cli, "size", *words) for words in (["cam"], ["cam-published"], ["cam", "--set", "errors_left.shim_mm=1"])
    )
    assert [("not valid" in out, "as drawn" in out) for out in (plain, rough, shimmed)] == [
        (False, False),
        (True, False),
        (False, True),
    ]


ARCHARD = [*SETTINGS, "--set", "wear.model=archard"]


def figures_by_hand(law, force):
    cam = solve(law, force=force)
    return {
        "max_inertia_force_n": np.abs(cam.inertia).max(),
        "max_contact_force_n": cam.contact.max(),
        "max_contact_stress_mpa": cam.stress.max(),
        "least_preload_n": cam.spring_needed.max(),
        "cam_wear_um": 6120e3 * cam.cam_wear_mm_h,
        "life_h": min(0.1 / max(cam.pin_wear_mm_h, cam.cam_wear_mm_h), 100_000),
    }


@pytest.mark.parametrize(("words", "force"), [([], 723_200), (["--idle"], 0)])
def test_each_laws_figures(cli, words, force):
    other_cam = ["--set", "cam.return_law=cubic", "--set", "cam.profile=ellipse"]
    rows = {row["law"]: row for row in report(cli, "laws", *ARCHARD, *other_cam, *words)["laws"]}
    for law in plain_cam.LAWS:
        expected = figures_by_hand(law, force)
        assert {key: rows[law]["figures"][key] for key in expected} == pytest.approx(expected, rel=1e-3), law
    assert (rows["cycloidal"]["status"], rows["half-ellipse"]["status"]) == ("pass", "fail")
    assert set(rows["half-ellipse"]["ranks"].values()) == {None}
    assert rows["cubic"]["remarks"] == {"cam_wear_um": "estimate", "life_h": "estimate"}
    assert (rows["cubic"]["assumed"], rows["stoddart"]["assumed"]) == (False, True)
    assert rows["cubic"]["coefficients"] == {"velocity": 1.5, "acceleration": 6, "jerk": 12, "starts_with_jolt": True}


@pytest.mark.parametrize(
    ("words", "measure", "sign"),
    [
        ([], "max_contact_force_n", 1),
        (["--by", "least_preload_n"], "least_preload_n", 1),
        (["--by", "life_h"], "life_h", -1),
    ],
)
def test_the_best_law_comes_first_and_near_ties_share_a_rank(cli, words, measure, sign):
    *rows, last = report(cli, "laws", *words)["laws"]
    costs = [sign * row["figures"][measure] for row in rows]
    assert (costs, last["law"]) == (sorted(costs), "half-ellipse")
    assert [row["ranks"][measure] for row in rows] == [
        1 + sum(cost - other > abs(cost) / 1000 for other in costs) for cost in costs
    ]


def test_the_printed_ranking(cli):
    ranking, peaks = output(cli, "laws", "cam", *ARCHARD, "--by", "max_inertia_force_n").split("Peaks for a unit")
    rows = table(ranking)
    cubic = dict(zip(rows["Motion law"], rows["Cubic"], strict=True))
    headings = ["Inertia", "Contact force", "Stress", "Spring needed", "Cam wear (estimate)", "Life (estimate)"]
    expected = figures_by_hand("cubic", 723_200)
    assert [numbers(cubic[heading])[0] for heading in headings] == pytest.approx(list(expected.values()), rel=5e-3)
    inertias, ranks = zip(*(numbers(cells[0]) for cells in list(rows.values())[1:11]), strict=True)
    assert (list(inertias), ranks[0], ranks[-1]) == (sorted(inertias), 1, 10)
    assert numbers(rows["Spread"][0]) == [round(100 * (inertias[-1] / inertias[0] - 1))]
    assert numbers(table(peaks)["cycloidal"][0]) == shown(2, 2 * math.pi, 4 * math.pi**2)
    assert table(peaks)["cubic"][0] == "velocity 1.5, acceleration 6, jerk 12 (∞ beside a dwell)"


def test_the_force_papers_column_is_its_printed_peak(cli):
    rows = {row["law"]: row["force_paper_n"] for row in report(cli, "laws", "cam-published")["laws"]}
    assert (rows["cycloidal"], rows["harmonic"]) == pytest.approx((2293.87, 6587.19), rel=5e-3)
    printed = table(output(cli, "laws", "cam-published"))["Cycloidal (sine)"]
    assert numbers(printed[-2]) == pytest.approx([2293.87], rel=5e-3)
    assert printed[-1] == "Fails: Pressure angle, Roller contact"
