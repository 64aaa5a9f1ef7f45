"""Whichever step of a save fails, the old file or the new one is whole, and the message says where."""

import ctypes
import errno
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from mechanics import InputError
from mechanics.base import writing
from mechanics.base.writing import write_bytes

UNABLE_TO_REMOVE_REPLACED, UNABLE_TO_MOVE_REPLACEMENT, UNABLE_TO_MOVE_REPLACEMENT_2 = 1175, 1176, 1177
INVALID_PARAMETER = 87
ERRORS = [UNABLE_TO_REMOVE_REPLACED, UNABLE_TO_MOVE_REPLACEMENT, UNABLE_TO_MOVE_REPLACEMENT_2, INVALID_PARAMETER]
_move = os.replace


@pytest.fixture
def press(tmp_path):
    path = tmp_path / "press.toml"
    path.write_text("old")
    return path


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def refuse(*_):
    raise OSError(errno.EACCES, "Access is denied")


def be_windows(monkeypatch, error):
    """ReplaceFileW leaves the files as Microsoft's page on it says for each error."""

    def replace_file(replaced, replacement, backup, *_):
        if error == UNABLE_TO_MOVE_REPLACEMENT_2:
            _move(replaced, backup or f"{replaced}~RF1a2b.TMP")
        elif error == UNABLE_TO_MOVE_REPLACEMENT and not backup:
            Path(replaced).unlink()
        elif not error:
            if backup:
                _move(replaced, backup)
            _move(replacement, replaced)
        return not error

    monkeypatch.setattr(writing, "sys", SimpleNamespace(platform="win32"))
    windll = SimpleNamespace(kernel32=SimpleNamespace(ReplaceFileW=replace_file))
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)


@pytest.mark.parametrize("error", [0, *ERRORS])
def test_on_windows_a_save_succeeds_if_a_plain_rename_does(press, monkeypatch, error):
    be_windows(monkeypatch, error)
    write_bytes(press, b"new")
    assert contents(press.parent) == {"press.toml": "new"}


@pytest.mark.parametrize("error", ERRORS)
def test_on_windows_the_old_file_keeps_its_name_if_the_new_one_cannot_move(press, monkeypatch, error):
    be_windows(monkeypatch, error)
    monkeypatch.setattr(os, "replace", refuse)  # as while a virus scanner holds the new file
    with pytest.raises(InputError, match=r"cannot be written: Access is denied\.$"):
        write_bytes(press, b"new")
    assert contents(press.parent) == {"press.toml": "old"}


def test_on_windows_an_old_file_that_cannot_get_its_name_back_is_named_and_kept(press, monkeypatch):
    with monkeypatch.context() as failing, pytest.raises(InputError) as raised:
        be_windows(failing, UNABLE_TO_MOVE_REPLACEMENT_2)
        failing.setattr(os, "replace", refuse)
        failing.setattr(os, "rename", refuse)
        write_bytes(press, b"new")
    (spare,) = press.parent.iterdir()
    assert str(spare) in str(raised.value) and spare.name.startswith("press.")
    write_bytes(press, b"next")
    assert contents(press.parent) == {spare.name: "old", "press.toml": "next"}


def test_a_copy_that_can_be_neither_finished_nor_undone_leaves_the_new_file(press, monkeypatch):
    (press.parent / "link").hardlink_to(press)
    outcomes = iter([int, refuse, refuse])  # for the scratch file, the new content and the old
    monkeypatch.setattr(os, "fsync", lambda number: next(outcomes)(number))
    with pytest.raises(InputError, match="may now be damaged") as raised:
        write_bytes(press, b"new")
    (spare,) = press.parent.glob("press.*.toml")
    assert spare.read_text() == "new" and str(spare) in str(raised.value)
