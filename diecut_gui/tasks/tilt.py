"""Where tilt comes from: the budget of one press, the tolerances of a series, and the years."""

from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import DesignRows, Form, SheetView, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import job_bar, theme
from mechanics.base.text import Text, quantity, tr
from mechanics.design import parameters
from mechanics.stages.outputs import Axis
from mechanics.studies import ageing, tilt_budget, tolerance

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
                        QColor(colours.curves[skew > 0]),
                    )


class BudgetDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Tilt budget"), (960, 400))
        self.bars, self.advice, scrolled = (
            BudgetBars(),
            widgets.label(bold=True, wrap=True),
            QScrollArea(widgetResizable=True),
        )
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
        self.bars.show_causes([*budget.causes, budget.total])
        self.advice.setText(str(budget.advice))


class ToleranceDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Tolerance study"), (1280, 720))
        self.study: tolerance.ToleranceStudy | None = None
        keys = [key for key in parameters(document.design.mechanism) if key.startswith("tolerances.")]
        self.tolerances, self.form = (
            DesignRows(document, [*keys, "limits.skew_at_cut_mm"]),
            Form((tolerance.SAMPLES, tolerance.SEED)),
        )
        self.chart, self.views = (
            Chart(Axis(Text("Skew at the cut"), "mm"), Axis(Text("Presses"), ""), legend=False),
            (SheetView(), SheetView()),
        )
        for view in self.views:
            view.setMinimumHeight(280)
        self.form.changed.connect(self.refresh_soon)
        self.job.finished.connect(self._show_study)
        self._results_area = widgets.holding(widgets.column(self.chart, widgets.row(*self.views)))
        self.job.running_changed.connect(self._dim)
        self.lay_out(
            side_by_side((self.tolerances, self.form, widgets.STRETCH), self._results_area),
            button(tr("Run"), self.refresh_now),
        )

    def _dim(self) -> None:
        self._results_area.setEnabled(False)  # until a study of the present design has ended

    def refresh(self) -> None:
        self._dim()
        if self.document.problem:
            raise self.document.problem
        values = self.form.values()
        self.job.start(
            partial(
                tolerance.tolerance_study,
                self.document.design,
                round(values["samples"]),
                round(values["seed"]),
                workers=job_bar.workers(),
            )
        )

    def _show_study(self, study: tolerance.ToleranceStudy) -> None:
        self.study, colours, limit = study, theme.current(), study.design.limits.skew_at_cut_mm
        self._results_area.setEnabled(True)
        for view, sheet in zip(self.views, study.sheets(), strict=True):
            view.show_sheets([sheet])
        self.chart.show_series([])
        edges = study.edges_mm * self.chart.x_scale
        self.chart.plot.addItem(
            pg.BarGraphItem(
                x0=edges[:-1], x1=edges[1:], height=study.counts, brush=colours.curves[0], pen=colours.paper
            )
        )
        for sign in (-1, 1):
            self.chart.mark_line(
                sign * limit, tr("limit {value}", value=quantity(limit, "mm")), vertical=True, alarming=True
            )


class AgeDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Over the years"), (1200, 640))
        figures, grid = document.result.press.figures, QGridLayout()
        self.charts = {
            key: Chart(Axis(Text("Age"), "h"), Axis(figures[key].label, figures[key].unit)) for key in ageing.FIGURES
        }
        for index, chart in enumerate(self.charts.values()):
            grid.addWidget(chart, *divmod(index, 2))
        self.rows, self.view = (
            DesignRows(
                document, [ageing.AGE, "limits.force_change_percent", "limits.skew_at_cut_mm", "limits.wear_mm"]
            ),
            SheetView(),
        )
        self.lay_out(side_by_side((self.rows, self.view), grid, 380), results=[self.view, *self.charts.values()])

    def refresh(self) -> None:
        design = self.document.design
        study = ageing.ageing(design)
        self.view.show_sheets([study.sheet()])
        marks = {"top_loss_mm": "wear", "cutting_force_kn": "cutting_force", "skew_at_cut_mm": "skew_at_cut"}
        for key, chart in self.charts.items():
            chart.show_series(
                [
                    Series(
                        tr("calibrated") if study.calibrated else tr("estimate"),
                        study.hours,
                        study.figures[key].round(6),
                    )
                ]
            )
            if key in marks and (reached := study.limits[marks[key]])[1] <= study.hours[-1]:
                chart.mark_line(reached[1], reached[0], vertical=True, alarming=True)
            age = np.array([design.condition.service_hours])
            chart.mark_points(
                age, np.nan_to_num(np.interp(age, study.hours, study.figures[key].round(6))), theme.current().force
            )
        if self.document.problem:
            raise self.document.problem
