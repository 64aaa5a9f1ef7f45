"""The table of checks under the drawing."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

from diecut_gui.panels.result_tabs import Findings
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets.theme import LIGHT
from mechanics import load_design
from mechanics.analysis.cures import CureFinder
from mechanics.base import units
from tests.gestures import PATIENCE_MS, settle
from tests.support import near_colour, pixels

COLOURS = {"fail": LIGHT.bad, "warn": LIGHT.warn, "pass": LIGHT.good}
THIN_PINS = {"pins.diameter_mm": 45, "pins.length_mm": 130}  # 4 F L/(π d³) = 330 MPa


@pytest.fixture
def shown(qt, qtbot):
    document = Document(load_design("cam"))
    player = Player(document)
    findings = Findings(document, player)
    qtbot.addWidget(findings)
    findings.resize(900, 900)
    findings.show()
    settle(qtbot, findings)
    return document, player, findings


def cures_found(qtbot, findings):
    qtbot.waitUntil(lambda: not findings.checks.cure_search.waiting, timeout=60000)
    settle(qtbot, findings)


def picture_of_row(table, index):
    rect = table.visualItemRect(table.item(index))
    return pixels(table.viewport())[rect.top() : rect.top() + 21]


def test_each_check_has_its_own_sign_and_the_worst_comes_first(qtbot, shown, monkeypatch):
    monkeypatch.setattr(CureFinder, "changes_for", lambda *_: None)  # a hopeless search is long, and not looked at here
    document, _, findings = shown
    document.set_values({"job.offset_mm": 120, "limits.pressure_angle_warn_deg": 5})
    cures_found(qtbot, findings)
    table, signs = findings.checks, {}
    for index, row in enumerate(table.rows):
        sign = picture_of_row(table, index)[:, :26]
        signs[row.check.id] = max(COLOURS, key=lambda status: near_colour(sign, COLOURS[status]).sum())
    assert signs == {check.id: check.status for check in document.result.checks}
    assert list(signs)[:4] == ["skew_at_cut", "skew_under_load", "pressure_angle", "guide_load"]


def test_a_bar_is_as_long_as_its_share_of_the_way_to_the_mark(shown):
    table = shown[2].checks
    index = [row.check.id for row in table.rows].index("pin_strength")
    line = picture_of_row(table, index)[10, 400:-60]
    filled, mark = (
        np.flatnonzero(near_colour(line, LIGHT.good, 10)),
        np.flatnonzero(near_colour(line, LIGHT.ink, 10))[-1],
    )
    assert len(filled) / (mark - filled[0]) == pytest.approx(107.1 / 250, abs=0.01)
    assert (table.rows[index].check.gauge.text, table.rows[index].check.utilisation_text) == ("107 / ≤ 250 MPa", "43 %")


def test_apply_makes_the_cure_as_one_undo_step(qtbot, shown):
    document, _, findings = shown
    document.set_values(THIN_PINS)
    cures_found(qtbot, findings)
    # Pins of 130 mm need 50.2 mm to keep within 95 % of 250 MPa.
    assert "Make the pins 55 mm thick." in findings.checks.rows[0].words
    qtbot.mouseClick(findings.checks.apply_buttons["pin_strength"], Qt.MouseButton.LeftButton)
    assert (document.result.status, findings.checks.apply_buttons) == ("pass", {})
    document.history.undo()
    assert document.design == load_design("cam", THIN_PINS)


def test_no_cure_is_sought_while_the_design_keeps_changing(qtbot, shown, monkeypatch):
    document, _, findings = shown
    sought, search = [], CureFinder.changes_for
    monkeypatch.setattr(CureFinder, "changes_for", lambda finder, name: sought.append(name) or search(finder, name))
    for diameter_mm in (47, 46, 45):
        document.set_values(THIN_PINS | {"pins.diameter_mm": diameter_mm})
        findings.grab()
    assert (sought, "Looking for a cure" in findings.checks.rows[0].words) == ([], True)
    cures_found(qtbot, findings)
    assert sought == ["pin_strength"]


def test_a_cure_is_worded_in_the_units_being_shown(shown):
    document = shown[0]
    document.set_values(THIN_PINS)
    check = document.result.check("pin_strength")
    assert "55 mm" in check.message
    units.show_inches(True)
    assert "2.1654 in" in check.message


def test_a_new_failure_scrolls_into_sight_and_a_click_turns_the_press_to_it(qtbot, shown):
    document, player, findings = shown
    table = findings.checks
    findings.resize(900, 150)
    settle(qtbot, findings)
    table.scrollToBottom()
    document.set_values(THIN_PINS)
    cures_found(qtbot, findings)
    assert table.verticalScrollBar().value() == 0
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(table.item(0)).center())
    assert document.result.channels["process_force_n"][player.step] == pytest.approx(723_200, rel=0.01)


def test_what_is_not_assessed_is_in_sight_and_follows_the_design(shown):
    document, _, findings = shown
    assert findings.subjects.isVisible() and "link strength" not in findings.subjects.words
    document.set_values({"cam.lever_mass_kg": 0, "limits.pin_bending_mpa": 400})
    assert findings.subjects.words.startswith("link strength")
    findings.setCurrentWidget(findings.omissions)
    words = findings.omissions.toPlainText()
    assert "air spring" in words and "set to 400 MPa; the typical one is 250 MPa" in words


@pytest.mark.parametrize("language", ["en", "uk"])
def test_three_failures_are_all_in_sight_in_a_small_window(qtbot, open_window, language):
    window = open_window(language=language)
    window.document.set_values(THIN_PINS | {"job.offset_mm": 120})
    findings = window.workbench.findings
    table = findings.checks
    cures_found(qtbot, findings)

    def lines_in_sight():
        return [0 <= table.visualItemRect(table.item(row)).top() <= table.viewport().height() - 21 for row in range(3)]

    assert [row.check.status for row in table.rows[:4]] == ["fail", "fail", "fail", "pass"]
    assert lines_in_sight() == [True] * 3
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(table.item(2)).center())
    settle(qtbot, findings)
    assert lines_in_sight() == [True] * 3 and table.apply_buttons["pin_strength"].isVisible()
    assert any(row.is_folded and table.apply_buttons[row.check.id].isVisible() for row in table.rows if row.can_apply)


def test_the_table_catches_up_with_a_drag_that_is_still_held(open_window, qtbot):
    window = open_window("cam")
    table = window.workbench.findings.checks
    window.document.begin_gesture()
    window.document.set_value("pins.diameter_mm", 30)
    assert "Failed" in window.workbench.headline.verdict.text()
    qtbot.waitUntil(lambda: table.rows[0].check.status == "fail", timeout=PATIENCE_MS)
