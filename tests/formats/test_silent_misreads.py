"""Files that once gave a wrong number without a word, or were refused though any viewer opens them."""

import math

import pytest
from pytest import approx

from diecut_gui.system.file_kinds import kind_of
from mechanics import InputError, load_design
from mechanics.formats.measured.choices import ForceChoices, import_force
from mechanics.formats.measured.rows import OpenChoiceError
from mechanics.formats.measured.table import read_table
from tests.formats.layout_files import dxf, dxf_line, read_back
from tests.formats.table_files import RAMP, lines
from tests.formats.vector_files import IN_MM, form, notices, pdf, read, refusal, shown_mm, stream

BOX = "10 10 200 100 re S "


@pytest.mark.parametrize(("start_deg", "end_deg", "sweep_deg"), [
    (359.998, 0.002, 0.004), (359.9999, 0, 0.0001), (179.999, -179.999, 0.002), (-0.002, 0.002, 0.004),
    (0, 360, 360), (0, 360.001, 360), (360, 0, 360), (0.002, 359.998, 359.996),
])  # fmt: skip
def test_a_sliver_across_zero_is_no_circle(tmp_path, start_deg, end_deg, sweep_deg):
    arc = [(0, "ARC"), (8, "CUT"), (10, 0), (20, 0), (40, 30), (50, start_deg), (51, end_deg)]
    reading = read_back(tmp_path, dxf([*dxf_line(100, 0, 300, 0), *arc]))
    assert reading.length_mm("cut") == approx(200 + 30 * math.radians(sweep_deg), abs=1e-6)


@pytest.mark.parametrize(("outside", "group", "inside", "is_seen"), [
    ("/CA 0/ca 0", True, "/CA 1", False), ("/ca 0", True, "", False), ("/CA 0", True, "", True),
    ("/ca 0.5", True, "", True), ("/ca 0", False, "", True), ("/CA 0", False, "", False), ("/CA 0", False, "/CA 1", True),
])  # fmt: skip
def test_a_group_is_as_opaque_as_the_fill_with_which_it_is_placed(tmp_path, outside, group, inside, is_seen):
    """ISO 32000-1, 11.6.6: a group starts with full opacity, and is composited with the non-stroking alpha."""
    entries = "/BBox[0 0 999 999]" + "/Group<</S/Transparency>>" * group
    content = pdf(
        f"{BOX}q /Out gs /F Do Q",
        resources=f"/XObject<</F 3 0 R>>/ExtGState<</Out<<{outside}>>/In<<{inside}>>>>",
        objects=[form("/In gs 20 20 m 70 20 l S", entries)],
    )
    assert shown_mm(read(tmp_path, content)) == approx(600 + 50 * is_seen)


def test_a_path_that_is_never_drawn_is_left_out_with_a_notice(tmp_path):
    reading = read(tmp_path, pdf(f"{BOX}0 0 m 9 9 l"))
    assert (shown_mm(reading), "never drawn" in notices(reading)) == (approx(600), True)


@pytest.mark.parametrize("picture", [b"ID \x80\x80\x80\x80EI", b"ID abcdEI", b"/F/A85 ID 9jqEI\no^BlbD-BleB1DJ~>EI"])
def test_an_inline_picture_hides_no_rule_behind_it(tmp_path, picture):
    drawn = b"q BI /W 2 /H 2 /BPC 8 /CS /G " + picture + b" Q "
    last = b"q BI /W 1 /H 1 /BPC 8 /CS /G ID \x80 EI Q"
    assert shown_mm(read(tmp_path, pdf(stream(IN_MM.encode() + drawn + BOX.encode() + last)))) == approx(600)


