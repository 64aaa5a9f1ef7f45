"""The parameter panel's families, search, marks and keys, and the precision of its boxes."""

from contextlib import ExitStack
from importlib import import_module
from unittest import mock

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import QComboBox, QLabel, QStyle, QStyleOptionComboBox, QToolButton

from diecut_gui.panels.parameters import ParameterPanel
from diecut_gui.state.document import Document
from diecut_gui.system import language
from mechanics import PRESETS, load_design
from mechanics.design import MECHANISMS, SECTION_TITLES, parameters
from mechanics.design.design import section_families
from mechanics.presses import RECORDS, register

Key = Qt.Key


@pytest.fixture
def make(qt, qtbot):
    def build(preset="cam", changes=None, opened=("main",), spoken="en", units="metric"):
        language.apply(spoken, units)
        document = Document(load_design(preset, changes))
        panel = ParameterPanel(document, list(opened))
        qtbot.addWidget(panel)
        panel.resize(290, 620)  # as in a window of 1366 × 768
        with qtbot.waitActive(panel):
            panel.show()
            panel.activateWindow()
        return panel, document

    yield build
    language.apply("en", "metric")


def visible(panel):
    return {key for key, row in panel.rows.items() if row.isVisible()}


def enter(qtbot, row, text):
    row.box.setFocus()
    row.box.selectAll()
    qtbot.keyClicks(row.box, text)
    qtbot.keyClick(row.box, Key.Key_Return)


def test_five_families_hold_every_fold_and_only_open_rows_are_built(make):
    panel, _ = make()
    shown = [group.heading.text() for group in panel.groups.values() if group.isVisible()]
    assert shown == ["Main parameters", "Press", "Job", "Condition", "Limits"]
    assert set(panel.rows) == {key for key, each in parameters("cam").items() if each.common}
    assert [panel.groups[name].within.heading.text() for name in ("cam", "die", "wear")] == [
        "Press",
        "Job",
        "Condition",
    ]


def test_a_third_press_finds_its_place_by_itself(make):
    with ExitStack() as afterwards:
        for table in (RECORDS, MECHANISMS, SECTION_TITLES, PRESETS):
            afterwards.enter_context(mock.patch.dict(table))
        register(import_module("tests.presses.toy").TOY)
        panel, _ = make("toy")
        assert section_families("toy")["toy"] == "press"
        assert all(panel.row_for(key).isVisible() for key in parameters("toy") if key.startswith("toy."))


def test_the_folds_that_the_released_version_saved_open_with_their_families(make):
    panel, _ = make(opened=["main", "pins", "limits", "crank", "gone"])
    assert {"pins.length_mm", "limits.life_h", "cam.lift_mm"} <= visible(panel)
    assert sorted(panel.open_groups()) == ["limits", "main", "pins"]


@pytest.mark.parametrize(
    ("spoken", "words", "found"),
    [
        ("en", "POISSON", {"cam_material.poisson", "roller_material.poisson", "plate.poisson"}),
        ("en", "nameplate", {"machine.rated_force_kn"}),
        ("en", "limits.life_h", {"limits.life_h"}),
        ("en", "ratio roller poisson", {"roller_material.poisson"}),
        ("uk", "пуассона", {"cam_material.poisson", "roller_material.poisson", "plate.poisson"}),
    ],
)
def test_a_search_shows_rows_of_all_folds_and_leaves_the_folds_as_they_were(qtbot, make, spoken, words, found):
    panel, _ = make(spoken=spoken)
    before = visible(panel)
    panel.search.setText(words)
    assert (visible(panel), panel.notice.isVisible(), panel.open_groups()) == (found, False, ["main"])
    panel.start_search()
    qtbot.keyClick(panel.search, Key.Key_Return)
    assert panel.focusWidget() in [panel.rows[key].box for key in found]
    qtbot.keyClick(panel.focusWidget(), Key.Key_Escape)
    assert (visible(panel), panel.search.text()) == (before, "")


def test_a_search_has_a_button_that_clears_it(qtbot, make):
    panel, _ = make()
    qtbot.keyClicks(panel.search, "lift")
    panel.search.findChild(QToolButton).click()
    assert panel.search.text() == ""


