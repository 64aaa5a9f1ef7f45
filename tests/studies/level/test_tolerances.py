"""Every tolerance, and every number of the tolerance study and its command."""

import math

import numpy as np
import pytest

from mechanics import InputError, load_design
from mechanics.studies.level.tolerance import tolerance_study
from tests.cli.printed import numbers, output, report, shown, table
from tests.studies import plain_four_bar
from tests.studies.plain_cam import REACH_MM, STRETCH_MM, give_skew_mm

TRUNCATED = 0.98658  # the deviation of a unit normal that is cut off at ±3


def tolerance_keys(preset):
    return [key for key in load_design(preset).values() if key.startswith("tolerances.")]


def only(preset, **widths):
    return dict.fromkeys(tolerance_keys(preset), 0) | {f"tolerances.{name}": width for name, width in widths.items()}


def drop(lean_mm):
    """What a lever of 200 mm loses in height when it leans."""
    return 200 - math.sqrt(200**2 - lean_mm**2)


def four_bar_effects(name, width):
    """For each side, the most that an end of the band skews the plate."""
    if name == "arm_angle_deg":
        bands = [[{"arm_error_deg": end} for end in (width, -width)]]
    else:
        bands = [[{side: {name: end}} for end in (width, -width)] for side in ("left", "right")]
    skews = [[plain_four_bar.skew_at_top(plain_four_bar.PRESET, steps=360, **end) for end in band] for band in bands]
    return np.abs(skews).max(axis=1)


# A closed toggle hides every sideways error, so the cam's levers lean by 4 mm here.
LEANING = {"errors_left.pivot_x_mm": 4, "errors_right.pivot_x_mm": 4, "condition.runout_angle_deg": 90}
# By tolerance: its width, and the skew that each of its dimensions can cause.
EFFECTS = {
    "cam": {
        "lever_mm": (0.1, [0.1, 0.1]),
        "pivot_y_mm": (0.1, [0.1, 0.1]),
        "clearance_mm": (0.1, [0.05, 0.05]),
        "pivot_x_mm": (1, [drop(5) - drop(4)] * 2),
        "roller_diameter_mm": (1, [drop(4.5) - drop(4)] * 2),
        "lobe_height_mm": (1, [drop(5) - drop(4)]),
        "runout_mm": (1, [drop(5) - drop(3)]),
        "offset_mm": (10, [-give_skew_mm(10) * (1 - drop(4) / REACH_MM)]),
    },
    "crank": {
        "clearance_mm": (0.1, [0.075, 0.075]),  # pivot, knee and upper pin each lose half of it
        "offset_mm": (10, [-give_skew_mm(10)]),
    }
    | {
        name: (2, four_bar_effects(name, 2))
        for name in ("crank_mm", "coupler_mm", "rocker_mm", "link_mm", "arm_angle_deg", "pivot_x_mm", "pivot_y_mm")
    },
}


# On either press: a support moves its side, and its edge, by half of its own height.
SUPPORTS = (0.1, [0.05] * 4)
for effects in EFFECTS.values():
    effects |= {"support_mm": SUPPORTS, "offset_back_mm": (10, [0])}


def front_back_effects(preset, name):
    reached = 1 - drop(4) / REACH_MM if preset == "cam" else 1
    return {"support_mm": SUPPORTS[1], "offset_back_mm": [4 * 723.2 * reached * 10 / (1500 * 560)]}.get(name, [0])


@pytest.mark.parametrize(("preset", "key"), [(preset, key) for preset in EFFECTS for key in tolerance_keys(preset)])
def test_each_tolerance_alone(preset, key):
    name = key.removeprefix("tolerances.")
    width, effects = EFFECTS[preset][name]
    changes = only(preset, **{name: width}) | (LEANING if preset == "cam" else {})
    study = tolerance_study(load_design(preset, changes), 10)
    for found, wanted in ((study, effects), (study.front_back, front_back_effects(preset, name))):
        (contributor,) = found.contributors
        assert contributor.key == key
        assert not any(wanted) or contributor.variance_share == pytest.approx(1)
        assert (contributor.worst_case_mm, found.rss_mm) == pytest.approx((sum(wanted), math.hypot(*wanted)), rel=2e-3)


