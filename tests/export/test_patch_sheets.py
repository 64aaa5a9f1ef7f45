"""The patch as DXF and as PDF, measured in the files and laid on the reference model."""

import re

import ezdxf
import numpy as np
import pypdf
import pytest

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import Request
from mechanics import analyze, load_design, save_design
from mechanics.base.progress import unreported
from mechanics.base.units import show_inches
from mechanics.formats.exports.patch_plan import PatchPlan
from mechanics.make_ready import plate_rule
from tests.cli.printed import numbers, output, report
from tests.export.pdf_files import Printed, missing, pages_of, words_on
from tests.export.test_report import without_cures
from tests.make_ready.lopsided_job import (
    CORNERS,
    FORCE_KN,
    LINES,
    RULE,
    TAPES_MM,
    Reference,
    as_told,
    lopsided_job,
    winds_round,
)
from tests.support import run

pytestmark = pytest.mark.usefixtures("qapp")
OUTLINE = np.array([start for start, _ in RULE["cut"][:4]] + [RULE["cut"][0][0]])
ZONE_LINE_MM, FRONT_LINE_MM = 0.6, 1.0


def written(key, folder, changes=None):
    EXPORTS[key].write(Request(analyze(lopsided_job().with_values(changes or {}))), folder / key, unreported)
    return folder / key


def promised_kn(words):
    return float(re.search(r"Patched, it cuts all at about ([\d.]+) kN", words)[1])


def laid(outlines, labels, tapes=TAPES_MM, **job):
    """The job with this patch on it. A label is its words and its place, and names the zone that it stands in."""
    zones = {}
    for words, place in labels:
        number, *tapes_mm = numbers(words)
        assert set(tapes_mm) == set(tapes), words
        zones[number] = outlines[int(number) - 1], sum(tapes_mm)
        assert winds_round(zones[number][0], np.array([place])), words
    assert sorted(zones) == list(range(1, len(outlines) + 1))
    return Reference(zones=zones.values(), **job)


def zones_and_labels(printed, shift):
    outlines = [line.corners + shift for line in printed.lines if line.width_mm == pytest.approx(ZONE_LINE_MM)]
    return outlines, [(words, place + shift) for words, place in printed.texts if re.match(r"\d: ", words)]


def test_the_dxf_has_each_line_on_its_layer_and_a_patch_that_keeps_its_promise(tmp_path):
    def xy(vector):
        return complex(vector[0], vector[1])

    drawing = ezdxf.readfile(written("patch-dxf", tmp_path))
    layers = drawing.modelspace().groupby("layer")
    assert drawing.header["$INSUNITS"] == 4
    for kind, lines in RULE.items():
        start, end = np.array([(xy(each.dxf.start), xy(each.dxf.end)) for each in layers[kind.upper()]]).T
        lengths_mm = [abs(to - at) for at, to in lines]
        assert abs(end - start).sum() == pytest.approx(sum(lengths_mm))
        centre = np.average(np.mean(lines, axis=1), weights=lengths_mm)
        assert np.average((start + end) / 2, weights=abs(end - start)) == pytest.approx(centre)
    (plate,) = layers["PLATE"]
    assert list(map(xy, plate.get_points())) == [-530 - 380j, 530 - 380j, 530 + 380j, -530 + 380j]
    line, words = layers["FRONT"]
    assert (xy(line.dxf.start), xy(line.dxf.end), words.dxf.text) == (-530 - 380j, 530 - 380j, "Front edge")
    assert abs(xy(words.dxf.insert) + 380j) < 10
    outlines = [np.array([*map(xy, zone.get_points()), xy(zone[0])]) for zone in layers["ZONES"]]
    patched = laid(outlines, [(each.dxf.text, xy(each.dxf.insert)) for each in layers["TAPES"]])
    notes = " ".join(each.dxf.text for each in layers["NOTES"])
    assert patched.just_cuts_all_at(promised_kn(notes))
    assert not missing(notes, "Cam press An estimate until", "Lay the zones in their order", "the back of the die, not")
    assert max(each.dxf.insert.y for each in layers["NOTES"]) < -380


