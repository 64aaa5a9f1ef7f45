"""The skew across a series of presses, from the tolerances of their parts."""

from functools import partial

import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import DesignRows, Form, TablesView, TaskDialog, button, side_by_side
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.widgets import theme
from mechanics.base.text import Text, quantity, tr
from mechanics.design import parameters
from mechanics.stages.outputs import Axis
from mechanics.studies import workers
from mechanics.studies.level import tolerance


def _show_histogram(chart: HeadedChart, study: tolerance.ToleranceStudy) -> None:
    colours, limit, edges = theme.current(), study.design.limits.skew_at_cut_mm, study.edges_mm * chart.x_scale
    chart.show_series([])
    # The outline shows a series that does not vary, whose one bin is far thinner than a pixel.
    shown = study.counts > 0
    bars = {"x0": edges[:-1][shown], "x1": edges[1:][shown], "height": study.counts[shown]}
    if shown.any():
        chart.plot.addItem(pg.BarGraphItem(**bars, brush=colours.curves[0], pen=colours.curves[0]))
    chart.mark_line(-limit, "", vertical=True, alarming=True)
    chart.mark_line(limit, tr("limit {value}", value=f"±{quantity(limit, 'mm')}"), vertical=True, alarming=True)


class ToleranceDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Tolerance study"), (1280, 720))
        self.study: tolerance.ToleranceStudy | None = None
        keys = [key for key in parameters(document.design.mechanism) if key.startswith("tolerances.")]
        self.tolerances = DesignRows(document, [*keys, "limits.skew_at_cut_mm"])
        self.form = Form((tolerance.SAMPLES, tolerance.SEED))
        self.charts = self.chart, self.front_back_chart = [
            HeadedChart(Axis(skew, "mm"), Axis(Text("Presses"), ""), legend=False)
            for skew in (Text("Skew at the cut, left to right"), Text("Skew at the cut, front to back"))
        ]
        self.views = (TablesView(), TablesView())
        for view in self.views:
            view.setMinimumHeight(160)
        self.form.changed.connect(self.refresh_soon)
        self.work.finished.connect(self._show_study)
        tables = widgets.row(*self.views)
        tables.setStretch(0, 4)
        tables.setStretch(1, 5)
        results = widgets.column(widgets.row(*self.charts), tables)
        results.setStretch(0, 2)
        results.setStretch(1, 3)
        self._results_area = widgets.holding(results)
        self.work.running_changed.connect(self._dim)
        self.lay_out(
            side_by_side((self.tolerances, self.form, widgets.STRETCH), self._results_area, 250),
            button(tr("Run"), self.refresh_now),
        )

    def _dim(self) -> None:
        self._results_area.setEnabled(False)  # until a study of the present design has ended

    def refresh(self) -> None:
        self._dim()
        if self.document.problem:
            raise self.document.problem
        values = self.form.values()
        self.work.start(
            partial(
                tolerance.tolerance_study,
                self.document.design,
                round(values["samples"]),
                round(values["seed"]),
                workers=workers.shared(),
            )
        )

    def _show_study(self, study: tolerance.ToleranceStudy) -> None:
        self.study = study
        self._results_area.setEnabled(True)
        for view, table in zip(self.views, study.tables(), strict=True):
            view.show_tables([table])
        for chart, (_, one_way) in zip(self.charts, study.directions, strict=True):
            _show_histogram(chart, one_way)
