"""Which parameters a study may move, and which then follow: the sizes that keep the stroke, and the masses."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.base.errors import DesignError, InputError
from mechanics.base.text import Text, joined
from mechanics.design import Design, parameter, parameters
from mechanics.presses import record_of

_NOT_SOLVED = ("die.", "tolerances.")  # the solver sees the job that the die gives, and no tolerance


def movable(design: Design) -> list[str]:
    return [
        key
        for key, declared in parameters(design.mechanism).items()
        if declared.limits and design.uses(key) and not key.startswith(_NOT_SOLVED)
    ]


@dataclass(frozen=True)
class Range:
    key: str
    low: Any
    high: Any

    def checked(self, design: Design) -> "Range":
        declared = parameter(design.mechanism, self.key)
        if declared.key not in movable(design):
            raise DesignError(
                Text("{key} cannot be varied: it is not a number that this design's analysis uses.", key=declared.name),
                declared.key,
            )
        low, high = declared.checked(self.low), declared.checked(self.high)
        if low >= high:
            raise DesignError(
                Text("{key}: the lower bound must be below the upper one.", key=declared.name), declared.key
            )
        return Range(declared.key, low, high)


def around(design: Design, key: str) -> Range:
    """A first range to offer: about the present value, or the everyday range where that is zero or can change sign."""
    declared, value = parameters(design.mechanism)[key], design.value(key)
    if value <= 0 or declared.slider[0] < 0:
        return Range(key, min(declared.slider[0], value), max(declared.slider[1], value))
    low, high = declared.limits or declared.slider
    return Range(key, max(float(f"{0.6 * value:.3g}"), low), min(float(f"{1.6 * value:.3g}"), high))


@dataclass(frozen=True)
class Variation:
    design: Design
    keys: tuple[str, ...]
    stroke_mm: float | None = None  # held, with the toggle closed

    def __post_init__(self) -> None:
        following = self.following_keys
        if clash := [key for key in self.keys if key in following]:
            raise InputError(
                Text(
                    "{key} follows from the stroke, so it cannot be varied while the stroke is held.",
                    key=parameter(self.design.mechanism, clash[0]).name,
                )
            )

    def _following(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        if self.stroke_mm is None:
            return {}
        with np.errstate(all="ignore"):
            return record_of(self.design).search.holding_stroke(
                self.design.with_unchecked(changes), self.stroke_mm, self.keys
            )

    @property
    def following_keys(self) -> list[str]:
        return list(self._following({}))

    def _masses(self, sizes: Mapping[str, Any]) -> dict[str, Any]:
        """A mass that is itself varied does not follow. One that follows is rounded up, so that it never becomes 0."""
        drive = record_of(self.design).press.drive_type
        with np.errstate(all="ignore"):
            masses = drive.following_masses(self.design, self.design.with_unchecked(sizes))
        return {
            key: np.where(
                np.isclose(kg, self.design.value(key)), self.design.value(key), np.ceil(kg * 1e4 - 1e-6) / 1e4
            )
            for key, kg in masses.items()
            if key not in self.keys
        }

    @property
    def mass_keys(self) -> list[str]:
        """The masses that follow the sizes."""
        held = [key for key, value in self._following({}).items() if value is not self.design.value(key)]
        return list(self._masses({key: self.design.value(key) + 1 for key in (*self.keys, *held)}))

    @property
    def mass_note(self) -> Text | None:
        labels = [parameters(self.design.mechanism)[key].label for key in self.mass_keys]
        return Text("These masses follow the sizes: {masses}.", masses=joined(", ", *labels)) if labels else None

    def completed(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """The changes, and what follows from them; NaN where no dimension gives the stroke."""
        sizes = {**changes, **{key: np.round(values, 7) for key, values in self._following(changes).items()}}
        return sizes | self._masses(sizes)

    def design_with(self, changes: Mapping[str, Any]) -> Design:
        return self.design.with_values(
            {key: value if isinstance(value, str) else float(value) for key, value in self.completed(changes).items()}
        )
