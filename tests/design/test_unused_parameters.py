"""What a design says it does not use has no effect on it, so hiding it hides nothing."""

import pytest

from mechanics import analyze, load_design
from mechanics.design import parameters


def outcome(design):
    result = analyze(design)
    return dict(result.figures), [(check.id, check.status, check.utilisation) for check in result.checks]


@pytest.mark.parametrize(
    "choices",
    [
        {"friction.guide": 0.02},
        {"friction.guide": 0.021, "wear.model": "archard"},
        {"cam.profile": "ellipse", "wear.model": "paper-2024"},
    ],
)
def test_an_unused_number_changes_no_figure_and_no_check(choices):
    design = load_design("cam", choices)
    unused = {
        key: (declared.slider[0] + declared.slider[1]) * 0.3
        for key, declared in parameters("cam").items()
        if declared.limits and declared.when and not design.uses(key)
    }
    assert len(unused) > 5
    assert outcome(design.with_values(unused)) == outcome(design)
