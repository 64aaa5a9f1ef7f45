"""What keeps a plot from being misread: one axis, limits only where they hold, each curve once, words apart."""

from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF, QImage, QPainter

from diecut_gui.plots.chart import ANGLE, Chart, Series
from diecut_gui.plots.strip import Strip
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import LIGHT
from mechanics.base.text import Text
from mechanics.stages.outputs import Axis
from tests.gestures import LEFT, settle
from tests.plots.axes import ruler
from tests.plots.test_channel_panels import LOPSIDED, UNEVEN, assert_curve_shows, legend_marks, legend_rows, plot_marks
from tests.reference.models import reference_press
from tests.reference.rigid_plate import CORNERS
from tests.support import run

SUPPORTS = [f"support_{corner}_kn" for corner in CORNERS]


def keys_in_sight(panel):
    return [[trace.key for trace in strip.traces] for strip in panel.strips]


def curves_by_name(strip):
    """In the legend's order."""
    return [(name, plot_marks(strip).of("polyline", pen=colour)[-1]) for colour, name, _, _ in legend_rows(strip)]


def test_the_skew_is_drawn_both_ways_and_a_switch_shows_the_four_supports(qtbot, open_panel):
    result = run("crank", LOPSIDED)
    plate = reference_press("crank", result.design.values()).loaded
    panel = open_panel("motion", result)
    names, drawn = zip(*curves_by_name(panel.strips[1]), strict=True)
    assert names == ("Right − left", "Back − front")
    for curve, skew_mm in zip(drawn, (plate.skew_mm, plate.skew_front_back_mm), strict=True):
        assert_curve_shows(panel, curve, skew_mm, strip=1)

    panel = open_panel("forces", result, size=(900, 320))
    (switch,) = (each for each in panel.heading.switches if each.isVisible() and each.text() == "Supports")
    assert not switch.isChecked()
    qtbot.mouseClick(switch, LEFT)
    names, drawn = zip(*curves_by_name(panel), strict=True)
    assert names == ("Support, front left", "front right", "back left", "back right")
    for curve, force_n in zip(drawn, plate.forces.reshape(4, -1), strict=True):
        assert_curve_shows(panel, curve, force_n / 1000)


def test_a_second_quantity_is_behind_a_switch_that_is_remembered(qtbot, open_panel):
    panel = open_panel("contact", run("cam"))
    switches = [switch for switch in panel.heading.switches if switch.isVisible()]
    assert [(each.text(), each.isChecked()) for each in switches] == [("Stress", True), ("Pressure angle", False)]
    assert keys_in_sight(panel) == [["contact_stress_left_mpa", "contact_stress_right_mpa"]]
    qtbot.mouseClick(switches[1], LEFT)
    assert keys_in_sight(panel) == [["pressure_angle_deg"]]
    assert not panel.plot.getAxis("right").isVisible()
    again = open_panel("contact", run("cam"), [channel.key for channel in panel.chosen])
    assert (keys_in_sight(again), again.heading.switches[1].isChecked()) == ([["pressure_angle_deg"]], True)


def test_on_paper_every_chosen_quantity_has_a_strip(open_panel):
    panel = open_panel("forces", run("crank"), for_export=True)
    assert keys_in_sight(panel) == [["process_force_n"], ["torque_nm"], SUPPORTS]


def test_the_channels_that_the_released_version_saved_still_load(open_panel):
    saved = ["plate_{side}_mm", "skew_mm", "loaded_skew_mm", "process_force_n", "no_such_channel"]
    panel = open_panel("motion", run("crank"), saved)
    assert [channel.key for channel in panel.chosen] == saved[:3]
    assert keys_in_sight(panel) == [["plate_left_mm", "plate_right_mm"], ["loaded_skew_mm"]]


@pytest.mark.parametrize(("preset", "tops_deg"), [("cam", [90, 270]), ("crank", [180])])
def test_the_limits_on_skew_are_drawn_only_where_they_hold(open_panel, preset, tops_deg):
    result = run(preset, {"limits.skew_under_load_mm": 0.14, "limits.skew_at_cut_mm": 0.06})
    panel = open_panel("motion", result)
    strip = panel.strips[1]
    marks, across, up = plot_marks(strip), ruler(strip.plot.axes["bottom"]), ruler(strip.plot.axes["left"])
    assert_curve_shows(panel, curves_by_name(strip)[0][1], result.channels["loaded_skew_mm"], strip=1)
    near, lines = {"abs": 1.5 * abs(up[1])}, marks.of("line", pen=LIGHT.bad)
    assert [up(line.centre.imag) for line in lines] == pytest.approx(np.repeat([0.14, -0.14], len(tops_deg)), **near)
    bearing = result.channels["process_force_n"] > result.design.job.force_kn * 1000 / 2
    edges_deg = np.flatnonzero(np.diff(bearing)) / 2
    assert np.ravel([across(line.points.real) for line in lines]) == pytest.approx(np.tile(edges_deg, 2), abs=1)
    tips = np.array([pointer.points[0] for pointer in marks.of("polygon", fill=LIGHT.bad)])
    assert across(tips.real) == pytest.approx(tops_deg * 2, abs=1)
    assert up(tips.imag) == pytest.approx(np.repeat([0.06, -0.06], len(tops_deg)), **near)


