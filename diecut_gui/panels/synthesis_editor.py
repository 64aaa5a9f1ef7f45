"""Edits a crank press by span, rocker, link and stroke or swing, with the other lengths following."""

from typing import Any

from PySide6.QtCore import QObject, Signal

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.widgets.parameter_rows import INDENT, ChoiceRow, NumberRow
from mechanics import DesignError
from mechanics.base.text import Text
from mechanics.design.declaration import Parameter
from mechanics.presses.crank import synthesis

_MODE = Parameter(
    key="",
    label=Text("Edit by"),
    help=Text(
        "With stroke or swing, the pivot height, crank, coupler and arm angle follow from Pasika and Vlakh's synthesis."
    ),
    default="lengths",
    choices={"lengths": Text("Raw lengths"), synthesis.STROKE.key: Text("Stroke"), synthesis.SWING.key: Text("Swing")},
)


class SynthesisEditor(QObject):
    DECLARED = (_MODE, synthesis.STROKE, synthesis.SWING)
    mode_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.mode = ChoiceRow(_MODE)
        self.mode.show_value(_MODE.default)
        self.setParent(self.mode)
        self.travel = {declared.key: NumberRow(declared) for declared in (synthesis.STROKE, synthesis.SWING)}
        self.rows = [self.mode, *self.travel.values()]
        self.holder = widgets.holding(widgets.column(*self.rows, spacing=2))
        self.holder.setContentsMargins(INDENT, 0, 0, 0)
        self.mode.edited.connect(self._choose_mode)
        for row in self.travel.values():
            row.hide()
            row.edit_in(document, self.edit)

    @property
    def is_on(self) -> bool:
        return self.mode.value in self.travel

    def leads(self, key: str) -> bool:
        """Whether the other lengths follow a change of this one."""
        return self.is_on and key in synthesis.FREE_LENGTHS

    def _choose_mode(self, _key: str, mode: str) -> None:
        self.mode.show_value(mode)
        for key, row in self.travel.items():
            row.setVisible(key == mode)
        self.mode_changed.emit()

    def show_design(self) -> None:
        if self.is_on:
            row = self.travel[self.mode.value]
            row.follow(self._document, round(self._document.result.figures[self.mode.value], 3))

    def edit(self, key: str, value: Any) -> None:
        document, mode = self._document, self.mode.value
        try:
            given = document.design if key == mode else document.design.with_values({key: value})
            travel = {mode: value if key == mode else self.travel[mode].value}
            document.adopt(
                synthesis.synthesize(given, straight=synthesis.is_straight(given), **travel), Text("Synthesis")
            )
        except DesignError as error:
            document.refuse(error)
