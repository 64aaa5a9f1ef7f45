"""One dimension or rating that sizing finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from mechanics.base.text import Text, quantity, tr

LEAST_SPRING = "spring_preload_n"  # the key of a press's least spring, for which the flywheel is sized too


@dataclass(frozen=True)
class Amount:
    """A value in a message whose unit is not known beforehand. It is worded when shown, in the units of that moment."""

    value: float
    unit: str

    def __str__(self) -> str:
        return quantity(self.value, self.unit)


@dataclass(frozen=True)
class Size:
    key: str
    label: Text
    value: float | None  # True or False where it answers a question
    unit: str
    remark: Text
    changes: Mapping[str, float] = field(default_factory=dict)  # what adopting it sets
    limited_by: tuple[str, ...] = ()
    failing_bands: tuple[tuple[float, float], ...] = ()  # of a highest value: lower ones that do not pass

    @property
    def value_text(self) -> str:
        if isinstance(self.value, bool):
            return tr("yes") if self.value else tr("no")
        return tr("no figure") if self.value is None else quantity(self.value, self.unit)

    def as_json(self) -> dict[str, Any]:
        return {
            "value": self.value,
            "remark": str(self.remark),
            "limited_by": self.limited_by,
            "failing_bands": self.failing_bands,
        }
