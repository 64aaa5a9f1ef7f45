"""The workbook's Figures, Checks and Inputs. It is metric whatever units are shown."""

import openpyxl
import pytest

from mechanics import __version__, analyze, load_design
from mechanics.base.units import show_inches
from mechanics.formats.exports.workbook import write_result
from tests.export.cycloidal_cam import SIZES

VALUES = SIZES | {"job.force_kn": 1500, "job.offset_mm": 9, "limits.pressure_angle_warn_deg": 20}
SYMBOL_BY_ENDING = {
    "_percent": "%", "_hz": "Hz",
    "_mpa_m_s": "MPa·m/s", "_m_s2": "m/s²", "_mm": "mm", "_um": "µm", "_deg": "°", "_kn": "kN", "_n": "N",
    "_nm": "N·m", "_kw": "kW", "_mpa": "MPa", "_h": "h", "_sheets": None, "_years": None,
}  # fmt: skip


def workbook_of(folder, values):
    result = analyze(load_design("cam", values), 72)
    write_result(result, folder / "a.xlsx")
    return result, {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(folder / "a.xlsx")}


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    return workbook_of(tmp_path_factory.mktemp("workbook"), VALUES)


def test_the_figures_with_their_units(written):
    result, sheets = written
    assert [row[:2] for row in sheets["Figures"][:3]] == [
        ("Design", "Cam press"),
        ("Verdict", str(result.verdict)),
        ("Diecut", __version__),
    ]
    rows = {row[4]: row[:4] for row in sheets["Figures"][4:]}
    assert {key: row[1] for key, row in rows.items()} == {
        key: "no figure" if value is None else pytest.approx(value, rel=1e-12) for key, value in result.figures.items()
    }
    for key, row in rows.items():
        assert row[2] == next(symbol for ending, symbol in SYMBOL_BY_ENDING.items() if key.endswith(ending)), key
    assert rows["stroke_mm"] == ("Stroke", pytest.approx(200 - 160), "mm", None)  # a lever of 200 leans by 120
    assert (rows["life_h"][3], rows["pin_wear_um"][3]) == ("estimate", "estimate")


def test_the_checks_with_their_verdicts(written):
    result, sheets = written
    words = {"pass": "Pass", "warn": "Warning", "fail": "Fail"}
    rows = [row[:3] for row in sheets["Checks"][1:]]
    assert rows[: len(result.checks)] == [(str(each.title), words[each.status], each.message) for each in result.checks]
    assert rows[len(result.checks)][:2] == ("rated force", "Not assessed")
    verdicts = {title: verdict for title, verdict, _ in rows}
    pins = next(row[3:] for row in sheets["Checks"] if row[0] == "Pin pressure")
    assert pins == (pytest.approx(62.5, rel=0.03), 50, "MPa", pytest.approx(pins[0] / 50))
    # 1500 kN on four pins of 60 × 100 mm is over 62 MPa, where 50 are allowed.
    assert [verdicts[title] for title in ("Toggle", "Pressure angle", "Pin pressure")] == ["Pass", "Warning", "Fail"]


def test_the_inputs_give_the_design_back(written):
    result, sheets = written
    header, *rows = sheets["Inputs"]
    inputs = {key: (value, unit) for _, value, unit, key in rows}
    assert (header, set(inputs)) == (("Parameter", "Value", "Unit", "Key"), set(result.design.values()))
    plain = {key: value for key, value in result.design.values().items() if value not in ((), "")}
    assert {key: inputs[key][0] for key in plain} == plain
    assert [inputs[key] for key in ("cam.lift_mm", "job.force_kn", "machine.stiffness_kn_per_mm", "cam.law")] == [
        (120, "mm"),
        (1500, "kN"),
        (1500, "kN/mm"),
        ("cycloidal", None),
    ]


def test_numbers_stay_metric_while_inches_are_shown(written, tmp_path):
    show_inches(True)
    sheets = workbook_of(tmp_path, VALUES)[1]
    assert [sheets[title] == written[1][title] for title in ("Channels", "Figures", "Inputs")] == [True] * 3


@pytest.mark.parametrize(
    ("values", "key", "value", "remark"),
    [
        ({"job.force_kn": 1, "pins.archard_mm3_per_nm": 0, "wear.slip": 0}, "life_h", 100000, "or more, estimate"),
        ({"cam.law": "half-ellipse"}, "peak_torque_nm", "unbounded", None),
    ],
)
def test_a_figure_that_is_no_plain_number_says_so(tmp_path, values, key, value, remark):
    rows = {row[4]: row for row in workbook_of(tmp_path, values)[1]["Figures"]}
    assert (rows[key][1], rows[key][3]) == (value, remark)
