"""Synthesis of the broken crank, beside the straight crank that does the same job."""

from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing import tilt
from diecut_gui.drawing.scene import Options, Scene
from diecut_gui.plots.chart import ANGLE, Series, legend_html
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import Slider
from diecut_gui.widgets.tables import TableWidget
from mechanics import InputError, Result, analyze, load_design
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.presses.crank import synthesis
from mechanics.presses.crank.record import CRANK
from mechanics.stages.outputs import Axis
from mechanics.studies.search import link_lengths

_BROKEN, _STRAIGHT = False, True  # the values of the synthesis's ``straight`` option
_KINDS = {_BROKEN: Text("Broken crank"), _STRAIGHT: Text("Straight crank")}
_OVER_THE_CYCLE = {
    "rocker_angle_{side}_deg": Text("Rocker angle"),
    "plate_{side}_mm": Text("Stroke"),
    "skew_mm": Text("Skew"),
}
_Part = tuple[QLabel, Iterable[Sequence[HeadedChart]]]  # a caption over rows of charts
_TABLE_FIGURES = ("stroke_mm", "swing_deg", "max_skew_mm", "max_tilt_deg", "min_transmission_angle_deg")


class Preview(QWidget):
    """The machine, or only its tilt strip, which needs more width than two machines side by side leave it."""

    def __init__(self, *, strip: bool = False) -> None:
        super().__init__()
        self._is_strip = strip
        self.result: Result | None = None
        self.problem, self.step, self.skew_range_mm = "", 0, 0.0
        if strip:
            self.setFixedHeight(tilt.HEIGHT_PX - tilt.WORDS_PX)  # its words are about the cut, not the linkage
        else:
            self.setMinimumSize(260, 96)

    def paintEvent(self, event: QPaintEvent) -> None:
        whole = QRectF(self.rect())
        area = whole.adjusted(0, 0, 0, 200) if self._is_strip else whole.adjusted(0, -tilt.HEIGHT_PX, 0, 0)
        with QPainter(self) as painter:
            if self.result:
                Scene(
                    self.result,
                    area,
                    theme.current(),
                    Options(forces=False, skew_range_mm=self.skew_range_mm),
                ).paint(painter, self.step)
            elif not self._is_strip:
                painter.setPen(QColor(theme.current().bad))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.problem)


def _grid(parts: list[_Part]) -> QWidget:
    layout = widgets.column(margin=4, spacing=3)
    for caption, rows in parts:
        layout.addWidget(caption)
        for charts in rows:
            layout.addLayout(line := widgets.row(spacing=3), 1)
            for chart in charts:
                chart.setMinimumSize(170, 110)
                line.addWidget(chart, 1)
    return widgets.holding(layout)


class SynthesisDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Synthesis of the crank press"), (1320, 720))
        start = document.result if document.design.has_section("crank") else analyze(load_design("crank"))
        declared, travel = parameters("crank"), (synthesis.STROKE, synthesis.SWING)
        values = {key: start.design.value(key) for key in synthesis.FREE_LENGTHS} | {
            each.key: round(start.figures[each.key], 3) for each in travel
        }
        self.form = Form([*(declared[key] for key in synthesis.FREE_LENGTHS), *travel], values)
        self.given = widgets.Picker(tr("Given"), {each.key: each.label for each in travel})
        self.table = TableWidget(tr("Synthesis"))
        self.results: dict[bool, Result] = {}
        self.previews = {straight: Preview() for straight in _KINDS}
        self.strips = {straight: Preview(strip=True) for straight in _KINDS}
        self.table.wrap_text()
        self.angle = Slider(tr("Shaft angle"))
        self.angle.setRange(0, start.steps - 1)
        axes = {channel.key: channel.axis for channel in CRANK.channels}
        self.cycle = {
            straight: [HeadedChart(ANGLE, Axis(label, axes[key].unit)) for key, label in _OVER_THE_CYCLE.items()]
            for straight in _KINDS
        }
        figures = [CRANK.figures[key] for key in link_lengths.FIGURES]
        self.lengths = {
            key: [
                HeadedChart(Axis(declared[key].label, "mm"), Axis(each.label, each.unit), legend=False)
                for each in figures
            ]
            for key in link_lengths.LENGTHS
        }

        self._lengths_legend = QLabel(textFormat=Qt.TextFormat.RichText)

        pictures = widgets.row(
            *(
                widgets.column(widgets.label(_KINDS[straight], bold=True), view)
                for straight, view in self.previews.items()
            )
        )
        for view in self.previews.values():
            view.setSizePolicy(view.sizePolicy().Policy.Expanding, view.sizePolicy().Policy.Expanding)
        strips = [
            each
            for straight, view in self.strips.items()
            for each in (widgets.label(_KINDS[straight], bold=True), view)
        ]
        self.tabs = QTabWidget()
        self.tabs.addTab(
            widgets.holding(
                widgets.column(
                    *strips, pictures, widgets.row(widgets.label(tr("Shaft angle")), self.angle), margin=6, spacing=3
                )
            ),
            tr("Side by side"),
        )
        cycles: list[_Part] = [
            (widgets.label(_KINDS[straight], bold=True), [charts]) for straight, charts in self.cycle.items()
        ]
        self.tabs.addTab(_grid(cycles), tr("Over the cycle"))
        self.tabs.addTab(
            _grid([(self._lengths_legend, zip(*self.lengths.values(), strict=True))]), tr("Against length")
        )
        hint = explanation(
            tr(
                "The paper's advice, longer links and shorter rockers, holds at equal swing, where the stroke shrinks too. Compare at equal stroke."
            )
        )
        self.adopt = {
            _BROKEN: button(tr("Adopt the broken crank"), partial(self._adopt, _BROKEN)),
            _STRAIGHT: button(tr("Adopt the straight crank"), partial(self._adopt, _STRAIGHT)),
        }
        self.form.changed.connect(self.refresh_soon)
        self.given.activated.connect(self.refresh_now)
        self.tabs.currentChanged.connect(self.refresh_now)
        self.angle.valueChanged.connect(self._turn)
        self.angle.setValue(start.steps // 8)
        inputs: list[widgets.Item] = [widgets.row(widgets.label(tr("Given")), self.given), self.form, self.table, hint]
        self.lay_out(
            side_by_side(inputs, self.tabs, 340),
            *reversed(self.adopt.values()),
            results=[self.adopt[_BROKEN], self.table],
        )

    def _turn(self, step: int) -> None:
        for view in (*self.previews.values(), *self.strips.values()):
            view.step = step
            view.update()

    def _adopt(self, straight: bool) -> None:
        self.refresh_now()
        if straight in self.results:
            self.document.adopt(self.results[straight].design, Text("Synthesis"))

    def refresh(self) -> None:
        given, self.results = self.given.chosen, {}
        for each in (synthesis.STROKE, synthesis.SWING):
            self.form.rows[each.key].setHidden(each.key != given)
        self.adopt[_STRAIGHT].setEnabled(False)
        values = self.form.values()
        base = present = self.document.design
        if not present.has_section("crank"):
            base = load_design("crank").with_job_of(present) if present.die.has_rule else load_design("crank")
        base = base.with_values({key: values[key] for key in synthesis.FREE_LENGTHS})
        for straight, view in self.previews.items():
            try:
                self.results[straight] = analyze(
                    synthesis.synthesize(base, straight=straight, **{given: values[given]})
                )
            except InputError as error:
                if not straight:
                    raise
                view.problem = str(error.text)
        for straight, view in (*self.previews.items(), *self.strips.items()):
            view.result = self.results.get(straight)
            view.skew_range_mm = max(result.figures["max_skew_mm"] for result in self.results.values())
            view.update()
        self.adopt[_STRAIGHT].setEnabled(_STRAIGHT in self.results)
        self._fill_table()
        if self.tabs.currentIndex() == 1:
            self._plot_cycle()
        elif self.tabs.currentIndex() == 2:
            self._plot_lengths()

    def _fill_table(self) -> None:
        declared, results = parameters("crank"), self.results.values()
        rows = [
            [declared[key].label, *(declared[key].value_text(round(result.design.value(key), 2)) for result in results)]
            for key in synthesis.FOLLOWING_LENGTHS
        ]
        figures = [
            [CRANK.figures[key].label, *(result.figure_text(key) for result in results)] for key in _TABLE_FIGURES
        ]
        self.table.fill(["", tr("Broken"), tr("Straight")][: 1 + len(results)], [*rows, *figures])

    def _plot_cycle(self) -> None:
        sides = {channel.key: list(channel.sides()) for channel in CRANK.channels}
        for straight, charts in self.cycle.items():
            channels = self.results[straight].channels if straight in self.results else {}
            for key, chart in zip(_OVER_THE_CYCLE, charts, strict=True):
                curves = enumerate(sides[key] if channels else [])
                chart.show_series(
                    [
                        Series(label, channels["angle_deg"], channels[name], index, index)
                        for index, (name, label, _) in curves
                    ]
                )

    def _plot_lengths(self) -> None:
        for key, charts in self.lengths.items():
            study = link_lengths.against_length(self.results[_BROKEN], key)
            for figure, chart in zip(link_lengths.FIGURES, charts, strict=True):
                chart.show_series(
                    [
                        Series(tr("at equal swing"), study.lengths_mm, study.at_equal_swing[figure]),
                        Series(tr("at equal stroke"), study.lengths_mm, study.at_equal_stroke[figure], 1, 1),
                    ]
                )
                chart.mark_line(self.results[_BROKEN].design.value(key), "", vertical=True)
        self._lengths_legend.setText(legend_html(chart.series))
