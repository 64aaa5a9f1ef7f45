"""What a PDF says about a line's purpose: its colour, and its layer."""

from typing import Any, NamedTuple

from mechanics.formats.layouts.colours import hex_colour, hex_of_lab
from mechanics.formats.layouts.pdf_streams import entry, listed, unpacked_stream

# ISO 19593-1. Other structural steps, such as PartialCutting or Embossing, take a force that only the user knows.
_KIND_BY_STEP = {
    "Cutting": "cut", "Creasing": "crease", "ReverseCreasing": "crease", "Perforating": "perforation",
    "Bleed": "ignore", "Gluing": "ignore", "VarnishFree": "ignore", "InkFree": "ignore", "InkVarnishFree": "ignore",
}  # fmt: skip
_STEP_GROUPS_WITHOUT_RULE = ("Dimensions", "Legend", "Position", "White", "Varnish")
_NUMBERS_BY_FAMILY = {"/DeviceGray": 1, "/CalGray": 1, "/DeviceRGB": 3, "/DeviceCMYK": 4}
_MOST_COLOURANTS = 32
_SPOT_NAMES = {"All": "Registration"}


class Ink(NamedTuple):
    spots: tuple[str, ...] = ()
    colour: str | None = "#000000"
    is_process: bool = True  # its numbers are grey, RGB or CMYK
    colourants: tuple[str, ...] = ()  # its numbers are the tints of these
    is_lab: bool = False
    palette: tuple["Ink", ...] = ()  # its number is a place in this

    def with_values(self, values: list[float]) -> "Ink":
        if self.palette:
            chosen = self.palette[round(min(max(values[0], 0), len(self.palette) - 1))]
            return self._replace(spots=chosen.spots, colour=chosen.colour)
        if self.colourants:
            tints = {name: tint for name, tint in zip(self.colourants, values, strict=False) if tint > 0}
            shown = " + ".join(f"{100 * tint:.0f} %" for tint in tints.values())
            is_full = min(tints.values(), default=1) >= 1
            return self._replace(spots=tuple(tints) or self.colourants, colour=None if is_full else shown)
        if self.is_lab:
            return self._replace(colour=hex_of_lab(*values))
        if not self.is_process:
            return self
        if len(values) == 4:
            values = [(1 - share) * (1 - values[3]) for share in values[:3]]
        return Ink((), hex_colour(*(values * 3 if len(values) == 1 else values)))


class Layer(NamedTuple):
    names: tuple[str, ...] = ()
    stated_kind: str = ""
    hidden: bool = False

    def inside(self, outer: "Layer") -> "Layer":
        return Layer((self.names + outer.names)[:8], self.stated_kind or outer.stated_kind, self.hidden or outer.hidden)


def _text(value: Any) -> str:
    return value.decode("utf-8", "replace") if isinstance(value, bytes) else str(value).removeprefix("/")


def _palette(base: Any, highest: Any, table: Any) -> tuple[Ink, ...]:
    """Each byte of the table spans the range of one number of the base."""
    family, *details = listed(base)
    ink = Ink() if family == "/Indexed" else ink_of(base)
    count = len(ink.colourants) or _NUMBERS_BY_FAMILY.get(family) or min(int(entry(details[0], "/N", default=3)), 4)
    lows, highs = [0.0] * count, [1.0] * count
    if ink.is_lab:
        ranges = [0, 100, *map(float, listed(entry(details[0], "/Range")) or (-100, 100, -100, 100))]
        lows, highs = ranges[::2], ranges[1::2]
    data = unpacked_stream(table, 2**16) if isinstance(table, dict) else table.original_bytes
    rows = (data[at * count : (at + 1) * count].ljust(count, b"\0") for at in range(min(int(highest), 255) + 1))
    return tuple(
        ink.with_values([low + (high - low) * byte / 255 for byte, low, high in zip(row, lows, highs, strict=True)])
        for row in rows
    )


def ink_of(space: Any) -> Ink:
    family, *details = listed(space)
    if family in ("/Separation", "/DeviceN"):
        names = tuple(_SPOT_NAMES.get(name, name) for name in map(_text, listed(details[0])[:_MOST_COLOURANTS]))
        return Ink(names, None, False, colourants=names)
    if family == "/Indexed":
        return Ink(is_process=False, palette=_palette(*details)).with_values([0])
    if family == "/Lab":
        return Ink(is_process=False, is_lab=True)
    return Ink((), None, False) if family == "/Pattern" else Ink()


class Layers:
    """The document's optional content, as a viewer shows it on opening."""

    def __init__(self, catalogue: Any) -> None:
        default = entry(catalogue, "/OCProperties", "/D")
        self._starts_on = entry(default, "/BaseState") != "/OFF"
        self._on, self._off = ({id(group) for group in listed(entry(default, key))} for key in ("/ON", "/OFF"))
        self._known: dict[int, Layer] = {}
        self._shown: dict[int, bool] = {}

    def _shows(self, condition: Any) -> bool:
        """A group, or a visibility expression of groups."""
        if not isinstance(condition, list):
            return id(condition) not in self._off and (self._starts_on or id(condition) in self._on)
        if id(condition) not in self._shown:
            operator, *terms = listed(condition)
            shown = [self._shows(term) for term in terms]
            self._shown[id(condition)] = {"/And": all(shown), "/Or": any(shown), "/Not": not any(shown)}[operator]
        return self._shown[id(condition)]

    def _group(self, group: Any) -> Layer:
        steps = entry(group, "/GTS_Metadata", default=group)
        family, step = (_text(entry(steps, key, default="")) for key in ("/GTS_ProcStepsGroup", "/GTS_ProcStepsType"))
        kind = "ignore" if family in _STEP_GROUPS_WITHOUT_RULE else _KIND_BY_STEP.get(step, "unknown" if step else "")
        return Layer((step or family, _text(entry(group, "/Name", default=""))), kind, not self._shows(group))

    def _membership(self, marked: Any) -> Layer:
        groups = [self._group(group) for group in listed(entry(marked, "/OCGs")) if isinstance(group, dict)]
        on = [not group.hidden for group in groups]
        policy = entry(marked, "/P", default="/AnyOn")
        shows = not on or {"/AllOn": all(on), "/AnyOff": not all(on), "/AllOff": not any(on)}.get(policy, any(on))
        if expression := entry(marked, "/VE"):
            shows = self._shows(expression)
        named = groups[0] if len(groups) == 1 and policy in ("/AnyOn", "/AllOn") else Layer()
        return named._replace(hidden=not shows)

    def of(self, marked: Any) -> Layer:
        if id(marked) not in self._known:
            if entry(marked, "/Type") == "/OCMD":
                layer = self._membership(marked)
            elif title := entry(marked, "/Title"):  # Illustrator's own mark of a layer
                layer = Layer((_text(title),), "", not getattr(entry(marked, "/Visible"), "value", True))
            else:
                layer = self._group(marked)
            self._known[id(marked)] = layer
        return self._known[id(marked)]
