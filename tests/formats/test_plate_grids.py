"""One uneven plate, written in the ways that people write it."""

import json

import numpy as np
import pytest

from mechanics import load_design
from mechanics.formats.measured.table import read_table, table_kind

XS, YS = (-400, 0, 400), (300, 0, -300)
HEIGHTS_UM = ((40, 10, 0), (5, 0, -15), (-10, -10, -20))  # as seen from above; their mean is 0
POINTS = sorted([x, y, um / 1000] for y, row in zip(YS, HEIGHTS_UM, strict=True) for x, um in zip(XS, row, strict=True))


def columns(heading, row=lambda x, y, z: (x, y, z), points=POINTS):
    return "\n".join([heading, *(",".join(map(str, row(*point))) for point in points)])


def matrix(corner, between=",", unit=""):
    rows = [(corner, *XS), *((y, *(f"{um}{unit}" for um in row)) for y, row in zip(YS, HEIGHTS_UM, strict=True))]
    return "\n".join(between.join(map(str, row)) for row in rows)


@pytest.fixture
def read(cli, tmp_path):
    def run(text, options=""):
        (tmp_path / "grid.csv").write_text(text, encoding="utf-8")
        return cli("measured", "plate", tmp_path / "grid.csv", "--json", "-o", tmp_path / "out.toml", *options.split())

    return run


@pytest.mark.parametrize(("text", "options"), [
    (columns("x (mm),y (mm),height (mm)"), ""),
    (columns("Höhe [µm],Y [mm],X [mm]", lambda x, y, z: (1000 * z, y, x)), ""),
    (columns("x (in),y (in),z (mil)", lambda x, y, z: (x / 25.4, y / 25.4, z / 0.0254)), ""),
    (columns("x (cm),y (mm),z (mm)", lambda x, y, z: (x / 10, y, z + 250)), ""),
    (columns("x (mm),y (cm),z (mm)", lambda x, y, z: (x, y / 10, z)), ""),
    (columns("x (cm),y,z (mm)", lambda x, y, z: (x / 10, y / 10, z)), ""),
    (columns("x,y (cm),z (mm)", lambda x, y, z: (x / 10, y / 10, z)), ""),
    (columns("x,y,gap (mm)", lambda x, y, z: (x + 530, y + 380, -z)), "--origin front-left --positive low"),
    (columns("x,y,z", lambda x, y, z: (x + 400, y + 300, z)), "--origin centred --height-unit mm"),
    (matrix(""), "--height-unit um"),
    (matrix("y\\x (mm)", ";", " µm"), ""),
    (matrix("Height (µm)", "\t"), ""),
    ("x\\y,300,0,-300\n-400,40,5,-10\n0,10,0,-10\n400,0,-15,-20", "--height-unit um"),
])  # fmt: skip
def test_every_form_gives_the_same_plate(read, tmp_path, text, options):
    status, out, err = read(text, options)
    assert status == 0, err
    assert np.array(load_design(tmp_path / "out.toml").plate.surface_points) == pytest.approx(
        np.array(POINTS), abs=1e-6
    )
    assert (json.loads(out)["range_mm"], "Origin: " in err) == (0.06, True)
    assert table_kind(read_table(tmp_path / "grid.csv")) == "plate"


@pytest.mark.parametrize(("unit", "mm"), [
    ('"', 25.4), ("′′", 25.4), (" in", 25.4), (" Zoll", 25.4), (" thou", 0.0254), ("mil", 0.0254),
    ("mm", 1), (" мм", 1), (" cm", 10), (" microns", 0.001), (" m", 1000),
])  # fmt: skip
def test_a_unit_in_the_cells_scales_them(read, tmp_path, unit, mm):
    status, _, err = read(columns("x (mm),y (mm),z", lambda x, y, z: (x, y, f"{z / mm:.9f}{unit}")))
    assert status == 0, err
    kept = load_design(tmp_path / "out.toml").plate.surface_points
    assert np.array(kept) == pytest.approx(np.array(POINTS), abs=1e-6)


@pytest.mark.parametrize(("text", "options", "cause"), [
    (columns("x,y,z"), "", "--height-unit"),
    (matrix("y/x (mm)"), "", "--height-unit"),
    (matrix("0"), "--height-unit um", "no number in the corner"),
    (columns("x,y,gap (mm)"), "", "--positive"),
    (columns("x,y,z (mm)", lambda x, y, z: (x + 400, y + 300, z)), "", "--origin"),
    (columns("x,y,z (mm)", lambda x, y, z: (x / 25.4, y / 25.4, z)), "", "--place-unit"),
    (columns("x (in),y (in),z (mm)"), "", "off the plate"),
    (columns("x (um),y (um),z (mm)"), "", "cover only"),
    (matrix(""), "--height-unit mm", "check their unit"),
    (columns("x,y,z (mm)", lambda x, y, z: (x, x / 2, z)), "", "one line"),
    (matrix("").replace("-15", "-l5"), "--height-unit um", "“-l5” is not a number"),
])  # fmt: skip
def test_what_is_open_or_unlike_a_plate_is_refused_by_its_cause(read, tmp_path, text, options, cause):
    status, _, err = read(text, options)
    assert (status, cause in err, (tmp_path / "out.toml").exists()) == (2, True, False), err


def test_missing_and_repeated_points_are_reported(read):
    assert "without a height are left out: 1" in read(matrix("").replace(",-15", ","), "--height-unit um")[2]
    assert "take their mean: 1" in read(columns("x,y,z (mm)", points=[*POINTS, POINTS[4]]))[2]
