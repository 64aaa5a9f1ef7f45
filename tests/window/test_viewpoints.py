"""Front, side and oblique in the window: the switch, the mouse and the keys, and what exports then show."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from diecut_gui.drawing.viewpoint import OBLIQUE, VIEWPOINTS
from diecut_gui.export.report import report_pages
from diecut_gui.export.request import Request
from diecut_gui.system.preferences import Preferences
from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import LIGHT
from tests.drawing.recorder import painted, recording
from tests.export.test_report_pages import painted as painted_page
from tests.gestures import LEFT, drag, on_the_screen, prefer_and_rebuild, settle, type_into, wheel
from tests.support import near_colour, pixels, run

SHIFT = Qt.KeyboardModifier.ShiftModifier
FLOOR_NAMES = {"front": [], "side": ["Front", "Right", "Back"], "oblique": ["Front", "Right"]}


def floor_names(marks):
    return [
        text
        for text in marks.of("text", pen=theme.current().ink).left_to_right().texts()
        if text in ("Front", "Back", "Left", "Right")
    ]


def named_in(view):
    view.set_options(view.options)  # so that the fixed layer is painted again
    return floor_names(painted(view))


def angles_deg(view):
    return view.options.viewpoint.azimuth_deg, view.options.viewpoint.elevation_deg


def test_buttons_and_keys_choose_the_view_and_it_is_remembered(qtbot, open_window):
    window = open_window()
    view, buttons = window.workbench.drawing, window.workbench.viewpoints.buttons
    for name in ("side", "oblique", "front"):
        qtbot.mouseClick(buttons[name], LEFT)
        assert named_in(view) == FLOOR_NAMES[name]
    window.show_view("die")
    for name, key in (("oblique", Qt.Key.Key_F7), ("front", Qt.Key.Key_F5), ("side", Qt.Key.Key_F6)):
        qtbot.keyClick(window, key)
        assert view.isVisible() and named_in(view) == FLOOR_NAMES[name]
        assert [each for each, button in buttons.items() if button.isChecked()] == [name]
        window.preferences.save()
        assert Preferences.load().seen_from == name
    prefer_and_rebuild(qtbot, window, theme="dark")
    assert named_in(window.workbench.drawing) == FLOOR_NAMES["side"]
    assert window.workbench.viewpoints.buttons["side"].isChecked()


def test_the_oblique_view_turns_under_the_mouse_and_a_double_click_brings_it_back(qtbot, open_window):
    window = open_window(seen_from="oblique")
    view = window.workbench.drawing
    at_first, middle = pixels(view), view.scene.stage.center().toPoint()
    drag(qtbot, view, middle, middle + QPoint(200, 50))
    assert angles_deg(view) == pytest.approx((34 - 80 + 360, 16 + 20))
    assert named_in(view) == ["Left", "Front"] and window.player.angle_deg == 0
    type_into(qtbot, window, "cam.lift_mm", "150")
    window.document.history.undo()
    window.prefer("forces", True)
    assert named_in(view) == ["Left", "Front"]
    drag(qtbot, view, middle, middle + QPoint(0, -120))
    assert angles_deg(view)[1] == 0, "the viewer stays above the floor"
    wheel(view, middle)
    qtbot.mouseDClick(view, LEFT, pos=middle)
    assert np.array_equal(pixels(view), at_first)


def test_arrow_keys_turn_it_and_shift_pans(qtbot, open_window):
    view = open_window(seen_from="oblique").workbench.drawing
    qtbot.keyClick(view, Qt.Key.Key_Left)
    qtbot.keyClick(view, Qt.Key.Key_Down)
    assert angles_deg(view) == pytest.approx((39, 21))
    origin_px, middle = view.scene.camera.origin_px, view.scene.stage.center().toPoint()
    qtbot.keyClick(view, Qt.Key.Key_Left, SHIFT)
    qtbot.mousePress(view, Qt.MouseButton.MiddleButton, pos=middle)
    qtbot.mouseMove(view, middle + QPoint(0, 25))
    qtbot.mouseRelease(view, Qt.MouseButton.MiddleButton, pos=middle + QPoint(0, 25))
    assert view.scene.camera.origin_px == pytest.approx(origin_px + 40 + 25j)
    assert angles_deg(view) == pytest.approx((39, 21))


def test_a_zoomed_view_turns_about_the_middle_of_the_press(qtbot, open_window):
    view = open_window(seen_from="oblique").workbench.drawing
    wheel(view, view.rect().center())

    def middle_px():
        return view.scene.camera.to_screen(
            view.options.viewpoint.project(1j * view.scene.machine.bounds.center().y(), 0)
        )

    before = middle_px(), view.scene.camera.px_per_mm
    for _ in range(8):
        qtbot.keyClick(view, Qt.Key.Key_Down)
    assert (middle_px(), view.scene.camera.px_per_mm) == pytest.approx(before)


def test_a_drag_pans_the_side_view_and_leaves_the_shaft_alone(qtbot, open_window):
    window = open_window(seen_from="side")
    view = window.workbench.drawing
    origin_px = view.scene.camera.origin_px
    start = QPoint(round(origin_px.real) + 10, round(origin_px.imag))
    drag(qtbot, view, start, start + QPoint(-10, -20))
    assert view.scene.camera.origin_px == pytest.approx(origin_px - 10 - 20j)
    assert window.player.angle_deg == 0 and angles_deg(view) == (90, 0)


@pytest.mark.parametrize("seen_from", ["side", "oblique"])
def test_the_screen_keeps_up_with_the_moving_solids(qtbot, open_window, seen_from):
    window = open_window("crank", seen_from=seen_from)
    view = window.workbench.drawing
    at_rest = on_the_screen(view)
    for angle_deg in (40, 170):
        window.player.hold_at(angle_deg)
        settle(qtbot, window)
    assert np.array_equal(on_the_screen(view), pixels(view)) and not np.array_equal(at_rest, pixels(view))


def test_a_panned_machine_is_painted_right_up_to_the_left_edge(qtbot, open_window):
    view = open_window().workbench.drawing
    start = QPoint(view.width() - 5, view.height() - 60)
    lever_px = view.scene.camera.to_screen(-370 + 60j)
    drag(qtbot, view, start, start + QPoint(30 - round(lever_px.real), 0))
    assert near_colour(pixels(view)[round(lever_px.imag), 30], LIGHT.lever, 10)


@pytest.mark.parametrize("seen_from", VIEWPOINTS)
def test_the_machine_fits_beside_the_switch(open_window, seen_from):
    workbench = open_window("crank", (1280, 1000), seen_from=seen_from).workbench
    scene = workbench.drawing.scene
    on_screen = scene.camera.transform().mapRect(scene.picture.bounds)
    assert scene.stage.contains(on_screen) and on_screen.width() > 0.7 * scene.stage.width()
    assert on_screen.left() > workbench.viewpoints.geometry().right()


def test_the_switch_gives_way_to_the_notice_of_a_design_that_cannot_be_built(qtbot, open_window):
    window = open_window(seen_from="oblique")
    for text, is_shown in (("100", False), ("200", True)):
        type_into(qtbot, window, "cam.lever_length_mm", text)
        assert window.workbench.viewpoints.isVisible() == is_shown


def test_a_copied_picture_shows_the_view_as_it_was_turned(qtbot, open_window):
    window = open_window(seen_from="oblique")
    for _ in range(36):
        qtbot.keyClick(window.workbench.drawing, Qt.Key.Key_Left)
    with recording() as marks:
        window.exports.copy()
    assert floor_names(marks) == ["Back", "Left"] and not QApplication.clipboard().image().isNull()


@pytest.mark.parametrize("seen_from", VIEWPOINTS)
@pytest.mark.parametrize("command", ["screenshot crank -o", "export crank --png", "export cam --svg"])
def test_the_commands_take_each_view(qt, cli, tmp_path, command, seen_from):
    path = tmp_path / ("a.svg" if "svg" in command else "a.png")
    with recording() as marks:
        assert cli(*command.split(), path, "--from", seen_from)[0] == 0
    assert list(dict.fromkeys(floor_names(marks))) == FLOOR_NAMES[seen_from]
    assert "<image" not in path.read_text() if "svg" in command else not QImage(path).isNull()


def test_the_animation_takes_the_view_too(qt, cli, tmp_path, monkeypatch):
    monkeypatch.setattr("diecut_gui.export.pictures._GIF_FRAMES", 2)
    with recording() as marks:
        assert cli("export", "crank", "--gif", tmp_path / "a.gif", "--from", "side")[0] == 0
    assert floor_names(marks) == ["Front"] * 3 + ["Right"] * 3 + ["Back"] * 3


def test_the_report_shows_the_usual_oblique_view_and_the_front_whatever_the_window_does(qt):
    pages = report_pages(Request(run("crank-published"), viewpoint=OBLIQUE.turned(180, 0)))
    with recording() as marks:
        painted_page(pages[1])
    assert floor_names(marks) == FLOOR_NAMES["oblique"]
    assert marks.texts().count("Die") == 2
