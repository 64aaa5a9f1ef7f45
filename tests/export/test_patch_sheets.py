"""``diecut pressure`` on the example job, with its patch measured in the files."""

import ezdxf
import numpy as np
import pypdf
import pytest

from mechanics import load_design
from tests.cli.printed import report

pytestmark = pytest.mark.usefixtures("qapp")
RULE_WIDTH_MM = 3 * 232 + 2 * 6  # three blanks and their gaps


def paths_mm(page):
    """The corners of each stroked path, as they are printed."""
    found, path = [], []

    def visit(operator, numbers, matrix, _text):
        if operator in (b"m", b"l"):
            (a, b, c, d, e, f), (x, y) = matrix, map(float, numbers)
            path.append(complex(a * x + c * y + e, b * x + d * y + f) * 25.4 / 72)
        elif operator in (b"S", b"n", b"f", b"f*", b"B", b"B*"):
            if path and operator in (b"S", b"B", b"B*"):
                found.append(np.array(path))
            path.clear()

    page.extract_text(visitor_operand_before=visit)
    return found


def words_of(page):
    return " ".join(page.extract_text().split())


@pytest.mark.parametrize("paper", ["whole", "a4"])
def test_the_patch_is_full_size_and_not_mirrored(cli, tmp_path, paper):
    found = report(cli, "pressure", "example-job", "--pdf", tmp_path / "p", "--paper", paper, "--dxf", tmp_path / "d")
    assert [cure["id"] for cure in found["cures"]] == ["move", "balance", "shim", "patch"]
    zone = np.array(found["zones"][0]["outline_mm"]) @ (1, 1j)
    space = ezdxf.readfile(tmp_path / "d").modelspace()
    xs = [end.x for line in space.query('LINE[layer=="CUT"]') for end in (line.dxf.start, line.dxf.end)]
    assert (min(xs), max(xs)) == pytest.approx((40 - RULE_WIDTH_MM / 2, 40 + RULE_WIDTH_MM / 2), abs=0.01)
    assert np.array(space.query('*[layer=="ZONES"]')[0].get_points("xy")) @ (1, 1j) == pytest.approx(zone[:-1])
    pages = pypdf.PdfReader(tmp_path / "p").pages
    for page in pages:
        assert any(abs(path[-1] - path[0] - 100) < 0.01 for path in paths_mm(page))
        assert "estimate until" in words_of(page)
    paths = paths_mm(pages[-1])
    assert np.ptp(max(paths, key=len).real) == pytest.approx(RULE_WIDTH_MM, abs=0.05)
    assert any(len(path) >= 3 and np.allclose(np.diff(path[:3]), np.diff(zone[:3]), atol=0.02) for path in paths)


def test_a_cure_is_applied_and_saved(cli, tmp_path):
    assert cli("pressure", "example-job", "--apply", "move", "-o", tmp_path / "a.toml")[0] == 0
    assert abs(load_design(tmp_path / "a.toml").die.centre_mm) < 1


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("example-job --set die.right_mm=400", "beyond the plate's edge"),
        ("cam --set die.cut_mm=5000 --centre", "needs the layout"),
        ("example-job --set plate.support_depth_mm=900", "supports stand outside"),
        ("example-job --sag-mm 0.02", "Give both"),
    ],
)
def test_what_cannot_be_mapped_is_refused(cli, tmp_path, words, reason):
    status, _, err = cli("pressure", *words.split(), "--dxf", tmp_path / "d")
    assert (status, reason in err, (tmp_path / "d").exists()) == (2, True, False)


@pytest.mark.parametrize(("right_mm", "wanted"), [(40, "Zones of the patch"), (400, "beyond the plate's edge")])
def test_the_report_has_the_die_but_not_its_packed_layout(cli, tmp_path, right_mm, wanted):
    options = ("--set", f"die.right_mm={right_mm}", "--baseline", "cam", "--pdf", tmp_path / "r")
    assert cli("export", "example-job", *options)[0] == 0
    words = " ".join(map(words_of, pypdf.PdfReader(tmp_path / "r").pages))
    assert "Does it fit?" in words.replace("ﬁ", "fi") and wanted in words
    assert load_design("example-job").die.layout[:12] not in words
