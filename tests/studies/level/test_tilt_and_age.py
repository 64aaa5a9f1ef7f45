"""The tilt budget, ageing and calibration, and their commands, against the cam press worked out by hand."""

import math

import numpy as np
import pytest

from mechanics import InputError, load_design
from mechanics.studies.ageing.calibration import calibrate
from mechanics.studies.ageing.years import ageing
from mechanics.studies.level.tilt_budget import tilt_budget
from tests.cli.printed import numbers, output, report, shown, table
from tests.reference.models import reference_press
from tests.studies import plain_cam, plain_four_bar
from tests.studies.plain_cam import CHANGES, REACH_MM, SETTINGS, give_skew_mm
from tests.support import run

CAM = plain_cam.solve()
TILTED = ["tilt", "cam", "--set", "job.offset_mm=90", "--set", "errors_right.shim_mm=0.05"]
GIVE = give_skew_mm(90)
# The shim lifts the job by 0.6 of itself, and the frame turns that into more force, which is off centre too.
SHIM = 0.05 + GIVE * 0.03 / plain_cam.STRETCH_MM
TOTAL = GIVE + SHIM


def test_the_json_of_the_tilt_budget(cli):
    found = report(cli, *TILTED)
    causes = [("off_centre", 0, GIVE), ("errors_right.shim_mm", 0.05, SHIM)]
    assert [*found["causes"], found["total"]] == [
        pytest.approx({"cause": key, "at_contact_mm": contact, "at_cut_mm": cut, "front_back_mm": 0}, abs=1e-9)
        for key, contact, cut in [*causes, ("geometry", 0, 0), ("total", 0.05, TOTAL)]
    ]
    assert found["shim_under_left_mm"] == pytest.approx(TOTAL, abs=1e-9)
    assert found["left_over_mm"] == pytest.approx(-TOTAL - 0.15, abs=1e-9)
    assert found["changes"] == {"plate.front_right_mm": 0.15, "plate.back_right_mm": 0.15}
    assert found["shims_mm"] == {"front_right": 0.15, "back_right": 0.15}


def test_the_printed_tilt_budget(cli):
    out = output(cli, *TILTED)
    rows = table(out)
    assert rows["Cause"] == ["Right − left at first contact", "Right − left at the cut", "Back − front at the cut"]
    assert numbers(rows["Off-centre job"] + rows["Total"]) == shown(0, GIVE, 0, 0.05, TOTAL, 0)
    assert f"front right by {-TOTAL:.2f} mm, back right by {-TOTAL:.2f} mm" in out
    assert "No shim is needed" in output(cli, "tilt", "cam")


def test_what_two_errors_do_only_together():
    """Each leans the left lever, by 3 mm and by 1 mm, and the height lost goes as the square of the lean."""
    design = load_design("cam", {"errors_left.pivot_x_mm": 3, "errors_left.roller_diameter_mm": -2})
    causes = {cause.key: cause.at_cut_mm for cause in tilt_budget(design).causes if cause.at_cut_mm}
    assert list(causes) == ["errors_left.pivot_x_mm", "together", "errors_left.roller_diameter_mm"]
    assert list(causes.values()) == pytest.approx([9 / 400, (16 - 9 - 1) / 400, 1 / 400], rel=1e-3)


def test_no_shim_levels_both_sheets_of_a_low_lobe():
    budget = tilt_budget(load_design("cam", {"condition.lobe_height_mm": -2}))
    drop = 200 - math.sqrt(200**2 - 2**2)
    assert (abs(budget.total.at_cut_mm), budget.shim_mm, budget.left_over_mm) == pytest.approx((drop, 0, drop))
    assert (numbers(budget.advice), str(budget.advice).startswith("No shim would help")) == (shown(drop), True)


def test_runout_is_budgeted_in_its_own_direction():
    budget = tilt_budget(load_design("cam", {"condition.runout_mm": 0.1, "condition.runout_angle_deg": 60}))
    lean = math.sqrt(200**2 - (200 - REACH_MM) ** 2)
    angle, pressure = (
        math.radians(np.interp(450 - lean, CAM.radius[:181], values[:181]))
        for values in (plain_cam.ANGLE_DEG, CAM.pressure_deg)
    )
    shift = 0.1 * math.cos(angle - math.radians(60) - pressure) / math.cos(pressure)
    assert (budget.causes[0].key, abs(budget.causes[0].at_contact_mm)) == (
        "condition.runout_mm",
        pytest.approx(2 * shift * lean / (200 - REACH_MM), rel=5e-3),
    )


