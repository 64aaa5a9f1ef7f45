"""Die layouts from DXF."""

import cmath
import io
import logging
import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np
from ezdxf.lldxf.encoding import decode_dxf_unicode

from mechanics.base.errors import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.reading import decode
from mechanics.base.text import Text
from mechanics.die import geometry
from mechanics.die.geometry import Block, Call, Pieces
from mechanics.die.layout import Group, Layout
from mechanics.formats.layouts.dxf_tags import Style, Tags, counter_clockwise

BINARY_MARK = b"AutoCAD Binary DXF"
_UNITS = {1: "in", 4: "mm", 5: "cm", 6: "m"}
_BY_BLOCK, _BY_LAYER = 0, 256
_NOT_LINES = {
    "TEXT",
    "MTEXT",
    "DIMENSION",
    "ARC_DIMENSION",
    "LEADER",
    "MULTILEADER",
    "HATCH",
    "POINT",
    "ATTDEF",
    "SOLID",
    "VIEWPORT",
}
# In this order, so that "cut-crease" and "perforation cut" are not taken for plain cuts.
_KIND_BY_WORD = {
    "unknown": r"(cut|knife).?(crease|score|fold)|(half|kiss|partial).?cut|zipper|score",
    "perforation": r"perf|перф",
    "crease": r"creas|fold|rill|rainage|hendido|cordon|б[иі]г",
    "cut": r"cut|knife|outline|schneid|schnitt|stanz|coupe|corte|taglio|р[еі]з|ніж|нож",
    "ignore": r"dim|annot|text|bleed|defpoints|hatch|print|title|frame|border|note|grain|розм|разм",
}
_KIND_BY_NUMBERED_LAYER = {"10": "cut", "20": "crease"}
_KIND_BY_COLOUR = {1: "cut", 2: "crease"}
logging.getLogger("ezdxf").addHandler(logging.NullHandler())  # its remarks on a file are not for our standard error


def _named_kind(name: str) -> str:
    return next((kind for kind, words in _KIND_BY_WORD.items() if re.search(words, name.lower())), "")


def _groups(styles: list[Style]) -> tuple[Group, ...]:
    """By the layer's or linetype's name. Only where no name tells of a cut, by the customs of some CAD systems."""
    named = [_named_kind(layer) or _named_kind(linetype) for layer, _, linetype in styles]
    by_number = any(layer in _KIND_BY_NUMBERED_LAYER for layer, _, _ in styles)
    all_ignored = set(named) == {"ignore"}
    groups = []
    for (layer, colour, linetype), kind in zip(styles, named, strict=True):
        name = f"{layer} / {colour} / {linetype}"
        if (kind and not all_ignored) or "cut" in named:
            groups.append(Group(name, kind or "unknown", guessed=kind == "ignore"))
        else:
            custom = _KIND_BY_NUMBERED_LAYER.get(layer) if by_number else _KIND_BY_COLOUR.get(colour)
            groups.append(Group(name, custom or "unknown", guessed=custom is not None))
    return tuple(groups)


def _xy(vector: Any) -> complex:
    return complex(vector[0], vector[1])


