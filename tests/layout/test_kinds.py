"""Which lines are taken for rule. Every length is known by construction."""

import cmath
import math
import random

import pytest

from mechanics import InputError
from mechanics.layout.kinds import Style
from mechanics.layout.reading import Reading
from tests.layout.drawings import arc, broken, lengths, named, notices, path, reading_of, rectangle, together

CARD, FOLD = rectangle(0, 300 + 200j), path(100j, 300 + 100j)  # 1000 and 300
SHEET, BLEED = rectangle(-50 - 50j, 650 + 450j), rectangle(-3 - 3j, 303 + 203j)
# A tray with walls 20 high: a cut of 1160 round a base of 1000.
TRAY = path(0, -20j, 300 - 20j, 300, 320, 320 + 200j, 300 + 200j, 300 + 220j, 220j, 200j, -20 + 200j, -20, 0)
WINDOW = rectangle(100 + 20j, 150 + 70j)  # 200
DASHED = named("0", dashed=True)

GUESSED = {
    "words overrule": ([("Cut", CARD), ("Bleed outline", BLEED), ("Cut sheet", SHEET)], [1000, 0, 0, 0]),
    "red inside black": ([(named("A"), CARD), (named("B", 1), FOLD)], [1000, 300, 0, 0]),
    "one name, two colours": ([(named("Stanze", "#ff0000"), FOLD), (named("Stanze", "#00ff00"), CARD)], [1000, 300, 0, 0]),
    "the cut's name in two colours": ([(named("Cut", 1), CARD), (named("Cut", 3), FOLD)], [1300, 0, 0, 0]),
    "folds stop short": ([("A", CARD), ("B", path(1 + 100j, 299 + 100j))], [1000, 298, 0, 0]),
    "sheet and bleed": ([("A", SHEET), ("B", BLEED), ("C", CARD), ("D", FOLD)], [1000, 300, 0, 0]),
    "a narrow bleed": ([("A", rectangle(-0.8 - 0.8j, 300.8 + 200.8j)), ("B", CARD), ("C", FOLD)], [1000, 300, 0, 0]),
    "a sheet round loose dashes": ([("A", together(SHEET, CARD, broken(100j, 300 + 100j, 4, 4)))], [1000, 300, 0, 0]),
    "bleed round a plain card": ([("A", BLEED), ("B", CARD)], [1000, 0, 0, 0]),
    "sheet round a named cut": ([("Outline", SHEET), ("Cut", CARD)], [1000, 0, 0, 0]),
    "sheet called outline": ([("Outline", SHEET), ("0", CARD), ("Crease", FOLD)], [1000, 300, 0, 0]),
    "sheet in the cut's style": ([("Cut", together(SHEET, CARD)), ("Crease", FOLD)], [1000, 300, 0, 0]),
    "dashed bleed": ([("Cut", CARD), (DASHED, BLEED)], [1000, 0, 0, 0]),
    "dashes beside the die": ([("Cut", CARD), (DASHED, path(-30j, 300 - 30j))], [1000, 0, 0, 300]),
    "a tray is no frame": ([("A", TRAY), (named("B", 1), CARD), ("C", WINDOW)], [1160, 1000, 0, 200]),
    "a tray with a line across its base": ([("A", TRAY), ("B", CARD), ("C", FOLD)], [1160, 1000, 0, 300]),
    "a window is no die": ([("A", CARD), ("B", WINDOW)], [1000, 0, 0, 200]),
    "only the window is named": ([("0", CARD), ("Cut", WINDOW), ("Fold", FOLD)], [1200, 300, 0, 0]),
    "round": ([("A", arc(0, 500 / math.pi)), ("B", path(-500 / math.pi, 0))], [1000, round(500 / math.pi, 6), 0, 0]),
    "dashed on the cut's layer": ([("Cut", CARD), (named("Cut", dashed=True), FOLD)], [1000, 300, 0, 0]),
    "the only cut is dashed": ([(named("Cut", dashed=True), CARD), ("Fold", FOLD)], [1000, 300, 0, 0]),
    "a linetype disagrees": ([("Cut", CARD), (Style("x", ("Cut", "Perf")), FOLD)], [1000, 0, 300, 0]),
    "all in one style": ([("Dieline", together(CARD, FOLD))], [1300, 0, 0, 0]),
    "a misleading name": ([(named("Print", 4), CARD), (named("Print", 5), FOLD), ("Sheet", SHEET)], [1000, 300, 0, 0]),
    "a misleading name and a mark": ([("DIMS", CARD), (named("DIMS", 5), FOLD), ("0", arc(-30, 4))], [1000, 300, 0, round(8 * math.pi, 6)]),
    "a misleading name and a frame": ([("DIMS", CARD), (named("DIMS", 5), FOLD), ("0", SHEET)], [1000, 300, 0, 0]),
    "a small die on a large sheet": ([("A", WINDOW), ("Sheet", SHEET)], [200, 0, 0, 0]),
    "a note ends on the cut": ([("Print", CARD), ("Dimensions", FOLD)], [1000, 0, 0, 0]),
    "both words": ([(named("Cut and fold", 4), CARD), (named("Cut and fold", 5), FOLD)], [1000, 300, 0, 0]),
    "colours alone": ([(named("A", 1), path(0, 500)), (named("A", 2), FOLD)], [500, 300, 0, 0]),
}  # fmt: skip


