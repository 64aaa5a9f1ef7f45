"""The laws' figures and verdicts, with a tick for each law whose curves are drawn."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from diecut_gui import widgets
from diecut_gui.widgets import theme
from diecut_gui.widgets.tables import TableWidget
from mechanics.base.text import Text, joined, tr
from mechanics.checks.criterion import STATUS_LABELS
from mechanics.formulas.laws import LAWS
from mechanics.studies.named_verdict import named_verdict
from mechanics.studies.search.law_ranking import Ranking, coefficients_text

_ROW_PX, _ICON_ROOM_PX = 20, 34
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


def verdict_of(ranking: Ranking, law: str) -> Text:
    return ranking.problems.get(law) or named_verdict(ranking.results[law])


def _in_two_lines(heading: str) -> str:
    """Broken at the space nearest its middle."""
    spaces = [index for index, letter in enumerate(heading) if letter == " "]
    if not spaces:
        return heading
    at = min(spaces, key=lambda index: abs(2 * index - len(heading)))
    return f"{heading[:at]}\n{heading[at + 1 :]}"


class LawTable(TableWidget):
    ticked = Signal(str, bool)

    def __init__(self) -> None:
        super().__init__(tr("Motion laws compared"))
        self.laws: list[str] = []  # by row; the row of spreads follows them
        self._ranking = Ranking({}, {})
        self.setFont(theme.font(12))
        self.horizontalHeader().setFont(theme.font(12))
        self.setSelectionMode(TableWidget.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMinimumSectionSize(_ROW_PX)
        self.verticalHeader().setDefaultSectionSize(_ROW_PX)
        self.setMinimumHeight(7 * _ROW_PX)
        self.itemChanged.connect(self._report_tick)

    @property
    def chosen(self) -> str:
        return self.laws[self.currentRow()] if 0 <= self.currentRow() < len(self.laws) else ""

    def choose(self, law: str) -> None:
        self.setCurrentCell(self.laws.index(law), 0)

    def show_ranking(
        self, ranking: Ranking, measures: Sequence[str], by: str, ticked: Collection[str], present: str
    ) -> None:
        chosen = self.chosen or present
        self._ranking, self.laws = ranking, [*ranking.order(by), *ranking.problems]
        self.blockSignals(True)
        self.clear()
        headings = [("▾ " if each == by else "") + _in_two_lines(str(ranking.heading(each))) for each in measures]
        rows = [[str(LAWS[law].label), *(self._figure(law, each) for each in measures), ""] for law in self.laws]
        rows.append([tr("Spread"), *map(ranking.spread, measures), ""])
        self.fill([Text("Motion law"), *headings, joined("", " " * 6, Text("Checks"))], rows)
        for column in range(1, len(measures) + 1):
            if heading := self.horizontalHeaderItem(column):
                heading.setTextAlignment(_RIGHT)
            for row in range(len(rows)):
                self.cell(row, column).setTextAlignment(_RIGHT)
        for row, law in enumerate(self.laws):
            name = self.cell(row, 0)
            name.setCheckState(_TICKS[law in ticked])
            name.setFont(theme.font(12, bold=law == present))
            name.setToolTip(widgets.tooltip(coefficients_text(LAWS[law]), LAWS[law].note))
            self._mark_status(row, law)
        self.choose(chosen or self.laws[0])
        self.blockSignals(False)
        self.fit_columns()
        self.setMaximumHeight(_ROW_PX * len(rows) + self.horizontalHeader().sizeHint().height() + 2)
        self._name_faults()

    def _figure(self, law: str, measure: str) -> str:
        if law in self._ranking.problems:
            return ""
        return ("★ " if self._ranking.is_best(law, measure) else "") + self._ranking.results[law].figure_text(measure)

    def _mark_status(self, row: int, law: str) -> None:
        result, colours = self._ranking.results.get(law), theme.current()
        status, verdict = result.status if result else "fail", self.cell(row, self.columnCount() - 1)
        icon = QIcon(theme.status_icon(status))
        icon.addPixmap(theme.icon(status, colours.paper).pixmap(32), QIcon.Mode.Selected)
        verdict.setIcon(icon)
        verdict.setForeground(QColor(colours.status_colour(status)))
        verdict.setToolTip(widgets.tooltip(verdict_of(self._ranking, law)))
        if status == "fail":
            for column in range(self.columnCount()):
                self.cell(row, column).setBackground(theme.translucent(colours.bad, 24))

    def _name_faults(self) -> None:
        """As many checks as there is room for; the rest are counted."""
        last = self.columnCount() - 1
        room = self.viewport().width() - self.columnViewportPosition(last) - _ICON_ROOM_PX
        for row, law in enumerate(self.laws):
            status = self._ranking.results[law].status if law in self._ranking.results else "fail"
            texts = [str(each) for each in (*self._verdicts(law), STATUS_LABELS[status])]
            fitting = (text for text in texts if self.fontMetrics().horizontalAdvance(text) <= room)
            if verdict := self.item(row, last):  # none while the table is being filled
                verdict.setText(next(fitting, texts[-1]))

    def _verdicts(self, law: str) -> list[Text]:
        """The longest first."""
        if law in self._ranking.problems:
            return [self._ranking.problems[law], Text("The press cannot run")]
        result, faults = self._ranking.results[law], self._ranking.faults(law)
        lists = [
            joined(" ", joined(", ", *faults[:named]), f"+{len(faults) - named}" if named < len(faults) else None)
            for named in range(len(faults), 0, -1)
        ]
        if result.status == "fail":
            return [Text("Fails: {checks}", checks=each) for each in lists]
        return [Text("Warns: {checks}", checks=each) for each in lists] or [result.verdict]

    def _report_tick(self, item: QTableWidgetItem) -> None:
        if item.column() == 0 and item.row() < len(self.laws):
            self.ticked.emit(self.laws[item.row()], item.checkState() == Qt.CheckState.Checked)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._name_faults()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Space ticks the row's law, in whichever column the cursor is."""
        if event.key() == Qt.Key.Key_Space and self.chosen:
            name = self.cell(self.currentRow(), 0)
            name.setCheckState(_TICKS[name.checkState() != Qt.CheckState.Checked])
        else:
            super().keyPressEvent(event)
