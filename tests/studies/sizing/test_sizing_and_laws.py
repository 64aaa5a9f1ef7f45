"""Sizing and the ranking of laws, and their commands, against the cam press worked out by hand."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from mechanics.studies.sizing.highest import highest_speed
from mechanics.studies.sizing.sizes import part_sizes
from tests.cli.printed import numbers, output, report, shown, table
from tests.studies import plain_cam
from tests.studies.plain_cam import CHANGES, SETTINGS, solve
from tests.support import run

CAM = solve()
# The board takes half its force times its thickness from each sheet; the frame gives its share back.
MEAN_POWER_KW = 723.2 * 0.0005 / 2 * 7000 / 3600
PV_SPEED = brentq(lambda speed: solve(speed=speed).pv.max() - 2.6, 7000, 20000)
PV_FORCE_KN = brentq(lambda force: solve(force=1000 * force).pv.max() - 2.6, 700, 2000)
# The hand calculation knows nothing of a twisting shaft, of guides, or of the pull on the levers.
PLAIN = CHANGES | {
    "machine.shaft_diameter_mm": 400,
    "drive.stiffness_knm_per_rad": 5e5,
    "drive.damping_ratio": 0.15,
    "limits.lever_pull_percent": 500,
    "limits.guide_rating_kn": 5000,
}
PLAIN_SETTINGS = [f"--set={key}={value}" for key, value in PLAIN.items()]
LABELS = {
    "spring_preload_n": ("Least spring preload", "N"),
    "base_radius_mm": ("Least base radius", "mm"),
    "flywheel_kg_m2": ("Flywheel, present spring", "kg·m²"),
    "flywheel_for_least_spring_kg_m2": ("Flywheel, least spring", "kg·m²"),
    "starting_torque_nm": ("Torque to start", "N·m"),
    "inching_torque_nm": ("Torque to inch", "N·m"),
    "motor_power_kw": ("Motor power", "kW"),
    "standard_motor_kw": ("Standard motor", "kW"),
    "motor_without_clutch_kw": ("Motor without a clutch", "kW"),
    "sheets_per_hour": ("Highest speed", "/h"),
    "highest_force_kn": ("Highest force", "kN"),
}


TWIST_N = 4  # what even so stiff a shaft may add to the spring that is needed


def close_to(expected):
    slack = {"spring_preload_n": TWIST_N, "flywheel_for_least_spring_kg_m2": 1.5}
    return {key: pytest.approx(value, abs=slack.get(key, 2e-3 * value)) for key, value in expected.items()}


def swing_j(cam):
    return np.ptp(np.cumsum(cam.torque_nm - cam.torque_nm.mean())) * math.radians(0.5)


def sizes_by_hand(motors_kw, margin=20, angle=30, fluctuation=5, efficiency=85):
    spring = CAM.spring_needed.max() * (1 + margin / 100)
    return {
        "spring_preload_n": spring,
        "base_radius_mm": brentq(lambda base: solve(base=base).pressure_deg.max() - angle, 50, 1000),
        "flywheel_kg_m2": swing_j(CAM) / (fluctuation / 100 * CAM.omega**2),
        "flywheel_for_least_spring_kg_m2": swing_j(solve(spring=spring)) / (fluctuation / 100 * CAM.omega**2),
        "starting_torque_nm": solve(speed=0, force=0).torque_nm.max(),
        "inching_torque_nm": solve(speed=0).torque_nm.max(),
        "motor_power_kw": MEAN_POWER_KW / (efficiency / 100),
        "standard_motor_kw": motors_kw[0],
        "motor_without_clutch_kw": motors_kw[1],
        "sheets_per_hour": PV_SPEED,
        "highest_force_kn": PV_FORCE_KN,
    }


@pytest.mark.parametrize(
    ("words", "settings", "motors_kw"),
    [
        ("", {}, (0.55, 18.5)),  # 0.48 kW with its reserve, and 18.1 kW to inch
        (
            "--spring-margin-percent 60 --pressure-angle-deg 22 --fluctuation-percent 8 --efficiency-percent 70",
            {"margin": 60, "angle": 22, "fluctuation": 8, "efficiency": 70},
            (0.75, 22),  # 0.58 kW, and 21.9 kW
        ),
    ],
)
def test_each_size_follows_its_setting(cli, words, settings, motors_kw):
    expected = sizes_by_hand(motors_kw, **settings)
    found = report(cli, "size", "cam", *PLAIN_SETTINGS, *words.split())
    assert found.pop("clutch_needed")["value"] is True
    assert {key: each["value"] for key, each in found.items()} == close_to(expected)
    assert found["sheets_per_hour"]["limited_by"] == found["highest_force_kn"]["limited_by"] == ["pin_pv"]
    assert found["spring_preload_n"]["value"] >= expected["spring_preload_n"]
    assert found["base_radius_mm"]["value"] >= expected["base_radius_mm"]
    assert found["sheets_per_hour"]["value"] <= PV_SPEED
    remarks = [found[key]["remark"] for key in ("spring_preload_n", "base_radius_mm", "flywheel_kg_m2")]
    assert numbers(remarks) == shown(
        settings.get("margin", 20), settings.get("angle", 30), settings.get("fluctuation", 5), swing_j(CAM)
    )
    rated_nm = 10 * motors_kw[0] * settings.get("efficiency", 85) / CAM.omega
    assert numbers(found["standard_motor_kw"]["remark"]) == pytest.approx(
        [15, rated_nm, expected["flywheel_kg_m2"] * CAM.omega / rated_nm], rel=0.05
    )


def test_the_printed_sizes(cli):
    rows = table(output(cli, "size", "cam", *PLAIN_SETTINGS))
    values, units = zip(*(rows[label][0].split() for label, _ in LABELS.values()), strict=True)
    assert [float(value) for value in values] == list(close_to(sizes_by_hand((0.55, 18.5))).values())
    assert (list(units), rows["Clutch needed"][0]) == ([unit for _, unit in LABELS.values()], "yes")


def sizes(changes, **settings):
    return {each.key: each for each in part_sizes(run("cam", PLAIN | changes), settings)}


def fastest(changes):
    return highest_speed(run("cam", PLAIN | changes))


def test_a_plate_that_pulls_on_its_levers_limits_the_speed():
    speed = 7000 * math.sqrt(1.5 * 335 * 9.80665 / -CAM.inertia.min())
    found = fastest({"limits.lever_pull_percent": 50})
    assert (found.value, found.limited_by) == (pytest.approx(speed, rel=1e-3), ("lever_pull",))


def test_a_spring_that_gains_force_needs_less_preload():
    needed = (1.2 * CAM.spring_needed - 0.5 * (CAM.radius - 290)).max()
    found = sizes({"cam.spring_rate_n_per_mm": 0.5})["spring_preload_n"]
    assert found.changes == {"cam.spring_preload_n": pytest.approx(needed, abs=TWIST_N)}


def test_a_weak_spring_limits_the_speed():
    speed = brentq(lambda speed: solve(speed=speed).spring_needed.max() * 1.1 - 500, 1000, 20000)
    found = fastest({"cam.spring_preload_n": 500})
    assert found.value == pytest.approx(speed, rel=1e-3)
    assert found.limited_by and set(found.limited_by) <= {"contact_loss", "vibration"}


def test_a_speed_that_rests_on_estimated_wear_says_so():
    speed = brentq(lambda speed: 0.1 / solve(speed=speed).pin_wear_mm_h - 30000, 1000, 20000)
    for factor, estimate in ((0, True), (1, False)):
        found = fastest({"limits.life_h": 30000, "calibration.pin_factor": factor})
        assert (found.value, found.limited_by) == (pytest.approx(speed, rel=1e-3), ("life",))
        assert ("(estimate)" in str(found.remark)) == estimate


@pytest.mark.parametrize(("angle", "lift", "words"), [(5, 300, "No base radius"), (80, 160, "Any base radius")])
def test_a_base_radius_outside_its_range_is_no_figure(angle, lift, words):
    found = sizes({"cam.lift_mm": lift, "cam.lever_length_mm": 400}, pressure_angle_deg=angle)["base_radius_mm"]
    assert (found.value, str(found.remark).startswith(words)) == (None, True)


def test_a_crank_press_has_no_spring_to_size(cli):
    found = report(cli, "size", "crank", "--set", "friction.guide=0", "--set", "friction.pin=0")
    assert set(LABELS) - set(found) == {"spring_preload_n", "base_radius_mm", "flywheel_for_least_spring_kg_m2"}
    assert found["motor_power_kw"]["value"] == pytest.approx(MEAN_POWER_KW / 0.85, rel=5e-3)


def test_sizing_says_when_it_is_rough_or_leaves_errors_out(cli):
    plain, rough, shimmed = (
        " ".join(output(cli, "size", *words).split())
        for words in (["cam"], ["cam-published"], ["cam", "--set", "errors_left.shim_mm=1"])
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
    assert rows["cubic"]["remarks"] == {
        "cam_wear_um": "estimate",
        "life_h": "estimate",
        "elastic_least_contact_n": "assumed shaft",
        "elastic_largest_torque_nm": "assumed shaft",
    }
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
    if measure == "life_h":  # shown to three digits, and lives that read the same share a rank
        costs = [float(f"{cost:.3g}") for cost in costs]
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
    assert printed[-1] == "Fails: Pressure angle, Roller contact, Vibration"
