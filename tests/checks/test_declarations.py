"""A check is one declaration, and a value that is not a number never passes it."""

import math
from unittest import mock

import numpy as np
import pytest

from mechanics import analyze, load_design
from mechanics.base.text import Text
from mechanics.checks.criterion import Finding, Question
from mechanics.checks.cures_to_try import THICKER_SHAFT
from mechanics.checks.declaration import DECLARED, Precondition, at_most, check
from mechanics.checks.parts import SHAFT
from mechanics.design import parameters
from mechanics.presses import press_for, record_of
from mechanics.studies.batch import evaluate


@pytest.fixture
def slender_shaft():
    before = list(DECLARED)

    @check(
        "slender_shaft",
        Text("Slender shaft"),
        Question.FORCE,
        model="The span over the shaft's diameter",
        limit="8",
        marks=SHAFT,
        cures=(THICKER_SHAFT,),
        only_if=Precondition(lambda press: press.design.job.force_kn > 0, Text("whip"), Text("It runs idle.")),
    )
    def declared(press):
        ratio = press.drive.span_mm / press.design.machine.shaft_diameter_mm
        return at_most(ratio, 8, "", lambda: Finding(Text("It is slender."), lambda: Text("Thicken it.")))

    yield declared
    DECLARED[:] = before


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_one_declaration_reaches_the_verdict_the_cures_the_marks_and_the_studies(slender_shaft, preset):
    design = load_design(preset)  # a span of 900 mm, and a shaft of 100
    result = analyze(design)
    found = result.check("slender_shaft")
    assert (result.status, found.utilisation, found.question) == ("fail", 9 / 8, Question.FORCE)
    assert dict(found.cure.changes) == {"machine.shaft_diameter_mm": 120}
    assert result.record.part_of("slender_shaft", result.press) == ("shaft",)
    batch = evaluate(design, {"machine.shaft_diameter_mm": np.array([110, 115])}, checked=True)
    assert batch.failing.tolist() == [True, False]
    idle = analyze(design.with_values({"job.force_kn": 0})).as_json()
    assert idle["not_assessed_reasons"]["slender_shaft"] == "It runs idle."


def test_an_id_cannot_be_declared_twice():
    with pytest.raises(ValueError, match="tilt is declared twice"):
        check("tilt", Text("Tilt"), Question.LEVEL, model="", limit="")(mock.Mock())


@pytest.mark.parametrize("name", ["example-job", "crank"])
def test_a_value_or_a_limit_that_is_nan_never_passes_alone_or_in_a_batch(name):
    design = load_design(name, {"machine.rated_force_kn": 900, "plate.front_left_mm": 0.01})
    keys = [key for key, each in parameters(design.mechanism).items() if each.limits]

    def criteria(key, value):
        return record_of(design).criteria(press_for(design.with_unchecked({key: value}), 36).assume_rigid())

    spoilt = set()
    with np.errstate(all="ignore"):
        for key in (key for key in keys if not key.startswith(("die.", "tolerances.", "errors_right."))):
            in_a_batch = criteria(key, np.array([math.nan, design.value(key)]).reshape(2, 1, 1))
            for alone, batched in zip(criteria(key, math.nan), in_a_batch, strict=True):
                judged = alone.judge()
                assert (judged.status == "pass") == (np.ravel(batched.margin)[0] >= 0), (key, judged.id)
                if judged.status == "pass" and judged.gauge:
                    assert not math.isnan(judged.gauge.value + judged.gauge.limit), (key, judged.id)
                if math.isnan(np.ravel(alone.margin)[0]):
                    spoilt.add(judged.id)
    assert {"life", "link_strength", "collision", "rated_force", "tilt"} <= spoilt
