"""Sweeping and optimising in the window."""

import pytest
from PySide6.QtCore import QPointF, Qt

from diecut_gui.plots.heat_map import Hatching
from mechanics import load_design
from tests.gestures import wait_for
from tests.support import near_colour, pixels


def test_the_map_hatches_failures_and_a_click_adopts_a_point(qtbot, open_window):
    window = open_window("crank")
    dialog = window.tasks.open("sweep")
    dialog.form.set_value("points", 21)
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    plot, sweep = dialog.chart.plot, dialog.sweep
    (hatching,) = (item for item in plot.items() if isinstance(item, Hatching))
    assert sum(rect.width() * rect.height() for rect in hatching.rects) == pytest.approx(sweep.failing.sum() * 8 * 20)
    assert near_colour(pixels(plot), "#00224e", 90).sum() > 5000
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(200, -40)))
    qtbot.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=place)
    crank = window.document.design.crank
    assert (crank.rocker_mm, crank.pivot_height_mm, window.document.result.figures["stroke_mm"]) == pytest.approx(
        (200, -40, 80), abs=1e-3
    )
    assert crank.rocker_mass_kg == pytest.approx(14 * 200 / 160)
    dialog.refresh_now()
    assert dialog.sweep is sweep, "the map is not worked out again"
    window.document.set_values({"crank.rocker_mass_kg": 30})
    dialog.refresh_now()
    assert dialog.sweep is not sweep, "a mass that is typed in makes another map"
    wait_for(qtbot, dialog)


@pytest.mark.usefixtures("small_search")
def test_adopting_an_optimum_is_one_undo_step(qtbot, open_window):
    window = open_window("crank-published")
    dialog = window.tasks.open("optimise")
    for key in ("crank.rocker_mm", "crank.link_mm"):
        dialog.bounds.rows[key][0].setChecked(False)
    dialog.run.click()
    wait_for(qtbot, dialog)
    assert "1.684 mm" in dialog.view.toPlainText() and "3.167 mm" in dialog.view.toPlainText()
    items = [dialog.constraints.item(row) for row in range(dialog.constraints.count())]
    ticked = {item.data(Qt.ItemDataRole.UserRole): item.checkState() == Qt.CheckState.Checked for item in items}
    assert not ticked["pin_pv"] and not ticked["life"] and "could not mend" in dialog.view.toPlainText()
    assert all(check.status == "pass" for check in dialog.optimum.proposals[0].checks if ticked[check.id])
    dialog.adopt.click()
    assert window.workbench.headline.tiles.tiles[1].note == "−1.48 mm"
    window.document.history.undo()
    assert window.document.design == load_design("crank-published")
    window.files.open_preset("cam")
    assert window.document.baseline is None  # the optimiser pinned it, and the user did not
