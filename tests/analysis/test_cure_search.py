"""The search for a cure can be stopped, and holds little memory."""

import tracemalloc

import pytest

from mechanics.base.progress import CancelledError, cancelled_when
from tests.support import run

TOO_FAST = {"machine.sheets_per_hour": 14_000}


def test_a_search_stops_at_once_and_can_be_made_again():
    check, asked = run("cam", TOO_FAST).check("lever_pull"), []

    def is_cancelled():
        asked.append(True)
        return len(asked) == 3

    with pytest.raises(CancelledError), cancelled_when(is_cancelled):
        _ = check.cure
    assert len(asked) == 3
    with pytest.raises(CancelledError), cancelled_when(lambda: True):
        _ = check.cure  # the stopped search has not left "no cure" behind


def test_a_search_holds_no_more_than_a_few_analyses():
    """One analysis has about 1 MB of arrays."""
    check, analyses = run("cam", TOO_FAST).check("lever_pull"), []
    tracemalloc.start()
    try:
        with pytest.raises(CancelledError), cancelled_when(lambda: analyses.append(True) or len(analyses) > 40):
            _ = check.cure
        assert tracemalloc.get_traced_memory()[1] < 15 * 2**20
    finally:
        tracemalloc.stop()
