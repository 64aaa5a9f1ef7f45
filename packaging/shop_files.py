"""A small file in each format that Diecut reads, with contents that are known by construction."""

import math
import struct
from itertools import pairwise
from pathlib import Path

import ezdxf
import openpyxl
import pypdf
from pypdf.generic import ContentStream

LAYOUTS = ("blank.svg", "blank.pdf", "blank.dds", "blank.cf2", "blank.dxf")
_CORNERS_MM = ((0, 0), (127, 0), (127, 63.5), (0, 63.5), (0, 0))  # 360 by 180 points
CUT_MM = 381


def _xls(rows: list[tuple[float, float]], headings: tuple[bytes, bytes]) -> bytes:
    """A sheet in the oldest form of xls: records of a type, a length and their content."""
    records = [(0x09, struct.pack("<HH", 2, 0x10))]
    records += [(0x04, struct.pack("<HH3xB", 0, column, len(text)) + text) for column, text in enumerate(headings)]
    for row, values in enumerate(rows, 1):
        records += [(0x03, struct.pack("<HH3xd", row, column, value)) for column, value in enumerate(values)]
    return b"".join(struct.pack("<HH", kind, len(content)) + content for kind, content in [*records, (0x0A, b"")])


def write_tables(folder: Path) -> None:
    """A force that peaks at 2000 N, a cam of 230 mm that lifts by 140 mm, and a plate uneven by 0.06 mm."""
    (folder / "curve.xls").write_bytes(_xls([(step / 10, 400 * step) for step in range(6)], (b"Depth mm", b"Force N")))
    radii = "".join(f"{angle},{300 - 70 * math.cos(math.radians(2 * angle)):.4f}\n" for angle in range(0, 360, 2))
    (folder / "cam.csv").write_text("角度,半径(毫米)\n" + radii, encoding="gbk")
    book = openpyxl.Workbook()
    for row in (("Height (µm)", -400, 0, 400), (300, 40, 10, 0), (0, 5, 0, -15), (-300, -10, -10, -20)):
        book.active.append(row)
    book.save(folder / "plate.xlsx")


def write_layouts(folder: Path) -> None:
    """Each is the same rectangle, CUT_MM round."""
    (folder / "blank.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="400pt" height="200pt" viewBox="0 0 400 200">'
        "<style>g > rect { fill: none; stroke: red }</style>"  # so that the CSS libraries are needed
        '<g id="cut"><rect x="10" y="10" width="360" height="180"/></g></svg>'
    )
    pdf, outline = pypdf.PdfWriter(), ContentStream(None, None)
    outline.set_data(b"1 0 0 RG 10 10 360 180 re S")
    pdf.add_blank_page(400, 200).replace_contents(outline)
    pdf.write(folder / "blank.pdf")
    sides = [(*start, *end) for start, end in pairwise(_CORNERS_MM)]
    lines = "".join("LINE {} {} {} {} 100 0.71 0 0\n".format(*side) for side in sides)
    (folder / "blank.dds").write_text(f"DDES2\nN\n*\nBLANK\n{lines}END\n%\nDIE\nBLANK\n0 0 1 1 0 0 0 1 1\nEND\nEOF\n")
    lines = "".join("L,2,1,0,{},{},{},{},0,0\n".format(*side) for side in sides)
    (folder / "blank.cf2").write_text(f"$BOF\nV2\nMAIN,BLANK\nUM\nLL,0,0\nUR,127,63.5\nSCALE,1,1\n{lines}END\n$EOF\n")
    drawing = ezdxf.new(units=ezdxf.units.MM)
    drawing.modelspace().add_lwpolyline(_CORNERS_MM)
    drawing.saveas(folder / "blank.dxf")
