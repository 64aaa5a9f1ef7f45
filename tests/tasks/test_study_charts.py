"""The task windows' pictures, read by their axes, against separate runs of the solver."""

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtWidgets import QWidget

from diecut_gui.state.document import Document
from diecut_gui.tasks import Tasks
from diecut_gui.tasks.headed_chart import HeadedChart
from diecut_gui.widgets.theme import HEAT_STOPS, LIGHT
from mechanics import load_design
from mechanics.base import units
from mechanics.formulas.laws import LAWS
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import PATIENCE_MS, settle
from tests.plots.axes import ruler
from tests.support import near_colour, pixels, run


@pytest.fixture
def open_task(qt, qtbot):
    """In inches, so that a value which misses its conversion shows."""
    window = QWidget()
    qtbot.addWidget(window)

    def build(key, preset, changes=None):
        units.show_inches(True)
        return Tasks(Document(load_design(preset, changes)), window).open(key)

    yield build
    for dialog in window.findChildren(QWidget):
        if dialog.isWindow():
            dialog.close()


def finish(qtbot, dialog):
    dialog.refresh_now()
    qtbot.waitUntil(lambda: not dialog.work.is_running, timeout=3 * PATIENCE_MS)
    settle(qtbot, dialog)
    assert dialog.problem.text() == ""


def items(chart, kind):
    return [item for item in chart.plot.getPlotItem().items if isinstance(item, kind)]


def curves(chart):
    return [curve.getData() for curve in items(chart, pg.PlotCurveItem)]


def title(chart):
    on_axis = chart.plot.getAxis("left").title
    return f"{chart.heading.text()}, {on_axis}" if isinstance(chart, HeadedChart) else on_axis


def test_the_laws_charts_draw_each_law_under_its_own_name(open_task):
    charts = open_task("laws", "cam").charts
    result = run("cam", {"cam.law": "harmonic"})
    for key, words, divisor in (
        ("plate_acceleration_m_s2", "Plate acceleration, ft/s²", 0.3048),
        ("contact_force_right_n", "Contact force, lbf", 4.448222),
        ("contact_stress_right_mpa", "Contact stress, ksi", 6.894757),
    ):
        chart = charts[key]
        x, y = curves(chart)[[str(series.label) for series in chart.series].index(str(LAWS["harmonic"].label))]
        assert (title(chart), x[0], x[-1]) == (words, 0, 180)
        valid = result.channels["valid"][:361]
        assert y[valid] == pytest.approx(result.channels[key][:361][valid] / divisor, rel=1e-5, abs=1e-6)


def test_the_sweep_map_has_its_first_parameter_across_and_its_second_up(qtbot, open_task):
    """The stroke, lever − √(lever² − lift²), is largest for a long lift and a short lever."""
    strict = {"limits.pressure_angle_warn_deg": 20, "limits.pressure_angle_fail_deg": 27}
    strict |= {"limits.opening_mm": 1, "limits.open_share_percent": 10}  # so that the short strokes do not all fail
    dialog = open_task("sweep", "cam", strict)
    dialog.hold.setChecked(False)
    dialog.figure.choose("stroke_mm")
    dialog.form.set_value("points", 3)
    for editor, key, ends in zip(
        dialog.editors, ("cam.lift_mm", "cam.lever_length_mm"), ((100, 160), (200, 300)), strict=True
    ):
        editor.picker.choose(key)
        editor.offer_bounds()
        for name, value in zip(("low", "high"), ends, strict=True):
            editor.form.set_value(name, value)
    finish(qtbot, dialog)
    plot = dialog.chart.plot
    picture = pixels(plot)
    across, up = ruler(plot.getAxis("bottom")), ruler(plot.getAxis("left"))

    def cell(lift_mm, lever_mm):
        x, y = round((across - lift_mm / 25.4).roots[0]), round((up - lever_mm / 25.4).roots[0])
        return picture[y - 20 : y + 20, x - 20 : x + 20]

    assert near_colour(cell(160, 200), HEAT_STOPS[-1], 20).mean() > 0.4
    assert near_colour(cell(100, 300), HEAT_STOPS[0], 20).mean() > 0.4
    # 26.8 mm against 46.2 mm: this tells the map from its mirror image in the diagonal.
    assert np.median(cell(100, 200)[..., 0]) < np.median(cell(160, 300)[..., 0])
    assert near_colour(cell(160, 200), LIGHT.force, 20).sum() > 50, "the dot of the present design"
    failing = {
        (lift_mm, lever_mm): run("cam", strict | {"cam.lift_mm": lift_mm, "cam.lever_length_mm": lever_mm}).status
        == "fail"
        for lift_mm in (100, 130, 160)
        for lever_mm in (200, 250, 300)
    }
    assert set(failing.values()) == {True, False}
    assert {place: near_colour(cell(*place), LIGHT.bad, 6).mean() > 0.05 for place in failing} == failing, "hatching"
    assert numbers_in(dialog.key.ends[0]) == [pytest.approx((300 - np.sqrt(300**2 - 100**2)) / 25.4, rel=0.002)]