def test_the_crank_meets_the_board_askew_by_its_geometry():
    left, right = plain_four_bar.heights(plain_four_bar.PRESET, steps=72000)
    middle = (left + right) / 2
    at_contact = (right - left)[np.argmax(middle >= middle.max() - REACH_MM)]
    geometry = tilt_budget(load_design("crank")).causes[0]
    assert (geometry.key, geometry.at_contact_mm) == ("geometry", pytest.approx(at_contact, abs=2e-4))


# Without slip only the pins wear. Each side sinks by the wear of its two pins; the job stands 18 mm to the right.
AGEING = ["--set", "wear.slip=0", "--set", "job.offset_mm=18", *SETTINGS]
LEFT_MM_H, RIGHT_MM_H = (2 * plain_cam.solve(offset=offset).pin_wear_mm_h for offset in (-18, 18))
LOSS_MM_H = 0.48 * LEFT_MM_H + 0.52 * RIGHT_MM_H
SKEW_MM_H = LEFT_MM_H - RIGHT_MM_H - give_skew_mm(18) * LOSS_MM_H / REACH_MM
LIMITS_H = {
    "wear": 0.1 / (RIGHT_MM_H / 2),
    "cutting_force": 0.1 * REACH_MM / LOSS_MM_H,
    "skew_at_cut": (-0.05 - give_skew_mm(18)) / SKEW_MM_H,
}


def aged(hours):
    return {
        "top_loss_mm": LOSS_MM_H * hours,
        "cutting_force_kn": 723.2 * (1 - LOSS_MM_H * hours / REACH_MM),
        "skew_at_cut_mm": give_skew_mm(18) + SKEW_MM_H * hours,
        "max_skew_mm": (RIGHT_MM_H - LEFT_MM_H) * hours * 200 / 120,  # at the bottom, where the lever leans most
        "skew_front_back_mm": 0 * hours,
    }


def test_the_json_of_ageing(cli):
    found = report(cli, "age", "cam", *AGEING)
    assert (found["calibrated"], found["limit_reached_h"].pop("toggle")) == (False, None)
    assert found["limit_reached_h"].pop("skew_front_back") is None
    assert found["limit_reached_h"] == pytest.approx(LIMITS_H, rel=2e-3)
    hours = np.array(found["hours"])
    assert (hours[0], hours[-1]) == pytest.approx((0, 1.2 * LIMITS_H["wear"]), rel=1e-3)
    for key, values in aged(hours).items():
        assert found[key] == pytest.approx(values, rel=5e-3, abs=1e-9), key


def test_the_printed_ageing(cli):
    limits, years = output(cli, "age", "cam", *AGEING).split("Over the years (estimate)")
    rows = table(limits)
    for label, key in (("Die setting", "cutting_force"), ("Skew, left to right", "skew_at_cut")):
        assert numbers(rows[label]) == pytest.approx([LIMITS_H[key], LIMITS_H[key] / 2040], rel=0.02)
    assert (list(rows)[1], rows["Toggle"]) == ("Die setting", ["more than 100000 h"])
    assert table(years)["Age"] == [
        "Stroke lost at the top",
        "Cutting force reached",
        "Skew at the cut, left to right",
        "Largest skew, unloaded",
        "Skew at the cut, front to back",
    ]
    hours, *last = numbers(years.strip().splitlines()[-1])
    assert last == pytest.approx(list(aged(hours).values()), rel=2e-3, abs=2e-4)


def test_a_job_at_the_back_wears_the_back_levers_down_until_the_skew_reaches_its_limit():
    changes = {"job.offset_back_mm": 14}
    study = ageing(load_design("cam", changes))

    def skew_mm(hours):
        values = load_design("cam", changes | {"condition.service_hours": hours}).values()
        return reference_press("cam", values).loaded.skew_front_back_mm[180]

    curve = study.figures["skew_front_back_mm"]
    assert (curve[0], curve[20]) == pytest.approx((-4 * 723.2 * 14 / (1500 * 560), skew_mm(study.hours[20])), rel=1e-3)
    assert skew_mm(study.limits["skew_front_back"][1]) == pytest.approx(-0.05, rel=1e-3)
    assert study.as_json()["limit_reached_h"]["skew_at_cut"] is None


def test_setting_the_die_again_cures_the_lost_force(cli):
    """The check warns once a tenth of the reach is lost, and that is what the die must come nearer."""
    cure = report(cli, "age", "cam", *AGEING)["die_setting"]
    assert (cure["at_h"], cure["force_before_kn"]) == pytest.approx((LIMITS_H["cutting_force"], 0.9 * 723.2), rel=2e-3)
    assert cure["changes"] == {"condition.die_setting_mm": cure["nearer_mm"]}
    assert (cure["nearer_mm"], cure["force_after_kn"]) == (round(0.1 * REACH_MM, 3), pytest.approx(723.2, rel=0.03))
    again = CHANGES | {"wear.slip": 0, "job.offset_mm": 18} | cure["changes"]
    assert [
        run("cam", again | {"condition.service_hours": hours}).check("cutting_force").status
        for hours in (cure["at_h"], 0.99 * cure["next_h"], 1.01 * cure["next_h"])
    ] == ["pass", "pass", "warn"]


