"""Where the tilt of one press comes from, cause by cause."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.drawing import tilt
from diecut_gui.plots.budget_bars import BudgetBars
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, button, explanation
from diecut_gui.widgets import theme
from mechanics.base.text import Text, tr
from mechanics.stages.gauges import top_reading
from mechanics.studies.level import tilt_budget


class PlateAtTheCut(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setFixedHeight(tilt.HEIGHT_PX)
        self.setAccessibleName(tr("The plate at the cut"))

    def paintEvent(self, event: QPaintEvent) -> None:
        result = self._document.result
        strip = tilt.TiltStrip(result, QRectF(self.rect()), theme.current())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            strip.paint_fixed(painter)
            strip.paint_reading(painter, top_reading(result.press), float(result.figures["cutting_force_kn"] > 0))


class BudgetDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Tilt budget"), (960, 560))
        self.plate, self.bars = PlateAtTheCut(document), BudgetBars()
        self.advice, self.at_contact = widgets.label(bold=True, wrap=True), widgets.label(muted=True, wrap=True)
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setWidget(self.bars)
        self._shims: dict[str, float] = {}
        self.shim = button(tr("Fit the shims"), lambda: document.set_values(self._shims, Text("Shim")))
        hint = explanation(tr("Enter this press's errors and age in the parameter panel; the budget follows."))
        body = widgets.column(hint, self.plate, scrolled, self.at_contact, self.advice)
        self.lay_out(body, self.shim, results=[self.plate, scrolled, self.shim])

    def refresh(self) -> None:
        self.document.require_buildable()
        budget = tilt_budget.tilt_budget(self.document.design)
        self._shims = budget.shim_changes
        self.shim.setVisible(bool(self._shims))
        self.plate.update()
        self.bars.show_causes([*budget.causes, budget.total], budget.limit_mm)
        at_contact_mm = round(budget.total.at_contact_mm, 4) + 0.0
        self.at_contact.setText(
            tr(
                "As the rules meet the board, before any load, the skew from left to right is {skew:mm}.",
                skew=at_contact_mm,
            )
        )
        self.advice.setText(str(budget.advice))
