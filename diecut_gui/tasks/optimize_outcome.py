"""What the optimiser found: the press and the goal's curve before and after, and the tables."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.canvas import Camera, Canvas
from diecut_gui.drawing.machine import MachineDrawing
from diecut_gui.drawing.scene import Options, drawing_of
from diecut_gui.plots.chart import ANGLE, Chart, Series
from diecut_gui.tasks.dialog import TablesView
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import Slider
from mechanics import Result
from mechanics.base.arrays import Array
from mechanics.base.text import Text, joined, sentences, tr
from mechanics.design import parameters
from mechanics.stages.outputs import Axis
from mechanics.studies.named_verdict import named_verdict
from mechanics.studies.search.goal_curves import goal_curve
from mechanics.studies.search.goals import GOALS, Goal
from mechanics.studies.search.optimum import Optimum

_STAGES = (Text("Present"), Text("Proposed"))
_CAPTION_PX = 28  # with room for the label above the die


class PressPair(QWidget):
    """The present press and the proposed one, to one scale, each at its worst skew or else at the cut."""

    def __init__(self) -> None:
        super().__init__()
        self.drawings: list[MachineDrawing] = []
        self.setMinimumWidth(200)
        self.setAccessibleName(tr("The press before and after, to one scale"))
        self.setToolTip(self.accessibleName())

    def show_presses(self, results: Sequence[Result]) -> None:
        self.drawings = [drawing_of(result, Options("none")) for result in results]
        self.update()

    def _areas(self, world: QRectF) -> list[QRectF]:
        """Side by side or one above the other, whichever draws the presses larger."""
        count, width, height = max(len(self.drawings), 1), self.width(), self.height()
        beside = [QRectF(index * width / count, 0, width / count, height) for index in range(count)]
        above = [QRectF(0, index * height / count, width, height / count) for index in range(count)]

        def drawn_size(areas: list[QRectF]) -> float:
            return min(areas[0].width() * world.height(), (areas[0].height() - _CAPTION_PX) * world.width())

        return [area.adjusted(6, 2, -6, -4) for area in max(above, beside, key=drawn_size)][: len(self.drawings)]

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, world = theme.current(), QRectF()
        for drawing in self.drawings:
            world = world.united(drawing.bounds)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            for index, (drawing, area) in enumerate(zip(self.drawings, self._areas(world), strict=True)):
                painter.setFont(theme.font(11, bold=True))
                painter.setPen(QColor(colours.curves[index]))
                painter.drawText(area, Qt.AlignmentFlag.AlignHCenter, str(_STAGES[index]))
                painter.save()
                canvas = Canvas(painter, Camera.fitting(world, area.adjusted(0, _CAPTION_PX, 0, 0)), colours)
                drawing.paint_fixed(canvas)
                drawing.paint_moving(canvas, drawing.result.step_at(drawing.result.worst_skew_angle_deg))
                painter.restore()


def _change(label: Text, *values: str) -> Text:
    return joined(": ", label, " → ".join(values))


def _goal_line(goal: Goal, results: Sequence[Result]) -> Text:
    line = _change(goal.label, *map(goal.text, results))
    if goal != GOALS["skew"]:
        return line
    return joined(
        "\n", line, _change(Text("Largest tilt, unloaded"), *(r.figure_text("max_tilt_deg") for r in results))
    )


def _cautions(optimum: Optimum, proposal: Result) -> Text:
    """In brief what the tables give in full, so that it is seen without scrolling."""
    declared = parameters(proposal.design.mechanism)
    short = [proposal.check(each) for each in optimum.exceptions(proposal)]
    lists = (
        (Text("What does not hold"), [check.title for check in short if check.status != "pass"]),
        (Text("Passes, but with little reserve"), [check.title for check in short if check.status == "pass"]),
        (Text("On a bound"), [declared[key].label for key in optimum.on_bounds(proposal)]),
        (Text("Masses that followed"), [declared[key].label for key in optimum.following_masses(proposal)]),
    )
    return sentences(*(joined("", title, ": ", joined(", ", *names), ".") for title, names in lists if names))


class _ChartTabs(QTabWidget):
    def hasHeightForWidth(self) -> bool:
        """A wrapped legend would otherwise claim its chart's full natural height, and squeeze the tables."""
        return False


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._optimum: Optimum | None = None
        self._marker: Any = None
        self.stale = widgets.label(tr("Out of date: this result is for an earlier design."), bold=True, wrap=True)
        widgets.tint(self.stale, theme.current().bad)
        self.headline, self.verdict = widgets.label(bold=True, wrap=True), widgets.label(wrap=True)
        self.cautions, self.presses, self.view = widgets.label(wrap=True), PressPair(), TablesView()
        self.view.setAccessibleName(tr("Result"))
        self.view.setMinimumHeight(90)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        blank = Axis(Text("Goal"), "")
        self.front, self.curves = Chart(blank, blank), (HeadedChart(ANGLE, blank), HeadedChart(ANGLE, blank))
        self.charts = _ChartTabs(documentMode=True, usesScrollButtons=False)
        for chart in (self.front, *self.curves):
            self.charts.addTab(chart, "")
        self.charts.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.charts.setMinimumHeight(190)
        self.along = Slider(tr("Trade-off"))
        self.along.setPageStep(3)
        self.along.valueChanged.connect(self._show_proposal)
        self._chooser = widgets.holding(widgets.row(widgets.label(tr("Trade-off")), self.along))
        pictures = widgets.row(self.presses, self.charts)
        pictures.setStretch(0, 2)
        pictures.setStretch(1, 3)
        layout = widgets.column(
            self.stale, self.headline, self.verdict, self.cautions, pictures, self._chooser, self.view, spacing=4
        )
        layout.setStretchFactor(pictures, 3)
        layout.setStretchFactor(self.view, 2)
        self.setLayout(layout)

    @property
    def proposal(self) -> Result | None:
        return self._optimum.proposals[self.along.value()] if self._optimum and self._optimum.proposals else None

    def show_start(self, present: Result, goal: str, *, running: bool) -> None:
        self._offer([goal], has_front=False)
        self._show_presses([goal], [present])
        first = Text("The search is still running.")
        if not running:
            first = Text("Choose a goal and press Run. The stroke is kept, with the toggle closed.")
        limits = Text(
            "The search is seeded and global, but proves no optimum. Laws that are only assumed are not proposed."
        )
        self.view.setPlainText(str(joined("\n\n", first, limits)))

    def show_optimum(self, optimum: Optimum) -> None:
        self._optimum, self._marker = optimum, None
        self.along.blockSignals(True)
        self.along.setRange(0, max(len(optimum.proposals) - 1, 0))
        self.along.setValue(len(optimum.proposals) // 2)
        self.along.blockSignals(False)
        has_front = len(optimum.goals) == 2 and bool(optimum.proposals)
        self._offer(self._names(optimum), has_front=has_front)
        if has_front:
            self._show_front(optimum)
        self._show_proposal()

    @staticmethod
    def _names(optimum: Optimum) -> list[str]:
        return [name for aimed in optimum.goals for name, goal in GOALS.items() if goal == aimed]

    def _offer(self, names: Sequence[str], *, has_front: bool) -> None:
        titles = [Text("Trade-off") if has_front else "", *(GOALS[name].label for name in names), ""]
        for index in range(self.charts.count()):
            self.charts.setTabText(index, str(titles[index]))
            self.charts.setTabVisible(index, bool(titles[index]))
        self.charts.setCurrentIndex(0 if has_front else 1)
        self.charts.tabBar().setVisible(len(names) == 2)
        # Tab would stick before a hidden tab bar that still takes the focus.
        self.charts.setFocusPolicy(Qt.FocusPolicy.TabFocus if len(names) == 2 else Qt.FocusPolicy.NoFocus)
        self._chooser.setVisible(has_front)

    def _show_presses(self, names: Sequence[str], results: Sequence[Result]) -> None:
        """``results`` are the present design and, if there is one, the proposal."""
        self.headline.setText(str(joined("\n", *(_goal_line(GOALS[name], results) for name in names))))
        last = results[-1]
        self.verdict.setText(str(joined(". ", _STAGES[len(results) - 1], named_verdict(last))))
        widgets.tint(self.verdict, theme.current().status_colour(last.status))
        self.cautions.hide()
        self.presses.show_presses(results)
        for name, chart in zip(names, self.curves, strict=False):
            curves = [goal_curve(name, result) for result in results]
            chart.set_axes(ANGLE, curves[-1].axis)
            parts = [joined(": ", stage, curve.part) for stage, curve in zip(_STAGES, curves, strict=False)]
            if len({str(curve.part) for curve in curves}) > 1:
                chart.heading.setText(str(joined("\n", curves[-1].axis.label, *parts)))
            else:
                chart.heading.setText(str(joined(": ", curves[-1].axis.label, curves[-1].part)))
            chart.show_series(
                [
                    Series(_STAGES[index], result.channels["angle_deg"], curve.values, index, int(result is not last))
                    for index, (result, curve) in enumerate(zip(results, curves, strict=True))
                ]
            )

    def _show_front(self, optimum: Optimum) -> None:
        def axis(goal: Goal) -> Axis:
            remark = optimum.present.figure_remark(goal.key) if goal == GOALS["life"] else None
            label = Text("{value} ({source})", value=goal.label, source=remark) if remark else goal.label
            return Axis(label, goal.unit)

        self.front.set_axes(*map(axis, optimum.goals))
        x, y = _places(optimum, optimum.proposals)
        self.front.show_series([Series(tr("The best trade-offs found; the cross is the present design"), x, y)])
        self.front.legend.setText(str(self.front.series[0].label))
        points = self.front.mark_points(x, y, theme.current().curves[0])
        points.sigClicked.connect(lambda _item, clicked, _event: self.along.setValue(clicked[0].index()))
        if not optimum.present.press.drive.unbounded:
            self.front.mark_points(*_places(optimum, [optimum.present]), theme.current().ink, "x", 14)

    def _show_proposal(self) -> None:
        optimum, proposal = self._optimum, self.proposal
        if optimum is None:
            return
        self._show_presses(self._names(optimum), [optimum.present, proposal] if proposal else [optimum.present])
        self.verdict.setVisible(proposal is not None)  # a green line would read as success
        if proposal is None:
            self.headline.setText(tr("No design was found"))
            self.view.setPlainText(str(optimum.blocked_text))
            return
        self.cautions.setText(str(_cautions(optimum, proposal)))
        self.cautions.setVisible(bool(self.cautions.text()))
        self.view.show_tables(optimum.tables(proposal))
        if len(optimum.goals) == 2:
            if self._marker:
                self.front.plot.removeItem(self._marker)
            self._marker = self.front.mark_points(*_places(optimum, [proposal]), theme.current().force, size=15)


def _places(optimum: Optimum, results: Sequence[Result]) -> tuple[Array, Array]:
    x, y = (np.array([goal.of(result) for result in results]) for goal in optimum.goals)
    return x, y
