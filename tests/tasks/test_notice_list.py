"""The import dialogs keep their notices in sight."""

from diecut_gui.state.document import Document
from diecut_gui.tasks.die import DieDialog
from diecut_gui.tasks.measured_cam import MeasuredCamDialog
from mechanics import load_design
from tests.formats.vector_files import ddes2
from tests.gestures import settle, wait_for


def opened(qtbot, kind, path, content):
    path.write_text(content)
    dialog = kind(Document(load_design("cam")), None)
    qtbot.addWidget(dialog)
    dialog.show()
    dialog.open_file(path)
    wait_for(qtbot, dialog)
    settle(qtbot, dialog)
    return dialog


def test_assumed_units_stay_unconfirmed_while_other_choices_are_made(qt, qtbot, tmp_path):
    dialog = opened(qtbot, DieDialog, tmp_path / "a.dds", ddes2("LINE 0 0 10 0 100 0.028 0 0\n"))
    dialog.once.click()
    assert (dialog.units.chosen, dialog.reading.units) == ("", "in")
    assert "confirm the units" in dialog.notices.text()


def test_every_notice_of_a_bare_cam_table_has_room(qt, qtbot, tmp_path):
    rows = "".join(f"{angle} {230 + abs(angle % 180 - 90)}\n" for angle in range(0, 360, 10))
    notices = opened(qtbot, MeasuredCamDialog, tmp_path / "a.txt", rows).notices
    assert len(notices.text().split("\n\n")) >= 4
    assert notices.height() >= notices.heightForWidth(notices.width())
