"""The elastic shaft as it is painted: against speed in its task, and over the rigid curves in the Forces panel."""

import numpy as np
import pytest

from diecut_gui.plots.speed_chart import SpeedChart
from diecut_gui.widgets.theme import LIGHT
from mechanics import analyze, load_design
from mechanics.base import units
from mechanics.studies.vibration.speeds import SPEED, vibration_study
from tests.drawing.recorder import painted
from tests.gestures import LEFT, settle, wait_for, wheel
from tests.plots.axes import ruler
from tests.plots.test_channel_panels import assert_curve_shows, legend_marks, legend_rows, plot_marks


def test_the_curves_marks_and_bands_stand_where_the_study_has_them(qt, qtbot):
    units.show_inches(True)
    study = vibration_study(load_design("cam", {"drive.stiffness_knm_per_rad": 500}), second_law="harmonic")
    chart = SpeedChart(has_rollers=True)
    qtbot.addWidget(chart)
    chart.resize(800, 640)
    chart.show_study(study)
    chart.show()
    settle(qtbot, chart)
    marks, (upper, lower) = painted(chart.plots), (chart.plots.torque, chart.plots.contact)
    across = ruler(upper.axes["bottom"])
    near = {"abs": 2 * across[1]}
    assert {"Peak torque, lbf·ft", "Least contact force, lbf"} <= set(marks.texts())
    for response, colour in zip(study.responses, (LIGHT.curves[0], LIGHT.curves[2]), strict=True):
        scan = response.scan
        for plot, dashed, values in (
            (upper, False, scan.elastic_torque_nm / 1.355818),
            (upper, True, scan.rigid_torque_nm / 1.355818),
            (lower, False, scan.elastic_contact_n / 4.448222),
            (lower, True, scan.rigid_contact_n / 4.448222),
        ):
            up, inside, holds = ruler(plot.axes["left"]), plot.view.sceneBoundingRect(), np.isfinite(values)
            lines = marks.of("polyline", pen=colour, is_patterned=dashed)
            lines = [line for line in lines if inside.top() < line.centre.imag < inside.bottom() + 1]
            points = np.concatenate([line.points for line in lines[:: 1 if dashed else 3]])  # a wide line is three
            assert not holds.all()
            assert across(points.real) == pytest.approx(scan.speeds[holds], **near)
            assert up(points.imag) == pytest.approx(values[holds], abs=2 * abs(up[1]))
        jumps = [across(line.centre.real) for line in marks.of("line", pen=colour)]
        assert jumps == pytest.approx([response.jump_speed] * 2, **near)
        assert f"jump {round(response.jump_speed)} /h" in marks.texts(pen=colour)
    assert across(marks.of("line", pen=LIGHT.ink)[0].centre.real) == pytest.approx(7000, **near)
    ticks = sorted({across(tick.centre.real).round() for tick in marks.of("polygon", fill=LIGHT.muted)})
    assert ticks == pytest.approx(sorted(study.resonances.values()), **near)
    failing = [(band.low, band.high) for each in study.responses for band in each.bands if band.status == "fail"]
    shaded = [across(band.points.real[:2]) for band in marks.of("rect", fill=LIGHT.bad)]
    assert np.array(shaded) == pytest.approx(np.array(failing * 2), **near)

    wheel(chart.plots.viewport(), lower.view.sceneBoundingRect().center().toPoint())
    assert np.ptp(upper.view.viewRange()[0]) < 0.9 * (study.high - study.low)
    assert upper.view.viewRange()[0] == pytest.approx(lower.view.viewRange()[0])


def test_a_measured_frequency_is_one_step_of_undo_and_the_task_follows_it(qtbot, open_window):
    window = open_window()
    before, dialog = window.document.design, window.tasks.open("vibration")
    dialog.measured.set_value("measured_hz", -1)
    dialog.apply.click()
    assert (window.document.design, bool(dialog.problem.text())) == (before, True)
    dialog.measured.set_value("measured_hz", 33)
    dialog.apply.click()
    settle(qtbot, window)
    wait_for(qtbot, dialog)
    assert all(words in dialog.view.toPlainText() for words in ("33 Hz", "kN·m/rad (given)"))
    assert dialog.chart.isEnabled()
    dialog.form.set_value("lowest_speed", 40000)
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    assert ("must be above" in dialog.problem.text(), dialog.chart.isEnabled()) == (True, False)
    window.document.history.undo()
    assert window.document.design == before


def test_the_switch_lays_the_elastic_curves_over_the_rigid_ones_while_they_hold(qtbot, open_window):
    window = open_window(size=(2200, 1000))
    plots, document = window.workbench.plots, window.document
    panel = plots.panels["forces"]
    before = list(panel.chosen)
    qtbot.mouseClick(plots.elastic, LEFT)
    document.set_value("drive.stiffness_knm_per_rad", 100000)
    settle(qtbot, window)
    assert [row[1] for row in legend_rows(panel)] == ["Contact, both sides = elastic shaft"]
    document.set_values({SPEED: 12000, "drive.stiffness_knm_per_rad": 500})
    document.set_baseline(analyze(load_design("cam-published")))  # its rollers leave, so it has no elastic ghost
    settle(qtbot, window)
    for switch, key, divisor in ((1, "torque_nm", 1), (2, "contact_force_{side}_n", 1000)):
        qtbot.mouseClick(panel.heading.switches[switch], LEFT)
        settle(qtbot, window)
        marks, rows = plot_marks(panel), legend_rows(panel)
        for prefix, (colour, *_) in zip(("", "elastic_"), rows, strict=True):
            lines = marks.of("polyline", pen=colour)
            assert len(lines) == (3 if prefix else 4)
            sides = [document.result.channels[prefix + key.format(side=side)] for side in ("left", "right")]
            assert_curve_shows(panel, lines[-1], max(sides, key=np.max) / divisor)

    document.set_value("cam.spring_preload_n", 0)
    settle(qtbot, window)
    drawn = {line.pen for line in plot_marks(panel).of("polyline")}
    assert drawn == {trace.colour for trace in panel.traces if "elastic" not in trace.key}
    assert "No elastic curve: a roller leaves the cam." in legend_marks(panel).texts()

    qtbot.mouseClick(plots.elastic, LEFT)
    assert panel.chosen == before
    panel.toggle(next(channel for channel in panel.offered(document.result) if channel.is_elastic))
    assert plots.elastic.isChecked()
