"""The second promise: a design saved by a release opens whole."""

import json
import tomllib
from pathlib import Path

import pytest

from mechanics import analyze, load_design
from mechanics.design.file import design_text, parse_design
from tests.reference.rigid_plate import RigidPlate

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


# These figures were released without the corner's error and the die's offset to the back, which now count.
LEFT_OUT_THEN = {"format-2-die.toml": {"plate.back_left_mm": 0, "job.offset_back_mm": 0}}


@pytest.mark.parametrize("path", sorted(KEPT.glob("format-[12]-*.toml")), ids=lambda path: path.name)
def test_a_file_of_a_released_format_keeps_its_figures(path):
    released, figures = RELEASED_FIGURES[path.name], analyze(load_design(path, LEFT_OUT_THEN.get(path.name))).figures
    assert {key: figures[key] for key in released} == pytest.approx(released, rel=1e-9, abs=1e-9)


def test_the_kept_file_with_a_die_counts_its_corner_and_its_offset_to_the_back():
    figures = analyze(load_design(KEPT / "format-2-die.toml")).figures
    plate = RigidPlate((0, 0, 0.02, 0), 400, -1.988 / 900, -10 / 560, 1500)
    assert [
        figures[key] for key in ("skew_at_cut_mm", "skew_front_back_mm", "least_support_force_kn")
    ] == pytest.approx([plate.skew_mm.item(), plate.skew_front_back_mm.item(), plate.forces.min()])


NEW_IN_FORMAT_3 = {"job.offset_back_mm", "die.offset_back_from", "tolerances.offset_back_mm", "tolerances.support_mm"}


def by_key(text):
    top = tomllib.loads(text)
    sections = {name: top.pop(name) for name in list(top) if isinstance(top[name], dict)}
    return top | {f"{name}.{key}": value for name, values in sections.items() for key, value in values.items()}


@pytest.mark.parametrize("press", ["cam", "crank", "die"])
def test_what_is_saved_now_is_format_3_with_these_keys_more(press):
    """A new key fails here until the format is raised, so that an older Diecut refuses the file by its version."""
    path = KEPT / f"format-2-{press}.toml"
    kept, saved = by_key(path.read_text(encoding="utf-8")), by_key(design_text(load_design(path)))
    assert saved.keys() - kept.keys() == NEW_IN_FORMAT_3
    assert {key: saved[key] for key in kept} == kept | {"format": 3}


def test_an_offset_that_was_typed_in_format_2_leaves_the_dies_own_offset_to_the_back():
    text = (KEPT / "format-2-die.toml").read_text(encoding="utf-8")
    typed = text.replace('offset_from = "die"', 'offset_from = "typed"').replace(
        "offset_mm = -1.988", "offset_mm = 25.0"
    )
    design = parse_design(typed)
    assert (design.job.offset_mm, design.job.offset_back_mm) == (25, -10)
    moved = design.with_values({"die.right_mm": design.die.right_mm + 5, "die.back_mm": design.die.back_mm + 40})
    assert (moved.job.offset_mm, moved.job.offset_back_mm) == (25, 30)


def test_an_offset_to_the_back_that_is_typed_is_saved():
    design = load_design(KEPT / "format-2-die.toml", {"job.offset_back_mm": 33})
    again = parse_design(design_text(design))
    assert (again, again.job.offset_back_mm, again.die.offset_from) == (design, 33, "die")


def test_the_kept_file_with_a_die_gives_back_its_lines():
    """Three by two of a cut round 200 × 100 with a crease of 100 at x = 50, whose force is typed."""
    design = load_design(KEPT / "format-2-die.toml")
    blank = design.die.blank
    assert blank.start.tolist() == pytest.approx([0, 200, 200 + 100j, 100j, 50])
    assert blank.end.tolist() == pytest.approx([200, 200 + 100j, 100j, 0, 50 + 100j])
    assert [blank.facts.groups[index].kind for index in blank.group] == ["cut"] * 4 + ["crease"]
    assert (design.die.force_kn, design.job.force_kn) == pytest.approx((3.6 * 80.5 + 0.6 * 20, 400))
