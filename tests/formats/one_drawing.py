"""Writes lines (kind, start, end) and counter-clockwise arcs (kind, centre, radius, start, sweep) in every format."""

import cmath
import gzip
import io
import math
from itertools import pairwise

import ezdxf

from tests.formats.layout_files import cf2
from tests.formats.vector_files import IN_MM, ddes2, pdf, stream, svg

KINDS = ("cut", "crease")


def xy(*points, between=" "):
    return between.join(f"{part:.6f}" for point in points for part in (point.real, point.imag))


def ends(centre, radius, start, sweep):
    return centre + cmath.rect(radius, start), centre + cmath.rect(radius, start + sweep)


def as_dxf(lines, arcs, binary=False):
    document = ezdxf.new("R2000", units=4)
    space = document.modelspace()
    for kind, start, end in lines:
        space.add_line((start.real, start.imag), (end.real, end.imag), {"layer": kind})
    for kind, centre, radius, start, sweep in arcs:
        angles = math.degrees(start), math.degrees(start + sweep)
        space.add_arc((centre.real, centre.imag), radius, *angles, dxfattribs={"layer": kind})
    file = io.BytesIO() if binary else io.StringIO()
    document.write(file, "bin" if binary else "asc")
    return file.getvalue() if binary else file.getvalue().encode()


def as_cf2(lines, arcs):
    records = [f"L,2,{KINDS.index(kind) + 1},0,{xy(*line, between=',')},0,0\n" for kind, *line in lines]
    records += [f"A,2,{KINDS.index(kind) + 1},0,{xy(*ends(*arc), arc[0], between=',')},1,0,0\n" for kind, *arc in arcs]
    return cf2("".join(records)).encode()


def as_ddes2(lines, arcs):
    records = [f"LINE {xy(*line)} {KINDS.index(kind) + 1}00 0.71 0 0\n" for kind, *line in lines]
    records += [f"ARC {xy(*ends(*arc), arc[0])} {arc[1]} {KINDS.index(kind) + 1}00 0.71 0 0\n" for kind, *arc in arcs]
    return ddes2("".join(records)).encode()


def as_svg(lines, arcs):
    paths = [(kind, f"M{xy(start)}L{xy(end)}") for kind, start, end in lines]
    for kind, *arc in arcs:
        start, end = ends(*arc)
        paths.append((kind, f"M{xy(start)}A{arc[1]} {arc[1]} 0 {arc[3] > math.pi:d} 1 {xy(end)}"))
    body = "".join(f'<path class="{kind}" d="{data}"/>' for kind, data in paths)
    return svg(f'<style>.cut{{stroke:red}}</style><g transform="matrix(1 0 0 -1 0 300)">{body}</g>').encode()


def as_pdf(lines, arcs, packed=False):
    """An arc is a Bézier for each quarter turn, as programs write it, which is up to 0.014 % too long."""
    commands = [f"/{kind} CS {xy(start)} m {xy(end)} l S" for kind, start, end in lines]
    for kind, centre, radius, start, sweep in arcs:
        count = math.ceil(sweep / (math.pi / 2))
        spokes = [cmath.rect(radius, start + sweep * index / count) for index in range(count + 1)]
        handle = 4j / 3 * math.tan(sweep / count / 4)
        commands.append(f"/{kind} CS {xy(centre + spokes[0])} m")
        for before, after in pairwise(spokes):
            commands.append(f"{xy(centre + before * (1 + handle), centre + after * (1 - handle), centre + after)} c")
        commands.append("S")
    spaces = "".join(f"/{kind}[/Separation/{kind}/DeviceGray null]" for kind in KINDS)
    return pdf(stream(IN_MM + "\n".join(commands), packed=packed), resources=f"/ColorSpace<<{spaces}>>")


WRITERS = {
    "text.dxf": as_dxf,
    "binary.dxf": lambda *parts: as_dxf(*parts, binary=True),
    "die.cf2": as_cf2,
    "die.dds": as_ddes2,
    "die.svg": as_svg,
    "die.svgz": lambda *parts: gzip.compress(as_svg(*parts)),
    "plain.pdf": as_pdf,
    "packed.pdf": lambda *parts: as_pdf(*parts, packed=True),
}
