"""A die's rule sets the job, and a grade sets its material. Both must reach the results."""

import pytest

from mechanics import analyze, load_design


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_the_rule_of_a_die_gives_the_force_and_its_place(preset):
    die = {
        "cut_mm": 4000,
        "crease_mm": 3000,
        "perforation_mm": 1000,
        "cut_n_per_mm": 50,
        "crease_n_per_mm": 25,
        "perforation_share": 0.4,
        "blunt_factor": 1.6,
        "rubber_percent": 25,
        "cut_x_mm": 30,
        "crease_x_mm": -80,
        "perforation_x_mm": 107.5,
    }
    design = load_design(preset, {f"die.{name}": value for name, value in die.items()})
    # Cutting rule takes 50 · 1.6 · 1.25 = 100 N/mm: 400 kN cut, 75 kN crease and 40 kN perforation.
    force_kn, offset_mm = 515, (400 * 30 - 75 * 80 + 40 * 107.5) / 515
    channels = analyze(design).channels
    top = channels["process_force_n"].argmax()
    assert channels["process_force_n"][top] == pytest.approx(1000 * force_kn)
    give_mm = channels["loaded_skew_mm"][top] - channels["skew_mm"][top]
    assert give_mm == pytest.approx(-4 * force_kn * offset_mm / (1500 * 900))


@pytest.mark.parametrize("part", ["cam", "roller"])
def test_a_bronze_part_softens_the_contact_as_hertz_says(part):
    """At one load and shape, the peak pressure goes with 1/√(z₁ + z₂), where z = (1 − ν²)/E."""
    steel, bronze = (1 - 0.3**2) / 210_000, (1 - 0.34**2) / 100_000
    before, after = (
        analyze(load_design("cam", changes)).figures["max_contact_stress_mpa"]
        for changes in ({}, {f"{part}_material.grade": "bronze"})
    )
    assert after / before == pytest.approx((2 * steel / (steel + bronze)) ** 0.5)


def test_the_papers_steels_wear_in_the_ratio_of_their_printed_properties():
    """Its method makes wear proportional to HB · σ_B^−1.3: 555 HB and 930 MPa against 400 HB and 570 MPa."""
    hard, soft = (
        analyze(load_design("cam", {"wear.model": "paper-2024", "cam_material.grade": grade})).figures["cam_wear_um"]
        for grade in ("38khs", "steel-40")
    )
    assert hard / soft == pytest.approx(555 / 400 * (570 / 930) ** 1.3)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_a_bush_grade_brings_its_limits(preset):
    values = load_design(preset, {"bush_material.grade": "steel-40"}).values()
    assert (values["bush_material.bearing_limit_mpa"], values["bush_material.pv_limit_mpa_m_s"]) == (40, 0.7)