class _Reader:
    def __init__(self) -> None:
        self.styles: dict[Style, int] = {}
        self.skipped: Counter[str] = Counter()
        self._calls = 0

    def group_of(self, style: Style) -> int:
        return self.styles.setdefault(style, len(self.styles))

    def inherit(self, pieces: Pieces, call: Call) -> Pieces:
        """Inside a block, layer 0 and "by block" stand for what the INSERT has."""
        assert isinstance(call.style, tuple)
        styles, (layer, colour, linetype) = list(self.styles), call.style
        used, group = np.unique(pieces.group, return_inverse=True)
        taken = [
            self.group_of(
                (
                    layer if own[0] == "0" else own[0],
                    colour if own[1] == _BY_BLOCK else own[1],
                    linetype if own[2].upper() == "BYBLOCK" else own[2],
                )
            )
            for own in (styles[index] for index in used)
        ]
        return replace(pieces, group=np.array(taken, dtype=int)[group])

    def _polyline(self, block: Block, corners: list[tuple[complex, float]], closed: bool, group: int) -> None:
        path = corners + corners[:1] if closed else corners
        for (start, bulge), (end, _) in pairwise(path):
            if abs(bulge) < 1e-9 or start == end:
                block.straight.append((start, end, group))
            else:
                centre = (start + end) / 2 + 1j * (end - start) * (1 / bulge - bulge) / 4
                block.curved.append(
                    (centre, abs(start - centre), cmath.phase(start - centre), 4 * math.atan(bulge), group)
                )

    def _flat_entity(self, block: Block, entity: Any, kind: str, group: int) -> None:
        """One that is given in its own plane."""
        if kind == "LWPOLYLINE":
            self._polyline(
                block, [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")], entity.closed, group
            )
        elif kind == "POLYLINE":
            on_curve = (
                vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & vertex.SPLINE_FRAME_CONTROL_POINT
            )
            self._polyline(
                block, [(_xy(vertex.location), vertex.bulge) for vertex in on_curve], entity.is_closed, group
            )
        else:
            start, end = np.radians((entity.dxf.start_angle, entity.dxf.end_angle) if kind == "ARC" else (0, 360))
            block.curved.append(
                (_xy(entity.dxf.center), entity.dxf.radius, start, float(counter_clockwise(start, end)), group)
            )

    def _insert(self, block: Block, entity: Any, style: Style) -> None:
        self._calls += entity.mcount
        geometry.refuse_beyond(self._calls, geometry.MOST_ENTITIES)
        for each in entity.multi_insert() if entity.mcount > 1 else (entity,):
            matrix = each.matrix44()
            block.calls.append(
                Call(each.dxf.name.upper(), _xy(matrix.ux), _xy(matrix.uy), _xy(matrix.origin), style=style)
            )

    def block_of(self, entities: Iterable[Any], progress: Progress) -> Block:
        block = Block()
        for index, entity in enumerate(entities):
            if index % 200 == 0:
                progress(index)
            kind = entity.dxftype()
            if kind not in ("INSERT", "LINE", "SPLINE", "ELLIPSE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE"):
                if kind not in _NOT_LINES:
                    self.skipped[kind] += 1
                continue
            style = (entity.dxf.layer, entity.dxf.color, entity.dxf.linetype)
            if kind == "INSERT":
                self._insert(block, entity, style)
            elif kind == "LINE":
                block.straight.append((_xy(entity.dxf.start), _xy(entity.dxf.end), self.group_of(style)))
            elif kind in ("SPLINE", "ELLIPSE"):
                curve = entity.construction_tool()
                points = (
                    curve.vertices(curve.params(721))
                    if kind == "ELLIPSE"
                    else curve.approximate(max(96, 24 * curve.count))
                )
                self._polyline(block, [(_xy(place), 0.0) for place in points], False, self.group_of(style))
                geometry.refuse_beyond(len(block.straight), geometry.MOST_PIECES)
            elif entity.dxf.extrusion == (0, 0, 1):
                self._flat_entity(block, entity, kind, self.group_of(style))
            else:  # mirrored, as a rule
                flat, plane = Block(), entity.ocs()
                self._flat_entity(flat, entity, kind, self.group_of(style))
                block.ready.append(flat.own_pieces().mapped(_xy(plane.ux), _xy(plane.uy)))
        return block


def _resolved(style: Style, document: Any) -> Style:
    layer, colour, linetype = style[0].strip(), style[1], style[2].strip().upper()
    defined = document.layers.get(layer).dxf if layer in document.layers else None
    if colour in (_BY_LAYER, _BY_BLOCK):
        colour = abs(defined.color) if defined else 7
    if linetype in ("BYLAYER", "BYBLOCK"):
        linetype = defined.linetype.upper() if defined else "CONTINUOUS"
    return decode_dxf_unicode(layer), colour, linetype


def _read(data: bytes, path: Path, progress: Progress) -> Layout:
    reader = _Reader()
    if data.startswith(BINARY_MARK):
        document, lifted = ezdxf.readfile(path), []
        units = document.units
    else:
        tags = Tags(decode(data, path))
        progress(0.4)
        lifted, units = tags.lift_lines_and_arcs(reader.group_of), tags.declared_units
        progress(0.6)
        document = ezdxf.read(io.StringIO(tags.remainder()))
    space = document.modelspace()
    main = reader.block_of(space, lambda index: progress(0.7 + 0.2 * index / len(space)))
    main.ready += lifted
    blocks: dict[str, Block] = {}
    waiting = [main]
    while waiting:  # only the blocks that are drawn
        for name in {call.name for call in waiting.pop().calls} - set(blocks):
            if name in document.blocks:
                blocks[name] = reader.block_of(document.blocks[name], lambda _: progress(0.9))
                waiting.append(blocks[name])
    pieces, styles = geometry.expand(main, blocks, reader.inherit), list(reader.styles)
    used, group = np.unique(pieces.group, return_inverse=True)
    merged: dict[Style, int] = {}
    renumbered = np.array(
        [merged.setdefault(_resolved(styles[index], document), len(merged)) for index in used], dtype=int
    )
    notices = [
        Text("Not read: {count} of {entity}.", count=count, entity=kind[:30]) for kind, count in reader.skipped.items()
    ]
    return Layout(
        path.name,
        replace(pieces, group=renumbered[group]),
        _groups(list(merged)),
        _UNITS.get(units, ""),
        tuple(notices),
    )


def read_dxf(data: bytes, path: Path, progress: Progress) -> Layout:
    try:
        with np.errstate(all="ignore"):
            return _read(data, path, progress)
    except (InputError, CancelledError):
        raise
    except Exception as error:  # ezdxf reports a damaged structure by many kinds of error
        raise InputError(
            Text("The DXF's structure is damaged: {cause}", cause=f"{type(error).__name__}: {error}"[:200])
        ) from error
