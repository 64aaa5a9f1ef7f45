"""Save writes to the file that was opened, and never over what someone else has put there, without asking."""

import json
import os
from pathlib import Path

import pytest

from diecut_gui.state import design_file
from diecut_gui.system import home
from mechanics import load_design, save_design
from mechanics.design.file import design_text
from tests.window.runs import ENTER

OPENED_MM, MINE_MM, THEIRS_MM = 151.0, 152.0, 153.0


def written(path, lift_mm):
    path.parent.mkdir(exist_ok=True)
    save_design(load_design("cam", {"cam.lift_mm": lift_mm}), path)
    return path


def lift_in(path):
    return load_design(path).cam.lift_mm


def edit(window):
    window.document.set_value("cam.lift_mm", MINE_MM)


def save(window):
    return window.files.save()


def change_unseen(path):
    """The file keeps its size, its time and its inode."""
    before = path.stat()
    path.write_text(path.read_text().replace(f"lift_mm = {OPENED_MM}", f"lift_mm = {THEIRS_MM}"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture
def press(tmp_path):
    return written(tmp_path / "first" / "press.toml", OPENED_MM)


@pytest.fixture
def namesake(tmp_path):
    return written(tmp_path / "second" / "press.toml", THEIRS_MM)


@pytest.fixture
def window(open_window, runs, press):
    opened = open_window()
    opened.files.open(press)
    edit(opened)
    return opened


def test_work_recovered_in_another_folder_is_saved_to_its_own_file(runs, press, namesake, monkeypatch):
    monkeypatch.chdir(press.parent)
    runs.start("press.toml", act=edit, crashes=True)
    monkeypatch.chdir(namesake.parent)
    runs.presses = ["Recover"]
    assert runs.start("crank", act=save)
    assert (lift_in(press), lift_in(namesake)) == (MINE_MM, THEIRS_MM)
    reopened = runs.start(act=lambda window: (window.document.path, window.preferences.recent, save(window)))
    assert reopened == (press, [str(press)], True)


def left_by_release_1_1(origin):
    file = home.data_folder() / "recovery" / "0123456789abcdef.toml"
    file.parent.mkdir(parents=True)
    design = load_design("cam", {"cam.lift_mm": MINE_MM})
    file.write_text(f"# recovered from: {json.dumps(str(origin))}\n{design_text(design)}")


def test_an_old_recovery_file_with_a_relative_path_asks_where_to_save(runs, press, namesake, monkeypatch):
    left_by_release_1_1("press.toml")
    monkeypatch.chdir(namesake.parent)
    runs.presses, runs.picks = ["Recover"], [press]
    assert runs.start(act=save)
    assert (lift_in(press), lift_in(namesake)) == (MINE_MM, THEIRS_MM)


def test_an_old_recovery_file_does_not_vouch_for_its_origin(runs, press):
    left_by_release_1_1(press)
    runs.presses = ["Recover", "Cancel"]
    assert not runs.start(act=save)
    assert "cannot tell" in runs.read[1] and lift_in(press) == OPENED_MM


def test_a_file_that_changed_between_a_crash_and_its_recovery_is_not_overwritten(runs, press):
    runs.start(press, act=edit, crashes=True)
    change_unseen(press)
    runs.presses = ["Recover"]
    runs.start(crashes=True)  # the copy of the copy must remember the file as it first was
    runs.presses = ["Recover", "Cancel"]
    assert not runs.start(act=save)
    assert "has been changed" in runs.read[1] and lift_in(press) == THEIRS_MM


def test_enter_keeps_both_designs(runs, window, press):
    change_unseen(press)
    mine = press.with_name("mine.toml")
    runs.presses, runs.picks = [ENTER], [mine]
    assert save(window)
    assert (lift_in(press), lift_in(mine), window.document.path) == (THEIRS_MM, MINE_MM, mine)
    assert str(press) in runs.read[0]


def test_every_way_to_save_asks_and_overwrites_only_when_told_to(runs, window, press):
    change_unseen(press)
    runs.presses, runs.picks = ["Cancel", "Cancel", "Save", "Cancel"], [press]
    assert not (save(window) or window.files.save_as() or window.close())
    assert (lift_in(press), window.isWindowModified(), runs.presses) == (THEIRS_MM, True, [])
    runs.presses = ["Overwrite"]
    assert save(window) and save(window)
    assert (lift_in(press), len(runs.read)) == (MINE_MM, 5)


def add_a_comment(path):
    path.write_text(f"# Do not change the lift.\n{path.read_text()}")


def put_a_folder(path):
    path.unlink()
    path.mkdir()


@pytest.mark.parametrize(
    ("happens", "words"),
    [
        (add_a_comment, "has been changed"),
        (lambda path: written(path, THEIRS_MM), "has been changed"),
        (put_a_folder, "cannot tell"),
    ],
)
def test_the_question_says_what_has_happened(runs, window, press, happens, words):
    happens(press)
    runs.presses = ["Cancel"]
    assert not save(window) and words in runs.read[0]


def test_a_deleted_file_comes_back_only_when_asked_for(runs, window, press):
    press.unlink()
    runs.presses = ["Cancel", "Save it there again"]
    assert not save(window) and not press.exists() and "no longer there" in runs.read[0]
    assert save(window) and lift_in(press) == MINE_MM


def test_a_file_that_was_only_written_anew_raises_no_question(runs, window, press):
    os.utime(written(press, OPENED_MM), (0, 0))
    assert save(window) and runs.read == []


def test_a_change_just_after_the_file_was_read_is_noticed(press, monkeypatch):
    monkeypatch.setattr(design_file, "load_design", lambda path: (load_design(path), change_unseen(Path(path)))[0])
    _, path, fingerprint = design_file.read_design(press)
    assert "has been changed" in str(design_file.change_since(path, fingerprint))
