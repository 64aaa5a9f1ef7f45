"""The sweep's table: each row's cells belong together, in every kind of output."""

import csv
import io
import math

import openpyxl
import pytest

from tests.cli.printed import output

LIFT_MM = 160
# The preset's pressure angle lies between the two limits, and a lever shorter than the lift cannot be built.
GRID = ("--vary", "cam.lever_length_mm=151:251:3", "--vary", "limits.pressure_angle_fail_deg=5.5:60.5:2")
HEADER = ["cam.lever_length_mm", "limits.pressure_angle_fail_deg", "stroke_mm", "buildable", "a_check_fails"]
LAST = ["only_warns", "cam.lever_mass_kg"]


def expected_rows():
    for lever_mm in (151, 201, 251):
        for limit_deg in (5.5, 60.5):
            if lever_mm < LIFT_MM:
                yield [lever_mm, limit_deg, None, 0, 0]
            else:
                yield [lever_mm, limit_deg, lever_mm - math.sqrt(lever_mm**2 - LIFT_MM**2), 1, int(limit_deg == 5.5)]


def csv_table(text, decimal_comma):
    header, *rows = csv.reader(io.StringIO(text), delimiter=";" if decimal_comma else ",")
    assert not any(("." if decimal_comma else ",") in cell for row in rows for cell in row)
    return header, [[float(cell.replace(",", ".")) if cell else None for cell in row] for row in rows]


@pytest.mark.parametrize("checks", [True, False], ids=["checks", "no checks"])
@pytest.mark.parametrize("decimal_comma", [False, True], ids=["point", "comma"])
@pytest.mark.parametrize("target", ["-", "a.csv", "a.xlsx"])
def test_every_cell_of_a_sweep_of_two_parameters(cli, tmp_path, monkeypatch, target, decimal_comma, checks):
    monkeypatch.chdir(tmp_path)
    options = ["--decimal-comma"] if decimal_comma else []
    options += [] if checks else ["--no-checks"]
    printed = output(cli, "sweep", "cam", *GRID, "--figure", "stroke_mm", "-o", target, *options)
    if target == "a.xlsx":
        header, *rows = map(list, openpyxl.load_workbook(target).active.iter_rows(values_only=True))
    else:
        header, rows = csv_table(printed if target == "-" else (tmp_path / target).read_text(), decimal_comma)
    width = 5 if checks else 4
    assert header == HEADER[:width] + (LAST if checks else LAST[1:])
    assert [row[:width] for row in rows] == [pytest.approx(row[:width]) for row in expected_rows()]
    assert [row[-1] for row in rows] == pytest.approx([8 * row[0] / 200 for row in rows])


def test_a_held_stroke_adds_the_lift_that_gives_it(cli):
    """From stroke = lever − √(lever² − lift²), with the preset's stroke of 80 mm."""
    printed = output(cli, "sweep", "cam", *GRID, "--figure", "stroke_mm", "--hold-stroke")
    rows = list(csv.DictReader(io.StringIO(printed)))
    assert [float(row["cam.lift_mm"]) for row in rows] == pytest.approx(
        [math.sqrt(lever_mm**2 - (lever_mm - 80) ** 2) for lever_mm in (151, 151, 201, 201, 251, 251)]
    )
