"""Sweeps."""

import csv
import io
import math

import numpy as np
import pytest

from mechanics import DesignError, analyze, load_design
from mechanics.base.progress import CancelledError
from mechanics.studies.batch import Evaluation
from mechanics.studies.search.sweep import Span, Sweep
from mechanics.studies.variation import Range, around, movable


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
                assert sweep.warning[index] == (result.status == "warn"), key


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


def test_a_bar_keeps_its_section_unless_its_mass_is_swept():
    design, lever = load_design("cam"), Span(Range("cam.lever_length_mm", 200, 500), 2)
    follows = Sweep(design, [lever], "max_inertia_force_n", hold_stroke=True).run()
    assert follows.design_at([1]).cam.lever_mass_kg == 20
    assert follows.values[1] == pytest.approx(analyze(follows.design_at([1])).figures["max_inertia_force_n"])
    assert "Lever mass" in str(follows.variation.mass_note)
    swept = Sweep(design, [lever, Span(Range("cam.lever_mass_kg", 5, 9), 2)], "stroke_mm")
    assert (swept.design_at([1, 1]).cam.lever_mass_kg, swept.variation.mass_note) == (9, None)


def test_a_length_that_holds_the_stroke_takes_its_mass_along():
    design = load_design("crank")
    sweep = Sweep(design, [Span(Range("crank.pivot_height_mm", -200, 0), 2)], "stroke_mm", hold_stroke=True)
    crank = sweep.design_at([0]).crank
    assert crank.coupler_mass_kg == pytest.approx(18 * crank.coupler_mm / design.crank.coupler_mm, abs=1e-3)
    assert (crank.coupler_mass_kg != 18, sweep.variation.mass_keys) == (True, ["crank.coupler_mass_kg"])


def test_a_sweep_sees_a_failure_that_only_the_twisting_shaft_has():
    sweep = Sweep(load_design("cam"), [Span(Range("drive.stiffness_knm_per_rad", 10, 2000), 2)], "stroke_mm").run()
    failed = [check.id for check in analyze(sweep.design_at([0])).checks if check.status == "fail"]
    assert ("vibration" in failed, "contact_loss" in failed, sweep.failing.tolist()) == (True, False, [True, False])


def test_a_margin_that_is_not_a_number_fails():
    found = Evaluation(np.array([True, True]), fail_margins={"life": np.array([np.nan, 0.0])})
    assert found.failing.tolist() == [True, False]


def test_the_sweep_command_writes_the_table(cli):
    out = cli("sweep", "cam", "--vary", "cam.lever_length_mm=100:300:3", "--figure", "stroke_mm")[1]
    rows = [list(row.values()) for row in csv.DictReader(io.StringIO(out))]
    assert rows[:2] == [["100", "", "0", "0", "0", "4"], ["200", "80", "1", "0", "0", "8"]]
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
        ("optimize cam --goal skew --release life --hold life", "both held and released"),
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
