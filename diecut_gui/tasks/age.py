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
_ACROSS = "skew_at_cut_mm"
_SKEWS = {_ACROSS: Text("Right − left"), "skew_front_back_mm": Text("Back − front")}
_LIMITS_MARKED = {
    "top_loss_mm": ["wear"],
    "cutting_force_kn": ["cutting_force"],
    _ACROSS: ["skew_at_cut", "skew_front_back"],
}


def _curve(study: years.Ageing, key: str) -> Series:
    values, basis = study.figures[key].round(6), tr("calibrated") if study.calibrated else tr("estimate")
    label = f"{_SKEWS[key]} ({basis})" if key in _SKEWS else basis
    return Series(
        label,
        study.hours,
        values if (np.abs(values) >= _NOISE).any() else values * 0,
        colour=2 * (key in _SKEWS and key != _ACROSS),
    )


class AgeDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Over the years"), (1240, 720))
        figures, grid = document.result.record.figures, QGridLayout()
        labels = {key: figures[key].label for key in years.FIGURES if key not in _SKEWS or key == _ACROSS}
        labels[_ACROSS] = Text("Skew at the cut")  # one chart has both directions
        self.charts = {
            key: HeadedChart(Axis(Text("Age"), "h"), Axis(label, figures[key].unit)) for key, label in labels.items()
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
        for key, chart in self.charts.items():
            curves = [_curve(study, each) for each in (_SKEWS if key in _SKEWS else [key])]
            chart.show_series(curves)
            reached = [study.limits[name] for name in _LIMITS_MARKED.get(key, ())]
            for title, hours in sorted(reached, key=lambda limit: limit[1])[:1]:
                if hours <= study.hours[-1]:
                    chart.mark_line(hours, title, vertical=True, alarming=True)
            ages = np.full(len(curves), design.condition.service_hours)
            now = [np.interp(ages[0], study.hours, curve.y) for curve in curves]
            chart.mark_points(ages, np.nan_to_num(now), theme.current().force)
        if self.document.problem:
            raise self.document.problem
