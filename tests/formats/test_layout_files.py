import json
import math
from contextlib import suppress

import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import InputError, load_design
from mechanics.formats.layouts.file import read_layout
from mechanics.layout.reading import Placed, Reading
from tests.formats.layout_files import BOX, cf2
from tests.support import SAMPLES


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("layouts")

    def reading(content, name="a.cf2", **choices):
        if isinstance(content, str | bytes):
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        else:
            content.saveas(folder / (name := "a.dxf"))
        return Reading(read_layout(folder / name), **choices)

    return reading


def drawing(units=4):
    document = ezdxf.new(units=units)
    return document, document.modelspace()


def notices(reading):
    return " ".join(map(str, reading.notices))


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="other people's files are not part of the project")
@pytest.mark.parametrize(
    ("name", "cut", "crease", "centre", "reported"),
    [
        ("artios_crashlock.cf2", 7196.78, 2014.79, (780.20, 475.68), "2773 mm of line is of unknown kind"),
        ("winebottle_8up.cf2", 4267.34, 0, (152.40, 228.60), ""),
        ("artios_shipper.dxf", 9373.57, 6121.40, (1223.34, 820.48), "declares no units"),
        ("generator_0201_inch.dxf", 4250.85, 2562.21, (549.66, 173.04), ""),
        ("treedim_2429.dxf", 6364.27, 2650.00, (209.87, 143.68), "179.2 mm is doubled"),
    ],
)
def test_real_layouts(cli, name, cut, crease, centre, reported):
    status, out, err = cli("die", SAMPLES / name, "--json")
    report = json.loads(out)
    assert [
        report["length_mm"]["cut"],
        report["length_mm"]["crease"],
        *report["cut_centre_in_file_mm"],
    ] == pytest.approx([cut, crease, *centre], abs=0.011)
    assert (status, reported in err, bool(err)) == (0, True, bool(reported))


@pytest.mark.parametrize(
    "text",
    [
        cf2(),
        cf2().replace("\n", ",\r\n").replace(",", " , "),
        cf2().lower(),
        cf2().replace("ORDER\nI,a note\nEND\n", "").replace("$EOF\n", ""),
        cf2().replace("L,2,", "L,0.5,"),
        cf2("T,2,1,0,0,0,0,5,5\nL,is the text\nL,2,1,0,5,5,5,5,0,0\nL,2,46,0,0,-20,200,-20,0,0\n" + BOX),
        cf2("C,Blank,0,0,0,1,1\nC,empty,0,0,0,1,1\n", f"SUB blank\n{BOX}END\nSUB,empty\nEND\n"),
        cf2().encode("utf-16"),
    ],
    ids=range(8),
)
def test_cf2_quirks(read, text):
    reading = read(text)
    assert (reading.length_mm("cut"), reading.length_mm("crease"), reading.centre_mm("cut"), reading.notices) == (
        600,
        100,
        100 + 50j,
        [],
    )


@pytest.mark.parametrize(
    ("arc", "turn", "centre"),
    [
        ("100,0,-100,0,0,0,1", 0.5, 200j / math.pi),
        ("100,0,-100,0,0,0,-1", 0.5, -200j / math.pi),
        ("100,0,100,0,0,0,1", 1, 0),
    ],
)
def test_cf2_arcs(read, arc, turn, centre):
    reading = read(cf2(f"A,2,1,0,{arc},0,0\n"))
    assert (reading.length_mm("cut"), reading.centre_mm("cut")) == pytest.approx(
        (200 * math.pi * turn, centre), abs=1e-9
    )


def test_a_call_turns_and_then_mirrors(read):
    assert read(cf2("C,b,1000,0,90,-1,1\n", f"SUB,b\n{BOX}END\n")).centre_mm("cut") == pytest.approx(1050 + 100j)


coordinates = st.integers(-500, 500)


@given(
    st.lists(st.tuples(coordinates, coordinates, coordinates, coordinates), min_size=1, max_size=8),
    st.integers(-360, 360),
    st.sampled_from([1, -1]),
)
def test_both_formats_give_the_true_length_however_a_block_is_placed(read, segments, angle, mirror):
    segments = [(0, 0, 300, 0), *segments]
    document, space = drawing()
    block = document.blocks.new("b")
    for x1, y1, x2, y2 in segments:
        block.add_line((x1, y1), (x2, y2))
    space.add_blockref("b", (7, 9), dxfattribs={"rotation": angle, "xscale": mirror, "layer": "CUT"})
    records = "".join("L,2,1,0,{},{},{},{},0,0\n".format(*segment) for segment in segments)
    readings = read(document), read(cf2(f"C,b,7,9,{angle * mirror},{mirror},1\n", f"SUB,b\n{records}END\n"))
    assert [each.length_mm("cut") for each in readings] == pytest.approx(
        [sum(math.dist(each[:2], each[2:]) for each in segments)] * 2
    )
    assert readings[0].centre_mm("cut") == pytest.approx(readings[1].centre_mm("cut"), abs=1e-6)


CUT = {"layer": "CUT"}


