"""A bad design gives a message that names the cause, and never NaN."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import DesignError, analyze, load_design
from mechanics.analysis.feasibility import UnbuildableError
from mechanics.design import parameters
from tests.support import run


@pytest.mark.parametrize(
    ("preset", "setting", "words"),
    [
        ("crank", "crank.coupler_mm=100", ["cannot close", "crank.coupler_mm", "works from"]),
        ("crank", "crank.coupler_mm=900", ["cannot close", "crank.coupler_mm", "works from"]),
        ("crank", "crank.rocker_mm=20", ["crank.rocker_mm", "works from"]),
        ("crank", "crank.link_mm=50", ["too short", "crank.link_mm", "works from"]),
        ("cam", "cam.lever_length_mm=150", ["longer than the lift", "cam.lever_length_mm", "works from 160"]),
        ("cam", "cam.lift_mm=0", ["cam.lift_mm", "from 1 mm to 3000 mm"]),
        ("cam", "cam.lift_mm=-5", ["cam.lift_mm", "out of range"]),
        ("cam", "cam.lift_mm=nan", ["cam.lift_mm", "not a number"]),
        ("cam", "cam.lift_mm=1e999", ["cam.lift_mm", "out of range"]),
        ("cam", "cam.lift_mm=12mm", ["cam.lift_mm", "not a number"]),
        ("cam", "cam.lift_mm=5", ["never clears", "cam.lift_mm"]),
        ("cam", "machine.sheets_per_hour=7,000", ["two ways", "7000"]),
        ("cam", "job.offset_mm=500", ["outside", "job.offset_mm", "works from -449."]),
        ("cam", "cam.lfit_mm=100", ["Did you mean cam.lift_mm"]),
        ("cam", "cam.law=cyclodal", ["cam.law", "Did you mean “cycloidal”"]),
        ("cam", "crank.link_mm=100", ["other one"]),
        ("cam-published", "friction.guide=0.9", ["wedges", "friction.guide", "works from 0 to 0.75"]),
        ("cam", "cam.lift_mm", ["section.key=value"]),
    ],
)
def test_the_command_line_names_the_cause(cli, preset, setting, words):
    status, out, err = cli("analyze", preset, "--set", setting)
    assert (status, out) == (2, "")
    assert [word for word in words if word not in err] == []


def test_a_design_built_by_hand_is_checked_too():
    design = load_design("cam")
    with pytest.raises(DesignError, match=r"cam\.width_mm"):
        analyze(replace(design, cam=replace(design.cam, width_mm=math.nan)))


@pytest.mark.parametrize(
    ("preset", "key", "value"),
    [
        ("crank", "crank.coupler_mm", 100),
        ("crank", "crank.crank_mm", 300),
        ("cam", "cam.lift_mm", 900),
        ("crank", "crank.half_span_mm", 3000),
    ],
)
def test_the_range_that_is_named_works_and_is_tight(preset, key, value):
    with pytest.raises(UnbuildableError) as caught:
        run(preset, {key: value})
    low, high = caught.value.blaming([key]).cures[key]
    for inside in np.linspace(low, high, 9):
        assert run(preset, {key: inside}).figures["stroke_mm"] > 0
    with pytest.raises(UnbuildableError):
        run(preset, {key: high * 1.02})


@st.composite
def wild_changes(draw):
    preset = draw(st.sampled_from(["cam", "crank"]))
    known = [declared for declared in parameters(preset).values() if declared.limits or declared.choices]
    changes = {}
    for declared in draw(st.lists(st.sampled_from(known), min_size=1, max_size=5)):
        ends = list(declared.choices) if declared.choices else [*declared.limits, *declared.slider]
        changes[declared.key] = draw(st.sampled_from(ends))
    return preset, changes


def assert_finite_or_refused(preset, changes):
    try:
        result = run(preset, changes)
    except DesignError as error:
        assert error.key in parameters(preset)
        return None
    assert all(np.isfinite(values).all() for values in result.channels.values())
    facts = [
        (str(check.fact), check.utilisation, check.gauge and (check.gauge.value, check.gauge.limit))
        for check in result.checks
    ]
    assert "nan" not in json.dumps([dict(result.figures), facts], allow_nan=False).lower()
    for check in result.checks:
        if check.utilisation is not None and abs(check.utilisation - 1) > 1e-6:
            assert (check.utilisation < 1) == (check.status == "pass"), check.id
    return result


@settings(max_examples=300)
@given(wild_changes())
def test_extreme_values_together_give_finite_results_or_a_named_error(case):
    assert_finite_or_refused(*case)


@settings(max_examples=12)
@given(wild_changes())
def test_extreme_values_give_finite_advice(case):
    if result := assert_finite_or_refused(*case):
        assert "nan" not in json.dumps(result.as_json(), allow_nan=False).lower()


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_limit_alone_gives_finite_results_or_a_named_error(preset):
    for key, declared in parameters(preset).items():
        for value in declared.limits or declared.choices or ():
            assert_finite_or_refused(preset, {key: value})


def test_with_two_faults_the_first_still_gets_its_range(cli):
    err = cli("analyze", "cam", "--set", "cam.lever_length_mm=100", "--set", "job.offset_mm=4000")[2]
    assert "(cam.lever_length_mm) is 100 mm, and works from 160" in err
    assert "has another" in err


@pytest.mark.filterwarnings("error")
def test_a_worn_press_with_its_die_set_again_is_refused_without_a_warning():
    with pytest.raises(UnbuildableError) as caught:
        run("crank", {"crank.half_span_mm": 3000, "condition.service_hours": 1000, "condition.die_setting_mm": 0.1})
    assert "cannot close" in str(caught.value.obstacle.reason)
