"""Background work runs one piece of a kind at a time, and stops when its answer is no longer wanted."""

import sys
import threading
from pathlib import Path

import pytest
import shiboken6
from PySide6.QtCore import QObject

import diecut_gui
from diecut_gui.state.background import BackgroundWork, Run
from mechanics import InputError
from mechanics.analysis import cures
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text
from mechanics.studies.level import tolerance
from tests.gestures import PATIENCE_MS, prefer_and_rebuild


class Endless:
    """Work that ends only by being stopped."""

    def __init__(self):
        self.threads, self.most_at_once, self.given_up = [], 0, threading.Event()

    def __call__(self, *_, **__):
        self.threads.append(threading.current_thread())
        self.most_at_once = max(self.most_at_once, self.running())
        while not self.given_up.wait(0.002):
            stop_if_cancelled()

    def running(self):
        return sum(thread.is_alive() for thread in self.threads)


@pytest.fixture
def endless():
    work = Endless()
    yield work
    work.given_up.set()


def until(qtbot, condition):
    qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)


@pytest.fixture
def owner(qt):
    return QObject()


def test_only_one_class_starts_threads():
    sources = Path(diecut_gui.__file__).parent.rglob("*.py")
    words = ("import threading", "from threading", "QThread", "concurrent.futures")
    assert [path.name for path in sources if any(map(path.read_text("utf-8").count, words))] == ["background.py"]


def test_new_work_waits_for_the_old_and_only_the_latest_is_done(owner):
    work, may_end, done, answers = BackgroundWork(owner), threading.Event(), [], []
    work.finished.connect(answers.append)
    work.start(lambda _: done.append(may_end.wait(PATIENCE_MS / 1000) and "old"))
    for name in ("overtaken", "latest"):
        work.start(lambda _, name=name: done.append(name) or name)
    may_end.set()
    work.wait()
    assert (done, answers) == (["old", "latest"], ["latest"])


def test_work_stops_with_its_owner(qtbot, owner, endless):
    BackgroundWork(owner).start(endless)
    until(qtbot, endless.running)
    shiboken6.delete(owner)
    until(qtbot, lambda: not endless.running())


def test_work_that_is_handed_on_is_the_latest_and_outlives_its_first_owner(owner, endless):
    first_owner, answers, may_end = QObject(), [], threading.Event()
    first, second = BackgroundWork(first_owner), BackgroundWork(owner)
    first.start(endless)
    first.start(lambda progress: may_end.wait(PATIENCE_MS / 1000) and (progress(1), "found")[1])
    run = first.release()
    shiboken6.delete(first_owner)
    second.finished.connect(answers.append)
    second.watch(run)
    may_end.set()
    second.wait()
    assert answers == ["found"]


def test_an_error_is_never_dropped(owner, monkeypatch):
    work, heard, faults = BackgroundWork(owner), [], []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _traceback: faults.append(error))

    def fail_with(error):
        def fail(_progress):
            raise error

        work.start(fail)
        work.wait()
        return error

    unheard = fail_with(InputError(Text("Cancel")))
    work.failed.connect(heard.append)
    refusal, fault = fail_with(InputError(Text("Cancel"))), fail_with(KeyError())
    assert (heard, faults) == ([refusal], [unheard, fault])


def test_searches_for_cures_do_not_pile_up_and_end_with_the_window(qtbot, open_window, endless, monkeypatch):
    monkeypatch.setattr(cures.CureFinder, "changes_for", endless)
    window = open_window()
    for presses in range(1, 4):
        window.document.set_value("machine.sheets_per_hour", 14_000 - 50 * presses)
        until(qtbot, lambda presses=presses: len(endless.threads) == presses)
    assert endless.most_at_once == 1 and all(isinstance(thread, Run) for thread in endless.threads)
    window.document.mark_saved(None)
    window.close()
    until(qtbot, lambda: not endless.running())


def close_after_a_change_of_theme(qtbot, window):
    window.workbench.show_view("press")
    prefer_and_rebuild(qtbot, window, theme="dark")
    window.close()


@pytest.mark.parametrize(
    "leave",
    [
        lambda _, window: window.tasks.open("optimise").progress.cancel_button.click(),
        lambda _, window: window.tasks.open("optimise").close(),
        lambda _, window: window.files.open_preset("crank"),
        close_after_a_change_of_theme,
    ],
    ids=["cancel", "close the study", "another press", "close the window"],
)
def test_a_search_stops_when_nobody_waits_for_it(qtbot, open_window, endless, leave):
    window = open_window()
    window.tasks.open("optimise").work.start(endless)
    until(qtbot, endless.running)
    leave(qtbot, window)
    until(qtbot, lambda: not endless.running())


def test_a_study_stops_when_the_design_can_no_longer_be_built(qtbot, open_window, endless, monkeypatch):
    monkeypatch.setattr(tolerance, "tolerance_study", endless)
    window = open_window()
    study = window.tasks.open("tolerance")
    until(qtbot, endless.running)
    assert study.progress.isVisible()
    window.document.set_value("cam.lever_length_mm", 100)
    until(qtbot, lambda: not endless.running())
    assert not study.progress.isVisible()
