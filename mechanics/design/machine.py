"""The parts that every press has. The defaults are typical values, not measurements."""

from dataclasses import dataclass

from mechanics.design.declaration import number

MOST_ROLLING_FRICTION = 0.02  # a guide with more is taken to slide
ROLLING_GUIDE, SLIDING_GUIDE = ("friction.guide_kind", "rolling"), ("friction.guide_kind", "sliding")


# fmt: off
@dataclass(frozen=True)
class Machine:
    sheets_per_hour: float = number(7000, "per_h", "Speed", "Sheets cut in an hour.",
        (1, 50000), (1000, 12000), common=True)
    plate_mass_kg: float = number(335, "kg", "Plate mass", "The moving plate with its posts.", (0, 20000), (0, 1500))
    plate_gyration_mm: float = number(0, "mm", "Plate radius of gyration",
        "Gives the plate's inertia against tilting; 0 neglects it.", (0, 3000), (0, 500))
    stiffness_kn_per_mm: float = number(1500, "kn_per_mm", "Stiffness",
        "Frame and linkage together, half on each side.", (10, 1e6), (300, 6000))
    post_height_mm: float = number(0, "mm", "Post height (0: least)",
        "From the upper pins to the plate's underside; 0 makes the posts just tall enough.", (0, 10000), (0, 600))
    shaft_diameter_mm: float = number(100, "mm", "Shaft diameter",
        "At the main bearings, whose friction is that of the pins.", (5, 1000), (40, 200))
    shaft_overhang_mm: float = number(0, "mm", "Shaft overhang (0: derive)",
        "From a main bearing to the cam or crank that it carries. 0 takes half the shaft's diameter plus half a pin's length.",
        (0, 3000), (0, 400))
    rated_force_kn: float = number(0, "kn", "Rated force (0: none)",
        "From the press's nameplate. The job's force is checked against it.", (0, 20000), (0, 4000))


@dataclass(frozen=True)
class Friction:
    guide: float = number(0.005, "", "Guides",
        "Friction coefficient of the sliders' and the plate's guides: about 0.005 rolling, 0.1 sliding.", (0, 1), (0, 0.2))
    pin: float = number(0.01, "", "Pins", "Friction coefficient of the pins and the main bearings.", (0, 1), (0, 0.2))
    rolling_mm: float = number(0.02, "mm", "Rolling arm",
        "Resisting moment of a roller and its bearing, divided by the contact force.", (0, 20), (0, 0.5), only="cam")

    @property
    def guide_kind(self) -> str:
        """Of one design, not of a batch."""
        return "sliding" if self.guide > MOST_ROLLING_FRICTION else "rolling"


@dataclass(frozen=True)
class Pins:
    diameter_mm: float = number(60, "mm", "Pin diameter", "Of every lever and link pin.", (2, 1000), (20, 140))
    length_mm: float = number(100, "mm", "Pin length", "The length that bears load.", (2, 2000), (30, 250))
    archard_mm3_per_nm: float = number(1e-8, "archard", "Pin wear rate",
        "Archard's coefficient: volume lost per load and sliding path.", (0, 1e-2), (0, 1e-7))
# fmt: on