@pytest.mark.parametrize(
    ("add", "length", "centre"),
    [
        (
            lambda space: space.add_lwpolyline([(100, 0, 1), (-100, 0, 0)], format="xyb", dxfattribs=CUT),
            100 * math.pi,
            200j / math.pi,
        ),
        (
            lambda space: space.add_polyline2d([(100, 0, -1), (-100, 0, -1)], format="xyb", close=True, dxfattribs=CUT),
            200 * math.pi,
            0,
        ),
        (lambda space: space.add_arc((0, 0), 100, 270, 90, dxfattribs=CUT), 100 * math.pi, 200 / math.pi),
        (
            lambda space: space.add_arc((50, 0), 100, 270, 90, dxfattribs=CUT | {"extrusion": (0, 0, -1)}),
            100 * math.pi,
            -50 - 200 / math.pi,
        ),
        (lambda space: space.add_circle((5, 6), 100, dxfattribs=CUT), 200 * math.pi, 5 + 6j),
        (lambda space: space.add_ellipse((0, 0), (200, 0), 0.5, dxfattribs=CUT), 968.8448, 0),
        # The parabola y = 100 − x²/100 between x = ±100.
        (
            lambda space: space.add_open_spline([(-100, 0), (0, 200), (100, 0)], degree=2, dxfattribs=CUT),
            100 * (5**0.5 + math.asinh(2) / 2),
            59.002j,
        ),
    ],
)
def test_dxf_curves(read, add, length, centre):
    document, space = drawing()
    add(space)
    assert (read(document).length_mm("cut"), read(document).centre_mm("cut")) == pytest.approx(
        (length, centre), abs=0.02
    )


def test_binary_dxf_and_arrays_of_blocks(tmp_path):
    document, space = drawing()
    document.blocks.new("b", base_point=(10, 0)).add_line((10, 0), (110, 0), dxfattribs=CUT)
    space.add_blockref("b", (0, 0)).grid((2, 3), (50, 200))
    document.saveas(tmp_path / "a.dxf", fmt="bin")
    reading = Reading(read_layout(tmp_path / "a.dxf"))
    assert (reading.length_mm("cut"), reading.centre_mm("cut")) == pytest.approx((600, 250 + 25j))


@pytest.mark.parametrize(
    ("styles", "kinds"),
    [
        (
            [{"layer": "KNIFE"}, {"layer": "CREASES"}, {"layer": "PERF4X10"}, {"layer": "Dims"}, {"color": 1}],
            ["cut", "crease", "perforation", "ignore", "unknown"],
        ),
        ([{"layer": "BOX_DIMS", "color": 1}, {"layer": "BOX_DIMS", "color": 2}], ["cut", "crease"]),
        ([{"linetype": "Cut"}, {"linetype": "Crease"}, {"linetype": "Cut-Crease"}], ["cut", "crease", "unknown"]),
        ([{"layer": "Різ"}, {"layer": "Біг"}], ["cut", "crease"]),
    ],
)
def test_lines_are_grouped_by_layer_colour_or_linetype(read, styles, kinds):
    document, space = drawing()
    for index, style in enumerate(styles):
        space.add_line((0, index), (300, index), dxfattribs=style)
    reading = read(document)
    assert reading.kinds == kinds
    assert ("Guessed" in notices(reading)) == any("dims" in style.get("layer", "").lower() for style in styles)


@pytest.mark.parametrize(
    ("declared", "chosen", "length", "words"),
    [
        (0, "", 762, "declares no units"),
        (0, "mm", 30, ""),
        (1, "", 762, ""),
        (6, "", 30000, "absurd"),
        (6, "in", 762, "used instead"),
    ],
)
def test_units_are_never_guessed_silently(read, declared, chosen, length, words):
    document, space = drawing(declared)
    space.add_line((0, 0), (30, 0), dxfattribs=CUT)
    reading = read(document, chosen_units=chosen)
    assert (reading.length_mm("cut"), words in notices(reading), bool(reading.notices)) == (
        pytest.approx(length),
        True,
        bool(words),
    )


def test_doubled_lines_are_found_in_either_direction(read):
    text = cf2(BOX + "L,2,1,0,150,0,120,0,0,0\nL,2,1,0,0,0,90,60,0,0\nL,2,1,0,60,40,30,20,0,0\nL,2,1,0,0,1,200,1,0,0\n")
    assert read(text).doubled_mm("cut") == pytest.approx(30 + math.hypot(30, 20))
    assert read(text, count_doubled_once=True).length_mm("cut") == pytest.approx(800 + math.hypot(90, 60))


def test_the_job_of_a_placed_layout_by_hand(read):
    placed = Placed(read(cf2()), {"rows": 2, "columns": 3, "column_gap_mm": 10, "turn_deg": 90, "right_mm": 12})
    design = placed.applied_to(load_design("cam"))
    cut_n, crease_n = 6 * 600 * 70 * 1.15, 6 * 100 * 20
    assert placed.size_mm == pytest.approx(320 + 400j)
    assert (design.job.force_kn, design.job.offset_mm) == pytest.approx(((cut_n + crease_n) / 1000, 12))
    assert design.die.centre_mm.imag == pytest.approx(-50 * crease_n / (cut_n + crease_n))


