"""Each check changes its verdict just at its limit, and its message has the right numbers."""

import math

import numpy as np
import pytest

from mechanics import DesignError
from tests.cli.printed import numbers, shown
from tests.studies import plain_cam, plain_four_bar
from tests.studies.plain_cam import ANGLE_DEG, REACH_MM, STRETCH_MM
from tests.support import run

CAM = plain_cam.solve()
PRESSURE_ANGLE_DEG = CAM.pressure_deg.max()
TRANSMISSION_DEG = plain_four_bar.least_transmission_deg(plain_four_bar.PRESET)
TOGGLE_DEG = math.degrees(math.asin(5 / 200))
ASPERITY_MPA = plain_cam.asperity_pressure(CAM.stress.max())
LIFE_H = 0.1 / CAM.pin_wear_mm_h
RIGID = {"drive.stiffness_knm_per_rad": 1e9, "drive.inertia_kg_m2": 0.01}  # as the plain formulas take the shaft to be


def cam(changes=None):
    return run("cam", plain_cam.CHANGES | (changes or {}))


def levers(error_mm):
    return {"errors_left.lever_mm": error_mm, "errors_right.lever_mm": error_mm}


def angle_of_peak(values):
    return ANGLE_DEG[np.argmax(values)]


@pytest.mark.parametrize(("check_id", "key", "edge", "statuses", "changes"), [
    ("pressure_angle", "limits.pressure_angle_warn_deg", PRESSURE_ANGLE_DEG, "warn pass", {}),
    ("pressure_angle", "limits.pressure_angle_fail_deg", PRESSURE_ANGLE_DEG, "fail pass", {}),
    ("toggle", "limits.toggle_deg", TOGGLE_DEG, "fail pass", {"errors_left.pivot_x_mm": 5}),
    ("toggle", "limits.toggle_deg", TOGGLE_DEG, "fail pass", {"errors_right.pivot_x_mm": 5}),
    ("toggle", "limits.toggle_deg", TOGGLE_DEG, "fail pass", {"errors_right.pivot_x_mm": -5}),
    ("skew_at_cut", "limits.skew_at_cut_mm", plain_cam.give_skew_mm(-20), "fail pass", {"job.offset_mm": 20}),
    ("skew_at_cut", "limits.skew_at_cut_mm", 0.3, "fail pass", {"errors_right.shim_mm": 0.3}),
    ("cutting_force", "limits.force_change_percent", 10 / REACH_MM, "warn pass", levers(-0.1)),
    ("cutting_force", "limits.force_change_percent", 10 / STRETCH_MM, "warn pass", levers(0.1)),
    ("cutting_force", "limits.force_change_percent", 70 / REACH_MM, "fail pass", levers(-0.7)),
    ("cutting_force", "errors_left.shim_mm", STRETCH_MM, "warn fail", {}),
    ("collision", "limits.clearance_mm", 30, "pass warn", {}),
    ("collision", "pins.diameter_mm", 120, "warn fail", {}),
    ("contact_loss", "cam.spring_preload_n", CAM.spring_needed.max(), "fail warn", {}),
    ("contact_loss", "cam.spring_preload_n", 1.1 * CAM.spring_needed.max(), "warn pass", {}),
    ("contact_loss", "limits.spring_reserve_percent", 100 * (200 / CAM.spring_needed.max() - 1), "pass warn", {"cam.spring_preload_n": 200}),
    ("contact_stress", "cam_material.contact_limit_mpa", CAM.stress.max(), "fail pass", {}),
    ("contact_stress", "roller_material.contact_limit_mpa", CAM.stress.max(), "fail pass", {}),
    ("pin_pressure", "bush_material.bearing_limit_mpa", CAM.pin_pressure.max(), "fail pass", {}),
    ("pin_pv", "bush_material.pv_limit_mpa_m_s", CAM.pv.max(), "warn pass", {}),
    ("pin_pv", "bush_material.pv_limit_mpa_m_s", CAM.pv.mean(), "fail warn", {}),
    ("life", "limits.life_h", LIFE_H, "pass fail", {}),
    ("life", "condition.service_hours", LIFE_H, "pass fail", {}),
    ("life", "limits.wear_mm", 6120 * CAM.pin_wear_mm_h, "fail pass", {}),
    ("wear_range", "cam_material.hardness_hb", ASPERITY_MPA / 9.80665, "warn pass", {}),
    ("wear_range", "roller_material.hardness_hb", ASPERITY_MPA / 9.80665, "warn pass", {}),
    ("wear_range", "cam_material.fatigue_stress_mpa", 3 * 0.05 * ASPERITY_MPA, "warn pass", {}),
    ("wear_range", "roller_material.fatigue_stress_mpa", 3 * 0.05 * ASPERITY_MPA, "warn pass", {}),
    # The real pressure goes as Δ^0.4, and must be twice the mean pressure.
    ("wear_range", "wear.roughness", 1e-3 * (CAM.stress.max() * math.pi / 2 / ASPERITY_MPA) ** 2.5, "warn pass", {}),
])  # fmt: skip
def test_a_cam_check_flips_at_its_limit(check_id, key, edge, statuses, changes):
    found = [cam(RIGID | changes | {key: edge * share}).check(check_id).status for share in (0.999, 1.001)]
    assert found == statuses.split()


