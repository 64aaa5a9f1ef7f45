"""DXF files that are bare, oddly saved, too large or damaged, as text and as binary."""

import io
import math
import random
from contextlib import suppress

import ezdxf
import pytest
from ezdxf import xclip

from mechanics import InputError
from mechanics.formats.layouts import dxf_binary, dxf_records
from mechanics.formats.layouts.dxf_tags import Tags
from mechanics.layout import geometry
from tests.formats.layout_files import dxf, dxf_line, notices_of, read_back

EVERY_FORM = pytest.mark.parametrize("code_bytes", [0, 1, 2], ids=["text", "binary R12", "binary"])
CORNERS = [(10, 0), (20, 0), (10, 300), (20, 0), (10, 300), (20, 200), (10, 0), (20, 200)]
BOX = [(0, "LWPOLYLINE"), (8, "CUT"), (90, 4), (70, 1), *CORNERS]


@EVERY_FORM
def test_no_header_or_subclass_marker_is_needed_and_what_follows_the_end_is_ignored(tmp_path, code_bytes):
    reading = read_back(tmp_path, dxf(BOX, header=(), code_bytes=code_bytes) + b"\nsaved by\n0\nLINE\n\xff\0")
    assert (reading.length_mm("cut"), reading.units) == (1000, "mm")
    assert "declares no units" in notices_of(reading)


@pytest.mark.parametrize("code_bytes", [1, 2])
def test_binary_values_may_hold_any_bytes_and_span_the_parts_in_which_a_file_is_read(tmp_path, monkeypatch, code_bytes):
    monkeypatch.setattr(dxf_binary, "_BYTES_AT_ONCE", 41)
    extras = [(1001, "app"), (1004, b"\0\0EOF\0\n\xff"), (310, b""), (1040, 1.5), (330, "1F")]
    assert read_back(tmp_path, dxf((BOX + extras) * 3, code_bytes=code_bytes)).length_mm("cut") == 3000


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace(b"\n", b"\r\n"),
        lambda text: text.replace(b"\n", b"\r"),
        lambda text: text.replace(b"\n", b" \t\n"),
        lambda text: b"\xef\xbb\xbf\n\n999\na comment\n" + text.rstrip() + b"\x1a",
        lambda text: text.decode().encode("utf-16"),
        lambda text: text.lower(),
    ],
    ids=range(6),
)
def test_text_as_editors_save_it(tmp_path, saved):
    reading = read_back(tmp_path, saved(dxf(BOX)))
    assert (reading.length_mm("cut"), reading.notices) == (1000, [])


INCH = 25.4
MM_BY_CODE = {
    1: INCH, 2: 12 * INCH, 3: 1609344, 4: 1, 5: 10, 6: 1e3, 7: 1e6, 8: INCH / 1e6, 9: INCH / 1e3, 10: 36 * INCH,
    11: 1e-7, 12: 1e-6, 13: 1e-3, 14: 100, 15: 1e4, 16: 1e5, 17: 1e12, 18: 1.49598e14, 19: 9.46073e18, 20: 3.08568e19,
    21: 1.2e6 / 3937, 22: 1e5 / 3937, 23: 3.6e6 / 3937, 24: 6.336e9 / 3937,
}  # fmt: skip


@pytest.mark.parametrize(("code", "mm"), MM_BY_CODE.items())
def test_every_unit(tmp_path, code, mm):
    reading = read_back(tmp_path, dxf(dxf_line(0, 0, 300 / mm, 400 / mm), [(9, "$INSUNITS"), (70, code)]))
    assert reading.length_mm("cut") == pytest.approx(500, rel=1e-5)
    assert "declares no units" not in notices_of(reading)


@pytest.mark.parametrize(
    ("header", "drawn", "mm", "words"),
    [
        ({"$MEASUREMENT": 1}, 90, 90, "marked as metric"),
        ({"$MEASUREMENT": 1, "$INSUNITS": 1}, 90, 90 * INCH, ""),
        ({"$MEASUREMENT": 1}, 41, 41, "marked as metric"),
        ({"$MEASUREMENT": 1}, 39, 39 * INCH, "“in” is assumed"),
        ({"$MEASUREMENT": 0}, 90, 90 * INCH, "“in” is assumed"),
        ({"$MEASUREMENT": 0}, 900, 900, "“mm” is assumed"),
        ({"$INSUNITS": 7}, 900, 900, "“km”, fit no die"),
        ({"$INSUNITS": 99}, 900, 900, "“99”, fit no die"),
    ],
)
def test_weak_or_absurd_units_are_reported(tmp_path, header, drawn, mm, words):
    tags = [tag for name, value in header.items() for tag in ((9, name), (70, value))]
    reading = read_back(tmp_path, dxf(dxf_line(0, 0, drawn, 0), tags))
    assert reading.length_mm("cut") == pytest.approx(mm)
    assert words in notices_of(reading) and bool(reading.notices) == bool(words)


@EVERY_FORM
@pytest.mark.parametrize(
    ("entities", "words"),
    [
        (dxf_line(0, 0, math.nan, 0), r"(line|byte) \d+: “nan” is not a number"),
        (dxf_line(0, 0, 9, 0)[:-1], "This LINE lacks its value 21"),
        (dxf_line(0, 0, 9, 0) + dxf_line(0, 0, 9, 9)[1:], "This LINE repeats its value 10"),
        (BOX[:-1], "This LWPOLYLINE lacks its value 20"),
        (BOX[:-2], "This LWPOLYLINE lacks its value 10"),
        ([*BOX, (0, "ENDSEC"), *BOX], "This LWPOLYLINE is out of place"),
        ([*BOX, (0, "VERTEX"), (10, 0), (20, 0)], "This VERTEX is out of place"),
        ([(0, "INSERT"), (2, "gone")], "“GONE” is called but never defined"),
        (dxf_line(0, 0, 1e200, 0), "too large"),
    ],
    ids=range(9),
)
def test_damage_is_named(tmp_path, entities, words, code_bytes):
    with pytest.raises(InputError, match=words):
        read_back(tmp_path, dxf(entities, code_bytes=code_bytes))


