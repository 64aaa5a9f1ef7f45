"""The cursor stands at its angle, and a click names the angle under it, however the plot is zoomed."""

import pytest
from PySide6.QtCore import QPoint

from diecut_gui.plots.panel import Panel
from diecut_gui.widgets.theme import LIGHT
from tests.drawing.recorder import painted
from tests.gestures import LEFT, settle
from tests.plots.axes import ruler
from tests.support import run

pytestmark = pytest.mark.parametrize("shown_deg", [(0, 360), (120, 240)], ids=["whole turn", "zoomed"])


@pytest.fixture
def panel(qt, qtbot, shown_deg):
    panel = Panel("motion", LIGHT)
    qtbot.addWidget(panel)
    panel.resize(640, 320)
    panel.show_result(run("cam"))
    panel.show()
    settle(qtbot, panel)
    panel.plot.view.setXRange(*shown_deg, padding=0)
    settle(qtbot, panel)
    return panel


@pytest.mark.parametrize("angle_deg", [60, 135, 220, 300])
def test_the_cursor_is_drawn_at_its_angle_or_not_at_all(panel, shown_deg, angle_deg):
    panel.show_step(2 * angle_deg)
    across = ruler(panel.strips[-1].plot.axes["bottom"])
    lines = painted(panel.plot).of("line", pen=LIGHT.ink)
    drawn_deg = [across(line.centre.real) for line in lines if line.centre.real >= 0]
    expected = [angle_deg] if shown_deg[0] <= angle_deg <= shown_deg[1] else []
    assert drawn_deg == pytest.approx(expected, abs=2 * across[1])


def test_a_click_asks_for_the_angle_that_the_axis_shows(qtbot, panel):
    across, asked_deg = ruler(panel.strips[-1].plot.axes["bottom"]), []
    panel.plot.cursor_dragged.connect(asked_deg.append)
    qtbot.mouseClick(panel.plot.viewport(), LEFT, pos=QPoint(round((across - 200).roots[0]), 100))
    assert asked_deg == pytest.approx([200], abs=2 * across[1])
