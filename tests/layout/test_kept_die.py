"""A design keeps its die: in its file, on the command line, and under a typed job."""

import tomllib

import pytest
import tomli_w
from pytest import approx

from mechanics import DesignError, analyze, load_design, save_design
from mechanics.design.file import design_text, parse_design
from mechanics.formats.layouts.file import read_layout
from mechanics.layout.kept import kept_placed, kept_reading
from mechanics.layout.reading import Placed, Reading
from tests.formats.layout_files import cf2, cf2_lines
from tests.formats.one_drawing import WRITERS
from tests.formats.test_every_layout_format import expected, written
from tests.layout.kept_dies import SIX_UP_KN, SIX_UP_OFFSET_MM, box_file, doubtful_file, six_up


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_comes_back_without_its_file(tmp_path, name):
    (tmp_path / name).write_bytes(written(name, 1))
    placed = Placed(Reading(read_layout(tmp_path / name)), {"turn_deg": 30, "columns": 2, "back_mm": -40})
    design = placed.applied_to(load_design("cam"))
    (tmp_path / name).unlink()
    save_design(design, tmp_path / "job.toml")
    opened = load_design(tmp_path / "job.toml")
    again = kept_placed(opened.die)
    assert opened == design == again.applied_to(opened)
    assert again.blank.start == approx(placed.blank.start, abs=2e-3)
    for kind in ("cut", "crease"):
        assert (again.reading.length_mm(kind), again.reading.centre_mm(kind)) == approx(expected(1, kind), rel=2e-4)


def test_picked_lines_bridges_and_doubled_lines_come_back(tmp_path):
    bridged = [(0, 0, 150, 0), (155, 0, 300, 0), (308, 0, 400, 0)]
    rest = [(400, 0, 400, 200), (400, 200, 0, 200), (0, 200, 0, 0), (0, 200, 0, 0), (100, 20, 100, 170)]
    (tmp_path / "a.cf2").write_text(cf2(cf2_lines(1, *bridged, *rest)))
    reading = Reading(read_layout(tmp_path / "a.cf2"), count_doubled_once=True, count_bridges=True)
    design = Placed(reading.with_lines(reading.line_at(100 + 99j), "crease")).applied_to(load_design("cam"))
    kept = kept_reading(parse_design(design_text(design)).die)
    assert [kept.length_mm("cut"), kept.length_mm("crease"), design.die.cut_mm] == approx([1200, 150, 1200])
    assert (kept.bridge_gaps_mm("cut"), kept.doubled_mm("cut")) == approx((13, 200))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("rewrite", [str, lambda text: tomli_w.dumps(tomllib.loads(text))])
def test_a_file_that_another_program_rewrote_opens_whole(tmp_path, rewrite, newline):
    design = six_up(tmp_path)
    (tmp_path / "job.toml").write_text(rewrite(design_text(design)), newline=newline)
    assert load_design(tmp_path / "job.toml") == design


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-9],
        lambda text: text[77:],
        lambda text: text[:90] + text[90:99][::-1] + text[99:],
        lambda _: "é",
    ],
)
def test_a_damaged_layout_is_refused_with_a_way_out(tmp_path, damage):
    design = six_up(tmp_path)
    text = design_text(design)
    with pytest.raises(DesignError, match='Set layout = ""'):
        parse_design(text.replace(design.die.layout, damage(design.die.layout)))
    assert parse_design(text.replace(design.die.layout, "")).job == design.job


def test_a_typed_force_stays_until_it_is_handed_back(tmp_path):
    typed = six_up(tmp_path).with_values({"job.force_kn": 1500})
    nudged = parse_design(design_text(typed)).with_values({"die.cut_n_per_mm": 71, "die.right_mm": 20})
    assert (nudged.job.force_kn, nudged.job.offset_mm) == approx((1500, 20 + SIX_UP_OFFSET_MM), abs=0.05)
    assert nudged.with_values({"die.force_from": "die"}).job.force_kn == approx(3.6 * 71 * 1.15 + 12)


@pytest.mark.parametrize(("job", "changes", "force_kn"), [
    ("", {}, 805),
    ("job.force_kn = 805", {"die.cut_n_per_mm": 80}, 920),
    ("job.force_kn = 805", {"job.force_kn": 600}, 600),
    ("", {"die.cut_mm": 5000, "job.force_kn": 600}, 600),
    ("job.force_kn = 1500", {}, 1500),
    ("job.force_kn = 1500", {"die.cut_n_per_mm": 71}, 1500),
])  # fmt: skip
def test_a_file_of_format_1_with_lengths(tmp_path, job, changes, force_kn):
    (tmp_path / "old.toml").write_text(f'format = 1\nmechanism = "cam"\ndie.cut_mm = 10000\ndie.cut_x_mm = 7\n{job}')
    design = load_design(tmp_path / "old.toml", changes)
    assert (design.job.force_kn, design.job.offset_mm) == approx((force_kn, 7))
    assert "die_fits" in {each.id for each in analyze(design).not_assessed}


def test_the_command_confirms_and_moves_a_kept_die_in_its_own_file(cli, tmp_path):
    layout, job = doubtful_file(tmp_path), tmp_path / "job.toml"
    assert cli("die", layout, "--rows", 2, "-o", job)[0] == 0
    assert analyze(load_design(job)).check("die_confirmed").status == "fail"
    layout.unlink()
    assert cli("die", job, "--confirm", "--right-mm", 10, "-o", job)[::2] == (0, "")
    design = load_design(job)
    assert (design.die.cut_mm, design.job.offset_mm, analyze(design).status) == (2400, 10, "pass")
    assert cli("die", job, "--design", "crank", "-o", tmp_path / "crank.toml")[0] == 0
    assert load_design(tmp_path / "crank.toml").die == design.die


def test_the_command_says_what_becomes_of_a_typed_force(cli, tmp_path):
    job, out = tmp_path / "job.toml", tmp_path / "out.toml"
    save_design(six_up(tmp_path).with_values({"job.force_kn": 1500}), job)
    assert "1500 kN stays" in cli("die", tmp_path / "box.cf2", "--design", job, "-o", out)[2]
    assert (load_design(out).job.force_kn, load_design(out).die.force_kn) == approx((1500, SIX_UP_KN))
    assert "replaces the typed 1500" in cli("die", box_file(tmp_path, "other.cf2"), "--design", job, "-o", out)[2]
    assert load_design(out).job.force_kn == approx(SIX_UP_KN / 6)


def test_the_command_says_that_a_design_has_no_layout(cli, tmp_path):
    save_design(load_design("cam", {"die.cut_mm": 100}), tmp_path / "job.toml")
    status, _, err = cli("die", tmp_path / "job.toml")
    assert (status, "only the lengths" in err) == (2, True)
