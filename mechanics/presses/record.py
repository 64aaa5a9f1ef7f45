"""The record of all that is one press's own. Commands, studies and views read it, and never ask for a press by name."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from mechanics.base.arrays import Number
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.stages.chain import Press
from mechanics.stages.criterion import Criterion
from mechanics.stages.outputs import Channel, Figure

OwnPress = TypeVar("OwnPress", bound=Press)


@dataclass(frozen=True, kw_only=True)
class Record(Generic[OwnPress]):
    name: str  # the value of ``mechanism`` in a design file
    label: Text
    press: type[OwnPress]
    design_type: type[Design] = Design
    presets: Mapping[str, Text]  # labels by name; one is named as the press
    preset_folder: Path  # holds NAME.toml for each

    figures: Mapping[str, Figure[OwnPress]]
    channels: tuple[Channel[OwnPress], ...]
    criteria: Callable[[OwnPress], list[Criterion]]

    # By key, the dimensions that give a stroke with the toggle closed while the given keys vary; NaN where none do.
    holding_stroke: Callable[[Design, float, Collection[str]], dict[str, Number]]
