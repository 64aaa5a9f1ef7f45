"""How CAD shows each entity of a DXF: its layer, colour and linetype, and whether it is hidden."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from mechanics.base.arrays import Array
from mechanics.formats.layouts.dxf_records import Records
from mechanics.layout.geometry import MOST_PENS, Pieces, refuse_kinds_beyond
from mechanics.layout.kinds import Style

_COLOUR_BY_BLOCK, _COLOUR_BY_LAYER, _PLAIN_COLOUR = 0, 256, 7
_BY_BLOCK, _BY_LAYER, _PLAIN_LINETYPE = "BYBLOCK", "BYLAYER", "CONTINUOUS"
_FROZEN = 1
# The broken linetypes that come with CAD programs, which a file may use without defining them.
_DASHED_NAME = re.compile(r"DASH|^(HIDDEN|DOT|CENTER|CENTRE|PHANTOM|DIVIDE|BORDER|ACAD_ISO(0[2-9]|1[0-5]))")


@dataclass(frozen=True)
class Pen:
    """Inside a block, layer 0, "by layer" on it, and "by block" are left open for the INSERT to fill."""

    layer: str
    colour: int | str
    linetype: str
    hidden: bool = False


@dataclass(frozen=True)
class _Layer:
    name: str
    colour: int | str = _PLAIN_COLOUR
    linetype: str = _PLAIN_LINETYPE
    is_off: bool = False
    is_frozen: bool = False


def _colour(index: int, true_colour: int) -> int | str:
    return abs(index) if true_colour == -1 else f"#{true_colour & 0xFFFFFF:06x}"


class Pens:
    """Numbers every pen that is met. The pieces' groups are these numbers."""

    def __init__(self, records: Records, names: Mapping[bytes, str]) -> None:
        self._records, self._names = records, names
        self._numbers: dict[Pen, int] = {}
        self._inherited: dict[tuple[int, int, bool], int] = {}
        self.pens: list[Pen] = []
        self.off_layers_that_show: set[str] = set()
        self._layers = {layer.name.upper(): layer for layer in self._defined_layers()}
        linetypes = np.flatnonzero(records.are("LTYPE"))
        tags, place = records.tags(49, linetypes)  # the lengths in a pattern; a gap is negative
        with_gaps = linetypes[np.unique(place[records.numbers(tags) < 0])]
        self._dashed = {name.upper() for name in self._words(2, with_gaps, b"")}

    def _words(self, code: int, records: Array, default: bytes) -> list[str]:
        return [self._names.get(word, default.decode()) for word in self._records.word(code, records, default)]

    def _defined_layers(self) -> list[_Layer]:
        records = self._records
        layers = np.flatnonzero(records.are("LAYER"))
        columns = zip(
            self._words(2, layers, b""),
            records.whole(62, layers, _PLAIN_COLOUR).tolist(),
            records.whole(420, layers, -1).tolist(),
            self._words(6, layers, _PLAIN_LINETYPE.encode()),
            records.whole(70, layers).tolist(),
            strict=True,
        )
        return [
            _Layer(name, _colour(index, true_colour), linetype.upper(), index < 0, bool(flags & _FROZEN))
            for name, index, true_colour, linetype, flags in columns
        ]

    def _layer(self, name: str) -> _Layer:
        """Letter case does not tell layers apart, and a layer needs no definition."""
        return self._layers.setdefault(name.upper(), _Layer(name))

    def _number(self, pen: Pen) -> int:
        if pen not in self._numbers:
            refuse_kinds_beyond(len(self.pens) + 1, MOST_PENS)
            self._numbers[pen] = len(self.pens)
            self.pens.append(pen)
        return self._numbers[pen]

    def _on_layer(self, pen: Pen, name: str) -> Pen:
        layer = self._layer(name)
        return Pen(
            layer.name,
            layer.colour if pen.colour == _COLOUR_BY_LAYER else pen.colour,
            layer.linetype if pen.linetype == _BY_LAYER else pen.linetype,
            pen.hidden,
        )

    def of(self, entities: Array) -> Array:
        records = self._records
        columns = zip(
            records.word(8, entities, b"0"),
            records.whole(62, entities, _COLOUR_BY_LAYER).tolist(),
            records.whole(420, entities, -1).tolist(),
            records.word(6, entities),
            records.whole(60, entities).tolist(),
            strict=True,
        )
        rows: dict[tuple[bytes, int, int, bytes, int], int] = {}
        row_of_entity = [rows.setdefault(row, len(rows)) for row in columns]
        numbers = []
        for layer, index, true_colour, linetype, invisible in rows:
            pen = Pen(
                self._names.get(layer, "0"),
                _colour(index, true_colour),
                self._names.get(linetype, "").upper() or _BY_LAYER,
                bool(invisible) or index < 0,
            )
            numbers.append(self._number(pen if pen.layer == "0" else self._on_layer(pen, pen.layer)))
        return np.array(numbers, dtype=int)[row_of_entity]

    def _inside(self, own: Pen, insert: Pen, is_outermost: bool) -> Pen:
        """A frozen layer hides all of a block inserted on it; one that is off hides only what takes that layer."""
        pen = Pen(
            own.layer,
            insert.colour if own.colour == _COLOUR_BY_BLOCK else own.colour,
            insert.linetype if own.linetype == _BY_BLOCK else own.linetype,
            own.hidden or insert.hidden,
        )
        if insert.layer == "0" and not is_outermost:
            return pen
        layer = self._layer(insert.layer)
        taken = self._on_layer(pen, layer.name)
        pen = replace(taken, layer=layer.name if own.layer == "0" else own.layer, hidden=pen.hidden or layer.is_frozen)
        if layer.is_off and not self._is_hidden(pen):
            self.off_layers_that_show.add(layer.name)
        return pen

    def inherited(self, pieces: Pieces, insert: int, is_outermost: bool) -> Pieces:
        used = np.flatnonzero(np.bincount(pieces.group))
        taken = np.zeros(len(self.pens), dtype=int)
        for own in used.tolist():
            key = own, insert, is_outermost
            if key not in self._inherited:
                self._inherited[key] = self._number(self._inside(self.pens[own], self.pens[insert], is_outermost))
            taken[own] = self._inherited[key]
        return pieces if (taken[used] == used).all() else replace(pieces, group=taken[pieces.group])

    def hidden(self, pieces: Pieces, chosen: Array) -> Pieces:
        used, which = np.unique(pieces.group[chosen], return_inverse=True)
        group = pieces.group.copy()
        group[chosen] = np.array([self._number(replace(self.pens[own], hidden=True)) for own in used], dtype=int)[which]
        return replace(pieces, group=group)

    def _is_hidden(self, pen: Pen) -> bool:
        layer = self._layer(pen.layer)
        return pen.hidden or layer.is_off or layer.is_frozen

    def style(self, number: int) -> Style:
        """With all that is still open settled as it is outside any block."""
        pen = self._on_layer(self.pens[number], self.pens[number].layer)
        colour = _PLAIN_COLOUR if pen.colour == _COLOUR_BY_BLOCK else pen.colour
        linetype = _PLAIN_LINETYPE if pen.linetype in (_BY_BLOCK, _BY_LAYER) else pen.linetype
        is_dashed = linetype in self._dashed or bool(_DASHED_NAME.search(linetype))
        label = f"{pen.layer} / {colour} / {linetype}"
        return Style(label, (pen.layer, linetype), colour, is_dashed, self._is_hidden(pen))
