"""Lengths are by construction."""

import math

import pytest
from pytest import approx

from tests.formats.vector_files import ddes2, notices, read, refusal

LINE = "LINE 0 0 10 0 100 0.028 0 0\n"


def test_types_comments_and_bridges(tmp_path):
    records = f"\\ a note\n{LINE}LINE 0 1 4 1 200 .028 2 0.25 \\ bridged\n\nLINE 0 2 3 2 905 0 0 0\n"
    reading = read(tmp_path, "\\ made by hand\r\n" + ddes2(records).replace("\n", "\r\n"))
    assert [reading.length_mm(kind) for kind in ("cut", "crease", "unknown")] == approx([254, 101.6, 76.2])


@pytest.mark.parametrize(("end", "radius", "turns"), [("0 50", 50, 0.25), ("0 50", -50, 0.75), ("50 0", -50, 1)])
def test_the_radius_gives_an_arcs_direction(tmp_path, end, radius, turns):
    reading = read(tmp_path, ddes2(f"ARC 50 0 {end} 0 0 {radius} 100 0.71 0 0\n"))
    assert reading.length_mm("cut") == approx(turns * 100 * math.pi)


@pytest.mark.parametrize(
    ("length", "thickness", "length_mm", "notice"),
    [(120, 0.028, 3048, "thickness"), (50, 0.71, 50, "thickness"), (10, 0, 254, "assumed"), (10, 2, 254, "assumed")],
)
def test_units_are_inferred_and_said_to_be(tmp_path, length, thickness, length_mm, notice):
    reading = read(tmp_path, ddes2(f"LINE 0 0 {length} 0 100 {thickness} 0 0\n"))
    assert reading.length_mm("cut") == approx(length_mm)
    assert notice in notices(reading)


def test_a_part_that_is_not_placed_is_named(tmp_path):
    reading = read(tmp_path, ddes2(f"{LINE}END\n* SPARE\n{LINE}"))
    assert reading.length_mm("cut") == approx(254)
    assert "SPARE" in notices(reading)


REFUSED = {
    "line 6: “TEXT 1 2”": ddes2(f"{LINE}TEXT 1 2\n"),
    "“LINE 0 0 1 1”": ddes2("LINE 0 0 1 1\n"),
    "NAN": ddes2(LINE.replace("10 ", "nan ")),
    "“DDES3”": ddes2(LINE).replace("DDES2", "DDES3"),
    "“Y”": ddes2(LINE).replace("\nN\n", "\nY\n"),
    "repeats": ddes2(LINE, "0 0 2 1 0 0 0 1 1"),
    "radius": ddes2("ARC 5 0 0 5 0 0 9 100 0.028 0 0\n"),
    "never defined": ddes2(LINE).replace("BLANK", "OTHER", 1),
    "cut short": ddes2(LINE).partition("%")[0],
    "limit": ddes2(LINE + "\n" * 500_000),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_goes_beyond_is_refused_by_name(tmp_path, cause):
    assert cause in refusal(tmp_path, REFUSED[cause])
