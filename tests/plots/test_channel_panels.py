"""Every channel's curve, legend, axis and limit, read off the painted panel."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from diecut_gui.widgets.theme import LIGHT
from mechanics.base import units
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import settle, wheel
from tests.panels.shown_units import shown_unit
from tests.plots.axes import ruler
from tests.support import near_colour, pixels, run

# An off-centre cut and a shim make left and right differ.
UNEVEN = {"job.offset_mm": 120, "errors_right.shim_mm": 0.2}
LOPSIDED = UNEVEN | {"job.offset_back_mm": -40, "plate.back_left_mm": 0.1}  # and these, front and back
# By a part of the channel's key, the first that fits.
TITLES = {
    "velocity": "Velocity",
    "acceleration": "Acceleration",
    "plate_": "Height",
    "loaded_skew": "Skew",
    "skew": "Unloaded skew",
    "tilt": "Tilt",
    "process_force": "Cut",
    "torque": "Torque",
    "power": "Power",
    "roller_lift": "Lift",
    "contact_force": "Rollers",
    "spring": "Rollers",
    "support_": "Supports",
    "guide_force": "Guide force",
    "_force_": "Load",
    "shear_stress": "Subsurface shear",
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


def plot_marks(strip):
    """Of a strip, or of a panel's first one."""
    strip.plot.refresh()
    return painted(strip.plot)


def legend_marks(strip):
    strip.legend.resizeEvent(None)  # so that it paints its words afresh
    return painted(strip.legend)


def assert_curve_shows(panel, curve, values, strip=0):
    """At each of its corners, and with no peak left out, to within a pixel."""
    plot = panel.strips[strip].plot
    across, up = ruler(panel.strips[-1].plot.axes["bottom"]), ruler(plot.axes["left"])
    pixel = abs(up[1])
    steps = np.round(across(curve.points.real) * 2).astype(int)
    assert (steps[0], steps[-1] > 700) == (0, True)
    assert np.abs(up(curve.points.imag) - values[steps]).max() < 1.5 * pixel
    assert np.abs(np.interp(np.arange(720), steps, values[steps]) - values)[: steps[-1]].max() < pixel
    inside = plot.view.sceneBoundingRect()
    assert inside.top() <= curve.points.imag.min() and curve.points.imag.max() <= inside.bottom()


def legend_rows(strip):
    """For each curve, the colour of its swatch, its name, its unit and its value."""
    marks, rows = legend_marks(strip), []
    for swatch in marks.of("line"):
        if swatch.pen != LIGHT.bad:
            beside = [text for text in marks.of("text").left_to_right() if abs((text.centre - swatch.centre).imag) < 7]
            name, value, unit = [text.text for text in beside if text.centre.real > swatch.centre.real][:3]
            rows.append((swatch.pen, name, unit, value))
    return rows


def assert_channel_is_shown(panel, result, channel, inches):
    symbol, divisor = shown_unit(channel.key, inches)
    title = next(title for part, title in TITLES.items() if part in channel.key)
    assert panel.plot.axes["left"].title == f"{title}, {symbol}"
    sides = [result.channels[key] / divisor for key, _, _ in channel.sides()]
    marks, rows, largest = plot_marks(panel), legend_rows(panel), np.abs(sides).max()
    names = [str(channel.label)] if len(sides) == 1 else [f"{channel.label}, left", "right"]
    if len(rows) < len(sides):
        assert np.ptp(sides, axis=0).max() < 0.011 * np.ptp(panel.plot.view.viewRange()[1])
        worst = (lambda side: -side.min()) if "transmission" in channel.key else (lambda side: np.abs(side).max())
        names, sides = [f"{channel.label}, both sides"], [max(sides, key=worst)]
    assert [row[1:3] for row in rows] == [(name, symbol) for name in names]
    assert len({line.pen for line in marks.of("polyline")}) == len(names)
    last_digit = {"mm": 1e-3, "in": 1e-4}.get(symbol, 1e-5)
    for values, (colour, _, _, value) in zip(sides, rows, strict=True):
        assert_curve_shows(panel, marks.of("polyline", pen=colour)[-1], values)
        assert numbers_in(value) == [pytest.approx(values[165], abs=max(largest / 1000, last_digit))], channel.key


