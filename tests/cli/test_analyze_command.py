"""``diecut analyze``: the right numbers under the right names, and each option's effect."""

import csv
import io
import json

import numpy as np
import pytest

from tests.cli.printed import numbers, output, report, table
from tests.studies import plain_cam

CAM = plain_cam.solve()
ANALYZE = ["analyze", "cam", *plain_cam.SETTINGS]
FIGURES = {
    "stroke_mm": ("Stroke", 80, "mm"),
    "cutting_force_kn": ("Cutting force reached", 723.2, "kN"),
    "max_inertia_force_n": ("Peak plate inertia", np.abs(CAM.inertia).max(), "N"),
    "max_pressure_angle_deg": ("Largest pressure angle", CAM.pressure_deg.max(), "°"),
    "max_contact_force_n": ("Peak contact force", CAM.contact.max(), "N"),
    "max_contact_stress_mpa": ("Peak contact stress", CAM.stress.max(), "MPa"),
    "max_pin_pressure_mpa": ("Peak pin pressure", CAM.pin_pressure.max(), "MPa"),
    "peak_torque_nm": ("Peak torque, rigid shaft", CAM.torque_nm.max(), "N·m"),
    "peak_power_kw": ("Peak power", CAM.torque_nm.max() * CAM.omega / 1000, "kW"),
    "pin_wear_um": ("Pin wear at the required life", 6120e3 * CAM.pin_wear_mm_h, "µm (estimate)"),
    "life_h": ("Life", 0.1 / CAM.pin_wear_mm_h, "h (estimate)"),
}


def test_figures_in_json_and_in_print(cli):
    found, rows = report(cli, *ANALYZE), table(output(cli, *ANALYZE))
    assert (found["name"], found["mechanism"], found["life_is_lower_bound"]) == ("Cam press", "cam", False)
    for key, (label, value, unit) in FIGURES.items():
        assert found["figures"][key] == pytest.approx(value, rel=1e-4), key
        assert numbers(rows[label]) == pytest.approx([value], rel=4e-3), key
        assert rows[label][0].endswith(unit), key
        assert found["remarks"].get(key) == ("estimate" if "estimate" in unit else None)


def test_verdicts_in_json_and_in_print(cli):
    words = [*ANALYZE, "--set", "limits.pressure_angle_warn_deg=20", "--set", "job.offset_mm=90"]
    checks = {check["id"]: check for check in report(cli, *words)["checks"] if check["status"] != "pass"}
    assert {key: check["status"] for key, check in checks.items()} == {
        "pressure_angle": "warn",
        "skew_at_cut": "fail",
        "skew_under_load": "fail",
    }
    assert checks["skew_at_cut"]["message"].startswith(f"At the cut the right is {-plain_cam.give_skew_mm(90):.4f} mm")
    out = output(cli, *words)
    assert out.startswith("Cam press: Failed: 2, Warnings: 1\nNot assessed: link strength, ")
    assert table(out)["Warning"][0].startswith("Pressure angle.")
    assert table(out)["Fail"][0].startswith(
        f"Skew under load. Utilisation {-plain_cam.give_skew_mm(90) / 0.001:.0f} %."
    )


def test_a_warning_does_not_fail_a_strict_run(cli):
    statuses = [
        cli("analyze", "cam", "--strict", "--set", f"limits.pressure_angle_{kind}_deg=20")[0]
        for kind in ("warn", "fail")
    ]
    assert statuses == [0, 1]


@pytest.mark.parametrize("comma", [False, True])
def test_the_steps_and_the_style_of_the_table(cli, tmp_path, comma):
    words = [*ANALYZE, "--steps", 72, *(["--decimal-comma"] if comma else [])]
    printed = output(cli, *words, "--csv", "-")
    beside = output(cli, *words, "--json", "--csv", tmp_path / "a.csv")
    assert json.loads(beside)["figures"]["stroke_mm"] == pytest.approx(80)
    assert (tmp_path / "a.csv").read_text(encoding="utf-8").splitlines() == printed.splitlines()
    assert ("." in printed, ";" in printed) == (not comma, comma)
    rows = list(csv.DictReader(io.StringIO(printed.replace(",", ".").replace(";", ",") if comma else printed)))
    assert [float(row["angle_deg"]) for row in rows] == list(range(0, 360, 5))
    assert [float(row["contact_force_right_n"]) for row in rows[:36]] == pytest.approx(CAM.contact[::10], rel=1e-4)


def test_json_and_a_table_cannot_share_the_output(cli):
    status, out, err = cli("analyze", "cam", "--json", "--csv", "-")
    assert (status, out, "cannot share" in err) == (2, "", True)


def test_the_printed_cure_works_as_typed(cli):
    failing = ["analyze", "crank", "--set", "machine.shaft_diameter_mm=40", "--strict"]
    status, out, _ = cli(*failing)
    cure = next(line for line in out.partition("Shaft strength")[2].splitlines() if line.strip().startswith("--set"))
    assert (status, cli(*failing, *cure.split())[0]) == (1, 0)
