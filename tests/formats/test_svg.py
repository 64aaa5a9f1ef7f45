"""Lengths are by construction, or from closed forms."""

import gzip
import math

import pytest
from pytest import approx
from scipy.special import ellipe

from mechanics.formats.layouts import svg_document, svg_styles
from tests.formats.vector_files import centre_mm, notices, read, refusal, shown_mm, svg

BOX = '<rect x="10" y="10" width="300" height="200"/>'
FOLD = 'd="M10 110h300"'
PARABOLA_MM = 100 * (math.sqrt(5) / 2 + math.asinh(2) / 4)  # y = x²/100, from 0 to 100


@pytest.mark.parametrize(
    ("body", "length_mm"),
    [
        ('<line x2="30" y2="40"/>', 50),
        ('<line x2="50%"/><line y2="10%"/>', 230),
        ('<line x2="1in"/>', 96),
        ('<polyline points="0,0 30,0 30,40"/>', 70),
        ('<polygon points="0 0,30 0,30 40"/>', 120),
        ('<rect width="100" height="50" rx="10"/>', 220 + 20 * math.pi),
        ('<rect width="100" height="50" ry="90"/>', 200 * ellipe(0.75)),
        ('<circle r="10"/>', 20 * math.pi),
        ('<ellipse rx="100" ry="10"/>', 400 * ellipe(0.99)),
        ('<circle r="10" transform="scale(2 1)"/>', 80 * ellipe(0.75)),
        ('<path d="m10 10 30 0v40zl-3-4"/>', 125),
        ('<path d="M0 0L.6.8H1e1V-.2"/>', 11.4),
        ('<path d="M0 0Q50 0 100 100"/>', PARABOLA_MM),
        ('<path d="M-100 100q50-100 100-100t100 100"/>', 2 * PARABOLA_MM),
        ('<path transform="scale(.333333333)" d="M-300 300C-200 100-100 0 0 0s200 100 300 300"/>', 2 * PARABOLA_MM),
        ('<path d="M0 0C0 0 30 40 30 40"/>', 50),
        ('<path d="M0 0a10 10 0 0110 10"/>', 5 * math.pi),
        ('<path d="M0 0A10 10 0 1 0 10 10"/>', 15 * math.pi),
        ('<path d="M0 0A1 1 0 0 0 20 0 0 5 0 0 0 30 0"/>', 10 * math.pi + 10),
        ('<path d="M0 0A20 10 90 0 0 0 40"/>', 40 * ellipe(0.75)),
        ('<g transform="skewX(45)"><line y2="10"/></g>', 10 * math.sqrt(2)),
        ('<g transform="scale(3,1)"><line y2="10" transform="rotate(90)"/></g>', 30),
        ('<line x2="10" style="transform: scale(2) rotate(0.25turn)"/>', 20),
        ('<defs><line id="a" x2="10"/></defs><use href="#a"/><use xlink:href="#a" y="9" transform="scale(2)"/>', 30),
        ('<symbol id="a" viewBox="0 0 10 10"><line x2="10"/></symbol><use href="#a" width="50" height="70"/>', 50),
        ('<svg width="50" height="20" viewBox="0 0 5 5" preserveAspectRatio="none"><path d="M0 0h5v5"/></svg>', 70),
        ('<switch><g requiredExtensions="x"><line x2="1"/></g><line x2="20"/><line x2="4"/></switch>', 20),
        ('<marker><line x2="9"/></marker><pattern><line x2="9"/></pattern><text>A</text><line x2="20"/>', 20),
    ],
)
def test_every_shape_has_its_true_length(tmp_path, body, length_mm):
    assert shown_mm(read(tmp_path, svg(body))) == approx(length_mm, rel=1e-5)


@pytest.mark.parametrize(
    ("body", "centre"),
    [
        ('<path d="M0 100A50 50 0 0 1 100 100"/>', 50 + (200 + 100 / math.pi) * 1j),
        ('<path d="M0 100A50 50 0 0 0 100 100"/>', 50 + (200 - 100 / math.pi) * 1j),
        ('<path d="M100 0A100 100 0 0 1 0 100"/>', 200 / math.pi + (300 - 200 / math.pi) * 1j),
        ('<line x1="20" y1="10" x2="40" y2="10" transform="translate(5) rotate(90 10 10)"/>', 15 + 270j),
        ('<svg x="10" width="100" height="20" viewBox="5 5 10 10"><path d="M5 10h10"/></svg>', 60 + 290j),
        ('<rect x="10" y="20" width="100" height="40" rx="9" ry="4"/>', 60 + 260j),
    ],
)
def test_the_drawing_lies_as_it_is_seen(tmp_path, body, centre):
    assert centre_mm(read(tmp_path, svg(body))) == approx(centre)


