"""The import dialogs offer what the file says, and ask for the rest."""

import math

from tests.formats.table_files import HEADINGS, RAMP, lines, xlsx
from tests.gestures import wait_for


def pick(picker, key):
    picker.choose(key)
    picker.activated.emit(picker.currentIndex())


def test_another_table_and_its_columns_can_be_chosen(qtbot, open_window, tmp_path):
    two_gauges = [("Depth mm", "Force A (N)", "Force B (kN)"), (0, 0, 0), (0.2, 1, 3), (0.4, 2, 5)]
    (tmp_path / "a.xlsx").write_bytes(xlsx(One=[HEADINGS, *RAMP], Two=two_gauges))
    window = open_window()
    dialog = window.tasks.open("force-curve")
    dialog.open_file(tmp_path / "a.xlsx")
    wait_for(qtbot, dialog)
    assert "Table 1 (sheet “One”" in dialog.notices.text()
    pick(dialog.which_table, "1")
    assert "choose: Force column" in dialog.problem.text()
    assert not dialog.apply.isEnabled()
    pick(dialog.columns[1], "2")
    dialog.apply.click()
    assert window.document.design.job.force_curve == ((0, 0), (0.2, 3000), (0.4, 5000))


def test_a_cams_period_follows_once_the_decimal_mark_is_chosen(qtbot, open_window, tmp_path):
    radii = [(angle, 300 - 70 * math.cos(math.radians(2 * angle))) for angle in range(0, 180, 4)]
    (tmp_path / "a.txt").write_text(lines("{d}\t{f:.3f}", radii))
    dialog = open_window().tasks.open("measured-cam")
    dialog.open_file(tmp_path / "a.txt")
    wait_for(qtbot, dialog)
    assert "choose the decimal mark" in dialog.problem.text()
    pick(dialog.decimal, ".")
    assert (dialog.form.chosen, dialog.unit.chosen, dialog.period.chosen) == ("radius", "mm", "180.0")
    assert dialog.apply.isEnabled()
