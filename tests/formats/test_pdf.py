"""Lengths are by construction, or from closed forms."""

import base64
import io
import math
import zlib

import pypdf
import pytest
from pytest import approx

from mechanics.formats.layouts import pdf_streams
from tests.formats.vector_files import IN_MM, centre_mm, form, notices, pdf, read, refusal, shown_mm, stream

BOX, FOLD = "10 10 300 200 re S ", "10 110 m 310 110 l S "
PARABOLA_MM = 300 * (math.sqrt(5) / 2 + math.asinh(2) / 4)  # y = x²/300, from 0 to 300
FORM = "/XObject<</A 3 0 R>>"


def spot(name):
    return f"[/Separation/{name}/DeviceGray<</FunctionType 2/Domain[0 1]/N 1>>]"


def layer(name, step="", family="Structural"):
    steps = f"/GTS_Metadata<</GTS_ProcStepsGroup/{family}/GTS_ProcStepsType/{step}>>" if step else ""
    return f"<</Type/OCG/Name({name}){steps}>>"


@pytest.mark.parametrize(
    ("commands", "length_mm"),
    [
        ("0 0 m 30 0 l 30 40 l s", 120),
        ("0 0 m 30 0 l 30 40 l h 0 9 l B", 129),
        ("0 0 m 100 0 200 100 300 300 c S", PARABOLA_MM),
        ("0 0 m 3 4 30 40 v 33 44 60 80 y S", 100),
        ("5 5 40 0 re S", 40),
        ("q 2 0 0 1 0 0 cm q 0 1 -1 0 50 0 cm 0 0 m 0 10 l S Q Q 0 0 m 7 0 l S", 27),
        (f"{BOX}0 0 50 50 re f 0 0 60 60 re n", 1000),
        (f"BT (a (0 0 9 9 re S) \\) %) Tj [<4 f>1(S)]TJ ET % 0 0 9 9 re S\n{BOX}", 1000),
        (f"/Span<</A(x)/B true/C<</D[1]>>>>BDC {BOX}EMC", 1000),
        (f"BI/W 9/H 1/BPC 8/CS/G ID (\xff EI \xfe\x01(\nEI {BOX}", 1000),
    ],
)
def test_stroked_paths_have_their_true_length(tmp_path, commands, length_mm):
    assert shown_mm(read(tmp_path, pdf(commands))) == approx(length_mm, rel=1e-6)


@pytest.mark.parametrize(
    ("page", "centre"),
    [
        ("", 160 + 110j),
        ("/UserUnit 2", 320 + 220j),
        ("/Rotate 90", 110 + (1270 - 160) * 1j),
        ("/Rotate -180", 1270 - 160 + (1016 - 110) * 1j),
        ("/MediaBox[-72 0 3600 2880]", 185.4 + 110j),
    ],
)
def test_the_page_lies_as_a_viewer_shows_it(tmp_path, page, centre):
    assert centre_mm(read(tmp_path, pdf(BOX, page=page))) == approx(centre)


def test_forms_take_their_matrix_box_and_the_callers_colour(tmp_path):
    inner = form("0 0 m 100 0 l S", "/BBox[0 -1 40 1]/Matrix[2 0 0 2 0 5]")
    reading = read(tmp_path, pdf("1 0 0 RG /A Do 1 0 0 1 0 20 cm /A Do", resources=FORM, objects=[inner]))
    assert (shown_mm(reading), centre_mm(reading)) == (approx(160), approx(40 + 15j))
    assert reading.layout.groups[0].name == "#ff0000"
    assert "240 mm of line is clipped" in notices(reading)


def test_spot_colours_tell_the_kind(tmp_path):
    spaces = f"/ColorSpace<</C#201{spot('CutContour')}/B{spot('Fold#20line')}>>"
    reading = read(tmp_path, pdf(f"/C#201 CS 1 SCN q /B CS 1 SCN {FOLD}Q {BOX}", resources=spaces))
    assert (reading.length_mm("cut"), reading.length_mm("crease"), reading.notices) == (approx(1000), approx(300), [])