def test_the_crank_preset_is_told_to_set_its_die_again(cli):
    out = " ".join(output(cli, "age", "crank").split())
    assert "At the age of 5710 h" in out
    assert "Set the die again, 0.098 mm nearer to the plate." in out
    assert "all checks then pass" in out


def test_a_die_that_was_set_again_is_followed_from_then_on():
    study = ageing(load_design("crank", {"condition.service_hours": 5710, "condition.die_setting_mm": 0.098}))
    assert (study.hours[0], study.limits["cutting_force"][1] > 9000) == (5710, True)
    assert study.die_setting.nearer_mm == round(0.1 * REACH_MM, 3)


def test_an_overdue_die_is_set_for_the_present_age_and_worn_parts_are_not_hidden():
    cure = ageing(load_design("crank", {"condition.service_hours": 7000, "limits.wear_mm": 0.05})).die_setting
    assert (cure.at_h, cure.nearer_mm) == (7000, pytest.approx(0.1 * REACH_MM * 7000 / 5710, abs=1e-3))
    assert ("do not pass then: Life" in str(cure.advice), "upkeep" in str(cure.advice)) == (True, False)


def test_a_press_that_hardly_wears_keeps_its_die_setting():
    assert ageing(load_design("crank", {"pins.archard_mm3_per_nm": 1e-11})).die_setting is None


def test_a_limit_that_the_new_press_breaks_is_reached_at_once_and_the_curves_reach_the_age():
    design = load_design("crank", {"job.offset_mm": 60, "condition.service_hours": 30000, "calibration.pin_factor": 1})
    found = ageing(design).as_json()
    assert (found["limit_reached_h"]["skew_at_cut"], found["hours"][-1], found["calibrated"]) == (0, 30000, True)


@pytest.mark.parametrize("duration", [("--hours", 1500), ("--sheets", 1500 * 7000)])
@pytest.mark.parametrize(
    ("part", "rate_mm_h", "scaled", "kept", "label"),
    [
        ("pin", CAM.pin_wear_mm_h, "pin_factor", "contact_factor", "Pin"),
        ("cam", CAM.cam_wear_mm_h, "contact_factor", "pin_factor", "Cam"),
        ("roller", CAM.roller_wear_mm_h, "contact_factor", "pin_factor", "Roller"),
    ],
)
def test_calibration_replaces_one_factor_by_measured_over_predicted(
    cli, tmp_path, duration, part, rate_mm_h, scaled, kept, label
):
    earlier = ["--set=wear.model=archard", "--set=calibration.contact_model=archard"]
    earlier += [f"--set=calibration.{factor}=7" for factor in (scaled, kept)]
    target = tmp_path / "press.toml"
    out = output(
        cli, "calibrate", "cam", *SETTINGS, *earlier, "--part", part, "--depth-mm", 0.03, *duration, "-o", target
    )
    factors = vars(load_design(target).calibration)
    assert (factors[scaled], factors[kept]) == pytest.approx((0.03 / (1500 * rate_mm_h), 7), rel=1e-3)
    assert table(out)[f"{label} wear at the required life"] == ["122.4 µm (calibrated)"]


@pytest.mark.parametrize(
    ("part", "duration", "words"),
    [("cam", {"hours": 1}, "no part"), ("pin", {}, "either"), ("pin", {"hours": 1, "sheets": 1}, "either")],
)
def test_a_calibration_that_makes_no_sense_is_refused(part, duration, words):
    with pytest.raises(InputError, match=words):
        calibrate(load_design("crank"), part, 0.05, **duration)


def test_wear_has_its_own_row_in_the_budget():
    design = load_design("cam", CHANGES | {"wear.slip": 0, "job.offset_mm": 18, "condition.service_hours": 5000})
    causes = {cause.key: cause for cause in tilt_budget(design).causes}
    assert (str(causes["wear"].label), causes["wear"].at_cut_mm) == (
        "Wear (estimate)",
        pytest.approx(5000 * SKEW_MM_H, rel=2e-3),
    )


def test_setting_the_die_for_wear_leaves_the_wear_that_was_done():
    worn = {"condition.service_hours": 6000}
    lost_mm = run("crank", worn).figures["top_loss_mm"]
    reset = run("crank", worn | {"condition.die_setting_mm": lost_mm})
    assert reset.figures["top_loss_mm"] == pytest.approx(0, abs=1e-6)
    assert reset.figures["cutting_force_kn"] == pytest.approx(723.2, abs=0.01)
