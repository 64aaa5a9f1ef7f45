"""Die layouts from DXF, as CAD shows them."""

import codecs
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.progress import Progress
from mechanics.base.reading import decode
from mechanics.base.text import Text
from mechanics.design.blank import MOST_PIECES
from mechanics.formats.layouts import dxf_shapes as shapes
from mechanics.formats.layouts.dxf_binary import BINARY_MARK, BinaryRecords
from mechanics.formats.layouts.dxf_blocks import DRAWN_TYPES, MODEL_SPACE, Blocks
from mechanics.formats.layouts.dxf_clips import clip_boundaries, clipped
from mechanics.formats.layouts.dxf_meshes import mesh_edges
from mechanics.formats.layouts.dxf_names import decoded_names
from mechanics.formats.layouts.dxf_pens import Pens
from mechanics.formats.layouts.dxf_records import Records
from mechanics.formats.layouts.dxf_splines import spline_pieces
from mechanics.formats.layouts.dxf_text import TextRecords
from mechanics.formats.layouts.dxf_units import in_declared_units, metric_doubt
from mechanics.layout.geometry import Block, Call, Pieces, expand, joined_pieces, refuse_beyond
from mechanics.layout.kinds import Style, classified
from mechanics.layout.reading import Layout

# Lettering, dimensions and fills, which are never rule, and the parts of other entities.
_NOT_LINES = (
    "TEXT", "MTEXT", "ATTDEF", "ATTRIB", "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "TOLERANCE", "LEADER",
    "MULTILEADER", "MLEADER", "HATCH", "SOLID", "POINT", "VIEWPORT", "VERTEX", "SEQEND",
)  # fmt: skip
_MOST_LISTED = 8
# Clipping tries each edge of a boundary on each piece. An edge costs as much as some hundreds of pieces by itself.
_MOST_CLIP_TRIALS, _TRIALS_PER_EDGE = 10_000_000, 500


class _Insert(NamedTuple):
    """What a block's lines take from the INSERT that draws them."""

    pen: int
    is_outermost: bool
    clipped_record: int | None


def _listed(names: set[str]) -> str:
    return ", ".join([name[:80] for name in sorted(names)[:_MOST_LISTED]] + ["…"] * (len(names) > _MOST_LISTED))


