"""One quantity against the shaft angle: one axis, one unit, and only the limits that its curves must keep."""

import re
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.plots.cursor_view import CursorView
from diecut_gui.plots.items import Curve, corners
from diecut_gui.plots.legend import Entry, Legend
from diecut_gui.plots.scale import Scale, Trace
from diecut_gui.plots.values import axis_title, without_noise
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import decimals_for, fixed
from diecut_gui.widgets.theme import Theme
from mechanics import Result
from mechanics.base.arrays import Array, runs
from mechanics.base.text import quantity, tr, unit_symbol
from mechanics.stages.chain import Press
from mechanics.stages.outputs import Axis, Channel

_UNSEEN_SHARE = 0.002  # of the axis: about a fifth of a pixel
_SAME_SHARE = 0.01  # of the axis: curves within about a pixel of each other look like one
_LIMIT_SHOWN_WITHIN = 3  # times the largest value; a limit further off would flatten the curves


@lru_cache(maxsize=1)  # the strips ask in turn
def _cutting_and_not_valid_deg(result: Result) -> list[list[tuple[float, float]]]:
    step_deg = 360 / result.steps
    masks = (result.channels["process_force_n"] > 0, ~result.channels["valid"])
    return [[((first - 0.5) * step_deg, (last + 0.5) * step_deg) for first, last in runs(mask)] for mask in masks]


def _coinciding(curves: Array, within: float) -> list[list[int]]:
    """The rows, in groups that nowhere differ by more than ``within``."""
    groups: list[list[int]] = []
    for row, values in enumerate(curves):
        same = next((group for group in groups if np.abs(curves[group[0]] - values).max() <= within), None)
        if same is None:
            groups.append([row])
        else:
            same.append(row)
    return groups


def _after(first: str, name: str) -> str:
    """A subject such as “Support, ” is said only once."""
    return name.removeprefix(first.partition(", ")[0] + ", ")


def _name_of(traces: list[Trace]) -> str:
    """Of one curve that stands for all of these."""
    names: dict[str, str] = {}
    for trace in traces:
        channel = trace.channel
        names[channel.key] = tr("{label}, both sides", label=channel.label) if channel.key in names else trace.label
    keys = [trace.key for trace in traces]
    for channel in (trace.channel for trace in traces if trace.channel.is_elastic):
        twins = [channel.rigid_twin.format(side=side) for side in ("left", "right")]
        if all(key in keys for key in (*twins, *(key for key, _, _ in channel.sides()))):
            names[channel.key] = tr("elastic shaft")  # its twin's name says the rest
    first, *others = names.values()
    return " = ".join((first, *(_after(first, name) for name in others)))


