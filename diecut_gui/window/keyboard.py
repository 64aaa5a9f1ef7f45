"""Work without a mouse: a mark on whatever has the focus, and buttons that answer to Space and Enter."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QPalette, QRegion
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QPushButton, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.widgets import theme
from diecut_gui.widgets.gestures import is_button_down

_RING_PX = 2
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class FocusRing(QWidget):
    """Along the edge of its parent. It covers nothing else, so a moving picture is repainted as fast as without it."""

    def __init__(self, focused: QWidget) -> None:
        super().__init__(focused, autoFillBackground=True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setBackgroundRole(QPalette.ColorRole.Window)
        widgets.tint(self, theme.current().accent, QPalette.ColorRole.Window)
        focused.installEventFilter(self)
        self._fit(focused)
        self.show()

    def _fit(self, focused: QWidget) -> None:
        whole = focused.rect()
        self.setGeometry(whole)
        self.setMask(QRegion(whole).subtracted(QRegion(whole.adjusted(_RING_PX, _RING_PX, -_RING_PX, -_RING_PX))))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self._fit(watched)
        elif event.type() == QEvent.Type.FocusOut:
            self.hide()
            self.deleteLater()
        return False


class Keyboard(QObject):
    """For a window and its dialogs. The ring appears once Tab has been used there, and never on a click."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def _follow_focus(self, left: QWidget | None, focused: QWidget | None) -> None:
        if left is not None:
            left.removeEventFilter(self)
        if focused is None or self._window not in (focused.window(), focused.window().parentWidget()):
            return
        if isinstance(focused, QAbstractButton | QComboBox) and focused.window() is self._window:
            focused.installEventFilter(self)
        by_keyboard = focused.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        if by_keyboard and not is_button_down() and not isinstance(focused, QLineEdit):  # a box has its cursor
            FocusRing(focused)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Space is the focused button's and not the player's. Outside a dialog, Qt's buttons ignore Enter."""
        if not isinstance(event, QKeyEvent):
            return False
        if event.type() == QEvent.Type.ShortcutOverride and event.key() == Qt.Key.Key_Space:
            event.accept()
            return True
        if event.type() == QEvent.Type.KeyPress and event.key() in _ENTER and isinstance(watched, QAbstractButton):
            if isinstance(watched, QPushButton | QToolButton) and watched.menu():
                watched.showMenu()
            else:
                watched.click()
            return True
        return False