# Without mass or friction, each of the four straight toggles carries a quarter of the cut at the top.
STATIC_CRANK = {"machine.plate_mass_kg": 0, "friction.guide": 0, "friction.pin": 0} | {
    f"crank.{bar}_mass_kg": 0 for bar in ("coupler", "rocker", "link")
}


@pytest.mark.parametrize(
    ("check_id", "key", "edge", "statuses"),
    [
        ("transmission_angle", "limits.transmission_angle_warn_deg", TRANSMISSION_DEG, "pass warn"),
        ("transmission_angle", "limits.transmission_angle_fail_deg", TRANSMISSION_DEG, "pass fail"),
        ("contact_stress", "bush_material.bearing_limit_mpa", 723_200 / 4 / (70 * 140), "fail pass"),
        ("collision", "limits.clearance_mm", 160 - 70, "pass warn"),
        ("skew_at_cut", "errors_left.link_mm", 0.05, "pass fail"),
    ],
)
def test_a_crank_check_flips_at_its_limit(check_id, key, edge, statuses):
    found = [run("crank", STATIC_CRANK | {key: edge * share}).check(check_id).status for share in (0.999, 1.001)]
    assert found == statuses.split()


def test_undercut_begins_where_the_roller_is_as_round_as_its_path():
    path_radius = 1 / CAM.curvature.max()  # base radius plus roller radius stays 290 mm, so the path stays the same
    sound, cut = (
        cam({"cam.roller_radius_mm": roller, "cam.base_radius_mm": 290 - roller}).check("undercut")
        for roller in (0.989 * path_radius, 0.991 * path_radius)
    )
    assert (sound.status, cut.status) == ("pass", "fail")
    first, last = ANGLE_DEG[(CAM.curvature * path_radius > 0.99 / 0.991) & (ANGLE_DEG < 90)][[0, -1]]
    stretches = [first, last, 180 - last, 180 - first]
    assert numbers(cut.fact) == shown(*stretches, *(180 + angle for angle in stretches), path_radius)
    assert [cut.gauge.value, cut.gauge.limit] == shown(0.991 * path_radius, 0.99 * path_radius)


def test_the_numbers_and_angles_of_the_cam_presss_messages():
    result = cam(RIGID)
    expected = {
        "pressure_angle": (PRESSURE_ANGLE_DEG, angle_of_peak(CAM.pressure_deg), 30, 45),
        "undercut": (1 / CAM.curvature.max() - 60, angle_of_peak(CAM.curvature)),
        "contact_loss": (CAM.contact.min(), angle_of_peak(-CAM.contact)),
        "contact_stress": (CAM.stress.max(), angle_of_peak(CAM.stress), 1500),
        "pin_pressure": (CAM.pin_pressure.max(), angle_of_peak(CAM.pin_pressure), 50),
        "pin_pv": (CAM.pv.max(), angle_of_peak(CAM.pv), CAM.pv.mean(), 2.6),
    }
    for check_id, (value, angle, *others) in expected.items():
        found_value, found_angle, *found_others = numbers(result.check(check_id).message)
        assert [found_value, *found_others] == shown(value, *others), check_id
        # The turn's two sheets are alike, and a symmetric peak stands on both rise and return.
        assert found_angle % 180 in ((angle, 180 - angle) if check_id in ("pressure_angle", "undercut") else (angle,))
        assert result.check(check_id).step == 2 * found_angle
    assert numbers(result.check("life").message) == [round(LIFE_H, -2), 6120]


