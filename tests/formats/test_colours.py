"""Lines are grouped by colour as the eye groups them, however the colour is written."""

import pytest
from pytest import approx

from tests.formats.vector_files import pdf, read, stream, svg

SWATCHES = (
    '<linearGradient id="a"><stop style="stop-color:#009640"/></linearGradient><linearGradient id="b" xlink:href="#a"/>'
    '<solidColor id="c" solid-color="blue"/><linearGradient id="ring" href="#ring"/>'
    '<linearGradient id="fade"><stop stop-color="red"/><stop stop-color="blue"/></linearGradient>'
)
VARIABLES = "<style>:root{--cut:#e30613;--fold:var(--cut);--loop:var(--loop) var(--loop)} .own{--cut:blue}</style>"
LAB = "[/Lab<</WhitePoint[0.96 1 0.82]/Range[-128 127 -128 127]>>]"


def groups(reading):
    return dict(zip((group.name for group in reading.layout.groups), reading.group_lengths_mm.tolist(), strict=True))


def stroked(*paints):
    return "".join(f'<path d="M0 {20 * at}h100" style="stroke:{paint}"/>' for at, paint in enumerate(paints))


@pytest.mark.parametrize(("paint", "name"), [
    ("rgb(0 150 64)", "#009640"), ("rgb(227.2, 6, 19)", "#e30613"), ("hsl(240deg 100% 50%)", "#0000ff"),
    ("hwb(120 0% 0%)", "#00ff00"), ("#f00c", "#ff0000"), ("lab(54.29 80.8 69.89)", "#ff0000"),
    ("oklch(1 0 0)", "#ffffff"), ("var(--cut)", "#e30613"), ("var(--fold)", "#e30613"),
    ("var(--none, rgb(0, 0, 255))", "#0000ff"), ("var(--none)", "var(--none)"), ("url(#a)", "#009640"),
    ("url(#b)", "#009640"), ("url(#c)", "#0000ff"), ("url(#fade)", "url(#fade)"), ("url(#ring)", "url(#ring)"),
    ("color(display-p3 1 0 0)", "color(display-p3 1 0 0)"), ("color()", "color()"), ("rgb(none 0 255)", "#0000ff"),
])  # fmt: skip
def test_each_way_to_write_a_colour_in_svg(tmp_path, paint, name):
    assert groups(read(tmp_path, svg(SWATCHES + VARIABLES + stroked(paint)))) == approx({name: 100})


def test_the_nearest_variable_decides_and_one_that_calls_itself_ends(tmp_path):
    drawing = svg(f'{VARIABLES}<g class="own">{stroked("var(--cut)")}</g>{stroked("var(--cut)", "var(--loop)")}')
    names = list(groups(read(tmp_path, drawing)))
    assert (len(names), "#0000ff" in names[0], names[1]) == (3, True, "#e30613")


def test_shades_that_nobody_tells_apart_make_one_group(tmp_path):
    drawing = svg(stroked("#ed2025", "#ed1c24", "#ee2228", "#be1e2d", "#000", "#010101", "#231f20"))
    assert groups(read(tmp_path, drawing)) == approx({"#ed2025": 300, "#be1e2d": 100, "#000000": 200, "#231f20": 100})


@pytest.mark.parametrize(("space", "first", "second", "names"), [
    (LAB, "54.29 80.8 69.89", "100 0 0", ["#ff0000", "#ffffff"]),
    ("[/Indexed/DeviceRGB 1<ff0000009900>]", "0", "1", ["#ff0000", "#009900"]),
    ("[/Indexed/DeviceCMYK 1<00ffff00ff000000>]", "0", "7", ["#ff0000", "#00ffff"]),
    ("[/Indexed/DeviceGray 1 3 0 R]", "0", "1", ["#414141", "#7a7a7a"]),
    (f"[/Indexed{LAB}1<008080ff8080>]", "0", "1", ["#000000", "#ffffff"]),
    ("[/Indexed[/DeviceN[/Cut/Crease]/DeviceGray null]1<ff0000ff>]", "0", "1", ["Cut", "Crease"]),
    ("[/DeviceN[/Cut/Crease]/DeviceGray null]", "1 0", "0 1", ["Cut", "Crease"]),
    ("[/Separation/Gold/DeviceGray null]", "1", "0.3", ["Gold", "Gold / 30 %"]),
    ("[/Pattern/DeviceRGB]", "/P1", "1 0 0 /P2", ["P1", "P2"]),
])  # fmt: skip
def test_each_colour_space_of_pdf(tmp_path, space, first, second, names):
    drawn = f"/C CS {first} SCN 10 10 m 110 10 l S {second} SCN 10 30 m 60 30 l S"
    reading = read(tmp_path, pdf(drawn, resources=f"/ColorSpace<</C{space}>>", objects=[stream("Az")]))
    assert groups(reading) == approx(dict(zip(names, (100, 50), strict=True)))
