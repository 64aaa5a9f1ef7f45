"""A layout past a limit is refused on the way. Each file ends in damage, which a reader that went on would report."""

import pytest

from mechanics.formats.layouts import cf2 as cf2_reader
from mechanics.formats.layouts import ddes2 as ddes2_reader
from mechanics.formats.layouts import pdf_page, strokes
from mechanics.layout import geometry
from tests.formats.layout_files import cf2
from tests.formats.vector_files import ddes2, pdf, refusal, svg

BAD_PATH = '<path d="M0 0 L oops"/>'
FILES = {
    "cf2 arcs": (cf2("A,2,1,0,5,0,5,0,0,0,1,0,0\n" * 5000 + "oops\n"), "100 lines and arcs"),
    "cf2 types": (cf2("".join(f"L,2,{at},0,0,0,5,0\n" for at in range(5000)) + "oops\n"), "10 kinds"),
    "ddes2 arcs": (ddes2("ARC 5 0 5 0 0 0 -5 100 0.71 0 0\n" * 5000 + "oops\n"), "100 lines and arcs"),
    "ddes2 types": (ddes2("".join(f"LINE 0 0 5 0 {at} 1 0 0\n" for at in range(5000)) + "oops\n"), "10 kinds"),
    "svg arcs": (svg('<circle r="5"/>' * 5 + BAD_PATH), "100 lines and arcs"),
    "svg colours": (svg("".join(f'<line x2="5" stroke="#{at:06}"/>' for at in range(11)) + BAD_PATH), "10 kinds"),
    "pdf colours": (pdf("".join(f"{at / 11:.2f} G 0 0 m 5 5 l S " for at in range(11)) + "oops"), "10 kinds"),
    "pdf nesting": (pdf("oops " + "q " * 1001), "1000 deep"),
}


@pytest.mark.parametrize("case", FILES)
def test_the_rest_of_the_file_is_not_read(tmp_path, monkeypatch, case):
    monkeypatch.setattr(geometry, "MOST_PIECES", 100)
    monkeypatch.setattr(pdf_page, "_MANY_WORDS", 100)
    for reader in (cf2_reader, ddes2_reader, strokes):
        monkeypatch.setattr(reader, "MOST_PENS", 10)
    content, words = FILES[case]
    assert f"more than {words}" in refusal(tmp_path, content)