def test_a_budget_bar_points_to_the_low_edge_and_is_as_long_as_its_number(qtbot, open_task):
    changes = {"errors_right.shim_mm": 0.254, "errors_left.lever_mm": 0.127, "plate.back_left_mm": 0.0508}
    dialog = open_task("budget", "cam", changes | {"limits.skew_at_cut_mm": 0.0762})
    settle(qtbot, dialog)
    marks = painted(dialog.bars)
    rows = {  # in inches: right minus left, and back minus front
        "Shim": (0.01, 0),
        "Lever length": (-0.005, 0),
        "The back left support is high": (-0.001, 0.001),
        "Total": (0.004, 0.001),
    }
    zeros_px = [mark.points[0].real for mark in marks.of("rect", fill=LIGHT.muted) if np.ptp(mark.points.real) == 1]
    rects = [mark for mark in marks.of("rect") if mark.fill in (LIGHT.accent, LIGHT.good, LIGHT.bad)]
    limits_px = [line.centre.real for line in marks.of("line", pen=LIGHT.good)]
    px_per_in = (limits_px[1] - limits_px[0]) / 0.006
    assert limits_px == pytest.approx([zero + side * px_per_in for zero in zeros_px for side in (-0.003, 0.003)])
    assert 0.01 * px_per_in > 50
    for words, skews_in in rows.items():
        row_px = marks.saying(words).centre.imag
        in_row = [mark for mark in marks if abs(mark.centre.imag - row_px) < 1]
        bars = [mark for mark in in_row if any(mark is each for each in rects) and np.ptp(mark.points.imag) < 60]
        leftward_px = [2 * (zero - bar.centre.real) for bar, zero in zip(bars, zeros_px, strict=True)]
        assert np.divide(leftward_px, px_per_in) == pytest.approx(skews_in, abs=1e-5), words
        assert [numbers_in(mark.text)[0] for mark in in_row if mark.text.endswith(" in")] == np.abs(skews_in).tolist()
        assert [bar.fill for bar in bars] == ([LIGHT.bad, LIGHT.good] if words == "Total" else [LIGHT.accent] * 2)
    for zero, (first, second) in zip(zeros_px, (("left", "right"), ("front", "back")), strict=True):
        assert marks.saying(f"← {first} is low").centre.real < zero < marks.saying(f"{second} is low →").centre.real
    assert marks.texts().count("limit ±0.003 in") == 2


def test_the_tolerance_histogram_holds_every_press_between_lines_at_the_limit(qtbot, open_task):
    dialog = open_task("tolerance", "cam", {"limits.skew_at_cut_mm": 0.127, "errors_right.shim_mm": 0.5})
    dialog.form.set_value("samples", 400)
    finish(qtbot, dialog)
    assert [(line.angle, line.value()) for line in items(dialog.chart, pg.InfiniteLine)] == [
        (90, pytest.approx(-0.005)),
        (90, pytest.approx(0.005)),
    ]
    (bars,) = (item.opts for item in items(dialog.chart, pg.BarGraphItem))
    assert bars["height"].sum() == 400
    mean_mm = 25.4 * np.average((bars["x0"] + bars["x1"]) / 2, weights=bars["height"])
    assert mean_mm == pytest.approx(dialog.document.result.figures["skew_at_cut_mm"], rel=0.15)


