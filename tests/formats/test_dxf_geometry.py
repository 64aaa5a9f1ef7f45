"""Curves, meshes, planes, clips and spaces of DXF, against closed forms and ezdxf's own geometry."""

import math
import random

import ezdxf
import numpy as np
import pytest
from ezdxf import disassemble, xclip
from ezdxf.math import Vec3
from scipy.integrate import quad

from mechanics import InputError
from tests.formats.layout_files import dxf, dxf_line, notices_of, read_back, shown_and_hidden

CUT = {"layer": "CUT"}
BOX = [(0, 0), (300, 0), (300, 200), (0, 200)]


def length_and_centre(reading):
    pieces = reading.pieces_mm
    return pieces.length.sum(), (pieces.length * pieces.middle).sum() / pieces.length.sum()


def of_paths(paths):
    """The length and centre of polygons, seen from above."""
    corners = [np.array([complex(point[0], point[1]) for point in path]) for path in paths]
    lengths = np.concatenate([np.abs(np.diff(each)) for each in corners])
    middles = np.concatenate([(each[1:] + each[:-1]) / 2 for each in corners])
    return lengths.sum(), (lengths * middles).sum() / lengths.sum()


@pytest.mark.parametrize("seed", range(8))
def test_nested_blocks_in_any_plane_lie_where_ezdxf_puts_them(tmp_path, seed):
    chance, document = random.Random(seed), ezdxf.new(units=4)

    def point():
        return chance.uniform(-200, 200), chance.uniform(-200, 200)

    def plane(*more):
        return CUT | {"extrusion": chance.choice([(0, 0, 1), (0, 0, -1), *more])}

    def place(name, into, *more):
        scale = chance.uniform(0.5, 2)
        scales = {"xscale": scale * chance.choice([1, -1]), "yscale": scale, "zscale": scale}
        return into.add_blockref(name, point(), dxfattribs=plane(*more) | scales | {"rotation": chance.uniform(0, 360)})

    inner, outer = (document.blocks.new(name, base_point=point()) for name in ("inner", "outer"))
    for into, more in ((inner, ()), (document.modelspace(), [(0.3, -0.5, 0.8)])):
        into.add_line(point(), point(), dxfattribs=CUT)
        into.add_arc((*point(), 7), 80, chance.uniform(0, 360), chance.uniform(0, 360), dxfattribs=plane(*more))
        into.add_ellipse(point(), point(), 0.3, 1, 5, dxfattribs=plane())
        corners = [(*point(), chance.choice([0, 0.4, -1.5])) for _ in range(4)]
        into.add_lwpolyline(corners, format="xyb", close=seed % 2, dxfattribs=plane(*more) | {"elevation": 9})
        into.add_polyline2d(corners, format="xyb", close=seed % 3, dxfattribs=plane())
        into.add_rational_spline([point() for _ in range(5)], [1, 2, 1, 0.5, 1], dxfattribs=CUT)
    place("inner", outer)
    place("outer", document.modelspace()).grid((2, 2), point())
    primitives = disassemble.to_primitives(disassemble.recursive_decompose(document.modelspace()))
    paths = [
        each.entity.flattening(0.001) if each.entity.dxftype() == "SPLINE" else each.path.flattening(0.003)
        for each in primitives
    ]
    (length, centre), expected = length_and_centre(read_back(tmp_path, document)), of_paths(paths)
    assert length == pytest.approx(expected[0], rel=3e-4)  # ezdxf draws arcs as Bézier curves
    assert centre == pytest.approx(expected[1], abs=0.1)


@pytest.mark.parametrize(("x", "y", "end_deg"), [(3, 1, 40), (1, 5, 100), (-0.2, 1, 15)])
def test_an_arc_in_an_unevenly_scaled_block_is_part_of_an_ellipse(tmp_path, x, y, end_deg):
    document = ezdxf.new(units=4)
    document.blocks.new("b").add_arc((0, 0), 100, 0, end_deg, dxfattribs=CUT)
    document.modelspace().add_blockref("b", (0, 0), dxfattribs={"xscale": x, "yscale": y, "rotation": 30})
    expected = quad(lambda angle: 100 * math.hypot(x * math.sin(angle), y * math.cos(angle)), 0, math.radians(end_deg))
    assert read_back(tmp_path, document).length_mm("cut") == pytest.approx(expected[0], rel=1e-4)


