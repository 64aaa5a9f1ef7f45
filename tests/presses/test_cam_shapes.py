"""Laws, dwells and the ellipse in a cam press."""

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from mechanics import load_design
from mechanics.studies.search.law_ranking import rank_laws
from tests.support import SMOOTH_LAWS, run


def test_dwells_and_a_return_law():
    changes = {"cam.top_dwell_deg": 20, "cam.bottom_dwell_deg": 40, "cam.return_law": "harmonic"}
    lift = run("cam", changes).channels["roller_lift_mm"][::2]
    assert [*lift[:21], *lift[160:201]] == pytest.approx([0] * 62, abs=1e-9)
    assert lift[80:101] == pytest.approx([160] * 21)
    assert lift[35] == pytest.approx(160 * (0.25 - 1 / (2 * np.pi)))
    assert lift[145] == pytest.approx(160 * (1 - np.cos(np.pi / 4)) / 2)


@pytest.mark.parametrize("law", SMOOTH_LAWS)
@pytest.mark.parametrize("dwell", [0, 15, 12.3])
def test_headline_figures_of_every_law_hold_at_ten_times_the_steps(law, dwell):
    changes = {"cam.law": law, "cam.top_dwell_deg": dwell, "cam.bottom_dwell_deg": dwell}
    coarse, fine = run("cam", changes).figures, run("cam", changes, 7200).figures
    for key in (
        "stroke_mm",
        "max_contact_force_n",
        "max_contact_stress_mpa",
        "peak_torque_nm",
        "mean_power_kw",
        "life_h",
    ):
        assert coarse[key] == pytest.approx(fine[key], rel=0.005), key


@pytest.mark.parametrize("key", ["cam.law", "cam.return_law"])
def test_the_half_ellipse_reports_no_accident_of_sampling(key):
    coarse, fine = run("cam", {key: "half-ellipse"}), run("cam", {key: "half-ellipse"}, 7200)
    assert coarse.figures["max_contact_force_n"] is None
    assert coarse.figure_text("max_contact_stress_mpa") == "unbounded"
    for name, value in coarse.figures.items():
        assert value is None or value == pytest.approx(fine.figures[name], rel=0.01), name
    assert "unbounded" in coarse.check("contact_loss").message
    assert not coarse.channels["valid"][180 if key == "cam.law" else 181]


@pytest.mark.parametrize("angle", [0, 10, 45, 75, 89.5, 90, 130, 200])
def test_the_roller_rests_on_the_true_ellipse(angle):
    result = run("cam-published", {"cam.profile": "ellipse"})
    centre = result.joints()["roller"][1, result.step_at(angle)] * np.exp(-1j * np.radians(angle))

    def distance(t):
        return abs(94 * np.cos(t) + 350j * np.sin(t) - centre)

    grid = np.linspace(0, 2 * np.pi, 2000)
    start = grid[distance(grid).argmin()]
    assert minimize_scalar(
        distance, bounds=(start - 0.01, start + 0.01), options={"xatol": 1e-10}
    ).fun == pytest.approx(50, abs=1e-6)


def test_the_ellipses_nose_has_the_radius_b_squared_over_a():
    curvature = run("cam-published", {"cam.profile": "ellipse"}).channels["pitch_curvature_per_mm"]
    assert 1 / curvature[180] - 50 == pytest.approx(94**2 / 350)


def test_the_ranking_shows_why_the_papers_disagree():
    design = load_design("cam-published")
    cutting, idle = rank_laws(design), rank_laws(design, idle=True)
    assert cutting.force_paper_n("harmonic") / cutting.force_paper_n("cycloidal") == pytest.approx(2.87, rel=0.005)
    assert idle.rank("harmonic", "max_approach_um") < idle.rank("cycloidal", "max_approach_um")
    assert cutting.order("max_contact_force_n")[-1] == "half-ellipse"
    assert cutting.rank("half-ellipse", "life_h") is None
