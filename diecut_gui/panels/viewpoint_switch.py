"""Front, side or oblique: the commands, and their buttons in the corner of the drawing."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QActionGroup, QColor, QPalette
from PySide6.QtWidgets import QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.drawing import tilt
from diecut_gui.drawing.view import DrawingView
from diecut_gui.drawing.viewpoint import VIEWPOINT_LABELS
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from mechanics.base.text import tr

_KEYS = ("F5", "F6", "F7")
_INSET_PX, _BUTTON_PX = 8, 22


class ViewpointSwitch(QWidget):
    chosen = Signal(str)

    def __init__(self, document: Document, drawing: DrawingView) -> None:
        super().__init__(drawing)
        self._document, colours = document, theme.current()
        group = QActionGroup(self)
        self.buttons: dict[str, QToolButton] = {}
        for (name, label), key in zip(VIEWPOINT_LABELS.items(), _KEYS, strict=True):
            command = group.addAction(widgets.action(self, str(label), partial(self.chosen.emit, name), key))
            command.setCheckable(True)
            command.setChecked(name == drawing.options.viewpoint.name)
            self.buttons[name] = widgets.tool_button(command)
        self.commands = group.actions()
        tinted = theme.translucent(colours.curves[0], 45).name(QColor.NameFormat.HexArgb)
        self.setStyleSheet(
            f"QToolButton {{ border: 1px solid {colours.rule}; border-radius: 4px; color: {colours.ink}; }}"
            f"QToolButton:checked {{ border-color: {colours.curves[0]}; background: {tinted}; }}"
            f"QToolButton:hover, QToolButton:focus {{ border-color: {colours.ink}; }}"
        )
        width_px = max(button.sizeHint().width() for button in self.buttons.values()) + _INSET_PX
        for button in self.buttons.values():
            button.setFixedSize(width_px, _BUTTON_PX)
        self.setLayout(widgets.column(*self.buttons.values(), spacing=2))
        self.setAccessibleName(tr("Seen from"))
        self.setCursor(Qt.CursorShape.ArrowCursor)
        # Qt leaves an opaque child alone when the picture under it moves.
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.adjustSize()
        self.move(_INSET_PX, tilt.HEIGHT_PX + _INSET_PX)
        drawing.covered_left_px = _INSET_PX + self.width()
        document.changed.connect(self._give_way)

    def _give_way(self) -> None:
        """To the notice of a design that cannot be built."""
        self.setVisible(self._document.problem is None)
