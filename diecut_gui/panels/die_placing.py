"""Above the plan: turn, repeat and centre the blank."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QLabel, QPushButton, QSpinBox, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.widgets import messages, theme
from mechanics import analyze
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.make_ready.cures import centring


def button(text: Text | str, run: Callable[[], object]) -> QPushButton:
    made = QPushButton(str(text))
    made.clicked.connect(lambda: run())
    return made


def note(text: Text | str = "") -> QLabel:
    made = widgets.label(text, muted=True, wrap=True)
    made.setFont(theme.font(11))
    return made


class Placing(QWidget):
    def __init__(self, document: Document, open_dialog: Callable[[], object]) -> None:
        super().__init__()
        self._document = document
        self.centre = button(tr("Centre the pressure"), partial(messages.attempt, self, self._centre))
        self.turn = button(tr("Turn by 90°"), self._turn)
        self.counts: dict[str, QSpinBox] = {}
        layout = widgets.row(self.centre, self.turn)
        for key in ("die.columns", "die.rows"):
            declared = parameters(document.design.mechanism)[key]
            box = self.counts[key] = QSpinBox()
            box.setKeyboardTracking(False)
            box.setRange(*map(int, declared.limits or declared.slider))
            box.setAccessibleName(str(declared.label))
            box.setToolTip(widgets.tooltip(declared.help))
            box.valueChanged.connect(partial(document.set_value, key))
            layout.addWidget(widgets.label(declared.label))
            layout.addWidget(box)
        layout.addStretch()
        self.lines = button(tr("Layout…"), open_dialog)
        layout.addWidget(self.lines)
        layout.setContentsMargins(0, 0, 0, 4)
        self.setLayout(layout)

    def _turn(self) -> None:
        self._document.set_value("die.turn_deg", (self._document.design.die.turn_deg + 90) % 360)

    def _centre(self) -> None:
        document, result = self._document, self._document.result
        if not document.is_buildable:  # as when the die lies far off the plate
            result = analyze(document.design.with_values({"die.right_mm": 0, "die.back_mm": 0}))
        document.set_values(centring(result), Text("Centre the pressure"))

    def show_design(self) -> None:
        for key, box in self.counts.items():
            if box.value() != (count := int(self._document.design.value(key))):
                with QSignalBlocker(box):
                    box.setValue(count)