@pytest.mark.parametrize("case", GUESSED)
def test_a_guess_is_right_and_reported_until_it_is_confirmed(case):
    groups, expected = GUESSED[case]
    for order, turn in ((groups, 1), (groups[::-1], 1j)):
        reading = reading_of(*order, turn=turn)
        assert (lengths(reading), "Guessed" in notices(reading)) == (expected, True)
        assert "Guessed" not in notices(Reading(reading.layout, chosen_kinds=dict(enumerate(reading.kinds))))


@pytest.mark.parametrize("turn_deg", [7, 45, 200])
def test_a_turned_die_is_told_from_its_sheet(turn_deg):
    reading = reading_of(("A", SHEET), ("B", TRAY), ("C", CARD), turn=cmath.rect(1, math.radians(turn_deg)))
    assert lengths(reading) == [1160, 1000, 0, 0]


@pytest.mark.parametrize(
    ("cut", "fold"),
    [
        ("CUT", "CREASE"),
        ("Outline", named("Fold", dashed=True)),
        (Style("a", ("CutContour", "Artwork")), Style("b", ("Dieline", "Rill"))),
        (Style("a", ("Bleed",), dashed=True, stated_kind="cut"), Style("b", ("Cut",), stated_kind="crease")),
    ],
)
def test_plain_names_and_stated_kinds_are_no_guess(cut, fold):
    reading = reading_of((cut, CARD), (fold, FOLD))
    assert (lengths(reading), reading.notices) == ([1000, 300, 0, 0], [])


def test_hidden_lines_are_not_rule_until_the_user_says_so():
    reading = reading_of(("Cut", CARD), (named("Cut", hidden=True), FOLD))
    assert lengths(reading) == [1000, 0, 0, 0]
    assert notices(reading) == "Lines that are hidden in the file are not counted: Cut / 7 (hidden)."
    shown = Reading(reading.layout, chosen_kinds={1: "crease"})
    assert (lengths(shown), shown.notices) == ([1000, 300, 0, 0], [])


def test_a_bleed_does_not_stand_in_for_a_hidden_cut():
    assert lengths(reading_of((named("Cut", hidden=True), CARD), ("Bleed", BLEED))) == [0, 0, 0, 0]


def test_every_guess_is_counted_in_a_long_list():
    notes = [(f"Note {index}", path(-10j * index, 50 - 10j * index)) for index in range(1, 21)]
    assert "Note 8 / 7 → Not rule; and 12 more." in notices(reading_of(("Cut", CARD), *notes))


@pytest.mark.parametrize(("dash", "gap"), [(12, 6), (4, 4), (10, 2.08), (1.5, 1), (30, 15)])
@pytest.mark.parametrize(("units", "scale"), [("mm", 1), ("in", cmath.rect(1 / 25.4, 0.5))])
def test_loose_dashes_are_one_fold_of_its_whole_length(dash, gap, units, scale):
    dashes = broken(100j, 300 + 100j, dash, gap)
    reading = reading_of(("Cut", together(dashes.where(slice(None, None, -1)), CARD)), units=units, turn=scale)
    assert lengths(reading) == pytest.approx([1000, dashes.end[-1].real, 0, 0])
    assert ("loose dashes" in notices(reading), "bridges" in notices(reading)) == (True, False)
    assert reading.layout.line_numbers.max() + 1 == 5


def test_dashes_that_cross_or_bend_or_are_few():
    bend = together(*(arc(150, 60, start, 6) for start in range(30, 121, 10)))  # from 30° to 126°
    few = broken(20 + 20j, 50 + 20j, 12, 6)
    dashes = together(broken(100j, 300 + 100j, 12, 6), broken(250 + 4j, 250 + 196j, 12, 6), bend, few)
    expected = [1000, 300 + 192 + 60 * math.radians(96) + 30, 0, 0]
    assert lengths(reading_of(("0", together(CARD, dashes)))) == pytest.approx(expected, abs=0.01)


