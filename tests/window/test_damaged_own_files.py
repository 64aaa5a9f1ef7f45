"""Damaged preferences or recovery files are set aside with a notice, and the window starts."""

import errno
import json
import struct
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QWidget

from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences, load_preferences
from diecut_gui.window import MainWindow
from diecut_gui.window.recovery_file import orphans, recovery_bytes, recovery_folder
from mechanics import load_design

DEEP = "[" * 100_000
GOOD = Preferences(units="inch")
WORK = load_design("cam", {"cam.lift_mm": 151})


@pytest.fixture
def ini(runs, tmp_path):
    GOOD.save()
    return tmp_path / "home" / "Diecut" / "Diecut.ini"


def store(ini, name, text):
    settings = QSettings(str(ini), QSettings.Format.IniFormat)
    settings.setValue(name, text)
    settings.sync()


def aside(path, number=1):
    return path.with_name(f"{path.name}.damaged-{number}")


def put_a_folder(path):
    path.unlink()
    path.mkdir()


BAD_VALUES = {
    "theme": ['"purple"', "7", "dark", DEEP],
    "language": ['"tlh"'],
    "csv": ["null"],
    "colouring": ['"heat"'],
    "seen_from": ['"below"'],
    "forces": ["1", ["a", "list"]],
    "recent": ['["press.toml"]', r'["/a\u0000b"]', r'["/\ud800"]', "[[]]", json.dumps(["/a"] * 9)],
    "last_design": ['"press.toml"', r'"/a\u0000b"'],
    "channels": ['{"cam": 3}', "[]"],
    "geometry": [r'"\ud800"'],
    "columns": ["[1, 2]", "[300, -1, 300]", f"[1, 2, {2**70}]", f"[{'9' * 5000}]", "[1.5, 2, NaN]"],
    "centre_rows": [f"[{2**31}, 1]"],
}


@pytest.mark.parametrize("name", BAD_VALUES)
def test_a_bad_preference_takes_its_default_and_the_others_stay(ini, name):
    for number, text in enumerate(BAD_VALUES[name], 1):
        store(ini, name, text)
        damaged = ini.read_bytes()
        loaded, notice = load_preferences(COLOURINGS)
        assert loaded == GOOD and str(aside(ini, number)) in str(notice)
        assert aside(ini, number).read_bytes() == damaged
        assert load_preferences(COLOURINGS) == (GOOD, None)


@pytest.mark.parametrize(
    "content", [b"", b"\0" * 500, bytes(range(256)), b"[General]\ntheme=@Variant(\\0\\0\\0\\x7f)", None]
)
def test_a_ruined_file_of_preferences_is_set_aside(ini, content):
    put_a_folder(ini) if content is None else ini.write_bytes(content)
    loaded, notice = load_preferences(COLOURINGS)
    assert loaded == Preferences() and str(aside(ini)) in str(notice)
    GOOD.save()
    assert load_preferences(COLOURINGS) == (GOOD, None)


def test_preferences_of_another_release_are_no_damage(ini):
    ini.write_text('[General]\nunits=\\"inch\\"\nfrom_a_later_release=3\n')
    assert load_preferences(COLOURINGS) == (GOOD, None)


def test_curves_chosen_in_an_earlier_release_gain_those_of_the_four_supports_once(ini):
    ini.write_text('[General]\nchannels="{\\"cam\\": [\\"loaded_skew_mm\\"]}"\n')
    loaded, notice = load_preferences(COLOURINGS)
    assert notice is None and {"loaded_skew_mm", "loaded_skew_front_back_mm", "support_back_left_kn"} < set(
        loaded.channels["cam"]
    )
    replace(loaded, channels={"cam": ["loaded_skew_mm"]}).save()
    assert load_preferences(COLOURINGS)[0].channels == {"cam": ["loaded_skew_mm"]}


def test_every_choice_in_the_menus_is_remembered(qtbot, open_window, monkeypatch):
    chosen = []
    monkeypatch.setattr(MainWindow, "prefer", lambda _, name, value: chosen.append({name: value}))
    for group in open_window().findChildren(QActionGroup):
        for entry in group.actions():
            entry.trigger()
    assert {name for each in chosen for name in each} == {"theme", "language", "units", "csv", "colouring"}
    for preferences in (replace(GOOD, **each) for each in chosen):
        preferences.save()
        assert load_preferences(COLOURINGS) == (preferences, None)


