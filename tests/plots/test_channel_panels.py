"""Every channel's curve, legend, axis and limit, read off the painted panel."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from diecut_gui.plots.panel import Panel
from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import settle, wheel
from tests.panels.shown_units import shown_unit
from tests.plots.axes import ruler
from tests.support import near_colour, pixels, run

# An off-centre cut and a shim make left and right differ.
UNEVEN = {"job.offset_mm": 120, "errors_right.shim_mm": 0.2}
# By a part of the channel's key, the first that fits.
TITLES = {
    "velocity": "Velocity",
    "acceleration": "Acceleration",
    "plate_": "Height",
    "skew": "Skew",
    "tilt": "Tilt",
    "process_force": "Cut",
    "torque": "Torque",
    "power": "Power",
    "roller_lift": "Lift",
    "contact_force": "Roller force",
    "spring": "Roller force",
    "guide_force": "Guide force",
    "_force_": "Load",
    "stress": "Stress",
    "pressure_angle": "Pressure angle",
    "half_width": "Contact size",
    "shear_depth": "Contact size",
    "approach": "Elastic approach",
    "curvature": "Curvature",
    "rocker_angle": "Rocker angle",
    "transmission_angle": "Transmission angle",
    "_pressure_": "Pin pressure",
    "_pv_": "p·v",
    "cam_wear": "Cam, roller",
    "roller_wear": "Cam, roller",
    "_wear_": "Pin wear",
}


@pytest.fixture
def open_panel(qt, qtbot):
    def build(name, result, keys=None, baseline=None):
        panel = Panel(name, LIGHT)
        qtbot.addWidget(panel)
        panel.resize(640, 320)
        panel.show_result(result, baseline, keys)
        panel.show()
        settle(qtbot, panel)
        return panel

    return build


def plot_marks(panel):
    panel.plot.refresh()
    return painted(panel.plot)


def plotted_unit(key, inches):
    """Newtons are plotted in thousands."""
    if key.endswith("_n"):
        symbol, divisor = shown_unit("_kn", inches)
        return symbol, 1000 * divisor
    return shown_unit(key, inches)


def assert_curve_shows(panel, side, curve, values):
    """At each of its corners, and with no peak left out, to within a pixel."""
    across, up = ruler(panel.plot.axes["bottom"]), ruler(panel.plot.axes[side])
    pixel = abs(up[1])
    steps = np.round(across(curve.points.real) * 2).astype(int)
    assert (steps[0], steps[-1] > 700) == (0, True)
    assert np.abs(up(curve.points.imag) - values[steps]).max() < 1.5 * pixel
    assert np.abs(np.interp(np.arange(720), steps, values[steps]) - values)[: steps[-1]].max() < pixel
    inside = panel.plot.view.sceneBoundingRect()
    assert inside.top() <= curve.points.imag.min() and curve.points.imag.max() <= inside.bottom()


def legend_rows(panel):
    """For each entry, the colour of its swatch, its name, its unit and its value."""
    panel.legend.resizeEvent(None)  # so that it paints its words afresh
    marks = painted(panel.legend)
    swatches, texts = marks.of("line")[-len(panel.traces) :], marks.of("text")[-3 * len(panel.traces) :]
    rows = []
    for swatch in swatches:
        beside = [
            text
            for text in texts
            if abs((text.centre - swatch.centre).imag) < 7 and text.centre.real > swatch.centre.real
        ]
        name, value, unit = sorted(beside, key=lambda text: text.centre.real)[:3]
        rows.append((swatch.pen, name.text, unit.text, value.text))
    return rows


def assert_channel_is_shown(panel, result, channel, side, inches, marks, rows):
    symbol, divisor = plotted_unit(channel.key, inches)
    title = next(title for part, title in TITLES.items() if part in channel.key)
    assert panel.plot.axes[side].title == f"{title}, {symbol}"
    keys = list(dict.fromkeys(channel.key.format(side=name) for name in ("left", "right")))
    first = next(index for index, row in enumerate(rows) if row[1] in (str(channel.label), f"{channel.label}, left"))
    own = rows[first : first + len(keys)]
    assert own[-1][2] == symbol
    assert [row[1] for row in own[1:]] == ["right"] * (len(keys) - 1)
    largest = max(np.abs(result.channels[key]).max() for key in keys) / divisor
    for key, (colour, _, _, value) in zip(keys, own, strict=True):
        values = result.channels[key] / divisor
        assert_curve_shows(panel, side, marks.of("polyline", pen=colour)[-1], values)
        assert numbers_in(value) == [pytest.approx(values[165], abs=max(largest / 1000, 1e-5))], key


@pytest.mark.parametrize("inches", [False, True], ids=["metric", "inch"])
@pytest.mark.parametrize("name", ["motion", "forces", "contact", "wear"])
@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_channel_reads_true_on_the_left_axis_and_on_the_right(qtbot, open_panel, preset, name, inches):
    units.show_inches(inches)
    result = run(preset, UNEVEN)
    panel = open_panel(name, result)
    panel.show_step(165)
    offered = panel.offered(result)
    assert len(offered) >= 4
    for channel in offered:
        # In metric each channel takes the left axis, and in inches the right one, if the panel has two.
        partner = [other for other in offered if other.axis != channel.axis][:1]
        chosen = [*partner, channel] if inches else [channel, *partner]
        panel.choose(chosen)
        panel.show_result(result)
        settle(qtbot, panel)
        marks, rows = plot_marks(panel), legend_rows(panel)
        for each, side in zip(chosen, ("left", "right"), strict=False):
            assert_channel_is_shown(panel, result, each, side, inches, marks, rows)


def test_the_pixels_of_the_cut_peak_at_the_jobs_force(open_panel):
    panel = open_panel("forces", run("crank", {"job.force_kn": 480}), ["process_force_n"])
    rows, columns = np.nonzero(near_colour(pixels(panel.plot), LIGHT.curves[0], 110))
    assert ruler(panel.plot.axes["left"])(rows.min() + 0.5) == pytest.approx(480, abs=6)
    assert ruler(panel.plot.axes["bottom"])(columns[rows == rows.min()].mean()) == pytest.approx(180, abs=2)


def test_the_axes_titles_are_painted(open_panel):
    panel = open_panel("forces", run("crank"))
    panel.resize(700, 340)
    assert {"Cut, kN", "Torque, N·m"} <= set(painted(panel).texts())


def test_both_axes_stay_true_after_a_zoom(qtbot, open_panel):
    result = run("crank", UNEVEN)
    panel = open_panel("forces", result)
    wheel(panel.plot.viewport(), panel.plot.view.mapViewToScene(QPointF(170, 200)).toPoint())
    settle(qtbot, panel)
    assert np.ptp(panel.plot.view.viewRange()[0]) < 300
    marks = plot_marks(panel)
    for side, colour, values in (
        ("left", LIGHT.curves[0], result.channels["process_force_n"] / 1000),
        ("right", LIGHT.curves[1], result.channels["torque_nm"]),
    ):
        up = ruler(panel.plot.axes[side])
        assert up(marks.of("polyline", pen=colour)[-1].points.imag) == pytest.approx(values, abs=1.5 * abs(up[1]))


@pytest.mark.parametrize(
    ("inches", "stress", "words"), [(False, 1500, "limit 1500 MPa"), (True, 217.557, "limit 217.6 ksi")]
)
def test_each_limit_is_a_line_at_its_value_on_its_own_axis(open_panel, inches, stress, words):
    units.show_inches(inches)
    panel = open_panel("contact", run("cam", {"limits.pressure_angle_warn_deg": 27, "cam.width_mm": 20}))
    marks = plot_marks(panel)
    lines, captions = marks.of("line", pen=LIGHT.bad)[-2:], marks.of("text", pen=LIGHT.bad)[-2:]
    assert [caption.text for caption in captions] == [words, "limit 27°"]
    assert captions[0].centre.real < 320 < captions[1].centre.real
    for line, side, limit in zip(lines, ("left", "right"), (stress, 27), strict=True):
        up = ruler(panel.plot.axes[side])
        assert up(line.centre.imag) == pytest.approx(limit, abs=1.5 * abs(up[1]))


def test_a_limit_too_far_off_to_draw_is_written_in_the_heading(open_panel):
    panel = open_panel("wear", run("crank", {"limits.wear_mm": 5}))
    panel.legend.resizeEvent(None)
    assert painted(panel.legend).saying("limit").text == "estimate, after 6120 h; limit 5000 µm"
    assert plot_marks(panel).of("line", pen=LIGHT.bad) == []


def covered_steps(panel, bands):
    across, angles_deg = ruler(panel.plot.axes["bottom"]), np.arange(720) / 2
    ends = [across(band.points.real[:2]) for band in bands]
    return np.any([(start < angles_deg) & (angles_deg < end) for start, end in ends], axis=0)


def test_the_shading_covers_the_cut_and_the_hatching_what_is_not_valid(open_panel):
    result = run("cam", {"cam.spring_preload_n": 0, "machine.sheets_per_hour": 14000})
    panel = open_panel("motion", result)
    marks = plot_marks(panel)
    cutting, not_valid = result.channels["process_force_n"] > 0, ~result.channels["valid"]
    assert (cutting != not_valid).sum() > 50
    assert (covered_steps(panel, marks.of("rect", fill=LIGHT.cut_zone)) == cutting).all()
    assert (covered_steps(panel, marks.of("rect", fill=LIGHT.bad, is_patterned=True)) == not_valid).all()
    assert plot_marks(open_panel("motion", run("cam"))).of("rect", is_patterned=True) == []


@pytest.mark.parametrize("angle_deg", [33, 270])
def test_the_cursor_stands_at_the_shaft_angle(open_panel, angle_deg):
    panel = open_panel("motion", run("crank"))
    panel.show_step(2 * angle_deg)
    (column,) = np.flatnonzero(near_colour(pixels(panel.plot), LIGHT.ink, 10).mean(axis=0) > 0.7)
    assert ruler(panel.plot.axes["bottom"])(column) == pytest.approx(angle_deg, abs=0.7)


def test_a_ghost_is_the_baselines_curve_on_the_same_axis(open_panel):
    units.show_inches(True)
    result, baseline = run("crank"), run("crank", {"job.force_kn": 1000})
    panel = open_panel("forces", result, baseline=baseline)
    marks = plot_marks(panel)
    for side, colour, key, divisor in (
        ("left", LIGHT.curves[0], "process_force_n", 4448.222),
        ("right", LIGHT.curves[1], "torque_nm", 1.355818),
    ):
        ghost, *_, curve = marks.of("polyline", pen=colour)
        assert_curve_shows(panel, side, ghost, baseline.channels[key] / divisor)
        assert_curve_shows(panel, side, curve, result.channels[key] / divisor)
