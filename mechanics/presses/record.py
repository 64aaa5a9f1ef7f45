"""The record of all that is one press's own. Commands, studies and views read it, and never ask for a press by name."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from mechanics.base.text import Text
from mechanics.checks.checklist import Checklist, OwnChecking, checklist_for
from mechanics.checks.criterion import Criterion
from mechanics.checks.cures_to_try import CureToTry
from mechanics.checks.parts import Part
from mechanics.checks.scope import Omission
from mechanics.design import Design
from mechanics.design.declaration import Parameter
from mechanics.presses.search_space import SearchSpace
from mechanics.presses.size import Size
from mechanics.presses.sketch import Sketch
from mechanics.stages.chain import Press
from mechanics.stages.outputs import Channel, Figure

MOST_WORN_PIN = {"pin": Text("Most worn pin")}
OwnPress = TypeVar("OwnPress", bound=Press)


@dataclass(frozen=True, kw_only=True)
class Record(Generic[OwnPress]):
    """A press gives its name and classes, its results, its words, its bars, and what studies may do to it."""

    name: str  # the value of ``mechanism`` in a design file
    label: Text
    press: type[OwnPress]
    design_type: type[Design] = Design
    presets: Mapping[str, Text]  # labels by name; one is named as the press
    preset_folder: Path  # holds NAME.toml for each

    figures: Mapping[str, Figure[OwnPress]]
    channels: tuple[Channel[OwnPress], ...]
    checking: OwnChecking = field(default_factory=OwnChecking)  # it gets every check for which it has the parts
    omissions: Callable[[Design], list[Omission]] = lambda design: []  # its own parts that no check covers
    worn_parts: Mapping[str, Text]  # those on which a depth can be measured

    headline: Mapping[str, Text]  # short captions, by figure; see ``headline_with``
    method: Text  # for the report: how its forces are found
    assumptions: Callable[[Design], list[Text]] = lambda design: []  # for the report: what this design takes on trust
    motion: Callable[[Design], Text] = lambda design: Text("That of the linkage")  # for the report: its motion law

    bars: tuple[tuple[str, str], ...]  # for drawings: the joints at the ends of each; "shaft" is the origin
    wheels_mm: Callable[[Design], Mapping[str, float]] = lambda design: {}  # radii of the joints that are not pins
    drawn_at: Mapping[str, str] = field(default_factory=dict)  # the joint of a pin or worn part that is not one itself
    sketch: Callable[[OwnPress], Sketch] | None = None  # for the report; without it, each bar is dimensioned

    search: SearchSpace
    size_settings: tuple[Parameter, ...] = ()
    sizes: Callable[[OwnPress, Mapping[str, float]], list[Size]] = (
        lambda press, settings: []
    )  # beside motor and flywheel

    @property
    def checklist(self) -> Checklist:
        return checklist_for(self.press, self.checking)

    @property
    def reported_figures(self) -> list[str]:
        """The headline's. Its one skew at the cut stands for both directions, so both are listed."""
        both_ways = {"skew_at_cut_mm": ("skew_at_cut_mm", "skew_front_back_mm")}
        return [each for key in self.headline for each in both_ways.get(key, (key,))]

    def criteria(self, press: OwnPress) -> list[Criterion]:
        return self.checklist.criteria(press)

    def cures_to_try(self, check_id: str) -> tuple[CureToTry, ...]:
        return self.checklist.by_id[check_id].cures

    def part_of(self, check_id: str, press: OwnPress) -> Part:
        """The part that a check is about; empty if it is about the whole press."""
        part = self.checklist.by_id[check_id].marks
        return tuple(self.drawn_at.get(name, name) for name in (part(press) if callable(part) else part))

    def joint_radii_mm(self, design: Design) -> dict[str, float]:
        """The circles of a drawing, by joint: the wheels, and a pin at each end of a bar."""
        pins = {name: design.pins.diameter_mm / 2 for ends in self.bars for name in ends if name != "shaft"}
        return {**self.wheels_mm(design), **pins}


def headline_with(own: Mapping[str, Text]) -> dict[str, Text]:
    """The figures that lead for every press, with its own force and stress among them."""
    return {
        "stroke_mm": Text("Stroke"),
        "max_skew_mm": Text("Largest skew"),
        "skew_at_cut_mm": Text("Skew at the cut"),
        **own,
        "life_h": Text("Life"),
        "mean_power_kw": Text("Mean power"),
        "elastic_largest_torque_nm": Text("Peak torque"),
    }
