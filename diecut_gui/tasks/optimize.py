"""Optimise: a goal or two, what may move, what must hold, and the result against the present design."""

from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QListWidget, QListWidgetItem, QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, SheetView, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import job_bar, theme
from diecut_gui.widgets.parameter_rows import Slider
from mechanics import Design, Result
from mechanics.base.numbers import parse_number
from mechanics.base.text import Text, tr, unit_symbol
from mechanics.base.units import format_number, shown_scale
from mechanics.design import full_label, parameters
from mechanics.presses import record_of
from mechanics.stages.outputs import Axis
from mechanics.studies import goals, optimise
from mechanics.studies.tolerance import SEED
from mechanics.studies.variation import Range, around, movable


class Bounds(QWidget):
    """The parameters that may move, each with a tick and its two bounds."""

    def __init__(self, design: Design) -> None:
        super().__init__()
        self._declared, self._grid = parameters(design.mechanism), QGridLayout()
        self._grid.setColumnStretch(0, 1)
        self.rows: dict[str, tuple[QCheckBox, QLineEdit, QLineEdit]] = {}
        self.law = QCheckBox(tr("Motion law"))
        self.law.setChecked(True)
        self.setLayout(widgets.column(self.law, self._grid, widgets.STRETCH, margin=4))
        self.law.setVisible(goals.has_law(design))

    def add(self, bounds: Range) -> None:
        declared = self._declared[bounds.key]
        if bounds.key not in self.rows:
            low, high = (
                QLineEdit(format_number(value * shown_scale(declared.unit), 6)) for value in (bounds.low, bounds.high)
            )
            self.rows[bounds.key] = QCheckBox(str(declared.label)), low, high
            for box, name in ((low, tr("From")), (high, tr("To"))):
                box.setFixedWidth(66)
                box.setAccessibleName(f"{declared.label}: {name}")
            for column, cell in enumerate(
                (*self.rows[bounds.key], widgets.label(unit_symbol(declared.unit), muted=True))
            ):
                self._grid.addWidget(cell, len(self.rows), column)
        self.rows[bounds.key][0].setChecked(True)

    def ranges(self) -> list[Range]:
        return [
            Range(key, *(parse_number(box.text()) / shown_scale(self._declared[key].unit) for box in boxes))
            for key, (tick, *boxes) in self.rows.items()
            if tick.isChecked()
        ]


class OptimiseDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Optimise"), (1200, 720))
        design, labels = document.design, {name: goal.label for name, goal in goals.GOALS.items()}
        self.optimum: optimise.Optimum | None = None
        self._marker: Any = None
        self.goal = widgets.Picker(tr("Goal"), labels, record_of(design).search.first_goal)
        self.second = widgets.Picker(tr("Traded against"), {"": Text("Nothing"), **labels})
        self.bounds, scrolled = Bounds(design), QScrollArea(widgetResizable=True)
        scrolled.setWidget(self.bounds)
        for each in goals.default_ranges(design, ()):
            self.bounds.add(each)
        more = {
            key: full_label(design.mechanism, key)
            for key in movable(design)
            if not key.startswith(("limits.", "calibration."))
        }
        self.more = widgets.Picker(tr("Add a parameter…"), {"": Text("Add a parameter…"), **more})
        self.constraints, self.form = QListWidget(), Form([SEED])
        self._optional: set[str] = set()  # the checks that a proposal need not pass unless they are ticked
        self.constraints.setWordWrap(True)
        self.constraints.setAccessibleName(tr("Must hold; untick to release"))
        self.view = SheetView()
        self.chart = Chart(Axis(Text("Goal"), ""), Axis(Text("Goal"), ""))
        self.along = Slider(tr("Trade-off"))
        self.view.setPlainText(tr("Choose a goal and press Run. The stroke is kept, with the toggle closed."))
        self.trade_off = widgets.holding(
            widgets.column(self.chart, widgets.row(widgets.label(tr("Trade-off")), self.along))
        )
        self.trade_off.setMaximumHeight(360)
        self.trade_off.hide()
        self.adopt = button(tr("Adopt"), self._adopt)
        self.run = button(tr("Run"), lambda: self.attempt(self._start))
        for picker in (self.goal, self.second):
            picker.activated.connect(self._follow_goals)
        self.more.activated.connect(self._add_parameter)
        self.along.valueChanged.connect(self._show_proposal)
        self.job.finished.connect(self._take)
        self.job.running_changed.connect(self.run.setDisabled)
        inputs: list[widgets.Item] = [
            widgets.row(widgets.label(picker.accessibleName()), picker) for picker in (self.goal, self.second)
        ]
        inputs += [widgets.label(tr("May move, from and to"), bold=True), scrolled, self.more]
        inputs += [widgets.label(self.constraints.accessibleName(), bold=True), self.constraints, self.form]
        note = explanation(
            tr("The search is seeded and global, but proves no optimum. Laws that are only assumed are not proposed.")
        )
        self.lay_out(side_by_side(inputs, widgets.column(self.trade_off, self.view, note), 400), self.run, self.adopt)

    def _goals(self) -> list[str]:
        return [name for name in (self.goal.chosen, self.second.chosen) if name]

    def _listed(self, state: Qt.CheckState) -> list[str]:
        items = map(self.constraints.item, range(self.constraints.count()))
        return [item.data(Qt.ItemDataRole.UserRole) for item in items if item.checkState() == state]

    def _released(self) -> list[str]:
        return [each for each in self._listed(Qt.CheckState.Unchecked) if each not in self._optional]

    def _follow_goals(self) -> None:
        if "speed" in self._goals():
            self.bounds.add(goals.default_ranges(self.document.design, ["speed"])[-1])
        elif goals.SPEED in self.bounds.rows:
            self.bounds.rows[goals.SPEED][0].setChecked(False)
        self.refresh_now()

    def _add_parameter(self) -> None:
        if self.more.chosen:
            self.bounds.add(around(self.document.design, self.more.chosen))
            self.more.choose("")

    def refresh(self) -> None:
        released, held = self._released(), self._optional.intersection(self._listed(Qt.CheckState.Checked))
        listed = goals.constraints(self.document.result, self._goals())
        self._optional = {each.id for each in listed if each.may_stay_unmet}
        self.constraints.clear()
        for constraint in sorted(listed, key=lambda each: not each.may_stay_unmet):
            title, ticked = constraint.title, constraint.id not in released
            if constraint.may_stay_unmet:
                title = Text("{title} (does not pass now; unticked, it only must get no worse)", title=title)
                ticked = constraint.id in held
            item = QListWidgetItem(str(title), self.constraints)
            item.setData(Qt.ItemDataRole.UserRole, constraint.id)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.adopt.setEnabled(self._proposal() is not None)

    def _proposal(self) -> Result | None:
        """None once the design has been edited, because adopting it would undo those edits unseen."""
        optimum = self.optimum
        if (
            optimum
            and optimum.proposals
            and self.document.design in (each.design for each in (optimum.present, *optimum.proposals))
        ):
            return optimum.proposals[self.along.value()]
        return None

    def _start(self) -> None:
        self.document.require_buildable()
        self.refresh()  # the list must be that of the design which is searched from
        search = partial(
            optimise.optimise,
            self.document.design,
            self._goals(),
            self.bounds.ranges(),
            free_law=self.bounds.law.isChecked(),
            released=self._released(),
            held=self._listed(Qt.CheckState.Checked),
            seed=round(self.form.values()[SEED.key]),
            workers=job_bar.workers(),
        )
        self.job.start(lambda progress: search(progress=progress))

    def _take(self, optimum: optimise.Optimum) -> None:
        self.optimum, self._marker = None, None
        self.along.setRange(0, max(len(optimum.proposals) - 1, 0))
        self.along.setValue(len(optimum.proposals) // 2)
        self.optimum, has_front = optimum, len(optimum.goals) == 2 and bool(optimum.proposals)
        self.trade_off.setVisible(has_front)
        if has_front:
            remark = optimum.present.figure_remark("life_h")
            self.chart.set_axes(
                *(
                    Axis(
                        Text("{value} ({source})", value=goal.label, source=remark)
                        if goal.key == "life_h" and remark
                        else goal.label,
                        goal.unit,
                    )
                    for goal in optimum.goals
                )
            )
            x, y = self._places(optimum.proposals)
            self.chart.show_series([Series(tr("The best trade-offs found; the cross is the present design"), x, y)])
            points = self.chart.mark_points(x, y, theme.current().curves[0])
            points.sigClicked.connect(lambda _item, clicked, _event: self.along.setValue(clicked[0].index()))
            if not optimum.present.press.drive.unbounded:
                self.chart.mark_points(*self._places([optimum.present]), theme.current().ink, "x", 14)
        self._show_proposal()

    def _places(self, results: list[Result]) -> tuple[Any, Any]:
        assert self.optimum
        x, y = (np.array([goal.of(result) for result in results]) for goal in self.optimum.goals)
        return x, y

    def _show_proposal(self) -> None:
        self.adopt.setEnabled(self._proposal() is not None)
        if self.optimum and not self.optimum.proposals:
            self.view.setPlainText(str(self.optimum.blocked_text))
        elif self.optimum:
            proposal = self.optimum.proposals[self.along.value()]
            self.view.show_sheets(self.optimum.sheets(proposal))
            if len(self.optimum.goals) == 2:
                if self._marker:
                    self.chart.plot.removeItem(self._marker)
                self._marker = self.chart.mark_points(*self._places([proposal]), theme.current().force, size=15)

    def _adopt(self) -> None:
        if self.optimum and (proposal := self._proposal()):
            self.document.set_baseline(self.document.baseline or self.optimum.present)
            self.document.adopt(proposal.design, Text("Optimise"))
