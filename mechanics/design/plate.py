"""The moving plate and the fixed head, seen from above."""

from dataclasses import dataclass

from mechanics.base.arrays import Number, given_or, largest
from mechanics.base.text import Text
from mechanics.design.declaration import number, stored

CORNERS = ("front_left", "front_right", "back_left", "back_right")
CORNER_KEYS = tuple(f"plate.{corner}_mm" for corner in CORNERS)
CORNER_LABELS = dict(
    zip(CORNERS, (Text("front left"), Text("front right"), Text("back left"), Text("back right")), strict=True)
)
_BEYOND_SPAN_MM, _BEYOND_SUPPORTS_MM = 160, 200
_DEPTH_MM, _THICKNESS_MM, _HEAD_MM = 760, 250, 300
_ERROR, _USUAL_ERROR = (-5, 5), (-0.2, 0.2)


# fmt: off
@dataclass(frozen=True)
class PlateAndHead:
    width_mm: float = number(0, "mm", "Plate width (0: derive)",
        "From left to right. 0 takes the span of the supports and 160 mm more.", (0, 10000), (0, 2000))
    depth_mm: float = number(_DEPTH_MM, "mm", "Plate depth", "From front to back. 0 takes 760 mm.", (0, 10000), (300, 1500))
    support_depth_mm: float = number(_DEPTH_MM - _BEYOND_SUPPORTS_MM, "mm", "Supports, front to back",
        "The distance from the front supports to the back ones. 0 takes the plate's depth less 200 mm.", (0, 10000), (200, 1300))
    thickness_mm: float = number(_THICKNESS_MM, "mm", "Plate thickness",
        "Of a solid plate as stiff as the real one. It is assumed until it is calibrated by a measured sag. 0 takes 250 mm.",
        (0, 3000), (100, 500))
    head_thickness_mm: float = number(_HEAD_MM, "mm", "Head thickness",
        "The same for the fixed head. 0 takes 300 mm.", (0, 3000), (100, 600))
    youngs_modulus_mpa: float = number(170_000, "mpa", "Young's modulus",
        "Of plate and head; about 170 000 MPa for ductile iron.", (1000, 1e12), (70_000, 210_000))
    poisson: float = number(0.27, "", "Poisson's ratio", "Of plate and head.", (0, 0.49))
    front_left_mm: float = number(0, "mm", "Front left support", "How much too high it is, shims included.", _ERROR, _USUAL_ERROR)
    front_right_mm: float = number(0, "mm", "Front right support", "How much too high it is, shims included.", _ERROR, _USUAL_ERROR)
    back_left_mm: float = number(0, "mm", "Back left support", "How much too high it is, shims included.", _ERROR, _USUAL_ERROR)
    back_right_mm: float = number(0, "mm", "Back right support", "How much too high it is, shims included.", _ERROR, _USUAL_ERROR)
    calibration: tuple[tuple[float, ...], ...] = stored((), "Calibrated thickness",
        "The plate's and the head's thickness as a measured sag gave them. With other thicknesses the plate counts as assumed again.")
    surface_points: tuple[tuple[float, ...], ...] = stored((), "Measured unevenness",
        "Rows of x to the right, y to the back, and how much too high the plate is there, in mm from the plate's middle.", columns=3)
    # fmt: on

    def size_mm(self, span_mm: Number) -> tuple[Number, Number]:
        """The width and the depth."""
        return given_or(self.width_mm, span_mm + _BEYOND_SPAN_MM), given_or(self.depth_mm, _DEPTH_MM)

    @property
    def supports_apart_mm(self) -> Number:
        """From front to back. Under a small plate they stand at least half its depth apart."""
        depth_mm = given_or(self.depth_mm, _DEPTH_MM)
        return given_or(self.support_depth_mm, largest((depth_mm - _BEYOND_SUPPORTS_MM, depth_mm / 2)))

    @property
    def thicknesses_mm(self) -> tuple[Number, Number]:
        """Of the plate and of the head."""
        return given_or(self.thickness_mm, _THICKNESS_MM), given_or(self.head_thickness_mm, _HEAD_MM)

    @property
    def corner_errors_mm(self) -> tuple[float, float, float, float]:
        """In the order of CORNERS."""
        return self.front_left_mm, self.front_right_mm, self.back_left_mm, self.back_right_mm

    @property
    def diagonal_error_mm(self) -> Number:
        """The mean height of the front left and back right supports, minus that of the other two. No tilt takes it up.

        >>> PlateAndHead(front_left_mm=0.5).diagonal_error_mm, PlateAndHead(front_left_mm=0.5, back_left_mm=0.5).diagonal_error_mm
        (0.25, 0.0)
        """
        return ((self.back_right_mm - self.front_right_mm) - (self.back_left_mm - self.front_left_mm)) / 2

    @property
    def is_calibrated(self) -> bool:
        return self.calibration == (self.thicknesses_mm,)