def test_a_search_says_why_it_shows_nothing(make):
    panel, _ = make()
    panel.search.setText("zebra")
    assert (visible(panel), panel.notice.isVisible()) == (set(), True)
    assert panel.notice.text().startswith("No parameter matches")
    panel.search.setText("smoothing")
    assert visible(panel) == set()
    assert panel.notice.text().endswith("do not use them: Smoothing tolerance")


def test_a_change_is_marked_on_its_row_and_closed_folds_and_can_be_taken_back(qtbot, make):
    panel, document = make()
    before = document.design
    document.set_values({"pins.length_mm": 111, "friction.pin": 0.02})
    marks = {name: group.mark.text() for name, group in panel.groups.items() if group.mark.text()}
    assert marks == {"press": "● 2", "pins": "● 1", "friction": "● 1"}
    row = panel.row_for("pins.length_mm")
    assert (row.back_button.isVisible(), float(row.back_button.text())) == (True, before.pins.length_mm)
    assert not panel.rows["pins.diameter_mm"].back_button.isVisible()
    row.back_button.setFocus()
    qtbot.keyClick(row.back_button, Key.Key_Return)
    assert (document.design.differences(before), panel.focusWidget()) == (["friction.pin"], row.box)
    panel.groups["press"].reset_button.click()
    assert (document.design, panel.groups["press"].mark.text()) == (before, "")


@pytest.mark.parametrize(
    ("change", "gone", "come"),
    [
        ({"cam.profile": "ellipse"}, {"law", "return_law", "top_dwell_deg", "bottom_dwell_deg"}, set()),
        ({"friction.guide": 0.1}, {"guide_rating_kn"}, {"guide_pad_mm", "guide_pressure_mpa"}),
    ],
)
def test_what_does_not_apply_is_hidden(make, change, gone, come):
    panel, document = make(opened=["main", "cam", "limits"])
    before = {key.split(".")[1] for key in visible(panel)}
    document.set_values(change)
    after = {key.split(".")[1] for key in visible(panel)}
    assert (before - after, after - before) == (gone, come)


def test_escape_restores_a_refused_value_and_one_that_cannot_be_built(qtbot, make):
    panel, document = make()
    before, row = document.design, panel.rows["cam.lever_length_mm"]
    shown = row.box.text()
    for text in ("abc", "-5", "100"):
        enter(qtbot, row, text)
        assert (document.problem is not None, row.box.text()) == (True, text)
        qtbot.keyClick(row.box, Key.Key_Escape)
        assert (document.problem, document.design, row.box.text()) == (None, before, shown)


def test_a_withdrawn_refusal_uncovers_the_fault_of_the_design(qtbot, make):
    panel, document = make(changes={"cam.lever_length_mm": 100})
    fault = document.problem
    enter(qtbot, panel.rows["cam.lift_mm"], "abc")
    assert document.problem.key == "cam.lift_mm"
    qtbot.keyClick(panel.rows["cam.lift_mm"].box, Key.Key_Escape)
    assert document.problem is fault


@pytest.mark.parametrize("search", ["", "lift"])
def test_a_blamed_parameter_comes_into_sight(qtbot, make, search):
    panel, document = make()
    panel.search.setText(search)
    document.set_value("plate.back_right_mm", 99)
    row, port = panel.rows["plate.back_right_mm"], panel.viewport()
    qtbot.waitUntil(lambda: row.isVisible() and port.rect().contains(QRect(row.mapTo(port, QPoint()), row.size())))


@pytest.mark.parametrize(
    ("spoken", "units", "shown", "full"),
    [
        ("en", "metric", "147.115", "147.115114"),
        ("uk", "metric", "147,115", "147,115114"),
        ("en", "inch", "5.7919", "5.791933"),
    ],
)
def test_a_box_rounds_what_it_shows_and_passing_through_changes_nothing(qtbot, make, spoken, units, shown, full):
    panel, document = make(changes={"cam.lift_mm": 147.115114}, spoken=spoken, units=units)
    box = panel.rows["cam.lift_mm"].box
    assert (box.text(), full in box.toolTip()) == (shown, True)
    box.setFocus()
    for key in (Key.Key_Return, Key.Key_Escape, *[Key.Key_Tab] * 30):
        qtbot.keyClick(panel.focusWidget(), key)
    assert (document.design.cam.lift_mm, document.history.count()) == (147.115114, 0)


