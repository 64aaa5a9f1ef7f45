"""Asks for the cutter and the step of a cam table, and shows its first rows."""

from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets.tables import TableWidget
from mechanics.base.arrays import rows_of
from mechanics.base.text import tr
from mechanics.shop.manufacture import CUTTER_RADIUS, TABLE_STEP, cam_table


class CamTableDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Cam table"), (980, 340))
        self.form, self.table = Form((CUTTER_RADIUS, TABLE_STEP)), TableWidget(tr("Cam table"))
        self.chosen: dict[str, float] = {}
        self.form.changed.connect(self.refresh_now)
        hint = explanation(tr("In millimetres, in the cam's own frame, centred on the shaft."))
        write = button(tr("Save…"), self.accept)
        self.lay_out(side_by_side([self.form, hint, widgets.STRETCH], self.table), write, results=[write, self.table])

    def refresh(self) -> None:
        self.chosen.update(self.form.values())
        columns = cam_table(self.document.design, self.chosen[CUTTER_RADIUS.key], self.chosen[TABLE_STEP.key])
        self.table.fill(list(columns), list(rows_of({key: values[:50] for key, values in columns.items()})))
