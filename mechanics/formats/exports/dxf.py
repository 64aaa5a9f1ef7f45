"""Drawings for CAD and CAM, in declared millimetres with the shaft at the origin."""

import cmath
import textwrap
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import units, zoom
from ezdxf.filemanagement import new

from mechanics.analysis import analyze
from mechanics.base.arrays import scalar
from mechanics.base.text import Text
from mechanics.base.writing import replacing
from mechanics.design import Design
from mechanics.formats.exports.literal import dxf_text
from mechanics.presses import record_of
from mechanics.presses.cam.drive import CamPress
from mechanics.shop.manufacture import curve_points, makeable_cam
from mechanics.version import __version__

_LAYER_COLOURS = {"CAM": 7, "PITCH": 5, "SHAFT": 8, "LINKS": 7, "PINS": 3, "PLATE": 4, "DIMENSIONS": 1, "NOTES": 8}
_LAYER_COLOURS |= {"CUT": 7, "CREASE": 3, "PERFORATION": 5, "BALANCING": 6, "ZONES": 1, "TAPES": 1, "FRONT": 2}


def _xy(place: complex) -> tuple[float, float]:
    return float(place.real), float(place.imag)


class Drawing:
    def __init__(self, size_mm: float, text_mm: float = 0) -> None:
        self._document = new("R2010", units=units.MM)
        self._space, self._size, self._text_mm = self._document.modelspace(), size_mm, text_mm or size_mm / 70
        style = self._document.dimstyles.get("Standard").dxf
        style.dimtxt = style.dimasz = self._text_mm
        style.dimgap = style.dimexe = style.dimexo = self._text_mm / 3
        style.dimclrd = style.dimclre = _LAYER_COLOURS["DIMENSIONS"]
        style.dimdec = 3  # decimals
        style.dimlfac = 1  # lengths are shown unscaled
        style.dimdsep = ord(".")
        style.dimtad = 1  # the text stands above its line

    def _on(self, layer: str) -> dict[str, Any]:
        if layer not in self._document.layers:
            self._document.layers.add(layer, color=_LAYER_COLOURS[layer])
        return {"layer": layer}

    def outline(self, layer: str, points: Iterable[complex]) -> None:
        self._space.add_lwpolyline(
            [_xy(place) for place in points], format="xy", close=True, dxfattribs=self._on(layer)
        )

    def circle(self, layer: str, centre: complex, radius: float) -> None:
        self._space.add_circle(_xy(centre), radius, dxfattribs=self._on(layer))

    def line(self, layer: str, start: complex, end: complex) -> None:
        self._space.add_line(_xy(start), _xy(end), dxfattribs=self._on(layer))

    def dimension(self, start: complex, end: complex, away_mm: float) -> None:
        self._space.add_aligned_dim(
            _xy(start), _xy(end), away_mm, dimstyle="Standard", dxfattribs=self._on("DIMENSIONS")
        ).render()

    def notes(self, corner: complex, lines: Iterable[Text | str], layer: str = "NOTES") -> None:
        for index, line in enumerate(lines):
            words = dxf_text(str(line))
            place = _xy(corner - 1.8j * self._text_mm * index)
            self._space.add_text(words, height=self._text_mm, dxfattribs=self._on(layer) | {"insert": place})

    def save(self, path: Path) -> None:
        zoom.center(self._space, (0, 0), (1.6 * self._size, 1.6 * self._size))
        with replacing(path) as scratch:
            self._document.saveas(scratch)


def _heading(design: Design) -> list[Text | str]:
    result = analyze(design.as_drawn())
    made = Text("Diecut {version}. Millimetres, as drawn. {verdict}", version=__version__, verdict=result.verdict)
    return [design.name, made, *textwrap.wrap(str(result.scope), 100)]


def write_cam(design: Design, path: Path) -> None:
    """The surface as one closed outline on layer CAM; nothing else is on that layer."""
    press, cam = makeable_cam(design), design.cam
    surface = curve_points(press, cam.roller_radius_mm)
    reach = scalar(press.drive.span_mm) / 2
    drawing = Drawing(2 * reach)
    drawing.outline("CAM", surface)
    drawing.outline("PITCH", curve_points(press, 0.0))
    drawing.circle("SHAFT", 0j, design.machine.shaft_diameter_mm / 2)
    at_bottom, at_top = (
        CamPress(press.design, np.radians([[0.0, 180.0, 90.0, 270.0]]))
        .drive.outline(cam.roller_radius_mm)
        .reshape(2, 2)
    )
    drawing.dimension(at_bottom[1], at_bottom[0], 1.1 * reach)
    drawing.dimension(at_top[0], at_top[1], -1.1 * reach)
    sizes = Text(
        "{profile}; base radius {base} mm, lift {lift} mm, for a roller of radius {roller} mm, width {width} mm.",
        profile=press.drive.motion.label,
        base=f"{cam.base_radius_mm:g}",
        lift=f"{cam.lift_mm:g}",
        roller=f"{cam.roller_radius_mm:g}",
        width=f"{cam.width_mm:g}",
    )
    drawing.notes(
        -reach * (1 + 1.1j),
        [*_heading(design), sizes, Text("Seen from the front at shaft angle 0; it turns counter-clockwise.")],
    )
    drawing.save(path)


def write_linkage(design: Design, angle_deg: float, path: Path) -> None:
    """Centre lines, pins and dimensions at exactly this shaft angle."""
    design = design.as_drawn()
    whole_turn = analyze(design).press
    record = record_of(design)
    joints = {
        name: places[:, 0] for name, places in record.press(design, np.radians([[angle_deg]])).drive.joints().items()
    }
    half_width, bottom, _ = (scalar(size) for size in whole_turn.drive.sweep_mm)
    drawing = Drawing(2 * half_width)
    drawing.circle("SHAFT", 0j, design.machine.shaft_diameter_mm / 2)
    for name, radius in record.joint_radii_mm(design).items():
        for place in joints[name]:
            drawing.circle("PINS", place, radius)
    joints["shaft"] = np.zeros(2, dtype=complex)
    for start, end in record.bars:
        for side in (0, 1):
            drawing.line("LINKS", joints[start][side], joints[end][side])
        drawing.dimension(joints[start][1], joints[end][1], -design.pins.diameter_mm)
    plate = joints["upper_pin"] + 1j * scalar(whole_turn.plate.post_mm)
    for pin, end in zip(joints["upper_pin"], plate, strict=True):
        drawing.line("PLATE", pin, end)
    drawing.line("PLATE", plate[0], plate[1])
    drawing.dimension(complex(plate[0].real, plate[1].imag), plate[1], design.pins.diameter_mm)
    if isinstance(whole_turn, CamPress):
        drawing.outline(
            "CAM",
            curve_points(makeable_cam(design), design.cam.roller_radius_mm) * cmath.rect(1, np.radians(angle_deg)),
        )
    drawing.notes(
        complex(-half_width, bottom - 0.1 * half_width),
        [*_heading(design), Text("Shaft angle {angle:deg}", angle=angle_deg)],
    )
    drawing.save(path)
