"""The released way into a text DXF's tags. Diecut itself uses dxf_records."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from mechanics.formats.layouts.dxf_blocks import MODEL_SPACE, Blocks
from mechanics.formats.layouts.dxf_shapes import circular_arcs, counter_clockwise, straight_lines
from mechanics.formats.layouts.dxf_text import TextRecords
from mechanics.layout.geometry import Pieces

__all__ = ["Style", "Tags", "counter_clockwise"]

Style = tuple[str, int, str]  # layer, colour, linetype


class Tags:
    def __init__(self, text: str) -> None:
        self._records = TextRecords(text.encode())
        self._is_lifted = np.zeros(len(self._records), dtype=bool)

    @property
    def declared_units(self) -> int:
        return self._records.header_number(b"$INSUNITS")

    def lift_lines_and_arcs(self, group_of: Callable[[Style], int]) -> list[Pieces]:
        """The lines of model space, and its arcs."""
        records, lifted = self._records, []
        in_model = np.flatnonzero(Blocks(records, {}).home == MODEL_SPACE)
        for kind, read in (("LINE", straight_lines), ("ARC", circular_arcs)):
            entities = records.among(in_model, kind)
            self._is_lifted[entities] = True
            layers = map(bytes.decode, records.word(8, entities, b"0"))
            linetypes = map(bytes.decode, records.word(6, entities, b"BYLAYER"))
            styles = zip(layers, records.whole(62, entities, 256).tolist(), linetypes, strict=True)
            groups, pieces = np.array([group_of(style) for style in styles], dtype=int), read(records, entities)
            lifted.append(replace(pieces, group=groups[np.searchsorted(entities, pieces.group)]))
        return lifted

    def remainder(self) -> str:
        """The file without what was lifted out."""
        records = self._records
        kept = np.flatnonzero(~self._is_lifted[records.owner] & (records.owner >= 0))
        tags = zip(records.codes[kept].tolist(), records.values(kept), strict=True)
        return "".join(f"{code}\n{value.strip().decode()}\n" for code, value in tags)
