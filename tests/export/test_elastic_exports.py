"""The elastic shaft in tables and in the report: no number where its motion does not hold."""

import csv
import io

import openpyxl
import pytest

from mechanics import analyze, load_design
from mechanics.formats.exports.workbook import write_result
from mechanics.studies.vibration.speeds import vibration_study
from tests.drawing.recorder import recording
from tests.export.cycloidal_cam import settings
from tests.export.pdf_files import missing
from tests.export.test_report import report  # noqa: F401

LEAVES = {"cam.spring_preload_n": 0}


@pytest.mark.parametrize("values", [{}, LEAVES])
def test_cells_are_empty_just_where_the_motion_does_not_hold(cli, tmp_path, values):
    result = analyze(load_design("cam", values), 36)
    elastic = {key for each in result.record.channels if each.is_elastic for key, _, _ in each.sides()}
    write_result(result, tmp_path / "a.xlsx")
    in_csv = csv.reader(io.StringIO(cli("analyze", "cam", *settings(values), "--steps", 36, "--csv", "-")[1]))
    for header, *rows in (in_csv, openpyxl.load_workbook(tmp_path / "a.xlsx")["Channels"].values):
        empty = [key for row in rows for key, cell in zip(header, row, strict=True) if cell in ("", None)]
        assert sorted(empty) == sorted([*elastic] * 36 if values else [])


def test_an_unbounded_law_has_no_elastic_channel_however_strong_the_spring():
    result = analyze(load_design("cam", {"cam.law": "half-ellipse", "cam.spring_preload_n": 1e5}))
    assert not result.channels["elastic_valid"].any()


def test_a_figure_without_a_value_gives_its_reason():
    result = analyze(load_design("cam", LEAVES))
    assert result.figure_text_with_remark("elastic_largest_torque_nm") == "no figure (a roller leaves the cam)"
    assert result.figures["elastic_least_contact_n"] is None


def test_the_report_has_the_plot_with_its_figures_and_assumptions(qapp, report):  # noqa: F811
    values = {"drive.inertia_kg_m2": 15}
    (response,) = vibration_study(load_design("cam", values)).responses
    with recording() as marks:
        page = " ".join(report("cam", values))
    assert not missing(
        page,
        "Vibration against speed",
        f"jump {round(response.jump_speed)} /h",
        f"Jump speed {round(response.jump_speed)} /h",
        f"Peak torque, elastic shaft {response.result.figures['elastic_largest_torque_nm']:.0f} N·m",
        "Fail: a roller leaves the cam",
        "Torsional stiffness 1325 kN·m/rad (assumed)",
        "Inertia 15 kg·m² (given)",
        "other checks may limit the speed sooner",
    )
    below_the_jump = (response.scan.speeds <= response.jump_speed).sum()
    assert sum(len(line.points) == below_the_jump for line in marks.of("polyline", is_patterned=False)) == 2
