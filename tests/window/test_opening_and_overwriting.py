"""One Open for every kind of file, and no save or export over what was opened."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox

from diecut_gui.cli import main
from diecut_gui.system import qt_libraries
from diecut_gui.system.file_kinds import kind_of
from diecut_gui.tasks.dialog import TaskDialog
from diecut_gui.widgets import messages
from diecut_gui.window import application
from mechanics import load_design, save_design
from mechanics.design.file import design_text
from tests.gestures import LEFT, PATIENCE_MS, wait_for
from tests.shop_files import BARE_NUMBERS, CF2, FORCE_CURVE, MEASURED_CAM


@pytest.fixture
def user(monkeypatch):
    """Presses the named button of any message, and picks the given file in any file picker."""
    person = SimpleNamespace(presses="OK", picks=None, read=[], filters="", save_folder=None)

    def answer(box):
        person.read.append(box.text())
        if box.buttons():  # a plain message gets its OK only when it is shown
            next(button for button in box.buttons() if button.text() == person.presses).click()

    def pick_to_open(_parent, _title, _folder, filters):
        person.filters = filters
        return str(person.picks), ""

    def pick_to_save(dialog):
        person.save_folder = Path(dialog.directory().path())
        return person.picks is not None

    monkeypatch.setattr(QMessageBox, "exec", answer)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", pick_to_open)
    monkeypatch.setattr(QFileDialog, "exec", pick_to_save)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(person.picks)])
    return person


def written(path, text, encoding="utf-8"):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding=encoding)
    return path


def open_tasks(window):
    return [dialog for dialog in window.findChildren(TaskDialog) if dialog.isVisible()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("name", ["a.toml", "a.txt", "a.log", "a"])
def test_the_content_decides_the_kind(tmp_path, name, encoding):
    texts = {"design": design_text(load_design("cam")), "layout": CF2, "table": FORCE_CURVE}
    assert [kind_of(written(tmp_path / name, text, encoding)) for text in texts.values()] == list(texts)


def test_a_design_that_lacks_its_press_is_still_a_design(tmp_path):
    assert kind_of(written(tmp_path / "a.txt", "[cam]\nlift_mm = 150")) == "design"


def test_a_dropped_table_opens_too(qtbot, open_window, tmp_path):
    window, data = open_window(), QMimeData()
    data.setUrls([QUrl.fromLocalFile(written(tmp_path / "a.csv", FORCE_CURVE))])
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier))
    qtbot.waitUntil(lambda: bool(open_tasks(window)), timeout=PATIENCE_MS)
    assert type(open_tasks(window)[0]).__name__ == "ForceCurveDialog"


def test_open_takes_each_file_to_its_task(qtbot, open_window, user, tmp_path):
    window = open_window()
    for text, presses, task, has_read in [
        (CF2, None, "DieDialog", "reading"),
        (FORCE_CURVE, None, "ForceCurveDialog", "table"),
        (MEASURED_CAM, None, "MeasuredCamDialog", "table"),
        (BARE_NUMBERS, "A measured cam", "MeasuredCamDialog", "table"),
        (BARE_NUMBERS, "A force curve", "ForceCurveDialog", "table"),
    ]:
        user.picks, user.presses = written(tmp_path / "a.txt", text), presses
        window.files.open()
        (dialog,) = open_tasks(window)
        wait_for(qtbot, dialog)
        assert (type(dialog).__name__, getattr(dialog, has_read) is not None) == (task, True)
        dialog.close()
    assert all(f"*.{ending}" in user.filters.split(";;")[0] for ending in ("toml", "dxf", "cf2", "svg", "pdf", "xlsx"))
    assert (window.document.path, window.preferences.recent) == (None, [])


def test_what_cannot_be_opened_is_explained(open_window, user, tmp_path):
    window = open_window("crank")
    for text, presses, words in [
        (MEASURED_CAM, "OK", "Choose the cam press"),
        ("Dear colleague,", "OK", "not a design, a die layout or a table"),
        (BARE_NUMBERS, "Cancel", "What does it hold?"),
    ]:
        user.presses = presses
        window.files.open(written(tmp_path / "a.log", text))
        assert (words in user.read.pop(), open_tasks(window)) == (True, [])


def test_the_command_line_hands_a_layout_to_the_window(monkeypatch, tmp_path):
    started = []
    monkeypatch.setattr(qt_libraries, "require_qt", lambda **_: None)
    monkeypatch.setattr(application, "run_window", lambda *given: started.extend(given) or 0)
    assert main([str(written(tmp_path / "a.cf2", CF2)), "--set", "cam.lift_mm=150"]) == 0
    document, _, then_open = started
    assert (document.path, document.design.cam.lift_mm, then_open) == (None, 150, tmp_path / "a.cf2")


def test_nothing_that_was_read_is_written_over(qtbot, open_window, user, tmp_path):
    window = open_window()
    design, baseline = tmp_path / "design.toml", tmp_path / "baseline.toml"
    layout, table = written(tmp_path / "a.cf2", CF2), written(tmp_path / "a.csv", FORCE_CURVE)
    for path in (design, baseline):
        save_design(load_design("cam"), path)
    window.files.open(design)
    window.files.open(layout)
    user.picks = baseline
    window.files.open_baseline()
    user.picks = table
    window.tasks.open("force-curve").open_file()
    window.document.set_values({"cam.lift_mm": 150})
    for source in (baseline, layout, table, design):
        before, user.picks = source.read_bytes(), tmp_path / f"link-{source.name}"
        user.picks.hardlink_to(source)
        window.exports.export("csv")
        assert f"destroy the input {source}" in user.read.pop()
        assert window.files.save_as() == (source == design)
        assert (source.read_bytes() == before) == (source != design)
    window.document.set_baseline(None)
    user.picks = baseline
    assert window.files.save_as()


def test_a_sweep_is_not_saved_over_the_design(open_window, user, tmp_path):
    window = open_window()
    user.picks = tmp_path / "design.toml"
    window.files.save_as()
    dialog = window.tasks.open("sweep")
    dialog.sweep = SimpleNamespace(checked=SimpleNamespace(all=lambda: True))
    dialog._save()
    dialog.sweep = None
    assert "destroy the input" in dialog.problem.text()


def test_save_starts_beside_the_design_or_in_the_documents(open_window, user, tmp_path):
    window = open_window()
    layout = written(tmp_path / "customer" / "a.cf2", CF2)
    window.files.open(layout)
    window.files.save_as()
    assert user.save_folder == messages.documents_folder() != layout.parent
    window.files.open(written(tmp_path / "presses" / "a.toml", 'mechanism = "cam"'))
    window.files.open(layout)
    for save in (window.files.save_as, lambda: window.exports.export("csv")):
        save()
        assert user.save_folder == tmp_path / "presses"