def test_a_saved_job_needs_no_layout_file(cli, tmp_path):
    (tmp_path / "a.cf2").write_text(cf2())
    assert (
        cli("die", tmp_path / "a.cf2", "--design", "crank", "--assign", "2=perforation", "-o", tmp_path / "d.toml")[0]
        == 0
    )
    (tmp_path / "a.cf2").unlink()
    blunt = load_design(tmp_path / "d.toml", {"die.blunt_factor": 2, "die.rubber_percent": 0})
    assert (blunt.job.force_kn, blunt.job.offset_mm) == pytest.approx((650 * 140 / 1000, -50 * 50 / 650), abs=1e-3)


def test_lengths_can_be_typed():
    assert load_design("cam", {"die.cut_mm": 10000, "die.crease_mm": 5000}).job.force_kn == pytest.approx(805 + 100)


def chain(depth, calls=1):
    return cf2(
        "C,s0,0,0,0,1,1\n",
        "".join(f"SUB,s{level}\n" + f"C,s{level + 1},0,0,0,1,1\n" * calls + "END\n" for level in range(depth))
        + f"SUB,s{depth}\n{BOX}END\n",
    )


SMALL_DXF = "0\nSECTION\n2\nENTITIES\n0\nLINE\n8\nCUT\n10\n0\n20\n0\n11\n300\n21\n0\n0\nLWPOLYLINE\n100\nAcDbEntity\n8\nCUT\n100\nAcDbPolyline\n90\n2\n10\n0\n20\n5\n42\n0.5\n10\n9\n20\n5\n0\nENDSEC\n0\nEOF\n"


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.cf2", cf2().replace("200,0,200,100", "200,O,200,100"), "line 12: “O” is not a number"),
        ("a.cf2", cf2().replace("200,0,200,100,2,5", "200,0"), "line 12: The record has 5 numbers"),
        ("a.cf2", cf2().replace("200,0,200,100", "200,0,200,5,100"), "line 12: The record has 10 numbers"),
        ("a.cf2", cf2()[:-10], "cut short"),
        ("a.cf2", cf2("C,gone,0,0,0,1,1\n"), "line 11: “GONE” is called but never defined"),
        (
            "a.cf2",
            cf2("C,a,0,0,0,1,1\n", "SUB,a\nC,b,0,0,0,1,1\nEND\nSUB,b\nC,a,0,0,0,1,1\nEND\n"),
            "line 17: “A” calls itself",
        ),
        ("a.cf2", chain(3000), "nested more than 16"),
        ("a.cf2", chain(12, calls=10), "more than 3000000"),
        ("a.cf2", cf2(""), "no lines"),
        ("a.dxf", SMALL_DXF.replace("300", "3OO"), "line 14: “3OO” is not a number"),
        ("a.dxf", SMALL_DXF.replace("300", "nan"), "line 14"),
        ("a.dxf", SMALL_DXF.replace("11\n300\n", ""), "line 6: This LINE lacks"),
        ("a.dxf", SMALL_DXF.replace("8\nCUT\n10", "CUT\n10"), "line 7"),
        ("a.dxf", SMALL_DXF[:80], "cut short"),
        ("a.txt", "a shopping list", "This is n"),
    ],
    ids=range(15),
)
def test_damage_is_named_with_its_line(cli, tmp_path, name, content, words):
    (tmp_path / name).write_text(content)
    status, out, err = cli("die", tmp_path / name)
    assert (status, out) == (2, "")
    assert words in err and name in err


def test_dxf_blocks_that_call_themselves_or_explode_are_refused(read):
    document, space = drawing()
    document.blocks.new("a").add_blockref("a", (0, 0))
    insert = space.add_blockref("a", (0, 0))
    with pytest.raises(InputError, match="calls itself"):
        read(document)
    document.blocks["a"].delete_all_entities()
    insert.grid((30000, 30000), (1, 1))
    with pytest.raises(InputError, match="limit"):
        read(document)


@settings(max_examples=400)
@given(
    st.sampled_from(
        [("a.dxf", SMALL_DXF), ("a.cf2", cf2("C,b,0,0,30,1,1\nA,2,1,0,9,0,0,9,0,0,1,0,0\n", f"SUB,b\n{BOX}END\n"))]
    ),
    st.lists(
        st.tuples(
            st.integers(0, 300),
            st.integers(0, 6),
            st.sampled_from(
                ["", "\n", ",", "0", "-", "1e300", "9" * 30, "nan", "END\n", "\0", "é", "0\nINSERT\n", "0\nSPLINE\n"]
            ),
        ),
        min_size=1,
        max_size=3,
    ),
)
def test_fuzzed_files_give_finite_lengths_or_a_message(read, original, edits):
    name, text = original
    for start, length, inserted in edits:
        text = text[:start] + inserted + text[start + length :]
    with suppress(InputError):
        reading = read(text, name)
        assert all(
            math.isfinite(value) for value in Placed(reading).die_values().values() if not isinstance(value, str)
        )
        assert "nan" not in notices(reading).partition("Guessed")[0].partition("Not read")[0]
