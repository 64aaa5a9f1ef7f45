"""Dies on the plate of the reference table: 1060 × 760 mm, on supports 900 × 560 mm apart."""

from mechanics import analyze, load_design
from mechanics.layout.reading import Placed
from mechanics.make_ready.pressure import pressure_of
from tests.layout.drawings import path, reading_of, together

GRID = together(
    *(path(x - 240j, x + 240j) for x in (-400, -200, 0, 200, 400)),
    *(path(-400 + 1j * y, 400 + 1j * y) for y in (-240, -80, 80, 240)),
)
OFF_CENTRE = {"die.right_mm": 60, "die.back_mm": -80}
RIGID = {"plate.youngs_modulus_mpa": 1e12}


def design_with(changes=None, groups=(("cut", GRID),), press="cam", **choices):
    design = Placed(reading_of(*groups, **choices).confirmed()).applied_to(load_design(press))
    return design.with_values(changes or {})


def solved(changes=None, *more, **choices):
    return pressure_of(analyze(design_with(changes, *more, **choices)))
