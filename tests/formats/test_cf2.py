"""The units, scales, line types and calls of CF2."""

import cmath
import math
import tracemalloc
from contextlib import suppress

import pytest

from mechanics import InputError
from mechanics.layout.geometry import Block, Call, expand
from tests.formats.layout_files import BOX, cf2, cf2_lines, die_report, read_back


@pytest.fixture
def report(cli, tmp_path):
    def read(text, *options):
        (tmp_path / "a.cf2").write_text(text)
        return die_report(cli, tmp_path / "a.cf2", *options)

    return read


TRIANGLE = cf2_lines(1, (0, 0, 40, 0), (40, 0, 0, 30), (0, 30, 0, 0))  # 120 long, with its centre at (15, 10)


@pytest.mark.parametrize(("record", "units", "mm"), [("UM", "mm", 1), ("UI", "in", 25.4), ("ui", "in", 25.4)])
def test_the_declared_units(report, record, units, mm):
    found = report(cf2(TRIANGLE, units=record))
    assert (found["units"], found["notices"]) == (units, [])
    assert [found["length_mm"]["cut"], *found["size_mm"], *found["cut_centre_in_file_mm"]] == pytest.approx(
        [120 * mm, 40 * mm, 30 * mm, 15 * mm, 10 * mm]
    )


@pytest.mark.parametrize(("units", "mm"), [("mm", 1), ("cm", 10), ("in", 25.4), ("m", 1000)])
@pytest.mark.parametrize(("record", "declared"), [("UM", "mm"), ("UI", "in"), ("", None)])
def test_chosen_units_come_first_and_a_conflict_is_reported(report, record, declared, units, mm):
    found = report(cf2(cf2_lines(1, (0, 0, 500 / mm, 0)), units=record), "--units", units)
    assert (found["units"], found["length_mm"]["cut"]) == (units, pytest.approx(500))
    conflict = f"The file declares its units as “{declared}”; “{units}” is used instead."
    assert found["notices"] == ([] if declared in (None, units) else [conflict])


@pytest.mark.parametrize(("end", "units", "size"), [((109, 0), "in", 2769), ((0, 110), "mm", 110)])
def test_without_units_the_size_decides_and_the_user_is_asked(report, end, units, size):
    found = report(cf2(cf2_lines(1, (0, 0, *end)) + cf2_lines(46, (0, 0, 900, 0)), units=""))
    (notice,) = found["notices"]
    assert (found["units"], round(found["length_mm"]["cut"])) == (units, size)
    assert f"“{units}” is assumed, which makes it {size} mm across" in notice


@pytest.mark.parametrize(("size", "absurd"), [(19, True), (21, False), (3990, False), (4010, True)])
def test_a_size_that_no_die_has_is_reported(report, size, absurd):
    notices = report(cf2(cf2_lines(1, (0, 0, size, 0))))["notices"]
    assert [f"{size} mm across, an absurd size" in notice for notice in notices] == [True] * absurd


@pytest.mark.parametrize(("record", "mm"), [("UM", 1), ("UI", 25.4)])
@pytest.mark.parametrize(("x", "y"), [(0.5, 0.5), (0.25, 1), (0.75, 0.2), (-0.5, 1.5)])
def test_scale_stretches_each_axis(report, record, mm, x, y):
    found = report(cf2(units=record, scale=f"{x},{y}"))
    assert [found["length_mm"]["cut"], found["length_mm"]["crease"], *found["cut_centre_in_file_mm"]] == pytest.approx(
        [(400 * abs(x) + 200 * y) * mm, 100 * y * mm, 100 * x * mm, 50 * y * mm]
    )
    assert found["notices"] == [f"The file's SCALE of {x} by {y} is applied."]


@pytest.mark.parametrize(("x", "y"), [(1, 0.25), (1, -1), (0.25, 1), (-1, 1)])
def test_a_scale_of_one_leaves_only_its_own_axis_alone(report, x, y):
    found = report(cf2(cf2_lines(1, (100, 200, 300, 600)), scale=f"{x},{y}"))
    assert [*found["size_mm"], *found["cut_centre_in_file_mm"]] == pytest.approx(
        [200 * abs(x), 400 * abs(y), 200 * x, 400 * y]
    )


