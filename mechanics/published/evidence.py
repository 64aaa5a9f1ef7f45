"""One published figure against the product's own value."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from mechanics.base.conventions import localised
from mechanics.base.text import Text
from mechanics.base.units import format_number

VERDICTS = {
    "matches": Text("matches"),
    "erratum": Text("erratum"),
    "cannot be reproduced": Text("cannot be reproduced"),
    "fails": Text("FAILS"),
}


def half_last_digit(printed: str) -> float:
    """
    >>> half_last_digit("0.130"), half_last_digit("7.26e5")
    (0.0005, 500.0)
    """
    return float(Decimal(5).scaleb(int(Decimal(printed).as_tuple().exponent) - 1))


@dataclass(frozen=True)
class Evidence:
    """An erratum names the right value, which the product must then match instead."""

    quantity: Text | str
    printed: str
    computed: float
    within: float | None = None  # by default, half of the last printed digit
    corrected: str = ""
    reproducible: bool = True
    note: Text | str = ""

    @property
    def difference(self) -> float:
        return float(self.computed - float(self.printed))

    def _agrees_with(self, figure: str) -> bool:
        tolerance = half_last_digit(figure) if self.within is None else self.within
        return abs(self.computed - float(figure)) <= tolerance * (1 + 1e-9)

    @property
    def verdict(self) -> str:
        if not self.reproducible:
            return "cannot be reproduced"
        if self.corrected:
            return "erratum" if self._agrees_with(self.corrected) else "fails"
        return "matches" if self._agrees_with(self.printed) else "fails"

    def row(self) -> list[Text | str]:
        computed, difference = ("?", "?")
        if math.isfinite(self.computed):
            computed = format_number(self.computed, 6)
            difference = format_number(self.difference, 2)
        return [self.quantity, localised(self.printed), computed, difference, VERDICTS[self.verdict], self.note]

    def as_json(self) -> dict[str, Any]:
        finite = math.isfinite(self.computed)
        return {
            "quantity": str(self.quantity),
            "printed": float(self.printed),
            "computed": float(self.computed) if finite else None,
            "difference": self.difference if finite else None,
            "verdict": self.verdict,
            "note": str(self.note),
        }
