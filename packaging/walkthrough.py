"""Runs every command and export of an installed Diecut, and checks each result against what is known of it."""

import csv
import math
import re
from collections.abc import Callable

import ezdxf
import numpy as np
import openpyxl
import pypdf
import shop_files
from bundle_extras import NOTICES, licensed_packages
from installed import Installed, expect, expect_near
from PIL import Image
from tools import VERSION, missing_from_guide
from walk_window import pixels_near, shows_levers

_FILE_STARTS = {
    "pdf": b"%PDF", "png": b"\x89PNG", "gif": b"GIF8", "xlsx": b"PK", "svg": b"<?xml",
    "csv": b"angle_deg", "cam-table": b"angle_deg", "dxf": b"  0", "linkage-dxf": b"  0",
    "patch-pdf": b"%PDF", "patch-a4": b"%PDF", "patch-letter": b"%PDF", "patch-dxf": b"  0",
}  # fmt: skip
_PUBLISHED_SKEW_MM = 3.17
_CURVE_COLOUR, _UNCUT_COLOUR = (0x00, 0x72, 0xB2), (0xD5, 0x5E, 0x00)
_A4_PT = [595, 842]


def _synthesize(product: Installed) -> None:
    """It writes the published press, which the checks after it read."""
    product.run("synthesize --half-span-mm 300 --rocker-mm 80 --link-mm 80 --swing-deg 60 -o прес.toml")
    expect("coupler_mm = 306.4" in (product.documents / "прес.toml").read_text("utf-8"), "the coupler is wrong")


def _analyze(product: Installed) -> None:
    figures = product.ask("analyze прес.toml --csv channels.csv")["figures"]
    expect_near(figures["max_skew_mm"], _PUBLISHED_SKEW_MM, 0.005, "the published press's skew")
    rows = csv.DictReader((product.documents / "channels.csv").read_text("utf-8").splitlines())
    expect_near(np.ptp([float(row["plate_left_mm"]) for row in rows]), 80, 0.05, "the stroke in the CSV file")


def _screenshot(product: Installed) -> None:
    def middle_of(view: str) -> np.ndarray:
        product.run(f"screenshot example-job --view {view} -o {view}.png")
        return np.asarray(Image.open(product.documents / f"{view}.png"))[200:850, 330:1100]

    expect(shows_levers(middle_of("press")), "the picture of the press has no levers")
    die, study = middle_of("die"), middle_of("vibration")
    expect(not shows_levers(die) and not shows_levers(study), "--view shows the press")
    expect(pixels_near(die, _UNCUT_COLOUR, 40).sum() > 1000, "the Die view shows no uncut rule")
    curves = pixels_near(study[:, 320:], _CURVE_COLOUR, 120)
    expect(curves.any(axis=0).mean() > 0.9, "the vibration study has no curves")


def _export(product: Installed) -> None:
    offered = set(re.findall(r"^  --([\w-]+) FILE", product.run("export --help"), re.MULTILINE))
    expect(offered == set(_FILE_STARTS), f"exports that this check does not know: {offered ^ set(_FILE_STARTS)}")
    product.run("export example-job --language uk " + " ".join(f"--{kind} out.{kind}" for kind in _FILE_STARTS))
    for kind, start in _FILE_STARTS.items():
        written = (product.documents / f"out.{kind}").read_bytes()
        expect(written.startswith(start) and len(written) > 5000, f"the {kind} export is wrong")
    words = "".join(pypdf.PdfReader(product.documents / "out.pdf").pages[0].extract_text().split())
    expect("Куттиску" in words, "the report is not in Ukrainian")


def _laws(product: Installed) -> None:
    peaks = {each["law"]: each["coefficients"]["acceleration"] for each in product.ask("laws cam-published")["laws"]}
    expect_near(peaks["cycloidal"], 2 * math.pi, 1e-3, "the cycloid's peak acceleration")
    expect_near(peaks["harmonic"], math.pi**2 / 2, 1e-3, "the harmonic law's peak acceleration")