@pytest.mark.parametrize(("aspect", "left", "top", "width", "height"), [
    ("none", 0, 0, 120, 80),
    ("xMinYMin", 0, 0, 40, 80),
    ("xMidYMax meet", 40, 0, 40, 80),
    ("xMaxYMid", 80, 0, 40, 80),
    ("xMaxYMin slice", 0, 0, 120, 240),
    ("xMinYMid slice", 0, -80, 120, 240),
    ("xMidYMax slice", 0, -160, 120, 240),
])  # fmt: skip
def test_a_view_box_is_fitted_to_its_viewport_as_asked(tmp_path, aspect, left, top, width, height):
    """The line is the diagonal of a box of 10 by 20, in a viewport of 120 by 80 that stands at (30, 170)."""
    viewport = f'x="30" y="170" width="120" height="80" overflow="visible" preserveAspectRatio="{aspect}"'
    drawing = svg(
        f'<svg {viewport} viewBox="3 -7 10 20"><path d="M3 -7l10 20"/></svg>',
        'width="500mm" height="500mm" viewBox="0 0 500 500"',
    )
    reading = read(tmp_path, drawing)
    assert shown_mm(reading) == approx(math.hypot(width, height))
    assert centre_mm(reading) == approx(complex(30 + left + width / 2, 500 - 170 - top - height / 2))


@pytest.mark.parametrize(
    ("transform", "x", "y"),
    [
        ("matrix(1 2 3 4 5 6)", 40 + 3 * 10 + 5, 2 * 40 + 4 * 10 + 6),
        ("translate(3 7)", 43, 17),
        ("translate(3)", 43, 10),
        ("translateX(3px)", 43, 10),
        ("translateY(7px)", 40, 17),
        ("scale(2)", 80, 20),
        ("scale(2 3)", 80, 30),
        ("rotate(30)", 20 * math.sqrt(3) - 5, 20 + 5 * math.sqrt(3)),
        ("rotate(90 25 5)", 25 - 5, 5 + 15),
        ("skewX(30)", 40 + 10 / math.sqrt(3), 10),
        ("skewY(30)", 40, 10 + 40 / math.sqrt(3)),
    ],
)
def test_every_transform_moves_a_line_the_way_it_says(tmp_path, transform, x, y):
    """The line's middle is at (40, 10), with y down a page of 300 mm."""
    line = f'<path d="M30 5L50 15" style="transform: {transform}"/>'
    assert centre_mm(read(tmp_path, svg(line))) == approx(complex(x, 300 - y))


@pytest.mark.parametrize(
    ("size", "prologue", "mm_per_unit", "notice"),
    [
        ('width="8in" height="6in" viewBox="0 0 400 300"', "", 0.508, ""),
        ('height="60cm" viewBox="0 0 400 300"', "", 2, ""),
        ('width="400pt" height="900pt" viewBox="0 0 400 300"', "", 25.4 / 72, ""),
        ('width="400mm" height="300mm"', "", 25.4 / 96, "no viewBox"),
        ('width="800" height="600px" viewBox="0 0 400 300"', "", 25.4 / 48, "96 px to the inch is assumed"),
        ('width="100%" viewBox="0 0 400 300"', "", 25.4 / 96, "96 px to the inch is assumed"),
        ("", "", 25.4 / 96, "96 px to the inch is assumed"),
        ('viewBox="0 0 400 300"', "<!-- Generator: Adobe Illustrator 27 -->", 25.4 / 72, "72 px"),
        ('inkscape:version="0.48.4"', "", 25.4 / 90, "90 px"),
    ],
)
def test_the_scale_is_declared_or_said_to_be_assumed(tmp_path, size, prologue, mm_per_unit, notice):
    reading = read(tmp_path, svg(f'<g id="cut">{BOX}</g>', size, prologue))
    assert reading.length_mm("cut") == approx(1000 * mm_per_unit)
    assert notice in notices(reading) if notice else not reading.notices


