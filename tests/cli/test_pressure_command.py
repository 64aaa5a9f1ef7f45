"""``diecut pressure``: what it prints is done to the reference model, which must then cut as promised."""

import json

import ezdxf
import numpy as np
import pytest

from mechanics import load_design, save_design
from tests.cli.printed import numbers, output, report, table
from tests.make_ready.lopsided_job import CENTRE_MM, CORNERS, FORCE_KN, TAPES_MM, Reference, as_told, lopsided_job

BARE = Reference()


@pytest.fixture
def job(tmp_path):
    save_design(lopsided_job(), tmp_path / "job.toml")
    return tmp_path / "job.toml"


def near(expected):
    return pytest.approx(expected, rel=0.004)


def by_corner(forces_kn):
    return near({corner.replace(" ", "_"): force_kn for corner, force_kn in zip(CORNERS, forces_kn, strict=True)})


def test_every_figure_in_json(cli, job):
    found, loads = report(cli, "pressure", job, "--force-kn", 380), BARE.line_loads(380)
    assert [found["job_force_kn"], *found["centre_mm"]] == near([FORCE_KN, CENTRE_MM.real, CENTRE_MM.imag])
    assert found["support_force_kn"] == by_corner(BARE.supports_kn(BARE.own))
    assert found["unevenness_mm"] == near(BARE.unevenness_mm)
    assert BARE.just_cuts_all_at(found["force_to_cut_all_kn"])
    assert found["closed"] == {
        "force_kn": 380,
        "uncut_mm": pytest.approx(BARE.uncut_mm(loads), abs=10),
        "overloaded_mm": pytest.approx(BARE.overloaded_mm(loads), abs=10),
        "highest_line_load_n_per_mm": near(loads.max()),
        "support_force_kn": by_corner(BARE.supports_kn(loads)),
    }
    assert loads[BARE.kinds == "balancing"].min() > 2 * 80.5, "the balancing rule is among the overloaded"
    assert (found["status_at_force_to_cut_all"], found["is_calibrated"]) == ("pass", False)
    assert found["caveats"][0].startswith("This is an estimate")

    zones = found["zones"]
    assert all(set(zone["tapes_mm"]) == set(TAPES_MM) for zone in zones)
    assert [zone["thickness_mm"] for zone in zones] == near([sum(zone["tapes_mm"]) for zone in zones])
    patched = Reference(zones=[(np.array(zone["outline_mm"]) @ (1, 1j), zone["thickness_mm"]) for zone in zones])
    assert patched.just_cuts_all_at(found["patched_force_to_cut_all_kn"])
    assert found["patched_unevenness_mm"] == pytest.approx(patched.unevenness_mm, abs=0.0005)

    *others, patch = found["cures"]
    assert [cure["id"] for cure in found["cures"]] == ["move", "balance", "shim", "patch"]
    assert {cure["before_kn"] for cure in found["cures"]} == {found["force_to_cut_all_kn"]}
    assert all(as_told(cure["text"]).just_cuts_all_at(cure["after_kn"]) for cure in others)
    assert patch["after_kn"] == found["patched_force_to_cut_all_kn"]
    assert numbers(patch["text"]) == pytest.approx([len(zones), patched.unevenness_mm, BARE.unevenness_mm], abs=0.001)


def test_a_typed_force_is_not_the_one_that_is_mapped_or_patched_for(cli, job, tmp_path):
    found = report(cli, "pressure", job, "--set", "job.force_kn=300", "--dxf", tmp_path / "patch.dxf")
    assert [found["job_force_kn"], found["closed"]["force_kn"]] == near([FORCE_KN] * 2)
    notes = " ".join(each.dxf.text for each in ezdxf.readfile(tmp_path / "patch.dxf").query("TEXT"))
    assert f"with a force of {FORCE_KN:.1f} kN" in notes and "not the typed 300 kN" in notes


def supports_in(cell):
    return {"_".join(part.split()[:2]): numbers(part)[0] for part in cell.split(", ")}


