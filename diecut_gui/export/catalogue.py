"""Every export, declared once for the File menu and for ``diecut export``. Each loads its library when it runs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from diecut_gui.export.request import Request
from mechanics import Design
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.base.writing import write_bytes
from mechanics.formats.exports.columns import columns_csv, write_table
from mechanics.shop.manufacture import cam_table


@dataclass(frozen=True)
class Export:
    label: Text
    endings: tuple[str, ...]
    write: Callable[[Request, Path, Progress], None]
    paints: bool = False  # needs Qt
    only: str = ""  # the section of a design that it needs
    needs_layout: bool = False

    def suits(self, design: Design) -> bool:
        has_the_part = not self.only or design.has_section(self.only)
        return has_the_part and bool(design.die.layout or not self.needs_layout)


def _linkage(request: Request, path: Path, _progress: Progress) -> None:
    from mechanics.formats.exports.dxf import write_linkage

    write_linkage(request.result.design, request.angle_deg, path)


def _main_part(request: Request, path: Path, progress: Progress) -> None:
    from mechanics.formats.exports.dxf import write_cam

    if request.result.design.has_section("cam"):
        write_cam(request.result.design, path)
    else:
        _linkage(request, path, progress)


def _cam_table(request: Request, path: Path, _progress: Progress) -> None:
    columns = cam_table(request.result.design, request.cutter_radius_mm, request.table_step_deg)
    write_table(columns, path, decimal_comma=request.decimal_comma)


def _csv(request: Request, path: Path, _progress: Progress) -> None:
    write_bytes(path, columns_csv(request.result.channels, decimal_comma=request.decimal_comma).encode())


def _xlsx(request: Request, path: Path, _progress: Progress) -> None:
    from mechanics.formats.exports.workbook import write_result

    write_result(request.result, path)


def _svg(request: Request, path: Path, _progress: Progress) -> None:
    from diecut_gui.export.pictures import save_svg

    save_svg(request, path)


def _png(request: Request, path: Path, _progress: Progress) -> None:
    from diecut_gui.export.pictures import save_png, view_image

    save_png(view_image(request), path)


def _gif(request: Request, path: Path, progress: Progress) -> None:
    from diecut_gui.export.pictures import save_gif

    save_gif(request, path, progress)


def _pdf(request: Request, path: Path, progress: Progress) -> None:
    from diecut_gui.export.report import save_report

    save_report(request, path, progress)


def _patch_pdf(paper: str, request: Request, path: Path, progress: Progress) -> None:
    from diecut_gui.export.patch_sheet import write_patch_pdf

    write_patch_pdf(path, request.result, paper, progress)


def _patch_dxf(request: Request, path: Path, _progress: Progress) -> None:
    from mechanics.formats.exports.patch_dxf import write_patch_dxf

    write_patch_dxf(path, request.result)


def _patch_sheet(label: Text, paper: str) -> Export:
    return Export(label, ("pdf",), partial(_patch_pdf, paper), paints=True, needs_layout=True)


# Those that can refuse a design come first, so that a refusal leaves no partial set of files.
EXPORTS = {
    "cam-table": Export(Text("Cam table"), ("csv", "xlsx"), _cam_table, only="cam"),
    "dxf": Export(Text("Cam outline (DXF)"), ("dxf",), _main_part, only="cam"),
    "patch-pdf": _patch_sheet(Text("Patch at 1:1, on one page (PDF)"), "whole"),
    "patch-a4": _patch_sheet(Text("Patch at 1:1, tiled on A4 (PDF)"), "a4"),
    "patch-letter": _patch_sheet(Text("Patch at 1:1, tiled on Letter (PDF)"), "letter"),
    "patch-dxf": Export(Text("Patch at 1:1 (DXF)"), ("dxf",), _patch_dxf, needs_layout=True),
    "linkage-dxf": Export(Text("Linkage at this angle (DXF)"), ("dxf",), _linkage),
    "pdf": Export(Text("Report (PDF)"), ("pdf",), _pdf, paints=True),
    "csv": Export(Text("Every channel (CSV)"), ("csv",), _csv),
    "xlsx": Export(Text("Channels, figures and inputs (xlsx)"), ("xlsx",), _xlsx),
    "svg": Export(Text("Picture (SVG)"), ("svg",), _svg, paints=True),
    "png": Export(Text("Picture (PNG)"), ("png",), _png, paints=True),
    "gif": Export(Text("One turn, animated (GIF)"), ("gif",), _gif, paints=True),
}
