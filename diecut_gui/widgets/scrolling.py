"""A frameless area that scrolls only when it must."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QScrollArea, QWidget


class _Snug(QWidget):
    """A scroll area would give it the height that it likes, and not the least that it needs."""

    def heightForWidth(self, width: int) -> int:
        layout = self.layout()
        return layout.minimumHeightForWidth(width) if layout else -1


def scrolling(content: QWidget | QLayout) -> QScrollArea:
    """Scrolls only where the content cannot be made to fit."""
    if isinstance(content, QLayout):
        layout, content = content, _Snug()
        content.setLayout(layout)
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area
