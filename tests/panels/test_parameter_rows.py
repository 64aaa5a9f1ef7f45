"""Every number row shows, takes and slides its own parameter, in metric and in inches."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from diecut_gui.panels.parameters import ParameterPanel
from diecut_gui.state.document import Document
from diecut_gui.widgets.parameter_rows import NumberRow
from mechanics import load_design
from mechanics.base import units
from mechanics.design import parameters
from tests.panels.shown_units import shown_unit

pytestmark = [pytest.mark.usefixtures("qt"), pytest.mark.parametrize("inches", [False, True], ids=["metric", "inch"])]


def number_parameters(preset):
    return {key: each for key, each in parameters(preset).items() if each.limits and not each.choices}


def enter(qtbot, row, text):
    row.box.selectAll()
    qtbot.keyClicks(row.box, text)
    qtbot.keyClick(row.box, Qt.Key.Key_Return)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_row_shows_its_parameter_in_its_unit(qtbot, preset, inches):
    units.show_inches(inches)
    design = load_design(preset)
    panel = ParameterPanel(Document(design), [])
    qtbot.addWidget(panel)
    for key, declared in number_parameters(preset).items():
        row, (symbol, divisor) = panel.row_for(key), shown_unit(key, inches)
        assert row.caption.text().startswith(str(declared.label))
        assert float(row.box.text()) == pytest.approx(
            design.value(key) / divisor, rel=5e-5, abs=5e-5 * key.endswith("_mm")
        ), key
        assert [label.text() for label in row.findChildren(QLabel) if label is not row.caption] == [symbol], key


def test_every_row_turns_typing_and_sliding_into_metric_values(qtbot, inches):
    units.show_inches(inches)
    for key, declared in (number_parameters("cam") | number_parameters("crank")).items():
        row, edits, (low, high) = NumberRow(declared), [], declared.slider
        qtbot.addWidget(row)
        row.edited.connect(lambda *edit, edits=edits: edits.append(edit))
        value, slider = low + 0.3 * (high - low), row.slider
        row.show_value(value)
        assert (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum()) == pytest.approx(
            0.3, abs=0.5 / (slider.maximum() - slider.minimum()) if row.declared.whole else 0.01
        ), key
        enter(qtbot, row, "2.5")
        assert edits == [(key, pytest.approx(2.5 * shown_unit(key, inches)[1], rel=2e-6))]
        slider.setValue(slider.minimum())
        slider.setValue(slider.maximum())
        assert [value for _, value in edits[1:]] == pytest.approx([low, high], abs=(high - low) / 200), key


def test_an_edit_reaches_the_design_and_the_arrow_keys_step_it(qtbot, inches):
    units.show_inches(inches)
    document = Document(load_design("cam"))
    panel = ParameterPanel(document, [])
    qtbot.addWidget(panel)
    row = panel.row_for("cam.lift_mm")
    enter(qtbot, row, "5" if inches else "127")
    assert document.design.differences(load_design("cam")) == ["cam.lift_mm"]
    assert document.design.cam.lift_mm == pytest.approx(127)
    qtbot.keyClick(row.box, Qt.Key.Key_Up)
    assert 127 < document.design.cam.lift_mm < 130
    assert float(row.box.text()) == pytest.approx(document.design.cam.lift_mm / (25.4 if inches else 1), abs=5e-5)
    qtbot.keyClick(row.box, Qt.Key.Key_Down)
    assert document.design.cam.lift_mm == pytest.approx(127)
