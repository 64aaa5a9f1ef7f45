"""Which part wears out first, and when."""

from dataclasses import dataclass

from mechanics.base.arrays import Array, Number, is_set, largest, peak, scalar
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.stages.drive import Surfaces
from mechanics.stages.pins import LoadedPins


@dataclass(frozen=True)
class WornPart:
    """A part's wear where it is deepest."""

    name: str  # "cam", "roller" or "pin"
    label: Text
    rate_mm_h: Number
    calibrated: bool


class Life:
    """Life in hours is the allowed depth over the fastest rate of wear, in mm/h, of any pin or surface.

    Wear is taken to go on at the new press's rates, so this is made from the pins and surfaces of the press when new.
    """

    def __init__(self, design: Design, pins: LoadedPins, surfaces: Surfaces) -> None:
        self._design, self.pins = design, pins
        self.surface_wear_mm_h = surfaces.wear_mm_h
        pins_calibrated = is_set(design.calibration.pin_factor)
        self.parts = [
            *(
                WornPart(name, surfaces.labels[name], peak(rate), surfaces.calibrated)
                for name, rate in self.surface_wear_mm_h.items()
            ),
            *(WornPart("pin", pin.label, peak(pin.wear_mm_h), pins_calibrated) for pin in pins.values()),
        ]

    @lazy
    def hours(self) -> Number:
        """Until the first part reaches the allowed depth."""
        return wear.life_h(largest(part.rate_mm_h for part in self.parts), self._design.limits.wear_mm)

    @property
    def first_worn_part(self) -> WornPart:
        """Of a single design, the part that limits life."""
        return max(self.parts, key=lambda part: scalar(part.rate_mm_h))

    @property
    def all_calibrated(self) -> bool:
        return all(part.calibrated for part in self.parts)

    def rate_mm_h(self, part: str) -> Number:
        """Of the fastest wearing part of that name."""
        return largest(worn.rate_mm_h for worn in self.parts if worn.name == part)

    def pin_wear_mm(self) -> dict[str, Array]:
        """At the design's age, by pin and side."""
        return {name: pin.wear_mm_h * self._design.condition.service_hours for name, pin in self.pins.items()}

    def surface_wear_mm(self) -> dict[str, Array]:
        """At the design's age, by part."""
        return {name: rate * self._design.condition.service_hours for name, rate in self.surface_wear_mm_h.items()}

    def surface_wear_um(self, part: str) -> Array:
        """At the required life."""
        return self.surface_wear_mm_h[part] * self.at_required_life_um(1.0)

    def at_required_life_um(self, rate_mm_h: Number) -> Number:
        """The depth that this rate wears in the required life."""
        return rate_mm_h * (1000 * self._design.limits.life_h)
