"""One plate has one tilt: every command and view gives the same two skews, and the same shims."""

import csv
import io
import json
import random

import numpy as np
import pytest
from pytest import approx

from diecut_gui.drawing.pressure_plan import paint_plan
from diecut_gui.panels.headline import Headline
from diecut_gui.state.document import Document
from mechanics import analyze, load_design, save_design
from mechanics.make_ready.pressure import pressure_of
from mechanics.studies.batch import evaluate
from mechanics.studies.level.diagnosis import diagnosis
from mechanics.studies.level.tilt_budget import tilt_budget
from tests.cli.printed import numbers, output, report
from tests.drawing.test_pressure_plan import corner_at, drawn
from tests.layout.kept_dies import six_up
from tests.panels.test_headline import tiles
from tests.reference.models import reference_press
from tests.reference.rigid_plate import CORNERS

_ASKING_FOR_SHIMS = ("skew_at_cut", "skew_front_back", "plate_rocks")
SKEWS = ("skew_at_cut_mm", "skew_front_back_mm")
CORNER_KEYS = [f"plate.{corner}_mm" for corner in CORNERS]
SHIM_KEYS = {*CORNER_KEYS, "errors_left.shim_mm", "errors_right.shim_mm", "condition.die_setting_mm"}


def random_design(folder, preset, seed, reach):
    """The die stands that share of the way to where a support lifts."""
    rng = random.Random(f"{preset} {seed}")
    share = rng.uniform(0.3, 0.45)
    place = {
        "right_mm": rng.choice((-450, 450)) * reach * share,
        "back_mm": rng.choice((-280, 280)) * reach * (1 - share),
    }
    changes = {key: round(rng.gauss(0, 0.06), 3) for key in CORNER_KEYS}
    changes |= {rng.choice(("errors_left.shim_mm", "errors_right.shim_mm")): rng.choice((0, 0.04))}
    changes |= (
        {"condition.lobe_height_mm": -1} if preset == "cam" else {"errors_left.link_mm": rng.uniform(-0.03, 0.03)}
    )
    return six_up(folder, preset, **place).with_values(changes | {"tolerances.clearance_mm": 0})


def at_the_worse_top(rows, column, sheets):
    forces, values = (
        np.reshape([float(row[key]) for row in rows], (sheets, -1)) for key in ("process_force_n", column)
    )
    return max(values[range(sheets), forces.argmax(axis=1)], key=abs)


def swept(cli, path, key):
    out = output(cli, "sweep", path, "--vary", "limits.life_h=1000:2000:2", "--figure", key, "--no-checks")
    return float(next(csv.DictReader(io.StringIO(out)))[key])


def read_off_the_die_tab(result):
    marks, _ = drawn(paint_plan, pressure_of(result))
    dials = {corner_at(mark.centre): numbers(mark.text)[0] for mark in marks.of("text") if mark.text.endswith(" mm")}
    front_left, front_right, back_left, back_right = (dials[corner] for corner in CORNERS)
    assert front_left + back_right == approx(front_right + back_left, abs=0.002)
    return [front_right - front_left, back_left - front_left]


