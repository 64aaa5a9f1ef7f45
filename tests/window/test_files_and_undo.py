"""Files, undo, the baseline and faults, in the real window."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import Request
from diecut_gui.system import home
from diecut_gui.widgets import messages, theme
from diecut_gui.window.recovery import Autosave, FaultReporter
from diecut_gui.window.recovery_file import orphans
from mechanics import load_design, save_design
from mechanics.base.progress import CancelledError
from tests.gestures import PATIENCE_MS, drag_slider, type_into
from tests.support import near_colour, pixels, run

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def user(monkeypatch):
    """Answers message boxes by pressing the named button, and picks the given file."""

    class User:
        presses, picks = "OK", None

        def __init__(self):
            self.read = []

    person = User()

    def answer(box):
        person.read.append(box.text())
        for button in box.buttons():
            if button.text() == person.presses:
                button.click()

    monkeypatch.setattr(QMessageBox, "exec", answer)
    for name in ("file_to_open", "file_to_save"):
        monkeypatch.setattr(messages, name, lambda *_: person.picks)
    return person


def test_save_mark_recent_and_open(qtbot, open_window, user, tmp_path):
    window = open_window()
    type_into(qtbot, window, "cam.lift_mm", "150")
    assert window.isWindowModified()
    user.picks = tmp_path / "мій прес.toml"
    qtbot.keyClick(window, Qt.Key.Key_S, CONTROL)
    assert not window.isWindowModified()
    assert window.preferences.recent == [str(user.picks)]
    window.files.open_preset("crank")
    qtbot.keyClick(window, Qt.Key.Key_O, CONTROL)
    assert (window.document.design.cam.lift_mm, window.document.path) == (150, user.picks)


@pytest.mark.parametrize(
    ("presses", "folder", "closes"),
    [("Cancel", ".", False), ("Discard", ".", True), ("Save", ".", True), ("Save", "nowhere", False)],
)
def test_closing_unsaved_work_asks(open_window, user, tmp_path, presses, folder, closes):
    window = open_window()
    window.document.set_values({"cam.lift_mm": 150})
    user.presses, user.picks = presses, tmp_path / folder / "a.toml"
    assert window.close() == closes
    assert user.picks.exists() == (presses == "Save" and closes)


def test_a_dropped_file_opens_and_a_bad_one_changes_nothing(qtbot, open_window, user, tmp_path):
    window = open_window()
    save_design(load_design("crank-straight"), tmp_path / "good.toml")
    (tmp_path / "bad.toml").write_text('mechanism = "cam"\n[cam]\nlfit_mm = 3')
    for name in ("good.toml", "bad.toml"):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(tmp_path / name)])
        window.dropEvent(
            QDropEvent(
                QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
            )
        )
    qtbot.waitUntil(lambda: bool(user.read), timeout=PATIENCE_MS)
    assert window.document.design == load_design("crank-straight")
    assert "Did you mean cam.lift_mm" in user.read[0]


def test_a_saved_design_that_cannot_be_built_still_opens(open_window, tmp_path):
    window = open_window()
    save_design(load_design("crank", {"crank.coupler_mm": 100}), tmp_path / "a.toml")
    window.files.open(tmp_path / "a.toml")
    assert window.workbench.parameters.rows["crank.coupler_mm"].box.text() == "100"
    assert "cannot close" in str(window.document.problem)


def test_one_drag_is_one_undo_step(qtbot, open_window):
    window = open_window()
    drag_slider(qtbot, window.workbench.parameters.rows["cam.lift_mm"].slider, -30)
    dragged = window.document.design
    type_into(qtbot, window, "cam.width_mm", "70")
    box = window.workbench.parameters.rows["cam.width_mm"].box
    box.setFocus()
    for expected in (dragged, load_design("cam")):
        qtbot.keyClick(box, Qt.Key.Key_Z, CONTROL)
        assert window.document.design == expected
    assert not window.isWindowModified()
    qtbot.keyClick(box, Qt.Key.Key_Y, CONTROL)
    assert window.document.design == dragged


def test_reset_one_parameter_or_a_group(open_window):
    window = open_window("cam-published")
    window.document.set_values({"friction.guide": 0.05, "friction.pin": 0.02, "cam.lift_mm": 200})
    window.document.reset(["friction.guide"])
    assert window.document.design.differences(load_design("cam-published")) == ["cam.lift_mm", "friction.pin"]
    window.workbench.parameters.groups["friction"].reset_button.click()
    assert window.document.design.differences(load_design("cam-published")) == ["cam.lift_mm"]


CRASH_ONCE_THE_COPY_IS_WRITTEN = """
import os
from pathlib import Path
from PySide6.QtCore import QEventLoop
from diecut_gui.window.application import start_qt
from diecut_gui.state.document import Document
from diecut_gui.window.recovery import Autosave
from mechanics import load_design

