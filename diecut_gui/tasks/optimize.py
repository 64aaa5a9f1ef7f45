"""Optimise: a goal or two, what may move, what must hold, and the result against the present design."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from diecut_gui.tasks.optimize_bounds import Bounds, ParameterAdder
from diecut_gui.tasks.optimize_outcome import Outcome
from mechanics import InputError
from mechanics.base.text import Text, tr
from mechanics.presses import record_of
from mechanics.studies import workers
from mechanics.studies.level.tolerance import SEED
from mechanics.studies.search import goals, optimise
from mechanics.studies.variation import around


class OptimiseDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Optimise"), (1070, 620))
        design, wordings = document.design, {name: aim.wording for name, aim in goals.AIMS.items()}
        self.optimum: optimise.Optimum | None = None
        self._ran_with_focus = False
        self._optional: set[str] = set()  # the checks that a proposal need not pass unless they are ticked
        self.goal = widgets.Picker(tr("Goal"), wordings, record_of(design).search.first_goal)
        self.second = widgets.Picker(tr("Traded against"), {"": Text("Nothing"), **wordings})
        self.meaning, self.why_not = explanation(), widgets.label(wrap=True)
        self.why_not.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.bounds, self.more = Bounds(design), ParameterAdder(design)
        for each in goals.default_ranges(design, ()):
            self.bounds.add(each)
        self.constraints, self.form = QListWidget(), Form([SEED])
        self.constraints.setWordWrap(True)
        self.constraints.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.constraints.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.constraints.setAccessibleName(tr("Must hold; untick to release"))
        self.outcome = Outcome()
        self.view, self.along = self.outcome.view, self.outcome.along
        self.run = button(tr("Run"), lambda: self.attempt(self._start))
        self.adopt = button(tr("Adopt"), self._adopt)
        for picker in (self.goal, self.second):
            picker.activated.connect(self._follow_goals)
        self.more.activated.connect(self._add_parameter)
        self.along.valueChanged.connect(self._show_state)
        self.work.finished.connect(self._take)
        self.work.running_changed.connect(self._follow_work)
        actions = widgets.row(self.why_not, self.adopt)
        actions.setStretch(0, 1)
        results = widgets.column(self.outcome, actions)
        results.setStretch(0, 1)
        self.lay_out(side_by_side(self._inputs(), results, 350))
        self.setTabOrder(
            self.run, self.progress.cancel_button
        )  # or the focus would leave the study when Cancel is hidden

    def _inputs(self) -> list[widgets.Item]:
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scrolled.setWidget(self.bounds)
        scrolled.setMinimumHeight(110)
        scrolled.setSizeAdjustPolicy(QScrollArea.SizeAdjustPolicy.AdjustToContents)
        pickers = []
        for picker in (self.goal, self.second):
            picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            picker.setFixedWidth(245)
            pickers.append(widgets.row(widgets.label(picker.accessibleName(), wrap=True), picker))
        return [
            pickers[0],
            self.meaning,
            pickers[1],
            widgets.label(tr("May move, from and to"), bold=True, wrap=True),
            scrolled,
            self.more,
            widgets.label(self.constraints.accessibleName(), bold=True, wrap=True),
            self.constraints,
            self.form,
            self.run,
        ]

    def settings(self) -> dict[str, Any]:
        ticks = {item.data(Qt.ItemDataRole.UserRole): item.checkState() for item in self._items()}
        return super().settings() | {"bounds": self.bounds.state(), "law": self.bounds.law.isChecked(), "ticks": ticks}

    def restore(self, settings: dict[str, Any]) -> None:
        super().restore(settings)
        self.bounds.restore(settings["bounds"])
        self.bounds.law.setChecked(settings["law"])
        for item in self._items():
            item.setCheckState(settings["ticks"].get(item.data(Qt.ItemDataRole.UserRole), item.checkState()))

    def _items(self) -> list[QListWidgetItem]:
        return [self.constraints.item(row) for row in range(self.constraints.count())]

    def _goals(self) -> list[str]:
        return [name for name in (self.goal.chosen, self.second.chosen) if name]

    def _listed(self, state: Qt.CheckState) -> list[str]:
        return [item.data(Qt.ItemDataRole.UserRole) for item in self._items() if item.checkState() == state]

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
        self.meaning.setText(str(goals.AIMS[self.goal.chosen].meaning))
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
        self._show_state()

    def _is_out_of_date(self) -> bool:
        """Whether the design has been edited since the search. Adopting would then undo those edits unseen."""
        searched = (self.optimum.present, *self.optimum.proposals) if self.optimum else ()
        return bool(searched) and all(each.design != self.document.design for each in searched)

    def _obstacle(self) -> Text | None:
        """Why there is nothing to adopt."""
        proposal = self.outcome.proposal
        if self.work.is_running:
            return Text("The search is still running.")
        if self.optimum is None:
            return Text("There is nothing to adopt yet. Press Run.")
        if self._is_out_of_date():
            return Text("The design has changed since the search. Run it again, or undo the change.")
        if proposal is None:
            return Text("No design was found, so there is nothing to adopt.")
        if proposal.design == self.optimum.present.design == self.document.design:
            return Text("The search found nothing better than the present design.")
        if proposal.design == self.document.design:
            return Text("This proposal is adopted; Undo takes it back. “Present” above is the design before it.")
        return None

    def _show_state(self) -> None:
        obstacle = self._obstacle()
        self.adopt.setEnabled(obstacle is None)
        self.why_not.setText(str(obstacle or Text("Your design stays as it is until you adopt the proposal.")))
        self.adopt.setAccessibleDescription(self.why_not.text())
        self.outcome.stale.setVisible(self._is_out_of_date())
        if self.optimum is None:
            self.outcome.show_start(self.document.result, self.goal.chosen, running=self.work.is_running)

    def _follow_work(self, running: bool) -> None:
        """The keyboard's focus goes from Run to Cancel and back."""
        if running and self.run.hasFocus():
            self.progress.cancel_button.setFocus()
            self._ran_with_focus = True
        self.run.setDisabled(running)
        if not running and self._ran_with_focus:
            self._ran_with_focus = False
            if self.isAncestorOf(self.window().focusWidget() or self):
                self.run.setFocus()
        self._show_state()

    def _start(self) -> None:
        self.document.require_buildable()
        self.refresh()  # the list must be that of the design which is searched from
        design = self.document.design
        if self.goal.chosen == self.second.chosen:
            raise InputError(Text("A goal cannot be traded against itself. Choose another, or Nothing."))
        search = partial(
            optimise.optimise,
            design,
            self._goals(),
            self.bounds.ranges(design),
            free_law=self.bounds.law.isChecked(),
            released=self._released(),
            held=self._listed(Qt.CheckState.Checked),
            seed=round(self.form.values()[SEED.key]),
            workers=workers.shared(),
        )
        self.work.start(lambda progress: search(progress=progress))

    def wait_for_result(self) -> None:
        if self.optimum is None and not self.work.is_running:
            self.attempt(self._start)
        super().wait_for_result()

    def _take(self, optimum: optimise.Optimum) -> None:
        self.optimum = optimum
        self.outcome.show_optimum(optimum)
        self._show_state()

    def _adopt(self) -> None:
        if self.optimum and (proposal := self.outcome.proposal) and self._obstacle() is None:
            if self.adopt.hasFocus():  # it is about to be greyed
                self.view.setFocus()
            if self.document.baseline is None:
                self.document.set_baseline(self.optimum.present, is_chosen=False)
            self.document.adopt(proposal.design, Text("Optimise"))
            self._show_state()