class Strip(QWidget):
    def __init__(self, colours: Theme, *, for_export: bool = False) -> None:
        super().__init__()
        self._colours, self._for_export = colours, for_export
        self.legend, self.plot = Legend(colours), CursorView(colours, cached=not for_export)
        self.setLayout(widgets.column(self.legend, self.plot, spacing=0))
        self._scale: Scale | None = None
        self.traces: list[Trace] = []
        self._readings: list[tuple[str, Array]] = []  # for each curve drawn, the sign before its value, and its values
        self._shown: tuple[Result, Result | None, list[Entry]] | None = None
        self._painted: list[object] = []
        self._zoomed, self._step, self._decimals = False, 0, 0
        self.plot.view.sigRangeChangedManually.connect(self._note_zoom)

    @property
    def axis(self) -> Axis | None:
        return self._scale.axis if self._scale else None

    def choose(self, channels: list[Channel[Press]]) -> None:
        """They share an axis."""
        self.traces, self._readings = [], []
        self._scale = Scale(channels[0].axis, self.traces) if channels else None
        palette = list(self._colours.curves)
        if self.axis and (self.axis.limit or self.axis.local_limits):
            del palette[1]  # an orange curve would pass for the limit
        for channel in channels:
            for index, (key, label, _) in enumerate(channel.sides()):
                colour = palette[len(self.traces) % len(palette)]
                dashed = index == 1  # so that it shows on top of a curve that is nearly the same
                curve = Curve(QColor(colour), dashed=dashed)
                ghost = Curve(theme.translucent(colour, 150), dashed=dashed, thin=True)
                self.traces.append(Trace(key, str(label), channel, colour, dashed, curve, ghost))
        self.plot.show_curves([trace.ghost for trace in self.traces] + [trace.curve for trace in self.traces])
        self.plot.axes["left"].setStyle(showValues=bool(channels))
        titles = (axis_title(self.axis), unit_symbol(self.axis.unit)) if self.axis else ("", "")
        self.plot.axes["left"].set_title(*titles)
        self._zoomed, self._painted, self._shown = False, [], None

    def show_result(self, result: Result, baseline: Result | None, notes: list[Entry]) -> None:
        """``show_step`` must follow."""
        self._shown, backdrop = (result, baseline, notes), self.plot.backdrop
        backdrop.cutting, backdrop.not_valid = _cutting_and_not_valid_deg(result)
        backdrop.limits = []
        entries, curves = self._draw(self._scale, result, baseline) if self._scale else ([], b"")
        if any(trace.channel.is_elastic for trace in self.traces) and (fault := result.elastic_fault):
            entries.append(Entry(tr("No elastic curve: {reason}.", reason=fault), self._colours.bad))
        if backdrop.not_valid:
            entries.append(Entry(tr("hatched: not valid"), self._colours.muted))
        self.legend.describe(entries + notes)
        painted = [curves, entries, self._zoomed, backdrop.cutting, backdrop.not_valid, backdrop.limits]
        if painted != self._painted:
            self._painted = painted
            self.plot.refresh()

    def _draw(self, scale: Scale, result: Result, baseline: Result | None) -> tuple[list[Entry], bytes]:
        """Returns the legend's entries, and the curves in a form that tells whether they have changed."""
        axis, factor, symbol = scale.axis, scale.factor, unit_symbol(scale.unit)
        live = [trace for trace in self.traces if trace.has_values_in(result)]
        ghosts = [trace for trace in self.traces if trace.has_values_in(baseline)]
        rows = [result.channels[trace.key] for trace in live]
        rows += [baseline.channels[trace.key] for trace in ghosts if baseline]
        curves = factor * without_noise(np.array(rows or [np.zeros(result.steps)]), axis.unit)
        low, high = float(curves.min()), float(curves.max())
        if max(high, -low) < axis.least_reach * factor:
            low, high = -axis.least_reach * factor, axis.least_reach * factor
        self._decimals = decimals_for(max(high, -low))
        if axis.unit == "mm":  # no shop measures finer than a micrometre
            self._decimals = min(self._decimals, decimals_for(0.001 * factor, digits=1), 4)
        widest = "−" * (low < 0) + re.sub(r"\d", "0", fixed(max(high, -low), self._decimals))
        limit_entries = self._draw_limits(scale, result, low, high)
        last_digit = 0.5 * 10.0**-self._decimals
        within = last_digit if self._zoomed else max(last_digit, _SAME_SHARE * (scale.high - scale.low))
        groups = _coinciding(curves[: len(live)], within)
        for trace, values in zip(live, curves, strict=False):
            trace.values = values
        self._readings, row_of, entries = [], {}, list[Entry]()
        for group in groups:
            first, row, sign = live[group[0]], group[0], ""
            if len(group) > 1:  # the one nearest to a limit stands for them all
                row = group[(-curves[group] if axis.is_floor else np.abs(curves[group])).max(axis=1).argmax()]
                sign = "≈" if np.abs(curves[group] - curves[row]).max() > last_digit else ""
            row_of[first.curve] = row
            self._readings.append((sign, curves[row]))
            name = _name_of([live[each] for each in group])
            if group[0] and len(group) == 1 and [row - 1] in groups and live[row - 1].channel is first.channel:
                name = tr("right")  # it follows the left one's whole name
            elif entries and "{side}" not in first.channel.key:
                name = _after(entries[0].label, name)
            entries.append(Entry(name, first.colour, "dashes" if first.dashed else "line", symbol, sign + widest))
        for group in _coinciding(curves[len(live) : len(rows)], within):
            row_of[ghosts[group[0]].ghost] = len(live) + group[0]
        unseen = -1.0 if self._zoomed or self._for_export else (scale.high - scale.low) * _UNSEEN_SHARE
        for curve in self.plot.curves:
            curve.setVisible(curve in row_of)
        for curve, row in row_of.items():
            curve.show_points(result.channels["angle_deg"], curves[row], corners(curves[row], unseen))
        return entries + limit_entries, curves.tobytes()

    def _draw_limits(self, scale: Scale, result: Result, low: float, high: float) -> list[Entry]:
        """Sets the axis to cover the values and the limits near them. A limit that is far off is only named."""
        axis, factor, reach, entries = scale.axis, scale.factor, max(high, -low), []
        signs, step_deg = (1, -1) if axis.either_sign else (1,), 360 / result.steps
        for limit in axis.limits(result.press):
            height = limit.value * factor
            caption = tr("limit {value}", value="±" * axis.either_sign + quantity(limit.value, axis.unit))
            if axis.is_floor:
                caption = tr("lower limit {value}", value=quantity(limit.value, axis.unit))
            if limit.when:
                caption = f"{caption} {limit.when}"
            if height > _LIMIT_SHOWN_WITHIN * reach:
                entries.append(Entry(tr("{limit}, off the scale", limit=caption), self._colours.muted))
                continue
            stretches = [(first * step_deg, last * step_deg) for first, last in limit.steps]
            if limit.when is None:
                stretches = [(0, 360)]
            if stretches:
                low, high = min(low, signs[-1] * height), max(high, height)
                self.plot.backdrop.limits += [(sign * height, *ends) for sign in signs for ends in stretches]
                is_point = all(start == end for start, end in stretches)
                entries.append(Entry(caption, self._colours.bad, "pointer" if is_point else "dashes"))
        if not self._zoomed:
            scale.cover(low, high)
            if [scale.low, scale.high] != self.plot.view.viewRange()[1]:
                self.plot.view.setYRange(scale.low, scale.high, padding=0)
        return entries

    def _note_zoom(self) -> None:
        if not self._zoomed:
            self._zoomed = True
            self._show_again()  # with every point

    def reset_zoom(self) -> None:
        self._zoomed = False
        self.plot.view.setXRange(0, 360, padding=0)
        self._show_again()

    def _show_again(self) -> None:
        if self._shown:
            self.show_result(*self._shown)
            self.show_step(self._step)

    def show_step(self, step: int) -> None:
        self._step = step
        if self._shown:
            self.plot.set_cursor(step * 360 / self._shown[0].steps)
            self.legend.show_values(
                [sign + fixed(values.item(step), self._decimals) for sign, values in self._readings]
            )

    def paint_onto(self, painter: QPainter) -> None:
        """At its place in its panel, with the peaks for values."""
        unbounded = self._shown is not None and self._shown[0].press.drive.unbounded
        peaks = (values[np.abs(values).argmax()] for _, values in self._readings)
        self.legend.show_values(["–" if unbounded else fixed(peak, self._decimals) for peak in peaks])
        painter.save()
        painter.translate(self.pos())
        self.legend.paint_fixed(painter)
        self.legend.paint_values(painter)
        self.plot.paint_scene(painter, QRectF(self.plot.geometry()))
        painter.restore()
