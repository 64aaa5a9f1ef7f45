"""A walk over every view, in a window as small as a 1920 × 1080 screen leaves at 150 %."""

from functools import cache

import numpy as np
import pytest
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QWidget

from diecut_gui.tasks.cam_table import CamTableDialog
from diecut_gui.tasks.catalogue import QUESTIONS, TASKS
from mechanics.base.text import Text
from mechanics.make_ready.example import example_job
from mechanics.published import validation
from mechanics.studies import workers
from mechanics.studies.workers import IN_PROCESS
from tests.drawing.recorder import painted
from tests.gestures import prefer_and_rebuild, settle
from tests.window.clipping import clipped

SMALLEST = (1280, 660)
_validated_once = cache(validation.validate)
_SAME_FOR_EACH_PRESS = ("synthesis", "validation", "about", "die", "force-curve", "measured_plate")
_TABLES = {
    "force-curve": "Travel (mm);Load (kN)\n0;0\n0.3;150\n0.8;400\n0.9;100\n",
    "measured-cam": "Angle (deg);Radius (mm)\n"
    + "".join(f"{angle};{150 + 20 * np.sin(np.radians(angle)) ** 2:.4f}\n" for angle in range(0, 360, 4)),
    "measured_plate": "x (mm);y (mm);Height (mm)\n"
    + "".join(f"{x};{y};{x * y / 4e6}\n" for x in (-400, 0, 400) for y in (-300, 0, 300)),
}


def tasks_of(window, keys):
    is_cam = window.document.design.mechanism == "cam"
    return [key for key in keys if window.tasks.suits_the_press(key) and (is_cam or key not in _SAME_FOR_EACH_PRESS)]


def tabs_of(name, tabs):
    for index in filter(tabs.isTabVisible, range(tabs.count())):
        tabs.setCurrentIndex(index)
        yield f"{name}-{index}"


def press_states(window):
    window.show_view("press")
    window.help.show_welcome()
    yield "welcome"
    window.help.dismiss_welcome()
    window.files.pin_baseline()
    window.document.set_value("job.offset_mm", 200)  # checks fail
    window.workbench.findings.checks.cure_search.finish()
    groups = window.workbench.parameters.groups.values()
    yield from tabs_of("press", window.workbench.findings)
    for group in groups:
        group.set_open(True)
    yield "folds"
    for group in list(groups)[1:]:
        group.set_open(False)
    window.document.history.undo()
    window.document.set_baseline(None)


def run_cheaply(key, study):
    if key == "sweep":
        study.form.set_value("points", 3)
    elif key == "tolerance":
        study.form.set_value("samples", 100)
    elif key == "optimise":
        study.bounds.law.setChecked(False)
        for tick, _, _ in list(study.bounds.rows.values())[1:]:
            tick.setChecked(False)
    study.wait_for_result()


def study_states(window):
    window.show_view("studies").show_questions()
    yield "studies"
    for key in tasks_of(window, QUESTIONS):
        study = window.tasks.open(key)
        run_cheaply(key, study)
        assert study.window() is window and not study.problem.text(), key
        if key == "synthesis":
            yield from tabs_of(key, study.tabs)
        elif key == "laws":
            for measure in ("life_h", "max_contact_force_n"):
                study.by.choose(measure)
                study.refresh_now()
                yield f"laws-{measure}"
        else:
            yield key


def die_states(window):
    view = window.show_view("die")
    yield "die-empty"
    design = window.document.design
    window.document.adopt(design.with_job_of(example_job()), Text("Job"))
    view.finish()
    yield from tabs_of("die", view.tabs)


def dialog_states(window, folder):
    for key in tasks_of(window, sorted(TASKS.keys() - QUESTIONS.keys())):
        dialog = window.tasks.open(key)
        dialog.resize(dialog.size().boundedTo(QSize(*SMALLEST)))  # as it does by itself on such a screen
        if key in _TABLES:
            (folder / "a.csv").write_text(_TABLES[key], encoding="utf-8")
            dialog.open_file(folder / "a.csv")
            dialog.wait_for_result()
        for name in tabs_of(key, dialog.tabs) if key == "die" else [key]:
            yield f"dialog-{name}", dialog
        dialog.close()
    if window.document.design.mechanism != "cam":
        return
    for name, dialog in (("guide", window.help.show_guide()), ("cam-table", CamTableDialog(window.document, window))):
        dialog.show()
        dialog.resize(dialog.size().boundedTo(QSize(*SMALLEST)))
        yield f"dialog-{name}", dialog
        dialog.close()


def states(window, folder):
    """The name of each state and the window that shows it. The design is left as it was."""
    for part in (study_states, die_states):
        yield from ((name, window) for name in part(window))
    yield from dialog_states(window, folder)
    window.document.history.undo()
    yield from ((name, window) for name in press_states(window))  # last, since its many rows slow every later state


def out_of_the_tab_keys_reach(qtbot, study):
    controls = {
        each
        for each in study.findChildren(QWidget)
        if isinstance(each, QLineEdit | QComboBox | QAbstractButton) and each.isVisible() and each.isEnabled()
    }
    for _ in range(120):
        if controls:
            qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
            controls.discard(QApplication.focusWidget())
    return [f"out of reach: {each.accessibleName() or each.text()}" for each in controls]


def faults_of(qtbot, name, shown, *, with_keys=False):
    faults = clipped(shown)
    if shown.width() > SMALLEST[0] or shown.height() > SMALLEST[1]:
        faults.append(f"the window has grown to {shown.size().toTuple()}")
    if (key := name.split("-")[0]) in QUESTIONS:
        view = shown.workbench.views["studies"]
        faults += ["the study scrolls"] * (view.frames[key].verticalScrollBar().maximum() > 0)
        faults += out_of_the_tab_keys_reach(qtbot, view.study) if with_keys else []
    return [f"{name}: {fault}" for fault in faults]


@pytest.mark.usefixtures("small_search")
@pytest.mark.parametrize(("preset", "language"), [("cam", "en"), ("cam", "uk"), ("crank", "uk")])
def test_every_state_is_whole(qtbot, open_window, monkeypatch, tmp_path, preset, language):
    """Ukrainian has the longer words, so the crank's few own states are walked in it alone."""
    monkeypatch.setattr(workers, "shared", lambda: IN_PROCESS)
    monkeypatch.setattr(validation, "validate", _validated_once)
    window, faults = open_window(preset, SMALLEST), []
    if language == "uk":
        prefer_and_rebuild(qtbot, window, language="uk", theme="dark")
    for name, shown in states(window, tmp_path):
        settle(qtbot, shown)
        faults += faults_of(qtbot, name, shown, with_keys=(preset, language) != ("cam", "uk"))
    assert faults == []


def test_a_long_verdict_and_the_tiles_captions_are_whole(qtbot, open_window):
    window = open_window("cam", SMALLEST, language="uk")
    headline = window.workbench.headline
    assert not [text for text in painted(headline.tiles).texts() if "…" in text]
    window.document.set_value("job.force_kn", 2500)
    assert "Порушено" in headline.verdict.text() and "Застережень" in headline.verdict.text()
    assert clipped(headline) == []


def test_no_menu_has_two_entries_with_one_mnemonic(open_window):
    for language in ("en", "uk"):
        bar = open_window(language=language).menuBar()
        for menu in (bar, *(entry.menu() for entry in bar.actions())):
            letters = [entry.text().partition("&")[2][:1].lower() for entry in menu.actions() if "&" in entry.text()]
            assert sorted(letters) == sorted(set(letters)), [entry.text() for entry in menu.actions()]