@pytest.mark.parametrize(
    "fold",
    [
        f'<g id="crease"><g id="g12"><path id="path7" {FOLD}/></g></g>',
        f'<g id="layer2" inkscape:label="Fold lines"><path {FOLD}/></g>',
        f'<g id="_x31__x20_Rillen"><path {FOLD}/></g>',
        f'<path class="thin fold" {FOLD}/>',
        f'<path id="fold-12" {FOLD}/>',
        f'<g id="crease"><path id="glue-flap" {FOLD}/></g>',
        f'<defs><path id="a" {FOLD}/></defs><use href="#a" class="crease"/>',
    ],
)
def test_names_tell_the_kind(tmp_path, fold):
    reading = read(tmp_path, svg(f'<g id="cut">{BOX}</g>{fold}'))
    assert (reading.length_mm("cut"), reading.length_mm("crease"), reading.notices) == (approx(1000), approx(300), [])


def test_a_rule_for_one_id_leaves_its_neighbours_alone(tmp_path):
    body = f'<style>#p1{{display:none}}</style><path id="p1" {FOLD}/><path id="p2" d="M0 0h7"/>'
    assert shown_mm(read(tmp_path, svg(body))) == approx(7)


def test_lines_with_ids_of_their_own_stay_one_group(tmp_path):
    body = "".join(f'<line id="q{index:x}z" y1="{index / 9}" x2="9"/>' for index in range(1500))
    assert len(read(tmp_path, svg(body)).layout.groups) == 1


@pytest.mark.parametrize(
    ("sheet", "attributes", "group"),
    [
        (".a{stroke:red}", 'stroke="blue"', "#ff0000"),
        (".a{stroke:red}", 'style="stroke:rgb(0,0,255)"', "#0000ff"),
        (".a{stroke:red!important}", 'style="stroke:blue"', "#ff0000"),
        ("#p1{stroke:lime} path.a{stroke:red}", "", "#00ff00"),
        ("g > .a{stroke:red} svg > .a{stroke:blue}", "", "#ff0000"),
        ("<![CDATA[/* .a{stroke:red} */ g{stroke-dasharray:3,2}]]>", "", "#000000 / dashed"),
        ("g{stroke-dasharray:3}", 'stroke-dasharray="3 0"', "#000000"),
        ("g{color:#00f}", 'stroke="currentColor"', "#0000ff"),
    ],
)
def test_styles_cascade(tmp_path, sheet, attributes, group):
    reading = read(tmp_path, svg(f'<g><path id="p1" class="a" {attributes} {FOLD}/></g><style>{sheet}</style>'))
    assert [each.name for each in reading.layout.groups] == [group]


@pytest.mark.parametrize(
    "hiding",
    ['display="none"', 'style="visibility:hidden"', 'opacity="0"', 'stroke-opacity="0.0"', 'stroke="none"'],
)
def test_hidden_lines_are_a_group_that_does_not_count(tmp_path, hiding):
    reading = read(tmp_path, svg(f'<g id="cut">{BOX}<g {hiding}><path {FOLD}/></g></g>'))
    assert (reading.length_mm("cut"), list(reading.group_lengths_mm)) == (approx(1000), approx([1000, 300]))
    assert "hidden" in notices(reading).lower()


@pytest.mark.parametrize(
    ("body", "length_mm", "notice"),
    [
        ('<circle r="50" fill="red" stroke="none"/>', 1000, "artwork"),
        (f'<clipPath id="c"><rect width="110" height="300"/></clipPath><path clip-path="url(#c)" {FOLD}/>', 1100, "200 mm of line is clipped"),
        (f'<svg width="110"><path {FOLD}/></svg>', 1100, "200 mm of line is clipped"),
        (f'<clipPath id="c"><circle r="320"/></clipPath><path clip-path="url(#c)" {FOLD}/>', 1300, "300 mm of line lies under"),
        (f'<path mask="url(#m)" {FOLD}/>', 1300, "300 mm of line lies under"),
        ('<path d="M390 9h50"/>', 1050, "40 mm of line lies beyond"),
        ('<use href="#lost"/>', 1000, "#lost"),
        ("<style>@media print{rect{display:none}}</style>", 1000, "@media print"),
    ],
)  # fmt: skip
def test_what_is_left_out_or_doubtful_is_said(tmp_path, body, length_mm, notice):
    reading = read(tmp_path, svg(BOX + body))
    assert shown_mm(reading) == approx(length_mm)
    assert notice in notices(reading)