def _published(product: Installed) -> None:
    row = re.search(r"^  0\.0 +0 +([\d.]+)", product.run("published cam-published"), re.MULTILINE)
    expect_near(
        float(row[1]) if row else math.nan, 335 * 9.81, 2, "the force table's load at rest, the plate's weight,"
    )


def _size(product: Installed) -> None:
    speed = product.ask("size crank")["sheets_per_hour"]["value"]
    checks = product.ask(f"analyze crank --set machine.sheets_per_hour={speed}")["checks"]
    expect_near(max(check["utilisation"] or 0 for check in checks), 0.99, 0.015, "the utilisation at the highest speed")


def _calibrate(product: Installed) -> None:
    product.run("calibrate прес.toml --part pin --depth-mm 0.02 --hours 2000 -o calibrated.toml")
    life_h = product.ask("analyze calibrated.toml")["figures"]["life_h"]
    expect_near(life_h, 2000 * 0.1 / 0.02, 50, "the time to wear 0.1 mm")


def _validate(product: Installed) -> None:
    found = product.ask("validate")
    expect(found["passed"] and len(found["cases"]) > 200, "validation failed")


def _die(product: Installed) -> None:
    shop_files.write_layouts(product.documents)
    for name in shop_files.LAYOUTS:
        cut_mm = product.ask(f"die {name} --assign 1=cut")["length_mm"]["cut"]
        expect_near(cut_mm, shop_files.CUT_MM, 0.01, f"the cut of {name}")


def _pressure(product: Installed) -> None:
    found = product.ask("pressure example-job --centre --pdf patch.pdf --paper a4 --dxf patch.dxf --png map.png")
    quarter_kn = found["job_force_kn"] / 4
    for corner, borne_kn in found["support_force_kn"].items():
        expect_near(borne_kn, quarter_kn, 0.01 * quarter_kn, f"the centred job's force on the {corner} support")
    expect(found["patched_unevenness_mm"] < found["unevenness_mm"], "the patch does not help")
    pages = pypdf.PdfReader(product.documents / "patch.pdf").pages
    is_a4 = all(sorted(map(round, page.mediabox[2:])) == _A4_PT for page in pages)
    expect(len(pages) > 2 and is_a4, "the patch is not tiled on A4")
    tape = f"{found['zones'][0]['tapes_mm'][0]:g}mm"
    expect(tape in "".join(pages[0].extract_text().split()), f"the patch does not name its tape of {tape}")
    outlines = ezdxf.readfile(product.documents / "patch.dxf").modelspace().query("LWPOLYLINE")
    expect(len(outlines) >= len(found["zones"]), "the patch's DXF lacks a zone")
    picture = np.asarray(Image.open(product.documents / "map.png"))
    expect(pixels_near(picture, _CURVE_COLOUR, 40).sum() > 500, "the map shows no rule that cuts")


def _measured(product: Installed) -> None:
    shop_files.write_tables(product.documents)
    expect_near(product.ask("measured force curve.xls -o curve.toml")["peak_force_n"], 2000, 1e-6, "the peak force")
    cam = product.ask("measured cam cam.csv --design curve.toml -o cam.toml")
    expect_near(cam["base_radius_mm"], 230, 0.1, "the measured base radius")
    expect_near(cam["lift_mm"], 140, 0.1, "the measured lift")
    plate = product.ask("measured plate plate.xlsx --design example-job -o plate.toml")
    expect_near(plate["range_mm"], 0.06, 1e-6, "the plate's unevenness")
    caveats = product.ask("pressure plate.toml")["caveats"]  # the grid is interpolated by another part of scipy
    expect(not any("taken as flat" in caveat for caveat in caveats), "the map does not use the measured plate")


def _tilt(product: Installed) -> None:
    found = product.ask("tilt crank --set errors_left.link_mm=0.03")
    expect_near(found["shim_under_left_mm"], -0.03, 0.001, "the shim for a link that is 0.03 mm too long")


