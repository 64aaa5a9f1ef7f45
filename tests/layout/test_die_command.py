"""Every option and every key of ``diecut die``, on a blank without any symmetry."""

import cmath
import math

import pytest

from mechanics import load_design
from tests.formats.layout_files import cf2, cf2_lines, die_report

BLANK = (
    cf2_lines(1, (0, 0, 480, 0), (480, 0, 0, 200), (0, 200, 0, 0), (100, 20, 400, 20))  # 1500 at (210, 52)
    + cf2_lines(2, (50, 10, 50, 170))  # 160 at (50, 90)
    + cf2_lines(3, (120, 80, 220, 80))  # 100 at (170, 80)
    + cf2_lines(4, (20, 30, 20, 90))  # a score, of unknown kind: 60 at (20, 60)
    + cf2_lines(46, (0, -50, 700, -50))  # a dimension, which is no part of the size
)
CUT_N, CREASE_N, PERFORATION_N = 1500 * 70 * 1.15, 160 * 20, 100 * 35 * 1.15
FORCE_N = CUT_N + CREASE_N + PERFORATION_N
CENTRE_IN_FILE = (CUT_N * (210 + 52j) + CREASE_N * (50 + 90j) + PERFORATION_N * (170 + 80j)) / FORCE_N
CENTRE = CENTRE_IN_FILE - (240 + 100j)  # from the middle of the 480 × 200 outline


@pytest.fixture
def blank(tmp_path):
    (tmp_path / "blank.cf2").write_text(cf2(BLANK))
    return tmp_path / "blank.cf2"


def centre_of(report):
    return complex(report["offset_mm"], report["back_offset_mm"])


def test_every_key_of_the_report(cli, blank):
    assert die_report(cli, blank) == {
        "page": 1,
        "pages": 1,
        "units": "mm",
        "length_mm": {"cut": 1500, "crease": 160, "perforation": 100, "unknown": 60},
        "doubled_mm": {"cut": 0, "crease": 0, "perforation": 0},
        "bridge_gaps_mm": {"cut": 0, "crease": 0, "perforation": 0},
        "size_mm": [480, 200],
        "cut_centre_in_file_mm": [210, 52],
        "force_kn": pytest.approx(FORCE_N / 1000),
        "offset_mm": pytest.approx(CENTRE.real),
        "back_offset_mm": pytest.approx(CENTRE.imag),
        "groups": [
            {"name": "1 (cut)", "kind": "cut", "length_mm": 1500},
            {"name": "2 (crease)", "kind": "crease", "length_mm": 160},
            {"name": "3 (perforation)", "kind": "perforation", "length_mm": 100},
            {"name": "4 (score)", "kind": "unknown", "length_mm": 60},
            {"name": "46 (dimension)", "kind": "ignore", "length_mm": 700},
        ],
        "notices": ["60 mm of line is of unknown kind and adds no force until you assign it."],
    }


# Turned by 30°, the triangle's corners are at 0, (415.7, 240) and (−100, 173.2).
WIDTH_AT_30 = 480 * math.cos(math.pi / 6) + 100
CENTRE_AT_30 = CENTRE_IN_FILE * cmath.rect(1, math.pi / 6) - complex(WIDTH_AT_30 / 2 - 100, 120)


@pytest.mark.parametrize(
    ("options", "copies", "size", "centre"),
    [
        ("--rows 3", 3, [480, 600], CENTRE),
        ("--columns 2", 2, [960, 200], CENTRE),
        ("--rows 3 --row-gap-mm -20 --column-gap-mm 7", 3, [480, 560], CENTRE),
        ("--columns 3 --row-gap-mm -20 --column-gap-mm 7", 3, [1454, 200], CENTRE),
        ("--turn-deg 90", 1, [200, 480], CENTRE * 1j),
        ("--turn-deg -90", 1, [200, 480], CENTRE * -1j),
        ("--turn-deg 30", 1, [WIDTH_AT_30, 240], CENTRE_AT_30),
        ("--right-mm 12", 1, [480, 200], CENTRE + 12),
        ("--back-mm -9", 1, [480, 200], CENTRE - 9j),
        ("--rows 2 --columns 3 --turn-deg 90 --right-mm 12 --back-mm 5", 6, [600, 960], CENTRE * 1j + 12 + 5j),
    ],
)
def test_each_placement_option(cli, blank, options, copies, size, centre):
    report = die_report(cli, blank, *options.split())
    assert list(report["length_mm"].values()) == [copies * length for length in (1500, 160, 100, 60)]
    assert [report["force_kn"], *report["size_mm"]] == pytest.approx([copies * FORCE_N / 1000, *size])
    assert centre_of(report) == pytest.approx(centre, abs=1e-3)
    assert report["cut_centre_in_file_mm"] == [210, 52]


