"""The units, headings and decimal marks of measured tables."""

import openpyxl
import pytest

from mechanics import InputError
from mechanics.formats.measured.table import read_table

SPELLINGS = {
    "mm": ["mm", "MM", "мм"],
    "um": ["um", "\N{MICRO SIGN}m", "\N{GREEK SMALL LETTER MU}m", "мкм"],
    "m": ["m", "м"],
    "in": ["in", "inch", "Inches"],
    "n": ["N", "Н"],
    "kn": ["kN", "KN", "кН"],
    "lbf": ["lbf", "lb", "lbs"],
    "kgf": ["kgf", "кгс"],
    "deg": ["deg", "°", "degrees", "град"],
    "rad": ["rad", "radians", "рад"],
}
UNITS = list(SPELLINGS)


@pytest.fixture
def table(tmp_path):
    def read(text):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        return read_table(tmp_path / "a.csv")

    return read


@pytest.mark.parametrize(("unit", "word"), [(unit, word) for unit, words in SPELLINGS.items() for word in words])
def test_each_spelling_of_a_unit(table, unit, word):
    found = table(f"a ({word});b [{word}];c, {word};d_{word};e/{word};f\n" + "1;2;3;4;5;6\n" * 3)
    assert [found.unit_of(column, UNITS) for column in range(6)] == [unit] * 5 + [""]


@pytest.mark.parametrize(("heading", "unit"), [("Force in kN", "kn"), ("Weg in mm", "mm"), ("minimum", ""), ("s", "")])
def test_a_unit_is_a_whole_word_and_the_last_one_counts(table, heading, unit):
    assert table(f"time;{heading}\n" + "1;2\n" * 3).unit_of(1, UNITS) == unit


def test_only_a_unit_of_the_wanted_kind_is_named(table):
    found = table("depth;force\nmm;kN\n" + "1;2\n" * 3)
    assert found.headings == ["depth mm", "force kN"]
    assert [found.unit_of(column, ["n", "kn"]) for column in (0, 1)] == ["", "kn"]


def test_the_chosen_columns_come_in_the_chosen_order(table):
    found = table("a|b|c\n1|2|3\n4|5|6\n7|8|9\n")
    assert [column.tolist() for column in found.pairs(2, 0)] == [[3, 6, 9], [1, 4, 7]]
    with pytest.raises(InputError, match="two different columns"):
        found.pairs(1, 1)


@pytest.mark.parametrize(("mark", "values"), [(",", [1.2, 2.4, 3.6]), (".", [1200, 2400, 3600])])
def test_the_chosen_decimal_mark_settles_an_open_case(table, mark, values):
    assert [column.tolist() for column in table("1,200;1,200\n2,400;2,400\n3,600;3,600\n").pairs(0, 1, mark)] == [
        values
    ] * 2


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("\N{MINUS SIGN}2,5", -2.5),
        ("+2.5", 2.5),
        (",5", 0.5),
        ("0,125", 0.125),
        ("1234,125", 1234.125),
        ("1'234.5", 1234.5),
        ("1\N{NO-BREAK SPACE}234,5", 1234.5),
        ("1.234.567,5", 1234567.5),
        ("2,5E-3", 0.0025),
    ],
)
def test_each_way_to_write_a_number(table, cell, value):
    assert table(f"1;0\n2;{cell}\n3;0\n").pairs(0, 1)[1].tolist() == [0, value, 0]


def test_the_longest_table_is_taken_and_the_others_counted(table):
    found = table("a;b\n" + "9;9\n" * 3 + "next\ntest\nc;d\n" + "1;2\n" * 4)
    assert (found.headings, found.other_tables, found.pairs(0, 1)[1].tolist()) == (["c", "d"], 1, [2] * 4)


def test_a_workbooks_numbers_keep_every_digit(tmp_path):
    book, values = openpyxl.Workbook(), [1.234, 0.123456789012, -1e-7]
    for row in enumerate(values):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read_table(tmp_path / "a.xlsx").pairs(0, 1)[1].tolist() == values
