"""The numbers and words of the PDF report."""

import math
from dataclasses import replace

import pytest

from mechanics import analyze, load_design
from mechanics.checks.criterion import worst_first
from tests.export.cycloidal_cam import SIZES, settings
from tests.export.pdf_files import missing, pages_of

pytestmark = pytest.mark.usefixtures("qapp")


def without_cures(result):
    """The search for cures is slow where many checks fail."""
    return replace(result, checks=tuple(replace(check, _seek_cure=None) for check in result.checks))


@pytest.fixture
def report(cli, tmp_path):
    def pages(preset, values, *options):
        assert cli("export", preset, *settings(values), "--pdf", tmp_path / "a.pdf", *options)[::2] == (0, "")
        return pages_of(tmp_path / "a.pdf")

    return pages


def test_a_failing_cam_press_against_its_baseline(report):
    # 20 m of rule at 70 N/mm and 15 % for the rubber is 1610 kN: over 67 MPa on pins that may bear 50.
    values = SIZES | {"die.cut_mm": 20000, "die.cut_x_mm": 9, "die.cut_y_mm": -14, "wear.model": "archard"}
    result, pages = analyze(load_design("cam", values)), report("cam", values, "--baseline", "cam", "--angle", 33)
    front, rest = pages[0], " ".join(pages[1:])
    marks = {"pass": "✓ Pass", "warn": "! Warning", "fail": "✗ Fail"}
    for check in result.checks:
        line = f"{marks[check.status]} {check.title} {check.gauge.text + ' ' if check.gauge else ''}{check.utilisation_text}"
        assert not missing(front, line)
        assert not missing(rest, f"{check.title} {check.message}")
    assert not missing(front, worst_first(result.checks)[0].message)
    assert not missing(front, "Cutting force 1610 kN", "Speed 7000 /h", "law Cycloidal", "Die Cutting rule 20 m")
    assert not missing(front, "Not assessed: rated force, the die's fit, springs", "/ ≤ 50 MPa")
    assert not missing(rest, "that of an air spring")
    assert not missing(front, f"✗ {result.verdict}", "✗ Fail Pin pressure", "Stroke 40 mm")
    assert front.rindex("✗ Fail") < front.index("✓ Pass")
    assert not missing(
        rest,
        "The press at the cut, 90°",
        "Stroke 40 mm 80 mm −40 mm",
        "Cutting force reached 1610 kN",
        f"Width of the drive {2 * (250 + 120 + 2 * 55)} mm",
        *(f"{figure.label} {result.figure_text_with_remark(key)}" for key, figure in result.record.figures.items()),
    )
    assert not missing(
        rest,
        "Base radius 250 mm",
        "Roller radius 55 mm",
        "Cutting force 1610 kN",
        "Offset to the right 9 mm",
        "Offset to the back −14 mm",
        "Cutting rule 20000 mm",
        "Lift 120 mm 160 mm",
        "Its verdict: All checks pass",
        "solved at 720 steps",
        "envelope of the roller",
        "Wear model of cam and rollers: Archard",
        f"{-4 * 1610 * 9 / 850 / 1500:.3f}".replace(
            "-", "−"
        ),  # the tilt budget: the skew that the off-centre job gives
    )
    assert not missing(rest, f"{4 * 1610 * 14 / 560 / 1500:.3f}")  # and from front to back
    assert "Asperity friction" not in rest and "four-bar" not in rest
    assert all(page.endswith(f"page {number} of {len(pages)}") for number, page in enumerate(pages, 1))


def test_a_passing_crank_press_in_inches(report):
    pages = report("crank", {"errors_left.shim_mm": 0.0254}, "--language", "en", "--units", "inch")
    stroke_mm = 320 * (1 - math.cos(math.radians(180 - 138.59)))  # the rocker swings by what the arms lack of 180°
    assert not missing(
        pages[0],
        "✓ All checks pass",
        f"Stroke {stroke_mm / 25.4:.2f}",
        "Skew at the cut, left to right −0.001 in",
        "Skew at the cut, front to back 0 in",
    )
    assert not missing(
        " ".join(pages[1:]),
        "The press at the cut, 180°",
        f"Cutting force reached {(723.2 + 1500 * 0.0127) / 8.896443:.2f} US ton",
    )
    assert not missing(" ".join(pages[1:]), "Half span 17.71", "Plate mass 738.5", "four-bar", "Shim 0.001 in")
    assert "roller" not in pages[-1] and "hatched" not in pages[-1]


def test_the_report_says_where_the_model_does_not_hold(report):
    pages = report("cam", {"cam.spring_preload_n": 0})
    assert not missing(pages[0], "✗ Fail Roller contact", "(partly not valid)")
    assert not missing(pages[1], "The plate has no skew") and "worst" not in pages[1]
    assert not missing(pages[-1], "Where the plots are hatched the model is not valid")
