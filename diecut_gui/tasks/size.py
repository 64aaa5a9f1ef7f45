"""The least spring and cam, the flywheel and motor, and the highest speed and force."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from mechanics.base.text import tr
from mechanics.design import Design
from mechanics.presses.size import Size
from mechanics.studies.sizing import highest
from mechanics.studies.sizing.sizes import SETTINGS, highest_values, part_sizes, sizing_table

_UNKNOWN = (highest.SPEED_UNKNOWN, highest.FORCE_UNKNOWN)


class SizingDialog(TaskDialog):
    """The parts' sizes follow each change at once. The highest speed and force take longer, and are sought in the background."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Sizing"), (1180, 600))
        self.form = Form(SETTINGS[document.design.mechanism])
        self.form.changed.connect(self.refresh_soon)
        self.work.finished.connect(self._show_highest)
        self.sizes = [*part_sizes(document.result), *_UNKNOWN]
        self._highest_of: Design | None = None
        grid, self._note = QGridLayout(), explanation()
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(8)
        grid.setColumnMinimumWidth(0, 170)
        grid.setColumnStretch(2, 1)
        self.cells = []
        for index, each in enumerate(self.sizes):
            cells = (widgets.label(bold=True), explanation(), button(tr("Adopt"), partial(self._adopt, index)))
            for column, cell in enumerate((widgets.label(each.label, wrap=True), *cells)):
                grid.addWidget(cell, index, column)
            self.cells.append(cells)
        results = QScrollArea(widgetResizable=True)
        results.setFrameShape(QFrame.Shape.NoFrame)
        results.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        results.setWidget(widgets.holding(widgets.column(grid, widgets.STRETCH, self._note, spacing=12)))
        self.lay_out(side_by_side([self.form, widgets.STRETCH], results, 245), results=[results])

    def _adopt(self, index: int) -> None:
        self.document.set_values(self.sizes[index].changes)

    def refresh(self) -> None:
        self.document.require_buildable()
        result = self.document.result
        self.sizes[: -len(_UNKNOWN)] = part_sizes(result, self.form.values())
        self._note.setText(str(sizing_table(result, self.sizes).note))
        if result.design != self._highest_of or (self._is_waiting() and not self.work.is_running):
            self._highest_of = result.design
            self.sizes[-len(_UNKNOWN) :] = _UNKNOWN
            self.work.start(partial(highest_values, result))
        self._show_sizes()

    def _is_waiting(self) -> bool:
        return self.sizes[-1] is _UNKNOWN[-1]

    def _show_highest(self, found: list[Size]) -> None:
        self.sizes[-len(_UNKNOWN) :] = found
        self._show_sizes()

    def _show_sizes(self) -> None:
        for each, (value, remark, adopt) in zip(self.sizes, self.cells, strict=True):
            value.setText("…" if each in _UNKNOWN else each.value_text)
            remark.setText(str(each.remark))
            adopt.setVisible(bool(each.changes))