application = start_qt()
document = Document(load_design("crank"), Path("mine.toml"))
autosave = Autosave(document)
document.set_values({"job.force_kn": 555})
while not autosave.file.exists():
    application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
os._exit(9)
"""


def test_work_is_recovered_after_a_crash(open_window, user, tmp_path):
    crashed = subprocess.run([sys.executable, "-c", CRASH_ONCE_THE_COPY_IS_WRITTEN], timeout=PATIENCE_MS / 1000)
    assert crashed.returncode == 9
    window = open_window()
    autosave, user.presses = Autosave(window.document), "Recover"
    autosave.offer_recovery(window)
    assert (window.document.design.job.force_kn, window.document.path, window.isWindowModified()) == (
        555,
        Path.cwd() / "mine.toml",
        True,
    )
    assert list(orphans()) == [], "a running program's copy is not offered"
    window.document.mark_saved(tmp_path / "a.toml")
    assert not autosave.file.exists()


def test_an_unexpected_error_is_shown_logged_and_loses_nothing(qtbot, open_window, user):
    window = open_window()
    autosave = Autosave(window.document)
    window.document.set_values({"cam.lift_mm": 150})
    reporter = FaultReporter(window, autosave)
    for _ in range(3):
        reporter.report(KeyError, KeyError("gear"), None)
    qtbot.waitUntil(lambda: bool(user.read), timeout=PATIENCE_MS)
    assert len(user.read) == 1
    assert "KeyError: 'gear'" in (home.data_folder() / "diecut.log").read_text()
    assert load_design(autosave.file).cam.lift_mm == 150


def test_a_baseline_shows_ghosts_changes_and_differences(qtbot, open_window):
    window = open_window()
    bench = window.workbench
    qtbot.keyClick(window, Qt.Key.Key_B, CONTROL)
    window.document.set_values({"cam.lift_mm": 120})
    assert bench.headline.tiles.tiles[0].note == "−40 mm"
    assert near_colour(pixels(bench.drawing), theme.LIGHT.curves[3], 70).sum() > 50
    bench.findings.setCurrentWidget(bench.findings.differences)
    assert [bench.findings.differences.cell(0, column).text() for column in range(3)] == [
        "Cam and levers: Lift",
        "120 mm",
        "160 mm",
    ]
    with_ghosts = [pixels(panel.plot) for panel in bench.plots.panels.values()]
    window.document.set_baseline(None)
    assert all(
        (pixels(panel.plot) != before).any()
        for panel, before in zip(bench.plots.panels.values(), with_ghosts, strict=True)
    )


def test_the_other_press_can_be_the_baseline(open_window):
    window = open_window("crank-published")
    window.document.set_baseline(run("cam"))
    window.grab()
    assert window.workbench.headline.tiles.tiles[1].note == "+3.17 mm"
    assert window.workbench.headline.tiles.tiles[4].note == "", "pin pressure is not compared with Hertz pressure"


def test_a_name_is_shown_as_typed(open_window):
    window = open_window()
    window.document.open(replace(load_design("cam"), name="<b>x</b> [*]"))
    assert window.windowHandle().title() == "<b>x</b> [*] – Diecut"


def test_export_from_the_menu_and_to_the_clipboard(open_window, user, tmp_path):
    window = open_window()
    user.picks = tmp_path / "a.pdf"
    window.exports.export("pdf")
    assert user.picks.read_bytes().startswith(b"%PDF")
    window.exports.copy("forces")
    assert near_colour(pixels(QApplication.clipboard().image()), theme.LIGHT.curves[0]).sum() > 500
    QApplication.clipboard().clear()
    window.document.set_values({"cam.lever_length_mm": 100})
    window.exports.export("csv")
    assert "longer than the lift" in user.read[0]


@pytest.mark.parametrize("key", ["gif", "pdf"])
def test_cancelling_leaves_no_file(qapp, tmp_path, key):
    def cancel(share):
        if share > 0.1:
            raise CancelledError

    with pytest.raises(CancelledError):
        EXPORTS[key].write(Request(run("crank")), tmp_path / "out", cancel)
    assert list(tmp_path.iterdir()) == []
