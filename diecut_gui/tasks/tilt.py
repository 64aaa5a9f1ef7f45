"""Where the tilt of one press comes from, cause by cause."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, button, explanation
from diecut_gui.widgets import theme
from mechanics.base.text import Text, quantity, tr
from mechanics.studies.level import tilt_budget

_ROW_PX = 26


class BudgetBars(QWidget):
    """For each cause, a bar and a number at first contact and at the cut. Both columns share one scale."""

    def __init__(self) -> None:
        super().__init__()
        self.causes: list[tilt_budget.Cause] = []

    def show_causes(self, causes: list[tilt_budget.Cause]) -> None:
        self.causes = causes
        self.setMinimumHeight(_ROW_PX * (len(causes) + 1))
        self.setAccessibleDescription(
            "; ".join(f"{cause.label}: {quantity(cause.at_cut_mm, 'mm')}" for cause in causes)
        )
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, width, middle = theme.current(), self.width() / 3, Qt.AlignmentFlag.AlignVCenter
        largest = max((max(abs(cause.at_contact_mm), abs(cause.at_cut_mm)) for cause in self.causes), default=0.0)
        half_bar = (width - 110) / 2
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            painter.setPen(QColor(colours.muted))
            for column, title in enumerate((tr("Cause"), tr("Skew at first contact"), tr("Skew at the cut"))):
                painter.drawText(QRectF(column * width + 8, 0, width, _ROW_PX), middle, title)
            painter.setPen(QColor(colours.ink))
            for row, cause in enumerate(self.causes, 1):
                top = row * _ROW_PX
                painter.fillRect(QRectF(0, top, self.width(), 1), QColor(colours.rule))
                painter.setFont(theme.font(12, bold=cause.key == "total"))
                painter.drawText(QRectF(8, top, width - 8, _ROW_PX), middle, str(cause.label))
                for column, skew in enumerate((cause.at_contact_mm, cause.at_cut_mm), 1):
                    painter.drawText(
                        QRectF(column * width, top, 96, _ROW_PX),
                        middle | Qt.AlignmentFlag.AlignRight,
                        quantity(round(skew, 4), "mm"),
                    )
                    zero = column * width + 104 + half_bar
                    painter.fillRect(QRectF(zero, top, 1, _ROW_PX), QColor(colours.muted))
                    painter.fillRect(
                        QRectF(zero, top + 6, half_bar * skew / max(largest, 1e-4), _ROW_PX - 11).normalized(),
                        QColor(colours.curves[1] if skew > 0 else colours.curves[0]),
                    )


class BudgetDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Tilt budget"), (960, 400))
        self.bars = BudgetBars()
        self.advice = widgets.label(bold=True, wrap=True)
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setWidget(self.bars)
        self._shims: dict[str, float] = {}
        self.shim = button(tr("Fit the shim"), lambda: document.set_values(self._shims, Text("Shim")))
        hint = explanation(
            tr(
                "A positive skew lifts the right side. Enter this press's errors and age in the parameter panel; the budget follows."
            )
        )
        self.lay_out(widgets.column(hint, scrolled, self.advice), self.shim, results=[scrolled, self.shim])

    def refresh(self) -> None:
        self.document.require_buildable()
        budget = tilt_budget.tilt_budget(self.document.design)
        self._shims = budget.shim_changes
        self.shim.setVisible(bool(self._shims))
        self.bars.show_causes([*budget.causes, budget.total])
        self.advice.setText(str(budget.advice))
