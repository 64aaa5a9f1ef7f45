"""Work that is in no file of the user's goes only when the user says so."""

import errno

import pytest

from diecut_gui.window import recovery
from mechanics import load_design


def crash_with_work(runs):
    runs.start("cam", act=lambda window: window.document.set_value("cam.lift_mm", 151), crashes=True)


def lift_mm(window):
    return window.document.design.cam.lift_mm


@pytest.mark.parametrize("answer", ["Recover", "Ask me later"])
@pytest.mark.parametrize("disk_is_full", [False, True])
def test_work_outlasts_a_second_crash(runs, monkeypatch, answer, disk_is_full):
    def no_room(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    crash_with_work(runs)
    with monkeypatch.context() as disk:
        if disk_is_full:
            disk.setattr(recovery, "write_bytes", no_room)
        runs.presses = [answer]
        assert runs.start("cam", act=lift_mm, crashes=True) == (151 if answer == "Recover" else 160)
    runs.presses = ["Recover"]
    assert runs.start("cam", act=lift_mm) == 151


def test_discarded_work_is_not_offered_again(runs):
    crash_with_work(runs)
    runs.presses = ["Discard"]
    assert (runs.start("cam", act=lift_mm), runs.start("cam", act=lift_mm), runs.read) == (160, 160, [])


@pytest.mark.parametrize(("start", "then", "asks"), [
    ("example-job", "crank", True), ("example-job", "cam-published", False), ("cam", "crank", False),
])  # fmt: skip
def test_a_die_that_went_over_to_the_other_press_is_unsaved_work(runs, start, then, asks):
    def change_press_and_close(window):
        window.files.open_preset(then)
        return window.document.design != load_design(then), window.isWindowModified(), not window.close()

    runs.presses = ["Cancel"] * asks
    assert runs.start(start, act=change_press_and_close) == (asks, asks, asks)
