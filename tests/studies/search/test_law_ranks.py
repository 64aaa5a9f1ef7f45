"""Ranks in the comparison of laws: ties, and the twisting shaft."""

from itertools import combinations

import pytest

from mechanics import load_design
from mechanics.studies.search.law_ranking import MEASURES, rank_laws
from tests.cli.printed import numbers, table_rows


@pytest.fixture(scope="module")
def ranking():
    return rank_laws(load_design("cam"))


def test_figures_that_read_the_same_share_a_rank(ranking):
    ranked = [law for law in ranking.results if not ranking.fails_vibration(law)]
    twins = [
        (measure, one, other)
        for measure in MEASURES
        for one, other in combinations(ranked, 2)
        if ranking.results[one].figure_text(measure) == ranking.results[other].figure_text(measure)
    ]
    assert any(measure == "life_h" for measure, *_ in twins)
    assert all(ranking.rank(one, measure) == ranking.rank(other, measure) for measure, one, other in twins)


@pytest.mark.parametrize(
    ("measure", "heading", "best"),
    [("elastic_largest_torque_nm", "Elastic torque", min), ("elastic_least_contact_n", "Least contact", max)],
)
def test_the_elastic_figures_are_shown_and_ranked(ranking, measure, heading, best):
    table = ranking.table(measure)
    first = next(iter(table_rows(table).values()))[[str(cell) for cell in table.header].index(heading) - 1]
    values = [result.figures[measure] for result in ranking.results.values() if result.figures[measure] is not None]
    assert numbers(first) == pytest.approx([best(values), 1], rel=1e-3)


def test_a_law_that_fails_on_vibration_has_no_rank_and_comes_last():
    ranking = rank_laws(load_design("cam", {"machine.sheets_per_hour": 15000, "drive.stiffness_knm_per_rad": 400}))
    failing = [law for law, result in ranking.results.items() if result.check("vibration").status == "fail"]
    assert 1 < len(failing) < len(ranking.results)
    for measure in MEASURES:
        assert {ranking.rank(law, measure) for law in failing} == {None}
        assert set(ranking.order(measure)[-len(failing) :]) == set(failing)
        assert ranking.rank(ranking.order(measure)[0], measure) == 1