@pytest.mark.parametrize("end", [6.283185307179586, 6.2831853072, 6.2832])
def test_a_whole_ellipse_may_have_its_end_rounded_up(tmp_path, end):
    ellipse = [(0, "ELLIPSE"), (8, "CUT"), (10, 0), (20, 0), (11, 100), (21, 0), (40, 1), (41, 0), (42, end)]
    assert read_back(tmp_path, dxf(ellipse)).length_mm("cut") == pytest.approx(200 * math.pi)


@pytest.mark.parametrize("repeats_first", [False, True])
def test_a_closed_spline_through_points_of_a_circle_is_nearly_that_circle(tmp_path, repeats_first):
    document = ezdxf.new(units=4)
    points = [Vec3.from_deg_angle(15 * step, 100) for step in range(24 + repeats_first)]
    document.modelspace().add_spline(points, dxfattribs=CUT).closed = True
    assert length_and_centre(read_back(tmp_path, document)) == pytest.approx((200 * math.pi, 0), abs=0.01)


@pytest.mark.parametrize("tangents", [{}, {"start_tangent": (0, 1), "end_tangent": (1, 0)}])
def test_an_open_spline_through_points_is_the_one_ezdxf_finds(tmp_path, tangents):
    document = ezdxf.new(units=4)
    spline = document.modelspace().add_spline([(0, 0), (100, 80), (150, -20), (400, 0)], dxfattribs=CUT | tangents)
    expected = of_paths([spline.construction_tool().approximate(4000)])
    assert length_and_centre(read_back(tmp_path, document)) == pytest.approx(expected, abs=0.02)


def test_closed_splines_of_control_points(tmp_path):
    document = ezdxf.new(units=4)
    spline = document.modelspace().add_spline(dxfattribs=CUT)
    spline.set_closed(Vec3.list(BOX), degree=1)
    reading = read_back(tmp_path, document)
    assert (reading.length_mm("cut"), reading.notices) == (pytest.approx(1000), [])
    spline.set_open_uniform(Vec3.list(BOX), degree=1)
    spline.closed = True
    reading = read_back(tmp_path, document)
    assert reading.length_mm("cut") == pytest.approx(800)
    assert "ends do not meet" in notices_of(reading)


def test_a_spline_whose_knots_do_not_fit_is_reported(tmp_path):
    spline = [(0, "SPLINE"), (71, 1), (40, 0), (40, 1), (10, 0), (20, 0), (10, 50), (20, 0)]
    assert notices_of(read_back(tmp_path, dxf(dxf_line(0, 9, 300, 9) + spline))) == "Not read: 1 of SPLINE."


def test_a_smoothed_polyline_leaves_out_its_frame(tmp_path):
    document = ezdxf.new(units=4)
    polyline = document.modelspace().add_polyline2d([(0, 0), (300, 0)], dxfattribs=CUT | {"flags": 4})
    polyline.append_vertices([(0, 500), (300, 500)], dxfattribs={"flags": 16})
    assert read_back(tmp_path, document).length_mm("cut") == 300


@pytest.mark.parametrize(("hides_diagonal", "length"), [(False, 1900), (True, 1400)])
def test_a_polyface_counts_each_visible_edge_once(tmp_path, hides_diagonal, length):
    document = ezdxf.new(units=4)
    mesh = document.modelspace().add_polyface(dxfattribs=CUT)
    mesh.append_faces([[(0, 0), (400, 0), (400, 300)], [(400, 300), (0, 300), (0, 0)]])
    for face in mesh.vertices:
        if face.is_face_record and hides_diagonal:
            face.dxf.vtx2 *= -1
    reading = read_back(tmp_path, document)
    assert (reading.length_mm("cut"), "Meshes" in notices_of(reading)) == (length, True)


@pytest.mark.parametrize(("closed", "length"), [((0, 0), 700), ((1, 0), 1000), ((0, 1), 1100)])
def test_a_polygon_mesh_is_its_grid(tmp_path, closed, length):
    document = ezdxf.new(units=4)
    mesh = document.modelspace().add_polymesh((2, 3), dxfattribs=CUT)
    for row, column in np.ndindex(2, 3):
        mesh.set_mesh_vertex((row, column), (100 * column, 100 * row))
    mesh.close(*closed)
    assert read_back(tmp_path, document).length_mm("cut") == length