@pytest.mark.parametrize(("preset", "seed", "reach"), [("cam", 0, 0.4), ("crank", 1, 0.3), ("cam", 2, 1.1)])
def test_every_command_and_view_gives_the_same_skews_and_shims(cli, qt, qtbot, tmp_path, preset, seed, reach):
    path, step = tmp_path / "press.toml", 3 + seed
    save_design(random_design(tmp_path, preset, seed, reach), path)
    aged = report(cli, "age", path)
    design = load_design(path, {"condition.service_hours": aged["hours"][step]})
    save_design(design, path)

    reference = reference_press(preset, design.values())
    wanted = [reference.cut.at_top(each) for each in (reference.loaded.skew_mm, reference.loaded.skew_front_back_mm)]
    analysed, tilt, pressure = (report(cli, command, path) for command in ("analyze", "tilt", "pressure"))
    skews = [analysed["figures"][key] for key in SKEWS]
    assert skews == approx(wanted, abs=2e-5)
    assert min(map(abs, skews)) > 0.01 and design.condition.service_hours > 0

    series = report(cli, "tolerance", path, "--samples", 10)
    output(cli, "export", path, "--csv", tmp_path / "turn.csv")
    rows = list(csv.DictReader((tmp_path / "turn.csv").read_text(encoding="utf-8-sig").splitlines()))
    columns = ("loaded_skew_mm", "loaded_skew_front_back_mm")
    found = {
        "tilt": [tilt[key] for key in SKEWS],
        "the budget's total": [tilt["total"][key] for key in ("at_cut_mm", "front_back_mm")],
        "the budget's rows": [sum(each[key] for each in tilt["causes"]) for key in ("at_cut_mm", "front_back_mm")],
        "pressure": [pressure[key] for key in SKEWS],
        "age": [aged[key][step] for key in SKEWS],
        "tolerance": [series["centre_mm"], series["front_back"]["centre_mm"]],
        "sweep": [swept(cli, path, key) for key in SKEWS],
        "export": [at_the_worse_top(rows, column, reference.sheets_per_turn) for column in columns],
    }
    assert found == dict.fromkeys(found, approx(skews, abs=3e-5))  # the tolerance study takes half the steps
    checks = {check["id"]: check for check in analysed["checks"]}
    assert [checks[each]["value"] for each in ("skew_at_cut", "skew_front_back")] == approx(np.abs(skews))

    headline = Headline(document := Document(design))
    qtbot.addWidget(headline)
    headline.resize(1600, 60)
    headline.show()
    assert numbers(tiles(headline)["Skew at the cut"][0].text) == approx([max(skews, key=abs)], abs=6e-4)
    assert read_off_the_die_tab(document.result) == approx(skews, abs=0.0011)

    cures = [check["cure"] for check in checks.values() if check["cure"]]
    # A cure that takes every corner's error out rebuilds the press, and is no shim.
    shims = [cure for cure in cures if cure.keys() <= SHIM_KEYS and any(map(cure.get, CORNER_KEYS))]
    on_the_die = [cure["changes"] for cure in pressure["cures"] if cure["id"] == "shim"]
    assert diagnosis(document.result).changes == tilt["changes"]
    if reach > 1:
        assert (tilt["changes"], shims, on_the_die, checks["support_lift"]["status"]) == ({}, [], [], "fail")
    else:
        assert shims == [tilt["changes"]] * max(len(shims), 1)
        assert on_the_die == [tilt["changes"]]


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_studies_agree_with_the_analysis_on_many_more(tmp_path, preset):
    for seed in range(10, 22):
        design = random_design(tmp_path, preset, seed, reach=(seed - 10) / 9)
        result = analyze(design := design.with_values({"condition.service_hours": 2000 * (seed % 3)}))
        skews, budget, gauges = [result.figures[key] for key in SKEWS], tilt_budget(design), pressure_of(result).gauges
        batch = evaluate(design, {"limits.life_h": [1000, 2000]}, SKEWS).figures
        found = {
            "budget": [budget.total.at_cut_mm, budget.total.front_back_mm],
            "gauges": [gauges.skew_mm, gauges.skew_front_back_mm],
            "batch": [batch[key][0] for key in SKEWS],
        }
        assert found == dict.fromkeys(found, approx(skews, abs=1e-9)), seed
        is_level = all(check.status == "pass" for check in result.checks if check.id in _ASKING_FOR_SHIMS)
        assert diagnosis(result).changes == ({} if is_level else budget.shim_changes), seed


def figures_and_troubles(cli, *words):
    _, out, _ = cli("analyze", *words, "--json")
    found = json.loads(out)
    return found["figures"], {check["id"]: check for check in found["checks"] if check["status"] != "pass"}


def settings(changes):
    return [f"--set={key}={value}" for key, value in changes.items()]


def test_two_high_supports_on_the_left_ask_for_shims_on_the_right(cli):
    words = ("tilt", "cam", *settings({"plate.front_left_mm": 0.3, "plate.back_left_mm": 0.3}))
    found = report(cli, *words)
    assert [found[key] for key in SKEWS] == approx([-0.3, 0])
    assert found["changes"] == {"plate.front_right_mm": 0.3, "plate.back_right_mm": 0.3}
    assert "front right by 0.3 mm, back right by 0.3 mm" in output(cli, *words)


def test_a_shimmed_die_near_a_corner_lifts_the_far_support(cli):
    changes = {"die.rows": 1, "die.columns": 2, "die.right_mm": 260, "die.back_mm": 230, "errors_right.shim_mm": 0.16}
    changes |= {"condition.die_setting_mm": -0.127, "plate.back_left_mm": 0.23, "plate.back_right_mm": 0.23}
    figures, not_passed = figures_and_troubles(cli, "example-job", *settings(changes))
    plate = reference_press("cam", load_design("example-job", changes).values()).loaded
    assert [figures[key] for key in SKEWS] == approx([plate.skew_mm[180], plate.skew_front_back_mm[180]])
    assert [figures[key] for key in SKEWS] == approx([-0.115, -0.115], abs=0.01)
    assert [not_passed[each]["status"] for each in ("support_lift", "skew_at_cut", "skew_front_back")] == ["fail"] * 3
    assert "lifts off these supports: front left." in not_passed["support_lift"]["message"]


@pytest.mark.parametrize(("changes", "words"), [
    ({"plate.width_mm": 400}, "The supports are 900 mm by 560 mm apart, but the plate is only 400 mm by 760 mm."),
    ({"pins.length_mm": 490, "plate.support_depth_mm": 300}, "collide: each takes 490 mm, and the supports are 300 mm apart."),
])  # fmt: skip
def test_a_plate_that_cannot_be_built_fails(cli, changes, words):
    check = figures_and_troubles(cli, "crank", *settings(changes))[1]["plate_fits"]
    assert (check["status"], words in check["message"]) == ("fail", True)
