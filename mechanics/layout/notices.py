"""What the user is told about the way in which a layout was read."""

from collections.abc import Sequence

from mechanics.base.arrays import Array
from mechanics.base.text import Text, joined, sentences

_BELIEVABLE_MM = (20.0, 4000.0)
_LEAST_REPORTED_MM = 1.0
_MOST_NAMED = 8


def _listed(items: Sequence[Text | str]) -> Text:
    more = len(items) - _MOST_NAMED
    return joined("; ", *items[:_MOST_NAMED], Text("and {count} more", count=more) if more > 0 else None)


def about_units(declared: str, doubt: Text | None, chosen: str, units: str, size_mm: float) -> list[Text]:
    found = []
    if doubt:
        found += [] if chosen else [doubt]
    elif not chosen and not declared:
        found.append(
            Text(
                "The file declares no units. “{units}” is assumed, which makes it {size:mm} across: confirm the units.",
                units=units,
                size=size_mm,
            )
        )
    elif chosen and declared not in ("", units):
        found.append(
            Text(
                "The file declares its units as “{declared}”; “{units}” is used instead.",
                declared=declared,
                units=units,
            )
        )
    if not _BELIEVABLE_MM[0] <= size_mm <= _BELIEVABLE_MM[1]:
        found.append(
            Text(
                "In “{units}” the layout is {size:mm} across, an absurd size for a die: check the units.",
                units=units,
                size=size_mm,
            )
        )
    return found


def about_guesses(guesses: Sequence[tuple[str, Text, Text | None]]) -> list[Text]:
    """A notice for each reason. A guess is a group's name, its kind and the reason."""
    by_reason: dict[Text | None, list[Text]] = {}
    for name, kind, reason in guesses:
        by_reason.setdefault(reason, []).append(joined(" → ", name, kind))
    return [
        sentences(Text("Guessed, so please confirm: {groups}.", groups=_listed(groups)), reason)
        for reason, groups in by_reason.items()
    ]


def about_hidden(names: Sequence[str]) -> list[Text]:
    return (
        [Text("Lines that are hidden in the file are not counted: {groups}.", groups=_listed(names))] if names else []
    )


def about_single_lines(kind: Text, count: int, length_mm: float) -> Text:
    return Text(
        "Single lines that you made “{kind}”, whatever their group is: {count}, {length:mm} in all.",
        kind=kind,
        count=count,
        length=length_mm,
    )


def about_unknown(length_mm: float) -> Text:
    return Text("{length:mm} of line is of unknown kind and adds no force until you assign it.", length=length_mm)


def about_doubling(kind: Text, length_mm: float, counted_once: bool) -> list[Text]:
    if length_mm < _LEAST_REPORTED_MM:
        return []
    counted = Text("counted once") if counted_once else Text("counted as drawn")
    return [
        Text(
            "{kind}: {length:mm} is doubled, drawn on top of itself ({counted}).",
            kind=kind,
            length=length_mm,
            counted=counted,
        )
    ]


def about_bridges(kind: Text, gaps_mm: Array, drawn_mm: float, counted: bool) -> list[Text]:
    missing_mm = float(gaps_mm.sum())
    if missing_mm < _LEAST_REPORTED_MM:
        return []
    found = Text(
        "{kind}: bridges seem to be drawn as gaps. The gaps ({count}) take {length:mm}, or {share} % of the rule.",
        kind=kind,
        count=len(gaps_mm),
        length=missing_mm,
        share=round(100 * missing_mm / (drawn_mm + missing_mm), 1),
    )
    if counted:
        return [sentences(found, Text("They are counted as rule."))]
    return [sentences(found, Text("Rule runs on across a bridge, so the force is too low until you count these gaps."))]
