"""The papers' own methods beside the physical model."""

from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TablesView, TaskDialog, explanation
from mechanics.base.text import tr
from mechanics.published.comparison import published_methods


class PublishedDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("The papers' methods"), (1000, 720))
        self.view = TablesView()
        hint = explanation(
            tr(
                "The papers' methods, applied to your press as drawn. They are for comparison: nothing else in Diecut relies on them."
            )
        )
        self.lay_out(widgets.column(hint, self.view), results=[self.view])

    def refresh(self) -> None:
        self.document.require_buildable()
        self.view.show_tables(published_methods(self.document.design))
