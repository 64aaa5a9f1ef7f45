"""What CAD shows of a DXF: hidden lines, colours, linetypes and names."""

import ezdxf
import pytest

from tests.formats.layout_files import die_report, dxf, dxf_line, notices_of, read_back, shown_and_hidden


@pytest.mark.parametrize("encoding", ["asc", "bin"])
@pytest.mark.parametrize("state", ["on", "off", "freeze", "lock"])
def test_lines_take_the_style_of_their_layer(cli, tmp_path, state, encoding):
    """DXF marks a layer as switched off by a minus sign on its colour."""
    document = ezdxf.new(units=4)
    document.layers.add("A", color=1)
    getattr(document.layers.add("B", color=2, linetype="DOT"), state)()
    space = document.modelspace()
    space.add_lwpolyline([(0, 0), (300, 0), (300, 200), (0, 200)], close=True, dxfattribs={"layer": "A"})
    space.add_line((100, 0), (100, 200), dxfattribs={"layer": "B"})
    space.add_lwpolyline([(200, 0), (200, 150)], dxfattribs={"layer": "B"})
    document.saveas(tmp_path / "a.dxf", fmt=encoding)
    assert sorted(die_report(cli, tmp_path / "a.dxf")["groups"], key=lambda group: group["name"]) == [
        {"name": "A / 1 / CONTINUOUS", "kind": "cut", "length_mm": 1000},
        {"name": "B / 2 / DOT", "kind": "ignore" if state in ("off", "freeze") else "crease", "length_mm": 350},
    ]


def names_of(reading):
    return [group.name for group in reading.layout.groups]


def layer(name, *tags):
    return [(0, "LAYER"), (2, name), *tags]


def block(name, *entities):
    return [(0, "BLOCK"), (2, name), *(tag for entity in entities for tag in entity), (0, "ENDBLK")]


def insert(name, on, *tags):
    return [(0, "INSERT"), (8, on), (2, name), *tags, (10, 0), (20, 0)]


STATES = layer("Off", (62, -1)) + layer("Frozen", (70, 1)) + layer("Locked", (70, 4)) + layer("Unplotted", (290, 0))


def test_hidden_lines_have_groups_of_their_own_and_are_reported(tmp_path):
    entities = dxf_line(0, 0, 1000, 0) + dxf_line(0, 1, 1, 1, (60, 1))
    for length, name in ((2, "OFF"), (4, "frozen"), (80, "Locked"), (160, "Unplotted")):
        entities += dxf_line(0, length, length, length, layer=name)
    reading = read_back(tmp_path, dxf(entities, tables=STATES))
    assert (shown_and_hidden(reading), reading.length_mm("cut")) == ((1240, 7), 1000)
    assert "hidden" in notices_of(reading)


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize(
    ("on", "tags", "shown"),
    [("Locked", [], 300), ("Off", [], 200), ("Frozen", [], 0), ("Locked", [(60, 1)], 0)],
)
def test_an_insert_on_a_frozen_layer_hides_all_and_on_one_that_is_off_only_layer_0(tmp_path, on, tags, shown, nested):
    lines = dxf_line(0, 0, 100, 0, layer="0"), dxf_line(0, 1, 200, 1), dxf_line(0, 2, 400, 2, layer="Off")
    blocks = block("inner", *lines) + block("outer", insert("inner", "0"))
    entities = insert("outer" if nested else "inner", on, *tags)
    reading = read_back(tmp_path, dxf(entities, tables=STATES, blocks=blocks))
    assert shown_and_hidden(reading) == (shown, 700 - shown)
    assert ("Blocks on layers that are off" in notices_of(reading)) == (on == "Off")


@pytest.mark.parametrize(("on", "shown"), [("CUT", 300), ("0", 0)])
def test_a_frozen_layer_0_hides_only_blocks_inserted_on_it(tmp_path, on, shown):
    blocks = block("b", dxf_line(0, 0, 100, 0, layer="0"), dxf_line(0, 1, 200, 1))
    reading = read_back(tmp_path, dxf(insert("b", on), tables=layer("0", (70, 1)), blocks=blocks))
    assert shown_and_hidden(reading) == (shown, 300 - shown)


