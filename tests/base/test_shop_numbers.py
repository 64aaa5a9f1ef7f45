"""Numbers as the window and the report write them. One US ton is 2000 lbf, or 8.896443 kN."""

import openpyxl
import pytest

from mechanics import InputError, analyze, load_design
from mechanics.base import conventions, units
from mechanics.base.numbers import parse_number
from mechanics.base.text import Text, joined, quantity
from mechanics.checks.criterion import Gauge
from mechanics.design import parameters
from mechanics.formats.exports.workbook import write_result


@pytest.fixture(autouse=True)
def for_the_shop():
    conventions.write_for_shop(True)


def refusal(work):
    with pytest.raises(InputError) as caught:
        work()
    return str(caught.value)


@pytest.mark.parametrize(
    ("value", "unit", "metric", "inch"),
    [
        (877.0002, "kn", "877 kN", "98.58 US ton"),
        (877_000, "press_n", "877 kN", "98.58 US ton"),
        (13_081, "n", "13.08 kN", "2941 lbf"),
        (20, "n", "0.02 kN", "4.5 lbf"),
        (100, "part_kn", "100 kN", "22481 lbf"),
        (-0.00043, "mm", "0 mm", "0 in"),
        (-0.0254, "mm", "−0.025 mm", "−0.001 in"),
        (47.115114, "mm", "47.12 mm", "1.855 in"),
        (1060.5, "mm", "1060.5 mm", "41.75 in"),
        (0.5975, "kw", "0.6 kW", "0.8 hp"),
        (11_472, "h", "11500 h", "11500 h"),
        (199.5, "deg", "199.5°", "199.5°"),
    ],
)
def test_each_unit_has_its_precision(value, unit, metric, inch):
    assert quantity(value, unit) == metric
    units.show_inches(True)
    assert quantity(value, unit) == inch


@pytest.mark.parametrize(
    ("value", "unit", "metric", "inch"),
    [
        (160, "mm", "160", "6.2992"),
        (47.115114, "mm", "47.115", "1.8549"),
        (-0.0004, "mm", "-0.0004", "-1.6e-05"),
        (877.0002, "kn", "877", "98.579"),
        (3000, "n", "3", "674.43"),
        (6125, "h", "6125", "6125"),
    ],
)
def test_a_box_is_finer_and_only_zero_reads_as_zero(value, unit, metric, inch):
    assert units.box_number(value, unit) == metric
    units.show_inches(True)
    assert units.box_number(value, unit) == inch


@pytest.mark.parametrize(
    ("gauge", "written"),
    [
        (Gauge(11_472, 6120, "h", at_least=True), "11500 / ≥ 6120 h"),
        (Gauge(6118, 6120, "h", at_least=True), "6118 / ≥ 6120 h"),
        (Gauge(250.04, 250, "mpa"), "250.04 / ≤ 250 MPa"),
        (Gauge(249.96, 250, "mpa"), "250 / ≤ 250 MPa"),
        (Gauge(0.05004, 0.05, "mm"), "0.05004 / ≤ 0.05 mm"),
    ],
)
def test_a_value_beyond_its_limit_never_reads_as_equal_to_it(gauge, written):
    assert gauge.text == written


def test_nor_does_it_in_a_sentence():
    assert str(Text("{skew:mm} (limit {limit:mm})", skew=-0.05004, limit=0.05)) == "−0.05004 mm (limit 0.05 mm)"


@pytest.mark.parametrize(
    ("check_id", "key", "factor"),
    [
        ("opening", "limits.open_share_percent", 1.00001),
        ("life", "limits.life_h", 1.00001),
        ("tilt", "limits.tilt_warn_deg", 0.99999),
        ("skew_under_load", "limits.skew_under_load_mm", 0.99999),
    ],
)
def test_a_check_that_just_fails_says_the_same_as_its_row(check_id, key, factor):
    value = analyze(load_design("crank")).check(check_id).gauge.value
    check = analyze(load_design("crank", {key: value * factor})).check(check_id)
    shown, _, _, limit, *_ = check.gauge.text.split()
    assert check.status != "pass" and shown != limit.rstrip("°")
    assert shown in str(check.fact) and limit in str(check.fact)


def test_a_decimal_comma_is_written_and_read_and_lists_stay_clear():
    conventions.write_for_shop(True, ",")
    assert (quantity(-1.25, "mm"), units.box_number(1575, "n"), parse_number("1,575")) == ("−1,25 mm", "1,575", 1.575)
    assert [str(joined(", ", *parts)) for parts in ((1.5, 2.0), (1, 2), ("a", "b"))] == ["1,5; 2", "1; 2", "a, b"]
    assert "two ways" in refusal(lambda: load_design("cam", {"job.force_kn": "1,575"}))


def test_the_ends_of_a_range_are_rounded_inwards():
    units.show_inches(True)  # 10 mm is 0.393701 in, and 12 mm is 0.472441 in
    assert str(parameters("cam")["cam.width_mm"].range_text(10, 12)) == "from 0.3938 in to 0.4724 in"


def test_the_window_names_the_label_and_a_file_the_key(tmp_path):
    assert refusal(lambda: load_design("cam", {"cam.spring_preload_n": -500})) == (
        "Spring preload: −0.5 kN is out of range. Use a value from 0 kN to 1000 kN."
    )
    assert "crank." not in refusal(lambda: analyze(load_design("crank", {"crank.coupler_mm": 10})))
    path = tmp_path / "press.toml"
    path.write_text('mechanism = "cam"\n[cam]\nspring_preload_n = -500\n')
    assert "(cam.spring_preload_n): -500 N is out of range" in refusal(lambda: load_design(path))


@pytest.mark.parametrize("inches", [False, True])
def test_a_cure_works_as_it_is_written(inches):
    units.show_inches(inches)
    design = load_design("cam", {"cam.spring_preload_n": 500})
    check = analyze(design).check("contact_loss")
    typed = float(str(check.cure.text).split("preload of ")[1].split()[0])
    preload_n = typed * (4.448222 if inches else 1000)
    assert analyze(design.with_values({"cam.spring_preload_n": preload_n})).check("contact_loss").status == "pass"


def test_a_workbook_keeps_points_and_newtons(tmp_path):
    conventions.write_for_shop(True, ",")
    write_result(analyze(load_design("cam")), tmp_path / "result.xlsx")
    words = " ".join(str(row[2]) for row in openpyxl.load_workbook(tmp_path / "result.xlsx")["Checks"].values)
    assert "1525 N" in words and "(limit 0.05 mm)" in words
