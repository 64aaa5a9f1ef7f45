"""A drawing at full size, split over sheets of office paper. Places are x + iy in mm, with y up the page."""

import math
from dataclasses import dataclass

PAPERS_MM = {"a4": 210 + 297j, "letter": 215.9 + 279.4j}
MARGIN_MM = 10  # which a printer may leave blank
FOOT_MM = 20  # under each tile, for its name and the scale bar
OVERLAP_MM = 20


@dataclass(frozen=True)
class Tile:
    name: str
    low: complex
    high: complex

    @property
    def marks(self) -> list[complex]:
        """One near each corner, in the middle of the overlap, so that neighbours share two."""
        inset = OVERLAP_MM / 2
        xs, ys = (self.low.real + inset, self.high.real - inset), (self.low.imag + inset, self.high.imag - inset)
        return [complex(x, y) for x in xs for y in ys]


@dataclass(frozen=True)
class Tiling:
    page_mm: complex
    tiles: list[Tile]


def _row_name(index: int) -> str:
    """A to Z, and then AA."""
    return (_row_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _on_pages(low: complex, high: complex, page_mm: complex) -> Tiling:
    overlap = OVERLAP_MM * (1 + 1j)
    size = page_mm - 2 * MARGIN_MM * (1 + 1j) - 1j * FOOT_MM
    step, wanted = size - overlap, high - low - overlap
    columns, rows = max(1, math.ceil(wanted.real / step.real)), max(1, math.ceil(wanted.imag / step.imag))
    first = (low + high - complex(columns * step.real, rows * step.imag) - overlap) / 2
    tiles = []
    for row in range(rows):
        for column in range(columns):
            corner = first + complex(column * step.real, (rows - 1 - row) * step.imag)
            tiles.append(Tile(f"{_row_name(row)}{column + 1}", corner, corner + size))
    return Tiling(page_mm, tiles)


def tiling(low: complex, high: complex, paper: str) -> Tiling:
    """Upright or on its side, whichever takes fewer pages. The tiles are in reading order.

    >>> found = tiling(0j, 500 + 300j, "a4")
    >>> found.page_mm, [tile.name for tile in found.tiles]
    ((297+210j), ['A1', 'A2', 'B1', 'B2'])
    """
    upright = PAPERS_MM[paper]
    both = (_on_pages(low, high, page) for page in (upright, complex(upright.imag, upright.real)))
    return min(both, key=lambda each: len(each.tiles))
