"""A press that is one folder works in every general command and view, with no other file changed."""

import csv
import io
import json
import math
from contextlib import ExitStack
from dataclasses import replace
from importlib import import_module
from unittest import mock

import ezdxf
import pypdf
import pytest

from diecut_gui.cli import build_parser
from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.tasks import TASKS
from diecut_gui.widgets import theme
from mechanics import PRESETS, analyze, load_design
from mechanics.base.text import Text
from mechanics.checks import service_life
from mechanics.checks.checklist import OwnChecking
from mechanics.design import MECHANISMS, SECTION_TITLES
from mechanics.presses import RECORDS, register
from tests.formats.layout_files import cf2
from tests.gestures import on_screen, type_into, wait_for
from tests.support import near_colour, pixels

THROW, ROD, SPAN = 40, 300, 800
COMMANDS_OF_NO_PRESS_OR_ONE = {"validate", "laws", "published", "synthesize"}


@pytest.fixture(autouse=True)
def registered(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with ExitStack() as afterwards:
        for table in (RECORDS, MECHANISMS, SECTION_TITLES, PRESETS):
            afterwards.enter_context(mock.patch.dict(table))
        register(import_module("tests.presses.toy").TOY)
        yield


@pytest.fixture
def report(cli):
    def of(line):
        status, out, err = cli(*line.split(), "--json")
        assert status == 0, err
        return json.loads(out)

    return of


def test_every_general_command_is_tried_here():
    tried = {"window", "screenshot", "analyze", "export", "size", "calibrate", "die", "tilt", "tolerance", "age"}
    assert set(build_parser()[1]) - COMMANDS_OF_NO_PRESS_OR_ONE == tried | {
        "sweep",
        "optimize",
        "measured",
        "vibration",
        "pressure",
    }


def test_analyze_gives_a_slider_cranks_figures(report, cli):
    figures = report("analyze toy --set job.offset_mm=20")["figures"]
    assert figures["stroke_mm"] == pytest.approx(2 * THROW)
    assert figures["skew_at_cut_mm"] == pytest.approx(-4 * 723.2 * 20 / SPAN / 1500)
    assert figures["mean_power_kw"] == pytest.approx(723.2 * 0.5 / 2 * 7000 / 3600 / 1000, rel=0.01)
    rows = list(csv.DictReader(io.StringIO(cli("analyze", "toy", "--csv", "-")[1])))
    assert float(rows[180]["plate_left_mm"]) == pytest.approx(math.sqrt(ROD**2 - THROW**2) - (ROD - THROW))


def test_it_gets_every_shared_check_without_naming_any():
    def ids(name):
        return {check.id for check in analyze(load_design(name, {"machine.rated_force_kn": 900})).checks}

    assert ids("toy") == ids("crank") - {"transmission_angle", "link_strength"}
    result = analyze(load_design("toy"))
    assert {"link_strength", "roller_bearing", "rated_force"} <= {each.id for each in result.not_assessed}
    # Both rods push down on the shaft. Its peak torque and that bending on 180 mm, by von Mises, in 100 mm:
    torque_nmm, bending_nmm = 1000 * result.figures["elastic_largest_torque_nm"], 723_200 / 2 * 180
    stress_mpa = 32 / (math.pi * 100**3) * math.hypot(bending_nmm, math.sqrt(0.75) * torque_nmm)
    shaft = result.check("shaft_strength")
    assert (shaft.status, shaft.gauge.value) == ("fail", pytest.approx(stress_mpa, rel=0.01))
    assert shaft.cure.changes["machine.shaft_diameter_mm"] > 170


def test_it_answers_for_a_die():
    result = analyze(load_design("toy").with_job_of(load_design("example-job")))
    assert [result.check(name).status for name in ("die_fits", "die_confirmed")] == ["pass", "pass"]


def test_a_check_that_it_waives_is_listed_with_the_reason():
    reason = Text("The eccentrics run in rolling bearings.")
    register(replace(RECORDS["toy"], checking=OwnChecking(waived={service_life.pin_pv: reason})))
    found = analyze(load_design("toy")).as_json()
    assert "pin_pv" not in [check["id"] for check in found["checks"]]
    assert found["not_assessed_reasons"]["pin_pv"] == "The eccentrics run in rolling bearings."


def test_a_record_of_release_1_1_that_lists_its_checks_keeps_them_and_gains_the_rest():
    old = import_module("mechanics.stages.checks")

    def criteria(press):
        return [old.collision(press, [(-3.0, Text("two cogs"), lambda: Text("Part them."))]), old.life(press)]

    register(replace(RECORDS["toy"], criteria=criteria))
    result = analyze(load_design("toy"))
    assert "overlap of 3 mm between two cogs" in result.check("collision").message
    assert result.check("shaft_strength").status == "fail"


def test_bad_input_names_its_own_parameters(cli):
    assert "(toy.rod_mm) is 30 mm, and works from 40" in cli("analyze", "toy", "--set", "toy.rod_mm=30")[2]
    assert "the design is a toy press" in cli("laws", "toy")[2]


def test_size_tilt_and_tolerance(report):
    assert set(report("size toy")) >= {"motor_power_kw", "flywheel_kg_m2", "sheets_per_hour"}
    assert report("tilt toy --set errors_left.pivot_y_mm=0.03")["shim_under_left_mm"] == pytest.approx(-0.03)
    # Each side's pivot is within ±0.02 mm, and its two joints within ±0.015 mm of their middle clearance.
    assert report("tolerance toy --samples 50")["worst_case_mm"] == pytest.approx(2 * (0.02 + 0.015), abs=1e-3)


def test_vibration_has_no_rollers_to_speak_of(report):
    # Idle and slow, the plate's weight alone loads the shaft, and its twist adds nothing.
    found = report("vibration toy --set job.force_kn=0 --lowest-speed 100 --highest-speed 200")
    assert (found["jump_speed"], found["avoid"]) == (None, [])
    assert set(found["curves"]) == {"sheets_per_hour", "elastic_largest_torque_nm", "peak_torque_nm", "status"}
    assert found["curves"]["elastic_largest_torque_nm"][0] == pytest.approx(335 * 9.81 * THROW / 1000, rel=0.02)


def test_calibrate_age_and_die(cli, report, tmp_path):
    cli("calibrate", "toy", "--part", "pin", "--depth-mm", 0.05, "--hours", 1000, "-o", "worn.toml")
    assert report("analyze worn.toml")["figures"]["life_h"] == pytest.approx(2000)
    assert report("age worn.toml")["limit_reached_h"]["wear"] == pytest.approx(2000)
    (tmp_path / "a.cf2").write_text(cf2())
    cli("die", "a.cf2", "--design", "toy", "--set", "toy.rod_mm=310", "-o", "job.toml")
    design = load_design("job.toml")
    assert (design.toy.rod_mm, design.job.force_kn) == pytest.approx((310, (600 * 70 * 1.15 + 100 * 20) / 1000))


def test_its_supports_bear_the_dies_force(cli, report, tmp_path):
    (tmp_path / "a.cf2").write_text(cf2())
    cli("die", "a.cf2", "--design", "toy", "-o", "job.toml")
    assert sum(report("pressure job.toml")["support_force_kn"].values()) == pytest.approx(50.3)


def test_it_takes_a_measured_force_but_no_cam(cli, tmp_path):
    (tmp_path / "f.csv").write_text("depth mm,force kN\n0,0\n0.3,50\n0.6,80\n")
    assert cli("measured", "force", "f.csv", "--design", "toy", "--take-force", "-o", "job.toml")[0] == 0
    design = load_design("job.toml")
    assert (design.mechanism, design.job.force_kn, design.job.board_thickness_mm) == ("toy", 80, 0.6)
    status, _, err = cli("measured", "cam", "f.csv", "--design", "toy")
    assert status == 2
    assert "the design is a toy press" in err


def test_sweep_and_optimize(cli, report):
    out = cli("sweep", "toy", "--vary", "toy.throw_mm=20:60:3", "--figure", "stroke_mm")[1]
    assert [row["stroke_mm"] for row in csv.DictReader(io.StringIO(out))] == ["40", "80", "120"]
    # Near the top the plate falls by r (1 + r/l) φ²/2, so the longest rod needs the least torque.
    assert report("optimize toy --goal torque --release shaft_strength --release pin_pv")["changes"] == {
        "toy.rod_mm": pytest.approx(600, abs=1)
    }


def test_every_export_and_the_screenshot(qapp, cli, tmp_path):
    keys = [key for key, export in EXPORTS.items() if key != "cam-table" and not export.needs_layout]
    files = {key: tmp_path / f"{key}.{EXPORTS[key].endings[0]}" for key in keys}
    options = [word for key, path in files.items() for word in (f"--{key}", path)]
    assert cli("export", "toy", *options)[::2] == (0, "")
    bars = ezdxf.readfile(files["linkage-dxf"]).modelspace().query('LINE[layer=="LINKS"]')
    assert [bar.dxf.start.distance(bar.dxf.end) for bar in bars] == pytest.approx([THROW, THROW, ROD, ROD])
    words = " ".join(" ".join(page.extract_text().split()) for page in pypdf.PdfReader(files["pdf"]).pages)
    assert all(text in words for text in ("Toy press: drive calculation", "Throw 40 mm", "massless strut"))
    assert cli("screenshot", "toy", "-o", "window.png")[0] == 0


def test_the_window_draws_it_and_edits_it(qtbot, open_window):
    window = open_window("cam", forces=False)
    window.workbench.headline.press.choose("toy")
    window.workbench.headline.press.activated.emit(0)
    type_into(qtbot, window, "toy.throw_mm", "50")
    assert window.workbench.headline.tiles.tiles[0].value == "100 mm"
    view = window.workbench.drawing
    picture = pixels(view)
    for middle_of_rod in (-SPAN / 2 + 100j, SPAN / 2 + 100j):
        x, y = on_screen(view, middle_of_rod).toTuple()
        assert near_colour(picture[y, x], theme.LIGHT.lever, 10)
    assert all(panel.traces for panel in window.workbench.plots.panels.values())


def test_its_four_rods_are_seen_from_the_side_and_obliquely(open_window):
    for seen_from, corners in (("side", [(1, -1), (1, 1)]), ("oblique", [(-1, -1), (1, -1), (1, 1)])):
        view = open_window("toy", (1600, 1000), seen_from=seen_from).workbench.drawing
        picture = pixels(view)
        for right, back in corners:
            # Each rod takes one half of its pins' length, and the two sides take opposite halves.
            middle = view.options.viewpoint.project(right * SPAN / 2 + 100j, back * (280 - right * 39))
            x, y = on_screen(view, middle).toTuple()
            red, _, blue = picture[y, x]
            assert blue - red > 50, (seen_from, right, back)


def test_every_general_task_runs_on_it(qtbot, open_window):
    window = open_window("toy")
    for key in (key for key, task in TASKS.items() if not task.only):
        dialog = window.tasks.open(key)
        if key in ("sweep", "tolerance"):
            dialog.form.set_value(*(("points", 5) if key == "sweep" else ("samples", 50)))
            dialog.refresh_now()
        wait_for(qtbot, dialog)
        assert dialog.problem.text() == "" or key == "die", key
        dialog.grab()
    assert window.tasks.open("sweep").sweep.checked.all()
    assert window.tasks.open("vibration").study.design.mechanism == "toy"
    assert window.tasks.open("tolerance").study.within_limit == 50
