"""The least spring and cam, the motor and flywheel, and the highest speed."""

from functools import partial

from PySide6.QtWidgets import QGridLayout, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from mechanics.base.text import tr
from mechanics.studies import sizing


class SizingDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Sizing"), (980, 270))
        self.form = Form(sizing.SETTINGS[document.design.mechanism])
        self.form.changed.connect(self.refresh_soon)
        self.sizes = sizing.size(document.result)
        grid, self._note = QGridLayout(), explanation()
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(2, 1)
        self.cells = []
        for index, each in enumerate(self.sizes):
            cells = (widgets.label(bold=True), explanation(), button(tr("Adopt"), partial(self._adopt, index)))
            for column, cell in enumerate((widgets.label(each.label), *cells)):
                grid.addWidget(cell, index, column)
            self.cells.append(cells)
        results = widgets.holding(widgets.column(grid, self._note))
        self.lay_out(side_by_side([self.form, widgets.STRETCH], results), results=[results])

    def _adopt(self, index: int) -> None:
        self.document.set_values(self.sizes[index].changes)

    def refresh(self) -> None:
        self.document.require_buildable()
        self.sizes = sizing.size(self.document.result, self.form.values())
        self._note.setText(str(sizing.sizing_sheet(self.document.result, self.sizes).note))
        for each, (value, remark, adopt) in zip(self.sizes, self.cells, strict=True):
            value.setText(each.value_text)
            remark.setText(str(each.remark))
            adopt.setVisible(bool(each.changes))
