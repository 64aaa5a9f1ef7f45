"""What a reader assumed or left out, in a list that scrolls, so that no notice is ever cut off."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from diecut_gui import widgets
from diecut_gui.widgets import theme


class NoticeList(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.label = widgets.label(wrap=True)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        widgets.tint(self.label, theme.current().warn)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(self.label)