def test_the_whole_sheet_is_full_size_with_the_front_at_its_foot(cli, tmp_path):
    save_design(lopsided_job().with_values({"machine.rated_force_kn": 280}), tmp_path / "job.toml")
    output(cli, "pressure", tmp_path / "job.toml", "--pdf", tmp_path / "p", "--dxf", tmp_path / "d")
    (page,) = pypdf.PdfReader(tmp_path / "p").pages
    printed, words = Printed(page), words_on(page)
    shift = printed.shift_of(OUTLINE)
    dashes = {
        kind: line.dashes
        for kind, *ends in LINES
        for line in printed.lines
        if np.allclose(line.corners[[0, -1]] + shift, ends, atol=0.02)
    }
    assert (dashes["cut"], dashes["balancing"], dashes["crease"][0] > dashes["perforation"][0]) == ((), (), True)

    (front,) = (line.corners + shift for line in printed.lines if line.width_mm == pytest.approx(FRONT_LINE_MM))
    assert [*front.imag, (printed.place_of("Front edge") + shift).imag] == pytest.approx([-300] * 3, abs=10)
    assert front[0].real < -480 and front[1].real > 410
    page_mm = complex(*map(float, page.mediabox[2:])) * 25.4 / 72
    places = np.concatenate([*(line.corners for line in printed.lines), [place for _, place in printed.texts]])
    assert ((places.real > 9) & (places.real < page_mm.real - 9)).all()
    assert ((places.imag > 9) & (places.imag < page_mm.imag - 9)).all()

    outlines, labels = zones_and_labels(printed, shift)
    assert laid(outlines, labels).just_cuts_all_at(promised_kn(words))
    for label, _ in labels:
        number, tapes = label.split(": ")
        outline = outlines[int(number) - 1]
        assert f"{number} {tapes} {np.ptp(outline.real):.0f} mm by {np.ptp(outline.imag):.0f} mm" in words
    assert len(ezdxf.readfile(tmp_path / "d").query('*[layer=="ZONES"]')) == len(outlines)
    assert not missing(
        words,
        f"with a force of {FORCE_KN:.1f} kN",
        f"Failing at {promised_kn(words)} kN: Rated force",
        "Lay the sheet printed side up on the back of the die",
        "An estimate until the plate is calibrated.",
        "This is an estimate: the plate's thickness is assumed",
    )


def test_the_sheets_that_come_with_a_cure_are_for_the_cured_job(cli, tmp_path):
    save_design(lopsided_job(), tmp_path / "job.toml")
    files = "--pdf", tmp_path / "p", "--dxf", tmp_path / "d"
    status, _, told = cli("pressure", tmp_path / "job.toml", "--apply", "move", *files)
    left_mm, back_mm = map(float, re.search(r"([\d.]+) mm to the left, ([\d.]+) mm to the back", told).groups())
    by = complex(-left_mm, back_mm)
    lines = [(kind, *(end + by * (kind != "balancing") for end in ends)) for kind, *ends in LINES]
    (page,) = pypdf.PdfReader(tmp_path / "p").pages
    printed = Printed(page)
    patched = laid(*zones_and_labels(printed, printed.shift_of(OUTLINE + by)), [min(TAPES_MM)], lines=lines)
    assert status == 0 and patched.just_cuts_all_at(promised_kn(words_on(page)))
    drawing = ezdxf.readfile(tmp_path / "d")
    assert min(line.dxf.start.x for line in drawing.query('LINE[layer=="CUT"]')) == pytest.approx(-290 - left_mm)
    assert patched.just_cuts_all_at(promised_kn(" ".join(each.dxf.text for each in drawing.query("TEXT"))))