@pytest.mark.parametrize(
    ("second", "kind"),
    [
        (layer("Rillen"), "crease"),
        (layer("Cut 2", "Creasing"), "crease"),
        (layer("B", "Perforating"), "perforation"),
        (layer("Cut 2", "PartialCutting"), "unknown"),
        (layer("Cut 2", "Bleed"), "ignore"),
        (layer("Cut 2", "Any", "Dimensions"), "ignore"),
    ],
)
def test_layers_and_processing_steps_tell_the_kind(tmp_path, second, kind):
    content = pdf(
        f"/OC/A BDC /P BMC EMC {BOX}EMC /OC/B BDC {FOLD}EMC",
        resources="/Properties<</A 3 0 R/B 4 0 R>>",
        objects=[layer("A", "Cutting"), second],
    )
    assert [(group.kind, group.guessed) for group in read(tmp_path, content).layout.groups] == [
        ("cut", False),
        (kind, False),
    ]


@pytest.mark.parametrize(
    ("state", "mark", "length_mm"),
    [
        ("", "3 0 R", 1300),
        ("/OFF[3 0 R]", "3 0 R", 1000),
        ("/BaseState/OFF", "3 0 R", 1000),
        ("/BaseState/OFF/ON[3 0 R]", "3 0 R", 1300),
        ("/OFF[3 0 R]", "<</Type/OCMD/OCGs 3 0 R>>", 1000),
        ("/OFF[3 0 R]", "<</Type/OCMD/OCGs[3 0 R]/P/AllOff>>", 1300),
        ("", "<</Type/OCMD/VE[/Not 3 0 R]>>", 1000),
    ],
)
@pytest.mark.parametrize("drawn", [f"/OC/L BDC {FOLD}EMC", "/A Do"])
def test_layers_that_are_off_do_not_count(tmp_path, state, mark, length_mm, drawn):
    content = pdf(
        BOX + drawn,
        resources=f"/Properties<</L {mark}>>/XObject<</A 4 0 R>>",
        catalogue=f"/OCProperties<</OCGs[3 0 R]/D<<{state}>>>>",
        objects=[layer("Old"), form(FOLD, f"/OC {mark}")],
    )
    assert shown_mm(read(tmp_path, content)) == approx(length_mm)


@pytest.mark.parametrize(
    ("dashes", "crease_mm"), [("[3 2]0 d", 300), ("/G gs", 300), ("[3]0 d[]0 d", 0), ("[3 0]0 d", 0)]
)
def test_dashes_are_a_fold_at_its_whole_length(tmp_path, dashes, crease_mm):
    reading = read(tmp_path, pdf(f"{BOX}{dashes} {FOLD}", resources="/ExtGState<</G<</D[[4]0]>>>>"))
    assert reading.length_mm("crease") == approx(crease_mm)


@pytest.mark.parametrize(
    ("clip", "page", "length_mm", "notice"),
    [
        ("0 0 110 300 re W n", "", 1100, "200 mm of line is clipped"),
        ("0 0 400 50 re W n", "", 1000, "300 mm of line is clipped"),
        ("0 0 m 900 0 l 0 900 l h W n", "", 1300, "300 mm of line lies under"),
        ("1 0 0 1 0 500 cm", "/CropBox[0 0 1000 1000]", 1000, "300 mm of line is clipped"),
        ("", "/Annots[<</Subtype/Line>>]", 1300, "comments"),
    ],
)
def test_clips_are_applied_or_reported(tmp_path, clip, page, length_mm, notice):
    reading = read(tmp_path, pdf(f"q {clip} {FOLD}Q {BOX}", page=page))
    assert shown_mm(reading) == approx(length_mm)
    assert notice in notices(reading)


def test_a_line_along_the_edge_of_its_clip_counts(tmp_path):
    reading = read(tmp_path, pdf(f"10.01 10 299.98 200 re W n {BOX}"))
    assert shown_mm(reading) == approx(1000)
    assert "clip" not in notices(reading)


