"""Which part wears out first, and when."""

from dataclasses import dataclass

from mechanics.base.arrays import Array
from mechanics.base.text import Text


@dataclass(frozen=True)
class WornPart:
    """A part's wear where it is deepest."""

    name: str  # "cam", "roller" or "pin"
    label: Text
    rate_mm_h: Array
    calibrated: bool
