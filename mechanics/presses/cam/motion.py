"""How a cam moves its rollers. Each kind of profile is one class here, and no other code asks which kind a cam is."""

from abc import ABC, abstractmethod
from typing import ClassVar

import numpy as np

from mechanics.base.arrays import Array, Number, peak, trough
from mechanics.base.text import Text, joined
from mechanics.design.cam import PROFILES, Cam
from mechanics.formulas.laws import LAWS, Law
from mechanics.presses.cam import profile
from mechanics.presses.cam.measured import smoothed
from mechanics.presses.cam.profile import Pitch
from mechanics.stages.drive import Obstacle

MOST_DWELL_DEG = 150.0
SHORT_LEVER = Text("The lever must be longer than the lift, or it cannot reach the plate.")


class CamMotion(ABC):
    scales: ClassVar[bool] = True  # the base radius and the lift set its size
    lift_is_given: ClassVar[bool] = False  # as the roller's travel, which the base radius then leaves as it is
    has_dwells: ClassVar[bool] = False

    def __init__(self, cam: Cam) -> None:
        self.cam = cam

    @abstractmethod
    def pitch(self, angle_rad: Array) -> Pitch:
        """The pitch curve under each roller: one row where both lobes are alike, as the left roller then moves as the right."""

    @property
    def laws(self) -> dict[str, Law]:
        """By name, the rise's law and any other that the return has."""
        return {}

    @property
    def label(self) -> Text:
        return joined(" / ", *([law.label for law in self.laws.values()] or [PROFILES[self.cam.profile]]))

    @property
    def is_bounded(self) -> bool:
        """Whether its acceleration is finite."""
        return all(law.bounded for law in self.laws.values())

    @property
    def dwells_deg(self) -> tuple[Number, Number]:
        """At the top and at the bottom."""
        return (self.cam.top_dwell_deg, self.cam.bottom_dwell_deg) if self.has_dwells else (0.0, 0.0)

    def rise_angles_rad(self, progress: Array) -> Array:
        """The shaft angles at those shares of the first rise."""
        top, bottom = self.dwells_deg
        return np.radians(bottom / 2 + progress * (90 - (top + bottom) / 2))

    def check_tables(self) -> None:  # noqa: B027
        """Raises if its stored points are malformed."""

    def dimension_obstacles(self) -> list[Obstacle]:
        return []

    def shape_obstacles(self, pitch: Pitch, span_mm: Number) -> list[Obstacle]:
        return []


class ByLaws(CamMotion):
    lift_is_given = has_dwells = True

    @property
    def laws(self) -> dict[str, Law]:
        return {name: LAWS[name] for name in (self.cam.law, self.cam.return_law) if name != "same"}

    def pitch(self, angle_rad: Array) -> Pitch:
        laws = list(self.laws.values())
        return profile.by_laws(self.cam, laws[0], laws[-1], angle_rad)

    def dimension_obstacles(self) -> list[Obstacle]:
        reason = Text("The two dwells leave too little of the turn for the rise and the return.")
        top, bottom = self.dwells_deg
        return [Obstacle(top + bottom <= MOST_DWELL_DEG, reason, ("cam.top_dwell_deg", "cam.bottom_dwell_deg"))]


class Elliptical(CamMotion):
    def pitch(self, angle_rad: Array) -> Pitch:
        return profile.by_ellipse(self.cam, angle_rad)


class Measured(CamMotion):
    scales = False

    def pitch(self, angle_rad: Array) -> Pitch:
        return profile.by_measurement(self.cam, angle_rad)

    def check_tables(self) -> None:
        smoothed(self.cam.measured_points, self.cam.smoothing_mm)

    def shape_obstacles(self, pitch: Pitch, span_mm: Number) -> list[Obstacle]:
        inner = trough(pitch.radius.value)
        reach_mm = np.maximum(span_mm / 2 - inner, peak(pitch.radius.value) - span_mm / 2)
        return [
            Obstacle(
                np.isfinite(inner),
                Text("The measured cam has a hollow too tight for the roller. If it is noise, smooth it more."),
                ("cam.smoothing_mm", "cam.roller_radius_mm"),
            ),
            Obstacle(reach_mm < self.cam.lever_length_mm, SHORT_LEVER, ("cam.lever_length_mm", "cam.base_radius_mm")),
        ]


_KINDS: dict[str, type[CamMotion]] = {"law": ByLaws, "ellipse": Elliptical, "measured": Measured}


def motion_of(cam: Cam) -> CamMotion:
    return _KINDS[cam.profile](cam)
