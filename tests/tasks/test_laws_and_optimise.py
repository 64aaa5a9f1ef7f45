"""Comparing laws and optimising, as a user does it."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from diecut_gui.state.document import Document
from diecut_gui.system import language
from diecut_gui.tasks.laws import LawsDialog
from diecut_gui.tasks.optimize import OptimiseDialog
from mechanics import load_design
from mechanics.studies import workers
from mechanics.studies.search.law_ranking import rank_laws
from mechanics.studies.workers import IN_PROCESS
from tests.gestures import LEFT, PATIENCE_MS, settle

pytestmark = pytest.mark.usefixtures("small_search")
Key = Qt.Key


@pytest.fixture
def study(qt, qtbot, monkeypatch):
    monkeypatch.setattr(workers, "shared", lambda: IN_PROCESS)
    hosts = []

    def build(kind, preset, spoken="en", units="metric"):
        language.apply(spoken, units)
        hosts.append(host := QWidget())
        qtbot.addWidget(host)
        dialog = kind(Document(load_design(preset)), host)
        dialog.embed()
        dialog.setGeometry(0, 0, 1070, 620)
        with qtbot.waitActive(host, timeout=PATIENCE_MS):
            host.show()
            host.activateWindow()
        settle(qtbot, host)
        return dialog

    yield build
    language.apply("en", "metric")


def tab_to(qtbot, widget):
    for _ in range(60):
        if widget.hasFocus():
            return
        qtbot.keyClick(QApplication.focusWidget() or widget.window(), Key.Key_Tab)
    pytest.fail(f"Tab never reaches {widget}; it stops at {QApplication.focusWidget()}")


def drawn(dialog):
    return [str(each.label) for each in dialog.charts["contact_force_right_n"].series]


def only_move(dialog, moving):
    for key, (tick, _, _) in dialog.bounds.rows.items():
        tick.setChecked(key == moving)
    return dialog.bounds.rows[moving][1:]


def test_looking_changes_nothing_and_adopting_is_one_step(qtbot, study):
    dialog = study(LawsDialog, "cam")
    table, document = dialog.table, dialog.document
    assert not dialog.adopt.isEnabled() and "has this law now" in dialog.choice.text()
    place = table.visualItemRect(table.cell(table.laws.index("cubic"), 2)).center()
    qtbot.mouseClick(table.viewport(), LEFT, pos=place)
    qtbot.mouseDClick(table.viewport(), LEFT, pos=place)
    qtbot.keyClick(table, Key.Key_Return)
    qtbot.keyClick(table, Key.Key_Space)
    assert sorted(drawn(dialog)) == ["Cubic", "Cycloidal (sine)", "Harmonic (cosine)"]
    table.horizontalHeader().sectionClicked.emit(1)
    inertia = [float(table.cell(row, 1).text().split()[-2]) for row in range(10)]
    assert inertia == sorted(inertia) and table.cell(0, 1).text().startswith("★")
    qtbot.keyClick(table, Key.Key_Space)
    assert "Cubic" not in drawn(dialog)
    assert document.history.count() == 0
    tab_to(qtbot, dialog.adopt)
    qtbot.keyClick(dialog.adopt, Key.Key_Space)
    assert (document.design.cam.law, document.history.count()) == ("cubic", 1)
    document.history.undo()
    assert document.design == load_design("cam")


def test_a_failure_is_named_and_marked_and_the_paper_is_left_out(study):
    dialog = study(LawsDialog, "cam-published")
    table, last = dialog.table, dialog.table.columnCount() - 1
    verdict = table.cell(table.currentRow(), last)
    assert verdict.text().startswith("Fails: Pressure angle") and not verdict.icon().isNull()
    assert "Pressure angle, Roller contact, Vibration" in dialog.choice.text()
    assert all(table.cell(0, column).textAlignment() & Qt.AlignmentFlag.AlignRight for column in range(1, last))
    assert not any("paper" in table.horizontalHeaderItem(column).text() for column in range(last))
    dialog.idle.setChecked(True)
    assert "not for your job" in dialog.choice.text()


def test_the_papers_sheet_has_the_commands_column():
    ranking = rank_laws(load_design("cam-published"))
    printed = {str(row[0]): row[-2] for row in ranking.table("life_h").rows[:-1]}
    assert {str(row[0]): row[1] for row in ranking.papers_table().rows} == printed


def test_the_published_cranks_tilt_is_reduced_by_keyboard(qtbot, study):
    dialog = study(OptimiseDialog, "crank-published")
    outcome, document = dialog.outcome, dialog.document
    assert dialog.goal.currentText() == "Minimise largest skew" and "tilt" in dialog.meaning.text()
    assert not dialog.adopt.isEnabled() and "Press Run" in dialog.why_not.text()
    for key in ("crank.rocker_mm", "crank.link_mm"):
        tab_to(qtbot, dialog.bounds.rows[key][0])
        qtbot.keyClick(dialog.bounds.rows[key][0], Key.Key_Space)
    tab_to(qtbot, dialog.run)
    qtbot.keyClick(dialog.run, Key.Key_Space)
    assert "still running" in dialog.why_not.text() and dialog.progress.cancel_button.hasFocus()
    dialog.wait_for_result()
    assert dialog.run.hasFocus()
    assert [np.abs(each.y).max() for each in outcome.curves[0].series] == pytest.approx([3.167, 1.684], abs=2e-3)
    heights = [each.design.crank.pivot_height_mm for each in outcome.presses.drawings]
    assert heights == pytest.approx([93.2, 49.4], abs=0.2)
    assert "3.167 mm → 1.684 mm" in outcome.headline.text() and "Pin heating" in outcome.cautions.text()

    document.set_values({"job.force_kn": 123})
    dialog.adopt.click()  # before the window has caught up
    dialog.refresh_now()
    assert document.design.job.force_kn == 123
    assert outcome.stale.isVisible() and not dialog.adopt.isEnabled() and "has changed" in dialog.why_not.text()
    document.history.undo()
    dialog.refresh_now()
    tab_to(qtbot, dialog.adopt)
    qtbot.keyClick(dialog.adopt, Key.Key_Space)
    assert document.result.figures["max_skew_mm"] == pytest.approx(1.684, abs=2e-3)
    assert not outcome.stale.isVisible() and "is adopted" in dialog.why_not.text()


def test_refusals_and_an_empty_search_are_in_labels(qtbot, study):
    dialog = study(OptimiseDialog, "cam")
    low, high = only_move(dialog, "cam.base_radius_mm")
    dialog.bounds.law.setChecked(False)
    high.setText("45")
    for typed in ("many", "50"):
        low.setText(typed)
        dialog.run.click()
        assert "Base radius" in dialog.problem.text() and "_mm" not in dialog.problem.text()
    low.setText("40")
    dialog.run.click()
    dialog.wait_for_result()
    assert "Pressure angle" in dialog.view.toPlainText() and "pressure_angle" not in dialog.view.toPlainText()
    assert not dialog.adopt.isEnabled() and "No design was found" in dialog.why_not.text()


def test_the_choices_survive_a_change_of_units(study):
    before = study(OptimiseDialog, "cam")
    only_move(before, "cam.base_radius_mm")[0].setText("101")
    before.constraints.item(0).setCheckState(Qt.CheckState.Unchecked)
    settings = before.settings()
    after = study(OptimiseDialog, "cam", units="inch")
    after.restore(settings)
    (bounds,) = after.bounds.ranges(after.document.design)
    assert (bounds.low, bounds.high, after.bounds.rows[bounds.key][1].text()) == (101, 350, "3.9764")
    assert after.constraints.item(0).checkState() == Qt.CheckState.Unchecked
