"""The presses by name."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from mechanics.base.arrays import turn
from mechanics.design import Design
from mechanics.presses.cam.record import CAM
from mechanics.presses.crank.record import CRANK
from mechanics.presses.record import Record
from mechanics.stages.chain import Press

DEFAULT_STEPS = 720
RECORDS: dict[str, Record[Any]] = {"cam": CAM, "crank": CRANK}
Part = TypeVar("Part")


class ByPress(Mapping[str, Part]):
    """One part of every record, by the press's name."""

    def __init__(self, part_of: Callable[[Record[Any]], Part]) -> None:
        self._part_of = part_of

    def __getitem__(self, name: str) -> Part:
        return self._part_of(RECORDS[name])

    def __iter__(self) -> Iterator[str]:
        return iter(RECORDS)

    def __len__(self) -> int:
        return len(RECORDS)


PRESSES: Mapping[str, type[Press]] = ByPress(lambda record: record.press)


def record_of(design: Design) -> Record[Press]:
    return RECORDS[design.mechanism]


def press_for(design: Design, steps: int = DEFAULT_STEPS) -> Press:
    """The stages of a design over one turn. Nothing is computed yet, and nothing is checked."""
    return PRESSES[design.mechanism](design, turn(steps))