def _tolerance(product: Installed) -> None:
    found = product.ask("tolerance crank --samples 500")
    expect_near(3 * found["deviation_mm"], found["rss_mm"], 0.15 * found["rss_mm"], "Monte Carlo's 3σ, against RSS,")
    expect(found["worst_case_mm"] > found["rss_mm"] > 0, "the worst case is not the worst")


def _age(product: Installed) -> None:
    found = product.ask("age cam")
    expect(found["top_loss_mm"][0] == 0 and (np.diff(found["top_loss_mm"]) > 0).all(), "the wear does not grow")
    expect_near(found["die_setting"]["force_after_kn"], 723.2, 1, "the force after the die is set again")


def _vibration(product: Installed) -> None:
    found = product.ask("vibration cam --second-law harmonic --measured-hz 35")
    speeds = {each["order"]: each["sheets_per_hour"] for each in found["resonances"]}
    expect_near(speeds[7], 35 * 3600 / 7, 1, "the speed of the seventh resonance")
    expect(found["second_law"]["jump_speed"] != found["jump_speed"], "both laws have the same jump speed")


def _sweep(product: Installed) -> None:
    """It is large enough to be shared among workers."""
    product.run(
        "sweep crank --vary crank.rocker_mm=100:200:60 --vary crank.link_mm=120:200:60 --hold-stroke -o map.xlsx"
    )
    headings, *rows = openpyxl.load_workbook(product.documents / "map.xlsx").active.values
    expect(len(rows) == 60 * 60, f"the sweep has {len(rows)} rows")
    last = dict(zip(headings, rows[-1], strict=True))
    changes = " ".join(f"--set {key}={value}" for key, value in last.items() if "." in key)
    alone_mm = product.ask(f"analyze crank {changes}")["figures"]["max_skew_mm"]
    expect_near(last["max_skew_mm"], alone_mm, 0.005, "the skew of the sweep's last design")


def _optimize(product: Installed) -> None:
    product.run("optimize crank-published --goal skew --vary crank.pivot_height_mm=-100:100 -o best.toml")
    figures = product.ask("analyze best.toml")["figures"]
    expect_near(figures["stroke_mm"], 80, 0.01, "the optimised stroke")
    expect(figures["max_skew_mm"] < 0.7 * _PUBLISHED_SKEW_MM, "the optimiser found no better press")


# Each is named after its command. walk_window.py checks "window".
_CHECKS: tuple[Callable[[Installed], None], ...] = (
    _synthesize, _analyze, _screenshot, _export, _laws, _published, _size, _calibrate, _validate,
    _die, _pressure, _measured, _tilt, _tolerance, _age, _vibration, _sweep, _optimize,
)  # fmt: skip


def _check_licences(product: Installed) -> None:
    notices = (product.resources / NOTICES).read_text(encoding="utf-8")
    wanted = ["LESSER GENERAL PUBLIC", "Copyright (C) The Qt Company", "Copyright © 1991-2023 Unicode, Inc."]
    wanted += [f"=\n{name} " for name in licensed_packages()]
    wanted += [f"with ICU {file.suffix[1:]}." for file in product.resources.parent.rglob("libicuuc.so.*")]
    missing = [words for words in wanted if words not in notices]
    expect(not missing, f"the licences lack {missing}")


def _check_guide_files(product: Installed) -> None:
    missing = missing_from_guide(product.resources / "docs")
    expect(not missing, f"the guide lacks {missing}")
    expect(list(product.resources.parent.rglob("imageformats/*qgif*")), "the guide cannot show a GIF")


def walk_through_commands(product: Installed) -> None:
    _check_licences(product)
    _check_guide_files(product)
    expect(product.run("--version").strip() == f"Diecut {VERSION}", "the version is wrong")
    offered = set(re.findall(r"^    (\w+)", product.run("--help"), re.MULTILINE))
    tried = {check.__name__.lstrip("_") for check in _CHECKS} | {"window"}
    expect(offered == tried, f"commands that this check does not know: {offered ^ tried}")
    for check in _CHECKS:
        check(product)
    product.expect_no_logged_error()
