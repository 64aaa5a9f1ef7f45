"""What wear does to a press over the years."""

import numpy as np
from PySide6.QtWidgets import QGridLayout, QWidget

from diecut_gui.plots.chart import Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import DesignRows, TablesView, TaskDialog, side_by_side
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.widgets import theme
from mechanics.base.text import Text, tr
from mechanics.stages.outputs import Axis
from mechanics.studies.ageing import years

_NOISE = 1e-4  # a curve that stays below this is drawn as zero


class AgeDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Over the years"), (1240, 720))
        figures, grid = document.result.record.figures, QGridLayout()
        self.charts = {
            key: HeadedChart(Axis(Text("Age"), "h"), Axis(figures[key].label, figures[key].unit))
            for key in years.FIGURES
        }
        for index, chart in enumerate(self.charts.values()):
            grid.addWidget(chart, *divmod(index, 2))
            grid.setRowStretch(index // 2, 1)
            grid.setColumnStretch(index % 2, 1)
        self.rows = DesignRows(
            document, [years.AGE, "limits.force_change_percent", "limits.skew_at_cut_mm", "limits.wear_mm"]
        )
        self.view = TablesView()
        self.lay_out(side_by_side((self.rows, self.view), grid, 390), results=[self.view, *self.charts.values()])

    def refresh(self) -> None:
        design = self.document.design
        study = years.ageing(design)
        self.view.show_tables([study.table(), *([study.die_setting.table()] if study.die_setting else [])])
        marks = {"top_loss_mm": "wear", "cutting_force_kn": "cutting_force", "skew_at_cut_mm": "skew_at_cut"}
        for key, chart in self.charts.items():
            values = study.figures[key].round(6)
            if not (np.abs(values) >= _NOISE).any():
                values = values * 0
            chart.show_series(
                [
                    Series(
                        tr("calibrated") if study.calibrated else tr("estimate"),
                        study.hours,
                        values,
                    )
                ]
            )
            if key in marks and (reached := study.limits[marks[key]])[1] <= study.hours[-1]:
                chart.mark_line(reached[1], reached[0], vertical=True, alarming=True)
            age = np.array([design.condition.service_hours])
            chart.mark_points(age, np.nan_to_num(np.interp(age, study.hours, values)), theme.current().force)
        if self.document.problem:
            raise self.document.problem