@pytest.mark.parametrize(("offset", "side"), [(90, "right"), (-90, "left")])
def test_the_side_under_the_job_is_named(offset, side):
    result, loaded = cam({"job.offset_mm": offset}), plain_cam.solve(offset=90)
    for check_id, values in (("pin_pressure", loaded.pin_pressure), ("pin_pv", loaded.pv)):
        message = result.check(check_id).message
        assert (f"on the {side}" in message, numbers(message)[:1]) == (True, shown(values.max()))
    skew, message = plain_cam.give_skew_mm(offset), result.check("skew_at_cut").message
    within = math.floor(10 * 90 * 0.05 / abs(skew)) / 10
    shim = round(abs(skew), 2)
    assert message.startswith(f"At the cut the {side} is ")
    assert f"front {side} by {shim} mm, back {side} by {shim} mm" in message
    assert numbers(message) == shown(abs(skew), 0.05, within, shim, shim)


def test_a_skew_from_an_old_shim_asks_to_take_it_out():
    assert cam({"errors_right.shim_mm": 0.3}).check("skew_at_cut").message == (
        "At the cut the left is 0.3 mm lower than the right (limit 0.05 mm). "
        "Take 0.3 mm of old shim out from under the right side. Set the die again, 0.15 mm nearer to the plate."
    )


def test_the_toggles_angle_and_side():
    open_toggle, over_centre = (cam({"errors_left.pivot_x_mm": x}).check("toggle").message for x in (5, -5))
    assert open_toggle.startswith(f"At the top a toggle stays {TOGGLE_DEG:.2f}° open (limit 1°).")
    assert over_centre.startswith(f"A toggle goes {TOGGLE_DEG:.3f}° over centre at 90° on the left (limit 1°).")


@pytest.mark.parametrize(
    ("error", "words", "force_kn"), [(-0.2, "short of", 723.2 * (1 - 0.2 / REACH_MM)), (0.2, "beyond", 723.2 + 300)]
)
def test_the_force_that_a_wrong_height_gives(error, words, force_kn):
    message = cam(levers(error)).check("cutting_force").message
    assert (words in message, numbers(message)) == (True, shown(0.2, force_kn, 0.2))


@pytest.mark.parametrize(("lever_error", "share_on_low_lobe"), [(0, 0.75), (0.3, 0.25)])
def test_of_two_unlike_sheets_the_worse_one_is_reported(lever_error, share_on_low_lobe):
    """The levers lean 4 mm, and 6 mm on the low lobe. The right side carries three quarters of the job."""
    leaning = {"errors_left.pivot_x_mm": 4, "errors_right.pivot_x_mm": 4, "condition.lobe_height_mm": -2}
    message = cam(leaning | levers(lever_error) | {"job.offset_mm": 225}).check("cutting_force").fact
    loss = (share_on_low_lobe * 6**2 + (1 - share_on_low_lobe) * 4**2) / 400 - lever_error
    assert numbers(message) == shown(abs(loss), 723.2 * (1 - loss / (REACH_MM if loss > 0 else STRETCH_MM)))


def test_the_hardest_working_pin_is_named():
    assert run("cam").check("pin_pressure").message.startswith("Lower pin")  # it carries the lever too
    assert run("crank").check("pin_pv").message.startswith("Knee pin")  # rocker and link both turn on it


def test_where_the_transmission_angle_is_least():
    """Where the crank points at the pivot, which is this far before or after it is stretched in line at 180°."""
    ground = math.hypot(450, 10.084)
    apart = math.degrees(plain_four_bar.angle_between(ground, 56.569 + 424.502, 160))
    message = run("crank").check("transmission_angle").message
    assert numbers(message)[1] == pytest.approx(180 + (apart if "on the left" in message else -apart), abs=0.25)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_roller_that_lifts_off_on_one_side_only(side):
    """5 mm over centre, the cut pulls the slider out with 723.2 kN / 4 · 5 / 200, more than the spring's 3 kN."""
    check = cam({f"errors_{side}.pivot_x_mm": -5}).check("contact_loss")
    first, last = numbers(check.message)[:2]
    assert (check.status, 75 < first < 90 < last < 105) == ("fail", True)


def test_the_transmission_message_and_the_toggles_cure():
    angle, _, warn, fail = numbers(run("crank").check("transmission_angle").message)
    assert [angle, warn, fail] == shown(TRANSMISSION_DEG, 40, 30)
    closing = run("crank", {"crank.coupler_mm": 418, "crank.arm_angle_deg": 139}).check("toggle").cure.changes
    assert [closing["crank.coupler_mm"], closing["crank.arm_angle_deg"]] == shown(424.502, 138.59)
    assert run("crank", {"errors_left.coupler_mm": -6}).check("toggle").cure.changes == {"errors_left.coupler_mm": 0}