@pytest.mark.parametrize("inches", [False, True], ids=["metric", "inch"])
@pytest.mark.parametrize("name", ["motion", "forces", "contact", "wear"])
@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_channel_reads_true_on_its_axis(qtbot, open_panel, preset, name, inches):
    units.show_inches(inches)
    result = run(preset, LOPSIDED)
    panel = open_panel(name, result)
    panel.show_step(165)
    offered = panel.offered(result)
    assert len(offered) >= 4
    for channel in offered:
        panel.choose([channel])
        panel.show_result(result)
        settle(qtbot, panel)
        assert_channel_is_shown(panel, result, channel, inches)


def test_the_pixels_of_the_cut_peak_at_the_jobs_force(open_panel):
    panel = open_panel("forces", run("crank", {"job.force_kn": 480}), ["process_force_n"])
    rows, columns = np.nonzero(near_colour(pixels(panel.plot), LIGHT.curves[0], 110))
    assert ruler(panel.plot.axes["left"])(rows.min() + 0.5) == pytest.approx(480, abs=6)
    assert ruler(panel.plot.axes["bottom"])(columns[rows == rows.min()].mean()) == pytest.approx(180, abs=2)


def test_the_axes_titles_are_painted(open_panel):
    panel = open_panel("motion", run("crank"))
    panel.resize(700, 360)
    assert {"Height, mm", "Skew, mm"} <= set(painted(panel).texts())


def test_the_axis_stays_true_after_a_zoom(qtbot, open_panel):
    result = run("crank", UNEVEN)
    panel = open_panel("forces", result)
    wheel(panel.plot.viewport(), panel.plot.view.mapViewToScene(QPointF(170, 200)).toPoint())
    settle(qtbot, panel)
    assert np.ptp(panel.plot.view.viewRange()[0]) < 300
    curve, up = plot_marks(panel).of("polyline", pen=LIGHT.curves[0])[-1], ruler(panel.plot.axes["left"])
    assert up(curve.points.imag) == pytest.approx(result.channels["torque_nm"], abs=1.5 * abs(up[1]))


@pytest.mark.parametrize(
    ("preset", "name", "key", "inches", "heights", "words"),
    [
        ("cam", "contact", "contact_stress_{side}_mpa", False, [1500], "limit 1500 MPa"),
        ("cam", "contact", "contact_stress_{side}_mpa", True, [217.557], "limit 218 ksi"),
        ("cam", "contact", "pressure_angle_deg", False, [27, -27], "limit ±27°"),
        ("crank", "motion", "transmission_angle_{side}_deg", False, [42], "lower limit 42°"),
    ],
)
def test_each_limit_is_a_line_at_its_value(open_panel, preset, name, key, inches, heights, words):
    units.show_inches(inches)
    changes = {
        "cam": {"limits.pressure_angle_warn_deg": 27, "cam.width_mm": 20},
        "crank": {"limits.transmission_angle_warn_deg": 42},
    }
    panel = open_panel(name, run(preset, changes[preset]), [key])
    lines, up = plot_marks(panel).of("line", pen=LIGHT.bad), ruler(panel.plot.axes["left"])
    assert [up(line.centre.imag) for line in lines] == pytest.approx(heights, abs=1.5 * abs(up[1]))
    assert legend_marks(panel).saying("limit").text == words


def test_a_limit_too_far_off_to_draw_is_a_note(open_panel):
    panel = open_panel("wear", run("crank", {"limits.wear_mm": 5}))
    assert {"estimate, after 6120 h", "limit 5000 µm, off the scale"} <= set(legend_marks(panel).texts())
    assert plot_marks(panel).of("line", pen=LIGHT.bad) == []
    assert panel.plot.view.viewRange()[1][1] < 1.2 * max(trace.values.max() for trace in panel.traces)


def covered_steps(panel, bands):
    across, angles_deg = ruler(panel.strips[-1].plot.axes["bottom"]), np.arange(720) / 2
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
    assert ruler(panel.strips[-1].plot.axes["bottom"])(column) == pytest.approx(angle_deg, abs=0.7)


@pytest.mark.parametrize(("key", "divisor"), [("process_force_n", 8896.443), ("torque_nm", 1.355818)])
def test_a_ghost_is_the_baselines_curve_on_the_same_axis(open_panel, key, divisor):
    units.show_inches(True)
    result, baseline = run("crank"), run("crank", {"job.force_kn": 1000})
    panel = open_panel("forces", result, [key], baseline)
    ghost, *_, curve = plot_marks(panel).of("polyline", pen=LIGHT.curves[0])
    assert_curve_shows(panel, ghost, baseline.channels[key] / divisor)
    assert_curve_shows(panel, curve, result.channels[key] / divisor)