@EVERY_FORM
@pytest.mark.parametrize(("module", "limit"), [(geometry, "MOST_ENTITIES"), (dxf_records, "MOST_TAGS")])
def test_text_and_binary_have_the_same_limits(tmp_path, monkeypatch, module, limit, code_bytes):
    monkeypatch.setattr(module, limit, 40)
    assert read_back(tmp_path, dxf(BOX, code_bytes=code_bytes)).length_mm("cut") == 1000
    with pytest.raises(InputError, match=r"more than 40 .* the limit"):
        read_back(tmp_path, dxf(BOX * 41, code_bytes=code_bytes))


def test_an_array_of_blocks_is_counted_before_it_is_drawn(tmp_path, monkeypatch):
    monkeypatch.delattr(geometry, "_copies")
    array = [(0, "INSERT"), (2, "b"), (70, 1000), (71, 751), (44, 1), (45, 1)]
    with pytest.raises(InputError, match="more than 3000000"):
        read_back(tmp_path, dxf(array, blocks=[(0, "BLOCK"), (2, "b"), *BOX, (0, "ENDBLK")]))


@EVERY_FORM
def test_a_file_cut_short_anywhere_is_refused(tmp_path, code_bytes):
    whole = dxf(BOX, code_bytes=code_bytes)
    for size in range(len(whole) - 1):
        with pytest.raises(InputError):
            read_back(tmp_path, whole[:size])


@pytest.fixture(scope="module")
def every_entity():
    """The tags of a drawing with each kind of entity, less the tables and objects that are never read."""
    document = ezdxf.new(units=4)
    space, block, corners = document.modelspace(), document.blocks.new("b"), [(0, 0), (300, 0), (300, 200), (0, 200)]
    block.add_arc((0, 0), 50, 10, 200)
    block.add_lwpolyline([(0, 0, 0.5), (90, 0, 0), (90, 90, 0)], format="xyb", close=True)
    xclip.XClip(space.add_blockref("b", (5, 5))).set_block_clipping_path([(0, 0), (40, 60)])
    space.add_blockref("b", (0, 0)).grid((2, 2), (100, 100))
    space.add_line((0, 0), (300, 0), dxfattribs={"layer": "CUT"})
    space.add_ellipse((0, 0), (50, 0), 0.5)
    space.add_spline(corners).closed = True
    space.add_rational_spline(corners, [1, 2, 2, 1])
    space.add_polyline2d(corners)
    space.add_polyface().append_face(corners)
    space.add_polymesh((2, 2))
    document.write(text := io.StringIO())
    lines, tags, is_kept = text.getvalue().split("\n"), [], False
    for code, value in zip(map(int, lines[:-1:2]), lines[1::2], strict=True):
        if code == 0:
            is_kept = value not in ("CLASS", "DIMSTYLE", "VPORT", "LAYOUT", "MATERIAL", "MLEADERSTYLE", "VISUALSTYLE")
        if is_kept and (code in (0, 2, 5, 6, 8, 350, 360) or 10 <= code < 80):
            tags.append((code, value if code < 10 or code > 80 else float(value) if code < 60 else int(value)))
    return tags[tags.index((2, "TABLES")) - 1 : -1]


def reads_or_is_refused(folder, content):
    with suppress(InputError):
        reading = read_back(folder, content)
        assert math.isfinite(reading.group_lengths_mm.sum()) and math.isfinite(abs(reading.centre_mm("cut")))
        notices_of(reading).encode()
        return True
    return False


@EVERY_FORM
def test_damaged_tags_give_finite_lengths_or_a_message(tmp_path, every_entity, code_bytes):
    chance, outcomes = random.Random(code_bytes), set()
    for _ in range(20):
        tags = list(every_entity)
        for _ in range(chance.randint(1, 6)):
            index = chance.randrange(len(tags))
            code, value = tags[index]
            odd = {str: ["", "b", "INSERT", "SPLINE"], int: [0, -1, 1, 16, 64, 255], float: [0, -1, 1e-300, 1e300]}
            tags[index : index + 1] = chance.choice([[], [tags[index]] * 2, [(code, chance.choice(odd[type(value)]))]])
        outcomes.add(reads_or_is_refused(tmp_path, dxf(tags, code_bytes=code_bytes)))
    assert outcomes == {True, False}


@EVERY_FORM
def test_damaged_bytes_give_finite_lengths_or_a_message(tmp_path, every_entity, code_bytes):
    chance, outcomes, whole = random.Random(code_bytes), set(), dxf(every_entity, code_bytes=code_bytes)
    for _ in range(20):
        start, size = chance.randrange(len(whole)), chance.randint(1, 3)
        content = whole[:start] + chance.randbytes(chance.choice([0, size, size])) + whole[start + size :]
        outcomes.add(reads_or_is_refused(tmp_path, content))
    assert outcomes == {True, False}


def test_the_released_tags_lift_out_lines():
    tags, styles = Tags(dxf(dxf_line(0, 0, 3, 4) + BOX).decode()), []
    lines, arcs = tags.lift_lines_and_arcs(lambda style: styles.append(style) or 5)
    assert (lines.length.tolist(), lines.group.tolist(), len(arcs)) == ([5], [5], 0)
    assert (styles, tags.declared_units) == ([("CUT", 256, "BYLAYER")], 4)
    assert tags.remainder().split() == dxf(BOX).decode().split()