@pytest.mark.parametrize(
    ("middle_layer", "middle_tags", "name"),
    [
        ("B", [], "A / 2 / THIN"),
        ("0", [], "A / #00a000 / THICK"),
        ("B", [(62, 0), (6, "ByBlock")], "A / #00a000 / THICK"),
        ("B", [(62, 5), (6, "Own")], "A / 5 / OWN"),
    ],
)
def test_by_block_takes_what_the_insert_shows(tmp_path, middle_layer, middle_tags, name):
    tables = layer("A", (62, 1)) + layer("B", (62, 2), (6, "Thin")) + layer("C", (62, 3), (420, 0xA000), (6, "Thick"))
    blocks = block("inner", dxf_line(0, 0, 300, 0, (62, 0), (6, "BYBLOCK"), layer="A"))
    blocks += block("outer", insert("inner", middle_layer, *middle_tags))
    assert names_of(read_back(tmp_path, dxf(insert("outer", "C"), tables=tables, blocks=blocks))) == [name]


@pytest.mark.parametrize("code_bytes", [0, 1, 2])
def test_true_colours_come_before_the_index(tmp_path, code_bytes):
    entities = dxf_line(0, 0, 300, 0, (62, 1), (420, 0xFF0000)) + dxf_line(0, 9, 200, 9, (62, 1), (420, 0))
    reading = read_back(tmp_path, dxf(entities, code_bytes=code_bytes))
    assert names_of(reading) == ["CUT / #ff0000 / CONTINUOUS", "CUT / #000000 / CONTINUOUS"]


@pytest.mark.parametrize(
    ("linetype", "pattern", "crease"),
    [("LT7", [5, -2], 200), ("LT7", [5], 0), ("Hidden2", None, 200), ("ACAD_ISO02W100", None, 200), ("LT7", None, 0)],
)
def test_a_linetype_is_dashed_by_its_pattern_or_its_name(tmp_path, linetype, pattern, crease):
    tables = [(0, "LTYPE"), (2, linetype.lower()), *((49, length) for length in pattern)] if pattern else []
    outline = [(0, "CIRCLE"), (8, "CUT"), (10, 0), (20, 0), (40, 100)]
    reading = read_back(tmp_path, dxf(outline + dxf_line(-100, 0, 100, 0, (6, linetype)), tables=tables))
    assert reading.length_mm("crease") == crease


@pytest.mark.parametrize("code_bytes", [0, 2])
@pytest.mark.parametrize(
    ("name", "version", "page", "encoding"),
    [
        ("Ріг", "AC1015", "ANSI_1251", "cp1251"),
        ("Рі", "AC1015", "ansi_1251", "cp1251"),  # also valid as UTF-8
        ("Рез", "AC1009", "DOS866", "cp866"),
        ("Řez", "AC1015", "ANSI_1250", "cp1250"),
        ("刀线", "AC1018", "ANSI_936", "gbk"),
        ("抜き表", "AC1018", "ANSI_932", "cp932"),
        ("Größe", "AC1015", "ANSI_1252", "cp1252"),
        ("Різ", "AC1021", "ANSI_1251", "utf-8"),
        ("Cięcie", "AC1015", "ANSI_1250", "utf-8"),
        ("Биговка", "AC1015", "ANSI_1252", "cp1251"),
        ("Биговка", "AC1015", "no such page", "cp1251"),
    ],
)
def test_names_are_read_in_their_code_page(tmp_path, name, version, page, encoding, code_bytes):
    header = [(9, "$ACADVER"), (1, version), (9, "$DWGCODEPAGE"), (3, page)]
    content = dxf(dxf_line(0, 0, 300, 0, layer=name), header, code_bytes=code_bytes, encoding=encoding)
    assert names_of(read_back(tmp_path, content)) == [f"{name} / 7 / CONTINUOUS"]


@pytest.mark.parametrize(("written", "name"), [(r"\U+0420ez", "Рez"), (r"\M+5B5B6", "刀"), (r"\U+D800", "\ufffd")])
def test_escaped_letters(tmp_path, written, name):
    assert names_of(read_back(tmp_path, dxf(dxf_line(0, 0, 300, 0, layer=written)))) == [f"{name} / 7 / CONTINUOUS"]
