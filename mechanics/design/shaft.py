"""The shaft between the flywheel and the cams or the crank, as a spring."""

from dataclasses import dataclass

from mechanics.design.declaration import number


# fmt: off
@dataclass(frozen=True)
class Shaft:
    stiffness_knm_per_rad: float = number(0, "knm_per_rad", "Torsional stiffness (0: derive)",
        "From the flywheel to the cams or the crank. 0 assumes 600 mm of the solid steel shaft; couplings and gears make a "
        "real drive softer.", (0, 1e9), (0, 5000))
    inertia_kg_m2: float = number(0, "kg_m2", "Inertia (0: derive)",
        "Of the cams or the crank with their shaft, without the flywheel. 0 assumes the parts as drawn, in solid steel.",
        (0, 1e5), (0, 50))
    damping_ratio: float = number(0.05, "", "Damping ratio",
        "Of the shaft with that inertia. Assumed; 0.02 to 0.1 is usual for a machine's drive.", (0, 2), (0, 0.2))
# fmt: on
