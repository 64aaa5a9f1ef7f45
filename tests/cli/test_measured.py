"""``diecut measured``."""

import json
import math

import pytest

from mechanics import load_design
from tests.formats.table_files import HEADINGS, RAMP, lines, xlsx

LIFT = [(angle, 70 - 70 * math.cos(math.radians(2 * angle))) for angle in range(0, 360, 4)]


@pytest.fixture
def measured(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(kind, content, options=""):
        (tmp_path / "table").write_bytes(content.encode() if isinstance(content, str) else content)
        status, out, err = cli("measured", kind, "table", "--json", *options.split())
        assert status in (0, 2), err
        return json.loads(out) if status == 0 else err

    return run


def test_each_open_choice_is_named_until_the_curve_is_read(measured):
    content, options = "a;b;c\n1;0;0\n2;250;1.000\n3;500;2.000\n", ""
    for answer in ("--depth-column b", "--force-column 3", "--decimal-mark comma", "--depth-unit um", "--force-unit N"):
        assert f"{answer.split()[0]} takes one of" in measured("force", content, options)
        options += f" {answer}"
    report = measured("force", content, options)
    assert (report["peak_force_n"], report["depth_mm"]) == (2000, 0.5)


@pytest.mark.parametrize(("options", "peak_n"), [("", 2000), ("--sheet short", 600), ("--table 1", 600)])
def test_the_sheet_or_table_can_be_chosen(measured, options, peak_n):
    report = measured("force", xlsx(Short=[HEADINGS, *RAMP[:4]], Long=[HEADINGS, *RAMP]), options)
    assert report["peak_force_n"] == peak_n
    assert "The file has 2 tables" in report["notices"][0]


@pytest.mark.parametrize("options", ["--sheet none", "--table 0", "--table 2", "--force-column 3", "--depth-column e"])
def test_a_choice_that_the_file_lacks_is_refused(measured, options):
    assert f"{options.split()[0]} takes" in measured("force", xlsx(A=[HEADINGS, *RAMP]), options)


@pytest.mark.parametrize(
    ("options", "thickness_mm", "force_kn"),
    [("", 0.7, 90), ("--to-deepest", 0.8, 90), ("--keep-thickness --take-force", 0.4, 60)],
)
def test_what_the_design_takes_from_a_force_curve(measured, options, thickness_mm, force_kn):
    design = "--design crank --set job.force_kn=90 --set job.board_thickness_mm=0.4"
    measured("force", "mm,kN\n0,0\n0.3,40\n0.7,60\n0.8,5\n", f"{design} -o out.toml {options}")
    job = load_design("out.toml").job
    assert (job.board_thickness_mm, job.force_kn, job.force_curve[2]) == (thickness_mm, force_kn, (0.7, 60000))


def test_a_cam_is_reported_and_saved(measured):
    content = lines("{d},{f:.4f}", LIFT)
    assert "--unit takes one of" in measured("cam", content)
    options = "--unit mm --form roller-lift --set cam.base_radius_mm=250 --smoothing-mm 0.001 -o out.toml"
    report = measured("cam", content, options)
    cam = load_design("out.toml").cam
    assert (report["base_radius_mm"], report["lift_mm"], cam.lift_mm) == pytest.approx((250, 140, 140), abs=0.01)
    assert (cam.profile, cam.measured_on, cam.smoothing_mm) == ("measured", "roller", 0.001)
    assert "unmeasured" in measured("cam", content, "--unit mm --period 720")


def test_the_table_is_not_written_over(measured, tmp_path):
    content = "mm,N\n" + lines()
    assert "table" in measured("force", content, "-o table")
    assert (tmp_path / "table").read_text() == content
