import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from diecut_gui.cli.screenshot import VIEWS
from diecut_gui.tasks.catalogue import QUESTIONS
from tests.gestures import PATIENCE_MS, prefer_and_rebuild, settle, wait_for

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


def press(qtbot, key, modifier=Qt.KeyboardModifier.NoModifier):
    qtbot.keyClick(QApplication.focusWidget(), key, modifier)


def small_sweep(qtbot, window):
    study = window.tasks.open("sweep")
    study.form.set_value("points", 5)
    study.wait_for_result()
    return study


def test_the_keyboard_opens_a_question_and_comes_back_and_escape_closes_nothing(qtbot, open_window):
    window = open_window("crank")
    press(qtbot, Key.Key_3, CONTROL)
    view = window.workbench.views["studies"]
    assert view.studies == {}
    assert not view.questions.cards["laws"].isEnabled()
    assert "only for the cam press" in view.questions.cards["laws"].remark.text()
    press(qtbot, Key.Key_Return)
    study = view.studies["synthesis"]
    study.form.rows["stroke_mm"].box.setFocus()
    for key in (Key.Key_Return, Key.Key_Escape):
        press(qtbot, key)
    assert study.isVisible()
    assert window.document.history.count() == 0
    press(qtbot, Key.Key_Left, Qt.KeyboardModifier.AltModifier)
    qtbot.waitUntil(view.questions.cards["synthesis"].hasFocus, timeout=PATIENCE_MS)


def test_undo_and_redo_work_in_a_study_even_across_a_change_of_press(qtbot, open_window):
    window = open_window("cam")
    study = window.tasks.open("synthesis")
    study.form.set_value("stroke_mm", 70)
    study.adopt[False].setFocus()
    press(qtbot, Key.Key_Return)
    view = window.workbench.views["studies"]
    assert window.document.design.mechanism == "crank"
    press(qtbot, Key.Key_Z, CONTROL)
    assert window.document.design.mechanism == "cam"
    assert view.study.isVisible()
    assert view.study.form.values()["stroke_mm"] == 70
    press(qtbot, Key.Key_Y, CONTROL)
    assert window.document.result.figures["stroke_mm"] == pytest.approx(70)


def test_a_study_waits_while_it_is_hidden_and_during_a_drag(qtbot, open_window, monkeypatch):
    window, offsets = open_window(), []
    study = window.tasks.open("budget")
    monkeypatch.setattr(study, "refresh", lambda: offsets.append(window.document.design.job.offset_mm))
    for offset in (1, 2, 3):
        window.document.set_value("job.offset_mm", offset)
    settle(qtbot, window)
    window.workbench.show_view("press")
    window.document.set_value("job.offset_mm", 4)
    settle(qtbot, window)
    assert offsets == [3]
    window.workbench.show_view("studies")
    assert offsets == [3, 4]


def test_a_slow_study_waits_for_the_end_of_a_drag(qtbot, open_window, monkeypatch):
    monkeypatch.setattr("diecut_gui.tasks.dialog._SMOOTH_S", 0)
    window = open_window()
    study, slider = window.tasks.open("budget"), window.workbench.parameters.row_for("job.offset_mm").slider
    before = study.bars.causes
    qtbot.mousePress(slider, Qt.MouseButton.LeftButton)
    window.document.set_value("job.offset_mm", 30)
    qtbot.waitSignal(study._soon.timeout, timeout=PATIENCE_MS).wait()
    during = study.bars.causes
    qtbot.mouseRelease(slider, Qt.MouseButton.LeftButton)
    assert during is before
    qtbot.waitUntil(lambda: study.bars.causes is not before, timeout=PATIENCE_MS)


def test_a_sweep_stops_when_hidden_and_is_finished_when_shown(qtbot, open_window):
    window = open_window("crank")
    study = window.tasks.open("sweep")
    study.form.set_value("points", 5)
    study.refresh_now()
    window.workbench.show_view("press")
    assert not study.work.is_running
    window.workbench.show_view("studies")
    wait_for(qtbot, study)
    assert study.sweep.checked.all()


def test_a_sweep_keeps_its_settings_and_map_in_inches_and_the_keyboard_adopts_a_point(qtbot, open_window):
    window = open_window("crank")
    window.tasks.open("sweep").editors[0].form.set_value("low", 150)
    sweep = small_sweep(qtbot, window).sweep
    prefer_and_rebuild(qtbot, window, units="inch", theme="dark")
    study = window.workbench.views["studies"].study
    assert study.isVisible()
    assert study.sweep is sweep
    assert study.editors[0].form.values()["low"] == 150
    study.chart.setFocus()
    for key in (Key.Key_Left, Key.Key_Left, Key.Key_Return):
        press(qtbot, key)
    assert window.document.design.value(study.editors[0].picker.chosen) == 150


def test_a_search_goes_on_through_a_change_of_tab_and_theme_and_its_result_is_kept(qtbot, open_window, monkeypatch):
    from diecut_gui.tasks.optimize import OptimiseDialog

    window, taken, may_end = open_window(), [], threading.Event()
    monkeypatch.setattr(OptimiseDialog, "_take", lambda study, found: taken.append((study, found)))
    window.tasks.open("optimise").work.start(lambda _progress: may_end.wait(20) and "found")
    window.workbench.show_view("press")
    prefer_and_rebuild(qtbot, window, theme="dark")
    second = window.tasks.open("optimise")
    may_end.set()
    wait_for(qtbot, second)
    prefer_and_rebuild(qtbot, window, theme="light")
    assert taken == [(second, "found"), (window.tasks.open("optimise"), "found")]


def test_no_study_is_imported_until_it_is_opened():
    script = (
        "import sys; from diecut_gui.window import application as a; from mechanics import load_design;"
        "w = a.MainWindow(a.Document(load_design('cam')), a.start_off_screen({})); w.show_view('studies');"
        "print(*(name.split('.')[2] for name in sys.modules if name.startswith('diecut_gui.tasks.')))"
    )
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert set(loaded.split()) == {"catalogue", "launcher", "studies_view", "questions", "dialog"}


def test_a_screenshot_waits_for_its_study_or_says_why_there_is_none(qt, cli, tmp_path, monkeypatch):
    from diecut_gui.tasks.vibration import VibrationDialog

    assert set(VIEWS) == {"press", "die", "studies", *QUESTIONS}
    shown = []
    monkeypatch.setattr(VibrationDialog, "_show_study", lambda _dialog, study: shown.append(study))
    assert cli("screenshot", "crank", "-o", tmp_path / "a.png", "--view", "vibration")[0] == 0
    assert len(shown) == 1
    status, _, errors = cli("screenshot", "crank", "-o", tmp_path / "b.png", "--view", "laws")
    assert status == 2
    assert "only for the cam press" in errors