def test_an_unequal_scale_makes_an_ellipse_of_a_circle(report):
    found = report(cf2("A,2,1,0,100,0,100,0,0,0,1,0,0\n", scale="2,1"))
    ramanujan = math.pi * (3 * 300 - math.sqrt(700 * 500))
    assert [found["length_mm"]["cut"], *found["size_mm"]] == pytest.approx([ramanujan, 400, 200], rel=1e-4)


def test_each_line_type_has_its_kind(report):
    kinds = {1: "cut", 2: "crease", 3: "perforation"}
    kinds |= dict.fromkeys((4, 41, 42, 99, 77), "unknown") | dict.fromkeys((40, 43, 44, 45, 46), "ignore")
    found = report(cf2("".join(cf2_lines(number, (0, number, 200 + number, number)) for number in kinds)))
    assert [(int(group["name"].split()[0]), group["kind"], group["length_mm"]) for group in found["groups"]] == [
        (number, kind, 200 + number) for number, kind in kinds.items()
    ]
    assert found["length_mm"] == {"cut": 201, "crease": 202, "perforation": 203, "unknown": 1263}
    (notice,) = found["notices"]
    assert notice.startswith("1263 mm of line is of unknown kind")


@pytest.mark.parametrize(("direction", "quarters", "size"), [(1, 1, 100), (-1, 3, 200)])
def test_an_arc_has_its_own_centre_direction_and_type(report, direction, quarters, size):
    found = report(cf2(f"A,3,2,1,130,70,30,170,30,70,{direction},0,0\n"))
    assert [found["length_mm"]["crease"], *found["size_mm"]] == pytest.approx([quarters * 50 * math.pi, size, size])


@pytest.mark.parametrize(
    ("call", "length", "centre"),
    [
        ("300,40,0,1,1", 600, [400, 90]),
        ("300,40,90,1,1", 600, [250, 140]),
        ("0,0,0,2,3", 1400, [200, 150]),
        ("0,0,0,1,-1", 600, [100, -50]),
        # It turns first: the centre goes from (100, 50) to (−50, 100), and then each axis of the sheet is scaled.
        ("300,40,90,2,3", 1600, [200, 340]),
        ("300,40,90,-1,1", 600, [350, 140]),
    ],
)
def test_a_call_moves_turns_and_scales(report, call, length, centre):
    found = report(cf2(f"C,b,{call}\n", f"SUB,b\n{BOX}END\n"))
    assert [found["length_mm"]["cut"], *found["cut_centre_in_file_mm"]] == pytest.approx([length, *centre])


def test_the_files_scale_comes_last(report):
    found = report(cf2("C,b,300,40,90,1,1\n", f"SUB,b\n{BOX}END\n", scale="2,3"))
    assert [*found["size_mm"], *found["cut_centre_in_file_mm"]] == pytest.approx([200, 600, 500, 420])


def test_an_inner_call_is_placed_before_the_outer_one(report):
    found = report(cf2("C,a,1000,0,90,1,1\n", f"SUB,a\nC,b,30,0,0,2,2\nEND\nSUB,b\n{BOX}END\n"))
    assert [found["length_mm"]["cut"], *found["cut_centre_in_file_mm"]] == pytest.approx([1200, 900, 230])


