"""Compare laws: every motion law in the present press, ranked and overlaid."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import ANGLE, Chart, Series, legend_html
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, explanation
from diecut_gui.widgets import theme
from diecut_gui.widgets.tables import Table
from mechanics.base.text import Text, tr
from mechanics.formulas.laws import LAWS
from mechanics.stages.outputs import Axis
from mechanics.studies import law_ranking

_CURVES = {
    "plate_acceleration_m_s2": Axis(Text("Plate acceleration"), "m_s2"),
    "contact_force_right_n": Axis(Text("Contact force"), "n"),
    "contact_stress_right_mpa": Axis(Text("Contact stress"), "mpa"),
}


class LawsDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Compare laws"), (1320, 720))
        self._by = "max_contact_force_n"
        self.order: list[str] = []
        self.idle = QCheckBox(tr("Running idle, without the cut"))
        self.table = Table(tr("Motion laws compared"))
        self.table.verticalHeader().setDefaultSectionSize(20)
        self.table.setFixedHeight(20 * (len(LAWS) + 1) + 42)
        self.charts = {key: Chart(ANGLE, axis, legend=False) for key, axis in _CURVES.items()}
        self._legend, self._note = QLabel(wordWrap=True), explanation()
        hint = explanation(tr("Click a law to adopt it, or a heading to rank by it."))
        top = widgets.row(hint, self.idle)
        top.setStretch(0, 1)
        body = widgets.column(top, self.table, self._note, self._legend, widgets.row(*self.charts.values()))
        body.setStretch(4, 1)
        self.idle.toggled.connect(self.refresh_now)
        self.table.cellClicked.connect(self._adopt)
        self.table.cellActivated.connect(self._adopt)
        self.table.horizontalHeader().sectionClicked.connect(self._rank_by)
        self.lay_out(body, results=[self.table, *self.charts.values()])

    def _rank_by(self, column: int) -> None:
        if 1 <= column <= len(law_ranking.MEASURES):
            self._by = list(law_ranking.MEASURES)[column - 1]
            self.refresh_now()

    def _adopt(self, row: int, _column: int) -> None:
        if row < len(self.order):
            self.document.set_values(law_ranking.law_changes(self.order[row]))

    def refresh(self) -> None:
        self.document.require_buildable()
        ranking = law_ranking.rank_laws(self.document.design, idle=self.idle.isChecked())
        sheet, cam = ranking.sheet(self._by), self.document.design.cam
        self.order, present = ranking.order(self._by), cam.law if cam.profile == "law" else ""
        self.table.fill(sheet.header, sheet.rows)
        self.table.clearSelection()
        self._note.setText(str(sheet.note))
        for row, law in enumerate(self.order):
            self.table.cell(row, 0).setFont(theme.font(12, bold=law == present))
            self.table.cell(row, 0).setToolTip(
                widgets.tooltip(law_ranking.coefficients_text(LAWS[law]), LAWS[law].note)
            )
            for column, measure in enumerate(law_ranking.MEASURES, 1):
                best = ranking.rank(law, measure) == 1 and ranking.results[law].status != "fail"
                self.table.cell(row, column).setData(
                    Qt.ItemDataRole.BackgroundRole, theme.translucent(theme.current().good, 50) if best else None
                )
        self.table.fit_columns()
        colours = len(theme.current().curves)
        for key, chart in self.charts.items():
            series = []
            for index, (law, result) in enumerate(ranking.results.items()):
                sheet_cycle = slice(result.steps // 2 + 1)
                # An unbounded law is left out: its curves would set the scale by an accident of sampling.
                if not result.press.drive.unbounded:
                    values = np.where(result.channels["valid"], result.channels[key], np.nan)[sheet_cycle]
                    width = 3 if law == present else 1.2
                    series.append(
                        Series(
                            LAWS[law].label,
                            result.channels["angle_deg"][sheet_cycle],
                            values,
                            index,
                            index // colours,
                            width,
                        )
                    )
            chart.show_series(series)
            self._legend.setText(legend_html(series))
