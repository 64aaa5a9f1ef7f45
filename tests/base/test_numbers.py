"""Numbers as people type them."""

import pytest

from mechanics import InputError
from mechanics.base.numbers import parse_number


@pytest.mark.parametrize(
    ("typed", "value"), [("0,5", 0.5), ("0.5", 0.5), (" −3,14 ", -3.14), ("0,125", 0.125), ("1e-8", 1e-8), (",5", 0.5)]
)
def test_numbers_as_people_type_them(typed, value):
    assert parse_number(typed) == value


@pytest.mark.parametrize("typed", ["", "1,2,3", "1.2.3", "3 14", "inf", "1_000", "0x10"])
def test_leftovers_are_refused(typed):
    with pytest.raises(InputError):
        parse_number(typed)
