"""Synthesis, the study of lengths and sweeps of the crank press, against a plain four-bar."""

import csv
import io

import numpy as np
import pytest
from openpyxl import load_workbook

from mechanics import load_design
from mechanics.studies.search.link_lengths import against_length
from tests.cli.printed import numbers, output, shown, table
from tests.studies import plain_four_bar as plain
from tests.studies.plain_cam import give_skew_mm
from tests.support import run


def test_the_straight_crank_skews_as_a_plain_four_bar():
    expected = plain.largest_skew(plain.closed_press(300, -80, 80, 80, 60))
    assert run("crank-straight").figures["max_skew_mm"] == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize("key", ["crank.rocker_mm", "crank.link_mm"])
def test_figures_against_a_length_at_equal_swing_and_at_equal_stroke(key):
    study = against_length(run("crank", {"errors_left.shim_mm": 0.2}), key, count=7)  # errors are left out
    assert study.lengths_mm.tolist() == [80, 120, 160, 200, 240, 280, 320]
    for index in (2, 3, 4) if key == "crank.rocker_mm" else (1, 3, 6):
        length = study.lengths_mm[index]
        rocker, link = (length, 160) if key == "crank.rocker_mm" else (160, length)
        swings = (plain.swing_for_stroke_deg(160, 160, 80), plain.swing_for_stroke_deg(rocker, link, 80))
        for found, swing in zip((study.at_equal_swing, study.at_equal_stroke), swings, strict=True):
            press = plain.equal_time_press(450, rocker, link, swing)
            assert (found["stroke_mm"][index], found["max_skew_mm"][index]) == pytest.approx(
                (plain.stroke(press), plain.largest_skew(press)), rel=5e-4
            )


def test_longer_links_help_the_published_press_only_at_equal_swing():
    study = against_length(run("crank-published"), "crank.link_mm")
    present, equal_swing, equal_stroke = (
        plain.largest_skew(plain.equal_time_press(300, 80, link, swing))
        for link, swing in ((80, 60), (160, 60), (160, plain.swing_for_stroke_deg(80, 160, 80)))
    )
    found = study.at_equal_swing["max_skew_mm"][-1], study.at_equal_stroke["max_skew_mm"][-1]
    assert found == pytest.approx((equal_swing, equal_stroke), abs=5e-4)
    assert found[0] < present < found[1]
    assert np.isnan(study.at_equal_swing["stroke_mm"][0])


@pytest.mark.parametrize(
    ("words", "press"),
    [
        (["--swing-deg", 50], plain.equal_time_press(400, 120, 150, 50)),
        (["--stroke-mm", 70], plain.equal_time_press(400, 120, 150, plain.swing_for_stroke_deg(120, 150, 70))),
        (["--swing-deg", 50, "--straight"], plain.closed_press(400, -120, 120, 150, 50)),
    ],
)
def test_synthesize_prints_and_saves_the_press(cli, tmp_path, words, press):
    target = tmp_path / "mine.toml"
    out = output(cli, "synthesize", "--half-span-mm", 400, "--rocker-mm", 120, "--link-mm", 150, *words, "-o", target)
    design, rows = load_design(target), table(out)
    assert {name: design.value(f"crank.{name}") for name in press} == pytest.approx(press)
    for name in ("pivot_height_mm", "crank_mm", "coupler_mm", "arm_angle_deg"):
        assert numbers(rows[f"crank.{name}"]) == pytest.approx([press[name]], abs=1e-5)
    assert numbers(rows["Stroke"] + rows["Largest skew, unloaded"] + rows["Least transmission angle"]) == shown(
        plain.stroke(press), plain.largest_skew(press), plain.least_transmission_deg(press)
    )
    assert design.name == "mine"


def columns(text):
    header, *rows = csv.reader(io.StringIO(text))
    return dict(zip(header, np.array(rows, dtype=float).T.tolist(), strict=True))


def test_a_sweep_that_holds_the_stroke_lists_what_follows(cli):
    varied = ["--vary", "crank.pivot_height_mm=-50:100:4", "--vary", "crank.link_mm=90:110:2"]
    found = columns(output(cli, "sweep", "crank-published", *varied, "--hold-stroke"))
    presses = [
        plain.closed_press(300, pivot, 80, link, plain.swing_for_stroke_deg(80, link, 80))
        for pivot in (-50, 0, 50, 100)
        for link in (90, 110)
    ]
    for name in ("pivot_height_mm", "link_mm", "crank_mm", "coupler_mm", "arm_angle_deg"):
        assert found[f"crank.{name}"] == pytest.approx([press[name] for press in presses], rel=1e-5), name
    assert found["max_skew_mm"] == pytest.approx([plain.largest_skew(press) for press in presses], rel=1e-4)


OFFSETS = ["sweep", "cam", "--vary", "job.offset_mm=-30:30:5", "--figure", "skew_at_cut_mm"]
SKEWS = [give_skew_mm(offset) for offset in (-30, -15, 0, 15, 30)]


def test_a_sweep_marks_failures_unless_told_not_to(cli):
    found = columns(output(cli, *OFFSETS))
    assert (found.pop("a_check_fails"), found.pop("only_warns")) == ([1, 0, 0, 0, 1], [0] * 5)
    assert (found["skew_at_cut_mm"], found["buildable"]) == (pytest.approx(SKEWS, rel=1e-5), [1] * 5)
    assert columns(output(cli, *OFFSETS, "--no-checks")) == found
    assert columns(output(cli, *OFFSETS, "--set", "limits.skew_at_cut_mm=0.07"))["a_check_fails"] == [0] * 5


def test_a_warning_is_no_failure_in_a_sweep(cli):
    found = columns(output(cli, "sweep", "cam", "--vary", "pins.diameter_mm=90:130:3"))
    assert found["a_check_fails"] == [0, 0, 1]  # the roller's wall is 15, 5 and −5 mm
    assert found["only_warns"][1:] == [1, 0]


def test_a_sweep_in_each_kind_of_file(cli, tmp_path):
    printed = output(cli, *OFFSETS, "--decimal-comma")
    assert "." not in printed.split("\n", 1)[1]
    assert output(cli, *OFFSETS, "--decimal-comma", "-o", tmp_path / "a.csv") == ""
    for text in (printed, (tmp_path / "a.csv").read_text(encoding="utf-8-sig")):
        assert columns(text.replace(",", ".").replace(";", ","))["skew_at_cut_mm"] == pytest.approx(SKEWS, rel=1e-5)
    output(cli, *OFFSETS, "-o", tmp_path / "a.xlsx")
    name, *values = list(load_workbook(tmp_path / "a.xlsx").active.iter_cols(values_only=True))[1]
    assert (name, values) == ("skew_at_cut_mm", pytest.approx(SKEWS, rel=1e-5))


def test_a_sweep_has_fifty_points_and_marks_wear_as_an_estimate(cli):
    words = ["sweep", "crank", "--vary", "pins.length_mm=101:150", "--figure", "life_h"]
    found = columns(output(cli, *words))
    assert (found["pins.length_mm"], found["is_estimate"]) == (list(range(101, 151)), [1] * 50)
    assert np.divide(found["life_h"], found["life_h"][0]) == pytest.approx(np.arange(101, 151) / 101, rel=1e-5)
    assert "is_estimate" not in output(cli, *words, "--set", "calibration.pin_factor=1")
