"""One dimension or rating that sizing finds."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from mechanics.base.text import Text, quantity, tr


@dataclass(frozen=True)
class Size:
    key: str
    label: Text
    value: float | None
    unit: str
    remark: Text
    changes: Mapping[str, float] = field(default_factory=dict)  # what adopting it sets
    limited_by: tuple[str, ...] = ()

    @property
    def value_text(self) -> str:
        return tr("no figure") if self.value is None else quantity(self.value, self.unit)
