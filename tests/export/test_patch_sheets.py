"""``diecut pressure`` on the example job, with its patch measured in the files."""

import re

import ezdxf
import numpy as np
import pypdf
import pytest

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.patch_sheet import write_patch_pdf
from diecut_gui.export.request import Request
from mechanics import load_design
from mechanics.base.progress import unreported
from mechanics.formats.exports.patch_plan import PatchPlan
from mechanics.make_ready import plate_rule
from mechanics.make_ready.zones import is_inside
from tests.cli.printed import report
from tests.export.test_report import without_cures, words_on
from tests.support import run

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
        assert "estimate until" in words_on(page)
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


def test_the_report_says_why_a_die_has_no_map(tmp_path):
    request = Request(without_cures(run("example-job", {"die.right_mm": 400})), baseline=run("cam"))
    EXPORTS["pdf"].write(request, tmp_path / "r", unreported)
    words = " ".join(map(words_on, pypdf.PdfReader(tmp_path / "r").pages))
    assert "Does it fit?" in words and "beyond the plate's edge" in words
    assert load_design("example-job").die.layout[:12] not in words


def test_letter_tiles_join_cross_on_cross_and_name_every_zone_that_they_show(tmp_path):
    result = run("example-job")
    write_patch_pdf(tmp_path / "p", result, "letter")
    zones, crosses_mm = PatchPlan(result).patch.zones, {}
    for page in pypdf.PdfReader(tmp_path / "p").pages[1:]:
        words, paths = words_on(page), paths_mm(page)
        assert sorted(page.mediabox[2:]) == [612, 792]
        assert "Lay the zones in their order" in words
        # The first zone's outline tells which part of the plate this tile shows.
        outline = zones[0].outline
        on_page = next(path for path in paths if len(path) > 3 and abs(np.diff(path[:3] - outline[:3])).max() < 0.02)
        shift = outline[0] - on_page[0]
        crosses = [path.mean() + shift for path in paths[-30:] if len(path) == 2 and abs(np.diff(path) - 12) < 0.01]
        crosses_mm[re.search(r"Tile (\w\d)", words)[1]] = np.array(crosses)
        assert len(crosses) == 4
        low, high = min(crosses, key=lambda z: z.real + z.imag), max(crosses, key=lambda z: z.real + z.imag)
        seen = np.add.outer(np.arange(low.real - 10, high.real + 10), 1j * np.arange(low.imag - 10, high.imag + 10))
        shown = {str(number) for number, zone in enumerate(zones, 1) if is_inside(zone.outline, seen.ravel()).any()}
        assert set(re.findall(r"(\d): 0\.\d+ mm", words)) == shown
    for one, other, shared in (("A1", "A2", 2), ("A3", "B3", 2), ("A4", "B5", 1), ("A1", "A3", 0)):
        assert (abs(crosses_mm[one][:, None] - crosses_mm[other]) < 0.05).sum() == shared


def test_a_rule_that_the_map_lumps_is_still_drawn_whole(monkeypatch):
    monkeypatch.setattr(plate_rule, "MOST_PIECES", 900)
    monkeypatch.setattr(plate_rule, "_blank", plate_rule._blank.__wrapped__)
    result = run("example-job")
    plan = PatchPlan(result)
    start, end = plan.lines["cut"]
    assert plan.pressure.rule.lump_mm and "roughly" not in " ".join(map(str, plan.notes))
    assert abs(end - start).sum() == pytest.approx(result.design.die.cut_mm, rel=0.002)


def test_a_pass_at_the_jobs_force_says_that_cutting_all_breaks_the_rating(cli, tmp_path):
    # Centred, the example passes at its 631 kN. No bent plate cuts all with just 1 % more.
    changes = {"die.right_mm": -4.6, "die.back_mm": -1.4, "machine.rated_force_kn": 638}
    result = run("example-job", changes)
    assert result.status != "fail"
    EXPORTS["pdf"].write(Request(result), tmp_path / "r", unreported)
    write_patch_pdf(tmp_path / "p", result, "whole")
    command = ["analyze", "example-job", *(f"--set={key}={value}" for key, value in changes.items())]
    status, printed, _ = cli(*command, "--strict")
    assert (status, report(cli, *command)["caution"]["status"]) == (1, "fail")
    for words in (words_on(pypdf.PdfReader(tmp_path / "r").pages[0]), " ".join(printed.split())):
        assert re.search(r"The verdict is for 631.2 kN, but to cut all .* Failing at [\d.]+ kN: Rated force", words)
    patch = words_on(pypdf.PdfReader(tmp_path / "p").pages[0])
    assert f"for the layout “{result.design.die.source}”, 2 × 3" in patch and "kN: Rated force" in patch
