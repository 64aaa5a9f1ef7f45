"""A small, seeded part of the search in run.py, and the promises of the cures."""

from collections import Counter

import pytest

from mechanics.analysis.cures import CureFinder
from tests.cli.printed import report
from tests.false_passes import draws
from tests.false_passes.run import against_a_pass, follow_cures, given_up_too_soon
from tests.support import run

LEFT = ("plate.front_left_mm", "plate.back_left_mm")


@pytest.mark.parametrize("mix", draws.MIXES[1:], ids=lambda mix: mix.__name__)
def test_no_pass_is_nonsense(mix):
    passed = [(changes, each) for changes, each in draws.results(mix, 110, seed=3) if each and each.status == "pass"]
    assert len(passed) >= 5
    assert [(changes, found) for changes, each in passed if (found := against_a_pass(each))] == []


def test_cures_keep_their_promises_and_lead_to_sound_presses():
    tally = Counter()
    ends = [follow_cures(each, tally) for _, each in draws.results(draws.on_the_sliders, 10, seed=3) if each]
    assert [key for key in tally if key.startswith("BROKEN")] == []
    assert tally["cured"] >= 10
    assert [found for end in ends if end.status == "pass" and (found := against_a_pass(end))] == []


@pytest.mark.parametrize(("preset", "changes", "status"), [
    ("cam-published", {}, "pass"),
    ("crank-published", {}, "pass"),
    ("crank", {"job.force_kn": 3000}, "pass"),  # longer pins alone are not enough
    ("cam", {"machine.sheets_per_hour": 11_700}, "pass"),  # only a shorter stroke keeps the plate on its levers
    ("cam", {"machine.plate_mass_kg": 1, "cam.width_mm": 300, "machine.stiffness_kn_per_mm": 1e5}, "pass"),
    ("crank", {"machine.rated_force_kn": 500}, "fail"),
])  # fmt: skip
def test_where_following_cures_ends(preset, changes, status):
    tally, start = Counter(), run(preset, changes)
    end = follow_cures(start, tally)
    assert (end.status, given_up_too_soon(start, end)) == (status, [])
    assert [key for key in tally if key.startswith("BROKEN")] == []


def test_a_cure_works_when_typed_on_the_command_line(cli):
    def checks(changes):
        words = [word for key, value in changes.items() for word in ("--set", f"{key}={value}")]
        return {check["id"]: check for check in report(cli, "analyze", "crank", *words)["checks"]}

    job = {"job.force_kn": 1300}
    assert checks(job | checks(job)["pin_pv"]["cure"])["pin_pv"]["status"] == "pass"


def test_no_cure_is_sought_until_it_is_asked_for(monkeypatch):
    asked = []
    monkeypatch.setattr(CureFinder, "changes_for", lambda _, check_id: asked.append(check_id))
    result = run("cam-published")
    assert all(check.fact and check.utilisation is not None for check in result.checks)
    assert asked == []
    assert (result.check("contact_loss").cure, asked) == (None, ["contact_loss"])


@pytest.mark.parametrize(("changes", "shims"), [
    ({"errors_right.link_mm": 0.123}, dict.fromkeys(LEFT, 0.12)),
    ({"errors_right.link_mm": 0.1, "errors_right.shim_mm": 0.05}, dict.fromkeys(LEFT, 0.1) | {"errors_right.shim_mm": 0}),
    ({"errors_right.link_mm": -0.1, "errors_right.shim_mm": 0.3}, {"errors_right.shim_mm": 0.1}),
    ({"errors_right.link_mm": 0.008, "limits.skew_at_cut_mm": 0.005}, {}),
])  # fmt: skip
def test_old_shim_comes_out_first_and_none_is_under_a_hundredth(changes, shims):
    cure = run("crank", changes).check("skew_at_cut").cure
    assert {key: value for key, value in cure.changes.items() if key in draws.SHIMS} == shims
