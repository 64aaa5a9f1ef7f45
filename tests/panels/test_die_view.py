"""The Die view in the real window, driven as a user drives it."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from diecut_gui.state import die_map
from diecut_gui.tasks.die import DieDialog
from diecut_gui.widgets import messages
from mechanics.base.text import Text
from mechanics.design.blank import packed
from mechanics.make_ready.example import example_job
from mechanics.make_ready.plate_fit import expected_sag_mm
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import LEFT, PATIENCE_MS, drag, prefer_and_rebuild, settle
from tests.support import near_colour, pixels


@pytest.fixture
def window(open_window):
    window = open_window()
    window.open_example()
    return window


@pytest.fixture
def view(qtbot, window):
    view = window.workbench.views["die"]
    qtbot.waitUntil(lambda: view.map.pressure is not None, timeout=PATIENCE_MS)
    settle(qtbot, window)
    yield view
    window.hide()


def at(view, place_mm):
    pixel = view.plan.camera.to_screen(place_mm)
    return QPoint(round(pixel.real), round(pixel.imag))


def place_of(window):
    return complex(window.document.design.die.right_mm, window.document.design.die.back_mm)


def test_the_view_is_built_when_first_shown_and_leads_a_newcomer_to_a_die(qtbot, open_window):
    window = open_window()
    window.player.set_playing(True)
    assert list(window.workbench.views) == ["press"]
    qtbot.keyClick(window, Qt.Key.Key_2, Qt.KeyboardModifier.ControlModifier)
    view = window.workbench.views["die"]
    assert view.invitation.isVisible() and window.workbench.parameters.isVisible() and not window.player.is_ticking
    window.document.set_value("die.cut_mm", 3000)
    assert "needs the layout" in view.invitation.words.text()
    window.document.history.undo()
    qtbot.mouseClick(view.invitation.open_example, LEFT)
    assert window.document.design == example_job() and view.plan.isVisible()


def test_an_import_turns_to_the_view_and_an_edit_does_not(qtbot, open_window):
    window = open_window()
    window.document.adopt(example_job(), Text("Job"))
    assert window.workbench.view_name == "die"
    prefer_and_rebuild(qtbot, window, theme="dark")
    assert window.workbench.view_name == "die"
    window.workbench.show_view("press")
    window.document.set_value("die.right_mm", 3)
    known = window.workbench.views["die"].map
    assert window.workbench.view_name == "press" and not known.is_busy and known.pressure is None


def test_a_drag_moves_the_die_as_the_hand_does_in_one_step_and_the_map_follows(qtbot, window, view):
    start, centre = place_of(window), view.map.pressure.centre_mm
    drag(qtbot, view.plan, at(view, start), at(view, start - 30 + 20j))
    assert place_of(window) == pytest.approx(start - 30 + 20j, abs=4)
    qtbot.waitUntil(lambda: view.map.pressure is not None, timeout=PATIENCE_MS)
    assert view.map.pressure.centre_mm - centre == pytest.approx(place_of(window) - start, abs=0.1)
    qtbot.keyClick(view.plan, Qt.Key.Key_Down)
    assert place_of(window) == pytest.approx(start - 30 + 10j, abs=4)
    qtbot.mouseClick(view.placing.centre, LEFT)
    assert abs(window.document.design.die.centre_mm) < 1
    qtbot.mouseClick(view.placing.turn, LEFT)
    view.placing.counts["die.rows"].stepDown()
    assert window.document.history.count() == 5
    window.document.history.setIndex(0)
    assert window.document.design == example_job()
    assert view.placing.counts["die.rows"].value() == example_job().die.rows


def test_a_die_off_the_plate_stays_drawn_and_can_be_dragged_back(qtbot, window, view):
    window.document.set_value("die.right_mm", 900)
    view.finish()
    assert view.plan.message and view.answers.fit.words.text() == "No"
    beyond = pixels(view.plan)[60:, at(view, 700).x() :]
    assert near_colour(beyond, "#1c2530", 250).sum() > 500
    drag(qtbot, view.plan, at(view, place_of(window)), at(view, 0j))
    qtbot.waitUntil(lambda: view.map.pressure is not None, timeout=PATIENCE_MS)
    assert not view.plan.message
    window.document.history.undo()
    view.placing.centre.click()
    assert abs(window.document.design.die.centre_mm) < 1


def test_the_slider_goes_from_uncut_to_cut_at_its_mark_and_the_nameplate_is_heeded(view, window):
    view.finish()
    job_kn, all_kn = window.document.design.job.force_kn, view.map.pressure.force_to_cut_all_kn()
    mark = numbers_in(painted(view.pressure.scale).saying("cuts all").text)[0]
    assert mark == pytest.approx(all_kn, abs=1)
    uncut = []
    for percent in (20, int(100 * all_kn / job_kn) - 3, int(100 * all_kn / job_kn) + 2):
        view.pressure.slider.setValue(percent)
        view.finish()
        uncut.append(numbers_in(view.pressure.reading.text())[0])
    assert uncut[0] > uncut[1] > uncut[2] == 0
    assert not window.document.is_modified
    window.document.set_value("machine.rated_force_kn", (job_kn + all_kn) / 2)
    view.finish()
    assert window.document.result.check("rated_force").status == "pass"
    assert view.answers.force.status == "fail" and "Rated force" in view.answers.force.reason.text()


def test_a_cure_gives_the_force_that_it_promised_in_one_step(qtbot, window, view):
    view.finish()
    first = view.map.cures[0]
    qtbot.mouseClick(view.cures.apply_buttons[first.id], LEFT)
    assert not view.cures.apply_buttons and window.document.history.count() == 1
    qtbot.waitUntil(lambda: view.map.cut_all is not None, timeout=PATIENCE_MS)
    assert view.map.cut_all.force_kn == pytest.approx(first.after_kn, rel=0.01)


def test_the_patch_is_laid_on_the_plan_and_exported(window, view, monkeypatch, tmp_path):
    view.finish()
    before = numbers_in(view.pressure.reading.text())[0]
    view.cures.patched.click()
    view.finish()
    assert len(painted(view.plan).of("polygon")) == len(view.map.patch.zones) > 0
    assert numbers_in(view.pressure.reading.text())[0] != before
    monkeypatch.setattr(messages, "file_to_save", lambda *_: tmp_path / "patch.dxf")
    entries = view.cures.export.menu().actions()
    assert len(entries) == 4
    entries[-1].trigger()
    assert "SECTION" in (tmp_path / "patch.dxf").read_text()


def test_a_measured_sag_ends_the_estimate_until_it_is_removed(qtbot, window, view):
    fitting = view.fitting
    view.tabs.setCurrentWidget(fitting)
    assert "estimate" in view.caveat.text() and not fitting.removers["sag"].isEnabled()
    fitting.calibrate.click()
    qtbot.waitUntil(fitting.refusal.isVisible, timeout=PATIENCE_MS)
    for row, value in ((fitting.sag, 8 * expected_sag_mm(window.document.result, 300)), (fitting.force, 300)):
        row.box.selectAll()
        qtbot.keyClicks(row.box, f"{value:.6f}\r")
    fitting.calibrate.click()
    qtbot.waitUntil(lambda: window.document.design.plate.is_calibrated and bool(view.map.pressure), timeout=PATIENCE_MS)
    assert window.document.design.plate.thickness_mm == pytest.approx(example_job().plate.thickness_mm / 2, abs=0.1)
    assert "estimate" not in view.caveat.text() and "confirmed" in view.caveat.text()
    fitting.removers["sag"].click()
    assert window.document.design == example_job()


def test_an_answer_that_is_overtaken_is_never_shown(qtbot, window, view, monkeypatch):
    started, go_on, shown = threading.Event(), threading.Event(), []

    def slowly(result, _pressure):
        started.set()
        go_on.wait(PATIENCE_MS / 1000)
        return die_map.CutAll(1000 + result.design.die.right_mm, result)

    monkeypatch.setattr(die_map, "find_cut_all", slowly)
    window.document.set_value("die.right_mm", 1)
    view.map.changed.connect(lambda: view.map.cut_all and shown.append(view.map.cut_all.force_kn))
    qtbot.waitUntil(started.is_set, timeout=PATIENCE_MS)
    window.document.set_value("die.right_mm", 2)
    go_on.set()
    qtbot.waitUntil(lambda: bool(shown), timeout=PATIENCE_MS)
    assert set(shown) == {1002}


def test_an_unconfirmed_layout_gets_no_plain_yes_and_leads_to_its_dialog(window, view):
    blank = window.document.design.die.blank
    doubtful = replace(blank, facts=replace(blank.facts, units_confirmed=False))
    assert view.answers.fit.status == "pass" and not view.confirm.isVisible()
    window.document.set_value("die.layout", packed(doubtful))
    assert view.answers.fit.status == "warn" and "not confirmed" in view.doubt.text()
    view.confirm.click()
    assert window.findChild(DieDialog).isVisible()
