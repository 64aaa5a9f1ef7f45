"""Every published figure against the product's own."""

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, explanation
from diecut_gui.widgets import theme
from diecut_gui.widgets.tables import TableWidget
from mechanics.base.text import tr
from mechanics.published import validation


class ValidationDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Validation"), (1240, 700))
        self.validation = validation.validate()
        sources = {source.id: source.title for source in self.validation.sources}
        self.source = widgets.Picker(tr("Source"), {"": tr("All sources"), **sources})
        self.only_doubts = QCheckBox(tr("Only what does not match"))
        self.table = TableWidget(tr("Validation"))
        self.table.wrap_text()
        summary = widgets.label(self.validation.summary, bold=True, wrap=True)
        widgets.tint(summary, theme.current().status_colour("pass" if self.validation.passed else "fail"))
        hint = explanation(tr("Every figure is recomputed now, by the same code that analyses your design."))
        document.changed.disconnect(self.refresh_soon)  # the papers do not depend on the design
        self.source.activated.connect(self.refresh_now)
        self.only_doubts.toggled.connect(self.refresh_now)
        self.lay_out(
            widgets.column(summary, hint, widgets.row(self.source, self.only_doubts, widgets.STRETCH), self.table)
        )

    def refresh(self) -> None:
        shown = [
            (source, each)
            for source in self.validation.sources
            for each in source.evidence
            if self.source.chosen in ("", source.id)
            and not (self.only_doubts.isChecked() and each.verdict == "matches")
        ]
        self.table.fill([tr("Source"), *validation.HEADER], [[source.id, *each.row()] for source, each in shown])
        colours = theme.current()
        for row, (_, each) in enumerate(shown):
            self.table.cell(row, 5).setForeground(
                QColor({"matches": colours.good, "fails": colours.bad}.get(each.verdict, colours.warn))
            )
