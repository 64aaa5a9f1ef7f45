"""Language, units and preferences."""

import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from diecut_gui.system import language
from diecut_gui.system.preferences import Preferences
from mechanics import load_design
from mechanics.base.text import tr
from tests.gestures import prefer_and_rebuild, type_into


def test_language_and_units_switch_without_touching_the_design(qtbot, open_window):
    window = open_window()
    prefer_and_rebuild(qtbot, window, language="uk", units="inch")
    assert window.workbench.headline.tiles.tiles[0].caption == "Хід"
    assert window.menuBar().actions()[0].text() == "&Файл"
    assert window.document.design == load_design("cam")
    type_into(qtbot, window, "cam.lift_mm", "5,5")
    assert window.document.design.cam.lift_mm == pytest.approx(139.7)


def test_preferences_are_remembered(qtbot, open_window):
    window = open_window("crank")
    prefer_and_rebuild(qtbot, window, units="inch")
    window.workbench.parameters.groups["pins"].set_open(True)
    panel = window.workbench.plots.panels["forces"]
    panel.toggle(panel.offered(window.document.result)[-1])
    window.close()
    window.preferences.save()
    assert Preferences.load() == window.preferences
    again = open_window("crank", **vars(Preferences.load()))
    assert again.workbench.parameters.open_groups() == ["main", "pins"]
    assert again.workbench.plots.panels["forces"].chosen == panel.chosen


def test_every_text_is_translated_and_compiled(qapp):
    tool = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "translations.py"))
    known = tool["translations"]()
    language.apply("uk", "metric")
    for source in tool["source_texts"]():
        assert known.get(source), f"run packaging/translations.py and translate: {source}"
        assert sorted(re.findall(r"\{.*?\}", known[source])) == sorted(re.findall(r"\{.*?\}", source))
        assert tr(source) == known[source]


def test_the_systems_language_is_the_default():
    code = "from diecut_gui.system.language import system_language; print(system_language())"
    spoken = [
        subprocess.check_output([sys.executable, "-c", code], env={"LANG": name}, text=True).strip()
        for name in ("uk_UA.UTF-8", "de_DE.UTF-8")
    ]
    assert spoken == ["uk", "en"]
