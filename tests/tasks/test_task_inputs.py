"""What is typed, ticked or clicked in a task window reaches its result. All is shown in inches."""

import math

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QPushButton, QWidget

from diecut_gui.state.document import Document
from diecut_gui.tasks import Tasks
from mechanics import InputError, load_design
from mechanics.base import units
from mechanics.base.text import Text
from mechanics.studies.search import optimise
from tests.drawing.recorder import numbers_in
from tests.formats.layout_files import cf2, cf2_lines
from tests.gestures import LEFT, PATIENCE_MS, settle, wait_for
from tests.plots.axes import ruler


@pytest.fixture
def open_task(qt, qtbot):
    window = QWidget()
    qtbot.addWidget(window)

    def build(key, preset, changes=None):
        units.show_inches(True)
        return Tasks(Document(load_design(preset, changes)), window).open(key)

    yield build
    for dialog in window.findChildren(QWidget):
        if dialog.isWindow():
            dialog.close()


def fill(form, **values):
    for key, value in values.items():
        form.set_value(key, value)


def finish(qtbot, dialog):
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    assert dialog.problem.text() == ""


def test_centring_moves_the_layout_against_its_centre_of_pressure(qtbot, open_task, tmp_path):
    """An L with legs of 400 and 200 has its centre at (400/3, 100/3), and its outline's at (200, 100)."""
    (tmp_path / "a.cf2").write_text(cf2(cf2_lines(1, (0, 0, 400, 0), (0, 0, 0, 200))))
    dialog = open_task("die", "cam")
    dialog.open_file(tmp_path / "a.cf2")
    qtbot.waitUntil(lambda: dialog.reading is not None, timeout=PATIENCE_MS)
    fill(dialog.placement, right_mm=11, back_mm=-23, turn_deg=90)
    (centre,) = (each for each in dialog.findChildren(QPushButton) if each.text().startswith("Centre"))
    centre.click()
    placement = dialog.placement.values()
    moved_mm = complex(placement["right_mm"], placement["back_mm"])
    assert moved_mm == pytest.approx(1j * complex(200 - 400 / 3, 100 - 100 / 3), abs=0.002)
    dialog.apply.click()
    assert dialog.document.design.die.centre_mm == pytest.approx(0, abs=0.002)


def shown_size(dialog, key):
    (value,) = (cells[0] for each, cells in zip(dialog.sizes, dialog.cells, strict=True) if each.key == key)
    return numbers_in(value.text())[0]


def test_each_sizing_setting_scales_its_own_size(qtbot, open_task):
    dialog = open_task("sizing", "cam")
    keys = ("spring_preload_n", "motor_power_kw", "flywheel_kg_m2")
    fill(dialog.form, spring_margin_percent=0, efficiency_percent=100, fluctuation_percent=2)
    dialog.document.set_values({"cam.spring_rate_n_per_mm": 0})
    finish(qtbot, dialog)
    before = [shown_size(dialog, key) for key in keys]
    fill(dialog.form, spring_margin_percent=50, efficiency_percent=40, fluctuation_percent=8)
    finish(qtbot, dialog)
    ratios = [shown_size(dialog, key) / size for key, size in zip(keys, before, strict=True)]
    assert ratios == pytest.approx([1.5 / 1.1, 100 / 40, 2 / 8], rel=0.01)  # the spring keeps its 10 % reserve


def test_the_base_radius_that_is_adopted_is_for_the_angle_that_was_typed(qtbot, open_task):
    dialog = open_task("sizing", "cam")
    fill(dialog.form, pressure_angle_deg=22)
    finish(qtbot, dialog)
    dialog.cells[[each.key for each in dialog.sizes].index("base_radius_mm")][-1].click()
    assert dialog.document.result.figures["max_pressure_angle_deg"] == pytest.approx(22, abs=0.02)


def test_the_seed_chooses_the_presses_of_a_tolerance_study(qtbot, open_task):
    dialog, means_mm = open_task("tolerance", "crank"), []
    for seed in (7, 8, 7):
        fill(dialog.form, samples=50, seed=seed)
        finish(qtbot, dialog)
        assert (dialog.study.samples, dialog.study.seed) == (50, seed)
        means_mm.append(dialog.study.mean_mm)
    assert means_mm[0] == means_mm[2] != means_mm[1]


def test_a_click_on_the_sweep_map_adopts_the_point_that_its_axes_name(qtbot, open_task):
    dialog = open_task("sweep", "cam")
    dialog.hold.setChecked(False)
    dialog.figure.choose("stroke_mm")
    fill(dialog.form, points=4)
    for editor, key, low, high in zip(
        dialog.editors, ("cam.lift_mm", "cam.lever_length_mm"), (100, 200), (160, 290), strict=True
    ):
        editor.picker.choose(key)
        editor.offer_bounds()
        fill(editor.form, low=low, high=high)
    finish(qtbot, dialog)
    settle(qtbot, dialog)
    plot = dialog.chart.plot
    across, up = ruler(plot.getAxis("bottom")), ruler(plot.getAxis("left"))
    place = QPoint(round((across - 140 / 25.4).roots[0]), round((up - 230 / 25.4).roots[0]))
    plot.scene().sigMouseMoved.emit(plot.mapToScene(place))
    stroke_mm = 230 - math.sqrt(230**2 - 140**2)
    shown_mm = [25.4 * number for number in numbers_in(dialog.readout.text())]
    assert shown_mm == pytest.approx([140, 230, stroke_mm], rel=0.001)
    qtbot.mouseClick(plot.viewport(), LEFT, pos=place)
    cam = dialog.document.design.cam
    assert (cam.lift_mm, cam.lever_length_mm) == pytest.approx((140, 230))


@pytest.mark.parametrize(("part", "counted_in", "hours"), [("pin", "hours", 500), ("roller", "sheets", 300)])
def test_a_calibrated_part_wears_by_the_measured_depth_in_the_measured_time(open_task, part, counted_in, hours):
    dialog = open_task("calibration", "cam", {"machine.sheets_per_hour": 5000})
    dialog.model.choose("archard")
    dialog.part.choose(part)
    dialog.counted_in.choose(counted_in)
    fill(dialog.form, depth_mm=0.03, hours=500, sheets=1.5e6)
    dialog.refresh_now()
    dialog.apply.click()
    assert dialog.document.design.wear.model == "archard"
    assert dialog.document.result.press.life.rate_mm_h(part) * hours == pytest.approx(0.03)


def test_the_optimiser_is_given_every_choice(qtbot, open_task, monkeypatch):
    asked = []

    def note_the_question(design, goals, ranges, *, free_law, released, seed, **_):
        asked.append((goals, [(each.key, each.low, each.high) for each in ranges], free_law, released, seed))
        raise InputError(Text("Noted."))

    monkeypatch.setattr(optimise, "optimise", note_the_question)
    dialog = open_task("optimise", "cam")
    dialog.goal.choose("torque")
    dialog.second.choose("life")
    dialog.refresh_now()
    for key, (tick, low, high) in dialog.bounds.rows.items():
        tick.setChecked(key == "cam.base_radius_mm")
        low.setText("8")
        high.setText("10")
    dialog.bounds.law.setChecked(False)
    (check,) = dialog.constraints.findItems("Pressure angle", Qt.MatchFlag.MatchExactly)
    check.setCheckState(Qt.CheckState.Unchecked)
    fill(dialog.form, seed=9)
    dialog.run.click()
    wait_for(qtbot, dialog)
    bounds = [("cam.base_radius_mm", pytest.approx(203.2), pytest.approx(254))]
    assert asked == [(["torque", "life"], bounds, False, ["pressure_angle"], 9)]