def test_every_printed_figure(cli, job):
    printed = output(cli, "pressure", job, "--force-kn", 380, "--set", "machine.rated_force_kn=400")
    even, closed = map(table, printed.split("Closed with 380 kN, without a patch"))
    loads, (all_kn,) = BARE.line_loads(380), numbers(even["Force to cut all"])
    assert BARE.just_cuts_all_at(all_kn)
    assert even["Force of the die"] == [f"{FORCE_KN:.1f} kN"]
    assert even["Unevenness over the rule"] == [f"{BARE.unevenness_mm:.3f} mm"]
    assert supports_in(*even["Forces on the supports"]) == by_corner(BARE.supports_kn(BARE.own))
    assert even["Fail"] == [f"Failing at {all_kn} kN: Rated force."]
    assert "This is an estimate" in printed
    assert numbers(closed["Uncut rule"] + closed["Overloaded rule"]) == pytest.approx(
        [BARE.uncut_mm(loads), BARE.overloaded_mm(loads)], abs=10
    )
    assert closed["Highest line load"] == [f"{loads.max():.1f} N/mm"]
    assert supports_in(*closed["Forces on the supports"]) == by_corner(BARE.supports_kn(loads))
    assert closed["Cure"] == ["Force to cut all", "After the cure"]
    for title in ("Move the job", "Add balancing rule", "Level with shims"):
        before, after, words = closed[title]
        assert before == f"{all_kn} kN" and as_told(words).just_cuts_all_at(*numbers(after))
    length_mm, x, y, end_x, end_y = numbers(closed["Add balancing rule"][2])
    assert (length_mm, y) == (abs(end_x - x), end_y) and y > 0
    assert "along the back edge" in closed["Add balancing rule"][2]


def test_a_die_at_the_back_left_is_told_to_go_the_other_way(cli, job):
    place = ["--set", "die.right_mm=-70", "--set", "die.back_mm=90"]
    rows = table(output(cli, "pressure", job, *place))
    # The balancing rule stays, so the rest must go further than the centre of pressure is off.
    to_go = -CENTRE_MM / (1 - 8.05 / FORCE_KN) + 130 - 170j
    assert (
        rows["Move the job"][2] == f"Move the die {to_go.real:.1f} mm to the right, {-to_go.imag:.1f} mm to the front."
    )
    assert "back left by" in rows["Level with shims"][2] and "front right" not in rows["Level with shims"][2]


@pytest.mark.parametrize("options", ["--centre", "--apply shim"])
def test_what_is_applied_is_mapped_and_saved(cli, job, options):
    status, out, err = cli("pressure", job, *options.split(), "-o", job)
    saved, (all_kn,) = load_design(job), numbers(table(out)["Force to cut all"])
    assert status == 0
    if options == "--centre":
        assert abs(saved.die.centre_mm) < 0.1 and all_kn < 1.15 * FORCE_KN
    else:
        shims_mm = {corner: saved.value(f"plate.{corner.replace(' ', '_')}_mm") for corner in CORNERS}
        assert as_told(err.removeprefix("diecut: applied: ")).just_cuts_all_at(all_kn)
        assert Reference(shims_mm=shims_mm).just_cuts_all_at(all_kn)


@pytest.mark.parametrize("cure", ["move", "balance", "shim"])
def test_an_applied_cure_adds_to_what_the_job_already_has(cli, job, cure):
    """The job has balancing rule, and stands off the middle. Four equal shims change nothing in how it cuts."""
    shimmed = [f"--set=plate.{corner.replace(' ', '_')}_mm=0.05" for corner in CORNERS]
    status, out, err = cli("pressure", job, *shimmed, "--apply", cure, "--json", "-o", job)
    told, found = as_told(err.removeprefix("diecut: applied: ")), json.loads(out)
    assert status == 0 and (-480, 100, -480, 200) in load_design(job).die.balancing_rule
    assert found["job_force_kn"] == near(told.own @ told.lengths / 1000)
    assert told.just_cuts_all_at(found["force_to_cut_all_kn"])
