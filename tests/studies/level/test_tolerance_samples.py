"""The tolerance study's samples."""

import json
import math

import pytest

from mechanics import load_design
from mechanics.studies.level.tolerance import tolerance_study


def only(preset, **tolerances):
    design = load_design(preset)
    none = {key: 0 for key in design.values() if key.startswith("tolerances.")}
    return design.with_values(none | {f"tolerances.{name}": value for name, value in tolerances.items()})


def test_tolerances_of_a_linear_stack():
    study = tolerance_study(only("cam", lever_mm=0.08, pivot_y_mm=0.06), 8000)
    sigma = math.sqrt(2) * 0.1 / 3 * 0.9866  # the last factor is for cutting the normal off at three deviations
    assert (study.worst_case_mm, study.rss_mm) == pytest.approx((0.28, math.sqrt(2) * 0.1))
    assert study.deviation_mm == pytest.approx(sigma, rel=0.03)
    assert study.within_limit / 8000 == pytest.approx(math.erf(0.05 / sigma / math.sqrt(2)), abs=0.02)
    assert [(each.key, round(each.variance_share, 6)) for each in study.contributors] == [
        ("tolerances.lever_mm", 0.64),
        ("tolerances.pivot_y_mm", 0.36),
    ]


def test_presses_that_cannot_assemble_are_counted():
    design = only("crank", link_mm=3).with_values({"crank.link_mm": 106.83, "limits.skew_at_cut_mm": 100})
    study = tolerance_study(design, 2000)
    assert study.not_assembled / 2000 == pytest.approx(
        1 - 0.8413**2, abs=0.03
    )  # either link is a deviation short of 105.83
    assert study.counts.sum() + study.not_assembled == study.within_limit + study.not_assembled == 2000
    assert "cannot be assembled" in str(study.notices[0])


def test_a_seed_repeats(cli):
    first, again, other = (
        json.loads(cli("tolerance", "crank", "--samples", 600, "--seed", seed, "--json")[1]) for seed in (1, 1, 2)
    )
    assert first == again != other | {"seed": 1}


@pytest.mark.parametrize("words", [("--samples", 0), ("--samples", 10**12), ("--seed", -1)])
def test_absurd_studies_are_refused(cli, words):
    assert cli("tolerance", "cam", *words)[0] == 2
