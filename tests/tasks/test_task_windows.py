import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from diecut_gui.tasks import TASKS
from tests.gestures import settle, type_into
from tests.support import near_colour, pixels


def test_every_task_window_opens_and_survives_a_change_of_press(qtbot, open_window):
    window = open_window("cam-published")  # which fails; the walk over every state has the sound presses
    for key, task in TASKS.items():
        if task.only in ("", window.document.design.mechanism):
            dialog = window.tasks.open(key)
            assert dialog.problem.text() == "" or key == "die", key
            assert dialog.minimumSizeHint().width() <= 1366, key
            assert dialog.minimumSizeHint().height() <= 740, key
            dialog.grab()
    window.workbench.headline.preset_chosen.emit("crank")
    settle(qtbot, window)
    assert window.document.design.mechanism == "crank"
    assert [dialog for dialog in window.findChildren(QDialog) if dialog.isVisible() and dialog.isWindow()] == []


def test_a_law_is_chosen_by_a_click_and_adopted_by_the_button(qtbot, open_window):
    window = open_window()
    dialog = window.tasks.open("laws")
    cell = dialog.table.cell(dialog.table.laws.index("harmonic"), 0)
    qtbot.mouseClick(dialog.table.viewport(), Qt.MouseButton.LeftButton, pos=dialog.table.visualItemRect(cell).center())
    dialog.adopt.click()
    assert window.document.design.cam.law == "harmonic"
    assert all(near_colour(pixels(chart.plot), "#0072b2").sum() > 100 for chart in dialog.charts.values())


def test_the_picker_marks_an_assumed_law(open_window):
    window = open_window()
    row = window.workbench.parameters.rows["cam.law"]
    before = pixels(row.picture)
    assert row.warning.isHidden()
    window.document.set_values({"cam.law": "stoddart"})
    assert row.warning.text().startswith("Assumed")
    assert (pixels(row.picture) != before).any()


def test_editing_by_stroke_keeps_the_lengths_following(qtbot, open_window):
    window = open_window("crank-published")
    qtbot.keyClick(window.workbench.parameters.synthesis.mode.picker, Qt.Key.Key_Down)
    type_into(qtbot, window, "crank.link_mm", "160")
    figures = window.document.result.figures
    assert (figures["stroke_mm"], figures["max_skew_mm"]) == pytest.approx((80, 4.673), abs=5e-4)
    assert not window.workbench.parameters.rows["crank.coupler_mm"].isEnabled()


def test_the_synthesis_dialog_previews_and_adopts(open_window):
    window = open_window()
    dialog = window.tasks.open("synthesis")
    for key, value in {"crank.half_span_mm": 300, "crank.rocker_mm": 80, "crank.link_mm": 80, "stroke_mm": 500}.items():
        dialog.form.set_value(key, value)
    dialog.refresh_now()
    assert "works from" in dialog.problem.text()
    assert not dialog.adopt[False].isEnabled()
    dialog.form.set_value("stroke_mm", 80)
    for tab in (1, 2):
        dialog.tabs.setCurrentIndex(tab)
    assert dialog.cycle[True][2].series[0].y.max() == pytest.approx(12.994, abs=2e-3)
    dialog.adopt[False].click()
    assert window.document.design.crank.coupler_mm == pytest.approx(306.41016)


def test_calibrating_drops_the_estimate_mark(open_window):
    window = open_window("crank")
    assert window.workbench.headline.tiles.tiles[5].note == "estimate"
    window.tasks.open("calibration").apply.click()
    assert (window.workbench.headline.tiles.tiles[5].value, window.workbench.headline.tiles.tiles[5].note) == (
        "10000 h",
        "calibrated",
    )
