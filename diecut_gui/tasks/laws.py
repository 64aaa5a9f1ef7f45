"""Compare laws: every motion law in the present press, ranked, and the ticked ones laid over each other."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import ANGLE, Series, legend_html
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import TaskDialog, button, explanation
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.tasks.law_table import LawTable, verdict_of
from diecut_gui.widgets import theme
from mechanics import Design
from mechanics.base.text import Text, joined, sentences, tr
from mechanics.formulas.laws import LAWS
from mechanics.presses.cam.motion import motion_of
from mechanics.stages.outputs import Axis
from mechanics.studies.search.law_ranking import MEASURES, Ranking, law_changes, rank_laws

_CURVES = {
    "plate_acceleration_m_s2": Axis(Text("Plate acceleration"), "m_s2"),
    "contact_force_right_n": Axis(Text("Contact force"), "n"),
    "contact_stress_right_mpa": Axis(Text("Contact stress"), "mpa"),
}
_GROUP_TITLES = {"loads": Text("Loads"), "wear": Text("Wear and vibration")}
_GROUPS = {"loads": list(MEASURES)[:5], "wear": list(MEASURES)[5:]}
_TICKED_AT_FIRST = ("cycloidal", "harmonic")


class LawsDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Compare laws"), (1070, 620))
        self._ranking = Ranking({}, {})
        self._ranked: tuple[Design, bool] | None = None
        self.ticked = {document.design.cam.law, *_TICKED_AT_FIRST}
        self.group = widgets.Picker(tr("Figures"), _GROUP_TITLES)
        self.by = widgets.Picker(tr("Rank by"), MEASURES, "max_contact_force_n")
        self.idle = QCheckBox(tr("Running idle, without the cut"))
        self.table = LawTable()
        self.charts = {key: HeadedChart(ANGLE, axis, legend=False) for key, axis in _CURVES.items()}
        self.legend, self.note, self.choice = QLabel(wordWrap=True), explanation(), widgets.label(wrap=True)
        self.choice.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.adopt = button(tr("Adopt"), self._adopt)
        pickers = [each for by in (self.group, self.by) for each in (widgets.label(by.accessibleName()), by)]
        charts, actions = widgets.row(*self.charts.values()), widgets.row(self.choice, self.adopt)
        actions.setStretch(0, 1)
        top = widgets.row(*pickers, widgets.STRETCH, self.idle)
        body = widgets.column(top, self.table, self.note, self.legend, charts, actions, spacing=4)
        body.setStretchFactor(self.table, 100)  # until all its rows are in sight
        body.setStretchFactor(charts, 1)
        self.idle.toggled.connect(self.refresh_now)
        self.group.activated.connect(lambda: self._rank_by(_GROUPS[self.group.chosen][0]))
        self.by.activated.connect(lambda: self._rank_by(self.by.chosen))
        self.table.horizontalHeader().sectionClicked.connect(self._rank_by_column)
        self.table.ticked.connect(self._tick)
        self.table.currentCellChanged.connect(self._show_choice)
        self.lay_out(body, results=[self.table, *self.charts.values()])

    def settings(self) -> dict[str, Any]:
        return super().settings() | {"ticked": self.ticked, "chosen": self.table.chosen}

    def restore(self, settings: dict[str, Any]) -> None:
        self.ticked = settings["ticked"]
        super().restore(settings)
        if settings["chosen"] in self.table.laws:
            self.table.choose(settings["chosen"])

    def _rank_by(self, measure: str) -> None:
        self.by.choose(measure)
        self.refresh_now()

    def _rank_by_column(self, column: int) -> None:
        measures = _GROUPS[self.group.chosen]
        if 1 <= column <= len(measures):
            self._rank_by(measures[column - 1])

    def _tick(self, law: str, ticked: bool) -> None:
        self.ticked = self.ticked | {law} if ticked else self.ticked - {law}
        self._show_curves()

    def _present(self) -> str:
        """The design's law, if it serves for both rise and return as those in the table do."""
        names = list(motion_of(self.document.design.cam).laws)
        return names[0] if len(names) == 1 else ""

    def _adopt(self) -> None:
        self.table.setFocus()  # Adopt is about to be greyed
        self.document.set_values(law_changes(self.table.chosen))
        self.refresh_now()

    def refresh(self) -> None:
        self.adopt.setEnabled(False)
        self.choice.clear()
        self.document.require_buildable()
        design, idle = asked = self.document.design, self.idle.isChecked()
        if asked != self._ranked:
            self._ranking, self._ranked = rank_laws(design, idle=idle), asked
        group = next(name for name, measures in _GROUPS.items() if self.by.chosen in measures)
        self.group.choose(group)
        self.table.show_ranking(self._ranking, _GROUPS[group], self.by.chosen, self.ticked, self._present())
        note = sentences(
            Text("Tick the laws to draw. ★ marks the best figure, unless that law fails a check."),
            Text("A law that fails the vibration check comes last."),
            self._ranking.elastic_note if group == "wear" else None,
        )
        self.note.setText(str(note))
        self._show_curves()
        self._show_choice()

    def _show_choice(self) -> None:
        law = self.table.chosen
        self.adopt.setEnabled(law in self._ranking.results and law != self._present())
        if not law:
            self.choice.setText(tr("Select a law to adopt it."))
            return
        effect = None
        if law == self._present():
            effect = Text("The design has this law now.")
        elif self.adopt.isEnabled():
            effect = Text("Adopt gives it to both rise and return.")
        idle = Text("These checks are for the idle press, not for your job.") if self.idle.isChecked() else None
        verdict = str(verdict_of(self._ranking, law)).rstrip(".")
        self.choice.setText(str(joined(". ", LAWS[law].label, verdict, sentences(idle, effect))))

    def _show_curves(self) -> None:
        colours, results = len(theme.current().curves), self._ranking.results
        # An unbounded law is left out: its curves would set the scale by an accident of sampling.
        drawn = [law for law in results if law in self.ticked and not results[law].press.drive.unbounded]
        for key, chart in self.charts.items():
            series = []
            for law in drawn:
                channels, sheet_cycle = results[law].channels, slice(results[law].steps // 2 + 1)
                values = np.where(channels["valid"], channels[key], np.nan)[sheet_cycle]
                index, width = list(LAWS).index(law), 3 if law == self._present() else 1.5
                angles = channels["angle_deg"][sheet_cycle]
                series.append(Series(LAWS[law].label, angles, values, index, index // colours, width))
            chart.show_series(series)
        left_out = joined(", ", *(LAWS[law].label for law in LAWS if law in self.ticked and law not in drawn))
        remark = tr("No curve can be drawn for: {laws}.", laws=left_out) if len(drawn) < len(self.ticked) else ""
        self.legend.setText(f"{legend_html(series)} &nbsp; {remark}" if self.ticked else tr("No law is ticked."))