def test_a_press_is_within_the_limit_only_if_it_is_so_both_ways(cli):
    """Four supports give two skews that are independent, each with the deviation of one support."""
    changes = only("cam", support_mm=0.15) | {"plate.back_left_mm": 0.03, "plate.back_right_mm": 0.03}
    found = report(cli, "tolerance", "cam", "--samples", 1000, *(f"--set={key}={mm}" for key, mm in changes.items()))
    sigma = 0.05 * TRUNCATED
    for direction, centre_mm in ((found, 0), (found["front_back"], 0.03)):
        assert (direction["centre_mm"], direction["worst_case_mm"]) == pytest.approx((centre_mm, centre_mm + 0.3))
        assert (direction["mean_mm"], direction["deviation_mm"]) == pytest.approx((centre_mm, sigma), abs=0.004)
    across, towards, away = (math.erf(mm / sigma / math.sqrt(2)) for mm in (0.05, 0.02, 0.08))
    assert found["share_within_limit"] == pytest.approx(across * (towards + away) / 2, abs=0.04)


def test_clearance_only_grows_from_what_the_design_has():
    """Either side has from 0.02 or 0 mm up to 0.1 mm more, so the skew lies between −0.08 and 0.12 mm."""
    study = tolerance_study(load_design("cam", only("cam", clearance_mm=0.1) | {"errors_left.clearance_mm": 0.02}), 10)
    assert (study.centre_mm, study.worst_case_mm) == pytest.approx((0.02, 0.12))


def test_the_middle_of_the_clearance_costs_cutting_force():
    study = tolerance_study(load_design("cam", only("cam", clearance_mm=0.2) | {"job.offset_mm": 50}), 10)
    assert study.centre_mm == pytest.approx(give_skew_mm(50) * (1 - 0.1 / REACH_MM))


def test_effects_that_grow_together_are_in_the_worst_case():
    """Lobe, pivot and roller together lean the right lever 2 mm more; pivot and roller lean the left 1 mm less."""
    changes = only("cam", lobe_height_mm=1, pivot_x_mm=0.5, roller_diameter_mm=1) | LEANING
    study = tolerance_study(load_design("cam", changes | {"errors_right.pivot_x_mm": 8}), 10)
    assert study.worst_case_mm == pytest.approx(drop(8 + 2) - drop(4 - 1))


def test_the_mean_leaves_the_centre_where_the_effect_is_lopsided():
    """Long levers gain more force than short ones lose, and a job off centre turns force into skew."""
    study = tolerance_study(load_design("cam", only("cam", lever_mm=0.3) | {"job.offset_mm": 300}), 2000)
    mean_excess = 0.1 * TRUNCATED * math.hypot(1 / 6, 5 / 6) / math.sqrt(2 * math.pi)
    gain = mean_excess * (1 / STRETCH_MM - 1 / REACH_MM)
    assert study.mean_mm == pytest.approx(give_skew_mm(300) * (1 + gain), abs=0.008)


def test_runout_is_drawn_in_any_direction():
    study = tolerance_study(load_design("cam", only("cam", runout_mm=1) | LEANING), 2000)
    assert study.deviation_mm == pytest.approx((drop(5) - drop(3)) / 3 * TRUNCATED / math.sqrt(2), rel=0.07)


def test_the_worst_case_covers_runout_in_any_direction():
    changes = only("cam", runout_mm=1) | LEANING | {"condition.runout_angle_deg": 0}
    study = tolerance_study(load_design("cam", changes), 10)
    assert (study.worst_case_mm, study.rss_mm) == pytest.approx((drop(5) - drop(3),) * 2)


def test_runout_in_any_direction_joins_the_worst_corner():
    """Runout and pivots together lean one lever 1.5 mm more and the other 1.5 mm less; a lobe adds 1 mm to the first."""
    changes = only("cam", runout_mm=1, pivot_x_mm=0.5, lobe_height_mm=1) | LEANING
    changes |= {"errors_right.pivot_x_mm": 8, "condition.runout_angle_deg": 0}
    assert tolerance_study(load_design("cam", changes), 10).worst_case_mm == pytest.approx(drop(10.5) - drop(2.5))


