"""The library of materials."""

from mechanics import load_design
from mechanics.design.materials import LIBRARY, provenance


def test_a_grade_brings_its_values_and_an_edit_is_marked():
    material = load_design("cam", {"cam_material.hardness_hb": 500, "cam_material.grade": "38KhS"}).cam_material
    assert (material.hardness_hb, material.tensile_strength_mpa) == (500, 930)
    sources = [
        str(provenance("38khs", name, getattr(material, name)))
        for name in ("hardness_hb", "tensile_strength_mpa", "contact_limit_mpa")
    ]
    assert sources == ["edited", "from the 2024 wear paper", "typical"]
    assert len(LIBRARY) == 6
