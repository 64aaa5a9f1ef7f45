"""Which space or block each entity of a DXF belongs to, and where an INSERT puts its block."""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text
from mechanics.formats.layouts.dxf_records import Records
from mechanics.formats.layouts.dxf_shapes import normals, plane_axes
from mechanics.layout.geometry import Call

DRAWN_TYPES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE", "INSERT")
# An entity's home is one of these, or else the record that begins its block.
NOWHERE, MODEL_SPACE, PAPER_SPACE = -1, -2, -3
_SPACES = {"*MODEL_SPACE": MODEL_SPACE, "$MODEL_SPACE": MODEL_SPACE, "*PAPER_SPACE": PAPER_SPACE, "$PAPER_SPACE": PAPER_SPACE}  # fmt: skip
_EXTERNAL = 4 | 8  # a block's flags: attached, or overlaid


class Blocks:
    def __init__(self, records: Records, names: Mapping[bytes, str]) -> None:
        self._records, self._names = records, names
        heads = np.flatnonzero(records.are("BLOCK"))
        self.name_of = dict(zip(heads.tolist(), self._called_names(heads), strict=True))
        self.head_of = {name: head for head, name in self.name_of.items()}
        self._defined_twice = {name: head for head, name in self.name_of.items() if self.head_of[name] != head}
        self._base_of = dict(zip(self.name_of.values(), records.point(10, heads, 0).tolist(), strict=True))
        external = heads[records.whole(70, heads) & _EXTERNAL != 0]
        self.file_of_external = {
            head: names.get(file) or self.name_of[head]
            for head, file in zip(external.tolist(), records.word(1, external), strict=True)
        }
        self.home = self._homes()
        self._refuse_strays()
        inserts = np.flatnonzero(records.are("INSERT"))
        self._called_from: dict[int, set[str]] = {}
        for home, name in zip(self.home[inserts].tolist(), self._called_names(inserts), strict=True):
            self._called_from.setdefault(home, set()).add(name)

    def _called_names(self, records: Array) -> list[str]:
        return [self._names.get(name, "").upper() for name in self._records.word(2, records)]

    def _homes(self) -> Array:
        records = self._records
        is_border = records.are("SECTION", "ENDSEC", "BLOCK", "ENDBLK", "EOF")
        opened = np.full(len(records), NOWHERE)
        sections = np.flatnonzero(records.are("SECTION"))
        opened[sections] = [
            MODEL_SPACE if name.upper() == b"ENTITIES" else NOWHERE for name in records.word(2, sections)
        ]
        opened[list(self.name_of)] = [_SPACES.get(name, head) for head, name in self.name_of.items()]
        home = opened[np.maximum.accumulate(np.where(is_border, np.arange(len(records)), 0))]
        home[is_border] = NOWHERE
        in_model = np.flatnonzero(home == MODEL_SPACE)
        home[in_model[records.whole(67, in_model) == 1]] = PAPER_SPACE
        return home

    def _refuse_strays(self) -> None:
        records = self._records
        is_stray = records.are(*DRAWN_TYPES) & (self.home == NOWHERE)
        is_stray[1:] |= records.are("VERTEX")[1:] & ~records.are("POLYLINE", "VERTEX")[:-1]
        if is_stray.any():
            stray = int(is_stray.argmax())
            raise records.damage(
                stray, Text("This {entity} is out of place: the DXF is damaged.", entity=records.type_of(stray))
            )

    def spaces(self) -> list[int]:
        """Those that draw anything: the model first, and then the sheets."""
        sheets = [head for head, name in self.name_of.items() if name.startswith("*PAPER_SPACE")]
        filled = set(self.home[self._records.are(*DRAWN_TYPES)].tolist())
        return [space for space in (MODEL_SPACE, PAPER_SPACE, *sheets) if space in filled]

    def drawn_from(self, space: int) -> list[int]:
        """The space, and every block that it draws."""
        homes, seen = [space], {space}
        for home in homes:
            for name in sorted(self._called_from.get(home, ())):
                if name in self._defined_twice:
                    raise self._records.damage(self.head_of[name], Text("“{name}” is defined twice.", name=name[:60]))
                if name in self.head_of and self.head_of[name] not in seen:
                    seen.add(self.head_of[name])
                    homes.append(self.head_of[name])
        return homes

    def calls(self, inserts: Array, styles: Sequence[Hashable]) -> list[Call]:
        records, names = self._records, self._called_names(inserts)
        flat, z = normals(records, inserts)
        plane_x, plane_y = plane_axes(flat, z)

        def from_above(points: Array) -> Array:
            return points.real * plane_x + points.imag * plane_y

        turn = np.exp(1j * np.radians(records.number(50, inserts, 0)))
        along, across = from_above(turn), from_above(1j * turn)
        x_axis, y_axis = along * records.number(41, inserts, 1), across * records.number(42, inserts, 1)
        base = np.array([self._base_of.get(name, 0j) for name in names], dtype=complex)
        place = from_above(records.point(10, inserts, 0)) + flat * records.number(30, inserts, 0)
        origin = place - base.real * x_axis - base.imag * y_axis
        # The steps of an array turn with the block, but are not scaled.
        column_step, row_step = along * records.number(44, inserts, 0), across * records.number(45, inserts, 0)
        columns = np.where(column_step, records.whole(70, inserts, 1).clip(1), 1)
        rows = np.where(row_step, records.whole(71, inserts, 1).clip(1), 1)
        axes = (each.tolist() for each in (x_axis, y_axis, origin))
        grids = (each.tolist() for each in (columns, rows, column_step, row_step))
        return list(map(Call, names, *axes, [0] * len(names), styles, *grids))
