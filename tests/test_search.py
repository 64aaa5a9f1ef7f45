"""Sweeps and optimisation."""

import csv
import io
import json
import math

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt

from diecut_gui.plots.heat_map import Hatching
from mechanics import DesignError, InputError, analyze, load_design
from mechanics.base.progress import CancelledError
from mechanics.studies.optimise import optimise
from mechanics.studies.sweep import Span, Sweep
from mechanics.studies.variation import Range, around, movable
from tests.studies.plain_four_bar import least_skew
from tests.support import near_colour, pixels
from tests.test_real_machines import wait_for

PIVOT = [Range("crank.pivot_height_mm", -300, 300)]


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_parameter_sweeps_to_what_analyze_gives(preset):
    design = load_design(preset, {"job.offset_mm": 5})
    for key in movable(design):
        sweep = Sweep(design, [Span(around(design, key), 2)], "peak_torque_nm").run()
        for index in (0, 1):
            try:
                result = analyze(sweep.design_at([index]))
            except DesignError:
                assert sweep.unbuildable[index], key
            else:
                assert sweep.values[index] == pytest.approx(result.figures["peak_torque_nm"], rel=1e-3), key
                assert sweep.failing[index] == (result.status == "fail"), key


@pytest.mark.parametrize(
    ("preset", "first", "second"),
    [
        ("crank-published", Range("crank.rocker_mm", 30, 200), Range("crank.pivot_height_mm", -250, 250)),
        ("crank-published", Range("crank.link_mm", 30, 200), Range("crank.half_span_mm", 60, 600)),
        ("cam", Range("cam.lever_length_mm", 50, 400), Range("cam.base_radius_mm", 100, 300)),
        ("cam", Range("cam.lift_mm", 50, 300), Range("cam.roller_radius_mm", 40, 90)),
    ],
)
def test_a_held_stroke_is_held_with_the_toggle_closed(preset, first, second):
    sweep = Sweep(load_design(preset), [Span(first, 12), Span(second, 12)], "stroke_mm", hold_stroke=True).run()
    assert 0 < sweep.unbuildable.sum() < 100
    assert sweep.values[~sweep.unbuildable] == pytest.approx(80, abs=1e-3)
    for index in np.argwhere(~sweep.unbuildable)[::9]:
        assert analyze(sweep.design_at(index)).check("toggle").message == "Both toggles close at the top."


def test_the_sweep_command_writes_the_table(cli):
    out = cli("sweep", "cam", "--vary", "cam.lever_length_mm=100:300:3", "--figure", "stroke_mm")[1]
    rows = [list(row.values()) for row in csv.DictReader(io.StringIO(out))]
    assert rows[:2] == [["100", "", "0", "0"], ["200", "80", "1", "0"]]
    assert float(rows[2][1]) == pytest.approx(300 - math.sqrt(300**2 - 160**2))


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("sweep cam --vary cam.lift_mm=1:100:100000000", "from 2 to 500"),
        ("sweep cam --vary cam.lift_mm=100:50", "lower bound"),
        ("sweep cam --vary cam.lift_mm=100", "needs its bounds"),
        ("sweep cam --vary cam.law=1:2", "cannot be varied"),
        ("sweep cam --vary cam.lift_mm=90:99 --figure skew", "Did you mean"),
        ("sweep crank --vary crank.coupler_mm=400:440 --hold-stroke", "follows from the stroke"),
        ("optimize cam --goal life --release lief", "not a constraint"),
        ("optimize cam --goal life --goal life", "two different"),
        ("optimize cam --goal speed --vary cam.width_mm=30:90", "sheets_per_hour"),
    ],
)
def test_bad_studies_are_refused(cli, words, reason):
    status, _, err = cli(*words.split())
    assert (status, reason in err) == (2, True)


def test_a_sweep_fills_in_as_it_goes_and_can_be_cancelled():
    sweep = Sweep(
        load_design("crank"),
        [Span(Range("job.force_kn", 0, 900), 30), Span(Range("job.offset_mm", 0, 9), 30)],
        "stroke_mm",
    )

    def cancel(_share):
        raise CancelledError

    with pytest.raises(CancelledError):
        sweep.run(cancel)
    assert 0 < np.isfinite(sweep.values).sum() < 900


def test_it_beats_the_published_crank_press(cli, tmp_path):
    assert cli("optimize", "crank-published", "--goal", "skew", "-o", tmp_path / "best.toml")[0] == 0
    best, published = analyze(load_design(tmp_path / "best.toml")), analyze(load_design("crank-published"))
    lengths = (60 + 10, 160)  # from a pin's diameter plus the clearance, to twice the present length
    assert best.figures["max_skew_mm"] == pytest.approx(least_skew((-300, 300), lengths, lengths), abs=0.002)
    assert (best.design.crank.half_span_mm, best.figures["stroke_mm"]) == pytest.approx((300, 80))
    assert best.figures["min_transmission_angle_deg"] >= 40 and best.figures["max_link_angle_deg"] <= 60.000001
    assert best.check("toggle").message == "Both toggles close at the top."
    assert all(best.check(check.id).status == "pass" for check in published.checks if check.status == "pass")