def test_what_is_typed_is_kept_with_either_decimal_mark(qtbot, make):
    panel, document = make(spoken="uk")
    row = panel.rows["cam.lift_mm"]
    for typed, value in (("147,115", 147.115), ("147.1151149", 147.1151149)):
        enter(qtbot, row, typed)
        assert (document.design.cam.lift_mm, row.box.text()) == (value, typed.replace(".", ","))
    enter(qtbot, panel.rows["cam.spring_preload_n"], "3,3")
    assert document.design.cam.spring_preload_n == 3300


def test_escape_leaves_a_synthesised_linkage_as_it_was(qtbot, make):
    panel, document = make("crank")
    before, row = document.design, panel.rows["crank.rocker_mm"]
    qtbot.keyClick(panel.synthesis.mode.picker, Key.Key_Down)
    enter(qtbot, row, "abc")
    qtbot.keyClick(row.box, Key.Key_Escape)
    assert (panel.synthesis.is_on, document.problem, document.design, row.box.text()) == (True, None, before, "160")


def test_a_change_leaves_the_other_rows_alone(make, monkeypatch):
    panel, document = make(opened=["main", "limits"])
    touched = []
    for key, row in panel.rows.items():
        for name in ("show_value", "setVisible", "setEnabled"):
            monkeypatch.setattr(row, name, lambda _, key=key: touched.append(key))
    document.set_value("cam.lift_mm", 161)
    assert touched == ["cam.lift_mm"]


def is_cut(widget):
    if isinstance(widget, QComboBox):
        option = QStyleOptionComboBox()
        widget.initStyleOption(option)
        field = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField
        icon = 0 if option.currentIcon.isNull() else widget.iconSize().width() + 4
        longest = max(widget.fontMetrics().horizontalAdvance(widget.itemText(index)) for index in range(widget.count()))
        return icon + longest + 2 > widget.style().subControlRect(*field).width()
    if isinstance(widget, QToolButton):
        has_text = widget.toolButtonStyle() != Qt.ToolButtonStyle.ToolButtonIconOnly
        return has_text and widget.width() < widget.sizeHint().width()
    pieces = widget.text().split() if widget.wordWrap() else [widget.text()]
    too_wide = any(widget.fontMetrics().horizontalAdvance(piece) > widget.width() for piece in pieces)
    return too_wide or widget.heightForWidth(widget.width()) > widget.height()


@pytest.mark.parametrize(
    ("preset", "spoken", "units"), [("cam", "uk", "inch"), ("crank", "uk", "metric"), ("cam", "en", "inch")]
)
def test_no_text_is_cut(qtbot, make, preset, spoken, units):
    panel, document = make(preset, spoken=spoken, units=units, opened=[key.split(".")[0] for key in parameters(preset)])
    panel.groups["main"].set_open(True)
    document.set_values({"die.cut_mm": 9000, "plate.youngs_modulus_mpa": 1e5, "errors_right.shim_mm": 0.01})

    def nothing_is_cut():
        assert panel.widget().width() <= panel.viewport().width()
        texts = [each for kind in (QLabel, QToolButton, QComboBox) for each in panel.widget().findChildren(kind)]
        assert [each.accessibleName() or each.text() for each in texts if each.isVisible() and is_cut(each)] == []

    qtbot.waitUntil(nothing_is_cut, timeout=2000)


def test_the_keyboard_finds_and_unfolds_in_the_window(qtbot, open_window):
    window = open_window()
    panel, playing = window.workbench.parameters, window.player.playing
    qtbot.keyClick(window.focusWidget(), Key.Key_F, Qt.KeyboardModifier.ControlModifier)
    assert window.focusWidget() is panel.search
    qtbot.keyClick(panel.search, Key.Key_Tab)
    assert window.focusWidget() is panel.groups["main"].heading
    for key, is_open in ((Key.Key_Return, False), (Key.Key_Space, True)):
        qtbot.keyClick(window.focusWidget(), key)
        assert (panel.groups["main"].is_open, window.player.playing) == (is_open, playing)
