"""Whatever opens another design leaves nothing of the one before: no undo, path, mark or reference."""

import pytest
from PySide6.QtCore import Qt

from diecut_gui.widgets import messages
from mechanics import load_design, save_design
from tests.gestures import type_into

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.mark.parametrize("opened", ["a file", "cam-published", "example-job"])
def test_undo_and_redo_do_not_reach_back_into_the_earlier_design(qtbot, open_window, monkeypatch, tmp_path, opened):
    first, second = tmp_path / "first.toml", tmp_path / "second.toml"
    save_design(load_design("cam", {"cam.width_mm": 61}), first)
    save_design(load_design("cam", {"cam.width_mm": 62}), second)
    monkeypatch.setattr(messages, "ask", lambda *_: False)  # Discard
    window = open_window()
    document = window.document
    window.files.open(first)
    for width_mm in (70, 80):
        document.set_value("cam.width_mm", width_mm)
    qtbot.keyClick(window, Qt.Key.Key_Z, CONTROL)
    assert document.design.cam.width_mm == 70 and "(first.toml)" in window.windowTitle()

    if opened == "a file":
        window.files.open(second)
    elif opened == "example-job":
        window.open_example()
    else:
        window.files.open_preset(opened)
    expected = load_design(second if opened == "a file" else opened)
    for key in (Qt.Key.Key_Z, Qt.Key.Key_Y):
        qtbot.keyClick(window, key, CONTROL)
        assert (document.design, window.isWindowModified()) == (expected, False)
    assert document.path == (second if opened == "a file" else None) and "first" not in window.windowTitle()
    document.set_value("cam.width_mm", 90)
    document.reset(["cam.width_mm"])
    assert document.design == expected
    assert load_design(first).cam.width_mm == 61


def test_escape_takes_no_value_from_the_earlier_design(qtbot, open_window, tmp_path):
    save_design(load_design("cam", {"cam.lever_length_mm": 100}), tmp_path / "short.toml")
    window = open_window()
    window.files.open(tmp_path / "short.toml")
    box = window.workbench.parameters.row_for("cam.lever_length_mm").box
    qtbot.keyClick(box, Qt.Key.Key_Escape)
    assert (box.text(), window.isWindowModified()) == ("100", False)
    for typed in ("210", "90"):
        type_into(qtbot, window, "cam.lever_length_mm", typed)
    qtbot.keyClick(box, Qt.Key.Key_Escape)
    assert box.text() == "210"