def test_the_likeliest_page_is_read_unless_one_is_chosen(tmp_path):
    pages = pdf("0 0 9 9 re f", "0 0 900 900 re S", f"/K CS {BOX}", resources=f"/ColorSpace<</K{spot('Cut')}>>")
    likeliest, chosen = read(tmp_path, pages), read(tmp_path, pages, page=2)
    assert (likeliest.layout.page, likeliest.layout.pages, shown_mm(likeliest)) == (3, 3, approx(1000))
    assert "Page 3 of 3" in notices(likeliest)
    assert (chosen.layout.page, chosen.layout.pages, shown_mm(chosen)) == (2, 3, approx(3600))
    assert "likeliest" not in notices(chosen)
    assert "no page 4" in refusal(tmp_path, pages, page=4)
    assert "no page 0" in refusal(tmp_path, pages, page=0)


def encrypted(password):
    writer, file = pypdf.PdfWriter(io.BytesIO(pdf(BOX))), io.BytesIO()
    writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(file)
    return file.getvalue()


def test_only_a_password_to_open_stops_the_reading(tmp_path):
    assert shown_mm(read(tmp_path, encrypted(""))) == approx(1000)
    assert "encrypted" in refusal(tmp_path, encrypted("secret"))


def test_filters_are_undone_in_turn(tmp_path):
    data = base64.a85encode(zlib.compress((IN_MM + BOX).encode())) + b"~>"
    assert shown_mm(read(tmp_path, pdf(stream(data, "/Filter[/ASCII85Decode/FlateDecode]")))) == approx(1000)


def test_content_in_another_file_is_not_read(tmp_path):
    (tmp_path / "other").write_text(BOX)
    assert "another file" in refusal(tmp_path, pdf(stream("", f"/F({tmp_path.as_posix()}/other)")))


def test_illustrator_files_need_their_pdf(tmp_path):
    assert shown_mm(read(tmp_path, pdf(BOX), "a.ai")) == approx(1000)
    assert "PDF Compatible" in refusal(tmp_path, pdf("BT (no content) Tj ET"), "a.ai")
    assert "PostScript" in refusal(tmp_path, "%!PS-Adobe-3.0", "a.ai")


def doubling(levels):
    forms = [form("/A Do /A Do", f"/Resources<</XObject<</A {4 + level} 0 R>>>>") for level in range(levels)]
    return pdf("/A Do", resources=FORM, objects=[*forms, form(BOX)])


REFUSED = {
    "only a picture": pdf("/A Do", resources=FORM, objects=[stream("x", "/Subtype/Image")]),
    "only filled artwork": pdf("0 0 9 9 re f"),
    "never defined": pdf(f"{BOX}/A Do"),
    "is missing": pdf("").replace(b"/Contents 4", b"/Contents 9"),
    "“1 2 3 l”": pdf("0 0 m 1 2 3 l S"),
    "“1 2 k9”": pdf("0 0 m 1 2 k9 S"),
    "ends too soon": pdf(f"{BOX}0 0 m 9 9"),
    "may have been cut short": pdf(BOX) + b"9 0 obj" + b" x" * 1000,
    "compressed stream": pdf(stream(zlib.compress((BOX + FOLD).encode(), 0)[: -len(FOLD) - 4], "/Filter/FlateDecode")),
    "32 deep": pdf("/A Do", resources=FORM, objects=[form("/A Do")]),
    "1000 deep": pdf("q " * 1001),
    "numbers and commands": doubling(30),
    "200 pages": pdf(*[BOX] * 201),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_cause(tmp_path, cause):
    assert cause in refusal(tmp_path, REFUSED[cause])


def test_streams_that_swell_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf_streams, "MOST_UNPACKED_MB", 1)
    half = stream(BOX + " " * 2**19, packed=True)
    assert read(tmp_path, pdf(half)).layout.pages == 1
    assert "unpacks to more than 1 MB" in refusal(tmp_path, pdf(half, half))
