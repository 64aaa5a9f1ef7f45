"""The bar that offers a newcomer three ways in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QPushButton, QSizePolicy

from diecut_gui import widgets
from diecut_gui.widgets import theme
from mechanics.base.text import tr


@dataclass(frozen=True)
class Way:
    title: str
    question: str
    buttons: Mapping[str, Callable[[], object]]  # by their words


def _button(text: str, run: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: run())
    return button


class Welcome(QFrame):
    dismissed = Signal()

    def __init__(self, ways: Sequence[Way], open_guide: Callable[[], object]) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setAccessibleName(tr("Ways to start"))
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        layout = widgets.row(spacing=16)
        layout.setContentsMargins(10, 2, 8, 3)
        for way in ways:
            title, question = widgets.label(way.title), widgets.label(way.question, muted=True)
            title.setFont(theme.font(14, bold=True))
            buttons = widgets.row(*(_button(*entry) for entry in way.buttons.items()), widgets.STRETCH)
            layout.addLayout(widgets.column(title, question, buttons, spacing=1), 1)
        close = _button(tr("Close"), self.dismissed.emit)
        close.setToolTip(widgets.tooltip(tr("Help → Ways to start shows this again.")))
        layout.addLayout(widgets.column(close, _button(tr("User guide (F1)"), open_guide)))
        self.setLayout(layout)