@pytest.mark.parametrize(
    ("assignment", "lengths", "force_n"),
    [
        ("4=cut", [1560, 160, 100, 0], FORCE_N + 60 * 80.5),
        ("4=crease", [1500, 220, 100, 0], FORCE_N + 60 * 20),
        ("4=perforation", [1500, 160, 160, 0], FORCE_N + 60 * 40.25),
        ("2=ignore", [1500, 0, 100, 60], FORCE_N - CREASE_N),
        ("3=unknown", [1500, 160, 0, 160], FORCE_N - PERFORATION_N),
    ],
)
def test_a_group_counts_as_it_is_assigned(cli, blank, assignment, lengths, force_n):
    report, (number, kind) = die_report(cli, blank, "--assign", assignment), assignment.split("=")
    assert [*report["length_mm"].values(), report["force_kn"]] == pytest.approx([*lengths, force_n / 1000])
    assert report["groups"][int(number) - 1]["kind"] == kind


@pytest.mark.parametrize(
    ("options", "lengths", "centre_x", "counted"),
    [
        ((), [1540, 190], (1500 * 210 + 40 * 120) / 1540, "counted as drawn"),
        (("--doubled-once",), [1500, 160], 210, "counted once"),
    ],
)
def test_doubled_lines(cli, blank, options, lengths, centre_x, counted):
    blank.write_text(cf2(BLANK + cf2_lines(1, (100, 0, 140, 0)) + cf2_lines(2, (50, 50, 50, 20))))
    report = die_report(cli, blank, "--rows", 2, *options)
    assert report["doubled_mm"] == pytest.approx({"cut": 80, "crease": 60, "perforation": 0})
    assert [report["length_mm"]["cut"] / 2, report["length_mm"]["crease"] / 2] == pytest.approx(lengths)
    assert report["cut_centre_in_file_mm"][0] == pytest.approx(centre_x)
    assert report["notices"][1:] == [
        f"{rule} is doubled, drawn on top of itself ({counted})."
        for rule in ("Cutting rule: 40 mm", "Creasing rule: 30 mm")
    ]


@pytest.mark.parametrize(("apart", "doubled"), [(0.002, 300), (0.05, 0)])
def test_lines_count_as_doubled_only_within_a_hundredth_of_a_millimetre(cli, blank, apart, doubled):
    blank.write_text(cf2(cf2_lines(1, (0, 0, 300, 0), (0, apart, 300, apart))))
    assert die_report(cli, blank)["doubled_mm"]["cut"] == pytest.approx(doubled)


def test_the_saved_design_has_the_given_press_and_the_placed_job(cli, blank, tmp_path):
    options = ("--design", "crank", "--set", "die.crease_n_per_mm=45", "--columns", 2, "--right-mm", 30, "--back-mm", 4)
    report = die_report(cli, blank, *options, "-o", tmp_path / "job.toml")
    design, force_kn = load_design(tmp_path / "job.toml"), 2 * (FORCE_N + 160 * 25) / 1000
    assert (design.mechanism, design.die.source) == ("crank", "blank.cf2")
    assert [
        [design.value(f"die.{kind}{part}_mm") for part in ("", "_x", "_y")] for kind in ("cut", "crease", "perforation")
    ] == [[3000, 0, -44], [320, -160, -6], [200, -40, -16]]
    assert (report["force_kn"], design.job.force_kn) == pytest.approx((force_kn, force_kn))
    assert design.job.offset_mm == pytest.approx((320 * 45 * -160 + 200 * 40.25 * -40) / 1000 / force_kn, abs=5e-4)


