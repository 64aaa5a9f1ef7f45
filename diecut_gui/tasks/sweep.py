"""Sweep one or two parameters against a figure; a click adopts a point."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import Chart
from diecut_gui.plots.heat_map import ColourKey, draw_sweep
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import wants_decimal_comma
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import input_files, messages, theme
from mechanics import Design, InputError, analyze
from mechanics.base.text import Text, quantity, tr
from mechanics.design import full_label, parameters
from mechanics.formats.exports.columns import write_table
from mechanics.stages.outputs import Axis
from mechanics.studies import workers
from mechanics.studies.named_verdict import named_verdict
from mechanics.studies.search.sweep import POINTS, Span, Sweep
from mechanics.studies.variation import Range, around, movable

_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Down: (0, -1), Qt.Key.Key_Up: (0, 1)}


class RangeEditor(QWidget):
    """A parameter, and from where to where it goes."""

    changed = Signal()

    def __init__(self, document: Document, name: str, key: str, *, optional: bool = False) -> None:
        super().__init__()
        self._document, design = document, document.design
        labels = {key: full_label(design.mechanism, key) for key in movable(design)}
        self.picker = widgets.Picker(name, {"": Text("Nothing"), **labels} if optional else labels, key)
        self.form = Form(())
        self._layout = widgets.column(widgets.label(name, bold=True), self.picker, self.form, spacing=3)
        self.setLayout(self._layout)
        self.picker.activated.connect(self.offer_bounds)
        self.offer_bounds()

    def offer_bounds(self) -> None:
        design, key, old = self._document.design, self.picker.chosen, self.form
        self.form = Form(())
        if key:
            declared, start = parameters(design.mechanism)[key], around(design, key)
            ends = (replace(declared, key="low", label=Text("From")), replace(declared, key="high", label=Text("To")))
            self.form = Form(ends, {"low": start.low, "high": start.high})
        self.form.changed.connect(self.changed)
        self._layout.replaceWidget(old, self.form)
        fields = [self.picker, *(each for row in self.form.rows.values() for each in (row.box, row.slider))]
        for earlier, later in pairwise(fields):
            self.setTabOrder(earlier, later)
        old.deleteLater()
        self.changed.emit()

    def ranges(self) -> list[Range]:
        return [Range(self.picker.chosen, **self.form.values())] if self.picker.chosen else []


class SweepDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Sweep"), (1140, 700))
        across, up, figure = document.result.record.search.first_sweep
        self.sweep: Sweep | None = None
        self._swept: object = None
        self._is_given_up = False  # cancelled by the user, and not merely stopped while hidden
        self._marker: Any = None
        self.editors = RangeEditor(document, tr("Across"), across), RangeEditor(document, tr("Up"), up, optional=True)
        self.figure = widgets.Picker(
            tr("Figure"), {key: each.label for key, each in document.result.record.figures.items()}, figure
        )
        self.form = Form([POINTS])
        self.hold = QCheckBox(tr("Hold the stroke, with the toggle closed"))
        self.hold.setChecked(True)
        self.chart = Chart(Axis(Text("Across"), ""), Axis(Text("Up"), ""), legend=False)
        self.chart.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.chart.setAccessibleName(tr("Sweep"))
        self.chart.installEventFilter(self)
        self._cursor: tuple[int, ...] = ()  # the keyboard's place on the map
        self._cursor_mark: Any = None
        self.key = ColourKey()
        self.masses = explanation()
        self.caption, self.readout = widgets.label(bold=True), widgets.label(" ", wrap=True)
        for signal in (
            *(editor.changed for editor in self.editors),
            self.form.changed,
            self.figure.activated,
            self.hold.toggled,
        ):
            signal.connect(self.refresh_soon)
        self.progress.cancel_button.clicked.connect(self._give_up)
        self.progress.ticked.connect(self._draw)
        self.work.finished.connect(self._draw)
        self.chart.plot.scene().sigMouseClicked.connect(self._clicked)
        self.chart.plot.scene().sigMouseMoved.connect(self._pointed)
        hint = explanation(
            tr(
                "Hatched: a check fails. Small dots: a check warns. Blank: it cannot be built, or has no figure. The large dot is the present design; click to adopt another point."
            )
        )
        inputs = (
            widgets.label(tr("Figure"), bold=True),
            self.figure,
            *self.editors,
            self.form,
            self.hold,
            self.masses,
            hint,
            explanation(tr("On the map, the arrow keys choose a point and Enter adopts it.")),
            widgets.STRETCH,
        )
        picture = widgets.column(widgets.row(self.caption, widgets.STRETCH, self.key), self.chart, self.readout)
        picture.setStretch(1, 1)
        buttons = button(tr("Run"), self._run_again), button(tr("Save the table…"), self._save)
        self.lay_out(side_by_side(inputs, picture, 320), *buttons, results=[self.chart, buttons[1]])

    def settings(self) -> dict[str, Any]:
        ranges = [(editor.picker.chosen, editor.form.shown()) for editor in self.editors]
        return super().settings() | {"ranges": ranges, "map": (self.sweep, self._swept)}

    def restore(self, settings: dict[str, Any]) -> None:
        self.work.cancel()
        for editor, (key, ends) in zip(self.editors, settings["ranges"], strict=True):
            editor.picker.choose(key)
            editor.offer_bounds()
            editor.form.show_values(ends)
        self.sweep, self._swept = settings["map"]
        self._show_map()
        super().restore(settings)

    def _run_again(self) -> None:
        self._swept = None
        self.refresh_now()

    def refresh(self) -> None:
        self.document.require_buildable()
        design, points = self.document.design, round(self.form.values()[POINTS.key])
        spans = [Span(each, points) for editor in self.editors for each in editor.ranges()]
        sweep = Sweep(design, spans, self.figure.chosen, hold_stroke=self.hold.isChecked())
        # Moving to another point of the same map leaves the map as it is.
        moving = (*sweep.variation.keys, *sweep.variation.following_keys, *sweep.variation.mass_keys)
        fixed = {key: value for key, value in design.values().items() if key not in moving}
        swept = (spans, self.figure.chosen, fixed, round(sweep.variation.stroke_mm or 0, 3))
        is_whole = self.sweep and (self.work.is_running or self._is_given_up or self.sweep.checked.all())
        if swept == self._swept and self.sweep and is_whole and sweep.has_masses_of(self.sweep):
            self._mark_present()
            return
        self.sweep, self._swept, self._is_given_up = sweep, swept, False
        self._show_map()
        self.work.start(partial(sweep.run, workers=workers.shared(), figure_first=True))

    def _give_up(self) -> None:
        self._is_given_up = True

    def _show_map(self) -> None:
        if sweep := self.sweep:
            declared, self._cursor = parameters(self.document.design.mechanism), ()
            axes = [Axis(declared[span.range.key].label, declared[span.range.key].unit) for span in sweep.spans]
            self.chart.set_axes(axes[0], axes[1] if axes[1:] else Axis(sweep.figure.label, sweep.figure.unit))
            self.masses.setText(str(sweep.variation.mass_note or ""))
            self.readout.setText(" ")
            self._draw()

    def _draw(self) -> None:
        if sweep := self.sweep:
            label = str(sweep.figure.label) + (f" ({sweep.remark})" if sweep.remark else "")
            self.caption.setText(label if sweep.checked.all() else tr("{figure}: not all checked yet", figure=label))
            draw_sweep(self.chart, self.key, sweep)
            self._mark_warnings(sweep)
            self._marker = self._cursor_mark = None
            self._mark_present()
            self._mark_cursor()

    def _mark_warnings(self, sweep: Sweep) -> None:
        indices = np.nonzero(sweep.warning & np.isfinite(sweep.values))
        x, *y = (span.values[index] for span, index in zip(sweep.spans, indices, strict=True))
        if len(x):
            self.chart.mark_points(x, y[0] if y else sweep.values[indices], theme.current().warn, size=5)

    def _mark_present(self) -> None:
        assert self.sweep
        result = self.document.result
        present = [result.design.value(key) for key in self.sweep.variation.keys]
        x = present[0]
        y = present[1] if len(present) > 1 else result.figures[self.sweep.figure.key]
        if self._marker:
            self.chart.plot.removeItem(self._marker)
        self._marker = (
            None if y is None else self.chart.mark_points(np.array([x]), np.array([y]), theme.current().force, size=13)
        )

    def _index_at(self, scene_position: QPointF) -> tuple[int, ...] | None:
        view = self.chart.plot.getViewBox()
        if not self.sweep or not view.sceneBoundingRect().contains(scene_position):
            return None
        place = view.mapSceneToView(scene_position)
        wanted = (place.x() / self.chart.x_scale, place.y() / self.chart.y_scale)
        return tuple(
            int(np.abs(span.values - value).argmin()) for span, value in zip(self.sweep.spans, wanted, strict=False)
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and event.reason() != Qt.FocusReason.MouseFocusReason:  # type: ignore[attr-defined]
            self._move_cursor((0, 0))
        elif event.type() == QEvent.Type.FocusOut:
            self._mark_cursor()
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if step := _ARROWS.get(Qt.Key(event.key())):
                self._move_cursor(step)
                return True
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._cursor:
                self._adopt(self._cursor)
                return True
        return False

    def _move_cursor(self, step: tuple[int, int]) -> None:
        if self.sweep:
            shape = self.sweep.values.shape
            start = self._cursor or tuple(size // 2 for size in shape)
            self._cursor = tuple(
                min(max(at + by, 0), size - 1) for at, by, size in zip(start, step, shape, strict=False)
            )
            self._mark_cursor()
            self._read_out(self._cursor)

    def _mark_cursor(self) -> None:
        if self._cursor_mark:
            self.chart.plot.removeItem(self._cursor_mark)
        self._cursor_mark = None
        if self.sweep and self._cursor and self.chart.hasFocus():
            x, *y = (span.values[[at]] for span, at in zip(self.sweep.spans, self._cursor, strict=True))
            height = y[0] if y else np.nan_to_num([self.sweep.values[self._cursor]])
            self._cursor_mark = self.chart.mark_points(x, height, theme.current().ink, "+", 18)

    def _pointed(self, scene_position: QPointF) -> None:
        if index := self._index_at(scene_position):
            self._read_out(index)

    def _read_out(self, index: tuple[int, ...]) -> None:
        if self.sweep:
            sweep, declared = self.sweep, parameters(self.document.design.mechanism)
            words = [
                f"{declared[span.range.key].label} {declared[span.range.key].value_text(float(span.values[at]))}"
                for span, at in zip(sweep.spans, index, strict=True)
            ]
            value = (
                tr("no figure") if np.isnan(sweep.values[index]) else quantity(sweep.values[index], sweep.figure.unit)
            )
            troubled = sweep.failing[index] or sweep.warning[index]
            verdict = named_verdict(analyze(sweep.design_at(index))) if troubled else ""
            self.readout.setText(f"{', '.join(words)}: {value}. {verdict}")

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (index := self._index_at(event.scenePos())):
            self._adopt(index)

    def _adopt(self, index: tuple[int, ...]) -> None:
        self.attempt(lambda: self.document.adopt(self._design_at(index), Text("Sweep")))

    def _design_at(self, index: tuple[int, ...]) -> Design:
        assert self.sweep
        if self.sweep.unbuildable[index]:
            raise InputError(Text("Cannot be built"))
        return replace(analyze(self.sweep.design_at(index)).design, name=self.document.design.name)

    def _save(self) -> None:
        sweep = self.sweep
        if not sweep or not sweep.checked.all():
            self.problem.setText(tr("Let the sweep finish first."))
        elif path := messages.file_to_save(
            self, tr("Save the table…"), f"{self.document.file_stem}-sweep", {"csv": "CSV", "xlsx": "xlsx"}
        ):
            comma = wants_decimal_comma(self.preferences)
            if self.attempt(lambda: input_files.check_export(self.document, path)):
                self.attempt(lambda: write_table(sweep.columns(), path, decimal_comma=comma))
