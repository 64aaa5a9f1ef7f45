import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from mechanics import load_design
from mechanics.formulas.laws import LAWS
from mechanics.studies.law_ranking import rank_laws
from tests.support import SMOOTH_LAWS, run

# Peak velocity and acceleration from the cam literature; the jerk where it has a closed form.
PEAKS = {
    "cycloidal": (2, 6.2832, 4 * np.pi**2),
    "harmonic": (1.5708, 4.9348, np.pi**3 / 2),
    "cubic": (1.5, 6, 12),
    "half-ellipse": (1.2732, None, None),
    "polynomial-345": (1.875, 5.7735, 60),
    "modified-sine": (1.7596, 5.5280, 5.527957 * 4 * np.pi),
    "stoddart": (1.7173, 6, 48),
    "savvin-2.9": (1.6875, 5.5776, 108),
    "savvin-2.12": (1.6364, 5.5747, 144),
    "modified-trapezoid": (2, 4.8881, 4.888124 * 4 * np.pi),
    "polynomial-4567": (2.1875, 7.5132, 52.5),
}


@pytest.mark.parametrize("name", LAWS)
def test_coefficients(name):
    peaks = LAWS[name].coefficients
    assert (peaks.velocity, peaks.acceleration, peaks.jerk) == pytest.approx(PEAKS[name], abs=6e-5)


@pytest.mark.parametrize("name", LAWS)
def test_a_law_rises_from_rest_to_rest_and_its_derivatives_agree(name):
    law, k = LAWS[name], np.linspace(0.011, 0.989, 97)
    lift, velocity, *_ = law.curves(np.array([0.0, 1.0]))
    assert [*lift, *velocity] == pytest.approx([0, 1, 0, 0], abs=1e-12)
    for order in range(3):
        difference = (law.curves(k + 1e-7)[order] - law.curves(k - 1e-7)[order]) / 2e-7
        assert difference == pytest.approx(law.curves(k)[order + 1], rel=1e-4, abs=1e-4)


def test_assumed_laws_say_so():
    assert {name for name, law in LAWS.items() if "assumed" in str(law.label)} == {
        "modified-sine",
        "stoddart",
        "savvin-2.9",
        "savvin-2.12",
    }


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
