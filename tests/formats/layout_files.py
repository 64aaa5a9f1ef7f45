"""Die layouts whose lengths and centres are known by construction."""

import json
import struct

from mechanics.formats.layouts.file import read_layout
from mechanics.layout.reading import Reading

# A cut round 200 × 100, and a crease of 100 at x = 50.
BOX = "L,2,1,0,0,0,200,0,0,0\nL,2,1,0,200,0,200,100,2,5\nL,2,1,0,200,100,0,100,0,0\nL,2,1,0,0,100,0,0,0,0\nL,2,2,0,50,0,50,100,0,0\n"


def cf2(main=BOX, subs="", units="UM", scale="1,1"):
    return (
        f"$BOF\nV2\nORDER\nI,a note\nEND\nMAIN,box\n{units}\nLL,0,0\nUR,200,100\nSCALE,{scale}\n{main}END\n{subs}$EOF\n"
    )


def cf2_lines(line_type, *segments):
    return "".join(f"L,2,{line_type},0,{x1},{y1},{x2},{y2},0,0\n" for x1, y1, x2, y2 in segments)


def die_report(cli, path, *options):
    """What ``diecut die --json`` prints. Each notice must also be on the error stream."""
    status, out, err = cli("die", path, "--json", *options)
    assert status == 0, err
    report = json.loads(out)
    assert err.splitlines() == [f"diecut: note: {notice}" for notice in report["notices"]]
    return report


def dxf_line(x1, y1, x2, y2, *more, layer="CUT"):
    return [(0, "LINE"), (8, layer), *more, (10, x1), (20, y1), (11, x2), (21, y2)]


def _binary_tag(code, value, code_bytes):
    if isinstance(value, bytes):
        packed = bytes([len(value)]) + value if code in (310, 1004) else value + b"\0"
    else:
        packed = struct.pack("<h" if 60 <= code < 80 else "<i" if code in (90, 420) else "<d", value)
    if code_bytes == 1 and code < 255:
        return bytes([code]) + packed
    return b"\xff" * (code_bytes == 1) + struct.pack("<H", code) + packed


def dxf(entities, header=((9, "$INSUNITS"), (70, 4)), tables=(), blocks=(), code_bytes=0, encoding="utf-8"):
    """A DXF of just these tags: text, or binary with codes of one or two bytes."""
    tags = []
    for name, content in (("HEADER", header), ("TABLES", tables), ("BLOCKS", blocks), ("ENTITIES", entities)):
        tags += [(0, "SECTION"), (2, name), *content, (0, "ENDSEC")] if content else []
    tags.append((0, "EOF"))
    if not code_bytes:
        return "".join(f"{code:3}\n{value}\n" for code, value in tags).encode(encoding)
    tags = [(code, value.encode(encoding) if isinstance(value, str) else value) for code, value in tags]
    return b"AutoCAD Binary DXF\r\n\x1a\0" + b"".join(_binary_tag(*tag, code_bytes) for tag in tags)


def read_back(folder, content, name="a.dxf"):
    """The reading of a file's bytes, or of an ezdxf document."""
    if isinstance(content, bytes):
        (folder / name).write_bytes(content)
    else:
        content.saveas(folder / name)
    return Reading(read_layout(folder / name))


def notices_of(reading):
    return " ".join(map(str, reading.notices))


def shown_and_hidden(reading):
    lengths = list(zip(reading.layout.groups, reading.group_lengths_mm, strict=True))
    return tuple(sum(length for group, length in lengths if group.hidden == hidden) for hidden in (False, True))