class _Drawing:
    def __init__(self, records: Records, is_utf8: bool, progress: Progress) -> None:
        self._records, self._progress = records, progress
        defined = np.flatnonzero(records.are("LAYER", "LTYPE", "BLOCK", "INSERT"))
        tags = (records.tags(2, defined)[0], records.tags(1, defined)[0], records.all_tags(6), records.all_tags(8))
        names = decoded_names(records, records.distinct(np.concatenate(tags))[0], is_utf8)
        self.pens, self._blocks = Pens(records, names), Blocks(records, names)
        self.notices: list[Text] = []
        self._boundaries: dict[int, Array | None] = {}
        self._clip_trials = 0
        self._clipped: set[str] = set()
        self._not_clipped: set[str] = set()

    def _space(self) -> int:
        space, *others = self._blocks.spaces() or [MODEL_SPACE]
        if space != MODEL_SPACE:
            self.notices.append(
                Text(
                    "Model space has no lines, so paper space is read (sheet 1 of {count}): check its scale.",
                    count=1 + len(others),
                )
            )
        return space

    def _shapes(self, entities: Array) -> Pieces:
        """Each piece's group is the record that draws it."""
        records = self._records
        polylines = records.among(entities, "POLYLINE")
        is_mesh = records.whole(70, polylines) & (shapes.POLYGON_MESH | shapes.POLYFACE_MESH) != 0
        parts: list[Pieces] = []
        for read, chosen in (
            (shapes.straight_lines, records.among(entities, "LINE")),
            (shapes.circular_arcs, records.among(entities, "ARC", "CIRCLE")),
            (shapes.ellipses, records.among(entities, "ELLIPSE")),
            (shapes.light_polylines, records.among(entities, "LWPOLYLINE")),
            (shapes.polylines, polylines[~is_mesh]),
            (mesh_edges, polylines[is_mesh]),
            (self._splines, records.among(entities, "SPLINE")),
        ):
            if len(chosen):
                parts.append(read(records, chosen))
                refuse_beyond(sum(map(len, parts)), MOST_PIECES)
        if is_mesh.any():
            self.notices.append(Text("Meshes are read as their visible edges: {count}.", count=int(is_mesh.sum())))
        return joined_pieces(parts)

    def _splines(self, records: Records, entities: Array) -> Pieces:
        pieces, notices = spline_pieces(records, entities, lambda share: self._progress(0.5 + 0.3 * share))
        self.notices += notices
        return pieces

    def _report_unread(self, entities: Array, pieces: Pieces) -> None:
        records = self._records
        is_unread = ~records.are(*_NOT_LINES, "INSERT", "LWPOLYLINE")
        is_unread[pieces.group] = False
        # A polyline of one corner draws nothing in CAD either.
        polylines = records.among(entities, "POLYLINE")
        is_unread[polylines[~records.are("VERTEX")[np.minimum(polylines + 2, len(records) - 1)]]] = False
        counts = Counter(map(records.type_of, entities[is_unread[entities]].tolist())).most_common()
        if len(counts) > _MOST_LISTED:
            counts[_MOST_LISTED:] = [("…", sum(count for _, count in counts[_MOST_LISTED:]))]
        self.notices += [
            Text("Not read: {count} of {entity}.", count=count, entity=kind[:30]) for kind, count in counts
        ]

    def _filled_blocks(self, homes: list[int]) -> dict[int, Block]:
        records, home = self._records, self._blocks.home
        entities = np.flatnonzero(np.isin(home, homes))
        pieces = self._shapes(entities)
        self._report_unread(entities, pieces)
        drawn = records.among(entities, *DRAWN_TYPES)
        self.notices += shapes.slope_notices(records, drawn)
        pen = np.zeros(len(records), dtype=int)
        # Commands name groups by number, so their order is fixed: the space's lines, its arcs, the rest, the blocks.
        rank = np.select((home != homes[0], records.are("LINE"), records.are("ARC")), (3, 0, 1), 2)
        drawn = drawn[np.argsort(rank[drawn], kind="stable")]
        pen[drawn] = self.pens.of(drawn)
        pieces = pieces.where(np.lexsort((pieces.group, home[pieces.group])))
        first, beyond = (np.searchsorted(home[pieces.group], homes, side).tolist() for side in ("left", "right"))
        pieces = replace(pieces, group=pen[pieces.group])
        blocks = {
            each: Block(ready=[pieces.where(slice(*span))]) for each, *span in zip(homes, first, beyond, strict=True)
        }
        inserts = records.among(entities, "INSERT")
        self._boundaries = clip_boundaries(records, inserts)
        insert_homes = home[inserts].tolist()
        styles = [
            _Insert(number, own_home == homes[0], record if record in self._boundaries else None)
            for record, number, own_home in zip(inserts.tolist(), pen[inserts].tolist(), insert_homes, strict=True)
        ]
        for own_home, call in zip(insert_homes, self._blocks.calls(inserts, styles), strict=True):
            blocks[own_home].calls.append(call)
        return blocks

    def _inherit(self, pieces: Pieces, call: Call) -> Pieces:
        assert isinstance(call.style, _Insert)
        self._progress(0.85)
        if call.style.clipped_record is not None:
            pieces = self._clip(pieces, call, self._boundaries[call.style.clipped_record])
        return self.pens.inherited(pieces, call.style.pen, call.style.is_outermost)

    def _clip(self, pieces: Pieces, call: Call, boundary: Array | None) -> Pieces:
        if boundary is not None and call.columns * call.rows == 1:
            trials = len(boundary) * (len(pieces) + _TRIALS_PER_EDGE)
            if self._clip_trials + trials <= _MOST_CLIP_TRIALS:
                self._clip_trials += trials
                self._clipped.add(call.name)
                return self.pens.hidden(*clipped(pieces, boundary))
        self._not_clipped.add(call.name)
        return pieces

    def pieces(self) -> Pieces:
        """Their groups are pens."""
        space, *heads = homes = self._blocks.drawn_from(self._space())
        blocks = self._filled_blocks(homes)
        pieces = expand(blocks[space], {self._blocks.name_of[head]: blocks[head] for head in heads}, self._inherit)
        self._report_blocks(heads)
        return pieces

    def _report_blocks(self, heads: list[int]) -> None:
        files = self._blocks.file_of_external
        if names := _listed({files[head] for head in heads if head in files}):
            self.notices.append(
                Text("External references (XREF) are not opened, so their lines are missing: {names}.", names=names)
            )
        if names := _listed(self._clipped):
            self.notices.append(
                Text("Blocks are clipped (XCLIP), and what lies outside counts as hidden: {names}.", names=names)
            )
        if names := _listed(self._not_clipped):
            self.notices.append(
                Text("Blocks are clipped (XCLIP) in a way that is not read, and count whole: {names}.", names=names)
            )
        if names := _listed(self.pens.off_layers_that_show):
            self.notices.append(
                Text("Blocks on layers that are off still show their lines of other layers: {names}.", names=names)
            )


def _records(data: bytes, path: Path) -> tuple[Records, bool]:
    """Also whether the names in them are known to be in UTF-8."""
    if data.startswith(BINARY_MARK):
        return BinaryRecords(data), False
    if b"\0" in data[:40]:  # saved by an editor as UTF-16
        return TextRecords(decode(data, path).encode()), True
    return TextRecords(data), data.startswith(codecs.BOM_UTF8)


def read_dxf(data: bytes, path: Path, progress: Progress) -> Layout:
    with np.errstate(all="ignore"):
        records, is_utf8 = _records(data, path)
        progress(0.3)
        drawing = _Drawing(records, is_utf8, progress)
        pieces, units, unit_notices = in_declared_units(drawing.pieces(), records)
    if not len(pieces) and drawing.notices:
        raise InputError(Text("The layout has no lines or arcs that can be read. {cause}", cause=drawing.notices[-1]))
    progress(0.9)
    styles: dict[Style, int] = {}
    group = np.zeros(len(drawing.pens.pens), dtype=int)
    for pen in np.flatnonzero(np.bincount(pieces.group)).tolist():
        group[pen] = styles.setdefault(drawing.pens.style(pen), len(styles))
    pieces = replace(pieces, group=group[pieces.group])
    doubt = metric_doubt(pieces, records)
    layout = classified(path.name, pieces, list(styles), "mm" if doubt else units, drawing.notices + unit_notices)
    return replace(layout, units_doubt=doubt)
