"""The library of materials, and where each of its values comes from."""

import tomllib
from dataclasses import dataclass
from typing import Any

from mechanics.base.resources import resource_path
from mechanics.base.text import Text
from mechanics.design.declaration import choice, number

LIBRARY: dict[str, dict[str, Any]] = tomllib.loads(resource_path("materials.toml").read_text(encoding="utf-8"))
GRADES = {grade: Text(values["label"]) for grade, values in LIBRARY.items()}
_STEEL, _BRONZE = LIBRARY["case-hardened"], LIBRARY["bronze"]


def provenance(grade: str, name: str, value: float) -> Text:
    if value != LIBRARY[grade][name]:
        return Text("edited")
    if name in LIBRARY[grade].get("printed", ()):
        return Text("from the 2024 wear paper")
    return Text("assumed") if name == "fatigue_stress_mpa" else Text("typical")


# fmt: off
@dataclass(frozen=True)
class Material:
    grade: str = choice("case-hardened", GRADES, "Grade", "Fills in the values below, which you may then edit.")
    youngs_modulus_mpa: float = number(_STEEL["youngs_modulus_mpa"], "mpa", "Young's modulus",
        "Stiffness of the material.", (1000, 700000), (70000, 250000))
    poisson: float = number(_STEEL["poisson"], "", "Poisson's ratio", "Sideways strain per lengthwise strain.", (0, 0.49))
    hardness_hb: float = number(_STEEL["hardness_hb"], "hb", "Hardness",
        "Brinell hardness of the surface. It bounds the range of the fatigue wear formula.", (10, 1000), (80, 700),
        when=("wear.model", "fatigue", "paper-2024"))
    tensile_strength_mpa: float = number(_STEEL["tensile_strength_mpa"], "mpa", "Tensile strength",
        "Used by the wear method of the 2024 paper.", (10, 5000), (200, 2500), when=("wear.model", "paper-2024"))
    fatigue_stress_mpa: float = number(_STEEL["fatigue_stress_mpa"], "mpa", "Fatigue stress σ₀",
        "The stress that breaks an asperity in one pass. Assumed; fatigue wear depends on it very steeply.",
        (10, 10000), (200, 2500), when=("wear.model", "fatigue"))
    contact_limit_mpa: float = number(_STEEL["contact_limit_mpa"], "mpa", "Allowed Hertz pressure",
        "The peak contact pressure that the surface bears for long.", (1, 10000), (200, 2500))


@dataclass(frozen=True)
class BushMaterial:
    grade: str = choice("bronze", GRADES, "Grade", "Fills in the values below, which you may then edit.")
    bearing_limit_mpa: float = number(_BRONZE["bearing_limit_mpa"], "mpa", "Allowed bearing pressure",
        "The most that a pin may press on its bush, as force over diameter times length.", (0.1, 2000), (5, 150))
    pv_limit_mpa_m_s: float = number(_BRONZE["pv_limit_mpa_m_s"], "mpa_m_s", "Allowed p·v",
        "The most that bearing pressure times sliding speed may reach; it stands for heating.", (0.01, 1000), (0.2, 10))
# fmt: on
