"""A kept die in the import dialog, the parameter panel, the front view and the window's commands."""

import pytest
from pytest import approx

from diecut_gui.panels.parameters import ParameterPanel
from diecut_gui.state.document import Document
from diecut_gui.tasks.die import DieDialog
from diecut_gui.widgets import messages
from diecut_gui.window.recovery import Autosave
from diecut_gui.window.recovery_file import orphans
from mechanics import load_design
from tests.formats.test_plate_grids import matrix
from tests.gestures import wait_for
from tests.layout.kept_dies import SIX_UP_KN, box_file, doubtful_file, six_up, with_layout


@pytest.fixture
def panel(qt, qtbot, tmp_path):
    made = ParameterPanel(Document(load_design("cam")), ["main", "die"])
    qtbot.addWidget(made)
    return made


def dialog_on(panel, design):
    panel._document.adopt(design, "")
    return DieDialog(panel._document, panel)


def test_the_dialog_makes_the_design_that_the_command_makes(qtbot, panel, cli, tmp_path):
    dialog = dialog_on(panel, load_design("cam"))
    dialog.open_file(box_file(tmp_path))
    wait_for(qtbot, dialog)
    dialog.placement.set_value("rows", 2)
    dialog.apply.click()
    cli("die", tmp_path / "box.cf2", "--rows", 2, "-o", tmp_path / "job.toml")
    assert panel._document.design == load_design(tmp_path / "job.toml")


def test_a_kept_die_is_shown_and_confirmed_without_its_file(panel, tmp_path):
    design = with_layout(doubtful_file(tmp_path), rows=2).with_values({"job.force_kn": 700})
    (tmp_path / "doubt.dxf").unlink()
    dialog = dialog_on(panel, design)
    assert (dialog.placement.values()["rows"], dialog.kind_pickers[0].chosen) == (2, "cut")
    assert ("700 kN stays" in dialog.job_used.text(), "confirm the units" in dialog.notices.text()) == (True, True)
    panel._document.set_value("die.back_mm", 5)  # as by a drag beside the open dialog
    dialog.confirm.click()
    assert (dialog.confirm.isHidden(), dialog.notices.text()) == (True, "")
    dialog.apply.click()
    result = panel._document.result
    assert (result.status, result.design.job.force_kn, result.design.die.back_mm) == ("pass", 700, 5)


def test_another_layout_starts_afresh_and_says_so(qtbot, panel, tmp_path):
    dialog = dialog_on(panel, six_up(tmp_path).with_values({"job.force_kn": 700}))
    dialog.open_file(box_file(tmp_path, "other.cf2"))
    wait_for(qtbot, dialog)
    assert "replaces the typed 700" in dialog.job_used.text()
    dialog.apply.click()
    assert panel._document.design.job.force_kn == approx(SIX_UP_KN / 6)
    DieDialog(panel._document, panel).remove.click()
    assert panel._document.design.die == load_design("cam").die


def test_the_panel_locks_what_follows_until_it_is_overridden(panel, tmp_path):
    document, force, tick = panel._document, panel.rows["job.force_kn"], panel.from_die["job.force_kn"]
    assert (tick.isHidden(), panel.rows["die.rows"].isHidden(), force.isEnabled()) == (True, True, True)
    document.adopt(six_up(tmp_path), "")
    assert (force.isEnabled(), panel.rows["die.cut_mm"].isEnabled(), panel.rows["die.rows"].isHidden()) == (False,) * 3
    assert (tick.isChecked(), tick.isHidden()) == (True, False)
    tick.click()
    force.edited.emit("job.force_kn", 1500)
    panel.rows["die.rows"].box.stepped.emit(1)
    assert (force.isEnabled(), document.design.job.force_kn, document.design.die.rows) == (True, 1500, 3)
    tick.click()
    assert document.design.job.force_kn == approx(1.5 * SIX_UP_KN)


def test_a_reset_keeps_the_layout_and_hands_the_job_back_to_it(panel, tmp_path):
    panel._document.adopt(six_up(tmp_path).with_values({"job.force_kn": 700}), "")
    panel.groups["main"].reset_button.click()
    assert panel._document.design == six_up(tmp_path)
    panel.groups["die"].reset_button.click()
    assert panel._document.design == with_layout(tmp_path / "box.cf2")


def test_the_other_press_and_recovery_keep_the_die_and_a_grid_opens_in_its_task(
    qtbot, open_window, tmp_path, monkeypatch
):
    window, design = open_window(), six_up(tmp_path, right_mm=20)
    window.document.adopt(design, "")
    monkeypatch.setattr(messages, "ask", lambda *_: False)
    window.files.open_preset("crank")
    assert (window.document.design.mechanism, window.document.design.die) == ("crank", design.die)
    autosave = Autosave(window.document)
    autosave.save_now()
    autosave._lock.unlock()  # as if the program had died
    assert [orphan.design for orphan in orphans()] == [window.document.design]
    (tmp_path / "grid.csv").write_text(matrix("Height (um)"))
    window.files.open(tmp_path / "grid.csv")
    dialog = window.tasks.open("measured_plate")
    wait_for(qtbot, dialog)
    dialog.apply.click()
    assert (-400, 300, 0.04) in window.document.design.plate.surface_points


def test_the_front_view_draws_the_rule_where_it_stands(qt, tmp_path):
    from diecut_gui.drawing.cam import CamDrawing
    from mechanics import analyze

    drawing = CamDrawing(analyze(six_up(tmp_path, right_mm=40)))
    assert (*drawing.rule_ends, drawing.plate_half_width) == approx((-260, 340, 530))
