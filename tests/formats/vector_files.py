"""Small SVG, PDF and DDES2 files, written by hand so that their lengths are known by construction."""

import zlib

import pytest

from mechanics.base.errors import InputError
from mechanics.formats.layouts.file import read_layout
from mechanics.layout.reading import Reading

IN_MM = f"{72 / 25.4:.9f} 0 0 {72 / 25.4:.9f} 0 0 cm "


def svg(body, size='width="400mm" height="300mm" viewBox="0 0 400 300"', prologue=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    inkscape = 'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'
    return f'{prologue}<svg {spaces} {inkscape} {size} fill="none" stroke="black">{body}</svg>'


def stream(content, entries="", packed=False):
    data = content.encode("latin-1") if isinstance(content, str) else content
    if packed:
        data, entries = zlib.compress(data), f"{entries}/Filter/FlateDecode"
    return f"<<{entries}/Length {len(data)}>>\nstream\n".encode() + data + b"\nendstream"


def form(content, entries="/BBox[-999 -999 999 999]"):
    return stream(content, f"/Type/XObject/Subtype/Form{entries}")


def pdf(*pages, resources="", page="", catalogue="", objects=()):
    """Each page is its commands in mm, or a whole stream. ``objects`` are numbered from 3."""
    first = 3 + len(objects)
    kids = " ".join(f"{first + 2 * index} 0 R" for index in range(len(pages)))
    bodies = [
        f"<</Type/Catalog/Pages 2 0 R{catalogue}>>",
        f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}/MediaBox[0 0 3600 2880]/Resources<<{resources}>>>>",
        *objects,
    ]
    for content in pages:
        bodies.append(f"<</Type/Page/Parent 2 0 R/Contents {len(bodies) + 2} 0 R{page}>>")
        bodies.append(stream(IN_MM + content) if isinstance(content, str) else content)
    data, table = bytearray(b"%PDF-1.6\n"), ""
    for number, body in enumerate(bodies, 1):
        table += f"{len(data):010} 00000 n \n"
        data += b"%d 0 obj\n%b\nendobj\n" % (number, body.encode() if isinstance(body, str) else body)
    count = len(bodies) + 1
    end = f"xref\n0 {count}\n0000000000 65535 f \n{table}trailer\n<</Size {count}/Root 1 0 R>>\nstartxref\n{len(data)}"
    return bytes(data) + f"{end}\n%%EOF\n".encode()


def ddes2(records, placement="0 0 1 1 0 0 0 1 1"):
    return f"DDES2\nN\n*\nBLANK\n{records}END\n%\nDIE\nBLANK\n{placement}\nEND\nEOF\n"


def read(folder, content, name="die", **options):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return Reading(read_layout(path, **options))


def refusal(folder, content, name="die", **options):
    with pytest.raises(InputError) as raised:
        read(folder, content, name, **options)
    return str(raised.value).removeprefix(str(folder))


def shown(reading):
    """The pieces that are not hidden, in mm."""
    hidden = [index for index, group in enumerate(reading.layout.groups) if group.hidden]
    return reading.pieces_mm.where(~(reading.pieces_mm.group[:, None] == hidden).any(axis=1))


def shown_mm(reading):
    return shown(reading).length.sum()


def centre_mm(reading):
    pieces = shown(reading)
    return (pieces.middle * pieces.length).sum() / pieces.length.sum()


def notices(reading):
    return " ".join(map(str, reading.notices))