def test_the_plain_listing(cli, blank):
    lines = {" ".join(line.split()) for line in cli("die", blank, "--rows", 2)[1].splitlines()}
    assert lines >= {
        "1 1 (cut) cut 1500 mm",
        "5 46 (dimension) ignore 700 mm",
        "Cutting rule 3000 mm",
        "Creasing rule 320 mm",
        "Perforating rule 200 mm",
        "Size 480 mm × 400 mm",
        f"Cutting force {2 * FORCE_N / 1000:.4g} kN",
        f"Centre of pressure, right {CENTRE.real:.2f} mm",
        f"Centre of pressure, back {CENTRE.imag:.2f} mm",
    }


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--rows 1.5", "whole numbers"),
        ("--columns 2.5", "whole numbers"),
        ("--rows 0", "rows"),
        ("--assign 0=cut", "from 1 to 5"),
        ("--assign 6=cut", "from 1 to 5"),
        ("--assign 1=knife", "cut, crease, perforation"),
        ("--line 50 500 cut", "no line at “50 500”"),
        ("--line 50 90 knife", "cut, crease, perforation"),
        ("--line x 90 cut", "“x” is not a number"),
        ("--box 40 0 60 100 cut", "no line at"),
        ("--page 2", "page"),
        ("--assign 1=ignore --assign 2=ignore --assign 3=ignore", "No line is known to be rule"),
    ],
)
def test_a_wrong_option_saves_nothing(cli, blank, tmp_path, options, words):
    status, out, err = cli("die", blank, *options.split(), "-o", tmp_path / "job.toml")
    assert (status, out, (tmp_path / "job.toml").exists()) == (2, "", False)
    assert words in err


@pytest.mark.parametrize(
    ("options", "lengths"),
    [
        ("--line 250 21 crease", [1200, 460, 100, 60]),
        ("--line 600 -50 cut", [2200, 160, 100, 60]),
        ("--box 410 100 90 10 ignore", [1200, 160, 0, 60]),
        ("--box 410 100 90 10 ignore --line 170 80 cut", [1300, 160, 0, 60]),
        ("--line 170 80 cut --box 410 100 90 10 ignore", [1200, 160, 0, 60]),
        ("--assign 1=perforation --line 250 20 cut --turn-deg 90", [300, 160, 1300, 60]),
    ],
)
def test_single_lines_overrule_their_group_in_the_order_given(cli, blank, options, lengths):
    report = die_report(cli, blank, *options.split())
    assert list(report["length_mm"].values()) == pytest.approx(lengths)
    assert "Single lines" in report["notices"][0]


def test_the_listed_point_of_each_line_picks_that_line(cli, blank):
    blank.write_text(cf2(cf2_lines(1, (0, 0, 480, 0), (480, 0, 480, 70)) + "A,2,1,0,480,70,0,70,240,70,1,0,0\n"))
    listed = die_report(cli, blank, "--list-lines")["lines"]
    assert [line["length_mm"] for line in listed] == pytest.approx([480, 70, 240 * math.pi])
    for line in listed:
        report = die_report(cli, blank, "--line", *line["through_mm"], "crease")
        assert report["length_mm"]["crease"] == pytest.approx(line["length_mm"])
    assert "144.00 0.00 1 cut 480 mm" in " ".join(cli("die", blank, "--list-lines")[1].split())


def test_bridges_are_counted_on_request(cli, blank):
    blank.write_text(cf2(cf2_lines(1, (0, 0, 95, 0), (100, 0, 195, 0), (200, 0, 300, 0))))
    drawn, counted = (die_report(cli, blank, "--rows", 2, *options) for options in ((), ("--count-bridges",)))
    assert (drawn["length_mm"]["cut"], drawn["bridge_gaps_mm"]["cut"], counted["length_mm"]["cut"]) == (580, 20, 600)
    assert "--count-bridges" in cli("die", blank)[1]


def test_the_job_is_saved_before_anything_is_printed(cli, blank, tmp_path, monkeypatch):
    was_saved = []
    monkeypatch.setattr("builtins.print", lambda *_, **__: was_saved.append((tmp_path / "job.toml").exists()))
    cli("die", blank, "-o", tmp_path / "job.toml")
    assert set(was_saved) == {True}
