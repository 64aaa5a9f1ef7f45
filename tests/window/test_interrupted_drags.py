"""Whatever interrupts a drag ends it: later edits are steps of their own, and the pointer changes nothing more."""

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QDialog, QMenu, QStyle, QWidget

from mechanics import load_design
from tests.gestures import LEFT, PATIENCE_MS, on_screen, prefer_and_rebuild, settle

STEP = QPoint(-8, 0)


def lift_slider(qtbot, window):
    slider = window.workbench.parameters.row_for("cam.lift_mm").slider
    handle_px = slider.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, slider)
    x = QStyle.sliderPositionFromValue(slider.minimum(), slider.maximum(), slider.value(), slider.width() - handle_px)
    return slider, QPoint(x + handle_px // 2, slider.height() // 2)


def die(qtbot, window):
    plan = window.show_view("die").plan
    settle(qtbot, window)
    pixel = plan.camera.to_screen(complex(window.document.design.die.right_mm, window.document.design.die.back_mm))
    return plan, QPoint(round(pixel.real), round(pixel.imag))


def move(widget, place, buttons=LEFT):
    none, at = Qt.KeyboardModifier.NoModifier, QPointF(place)
    QApplication.sendEvent(widget, QMouseEvent(QEvent.Type.MouseMove, at, at, Qt.MouseButton.NoButton, buttons, none))


def dialog(qtbot, window):
    shown = QDialog(window, modal=True)
    shown.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)  # as where a window may not take the focus
    shown.show()
    shown.close()


def menu(qtbot, window):
    shown = QMenu(window)
    shown.addAction("Entry")
    shown.popup(QPoint())
    shown.close()


def release_elsewhere(qtbot, window):
    qtbot.mouseRelease(window.statusBar(), LEFT)
    window.repaint()


INTERRUPTIONS = {
    "dialog": dialog,
    "menu": menu,
    "lost release": release_elsewhere,
    "undo": lambda _, window: window.document.history.undo(),
    "open": lambda _, window: window.document.open(load_design("example-job")),
}


@pytest.fixture
def window(qtbot, open_window):
    opened = open_window("example-job")
    yield opened
    qtbot.mouseRelease(QWidget(), LEFT)  # Qt remembers the button from test to test


def begin(qtbot, window, find):
    before = window.document.design
    widget, place = find(qtbot, window)
    widget.setFocus()
    qtbot.mousePress(widget, LEFT, pos=place)
    for steps in (1, 2):
        move(widget, place + STEP * steps)
    assert window.document.design != before and window.document.is_in_gesture
    return widget, place


def steps_of_two_edits(document):
    before = document.history.index()
    for value_mm in (150, 151):
        document.set_value("cam.lift_mm", value_mm)
    return document.history.index() - before


@pytest.mark.parametrize("find", [lift_slider, die])
def test_an_interruption_ends_the_drag(qtbot, window, find):
    document = window.document
    for name, interrupt in INTERRUPTIONS.items():
        widget, place = begin(qtbot, window, find)
        interrupt(qtbot, window)
        left_at = document.design
        move(widget, place + STEP * 3)
        assert document.design is left_at, name
        assert steps_of_two_edits(document) == 2, name
        document.open(load_design("example-job"))
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow, timeout=PATIENCE_MS)
    begin(qtbot, window, find)
    prefer_and_rebuild(qtbot, window, theme="dark")
    assert (document.history.index(), steps_of_two_edits(document)) == (1, 2)


def test_redo_ends_a_drag_that_has_not_moved_yet(qtbot, window):
    window.document.set_value("cam.lift_mm", 150)
    window.document.history.undo()
    slider, place = lift_slider(qtbot, window)
    qtbot.mousePress(slider, LEFT, pos=place)
    window.document.history.redo()
    move(slider, place + STEP * 3)
    assert window.document.design.cam.lift_mm == 150


def test_an_edit_that_arrives_during_a_drag_is_a_step_of_its_own(qtbot, window):
    begin(qtbot, window, lift_slider)
    dragged = window.document.design
    window.document.set_value("plate.thickness_mm", 222)
    window.document.history.undo()
    assert window.document.design == dragged


def test_the_shaft_and_the_cursor_do_not_follow_a_pointer_whose_release_was_lost(qtbot, window):
    drawing, plot = window.workbench.drawing, window.workbench.plots.panels["forces"].plot
    window.player.hold_at(90)
    settle(qtbot, window)
    cursor = plot.mapFromScene(plot.view.mapViewToScene(QPointF(90, 0))).x()
    for widget, place in ((plot.viewport(), QPoint(cursor, 40)), (drawing, on_screen(drawing, 20j))):
        before = window.player.angle_deg
        qtbot.mousePress(widget, LEFT, pos=place)
        move(widget, place + STEP)
        turned = window.player.angle_deg
        move(widget, place + STEP * 3, Qt.MouseButton.NoButton)
        assert before != turned == window.player.angle_deg
