"""Every export on both presses, read back. The report's turn comes in test_report_pages.py."""

import csv
import xml.etree.ElementTree as ET
from dataclasses import replace

import ezdxf
import numpy as np
import openpyxl
import pypdf
import pytest
from PIL import Image
from scipy.spatial import cKDTree

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import Request
from mechanics import analyze, load_design, save_design
from mechanics.base.progress import unreported
from mechanics.formats.exports.columns import csv_text
from mechanics.stages.outputs import PANELS
from tests.export.pdf_files import pages_of, words_on
from tests.support import run

pytestmark = pytest.mark.usefixtures("qapp")


def outline(space, layer):
    (entity,) = space.query(f'*[layer=="{layer}"]')
    assert entity.closed
    return np.array([complex(x, y) for x, y in entity.get_points("xy")])


def cycloidal_pitch_curve(base, lift, roller):
    angle = np.linspace(0, 2 * np.pi, 400_000, endpoint=False)
    k = 1 - abs(angle / (np.pi / 2) % 2 - 1)
    return (base + roller + lift * (k - np.sin(2 * np.pi * k) / (2 * np.pi))) * np.exp(-1j * angle)


def distances(points, curve):
    tree = cKDTree(np.column_stack((curve.real, curve.imag)), leafsize=256, balanced_tree=False)
    return tree.query(np.column_stack((points.real, points.imag)))[0]


@pytest.mark.parametrize("preset", ["cam", "cam-published", "crank-straight"])
def test_every_export_reads_back(cli, tmp_path, preset):
    result = run(preset)
    files = {
        key: tmp_path / f"{key}.{export.endings[0]}"
        for key, export in EXPORTS.items()
        if (key != "cam-table" or preset.startswith("cam"))
        and not export.needs_layout
        and key not in ("gif", "pdf", "xlsx")
    }
    assert cli("export", preset, *(word for key, path in files.items() for word in (f"--{key}", path)))[::2] == (0, "")

    drawings = {key: ezdxf.readfile(files[key]) for key in ("dxf", "linkage-dxf")}
    for drawing in drawings.values():
        assert drawing.header["$INSUNITS"] == 4
        assert not drawing.audit().has_errors
    circles = drawings["linkage-dxf"].modelspace().query('CIRCLE[layer=="PINS"]')
    pins = np.array([complex(circle.dxf.center.x, circle.dxf.center.y) for circle in circles])
    assert distances(result.joints()["upper_pin"][:, 140], pins).max() < 1e-9

    coarse = run(preset, steps=36)  # openpyxl takes seconds over 720 rows
    EXPORTS["xlsx"].write(Request(coarse), tmp_path / "a.xlsx", unreported)
    table = np.genfromtxt(files["csv"], delimiter=",", names=True)
    header, *rows = openpyxl.load_workbook(tmp_path / "a.xlsx")["Channels"].values
    assert list(header) == list(table.dtype.names) == list(result.channels)
    for key, column in zip(header, np.array(rows, dtype=float).T, strict=True):
        is_void = key.startswith("elastic_") and key != "elastic_valid" and preset == "cam-published"
        for read, source in ((column, coarse), (table[key], result)):
            assert np.allclose(read, np.nan if is_void else source.channels[key], equal_nan=True)

    assert "Plate" in "".join(ET.parse(files["svg"]).getroot().itertext())
    with Image.open(files["png"]) as picture:
        assert np.asarray(picture.convert("L")).std() > 15
    if "cam-table" in files:
        lift = np.genfromtxt(files["cam-table"], delimiter=",", names=True)["lift_mm"]
        assert np.allclose(lift, result.channels["roller_lift_mm"], atol=1e-5)


def test_the_film_moves(cli, tmp_path):
    assert cli("export", "cam", "--gif", tmp_path / "a.gif")[::2] == (0, "")
    with Image.open(tmp_path / "a.gif") as film:
        first = np.asarray(film.convert("L"))
        film.seek(22)
        assert (np.asarray(film.convert("L")) != first).mean() > 0.02


@pytest.mark.parametrize(("preset", "sizes"), [("cam", (230, 160, 60)), ("cam-published", (94, 256, 50))])
def test_the_outline_is_within_a_micron_of_the_envelope(cli, tmp_path, preset, sizes):
    cli("export", preset, "--dxf", tmp_path / "cam.dxf")
    space = ezdxf.readfile(tmp_path / "cam.dxf").modelspace()
    corners, pitch = outline(space, "CAM"), cycloidal_pitch_curve(*sizes)
    along_chords = np.concatenate([corners + share * (np.roll(corners, -1) - corners) for share in (0, 0.25, 0.5)])
    assert abs(distances(along_chords, pitch) - sizes[2]).max() < 0.001
    assert distances(outline(space, "PITCH"), pitch).max() < 0.01
    measured = [dimension.get_measurement() for dimension in space.query('*[layer=="DIMENSIONS"]')]
    assert measured == pytest.approx([2 * sizes[0], 2 * (sizes[0] + sizes[1])])


