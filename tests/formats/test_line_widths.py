"""Width parts lines, and thick or white strokes are artwork. The card's cut is 600 mm and its fold 100 mm."""

import pytest
from pytest import approx

from tests.formats.vector_files import notices, pdf, read, svg
from tests.layout.drawings import lengths

CARD, FOLD, STRIPE = "M10 10h200v100h-200z", "M60 10v100", "M150 10v100"


def drawn(*paths):
    return svg("".join(f'<path d="{data}" {looks}/>' for data, looks in paths))


def wide(mm):
    return f'stroke-width="{mm}"'


@pytest.mark.parametrize(("cut", "fold", "is_parted"), [
    (wide(0.7), wide(0.2), True), (wide(0.2), wide(0.7), True), (wide(2), wide(0.5), True),
    (wide(0.25), wide(0.28), False), (wide(0.01), wide(0.09), False), (wide("1em"), wide(0.05), False),
    (wide(0.05), f'{wide(1)} vector-effect="non-scaling-stroke"', False),
    (f'{wide(0.7)} class="cut"', f'{wide(0.2)} class="cut"', False),
])  # fmt: skip
def test_widths_that_plainly_differ_part_the_lines(tmp_path, cut, fold, is_parted):
    assert lengths(read(tmp_path, drawn((CARD, cut), (FOLD, fold)))) == (
        [600, 100, 0, 0] if is_parted else [700, 0, 0, 0]
    )


def test_it_is_the_width_on_the_page_that_counts(tmp_path):
    halves = ("M10 110v-100h200", wide(0.5)), ("M105 5v50h-100", f'{wide(0.25)} transform="scale(2)"')
    reading = read(tmp_path, drawn(*halves, (FOLD, wide(0.2))))
    assert [group.name for group in reading.layout.groups] == ["#000000 / 0.50 mm", "#000000 / 0.20 mm"]


@pytest.mark.parametrize("thin", ["0.2 w", "/Thin gs"])
def test_widths_in_pdf(tmp_path, thin):
    content = pdf(f"0.7 w 10 10 200 100 re S {thin} 60 10 m 60 110 l S", resources="/ExtGState<</Thin<</LW 0.2>>>>")
    assert lengths(read(tmp_path, content)) == approx([600, 100, 0, 0])


@pytest.mark.parametrize(("stripe", "crease_mm"), [
    (f'{wide(2)} stroke="blue"', 100), (wide(2), 100), (f'{wide(0.25)} stroke="white"', 100),
    (f'{wide(1)} stroke="blue"', 200), (f'{wide(2)} stroke-dasharray="4 2"', 200), (f'{wide(2)} class="crease"', 200),
])  # fmt: skip
def test_a_thick_or_white_stroke_is_artwork_unless_it_says_otherwise(tmp_path, stripe, crease_mm):
    reading = read(tmp_path, drawn((CARD, wide(0.25)), (FOLD, f'{wide(0.25)} stroke="blue"'), (STRIPE, stripe)))
    assert (lengths(reading), "printed artwork" in notices(reading)) == ([600, crease_mm, 0, 0], crease_mm == 100)


def test_a_die_drawn_all_in_white_or_all_thick_is_a_die(tmp_path):
    white = drawn((CARD, f'{wide(1)} stroke="white"'), (FOLD, f'{wide(0.3)} stroke="white"'))
    thick = drawn((CARD, wide(2)), (FOLD, f'{wide(2)} stroke="blue"'))
    assert [lengths(read(tmp_path, each)) for each in (white, thick)] == [[600, 100, 0, 0]] * 2


def test_a_page_of_white_lines_is_not_the_die(tmp_path):
    assert read(tmp_path, pdf("1 G 10 10 400 300 re S", "10 10 200 100 re S")).layout.page == 2