def test_moving_only_the_pivot_and_a_seed_that_repeats():
    first, again = (optimise(load_design("crank-published"), ["skew"], PIVOT, seed=4).proposals[0] for _ in range(2))
    assert first.figures["max_skew_mm"] == pytest.approx(least_skew((-300, 300), (80, 80), (80, 80)), abs=0.001)
    assert first.design == again.design


def test_it_repairs_the_published_cam_press(cli):
    report = json.loads(cli("optimize", "cam-published", "--goal", "life", "--json")[1])
    repaired = analyze(load_design("cam-published", report["changes"]))
    assert repaired.status == "pass"
    assert repaired.figures["stroke_mm"] == pytest.approx(79.9135, abs=1e-4)
    assert all(key.startswith("cam.") for key in report["changes"])
    assert 18000 < repaired.design.cam.spring_preload_n < 20000


def test_the_blocking_constraint_is_named_and_can_be_released():
    design, ranges = load_design("cam-published", {"cam.spring_preload_n": 20000}), [Range("cam.width_mm", 30, 100)]
    blocked = optimise(design, ["stress"], ranges)
    assert (blocked.proposals, [each.id for each in blocked.blocking]) == ([], ["pressure_angle"])
    assert "Pressure angle" in str(blocked.blocked_text)
    assert optimise(design, ["stress"], ranges, released=["pressure_angle"]).proposals[
        0
    ].design.cam.width_mm == pytest.approx(100, abs=0.05)


def test_the_speed_goal_stops_just_short_of_a_check():
    fastest = optimise(load_design("crank"), ["speed"], [Range("machine.sheets_per_hour", 1000, 20000)]).proposals[0]
    speed = fastest.design.machine.sheets_per_hour
    assert fastest.status == "pass"
    assert analyze(fastest.design.with_values({"machine.sheets_per_hour": 1.02 * speed})).status != "pass"


def test_a_front_trades_one_goal_for_the_other():
    front = optimise(load_design("crank"), ["speed", "life"], [Range("machine.sheets_per_hour", 3000, 8000)]).proposals
    speeds, lives = np.array([(each.design.machine.sheets_per_hour, each.figures["life_h"]) for each in front]).T
    assert len(front) > 10
    assert (np.diff(speeds) < 0).all() and (np.diff(lives) > 0).all()
    assert speeds[[0, -1]] == pytest.approx([8000, 3000], rel=0.01)


def test_an_unbounded_law_must_be_free_to_change():
    with pytest.raises(InputError, match="unbounded"):
        optimise(load_design("cam", {"cam.law": "half-ellipse"}), ["life"], [Range("cam.width_mm", 30, 100)])


def test_the_map_hatches_failures_and_a_click_adopts_a_point(qtbot, open_window):
    window = open_window("crank")
    dialog = window.tasks.open("sweep")
    dialog.form.set_value("points", 21)
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    plot, sweep = dialog.chart.plot, dialog.sweep
    (hatching,) = (item for item in plot.items() if isinstance(item, Hatching))
    assert sum(rect.width() * rect.height() for rect in hatching.rects) == pytest.approx(sweep.failing.sum() * 8 * 20)
    assert near_colour(pixels(plot), "#00224e", 90).sum() > 5000
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(200, -40)))
    qtbot.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=place)
    crank = window.document.design.crank
    assert (crank.rocker_mm, crank.pivot_height_mm, window.document.result.figures["stroke_mm"]) == pytest.approx(
        (200, -40, 80), abs=1e-3
    )
    dialog.refresh_now()
    assert dialog.sweep is sweep, "the map is not worked out again"


def test_adopting_an_optimum_is_one_undo_step(qtbot, open_window):
    window = open_window("crank-published")
    dialog = window.tasks.open("optimise")
    for key in ("crank.rocker_mm", "crank.link_mm"):
        dialog.bounds.rows[key][0].setChecked(False)
    dialog.run.click()
    wait_for(qtbot, dialog)
    assert "1.684 mm" in dialog.view.toPlainText() and "3.167 mm" in dialog.view.toPlainText()
    dialog.adopt.click()
    assert window.workbench.headline.tiles.tiles[1].note == "−1.48 mm"
    window.document.history.undo()
    assert window.document.design == load_design("crank-published")