def test_the_cutter_touches_the_surface_without_entering_it(cli, tmp_path):
    cli(
        "export",
        "cam-published",
        "--cam-table",
        tmp_path / "t.xlsx",
        "--dxf",
        tmp_path / "c.dxf",
        "--cutter-radius-mm",
        25,
        "--table-step-deg",
        2,
    )
    rows = np.array(list(openpyxl.load_workbook(tmp_path / "t.xlsx").active.values)[1:])
    centres, surface = rows[:, 4] + 1j * rows[:, 5], rows[:, 2] + 1j * rows[:, 3]
    assert len(rows) == 180
    assert distances(centres, outline(ezdxf.readfile(tmp_path / "c.dxf").modelspace(), "CAM")) == pytest.approx(
        25, abs=0.02
    )
    assert (abs(centres) > abs(surface)).all()


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["cam", "--set", "cam.base_radius_mm=60", "--set", "cam.roller_radius_mm=300", "--dxf"], "undercut from"),
        (["cam", "--set", "cam.law=half-ellipse", "--dxf"], "unbounded"),
        (["cam-published", "--cutter-radius-mm", "400", "--cam-table"], "gouge"),
        (["crank", "--cam-table"], "for the cam press"),
    ],
)
def test_what_cannot_be_made_is_refused_and_the_old_file_kept(cli, tmp_path, words, reason):
    (tmp_path / "old").write_text("old")
    status, _, err = cli("export", *words, tmp_path / "old")
    assert (status, reason in err, (tmp_path / "old").read_text()) == (2, True, "old")


@pytest.mark.parametrize("key", EXPORTS)
def test_a_missing_folder_is_reported(cli, tmp_path, key):
    status, _, err = cli("export", "cam", f"--{key}", tmp_path / "nowhere" / "file")
    assert (status, "cannot be written" in err) == (2, True)


A_CHANNEL_OF = {
    "motion": "plate_right_mm",
    "forces": "torque_nm",
    "contact": "knee_pressure_right_mpa",
    "wear": "knee_wear_right_um",
}


def likeness(polyline, values):
    """1 where the line has the shape of these values over one turn. An SVG's y runs downward."""
    x, y = np.array([point.split(",") for point in polyline.get("points").split()], dtype=float).T
    if not np.ptp(x) or not np.ptp(y):
        return 0
    return np.corrcoef(-y, np.interp((x - x[0]) / np.ptp(x), np.linspace(0, 1, len(values)), values))[0, 1]


@pytest.mark.parametrize("view", PANELS)
def test_each_plot_as_vectors_and_pixels(cli, tmp_path, view):
    cli("export", "crank", "--view", view, "--svg", tmp_path / "a.svg", "--png", tmp_path / "a.png")
    lines = ET.parse(tmp_path / "a.svg").getroot().iter("{http://www.w3.org/2000/svg}polyline")
    curves = [line for line in lines if len(line.get("points").split()) > 100]  # the rest are ticks and marks
    values = run("crank").channels[A_CHANNEL_OF[view]]
    assert max(likeness(curve, values) for curve in curves) == pytest.approx(1, abs=0.01)
    with Image.open(tmp_path / "a.png") as picture:
        assert (np.ptp(np.asarray(picture.convert("RGB")), axis=-1) > 100).any(axis=0).mean() > 0.8


def test_csv_for_a_comma_locale(cli, tmp_path):
    cli("export", "crank-published", "--csv", tmp_path / "a.csv", "--decimal-comma")
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text().splitlines(), delimiter=";"))
    assert (rows[1]["angle_deg"], rows[180]["skew_mm"][:6]) == ("0,5", "-2,975")
    assert csv_text(["name"], [["=1+1"]]) == "name\n'=1+1\n"


def test_a_name_stays_text(cli, tmp_path):
    name = "=1+1 <b>x</b> {x} & 50%% [*]"
    save_design(replace(load_design("crank"), name=name), tmp_path / "d.toml")
    cli(
        "export",
        tmp_path / "d.toml",
        "--baseline",
        tmp_path / "d.toml",
        "--pdf",
        tmp_path / "a.pdf",
        "--svg",
        tmp_path / "a.svg",
    )
    EXPORTS["xlsx"].write(Request(analyze(load_design(tmp_path / "d.toml"), 36)), tmp_path / "a.xlsx", unreported)
    cell, pages = openpyxl.load_workbook(tmp_path / "a.xlsx")["Figures"]["B1"], pages_of(tmp_path / "a.pdf")
    assert (cell.value, cell.data_type) == (name, "s")
    assert pages[0].startswith(name)
    assert f"“{name}”" in " ".join(pages[1:])
    assert ET.parse(tmp_path / "a.svg").getroot()[0].text == name


def test_the_report_in_ukrainian_and_inches(cli, tmp_path):
    cli("export", "cam-published", "--pdf", tmp_path / "a.pdf", "--language", "uk", "--units", "inch")
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert "самогальмуються" in words_on(pages[0])
    assert f"{79.9135 / 25.4:.3f} дюйм".replace(".", ",") in words_on(pages[0])
    assert "Метод і припущення" in words_on(pages[-1])