@pytest.mark.parametrize(
    ("corners", "is_kept"),
    [((50, 60, 749, 659), True), ((40_000, 24, 701, 601), False), ((2, 24, 701, 2**31 - 1), False)],
)
def test_the_window_opens_where_it_was_if_that_is_on_the_screen(qt, qtbot, corners, is_kept):
    saved = QWidget().saveGeometry().data()[:-16] + struct.pack(">4i", *corners)  # Qt puts these last
    window = MainWindow(Document(WORK), Preferences(geometry=saved.hex()))
    qtbot.addWidget(window)
    assert window.screen().geometry().contains(window.geometry())
    assert (window.geometry().getCoords() == corners) == is_kept


@pytest.fixture
def copy():
    recovery_folder().mkdir(parents=True)
    file = recovery_folder() / "a.toml"
    file.write_bytes(recovery_bytes(Document(WORK, Path("/presses/press.toml"), "abc")))
    return file


def rewrite(change):
    return lambda path: path.write_bytes(change(path.read_bytes()))


def holding(text):
    return lambda path: path.write_text(f'# recovered from: ""\nmechanism = "cam"\n{text}')


@pytest.mark.parametrize(
    "damage",
    [
        rewrite(lambda data: b""),
        rewrite(lambda data: b"\0" * len(data)),
        rewrite(lambda data: bytes(range(256))),
        rewrite(lambda data: data[: data.index(b"lift_mm")]),  # which would be read as the preset's lift
        rewrite(lambda data: data.replace(b"lift_mm = 151", b"lift_mm = 159")),
        holding(f"name = {DEEP}"),
        holding("cam.lift_mm = [1]"),
        holding("cam.lift_mm = -1"),
        holding(f"cam.lift_mm = {'9' * 400}"),
        holding('cam.law = "unknown"'),
        holding("format = 999"),
        put_a_folder,
    ],
)
def test_a_damaged_recovery_file_is_set_aside_and_the_next_is_offered(copy, damage):
    copy.with_name("b.toml").write_bytes(copy.read_bytes())
    damage(copy)
    notices = []
    for _ in range(2):
        assert [(each.file.name, each.design) for each in orphans(notices.append)] == [("b.toml", WORK)]
    (notice,) = notices
    assert aside(copy).exists() and str(aside(copy)) in str(notice)


@pytest.mark.parametrize("origin", ["7", '["a"]', DEEP, r'"/a\u0000b"', r'"/\ud800"', '"\\"'], ids=range(6))
def test_work_whose_origin_alone_is_damaged_is_recovered_without_a_file(copy, origin):
    copy.write_text(copy.read_text().replace('"/presses/press.toml"', origin))
    assert [(each.design, each.origin) for each in orphans()] == [(WORK, None)]


@pytest.mark.parametrize("make", [lambda lock: lock.write_bytes(b"\0" * 40), Path.mkdir])
def test_a_damaged_lock_does_not_hide_the_work(copy, make):
    make(copy.with_suffix(".lock"))
    assert [each.design for each in orphans()] == [WORK]


def test_a_file_in_place_of_the_recovery_folder_is_set_aside():
    recovery_folder().parent.mkdir(parents=True)
    recovery_folder().touch()
    notices = []
    assert list(orphans(notices.append)) == [] and not recovery_folder().exists()
    assert str(aside(recovery_folder())) in str(*notices)


def test_a_file_that_can_be_neither_read_nor_moved_is_reported(copy, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(Path, "open", refuse)
    monkeypatch.setattr(Path, "rename", refuse)
    notices = []
    assert list(orphans(notices.append)) == []
    assert f"{copy} could not be set aside: Permission denied" in str(*notices)


def test_the_window_starts_and_tells_of_both_once(runs, ini, copy):
    store(ini, "columns", f"[1, 2, {2**70}]")
    store(ini, "channels", json.dumps({"cam": ["unknown"], "crank": ["unknown"], "unknown": []}))
    store(ini, "open_groups", '["unknown"]')
    copy.write_text(f"# recovered from: {DEEP}")
    assert runs.start(act=lambda window: window.preferences.units) == "inch"
    assert [str(aside(path)) in words for path, words in zip((ini, copy), runs.read, strict=True)] == [True, True]
    runs.start()
    assert runs.read == []
