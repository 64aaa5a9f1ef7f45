"""Where the press is seen from. It needs no Qt, so that the command line can offer the choice."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from mechanics.base.text import Text


@dataclass(frozen=True)
class Viewpoint:
    """A parallel projection. A point of the press is its place in the front view, x + iy, and its distance to the back."""

    name: str
    azimuth_deg: float = 0.0  # how far the viewer has walked from the front, round the right side
    elevation_deg: float = 0.0  # how far above the level the viewer is

    def turned(self, right_deg: float, up_deg: float) -> "Viewpoint":
        """The viewer stays above the floor."""
        elevation_deg = min(max(self.elevation_deg + up_deg, 0.0), 90.0)
        return replace(self, azimuth_deg=(self.azimuth_deg + right_deg) % 360, elevation_deg=elevation_deg)

    @cached_property
    def _sines(self) -> tuple[float, ...]:
        """Rounded, so that a face seen edge on is exactly so."""
        angles_rad = (math.radians(self.azimuth_deg), math.radians(self.elevation_deg))
        return tuple(round(function(angle), 12) for angle in angles_rad for function in (math.sin, math.cos))

    @cached_property
    def axes(self) -> tuple[complex, complex, complex]:
        """What a millimetre to the right, up and to the back becomes in the picture, where y is up."""
        sin_azimuth, cos_azimuth, sin_elevation, cos_elevation = self._sines
        return (
            complex(cos_azimuth, -sin_azimuth * sin_elevation),
            complex(0, cos_elevation),
            complex(sin_azimuth, cos_azimuth * sin_elevation),
        )

    @cached_property
    def towards_viewer(self) -> tuple[complex, float]:
        """The unit vector: its part in the front view, and its part to the back."""
        sin_azimuth, cos_azimuth, sin_elevation, cos_elevation = self._sines
        return complex(sin_azimuth * cos_elevation, sin_elevation), -cos_azimuth * cos_elevation

    @property
    def near_corner(self) -> tuple[int, int]:
        """Its side, 0 for left and 1 for right; and its row, −1 for front and 1 for back."""
        sin_azimuth, cos_azimuth, _, _ = self._sines
        return int(sin_azimuth >= 0), -1 if cos_azimuth >= 0 else 1

    @property
    def faces_a_side(self) -> bool:
        """Rather than the front or the back."""
        return abs(self._sines[0]) > abs(self._sines[1])

    def project(self, place: complex, back_mm: float) -> complex:
        right, up, back = self.axes
        return place.real * right + place.imag * up + back_mm * back

    def nearness_mm(self, place: complex, back_mm: float) -> float:
        in_front_view, to_back = self.towards_viewer
        return (place * in_front_view.conjugate()).real + back_mm * to_back


FRONT, SIDE, OBLIQUE = Viewpoint("front"), Viewpoint("side", 90), Viewpoint("oblique", 34, 16)
VIEWPOINTS = {each.name: each for each in (FRONT, SIDE, OBLIQUE)}
VIEWPOINT_LABELS = {FRONT.name: Text("Front"), SIDE.name: Text("Side"), OBLIQUE.name: Text("Oblique")}
