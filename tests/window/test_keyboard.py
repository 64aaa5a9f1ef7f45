"""The main tasks, done with keys alone. Only the system's file pickers are stood in for."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from diecut_gui.tasks.die import DieDialog
from diecut_gui.widgets import messages
from diecut_gui.widgets.theme import LIGHT
from mechanics.studies import workers
from mechanics.studies.workers import IN_PROCESS
from tests.gestures import LEFT, PATIENCE_MS, settle
from tests.support import near_colour, pixels

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier
# Without units, and in a colour that says nothing of the kind of rule.
UNCONFIRMED_SVG = '<svg xmlns="http://www.w3.org/2000/svg"><g fill="none" stroke="black">{}</g></svg>'.format(
    "".join(f'<rect x="{800 * x}" y="{700 * y}" width="700" height="600"/>' for x in range(4) for y in range(3))
)


def press(key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.activePopupWidget() or QApplication.focusWidget(), key, modifier)


def tab_to(wanted, most=30):
    for _ in range(most + 1):
        if QApplication.focusWidget() is wanted:
            return
        press(Key.Key_Tab)
    raise AssertionError(f"{most} presses of Tab do not reach {wanted.accessibleName() or wanted.text()}")


def is_ringed(widget):
    return near_colour(pixels(widget)[1, 3:-3], LIGHT.accent, 4).all()


@pytest.fixture
def saved(monkeypatch, tmp_path):
    monkeypatch.setattr(
        messages, "file_to_save", lambda _, _title, _stem, endings: tmp_path / f"out.{next(iter(endings))}"
    )
    return lambda: [path.read_bytes() for path in tmp_path.glob("out.*")]


def test_a_job_is_opened_confirmed_placed_cured_and_its_patch_exported(
    qtbot, open_window, monkeypatch, tmp_path, saved
):
    (tmp_path / "a.svg").write_text(UNCONFIRMED_SVG)
    monkeypatch.setattr(messages, "file_to_open", lambda *_: tmp_path / "a.svg")
    window = open_window()
    press(Key.Key_2, CONTROL)
    press(Key.Key_Return)
    dialog = window.findChild(DieDialog)
    dialog.wait_for_result()
    qtbot.waitUntil(dialog.isActiveWindow, timeout=PATIENCE_MS)
    for button in (dialog.confirm, dialog.apply):
        tab_to(button)
        press(Key.Key_Return)
    window.activateWindow()  # as a window manager does
    view, document = window.workbench.views["die"], window.document
    qtbot.waitUntil(view.plan.hasFocus, timeout=PATIENCE_MS)
    assert document.result.check("die_confirmed").status == "pass"

    tab_to(view.placing.centre, 80)
    press(Key.Key_Space)
    assert abs(document.design.die.centre_mm) < 0.1
    tab_to(view.plan, 8)
    for _ in range(6):
        press(Key.Key_Right)
    assert document.design.die.centre_mm.real > 20
    view.finish()
    settle(qtbot, window)
    before_kn = view.map.cut_all.force_kn
    tab_to(next(iter(view.cures.apply_buttons.values())), 4)
    press(Key.Key_Return)
    view.finish()
    settle(qtbot, window)
    assert view.map.cut_all.force_kn < before_kn and view.plan.hasFocus()

    tab_to(view.cures.export, 8)
    QTimer.singleShot(0, lambda: [press(key) for key in (Key.Key_Down, Key.Key_Return)])
    press(Key.Key_Return)
    qtbot.waitUntil(lambda: len(saved()) == 1, timeout=PATIENCE_MS)


@pytest.mark.parametrize("key", [Key.Key_Space, Key.Key_Return], ids=["space", "enter"])
def test_a_parameter_is_changed_and_the_failing_check_is_cured(qtbot, open_window, key):
    window = open_window()
    checks, document = window.workbench.findings.checks, window.document
    press(Key.Key_F, CONTROL)
    qtbot.keyClicks(QApplication.focusWidget(), "base radius")
    press(Key.Key_Return)
    qtbot.keyClicks(QApplication.focusWidget(), "200")
    press(Key.Key_Return)
    assert document.design.cam.base_radius_mm == 200 and document.result.check("pressure_angle").status != "pass"
    checks.cure_search.finish()
    settle(qtbot, window)
    press(Key.Key_1, CONTROL)
    tab_to(checks.apply_buttons["pressure_angle"], 14)
    press(key)
    assert document.result.check("pressure_angle").status == "pass"
    assert checks.hasFocus() and not window.player.playing
    press(Key.Key_Space)
    assert window.player.playing


def test_the_report_is_exported(open_window, saved):
    open_window("crank")
    press(Key.Key_P, CONTROL)
    assert [content[:5] for content in saved()] == [b"%PDF-"]


@pytest.mark.usefixtures("small_search")
def test_a_search_is_run_and_adopted_and_the_focus_stays_in_the_study(qtbot, open_window, monkeypatch):
    monkeypatch.setattr(workers, "shared", lambda: IN_PROCESS)
    window = open_window("crank-published")
    before = window.document.result.figures["max_skew_mm"]
    press(Key.Key_3, CONTROL)
    view = window.workbench.views["studies"]
    tab_to(view.questions.cards["optimise"], 12)
    press(Key.Key_Return)
    study = view.study
    for key in ("crank.rocker_mm", "crank.link_mm"):
        tab_to(study.bounds.rows[key][0])
        press(Key.Key_Space)
    tab_to(study.run)
    press(Key.Key_Return)
    study.wait_for_result()
    tab_to(study.adopt, 4)
    press(Key.Key_Return)
    assert window.document.result.figures["max_skew_mm"] < 0.6 * before
    assert study.isAncestorOf(QApplication.focusWidget())


def test_tab_goes_round_each_view_and_marks_where_it_is_but_a_click_does_not(qtbot, open_window):
    window = open_window()
    window.help.show_welcome()
    qtbot.mouseClick(window.workbench.drawing, LEFT)
    assert not is_ringed(window.workbench.drawing)
    for name in ("press", "die", "studies"):
        window.show_view(name)
        settle(qtbot, window)
        start, stops = QApplication.focusWidget(), []
        while start not in stops:
            press(Key.Key_Tab)
            focused = QApplication.focusWidget()
            assert focused not in stops and focused.isVisible(), "a trap"
            assert isinstance(focused, QLineEdit) or is_ringed(focused), focused
            stops.append(focused)
        assert window.workbench.headline.verdict in stops and window.workbench.parameters.search in stops
    assert not is_ringed(window.workbench.headline.verdict)