def test_every_figure_of_the_die_in_the_report(tmp_path):
    """They are for the die's own force, although another is typed over it."""

    def between(first, last):
        return words.split(first, 1)[1].split(last, 1)[0]

    bare, words = Reference(), " ".join(pages_of(written("pdf", tmp_path, {"job.force_kn": 300})))
    loads = bare.line_loads(FORCE_KN)
    closed = between(f"Closed with {FORCE_KN:.1f} kN, without a patch", "If every rule")
    uncut_mm, overloaded_mm, *forces = numbers(closed)[:7]
    assert [uncut_mm, overloaded_mm] == pytest.approx([bare.uncut_mm(loads), bare.overloaded_mm(loads)], abs=10)
    assert forces == pytest.approx([loads.max(), *bare.supports_kn(loads)], rel=0.004)
    assert re.findall("|".join(CORNERS), closed) == list(CORNERS)
    *forces_kn, unevenness_mm = numbers(between("If every rule bore just its own load", "The map uses"))
    assert not missing(words, f"the die's own force of {FORCE_KN:.1f} kN, not the typed 300 kN", "This is an estimate")
    assert forces_kn == pytest.approx([FORCE_KN, *bare.supports_kn(bare.own)], rel=0.004)
    assert unevenness_mm == pytest.approx(bare.unevenness_mm, abs=0.0006)
    before_kn, after_kn, move = re.search(r"Move the job ([\d.]+) kN ([\d.]+) kN (Move .*?back)", words).groups()
    assert bare.just_cuts_all_at(float(before_kn)) and as_told(move).just_cuts_all_at(float(after_kn))


def test_in_inches_the_words_change_and_the_size_does_not(tmp_path):
    show_inches(True)
    (page,) = pypdf.PdfReader(written("patch-pdf", tmp_path)).pages
    printed = Printed(page)
    _, labels = zones_and_labels(printed, printed.shift_of(OUTLINE))
    assert all(words.endswith(" in") for words, _ in labels)
    assert sorted({25.4 * tape for words, _ in labels for tape in numbers(words)[1:]}) == pytest.approx(
        TAPES_MM, rel=0.01
    )
    assert "this bar must be 100 mm long" in words_on(page)


@pytest.mark.parametrize(("key", "points"), [("patch-a4", [595, 842]), ("patch-letter", [612, 792])])
def test_tiles_cover_the_patch_join_cross_on_cross_and_name_every_zone_that_they_show(tmp_path, key, points):
    overview, *pages = pypdf.PdfReader(written(key, tmp_path)).pages
    crosses_mm = {}
    for page in pages:
        words, printed = words_on(page), Printed(page)
        shift = printed.shift_of(OUTLINE)
        assert sorted(page.mediabox[2:]) == points
        assert not missing(words, "Lay the zones in their order", "estimate until", "The front is towards this foot")
        straight = [line.corners for line in printed.lines if len(line.corners) == 2]
        crosses = np.array([ends.mean() + shift for ends in straight if abs(np.diff(ends) - 12) < 0.01])
        (bar,) = (ends for ends in straight if abs(np.diff(ends) - 100) < 0.01)
        crosses_mm[re.search(r"Tile (\w\d)", words)[1]] = crosses
        low, high = min(crosses, key=lambda z: z.real + z.imag), max(crosses, key=lambda z: z.real + z.imag)
        assert len(crosses) == 4 and (bar[0] + shift).imag < low.imag - 10
        across, up = (np.linspace(a - 9.9, b + 9.9, 60) for a, b in ((low.real, high.real), (low.imag, high.imag)))
        (outlines, labels), seen = zones_and_labels(printed, shift), np.add.outer(across, 1j * up).ravel()
        shown = {number for number, outline in enumerate(outlines, 1) if winds_round(outline, seen).any()}
        assert {numbers(label)[0] for label, _ in labels} == shown
        assert all(across[0] < place.real < across[-1] and up[0] < place.imag < up[-1] for _, place in labels)
    every = np.concatenate(list(crosses_mm.values()))
    assert every.real.min() < -480 and every.real.max() > 410 and every.imag.min() < -286 and every.imag.max() > 200
    for one, other, shared in (("A1", "A2", 2), ("A3", "B3", 2), ("A2", "B3", 1), ("A1", "A3", 0)):
        assert (abs(crosses_mm[one][:, None] - crosses_mm[other]) < 0.05).sum() == shared
    # On the plate and on the overview alike, A1 is at the back left.
    names = Printed(overview).place_of
    for place_of in (lambda name: crosses_mm[name].mean(), names):
        assert np.angle([place_of("A2") - place_of("A1"), place_of("A1") - place_of("B1")], deg=True) == pytest.approx(
            [0, 90], abs=0.1
        )
    assert not missing(words_on(overview), "Overview, not to scale", "overlap by 20 mm", "Patched, it cuts all at")


