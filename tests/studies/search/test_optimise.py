"""The optimiser."""

import pytest

from mechanics import InputError, analyze, load_design
from mechanics.base.progress import CancelledError
from mechanics.studies.search.optimise import optimise
from mechanics.studies.variation import Range
from mechanics.studies.workers import Workers
from tests.cli.printed import numbers, output, report, table
from tests.studies.plain_four_bar import least_skew

# The manual's examples, which test_docs.py leaves to this file.
BEST_CRANK = "optimize crank-published --goal skew -o best.toml"
BEST_PIVOT = "optimize crank-published --goal skew --vary crank.pivot_height_mm=-300:300"
REPAIRED_CAM = "optimize cam-published --goal life -o repaired.toml"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_it_beats_the_published_crank_press(cli):
    assert cli(*BEST_CRANK.split())[0] == 0
    best, published = analyze(load_design("best.toml")), analyze(load_design("crank-published"))
    lengths = (60 + 10, 160)  # from a pin's diameter plus the clearance, to twice the present length
    assert best.figures["max_skew_mm"] == pytest.approx(least_skew((-300, 300), lengths, lengths), abs=0.005)
    assert (best.design.crank.half_span_mm, best.figures["stroke_mm"]) == pytest.approx((300, 80))
    assert best.figures["min_transmission_angle_deg"] >= 40 and best.figures["max_link_angle_deg"] <= 60.000001
    assert best.check("toggle").message == "Both toggles close at the top."
    assert all(best.check(check.id).status == "pass" for check in published.checks if check.status == "pass")


def test_moving_only_the_pivot_names_the_check_that_it_cannot_mend_and_is_blocked_if_that_is_held(cli, small_search):
    printed = output(cli, *BEST_PIVOT.split())
    rows, least_mm = table(printed), least_skew((-300, 300), (80, 80), (80, 80))
    assert numbers(rows["Largest skew"][:2]) == pytest.approx([least_mm, 3.167], abs=0.001)
    (proposed, limit), (present, _) = map(numbers, rows["Pin heating, p·v"])
    assert limit < proposed <= present
    assert "Pin heating, p·v. It does not pass at present either. The search could not mend it" in " ".join(
        printed.split()
    )
    status, out, err = cli(*BEST_PIVOT.split(), "--hold", "pin_pv")
    assert (status, out, "blocked by: Pin heating, p·v (pin_pv)" in err) == (1, "", True)


def test_the_seed_decides_which_designs_are_tried():
    """Every seed ends at the same optimum, so only the way there can tell."""

    class Stopping(Workers):
        def map(self, work, tasks):
            self.tried = [batch.tolist() for batch in tasks]
            raise CancelledError

    searches = [Stopping() for _ in range(3)]
    for seed, workers in zip((4, 4, 5), searches, strict=True):
        with pytest.raises(CancelledError):
            optimise(load_design("crank-published"), ["skew"], seed=seed, workers=workers)
    assert searches[0].tried == searches[1].tried != searches[2].tried


def test_it_repairs_the_published_cam_press(cli, monkeypatch):
    monkeypatch.setattr("diecut_gui.cli.optimize.TerminalWorkers", Workers)  # the crank's search has other processes
    found = report(cli, *REPAIRED_CAM.split())
    repaired = analyze(load_design("repaired.toml"))
    assert repaired.status == "pass"
    assert repaired.figures["stroke_mm"] == pytest.approx(79.9135, abs=1e-4)
    assert all(key.startswith("cam.") for key in found["changes"])
    assert repaired.design.cam.spring_preload_n >= 1.2 * repaired.figures["least_preload_n"]
    assert max(check.utilisation for check in repaired.checks) <= 1 / 1.05
    assert found["exceptions"] == {}


def test_the_blocking_constraint_is_named_and_can_be_released(small_search):
    design, ranges = load_design("cam", {"limits.pressure_angle_warn_deg": 20}), [Range("cam.width_mm", 30, 90)]
    blocked = optimise(design, ["stress"], ranges)
    assert (blocked.proposals, [each.id for each in blocked.blocking]) == ([], ["pressure_angle"])
    assert "Pressure angle" in str(blocked.blocked_text)
    freed = optimise(design, ["stress"], ranges, released=["pressure_angle"])
    assert freed.proposals[0].design.cam.width_mm == 90
    assert freed.exceptions(freed.proposals[0]) == {"pressure_angle": "released"}


def test_the_speed_goal_stops_just_short_of_a_check(small_search):
    fastest = optimise(load_design("crank"), ["speed"], [Range("machine.sheets_per_hour", 1000, 20000)]).proposals[0]
    speed = fastest.design.machine.sheets_per_hour
    assert fastest.status == "pass"
    assert analyze(fastest.design.with_values({"machine.sheets_per_hour": 1.07 * speed})).status != "pass"


def test_the_twisting_shaft_limits_the_speed_although_the_screen_is_rigid(small_search):
    design = load_design("cam", {"cam.spring_preload_n": 2500})
    others = [check.id for check in analyze(design).checks if check.id not in ("vibration", "contact_loss")]
    (found,) = optimise(design, ["speed"], [Range("machine.sheets_per_hour", 5000, 20000)], released=others).proposals
    assert found.check("vibration").utilisation <= 0.95 + 1e-9
    assert 1.25 * found.figures["least_preload_n"] < 2500, "a rigid shaft would have gone faster"


def test_a_mass_is_not_set_to_unknown_to_escape_its_check(small_search):
    found = optimise(load_design("cam"), ["stress"], [Range("cam.slider_mass_kg", 0, 20)], released=["pressure_angle"])
    (proposal,) = found.proposals
    assert proposal.check("slider_mass").status == "pass"
    found = optimise(load_design("crank"), ["torque"], [Range("machine.plate_mass_kg", 0, 400)])
    assert found.proposals[0].design.machine.plate_mass_kg > 0


def test_an_unbounded_law_must_be_free_to_change():
    with pytest.raises(InputError, match="unbounded"):
        optimise(load_design("cam", {"cam.law": "half-ellipse"}), ["life"], [Range("cam.width_mm", 30, 100)])