def test_the_age_charts_pass_through_the_figures_of_a_press_of_that_age(open_task):
    job = {"job.offset_mm": 20, "job.offset_back_mm": -10, "condition.service_hours": 3000}
    charts = open_task("age", "crank", job).charts
    assert len(charts) == 4
    for key, chart in charts.items():
        symbol, divisor = ("US ton", 8.896443) if key == "cutting_force_kn" else ("in", 25.4)
        keys = [key, "skew_front_back_mm"] if key == "skew_at_cut_mm" else [key]
        hours, values = np.transpose(curves(chart), (1, 0, 2))
        aged, now = run("crank", job | {"condition.service_hours": float(hours[0, 20])}), run("crank", job)
        label = "Skew at the cut" if key == "skew_at_cut_mm" else aged.record.figures[key].label
        assert title(chart) == f"{label}, {symbol}"
        assert values[:, 20] * divisor == pytest.approx([aged.figures[each] for each in keys], rel=0.01, abs=1e-5)
        ((ages, dots),) = (each.getData() for each in items(chart, pg.ScatterPlotItem))
        assert list(ages) == [3000] * len(keys)
        assert dots * divisor == pytest.approx([now.figures[each] for each in keys], rel=0.01)
    assert [str(series.label) for series in charts["skew_at_cut_mm"].series] == [
        "Right − left (estimate)",
        "Back − front (estimate)",
    ]
    (line,) = items(charts["top_loss_mm"], pg.InfiniteLine)
    assert line.value() == pytest.approx(run("crank", job | {"condition.service_hours": 0}).figures["life_h"], rel=0.01)


def test_synthesis_draws_each_crank_in_its_own_column(open_task):
    dialog = open_task("synthesis", "crank-published")
    dialog.tabs.setCurrentIndex(1)
    for straight, preset in ((False, "crank-published"), (True, "crank-straight")):
        channels = run(preset).channels
        drawn = [y for chart in dialog.cycle[straight][1:] for _, y in curves(chart)]
        for y, key in zip(drawn, ("plate_left_mm", "plate_right_mm", "skew_mm"), strict=True):
            assert y * 25.4 == pytest.approx(channels[key], abs=0.1), (preset, key)
        assert (dialog.previews[straight].result.design.crank.arm_angle_deg == 180) == straight
    dialog.tabs.setCurrentIndex(2)
    stroke_chart = dialog.lengths["crank.rocker_mm"][0]
    (_, at_equal_swing), (_, at_equal_stroke) = curves(stroke_chart)
    assert at_equal_stroke[np.isfinite(at_equal_stroke)] == pytest.approx(80 / 25.4, rel=1e-3)
    assert np.nanmax(at_equal_swing) > 1.1 * np.nanmin(at_equal_swing)
    assert items(stroke_chart, pg.InfiniteLine)[0].value() == pytest.approx(80 / 25.4)


def test_the_die_plan_has_right_to_the_right_and_the_front_at_the_bottom(qtbot, open_task, tmp_path):
    """An L of two equal legs has its centre of pressure a quarter of a leg from each."""
    legs = "".join(f"0\nLINE\n8\nCUT\n10\n0\n20\n0\n11\n{x}\n21\n{y}\n" for x, y in ((400, 0), (0, 400)))
    path = tmp_path / "corner.dxf"
    path.write_text(
        f"0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{legs}0\nENDSEC\n0\nEOF\n"
    )
    dialog = open_task("die", "cam")
    dialog.open_file(path)
    qtbot.waitUntil(lambda: dialog.reading is not None, timeout=PATIENCE_MS)
    dialog.placement.set_value("right_mm", 160)
    finish(qtbot, dialog)
    dialog.plan.select(-1)
    marks = painted(dialog.plan)
    supports = np.array([mark.centre for mark in marks.of("circle", fill=LIGHT.steel)])
    middle, px_per_mm = supports.mean(), np.ptp(supports.real) / 900
    (dot,) = marks.of("circle", fill=LIGHT.force)
    assert np.conjugate(dot.centre - middle) / px_per_mm == pytest.approx(60 - 100j)
    assert (
        marks.saying(next(text for text in marks.texts() if text.startswith("Front"))).centre.imag > supports.imag.max()
    )
    rule = near_colour(pixels(dialog.plan), LIGHT.curves[0], 250) & ~near_colour(pixels(dialog.plan), LIGHT.muted, 60)
    for place_mm, has_rule in ((200 - 200j, True), (-40 + 100j, True), (200 + 200j, False), (360 + 100j, False)):
        pixel = middle + np.conjugate(place_mm) * px_per_mm
        x, y = round(pixel.real), round(pixel.imag)
        assert rule[y - 2 : y + 3, x - 2 : x + 3].any() == has_rule, place_mm