def test_slits_at_uneven_distances_are_no_dashes():
    slits = together(*(path(x + 100j, x + 10 + 100j) for x in (50, 63, 87, 101, 126)))
    assert lengths(reading_of(("Cut", together(CARD, slits)))) == [1050, 0, 0, 0]


def test_a_perforation_drawn_as_dashes_stays_one():
    assert lengths(reading_of(("Cut", CARD), ("Perf", broken(100j, 300 + 100j, 12, 6)))) == [1000, 0, 300, 0]


def bridged(dash, gap):
    """The card, with gaps along its two long sides."""
    return together(
        broken(0, 300, dash, gap), path(300, 300 + 200j), broken(300 + 200j, 200j, dash, gap), path(200j, 0)
    )


@pytest.mark.parametrize(("dash", "gap", "gaps"), [(55, 6, 8), (12, 6, 32), (99.8, 0.4, 4)])
def test_bridges_are_reported_and_counted_on_request(dash, gap, gaps):
    groups = ("0", bridged(dash, gap)), ("Fold", FOLD)
    drawn, counted = reading_of(*groups), reading_of(*groups, count_bridges=True)
    short_of_the_corner = 1 if dash == 55 else 0  # five steps of 61 end at 299
    whole = 1000 - 2 * short_of_the_corner
    assert lengths(drawn) == pytest.approx([whole - gaps * gap, 300, 0, 0])
    assert f"The gaps ({gaps}) take {gaps * gap:g} mm, or {100 * gaps * gap / whole:.1f} %" in notices(drawn)
    assert (lengths(counted), counted.centre_mm("cut")) == (
        pytest.approx([whole, 300, 0, 0]),
        pytest.approx(150 + 100j),
    )
    assert ("too low" in notices(drawn), "too low" in notices(counted)) == (True, False)


@pytest.mark.parametrize(("radius", "gap_deg"), [(100, 3), (12, 24)])
def test_bridges_in_a_round_window(radius, gap_deg):
    ring = together(*(arc(150 + 100j, radius, start, 90 - gap_deg) for start in range(10, 360, 90)))
    reading = reading_of(("Cut", together(rectangle(-9 - 9j, 309 + 209j), ring)), count_bridges=True)
    assert lengths(reading) == pytest.approx([1072 + 2 * math.pi * radius, 0, 0, 0], abs=0.01)


def test_a_sheet_of_many_blanks_is_read_as_one_blank_is():
    blank = together(bridged(99, 1.5), broken(100j, 300 + 100j, 12, 6))
    sheet = together(*(blank.mapped(1, 1j, 320 * column + 220j * row) for column in range(8) for row in range(8)))
    reading = reading_of(("0", sheet))
    assert [*lengths(reading), reading.bridge_gaps_mm("cut")] == pytest.approx([64 * 994, 64 * 300, 0, 0, 64 * 6])


SLOTS = together(*(rectangle(x + 80j, x + 6 + 120j) for x in (50, 106, 162, 218)))
QUIET = {
    "creases between slots": [("Cut", together(CARD, SLOTS)), ("Fold", broken(100j, 274 + 100j, 50, 6))],
    "cut and crease by turns": [
        ("Cut", together(CARD, broken(100j, 300 + 100j, 10, 10))),
        ("Fold", broken(10 + 100j, 300 + 100j, 10, 10)),
    ],
    "blanks side by side": [("Cut", together(*(rectangle(x, x + 100 + 200j) for x in (0, 105, 210, 315))))],
    "lines out of line": [("Cut", together(CARD, *(path(x + 1j * y, x + 40 + 1j * y) for x, y in ((9, 9), (54, 11), (99, 9)))))],
    "one gap": [("Cut", together(CARD, broken(10 + 9j, 115 + 9j, 50, 5)))],
}  # fmt: skip


@pytest.mark.parametrize("case", QUIET)
def test_gaps_that_are_meant_are_neither_bridges_nor_dashes(case):
    assert reading_of(*QUIET[case]).notices == []


def test_single_lines_and_arcs_are_picked_whole():
    corner = together(path(0, 100, 200), arc(200 + 50j, 50, -90, 90), path(250 + 50j, 250 + 150j))
    reading = reading_of(("Cut", corner), ("Notes", path(0, 100)))
    picked = {place: reading.line_at(place) for place in (50, 150 + 1j, 200 + 50j + cmath.rect(50, -1), 150 + 3j)}
    assert [reading.lines_mm(lines) for lines in picked.values()] == pytest.approx([100, 100, 25 * math.pi, 0])
    assert lengths(reading.with_lines(picked[50], "crease"))[:2] == pytest.approx([200 + 25 * math.pi, 100])
    assert reading.lines_mm(reading.lines_in(260 + 60j, 90 - 5j)) == pytest.approx(100 + 25 * math.pi)
    assert reading.with_lines(reading.line_at(250 + 100j), "ignore").rule_mm.bounds == pytest.approx((0, 250 + 50j))