def test_a_study_without_tolerances_is_refused():
    with pytest.raises(InputError, match="Every tolerance is zero"):
        tolerance_study(load_design("cam", only("cam")))


# A linear stack of four dimensions, off centre by a shim under the left side.
STACK = only("cam", pivot_y_mm=0.08, lever_mm=0.06) | {"errors_left.shim_mm": 0.07, "limits.skew_at_cut_mm": 0.1}
WORDS = ["tolerance", "cam", "--samples", 2100, *(f"--set={key}={value}" for key, value in STACK.items())]
SPREAD = math.sqrt(2) * 0.1
SIGMA = SPREAD / 3 * TRUNCATED
WITHIN = (math.erf(0.03 / SIGMA / math.sqrt(2)) + math.erf(0.17 / SIGMA / math.sqrt(2))) / 2


def test_the_json_of_a_stack_that_is_off_centre(cli):
    found = report(cli, *WORDS, "--seed", 5)
    exact = {"samples": 2100, "seed": 5, "not_assembled": 0, "limit_mm": 0.1}
    exact |= {"centre_mm": -0.07, "worst_case_mm": 0.07 + 0.28, "rss_mm": 0.07 + SPREAD}
    assert {key: found[key] for key in exact} == pytest.approx(exact)
    assert (found["mean_mm"], found["deviation_mm"]) == pytest.approx((-0.07, SIGMA), abs=0.003)
    assert found["share_within_limit"] == pytest.approx(WITHIN, abs=0.03)
    assert 0.07 + 2.5 * SIGMA < found["largest_mm"] < 0.07 + 5 * SIGMA
    assert found["contributors"] == [
        pytest.approx({"key": "tolerances.pivot_y_mm", "worst_case_mm": 0.16, "variance_share": 0.64}),
        pytest.approx({"key": "tolerances.lever_mm", "worst_case_mm": 0.12, "variance_share": 0.36}),
    ]
    edges, counts = (np.array(found["histogram"][key]) for key in ("edges_mm", "counts"))
    middles = (edges[1:] + edges[:-1]) / 2
    assert counts.sum() == 2100
    assert np.average(middles, weights=counts) == pytest.approx(-0.07, abs=0.003)
    assert np.average((middles + 0.07) ** 2, weights=counts) ** 0.5 == pytest.approx(SIGMA, abs=0.003)


def test_the_printed_study(cli):
    summary, histogram = output(cli, *WORDS).split("Histogram")
    rows = {label: numbers(" ".join(cells)) for label, cells in table(summary).items()}
    assert rows["Worst case"] + rows["RSS"] == shown(0.35, 0, 0.07 + SPREAD, 0)
    assert rows["Mean of the samples"] + rows["Standard deviation"] == pytest.approx([-0.07, 0, SIGMA, 0], abs=0.003)
    assert rows["Presses within 0.1 mm both ways"] == pytest.approx([100 * WITHIN], abs=3)
    assert 0.07 + 2.5 * SIGMA < rows["Largest sample"][0] < 0.07 + 5 * SIGMA
    assert rows["Cannot be assembled"] == [0, 2100]
    assert (rows["Pivot, upward ±"], rows["Lever length ±"]) == ([0.08, 0.16, 64], [0.06, 0.12, 36])
    middles, counts = np.array([row for line in histogram.splitlines() if (row := numbers(line))]).T
    assert -0.07 in middles, "a bar is named by its middle, and one stands on the centre"
    assert (counts.sum(), np.average(middles, weights=counts)) == pytest.approx((2100, -0.07), abs=0.003)


def test_no_sample_lies_beyond_its_tolerance():
    study = tolerance_study(load_design("cam", only("cam", offset_mm=10)), 2000)
    assert 0.85 < study.largest_mm / -give_skew_mm(10) <= 1
