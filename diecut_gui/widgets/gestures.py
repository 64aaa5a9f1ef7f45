"""A drag ends with the release of the button, but a widget cannot count on getting that."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

_INTERRUPTIONS = (QEvent.Type.FocusOut, QEvent.Type.Hide, QEvent.Type.WindowBlocked, QEvent.Type.WindowDeactivate)


def interrupts(event: QEvent) -> bool:
    """Whether a dialog, a menu or another window takes over from the widget that gets this event, or it goes away."""
    return event.type() in _INTERRUPTIONS


def is_button_down() -> bool:
    return QApplication.mouseButtons() != Qt.MouseButton.NoButton