def test_the_command_tiles_on_the_paper_that_is_asked_for(cli, tmp_path):
    output(cli, "pressure", "example-job", "--pdf", tmp_path / "p", "--paper", "a4")
    overview = pypdf.PdfReader(tmp_path / "p").pages[0]
    assert sorted(overview.mediabox[2:]) == [595, 842]
    assert "for the layout “tuck-end-carton.cf2”, 2 × 3" in words_on(overview)


def test_a_sheet_without_zones_says_why_and_promises_nothing(tmp_path):
    no_tape = {"die.thin_tape_mm": 0, "die.middle_tape_mm": 0}
    texts = ezdxf.readfile(written("patch-dxf", tmp_path, no_tape)).query("TEXT")
    for words in (" ".join(each.dxf.text for each in texts), *pages_of(written("patch-pdf", tmp_path, no_tape))):
        assert ["no tape to patch with" in words, "Patched" in words, "Lay the zones" in words] == [True, False, False]


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("example-job --set die.right_mm=400", "beyond the plate's edge"),
        ("cam --set die.cut_mm=5000 --centre", "needs the layout"),
        ("example-job --set plate.support_depth_mm=900", "supports stand outside"),
        ("example-job --sag-mm 0.02", "Give both"),
    ],
)
def test_what_cannot_be_mapped_is_refused(cli, tmp_path, words, reason):
    status, _, err = cli("pressure", *words.split(), "--dxf", tmp_path / "d")
    assert (status, reason in err, (tmp_path / "d").exists()) == (2, True, False)


def test_the_report_says_why_a_die_has_no_map(tmp_path):
    request = Request(without_cures(run("example-job", {"die.right_mm": 400})), baseline=run("cam"))
    EXPORTS["pdf"].write(request, tmp_path / "r", unreported)
    words = " ".join(pages_of(tmp_path / "r"))
    assert "Does it fit?" in words and "beyond the plate's edge" in words
    assert load_design("example-job").die.layout[:12] not in words


def test_a_rule_that_the_map_lumps_is_still_drawn_whole(monkeypatch):
    monkeypatch.setattr(plate_rule, "MOST_PIECES", 900)
    monkeypatch.setattr(plate_rule, "_blank", plate_rule._blank.__wrapped__)
    result = run("example-job")
    plan = PatchPlan(result)
    start, end = plan.lines["cut"]
    assert plan.pressure.rule.lump_mm and "roughly" not in " ".join(map(str, plan.notes))
    assert abs(end - start).sum() == pytest.approx(result.design.die.cut_mm, rel=0.002)


def test_a_pass_at_the_jobs_force_says_that_cutting_all_breaks_the_rating(cli, tmp_path):
    # Centred, the example passes at its 631 kN. No bent plate cuts all with just 1 % more.
    changes = {"die.right_mm": -4.6, "die.back_mm": -1.4, "machine.rated_force_kn": 638}
    result = run("example-job", changes)
    assert result.status != "fail"
    EXPORTS["pdf"].write(Request(result), tmp_path / "r", unreported)
    command = ["analyze", "example-job", *(f"--set={key}={value}" for key, value in changes.items())]
    status, printed, _ = cli(*command, "--strict")
    assert (status, report(cli, *command)["caution"]["status"]) == (1, "fail")
    for words in (words_on(pypdf.PdfReader(tmp_path / "r").pages[0]), " ".join(printed.split())):
        assert re.search(r"The verdict is for 631.2 kN, but to cut all .* Failing at [\d.]+ kN: Rated force", words)