@pytest.mark.parametrize(("key", "offset_mm", "fails"), [
    ("job.offset_mm", 40, False), ("job.offset_mm", 55, True),
    ("job.offset_back_mm", -25, False), ("job.offset_back_mm", -35, True),
])  # fmt: skip
def test_the_skew_crosses_its_line_just_when_the_check_fails(open_panel, key, offset_mm, fails):
    result = run("cam", {key: offset_mm})
    panel = open_panel("motion", result)
    marks = plot_marks(panel.strips[1])
    heights = [line.centre.imag for line in marks.of("line", pen=LIGHT.bad)]
    curve = np.concatenate([each.points.imag for each in marks.of("polyline")])
    assert (curve.min() < min(heights) or curve.max() > max(heights)) == fails
    assert next(check.status == "fail" for check in result.checks if check.id == "skew_under_load") == fails


def test_unloaded_skew_is_not_held_to_the_loaded_limits(open_panel):
    panel = open_panel("motion", run("cam", UNEVEN), ["skew_mm"])
    assert plot_marks(panel).of("line", pen=LIGHT.bad) == []


@pytest.mark.parametrize(
    ("name", "changes", "names"),
    [
        ("motion", {}, ["Plate, both sides"]),
        ("forces", {}, ["Contact, both sides"]),
        ("forces", UNEVEN, ["Contact, left", "right"]),
    ],
)
def test_curves_that_coincide_are_drawn_and_named_once(open_panel, name, changes, names):
    panel = open_panel(name, run("cam", changes))
    assert [row[1] for row in legend_rows(panel)] == names
    assert len({line.pen for line in plot_marks(panel).of("polyline")}) == len(names)


def test_noise_is_plotted_as_zero(open_panel):
    result = run("cam", {"errors_right.shim_mm": 1e-6})
    assert 0 < np.abs(result.channels["loaded_skew_mm"]).max() < 3e-6
    for key in ("loaded_skew_mm", "tilt_deg"):
        assert np.ptp(plot_marks(open_panel("motion", result, [key])).of("polyline")[-1].points.imag) == 0


def test_a_chart_draws_noise_as_zero_equal_curves_once_and_captions_in_its_legend(qt, qtbot):
    chart, x = Chart(ANGLE, Axis(Text("Skew"), "mm")), np.arange(360.0)
    qtbot.addWidget(chart)
    chart.show_series([Series("A", x, 1e-6 * np.sin(x)), Series("B", x, 0 * x, 1), Series("C", x, x, 2)])
    assert [np.ptp(curve.yData) for curve in chart.plot.listDataItems()] == [0, 359]
    chart.mark_line(90, "<limit>", vertical=True)
    assert all(words in chart.legend.text() for words in ("A = B", "&lt;limit&gt;"))


def tick_labels(axis):
    """The box of each number's ink."""
    image, metrics = QImage(1, 1, QImage.Format.Format_RGB32), QFontMetricsF(theme.font(10))
    with QPainter(image) as painter:
        labels = axis.generateDrawSpecs(painter)[2]
    boxes = [QRectF(0, 0, metrics.horizontalAdvance(text), metrics.capHeight() + 2) for _, _, text in labels]
    for box, (rect, _, _) in zip(boxes, labels, strict=True):
        box.moveCenter(axis.mapToScene(rect.center()))
    return boxes


@pytest.mark.parametrize(("preset", "language"), [("cam", "uk"), ("crank-published", "en")])
def test_in_a_small_window_no_words_touch_or_are_cut_and_every_plot_has_a_scale(qtbot, open_window, preset, language):
    window = open_window(preset, language=language)
    window.document.set_values(UNEVEN)
    window.workbench.plots.elastic.click()
    settle(qtbot, window)
    for panel in window.workbench.plots.panels.values():
        buttons = [child.geometry() for child in panel.heading.children() if child.isWidgetType() and child.isVisible()]
        assert all(panel.heading.rect().contains(button) for button in buttons)
        assert not any(one.intersects(other) for one, other in combinations(buttons, 2))
        for strip in panel.strips:
            up, across = (tick_labels(strip.plot.axes[side]) for side in ("left", "bottom"))
            assert len(up) >= 2 and strip.plot.view.height() >= 44
            for boxes in (strip.legend.cells, up + across):
                assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
            assert not any("…" in words for words in legend_marks(strip).texts())
            assert plot_marks(strip).texts(pen=LIGHT.bad) == []  # no caption lies among the curves


def test_hidden_plots_do_no_work_and_catch_up_when_shown(qtbot, open_window, monkeypatch):
    window, calls = open_window("crank"), []
    window.workbench.show_view("die")
    with monkeypatch.context() as patch:
        for method in ("show_result", "show_step"):
            patch.setattr(Strip, method, lambda *_: calls.append(1))
        window.document.set_value("job.force_kn", 500)
        window.player.hold_at(170)
        settle(qtbot, window)
    assert calls == []
    window.workbench.show_view("press")
    torque_nm = window.document.result.channels["torque_nm"][340]
    assert float(window.workbench.plots.panels["forces"].legend.values[0]) == pytest.approx(torque_nm, abs=0.5)
