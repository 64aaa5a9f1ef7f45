"""A change outranks the file, and the file outranks the preset. The stroke is lever − √(lever² − lift²)."""

import pytest

from mechanics import DesignError, load_design
from tests.cli.printed import output, report

TEXT = 'mechanism = "cam"\n[cam]\nlever_length_mm = 250\nlift_mm = 150\n'


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mine.toml").write_text(TEXT)
    return tmp_path / "mine.toml"


@pytest.mark.parametrize("spelled", [str, lambda path: path], ids=["text", "path"])
def test_changes_replace_only_the_values_that_they_name(path, spelled):
    design = load_design(spelled(path), {"cam.lift_mm": 70, "job.offset_mm": 12})
    assert (design.cam.lever_length_mm, design.cam.lift_mm, design.job.offset_mm) == (250, 70, 12)
    assert (design.name, path.read_text()) == ("mine", TEXT)


@pytest.mark.parametrize("changes", [{"cam.lift_mm": -1}, {"cam.lfit_mm": 70}])
def test_a_bad_change_to_a_file_is_refused(path, changes):
    with pytest.raises(DesignError, match="lift_mm"):
        load_design(path, changes)


@pytest.mark.parametrize(("options", "stroke_mm"), [((), 50), (("--set", "cam.lift_mm=70"), 10)])
def test_set_applies_to_a_file(cli, path, options, stroke_mm):
    assert report(cli, "analyze", path, *options)["figures"]["stroke_mm"] == pytest.approx(stroke_mm)


def test_a_command_that_saves_a_design_keeps_the_file_and_the_change(cli, path, tmp_path):
    measured = ("--part", "pin", "--depth-mm", 0.02, "--hours", 2000)
    output(cli, "calibrate", path, "--set", "cam.lift_mm=70", *measured, "-o", tmp_path / "saved.toml")
    cam = load_design(tmp_path / "saved.toml").cam
    assert (cam.lever_length_mm, cam.lift_mm) == (250, 70)
