"""Tables as rigs and people save them."""

from contextlib import suppress

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import InputError
from mechanics.formats.measured.table import read_table
from mechanics.shop import measurements
from tests.support import SAMPLES, run

PLAIN = "depth mm,force N\n0,0\n0.25,1200.5\n0.5,2400\n0.75,100\n"
COLUMNS = [[0, 0.25, 0.5, 0.75], [0, 1200.5, 2400, 100]]


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "a.csv"

    def read(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path)

    return read


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="other people's files are not part of the project")
@pytest.mark.parametrize(
    ("name", "columns", "units", "first", "last"),
    [
        ("instron_polish.csv", (1, 2), ("mm", "n"), (0, 0.27211), (4.54199, 4351.37256)),
        ("mts_german_compression.dat", (3, 4), ("mm", "kn"), (-0.00035507325, -19.6686), (4.5360041, -0.32003832)),
        ("cam_inlet_lift.csv", (0, 1), ("", ""), (0, 0.055), (720, 0.04)),
    ],
)
def test_real_rig_files(name, columns, units, first, last):
    found = read_table(SAMPLES / name)
    pairs = list(zip(*found.pairs(*columns), strict=True))
    assert (pairs[0], pairs[-1]) == (first, last)
    assert tuple(found.unit_of(column, ["mm", "n", "kn"]) for column in columns) == units


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(",", ", "),
        PLAIN.replace(",", ";").replace(".", ",").encode("utf-16"),
        "Звіт випробування\nзразок 7\n\nглибина\tсила\nмм\tН\n0\t0\n0,25\t1 200,5\n\n0,5\t2 400\n0,75\t100\nкінець\n".encode(
            "cp1251"
        ),
        '"depth (mm)","force (N)"\n"0","0"\n"0,25","1200,5"\n"0,5","2400"\n"0,75","100"\n',
        'depth mm,force N\n0,0\n0.25,"1,200.5"\n0.5,"2,400"\n0.75,100\n',
        "mm;N\n0;0\n0,25;1.200,5\n0,5;2.400\n0,75;100\n",
        "mm N\n  0   0\n 0.25  1.2005e3\n# a pause\n 0.5  2400\n 0.75  100\n",
        "mm,N\n0,0\n0.25,1200.5\nmm,N\n0.5,2400\n0.75,100,,\n",
    ],
    ids=range(9),
)
def test_tables_as_people_save_them(table, content):
    found = table(content)
    assert [column.tolist() for column in found.pairs(0, 1)] == COLUMNS
    assert (found.unit_of(0, ["mm"]), found.unit_of(1, ["n", "kn"])) == ("mm", "n")


def test_xlsx_with_a_cover_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Test", 7, 2026])
    sheet = book.create_sheet()
    for row in [["Board"], [], ["depth, mm", "force, N"], *zip(*COLUMNS, strict=True)]:
        sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert [column.tolist() for column in read_table(tmp_path / "a.xlsx").pairs(0, 1)] == COLUMNS


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PLAIN.replace("2400", "24OO"), "line 4: “24OO” is not a number"),
        (PLAIN.replace("2400", ""), "line 4: One of the two"),
        (PLAIN.replace("100", "nan"), "line 5"),
        (PLAIN.replace("0,0\n", "n/a,0\n"), "line 2"),
        (PLAIN.replace("0.5,2400", "ERROR"), "line 4"),
        ("mm\tN\n1\t1,200\n2\t2,400\n3\t3,600\n", "line 2: “1,200” can be read in two ways"),
        ("only words\nand more", "No table"),
        (b"PK\x03\x04 not a workbook", "not a table"),
        ("1,2\n" * 200_002, "limit"),
    ],
    ids=range(9),
)
def test_damage_is_named_with_its_line(table, content, words):
    with pytest.raises(InputError, match=words):
        table(content).pairs(0, 1)


@given(
    st.lists(st.tuples(st.floats(-1e6, 1e6), st.floats(-1e6, 1e6)), min_size=3, max_size=20),
    st.sampled_from([",.", ";,", "\t,", "\t.", " .", " ,"]),
)
def test_any_numbers_come_back(table, rows, style):
    text = "".join(style[0].join(f"{value:.5f}".replace(".", style[1]) for value in row) + "\n" for row in rows)
    assert np.allclose(np.column_stack(table(text).pairs(0, 1)), rows, atol=1e-5, rtol=0)


@settings(max_examples=300)
@given(st.integers(0, 60), st.integers(0, 8), st.text('0123456789,.;\t\n"-e x', max_size=8))
def test_fuzzed_tables_give_a_curve_or_a_message(table, start, length, inserted):
    with suppress(InputError):
        curve = measurements.force_curve(*table(PLAIN[:start] + inserted + PLAIN[start + length :]).pairs(0, 1))
        assert np.isfinite(run("cam", curve.values(sets_thickness=False, sets_force=False)).channels["torque_nm"]).all()
