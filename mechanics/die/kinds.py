"""Decides which lines of a layout are rule, whatever format they came from."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechanics.base.text import Text
from mechanics.die.geometry import Pieces
from mechanics.die.layout import Group, Layout


@dataclass(frozen=True)
class Style:
    """What a file says about some of its lines."""

    label: str  # shown to users
    names: tuple[str, ...] = ()  # layer, linetype, group id, class or spot colour, the most telling first
    colour: int | str | None = None  # a DXF colour index, or "#rrggbb"
    dashed: bool = False
    hidden: bool = False
    stated_kind: str = ""  # by the format itself, so no guess


def classified(
    name: str, pieces: Pieces, styles: Sequence[Style], declared_units: str = "", notices: Sequence[Text] = ()
) -> Layout:
    """``pieces.group`` indexes ``styles``."""
    groups = tuple(Group(style.label, "ignore" if style.hidden else style.stated_kind or "unknown") for style in styles)
    return Layout(name, pieces, groups, declared_units, tuple(notices))
