"""The second promise: a design saved by a release opens whole."""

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
