"""The second promise: a design saved by a release opens whole."""

import json
import tomllib
from pathlib import Path

import pytest

from mechanics import analyze, load_design
from mechanics.design.file import design_text

KEPT = Path(__file__).parent / "designs"


@pytest.mark.parametrize("path", sorted(KEPT.glob("format-*.toml")), ids=lambda path: path.name)
def test_a_file_of_a_released_format_opens_whole(path):
    """These files are never edited or removed."""
    design, written = load_design(path), tomllib.loads(path.read_text(encoding="utf-8"))
    saved_again = tomllib.loads(design_text(design))
    for section, values in written.items():
        if isinstance(values, dict):
            assert {key: saved_again[section][key] for key in values} == values
    assert design.name == written["name"]
    assert analyze(design).figures["stroke_mm"] == pytest.approx(80, abs=0.2)


# The "figures" that each release prints for `diecut analyze FILE --json`, by the file's name.
RELEASED_FIGURES = {
    name: figures
    for path in KEPT.parent.glob("*/kept-figures.json")
    for name, figures in json.loads(path.read_text(encoding="utf-8")).items()
}


@pytest.mark.parametrize("path", sorted(KEPT.glob("format-[12]-*.toml")), ids=lambda path: path.name)
def test_a_file_of_a_released_format_keeps_its_figures(path):
    released, figures = RELEASED_FIGURES[path.name], analyze(load_design(path)).figures
    assert {key: figures[key] for key in released} == pytest.approx(released, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("press", ["cam", "crank", "die"])
def test_what_is_saved_now_is_format_2_and_the_kept_file_has_all_its_keys(press):
    """A new key fails here until the format is raised, so that an older Diecut refuses the file by its version."""
    kept = tomllib.loads((KEPT / f"format-2-{press}.toml").read_text(encoding="utf-8"))
    saved = tomllib.loads(design_text(load_design(KEPT / f"format-2-{press}.toml")))
    assert (saved["format"], saved) == (2, kept)


def test_the_kept_file_with_a_die_gives_back_its_lines():
    """Three by two of a cut round 200 × 100 with a crease of 100 at x = 50, whose force is typed."""
    design = load_design(KEPT / "format-2-die.toml")
    blank = design.die.blank
    assert blank.start.tolist() == pytest.approx([0, 200, 200 + 100j, 100j, 50])
    assert blank.end.tolist() == pytest.approx([200, 200 + 100j, 100j, 0, 50 + 100j])
    assert [blank.facts.groups[index].kind for index in blank.group] == ["cut"] * 4 + ["crease"]
    assert (design.die.force_kn, design.job.force_kn) == pytest.approx((3.6 * 80.5 + 0.6 * 20, 400))
