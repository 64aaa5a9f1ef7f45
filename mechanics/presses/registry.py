"""The presses by name. A new press is a folder beside these, and one more line at the end of this file."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from mechanics.base.arrays import turn
from mechanics.design import Design
from mechanics.design.design import declare_mechanism
from mechanics.design.file import declare_presets
from mechanics.presses.cam.record import CAM
from mechanics.presses.crank.record import CRANK
from mechanics.presses.record import Record
from mechanics.stages.chain import Press

DEFAULT_STEPS = 720
RECORDS: dict[str, Record[Any]] = {}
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


def register(record: Record[Any]) -> None:
    """Makes a press known to design files, commands, studies and the window."""
    RECORDS[record.name] = record
    declare_mechanism(record.name, record.label, record.design_type)
    declare_presets(record.presets, record.preset_folder)


def record_of(design: Design) -> Record[Press]:
    return RECORDS[design.mechanism]


def press_for(design: Design, steps: int = DEFAULT_STEPS) -> Press:
    """The stages of a design over one turn. Nothing is computed yet, and nothing is checked."""
    return PRESSES[design.mechanism](design, turn(steps))


register(CAM)
register(CRANK)
