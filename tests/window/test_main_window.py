"""The real window, driven as a user drives it."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPixmap

from diecut_gui.widgets import theme
from mechanics.design import parameters
from tests.gestures import (
    LEFT,
    PATIENCE_MS,
    drag,
    drag_slider,
    on_screen,
    on_the_screen,
    prefer_and_rebuild,
    settle,
    type_into,
    wheel,
)
from tests.support import near_colour, pixels, run


@pytest.mark.parametrize(("preset", "look"), [("cam-published", "light"), ("crank", "dark")])
def test_no_plot_is_blank(open_window, preset, look):
    window = open_window(preset, theme=look)
    assert window.size().toTuple() == (1366, 768)
    for strip in (strip for panel in window.workbench.plots.panels.values() for strip in panel.strips):
        picture = pixels(strip.plot)
        on_curves = sum(near_colour(picture, trace.colour, 110) for trace in strip.traces) > 0
        assert on_curves.any(axis=0).sum() > 0.9 * strip.plot.view.width(), strip.axis.label


@pytest.mark.parametrize(("preset", "key"), [("cam", "cam.lift_mm"), ("crank", "crank.crank_mm")])
def test_a_drag_changes_every_panel_and_the_figures(qtbot, open_window, preset, key):
    window = open_window(preset)
    bench = window.workbench
    views = [bench.drawing, bench.headline.tiles, *(panel.plot for panel in bench.plots.panels.values())]
    before, value = [pixels(view) for view in views], window.document.design.value(key)
    drag_slider(qtbot, bench.parameters.row_for(key).slider, -20)
    assert window.document.design.value(key) < value
    assert all((pixels(view) != old).any() for view, old in zip(views, before, strict=True))
    assert np.array_equal(
        bench.plots.panels["motion"].traces[0].values, window.document.result.channels["plate_left_mm"]
    )


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_drawn_joints_are_the_solvers(open_window, preset):
    window = open_window(preset, forces=False)
    view, joints = window.workbench.drawing, window.document.result.joints()
    pins = np.concatenate([joints[name] for name in set(joints) - {"contact", "crank_pin"}])
    for angle in (0, 40, 215):
        window.player.hold_at(angle)
        picture = pixels(view)
        for place in pins[:, 2 * angle]:
            x, y = on_screen(view, place).toTuple()
            assert picture[y - 1 : y + 2, x - 1 : x + 2].sum(axis=-1).min() < 400, "the pin's centre mark"
            assert near_colour(picture[y, x + 5], theme.LIGHT.bright_steel, 12), "the pin's face"


def test_boxes_take_either_decimal_mark(qtbot, open_window):
    window = open_window()
    for text, value in (("0,8", 0.8), ("0.6", 0.6)):
        type_into(qtbot, window, "job.board_thickness_mm", text)
        assert window.document.design.job.board_thickness_mm == value


def test_bad_input_keeps_the_last_good_picture_dimmed(qtbot, open_window):
    window = open_window()
    for text, words in (("100", "works from 160"), ("abc", "not a number"), ("-4", "from 5 mm")):
        good = window.document.result
        type_into(qtbot, window, "cam.lever_length_mm", text)
        assert window.document.result is good
        assert words in str(window.document.problem)
        assert window.workbench.parameters.rows["cam.lever_length_mm"].caption.text().startswith("⚠")
        assert not near_colour(pixels(window.workbench.drawing), theme.LIGHT.lever, 10).any()
        type_into(qtbot, window, "cam.lever_length_mm", "200")
        assert window.document.problem is None
        assert near_colour(pixels(window.workbench.drawing), theme.LIGHT.lever, 10).any()


def test_playing_moves_one_shared_cursor_and_pausing_stops_the_timer(qtbot, open_window):
    window = open_window("crank-published")
    qtbot.keyClick(window.workbench.drawing, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: window.player.angle_deg > 2, timeout=PATIENCE_MS)
    qtbot.keyClick(window.workbench.drawing, Qt.Key.Key_Space)
    assert not window.player.is_ticking
    window.player.hold_at(90)
    strips = window.workbench.plots.panels["motion"].strips
    assert [strip.legend.values for strip in strips] == [["57.14", "54.16"], ["−2.975", "0.000"]]


def test_keys_jump_and_step(qtbot, open_window):
    window = open_window("crank-published")
    control = Qt.KeyboardModifier.ControlModifier
    qtbot.keyClick(window, Qt.Key.Key_T, control)
    assert window.player.angle_deg == 180
    qtbot.keyClick(window, Qt.Key.Key_Right, control)
    assert window.player.angle_deg == 181
    qtbot.keyClick(window, Qt.Key.Key_K, control)
    assert abs(window.document.result.channels["skew_mm"][window.player.step]) == pytest.approx(3.1666, abs=1e-3)


def test_dragging_the_shaft_turns_it(qtbot, open_window):
    window = open_window()
    view = window.workbench.drawing
    drag(qtbot, view, on_screen(view, 200 + 0j), on_screen(view, 200j))
    assert window.player.angle_deg == pytest.approx(90, abs=1)


def test_the_drawing_zooms_about_the_pointer_and_pans(qtbot, open_window):
    view = open_window().workbench.drawing
    scale, place = view.scene.camera.px_per_mm, on_screen(view, 450 + 200j)
    wheel(view, place)
    assert view.scene.camera.px_per_mm > scale
    assert (on_screen(view, 450 + 200j) - place).manhattanLength() <= 2
    drag(qtbot, view, place, place + QPoint(-30, 0))
    assert on_screen(view, 450 + 200j).x() == pytest.approx(place.x() - 30, abs=1)


def test_plots_zoom_together_and_a_click_moves_the_cursor(qtbot, open_window):
    window = open_window()
    panels = window.workbench.plots.panels
    plot = panels["forces"].plot
    middle = plot.view.sceneBoundingRect().center().toPoint()
    qtbot.mouseClick(plot.viewport(), LEFT, pos=middle)
    assert window.player.angle_deg == pytest.approx(180, abs=2)
    wheel(plot.viewport(), middle)
    low, high = panels["wear"].plot.view.viewRange()[0]
    assert high - low < 300
    drag(qtbot, plot.viewport(), middle + QPoint(30, 0), middle + QPoint(70, 0))
    assert panels["wear"].plot.view.viewRange()[0][0] < low
    qtbot.mouseDClick(plot.viewport(), LEFT, pos=middle)
    assert panels["wear"].plot.view.viewRange()[0] == [0, 360]


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_channel_can_be_shown(open_window, preset):
    window = open_window(preset)
    stack = window.workbench.plots
    for panel in stack.panels.values():
        for channel in panel.offered(window.document.result):
            shown = channel in panel.chosen
            panel.toggle(channel)
            assert (channel in panel.chosen) != shown
            assert any(trace.channel == channel for trace in panel.traces) != shown
            panel.grab()


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_pointing_at_a_dimension_highlights_it(open_window, preset):
    window = open_window(preset)
    plain = pixels(window.workbench.drawing)
    for key, declared in parameters(preset).items():
        if declared.common:
            window.workbench.parameters.row_for(key).pointed.emit(key)
            assert (pixels(window.workbench.drawing) != plain).any(), key


def test_tilt_is_magnified_by_the_factor_that_is_written(open_window):
    window = open_window("crank-published")
    window.player.hold_at(90)
    view = window.workbench.drawing
    ink = near_colour(pixels(view)[60:94], theme.LIGHT.ink, 30)  # the plate's front edge
    left, right = (np.flatnonzero(ink[:, view.width() // 2 + shift]).mean() for shift in (-140, 80))
    assert (left - right) / 220 == pytest.approx(view.scene.strip.magnification * -2.975 / 600, rel=0.12)


@pytest.mark.parametrize("preset", ["cam", "crank-published"], ids=["level plate", "tilting plate"])
def test_the_screen_keeps_up_with_the_drawing(qtbot, open_window, preset):
    window = open_window(preset)
    view = window.workbench.drawing
    view.zoom(3, complex(view.width() / 2, view.height() / 2))  # so that moving parts reach the stage's edges
    for angle_deg in (0, 40, 90):
        window.player.hold_at(angle_deg)
        settle(qtbot, window)
    shown = on_the_screen(view)
    view.update()
    settle(qtbot, window)
    assert np.array_equal(shown, on_the_screen(view))


def test_the_pickers_change_press_and_preset(qtbot, open_window):
    window = open_window()
    headline = window.workbench.headline
    qtbot.keyClick(headline.press, Qt.Key.Key_Down)
    qtbot.keyClick(headline.preset, Qt.Key.Key_Down)
    assert window.document.design.crank.half_span_mm == 300
    assert "crank.coupler_mm" in window.workbench.parameters.rows
    assert headline.tiles.tiles[1].value == "3.167 mm"


@pytest.mark.parametrize(
    "act", ["small change", "rescale", "other press", "zoom", "pan", "channel", "baseline", "resize"]
)
def test_the_screen_keeps_up_with_the_plots(qtbot, open_window, act):
    window = open_window()
    panels, document = window.workbench.plots.panels, window.document
    viewport = panels["forces"].plot.viewport()
    middle = viewport.rect().center()
    before = [on_the_screen(panel) for panel in panels.values()]
    {
        "small change": lambda: document.set_value("cam.lift_mm", 155),
        "rescale": lambda: document.set_values({"job.offset_mm": 40, "job.force_kn": 2500}),
        "other press": lambda: window.files.open_preset("crank"),
        "zoom": lambda: (wheel(viewport, middle), settle(qtbot, window), wheel(viewport, middle)),
        "pan": lambda: (
            wheel(viewport, middle),
            settle(qtbot, window),
            drag(qtbot, viewport, middle, middle + QPoint(30, 20)),
        ),
        "channel": lambda: panels["forces"].toggle(panels["forces"].offered(document.result)[3]),
        "baseline": lambda: document.set_baseline(run("cam-published")),
        "resize": lambda: window.resize(1500, 790),
    }[act]()
    settle(qtbot, window)
    shown = [on_the_screen(panel) for panel in panels.values()]
    assert any(old.shape != new.shape or (old != new).any() for old, new in zip(before, shown, strict=True))
    for panel, picture in zip(panels.values(), shown, strict=True):
        for strip in panel.strips:
            strip.plot._picture = QPixmap()
            for axis in strip.plot.axes.values():
                axis.picture = None
                axis.update()
        differs = abs(picture - pixels(panel)).sum(axis=-1) > 120
        assert differs[:, :52].sum() + differs[:, -12:].sum() + differs[-14:].sum() == 0, f"the axes of {panel.name}"
        assert differs.mean() < 0.004, panel.name


@pytest.mark.parametrize(
    ("preset", "changes"),
    [("cam", {"friction.guide": 0.1, "job.offset_mm": 90}), ("crank", {"crank.arm_angle_deg": 175})],
)
def test_after_a_change_the_screen_is_that_of_a_new_window(qtbot, open_window, preset, changes):
    window = open_window(preset)
    window.document.set_values(changes)
    window.player.hold_at(85)

    def views():
        bench = window.workbench
        bench.findings.checks.cure_search.finish()  # or the picture depends on how far the search for cures has come
        settle(qtbot, window)
        return [
            bench.drawing,
            bench.headline.tiles,
            bench.findings.checks.viewport(),
            *(strip.legend for panel in bench.plots.panels.values() for strip in panel.strips),
        ]

    shown = [on_the_screen(view) for view in views()]
    prefer_and_rebuild(qtbot, window, theme="light")
    for view, picture in zip(views(), shown, strict=True):
        assert np.array_equal(picture, pixels(view)), view


def test_tab_reaches_every_open_parameter_in_the_order_shown(qtbot, open_window):
    window = open_window()
    panel = window.workbench.parameters
    panel.groups["friction"].set_open(True)
    boxes, reached = [row.box for row in panel.rows.values() if hasattr(row, "box")], []
    window.workbench.headline.press.setFocus()
    for _ in range(90):
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
        reached.append(window.focusWidget())
    assert [widget for widget in dict.fromkeys(reached) if widget in boxes] == boxes
    assert window.workbench.drawing in reached and window.workbench.findings.checks in reached
