"""Force curves as rigs and people save them: read rightly, or with a notice or refusal that names the cause."""

import datetime
import re
import struct
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import InputError
from mechanics.formats.measured import workbook_rows
from mechanics.formats.measured.choices import ForceChoices, import_force
from mechanics.formats.measured.rows import OpenChoiceError
from mechanics.formats.measured.table import is_table, read_table, read_tables, table_kind
from tests.formats.table_files import HEADINGS, RAMP, lines, with_sheet_xml, xls, xlsx

HEAD = "Depth (mm),Force (N)\n"
SWAPPED = lines("{f},{d}")
XLSX, XLS = xlsx(Test=[HEADINGS, *RAMP]), xls(Test=[HEADINGS, *RAMP])


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "table"

    def save(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture(scope="module")
def read(saved):
    def peak_depth_and_notices(content, **choices):
        curve = import_force(read_table(saved(content)), ForceChoices(**choices))[0]
        return pytest.approx((curve.force_n.max(), curve.depth_mm[-1])), " ".join(map(str, curve.notices))

    return peak_depth_and_notices


def after_the_rows(xml):
    return with_sheet_xml(XLSX, lambda sheet: sheet.replace(b"</sheetData>", xml + b"</sheetData>"))


ORDINARY = {
    "pages": "Page 1\n" + HEAD + lines(rows=RAMP[:6]) + "\nPage 2\n" + HEAD + lines(rows=RAMP[6:]),
    "a last page of one row": HEAD + lines(rows=RAMP[:10]) + "\fLog\n" + HEAD + lines(rows=RAMP[10:]),
    "pages without headings": HEAD + lines(rows=RAMP[:6]) + "Seite 2\n" + lines(rows=RAMP[6:]),
    "heading in a comment": "# force_N depth_mm\n" + lines("{f} {d}"),
    "comment with brackets": "# rig A\n# force (N) depth (mm)\n# -----\n" + lines("{f} {d}"),
    "comment with a label": "# columns: force_N depth_mm\n" + lines("{f} {d}"),
    "comment with commas": "#force N,depth mm\n" + SWAPPED,
    "aligned headings": "Cutting force [N]   Tool depth [mm]\n" + lines("{f:10} {d:12}"),
    "wrapped headings": '"Force\n(N)","Depth\n(mm)"\n' + SWAPPED,
    "quoted commas and breaks": 'Note,"Force, N","Depth, mm"\n' + lines('"a, b\n1,2\n""c""",{f},{d}'),
    "a remark with numbers": "Depth mm,Force N,Note\n" + lines('{d},{f},"at 23 C, 50 % and 2 bar"'),
    "an unclosed quote": '"Board test\n' + HEAD + lines(),
    "units in cells": "Force,Depth\n" + lines("{f} N,{d}mm"),
    "units in cells, between spaces": lines("{f} N {d} mm"),
    "mixed units": "Depth;Force\n0 mm;0 N\n100 µm;0,4 kN\n0,03 cm;1 200 N\n0,5 mm;2 kN\n",
    "a cell's unit overrules the heading": HEAD + "0,0\n0.25,1000\n500 um,2 kN\n",
    "in as a word": "Weg in cm;Kraft in daN\n0;0\n0,02;80\n0,05;200\n",
    "numbered rows": '"Force N","Depth mm"\n' + "".join(f'"{n}",{f},{d}\n' for n, (d, f) in enumerate(RAMP, 1)),
    "indented table": ",,,Force N,Depth mm\n" + lines(",,,{f},{d}"),
    "a rate beside it": "Travel rate (mm/s),Load rate (N/s),Travel (mm),Load (N)\n" + lines("1,2,{d},{f}"),
    "a remark at the peak": HEAD + lines(rows=RAMP[:10]) + "0.5,2000,max\n",
    "gbk": ("载荷(牛),位移(毫米)\n" + SWAPPED).encode("gbk"),
    "big5": ("負荷(牛頓),位移(公釐)\n" + SWAPPED).encode("cp950"),
    "shift-jis": ("荷重（Ｎ）,変位㎜\n" + SWAPPED).encode("cp932"),
    "korean": ("하중(N),변위(밀리미터)\n" + SWAPPED).encode("cp949"),
    "czech": ("Síla N,Hloubka mm\n" + SWAPPED).encode("cp1250"),
    "xls": XLS,
    "a sheet that declares too little": with_sheet_xml(XLSX, lambda xml: xml.replace(b"A1:B12", b"A1:B5")),
    "a format in the last cell": after_the_rows(b'<row r="1048576"><c r="XFD1048576" s="0"/></row>'),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_is_read_with_nothing_to_remark(read, name):
    assert read(ORDINARY[name]) == ((2000, 0.5), "")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Specimen," + HEAD + lines("a,{d},{f}") + "Total,2.75,11000\n", "statistics are left out: line 13"),
        ("Specimen," + HEAD + lines("a,{d},{f}") + "Yhteensä,2.75,11000\n", "statistics are left out: line 13"),
        (HEAD + lines() + "2.75,11000\n", "statistics are left out: line 13"),
        (HEAD + lines() + "合計,11000\nMean,1000\n", "statistics are left out: line 13, 14"),
        ("Specimen," + HEAD + "Total,2.75,11000\n" + lines("a,{d},{f}"), "left out: line 2"),
        ("mm N\n" + lines("{d} {f}", RAMP[:6]) + "Page 2 of 2\nmm N\n" + lines("{d} {f}", RAMP[6:]), "line 8"),
        (HEAD + lines() + "Operator,7\n", "outside the table are left out: line 13"),
        (HEAD + lines() + "# 0.55,2200\n# 0.6,2400,1\n", "outside the table are left out: line 13, 14"),
        (HEAD + "0,0\n0.1,900\n0.2,9000\n" + HEAD + lines(), "Table 2 (lines 6–16) is taken"),
        (
            HEAD + lines(rows=[(depth - 1, 15) for depth in (0, 0.4, 0.8)] + [(d, f + 15) for d, f in RAMP]),
            "reads 15 N",
        ),
        (HEAD + lines(rows=[(-1, -40), (-0.5, -40)] + [(d, f - 40) for d, f in RAMP]), "40 N before contact"),
        (HEAD + lines(rows=RAMP[1:]), "contact was 0.05 mm earlier"),
        ("a (mm),b\n" + lines("{d},{f}", RAMP[:10]) + "0.5,2000 N\n", "without a unit are read in N"),
        (xlsx(Cover=[["Board"]], Test=[HEADINGS, *RAMP]), "Sheets without a table are left out: Cover"),
        (xls(A=[HEADINGS, *RAMP[:4]], B=[HEADINGS, *RAMP]), "sheet “B”"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) and "\n" not in value else "",
)
def test_what_is_left_out_or_assumed_is_said(read, content, words):
    result, notices = read(content)
    assert result == (2000, 0.5)
    assert words in notices


def test_a_noisy_zero_offset_is_not_board(read):
    depth = np.linspace(-2, 0.5, 501)
    force = 60 + 4000 * np.maximum(depth, 0) + np.random.default_rng(1).normal(0, 4, 501)
    peak_n, depth_mm = read(HEAD + lines("{d:.4f},{f:.2f}", zip(depth, force, strict=True)))[0].expected
    assert (peak_n, depth_mm) == pytest.approx((2000, 0.5), rel=0.015)


def test_a_dense_record_keeps_its_foot_and_a_coarse_gauge_its_peak(read):
    assert read(HEAD + lines(rows=[(step / 2000, 2 * step) for step in range(1001)]))[0] == (2000, 0.5)
    assert read(HEAD + "0,0\n0.25,900\n0.5,1700\n0.5,2000\n")[0] == (2000, 0.5)


@pytest.mark.parametrize(
    ("content", "choice"),
    [
        ("Weg (mm);Kraft (N)\n1;1.000\n2;2.000\n3;50.000\n", "decimal_mark"),
        ("Tag;Weg (mm);Kraft (N)\n" + "".join(f"13.03.2024;{n};{n}.000\n" for n in (1, 2, 3)), "decimal_mark"),
        (xlsx(A=[HEADINGS, (0, 0), (0.25, "1.000"), (0.5, "2.000")]), "decimal_mark"),
        ("Depth mm,Force A (N),Force B (N)\n" + lines("{d},{f},{f}"), "force_column"),
        (lines("1,{d},{f}"), "depth_column"),
        ("Weg in Fuß,Kraft in N\n" + lines(), "depth_unit"),
        ("Depth (0.01 mm),Force (N)\n" + lines(), "depth_unit"),
        ("Depth (mm),Force (N/mm)\n" + lines(), "force_unit"),
        ("Depth (mm),Force ×10³ (N)\n" + lines(), "force_unit"),
        ("Depth,Force N\n0,0\n0.1 mm,5\n200 um,9\n", "depth_unit"),
    ],
    ids=range(10),
)
def test_what_is_ambiguous_is_asked(read, content, choice):
    with pytest.raises(OpenChoiceError) as raised:
        read(content)
    assert raised.value.choice == choice


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (HEAD + lines() + "#VALUE!,2200\n#VALUE!,2400\n", "line 13: “#VALUE!” is not"),
        ("Board," + HEAD + lines("a,{d},{f}") + "a,NaN,2200\n", "line 13"),
        ("Board," + HEAD + "a,about 0,0\n" + lines("a,{d},{f}"), "line 2"),
        (HEAD + lines() + "#Н/Д,#Н/Д\n", "line 13"),
        (HEAD + "#REF!,0\n#REF!,0\n" + lines(), "line 2"),
        (HEAD + lines(rows=RAMP[:6]) + "lost\nlost\n" + lines(rows=RAMP[8:]), "line 8"),
        (HEAD + lines().replace("2000", "2,000"), "line 12: The cells do not match"),
        (HEAD + lines().replace("0.5,", "0.5 N,"), "line 12: The unit of “0.5 N”"),
        (xls(A=[HEADINGS, *RAMP, (0.55, "#DIV/0!")]), "line 13: “#DIV/0!”"),
        (xls(A=[HEADINGS, *RAMP, (0.55, datetime.date(2024, 5, 1))]), "line 13: “date"),
        ("<html><table><tr><td>1</td></tr></table>", "web page"),
        (after_the_rows(b"<a>" * 70 + b"</a>" * 70), "limit of 64 levels"),
        (after_the_rows(b"<row><c><v>1</v></c></row>" * 200_001), "more than 200000 rows"),
        (after_the_rows(b'<row r="9999999999"><c><v>1</v></c></row>'), "more than 200000 rows"),
        (with_sheet_xml(XLSX, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml), "XML entities"),
        (xls(**{f"s{number}": [] for number in range(101)}), "limit of 100 sheets"),
        (("1," * 100 + "\n") * 20_000, "more than 2000000 cells"),
        ((HEAD + lines()) * 201, "more than 200 tables"),
        ("a,b\n1,2\n" * 5001, "more than 5000 pages"),
    ],
    ids=range(19),
)
def test_damage_and_excess_are_refused_by_name(read, content, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read(content)


@pytest.mark.parametrize(
    ("limit", "words"), [("MOST_UNPACKED_MB", "unpacked"), ("MOST_PARTS", "parts"), ("MOST_XML_TAGS", "tags")]
)
def test_each_limit_of_a_package(read, monkeypatch, limit, words):
    monkeypatch.setattr(workbook_rows, limit, 0)
    with pytest.raises(InputError, match=words):
        read(XLSX)


def test_an_xls_whose_short_sectors_form_a_loop(read):
    """The workbook is declared short, and a sector of zeros is added as the table in which each leads to sector 0."""
    data, added = bytearray(XLS + bytes(512)), len(XLS) // 512 - 1
    entry, allocation_table = XLS.index("Workbook".encode("utf-16-le")), struct.unpack_from("<i", XLS, 76)[0]
    struct.pack_into("<ii", data, entry + 116, 0, 100)  # the workbook's first sector and size
    struct.pack_into("<ii", data, entry - 128 + 116, 0, 4096)  # the stream that holds the short sectors
    struct.pack_into("<ii", data, 60, added, 1)  # the table of short sectors
    struct.pack_into("<i", data, 512 * (allocation_table + 1) + 4 * added, -2)  # ends with its one sector
    with pytest.raises(InputError, match="form a loop"):
        read(bytes(data))


def test_tables_and_their_kinds_are_told(saved, tmp_path):
    tables = read_tables(saved(HEAD + lines() + "角度,半径\n" + lines() + "a,b\n" + lines()))
    assert [table_kind(table) for table in tables] == ["force", "cam", ""]
    assert [is_table(saved(content)) for content in (XLS, XLSX, "format = 1")] == [True, True, False]
    assert (is_table(tmp_path / "missing.CSV"), is_table(tmp_path)) == (True, False)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.sampled_from(list(ORDINARY)[:-1] + ["xls"] * 12),
    st.floats(0, 1),
    st.integers(0, 9),
    st.binary(max_size=6),
    st.booleans(),
)
def test_a_damaged_file_gives_a_curve_or_a_message(read, name, place, length, inserted, is_cut_short):
    data = ORDINARY[name].encode() if isinstance(ORDINARY[name], str) else ORDINARY[name]
    at = int(place * len(data))
    rest = b"" if is_cut_short else data[at + (len(inserted) if name == "xls" else length) :]
    with suppress(InputError):
        assert np.isfinite(read(data[:at] + inserted + rest)[0].expected).all()


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(0, 1500), st.integers(0, 9), st.text('<>/"=0123456789.e-cvrt ', max_size=6))
def test_a_damaged_sheet_gives_a_curve_or_a_message(read, at, length, inserted):
    damaged = with_sheet_xml(XLSX, lambda xml: xml[:at] + inserted.encode() + xml[at + length :])
    with suppress(InputError):
        assert np.isfinite(read(damaged)[0].expected).all()
