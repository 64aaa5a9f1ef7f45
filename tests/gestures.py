"""What a user does in the window, and how a test waits for the window to answer."""

from PySide6.QtCore import QAbstractEventDispatcher, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QStyle, QStyleOptionSlider, QWidget

from tests.support import pixels

LEFT = Qt.MouseButton.LeftButton
PATIENCE_MS = 20_000  # only a test that fails waits this long


def _has_work_put_off(window):
    """Whether a list has yet to lay out its rows, or a task window to refresh."""
    dispatcher = QAbstractEventDispatcher.instance()
    return any(dispatcher.registeredTimers(view) for view in window.findChildren(QAbstractItemView)) or any(
        timer.isSingleShot() and timer.isActive() for timer in window.findChildren(QTimer)
    )


def settle(qtbot, window):
    """Waits until the window is laid out and painted: until two rounds of events in a row move nothing.

    A layout takes several rounds, since each level asks for the next one by an event, and painting
    comes in the round after the last move.
    """

    def places():
        return [(widget, widget.geometry()) for widget in window.findChildren(QWidget) if widget.isVisible()]

    def is_at_rest():
        before = places()
        for _ in range(2):
            QApplication.processEvents()
            if _has_work_put_off(window) or places() != before:
                return False
        return True

    qtbot.waitUntil(is_at_rest, timeout=PATIENCE_MS)


def prefer_and_rebuild(qtbot, window, **preferences):
    """Sets a theme, a language or units, and waits for the new workbench that they call for."""
    old = window.workbench
    for name, value in preferences.items():
        window.prefer(name, value)
    qtbot.waitUntil(lambda: window.workbench is not old and window.workbench.isVisible(), timeout=PATIENCE_MS)
    settle(qtbot, window)


def drag(qtbot, widget, start, end):
    qtbot.mousePress(widget, LEFT, pos=start)
    for share in (0.3, 0.6, 1.0):
        qtbot.mouseMove(widget, start + (end - start) * share)
    qtbot.mouseRelease(widget, LEFT, pos=end)


def drag_slider(qtbot, slider, by_px):
    option = QStyleOptionSlider()
    slider.initStyleOption(option)
    handle = (
        slider.style()
        .subControlRect(QStyle.ComplexControl.CC_Slider, option, QStyle.SubControl.SC_SliderHandle, slider)
        .center()
    )
    drag(qtbot, slider, handle, handle + QPoint(by_px, 0))


def type_into(qtbot, window, key, text):
    box = window.workbench.parameters.row_for(key).box
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def on_screen(view, place):
    pixel = view.scene.camera.to_screen(place)
    return QPoint(round(pixel.real), round(pixel.imag))


def wheel(widget, place):
    none = Qt.KeyboardModifier.NoModifier
    event = QWheelEvent(
        QPointF(place),
        QPointF(widget.mapToGlobal(place)),
        QPoint(),
        QPoint(0, 240),
        Qt.MouseButton.NoButton,
        none,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(widget, event)


def on_the_screen(widget):
    """What was last painted; grab() would paint afresh, and hide a repaint that never came."""
    window = widget.window()
    corner = widget.mapTo(window, QPoint())
    return pixels(
        window.screen().grabWindow(window.winId(), corner.x(), corner.y(), widget.width(), widget.height()).toImage()
    )


def wait_for(qtbot, dialog):
    qtbot.waitUntil(lambda: not dialog.work.is_running, timeout=60000)