@pytest.mark.parametrize(("content", "name", "named", "asked_for"), [
    (b"%!PS-Adobe-3.0 EPSF-3.0\n1 2 moveto\n3 4 lineto\n", "die.txt", "EPS", "PDF"),
    (b"\xc5\xd0\xd3\xc6\x20\0\0\0", "die", "EPS", "PDF"),
    (b"AC1027\0\0\0\0\0", "die.dxf", "DWG", "DXF"),
    (b"RIFF\x10\x20\0\0CDRDvrsn", "die", "CDR", "PDF"),
    (b"PK\3\4\n\0mimetypeapplication/x-vnd.corel.draw.document+zip", "die.zip", "CDR", "PDF"),
    (b"\1\2\3\4", "die.ARD", "ARD", "CF2"),
])  # fmt: skip
def test_a_format_that_is_not_read_is_named_with_what_to_ask_for(tmp_path, content, name, named, asked_for):
    what, _, request = refusal(tmp_path, content, name).partition("Ask the sender")
    assert (named in what, asked_for in request, kind_of(tmp_path / name)) == (True, True, "layout")


def test_the_content_outweighs_such_an_ending(tmp_path):
    assert read_back(tmp_path, dxf(dxf_line(0, 0, 200, 0)), "die.dwg").length_mm("cut") == approx(200)


def force_curve(tmp_path, depth, force, rows=None):
    (tmp_path / "test.csv").write_text(f"{depth};{force}\n" + (rows or lines("{d};{f}")), encoding="utf-8")
    return import_force(read_table(tmp_path / "test.csv"), ForceChoices())[0]


@pytest.mark.parametrize(("depth", "force"), [
    *(("Depth (mm)", force) for force in (
        "Force (kilo-newtons)", "Force kilo newtons", "Force (k N)", "Force k N", "k N", "Force [da N]", "Force (M N)",
        "Force (hundreds of N)", "Force (short tf)", "Force, mega newton", "荷重万牛", "Сила (кіло Н)",
    )),
    *((depth, "Force (N)") for depth in (
        "Depth (thousandths of an inch)", "Depth (µ m)", "Depth (m.m.)", "Depth milli metres", "Depth (tenths mm)",
        "Depth, hundredths of a mm", "Weg (hundertstel mm)",
    )),
])  # fmt: skip
def test_a_word_before_a_unit_that_is_not_understood_leads_to_a_question(tmp_path, depth, force):
    with pytest.raises(OpenChoiceError, match="Unit of force" if depth == "Depth (mm)" else "Unit of depth"):
        force_curve(tmp_path, depth, force)


@pytest.mark.parametrize(("depth", "force", "per_n"), [
    ("Standard travel mm", "Standard force kN", 1000), ("s mm", "F N", 1), ("Depth (in mm)", "Load (cell A, kN)", 1000),
    ("depth_mm", "peak_force_daN", 10), ("Distance (mm)", "Force (g)", 0.00980665),
])  # fmt: skip
def test_a_name_before_a_unit_is_no_part_of_it(tmp_path, depth, force, per_n):
    curve = force_curve(tmp_path, depth, force)
    assert (curve.depth_mm[-1], curve.force_n.max()) == approx((0.5, 2000 * per_n))


@pytest.mark.parametrize("error", ["#N/A", "#VALUE!", "#NV", "#Н/Д", "####"])
def test_a_row_that_lost_its_depth_is_refused_though_it_has_a_remark(tmp_path, error):
    rows = lines("{d};{f};ok", RAMP[:-1]) + f"{error};2000;ok\n0.55;900;ok\n"
    with pytest.raises(InputError, match=r"[Ll]ine 12"):
        force_curve(tmp_path, "Depth (mm)", "Force (N);State", rows)


@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", ' "a b" ', "'='"])
def test_a_key_of_many_parts_is_refused_by_its_limit(tmp_path, line, part):
    (tmp_path / "deep.toml").write_text('mechanism = "cam"\n' + line.format(".".join([part] * 33)))
    with pytest.raises(InputError, match="more than 32 parts"):
        load_design(tmp_path / "deep.toml")
