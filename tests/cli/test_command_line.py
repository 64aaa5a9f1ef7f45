import csv
import io
import json
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from diecut_gui.system.qt_libraries import missing_library_error
from mechanics import PRESETS
from tests.support import near_colour, pixels


def python(code, **options):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120, **options)


@pytest.mark.parametrize("preset", PRESETS)
def test_json_has_the_public_names(cli, preset):
    status, out, _ = cli("analyze", preset, "--json")
    report = json.loads(out)
    assert status == 0
    assert {
        "stroke_mm",
        "max_skew_mm",
        "max_tilt_deg",
        "skew_at_cut_mm",
        "peak_torque_nm",
        "max_contact_stress_mpa",
        "life_h",
    } <= set(report["figures"])
    assert all(set(check) >= {"id", "status", "message", "utilisation", "cure"} for check in report["checks"])


def test_csv_has_a_row_per_step(cli):
    rows = list(csv.DictReader(io.StringIO(cli("analyze", "crank-published", "--csv", "-")[1])))
    assert len(rows) == 720
    assert (rows[180]["angle_deg"], float(rows[180]["skew_mm"])) == ("90", pytest.approx(54.1642 - 57.1392, abs=1e-4))


def test_the_summary_is_readable(cli):
    out = cli("analyze", "cam-published")[1]
    assert "79.91 mm" in out
    assert "Fail     Roller contact" in out
    assert "(estimate)" in out


@pytest.mark.parametrize(
    ("words", "status"),
    [
        (["cam", "--strict"], 0),
        (["cam-published", "--strict"], 1),
        (["cam-published"], 0),
        (["nothing.toml"], 2),
        (["cma"], 2),
        (["cam", "--steps", "7"], 2),
    ],
)
def test_exit_status(cli, words, status):
    assert cli("analyze", *words)[0] == status


def test_a_misspelt_command_is_named(cli):
    assert "Did you mean analyze" in cli("analyse", "cam")[2]


def test_analyze_loads_no_heavy_library():
    code = "import sys; from diecut_gui.cli import main; main(['analyze', 'cam']); print([m for m in ('PySide6', 'scipy', 'ezdxf') if m in sys.modules])"
    assert python(code).stdout.endswith("[]\n")


def test_it_runs_without_streams():
    assert (
        python(
            "import sys; from diecut_gui.cli import main; sys.stdout = sys.stderr = None; sys.exit(main(['analyze', 'cam']))"
        ).returncode
        == 0
    )


def test_screenshot_needs_no_display(tmp_path):
    target = tmp_path / "press.png"
    done = python(
        f"from diecut_gui.cli import main; main(['screenshot', 'crank', '-o', {str(target)!r}, '--size', '1366x768'])",
        env={},
    )
    assert done.stderr == ""
    picture = pixels(QImage(str(target)))
    assert picture.shape[:2] == (768, 1366)
    assert near_colour(picture, "#8fbbdc", 10).sum() > 1000


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")
def test_no_display_is_said_in_plain_words():
    done = python("import sys; from diecut_gui.cli import main; sys.exit(main([]))", env={})
    assert (done.returncode, "no display" in done.stderr) == (2, True)


def test_a_missing_library_is_said_in_plain_words():
    message = str(
        missing_library_error(ImportError("libEGL.so.1: cannot open shared object file: No such file or directory"))
    )
    assert "library libEGL.so.1" in message
    assert "apt install libegl1" in message