@pytest.mark.parametrize(("check_id", "changes", "key", "least", "step"), [
    ("contact_loss", RIGID | {"cam.spring_preload_n": 100}, "cam.spring_preload_n", 1.2 * CAM.spring_needed.max(), 10),
    ("pin_pressure", {"bush_material.bearing_limit_mpa": 25}, "pins.diameter_mm", 60 * CAM.pin_pressure.max() / 25 / 0.95, 5),
    ("pin_pv", {"bush_material.pv_limit_mpa_m_s": 1.2}, "pins.length_mm", 100 * CAM.pv.max() / 1.2 / 0.95, 10),
    ("life", {"limits.life_h": 18000}, "pins.length_mm", 100 * 18000 / LIFE_H * math.exp(0.05), 10),
])  # fmt: skip
def test_a_cure_asks_for_the_first_shop_size_that_leaves_the_margin(check_id, changes, key, least, step):
    assert cam(changes).check(check_id).cure.changes[key] == step * math.ceil(least / step)


def test_the_base_radius_that_is_advised_is_just_enough():
    radius = cam({"limits.pressure_angle_warn_deg": 20}).check("pressure_angle").cure.changes["cam.base_radius_mm"]
    assert (
        plain_cam.solve(base=radius).pressure_deg.max()
        <= 0.95 * 20
        < plain_cam.solve(base=radius - 10).pressure_deg.max()
    )


def test_the_stretch_in_which_a_roller_lifts_off():
    first, last = ANGLE_DEG[(CAM.spring_needed > 100) & (ANGLE_DEG < 90)][[0, -1]]
    message = str(cam({"cam.spring_preload_n": 100}).check("contact_loss").fact)
    assert numbers(message)[:2] == [first, last]
    assert "self-lock" not in message


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"cam_material.hardness_hb": 50}, "exceeds the hardness"),
        ({"wear.roughness": 1e-5}, "more than half of the contact"),
        ({"cam_material.fatigue_stress_mpa": 100}, "less than one pass"),
    ],
)
def test_why_the_wear_formula_is_out_of_range(changes, cause):
    assert cause in str(cam(changes).check("wear_range").fact)


def test_an_unbounded_law_fails_every_check_on_loads():
    failed = {check.id for check in cam({"cam.law": "half-ellipse"}).checks if check.status == "fail"}
    assert failed == {"undercut", "contact_loss", "contact_stress", "pin_pressure", "pin_pv", "life", "wear_range"} | {
        "pin_strength",
        "shaft_strength",
        "roller_bearing",
        "guide_load",
        "lever_pull",
        "vibration",
    }


ONE_WARNING = {"limits.pressure_angle_warn_deg": 20}


@pytest.mark.parametrize(
    ("changes", "status", "verdict"),
    [
        ({}, "pass", "All checks pass"),
        (ONE_WARNING, "warn", "Warnings: 1"),
        ({"limits.wear_mm": 0.01}, "fail", "Failed: 1"),
        (ONE_WARNING | {"limits.wear_mm": 0.01, "cam.spring_preload_n": 0}, "fail", "Failed: 3, Warnings: 1"),
    ],
)
def test_the_verdict_counts_failures_and_warnings(changes, status, verdict):
    result = cam(changes)
    assert (result.status, str(result.verdict)) == (status, verdict)


@pytest.mark.parametrize(
    ("preset", "key", "works", "refused", "words"),
    [
        ("cam", "job.offset_mm", -449.9, -450.1, "outside the plate's supports"),
        ("crank", "job.offset_mm", 449.9, 450.1, "outside the plate's supports"),
        ("cam", "machine.stiffness_kn_per_mm", 2000 / 79.4, 2000 / 79.6, "never clears the board"),
        ("crank-published", "crank.link_mm", 69.3, 69.2, "link is too short"),  # 80 sin 60° is 69.28
    ],
)
def test_where_a_press_stops_being_buildable(preset, key, works, refused, words):
    job = {"job.force_kn": 2000, "friction.guide": 0, "friction.pin": 0}
    assert run(preset, job | {key: works}).figures["stroke_mm"] > 0
    with pytest.raises(DesignError, match=words) as caught:
        run(preset, job | {key: refused})
    nearest_end = min(caught.value.blaming([key]).cures[key], key=lambda end: abs(end - works))
    assert run(preset, job | {key: nearest_end}).figures["stroke_mm"] > 0
    assert nearest_end == pytest.approx((works + refused) / 2, rel=6e-3)
