"""The units, blocks and line styles of DXF layouts."""

import math

import ezdxf
import pytest

from tests.formats.layout_files import die_report

CUT = {"layer": "CUT"}


@pytest.fixture
def report(cli, tmp_path):
    def read(document, *options, encoding="asc"):
        document.saveas(tmp_path / "a.dxf", fmt=encoding)
        return die_report(cli, tmp_path / "a.dxf", *options)

    return read


def triangle(code, mm_per_unit):
    """1200 mm of cut with its centre at (150, 100) mm, in the units of this $INSUNITS code."""
    document = ezdxf.new(units=code)
    corners = [(0, 0), (400 / mm_per_unit, 0), (0, 300 / mm_per_unit)]
    document.modelspace().add_line(corners[2], corners[0], dxfattribs=CUT)
    document.modelspace().add_lwpolyline(corners, dxfattribs=CUT)
    return document


def cut_of(found):
    return [found["length_mm"]["cut"], *found["cut_centre_in_file_mm"]]


@pytest.mark.parametrize("encoding", ["asc", "bin"])
@pytest.mark.parametrize(("code", "units", "mm"), [(1, "in", 25.4), (4, "mm", 1), (5, "cm", 10), (6, "m", 1000)])
def test_the_declared_units(report, code, units, mm, encoding):
    found = report(triangle(code, mm), encoding=encoding)
    assert (found["units"], found["notices"]) == (units, [])
    assert [*cut_of(found), *found["size_mm"]] == pytest.approx([1200, 150, 100, 400, 300])


@pytest.mark.parametrize(("code", "mm"), [(2, 304.8), (9, 0.0254), (10, 914.4), (13, 0.001), (14, 100)])
def test_rarer_units_are_read_right_or_reported(report, code, mm):
    found = report(triangle(code, mm))
    assert found["length_mm"]["cut"] == pytest.approx(1200) or any("units" in notice for notice in found["notices"])


def test_chosen_units_replace_the_declared_ones(report):
    found = report(triangle(4, 10), "--units", "cm")
    assert cut_of(found) == pytest.approx([1200, 150, 100])
    assert found["notices"] == ["The file declares its units as “mm”; “cm” is used instead."]


@pytest.mark.parametrize("in_block", [False, True])
@pytest.mark.parametrize(
    ("add", "expected"),
    [
        (lambda to: to.add_arc((30, 70), 100, 0, 90, dxfattribs=CUT), [50 * math.pi, 30 + 200 / math.pi, 70 + 200 / math.pi]),
        (lambda to: to.add_arc((30, 70), 100, 0, 360, dxfattribs=CUT), [200 * math.pi, 30, 70]),
        (lambda to: to.add_lwpolyline([(0, 0), (400, 0), (0, 300)], close=True, dxfattribs=CUT), [1200, 150, 100]),
        (lambda to: to.add_polyline2d([(0, 0), (400, 0), (400, 100)], dxfattribs=CUT), [500, 240, 10]),
        # A bulge is the tangent of a quarter of the arc's angle.
        (
            lambda to: to.add_lwpolyline([(100, 0, math.tan(math.pi / 8)), (0, 100, 0)], format="xyb", dxfattribs=CUT),
            [50 * math.pi, 200 / math.pi, 200 / math.pi],
        ),
    ],
    ids=["arc", "whole arc", "closed", "open", "bulge"],
)  # fmt: skip
def test_entities_read_the_same_inside_a_block(report, add, expected, in_block):
    document = ezdxf.new(units=4)
    if in_block:
        document.modelspace().add_blockref("b", (0, 0))
    add(document.blocks.new("b") if in_block else document.modelspace())
    assert cut_of(report(document)) == pytest.approx(expected)


def test_an_insert_scales_then_turns_then_moves(report):
    document = ezdxf.new(units=4)
    document.blocks.new("b").add_lwpolyline([(0, 0), (200, 0), (0, 100)], close=True, dxfattribs=CUT)
    document.modelspace().add_blockref("b", (1000, 20), dxfattribs={"xscale": 2, "yscale": 3, "rotation": 90})
    assert cut_of(report(document)) == pytest.approx([1200, 1000 - 100, 20 + 150])


def test_a_block_takes_from_its_insert_only_what_it_leaves_open(report):
    document = ezdxf.new(units=4)
    document.layers.add("CREASE", color=3, linetype="DOT")
    block = document.blocks.new("b")
    block.add_line((0, 0), (300, 0), dxfattribs={"color": 0, "linetype": "BYBLOCK"})
    block.add_line((0, 9), (200, 9), dxfattribs={"layer": "CREASE"})
    document.modelspace().add_blockref("b", (0, 0), dxfattribs=CUT | {"color": 5, "linetype": "THICK"})
    assert sorted(report(document)["groups"], key=lambda group: group["length_mm"]) == [
        {"name": "CREASE / 3 / DOT", "kind": "crease", "length_mm": 200},
        {"name": "CUT / 5 / THICK", "kind": "cut", "length_mm": 300},
    ]


def test_paper_space_text_and_unused_blocks_are_not_rule(report):
    document = triangle(4, 1)
    document.paperspace().add_line((0, 0), (999, 0), dxfattribs=CUT | {"paperspace": 1})
    document.blocks.new("unused").add_line((0, 0), (999, 0), dxfattribs=CUT)
    document.modelspace().add_text("a note", dxfattribs=CUT)
    found = report(document)
    assert (found["length_mm"]["cut"], found["notices"]) == (1200, [])


def test_entities_that_are_not_read_are_counted(report):
    document = triangle(4, 1)
    for y in (10, 20):
        document.modelspace().add_xline((0, y), (1, 0), dxfattribs=CUT)
    assert report(document)["notices"] == ["Not read: 2 of XLINE."]


LAYERS = {
    "cut": "Cut Knife Schneiden Schnitt Stanzen Coupe Corte Taglio Рез Ніж Нож",
    "crease": "Crease Fold Rillen Rainage Hendido Cordonatura Биговка",
    "perforation": "Perforation Perf-cut Перфорація",
    "unknown": "Cut-Crease Knife_fold Half-cut KissCut Partial_cut Zipper Score",
    "ignore": "Dimensions Annotation Text Bleed Hatch Print Title Notes Grain Розміри Размеры",
}


def test_layers_are_known_by_their_usual_names(report):
    kinds, document = {name: kind for kind, names in LAYERS.items() for name in names.split()}, ezdxf.new(units=4)
    for index, name in enumerate(kinds):
        document.modelspace().add_line((0, index), (300, index), dxfattribs={"layer": name})
    assert {group["name"].split(" / ")[0]: group["kind"] for group in report(document)["groups"]} == kinds


@pytest.mark.parametrize(("outline", "fold"), [({"layer": "10"}, {"layer": "20"}), ({"color": 1}, {"color": 2})])
def test_a_guess_by_number_or_colour_is_reported_until_the_user_assigns_it(report, outline, fold):
    document = ezdxf.new(units=4)
    document.modelspace().add_line((100, 0), (100, 200), dxfattribs=fold)
    document.modelspace().add_lwpolyline([(0, 0), (300, 0), (300, 200), (0, 200)], close=True, dxfattribs=outline)
    found = report(document)
    assert (found["length_mm"]["cut"], found["length_mm"]["crease"]) == (1000, 200)
    assert all(group["name"] in " ".join(found["notices"]) for group in found["groups"])
    assert report(document, "--assign", "1=cut", "--assign", "2=crease")["notices"] == []
