import pytest

from mechanics.base.text import Text, joined, quantity, sentences, set_translator, tr, unit_symbol
from mechanics.base.units import show_inches


@pytest.mark.parametrize(
    ("value", "unit", "digits", "written"),
    [(30, "deg", 4, "30°"), (0.5, "", 4, "0.5"), (15, "percent", 4, "15 %"), (-1234.5678, "mm", 6, "-1234.57 mm")],
)
def test_a_quantity_has_a_space_before_any_unit_but_degrees(value, unit, digits, written):
    assert quantity(value, unit, digits) == written


def test_each_value_is_written_as_its_kind_needs():
    message = Text("{count} of {name}: {share}, {gap:mm}", count=123456, name="pins", share=2 / 3, gap=2)
    assert str(message) == "123456 of pins: 0.6667, 2 mm"


def test_units_and_language_are_chosen_when_a_message_is_shown():
    message = Text("{part} is {gap:mm} short", part=Text("The lever"), gap=50.8)
    at_once = tr("{gap:mm}", gap=50.8)
    show_inches(True)
    assert (str(message), at_once) == ("The lever is 2 in short", "50.8 mm")
    german = {"{part} is {gap:mm} short": "{gap:mm} fehlen: {part}", "The lever": "Hebel", "in": "Zoll"}
    set_translator(lambda words: german.get(words, words))
    assert (str(message), tr("The lever")) == ("2 Zoll fehlen: Hebel", "Hebel")


def test_a_users_words_are_neither_translated_nor_filled_in():
    set_translator(lambda words: {"Cam": "Nocken", "": "the catalogue's header"}.get(words, words))
    assert tr("{name}, {other}", name="Cam", other="{name}") == "Cam, {name}"
    assert (tr("{left} as it is"), unit_symbol("")) == ("{left} as it is", "")


def test_parts_are_joined_in_order_without_the_missing_ones():
    assert str(sentences("One.", None, Text("{gap:mm}.", gap=2), "{three}")) == "One. 2 mm. {three}"
    assert (str(joined("; ", None, "a", "b")), str(joined("; ", None))) == ("a; b", "")


def test_a_message_shows_its_words_in_a_debugger():
    assert repr(Text("{gap:mm}", gap=2)) == "Text('2 mm')"
