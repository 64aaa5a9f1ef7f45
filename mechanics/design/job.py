"""What the press cuts."""

from dataclasses import dataclass

from mechanics.design.declaration import number, stored


# fmt: off
@dataclass(frozen=True)
class Job:
    force_kn: float = number(723.2, "kn", "Cutting force", "The force of the whole die as the rules get through.",
        (0, 20000), (0, 3000), common=True)
    offset_mm: float = number(0, "mm", "Offset to the right", "The centre of pressure, right of the plate's middle.",
        (-5000, 5000), (-150, 150), common=True)
    board_thickness_mm: float = number(0.5, "mm", "Board thickness", "How far the rules travel through the board.",
        (0.01, 20), (0.1, 5))
    force_curve: tuple[tuple[float, float], ...] = stored((), "Measured force curve",
        "Pairs of depth and force that replace the straight line; scaled to the board thickness and the cutting force.")
    offset_back_mm: float = number(0, "mm", "Offset to the back", "The centre of pressure, behind the plate's middle.",
        (-5000, 5000), (-150, 150), common=True)
# fmt: on