@pytest.mark.parametrize(
    ("chosen", "words"), [({4: "cut"}, "from 0 to 3"), ({-1: "cut"}, "from 0"), ({0: "x"}, "one of")]
)
def test_a_wrong_choice_of_lines_is_refused(chosen, words):
    with pytest.raises(InputError, match=words):
        reading_of(("Cut", CARD), chosen_lines=chosen).length_mm("cut")


@pytest.mark.filterwarnings("error")
def test_any_medley_keeps_its_lines_and_reports_each_rule_that_has_no_plain_name():
    shapes = [CARD, FOLD, SHEET, BLEED, TRAY, WINDOW, SLOTS, arc(9, 0.01), path(5, 5), bridged(55, 6)]
    shapes += [broken(100j, 300 + 100j, 12, 6), broken(0, 90j, 1, 1)]
    chance = random.Random(1)
    for _ in range(150):
        groups = []
        for index in range(chance.randint(1, 4)):
            name = chance.choice(["0", "10", "Cut", "Fold", "Dieline", "Bleed", "Score"])
            style = Style(f"<{index}>", (name,), chance.randint(1, 3), chance.random() < 0.2, chance.random() < 0.1)
            groups.append((style, together(*chance.sample(shapes, chance.randint(1, 2)))))
        reading = reading_of(*groups, units=chance.choice(["mm", "in", "um", ""]))
        added = reading.layout.pieces.length.sum() - sum(pieces.length.sum() for _, pieces in groups)
        assert added > -1e-6
        assert added < 1e-6 or any(group.loose_dashes for group in reading.layout.groups)
        for (style, _), kind, length in zip(groups, reading.kinds, reading.group_lengths_mm, strict=False):
            if length and kind in ("cut", "crease") and style.names[0] not in ("Cut", "Fold", "Dieline"):
                assert f"{style.label} → " in notices(reading)


@pytest.mark.parametrize("turn", [1, cmath.rect(1, 0.5)])
@pytest.mark.parametrize(
    ("cut", "is_doubted"),
    [
        (together(CARD, FOLD), True),
        (together(CARD, path(1 + 100j, 299 + 100j)), True),
        (together(TRAY, CARD), True),
        (together(CARD, WINDOW), False),
        (together(CARD, WINDOW, WINDOW, arc(200 + 100j, 20)), False),
        (together(CARD, path(100, 100 + 50j), path(200, 200 + 50j)), False),
        (TRAY, False),
    ],
    ids=["fold", "short fold", "tray with base", "window", "doubled window and hole", "slits", "tray"],
)
def test_lines_across_a_die_that_has_no_fold_are_pointed_out(cut, is_doubted, turn):
    reading = reading_of(("Cut", cut), turn=turn)
    assert reading.length_mm("cut") == pytest.approx(cut.length.sum())
    assert ("run across the blank" in notices(reading)) == is_doubted


def test_lines_across_are_not_doubted_if_the_kind_is_settled():
    both = together(CARD, FOLD)
    assert reading_of(("Cut", both), chosen_kinds={1: "cut"}).notices == []
    assert reading_of((named("A", stated_kind="cut"), both)).notices == []
    assert reading_of(("Cut", both), ("Fold", path(150, 150 + 200j))).notices == []


def test_red_is_no_sign_of_a_cut_beside_an_outline_of_another_colour():
    groups = ("Outline", path(0, 500)), ("Crease", FOLD), (named("0", 1), path(50j, 70 + 50j))
    assert lengths(reading_of(*groups)) == [500, 300, 0, 70]


@pytest.mark.filterwarnings("error")
def test_a_line_that_is_all_but_level_overflows_nothing():
    card = path(0, 300 + 1e-310j, 300 + 200j, 200j, 0)
    assert lengths(reading_of(("A", card), ("B", FOLD))) == [1000, 300, 0, 0]


@pytest.mark.parametrize("name", ["A", "Cut", "Dieline"])
def test_folds_in_the_style_of_the_cut_stay_cut_until_one_choice_settles_them(name):
    reading = reading_of((name, together(TRAY, CARD)))
    assert (lengths(reading), reading.awaits_confirming) == ([2160, 0, 0, 0], True)
    assert lengths(Reading(reading.layout, chosen_kinds={1: "crease"})) == [1160, 1000, 0, 0]
