"""Whole runs of the program, one after another, with a person who answers its questions."""

import sys

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QMessageBox

from diecut_gui.cli import main
from diecut_gui.system import qt_libraries
from diecut_gui.widgets import messages
from diecut_gui.window import MainWindow, application
from diecut_gui.window.recovery import Autosave

ENTER = "Enter"


class Runs:
    def __init__(self, monkeypatch):
        self.presses, self.picks = [], []  # the next answers to questions, and to Save as
        self.read = []
        self._monkeypatch = monkeypatch
        monkeypatch.setattr(QMessageBox, "exec", lambda box: self._answer(box))
        monkeypatch.setattr(messages, "file_to_save", lambda *_: self.picks.pop(0))

    def _answer(self, box):
        self.read.append(box.text())
        if box.buttons():
            named = {button.text(): button for button in box.buttons()} | {ENTER: box.defaultButton()}
            named[self.presses.pop(0)].click()

    def start(self, *words, act=lambda window: None, crashes=False):
        """``act`` takes the place of the event loop. Returns what it does."""
        outcome, faults = [], []

        def loop(*_):
            sys.excepthook = lambda _kind, error, _traceback: faults.append(error)
            QApplication.processEvents()
            (window,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible())
            autosave = window.document.findChild(Autosave)
            try:
                outcome.append(act(window))
            except Exception as error:
                faults.append(error)
            if crashes:
                autosave.save_now()
                autosave.file = autosave.file.with_name("none")
            window.document.mark_saved(window.document.path)
            window.close()
            window.deleteLater()
            return 0

        self._monkeypatch.setattr(QApplication, "exec", loop)
        self.read.clear()
        assert main([str(word) for word in words]) == 0
        if faults:
            raise faults[0]
        assert self.presses == self.picks == [], "a question was not asked"
        return outcome[0]


@pytest.fixture
def runs(qt, monkeypatch, tmp_path):
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "home"))
    monkeypatch.setattr(qt_libraries, "require_qt", lambda **_: None)
    monkeypatch.setattr(application.signal, "signal", lambda *_: None)
    monkeypatch.setattr(application.gc, "freeze", lambda: None)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    return Runs(monkeypatch)