def test_what_does_not_lie_flat_is_reported(tmp_path):
    document = ezdxf.new(units=4)
    space = document.modelspace()
    space.add_line((0, 0, 5), (300, 0, 5), dxfattribs=CUT)
    assert read_back(tmp_path, document).notices == []
    space.add_line((0, 9, 0), (300, 9, 400), dxfattribs=CUT)
    space.add_polyline3d([(0, 20, 0), (300, 20, 50)], dxfattribs=CUT)
    space.add_circle((0, 0), 10, dxfattribs=CUT | {"extrusion": (0, 1, 1)})
    assert "as seen from above: 3." in notices_of(read_back(tmp_path, document))


def clipped_block(boundary):
    document = ezdxf.new(units=4)
    block = document.blocks.new("b", base_point=(10, 20))
    insert = document.modelspace().add_blockref("b", (500, 70), dxfattribs={"rotation": 30, "xscale": -1})
    clip = xclip.XClip(insert)
    clip.set_block_clipping_path(boundary)
    return document, block, clip


@pytest.mark.parametrize(
    ("boundary", "shown"),
    [
        ([(-9, -9), (100, 209)], 400),
        ([(0, 0), (300, 200)], 1000),
        ([(-9, -9), (99, -9), (99, 50), (199, 50), (199, -9), (309, -9), (309, 100), (-9, 100)], 400),
    ],
)
def test_what_a_clip_cuts_off_is_hidden(tmp_path, boundary, shown):
    document, block, _ = clipped_block(boundary)
    block.add_lwpolyline(BOX, close=True, dxfattribs=CUT)
    reading = read_back(tmp_path, document)
    assert shown_and_hidden(reading) == pytest.approx((shown, 1000 - shown))
    assert "XCLIP" in notices_of(reading)


def test_a_clip_parts_an_arc_on_the_arc(tmp_path):
    document, block, _ = clipped_block([(40, -200), (200, 200)])
    block.add_circle((0, 0), 100, dxfattribs=CUT)
    assert read_back(tmp_path, document).length_mm("cut") == pytest.approx(200 * math.acos(0.4), abs=0.01)


@pytest.mark.parametrize("is_inverted", [False, True])
def test_a_clip_that_is_off_or_inverted_leaves_the_block_whole(tmp_path, is_inverted):
    document, block, clip = clipped_block([(50, 50), (100, 100)])
    block.add_lwpolyline(BOX, close=True, dxfattribs=CUT)
    if is_inverted:
        clip.invert_clipping_path(ignore_acad_compatibility=True)
    else:
        clip.disable_clipping()
    reading = read_back(tmp_path, document)
    assert (reading.length_mm("cut"), "count whole: B" in notices_of(reading)) == (pytest.approx(1000), is_inverted)


def test_an_external_reference_is_named_if_it_is_drawn(tmp_path):
    document = ezdxf.new(units=4)
    document.add_xref_def("blank.dwg", "used")
    document.add_xref_def("other.dwg", "unused")
    document.modelspace().add_blockref("used", (0, 0))
    with pytest.raises(InputError, match=r"XREF.*blank\.dwg"):
        read_back(tmp_path, document)
    document.modelspace().add_line((0, 0), (300, 0), dxfattribs=CUT)
    assert notices_of(read_back(tmp_path, document)).endswith("their lines are missing: blank.dwg.")


@pytest.mark.parametrize("is_active", [True, False])
def test_paper_space_is_read_if_the_model_is_empty(tmp_path, is_active):
    document = ezdxf.new(units=4)
    sheet = document.paperspace() if is_active else document.layouts.new("second")
    sheet.add_lwpolyline(BOX, close=True, dxfattribs=CUT)
    reading = read_back(tmp_path, document)
    assert (reading.length_mm("cut"), "paper space is read" in notices_of(reading)) == (1000, True)


def test_entities_that_are_not_read_are_reported_from_drawn_blocks_only(tmp_path):
    document = ezdxf.new(units=4)
    document.blocks.new("used").add_3dface(BOX)
    document.blocks.new("unused").add_trace(BOX)
    document.modelspace().add_blockref("used", (0, 0)).add_attrib("tag", "text")
    document.modelspace().add_line((0, 0), (300, 0), dxfattribs=CUT)
    assert notices_of(read_back(tmp_path, document)) == "Not read: 1 of 3DFACE."
