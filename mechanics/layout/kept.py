"""From a reading of a layout to what a design keeps of it, and back."""

from functools import lru_cache

import numpy as np

from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.blank import unpacked
from mechanics.design.die import JOB_SOURCES, Die
from mechanics.design.placement import PLACEMENT_NAMES
from mechanics.layout.geometry import Pieces
from mechanics.layout.reading import MM_PER_UNIT, Group, Layout, Placed, Reading

NEEDS_LAYOUT = Text("The design has only the lengths of its rule. The map needs the layout: open the die's file.")
NEEDS_DIE = Text("The design has no die yet. Open the layout of one.")
_AS_IMPORTED = Text("as inferred when the layout was imported")


@lru_cache(maxsize=2)
def _reading(text: str, name: str) -> Reading:
    blank = unpacked(text)
    facts = blank.facts
    units = facts.units if facts.units in MM_PER_UNIT else "mm"
    in_mm = Pieces(blank.start, blank.end, blank.middle, blank.length, blank.group.astype(np.intp))
    groups = tuple(
        Group(each.name, each.kind, each.guessed, _AS_IMPORTED if each.guessed else None, False, each.loose_dashes)
        for each in facts.groups
    )
    doubt = None if facts.units_confirmed else Text("“{units}” is assumed: confirm the units.", units=units)
    notices = tuple(Text("{notice}", notice=notice) for notice in facts.notices)
    pieces = in_mm.mapped(1 / MM_PER_UNIT[units], 1j / MM_PER_UNIT[units])
    layout = Layout(name, pieces, groups, units, notices, units_doubt=doubt)
    chosen_units = units if facts.units_confirmed else ""
    reading = Reading(layout, chosen_units, {}, facts.count_doubled_once, count_bridges=facts.count_bridges)
    vars(reading)["packed"] = text  # packing it again would round it again, and so change the design
    return reading


def kept_reading(die: Die) -> Reading:
    """The layout as it was imported, without its file. Lines that were picked singly are groups of their own."""
    if not die.layout:
        raise InputError(NEEDS_LAYOUT if die.has_rule else NEEDS_DIE)
    return _reading(die.layout, die.source)


def kept_placement(die: Die, file_name: str) -> dict[str, float]:
    """Where a layout of this name stood. Another file's has no place yet."""
    return {name: getattr(die, name) for name in PLACEMENT_NAMES} if die.layout and die.source == file_name else {}


def kept_placed(die: Die) -> Placed:
    return Placed(kept_reading(die), kept_placement(die, die.source))


def typed_job_notices(before: Design, after: Design) -> list[Text]:
    """What became of a typed force or offset when a die was applied."""
    found = []
    if after.die.force_from == "typed":
        stays = Text(
            "The typed force of {typed:kn} stays; the die needs {own:kn}.",
            typed=after.job.force_kn,
            own=after.die.force_kn,
        )
        found.append(stays)
    elif before.die.force_from == "typed":
        replaced = Text(
            "This is another layout, so its force of {own:kn} replaces the typed {typed:kn}.",
            typed=before.job.force_kn,
            own=after.job.force_kn,
        )
        found.append(replaced)
    for key in ("job.offset_mm", "job.offset_back_mm"):
        if after.value(JOB_SOURCES[key]) == "typed":
            found.append(Text("The typed offset of {typed:mm} stays.", typed=after.value(key)))
        elif before.value(JOB_SOURCES[key]) == "typed":
            found.append(Text("The die's offset replaces the typed {typed:mm}.", typed=before.value(key)))
    return found
