"""Small helpers for building widgets."""

import html
from collections.abc import Callable, Mapping

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QColor, QFocusEvent, QPalette, QPixmap, QWheelEvent
from PySide6.QtWidgets import QBoxLayout, QComboBox, QHBoxLayout, QLabel, QLayout, QToolButton, QVBoxLayout, QWidget

from diecut_gui.widgets import theme
from mechanics.base.text import Text

STRETCH = None
Item = QWidget | QLayout | None


def blank_pixmap(widget: QWidget, reusable: QPixmap) -> QPixmap:
    """A picture that covers a widget at its screen's resolution."""
    ratio = widget.devicePixelRatioF()
    size = QSize(max(1, round(widget.width() * ratio + 0.49)), max(1, round(widget.height() * ratio + 0.49)))
    if reusable.size() == size and reusable.devicePixelRatio() == ratio:
        return reusable
    pixmap = QPixmap(size)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(QColor(theme.current().paper))
    return pixmap


def tooltip(*paragraphs: Text | str) -> str:
    """Wrapped, and never read as markup."""
    return "".join(f"<p>{html.escape(str(paragraph))}</p>" for paragraph in paragraphs)


def tint(widget: QWidget, colour: str, role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> None:
    palette = widget.palette()
    palette.setColor(role, QColor(colour))
    widget.setPalette(palette)


def label(text: Text | str = "", *, muted: bool = False, bold: bool = False, wrap: bool = False) -> QLabel:
    """Plain text, whatever it holds."""
    made = QLabel(str(text), textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if muted:
        tint(made, theme.current().muted)
    if bold:
        font = made.font()
        font.setBold(True)
        made.setFont(font)
    return made


def _filled(layout: QBoxLayout, items: tuple[Item, ...], margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is STRETCH:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def action(parent: QWidget, text: str, run: Callable[[], object], shortcut: str = "", icon: str = "") -> QAction:
    made = QAction(text, parent)
    made.triggered.connect(lambda: run())
    if shortcut:
        made.setShortcut(shortcut)
        made.setToolTip(f"{made.iconText()} ({shortcut})")
    if icon:
        made.setIcon(theme.icon(icon))
    return made


def tool_button(default_action: QAction) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(default_action)
    button.setAccessibleName(default_action.iconText())
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


class View(QWidget):
    """Passes the focus on to ``first_stop``. With a focus proxy, Tab would skip or trap the controls before that one."""

    first_stop: QWidget | None = None

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self.first_stop:
            self.first_stop.setFocus()

    def holds_focus(self) -> bool:
        return self.isAncestorOf(self.window().focusWidget() or self.window())


class Picker(QComboBox):
    """A drop-down list of keys with labels. The wheel changes it only while it has the focus."""

    closed = Signal()

    def __init__(self, name: Text | str, choices: Mapping[str, Text | str], chosen: str = "") -> None:
        super().__init__()
        self.setAccessibleName(str(name))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(24)
        self.offer(choices, chosen)

    def offer(self, choices: Mapping[str, Text | str], chosen: str = "") -> None:
        self.clear()
        for key, text in choices.items():
            self.addItem(str(text), key)
        self.choose(chosen)

    def choose(self, key: str) -> None:
        self.setCurrentIndex(max(self.findData(key), 0))

    @property
    def chosen(self) -> str:
        return str(self.currentData())

    def hidePopup(self) -> None:
        super().hidePopup()
        self.closed.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()