@pytest.mark.parametrize(
    ("body", "prologue"),
    [
        ('<use href="{folder}/other.svg#a"/>', ""),
        ('<image href="{folder}/other.svg"/>', ""),
        ('<style>@import "{folder}/other.css";</style>', ""),
        ("", '<?xml-stylesheet href="{folder}/other.css"?>'),
    ],
)
def test_other_files_are_named_and_not_read(tmp_path, body, prologue):
    (tmp_path / "other.svg").write_text(svg(f'<path id="a" {FOLD}/>'))
    (tmp_path / "other.css").write_text("rect{display:none}")
    reading = read(tmp_path, svg(BOX + body, prologue=prologue).replace("{folder}", tmp_path.as_uri()))
    assert shown_mm(reading) == approx(1000)
    assert "outside itself" in notices(reading)


def test_entities_are_read_only_from_the_file_itself(tmp_path):
    (tmp_path / "line.xml").write_text(f"<path {FOLD}/>")
    (tmp_path / "other.dtd").write_text('<!ATTLIST rect transform CDATA "scale(2)">')
    outside = f'<!DOCTYPE svg [<!ENTITY a SYSTEM "{tmp_path.as_uri()}/line.xml">]>'
    assert "refers outside" in refusal(tmp_path, svg(BOX + "&a;", prologue=outside))
    plain = f'<!DOCTYPE svg SYSTEM "{tmp_path.as_uri()}/other.dtd" [<!ENTITY a "M0 0h7">]>'
    assert shown_mm(read(tmp_path, svg(BOX + '<path d="&a;"/>', prologue=plain))) == approx(1007)


@pytest.mark.parametrize(("encoding", "name"), [("utf-16", "різ"), ("cp1251", "різ"), ("shift_jis", "カット")])
def test_packed_files_and_other_encodings(tmp_path, encoding, name):
    text = svg(f'<g id="{name}">{BOX}</g>', prologue=f'\n<?xml version="1.0" encoding="{encoding}"?>')
    assert read(tmp_path, gzip.compress(text.encode(encoding)), "a.svgz").layout.groups[0].name.startswith(name)


def doubling(levels):
    uses = "".join(f'<g id="a{n + 1}"><use href="#a{n}"/><use href="#a{n}"/></g>' for n in range(levels))
    return svg(f'<path id="a0" {FOLD}/>{uses}')


REFUSED = {
    "only a picture": svg('<image href="data:image/png;base64,AAAA"/>'),
    "only filled artwork": svg('<circle r="9" fill="red" stroke="none"/>'),
    "L1 2 3": svg('<path d="M0 0L1 2 3"/>'),
    "3 ? 4": svg('<path d="M0 0h9L3 ? 4"/>'),
    "2em": svg('<line x2="2em"/>'),
    "spin": svg('<line x2="2" transform="spin(3)"/>'),
    "too large": svg('<line x2="1e300"/>'),
    "cut short": svg(BOX)[:-4],
    "calls itself": svg('<g id="a"><use href="#a"/></g>'),
    "100 deep": svg("<g>" * 5000 + "</g>" * 5000),
    "250000 elements": doubling(30),
    "other entities": svg("&b;", prologue='<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>'),
    "50 MB": svg("&a;" * 10_000, prologue=f'<!DOCTYPE svg [<!ENTITY a "{"x" * 10_000}">]>'),
    "comparisons": svg(f"<style>x {'g ' * 8}rect{{stroke:red}}</style>{'<g>' * 60}{BOX}{'</g>' * 60}"),
    "KB of styles": svg(f"<style>{'a{}' * 200_000}</style>"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_cause(tmp_path, cause):
    assert cause in refusal(tmp_path, REFUSED[cause])


def test_limits_count_what_is_drawn_and_unpacked(tmp_path, monkeypatch):
    monkeypatch.setattr(svg_document, "MOST_NUMBERS", 100)
    monkeypatch.setattr(svg_document, "MOST_UNPACKED_MB", 1)
    monkeypatch.setattr(svg_styles, "MOST_MATCHES", 10)
    assert shown_mm(read(tmp_path, doubling(4))) == approx(31 * 300)
    assert "numbers" in refusal(tmp_path, doubling(5))
    assert "unpacks" in refusal(tmp_path, gzip.compress(svg(BOX + " " * 2**20).encode()), "a.svgz")
    assert "comparisons" in refusal(tmp_path, svg("<style>g rect{stroke:red}</style>" + BOX * 10))