def test_auxiliary_records_and_what_follows_the_end_are_not_rule(report):
    stray = cf2_lines(1, (0, 0, 999, 0))
    assert report(cf2().replace("MAIN", f"AUX\n{stray}END\nMAIN") + stray)["length_mm"]["cut"] == 600


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (cf2(scale="1,0"), "SCALE must not be zero"),
        (cf2(units="UX"), "line 7: “UX” is not a CF2 record"),
        (cf2(subs="SUB,b\nEND\nSUB,B\nEND\n"), "“SUB B” is defined twice"),
        (cf2(subs=f"MAIN\n{BOX}END\n"), "is defined twice"),
        (cf2(BOX + "SUB,b\n"), "line 16: SUB begins before the END"),
        (f"$BOF\nSUB,b\n{BOX}END\n", "no MAIN record"),
    ],
    ids=range(6),
)
def test_a_file_that_could_be_misread_is_refused(cli, tmp_path, text, words):
    (tmp_path / "a.cf2").write_text(text)
    status, out, err = cli("die", tmp_path / "a.cf2")
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (cf2("A,2,1,0,100,0,0,150,0,0,1,0,0\n"), "may be misread: 1, from line 11"),
        (cf2("A,2,1,0,100,0,0,100,0,0,0,0,0\n"), "may be misread: 1, from line 11"),
        (cf2() + cf2(), "Another layout follows"),
    ],
    ids=["off its circle", "no direction", "two files in one"],
)
def test_what_is_doubtful_is_reported(report, text, words):
    (notice,) = report(text)["notices"]
    assert words in notice


@pytest.mark.parametrize("record", ["UI", "SCALE,2,2"])
def test_units_and_scale_may_be_repeated_but_not_changed(tmp_path, record):
    assert read_back(tmp_path, cf2(BOX + "UM\nSCALE,1,1\n").encode(), "a.cf2").length_mm("cut") == 600
    with pytest.raises(InputError, match=r"line 16: .* contradicts"):
        read_back(tmp_path, cf2(f"{BOX}{record}\n").encode(), "a.cf2")


def test_a_file_cut_short_anywhere_is_refused_or_whole(tmp_path):
    whole = cf2(BOX + "C,b,0,300,0,1,1\n", f"SUB,b\n{BOX}END\n").encode()
    lengths = set()
    for size in range(len(whole)):
        with suppress(InputError):
            lengths.add(read_back(tmp_path, whole[:size], "a.cf2").length_mm("cut"))
    assert lengths == {1200}


def arc(start_deg, end_deg, direction=1, radius=100, centre=30 + 70j):
    start, end = (centre + cmath.rect(radius, math.radians(angle)) for angle in (start_deg, end_deg))
    places = ",".join(f"{point.real:.4f},{point.imag:.4f}" for point in (start, end, centre))
    return f"A,2,1,0,{places},{direction},0,0\n"


@pytest.mark.parametrize(
    ("records", "doubled_deg"),
    [
        (arc(0, 100) + arc(63, 170), 37),
        (arc(0, 100) + arc(170, 63, -1), 37),
        (arc(150, 200) + arc(173, 260), 27),
        (arc(7, 7) + arc(100, 102), 2),
        (arc(0, 90) * 3, 180),
        (arc(0, 100) + arc(100, 170), 0),
        (arc(0, 100) + arc(63, 170, radius=100.1), 0),
        (arc(0, 100) + arc(63, 170, centre=30.1 + 70j), 0),
        # A lens: two arcs on one chord.
        (arc(-5, 5, centre=0) + arc(175, 185, centre=200 * math.cos(math.radians(5))), 0),
    ],
    ids=range(9),
)
def test_arcs_are_doubled_where_they_overlap(tmp_path, records, doubled_deg):
    reading = read_back(tmp_path, cf2(records).encode(), "a.cf2")
    assert reading.doubled_mm("cut") == pytest.approx(100 * math.radians(doubled_deg), abs=0.01)


def test_deep_calls_take_no_more_memory_than_shallow_ones():
    def peak_bytes(depth):
        blocks = {str(level): Block(calls=[Call(str(level + 1), 1, 1j, 1)]) for level in range(depth)}
        blocks[str(depth)] = Block(calls=[Call("line", 1, 1j, 0, columns=200, rows=100, column_step=2, row_step=2j)])
        blocks["line"] = Block(straight=[(0j, 1 + 0j, 0)])
        tracemalloc.start()
        try:
            assert len(expand(blocks["0"], blocks)) == 20000
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak_bytes(14) < 1.5 * peak_bytes(2)
